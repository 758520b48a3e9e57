//! Short messages at the foot of the page.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;

use crate::app::use_app;
use crate::ui::widgets::Button;

const MOST_AT_ONCE: usize = 2;
const TIME_TO_READ: Duration = Duration::from_secs(5);

#[derive(Clone, Copy)]
pub struct Notices {
    shown: RwSignal<Vec<Notice>>,
    said_once: StoredValue<Vec<&'static str>>,
}

#[derive(Clone)]
struct Notice {
    text: String,
    action: Option<Offer>,
}

/// A button's label, and what it does.
type Offer = (&'static str, Arc<dyn Fn() + Send + Sync>);

impl Notices {
    pub fn new() -> Self {
        Self { shown: RwSignal::default(), said_once: StoredValue::default() }
    }

    /// Confirms that something was done, and goes away by itself.
    pub fn confirm(self, text: &str) {
        self.show_for(text, TIME_TO_READ);
    }

    /// Says why an entry was not taken. Its field is as it was, so this too goes away by itself.
    pub fn refuse(self, text: &str) {
        self.show_for(text, 2 * TIME_TO_READ);
    }

    fn show_for(self, text: &str, time: Duration) {
        self.warn(text);
        let text = text.to_owned();
        set_timeout(move || self.dismiss(&text), time);
    }

    /// Stays until it is dismissed.
    pub fn warn(self, text: &str) {
        self.post(Notice { text: text.to_owned(), action: None });
    }

    /// A warning that is not worth repeating.
    pub fn warn_once(self, text: &'static str) {
        if !self.said_once.read_value().contains(&text) {
            self.said_once.write_value().push(text);
            self.warn(text);
        }
    }

    /// Stays until it is dismissed or its button is pressed.
    pub fn offer(self, text: &str, label: &'static str, action: impl Fn() + Send + Sync + 'static) {
        self.post(Notice { text: text.to_owned(), action: Some((label, Arc::new(action))) });
    }

    pub fn dismiss(self, text: &str) {
        self.shown.update(|notices| notices.retain(|notice| notice.text != text));
    }

    fn post(self, notice: Notice) {
        self.dismiss(&notice.text);
        self.shown.update(|notices| {
            notices.push(notice);
            notices.drain(..notices.len().saturating_sub(MOST_AT_ONCE));
        });
    }
}

#[component]
pub fn NoticeBoard() -> impl IntoView {
    let notices = use_app().notices;
    let show = move |Notice { text, action }| {
        let key = StoredValue::new(text.clone());
        let dismiss = move || notices.dismiss(&key.get_value());
        let action = action.map(|(label, action)| {
            let act = move || {
                dismiss();
                action();
            };
            view! { <Button label on_click=act /> }
        });
        view! {
            <div class="notice">
                <p>{text}</p>
                {action}
                <Button label="×" name="Dismiss" class="quiet" on_click=dismiss />
            </div>
        }
    };
    view! {
        <section class="notices" aria-label="Notices" aria-live="polite">
            {move || notices.shown.get().into_iter().map(show).collect_view()}
        </section>
    }
    .into_any()
}
