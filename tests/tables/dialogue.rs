//! Plays a lesson from a script, and writes down what the coach says.

use pivotlab::export::text;
use pivotlab::lessons::{Action, Input, Screen, SharedSession};
use pivotlab::notation::{Block, CellControl, Numerals};

use crate::common;

/// The steps of a script are parted by `;`. Each is one of these:
///
/// - the name of a button, in the table or under the question, or `Next step`;
/// - `type 1, 2, 3`, which fills the blanks in order and checks them;
/// - `skip 3`, which presses Next step so many times;
/// - `set 1/2`, which moves the slider;
/// - `board`, which writes down the table, or `result`, the conclusion.
pub fn dialogue(problem: &str, options: &str, script: &str) -> String {
    let mut session = common::open_in_view(&common::linked(problem, options)).unwrap();
    let mut lines = vec![said(&session.screen())];
    for step in script.split(';').map(str::trim) {
        let screen = session.screen();
        match step {
            "board" => lines.push(text::blocks(&[Block::Table(session.tableau().unwrap())], Numerals::Fractions)),
            "result" => lines.push(text::blocks(&screen.conclusion, Numerals::Fractions)),
            _ => {
                session = act(&session, &screen, step);
                lines.push(format!("> {step}\n{}", said(&session.screen())));
            }
        }
    }
    lines.join("\n") + "\n\n"
}

fn act(session: &SharedSession, screen: &Screen, step: &str) -> SharedSession {
    if let Some(texts) = step.strip_prefix("type ") {
        let fields =
            texts.split(',').enumerate().map(|(index, text)| Input::Field { index, text: text.into(), key: None });
        return fields
            .chain([Input::Submit])
            .fold(session.clone(), |session, input| session.after(&Action::Input(input)));
    }
    if let Some(count) = step.strip_prefix("skip ") {
        return (0..count.parse().unwrap()).fold(session.clone(), |session, _: usize| session.after(&Action::Next));
    }
    if let Some(number) = step.strip_prefix("set ") {
        return session.after(&Action::Input(Input::Number(number.parse().unwrap())));
    }
    let table = screen.board.as_ref().and_then(|board| board.table.as_ref()).unwrap();
    let is_in_table = table
        .cells()
        .any(|cell| matches!(cell.control.as_deref(), Some(CellControl::Button { name, .. }) if name == step));
    if is_in_table { session.after(&common::cell(screen, step)) } else { common::press(session, &[step]) }
}

fn said(screen: &Screen) -> String {
    let grade = screen.message.grade.or(screen.last_move.grade).map(|grade| format!("[{grade}] ")).unwrap_or_default();
    let parts = [&screen.last_move.words, &screen.question, &screen.message.words];
    let parts: Vec<String> = parts.iter().filter(|words| !words.is_empty()).map(ToString::to_string).collect();
    format!("  {grade}{}", parts.join(" / "))
}
