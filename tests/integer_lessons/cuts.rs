use expect_test::{expect, expect_file};
use pivotlab::export::text;
use pivotlab::notation::Numerals;

use crate::{TAHA_CUTS, TELFA, dialogue, lesson};

#[test]
fn two_cuts_solve_the_textbook_example() {
    let steps = "The point is integer / Cut from x2 / Leave s3 / Enter s1 / Cut from x2 / Hint / Hint / Hint / \
                 Cut from x1 / Leave s4 / Enter s2 / Cut from x1 / The point is integer";
    expect![[r#"
        > The point is integer (wrong)
          The point is not integer yet. x1 must be whole, but it is 9/2.
        > Cut from x2 (right)
          Right. x2 = 7/2 ties for the largest fractional part, 1/2. The cut x2 ≤ 3 is the new last row.
          Which variable leaves?
        > Leave s3 (right)
          Right. s3 leaves. Its value is −1/2. It is the most negative basic variable.
          Which variable enters?
        > Enter s1 (right)
          Right. The tableau is feasible again, with z = 62, at x1 = 32/7, x2 = 3.
          Which row gives a cut?
        > Cut from x2 (wrong)
          x2 = 3 is already whole. Its fractional part is 0, so its cut would not remove this point.
        > Hint
          Hint 1 of 3. A cut comes from a variable that must be whole and is not. The usual choice has the largest fractional part.
        > Hint
          Hint 2 of 3. Look at the right sides. The point is x1 = 32/7, x2 = 3.
        > Hint
          Hint 3 of 3. Cut from the x1 row. x1 = 32/7 ties for the largest fractional part, 4/7.
        > Cut from x1 (right)
          Right. x1 = 32/7 ties for the largest fractional part, 4/7. The cut x1 + x2 ≤ 7 is the new last row.
          Which variable leaves?
        > Leave s4 (right)
          Right. s4 leaves. Its value is −4/7. It is the most negative basic variable.
          Which variable enters?
        > Enter s2 (right)
          Right. The tableau is feasible again, with z = 58, at x1 = 4, x2 = 3.
          Which row gives a cut?
        > Cut from x1 (wrong)
          No cut is needed. Every integer variable is whole: x1 = 4, x2 = 3.
        > The point is integer (right)
          Right. Every integer variable is whole.
          Optimal: z = 58
          The best integer point has x1 = 4, x2 = 3. No cut removed such a point, so none is better.
    "#]].assert_eq(&dialogue(lesson(TAHA_CUTS, "&integer=cuts"), steps));
}

#[test]
fn any_fractional_row_is_a_legal_source() {
    let steps = "Cut from x2 / Undo / Cut from x1";
    expect![[r#"
        > Cut from x2 (legal)
          That works. x2 = 8/5 gives a cut, though the usual rule would take x1 = 9/5. The cut 3x1 + 2x2 ≤ 8 is the new last row.
          Which variable leaves?
        > Undo
          With fractions allowed, the optimum is z = 12, at x1 = 9/5, x2 = 8/5.
          Which row gives a cut?
        > Cut from x1 (right)
          Right. x1 = 9/5 has the largest fractional part, 4/5. The cut x1 + x2 ≤ 3 is the new last row.
          Which variable leaves?
    "#]].assert_eq(&dialogue(
        lesson("max 4x1 + 3x2; 3x1 + x2 <= 7; x1 + 2x2 <= 5; x1, x2 integer", "&integer=cuts"),
        steps,
    ));
}

#[test]
fn by_hand_the_slips_in_a_cut_are_named() {
    let steps = "Cut from x1 / = -1/4, 1/4, 3/4 / = 1/4, 1/4, 3/4 / = 3/4, 1/4, 15/4 / = 3/4, 1/4, 3 / = 3/4, \
                 3/4, 3/4 / = -3/4, -1/4, -3/4 / = 3/4, 2, 3/4 / Hint / Hint / Hint / = 3, 1, 3";
    expect![[r#"
        > Cut from x1 (right)
          Right. x1 = 15/4 has the largest fractional part, 3/4.
          What is the cut?
        > = -1/4, 1/4, 3/4 (wrong)
          A fractional part is never negative. The whole number just below −5/4 is −2. How far above −2 is it?
        > = 1/4, 1/4, 3/4 (wrong)
          Do not just drop the minus sign. A negative number is rounded down too, so −5/4 goes to −2. How far above −2 is it?
        > = 3/4, 1/4, 15/4 (wrong)
          That is the whole entry. The cut takes only the part of 15/4 that lies above 3.
        > = 3/4, 1/4, 3 (wrong)
          That is the whole part of 15/4. The cut takes what is left above 3.
        > = 3/4, 3/4, 3/4 (wrong)
          That is the way up from 1/4 to 1. The fractional part is the way down, to 0.
        > = -3/4, -1/4, -3/4 (wrong)
          Every sign is the wrong way round. Those numbers belong in the new row of the tableau. With ≥, none is negative.
        > = 3/4, 2, 3/4 (wrong)
          2 is not the fractional part of 1/4. Work out 1/4 − 0.
        > Hint
          Hint 1 of 3. Round each number down, negative ones too. What is left is its fractional part, from 0 up to 1.
        > Hint
          Hint 2 of 3. For example, −5/4 = −2 + 3/4, so its fractional part is 3/4.
        > Hint
          Hint 3 of 3. The cut is 3/4 s1 + 1/4 s2 ≥ 3/4.
        > = 3, 1, 3 (right)
          Right. The cut is 3x1 + 2x2 ≤ 15 in your variables. It is the new last row.
          Which variable leaves?
    "#]].assert_eq(&dialogue(lesson(TELFA, "&integer=cuts&level=hand"), steps));
}

#[test]
fn a_mixed_model_takes_the_mixed_cut() {
    let steps = "Cut from x2 / Cut from x1 / = 21/22, 3/22, 1/2 / = 1/22, 1/22, 1/2 / = 1/22, 3/22, 1/2 / Next \
                 step / Next step / The point is integer";
    expect![[r#"
        > Cut from x2 (wrong)
          x2 need not be whole. In this mixed model x2 = 7/2 is allowed, so its row gives no cut.
        > Cut from x1 (right)
          Right. x1 = 9/2 is the one fraction that must be whole.
          What is the cut?
        > = 21/22, 3/22, 1/2 (wrong)
          s1 need not be whole, so its fractional part is not used. Its entry −1/22 is negative, so multiply it by f/(f − 1), where f = 1/2.
        > = 1/22, 1/22, 1/2 (wrong)
          Look again at s2. Its entry 3/22 is not negative, so it stays as it is.
        > = 1/22, 3/22, 1/2 (right)
          Right. The cut is 10x1 + 3x2 ≤ 50 in your variables. It is the new last row.
          Which variable leaves?
        > Next step
          s3 leaves. Its value is −1/2. It is the most negative basic variable.
          Which variable enters?
        > Next step
          The tableau is feasible again, with z = 184/3, at x1 = 4, x2 = 10/3.
          Which row gives a cut?
        > The point is integer (right)
          Right. Every integer variable is whole.
          Optimal: z = 184/3 ≈ 61.33
          The best point with x1 whole has x1 = 4, x2 = 10/3. No cut removed such a point, so none is better.
    "#]].assert_eq(&dialogue(
        lesson("max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35; x1 integer", "&integer=cuts&level=hand"),
        steps,
    ));
}

#[test]
fn rows_are_made_whole_first_and_cuts_can_prove_infeasibility() {
    let steps = "Continue / Next step / Next step / Next step / Next step / Next step / Infeasible";
    expect![[r#"
        > Continue
          With fractions allowed, the optimum is z = 9/2, at x = 5/2, y = 2.
          Which row gives a cut?
        > Next step
          x = 5/2 has the largest fractional part, 1/2. The cut 2x + 2y ≤ 7 is the new last row.
          Which variable leaves?
        > Next step
          s3 leaves. Its value is −1/2. It is the most negative basic variable.
          Which variable enters?
        > Next step
          The tableau is feasible again, with z = 7/2, at x = 2, y = 3/2.
          Which row gives a cut?
        > Next step
          y = 3/2 has the largest fractional part, 1/2. The cut 0 ≤ −1 is the new last row.
          Which variable leaves?
        > Next step
          s4 leaves. Its value is −1/2. It is the most negative basic variable.
          Which variable enters?
        > Infeasible (right)
          Right. No variable has a negative entry in the s4 row. So s4 = −1/2 cannot rise to 0.
          Infeasible: there is no integer point.
          No cut removed an integer point, and now no point is left.
    "#]]
    .assert_eq(&dialogue(lesson("max x + y; 1/2 x - 1/2 y = 1/4; x + y <= 9/2; x, y integer", "&integer=cuts"), steps));
}

#[test]
fn the_export_has_each_cut_in_its_three_forms() {
    let document = lesson(TAHA_CUTS, "&integer=cuts").solved_while(&|| true).document();
    expect_file!["expected/cuts.txt"].assert_eq(&text::blocks(&document, Numerals::Fractions));
}
