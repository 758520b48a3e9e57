//! The card in which a student tries a mixed strategy of their own.

use leptos::prelude::*;
use pivotlab::instruments::strategy_test;
use pivotlab::lessons::game::GameMethod;
use pivotlab::lessons::tables::TableLesson;
use pivotlab::model::table::Player;
use pivotlab::saved::LessonId;

use crate::app::lessons::use_lesson;
use crate::app::use_app;
use crate::ui::document::Doc;
use crate::ui::widgets::{ChoiceList, Segmented};

#[component]
pub fn StrategyTest() -> impl IntoView {
    let (app, lesson) = (use_app(), use_lesson(LessonId::Table));
    let player = RwSignal::new(Player::Row);
    let text = RwSignal::new(String::new());
    // Until the lesson has ended, the value would give its answer away.
    let value = Memo::new(move |_| {
        let session = lesson.session.get().filter(|session| session.is_finished())?;
        Some(session.of_kind::<TableLesson<GameMethod>>()?.state().own.solution()?.value.clone())
    });
    let report = move || {
        Some(strategy_test::report(app.table.read().as_ref()?, player.get(), &text.read(), value.read().as_ref()))
    };
    let players = ChoiceList::new(
        [(Player::Row, "Row player"), (Player::Column, "Column player")],
        move || player.get(),
        move |chosen| player.set(chosen),
    );
    view! {
        <details class="card working strategy-test">
            <summary>"Test my own mix"</summary>
            <div>
                <div class="row">
                    <Segmented label="Whose mix" choice=players />
                    <input
                        class="field"
                        aria-label="Your probabilities"
                        autocomplete="off"
                        maxlength="400"
                        placeholder=move || {
                            app.table.read().as_ref().map(|table| strategy_test::example(table, player.get()))
                        }
                        on:input=move |event| text.set(event_target_value(&event))
                    />
                </div>
                <div aria-live="polite">
                    <Doc blocks=Signal::derive(move || report().unwrap_or_default()) />
                </div>
            </div>
        </details>
    }
    .into_any()
}
