//! What the components of this layer need to know about the page around them.

use leptos::prelude::*;
use pivotlab::notation::Numerals;

use super::focus::Focus;
use super::notices::Notices;

#[derive(Clone, Copy)]
pub struct UiContext {
    pub numerals: Memo<Numerals>,
    /// Whether the dark theme is on. It changes after the CSS variables have.
    pub dark: ReadSignal<bool>,
    /// What is being pointed at, in whichever view.
    pub focus: RwSignal<Option<Focus>>,
    pub presenting: Memo<bool>,
    pub notices: Notices,
    /// How many modal dialogs are open.
    pub open_dialogs: RwSignal<usize>,
}

pub fn use_ui() -> UiContext {
    expect_context()
}
