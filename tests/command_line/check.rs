//! `pivotlab check`.

use expect_test::expect;

use crate::{WORKSHOP, json, outline, printed, refusal, run, write_file};

/// The text, and then the JSON. Notes on how an answer was read go to standard error.
fn checked(flag: &str, file: &str, answer: &str) -> String {
    write_file(file, answer);
    let arguments = format!("check - {flag} {file}");
    printed(&arguments, WORKSHOP) + &outline(&json(&arguments, WORKSHOP))
}

#[test]
fn a_model_is_right_in_any_form_and_a_wrong_one_gets_a_point() {
    let check = |answer| checked("--model", "check-model.txt", answer);
    expect![[r#"
        Right. The model allows exactly the reference’s points, and puts them in the same order.
        {"mistakes":[],"right":true}
    "#]]
    .assert_eq(&check("min -4b - 6a; b + 2a <= 5; 4b + 2a <= 8; a, b >= 0"));
    expect![[r#"
        Not right.
        - One plan has x1 = 1 and x2 = 2. A second plan has x1 = 0 and x2 = 0. In the reference, the first is better. Your objective gives them the values 8 and 0, so with min it prefers the second. Should it be max or min?
        - Your model allows x1 = 0 and x2 = 4. The reference does not, because of constraint (2). Your constraint (2) has the right numbers, but it is reversed.
        {
          "mistakes": [
            {
              "kind": "sense",
              "message": "One plan has x1 = 1 and x2 = 2. A second plan has x1 = 0 and x2 = 0. In the reference, the first is better. Your objective gives them the values 8 and 0, so with min it prefers the second. Should it be max or min?"
            },
            {
              "kind": "reversed",
              "message": "Your model allows x1 = 0 and x2 = 4. The reference does not, because of constraint (2). Your constraint (2) has the right numbers, but it is reversed.",
              "point": {"x1":"0","x2":"4"}
            }
          ],
          "right": false
        }
    "#]].assert_eq(&check("min 2x1 + 3x2; 2x1 + x2 <= 4; x1 + 2x2 >= 5; x1, x2 >= 0"));
    expect![[r#"
        Not right.
        - A variable is missing. Your model has only x1, which is not enough to describe a plan.
        {
          "mistakes": [
            {
              "kind": "variables",
              "message": "A variable is missing. Your model has only x1, which is not enough to describe a plan."
            }
          ],
          "right": false
        }
    "#]]
    .assert_eq(&check("max 2x1; x1 <= 2; x1 >= 0"));
}

#[test]
fn a_dual_is_right_in_either_sign_convention() {
    let check = |answer| checked("--dual", "check-dual.txt", answer);
    expect![[r#"
        Right. Every variable and every row agrees with the primal. Your form comes from multiplying (1) by −1 first.
        {"mistakes":[],"right":true}
    "#]]
    .assert_eq(&check("min -4u + 5v; -2u + v >= 2; -u + 2v >= 3; u <= 0; v >= 0"));
    expect![[r#"
        Not right.
        - Your row 2u + v ≤ 2 has the right numbers, but the wrong relation. It belongs to x1, and the primal is a max model with x1 ≥ 0. Which relation does that give?
        {
          "mistakes": [
            {
              "kind": "relation",
              "message": "Your row 2u + v ≤ 2 has the right numbers, but the wrong relation. It belongs to x1, and the primal is a max model with x1 ≥ 0. Which relation does that give?",
              "point": {"u":"0","v":"3/2"}
            }
          ],
          "right": false
        }
    "#]].assert_eq(&check("min 4u + 5v; 2u + v <= 2; u + 2v >= 3; u, v >= 0"));
}

#[test]
fn a_point_gets_prices_or_a_better_point() {
    let test = |point: &str| {
        let arguments = format!("check - --point {point}");
        printed(&arguments, WORKSHOP) + &outline(&json(&arguments, WORKSHOP))
    };
    expect![[r#"
        The point is feasible. The left sides are 4 and 5, so every constraint holds, and so do the sign restrictions.
        It is a corner: it is the only point where constraint (1) and constraint (2) hold as equations.
        It is optimal, with z = 8. The dual prices (y1, y2) = (1/3, 4/3) prove it.
        {"corner":true,"duals":["1/3","4/3"],"feasible":true,"optimal":true}
        The point is feasible. The left sides are 1/2 and 1, so every constraint holds, and so do the sign restrictions.
        It is not a corner: it stays feasible after a small step in the direction (0, 1), or in the opposite direction.
        It is not optimal: it has z = 3/2, but (x1, x2) = (1, 2) has z = 8.
        {"better":{"x1":"1","x2":"2"},"corner":false,"feasible":true,"optimal":false}
        The point is not feasible. It has x1 = −1, which breaks x1 ≥ 0.
        {"corner":false,"feasible":false,"optimal":false}
    "#]]
    .assert_eq(&["X2=2,x_1=1", "(0,1/2)", "-1,0"].map(test).concat());
}

#[test]
fn what_cannot_be_checked_is_refused() {
    write_file("check-faulty.txt", "max x1 * x2");
    let rows: String = (1..=41).map(|k| format!("x1 + {k} x2 <= 50\n")).collect();
    write_file("check-long.txt", &format!("max x1\n{rows}x1, x2 >= 0"));
    let flags = [
        "--point x1=1",
        "--point x1=1,x3=2",
        "--point 1,two",
        "--model -",
        "--dual check-faulty.txt",
        "--model check-long.txt",
    ];
    expect![[r#"
        error: The point has no value for x2.
         |
         = help: Write it as --point "x1=2, x2=1/2".

        {
          "error": {
            "column": null,
            "hint": "Write it as --point \"x1=2, x2=1/2\".",
            "line": null,
            "message": "The point has no value for x2."
          }
        }
        error: The model has no variable called “x3”.
         |
         = help: Write it as --point "x1=2, x2=1/2".

        {
          "error": {
            "column": null,
            "hint": "Write it as --point \"x1=2, x2=1/2\".",
            "line": null,
            "message": "The model has no variable called “x3”."
          }
        }
        error: The value of x2 is not a number.
         |
         = help: Write it as --point "x1=2, x2=1/2".

        {
          "error": {
            "column": null,
            "hint": "Write it as --point \"x1=2, x2=1/2\".",
            "line": null,
            "message": "The value of x2 is not a number."
          }
        }
        error: Both files are standard input.
         |
         = help: Give one of them as a path.

        {
          "error": {
            "column": null,
            "hint": "Give one of them as a path.",
            "line": null,
            "message": "Both files are standard input."
          }
        }
        error: “x1 * x2” multiplies two variables, so it is not linear.
         --> check-faulty.txt:1:5
          |
        1 | max x1 * x2
          |     ^^^^^^^
          |
          = help: Each term must be a number times one variable. Is a + or − missing?

        {
          "error": {
            "column": 5,
            "hint": "Each term must be a number times one variable. Is a + or − missing?",
            "line": 1,
            "message": "“x1 * x2” multiplies two variables, so it is not linear."
          }
        }
        error: This is too large to check. The limit is 40 constraints and 30 variables. It is lower with long numbers, many helper variables or many mistakes.

        {
          "error": {
            "column": null,
            "hint": null,
            "line": null,
            "message": "This is too large to check. The limit is 40 constraints and 30 variables. It is lower with long numbers, many helper variables or many mistakes."
          }
        }
    "#]].assert_eq(&flags.map(|flags| refusal(&format!("check - {flags}"), WORKSHOP)).concat());
    assert_eq!(run("check -", WORKSHOP).status.code(), Some(2));
}

#[test]
fn integer_models_are_compared_on_their_integer_points() {
    let reference = "max 2x + w; x + w <= 9; x <= 9y; x >= 4y; x, w >= 0; y binary";
    let check = |rows: &str| {
        write_file("check-integer.txt", &format!("max 2x + w; x + w <= 9; x, w >= 0; {rows}"));
        outline(&json("check - --model check-integer.txt", reference))
    };
    let answers = [
        "x <= 100(1 - y); x >= 4 - 4y; y binary",
        "x <= 6y; x >= 4y; y binary",
        "x <= 9y; x >= 4y; 0 <= y <= 1",
        "x <= 9y; x >= 4y; y binary; w integer",
    ];
    expect![[r#"
        {"mistakes":[],"right":true}
        {
          "mistakes": [
            {
              "kind": "small-m",
              "message": "The reference allows a plan with x = 7 and w = 0. Your model does not, because of constraint (2). The number that switches constraint (2) off, the big M, is too small. Make it so large that it rules out no plan.",
              "point": {"w":"0","x":"7","y":"1"}
            }
          ],
          "right": false
        }
        {
          "mistakes": [
            {
              "kind": "switch",
              "message": "Your model allows a plan with x = 1 and w = 0. The reference does not, because of constraint (2) and constraint (3). Your helper y can be a fraction. If it stands for yes or no, add the line “y binary”.",
              "point": {"w":"0","x":"1","y":"1/9"}
            }
          ],
          "right": false
        }
        {
          "mistakes": [
            {
              "kind": "continuous",
              "message": "The reference allows a plan with x = 0 and w = 1/2. Your model does not. The variable w may be a fraction, so do not call it integer or binary.",
              "point": {"w":"1/2","x":"0","y":"0"}
            }
          ],
          "right": false
        }
    "#]].assert_eq(&answers.map(check).concat());
}
