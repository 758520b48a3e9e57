//! Where the sliders of the Sensitivity view stand.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::analysis::{Coefficient, Optimum};
use pivotlab::instruments::sensitivity::sliders;

use super::layout::update;
use crate::app::App;

/// How often the lesson, and so the words, follow a slider that is being dragged. The pictures follow at every frame.
const WORDS_DELAY: Duration = Duration::from_millis(150);

/// The slider being dragged and its value, until that is written to the lesson.
pub type Held = RwSignal<Option<(Coefficient, Fraction)>>;

/// The sliders of one optimum. A stored coefficient that its model lacks is ignored.
#[derive(Clone, Copy)]
pub struct Handles {
    pub app: App,
    pub optimum: StoredValue<Arc<Optimum>>,
    /// The coefficient being explained.
    pub selected: Memo<Coefficient>,
    pub moved: Memo<Vec<(Coefficient, Fraction)>>,
    /// Those of them that are not being explained.
    pub others: Memo<Vec<(Coefficient, Fraction)>>,
    held: Held,
}

impl Handles {
    pub fn new(app: App, optimum: Arc<Optimum>, held: Held) -> Self {
        let optimum = StoredValue::new(optimum);
        let selected =
            Memo::new(move |_| sliders::selected(optimum.read_value().model(), app.lesson.read().analysis.figure));
        let moved = Memo::new(move |_| app.lesson.read().analysis.moved_in(optimum.read_value().model()));
        let others =
            Memo::new(move |_| moved.get().into_iter().filter(|(known, _)| *known != selected.get()).collect());
        Self { app, optimum, selected, moved, others, held }
    }

    /// Where a coefficient's slider is now, which may be ahead of the lesson.
    pub fn position(self, coefficient: Coefficient) -> Fraction {
        match self.held.get() {
            Some((held, value)) if held == coefficient => value,
            _ => self.value(coefficient),
        }
    }

    /// A coefficient's value in the lesson.
    pub fn value(self, coefficient: Coefficient) -> Fraction {
        let moved = self.moved.read().iter().find(|(known, _)| *known == coefficient).map(|(_, value)| value.clone());
        moved.unwrap_or_else(|| coefficient.value(self.optimum.read_value().model()).clone())
    }

    pub fn select(self, coefficient: Coefficient) {
        if self.selected.get_untracked() != coefficient {
            update(self.app, &|analysis| analysis.figure = Some(coefficient));
        }
    }

    pub fn set(self, coefficient: Coefficient, value: &Fraction) {
        update(self.app, &|analysis| {
            analysis.figure = Some(coefficient);
            analysis.moved.retain(|(known, _)| *known != coefficient);
            analysis.moved.push((coefficient, value.clone()));
        });
    }

    pub fn slide(self, coefficient: Coefficient, value: Fraction) {
        self.select(coefficient);
        if self.held.write().replace((coefficient, value)).is_none() {
            set_timeout(move || self.commit_held(), WORDS_DELAY);
        }
    }

    /// Writes the dragged value to the lesson, unless the tab has closed.
    pub fn commit_held(self) {
        if let Some((coefficient, value)) = self.held.try_update(Option::take).flatten() {
            self.set(coefficient, &value);
        }
    }

    /// Goes to the next coefficient, or the one before.
    pub fn step(self, forward: bool) {
        let neighbour = if forward { sliders::next } else { sliders::previous };
        let neighbour = neighbour(self.optimum.read_value().model(), self.selected.get_untracked());
        if let Some(coefficient) = neighbour {
            self.select(coefficient);
        }
    }
}
