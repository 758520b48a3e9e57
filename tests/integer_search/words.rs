//! The sentences of the report and of the line above the relaxation.

use expect_test::expect;
use pivotlab::export::text;
use pivotlab::instruments::integer_report::{IntegerReport, node_list, relaxation_notice};
use pivotlab::integer::{SearchLimit, SearchOrder, SearchProgress};
use pivotlab::notation::Numerals;

use crate::{TAHA, certified, integer_model};

fn report(text: &str, nodes: u64) -> IntegerReport {
    IntegerReport::of(&certified(&integer_model(text), SearchOrder::BestBound, SearchLimit::nodes(nodes)))
}

#[test]
fn the_notice_is_true_of_every_status() {
    let notice = |text: &str, report: Option<IntegerReport>| {
        let line = relaxation_notice(&integer_model(text), report.as_ref()).to_string();
        line.strip_prefix("This is the relaxation, which allows fractions. ").unwrap().to_owned() + "\n"
    };
    let running = |best| IntegerReport::in_progress(SearchProgress { best, ..SearchProgress::default() });
    let mut lines = String::new();
    for (text, nodes) in [
        (TAHA, 100),
        ("max a + 2b + 3d + 4e + 5f; a + b + d + e + 2f <= 3", 100),
        ("max x + c; 2x <= 3; 123456789c <= 100000000", 100),
        ("max x; 2x - 2y = 1", 100),
        ("max x + y; 3x - 5y = 1", 100),
        (TAHA, 1),
        ("min x; 2x - 2y + c = 1; 2c <= 1", 100),
    ] {
        lines += &notice(text, Some(report(text, nodes)));
    }
    for report in [None, Some(running(None)), Some(running(report(TAHA, 1).answer.best)), Some(running(None).stopped())]
    {
        lines += &notice(TAHA, report);
    }
    expect![[r#"
        The integer model’s optimum is z = 23, at x1 = 3, x2 = 2.
        The integer model’s optimum is z = 12.
        The integer model’s optimum is z ≈ 1.81.
        The integer model is infeasible.
        The integer model is unbounded too.
        The best integer point so far has z = 19; the search is unfinished.
        The search is unfinished, and has found no integer point.
        The Integer tab solves the model itself.
        The search for an integer point goes on.
        The best integer point so far has z = 19; the search goes on.
        The search is unfinished, and has found no integer point.
    "#]]
    .assert_eq(&lines);
}

#[test]
fn a_running_search_gives_its_best_value_its_bound_and_its_nodes() {
    let answer = report(TAHA, 1).answer;
    let progress = SearchProgress { nodes: 1_234_567, percent: 3, best: answer.best, bound: answer.bound };
    let blocks = IntegerReport::in_progress(progress).blocks(&integer_model(TAHA));
    expect![[r#"
        Searching for the integer optimum
        =================================

        The best integer point so far has z = 19. The bound is z = 23: no integer point is better than that. Branch and bound has solved 1,234,567 nodes.

        Variable  Value
        ---------------
        x1            3
        x2            1
    "#]].assert_eq(&text::blocks(&blocks, Numerals::Fractions));
}

#[test]
fn the_list_of_nodes_says_when_it_is_cut_short() {
    let listed = |text: &str| {
        let model = integer_model(text);
        let found = certified(&model, SearchOrder::Textbook, SearchLimit::nodes(300));
        text::blocks(&node_list(&model, &found), Numerals::Fractions)
    };
    expect![[r#"
        The tree
        ========

        Node  Parent  Branch  Its LP
        --------------------------------------
        1                     z = 95/4 = 23.75
        2     1       x1 ≤ 3  z = 23
        3     1       x1 ≥ 4  z = 70/3 ≈ 23.33
    "#]]
    .assert_eq(&listed(TAHA));
    assert!(listed("min x; 2x - 2y + c = 1; 2c <= 1").contains("The list shows 200 of "));
}

#[test]
fn a_longer_search_keeps_what_a_shorter_one_found() {
    let earlier = report(TAHA, 1);
    let running = |nodes| IntegerReport::in_progress(SearchProgress { nodes, ..SearchProgress::default() });
    assert_eq!(running(0).or_further(&earlier).stopped(), earlier);
    assert_eq!(running(2).or_further(&earlier), running(2));
}
