//! Pointing at a thing in one view lights it up in the others.
//!
//! Any element with `data-constraint` (the position, from 0) or `data-variable` (the name) takes part: it sets the
//! focus when pointed at, and has the class `pointed` while the focus is on it.

use leptos::ev;
use leptos::prelude::*;
use pivotlab::Fraction;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use crate::platform::dom::select_all;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Focus {
    Constraint(usize),
    /// The user's or an added one, named as it is typed: `x1`, `s2`, `x3-`.
    Variable(String),
    /// A corner, in the user's variables.
    Point(Vec<Fraction>),
}

pub fn follow_pointer(shared: RwSignal<Option<Focus>>) {
    // Pictures set the focus themselves, so only what was set here is cleared here.
    let held = StoredValue::new(None);
    let point = move |event: &Event| {
        let focus = focus_under(event);
        if focus != held.get_value() {
            if focus.is_some() || shared.get_untracked() == held.get_value() {
                shared.set(focus.clone());
            }
            held.set_value(focus);
        }
    };
    window_event_listener(ev::pointerover, move |event| point(&event));
    window_event_listener(ev::focusin, move |event| point(&event));

    Effect::new(move |lit: Option<Vec<Element>>| {
        for element in lit.unwrap_or_default() {
            _ = element.class_list().remove_1("pointed");
        }
        let lit = match &*shared.read() {
            Some(Focus::Constraint(index)) => select_all(&format!("[data-constraint='{index}']")),
            Some(Focus::Variable(name)) => {
                select_all(&format!("[data-variable='{}']", name.replace('\\', "\\\\").replace('\'', "\\'")))
            }
            _ => Vec::new(),
        };
        for element in &lit {
            _ = element.class_list().add_1("pointed");
        }
        lit
    });
}

fn focus_under(event: &Event) -> Option<Focus> {
    let element = event.target()?.dyn_into::<Element>().ok()?.closest("[data-constraint], [data-variable]").ok()??;
    match element.get_attribute("data-constraint") {
        Some(index) => index.parse().ok().map(Focus::Constraint),
        None => element.get_attribute("data-variable").map(Focus::Variable),
    }
}
