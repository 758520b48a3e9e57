//! Plays an exam question as a student would.

use pivotlab::export::text;
use pivotlab::lessons::exam::{ExamLesson, ExamMove, Response};
use pivotlab::lessons::{Action, LessonKind, SharedSession};
use pivotlab::notation::Numerals;

pub fn respond(session: &SharedSession, response: Response) -> SharedSession {
    session.after(&Action::attempt(&ExamMove::Respond(response)))
}

/// The right texts for the part that is due.
pub fn solution(session: &SharedSession) -> Option<Vec<String>> {
    let session = session.of_kind::<ExamLesson>()?;
    Some(session.kind().part(session.state())?.solution.texts().to_vec())
}

/// Why these texts are refused, if they are.
pub fn objection(session: &SharedSession, texts: &[String]) -> Option<String> {
    let session = session.of_kind::<ExamLesson>().unwrap();
    let verdict = session.kind().judge(session.state(), &ExamMove::Respond(Response::of(texts))).unwrap();
    verdict.reason.map(|objection| objection.words.to_string())
}

/// A step is `Hint`, `Next`, or the texts of the fields with `|` between them.
pub fn dialogue(mut session: SharedSession, steps: &[&str]) -> String {
    let blocks = |blocks: &[_]| text::blocks(blocks, Numerals::Fractions);
    let mut screen = session.screen();
    let mut said = format!("{}? {}\n", blocks(&screen.board.clone().unwrap_or_default().given), screen.question);
    for &step in steps {
        session = match step {
            "Hint" => crate::common::press(&session, &[step]),
            "Next" => session.after(&Action::Next),
            _ => respond(&session, Response::of(step.split('|'))),
        };
        let before = std::mem::replace(&mut screen, session.screen());
        said += &format!("> {}\n", step.replace('\n', " // "));
        said += &match screen.question == before.question {
            true => format!("  {}\n", screen.message.words),
            false => format!("  {}\n? {}\n", screen.last_move.words, screen.question),
        };
    }
    if session.is_finished() {
        said += &format!("  {}\n{}", screen.message.words, blocks(&screen.board.unwrap_or_default().notes));
    }
    said.lines().filter(|line| !line.trim().is_empty()).map(|line| format!("{}\n", line.trim_end())).collect()
}
