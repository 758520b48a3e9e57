//! Seeded models, against a visit to every integer point in a box.

use pivotlab::integer::{IntegerStatus, SearchLimit, SearchNodeStatus, SearchOrder};
use pivotlab::model::{Constraint, Relation};
use pivotlab::{Fraction, Model, Outcome, direct};
use proptest::prelude::*;

use crate::common::{models, seeded};
use crate::{ORDERS, certified};

const REACH: i64 = 3;

fn bound(variable: usize, relation: Relation, value: Fraction) -> Constraint {
    Constraint::new(None, [(variable, Fraction::ONE)], relation, value)
}

/// Pure and mixed models. Their columns are scaled by fractions, some of them longer than a machine word.
fn integer_models() -> impl Strategy<Value = Model> {
    let factors = ["1", "1", "2", "3", "5/2", "4/3", "1.00000007", "1.7000000000000000000001"];
    let column = (prop::bool::weighted(0.8), prop::sample::select(factors.to_vec()));
    (models(1..=4), prop::collection::vec(column, 4)).prop_map(|(mut model, columns)| {
        for (j, (is_integer, factor)) in columns.into_iter().enumerate().take(model.variables.len()) {
            model.variables[j].is_integer = is_integer;
            for row in &mut model.constraints {
                row.set_coefficient(j, row.coefficient(j) * factor.parse::<Fraction>().unwrap());
            }
        }
        model
    })
}

/// The best objective with every integer variable within `REACH` of zero, or that there is no best.
fn enumerated(model: &Model, integers: &[usize]) -> (IntegerStatus, Option<Fraction>) {
    let Some((&variable, rest)) = integers.split_first() else {
        return match direct::solve(model) {
            Outcome::Optimal { point, .. } => (IntegerStatus::Optimal, Some(model.objective_at(&point))),
            Outcome::Unbounded { .. } => (IntegerStatus::Unbounded, None),
            Outcome::Infeasible { .. } => (IntegerStatus::Infeasible, None),
        };
    };
    let mut objectives = Vec::new();
    for value in (-REACH..=REACH).map(Fraction::from).filter(|value| model.variables[variable].sign.allows(value)) {
        let mut fixed = model.clone();
        fixed.constraints.push(bound(variable, Relation::Equal, value));
        match enumerated(&fixed, rest) {
            (IntegerStatus::Unbounded, _) => return (IntegerStatus::Unbounded, None),
            (_, objective) => objectives.extend(objective),
        }
    }
    let best = if model.sense.is_min() { objectives.into_iter().min() } else { objectives.into_iter().max() };
    (if best.is_some() { IntegerStatus::Optimal } else { IntegerStatus::Infeasible }, best)
}

fn in_a_box(mut model: Model) -> Model {
    for variable in model.integer_variables().collect::<Vec<_>>() {
        model.constraints.push(bound(variable, Relation::AtMost, Fraction::new(2 * REACH + 1, 2)));
        model.constraints.push(bound(variable, Relation::AtLeast, (-REACH).into()));
    }
    model
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn both_orders_reach_the_enumerated_answer(model in integer_models().prop_map(in_a_box)) {
        let expected = enumerated(&model, &model.integer_variables().collect::<Vec<_>>());
        for order in ORDERS {
            let answer = certified(&model, order, SearchLimit::DEFAULT).answer;
            prop_assert_eq!(&(answer.status, answer.bound), &expected);
        }
    }

    #[test]
    fn without_a_box_every_answer_is_certified_wherever_the_search_stops(model in integer_models(), nodes in 1..60_u64) {
        for order in ORDERS {
            prop_assert!(certified(&model, order, SearchLimit::nodes(nodes)).solved_nodes <= nodes);
        }
    }

    #[test]
    fn each_node_of_the_textbook_order_has_the_objective_of_its_own_lp(model in integer_models().prop_map(in_a_box)) {
        let mut problems: Vec<Model> = Vec::new();
        for node in certified(&model, SearchOrder::Textbook, SearchLimit::DEFAULT).nodes() {
            let mut problem = node.parent.map_or(&model, |parent| &problems[parent]).clone();
            problem.constraints.extend(node.branch.map(|branch| branch.constraint()));
            let (status, objective) = enumerated(&problem, &[]);
            if node.status != SearchNodeStatus::Skipped {
                prop_assert_eq!(node.objective, objective);
                prop_assert_eq!(node.status == SearchNodeStatus::Infeasible, status == IntegerStatus::Infeasible);
            }
            problems.push(problem);
        }
    }
}
