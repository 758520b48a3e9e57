//! Any exam question as a lesson. A move is an accepted response to one part.

use std::sync::{Arc, Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::{
    AnswerForm, Conclusion, ExamKind, ExamPart, ExamQuestion, ExamStep, Objection, Opening, PartView, Response, fields,
};
use crate::lessons::{
    Action, AnswerButton, Answers, Board, BoardForm, Draft, EarlierSteps, Event, Feedback, FieldKey, Grade, Input,
    LessonKind, Message, MoveHistory, Panel, Screen, Session, StepLink, Steps, TextAnswer, Verdict,
};
use crate::notation::{Block, Speak, Tone, Words};
use crate::say;

/// No answer on paper is longer. It bounds the work of a check.
pub(super) const MAX_ANSWER_BYTES: usize = 4_000;

pub struct ExamLesson {
    kind: ExamKind,
    question: Box<dyn ExamQuestion>,
    /// A check may solve many LPs, and every screen asks for the latest one again.
    latest_check: Mutex<Option<(Vec<Response>, CheckResult)>>,
}

type CheckResult = Result<Words, Box<Objection>>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ExamMove {
    Respond(Response),
    /// The lesson gives its own solution.
    Show,
}

#[derive(Clone)]
pub struct ExamState {
    accepted: Vec<Response>,
    /// The part that led here.
    answered: Option<Arc<AnsweredPart>>,
    /// The name of the part that is due. `None` at the end.
    label: Option<Words>,
}

struct AnsweredPart {
    /// The question and the response.
    record: Vec<Block>,
    reason: Words,
    is_judged: bool,
}

/// Stands in for a question that cannot be asked of the model.
struct Unaskable(Words);

impl ExamQuestion for Unaskable {
    fn statement(&self) -> Vec<Block> {
        Vec::new()
    }

    fn step(&self, _accepted: &[Response]) -> ExamStep<'_> {
        let headline = say!("This question does not fit this model");
        ExamStep::End(Conclusion { headline, message: self.0.clone(), ..Conclusion::default() })
    }
}

impl ExamLesson {
    pub(super) fn new(kind: ExamKind, question: Opening) -> Self {
        Self { kind, question: question.unwrap_or_else(|why| Box::new(Unaskable(why))), latest_check: Mutex::default() }
    }

    pub fn statement(&self) -> Vec<Block> {
        self.question.statement()
    }

    /// The parts that have been answered, and the conclusion once there is one.
    pub fn working(session: &Session<Self>) -> Vec<Block> {
        let answered = session.history().states.iter().filter_map(|state| state.answered.as_deref());
        let mut blocks: Vec<Block> = answered.flat_map(AnsweredPart::blocks).collect();
        if let ExamStep::End(Conclusion { headline, message, view, .. }) = session.kind().step(session.state()) {
            blocks.extend([Block::Heading(headline), Block::Paragraph(message)]);
            blocks.extend(view.notes);
            blocks.extend(view.panels.into_iter().filter_map(|panel| match panel {
                Panel::Diagram(diagram) => Some(Block::Graph(Box::new(diagram.scene))),
                _ => None,
            }));
        }
        blocks
    }

    /// The part that is due.
    pub fn part(&self, state: &ExamState) -> Option<Box<ExamPart<'_>>> {
        if let ExamStep::Ask(part) = self.step(state) { Some(part) } else { None }
    }

    fn step(&self, state: &ExamState) -> ExamStep<'_> {
        self.question.step(&state.accepted)
    }

    /// `None` if the response does not fit the part.
    fn check(&self, state: &ExamState, part: &ExamPart<'_>, response: &Response) -> Option<CheckResult> {
        if !part.fits(response) {
            return None;
        }
        if let Some(index) = too_long(response.texts()) {
            let words =
                say!("This answer is too long to check. The limit is {most} characters.", most = MAX_ANSWER_BYTES);
            return Some(Err(Objection::unreadable(index, words)));
        }
        let responses = state.with(response);
        let mut latest = self.latest_check.lock().unwrap_or_else(PoisonError::into_inner);
        latest.take_if(|(checked, _)| *checked != responses);
        Some(latest.get_or_insert_with(|| (responses, (part.check)(response))).1.clone())
    }

    fn state_after(&self, accepted: Vec<Response>, answered: Option<Arc<AnsweredPart>>) -> ExamState {
        let state = ExamState { accepted, answered, label: None };
        ExamState { label: self.part(&state).map(|part| part.label), ..state }
    }
}

