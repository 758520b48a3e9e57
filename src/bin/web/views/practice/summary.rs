//! How practice has gone, kept in the browser.

use leptos::prelude::*;
use pivotlab::lessons::practice::{PracticeSummary, Recipe, words};
use pivotlab::lessons::{Level, Skill};

use super::session::PracticeSession;
use crate::ui::document::Doc;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;

pub fn card(practice: PracticeSession) -> AnyView {
    let PracticeSession { app, summary, is_summary_kept, .. } = practice;
    let weakest = Memo::new(move |_| summary.read().weakest());
    let advice = move |mistake: Skill| {
        let practise = move || {
            let (topic, difficulty) = mistake.recommended_practice();
            app.lesson.update(|lesson| {
                lesson.level = if mistake.is_by_hand() { Level::Hand } else { lesson.level.max(Level::Choose) };
            });
            practice.begin_fresh(Recipe { topic, difficulty, ..Recipe::default() });
        };
        view! {
            <div class="message stack">
                <p>
                    <span class="muted">"To work on: "</span>
                    {mistake.title()}
                </p>
                <div class="row">
                    <Button label="Practise this" on_click=practise />
                </div>
            </div>
        }
    };
    let clear = move || {
        let earlier = summary.get_untracked();
        practice.set_summary(PracticeSummary::default());
        app.notices.offer(NoticeKind::SummaryCleared, "The summary is cleared.", "Bring it back", move || {
            practice.set_summary(earlier.clone())
        });
    };
    view! {
        <section class="card stack summary" aria-label="Summary">
            <div class="row spread">
                <h2>"How it is going"</h2>
                <span hidden=move || summary.read().topics.is_empty()>
                    <Button label="Clear" class="link small muted" on_click=clear />
                </span>
            </div>
            {move || weakest.get().map(advice)}
            <Doc blocks=Signal::derive(move || words::summary(&summary.read())) />
            <p class="small wrong" hidden=move || is_summary_kept.get()>
                "This browser is not letting Pivotlab keep the summary."
            </p>
        </section>
    }
    .into_any()
}
