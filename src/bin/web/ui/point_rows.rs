//! A table whose rows are points of the graph. A row and its point light each other up.

use leptos::html;
use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::notation::Block;
use web_sys::{Element, PointerEvent};

use crate::ui::context::use_ui;
use crate::ui::document::Doc;
use crate::ui::focus::Focus;

/// `blocks` hold one table at most, with a row for each of `points`, which are in the variables as typed.
#[component]
pub fn PointRows(#[prop(into)] blocks: Signal<Vec<Block>>, points: Signal<Vec<Vec<Fraction>>>) -> impl IntoView {
    let ui = use_ui();
    let frame = NodeRef::<html::Div>::new();
    let rows = move || {
        let first = frame.get_untracked().and_then(|frame| frame.query_selector("tbody > tr").ok().flatten());
        std::iter::successors(first, Element::next_element_sibling).zip(points.get_untracked())
    };
    let last_set_here = StoredValue::new(None);
    let point = move |event: PointerEvent| {
        let target = event_target::<Element>(&event);
        let focus = rows().find(|(row, _)| row.contains(Some(&target))).map(|(_, point)| Focus::Point(point));
        // A finger leaves as it lifts, and the row that it tapped should stay lit.
        let is_lifted = event.pointer_type() == "touch" && event.type_() == "pointerleave";
        if focus != last_set_here.get_value() && !is_lifted {
            last_set_here.set_value(focus.clone());
            ui.focus.set(focus);
        }
    };
    Effect::new(move || {
        let focus = ui.focus.get();
        for (row, point) in rows() {
            _ = row.class_list().toggle_with_force("pointed", focus == Some(Focus::Point(point)));
        }
    });
    view! {
        <div class="point-rows" node_ref=frame on:pointerover=point on:pointerleave=point>
            <Doc blocks />
        </div>
    }
    .into_any()
}
