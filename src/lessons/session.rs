//! A lesson as a student goes through it: attempts, hints, undo, redo and reveals.

use std::sync::Arc;

use super::{
    Action, BoardSize, Draft, EncodedMove, Event, Feedback, Grade, Input, LessonKind, Limits, MoveHistory, Progress,
    Screen, Settings, Verdict,
};
use crate::notation::Style;

/// Hints climb: the rule, where to look, the answer.
const MAX_HINTS: u8 = 3;
const MAX_MOVES: usize = 20_000;
/// The board's size is worked out at each edit of the model, so it looks at no more cells than this.
pub(super) const MAX_CELLS_SIZED: usize = 4_000;

/// All but the kind and the settings follows from the [`Progress`], so a saved session comes back as it was.
pub struct Session<K: LessonKind> {
    kind: Arc<K>,
    settings: Settings,
    progress: Progress,
    /// The moves of `progress`, decoded.
    moves: Vec<K::Move>,
    /// The start, and the state after each of them.
    states: Vec<K::State>,
}

impl<K: LessonKind> Session<K> {
    pub fn new(kind: K) -> Self {
        let states = vec![kind.start()];
        Self {
            kind: Arc::new(kind),
            settings: Settings::default(),
            progress: Progress::default(),
            moves: Vec::new(),
            states,
        }
    }

    /// After all of the lesson's own moves.
    pub fn solved(kind: K, style: Style) -> Self {
        let mut session = Self { settings: Settings { style, ..Settings::default() }, ..Self::new(kind) };
        while session.give_move() {}
        session
    }

    /// Goes to stored progress, as far as its moves can be made. States that it already has are not worked out again.
    ///
    /// Moves of another type are skipped. That is how work by hand and plain pivoting share one list of moves.
    pub fn resume(&mut self, stored: &Progress, settings: Settings) {
        self.settings = settings;
        if self.progress == *stored {
            return;
        }
        let moves: Vec<K::Move> = stored.all_moves();
        let shared = self.moves.iter().zip(&moves).take_while(|(made, wanted)| made == wanted).count();
        self.truncate(shared);
        if moves[shared..].iter().all(|next| self.append(next)) {
            for _ in 0..stored.extra_moves {
                let next = self.kind.next_move(&self.states[self.moves.len()]);
                if !next.is_some_and(|next| self.append(&next)) {
                    break;
                }
            }
        }
        let skipped = stored.moves.iter().take(stored.cursor).filter(|next| next.decode::<K::Move>().is_none()).count();
        let cursor = (stored.cursor - skipped).min(self.moves.len());
        let moves = std::mem::take(&mut self.progress.moves);
        self.progress = Progress { moves, extra_moves: 0, cursor, ..stored.clone() };
        if cursor != stored.cursor {
            // They were about a move that is not here.
            self.progress.feedback = None;
        }
    }

    pub fn kind(&self) -> &K {
        &self.kind
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// How many moves are in force.
    pub fn cursor(&self) -> usize {
        self.progress.cursor
    }

    pub fn state(&self) -> &K::State {
        &self.states[self.cursor()]
    }

    /// The moves in force.
    pub fn history(&self) -> MoveHistory<'_, K> {
        MoveHistory { states: &self.states[..=self.cursor()], moves: &self.moves[..self.cursor()] }
    }

