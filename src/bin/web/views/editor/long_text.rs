//! A long text, edited a part at a time: a browser takes seconds to lay out megabytes in a text area.

use std::ops::Range;
use std::time::Duration;

use js_sys::JsString;
use leptos::html;
use leptos::prelude::*;
use pivotlab::workspace::excerpt;
use pivotlab::workspace::excerpt::LONG_TEXT_BYTES;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement, InputEvent, KeyboardEvent};

use super::text::{select, selection};
use crate::app::lazy::LazyView;
use crate::app::{App, use_app};
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;

/// Reading a long text takes a moment, so it waits for a pause in the typing.
const COMMIT_DELAY: Duration = Duration::from_secs(1);

/// The usual editor, which is its child, until the text is too long for that. Setting `wanted` shows a place.
#[component]
pub fn AnyLength(wanted: RwSignal<Option<Range<usize>>>, children: ChildrenFn) -> impl IntoView {
    let app = use_app();
    let is_long = app.part(|lesson| lesson.text.len() > LONG_TEXT_BYTES);
    let paste = move |event: ClipboardEvent| {
        if let Some(text) = take_long_paste(&event) {
            app.set_text(text);
        }
    };
    let editor = move || if is_long.get() { LazyView::LongText { wanted }.view() } else { children() };
    view! {
        <div class="any-length" on:paste=paste>
            {editor}
        </div>
    }
    .into_any()
}

/// Keeps a long paste out of its text area, and returns what the area would have held.
fn take_long_paste(event: &ClipboardEvent) -> Option<String> {
    let area: HtmlTextAreaElement = event.target()?.dyn_into().ok()?;
    let pasted = event.clipboard_data()?.get_data("text/plain").ok().filter(|text| text.len() > LONG_TEXT_BYTES)?;
    let value = JsString::from(area.value());
    let (from, to) = selection(&area);
    event.prevent_default();
    event.stop_propagation();
    Some([value.slice(0, from).into(), pasted, value.slice(to, value.length()).into()].concat())
}

#[derive(Clone, Copy)]
struct ExcerptEditor {
    app: App,
    area: NodeRef<html::Textarea>,
    /// The bytes of the text that the area stands for.
    part: RwSignal<Range<usize>>,
    /// Set while the area has edits that the text has not.
    pending: StoredValue<Option<TimeoutHandle>>,
}

impl ExcerptEditor {
    /// Turns to the part that holds a span of the text, and selects the span if it is not empty.
    fn show(self, span: Range<usize>) {
        let (Some(area), text) = (self.area.get_untracked(), self.app.text.read_untracked()) else { return };
        let part = excerpt::around(&text, span.start);
        area.set_value(&text[part.clone()]);
        let [from, to] = [span.start, span.end].map(|byte| excerpt::caret(&text[part.clone()], byte - part.start));
        _ = area.set_selection_range(from, from);
        area.set_scroll_top(0);
        if from < to {
            // A text area scrolls to its caret when it takes the focus.
            _ = area.blur();
            _ = area.focus();
            _ = area.set_selection_range(from, to);
        }
        self.part.set(part);
    }

    /// Whoever selects all of the area means all of the text: a model pasted over it must not join the old one's rest.
    fn is_all_selected(self) -> bool {
        self.area.get_untracked().is_some_and(|area| {
            let end = area.text_length();
            end > 0 && area.selection_start() == Ok(Some(0)) && area.selection_end() == Ok(Some(end))
        })
    }

    /// Call it before the selection is replaced.
    fn extend_part_if_all_selected(self) {
        if self.is_all_selected() {
            self.part.set(0..self.app.text.read_untracked().len());
        }
    }

    fn copy(self, event: &ClipboardEvent) {
        if let Some(clipboard) = event.clipboard_data()
            && self.is_all_selected()
        {
            self.commit();
            event.prevent_default();
            if clipboard.set_data("text/plain", &self.app.text.read_untracked()).is_ok() && event.type_() == "cut" {
                self.extend_part_if_all_selected();
                self.replace("");
            }
        }
    }

    fn on_input(self) {
        self.cancel_commit_timer();
        if self.part.read_untracked().len() == self.app.text.read_untracked().len() {
            self.replace_with_area();
        } else {
            self.pending.set_value(set_timeout_with_handle(move || self.commit(), COMMIT_DELAY).ok());
        }
    }

    /// Returns whether there were edits waiting.
    fn cancel_commit_timer(self) -> bool {
        let Some(timer) = self.pending.try_update_value(Option::take).flatten() else { return false };
        timer.clear();
        true
    }

    /// Writes the waiting edits into the text.
    fn commit(self) {
        if self.cancel_commit_timer() {
            self.replace_with_area();
        }
    }