impl ExamState {
    fn with(&self, response: &Response) -> Vec<Response> {
        [&self.accepted[..], std::slice::from_ref(response)].concat()
    }
}

impl AnsweredPart {
    fn new(part: &ExamPart<'_>, response: &Response, reason: Words) -> Self {
        let answer = match (response, &part.form) {
            (Response::Chosen(choice), _) => Block::Paragraph(part.choices[*choice].speak()),
            (Response::Typed(texts), AnswerForm::Fields(table)) => {
                Block::Table(fields::written_out(table.clone(), texts))
            }
            _ => Block::List(
                response.text().lines().map(str::trim).filter(|line| !line.is_empty()).map(Speak::speak).collect(),
            ),
        };
        Self { record: vec![Block::Heading(part.question.clone()), answer], reason, is_judged: part.is_judged }
    }

    fn blocks(&self) -> Vec<Block> {
        let reason = (!self.reason.is_empty()).then(|| Block::Paragraph(self.reason.clone()));
        self.record.iter().cloned().chain(reason).collect()
    }
}

impl LessonKind for ExamLesson {
    type State = ExamState;
    type Move = ExamMove;
    type Reason = Option<Box<Objection>>;

    const KEEPS_REPLY_WHILE_TYPING: bool = true;

    fn start(&self) -> ExamState {
        self.state_after(Vec::new(), None)
    }

    fn judge(&self, state: &ExamState, attempt: &ExamMove) -> Option<Verdict<Self::Reason>> {
        let ExamMove::Respond(response) = attempt else { return None };
        let part = self.part(state)?;
        let objection = self.check(state, &part, response)?.err();
        let is_counted = part.is_judged && !objection.as_ref().is_some_and(|objection| objection.is_unreadable);
        Some(Verdict::right_unless(objection, is_counted.then(|| self.kind.skill())))
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &ExamMove) -> Option<ExamState> {
        let state = history.state();
        let part = self.part(state)?;
        let response = if let ExamMove::Respond(response) = next { response } else { &part.solution };
        // Later parts rely on the responses, so stored ones are checked too.
        let reason = self.check(state, &part, response)?.ok()?;
        let answered = Arc::new(AnsweredPart::new(&part, response, reason));
        Some(self.state_after(state.with(response), Some(answered)))
    }

