//! The lesson that leads from a story to a model.

use expect_test::expect_file;

use crate::dialogue::{open_story, transcript};
use crate::stories::file;

/// As a lecturer would write it: no tags, and no list of decisions.
const LECTURERS_STORY: &str =
    "# Story: A table earns $30 and a chair earns $20. A table takes 4 boards and a chair 2, out of 40.
# At most 14 pieces fit in the van.
max 30t + 20c
4t + 2c <= 40
van: t + c <= 14";

#[test]
fn the_coach_shows_a_plan_and_marks_the_sentence() {
    let stools = [
        "Hints",
        "a|b|c|d",
        "|||",
        "Next",
        "Hints",
        "",
        "min 20 stools + 45 benches",
        "max 45 stools + 20 benches",
        "max 20 stools",
        "max 20s + 45b",
        "max 20 stools + 45 benches",
        "max 20 stools + 45 benches",
        "Hints",
        "max 20 stools + 45 benches\n2 stools + 3 benches <=",
        "max 20 stools + 45 benches\n2 stools + 3 benches <= 36\nstools + 4 benches <= 28\nstools <= benches",
        "max 20 stools + 45 benches\n2 stools + 3 benches <= 36\nstools + 4 benches <= 28\nstools >= benches\nstools free",
    ];
    let minimax = [
        "Next",
        "Hints",
        "max w; wheat + rice <= 60; rice <= 35",
        "max w; wheat + rice <= 60; rice <= 35; w >= 500 wheat + 100 rice; w >= 200 wheat + 700 rice",
        "max w; wheat + rice <= 60; rice <= 35; w <= 500 wheat + 100 rice; w <= 200 wheat + 700 rice",
    ];
    let own = [
        "Hints",
        "max 30x; 4x <= 40",
        "max 20x + 30y; 2x + 4y <= 40",
        "max 20x + 30y; 2x + 4y <= 44; x + y <= 14",
        "max 20x + 30y; 2x + 4y <= 40; x + y <= 14; x, y >= 0",
    ];
    let said = [
        transcript(open_story(&file("stools-and-benches")), &stools),
        transcript(open_story(&file("dry-or-wet-year")), &minimax),
        transcript(open_story(LECTURERS_STORY), &own),
        transcript(open_story("max x; x <= 1"), &[]),
    ];
    expect_file!["expected/formulate.txt"].assert_eq(&said.concat());
}
