//! Says where work is kept, and how safe it is there.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::platform::storage::is_persistent;

const PERSISTENT: &str = "Your work is kept only in this browser, which has agreed not to delete it.";
const NOT_PERSISTENT: &str =
    "Your work is kept only in this browser, which may delete it. Safari does so after seven days without a visit.";

/// `advice` is a sentence on how to keep a copy.
#[component]
pub fn StorageNote(#[prop(optional)] advice: &'static str) -> impl IntoView {
    let standing = RwSignal::new(NOT_PERSISTENT);
    spawn_local(async move {
        if is_persistent().await {
            standing.try_set(PERSISTENT);
        }
    });
    view! { <p class="storage-note small muted">{move || format!("{} {advice}", standing.get())}</p> }.into_any()
}
