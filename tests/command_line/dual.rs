//! `pivotlab dual`.

use expect_test::expect;
use serde_json::Value;

use crate::{WORKSHOP, json, printed, run};

#[test]
fn the_notes_on_the_reading_go_to_standard_error() {
    let output = run("dual -", &format!("{WORKSHOP}\nint x1"));
    assert_eq!(String::from_utf8(output.stdout).unwrap(), printed("dual -", WORKSHOP));
    expect![[r#"
        note: This is the dual of the LP relaxation, in which the integer variables may be fractions.
    "#]]
    .assert_eq(&String::from_utf8(output.stderr).unwrap());
}

#[test]
fn the_dual_is_a_model_whose_optimum_is_the_dual_prices() {
    let mixed = "min z = 2x1 - x2 + x3\nx1 + x3 >= 4\nx1 - x2 = 3\nx3 - x1 <= 2\nx1 >= 0\nx2 <= 0\nx3 free";
    expect![[r#"
        min w = 4y1 + 5y2
        subject to
          x1: 2y1 + y2 >= 2
          x2: y1 + 2y2 >= 3
          y1, y2 >= 0
    "#]]
    .assert_eq(&printed("dual -", WORKSHOP));
    expect![[r#"
        max w = 4y1 + 3y2 + 2y3
        subject to
          x1: y1 + y2 - y3 <= 2
          x2: -y2 >= -1
          x3: y1 + y3 = 1
          y1 >= 0
          y3 <= 0
          y2 free
    "#]]
    .assert_eq(&printed("dual -", mixed));
    let each = |list: &Value, member: &str| -> Vec<Value> {
        list.as_array().unwrap().iter().map(|item| item[member].clone()).collect()
    };
    for (model, optimum) in [(WORKSHOP, "8"), (mixed, "7")] {
        let (primal, dual) = (json("solve -", model), json("solve -", &printed("dual -", model)));
        assert_eq!([&primal["objective"], &dual["objective"]], [optimum; 2]);
        assert_eq!(each(&dual["variables"], "value"), each(&primal["constraints"], "dual"));
    }
}
