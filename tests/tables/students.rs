//! Students who click at random. Whatever is accepted, they end at the LP's optimum.

use pivotlab::formats::table_problem::write;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::practice::{Assignment, Difficulty, Problem, Recipe, Topic, Worksheet};
use pivotlab::lessons::{Action, BoardInput, Grade, Input, Panel, Screen, SharedSession};
use pivotlab::model::table::TableProblem;
use pivotlab::notation::table_problem::optimum_headline;
use pivotlab::notation::{Block, Numerals};
use pivotlab::transport::StartRule;
use proptest::prelude::*;
use rand_core::RngCore;
use rand_pcg::Pcg32;

use crate::solving::optimum;
use crate::{any_table, common};

/// The coach's card holds this many hundredths of an em in its smallest type.
const CARD_WIDTH: usize = 19_000;

fn clicks(screen: &Screen) -> Vec<Action> {
    let cells = screen.board.iter().flat_map(|board| &board.table).flat_map(|table| table.cells());
    let mut actions: Vec<Action> = cells
        .filter(|cell| cell.control.is_some())
        .filter_map(|cell| cell.place)
        .map(Input::Cell)
        .map(Action::Input)
        .collect();
    actions.extend(screen.answers.buttons.iter().chain(&screen.answers.endings).map(|button| button.action.clone()));
    for panel in &screen.panels {
        if let Panel::Number(number) = panel {
            actions.extend(number.slider.stops.iter().step_by(5).cloned().map(Input::Number).map(Action::Input));
        }
    }
    actions
}

/// A student who cannot find the way on asks for it, as one must for a cover of many lines.
fn play(mut session: SharedSession, seed: u64) -> SharedSession {
    const PATIENCE: usize = 40;
    let mut random = Pcg32::new(seed, 1);
    while !session.is_finished() {
        let cursor = session.progress().cursor;
        for _ in 0..PATIENCE {
            let screen = session.screen();
            let said = [&screen.last_move.words, &screen.question, &screen.message.words];
            assert!(said.iter().map(|words| words.width(Numerals::Fractions)).sum::<usize>() < CARD_WIDTH, "{said:?}");
            assert!(!screen.message.words.is_empty(), "nothing is said under “{}”", screen.question);
            if session.progress().cursor != cursor
                || matches!(screen.board.as_ref().unwrap().input, BoardInput::Blanks { .. })
            {
                break;
            }
            let actions = clicks(&screen);
            session = session.after(&actions[random.next_u32() as usize % actions.len()]);
        }
        if session.progress().cursor == cursor {
            session = give_answer(&session);
        }
    }
    session
}

/// The lesson's own move, made as the student's, so that it is judged.
fn give_answer(session: &SharedSession) -> SharedSession {
    let given = session.after(&Action::Next);
    let made = given.progress().moves[session.progress().cursor].clone();
    let judged = session.after(&Action::Attempt(made));
    assert_ne!(judged.screen().message.grade, Some(Grade::Wrong), "{}", judged.screen().message.words);
    judged
}

fn assert_at_optimum(problem: &TableProblem, end: &SharedSession) {
    let (screen, text) = (end.screen(), write(problem));
    match optimum(&problem.lp()) {
        Some(value) => assert_eq!(screen.question, optimum_headline(problem, &value), "{text}"),
        None => assert!(screen.question.to_string().starts_with("Infeasible"), "{text}"),
    }
    let is_certified =
        |block: &Block| matches!(block, Block::Note(note) if note.to_string().starts_with("Checked against the LP."));
    assert!(screen.conclusion.iter().any(is_certified), "{text}");
    assert!(end.document().len() > screen.conclusion.len());
}

proptest! {
    #![proptest_config(common::seeded(150))]

    #[test]
    fn random_legal_students_end_at_the_optimum(
        problem in any_table(),
        start in prop::sample::select(StartRule::ALL),
        pricing in prop::sample::select(&["multipliers", "multipliers", "stepping-stone"][..]),
        level in prop::sample::select(&["choose", "choose", "hand"][..]),
        seed: u64,
    ) {
        let saved = common::linked(&write(&problem), &format!("start={start}&pricing={pricing}&level={level}"));
        assert_at_optimum(&problem, &play(common::open_in_view(&saved).unwrap(), seed));
    }
}

#[test]
fn practice_tables_are_small_and_all_different() {
    for topic in [Topic::Transportation, Topic::Assignment, Topic::Game] {
        for &difficulty in Difficulty::ALL {
            let problems: Vec<Problem> = Worksheet::new(Recipe { topic, difficulty, seed: 7 }).take(12).collect();
            for (k, problem) in problems.iter().enumerate() {
                let Assignment::Table(table, _) = &problem.assignment else { panic!("{topic} sets no table") };
                assert!(
                    table.entries.indexes().count() <= 20
                        && problems[..k].iter().all(|other| other.model() != problem.model())
                );
                let saved = common::linked(
                    "max x",
                    &format!("topic={topic}&difficulty={difficulty}&seed={}", problem.recipe.seed),
                );
                let end = common::open_in_view(&saved).unwrap().solved_while(&|| true);
                assert!(end.progress().cursor <= 25, "{topic} {difficulty} takes {} moves", end.progress().cursor);
                assert_at_optimum(table, &end);
            }
        }
    }
}
