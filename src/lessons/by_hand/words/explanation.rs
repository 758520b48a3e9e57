//! One cell's working, and the slip behind a wrong one, in the student's signs.

use crate::lessons::by_hand::align::NegatedCells;
use crate::lessons::by_hand::{ArithmeticSlip, CellId, Exercise, RowId, Unreadable};
use crate::notation::{Speak, Style, TableauNotation, Words, math};
use crate::number::BigM;
use crate::say;
use crate::simplex::{Column, Pivot, Row, Task};

pub struct CellExplanation<'a> {
    exercise: &'a Exercise,
    pub(super) notation: TableauNotation<'a>,
    pub(super) objective_signs: NegatedCells,
}

impl<'a> CellExplanation<'a> {
    pub fn new(exercise: &'a Exercise, style: Style) -> Self {
        let notation = TableauNotation::new(exercise.state(), style);
        let objective_signs = NegatedCells { entries: notation.shows_cj_minus_zj(), rhs: notation.negates_goal() };
        Self { exercise, notation, objective_signs }
    }

    /// Whether a cell is shown with the opposite of the engine's sign.
    pub fn negates(&self, cell_id: CellId) -> bool {
        match cell_id {
            CellId::Entry(RowId::Constraint(_), Some(_)) => self.notation.is_dictionary(),
            CellId::Entry(RowId::Objective, Some(_)) => self.objective_signs.entries,
            CellId::Entry(RowId::Objective, None) => self.objective_signs.rhs,
            _ => false,
        }
    }

    pub fn answer(&self, cell_id: CellId) -> Option<BigM> {
        Some(self.exercise.answer(cell_id)?.negated_if(self.negates(cell_id)))
    }

    /// `x₁ row, column s₂`: also the name by which a screen reader knows the blank.
    pub fn name(&self, cell_id: CellId) -> Words {
        let notation = &self.notation;
        match cell_id {
            CellId::Ratio(_, column) if notation.state.task == Task::Dual => {
                say!("ratio of {variable}", variable = notation.name(column))
            }
            CellId::Ratio(row, _) => say!("ratio of {basic}", basic = notation.basic(row)),
            CellId::Entry(RowId::Objective, None) => say!("value of {goal}", goal = notation.goal()),
            CellId::Entry(row_id, None) => {
                say!("{row}, {rhs_word}", row = self.row(row_id), rhs_word = notation.rhs_word())
            }
            CellId::Entry(row_id, Some(column)) => {
                let start = notation.state.equations().position(|k| notation.state.form[k].unit_column == column);
                match start.filter(|_| notation.state.method.is_revised()) {
                    Some(k) => say!("{row}, column {number} of $B^{−1}$", row = self.row(row_id), number = k + 1),
                    None => say!("{row}, column {variable}", row = self.row(row_id), variable = notation.name(column)),
                }
            }
        }
    }

    pub(super) fn row(&self, row_id: RowId) -> Words {
        match row_id {
            RowId::Constraint(row) => self.notation.row(row),
            RowId::Objective => self.notation.objective_row(),
            RowId::Zj if self.notation.state.method.is_revised() => say!("$y$ row"),
            RowId::Zj => say!("$z_j$ row"),
        }
    }

    /// What went wrong, and the sum to do instead. An unexplained slip gets the result too.
    pub fn slip(&self, cell_id: CellId, slip: ArithmeticSlip) -> Words {
        let mut words = self.cause(cell_id, slip);
        words.add_sentence(match (slip, self.arithmetic(cell_id)) {
            (ArithmeticSlip::Unexplained, _) => self.working(cell_id),
            (ArithmeticSlip::Unreadable(_) | ArithmeticSlip::Rounded | ArithmeticSlip::CarriedFrom(_), _)
            | (_, None) => Words::default(),
            (_, Some(sum)) => say!("Work out {sum}.", sum),
        });
        words
    }