    fn next_move(&self, state: &ExamState) -> Option<ExamMove> {
        state.label.as_ref().map(|_| ExamMove::Show)
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        let mut screen =
            Screen { name: "exam", steps: steps(session), last_move: last_move(session), ..Screen::default() };
        let (mut board, view) = match self.step(session.state()) {
            ExamStep::Ask(part) => ask(&mut screen, session, &part),
            ExamStep::End(Conclusion { headline, message, title, view }) => {
                screen.question = headline;
                screen.message = message.into();
                (Board { title, ..Board::default() }, view)
            }
        };
        board.notes = view.notes;
        screen.panels = view.panels;
        screen.story = view.story;
        screen.board = (session.cursor() > 0 || !session.is_finished()).then_some(board);
        screen
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        [vec![Block::Heading(self.kind.title().speak())], self.statement(), Self::working(session)].concat()
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<ExamMove> {
        let Some(part) = self.part(session.state()) else { return Vec::new() };
        let mut texts = texts_in_form(session, &part);
        match input {
            Input::Field { index, text, key } if *index < texts.len() => {
                texts[*index].clone_from(text);
                draft.fields.clone_from(&texts);
                if *key != Some(FieldKey::Enter) {
                    return Vec::new();
                }
            }
            Input::Submit => draft.fields.clone_from(&texts),
            _ => return Vec::new(),
        }
        vec![ExamMove::Respond(Response::Typed(texts))]
    }

    fn earlier_steps(&self, session: &Session<Self>, _batches: usize) -> EarlierSteps {
        let states = session.history().states.iter().enumerate().rev();
        let cards = states.filter_map(|(number, state)| Some((number, state.answered.as_ref()?.blocks())));
        EarlierSteps { cards: cards.collect(), ..EarlierSteps::default() }
    }
}

fn too_long(texts: &[String]) -> Option<usize> {
    texts.iter().position(|text| text.len() > MAX_ANSWER_BYTES)
}

/// The draft. Without one, as after Undo, the student's latest attempt at this part comes back.
fn texts_in_form(session: &Session<ExamLesson>, part: &ExamPart<'_>) -> Vec<String> {
    let count = part.form.field_count();
    if session.draft().fields.len() == count {
        return session.draft().fields.clone();
    }
    let entries = session.progress().record.entries().iter().rev();
    // An attempt at an earlier part may have changed what this one asks.
    let mut since_arriving = entries.take_while(|entry| entry.cursor >= session.cursor());
    let attempt = since_arriving.find_map(|entry| match &entry.event {
        Event::Attempt { attempt, .. } if entry.cursor == session.cursor() => attempt.decode(),
        _ => None,
    });
    let mut texts = match attempt.or_else(|| session.upcoming_move()) {
        Some(ExamMove::Respond(Response::Typed(texts))) => texts,
        _ => part.initial.clone(),
    };
    texts.resize(count, String::new());
    texts
}

fn last_move(session: &Session<ExamLesson>) -> Message {
    let Some(answered) = &session.state().answered else { return Message::default() };
    match session.feedback() {
        Some(Feedback::Accepted) if answered.is_judged => {
            Message { grade: Some(Grade::Right), words: say!("**Right.** {reason}", reason = answered.reason) }
        }
        Some(Feedback::Refused(_) | Feedback::Hint) => Message::default(),
        _ => answered.reason.clone().into(),
    }
}

/// Puts the part's question and controls on the screen, and gives its board and its view.
fn ask(screen: &mut Screen, session: &Session<ExamLesson>, part: &ExamPart<'_>) -> (Board, PartView) {
    let texts = texts_in_form(session, part);
    let mut shown = Objection::default();
    let readable = if too_long(&texts).is_some() { vec![String::new(); texts.len()] } else { texts.clone() };
    let ahead = (part.ahead)(&readable);
    let asked = ahead.as_ref().unwrap_or(part);
    screen.question = asked.question.clone();
    screen.message = match (refused(session, part), session.hint()) {
        (Some((Response::Typed(checked), objection)), _) if checked != texts => {
            let opening = say!("Before your change:").toned(Tone::Muted);
            say!("{opening} {objection}", opening, objection = objection.words).into()
        }
        (Some((_, objection)), _) => {
            shown = *objection;
            let opening = (!shown.is_unreadable).then(|| say!("**Not yet.** "));
            Message::wrong(say!("{opening}{objection}", opening, objection = shown.words))
        }
        (None, Some(number)) => Message::hint(number, asked.hints.clone()),
        (None, None) => asked.prompt.clone().into(),
    };
    screen.answers = answers(part);
    let form = match part.form.clone() {
        AnswerForm::Nothing => None,
        AnswerForm::Fields(table) => Some(BoardForm::Fields(fields::filled(table, &texts, &shown.fields))),
        AnswerForm::Text { label, placeholder, .. } => {
            Some(BoardForm::Text(TextAnswer { label, placeholder, text: texts[0].clone(), marks: shown.spans }))
        }
    };
    let board = Board { title: part.title.clone(), given: part.given.clone(), form, ..Board::default() };
    (board, shown.view.unwrap_or_else(|| (part.preview)(&readable)))
}

/// The attempt that has just been refused, and why.
fn refused(session: &Session<ExamLesson>, part: &ExamPart<'_>) -> Option<(Response, Box<Objection>)> {
    let Feedback::Refused(attempt) = session.feedback()? else { return None };
    let ExamMove::Respond(response) = attempt.decode()? else { return None };
    let objection = session.kind().check(session.state(), part, &response)?.err()?;
    Some((response, objection))
}

fn answers(part: &ExamPart<'_>) -> Answers {
    let choice = |(k, &label)| AnswerButton::new(label, Action::attempt(&ExamMove::Respond(Response::Chosen(k))));
    let mut buttons = vec![AnswerButton::hint()];
    buttons.extend(part.choices.iter().enumerate().map(choice));
    let label = match part.form {
        AnswerForm::Nothing => None,
        AnswerForm::Fields(_) => Some("Check"),
        AnswerForm::Text { button, .. } => Some(button),
    };
    buttons.extend(label.map(|label| AnswerButton::continuing(label, Action::Input(Input::Submit))));
    Answers { buttons, ..Answers::default() }
}

fn steps(session: &Session<ExamLesson>) -> Steps {
    let mut steps = Steps::default();
    for (cursor, state) in session.whole_history().states.iter().enumerate() {
        let label = state.label.clone().unwrap_or_else(|| say!("Result"));
        if steps.links.last().is_none_or(|last| last.label != label) {
            steps.links.push(StepLink::to(cursor, label));
        }
        if cursor == session.cursor() {
            steps.current = steps.links.len() - 1;
        }
    }
    steps
}
