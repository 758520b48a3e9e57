//! The lessons stored in the browser, as part of the Open menu.

use leptos::prelude::*;
use pivotlab::saved::{SavedLesson, with_confirmed_text};
use pivotlab::simplex::Move;

use crate::app::store::{StoredLesson, forget, records};
use crate::app::use_app;
use crate::ui::storage_note::StorageNote;
use crate::ui::widgets::{Button, MenuItem};

#[component]
pub fn RecentModels() -> impl IntoView {
    let app = use_app();
    let mut earlier = records();
    earlier
        .retain(|record| !record.lesson.text.trim().is_empty() && !app.lesson.read_untracked().covers(&record.lesson));
    let earlier = RwSignal::new(earlier);
    let item = move |record: StoredLesson| {
        let label = record.lesson.title();
        let detail = describe(&record);
        let lesson = SavedLesson { present: false, ..record.lesson.clone() };
        let remove = move || {
            forget(&record);
            earlier.update(|earlier| earlier.retain(|other| *other != record));
        };
        view! {
            <div class="recent">
                <MenuItem label detail on_click=move || app.open(with_confirmed_text(lesson.clone())) />
                <Button label="×" name="Forget this model" class="quiet sign" on_click=remove />
            </div>
        }
    };
    view! {
        <h2 hidden=move || earlier.read().is_empty()>"Recent"</h2>
        {move || earlier.get().into_iter().map(item).collect_view()}
        <StorageNote advice="To keep a copy, press Share." />
    }
    .into_any()
}

fn describe(record: &StoredLesson) -> String {
    let count = |count: u64, unit: &str| format!("{count} {unit}{}", if count == 1 { "" } else { "s" });
    let minutes = (js_sys::Date::now() as u64).saturating_sub(record.saved) / 60_000;
    let age = match minutes {
        0 => "Just now".to_owned(),
        1..60 => count(minutes, "minute") + " ago",
        60..1440 => count(minutes / 60, "hour") + " ago",
        _ => count(minutes / 1440, "day") + " ago",
    };
    match record.lesson.history.moves_in_force::<Move>().len() {
        0 => age,
        moves => format!("{age} · {} made", count(moves as u64, "move")),
    }
}
