//! The Practice tab.

use leptos::prelude::*;

#[component]
pub fn PracticeTab() -> impl IntoView {
    view! { <div class="column"></div> }
}
