//! Explore's state as signals. It passes gestures to the library's [`Explorer`], and writes the changes into the text.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use pivotlab::Model;
use pivotlab::figure::{Gesture, Scene};
use pivotlab::geometry::{Plane, Window};
use pivotlab::instruments::explore::explorer::{ExploreButton, Explorer, GestureResult};
use pivotlab::instruments::explore::undo::UndoStack;

use crate::app::App;
use crate::ui::figure::Camera;

/// The picture follows a drag in every frame. The text and the tables cost far more, and follow this often.
const TEXT_DELAY: Duration = Duration::from_millis(150);

thread_local! {
    /// It outlives the tab, so that a change can still be undone after a look at the tableau.
    static UNDO_STACK: ArcRwSignal<UndoStack> = ArcRwSignal::default();
}

#[derive(Clone, Copy)]
pub struct GraphEditor {
    app: App,
    pub plane: Memo<Arc<Plane>>,
    pub explorer: RwSignal<Explorer>,
    pub camera: Camera,
    undo_stack: RwSignal<UndoStack>,
    text_before_drag: StoredValue<String>,
    /// Whether a timer is set to write the dragged model into the text.
    is_write_due: StoredValue<bool>,
}

impl GraphEditor {
    pub fn new(app: App, plane: Memo<Arc<Plane>>) -> Self {
        let editor = Self {
            app,
            plane,
            explorer: RwSignal::new(Explorer::new(&plane.read_untracked())),
            camera: Camera::new(),
            undo_stack: UNDO_STACK.with(ArcRwSignal::clone).into(),
            text_before_drag: StoredValue::default(),
            is_write_due: StoredValue::new(false),
        };
        let fit_if_typed = move |_: &Arc<Plane>, _: Option<&_>, _: Option<()>| {
            if !editor.undo_stack.read_untracked().wrote(&app.text.read_untracked()) {
                editor.fit();
            }
        };
        Effect::watch(move || plane.get(), fit_if_typed, false);
        editor
    }

    fn view(self) -> Window {
        self.camera.view_of(self.explorer.read().window)
    }

    pub fn scene(self) -> Scene {
        self.explorer.read().scene(&self.plane.read(), self.view())
    }

    pub fn fit(self) {
        self.explorer.write().fit(&self.plane.read_untracked());
    }

    pub fn can_undo(self) -> bool {
        self.undo_stack.read().can_undo(&self.app.text.read())
    }

    pub fn can_redo(self) -> bool {
        self.undo_stack.read().can_redo(&self.app.text.read())
    }

    pub fn undo(self) {
        self.change_text(UndoStack::undo);
        self.follow_optimum();
    }

    pub fn redo(self) {
        self.change_text(UndoStack::redo);
        self.follow_optimum();
    }

    pub fn press(self, button: ExploreButton) {
        let view = untrack(|| self.view());
        let changed = self.explorer.write().press(&self.plane.read_untracked(), view, button);
        if let Some(model) = changed {
            self.write(&self.app.text.get_untracked(), &model);
            self.follow_optimum();
        }
    }

    /// Returns whether it takes the gesture.
    pub fn gesture(self, gesture: &Gesture) -> bool {
        if !self.app.faults.read_untracked().is_empty() {
            return false;
        }
        let mut explorer = self.explorer.get_untracked();
        let result = explorer.gesture(&self.plane.get_untracked(), untrack(|| self.view()), gesture);
        // Most pointer moves change nothing, and must not redraw the figure.
        if explorer != *self.explorer.read_untracked() {
            self.explorer.set(explorer);
        }
        match result {
            GestureResult::Ignored => return false,
            GestureResult::Actionable => {}
            GestureResult::DragStarted => self.text_before_drag.set_value(self.app.text.get_untracked()),
            GestureResult::Dragged => self.write_draft_soon(),
            GestureResult::Dropped(model) => {
                self.write(&self.text_before_drag.get_value(), &model);
                self.follow_optimum();
            }
            GestureResult::LineAdded(model) => {
                self.write(&self.app.text.get_untracked(), &model);
                self.follow_optimum();
            }
        }
        true
    }

    fn write_draft_soon(self) {
        let write_draft = move || {
            // The tab may have closed since the timer was set.
            let Some(explorer) = self.explorer.try_get_untracked() else { return };
            self.is_write_due.set_value(false);
            if let Some(draft) = explorer.draft() {
                self.write(&self.text_before_drag.get_value(), draft);
            }
        };
        if !self.is_write_due.get_value() {
            self.is_write_due.set_value(true);
            set_timeout(write_draft, TEXT_DELAY);
        }
    }

    fn write(self, text_before: &str, model: &Model) {
        // A press without a drag must not reformat the text.
        if *model != self.plane.read_untracked().typed {
            let format = self.app.reading.read_untracked().format;
            self.change_text(|stack, text| stack.write(text, text_before, model, format));
        }
    }

    fn change_text(self, change: impl FnOnce(&mut UndoStack, &str) -> Option<String>) {
        let changed = change(&mut self.undo_stack.write(), &self.app.text.get_untracked());
        if let Some(text) = changed {
            self.app.rewrite(text);
        }
    }

    fn follow_optimum(self) {
        self.explorer.write().follow_optimum(&self.plane.read_untracked());
    }
}
