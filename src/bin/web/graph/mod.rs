//! The Graph tab, and the picture beside the tableau.

use leptos::prelude::*;

#[component]
pub fn GraphTab() -> impl IntoView {
    view! { <div class="column"></div> }
}

/// The cards of the Simplex tab's right column.
#[component]
pub fn Picture() -> impl IntoView {}
