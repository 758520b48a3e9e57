//! Whether an attempt is the dual of a primal.
//!
//! Any of its variables may stand for the negative of a dual price, and a free one may be the difference of two. Rows
//! may be scaled and reordered, and an equality may be two inequalities. So the way through the normal form is right too.
//! An inequality may also be an equation with a slack or surplus variable.

use super::matching::{Candidate, best_matching};
use super::slacks::{self, WrittenSlack};
use super::witness::breaking;
use super::work::WorkLimit;
use super::{Inequality, MAX_ROWS, MAX_VARIABLES, ModelLine, TooComplex, can_compare};
use crate::analysis::dual;
use crate::model::{Constraint, Model, Sign};
use crate::number::Fraction;

/// How many ways to take two variables for one are tried.
const MAX_JOININGS: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DualReview {
    /// One for each constraint of the primal. Empty if the attempt has another number.
    pub variables: Vec<DualVariable>,
    pub slacks: Vec<WrittenSlack>,
    pub mistakes: Vec<DualMistake>,
    /// A point in the attempt's variables that only one of it and the dual allows.
    pub witness: Option<Vec<Fraction>>,
}

/// How the attempt writes one dual price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DualVariable {
    pub column: usize,
    /// The variable that is subtracted from it, if the price is a difference.
    pub minus: Option<usize>,
    /// Whether it is the price of the primal's row times −1.
    pub is_negated: bool,
}

/// `constraint` and `variable` are the primal's, and `row` is the attempt's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DualMistake {
    VariableCount,
    NotTransposed,
    /// The costs and the right sides have not changed places.
    Swapped,
    Sense,
    Cost {
        constraint: usize,
    },
    MissingRow {
        variable: usize,
    },
    ExtraRow {
        row: usize,
    },
    Relation {
        variable: usize,
        row: usize,
    },
    /// Without a constraint, the right side is wrong.
    Number {
        variable: usize,
        row: usize,
        constraint: Option<usize>,
    },
    SignRestriction {
        constraint: usize,
    },
}

impl DualReview {
    pub fn new(primal: &Model, attempt: &Model) -> Result<Self, TooComplex> {
        if !Self::can_check(primal) || !can_compare(attempt) {
            return Err(TooComplex);
        }
        let (expected, work) = (dual(primal), WorkLimit::new());
        let mut closest: Option<Self> = None;
        let choices = slacks::choices(&expected, attempt);
        for slacks in &choices {
            for columns in joinings(attempt, slacks, expected.variables.len()) {
                let review = Self::in_columns(&expected, attempt, &columns, slacks, &work)?;
                if review.mistakes.is_empty() {
                    return Ok(review);
                }
                if closest.as_ref().is_none_or(|closest| review.mistakes.len() < closest.mistakes.len()) {
                    closest = Some(review);
                }
            }
        }
        let Some(Self { variables, slacks, mistakes, .. }) = closest else {
            let slacks = choices.into_iter().nth(1).unwrap_or_default();
            let mistakes = vec![misplaced_data(primal, attempt, &slacks).unwrap_or(DualMistake::VariableCount)];
            return Ok(Self { variables: Vec::new(), slacks, mistakes, witness: None });
        };
        let written = in_prices(&slacks::as_inequalities(attempt, &slacks), &variables);
        let (expected, written) = (Inequality::all_of(&expected), Inequality::all_of(&written));
        let mut tests = expected.iter().map(|row| (&written, row)).chain(written.iter().map(|row| (&expected, row)));
        let prices = tests.find_map(|(region, row)| breaking(region, row, &work).transpose()).transpose()?;
        let witness = prices.map(|prices| in_own_variables(attempt, &variables, &slacks, &prices));
        let mistakes = misplaced_data(primal, attempt, &slacks).map_or(mistakes, |mistake| vec![mistake]);
        Ok(Self { variables, slacks, mistakes, witness })
    }

    /// With one of these columns for each dual price, and no witness yet.
    fn in_columns(
        expected: &Model,
        attempt: &Model,
        columns: &[DualVariable],
        slacks: &[WrittenSlack],
        work: &WorkLimit,
    ) -> Result<Self, TooComplex> {
        let attempt = &slacks::as_inequalities(attempt, slacks);
        let count = columns.len();
        let both_signs = |k: usize| [(k, false), (k, true)];
        let candidates = |i: usize| -> Vec<Candidate> { (i..count).chain(0..i).flat_map(both_signs).collect() };
        let candidates: Vec<_> = (0..count).map(candidates).collect();
        let matching =
            best_matching(expected, &in_prices(attempt, columns), &Vec::from_iter(0..count), &candidates, work);
        let variables: Vec<_> =
            matching.iter().map(|&(k, is_negated)| DualVariable { is_negated, ..columns[k] }).collect();
        let written = in_prices(attempt, &variables);
        let mut mistakes = Vec::from_iter(objective_mistake(expected, &written));
        mistakes.extend(row_mistakes(expected, &written, work)?);
        // A search that was cut short may have missed the matching under which there is no mistake.
        if !mistakes.is_empty() && work.is_used_up() {
            return Err(TooComplex);
        }
        Ok(Self { variables, slacks: slacks.to_vec(), mistakes, witness: None })
    }

