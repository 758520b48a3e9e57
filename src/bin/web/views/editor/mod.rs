//! The model's panel: the text or the grid, what is wrong with it, and how it was read.

mod brief;
mod grid;
mod long_text;
mod messages;
mod suggestion;
mod table_grid;
mod text;

pub use brief::ModelInBrief;
use leptos::prelude::*;
use long_text::AnyLength;
pub use long_text::long_text_editor;
pub use messages::reading_messages;
use pivotlab::formats::Span;
use pivotlab::notation::{AlignedModel, read_as_typed};
use pivotlab::saved::Tab;
pub use suggestion::{OutdatedMark, SuggestionCard};
pub use text::Keys;
use text::{TextEditor, select};
use web_sys::KeyboardEvent;

use crate::app::lazy::LazyView;
use crate::app::suggestion::Suggestions;
use crate::app::use_app;
use crate::platform::dom::select_all;
use crate::platform::keyboard::focus_first;
use crate::ui::read_as::ReadAs;
use crate::ui::widgets::{Button, ChoiceList, Segmented};
use crate::views::examples::ExampleCard;
use crate::views::simplex::MethodControls;

/// The grid that suits the problem.
pub fn grid_editor() -> AnyView {
    let app = use_app();
    let is_table = Memo::new(move |_| app.table.read().is_some());
    (move || if is_table.get() { table_grid::TableGrid().into_any() } else { grid::GridEditor().into_any() }).into_any()
}

#[component]
pub fn ModelPanel() -> impl IntoView {
    let app = use_app();
    let as_grid = RwSignal::new(false);
    let is_current = app.reader.is_current;
    let read_as = Signal::derive(move || {
        let reading = app.reading.read();
        AlignedModel::new(&reading.model, read_as_typed(&reading), app.numerals.get())
    });
    let suggestion = expect_context::<Suggestions>().current;
    let reading = move || match suggestion.get() {
        Some(suggestion) => LazyView::Suggestion(suggestion).view(),
        None => view! {
            <h2>{move || if is_current.get() { "Read as" } else { "Last read as" }}</h2>
            <ReadAs model=read_as />
        }
        .into_any(),
    };
    // Under a suggestion, the controls would seem to be about it, and not about the last good model.
    let controlled_tab = Memo::new(move |_| suggestion.read().is_none().then(|| app.view.get()));
    let method = move || match controlled_tab.get()? {
        Tab::Simplex => Some(MethodControls().into_any()),
        Tab::Table => Some(LazyView::TableControls.view()),
        Tab::Integer => Some(LazyView::IntegerControls.view()),
        _ => None,
    };
    let close = move || {
        app.sheet_open.set(false);
        focus_first(".model-toggle");
    };
    // The panel must not fold away under someone who is typing in it.
    Effect::new(move || {
        if app.model_folded.get() && !select_all(".model-panel:focus-within").is_empty() {
            app.sheet_open.set(true);
        }
    });
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            app.sheet_open.set(false);
        }
    };
    let switch = move |to_grid| as_grid.set(to_grid);
    let requested_span = RwSignal::new(None);
    let reveal = Callback::new(move |span: Span| {
        as_grid.set(false);
        requested_span.set(Some(span.clone()));
        request_animation_frame(move || select(app, &span));
    });
    view! {
        <div
            class="card stack model-panel"
            class:open=move || app.sheet_open.get()
            class:as-grid=move || as_grid.get()
            data-faulty=move || !app.faults.read().is_empty()
            on:keydown=on_key
        >
            <div class="row model-heading">
                <h2>"Model"</h2>
                <Segmented
                    label="Edit as"
                    choice=ChoiceList::new([(false, "Text"), (true, "Grid")], move || as_grid.get(), switch)
                />
                <Button label="Done" class="primary done" on_click=close />
            </div>
            <ExampleCard />
            {LazyView::Keys.view_when_loaded()}
            <AnyLength wanted=requested_span>
                <TextEditor />
            </AnyLength>
            {move || as_grid.get().then(|| LazyView::Grid.view())}
            {LazyView::ReadingMessages {
                reveal,
            }
                .view_when_loaded()}
            {reading}
            {method}
        </div>
    }
    .into_any()
}
