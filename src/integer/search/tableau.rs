//! The one tableau of a search. It has only the nonbasic columns, and a branch changes a bound instead of adding a row.
//!
//! The variables are those of `BoundedForm`, each multiplied by a scale that makes its bounds whole.

use super::limit::{MAX_BYTES, SearchStopped, SearchWork};
use super::row::SearchRow;
use crate::direct::{BoundSide, BoundedForm, VariableStatus};
use crate::integer::Branch;
use crate::model::Relation;
use crate::number::{Fraction, common_denominator};

/// Lower and upper.
type ScaledBounds = [Option<Fraction>; 2];

pub struct SearchTableau {
    /// A row for each basic variable, then the objective's.
    pub rows: Vec<SearchRow>,
    pub basic: Vec<usize>,
    pub nonbasic: Vec<usize>,
    pub status: Vec<VariableStatus>,
    pub scales: Vec<Fraction>,
    /// Each variable's row or column.
    places: Vec<usize>,
    /// Of the nonbasic variables, by column.
    column_values: Vec<Fraction>,
    bounds: Vec<ScaledBounds>,
    root_bounds: Vec<ScaledBounds>,
    bytes: u64,
}

impl SearchTableau {
    /// The tableau in which the logical variables are basic. `move_to` must follow.
    pub fn new(form: &BoundedForm, constant: &Fraction, work: &mut SearchWork) -> Result<Self, SearchStopped> {
        let columns = form.structurals();
        let ends = |j: usize| BoundSide::BOTH.map(|side| form.bounds[j].value(side));
        let scales: Vec<_> =
            (0..form.columns.len()).map(|j| common_denominator(ends(j).into_iter().flatten())).collect();
        let bounds: Vec<ScaledBounds> =
            scales.iter().enumerate().map(|(j, scale)| ends(j).map(|end| end.map(|end| end * scale))).collect();
        let mut terms = vec![Vec::new(); form.rows + 1];
        for (j, column) in form.columns[..columns].iter().enumerate() {
            for (i, entry) in column {
                terms[*i].push((j, entry * &scales[columns + i] / &scales[j]));
            }
            terms[form.rows].push((j, &form.costs[j] / &scales[j]));
        }
        let mut tableau = Self {
            rows: Vec::new(),
            basic: (columns..scales.len()).collect(),
            nonbasic: (0..columns).collect(),
            status: (0..scales.len())
                .map(|j| if j < columns { VariableStatus::Free } else { VariableStatus::Basic })
                .collect(),
            places: (0..columns).chain(0..form.rows).collect(),
            scales,
            column_values: vec![Fraction::ZERO; columns],
            root_bounds: bounds.clone(),
            bounds,
            bytes: 0,
        };
        for (i, terms) in terms.iter().enumerate() {
            let row = SearchRow::new(columns, terms, if i == form.rows { constant } else { &Fraction::ZERO });
            work.spend(row.reading_work() + 8 * terms.len() as u64 * row.entry_work())?;
            tableau.resize(0, row.bytes())?;
            tableau.rows.push(row);
        }
        Ok(tableau)
    }

    #[inline(always)]
    pub fn objective(&self) -> &SearchRow {
        &self.rows[self.basic.len()]
    }

    #[inline(always)]
    pub fn bound(&self, variable: usize, side: BoundSide) -> Option<&Fraction> {
        self.bounds[variable][side as usize].as_ref()
    }

    /// Whether a nonbasic variable can move towards that bound.
    #[inline(always)]
    pub fn can_move(&self, variable: usize, direction: BoundSide) -> bool {
        let [lower, upper] = &self.bounds[variable];
        self.status[variable] != VariableStatus::At(direction) && (lower.is_none() || lower != upper)
    }

    pub fn row_of(&self, variable: usize) -> Option<&SearchRow> {
        (self.status[variable] == VariableStatus::Basic).then(|| &self.rows[self.places[variable]])
    }

    /// In the user's units.
    pub fn value(&self, variable: usize) -> Fraction {
        let scaled = match self.row_of(variable) {
            Some(row) => row.value(),
            None => self.column_values[self.places[variable]].clone(),
        };
        if self.scales[variable].is_one() { scaled } else { scaled / &self.scales[variable] }
    }