    /// Rows and variables change places, and their limits differ.
    pub fn can_check(primal: &Model) -> bool {
        can_compare(primal) && primal.constraints.len() <= MAX_VARIABLES && primal.variables.len() <= MAX_ROWS
    }
}

/// y1, y2, … y10, whichever was typed first. The slacks are left out.
fn in_name_order(model: &Model, slacks: &[WrittenSlack]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..model.variables.len()).collect();
    order.retain(|&j| slacks.iter().all(|slack| slack.column != j));
    let number = |j: usize| model.variables[j].name.trim_matches(|c: char| !c.is_ascii_digit()).parse::<u32>().ok();
    if order.iter().all(|&j| number(j).is_some()) {
        order.sort_by_key(|&j| number(j));
    }
    order
}

/// The ways to read the attempt's variables as this many. Two nonnegative ones with opposite columns may count as one.
fn joinings(attempt: &Model, slacks: &[WrittenSlack], wanted: usize) -> Vec<Vec<DualVariable>> {
    let order = in_name_order(attempt, slacks);
    let Some(spare) = order.len().checked_sub(wanted) else { return Vec::new() };
    let are_opposite = |j: usize, k: usize| {
        let (one, other) = (&attempt.variables[j], &attempt.variables[k]);
        [one.sign, other.sign] == [Sign::Nonnegative; 2]
            && one.cost == -&other.cost
            && attempt.constraints.iter().all(|row| row.coefficient(j) == -row.coefficient(k))
    };
    let mut readings: Vec<Vec<DualVariable>> = vec![Vec::new()];
    for (place, column) in order.into_iter().enumerate() {
        let partners: Vec<bool> = (0..attempt.variables.len()).map(|j| are_opposite(j, column)).collect();
        let mut longer = Vec::new();
        for columns in &readings {
            let can_join =
                |&k: &usize| place - columns.len() < spare && columns[k].minus.is_none() && partners[columns[k].column];
            // The nearest partner comes first, since a pair is usually written side by side.
            for k in (0..columns.len()).rev().filter(can_join) {
                let mut joined = columns.clone();
                joined[k].minus = Some(column);
                longer.push(joined);
            }
            if columns.len() < wanted {
                longer.push([&columns[..], &[DualVariable { column, minus: None, is_negated: false }]].concat());
            }
        }
        longer.truncate(MAX_JOININGS);
        readings = longer;
    }
    readings
}

/// The attempt with one variable for each of these, turned back where it is negated.
fn in_prices(attempt: &Model, variables: &[DualVariable]) -> Model {
    let variable = |price: &DualVariable| {
        let mut variable = attempt.variables[price.column].clone();
        variable.cost = variable.cost.negated_if(price.is_negated);
        variable.sign = match (variable.sign, price.is_negated) {
            _ if price.minus.is_some() => Sign::Free,
            (Sign::Nonnegative, true) => Sign::Nonpositive,
            (Sign::Nonpositive, true) => Sign::Nonnegative,
            (sign, _) => sign,
        };
        variable
    };
    let constraint = |row: &Constraint| {
        let terms = variables.iter().map(|price| row.coefficient(price.column).negated_if(price.is_negated));
        Constraint::new(None, terms.enumerate(), row.relation, row.rhs.clone())
    };
    Model {
        variables: variables.iter().map(variable).collect(),
        constraints: attempt.constraints.iter().map(constraint).collect(),
        ..attempt.clone()
    }
}

fn in_own_variables(
    attempt: &Model,
    variables: &[DualVariable],
    slacks: &[WrittenSlack],
    prices: &[Fraction],
) -> Vec<Fraction> {
    let mut point = vec![Fraction::ZERO; attempt.variables.len()];
    for (variable, price) in variables.iter().zip(prices) {
        let value = price.negated_if(variable.is_negated);
        match variable.minus {
            Some(minus) if value.is_negative() => point[minus] = -value,
            _ => point[variable.column] = value,
        }
    }
    for slack in slacks {
        slack.fill_in(attempt, &mut point);
    }
    point
}

/// The slips that put a whole block of the primal's numbers in the wrong place.
fn misplaced_data(primal: &Model, attempt: &Model, slacks: &[WrittenSlack]) -> Option<DualMistake> {
    let matrix = |model: &Model, order: &[usize]| -> Vec<Vec<Fraction>> {
        model.constraints.iter().map(|row| order.iter().map(|&j| row.coefficient(j)).collect()).collect()
    };
    let as_typed = |model: &Model| matrix(model, &Vec::from_iter(0..model.variables.len()));
    let order = in_name_order(attempt, slacks);
    let written = matrix(attempt, &order);
    if written == as_typed(primal) && written != as_typed(&dual(primal)) {
        return Some(DualMistake::NotTransposed);
    }
    let costs = || order.iter().map(|&j| &attempt.variables[j].cost);
    let right_sides =
        |model: &Model| -> Vec<Fraction> { model.constraints.iter().map(|row| row.rhs.clone()).collect() };
    let is_kept = costs().eq(primal.costs()) || right_sides(attempt) == right_sides(primal);
    (is_kept && !primal.costs().eq(&right_sides(primal))).then_some(DualMistake::Swapped)
}

