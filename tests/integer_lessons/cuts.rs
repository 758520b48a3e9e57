use expect_test::{expect, expect_file};
use pivotlab::export::text;
use pivotlab::notation::Numerals;

use crate::{TAHA_CUTS, TELFA, dialogue, lesson};

#[test]
fn two_cuts_solve_the_textbook_example() {
    let steps = "The point is integer / Cut from x2 / Leave s3 / Enter s1 / Cut from x2 / Hint / Hint / Hint / \
                 Cut from x1 / Leave s4 / Enter s2 / Cut from x1 / The point is integer";
    expect![[""]].assert_eq(&dialogue(lesson(TAHA_CUTS, "&integer=cuts"), steps));
}

#[test]
fn any_fractional_row_is_a_legal_source() {
    let steps = "Cut from x2 / Undo / Cut from x1";
    expect![[""]].assert_eq(&dialogue(
        lesson("max 4x1 + 3x2; 3x1 + x2 <= 7; x1 + 2x2 <= 5; x1, x2 integer", "&integer=cuts"),
        steps,
    ));
}

#[test]
fn by_hand_the_slips_in_a_cut_are_named() {
    let steps = "Cut from x1 / = -1/4, 1/4, 3/4 / = 1/4, 1/4, 3/4 / = 3/4, 1/4, 15/4 / = 3/4, 1/4, 3 / = 3/4, \
                 3/4, 3/4 / = -3/4, -1/4, -3/4 / = 3/4, 2, 3/4 / Hint / Hint / Hint / = 3, 1, 3";
    expect![[""]].assert_eq(&dialogue(lesson(TELFA, "&integer=cuts&level=hand"), steps));
}

#[test]
fn a_mixed_model_takes_the_mixed_cut() {
    let steps = "Cut from x2 / Cut from x1 / = 21/22, 3/22, 1/2 / = 1/22, 1/22, 1/2 / = 1/22, 3/22, 1/2 / Next \
                 step / Next step / The point is integer";
    expect![[""]].assert_eq(&dialogue(
        lesson("max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35; x1 integer", "&integer=cuts&level=hand"),
        steps,
    ));
}

#[test]
fn rows_are_made_whole_first_and_cuts_can_prove_infeasibility() {
    let steps = "Continue / Next step / Next step / Next step";
    expect![[""]].assert_eq(&dialogue(
        lesson("max x + y; 1/2 x - 1/2 y = 1/4; x + y <= 9/2; x, y integer", "&integer=cuts"),
        steps,
    ));
}

#[test]
fn the_export_has_each_cut_in_its_three_forms() {
    let document = lesson(TAHA_CUTS, "&integer=cuts").solved_while(&|| true).document();
    expect_file!["expected/cuts.txt"].assert_eq(&text::blocks(&document, Numerals::Fractions));
}
