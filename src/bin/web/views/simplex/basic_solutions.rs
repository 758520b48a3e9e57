//! The table of all basic solutions. A row and its point on the graph light each other up.

use std::sync::Arc;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use pivotlab::analysis::{BasicSolution, BasicSolutions};
use pivotlab::geometry::Plane;
use pivotlab::instruments::basic_solutions::basic_solutions;
use pivotlab::lessons::RegionPanel;
use pivotlab::lessons::simplex::{captions, figure, working};
use pivotlab::notation::{CellControl, Mark, Place, TableauNotation, Words};
use pivotlab::saved::LessonId;
use pivotlab::simplex::Row;

use crate::app::lessons::use_lesson;
use crate::app::{remote, use_app};
use crate::ui::document::{Doc, Say};
use crate::ui::focus::Focus;
use crate::ui::table::Board;
use crate::ui::widgets::Button;
use crate::views::lesson::{Panels, RegionCard};

/// Both columns of the tab.
#[component]
pub fn BasicSolutionsView(open: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let listing = Memo::new(move |_| BasicSolutions::of(&app.model.get()));
    let described = Memo::new(move |_| {
        listing
            .read()
            .as_ref()
            .map(|listing| basic_solutions(&TableauNotation::new(&listing.start, app.style.get()), listing))
    });
    let solution_at = move |place: Place| -> Option<BasicSolution> {
        listing.read_untracked().as_ref()?.solutions.get(place.row()?.0)?.1.clone()
    };
    // A presenter shows one row at a time, and its point with it.
    let revealed = RwSignal::new(0_usize);
    let row_count = move || listing.read().as_ref().map_or(0, |listing| listing.solutions.len());
    let is_whole = move || !app.presenting.get() || revealed.get() >= row_count();
    remote::on_step(move |forward| {
        let wanted = revealed.get_untracked().checked_add_signed(if forward { 1 } else { -1 });
        match wanted.filter(|&count| count <= untrack(row_count)) {
            Some(count) => {
                revealed.set(count);
                let latest = count.checked_sub(1).and_then(|row| solution_at(Place::RowHeading(Row(row))));
                app.focus.set(latest.map(|solution| Focus::Point(solution.point)));
            }
            None => open.set(false),
        }
        true
    });
    let words = move || {
        let mut blocks = described.get().map(|(blocks, _)| blocks).unwrap_or_default();
        // The tally would give the rows away.
        blocks.truncate(if is_whole() { blocks.len() } else { 1 });
        blocks
    };
    let table = Memo::new(move |_| {
        let mut table = described.get()?.1?;
        let shown_rows = if is_whole() { table.rows.len() } else { revealed.get() };
        for cell in table.rows.iter_mut().skip(shown_rows).flat_map(|row| &mut row[1..]) {
            cell.words = Words::default();
        }
        if let Some(Focus::Point(point)) = app.focus.get() {
            table.mark(Mark::Highlight, |place| solution_at(place).is_some_and(|solution| solution.point == point));
        }
        for heading in table.rows.iter_mut().map(|row| &mut row[0]) {
            if heading.place.and_then(solution_at).is_some() {
                let name = format!("Open the tableau with nonbasic {}", heading.words);
                heading.control = Some(Box::new(CellControl::Button { name, constraint: None }));
            }
        }
        Some(Arc::new(table))
    });
    let start_from = move |names: Vec<String>| {
        app.restart_with(|lesson| lesson.start_from_basis(names));
        app.focus.set(None);
        open.set(false);
    };
    let choose = move |place: Place| {
        let Some((solution, listing)) = solution_at(place).zip(listing.get_untracked()) else { return };
        start_from(solution.basis.iter().map(|&column| listing.start.form[column].name.clone()).collect());
    };
    let fault = RwSignal::new(None::<Words>);
    let typed = RwSignal::new(String::new());
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let Some(listing) = listing.get_untracked() else { return };
        match working::read_basis(
            &TableauNotation::new(&listing.start, app.style.get_untracked()),
            &typed.get_untracked(),
        ) {
            Ok(names) => start_from(names),
            Err(why) => fault.set(Some(why)),
        }
    };
    let example = move || {
        let listing = listing.read();
        let notation = TableauNotation::new(&listing.as_ref()?.start, app.style.get());
        Some(Words::join(notation.state.rows().map(|row| notation.basic(row)), ", ").to_string())
    };
    let fault_message = move || {
        fault.get().map(|words| {
            view! {
                <p class="message small" role="alert" data-verdict="wrong">
                    <Say words />
                </p>
            }
        })
    };
    let point = move |place: Option<Place>| {
        let focus = place.and_then(solution_at).map(|solution| Focus::Point(solution.point));
        if focus != app.focus.get_untracked() {
            app.focus.set(focus);
        }
    };
    let is_listed = Memo::new(move |_| table.read().is_some());
    let board = move || {
        is_listed.get().then(|| view! { <Board label="Basic solutions" table on_choose=Callback::new(choose) on_point=Callback::new(point) /> })
    };
    view! {
        <div class="column">
            <section class="card stack basic-solutions">
                <div class="row spread">
                    <h2 class="headline">"All basic solutions"</h2>
                    <Button label="Back to the tableau" on_click=move || open.set(false) />
                </div>
                <Doc blocks=Signal::derive(words) />
                <form class="row small" on:submit=submit>
                    <label class="row">
                        "Basic variables"
                        <input
                            class="field"
                            autocomplete="off"
                            autocapitalize="off"
                            spellcheck="false"
                            placeholder=example
                            aria-invalid=move || fault.read().is_some().to_string()
                            on:input=move |event| {
                                typed.set(event_target_value(&event));
                                fault.set(None);
                            }
                        />
                    </label>
                    <button class="button">"Start from this basis"</button>
                </form>
                {fault_message}
                {board}
            </section>
        </div>
        <div class="column picture">
            <Picture />
        </div>
    }
    .into_any()
}

/// In the plane, every basic solution as a point. Beyond it, the lesson's own picture.
#[component]
fn Picture() -> impl IntoView {
    let app = use_app();
    let picture = move || {
        let Some(plane) = Plane::of(&app.model.read()) else {
            return view! { <Panels lesson=use_lesson(LessonId::Simplex) /> }.into_any();
        };
        let (scene, caption) = (figure::basic_solutions(&plane), captions::basic_solutions_caption());
        let region = RegionPanel { scene, caption, ..RegionPanel::default() };
        let highlight = Callback::new(move |(mut scene, pointer)| {
            figure::highlight_point(&mut scene, &plane, &pointer);
            scene
        });
        view! { <RegionCard panel=Memo::new(move |_| region.clone()) highlight /> }.into_any()
    };
    picture.into_any()
}