    pub(super) fn cause(&self, cell_id: CellId, slip: ArithmeticSlip) -> Words {
        let notation = &self.notation;
        let row_word = notation.row_word();
        match (slip, cell_id, self.exercise) {
            (ArithmeticSlip::Unreadable(Unreadable::DividesByZero), ..) => say!("**That divides by zero.**"),
            (ArithmeticSlip::Unreadable(Unreadable::NotLinearInM), ..) => {
                say!("**$M$ is never squared or divided by.** Write it like 3 - 4M.")
            }
            (ArithmeticSlip::Unreadable(_), ..) => say!("**That is not a number.** Write it like 4, -2/3 or 0.75."),
            (ArithmeticSlip::Rounded, ..) => {
                say!("**Close, but rounded too far.** Give the fraction, or two decimal places.")
            }
            (ArithmeticSlip::CarriedFrom(source), ..) => say!(
                "**Right working, from a wrong number.** The slip is earlier: {source}. Correct that first.",
                source = self.name(source)
            ),
            (ArithmeticSlip::Sign, ..) => say!("**The size is right, but not the sign.**"),
            (ArithmeticSlip::UpsideDown, ..) => say!("**That ratio is upside down.**"),
            (ArithmeticSlip::NoRatioHere, CellId::Ratio(row, column), _) => {
                say!("**There is no ratio here.** {reason} Type a dash.", reason = self.why_no_ratio(row, column))
            }
            (ArithmeticSlip::HasRatio, ..) if self.answer(cell_id).is_some_and(|ratio| ratio.is_zero()) => {
                say!("**This one has a ratio.** Zero counts, and nothing can be smaller.")
            }
            (ArithmeticSlip::HasRatio, ..) => say!(
                "**This one has a ratio,** as its {entry_word} is {sign}.",
                entry_word = notation.entry_word(),
                sign = self.ratio_sign()
            ),
            (ArithmeticSlip::NotDivided, _, Exercise::Pivot { pivot, .. }) => say!(
                "**The pivot {row_word} was not divided.** All of it is divided by {pivot_entry}.",
                row_word,
                pivot_entry = self.pivot_entry(*pivot)
            ),
            (ArithmeticSlip::OldPivotRow, _, Exercise::Pivot { pivot, .. }) => say!(
                "**That uses the old pivot {row_word}.** Use the new {pivot_row}, which has been divided by {pivot_entry}.",
                row_word,
                pivot_row = notation.row(pivot.row),
                pivot_entry = self.pivot_entry(*pivot)
            ),
            (ArithmeticSlip::MultiplierSign, CellId::Entry(row_id, _), Exercise::Pivot { pivot, .. }) => say!(
                "**The multiplier has the wrong sign.** The {row} has {entry} at {entering}, which has to cancel.",
                row = self.row(row_id),
                entry = self.old(row_id, Some(pivot.entered)),
                entering = notation.name(pivot.entered)
            ),
            (ArithmeticSlip::MultiplierSign, ..) => {
                say!("**The multiplier has the wrong sign.** The basic variables’ entries have to cancel.")
            }
            (ArithmeticSlip::Forgotten, CellId::Entry(RowId::Objective | RowId::Zj, _), _) => {
                say!("**The objective was forgotten.** This is still the old number, and it changes like any other.")
            }
            (ArithmeticSlip::Forgotten, CellId::Entry(_, None), _) => say!(
                "**The {rhs_word} was forgotten.** It changes with the rest of its {row_word}.",
                rhs_word = notation.rhs_word(),
                row_word
            ),
            (ArithmeticSlip::Forgotten, ..) => say!("**This is still the old number.**"),
            _ => say!("**Not quite.**"),
        }
    }

    /// The cell's one line of working.
    pub fn working(&self, cell_id: CellId) -> Words {
        match (self.arithmetic(cell_id), self.answer(cell_id), cell_id) {
            (_, None, CellId::Ratio(row, column)) => self.why_no_ratio(row, column),
            (Some(sum), answer, _) => {
                say!("{formula}: {sum} $= {answer}$.", formula = self.formula(cell_id), sum, answer)
            }
            (None, answer, _) => say!("It is copied from the standard form, and is {answer}.", answer),
        }
    }

    /// The working without its result.
    pub fn hint(&self, cell_id: CellId) -> Words {
        match (self.arithmetic(cell_id), cell_id) {
            (Some(sum), _) => say!("{formula}: {sum}.", formula = self.formula(cell_id), sum),
            (None, CellId::Ratio(row, column)) => self.why_no_ratio(row, column),
            (None, _) => self.working(cell_id),
        }
    }

    fn formula(&self, cell_id: CellId) -> Words {
        let notation = &self.notation;
        let row = notation.row_word();
        let entry = if matches!(cell_id, CellId::Entry(_, None)) { notation.rhs_word() } else { notation.entry_word() };

        match (cell_id, self.exercise) {
            (CellId::Ratio(..), _) if notation.state.task == Task::Dual => {
                say!("Ratio = |the objective’s {entry} ÷ the leaving {row}’s {entry}|", entry, row)
            }
            (CellId::Ratio(..), _) => {
                say!("Ratio = {rhs} ÷ the entering variable’s {entry}", rhs = notation.rhs_word(), entry)
            }
            (CellId::Entry(row_id, column), _) if self.uses_basic_costs(row_id, column) => {
                say!("$c_B$ times this column")
            }
            (CellId::Entry(RowId::Objective, _), _) if self.notation.has_zj() => notation.objective_heading(),
            (CellId::Entry(row_id, _), Exercise::Pivot { pivot, .. }) if row_id == RowId::Constraint(pivot.row) => {
                say!("New {entry} = old {entry} ÷ the pivot", entry)
            }
            (CellId::Entry(row_id, _), Exercise::Pivot { pivot, .. }) => {
                let factor = self.exercise.old(row_id, Some(pivot.entered)).negated_if(!self.negates_factor(cell_id));
                say!(
                    "New {entry} = old {entry} {sign} {factor} × the new pivot {row}’s {entry}",
                    entry,
                    sign = if factor.sign().is_lt() { "−" } else { "+" },
                    factor = math::big_operand(&factor.abs()),
                    row
                )
            }
            _ => say!(
                "New {entry} = old {entry} {sign} each basic variable’s cost × its {row}’s {entry}",
                entry,
                sign = if self.negates_factor(cell_id) { "−" } else { "+" },
                row
            ),
        }
    }

