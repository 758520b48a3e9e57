//! The Parametric view: the walk from basis to basis, the summary, and a handle for t.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::analysis::Budget;
use pivotlab::analysis::parametric::{Interval, ParametricAnswer, ParametricRun, ParametricStep};
use pivotlab::figure::analysis::{Chart, SliderPicture, SliderScale};
use pivotlab::lessons::parametric::words as walk;
use pivotlab::lessons::parametric::words::ParametricNotation;
use pivotlab::notation::analysis::intervals;
use pivotlab::notation::{Block, CellControl, Place, Symbol, Table, Words, math};
use pivotlab::simplex::{Choice, Column, Row};
use pivotlab::{Fraction, say};

use super::figures::{handle, number_field};
use super::{card, lead, picture, too_large, update};
use crate::app::{App, remote};
use crate::ui::document::{Doc, Say};
use crate::ui::rail::Rail;
use crate::ui::table::Board;
use crate::ui::widgets::Button;

/// What the coach answers to the latest click, until the next move.
#[derive(Clone, PartialEq)]
enum Reply {
    Right,
    Wrong(Words),
}

#[derive(Clone, Copy)]
pub struct Stepper {
    app: App,
    /// `None` without a parameter, or when the model is too large.
    walk: Memo<Option<Arc<ParametricRun>>>,
    position: Memo<usize>,
    /// The first half of the next pivot.
    chosen: RwSignal<Option<Choice>>,
    reply: RwSignal<Option<Reply>>,
}

impl Stepper {
    pub fn new(app: App) -> Self {
        let pivots = app.part(|lesson| lesson.analysis.pivots.clone());
        let walk = Memo::new(move |earlier: Option<&Option<Arc<ParametricRun>>>| {
            let (reading, pivots) = (app.reading.get(), pivots.get());
            let parametric = reading.parametric.as_ref()?;
            let known = earlier.cloned().flatten().filter(|walk| walk.is_run_of(&reading.model, parametric, &pivots));
            known.or_else(|| {
                ParametricRun::within(Budget::click(), &reading.model, parametric, &pivots).ok().map(Arc::new)
            })
        });
        let stored = app.part(|lesson| lesson.analysis.stage);
        let position = Memo::new(move |_| stored.get().min(walk.get().map_or(0, |walk| walk.steps.len() - 1)));
        Self { app, walk, position, chosen: RwSignal::new(None), reply: RwSignal::new(None) }
    }

    pub fn cards(self) -> AnyView {
        let app = self.app;
        let state = Memo::new(move |_| (self.walk.read().is_some(), app.reading.read().parametric.is_some()));
        let cards = move || match state.get() {
            (true, _) => self.stage(),
            (false, true) => too_large(say!("On the command line, “pivotlab parametric FILE” takes larger ones.")),
            (false, false) => (move || invitation(app)).into_any(),
        };
        cards.into_any()
    }

