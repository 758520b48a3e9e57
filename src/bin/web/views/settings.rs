//! The Settings menu.

use leptos::prelude::*;
use pivotlab::Rule;
use pivotlab::keyword::Keyword;
use pivotlab::model::table::ProblemKind;
use pivotlab::notation::Numerals;
use pivotlab::saved::Tab;

use crate::app::lazy::LazyView;
use crate::app::theme::{THEMES, ThemeSetting};
use crate::app::use_app;
use crate::ui::widgets::{ChoiceList, Menu, MenuItem, Segmented, Select};
use crate::views::integer::BranchSettings;
use crate::views::simplex::LayoutDialog;
use crate::views::table::TransportSettings;

#[component]
pub fn SettingsMenu() -> impl IntoView {
    let picking = RwSignal::new(false);
    let is_in_set = use_app().sets.is_open;
    view! {
        <Menu label="Settings">
            {LazyView::Settings.view()}
            {(!is_in_set.get_untracked())
                .then(|| view! { <MenuItem label="Textbook layout…" on_click=move || picking.set(true) /> })}
        </Menu>
        <LayoutDialog open=picking />
    }
    .into_any()
}

#[component]
pub fn SettingsForm() -> impl IntoView {
    let app = use_app();
    let theme: ThemeSetting = expect_context();
    let numerals = ChoiceList::new(
        [(Numerals::Fractions, "Fractions"), (Numerals::Decimals, "Decimals")],
        move || app.numerals.get(),
        move |numerals| app.lesson.update(|lesson| lesson.style.numerals = numerals),
    );
    // Moves that are legal under one rule are legal under all, so the lesson goes on.
    let rules = ChoiceList::new(
        Rule::ALL.iter().map(|&rule| (rule, rule.title())),
        move || app.options.read().rule,
        move |rule| app.lesson.update(|lesson| lesson.options.rule = rule),
    );
    let table_kind = Memo::new(move |_| match app.view.get() {
        Tab::Practice => app.lesson.read().practice.recipe.topic.table_kind(),
        _ => app.table_kind(),
    });
    let method_settings = move || {
        view! {
            <div class="stack" hidden=move || table_kind.get().is_some()>
                <h2>"Pivot rule"</h2>
                <Select label="Pivot rule" choice=rules />
            </div>
            {move || (table_kind.get() == Some(ProblemKind::Transportation)).then(TransportSettings)}
            {move || app.model.read().has_integers().then(BranchSettings)}
        }
    };
    view! {
        <div class="stack">
            // A set's work is marked under the set's own settings.
            {(!app.sets.is_open.get_untracked()).then(method_settings)} <h2>"Numbers"</h2>
            <Segmented label="Numbers" choice=numerals /> <h2>"Theme"</h2>
            <Segmented
                label="Theme"
                choice=ChoiceList::new(THEMES, move || theme.get(), move |chosen| theme.set(chosen))
            />
        </div>
    }
    .into_any()
}
