//! `pivotlab mark`.

use serde_json::{Value, json};

use crate::{output, printed, run, write_file};

const SET: &str = include_str!("../frozen/v1-set.txt");
const HAND_IN: &str = include_str!("../frozen/v1.hand-in.json");

#[test]
fn good_files_are_marked_and_the_others_named() {
    write_file("week-3.txt", SET);
    write_file("whole.json", HAND_IN);
    write_file("cut.json", &HAND_IN[..90]);
    let marked = run("mark week-3.txt cut.json whole.json missing.json --json", "");
    let (students, warnings): (Value, _) =
        (serde_json::from_slice(&marked.stdout).unwrap(), String::from_utf8(marked.stderr).unwrap());
    assert!(marked.status.success() && students.as_array().unwrap().len() == 1);
    assert_eq!(students[0]["name"], "Student 1");
    assert_eq!(
        students[0]["problems"][0],
        json!({"title": "Paint", "finished": true, "wrong": 1, "hints": 0, "given": 0})
    );
    assert!(
        warnings.contains("cut.json was not marked. It is damaged") && warnings.contains("missing.json was not marked")
    );

    assert!(printed("mark week-3.txt whole.json", "").contains("Finished (1 wrong)"));
    assert!(printed("mark week-3.txt whole.json --csv", "").contains("\"Student 1\",5,"));
}

#[test]
fn without_a_set_or_a_usable_hand_in_it_fails() {
    write_file("week-4.txt", SET);
    write_file("week-4.json", HAND_IN);
    assert!(output(2, "mark week-4.json week-4.txt --json", "").contains("Give the set’s file first"));
    assert!(output(2, "mark week-4.txt week-4.txt --json", "").contains("It is not a Pivotlab hand-in."));
}
