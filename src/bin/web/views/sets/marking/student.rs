//! One student's work on one problem, step by step.

use leptos::prelude::*;
use pivotlab::sets::{ReplayedStep, SetProblem, StepOutcome, StudentMarks, report};

use super::{ChosenWork, ClassFiles};
use crate::platform::keyboard::focus_first;
use crate::platform::slices::{in_slices, repeat_while};
use crate::ui::document::Doc;
use crate::ui::widgets::Button;

/// Each step keeps its whole session.
const MOST_STEPS: usize = 400;

pub fn work(class: ClassFiles, student: StudentMarks, number: usize, chosen: RwSignal<ChosenWork>) -> AnyView {
    let mut marking = class.marking.write_untracked();
    let Some(marking) = marking.as_mut() else { return ().into_any() };
    let index = marking.set.problems().nth(number).unwrap_or(0);
    let title = format!("{}: {}. {}", student.hand_in.name, number + 1, marking.set.title_of(index));
    let given = SetProblem::open(&marking.set.items[index], student.hand_in.variant).map(|problem| problem.given());

    let steps: RwSignal<Vec<ReplayedStep>> = RwSignal::default();
    let mut replay = marking.replay_of(&student.hand_in, number).into_iter().flatten().take(MOST_STEPS);
    in_slices(move |has_time| repeat_while(has_time, || replay.next().map(|step| steps.write().push(step)).is_some()));
    let current = RwSignal::new(0);
    let entry = move |position: usize| {
        let outcome = steps.read_untracked()[position].outcome;
        let grade = match outcome {
            StepOutcome::Right => Some("right"),
            StepOutcome::Legal => Some("legal"),
            StepOutcome::Wrong(_) => Some("wrong"),
            StepOutcome::Hint | StepOutcome::Given | StepOutcome::Neutral => None,
        };
        let label = format!("{}. {}", position + 1, outcome.title());
        view! {
            <button
                type="button"
                class="button"
                data-grade=grade
                aria-label=label.clone()
                aria-current=move || (current.get() == position).then_some("step")
                on:click=move |_| current.set(position)
            >
                {label.clone()}
            </button>
        }
    };
    let shown = Signal::derive(move || steps.read().get(current.get()).map(report::step).unwrap_or_default());
    let is_cut_short = move || steps.read().len() == MOST_STEPS;
    request_animation_frame(|| focus_first(".student-work h3"));
    view! {
        <section class="stack student-work" aria-label="Student’s work">
            <div class="row spread">
                <h3 tabindex="-1">{title}</h3>
                <Button label="Back to the class" on_click=move || chosen.set(None) />
            </div>
            <div class="row small" role="group" aria-label="Steps">
                <For each=move || 0..steps.read().len() key=|position| *position children=entry />
            </div>
            <p class="muted small" hidden=move || !is_cut_short()>
                {format!("Only the first {MOST_STEPS} steps are listed.")}
            </p>
            <div class="student-step">
                <div aria-live="polite">
                    <Doc blocks=shown />
                </div>
                <Doc blocks=given.unwrap_or_default() />
            </div>
        </section>
    }
    .into_any()
}
