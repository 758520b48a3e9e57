//! Phrases that several exam questions share.

use crate::analysis::compare::{MAX_ROWS, MAX_VARIABLES, ModelLine};
use crate::lessons::by_hand;
use crate::model::{Model, VariableType};
use crate::notation::analysis::terms::{breakable_constraint, breakable_sum, products_equal};
use crate::notation::{Piece, Speak, Words, math};
use crate::number::Fraction;
use crate::say;

/// A mistake, as the page and the command line both report it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedMistake {
    /// Programs rely on it: never change one.
    pub kind: &'static str,
    pub words: Words,
}

pub fn too_complex() -> Words {
    say!(
        "This is too large to check. The limit is {rows} constraints and {variables} variables. It is lower with long \
         numbers, many helper variables or many mistakes.",
        rows = MAX_ROWS,
        variables = MAX_VARIABLES
    )
}

/// `constraint ②`, or `x ≥ 0`.
pub fn origin(model: &Model, origin: ModelLine) -> Words {
    match origin {
        ModelLine::Row(i) => say!("constraint {badge}", badge = Piece::Constraint(i)),
        ModelLine::Sign(j) => math::sign_restriction(model, j),
    }
}

/// `6 × 3 + 4 × 2 = 26`: a constraint's left side at a point.
pub fn left_side_at(model: &Model, row: usize, point: &[Fraction]) -> Words {
    let row = &model.constraints[row];
    let pairs: Vec<_> = row.terms().iter().map(|(j, coefficient)| (coefficient.clone(), point[*j].clone())).collect();
    let working = products_equal(&pairs);
    say!("{working}{value}", working, value = row.activity(point))
}

/// Why a point is not feasible, given a restriction that it breaks.
pub fn breach(model: &Model, broken: ModelLine, point: &[Fraction]) -> Words {
    match broken {
        ModelLine::Row(i) => say!(
            "It breaks {constraint}: the left side is {left}.",
            constraint = math::badged_constraint(model, i),
            left = left_side_at(model, i, point)
        ),
        ModelLine::Sign(j) => say!(
            "It has ${variable} = {value}$, which breaks {restriction}.",
            variable = math::variable(model, j),
            value = point[j],
            restriction = math::sign_restriction(model, j)
        ),
    }
}

/// `max 3x + 2y`. A line may break before any term.
pub fn objective(model: &Model) -> Words {
    let terms = model.costs().enumerate().map(|(j, cost)| (cost.clone(), math::variable(model, j).speak()));
    let terms = terms.chain([(model.constant.clone(), Words::default())]);
    say!("{sense} {terms}", sense = model.sense.keyword(), terms = breakable_sum(terms.collect()))
}

/// The whole model, to stand in a sentence.
pub fn in_one_line(model: &Model) -> Words {
    let rows = (0..model.constraints.len()).filter(|&i| model.binary_of_row(i).is_none());
    let rows = rows.map(|i| breakable_constraint(model, i));
    let signs = model.domains().into_iter().enumerate().map(|(j, domain)| match domain {
        VariableType::Continuous(_) => math::sign_restriction(model, j),
        VariableType::Integer(_) => say!("{sign} and integer", sign = math::sign_restriction(model, j)),
        VariableType::Binary => say!("{name} binary", name = math::variable(model, j)),
    });
    Words::join([objective(model)].into_iter().chain(rows).chain(signs), "; ")
}

pub fn too_large() -> Words {
    say!(
        "This model is too large to work by hand. The limit is {rows} constraint rows and {columns} variable columns.",
        rows = by_hand::MAX_ROWS,
        columns = by_hand::MAX_COLUMNS
    )
}
