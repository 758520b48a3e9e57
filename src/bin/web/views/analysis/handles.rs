//! Where the sliders of the Sensitivity view stand.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::analysis::{Coefficient, Optimum};
use pivotlab::figure::analysis::SliderScale;
use pivotlab::instruments::sensitivity::{MovedModel, sliders};

use super::layout::update;
use crate::app::App;

/// How often the lesson, and so the words, follow a slider that is being dragged. The pictures follow at every frame.
const WORDS_DELAY: Duration = Duration::from_millis(150);

/// The sliders of one optimum. A stored coefficient that its model lacks is ignored.
#[derive(Clone, Copy)]
pub struct Handles {
    pub app: App,
    pub original: StoredValue<Arc<Optimum>>,
    /// The coefficient being explained.
    pub selected: Memo<Coefficient>,
    pub changes: Memo<Vec<(Coefficient, Fraction)>>,
    /// Those of them that are not being explained.
    pub others: Memo<Vec<(Coefficient, Fraction)>>,
    /// The source of every figure.
    pub moved: Memo<MovedModel>,
    /// The slider being dragged and its value, until that is written to the lesson.
    held: RwSignal<Option<(Coefficient, Fraction)>>,
    /// Fired by typing and by Reset, which alone may change a slider's scale.
    rescale: Trigger,
}

impl Handles {
    pub fn new(app: App, original: Arc<Optimum>) -> Self {
        let original = StoredValue::new(original);
        let selected =
            Memo::new(move |_| sliders::selected(original.read_value().model(), app.lesson.read().analysis.figure));
        let changes = Memo::new(move |_| app.lesson.read().analysis.moved_in(original.read_value().model()));
        let others =
            Memo::new(move |_| changes.get().into_iter().filter(|(known, _)| *known != selected.get()).collect());
        let moved = Memo::new(move |_| MovedModel::new(original.get_value(), changes.get()));
        Self { app, original, selected, changes, others, moved, held: RwSignal::new(None), rescale: Trigger::new() }
    }

    pub fn scale(self, coefficient: Coefficient) -> SliderScale {
        self.rescale.track();
        sliders::scale(&self.original.read_value(), coefficient, &untrack(|| self.value(coefficient)))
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
        let moved = self.changes.read().iter().find(|(known, _)| *known == coefficient).map(|(_, value)| value.clone());
        moved.unwrap_or_else(|| coefficient.value(self.original.read_value().model()).clone())
    }

    pub fn select(self, coefficient: Coefficient) {
        if self.selected.get_untracked() != coefficient {
            update(self.app, &|analysis| analysis.figure = Some(coefficient));
        }
    }

    pub fn set_typed(self, coefficient: Coefficient, value: &Fraction) {
        self.set(coefficient, value);
        self.rescale.notify();
    }

    pub fn reset(self) {
        update(self.app, &|analysis| analysis.moved.clear());
        self.rescale.notify();
    }

    fn set(self, coefficient: Coefficient, value: &Fraction) {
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
    pub fn step(self, forward: bool) -> bool {
        let neighbour = if forward { sliders::next } else { sliders::previous };
        let neighbour = neighbour(self.original.read_value().model(), self.selected.get_untracked());
        if let Some(coefficient) = neighbour {
            self.select(coefficient);
        }
        neighbour.is_some()
    }
}
