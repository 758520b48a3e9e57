//! Marking: the files that were dropped, the table of the class, and one student's work.

mod files;
mod student;
mod table;

pub use files::ClassFiles;
use leptos::prelude::*;
use pivotlab::sets::{NOT_FOR_EXAMS, StudentMarks, UnmarkedFile, file_stem, report};

use crate::app::use_app;
use crate::platform::download_csv;
use crate::ui::document::Doc;
use crate::ui::widgets::{Button, FileButton};

/// A student, and one of the set's problems, counted from 0.
type ChosenWork = Option<(StudentMarks, usize)>;

pub fn marking(class: ClassFiles) -> AnyView {
    let sets = use_app().sets;
    let chosen: RwSignal<ChosenWork> = RwSignal::new(None);
    let has_files = Memo::new(move |_| class.count() > 0);
    let overview = move || {
        view! {
            <div class="row">
                <FileButton
                    label="Choose files…"
                    name="Files to mark"
                    multiple=true
                    on_pick=move |files| sets.mark(files)
                />
                <p class="muted" role="status">
                    {move || class.standing()}
                </p>
                {move || {
                    has_files
                        .get()
                        .then(|| {
                            view! { <Button label="Start again" class="link small" on_click=move || class.clear() /> }
                        })
                }}
            </div>
            {move || class.is_ready.get().then(|| results(class, chosen))}
            <p class="muted small">{NOT_FOR_EXAMS}</p>
        }
    };
    let is_chosen = move || chosen.read().is_some();
    view! {
        <div class="stack" hidden=is_chosen>
            {overview()}
        </div>
        {move || chosen.get().map(|(student, number)| untrack(|| student::work(class, student, number, chosen)))}
    }
    .into_any()
}

fn results(class: ClassFiles, chosen: RwSignal<ChosenWork>) -> Option<AnyView> {
    let marking = class.marking.read();
    let marking = marking.as_ref()?;
    let (set, students) = (marking.set.clone(), marking.students().to_vec());
    let unmarked = marking.unmarked.iter().map(|UnmarkedFile { file, reason }| (file, "was not marked.", reason));
    let remarks =
        students.iter().flat_map(|student| student.remarks.iter().map(|remark| (&student.file, "was marked.", remark)));
    let notes = unmarked.chain(remarks).map(|(file, outcome, why)| {
        view! {
            <li>
                <strong>{file.clone()}</strong>
                {format!(" {outcome} {why}")}
            </li>
        }
    });
    let notes: Vec<_> = notes.collect();
    let notes = (!notes.is_empty()).then(|| {
        view! {
            <ul class="message small marking-notes" aria-label="Files to look at" tabindex="0">
                {notes}
            </ul>
        }
    });
    if students.is_empty() {
        return Some(notes.into_any());
    }
    let mistakes = report::commonest_mistakes(&students);
    let table = table::table(&set, &students, chosen);
    let title = set.display_title().to_owned();
    let save =
        move || download_csv(&format!("{}-marks.csv", file_stem(set.display_title())), &report::csv(&set, &students));
    let view = view! {
        {notes}
        <div class="row spread">
            <h3>{title}</h3>
            <Button label="Save as CSV" class="primary" on_click=save />
        </div>
        {table}
        <p class="muted small">"Click a result to see that work step by step. " {report::legend()}</p>
        <Doc blocks=mistakes />
    };
    Some(view.into_any())
}
