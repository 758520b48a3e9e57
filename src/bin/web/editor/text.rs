//! The text area, with its faults underlined.

use leptos::{html, prelude::*};
use pivotlab::Diagnostic;

use crate::state::use_app;

const MOST_UNDERLINES: usize = 100;

#[component]
pub fn TextEditor() -> impl IntoView {
    let app = use_app();
    let (area, underlines) = (NodeRef::<html::Textarea>::new(), NodeRef::<html::Div>::new());
    let align = move || {
        if let (Some(area), Some(underlines)) = (area.get_untracked(), underlines.get_untracked()) {
            underlines.set_scroll_top(area.scroll_top());
        }
    };
    let marked = move || {
        request_animation_frame(align);
        let piece = |(text, faulty): (&str, bool)| {
            let text = text.to_owned();
            if faulty { view! { <mark>{text}</mark> }.into_any() } else { text.into_any() }
        };
        stretches(&app.text.read(), &app.faults.read()).into_iter().map(piece).collect_view()
    };
    view! {
        <div class="editor">
            <div class="underlines" aria-hidden="true" node_ref=underlines>
                {marked}
                "\n "
            </div>
            <textarea
                id="model"
                aria-label="Model"
                aria-describedby="faults"
                aria-invalid=move || (!app.faults.read().is_empty()).to_string()
                rows=move || (app.text.read().lines().take(13).count() + 1).max(8).to_string()
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                node_ref=area
                prop:value=move || app.text.get()
                on:input=move |event| app.set_text(event_target_value(&event))
                on:scroll=move |_| align()
            ></textarea>
        </div>
    }
    .into_any()
}

/// The text cut into stretches, each faulty or not. Without faults there is nothing to draw.
fn stretches<'a>(text: &'a str, faults: &[Diagnostic]) -> Vec<(&'a str, bool)> {
    let (mut stretches, mut done) = (Vec::new(), 0);
    for span in faults.iter().filter_map(|fault| fault.span.clone()).take(MOST_UNDERLINES) {
        // Something missing has no width, so the character before it stands in.
        let before = text.get(..span.start).and_then(|before| before.chars().next_back());
        let start = (span.start - before.filter(|_| span.is_empty()).map_or(0, char::len_utf8)).max(done);
        if let (Some(sound), Some(faulty)) = (text.get(done..start), text.get(start..span.end)) {
            stretches.extend([(sound, false), (faulty, true)]);
            done = span.end;
        }
    }
    if !stretches.is_empty() {
        stretches.push((&text[done..], false));
    }
    stretches
}
