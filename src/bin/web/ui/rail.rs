//! The row of chips that goes to any step of a lesson.

use leptos::html;
use leptos::prelude::*;
use pivotlab::notation::{Piece, Words};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::document::Say;
use crate::platform::dom::children;

/// Chips in a row, which scrolls to keep the current one in view.
#[component]
pub fn Rail(
    #[prop(into)] chips: Signal<Vec<Words>>,
    #[prop(into)] current: Signal<usize>,
    on_choose: Callback<usize>,
) -> impl IntoView {
    let rail = NodeRef::<html::Nav>::new();
    let count = Memo::new(move |_| chips.read().len());
    Effect::new(move || {
        chips.track();
        let current = current.get();
        if let Some(rail) = rail.get() {
            // After the frame's own layout, so as not to force one.
            request_animation_frame(move || scroll_to_chip(&rail, current));
        }
    });
    let chip = move |k: usize| {
        let words = Memo::new(move |_| chips.read().get(k).cloned().unwrap_or_default());
        let is_badge = move || matches!(words.read().0[..], [Piece::Constraint(_)]);
        view! {
            <button
                type="button"
                data-badge=is_badge
                aria-current=move || (current.get() == k).then_some("step")
                on:click=move |_| on_choose.run(k)
            >
                <Say words />
            </button>
        }
    };
    view! {
        <nav class="rail" aria-label="Steps" node_ref=rail>
            <For each=move || 0..count.get() key=|k| *k children=chip />
        </nav>
    }
    .into_any()
}

fn scroll_to_chip(rail: &HtmlElement, index: usize) {
    let is_in_view = index == 0 && rail.scroll_left() <= 0;
    if !is_in_view && let Some(chip) = children(rail).nth(index) {
        let chip: HtmlElement = chip.unchecked_into();
        rail.set_scroll_left(chip.offset_left() + (chip.offset_width() - rail.client_width()) / 2);
    }
}
