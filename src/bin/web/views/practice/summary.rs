//! How practice has gone, kept in the browser.

use leptos::prelude::*;
use pivotlab::lessons::practice::words::summary;
use pivotlab::lessons::practice::{PracticeSummary, Recipe, Skill};
use pivotlab::saved::Level;

use super::Sitting;
use crate::platform::storage::Store;
use crate::ui::document::Doc;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;

const KEY: &str = "practice";

#[derive(Clone, Copy)]
pub struct Scores {
    record: RwSignal<PracticeSummary>,
    /// Whether storage took the latest change.
    is_kept: RwSignal<bool>,
}

impl Scores {
    pub fn load() -> Self {
        Self { record: RwSignal::new(Store::Browser.load(KEY).unwrap_or_default()), is_kept: RwSignal::new(true) }
    }

    /// Starts from what is stored, which another tab may have added to.
    pub fn change(self, change: &mut dyn FnMut(&mut PracticeSummary)) {
        let stored = Store::Browser.load(KEY).filter(|_| self.is_kept.get_untracked());
        let mut record = stored.unwrap_or_else(|| self.record.get_untracked());
        change(&mut record);
        self.is_kept.set(Store::Browser.save(KEY, &record));
        self.record.set(record);
    }
}

pub fn card(sitting: Sitting) -> AnyView {
    let Sitting { app, scores, .. } = sitting;
    let weakest = Memo::new(move |_| scores.record.read().weakest());
    let advice = move |mistake: Skill| {
        let practise = move || {
            let (topic, difficulty) = mistake.remedy();
            app.lesson.update(|lesson| {
                lesson.level = if mistake.is_by_hand() { Level::Hand } else { lesson.level.max(Level::Choose) };
            });
            sitting.begin_fresh(Recipe { topic, difficulty, ..Recipe::default() });
        };
        view! {
            <div class="message stack">
                <p><span class="muted">"To work on: "</span>{mistake.title()}</p>
                <div class="row"><Button label="Practise this" on_click=practise /></div>
            </div>
        }
    };
    let clear = move || {
        let earlier = scores.record.get_untracked();
        scores.change(&mut |record| *record = PracticeSummary::default());
        app.notices.offer(NoticeKind::SummaryCleared, "The summary is cleared.", "Bring it back", move || {
            // The offer may outlast the tab.
            Store::Browser.save(KEY, &earlier);
            scores.record.try_set(earlier.clone());
        });
    };
    view! {
        <section class="card stack summary" aria-label="Summary">
            <div class="row spread">
                <h2>"How it is going"</h2>
                <span hidden=move || scores.record.read().topics.is_empty()>
                    <Button label="Clear" class="link small muted" on_click=clear />
                </span>
            </div>
            {move || weakest.get().map(advice)}
            <Doc blocks=Signal::derive(move || summary(&scores.record.read())) />
            <p class="small wrong" hidden=move || scores.is_kept.get()>"This browser is not letting Pivotlab keep the summary."</p>
        </section>
    }
    .into_any()
}
