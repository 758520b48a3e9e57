//! Karmarkar's method in the Simplex tab: its lesson, or the comparison with the simplex method.

mod comparison;
mod step_size;

use leptos::prelude::*;
use pivotlab::saved::LessonId;
use step_size::StepSize;

use crate::app::lessons::use_lesson;
use crate::app::{remote, use_app};
use crate::platform::keyboard::rescue_focus;
use crate::ui::widgets::Button;
use crate::views::lesson::LessonView;

#[component]
pub fn Karmarkar() -> impl IntoView {
    let (app, lesson) = (use_app(), use_lesson(LessonId::Karmarkar));
    let is_comparing = app.part(|lesson| lesson.space.comparing);
    let set_comparing = Callback::new(move |comparing: bool| {
        app.lesson.update(|lesson| lesson.space.comparing = comparing);
        if !app.presenting.get_untracked() {
            rescue_focus(".rail-row > .button");
        }
    });
    // The comparison is the last slide.
    remote::on_step(move |forward| {
        let goes_on = forward && !is_comparing.get_untracked();
        if goes_on {
            set_comparing.run(true);
        }
        goes_on
    });
    let columns = move || {
        if is_comparing.get() {
            return view! { <comparison::Comparison lesson on_leave=Callback::new(move |()| set_comparing.run(false)) /> }.into_any();
        }
        view! {
            <LessonView
                lesson
                beside_steps=move || {
                    view! {
                        <Button
                            label="Compare with simplex"
                            class="quiet small"
                            on_click=move || set_comparing.run(true)
                        />
                    }
                }
                beside_controls=move || view! { <StepSize lesson /> }
            />
        }
        .into_any()
    };
    columns.into_any()
}
