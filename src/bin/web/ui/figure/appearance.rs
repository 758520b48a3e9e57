//! Watches a figure's element for a change of theme, size or fonts.

use leptos::html;
use leptos::prelude::*;
use pivotlab::geometry::Xy;
use wasm_bindgen::prelude::*;
use web_sys::{EventTarget, ResizeObserver};

use super::theme::FigureTheme;
use crate::ui::context::use_ui;

/// The element's theme and size, or `None` while it has no size.
pub fn watch(frame: NodeRef<html::Div>) -> ReadSignal<Option<(FigureTheme, Xy)>> {
    let (appearance, set_appearance) = signal(None);
    let refresh = move || {
        let Some(frame) = frame.try_get_untracked().flatten() else { return };
        let size = [frame.client_width(), frame.client_height()].map(f64::from);
        let has_size = size.iter().all(|length| *length > 0.0);
        set_appearance.set(FigureTheme::read(&frame).filter(|_| has_size).map(|theme| (theme, size)));
    };
    let dark = use_ui().dark;
    Effect::watch(move || dark.get(), move |_, _, _| refresh(), false);
    // The effect owns its result, so the listeners are dropped with the component.
    Effect::new(move |_: Option<Option<AppearanceListeners>>| {
        let frame = frame.get()?;
        let listener = Closure::<dyn Fn()>::new(refresh);
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&frame);
        let fonts: EventTarget = js_sys::Reflect::get(&document(), &"fonts".into()).ok()?.unchecked_into();
        fonts.add_event_listener_with_callback("loadingdone", listener.as_ref().unchecked_ref()).ok()?;
        Some(AppearanceListeners { observer, fonts, listener })
    });
    appearance
}

struct AppearanceListeners {
    observer: ResizeObserver,
    fonts: EventTarget,
    listener: Closure<dyn Fn()>,
}

impl Drop for AppearanceListeners {
    fn drop(&mut self) {
        self.observer.disconnect();
        _ = self.fonts.remove_event_listener_with_callback("loadingdone", self.listener.as_ref().unchecked_ref());
    }
}
