//! Karmarkar's step θ, typed or slid.

use leptos::prelude::*;
use pivotlab::Fraction;
use pivotlab::interior::read_step;
use pivotlab::lessons::karmarkar::path_of;

use crate::app::lessons::LessonHandle;
use crate::app::use_app;
use crate::ui::widgets::Slider;

/// The slider moves θ in steps of one over this.
const NOTCHES: u32 = 20;

#[component]
pub fn StepSize(lesson: LessonHandle) -> impl IntoView {
    let app = use_app();
    let theta = Memo::new(move |_| {
        let in_use = lesson.session.get().and_then(|session| Some(path_of(&*session)?.theta.clone()));
        in_use.or(app.options.get().step)
    });
    let fault = RwSignal::new(None);
    let set = move |step: Fraction| {
        fault.set(None);
        let was_finished = lesson.session.get_untracked().is_some_and(|session| session.is_finished());
        app.lesson.update(|lesson| lesson.set_step_size(step, was_finished));
    };
    let change = move |event| match read_step(&event_target_value(&event)) {
        Ok(step) => set(step),
        Err(why) => fault.set(Some(why)),
    };
    let text = Signal::derive(move || theta.get().map(|theta| theta.to_string()).unwrap_or_default());
    let notch = |theta: Fraction| ((theta.to_f64() * f64::from(NOTCHES)).round() as u32).saturating_sub(1);
    let position = Signal::derive(move || theta.get().map_or(0, notch));
    let slide = move |notch: u32| set(Fraction::new(i64::from(notch) + 1, NOTCHES.into()));
    view! {
        <div class="row space-step">
            <label class="row">
                "Step " <var>"θ"</var>
                <input
                    class="field"
                    aria-invalid=move || fault.read().is_some().to_string()
                    prop:value=text
                    on:change=change
                />
            </label>
            <Slider label="Step θ, by twentieths" steps=NOTCHES - 2 position value_text=text on_input=slide />
            <p class="small wrong" aria-live="polite">
                {move || fault.get()}
            </p>
        </div>
    }
    .into_any()
}
