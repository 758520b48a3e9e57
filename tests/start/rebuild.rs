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
    dialogue(open_in_view(&linked(text, &format!("ask=rebuild&{options}"))).unwrap(), steps)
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
        ? Which variable enters?
        > 1/4|-1/8|-1/2|3/4
          Click a column that would raise z, or say how the method ends.
        > 1|0|0|1
          Click a column that would raise z, or say how the method ends.
        > 0.25|-0.5|-0.13|3/4
          Click a column that would raise z, or say how the method ends.
        > Hint
          The rule. A negative entry in the z row shows a variable that would raise z. Take the most negative one. If there is none, the method ends.
        > Hint
          Where to look. Look at each negative entry in the z row: −5 for x1 and −4 for x2.
        > Hint
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 3/4|1/2|1/8|1/4
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 6|4|1|2
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 6|4|1|
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 6|4|1|3
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 6|4|1|2
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 0|3/4
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 24|6
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > Hint
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > Hint
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 5|-4
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
        > 5|4
          The answer. x1 enters. −5 is the most negative entry in the z row: each unit of x1 raises z by 5.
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
        ? Which variable enters?
        > 1|-1/2|0|1/2
          Click a column that would raise z, or say how the method ends.
        > 1|1|0|2
          Click a column that would raise z, or say how the method ends.
        > 1|1|1|2
          Click a column that would raise z, or say how the method ends.
        > 4|6
          Click a column that would raise z, or say how the method ends.
        > 7/2|3
          Click a column that would raise z, or say how the method ends.

        ? Which variable enters?
        > yes|||
          Click a column that would raise z, or say how the method ends.
        > |yes|yes|yes
          Click a column that would raise z, or say how the method ends.
        > ||yes|yes
          Click a column that would raise z, or say how the method ends.
        > Next
          x1 enters. −2 is the most negative entry in the z row: each unit of x1 raises z by 2.
        ? Which variable leaves?
        > Next
          x3 leaves. Its ratio 1 ÷ 1/2 = 2 is the smallest. We move to (2, 2, 0, 0), and z goes from 9 to 13.
        ? Which variable enters?
        > Next
          x4 enters. −1/2 is the most negative entry in the z row: each unit of x4 raises z by 1/2.
        ? Which variable leaves?
        > Next
          x2 leaves. Its ratio 2 ÷ 1 = 2 is the smallest. We move to (4, 0, 0, 2), and z goes from 13 to 14.
        ? Which variable enters?
        > Next
          No variable has a negative entry in the z row, so nothing can raise z. No basic variable is negative, so (4, 0, 0, 2) is feasible.
        ? Optimal: z = 14
          The maximum is z = 14, at x1 = 4, x2 = 0, x3 = 0 and x4 = 2.
    "#]].assert_eq(&played.join("\n"));
}

#[test]
fn the_tableau_does_not_show_the_costs_and_what_cannot_be_rebuilt_says_why() {
    let played = [
        play(BEVCO, "layout=cj", &[]),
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
        The model minimizes z. The first basis was s1, a2 and a3, with cost 0.
        ? What is B⁻¹?

        ? Phase I. Which variable enters?

        ? Which variable enters?

        ? Which variable enters?
    "#]].assert_eq(&played.join("\n"));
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