/// max −w is as good as min w.
fn objective_mistake(expected: &Model, written: &Model) -> Option<DualMistake> {
    let first_difference = |is_negated: bool| {
        expected
            .costs()
            .zip(written.costs())
            .position(|(expected, written)| *expected != written.negated_if(is_negated))
    };
    let has_other_sense = expected.sense != written.sense;
    let constraint = first_difference(has_other_sense)?;
    Some(if has_other_sense { DualMistake::Sense } else { DualMistake::Cost { constraint } })
}

fn row_mistakes(expected: &Model, written: &Model, work: &WorkLimit) -> Result<Vec<DualMistake>, TooComplex> {
    let (wanted, given) = (Inequality::all_of(expected), Inequality::all_of(written));
    let lacking = |own: &[Inequality], others: &[Inequality]| -> Vec<Inequality> {
        let says_something = |row: &&Inequality| row.has_variables() || row.rhs.is_negative();
        own.iter().filter(says_something).filter(|row| !row.is_among(others)).cloned().collect()
    };
    let (missing, mut extra) = (lacking(&wanted, &given), lacking(&given, &wanted));
    let mut mistakes = Vec::new();
    for row in &missing {
        work.spend(extra.len() as u64 * row.distance_work())?;
        let reversed = given.iter().find(|other| other.is_reverse_of(row));
        let nearest = extra.iter().filter(|other| other.row().is_some()).min_by_key(|other| row.distance(other));
        let mistake = match (row.origins[0], reversed.and_then(Inequality::row), nearest.and_then(Inequality::row)) {
            (ModelLine::Sign(constraint), ..) => DualMistake::SignRestriction { constraint },
            (ModelLine::Row(variable), Some(row), _) => DualMistake::Relation { variable, row },
            (ModelLine::Row(variable), _, Some(row)) => number_mistake(expected, written, variable, row),
            (ModelLine::Row(variable), ..) => DualMistake::MissingRow { variable },
        };
        if !mistakes
            .iter()
            .any(|known: &DualMistake| known.variable().is_some() && known.variable() == mistake.variable())
        {
            extra.retain(|other| !other.is_reverse_of(row) && (other.row().is_none() || other.row() != mistake.row()));
            mistakes.push(mistake);
        }
    }
    for other in &extra {
        let mut used = other.coefficients.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero());
        let only_variable = used.next().filter(|_| used.next().is_none() && other.rhs.is_zero());
        let half_of = wanted.iter().find(|row| row.is_reverse_of(other)).and_then(Inequality::row);
        mistakes.extend(match (half_of, other.row(), only_variable) {
            (Some(variable), Some(row), _) => Some(DualMistake::Relation { variable, row }),
            (_, _, Some((constraint, _))) => Some(DualMistake::SignRestriction { constraint }),
            (_, row, None) => row.map(|row| DualMistake::ExtraRow { row }),
        });
    }
    mistakes.dedup();
    Ok(mistakes)
}

/// The first wrong number of a row, under the scale at which most of it is right.
fn number_mistake(expected: &Model, written: &Model, variable: usize, row: usize) -> DualMistake {
    let count = expected.variables.len();
    let numbers = |row: &Constraint| -> Vec<Fraction> {
        (0..count).map(|i| row.coefficient(i)).chain([row.rhs.clone()]).collect()
    };
    let (wanted, given) = (numbers(&expected.constraints[variable]), numbers(&written.constraints[row]));
    let differences =
        |scale: Fraction| -> Vec<usize> { (0..=count).filter(|&i| &wanted[i] * &scale != given[i]).collect() };
    let scales = wanted.iter().zip(&given).filter(|(a, b)| !a.is_zero() && !b.is_zero()).map(|(a, b)| b / a);
    let fewest = [Fraction::ONE].into_iter().chain(scales).map(differences).min_by_key(Vec::len).unwrap_or_default();
    DualMistake::Number { variable, row, constraint: fewest.first().copied().filter(|&i| i < count) }
}

impl DualMistake {
    /// The attempt's constraint that it is in.
    pub fn row(self) -> Option<usize> {
        match self {
            Self::ExtraRow { row } | Self::Relation { row, .. } | Self::Number { row, .. } => Some(row),
            _ => None,
        }
    }

    fn variable(self) -> Option<usize> {
        match self {
            Self::MissingRow { variable } | Self::Relation { variable, .. } | Self::Number { variable, .. } => {
                Some(variable)
            }
            _ => None,
        }
    }
}