    /// Every move, those that wait for Redo included.
    pub fn whole_history(&self) -> MoveHistory<'_, K> {
        MoveHistory { states: &self.states, moves: &self.moves }
    }

    pub fn draft(&self) -> &Draft {
        &self.progress.draft
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.progress.feedback.as_ref()
    }

    /// The number of the hint that has just been asked for, from 1.
    pub fn hint(&self) -> Option<u8> {
        (self.feedback() == Some(&Feedback::Hint)).then_some(self.progress.hints.clamp(1, MAX_HINTS))
    }

    /// The verdict on the latest attempt, until anything else is done.
    pub fn verdict(&self) -> Option<Verdict<K::Reason>> {
        match self.feedback()? {
            Feedback::Accepted => {
                let (before, made) = self.history().latest_first().next()?;
                self.kind.judge(before, made).filter(|verdict| verdict.grade != Grade::Wrong)
            }
            Feedback::Refused(attempt) => self.kind.judge(self.state(), &attempt.decode()?),
            _ => None,
        }
    }

    /// How many reveals of the present state are in view.
    pub fn revealed(&self) -> usize {
        if self.progress.revealed == 0 { 0 } else { self.progress.revealed.min(self.kind.reveal_count(self)) }
    }

    pub fn preamble_page(&self) -> Option<usize> {
        self.progress.preamble_page.filter(|&page| page < self.kind.preamble_length(self))
    }

    /// The move that the remote makes next: the one that waits for Redo, or else the lesson's own.
    pub fn upcoming_move(&self) -> Option<K::Move> {
        self.moves.get(self.cursor()).cloned().or_else(|| self.kind.next_move(self.state()))
    }

    pub fn is_finished(&self) -> bool {
        let can_move = self.cursor() < self.move_limit() && self.kind.next_move(self.state()).is_some();
        !can_move && !self.kind.is_dead_end(self.state())
    }

    fn move_limit(&self) -> usize {
        self.settings.limits.moves.map_or(MAX_MOVES, |moves| moves.min(MAX_MOVES))
    }

    /// Whether a problem set has ended the lesson before its method does.
    fn has_ended_early(&self) -> bool {
        self.settings.limits.moves.is_some_and(|moves| self.cursor() >= moves)
            && self.kind.next_move(self.state()).is_some()
    }

    pub fn screen(&self) -> Screen {
        let mut screen = self.kind.screen(self);
        if self.has_ended_early() {
            screen.end_early();
        }
        screen.withhold_help(self.settings.limits, self.moves.len());
        screen.controls.can_undo = self.cursor() > 0 || self.revealed() > 0;
        screen.controls.can_redo = self.cursor() < self.moves.len();
        screen.controls.is_finished = self.is_finished();
        screen
    }

    /// The room that the board needs from here on, if the lesson makes its own moves.
    pub fn board_size(&self, settings: Settings) -> BoardSize {
        let mut size = BoardSize::new(settings.style.numerals);
        if settings.picture_first || !K::HAS_BOARD_TABLE {
            return size;
        }
        let mut session = Self { settings: Settings { limits: Limits::default(), ..settings }, ..self.clone() };
        let mut cells = 0;
        loop {
            if let Some(table) = self.kind.board_table(&session) {
                size.include(&table);
                cells += table.cells().count();
            }
            if cells > MAX_CELLS_SIZED {
                return size;
            }
            if !session.give_move() {
                if !session.go_past_end() {
                    return size;
                }
                session.set_feedback_with_help(Feedback::Given);
            }
        }
    }

    pub fn act(&mut self, action: &Action) {
        let limits = self.settings.limits;
        match action {
            Action::Hint if limits.withholds_hints => {}
            Action::Give(_) if limits.withholds_answers => {}
            Action::Attempt(_) | Action::Input(_) | Action::Give(_) | Action::Hint if self.has_ended_early() => {}
            Action::Attempt(encoded) => {
                if let Some(attempt) = encoded.decode() {
                    self.attempt(&attempt);
                }
            }
            Action::Input(input) => self.take_input(input),
            Action::Give(input) => self.give_part(input),
            Action::Hint => self.give_hint(),
            Action::Next => _ = self.give_move(),
            Action::Undo => self.progress.go_to(self.cursor().saturating_sub(1)),
            Action::Redo => self.progress.go_to(self.cursor() + 1),
            Action::GoTo(cursor) => self.go_to(*cursor),
            Action::ShowPreamble(page) => self.progress.preamble_page = *page,
            Action::Forward => self.forward(),
            Action::Back => self.back(),
        }
    }

    /// Makes the lesson's own next move, or leaves a dead end. Returns whether it did either.
    pub fn give_move(&mut self) -> bool {
        let cursor = self.cursor();
        if cursor > 0 && self.kind.is_dead_end(self.state()) {
            self.progress.go_to(cursor - 1);
            return true;
        }
        if self.settings.limits.withholds_answers && self.kind.screen(self).asks_question() {
            return false;
        }
        let had_draft = *self.draft() != Draft::default();
        let Some(next) = self.kind.given_move(self).filter(|next| self.play(next)) else { return false };
        self.record_given(cursor, &next, had_draft);
        self.set_feedback_with_help(Feedback::Given);
        true
    }

    fn record_given(&mut self, cursor: usize, next: &K::Move, had_draft: bool) {
        // Only a draft can make the given move another than the lesson's own.
        if had_draft && self.kind.next_move(&self.states[cursor]).as_ref() != Some(next) {
            self.progress.record.add(cursor, Event::GivenMove(EncodedMove::new(next)));
        } else {
            self.progress.record.add_given(cursor);
        }
    }

    /// Judges a move, and makes it unless it is wrong. Returns whether it was made.
    fn attempt(&mut self, attempt: &K::Move) -> bool {
        let Some(Verdict { grade, skill, .. }) = self.kind.judge(self.state(), attempt) else {
            let cursor = self.cursor();
            let is_made = self.play(attempt);
            if is_made {
                self.progress.record.add(cursor, Event::Unjudged(EncodedMove::new(attempt)));
            }
            return is_made;
        };
        let encoded = EncodedMove::new(attempt);
        self.progress.record.add(self.cursor(), Event::Attempt { attempt: encoded.clone(), grade, skill });
        if grade != Grade::Wrong && self.kind.replaces_last_move(self.history(), attempt) {
            self.progress.go_to(self.cursor().saturating_sub(1));
        }
        let is_made = grade != Grade::Wrong && self.play(attempt);
        if is_made {
            self.progress.feedback = Some(Feedback::Accepted);
        } else {
            self.set_feedback_with_help(Feedback::Refused(encoded));
        }
        is_made
    }

    fn take_input(&mut self, input: &Input) {
        let mut draft = self.draft().clone();
        let attempts = self.kind.read_input(self, input, &mut draft);
        // Moving the focus alone leaves the coach's message as it is.
        let is_edited = (&draft.fields, draft.discussed) != (&self.draft().fields, self.draft().discussed);
        if is_edited && !K::KEEPS_REPLY_WHILE_TYPING {
            self.progress.feedback = Some(Feedback::Edited);
        }
        self.progress.draft = draft;
        for attempt in &attempts {
            if !self.attempt(attempt) {
                break;
            }
        }
    }

    fn give_part(&mut self, input: &Input) {
        let mut draft = self.draft().clone();
        let moves = self.kind.read_input(self, input, &mut draft);
        self.progress.record.add_given(self.cursor());
        self.progress.draft = draft;
        for next in &moves {
            self.play(next);
        }
        self.progress.feedback = Some(Feedback::Given);
    }

    fn give_hint(&mut self) {
        if self.kind.next_move(self.state()).is_some() {
            self.progress.hints = self.progress.hints.min(MAX_HINTS - 1) + 1;
            self.progress.record.add(self.cursor(), Event::Hint);
            self.set_feedback_with_help(Feedback::Hint);
        }
    }

    fn set_feedback_with_help(&mut self, feedback: Feedback) {
        self.progress.feedback = Some(feedback);
        if K::REVEALED_WITH_HELP > 0 {
            self.progress.revealed = K::REVEALED_WITH_HELP.min(self.kind.reveal_count(self));
        }
    }

    fn go_to(&mut self, cursor: usize) {
        self.progress.go_to(cursor);
        while self.cursor() < cursor && !self.kind.is_dead_end(self.state()) && self.give_move() {}
        self.progress.go_to(self.cursor());
    }

    fn forward(&mut self) {
        let (cursor, revealed) = (self.cursor(), self.revealed());
        if let Some(page) = self.preamble_page() {
            let has_next_page = page + 1 < self.kind.preamble_length(self);
            self.progress.preamble_page = has_next_page.then_some(page + 1);
        } else if revealed < self.kind.reveal_count(self) && !self.has_ended_early() {
            self.progress.go_to(cursor);
            self.progress.revealed = revealed + 1;
        } else if cursor < self.moves.len() || !self.is_finished() {
            self.go_to(cursor + 1);
        } else {
            self.go_past_end();
        }
    }

    /// Returns whether a presenter has a move to make there.
    fn go_past_end(&mut self) -> bool {
        let cursor = self.cursor();
        let next = self.kind.move_past_end(self.history()).filter(|next| self.settings.presenting && self.play(next));
        next.inspect(|next| self.progress.record.add(cursor, Event::GivenMove(EncodedMove::new(next)))).is_some()
    }

    fn back(&mut self) {
        let (cursor, revealed) = (self.cursor(), self.revealed());
        if let Some(page) = self.preamble_page() {
            self.progress.preamble_page = Some(page.saturating_sub(1));
        } else if revealed > 0 {
            self.progress.go_to(cursor);
            self.progress.revealed = revealed - 1;
        } else if cursor > 0 {
            self.progress.go_to(cursor - 1);
            self.progress.revealed = self.kind.reveal_count(self);
        } else {
            self.progress.go_to(0);
            self.progress.preamble_page = self.kind.preamble_length(self).checked_sub(1);
        }
    }

    /// Makes a move at the cursor, if it can be made. The moves that wait for Redo stay only if it is the next of them.
    fn play(&mut self, next: &K::Move) -> bool {
        let cursor = self.cursor();
        if self.moves.get(cursor) != Some(next) {
            let Some(state) = self.state_after(self.history(), next) else { return false };
            self.truncate(cursor);
            self.push(next, state);
        }
        self.progress.go_to(cursor + 1);
        true
    }

    /// Adds a move after the last, if it can be made.
    fn append(&mut self, next: &K::Move) -> bool {
        let Some(state) = self.state_after(self.whole_history(), next) else { return false };
        self.push(next, state);
        true
    }

    fn state_after(&self, history: MoveHistory<'_, K>, next: &K::Move) -> Option<K::State> {
        if history.moves.len() < self.move_limit() { self.kind.apply(history, next) } else { None }
    }

    fn push(&mut self, next: &K::Move, state: K::State) {
        self.progress.moves.push(EncodedMove::new(next));
        self.moves.push(next.clone());
        self.states.push(state);
    }

    fn truncate(&mut self, count: usize) {
        self.progress.moves.truncate(count);
        self.moves.truncate(count);
        self.states.truncate(count + 1);
    }
}

// Deriving it would require the kind to be `Clone` too.
impl<K: LessonKind> Clone for Session<K> {
    fn clone(&self) -> Self {
        Self {
            kind: self.kind.clone(),
            settings: self.settings,
            progress: self.progress.clone(),
            moves: self.moves.clone(),
            states: self.states.clone(),
        }
    }
}
