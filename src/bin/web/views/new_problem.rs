//! The New menu: a small problem of each kind, to type over.

use leptos::prelude::*;
use pivotlab::saved::templates::{ProblemTemplate, TEMPLATES};

use crate::app::lazy::LazyView;
use crate::app::sets::SetDialog;
use crate::app::{App, use_app};
use crate::platform::keyboard::{focus_first, has_fine_pointer};
use crate::ui::widgets::{Menu, MenuItem};

#[component]
pub fn NewMenu() -> impl IntoView {
    view! { <Menu label="New">{LazyView::Templates.view()}</Menu> }.into_any()
}

pub fn templates() -> AnyView {
    let app = use_app();
    let item = move |template: ProblemTemplate| view! { <MenuItem label=template.title detail=template.detail on_click=move || open(app, template) /> };
    view! {
        {TEMPLATES.into_iter().map(item).collect_view()}
        <MenuItem
            label="Problem set"
            detail="Several problems, for a lecture or for homework"
            on_click=move || app.sets.dialog.set(Some(SetDialog::Builder))
        />
    }
    .into_any()
}

fn open(app: App, template: ProblemTemplate) {
    app.open(template.lesson(&app.own_lesson()));
    app.sheet_open.set(true);
    if has_fine_pointer() {
        request_animation_frame(|| focus_first("#model"));
    }
}
