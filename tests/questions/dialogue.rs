//! Opens a question, answers it, and writes down what the coach says.

use pivotlab::export::text;
use pivotlab::lessons::exam::{ExamKind, ExamLesson, ExamMove, ExamProblem, Objection, Response};
use pivotlab::lessons::{Action, LessonKind, Section, Session};
use pivotlab::notation::{Block, Numerals, Piece, Style, Tone};
use pivotlab::{Model, Options};

use crate::common;

pub type ExamSession = Session<ExamLesson>;

/// About the student's own model.
pub fn open(kind: ExamKind, model: Model, options: Options, style: Style) -> ExamSession {
    let problem = ExamProblem { options, is_generated: false, ..ExamProblem::generated(kind, model, String::new()) };
    Session::new(problem.lesson(style))
}

pub fn open_plainly(kind: ExamKind, model: &Model) -> ExamSession {
    open(kind, model.clone(), Options::default(), Style::default())
}

pub fn open_story(file: &str) -> ExamSession {
    let problem = ExamProblem::generated(ExamKind::Formulate, common::model(file), file.to_owned());
    Session::new(problem.lesson(Style::default()))
}

pub fn objection(session: &ExamSession, response: Response) -> Option<Box<Objection>> {
    session.kind().judge(session.state(), &ExamMove::Respond(response)).expect("the response fits the form").reason
}

/// Gives a response that must be accepted.
#[track_caller]
pub fn respond(session: &mut ExamSession, response: Response) {
    let cursor = session.cursor();
    session.act(&Action::attempt(&ExamMove::Respond(response.clone())));
    assert_eq!(session.cursor(), cursor + 1, "{response:?}: {}", session.screen().message.words);
}

pub fn marked_sentences(story: &Section) -> Vec<String> {
    let pieces =
        story.blocks.iter().flat_map(|block| if let Block::Paragraph(words) = block { &words.0[..] } else { &[] });
    pieces
        .filter_map(
            |piece| if let Piece::Emphasis(Tone::Wrong, words) = piece { Some(words.to_string()) } else { None },
        )
        .collect()
}

/// A step is a button's name, `Next`, `Hints` for all three, or the texts of the fields with `|` between them.
pub fn dialogue(kind: ExamKind, text: &str, style: Style, steps: &[&str]) -> String {
    let session = open(kind, common::model(text), Options::default(), style);
    format!("# {text} [{}]\n{}", style.layout, transcript(session, steps))
}

pub fn transcript(mut session: ExamSession, steps: &[&str]) -> String {
    let mut said = card(&session);
    for &step in steps.iter().flat_map(|step| if *step == "Hints" { &["Hint"; 3] } else { std::slice::from_ref(step) })
    {
        let screen = session.screen();
        let button = screen.answers.buttons.iter().find(|button| button.label == step);
        let cursor = session.cursor();
        session.act(&match button {
            Some(button) => button.action.clone(),
            None if step == "Next" => Action::Next,
            None => Action::attempt(&ExamMove::Respond(Response::of(step.split('|')))),
        });
        said += &format!("> {}\n", step.replace('\n', " // "));
        said += &if session.cursor() == cursor { reply(&session) } else { card(&session) };
    }
    if session.is_finished() {
        said += &text::blocks(&session.screen().board.unwrap_or_default().notes, Numerals::Fractions);
    }
    said + "\n"
}

fn card(session: &ExamSession) -> String {
    let screen = session.screen();
    let parts = [screen.last_move.words, screen.question, screen.message.words];
    parts.iter().filter(|words| !words.is_empty()).map(|words| format!("  {words}\n")).collect()
}

fn reply(session: &ExamSession) -> String {
    let screen = session.screen();
    let marked: String =
        screen.story.iter().flat_map(marked_sentences).map(|sentence| format!("    marked: {sentence}\n")).collect();
    format!("  {}\n{marked}", screen.message.words)
}
