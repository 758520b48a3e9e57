//! What `pivotlab solve --json` prints for each outcome and each kind of step.

use expect_test::expect;

use crate::{ARTIFICIAL, ONE_PIVOT, WORKSHOP, json, outline};

#[test]
fn json_of_an_optimum() {
    expect![[r#"
        {
          "constraints": [
            {"dual":"1/3","name":"wood","rhs_range":["5/2","10"],"slack":"0"},
            {"dual":"4/3","name":"time","rhs_range":["2","8"],"slack":"0"}
          ],
          "method": "primal",
          "notes": [],
          "objective": "8",
          "status": "optimal",
          "unique": true,
          "variables": [
            {"cost_range":["3/2","6"],"name":"x1","reduced_cost":"0","value":"1"},
            {"cost_range":["1","4"],"name":"x2","reduced_cost":"0","value":"2"}
          ]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", WORKSHOP)));
}

#[test]
fn json_of_an_optimum_among_many_with_a_constant_and_a_note() {
    expect![[r#"
        {
          "constraints": [
            {"dual":"1","name":"c1","rhs_range":["0","9"],"slack":"0"},
            {"dual":"0","name":"c2","rhs_range":["4",null],"slack":"5"}
          ],
          "method": "primal",
          "notes": ["No sign restriction is given for x, y, w: taken as ≥ 0."],
          "objective": "14",
          "status": "optimal",
          "unique": false,
          "variables": [
            {"cost_range":["1",null],"name":"x","reduced_cost":"0","value":"4"},
            {"cost_range":[null,"1"],"name":"y","reduced_cost":"0","value":"0"},
            {"cost_range":[null,"1"],"name":"w","reduced_cost":"-2","value":"0"}
          ]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", "max x + y - w + 10\nx + y + w <= 4\nx <= 9")));
}

#[test]
fn json_of_an_unbounded_model_has_a_ray() {
    expect![[r#"
        {
          "method": "primal",
          "notes": [],
          "ray": {"x":"2","y":"1"},
          "status": "unbounded",
          "variables": [{"name":"x","value":"1"},{"name":"y","value":"0"}]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", "max x + y\nx - 2y <= 1\nx, y >= 0")));
}

#[test]
fn json_of_an_infeasible_model_has_multipliers() {
    expect![[r#"
        {
          "farkas": ["2","-1"],
          "method": "two-phase",
          "notes": [],
          "status": "infeasible",
          "variables": [{"name":"x"},{"name":"y"}]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", "max x + y\nx + y <= 1\n2x + y >= 4\nx, y >= 0")));
}

#[test]
fn json_steps_are_the_same_in_every_layout() {
    let report = json("solve - --steps", WORKSHOP);
    expect![[r#"
        [
          {
            "basis": ["s1","s2"],
            "columns": ["x1","x2","s1","s2"],
            "entering": "x2",
            "leaving": "s2",
            "phase": null,
            "point": {"x1":"0","x2":"0"},
            "rhs": ["4","5"],
            "rows": [["2","1","1","0"],["1","2","0","1"]],
            "value": "0",
            "z": ["-2","-3","0","0"]
          },
          {
            "basis": ["s1","x2"],
            "columns": ["x1","x2","s1","s2"],
            "entering": "x1",
            "leaving": "s1",
            "phase": null,
            "point": {"x1":"0","x2":"5/2"},
            "rhs": ["3/2","5/2"],
            "rows": [["3/2","0","1","-1/2"],["1/2","1","0","1/2"]],
            "value": "15/2",
            "z": ["-1/2","0","0","3/2"]
          },
          {
            "basis": ["x1","x2"],
            "columns": ["x1","x2","s1","s2"],
            "entering": null,
            "leaving": null,
            "phase": null,
            "point": {"x1":"1","x2":"2"},
            "rhs": ["1","2"],
            "rows": [["1","0","2/3","-1/3"],["0","1","-1/3","2/3"]],
            "value": "8",
            "z": ["0","0","1/3","4/3"]
          }
        ]
    "#]]
    .assert_eq(&outline(&report["steps"]));
    for layout in ["standard", "taha", "cj", "bottom", "costs", "dictionary"] {
        assert_eq!(json(&format!("solve - --steps --layout {layout}"), WORKSHOP), report, "{layout}");
    }
}

#[test]
fn json_steps_of_two_phases_name_their_phase() {
    expect![[r#"
        [
          {
            "basis": ["a1"],
            "columns": ["x","y","e1","a1"],
            "entering": "x",
            "leaving": "a1",
            "phase": 1,
            "point": {"x":"0","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "4",
            "z": ["1","1","-1","0"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","e1","a1"],
            "entering": null,
            "leaving": null,
            "phase": 1,
            "point": {"x":"4","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "0",
            "z": ["0","0","0","-1"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","e1"],
            "entering": null,
            "leaving": null,
            "phase": 2,
            "point": {"x":"4","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1"]],
            "value": "8",
            "z": ["0","-1","-2"]
          }
        ]
    "#]]
    .assert_eq(&outline(&json("solve - --steps", ARTIFICIAL)["steps"]));
}

#[test]
fn json_steps_of_big_m_hold_the_coefficients_of_m() {
    expect![[r#"
        [
          {
            "basis": ["a1"],
            "columns": ["x","y","e1","a1"],
            "entering": "x",
            "leaving": "a1",
            "phase": null,
            "point": {"x":"0","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "0",
            "value_m": "4",
            "z": ["-2","-3","0","0"],
            "z_m": ["1","1","-1","0"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","e1","a1"],
            "entering": null,
            "leaving": null,
            "phase": null,
            "point": {"x":"4","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "8",
            "value_m": "0",
            "z": ["0","-1","-2","2"],
            "z_m": ["0","0","0","-1"]
          }
        ]
    "#]]
    .assert_eq(&outline(&json("solve - --steps --method big-m", ARTIFICIAL)["steps"]));
}

#[test]
fn json_steps_of_the_revised_method_hold_the_inverse() {
    expect![[r#"
        [
          {
            "basis": ["s1"],
            "columns": ["x","y","s1"],
            "entering": "x",
            "inverse": [["1"]],
            "leaving": "s1",
            "phase": null,
            "point": {"x":"0","y":"0"},
            "rhs": ["5"],
            "rows": [["2","1","1"]],
            "value": "0",
            "z": ["-3","-1","0"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","s1"],
            "entering": null,
            "inverse": [["1/2"]],
            "leaving": null,
            "phase": null,
            "point": {"x":"5/2","y":"0"},
            "rhs": ["5/2"],
            "rows": [["1","1/2","1/2"]],
            "value": "15/2",
            "z": ["0","1/2","3/2"]
          }
        ]
    "#]]
    .assert_eq(&outline(&json("solve - --steps --method revised", ONE_PIVOT)["steps"]));
}
