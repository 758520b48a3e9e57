//! From a final tableau back to its model.

use expect_test::expect;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::exam::{ExamKind, ExamProblem};
use pivotlab::lessons::{Action, Session};
use pivotlab::notation::{Layout, Style};
use pivotlab::simplex::{RowConversion, StandardForm};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::TABLEAU;
use crate::common::{BEVCO, linked, models, open_in_view, seeded};
use crate::dialogue::{dialogue, objection, solution};

fn play(text: &str, options: &str, steps: &[&str]) -> String {
    dialogue(open_in_view(&linked(text, &format!("ask=rebuild{options}"))).unwrap(), steps)
}

#[test]
fn each_wrong_step_is_refuted_in_the_students_numbers() {
    let steps = [
        "1/4|-1/8|-1/2|3/4",
        "1|0|0|1",
        "0.25|-0.5|-0.13|3/4",
        "Hint",
        "Hint",
        "Hint",
        "3/4|1/2|1/8|1/4",
        "6|4|1|2",
        "6|4|1|",
        "6|4|1|3",
        "6|4|1|2",
        "0|3/4",
        "24|6",
        "Hint",
        "Hint",
        "5|-4",
        "5|4",
    ];
    expect![[r#"
        Basic | x1  x2    s1    s2 | RHS
        ------+--------------------+----
            z |  0   0   3/4   1/2 |  21
        ------+--------------------+----
           x1 |  1   0   1/4  −1/2 |   3
           x2 |  0   1  −1/8   3/4 | 3/2
        The model maximises z. The first basis was s1 and s2, with cost 0.
        ? What is B⁻¹?
        > 1/4|-1/8|-1/2|3/4
          Not yet. You have swapped the rows and the columns. Your column 1 is (1/4, −1/2). But it must be the tableau’s column under s1.
        > 1|0|0|1
          Not yet. Your column 1 is (1, 0). But it must be the tableau’s column under s1.
        > 0.25|-0.5|-0.13|3/4
          Right. B⁻¹ stands under s1 and s2.
        ? What is B?
        > Hint
          Hint 1 of 3. B is the matrix for which B⁻¹B = I.
        > Hint
          Hint 2 of 3. Swap the two entries on the diagonal, change the signs of the other two, and divide by the determinant.
        > Hint
          Hint 3 of 3. The columns are (6, 1) and (4, 2).
        > 3/4|1/2|1/8|1/4
          Not yet. Row 1 of B⁻¹ times your x1 column is 1/4 × 3/4 + (−1/2) × 1/8 = 1/8. But I has 1 there.
        > 6|4|1|2
          Right. B⁻¹ times your matrix is I.
        ? What are the original columns?
        > 6|4|1|
          The marked box is empty. Type a number there, even if it is 0.
        > 6|4|1|3
          Not yet. Row 1 of B⁻¹ times your x2 column is 1/4 × 4 + (−1/2) × 3 = −1/2. But the tableau has 0 there.
        > 6|4|1|2
          Right. B⁻¹ times each column gives that column of the tableau.
        ? What are the original right sides?
        > 0|3/4
          Not yet. Row 1 of B⁻¹ times your b is (−1/2) × 3/4 = −3/8. But the tableau has 3 there. Multiply by B, not by B⁻¹.
        > 24|6
          Right. B⁻¹b gives the right sides of the tableau.
        ? What are the objective’s coefficients?
        > Hint
          Hint 1 of 3. The z row holds z_j − c_j. Here z_j is the prices y times the original column.
        > Hint
          Hint 2 of 3. The prices are z_j − c_j for s1 and s2, so y = (3/4, 1/2). Work out each z_j, and solve for c_j.
        > 5|-4
          Not yet. For x2, the prices give z_j = 3/4 × 4 + 1/2 × 2 = 4. With your c_j = −4, z_j − c_j is 8. But the tableau has 0.
        > 5|4
          Right. These costs give the objective row of the tableau.
        ? The model is rebuilt
          Put this model in standard form, and pivot to the same basis: you get the tableau again.
        max z = 5x1 + 4x2
        (1) 6x1 + 4x2 ≤ 24
        (2)  x1 + 2x2 ≤  6
               x1, x2 ≥  0
    "#]].assert_eq(&play("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6", "", &steps));
}

#[test]
fn a_pasted_tableau_gives_back_the_model_that_it_came_from() {
    let unnamed = TABLEAU.replace("s1", "x3").replace("s2", "x4");
    let played = [
        play(TABLEAU, "", &["1|-1/2|0|1/2", "1|1|0|2", "1|1|1|2", "4|6", "7/2|3"]),
        play(&unnamed, "", &["yes|||", "|yes|yes|yes", "||yes|yes", "Next", "Next", "Next", "Next", "Next"]),
    ];
    expect![[r#"
        Basic |  x1  x2  s1    s2 | RHS
        ------+-------------------+----
            z |  −2   0   0   3/2 |   9
        ------+-------------------+----
           s1 | 1/2   0   1  −1/2 |   1
           x2 | 1/2   1   0   1/2 |   3
        The model maximises z. The first basis was s1 and s2, with cost 0.
        ? What is B⁻¹?
        > 1|-1/2|0|1/2
          Right. B⁻¹ stands under s1 and s2.
        ? What is B?
        > 1|1|0|2
          Right. B⁻¹ times your matrix is I.
        ? What are the original columns?
        > 1|1|1|2
          Right. B⁻¹ times each column gives that column of the tableau.
        ? What are the original right sides?
        > 4|6
          Right. B⁻¹b gives the right sides of the tableau.
        ? What are the objective’s coefficients?
        > 7/2|3
          Right. These costs give the objective row of the tableau.
        ? The model is rebuilt
          Put this model in standard form, and pivot to the same basis: you get the tableau again.
        max z = 7/2 x1 + 3x2
        (1)  x1 + x2 ≤ 4
        (2) x1 + 2x2 ≤ 6
              x1, x2 ≥ 0

        Basic |  x1  x2  x3    x4 | RHS
        ------+-------------------+----
            z |  −2   0   0   3/2 |   9
        ------+-------------------+----
           x3 | 1/2   0   1  −1/2 |   1
           x2 | 1/2   1   0   1/2 |   3
        The model maximises z.
        ? Which variables are the slacks?
        > yes|||
          Not yet. Each constraint has one slack, so tick 2. You ticked 1.
        > |yes|yes|yes
          Not yet. Each constraint has one slack, so tick 2. You ticked 3.
        > ||yes|yes
        ? What is B⁻¹?
        > Next
          B⁻¹ stands under x3 and x4.
        ? What is B?
        > Next
          B⁻¹ times your matrix is I.
        ? What are the original columns?
        > Next
          B⁻¹ times each column gives that column of the tableau.
        ? What are the original right sides?
        > Next
          B⁻¹b gives the right sides of the tableau.
        ? What are the objective’s coefficients?
        > Next
          These costs give the objective row of the tableau.
        ? The model is rebuilt
          Put this model in standard form, and pivot to the same basis: you get the tableau again.
        max z = 7/2 x1 + 3x2
        (1)  x1 + x2 ≤ 4
        (2) x1 + 2x2 ≤ 6
              x1, x2 ≥ 0
    "#]]
    .assert_eq(&played.join("\n"));
}

#[test]
fn the_tableau_does_not_show_the_costs_and_what_cannot_be_rebuilt_says_why() {
    let played = [
        play(BEVCO, "&layout=cj", &[]),
        play("max x; x >= 1", "", &[]),
        play("max x + 3y; 2x + y = 4", "", &[]),
        play("max\nBasic x1 RHS\nz 0 1\nx1 1 2", "", &[]),
    ];
    expect![[r#"
            Basic | x1  x2   s1    e2    a2    a3 |    RHS
        ----------+-------------------------------+-------
        c_j − z_j |  0   0    0   1/2  −1/2  −3/2 |
        ----------+-------------------------------+-------
               s1 |  0   0    1  −1/8   1/8  −5/8 |    1/4
               x2 |  0   1    0  −1/2   1/2  −1/2 |      5
               x1 |  1   0    0   1/2  −1/2   3/2 |      5
        ----------+-------------------------------+-------
                x |  5   5  1/4     0     0     0 | z = 25
        The model minimises z. The first basis was s1, a2 and a3, with cost 0.
        ? What is B⁻¹?

        ? This question does not fit this model
          The model is rebuilt from an optimal tableau. This model is unbounded, so it has none.

        ? This question does not fit this model
          y takes the place of a slack, but its cost is not 0. So the final tableau does not settle the costs.

        ? This question does not fit this model
          There is nothing to rebuild: the tableau needs a constraint row and a nonbasic variable.
    "#]]
    .assert_eq(&played.join("\n"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_answers_are_the_models_numbers_and_any_change_is_refused(
        model in models(1..=3),
        layout in select(Layout::ALL),
        place: Index,
    ) {
        let form = StandardForm::new(&model, RowConversion::NonnegativeRhs);
        let problem = ExamProblem::generated(ExamKind::Rebuild, model, String::new());
        let mut session = Session::shared(problem.lesson(Style::of(layout)));
        let mut answers = Vec::new();
        while let Some(right) = solution(&session) {
            let mut wrong = right.clone();
            *place.get_mut(&mut wrong) += " + 1";
            prop_assert!(objection(&session, &wrong).is_some());
            prop_assert_eq!(objection(&session, &right), None);
            answers.push(right);
            session = session.after(&Action::Next);
        }
        if let [_, _, entries, rhs, costs] = &answers[..] {
            let is_unit = |column| form.equations.iter().any(|row| row.unit_column == column);
            let own = || form.columns().filter(|&column| form[column].kind.decision().is_some() && !is_unit(column));
            let rows = form.equations.iter();
            let coefficients = rows.clone().flat_map(|row| own().map(|column| row.coefficients[column.0].to_string()));
            prop_assert_eq!(entries, &coefficients.collect::<Vec<_>>());
            prop_assert_eq!(rhs, &rows.map(|row| row.rhs.to_string()).collect::<Vec<_>>());
            prop_assert_eq!(costs, &own().map(|column| form[column].cost.to_string()).collect::<Vec<_>>());
        }
    }
}
