//! What a first visit shows: Taha's Reddy Mikks paint company.

use crate::formats::{Format, Reading};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::Fraction;

pub const TEXT: &str = "max z = 5x1 + 4x2
subject to
  M1:     6x1 + 4x2 <= 24
  M2:      x1 + 2x2 <= 6
  Market: -x1 +  x2 <= 1
  Demand:        x2 <= 2
  x1, x2 >= 0
";

/// How [`TEXT`] reads. It is written out so that the first pivot need not wait for the readers' code.
pub fn reading() -> Reading {
    let variable = |name: &str, cost: i64| Variable::new(name.to_owned(), cost.into(), Sign::Nonnegative);
    let at_most = |label: &str, coefficients: [i64; 2], rhs: i64| {
        let terms = coefficients.into_iter().map(Fraction::from).enumerate();
        Constraint::new(Some(label.to_owned()), terms, Relation::AtMost, rhs.into())
    };
    let model = Model {
        sense: Sense::Max,
        objective_name: "z".to_owned(),
        constant: Fraction::default(),
        variables: vec![variable("x1", 5), variable("x2", 4)],
        constraints: vec![
            at_most("M1", [6, 4], 24),
            at_most("M2", [1, 2], 6),
            at_most("Market", [-1, 1], 1),
            at_most("Demand", [0, 1], 2),
        ],
    };
    Reading { model, notes: Vec::new(), format: Format::Typed, parametric: None, skipped: Vec::new(), table: None }
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_is_what_the_reader_makes_of_the_text() {
        assert_eq!(crate::read(super::TEXT), Ok(super::reading()));
    }
}
