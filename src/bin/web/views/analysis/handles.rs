//! Where the sliders of the Sensitivity view stand.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::analysis::{Coefficient, Optimum};

use super::update;
use crate::app::App;

/// How often the lesson, and so the words, catch up with a handle in motion. The pictures follow at every frame.
const WORDS_DELAY: Duration = Duration::from_millis(150);

/// The handle in motion, while it is ahead of the lesson.
pub type Held = RwSignal<Option<(Coefficient, Fraction)>>;

/// The handles of one optimum. A stored figure that it does not have is passed over.
#[derive(Clone, Copy)]
pub struct Handles {
    pub app: App,
    pub optimum: StoredValue<Arc<Optimum>>,
    /// The figure being explained.
    pub figure: Memo<Coefficient>,
    pub moved: Memo<Vec<(Coefficient, Fraction)>>,
    /// Those of them that are not being explained.
    pub others: Memo<Vec<(Coefficient, Fraction)>>,
    held: Held,
}

impl Handles {
    pub fn new(app: App, optimum: Arc<Optimum>, held: Held) -> Self {
        let optimum = StoredValue::new(optimum);
        let figure = Memo::new(move |_| {
            let (stored, optimum) = (app.lesson.read().analysis.figure, optimum.get_value());
            let first = Coefficient::all(optimum.model()).next().unwrap_or(Coefficient::Cost(0));
            stored.filter(|figure| figure.is_in(optimum.model())).unwrap_or(first)
        });
        let moved = Memo::new(move |_| app.lesson.read().analysis.moved_in(optimum.read_value().model()));
        let others = Memo::new(move |_| moved.get().into_iter().filter(|(known, _)| *known != figure.get()).collect());
        Self { app, optimum, figure, moved, others, held }
    }

    /// Where a figure's handle stands at this moment.
    pub fn position(self, figure: Coefficient) -> Fraction {
        self.held.get().filter(|(held, _)| *held == figure).map_or_else(|| self.value(figure), |(_, value)| value)
    }

    /// A figure's value in the lesson.
    pub fn value(self, figure: Coefficient) -> Fraction {
        let moved = self.moved.read().iter().find(|(known, _)| *known == figure).map(|(_, value)| value.clone());
        moved.unwrap_or_else(|| figure.value(self.optimum.read_value().model()).clone())
    }

    pub fn choose(self, figure: Coefficient) {
        if self.figure.get_untracked() != figure {
            update(self.app, &|analysis| analysis.figure = Some(figure));
        }
    }

    pub fn set(self, figure: Coefficient, value: &Fraction) {
        update(self.app, &|analysis| {
            analysis.figure = Some(figure);
            analysis.moved.retain(|(known, _)| *known != figure);
            analysis.moved.push((figure, value.clone()));
        });
    }

    pub fn slide(self, figure: Coefficient, value: Fraction) {
        self.choose(figure);
        if self.held.write().replace((figure, value)).is_none() {
            set_timeout(move || self.settle(), WORDS_DELAY);
        }
    }

    /// Brings the lesson up to the handle in motion, unless the tab has closed.
    pub fn settle(self) {
        if let Some((figure, value)) = self.held.try_update(Option::take).flatten() {
            self.set(figure, &value);
        }
    }

    /// Goes to the next figure, or the one before.
    pub fn step(self, forward: bool) {
        let mut figures: Vec<Coefficient> = Coefficient::all(self.optimum.read_value().model()).collect();
        if !forward {
            figures.reverse();
        }
        let next = figures.into_iter().skip_while(|figure| *figure != self.figure.get_untracked()).nth(1);
        next.into_iter().for_each(|figure| self.choose(figure));
    }
}