    pub fn remove_branches_on(&mut self, variable: usize) {
        self.bounds[variable].clone_from(&self.root_bounds[variable]);
    }

    /// Tightens a bound, and says whether any value is left between the two. `move_to` must follow.
    pub fn add_branch(&mut self, branch: &Branch) -> bool {
        let side = BoundSide::towards(branch.relation == Relation::AtMost);
        let scale = &self.scales[branch.variable];
        let value = if scale.is_one() { branch.value.clone() } else { &branch.value * scale };
        let ends = &mut self.bounds[branch.variable];
        if ends[side as usize].as_ref().is_none_or(|old| side.is_beyond(old, &value)) {
            ends[side as usize] = Some(value);
        }
        !matches!(&*ends, [Some(lower), Some(upper)] if lower > upper)
    }

    /// Pivots to a basis, and puts each nonbasic variable at its bound.
    pub fn move_to(&mut self, basis: &[VariableStatus], work: &mut SearchWork) -> Result<(), SearchStopped> {
        work.spend(2 * basis.len() as u64)?;
        for column in 0..self.nonbasic.len() {
            if basis[self.nonbasic[column]] == VariableStatus::Basic {
                let leaves = |&row: &usize| {
                    basis[self.basic[row]] != VariableStatus::Basic && self.rows[row].sign(column).is_ne()
                };
                let row = (0..self.basic.len()).find(leaves).expect("the columns of a basis are independent");
                self.pivot(row, column, basis[self.basic[row]], work)?;
            }
            let variable = self.nonbasic[column];
            self.status[variable] = basis[variable];
            let value = self.nonbasic_value(variable);
            if *value != self.column_values[column] {
                let amount = value - &self.column_values[column];
                self.column_values[column] = value.clone();
                for row in &mut self.rows {
                    work.spend(if row.sign(column).is_eq() { 1 } else { 3 * row.entry_work() })?;
                    row.shift_column(column, &amount);
                }
            }
        }
        Ok(())
    }

    fn nonbasic_value(&self, variable: usize) -> &Fraction {
        match self.status[variable] {
            VariableStatus::At(side) => self.bound(variable, side).unwrap_or(&Fraction::ZERO),
            VariableStatus::Basic | VariableStatus::Free => &Fraction::ZERO,
        }
    }

    pub fn pivot(
        &mut self,
        row: usize,
        column: usize,
        leaves_as: VariableStatus,
        work: &mut SearchWork,
    ) -> Result<(), SearchStopped> {
        let leaving = self.basic[row];
        let entering = self.nonbasic[column];
        self.status[leaving] = leaves_as;
        self.status[entering] = VariableStatus::Basic;
        self.places.swap(leaving, entering);
        self.basic[row] = entering;
        self.nonbasic[column] = leaving;
        let leaving_value = self.nonbasic_value(leaving).clone();
        let mut solved = std::mem::replace(&mut self.rows[row], SearchRow::Short(Vec::new()));
        work.spend(40 + solved.reading_work() + self.rows.len() as u64)?;
        solved.shift_value(&-&leaving_value);
        solved.solve_for(column);
        for other in 0..self.rows.len() {
            if other != row && self.rows[other].sign(column).is_ne() {
                let bytes = self.rows[other].bytes();
                work.spend(self.rows[other].substitute(column, &solved))?;
                self.resize(bytes, self.rows[other].bytes())?;
            }
        }
        solved.shift_value(&std::mem::replace(&mut self.column_values[column], leaving_value));
        self.rows[row] = solved;
        Ok(())
    }

    /// Notes that a row has changed its size. Shifts change it too, but little, so the total is an estimate.
    fn resize(&mut self, old_bytes: u64, new_bytes: u64) -> Result<(), SearchStopped> {
        self.bytes = (self.bytes + new_bytes).saturating_sub(old_bytes);
        if self.bytes > MAX_BYTES {
            self.bytes = self.rows.iter().map(SearchRow::bytes).sum();
        }
        if self.bytes > MAX_BYTES { Err(SearchStopped) } else { Ok(()) }
    }
}
