//! Models with integer variables.

use expect_test::expect;
use serde_json::json;

use crate::{WORKSHOP, json, outline, printed, refusal, run};

const TAHA: &str = "max z = 5x1 + 4x2\nx1 + x2 <= 5\n10x1 + 6x2 <= 45\nx1, x2 >= 0\nx1, x2 integer";
const TELFA: &str = "max z = 8x1 + 5x2\nx1 + x2 <= 6\n9x1 + 5x2 <= 45\nx1, x2 >= 0\nx1, x2 integer";
const STRIP: &str = "min z = x\n2x - 2y + c = 1\n2c <= 1\nx, y, c >= 0\nx, y integer";

/// The text down to where the relaxation begins.
fn integer_text(arguments: &str, model: &str) -> String {
    printed(arguments, model).split_once("The relaxation\n").expect("the relaxation has a heading").0.to_owned()
}

#[test]
fn the_json_gains_a_member_and_the_rest_describes_the_relaxation() {
    let mut answer = json("solve -", TAHA);
    let mut relaxed = json("solve - --integer off", TAHA);
    let integer = answer.as_object_mut().unwrap().remove("integer").unwrap();
    assert_eq!(
        integer,
        json!({"status": "optimal", "objective": "23", "values": {"x1": "3", "x2": "2"}, "bound": "23"})
    );
    expect![[r#"
        ["The fields outside “integer” describe the LP relaxation, in which the integer variables may be fractions."]
        ["These fields describe the LP relaxation, in which the integer variables may be fractions."]"#]]
    .assert_eq(&format!("{}\n{}", answer["notes"].take(), relaxed["notes"].take()));
    assert_eq!(answer, relaxed);
    assert_eq!(answer["objective"], "95/4");
    assert!(json("solve - --integer cuts", WORKSHOP).get("integer").is_none());
}

#[test]
fn steps_give_the_tree_or_the_cuts() {
    expect![[r#"
        {
          "bound": "23",
          "nodes": [
            {"branch":null,"objective":"95/4","parent":null,"status":"optimal"},
            {
              "branch": {"relation":"<=","value":"3","variable":"x1"},
              "objective": "23",
              "parent": 0,
              "status": "optimal"
            },
            {
              "branch": {"relation":">=","value":"4","variable":"x1"},
              "objective": "70/3",
              "parent": 0,
              "status": "optimal"
            }
          ],
          "objective": "23",
          "status": "optimal",
          "values": {"x1":"3","x2":"2"}
        }
    "#]]
    .assert_eq(&outline(&json("solve - --steps", TAHA)["integer"]));
    expect![[r#"
        {
          "bound": "40",
          "cuts": [{"relation":"<=","rhs":"15","terms":{"x1":"3","x2":"2"}}],
          "objective": "40",
          "status": "optimal",
          "values": {"x1":"5","x2":"0"}
        }
    "#]]
    .assert_eq(&outline(&json("solve - --steps --integer cuts", TELFA)["integer"]));
}

#[test]
fn the_printed_answer_leads_with_the_integer_one() {
    expect![[r#"
        The integer maximum is z = 23
        =============================

        No other integer point is better. Branch and bound solved 2 nodes.

        Variable  Value
        ---------------
        x1            3
        x2            2

        The relaxation
        ==============

        Everything below is about the LP relaxation, which allows fractions. It is not the answer to the integer model.

        Last tableau (--steps shows them all)"#]]
    .assert_eq(&printed("solve -", TAHA).lines().take(16).collect::<Vec<_>>().join("\n"));
    for flag in ["--markdown", "--latex"] {
        let document = printed(&format!("solve - {flag}"), TAHA);
        let place = |text| document.find(text).unwrap();
        assert!(place("The integer maximum is") < place("Everything below is about the LP relaxation"));
    }
    assert!(printed("solve - --integer off", TAHA).starts_with("Note: This solves the LP relaxation"));
}

#[test]
fn a_limit_ends_unfinished_with_the_best_point_and_a_bound() {
    let integer = &json("solve - --nodes 1", TELFA)["integer"];
    assert_eq!(
        integer,
        &json!({"status": "unfinished", "objective": "34", "values": {"x1": "3", "x2": "2"}, "bound": "41"})
    );
    expect![[r#"
        The integer search is unfinished
        ================================

        No integer point has been found so far. The bound is z = 250: no integer point is better than that. Branch and bound solved 1,000 nodes.

        Note: The search reached its limit. To search longer, give --nodes a larger number.

    "#]].assert_eq(&integer_text("solve - --nodes 1000", STRIP));
    expect![[r#"
        error: invalid value '0' for '--nodes <N>': 0 is not in 1..18446744073709551615

        For more information, try '--help'.

        {
          "error": {
            "column": null,
            "hint": "See pivotlab --help.",
            "line": null,
            "message": "invalid value '0' for '--nodes <N>': 0 is not in 1..18446744073709551615"
          }
        }
    "#]]
    .assert_eq(&refusal("solve - --nodes 0", TAHA));
}

#[test]
fn cuts_that_cannot_finish_point_to_branch_and_bound() {
    let short = "max 7x + 10y; -x + 3y <= 6; 7x + y <= 35; x, y >= 0; x, y integer";
    assert_eq!(json("solve - --integer cuts --nodes 1", short)["integer"]["status"], "unfinished");
    expect![[r#"
        The integer search is unfinished
        ================================

        No integer point has been found so far. The bound is z = 62: no integer point is better than that. Gomory’s method made 1 cut.

        Note: The cuts stopped before an integer point. Use --integer branch-and-bound.

    "#]].assert_eq(&integer_text("solve - --integer cuts --nodes 1", short));
    expect![[r#"
        The integer model is unbounded
        ==============================

        The relaxation is unbounded, and the point below is integer. So there are integer points where z improves without limit. Branch and bound solved 3 nodes.

        Variable  Value
        ---------------
        x             2
        y             1

        Note: Cuts need an optimal tableau, and this relaxation is unbounded or too large. Branch and bound was used instead.

    "#]]
        .assert_eq(&integer_text("solve - --integer cuts", "max x + y; 3x - 5y = 1; x, y >= 0; x, y integer"));
}

#[test]
fn an_equation_with_no_whole_solution_is_named() {
    expect![[r#"
        The integer model is infeasible
        ===============================

        No integer point meets every constraint. With whole numbers, the left side of (1) is a multiple of 2. Its right side, 1, is not.

    "#]].assert_eq(&integer_text("solve -", "max x; 2x - 2y = 1; x, y >= 0; x, y integer"));
}

#[test]
fn other_commands_say_that_they_work_on_the_relaxation() {
    let moving = TAHA.replace("<= 5", "<= 5 + t") + "\nparameter t >= 0";
    let said = [
        String::from_utf8(run("dual -", TAHA).stderr).unwrap(),
        printed("parametric -", &moving),
        json("parametric -", &moving)["notes"].to_string(),
        printed("check - --point x1=3,x2=2", TAHA),
        json("check - --point x1=3,x2=2", TAHA)["notes"].to_string(),
    ];
    for text in said {
        assert!(text.contains("the LP relaxation, in which the integer variables may be fractions."), "{text}");
    }
}
