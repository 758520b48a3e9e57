//! The Simplex tab: the coach and the tableaus, with the picture beside them.

use leptos::prelude::*;

use crate::graph::Picture;

#[component]
pub fn SimplexTab() -> impl IntoView {
    view! {
        <div class="column"></div>
        <div class="column picture">
            <Picture />
        </div>
    }
}

/// The method and the level, which stand under the model while this tab is in view.
#[component]
pub fn MethodControls() -> impl IntoView {}
