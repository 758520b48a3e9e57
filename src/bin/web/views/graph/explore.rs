//! Explore: drag the constraints and the objective, and the model's text and its optimum follow.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::geometry::Plane;
use pivotlab::lessons::graphical::words;
use pivotlab::notation::{Block, graph};

use super::edits::GraphEditor;
use super::tools::Tools;
use crate::app::remote::on_step;
use crate::app::use_app;
use crate::ui::document::Say;
use crate::ui::point_rows::PointRows;
use crate::ui::widgets::Button;
use crate::views::lesson::LargeRegion;

/// Both columns of the tab. Its children stand at the top of the first.
#[component]
pub fn Explore(plane: Memo<Arc<Plane>>, children: Children) -> impl IntoView {
    let editor = GraphEditor::new(use_app(), plane);
    on_step(move |forward| {
        if forward {
            editor.redo()
        } else {
            editor.undo()
        }
        true
    });

    let optimum = Memo::new(move |_| plane.read().optimum());
    let headline = Memo::new(move |_| graph::verdict(&plane.read(), &optimum.read()));
    let message = Memo::new(move |_| graph::reason(&plane.read(), &optimum.read()));
    let values = Memo::new(move |_| {
        let plane = plane.get();
        let table = (!plane.region.corners.is_empty()).then(|| words::objective_table(&plane, optimum.read().point()));
        table.into_iter().chain(graph::redundancy(&plane)).collect::<Vec<Block>>()
    });
    let coach = view! {
        <section class="card coach graph-live">
            <h2 class="headline">
                <Say words=headline />
            </h2>
            <p class="message" role="status">
                <Say words=message />
            </p>
        </section>
    };
    let cannot_undo = Signal::derive(move || !editor.can_undo());
    let cannot_redo = Signal::derive(move || !editor.can_redo());
    let controls = view! {
        <div class="controls">
            <Button label="Undo" disabled=cannot_undo on_click=move || editor.undo() />
            <Button label="Redo" disabled=cannot_redo on_click=move || editor.redo() />
        </div>
    };
    let corners = view! {
        <section class="card lesson-working" hidden=move || values.read().is_empty()>
            <PointRows blocks=values points=Signal::derive(move || plane.read().typed_corners()) />
        </section>
    };
    view! {
        <div class="column narrow">{children()} {coach} <Tools editor /> {controls} {corners}</div>
        <div class="column picture wide">
            <LargeRegion
                plane
                scene=Signal::derive(move || editor.scene())
                camera=editor.camera
                on_gesture=Callback::new(move |gesture| editor.gesture(&gesture))
                is_known=true
                on_fit=Callback::new(move |()| editor.fit())
            />
        </div>
    }
    .into_any()
}
