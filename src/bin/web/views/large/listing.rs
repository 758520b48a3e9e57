//! The report's tables, a page of lines at a time.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::instruments::large_report::Listing;
use pivotlab::model::Ending;
use pivotlab::notation::Block;
use pivotlab::say;

use super::Pager;
use crate::app::large_solver::ModelReport;
use crate::platform;
use crate::ui::document::Doc;
use crate::ui::widgets::{Button, Checkbox, ChoiceList, Segmented};

pub fn card(solved: Signal<Option<Arc<ModelReport>>>) -> AnyView {
    let Some(first) = solved.get_untracked() else { return ().into_any() };
    let listings: Vec<_> = Listing::BOTH.into_iter().filter(|&listing| first.report.count(listing) > 0).collect();
    let listing = RwSignal::new(listings.first().copied().unwrap_or(Listing::Variables));
    let query = RwSignal::new(String::new());
    let hide_zeros = RwSignal::new(first.report.ending == Ending::Infeasible);
    let exactly = RwSignal::new(false);

    let members = Memo::new(move |_| {
        let (listing, query, hide_zeros) = (listing.get(), query.read().trim().to_lowercase(), hide_zeros.get());
        let Some(solved) = solved.get() else { return Vec::new() };
        let ModelReport { model, report } = &*solved;
        let is_wanted = |&index: &usize| {
            !(hide_zeros && report.is_zero(listing, index))
                && listing.name(model, index).to_lowercase().contains(&query)
        };
        (0..report.count(listing)).filter(is_wanted).collect::<Vec<_>>()
    });
    let pager = Pager::new(members);
    let blocks = Signal::derive(move || match solved.get().filter(|_| !members.read().is_empty()) {
        Some(solved) => {
            let table = solved.report.table(&solved.model, listing.get(), &pager.shown(), exactly.get());
            solved.report.legend(&solved.model, listing.get()).into_iter().chain([table]).collect()
        }
        None => vec![Block::Paragraph(say!("Nothing matches."))],
    });

    let choose = move |chosen| {
        pager.go_to_start();
        listing.set(chosen);
    };
    let find = move |event| {
        pager.go_to_start();
        query.set(event_target_value(&event));
    };
    let hide = move |on| {
        pager.go_to_start();
        hide_zeros.set(on);
    };
    let save = move || {
        if let Some(solved) = solved.get_untracked() {
            let listing = listing.get_untracked();
            let name = format!("{}.csv", listing.title().to_lowercase());
            platform::download_csv(&name, &solved.report.csv(&solved.model, listing));
        }
    };
    let choice = ChoiceList::new(listings.into_iter().map(|each| (each, each.title())), move || listing.get(), choose);
    view! {
        <section class="card stack large">
            <div class="row">
                <Segmented label="Report" choice />
                <input class="field" type="search" aria-label="Find a name" placeholder="Find a name" on:input=find />
                <Checkbox label="Hide zeros" checked=hide_zeros on_change=hide />
                <Checkbox label="Exact fractions" checked=exactly on_change=move |on| exactly.set(on) />
            </div>
            <div class="row">{pager.controls()} <Button label="Save as CSV" class="quiet" on_click=save /></div>
            <Doc blocks />
        </section>
    }
    .into_any()
}
