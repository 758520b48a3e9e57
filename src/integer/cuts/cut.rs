//! One Gomory cut, from one row of an optimal tableau.
//!
//! In Taha's example the row `x2 + 7/22 s1 + 1/22 s2 = 7/2` gives `7/22 s1 + 1/22 s2 ≥ 1/2`, which is `x2 ≤ 3`.

use serde::{Deserialize, Serialize};

use crate::integer::common_divisor;
use crate::model::{Constraint, Model, Relation};
use crate::number::Fraction;
use crate::simplex::{Column, ColumnKind, Row, State};

/// The row that a cut is taken from. Lessons store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CutSource {
    Row(Row),
    Objective,
}

/// Why a row gives no cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoCut {
    /// Its variable may be a fraction.
    Continuous,
    /// Its variable is whole already.
    Whole,
    /// It holds both parts of this free variable, so its cut cannot be written in the model's variables.
    FreeVariable(usize),
}

/// Σ coefficient · nonbasic variable ≥ `rhs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    pub source: CutSource,
    /// The right side of the source row.
    pub value: Fraction,
    /// One for each nonbasic column.
    pub terms: Vec<CutTerm>,
    pub rhs: Fraction,
    /// The cut in the model's variables, scaled so that its slack is the new row's basic variable.
    pub constraint: Constraint,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CutTerm {
    pub column: Column,
    /// In the source row.
    pub entry: Fraction,
    pub coefficient: Fraction,
}

/// Whether every variable must be whole. Then every slack is whole too, once the rows are scaled.
pub fn is_pure(model: &Model) -> bool {
    model.variables.iter().all(|variable| variable.is_integer)
}

pub fn is_integer_column(state: &State, column: Column) -> bool {
    let model = &state.form.model;
    state.form[column].kind.decision().map_or_else(|| is_pure(model), |(j, _)| model.variables[j].is_integer)
}

/// The least positive whole number that makes all of these whole.
pub fn whole_multiplier<'a>(numbers: impl IntoIterator<Item = &'a Fraction>) -> Fraction {
    let one = Fraction::ONE;
    let mut all = vec![&one];
    for number in numbers {
        all.push(number);
    }
    common_divisor(all).recip()
}

/// What the objective row is multiplied by to be a source: its costs become whole, and it is to be maximised.
pub fn objective_multiplier(model: &Model) -> Fraction {
    whole_multiplier(model.costs().chain([&model.constant])).negated_if(model.sense.is_min())
}

impl Cut {
    /// The fractional cut in a pure model, and the mixed cut in any other.
    pub fn new(state: &State, source: CutSource) -> Result<Self, NoCut> {
        let model = &state.form.model;
        let row = match source {
            CutSource::Row(row) if is_integer_column(state, state.tableau.basic(row)) => state.tableau[row].clone(),
            CutSource::Objective if is_pure(model) => state.tableau.z().times(&objective_multiplier(model)),
            _ => return Err(NoCut::Continuous),
        };
        let rhs = row.rhs.fractional_part();
        if rhs.is_zero() {
            return Err(NoCut::Whole);
        }
        let term = |column: Column| {
            let entry = row[column].clone();
            let coefficient = match (is_pure(model), is_integer_column(state, column)) {
                (true, _) => entry.fractional_part(),
                (false, true) => mixed_integer_coefficient(&entry, &rhs),
                (false, false) => mixed_continuous_coefficient(&entry, &rhs),
            };
            CutTerm { column, entry, coefficient }
        };
        let terms: Vec<CutTerm> = state.nonbasic().map(term).collect();
        let constraint = in_model_variables(state, &terms, &rhs)?;
        Ok(Self { source, value: row.rhs.clone(), terms, rhs, constraint })
    }

    /// The cut in the model's variables, in the smallest whole numbers.
    pub fn in_lowest_terms(&self) -> Constraint {
        let Constraint { relation, rhs, .. } = &self.constraint;
        let coefficients = || self.constraint.terms().iter().map(|(_, coefficient)| coefficient);
        let is_flipped = coefficients().next().is_some() && coefficients().all(Fraction::is_negative);
        let divisor = common_divisor(coefficients().chain([rhs])).negated_if(is_flipped);
        let terms = self.constraint.terms().iter().map(|(j, coefficient)| (*j, coefficient / &divisor));
        Constraint::new(None, terms, if is_flipped { relation.flipped() } else { *relation }, rhs / &divisor)
    }
}

/// `part` is the fractional part of the source row's right side.
pub fn mixed_continuous_coefficient(entry: &Fraction, part: &Fraction) -> Fraction {
    if entry.is_negative() { entry * part / (part - Fraction::ONE) } else { entry.clone() }
}

fn mixed_integer_coefficient(entry: &Fraction, part: &Fraction) -> Fraction {
    let own_part = entry.fractional_part();
    if own_part <= *part { own_part } else { mixed_continuous_coefficient(&(own_part - Fraction::ONE), part) }
}

/// −Σ coefficient · column ≤ −rhs, with each slack replaced by what its constraint says it is.
fn in_model_variables(state: &State, terms: &[CutTerm], rhs: &Fraction) -> Result<Constraint, NoCut> {
    let mut left = Vec::new();
    let mut right = -rhs;
    for CutTerm { column, coefficient, .. } in terms.iter().filter(|term| !term.coefficient.is_zero()) {
        match state.form[*column].kind {
            ColumnKind::Decision(j, _) if state.form.other_half(*column).is_some() => {
                return Err(NoCut::FreeVariable(j));
            }
            ColumnKind::Slack(i, _) | ColumnKind::Surplus(i) => {
                let row = &state.form.model.constraints[i];
                let factor = coefficient.negated_if(row.relation == Relation::AtLeast);
                left.extend(row.terms().iter().map(|(j, a)| (*j, a * &factor)));
                right += &row.rhs * &factor;
            }
            kind => left.extend(kind.decision().map(|(j, is_negated)| (j, coefficient.negated_if(!is_negated)))),
        }
    }
    Ok(Constraint::new(None, left, Relation::AtMost, right))
}