    /// The arithmetic without its result.
    fn arithmetic(&self, cell_id: CellId) -> Option<Words> {
        let (state, answer) = (self.notation.state, self.answer(cell_id)?);
        let (row_id, column) = match cell_id {
            CellId::Ratio(row, column) if state.task == Task::Dual => {
                let below = math::operand(&self.notation.entry(row, column));
                return Some(say!(
                    "$|{reduced_cost} ÷ {below}|$",
                    reduced_cost = self.notation.objective(column),
                    below
                ));
            }
            CellId::Ratio(row, column) => {
                return Some(say!(
                    "${rhs} ÷ {entry}$",
                    rhs = state.tableau.rhs(row),
                    entry = state.tableau.entry(row, column)
                ));
            }
            CellId::Entry(row_id, column) => (row_id, column),
        };
        let costs = state.rows().map(|row| (state.basic_cost(row), row));
        let (mut sum, multiples): (Words, Vec<(BigM, Row)>) = match self.exercise {
            Exercise::Copy(_) | Exercise::Ratios(_) => return None,
            _ if self.uses_basic_costs(row_id, column) => {
                let has_constant = column.is_none() && !state.constant().is_zero();
                let constant = has_constant.then(|| state.constant());
                (constant.speak(), costs.collect())
            }
            _ if row_id == RowId::Objective && self.notation.has_zj() => {
                let (zj, cj) = (self.exercise.value(RowId::Zj, column), state.cost(column?));
                let (first, second) = if self.objective_signs.entries { (cj, zj) } else { (zj, cj) };
                return Some(say!("${first} − {second}$", first, second = math::big_operand(&second)));
            }
            Exercise::Pivot { pivot, .. } if row_id == RowId::Constraint(pivot.row) => {
                return Some(say!(
                    "${old} ÷ {pivot_entry}$",
                    old = self.old(row_id, column),
                    pivot_entry = math::big_operand(&self.pivot_entry(*pivot))
                ));
            }
            Exercise::Pivot { pivot, .. } => {
                (self.old(row_id, column).speak(), vec![(-&self.exercise.old(row_id, Some(pivot.entered)), pivot.row)])
            }
            Exercise::Substitute(_) if row_id == RowId::Objective => {
                (self.old(row_id, column).speak(), costs.filter(|(cost, _)| !cost.is_zero()).collect())
            }
            Exercise::Substitute(_) => return None,
        };
        for (factor, row) in multiples {
            let source = CellId::Entry(RowId::Constraint(row), column);
            let factor = factor.negated_if(self.negates_factor(cell_id));
            let sign = match (sum.is_empty(), factor.sign().is_lt()) {
                (true, minus) => minus.then_some("−"),
                (false, minus) => Some(if minus { " − " } else { " + " }),
            };
            sum.push(sign);
            sum.push(say!(
                "${factor} × {pivot_row_entry}$",
                factor = math::big_operand(&factor.abs()),
                pivot_row_entry = math::big_operand(&self.answer(source)?)
            ));
        }
        Some(if sum.is_empty() { answer.speak() } else { sum })
    }

    /// Whether a multiple of a constraint row changes sign in this cell's working, as just one of the two is negated.
    fn negates_factor(&self, cell_id: CellId) -> bool {
        let row_is_negated = self.notation.is_dictionary() && matches!(cell_id, CellId::Entry(_, Some(_)));
        self.negates(cell_id) != row_is_negated
    }

    /// Whether the cell is worked from c_B rather than by a row operation.
    fn uses_basic_costs(&self, row_id: RowId, column: Option<Column>) -> bool {
        row_id == RowId::Zj || (row_id == RowId::Objective && column.is_none() && self.notation.has_zj())
    }

    fn old(&self, row_id: RowId, column: Option<Column>) -> BigM {
        self.exercise.old(row_id, column).negated_if(self.negates(CellId::Entry(row_id, column)))
    }

    fn pivot_entry(&self, pivot: Pivot) -> BigM {
        self.exercise.old(RowId::Constraint(pivot.row), Some(pivot.entered))
    }

    fn ratio_sign(&self) -> &'static str {
        self.notation.entry_sign(self.notation.state.task != Task::Dual)
    }

    fn why_no_ratio(&self, row: Row, column: Column) -> Words {
        let word = self.notation.entry_word();
        say!(
            "The {word} is {entry}, and only a {sign} {word} gives a ratio.",
            word,
            entry = self.notation.entry(row, column),
            sign = self.ratio_sign()
        )
    }
}
