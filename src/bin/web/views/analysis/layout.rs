//! The columns and the cards that the Analysis tab's views share.

use leptos::prelude::*;
use pivotlab::figure::Scene;
use pivotlab::lessons::exam::ExamKind;
use pivotlab::lessons::{Diagram, DiagramShape, Section};
use pivotlab::notation::{Block, Words};
use pivotlab::saved::analysis::{Analysis, AnalysisView};
use pivotlab::say;

use crate::app::lessons::{LessonHandle, LessonStatus};
use crate::app::{App, use_app};
use crate::platform::keyboard::rescue_focus;
use crate::ui::document::Doc;
use crate::ui::widgets::{Button, ChoiceList, Segmented};
use crate::views::lesson::{diagram, section_card};

const VIEWS: [(AnalysisView, &str); 5] = [
    (AnalysisView::Sensitivity, "Sensitivity"),
    (AnalysisView::WhatIf, "What if"),
    (AnalysisView::Dual, "Dual"),
    (AnalysisView::Parametric, "Parametric"),
    (AnalysisView::Questions, "Questions"),
];

pub fn view_shown(app: App) -> Memo<AnalysisView> {
    Memo::new(move |_| {
        let reading = app.reading.get();
        app.lesson.read().analysis.view(&reading)
    })
}

pub fn update(app: App, change: &dyn Fn(&mut Analysis)) {
    app.lesson.update(|lesson| change(&mut lesson.analysis));
}

pub fn show(app: App, view: AnalysisView) {
    update(app, &|analysis| analysis.topic = Some(view));
}

#[component]
pub fn ViewChoice() -> impl IntoView {
    let app = use_app();
    let shown = view_shown(app);
    let choose = move |view| {
        show(app, view);
        // Each view has its own copy of this control. A presenter's arrow keys must stay with the remote.
        if !app.presenting.get_untracked() {
            rescue_focus(".analysis > .segmented :checked");
        }
    };
    view! { <Segmented label="Analysis" choice=ChoiceList::new(VIEWS, move || shown.get(), choose) /> }
}

/// The two columns of a view that is no lesson.
pub fn columns(cards: AnyView, pictures: AnyView) -> AnyView {
    let app = use_app();
    // A set's problem has one question.
    let other_views = (!app.sets.is_open.get_untracked()).then(|| (ViewChoice(), tableau_note(app)));
    view! {
        <div class="column analysis">{other_views} {cards}</div>
        <div class="column picture analysis">{pictures}</div>
    }
    .into_any()
}

/// An exercise that gives a final tableau asks about the model behind it.
fn tableau_note(app: App) -> AnyView {
    let note = move || {
        let model = app.model.get();
        model.given_basis()?;
        let button = match app.lesson.read_untracked().with_original_model(&model) {
            Some(lesson) => view! { <Button label="Analyse the original model" class="primary" on_click=move || app.open(lesson.clone()) /> }.into_any(),
            None => view! {
                <Button
                    label="Rebuild the model"
                    on_click=move || app.lesson.update(|lesson| lesson.ask(ExamKind::Rebuild))
                />
            }.into_any(),
        };
        Some(view! {
            <section class="card stack">
                <p>"This analysis changes the rows of your tableau, and not the constraints that they came from."</p>
                <div class="row">{button}</div>
            </section>
        })
    };
    note.into_any()
}

pub fn is_available(lesson: LessonHandle) -> Memo<bool> {
    Memo::new(move |_| lesson.status.get() != LessonStatus::Unavailable)
}

/// A card that leads a view: a headline, and what follows from it.
pub fn lead(title: Words, blocks: Vec<Block>, control: Option<AnyView>) -> AnyView {
    section_card("lead", Section { title, blocks }.into(), control.into_any())
}

/// What a view says instead of working through a model whose tableaus would keep the page waiting.
pub fn too_large(instead: Words) -> AnyView {
    lead(say!("This model is too large to work through here"), vec![Block::Paragraph(instead)], None)
}

pub fn picture(title: Words, shape: DiagramShape, scene: Signal<Scene>) -> AnyView {
    diagram(Memo::new(move |_| Diagram::new(title.clone(), shape, scene.get())).into())
}

/// Detail that is worked out only while it is open.
pub fn unfolding(summary: &'static str, open: RwSignal<bool>, blocks: Signal<Vec<Block>>) -> AnyView {
    let toggle = move |event| open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details class="working" prop:open=move || open.get() on:toggle=toggle>
            <summary>{summary}</summary>
            <Doc blocks=Signal::derive(move || if open.get() { blocks.get() } else { Vec::new() }) />
        </details>
    }
    .into_any()
}
