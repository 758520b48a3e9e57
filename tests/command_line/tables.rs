//! Transportation, assignment and game tables.

use serde_json::json;

use crate::{json, output, printed};

const UNBALANCED: &str = "transportation min\n  A B supply\nP 4 1 12\nQ 2 M 20\ndemand 15 10";

#[test]
fn a_plan_is_by_the_users_lines_and_its_steps_have_the_dummy() {
    assert_eq!(
        json("solve - --steps --start least-cost", UNBALANCED),
        json!({
            "kind": "transportation", "status": "optimal", "objective": "40", "rows": ["P", "Q"], "columns": ["A", "B"],
            "plan": [["0", "10"], ["15", "0"]], "u": ["0", "0"], "v": ["2", "1"], "unique": true, "notes": [],
            "steps": [
                {"plan": [["0", "5", "7"], ["15", "5", "0"]], "basis": [[0, 1], [0, 2], [1, 0], [1, 1]]},
                {"plan": [["0", "10", "2"], ["15", "0", "5"]], "basis": [[0, 1], [0, 2], [1, 0], [1, 2]]},
            ],
        })
    );
}

#[test]
fn an_assignment_and_a_game_have_their_own_fields() {
    let assignment = json("solve -", "assignment max\n1 5\n4 M\n3 2");
    assert_eq!([&assignment["assignment"], &assignment["objective"]], [&json!([1, 0, null]), &json!("9")]);
    let game = json("solve -", "game\n3 -1\n-2 4");
    assert_eq!([&game["row_strategy"], &game["column_strategy"]], [&json!(["3/5", "2/5"]), &json!(["1/2", "1/2"])]);
    assert_eq!(json("solve -", "assignment min\n1 M\n2 M")["status"], "infeasible");
}

#[test]
fn convert_writes_the_lp() {
    let lp = printed("convert - --to text", UNBALANCED);
    assert_eq!(json("solve -", &lp)["objective"], "40");
    assert!(lp.contains("Q: x21 <= 20"), "{lp}");
}

#[test]
fn the_working_follows_the_flags_and_those_that_do_not_apply_are_refused() {
    assert!(printed("solve - --steps --pricing stepping-stone", UNBALANCED).contains("The price of P→B is"));
    assert!(printed("solve -", UNBALANCED).contains("Supply that is not shipped: 2 at P and 5 at Q."));
    assert!(output(2, "solve - --json --method dual", UNBALANCED).contains("solved by its own method"));
    assert!(output(2, "solve - --json --start vogel", "game\n1 2").contains("--start is for transportation tables."));
}
