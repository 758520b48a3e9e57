//! The controls that every part of the page shares. Each takes a plain closure for what it does.

mod choice;
mod notice_board;
mod number;
mod popup;

use std::sync::Arc;

pub use choice::{ChoiceList, Segmented, Select};
use leptos::html;
use leptos::prelude::*;
pub use notice_board::NoticeBoard;
pub use number::{ExactSlider, NumberField};
pub use popup::{Dialog, Menu, MenuItem};
use web_sys::File;

use crate::platform::files::take_picked;

/// What a control does with its new value. Any closure converts to it, so that the controls are compiled only once.
pub struct Handler<T = ()>(Arc<dyn Fn(T) + Send + Sync>);

impl<T, F: Fn(T) + Send + Sync + 'static> From<F> for Handler<T> {
    fn from(handle: F) -> Self {
        Self(Arc::new(handle))
    }
}

impl<T> Handler<T> {
    pub fn run(&self, value: T) {
        self.0(value);
    }
}

/// What a button does.
pub struct ClickHandler(Box<dyn Fn() + Send + Sync>);

impl<F: Fn() + Send + Sync + 'static> From<F> for ClickHandler {
    fn from(handle: F) -> Self {
        Self(Box::new(handle))
    }
}

#[component]
pub fn Button(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_click: ClickHandler,
    /// `primary`, `quiet` or `link`, and any classes of the caller's.
    #[prop(optional)]
    class: &'static str,
    /// The accessible name, where the label is only a sign.
    #[prop(optional)]
    name: Option<&'static str>,
    /// A disabled button stays focusable, so that the keyboard does not lose its place.
    #[prop(into, default = false.into())]
    disabled: Signal<bool>,
) -> impl IntoView {
    let click = move |_| {
        if !disabled.get_untracked() {
            on_click.0();
        }
    };
    view! {
        <button
            type="button"
            class=format!("button {class}")
            aria-label=name
            aria-disabled=move || disabled.get().then_some("true")
            on:click=click
        >
            {move || label.get()}
        </button>
    }
    .into_any()
}

/// A button that opens the browser's file picker. `name` is the picker's own accessible name.
#[component]
pub fn FileButton(
    label: &'static str,
    name: &'static str,
    #[prop(optional)] class: &'static str,
    #[prop(optional)] multiple: bool,
    on_pick: impl Fn(Vec<File>) + 'static,
) -> impl IntoView {
    let picker = NodeRef::<html::Input>::new();
    view! {
        <Button label class on_click=move || _ = picker.get_untracked().map(|picker| picker.click()) />
        <input
            type="file"
            hidden
            multiple=multiple
            aria-label=name
            node_ref=picker
            on:change=move |event| on_pick(take_picked(&event_target(&event)))
        />
    }
    .into_any()
}

#[component]
pub fn Checkbox(
    label: &'static str,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: Handler<bool>,
) -> impl IntoView {
    view! {
        <label class="check">
            <input
                type="checkbox"
                prop:checked=move || checked.get()
                on:change=move |event| on_change.run(event_target_checked(&event))
            />
            {label}
        </label>
    }
    .into_any()
}

/// A slider over the whole numbers from 0 to `steps`. The caller maps them to exact values.
#[component]
pub fn Slider(
    #[prop(into)] label: String,
    #[prop(into)] steps: Signal<u32>,
    #[prop(into)] position: Signal<u32>,
    /// The value that the position stands for, as a screen reader should say it.
    #[prop(into)]
    value_text: Signal<String>,
    /// The part to show in green, as shares of the track from 0 to 1.
    #[prop(into, default = (0.0, 0.0).into())]
    valid_range: Signal<(f64, f64)>,
    #[prop(into)] on_input: Handler<u32>,
) -> impl IntoView {
    let percent = |share: f64| (share * 100.0).round() as i32;
    let style = move || valid_range.with(|&(from, to)| format!("--from:{}%;--to:{}%", percent(from), percent(to)));
    view! {
        <input
            type="range"
            class="slider"
            aria-label=label
            aria-valuetext=move || value_text.get()
            style=style
            max=move || steps.get().to_string()
            prop:value=move || {
                steps.track();
                position.get().to_string()
            }
            on:input=move |event| {
                if let Ok(position) = event_target_value(&event).parse() {
                    on_input.run(position);
                }
            }
        />
    }
    .into_any()
}
