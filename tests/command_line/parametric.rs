//! `pivotlab parametric`.

use expect_test::expect;

use crate::{MOVING_SIDE, WORKSHOP, json, outline, printed, refusal};

#[test]
fn parametric_lists_the_intervals() {
    expect![[r#"
        t          x      y      z
        -----------------------------------
        0 ≤ t ≤ 1  3      1 − t  11 − 2t
        1 ≤ t ≤ 4  4 − t  0      12 − 3t
        t > 4      —      —      infeasible

        The critical values are t = 1 and t = 4.
    "#]]
    .assert_eq(&printed("parametric -", MOVING_SIDE));
    expect![[r#"
        {
          "intervals": [
            {"from":"0","objective":["11","-2"],"status":"optimal","to":"1","values":{"x":["3"],"y":["1","-1"]}},
            {"from":"1","objective":["12","-3"],"status":"optimal","to":"4","values":{"x":["4","-1"],"y":["0"]}},
            {"from":"4","status":"infeasible","to":null}
          ],
          "parameter": "t"
        }
    "#]]
    .assert_eq(&outline(&json("parametric -", MOVING_SIDE)));
}

#[test]
fn an_interval_may_be_endless_unbounded_or_end_on_an_irrational() {
    expect![[r#"
        {
          "intervals": [
            {"from":null,"objective":["0"],"status":"optimal","to":"0","values":{"x":["0"],"y":["0"]}},
            {"from":"0","objective":["0","1"],"status":"optimal","to":"1","values":{"x":["1"],"y":["0"]}},
            {"from":"1","status":"unbounded","to":null}
          ],
          "parameter": "t"
        }
    "#]]
    .assert_eq(&outline(&json("parametric -", "max t x - y\nx - y <= 1\nx, y >= 0\nparameter t")));
    let surd = "max t^2 x + 2y\nx + y <= 4\nx, y >= 0\nparameter 0 <= t <= 5";
    expect![[r#"
        {
          "intervals": [
            {
              "from": "0",
              "objective": ["8"],
              "status": "optimal",
              "to": "1.4142135623730950488",
              "values": {"x":["0"],"y":["4"]}
            },
            {
              "from": "1.4142135623730950488",
              "objective": ["0","0","4"],
              "status": "optimal",
              "to": "5",
              "values": {"x":["4"],"y":["0"]}
            }
          ],
          "parameter": "t"
        }
    "#]]
    .assert_eq(&outline(&json("parametric -", surd)));
}

#[test]
fn parametric_needs_a_parameter() {
    expect![[r#"
        error: This model declares no parameter
         |
         = help: Write costs or right sides in t, as in (3 - 6t)x1, and add the line “parameter t >= 0”.

        {
          "error": {
            "column": null,
            "hint": "Write costs or right sides in t, as in (3 - 6t)x1, and add the line “parameter t >= 0”.",
            "line": null,
            "message": "This model declares no parameter"
          }
        }
    "#]]
    .assert_eq(&refusal("parametric -", WORKSHOP));
}

#[test]
fn the_notes_on_the_reading_come_with_the_answer() {
    let integer = format!("{MOVING_SIDE}\nint x");
    let note = json("parametric -", &integer)["notes"][0].as_str().unwrap().to_owned();
    expect!["These intervals are for the LP relaxation, in which the integer variables may be fractions."]
        .assert_eq(&note);
    assert!(printed("parametric -", &integer).starts_with(&format!("Note: {note}")));
    assert!(printed("solve -", &integer).contains("This solution is for t = 0."));
}
