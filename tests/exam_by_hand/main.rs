//! The exam questions that are worked by hand: prices and ranges, and the table of basic solutions.

mod basic_solutions;
#[path = "../common/mod.rs"]
mod common;
mod ranges;

use pivotlab::export::text;
use pivotlab::lessons::exam::{ExamKind, ExamLesson, ExamMove, ExamProblem, Objection, Response};
use pivotlab::lessons::practice::{Assignment, Difficulty, Problem, Recipe, Topic};
use pivotlab::lessons::{Action, LessonKind, Session};
use pivotlab::notation::{Numerals, Style};
use pivotlab::{Model, Options};

type ExamSession = Session<ExamLesson>;

fn open(kind: ExamKind, model: Model, options: Options, style: Style) -> ExamSession {
    let problem = ExamProblem { options, is_generated: false, ..ExamProblem::generated(kind, model, String::new()) };
    Session::new(problem.lesson(style))
}

fn objection(session: &ExamSession, response: Response) -> Option<Box<Objection>> {
    session.kind().judge(session.state(), &ExamMove::Respond(response)).expect("the response fits the form").reason
}

/// A step is a button's name, `Next`, or the texts of the fields with `|` between them.
fn dialogue(kind: ExamKind, text: &str, style: Style, steps: &[&str]) -> String {
    let mut session = open(kind, common::model(text), Options::default(), style);
    let card = |session: &ExamSession| {
        let screen = session.screen();
        let parts = [screen.last_move.words, screen.question, screen.message.words];
        parts.iter().filter(|words| !words.is_empty()).map(|words| format!("  {words}\n")).collect::<String>()
    };
    let mut said = format!("# {text} [{}]\n{}", style.layout, card(&session));
    for &step in steps {
        let screen = session.screen();
        let button = screen.answers.buttons.iter().find(|button| button.label == step);
        let cursor = session.cursor();
        session.act(&match button {
            Some(button) => button.action.clone(),
            None if step == "Next" => Action::Next,
            None => Action::attempt(&ExamMove::Respond(Response::of(step.split('|')))),
        });
        let reply =
            if session.cursor() == cursor { format!("  {}\n", session.screen().message.words) } else { card(&session) };
        said += &format!("> {}\n{reply}", step.replace('\n', " // "));
    }
    if session.is_finished() {
        said += &text::blocks(&session.screen().board.unwrap_or_default().notes, Numerals::Fractions);
    }
    said + "\n"
}

#[test]
fn practice_problems_can_be_finished_and_ask_for_no_choice_of_coefficient() {
    for topic in [Topic::Ranges, Topic::BasicSolutions] {
        for difficulty in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard] {
            for seed in 0..6 {
                let Assignment::Exam(problem) = Problem::new(Recipe { topic, difficulty, seed }).assignment else {
                    panic!("{topic} is an exam question")
                };
                let mut session = Session::new(problem.lesson(Style::default()));
                while let Some(part) = session.kind().part(session.state()).map(|part| part.label.to_string()) {
                    assert_ne!(part, "Choose");
                    assert!(session.give_move(), "{topic} {difficulty} {seed}");
                }
                assert!(
                    (6..=12).contains(&session.cursor()) || topic == Topic::BasicSolutions && session.cursor() == 5
                );
            }
        }
    }
}
