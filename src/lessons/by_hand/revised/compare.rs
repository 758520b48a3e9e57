//! Compares written statements with the numbers of one basis.

use super::label::{Quantity, QuantityLabel};
use super::statement::{WrittenClaim, WrittenStatement};
use crate::lessons::by_hand::product::unit_columns;
use crate::lessons::by_hand::{CellId, Exercise, RowId, TypedNumber};
use crate::number::BigM;
use crate::simplex::{Column, Goal, Row, State};

/// The signs that the work's labels leave open. They hold for the whole of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct WrittenSigns {
    /// Whether reduced costs are c_j − z_j where their label does not say.
    pub cj_minus_zj: bool,
    /// Whether a minimisation is worked as the maximisation of its negative.
    pub min_as_max: bool,
}

#[derive(Default)]
pub struct StepComparison {
    /// How many numbers and basic variables agree.
    pub score: usize,
    /// What is right before the first difference.
    pub quantities: Vec<Quantity>,
    /// The first difference, with its line.
    pub difference: Option<(usize, StepDifference)>,
}

pub enum StepDifference {
    Entry { quantity: Quantity, cell_id: CellId, text: String, is_negated: bool },
    Count { quantity: Quantity, written: usize, expected: usize },
    Basis,
}

/// A basis, and the way in which the work writes about it.
pub struct WrittenBasis<'a> {
    pub state: &'a State,
    /// The rows, in the order in which the work lists the basic variables.
    pub rows: &'a [Row],
    pub signs: WrittenSigns,
    pub entering: Option<Column>,
    pub leaving: Option<Column>,
}

impl WrittenSigns {
    pub fn negates_costs(self, state: &State) -> bool {
        self.min_as_max && state.is_minimising()
    }
}

impl StepComparison {
    fn differ(&mut self, line: usize, difference: StepDifference) {
        self.difference.get_or_insert((line, difference));
    }

    fn agree(&mut self, quantity: Quantity) {
        if self.difference.is_none() && !self.quantities.contains(&quantity) {
            self.quantities.push(quantity);
        }
    }
}