    /// Reads the stage in view, with the first half of a pivot if it belongs there, and whether the stage is the last.
    fn with<T: Default>(self, read: impl FnOnce(&ParametricNotation<'_>, Option<Choice>, bool) -> T) -> T {
        let Some(walk) = self.walk.get() else { return T::default() };
        let position = self.position.get();
        let notation = ParametricNotation::new(&walk.steps[position], &walk.parametric.name, self.app.style.get());
        read(&notation, self.half(&walk.steps[position]), position + 1 == walk.steps.len())
    }

    fn half(self, stage: &ParametricStep) -> Option<Choice> {
        self.chosen.get().filter(|&choice| stage.accepts_first_choice(choice))
    }

    fn go_to(self, position: usize, pivot: Option<(Row, Column)>) {
        let Some(walk) = self.walk.get_untracked() else { return };
        self.chosen.set(None);
        self.reply.set(None);
        update(self.app, &|analysis| {
            (analysis.stage, analysis.t) = (position.min(walk.steps.len() - 1), None);
            if let Some(pivot) = pivot {
                analysis.pivots = [walk.pivots_before(position - 1), vec![pivot]].concat();
            }
        });
    }

    /// One choice on, as the rule makes it, or one back.
    fn step(self, forward: bool) {
        let (Some(walk), position) = (self.walk.get_untracked(), self.position.get_untracked()) else { return };
        let stage = &walk.steps[position];
        self.reply.set(None);
        match (untrack(|| self.half(stage)), forward) {
            (Some(_), false) => self.chosen.set(None),
            (None, false) => self.go_to(position.saturating_sub(1), None),
            (Some(first), true) => self.go_to(position + 1, stage.complete_pivot(first)),
            (None, true) if stage.first_choice().is_some() => self.chosen.set(stage.first_choice()),
            (None, true) => self.go_to(position + 1, None),
        }
    }

    fn click(self, place: Place) {
        let (Some(walk), position) = (self.walk.get_untracked(), self.position.get_untracked()) else { return };
        let stage = &walk.steps[position];
        let Some(answer) = stage.answer(untrack(|| self.half(stage)), place.row(), place.column()) else { return };
        match answer {
            ParametricAnswer::FirstChoice(choice) => self.chosen.set(Some(choice)),
            ParametricAnswer::Pivot(pivot) => self.go_to(position + 1, Some(pivot)),
            ParametricAnswer::Wrong(slip) => {
                return self.reply.set(Some(Reply::Wrong(untrack(|| self.with(|notation, _, _| notation.slip(slip))))));
            }
        }
        self.reply.set(Some(Reply::Right));
    }

    fn stage(self) -> AnyView {
        remote::on_step(move |forward| self.step(forward));
        Effect::watch(move || self.app.reading.get(), move |_, _, _| self.reply.set(None), false);
        let arrival = move || {
            let (walk, position) = (self.walk.get()?, self.position.get().checked_sub(1)?);
            ParametricNotation::new(&walk.steps[position], &walk.parametric.name, self.app.style.get()).departure()
        };
        let message = Memo::new(move |_| {
            self.with(|notation, chosen, is_last| match self.reply.get() {
                Some(Reply::Wrong(why)) => why,
                reply => {
                    let mut words = if reply == Some(Reply::Right) { say!("**Right.**") } else { say!("") };
                    words.add_sentence(arrival().filter(|_| chosen.is_none()).unwrap_or_default());
                    words.add_sentence(notation.guidance(chosen, is_last));
                    words
                }
            })
        });
        let verdict = move || self.reply.get().map(|reply| if reply == Reply::Right { "right" } else { "wrong" });
        let table: Memo<Option<Table>> = Memo::new(move |_| {
            self.with(|notation, chosen, _| {
                let (mut table, buttons) = (notation.table(chosen), notation.buttons());
                for cell in table.cells_mut() {
                    let button = buttons.iter().find(|(place, _)| Some(*place) == cell.place);
                    cell.control =
                        button.map(|(_, name)| Box::new(CellControl::Button { name: name.clone(), constraint: None }));
                }
                Some(table)
            })
        });
        let asking = move || {
            self.with(|notation, chosen, _| {
                notation.stage.asks_entering(chosen).map(|entering| if entering { "column" } else { "row" })
            })
        };
        let chips = Signal::derive(move || {
            self.walk.get().map(|walk| walk::chips(&walk, self.position.get())).unwrap_or_default()
        });
        let at_start = Signal::derive(move || self.with(|_, chosen, _| chosen.is_none()) && self.position.get() == 0);
        let at_end = Signal::derive(move || self.with(|_, _, is_last| is_last));
        view! {
            <div class="rail-row">
                <Rail chips current=self.position on_choose=Callback::new(move |position| self.go_to(position, None)) />
            </div>
            <section class="card coach">
                <h2 class="headline">
                    <Say words=Signal::derive(move || self.with(|notation, chosen, is_last| notation.question(chosen, is_last))) />
                </h2>
                <p class="message" role="status" data-verdict=verdict><Say words=message terms=true /></p>
            </section>
            <section class="card stack current" data-asking=asking>
                <div class="row spread">
                    <h2><Say words=Signal::derive(move || self.with(|notation, _, _| notation.title())) /></h2>
                    <div class="controls">
                        <Button label="Undo" disabled=at_start on_click=move || self.step(false) />
                        <Button label="Solve all" disabled=at_end on_click=move || self.go_to(usize::MAX, None) />
                        <Button label="Next step" class="primary" disabled=at_end on_click=move || self.step(true) />
                    </div>
                </div>
                <Board label="Current tableau" table on_choose=Callback::new(move |place| self.click(place)) />
                <Doc blocks=Signal::derive(move || self.with(|notation, _, _| notation.proof())) />
            </section>
        }
        .into_any()
    }

    pub fn pictures(self) -> AnyView {
        let pictures = move || self.walk.get().map(|walk| overview(self.app, &walk, self.position));
        pictures.into_any()
    }
}

fn invitation(app: App) -> AnyView {
    let (blocks, line) = intervals::invitation(&app.model.get());
    let label = format!("Add “{line}”");
    let add = move || app.set_text(format!("{}\n{line}\n", app.text.get_untracked().trim_end()));
    let button = view! { <Button label class="primary" on_click=add /> };
    lead(say!("Let costs or right sides vary with $t$"), blocks, Some(button.into_any()))
}

/// The answer for every t, and for the t of the handle.
fn overview(app: App, walk: &ParametricRun, position: Memo<usize>) -> AnyView {
    let (model, parametric, intervals) = (walk.model(), &walk.parametric, walk.intervals());
    let (t, z) = (Symbol::named(&parametric.name), math::objective_name(model));
    let stops = SliderScale::along(parametric, &intervals);
    let known = StoredValue::new((model.clone(), parametric.clone(), Chart::new(intervals.clone(), &stops, &t, &z)));
    // Until it is moved, the handle goes along with the walk.
    let landing = |stage| stops.simplest_in(&Interval::of_step(stage)?).cloned();
    let landings: Vec<_> = [None].into_iter().chain(walk.steps.iter().skip(1).map(landing)).collect();
    let value = Memo::new(move |_| {
        let parametric = &known.read_value().1;
        let moved = app.lesson.read().analysis.t.clone().filter(|t| parametric.range.contains(t));
        let reached = || landings.iter().take(position.get() + 1).rev().flatten().next().cloned();
        moved.or_else(reached).unwrap_or_else(|| parametric.start())
    });
    let set = move |value: Fraction| match intervals::outside(&known.read_value().1, &value) {
        Some(complaint) => app.notices.refuse(&complaint.to_string()),
        None => update(app, &|analysis| analysis.t = Some(value.clone())),
    };
    let reading = Signal::derive(move || {
        known.with_value(|(model, parametric, chart)| {
            intervals::reading(model, parametric, chart.intervals(), &value.read())
        })
    });
    let graph = SliderPicture::of_parameter(model, parametric, &intervals, &stops).map(|sweep| {
        let scene = move || known.with_value(|(model, parametric, _)| sweep.at(&parametric.at(model, &value.read())));
        picture(say!("The region, and the track of the optimum"), "graph", Signal::derive(scene))
    });
    let chart = picture(
        say!("Best {z} against {t}", z, t),
        "chart",
        Signal::derive(move || known.read_value().2.at(&value.read())),
    );
    let summary =
        card([vec![Block::Heading(say!("Summary"))], intervals::summary(model, parametric, &intervals)].concat());
    let label = format!("Parameter {t}");
    let dial = view! {
        <section class="card stack dial">
            <div class="track">
                <Say words=say!("${t} =$", t) />
                {number_field(app, label.clone(), value, set.into())}
                {handle(label, stops, (0.0, 0.0), value, set.into())}
            </div>
            <p><Say words=reading /></p>
        </section>
    };
    (summary, dial, graph, chart).into_any()
}
