//! The picker of textbook layouts, each with a small preview.

use leptos::prelude::*;
use pivotlab::keyword::Keyword;
use pivotlab::notation::layout::{self, Show};
use pivotlab::notation::{Block, Layout, Style, TableauNotation};
use pivotlab::simplex::State;

use crate::app::lazy::LazyView;
use crate::app::use_app;
use crate::ui::document::Doc;
use crate::ui::widgets::{Checkbox, Dialog};

const SAMPLE: &str = "max z = 3x1 + 2x2\n2x1 + x2 <= 6\nx1 + x2 <= 4";

#[component]
pub fn LayoutDialog(open: RwSignal<bool>) -> impl IntoView {
    view! {
        <Dialog title="Which tableau is in your book?" class="wide" open>
            {LazyView::Layouts.view()}
        </Dialog>
    }
    .into_any()
}

pub fn layouts() -> AnyView {
    view! {
        <div class="layouts" role="radiogroup" aria-label="Layout">
            {Layout::ALL.iter().map(|&layout| view! { <Preview layout /> }).collect_view()}
        </div>
    }
    .into_any()
}

#[component]
fn Preview(layout: Layout) -> impl IntoView {
    let app = use_app();
    let sample = pivotlab::read(SAMPLE).ok().and_then(|reading| State::start(&reading.model, &Default::default()).ok());
    let preview = Signal::derive(move || {
        let style = Style { layout, ..app.style.get() };
        sample
            .iter()
            .map(|state| Block::Table(layout::tableau(&TableauNotation::new(state, style), Show::default())))
            .collect::<Vec<Block>>()
    });
    let option = variant(layout).map(|(label, flag)| {
        let change = move |on: bool| {
            app.lesson.update(|lesson| {
                lesson.style.layout = layout;
                *flag(&mut lesson.style) = on;
            });
        };
        view! { <Checkbox label checked=Signal::derive(move || *flag(&mut app.style.get())) on_change=change /> }
    });
    let (name, books) = layout.title();
    let choose = move || app.lesson.update(|lesson| lesson.style.layout = layout);
    view! {
        <div class="layout stack" data-checked=move || app.style.get().layout == layout>
            <label class="check">
                <input
                    type="radio"
                    name="layout"
                    prop:checked=move || app.style.get().layout == layout
                    on:change=move |_| choose()
                />
                <strong>{name}</strong>
            </label>
            <p class="small muted">{books}</p>
            <div class="preview" aria-hidden="true" on:click=move |_| choose()>
                <Doc blocks=preview />
            </div>
            {option}
        </div>
    }
    .into_any()
}

type Flag = fn(&mut Style) -> &mut bool;

fn variant(layout: Layout) -> Option<(&'static str, Flag)> {
    match layout {
        Layout::Standard => Some(("With a z column", |style| &mut style.z_column)),
        Layout::Taha => Some(("Number slacks on: x3, x4, …", |style| &mut style.number_on)),
        Layout::Cj => Some(("End with zj − cj instead", |style| &mut style.zj_minus_cj)),
        Layout::Bottom => Some(("Treat min z as max −z", |style| &mut style.min_as_max)),
        Layout::Costs | Layout::Dictionary => None,
    }
}