impl WrittenBasis<'_> {
    pub fn compare(&self, statements: &[WrittenStatement]) -> StepComparison {
        let mut comparison = StepComparison::default();
        for &WrittenStatement { line, ref claim } in statements {
            match claim {
                WrittenClaim::Basis(columns) if rows_of(self.state, columns).is_some() => {
                    comparison.score += columns.len();
                    comparison.agree(Quantity::Basis);
                }
                WrittenClaim::Basis(_) => comparison.differ(line, StepDifference::Basis),
                WrittenClaim::Numbers(Quantity::ObjectiveValue, ..) if self.state.goal == Goal::W => {}
                WrittenClaim::Numbers(quantity, label, texts) => {
                    let is_negated = self.is_negated(*quantity, label);
                    match self.cells(*quantity, label, texts, is_negated) {
                        Some(cells) => self.compare_cells(&mut comparison, line, *quantity, &cells, texts, is_negated),
                        None => comparison.differ(line, StepDifference::Basis),
                    }
                }
                WrittenClaim::TableCell(basic, column, text) => {
                    let Some(row) = self.state.tableau.row_of(*basic) else {
                        comparison.differ(line, StepDifference::Basis);
                        continue;
                    };
                    let quantity = match column {
                        None => Quantity::BasicValues,
                        Some(_) if self.state.method.is_dual() => Quantity::LeavingRow,
                        Some(_) => Quantity::EnteringColumn,
                    };
                    let cell = [CellId::Entry(RowId::Constraint(row), *column)];
                    self.compare_cells(&mut comparison, line, quantity, &cell, std::slice::from_ref(text), false);
                }
                WrittenClaim::Heading | WrittenClaim::Enters(_) | WrittenClaim::Leaves(_) => {}
            }
        }
        comparison
    }

    fn compare_cells(
        &self,
        comparison: &mut StepComparison,
        line: usize,
        quantity: Quantity,
        cells: &[CellId],
        texts: &[String],
        is_negated: bool,
    ) {
        if cells.len() != texts.len() {
            return comparison
                .differ(line, StepDifference::Count { quantity, written: texts.len(), expected: cells.len() });
        }
        for (&cell_id, text) in cells.iter().zip(texts) {
            if self.is_right(cell_id, text, is_negated) {
                comparison.score += 1;
            } else {
                comparison.differ(line, StepDifference::Entry { quantity, cell_id, text: text.clone(), is_negated });
            }
        }
        comparison.agree(quantity);
    }

    fn is_right(&self, cell_id: CellId, text: &str, is_negated: bool) -> bool {
        let answer = Exercise::FromInverse(self.state.clone()).answer(cell_id).unwrap_or(BigM::ZERO);
        TypedNumber::read(text).is_ok_and(|typed| typed.negated_if(is_negated).is(&answer))
    }

    fn is_negated(&self, quantity: Quantity, label: &QuantityLabel) -> bool {
        let negates_costs = self.signs.negates_costs(self.state);
        match quantity {
            Quantity::Prices | Quantity::ObjectiveValue => negates_costs,
            Quantity::ReducedCosts => label.is_cj_minus_zj.unwrap_or(self.signs.cj_minus_zj) != negates_costs,
            _ => false,
        }
    }

    /// The cells that a statement gives, in its order. `None` if it is about the row of a variable that is not basic.
    fn cells(
        &self,
        quantity: Quantity,
        label: &QuantityLabel,
        texts: &[String],
        is_negated: bool,
    ) -> Option<Vec<CellId>> {
        let state = self.state;
        let down = |column| self.rows.iter().map(|&row| CellId::Entry(RowId::Constraint(row), column)).collect();
        let across = |row_id, columns: Vec<Column>| -> Vec<CellId> {
            columns.into_iter().map(|column| CellId::Entry(row_id, Some(column))).collect()
        };
        let unnamed = |row_id| {
            let has_basic_columns = texts.len() == state.columns().count();
            let columns = if has_basic_columns { state.columns().collect() } else { state.nonbasic().collect() };
            self.in_written_order(across(row_id, columns), texts, is_negated)
        };
        let named = label.variables.first().copied();
        Some(match quantity {
            Quantity::Basis => Vec::new(),
            Quantity::Inverse => self
                .rows
                .iter()
                .flat_map(|&row| across(RowId::Constraint(row), unit_columns(state).collect()))
                .collect(),
            Quantity::BasicValues => down(None),
            Quantity::ObjectiveValue => vec![CellId::Entry(RowId::Objective, None)],
            Quantity::Prices => across(RowId::Zj, unit_columns(state).collect()),
            Quantity::ReducedCosts if named.is_some() => across(RowId::Objective, label.variables.clone()),
            Quantity::ReducedCosts => unnamed(RowId::Objective),
            Quantity::EnteringColumn => match named.or(self.entering) {
                Some(column) => down(Some(column)),
                None => {
                    let columns = state.preferred_entering().into_iter().chain(state.nonbasic());
                    self.closest(columns.map(|column| down(Some(column))), texts)
                }
            },
            Quantity::LeavingRow => match named.or(self.leaving) {
                Some(basic) => unnamed(RowId::Constraint(state.tableau.row_of(basic)?)),
                None => {
                    let rows = state.preferred_leaving().into_iter().chain(state.rows());
                    self.closest(rows.map(|row| unnamed(RowId::Constraint(row))), texts)
                }
            },
        })
    }

    /// Books list the nonbasic variables in different orders. Any order that makes every number right is taken.
    fn in_written_order(&self, cells: Vec<CellId>, texts: &[String], is_negated: bool) -> Vec<CellId> {
        let mut unused = cells.clone();
        let take = |text: &String| {
            let at = unused.iter().position(|&cell_id| self.is_right(cell_id, text, is_negated))?;
            Some(unused.remove(at))
        };
        let ordered: Option<Vec<CellId>> = texts.iter().map(take).collect();
        ordered.filter(|_| unused.is_empty()).unwrap_or(cells)
    }

    /// The first of the lists of cells that agree most with the texts.
    fn closest(&self, lists: impl Iterator<Item = Vec<CellId>>, texts: &[String]) -> Vec<CellId> {
        let wrong = |cells: &Vec<CellId>| {
            cells.iter().zip(texts).filter(|&(&cell_id, text)| !self.is_right(cell_id, text, false)).count()
        };
        lists.min_by_key(wrong).unwrap_or_default()
    }
}

/// The rows of these variables, if they are the whole basis.
pub fn rows_of(state: &State, basis: &[Column]) -> Option<Vec<Row>> {
    let rows: Vec<Row> = basis.iter().map(|&column| state.tableau.row_of(column)).collect::<Option<_>>()?;
    (rows.len() == state.rows().count() && state.rows().all(|row| rows.contains(&row))).then_some(rows)
}
