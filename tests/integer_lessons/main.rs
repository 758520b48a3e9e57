//! Branch and bound and Gomory's cuts, as a student meets them.

#[path = "../common/mod.rs"]
mod common;

mod branching;
mod cuts;
mod pictures;
mod students;

use pivotlab::lessons::{Action, Input, SharedSession};

const TAHA_BRANCHING: &str = "max 5x1 + 4x2; x1 + x2 <= 5; 10x1 + 6x2 <= 45; x1, x2 integer";
const TAHA_CUTS: &str = "max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35; x1, x2 integer";
const TELFA: &str = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; x1, x2 integer";

/// The lesson that a link to the Integer tab opens.
fn lesson(text: &str, options: &str) -> SharedSession {
    common::open_in_view(&common::linked(text, &format!("view=integer{options}"))).unwrap()
}

/// `Node 3` picks a node, `= 3, 4` types into the form and checks it, and anything else is a button.
fn after(session: &SharedSession, step: &str) -> SharedSession {
    if let Some(number) = step.strip_prefix("Node ") {
        return session.after(&Action::Input(Input::Node(number.parse::<usize>().unwrap() - 1)));
    }
    let Some(texts) = step.strip_prefix("= ") else { return common::press(session, &[step]) };
    let typed = texts.split(", ").enumerate().fold(session.clone(), |session, (index, text)| {
        session.after(&Action::Input(Input::Field { index, text: text.to_owned(), key: None }))
    });
    typed.after(&Action::Input(Input::Submit))
}

/// What the coach says after each of these steps, which are parted by ` / `.
fn dialogue(mut session: SharedSession, steps: &str) -> String {
    let mut lines = String::new();
    for step in steps.split(" / ") {
        session = after(&session, step);
        let screen = session.screen();
        let grade = screen.message.grade.or(screen.last_move.grade).map(|grade| format!(" ({grade})"));
        lines += &format!("> {step}{}\n", grade.unwrap_or_default());
        let is_prompt = screen.message.grade.is_none() && step != "Hint" && !screen.controls.is_finished;
        let said = match is_prompt {
            true => vec![screen.last_move.words, screen.question],
            false if screen.controls.is_finished => vec![screen.last_move.words, screen.question, screen.message.words],
            false => vec![screen.message.words],
        };
        lines.extend(said.iter().filter(|words| !words.is_empty()).map(|words| format!("  {words}\n")));
    }
    lines
}
