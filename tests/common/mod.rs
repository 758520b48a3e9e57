//! Models and helpers that the tests share.
#![allow(dead_code, reason = "each test binary uses its own part")]

use std::ops::RangeInclusive;

use pivotlab::model::{Constraint, Relation, Sense, Sign, Variable};
use pivotlab::{Fraction, Method, Model, Options, Rule};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub const REDDY_MIKKS: &str = "max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2";
pub const BEVCO: &str = "min 2x1 + 3x2; 1/2 x1 + 1/4 x2 <= 4; x1 + 3x2 >= 20; x1 + x2 = 10";
pub const TOYCO: &str = "max 3x1 + 2x2 + 5x3; x1 + 2x2 + x3 <= 430; 3x1 + 2x3 <= 460; x1 + 4x2 <= 420";

pub fn model(text: &str) -> Model {
    pivotlab::read(text).unwrap_or_else(|error| panic!("{error}: {text}")).model
}

pub fn options(method: Method, rule: Rule) -> Options {
    let mut options = Options::default();
    (options.method, options.rule) = (method, rule);
    options
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1947), failure_persistence: None, ..Config::default() }
}

/// Small integers and many zeros, so that ties, degeneracy and redundant rows are common.
pub fn models(variables: RangeInclusive<usize>) -> impl Strategy<Value = Model> {
    use prop::sample::select;
    variables.prop_flat_map(|n| {
        let signs = [[Sign::Nonnegative; 6].as_slice(), &[Sign::Free, Sign::Nonpositive]].concat();
        let variable = (-3..=4_i64, select(signs), 0..=3_i64);
        let relation = select(vec![Relation::AtMost, Relation::AtMost, Relation::AtLeast, Relation::Equal]);
        let row = (
            prop::collection::vec(select(vec![-2, -1, 0, 0, 1, 1, 2, 3_i64]), n),
            relation,
            select(vec![-1, 0, 0, 0, 1, 2, 5_i64]),
        );
        (prop::collection::vec(variable, n), prop::collection::vec(row, 0..=5), any::<bool>(), 0..=1_i64).prop_map(
            |(variables, rows, minimise, constant)| {
                // Most rows hold at one shared point, so that most models are feasible.
                let inside =
                    variables.iter().map(|&(_, sign, size)| if sign == Sign::Nonnegative { size } else { -size });
                let constraint = |(a, relation, gap): (Vec<i64>, Relation, i64)| {
                    let activity: i64 = a.iter().zip(inside.clone()).map(|(a, x)| a * x).sum();
                    let gap = match relation {
                        Relation::AtMost => gap,
                        Relation::AtLeast => -gap,
                        Relation::Equal => gap.min(0),
                    };
                    Constraint::new(
                        None,
                        a.into_iter().map(Fraction::from).enumerate(),
                        relation,
                        (activity + gap).into(),
                    )
                };
                let variable = |(j, &(cost, sign, _)): (usize, &(i64, Sign, i64))| Variable {
                    name: format!("x{}", j + 1),
                    cost: cost.into(),
                    sign,
                };
                Model {
                    sense: if minimise { Sense::Min } else { Sense::Max },
                    objective_name: "z".into(),
                    constant: (7 * constant).into(),
                    constraints: rows.into_iter().map(constraint).collect(),
                    variables: variables.iter().enumerate().map(variable).collect(),
                }
            },
        )
    })
}
