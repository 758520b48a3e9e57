//! A job's progress, and the button that cancels it or starts it again.

use leptos::prelude::*;

use crate::app::job::JobStatus;
use crate::ui::widgets::Button;

#[component]
pub fn JobControls(
    status: RwSignal<JobStatus>,
    restart_label: &'static str,
    on_restart: Callback<()>,
    on_cancel: Callback<()>,
) -> impl IntoView {
    let is_running = move || matches!(status.get(), JobStatus::Running(_));
    let sentence = move || match status.get() {
        JobStatus::Running(progress) => progress.sentence,
        JobStatus::Failed => "This browser could not finish, perhaps for lack of memory. The command line may.".into(),
        JobStatus::Cancelled | JobStatus::Done => "Cancelled.".into(),
    };
    let percent = move || match status.get() {
        JobStatus::Running(progress) => progress.share.map(|share| ((share * 100.0) as u32).to_string()),
        _ => None,
    };
    let label = Signal::derive(move || if is_running() { "Cancel" } else { restart_label }.to_owned());
    let on_click = move || if untrack(is_running) { on_cancel.run(()) } else { on_restart.run(()) };
    view! {
        <div class="row">
            <Button label on_click />
            <progress aria-label="Progress" max="100" value=percent hidden=move || !is_running()></progress>
            <span class="muted">{sentence}</span>
        </div>
    }
    .into_any()
}
