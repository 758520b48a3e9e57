//! The presenter's remote, which steps whichever view registered with it last.

use std::sync::Arc;

use leptos::prelude::*;

use crate::platform::keyboard::commit_typing;

/// It is told whether to go forward.
type StepHandler = Arc<dyn Fn(bool) + Send + Sync>;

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

    pub fn step(self, forward: bool) {
        commit_typing();
        if let Some(handler) = self.handlers.with_untracked(|handlers| handlers.last().cloned()) {
            handler(forward);
            self.pressed.notify();
        }
    }
}

/// Gives the remote to the calling component while it is on the page. `handler` is told whether to go forward.
pub fn on_step(handler: impl Fn(bool) + Send + Sync + 'static) {
    register(Arc::new(handler));
}

// Apart from `on_step`, so that it is compiled only once.
fn register(handler: StepHandler) {
    let handlers = expect_context::<Remote>().handlers;
    handlers.write().push(handler.clone());
    on_cleanup(move || handlers.write().retain(|other| !Arc::ptr_eq(other, &handler)));
}
