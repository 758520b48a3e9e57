//! The "As an LP" tab: the table as a model, its dual prices, and the ways to open it in the other tabs.

use leptos::prelude::*;
use pivotlab::instruments::table_report;
use pivotlab::model::MAX_VARIABLES;
use pivotlab::model::table::{Player, ProblemKind};
use pivotlab::saved::Tab;
use pivotlab::saved::analysis::AnalysisView;

use crate::app::table_solver::TableSolver;
use crate::app::{App, use_app};
use crate::ui::document::Doc;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;

#[component]
pub fn AsLpTab() -> impl IntoView {
    let (app, solver) = (use_app(), TableSolver::follow_table());
    let lp = Memo::new(move |_| app.table.read().as_deref().map(table_report::lp).unwrap_or_default());
    let solution = Memo::new(move |_| Some(table_report::lp_solution(app.table.read().as_ref()?, &*solver.answer()?)));
    let can_open = Memo::new(move |_| app.table.read().as_deref().is_some_and(table_report::has_openable_lp));
    let is_game = Memo::new(move |_| app.table_kind() == Some(ProblemKind::Game));
    let button =
        move |label, player, tab, topic| view! { <Button label on_click=move || open(app, player, tab, topic) /> };
    let buttons = move || match can_open.get() {
        true => view! {
            <Button
                label="Solve it by simplex"
                class="primary"
                on_click=move || open(app, Player::Row, Tab::Simplex, None)
            />
            {button("Sensitivity", Player::Row, Tab::Analysis, Some(AnalysisView::Sensitivity))}
            {button("Its dual", Player::Row, Tab::Analysis, Some(AnalysisView::Dual))}
            {is_game.get().then(|| button("Solve the column player’s LP", Player::Column, Tab::Simplex, None))}
        }
        .into_any(),
        false => format!("The other tabs take up to {MAX_VARIABLES} variables. Under Export you can save this LP.")
            .into_any(),
    };
    view! {
        <div class="column as-lp">
            <section class="card stack">
                <h2 class="headline">"The same problem as a linear program"</h2>
                <div class="row">{buttons}</div>
                <Doc blocks=lp />
            </section>
        </div>
        <div class="column picture as-lp">
            <section class="card stack" aria-label="The dual">
                <h2 class="headline">"The dual"</h2>
                {super::progress(solver)}
                <Doc blocks=Signal::derive(move || solution.get().unwrap_or_default()) />
            </section>
        </div>
    }
    .into_any()
}

/// `player` says whose LP it is, if the table is a game.
fn open(app: App, player: Player, tab: Tab, topic: Option<AnalysisView>) {
    let Some(table) = app.table.get_untracked() else { return };
    let lp = if player == Player::Row { table.lp() } else { table.player_lp(player) };
    let earlier = app.lesson.get_untracked();
    let mut lesson = earlier.with_lp_as_model(&lp, tab);
    lesson.analysis.topic = topic;
    app.open(lesson);
    let message = "This is the table’s LP. The table is kept under Open.";
    app.notices.offer(NoticeKind::EarlierModelKept, message, "Back to the table", move || app.open(earlier.clone()));
}
