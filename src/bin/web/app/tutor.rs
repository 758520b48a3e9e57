//! A tutoring session as signals: derived from a start and a stored history, and changed by actions.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::reactive::owner::WeakOwner;
use pivotlab::lessons::practice::Try;
use pivotlab::lessons::simplex::{Action, History, Session};
use pivotlab::notation::{Style, TableauNotation};
use pivotlab::saved::Level;
use pivotlab::simplex::{Move, State};

use crate::platform::slices::{in_slices, repeat_while};

#[derive(Clone, Copy)]
pub struct Tutor {
    /// `None` while there is no start.
    pub session: Memo<Option<Arc<Session>>>,
    /// Whether "Solve all" is still at work.
    pub solving: RwSignal<bool>,
    /// The session after the latest action. Its remarks are not stored, so they cannot be derived.
    latest: RwSignal<Option<Arc<Session>>>,
    style: Memo<Style>,
    level: Memo<Level>,
    save: Callback<History>,
    on_try: Option<Callback<Try>>,
    /// "Solve all" runs under the tutor's owner, since it may outlast the button that started it.
    owner: StoredValue<Option<WeakOwner>>,
}

impl Tutor {
    /// `save` must make `history` give what it is passed.
    pub fn new(
        start: Signal<Option<State>>,
        history: Signal<History>,
        style: Memo<Style>,
        level: Memo<Level>,
        save: Callback<History>,
    ) -> Self {
        let latest: RwSignal<Option<Arc<Session>>> = RwSignal::new(None);
        let session = Memo::new(move |earlier: Option<&Option<Arc<Session>>>| {
            let (start, history) = (start.get()?, history.get());
            let known = [latest.get(), earlier.cloned().flatten()];
            let mut known = known.into_iter().flatten().filter(|session| *session.run().first() == start);
            let mut session = match known.next() {
                Some(session) if session.history() == history => return Some(session),
                Some(session) => Arc::unwrap_or_clone(session),
                None => Session::new(start.clone()),
            };
            session.resume(&history);
            Some(Arc::new(session))
        });
        let owner = StoredValue::new(Owner::current().map(|owner| owner.downgrade()));
        Self { owner, session, solving: RwSignal::new(false), latest, style, level, save, on_try: None }
    }

    /// The same tutor, telling of each of the student's tries.
    pub fn reporting(self, on_try: Callback<Try>) -> Self {
        Self { on_try: Some(on_try), ..self }
    }

    /// The same tutor, for a view with no tableau in which the student could do the arithmetic.
    pub fn without_handwork(self) -> Self {
        Self { level: Memo::new(|_| Level::Choose), ..self }
    }

    pub fn report(self, attempt: Option<Try>) {
        self.on_try.zip(attempt).into_iter().for_each(|(on_try, attempt)| on_try.run(attempt));
    }

    /// Reads the session, in the chosen layout's voice. Without one the result is empty.
    pub fn with<T: Default>(self, read: impl FnOnce(&Session, &TableauNotation<'_>) -> T) -> T {
        let Some(session) = self.session.get() else { return T::default() };
        read(&session, &TableauNotation::new(session.state(), self.style.get()))
    }

    /// Whether there is a session, and this holds of it.
    pub fn is(self, holds: fn(&Session) -> bool) -> Signal<bool> {
        Memo::new(move |_| self.session.read().as_deref().is_some_and(holds)).into()
    }

    pub fn act(self, action: Action) {
        self.solving.set(false);
        let act = if self.level.get_untracked() == Level::Hand { Session::act_by_hand } else { Session::act };
        self.change(&mut |session| {
            if let (Action::Attempt(attempt), Some(_)) = (&action, self.on_try) {
                self.report(Try::choice(session.state(), attempt));
            }
            act(session, action.clone());
        });
    }

    /// Attempts the moves in turn, until one is refused.
    pub fn attempt_all(self, moves: Vec<Move>) {
        for next in moves {
            self.act(Action::Attempt(next));
            if self.session.get_untracked().is_some_and(|session| session.refused().is_some()) {
                break;
            }
        }
    }

    pub fn solve_all(self) {
        let Some(owner) = self.owner.get_value().and_then(|owner| owner.upgrade()) else { return };
        self.solving.set(true);
        let mut reached = self.session.get_untracked();
        let solve_some = move |has_time: &dyn Fn() -> bool| {
            let mut unfinished = false;
            // Another model or lesson may have come since the last slice.
            if self.solving.get_untracked() && self.session.get_untracked() == reached {
                self.change(&mut |session| unfinished = repeat_while(has_time, || session.step()));
                reached = self.session.get_untracked();
            }
            self.solving.set(unfinished);
            unfinished
        };
        owner.with(|| in_slices(solve_some));
    }

    pub fn change(self, change: &mut dyn FnMut(&mut Session)) {
        let Some(mut session) = self.session.get_untracked().map(Arc::unwrap_or_clone) else { return };
        change(&mut session);
        let history = session.history();
        self.latest.set(Some(Arc::new(session)));
        self.save.run(history);
    }
}
