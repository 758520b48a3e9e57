//! The presenter's remote, which steps the view that registered with it last. A step that one cannot take goes to
//! the view before it.

use std::sync::Arc;

use leptos::prelude::*;

use crate::platform::keyboard::commit_typing;

/// It is told whether to go forward, and returns whether it went.
type StepHandler = Arc<dyn Fn(bool) -> bool + Send + Sync>;

/// It is in the context.
#[derive(Clone, Copy, Default)]
pub struct Remote {
    handlers: RwSignal<Vec<StepHandler>>,
    /// Fires after each step.
    pub pressed: Trigger,
}

impl Remote {
    pub fn has_handler(self) -> bool {
        !self.handlers.read().is_empty()
    }

    /// Returns whether any view took the step.
    pub fn step(self, forward: bool) -> bool {
        commit_typing();
        let is_taken = self.handlers.get_untracked().iter().rev().any(|handler| handler(forward));
        self.pressed.notify();
        is_taken
    }
}

/// Gives the remote to the calling component while it is on the page.
pub fn on_step(handler: impl Fn(bool) -> bool + Send + Sync + 'static) {
    register(Arc::new(handler));
}

// Apart from `on_step`, so that it is compiled only once.
fn register(handler: StepHandler) {
    let handlers = expect_context::<Remote>().handlers;
    handlers.write().push(handler.clone());
    on_cleanup(move || handlers.write().retain(|other| !Arc::ptr_eq(other, &handler)));
}
