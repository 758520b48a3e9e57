//! The table of students against problems.

use leptos::prelude::*;
use pivotlab::sets::{ProblemMark, ProblemSet, StudentMarks, report};

use super::ChosenWork;

/// About how many cells are added in one frame.
const CELLS_PER_FRAME: usize = 300;

pub fn table(set: &ProblemSet, students: &[StudentMarks], chosen: RwSignal<ChosenWork>) -> AnyView {
    let students: Vec<StudentMarks> = report::by_name(students).into_iter().cloned().collect();
    let count = students.len();
    let rows_per_frame = (CELLS_PER_FRAME / set.problems().count().max(1)).max(1);
    let shown = RwSignal::new(rows_per_frame.min(count));
    Effect::new(move || {
        if shown.get() < count {
            request_animation_frame(move || {
                _ = shown.try_update(|shown| *shown = (*shown + rows_per_frame).min(count))
            });
        }
    });
    let students = StoredValue::new(students);
    let heading =
        |(index, number): (usize, usize)| view! { <th scope="col">{format!("{number}. {}", set.title_of(index))}</th> };
    let row = move |position: usize| {
        let student = students.read_value()[position].clone();
        let cell = |(number, mark): (usize, &ProblemMark)| {
            let (standing, counts) = (mark.standing(), mark.counts());
            let name = format!("{}, problem {}: {standing} {counts}", student.hand_in.name, number + 1);
            let choose = move |_| chosen.set(Some((students.read_value()[position].clone(), number)));
            let content = match mark.is_begun {
                true => view! {
                    <button type="button" class="menu-item" aria-label=name.trim_end().to_owned() on:click=choose>
                        {standing}
                        <small>{counts}</small>
                    </button>
                }
                .into_any(),
                false => view! { <span class="muted">{standing}</span> }.into_any(),
            };
            view! { <td data-standing=standing>{content}</td> }
        };
        view! {
            <tr>
                <th scope="row" title=student.file.clone()>
                    <bdi>{student.hand_in.name.clone()}</bdi>
                </th>
                <td>{format!("{} of {}", student.finished_alone(), student.problems.len())}</td>
                {student.problems.iter().enumerate().map(cell).collect_view()}
            </tr>
        }
    };
    view! {
        <div class="marks" role="group" aria-label="Table of marks" tabindex="0">
            <table aria-label="Marks">
                <thead>
                    <tr>
                        <th scope="col">"Name"</th>
                        <th scope="col">"Finished alone"</th>
                        {set.problems().zip(1..).map(heading).collect_view()}
                    </tr>
                </thead>
                <tbody>
                    <For each=move || 0..shown.get() key=|position| *position children=row />
                </tbody>
            </table>
        </div>
    }
    .into_any()
}
