//! The Analysis tab.

use leptos::prelude::*;

#[component]
pub fn AnalysisTab() -> impl IntoView {
    view! { <div class="column"></div> }
}