    fn replace_with_area(self) {
        if let Some(area) = self.area.get_untracked() {
            self.replace(&area.value());
        }
    }

    fn replace(self, edited: &str) {
        let mut text = self.app.text.get_untracked();
        let part = self.part.get_untracked();
        text.replace_range(part.clone(), edited);
        self.part.set(part.start..part.start + edited.len());
        let has_focus = self.area.get_untracked().is_some_and(|area| area.matches(":focus") == Ok(true));
        if has_focus && text.len() <= LONG_TEXT_BYTES {
            // The usual editor takes this one's place, and the typing goes on there.
            let caret = part.start + edited.len();
            request_animation_frame(move || select(self.app, &(caret..caret)));
        }
        self.app.set_text(text);
    }

    /// Follows a change to the text that was not made here.
    fn sync_with_text(self) {
        let (Some(area), text) = (self.area.get(), self.app.text.read()) else { return };
        let part = self.part.get_untracked();
        if part == (0..0) || text.get(part) != Some(&area.value()) {
            self.cancel_commit_timer();
            self.show(0..0);
        }
    }

    fn turn_page(self, forward: bool) {
        self.commit();
        let part = self.part.get_untracked();
        let byte = if forward { part.end } else { part.start.saturating_sub(1) };
        self.show(byte..byte);
    }

    /// Shows the next match from a byte on, going round at the end, and returns where it ends.
    fn find(self, query: &str, from: usize) -> Option<usize> {
        self.commit();
        let text = self.app.text.read_untracked();
        let later = text.get(from..).and_then(|rest| rest.find(query)).map(|byte| from + byte);
        let start = later.or_else(|| text.find(query))?;
        self.show(start..start + query.len());
        Some(start + query.len())
    }
}

pub fn long_text_editor(wanted: RwSignal<Option<Range<usize>>>) -> AnyView {
    let app = use_app();
    let area = NodeRef::new();
    let editor = ExcerptEditor { app, area, part: RwSignal::new(0..0), pending: StoredValue::new(None) };
    Effect::new(move || editor.sync_with_text());
    Effect::new(move |earlier: Option<()>| {
        if let Some(span) = wanted.get()
            && earlier.is_some()
        {
            editor.show(span.start..span.end.max(span.start + 1));
        }
    });
    let paste = move |event: ClipboardEvent| {
        if let Some(edited) = take_long_paste(&event) {
            editor.cancel_commit_timer();
            editor.extend_part_if_all_selected();
            editor.replace(&edited);
        }
    };
    let before_input = move |event: InputEvent| {
        // Undoing and dragging do not replace the selection.
        if !["history", "Drag", "Drop"].iter().any(|kind| event.input_type().contains(kind)) {
            editor.extend_part_if_all_selected();
        }
    };
    let found_until = StoredValue::new(0);
    let find = move |event: KeyboardEvent| {
        let query = event_target_value(&event);
        if event.key() == "Enter" && !query.is_empty() {
            event.prevent_default();
            match editor.find(&query, found_until.get_value()) {
                Some(end) => found_until.set_value(end),
                None => app.notices.confirm(NoticeKind::Search, &format!("“{query}” is not in the text.")),
            }
        }
    };
    let is_all_selected = RwSignal::new(false);
    let position = move || match is_all_selected.get() {
        true => "The whole text is selected".to_owned(),
        false => excerpt::describe(&app.text.read(), editor.part.get()),
    };
    let is_at_start = Signal::derive(move || editor.part.read().start == 0);
    let is_at_end = Signal::derive(move || editor.part.read().end >= app.text.read().len());
    view! {
        <div class="stack excerpt">
            <div class="editor" translate="no">
                <textarea
                    aria-label="Model"
                    aria-describedby="part faults"
                    rows="12"
                    wrap="off"
                    spellcheck="false"
                    autocapitalize="off"
                    node_ref=area
                    on:selectionchange=move |_| is_all_selected.set(editor.is_all_selected())
                    on:beforeinput=before_input
                    on:input=move |_| editor.on_input()
                    on:copy=move |event| editor.copy(&event)
                    on:cut=move |event| editor.copy(&event)
                    on:blur=move |_| editor.commit()
                    on:paste=paste
                ></textarea>
            </div>
            <div class="row">
                <Button
                    label="‹"
                    name="Earlier lines"
                    disabled=is_at_start
                    on_click=move || editor.turn_page(false)
                />
                <span id="part" class="muted small" aria-live="polite">
                    {position}
                </span>
                <Button label="›" name="Later lines" disabled=is_at_end on_click=move || editor.turn_page(true) />
            </div>
            <div class="row">
                <input class="field" type="search" aria-label="Find in the text" placeholder="Find" on:keydown=find />
                <Button label="Clear all" on_click=move || app.set_text(String::new()) />
            </div>
        </div>
    }
    .into_any()
}
