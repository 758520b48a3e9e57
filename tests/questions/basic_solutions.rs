//! The table of basic solutions.

use expect_test::expect_file;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::exam::{ExamKind, Response};
use pivotlab::model::Outcome;
use pivotlab::notation::{Layout, Style};
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Options};
use proptest::prelude::*;

use crate::common::{self, REDDY_MIKKS};
use crate::dialogue::{dialogue, objection, open};

#[test]
fn the_coach_puts_a_wrong_value_into_the_equations() {
    let small = [
        "Hints",
        "1|6",
        "7|6",
        "2|12",
        "2|6",
        "Hints",
        "4|3||0",
        "4|3|yes|0",
        "Singular",
        "4|1||8",
        "4|1|yes|8",
        "4|-1|yes|8",
        "4|-1||",
        "3|1|yes|9",
        "3|1|yes|6",
        "4|3|yes|",
        "4|3|yes|12",
        "1|1|yes|1",
        "Singular",
        "1|3|yes|9",
        "Hints",
        "None is feasible",
        "||||",
        "|yes|||",
        "||yes||",
        "|||yes|",
    ];
    let play = |text, steps: &[&str]| dialogue(ExamKind::BasicSolutions, text, Style::default(), steps);
    let said = [
        play("max 3x + 2y; x + y <= 4; y <= 3", &small),
        play("min x + y + u; x + y = 2; x + y + u = 2", &["1|3", "Next", "Next", "1|1|yes|2", "Singular", "yes|yes"]),
        play("max x; x >= 1", &["Next"; 4]),
        play("max x; x + y <= -1", &["Next", "Next", "Next", "Next", "yes||", "None is feasible"]),
        play(&format!("{REDDY_MIKKS}; x1 <= 9; x1 + x2 <= 9"), &[]),
        play("max x; x + y = 1; x + y = 2", &[]),
    ];
    expect_file!["expected/basic_solutions.txt"].assert_eq(&said.concat());
}

proptest! {
    #![proptest_config(common::seeded(70))]

    #[test]
    fn a_changed_answer_is_refused_and_the_end_agrees_with_the_solver(
        model in common::models(1..=3),
        layout in prop::sample::select(Layout::ALL),
        pick: usize,
    ) {
        let mut session = open(ExamKind::BasicSolutions, model.clone(), Options::default(), Style::of(layout));
        if session.is_finished() {
            return Ok(());
        }
        while let Some(solution) = session.kind().part(session.state()).map(|part| part.solution) {
            let mut texts = solution.texts().to_vec();
            let at = pick % texts.len().max(1);
            if let Some(number) = texts.get(at).and_then(|text| text.parse::<Fraction>().ok()) {
                texts[at] = (number + Fraction::ONE).to_string();
                prop_assert!(objection(&session, Response::Typed(texts)).is_some_and(|objection| !objection.is_unreadable));
            }
            session.screen();
            prop_assert!(session.give_move());
        }
        let expected = match Run::solved(&model, &Options::default()).unwrap().last().outcome().unwrap() {
            Outcome::Optimal { point, .. } => format!("optimal: z = {}", model.objective_at(&point)),
            Outcome::Unbounded { .. } => "unbounded: z has no limit.".to_owned(),
            Outcome::Infeasible { .. } => "infeasible: no point meets every constraint.".to_owned(),
        };
        prop_assert_eq!(session.screen().question.to_string().to_lowercase().replace('−', "-"), expected);
    }
}
