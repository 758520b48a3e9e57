//! Models whose answers and trees can be checked by hand.

use expect_test::expect;
use pivotlab::integer::{SearchLimit, SearchOrder};
use pivotlab::keyword::Keyword;

use crate::{ORDERS, TAHA, certified, integer_model};

#[track_caller]
fn check(text: &str, expected: &str) {
    for order in ORDERS {
        let answer = certified(&integer_model(text), order, SearchLimit::nodes(2_000)).answer;
        let objective = answer.bound.and(answer.best).map(|best| format!(" {}", best.objective));
        assert_eq!(format!("{}{}", answer.status.keyword(), objective.unwrap_or_default()), expected, "{order:?}");
    }
}

fn textbook_tree(text: &str) -> String {
    let model = integer_model(text);
    let found = certified(&model, SearchOrder::Textbook, SearchLimit::DEFAULT);
    let mut lines = String::new();
    for (k, node) in found.nodes().enumerate() {
        lines += &k.to_string();
        if let (Some(parent), Some(branch)) = (node.parent, node.branch) {
            let name = &model.variables[branch.variable].name;
            lines += &format!(" = {parent} with {name} {} {}", branch.relation.ascii(), branch.value);
        }
        lines += &format!(": {}\n", node.objective.map_or(node.status.keyword().to_owned(), |z| z.to_string()));
    }
    lines
}

#[test]
fn the_textbook_order_is_depth_first_on_the_first_fractional_variable() {
    expect![[r#"
        0: 165/4
        1 = 0 with x1 <= 3: 39
        2 = 0 with x1 >= 4: 41
        3 = 2 with x2 <= 1: 365/9
        4 = 2 with x2 >= 2: infeasible
        5 = 3 with x1 <= 4: 37
        6 = 3 with x1 >= 5: 40
    "#]]
    .assert_eq(&textbook_tree("max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45"));
}

#[test]
fn with_whole_costs_a_bound_less_than_a_step_better_closes_a_node() {
    expect![[r#"
        0: 95/4
        1 = 0 with x1 <= 3: 23
        2 = 0 with x1 >= 4: 70/3
    "#]]
    .assert_eq(&textbook_tree(TAHA));
}

#[test]
fn a_variable_at_a_fractional_bound_is_branched_on() {
    expect![[r#"
        0: 5/2
        1 = 0 with x <= 2: 2
        2 = 0 with x >= 3: infeasible
    "#]]
    .assert_eq(&textbook_tree("max x; 2x <= 5"));
}

#[test]
fn an_equation_with_no_whole_solution_ends_at_the_root() {
    for text in ["max x; 2x - 2y = 1", "min x; 2x - 2y = 1"] {
        for order in ORDERS {
            let found = certified(&integer_model(text), order, SearchLimit::DEFAULT);
            assert_eq!(found.indivisible.as_ref().map(|equation| equation.constraint), Some(0));
            assert_eq!(found.nodes().len(), 1);
        }
        check(text, "infeasible");
    }
}

#[test]
fn in_the_textbook_order_a_bounded_model_is_closed_by_its_tree() {
    expect![[r#"
        0: 1/2
        1 = 0 with x <= 0: 0
        2 = 0 with x >= 1: infeasible
        3 = 1 with y <= 0: infeasible
        4 = 1 with y >= 1: infeasible
    "#]]
    .assert_eq(&textbook_tree("max x; 2x + 2y = 1"));
}

#[test]
fn rounded_right_sides_close_an_endless_strip() {
    let strip = integer_model("max x; 3x - 3y >= 1; 3x - 3y <= 2");
    assert_eq!(certified(&strip, SearchOrder::BestBound, SearchLimit::DEFAULT).answer.status.keyword(), "infeasible");
}

#[test]
fn an_unbounded_relaxation_is_unbounded_only_with_an_integer_point() {
    check("max x + y; 3x - 5y = 1", "unbounded");
    check("max c + x; 4x >= 1; 4x <= 3; c - x >= 0", "infeasible");
    check("max c; 2x + 2y - c1 = 1; 2c1 <= 1; c >= x", "infeasible");
    check("max x + y; 2x - 2y + c = 1; 2c <= 1", "unfinished");
}

#[test]
fn an_endless_dive_does_not_hide_the_optimum() {
    // With w = 0 there is an endless strip that holds no integer point.
    check("max w; 2x - 2y + 3w - c = 1; 2c <= 1; w <= 1", "optimal 1");
    let model = integer_model("min w; 2x - 2y + 3w - c = 1; 2c <= 1; w <= 1");
    for order in ORDERS {
        let answer = certified(&model, order, SearchLimit::nodes(500)).answer;
        assert_eq!(answer.best.map(|best| best.objective), Some(1.into()), "{order:?}");
    }
}

#[test]
fn numbers_beyond_a_float_are_exact() {
    check("max x + y; 1e40 x + 3y <= 2e40 + 2; y <= 1", "optimal 2");
    check("max 2x + y; 3x + 2y <= 3e30 + 2; y <= 5", "optimal 2000000000000000000000000000001");
}
