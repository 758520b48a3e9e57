//! One choice among a few.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;

/// The options of a [`Segmented`] or a [`Select`], which is chosen, and what choosing does.
pub struct ChoiceList {
    labels: Vec<String>,
    chosen: Signal<Option<usize>>,
    choose: Callback<usize>,
}

impl ChoiceList {
    pub fn new<T: Clone + PartialEq + Send + Sync + 'static>(
        options: impl IntoIterator<Item = (T, impl Into<String>)>,
        current: impl Fn() -> T + Send + Sync + 'static,
        choose: impl Fn(T) + Send + Sync + 'static,
    ) -> Self {
        let (values, labels): (Vec<T>, _) = options.into_iter().map(|(value, label)| (value, label.into())).unzip();
        let known = values.clone();
        Self::by_position(
            labels,
            Box::new(move || {
                let current = current();
                known.iter().position(|value| *value == current)
            }),
            Box::new(move |k| {
                if let Some(value) = values.get(k) {
                    choose(value.clone());
                }
            }),
        )
    }

    // Not generic, so that the signal and the callback are compiled only once.
    fn by_position(
        labels: Vec<String>,
        chosen: Box<dyn Fn() -> Option<usize> + Send + Sync>,
        choose: Box<dyn Fn(usize) + Send + Sync>,
    ) -> Self {
        Self { labels, chosen: Signal::derive(chosen), choose: Callback::new(choose) }
    }
}

/// Radio buttons in a strip. The label is for screen readers.
#[component]
pub fn Segmented(label: &'static str, choice: ChoiceList) -> impl IntoView {
    static GROUPS: AtomicUsize = AtomicUsize::new(0);
    let group = GROUPS.fetch_add(1, Ordering::Relaxed);
    let ChoiceList { labels, chosen, choose } = choice;
    let option = |(k, text)| {
        view! {
            <label data-checked=move || chosen.get() == Some(k)>
                <input
                    type="radio"
                    name=format!("choice-{group}")
                    prop:checked=move || chosen.get() == Some(k)
                    on:change=move |_| choose.run(k)
                />
                {text}
            </label>
        }
    };
    let options = labels.into_iter().enumerate().map(option).collect_view();
    view! {
        <div class="segmented" role="radiogroup" aria-label=label>
            {options}
        </div>
    }
    .into_any()
}

/// A drop-down list. The label is for screen readers.
#[component]
pub fn Select(label: &'static str, choice: ChoiceList) -> impl IntoView {
    let ChoiceList { labels, chosen, choose } = choice;
    let option = |(k, text)| view! { <option prop:selected=move || chosen.get() == Some(k)>{text}</option> };
    let options = labels.into_iter().enumerate().map(option).collect_view();
    let change = move |event| choose.run(event_target::<web_sys::HtmlSelectElement>(&event).selected_index() as usize);
    view! {
        <select class="field" aria-label=label on:change=change>
            {options}
        </select>
    }
    .into_any()
}
