//! A transportation, assignment or game table as a grid. Every edit goes through the text.

use leptos::prelude::*;
use pivotlab::Diagnostic;
use pivotlab::formats::table_problem::TableSheet;
use pivotlab::model::Sense;
use pivotlab::model::table::{CellIndex, ProblemKind, TableLine};
use web_sys::{ClipboardEvent, Event, FocusEvent, HtmlInputElement, KeyboardEvent};

use super::grid::write_text;
use crate::app::{App, use_app};
use crate::platform::keyboard::focus_first;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::{Button, ChoiceList, Select};

/// A larger grid would slow the typing.
const MOST_LINES: usize = 20;

#[derive(Clone, Copy)]
struct SheetEditor {
    app: App,
    /// What the grid shows: the table, or else the edits that could not be taken yet.
    sheet: Memo<Option<TableSheet>>,
    rejected: RwSignal<Option<RejectedSheet>>,
}

/// It stays, with every later edit, until it reads.
#[derive(Clone)]
struct RejectedSheet {
    sheet: TableSheet,
    /// The field whose edit brought the fault.
    field: Option<CellIndex>,
    fault: Diagnostic,
}

#[component]
pub fn TableGrid() -> impl IntoView {
    let app = use_app();
    let rejected: RwSignal<Option<RejectedSheet>> = RwSignal::new(None);
    Effect::watch(move || app.text.track(), move |(), _, _| rejected.set(None), false);
    let sheet = Memo::new(move |_| match rejected.get() {
        Some(rejected) => Some(rejected.sheet),
        None => app.table.read().as_deref().map(TableSheet::of),
    });
    let editor = SheetEditor { app, sheet, rejected };
    let shape = Memo::new(move |_| sheet.read().as_ref().map(|sheet| (sheet.kind, sheet.size())));
    move || match shape.get()? {
        (kind, size) if size.iter().all(|&count| count <= MOST_LINES) => Some(editor.view(kind, size)),
        _ => Some(
            view! { <p class="message small">"This table is too large for the grid. Edit it as text."</p> }.into_any(),
        ),
    }
}

impl SheetEditor {
    fn view(self, kind: ProblemKind, [rows, columns]: [usize; 2]) -> AnyView {
        let edges = usize::from(kind == ProblemKind::Transportation);
        let remove = move |line: TableLine, count: usize| {
            let label = format!("Remove {} {}", if line.is_row() { "row" } else { "column" }, line.index() + 1);
            let on_click = move |_| self.remove(line);
            let button = || {
                view! {
                    <button type="button" class="remove" aria-label=label on:click=on_click>
                        "×"
                    </button>
                }
            };
            view! { <td>{(count > 1 && line.index() < count).then(button)}</td> }
        };
        let row = move |row: usize| {
            let fields = (0..=columns + edges).map(|column| self.field(CellIndex::new(row, column))).collect_view();
            view! { <tr>{fields} {row.checked_sub(1).map(|row| remove(TableLine::Row(row), rows))}</tr> }
        };
        let senses = ChoiceList::new(
            [(Some(Sense::Min), "Minimise"), (Some(Sense::Max), "Maximise")],
            move || self.sheet.read().as_ref().map(|sheet| sheet.sense),
            move |sense| self.edit(None, |sheet| sheet.sense = sense.unwrap_or(sheet.sense)),
        );
        let rejection = move || {
            let fault = self.rejected.get()?.fault;
            Some(view! {
                <p class="message small fault" role="alert" data-verdict="wrong">
                    {fault.message}
                    " "
                    {fault.hint}
                </p>
            })
        };
        view! {
            <fieldset
                class="stack grid-editor table-grid"
                aria-label="Table as a grid"
                disabled=move || !self.app.reader.is_current.get()
            >
                {(kind != ProblemKind::Game).then(|| view! { <Select label="Goal" choice=senses /> })}
                <div class="scroll">
                    <table>
                        <tbody>
                            {(0..=rows + edges).map(row).collect_view()} <tr>
                                <td></td>
                                {(0..columns).map(|column| remove(TableLine::Column(column), columns)).collect_view()}
                            </tr>
                        </tbody>
                    </table>
                </div>
                <div class="row">
                    <Button label="+ Row" on_click=move || self.edit(None, |sheet| sheet.add_line(TableLine::Row)) />
                    <Button
                        label="+ Column"
                        on_click=move || self.edit(None, |sheet| sheet.add_line(TableLine::Column))
                    />
                </div>
                {rejection}
            </fieldset>
        }
        .into_any()
    }

    fn field(self, place: CellIndex) -> AnyView {
        let text =
            Memo::new(move |_| Some(self.sheet.read().as_ref()?.cells.get(place.row)?.get(place.column)?.clone()));
        let name = Memo::new(move |_| self.sheet.read().as_ref()?.field_name(place));
        if name.get_untracked().is_none() {
            return view! { <td>{text.get_untracked()}</td> }.into_any();
        }
        let on_change = move |event: Event| {
            let typed = event_target_value(&event);
            self.edit(Some(place), |sheet| sheet.cells[place.row][place.column] = typed.trim().to_owned());
        };
        let on_paste = move |event: ClipboardEvent| {
            let pasted = event.clipboard_data().and_then(|data| data.get_data("text").ok()).unwrap_or_default();
            if pasted.trim().contains(['\t', '\n']) {
                event.prevent_default();
                self.paste(place, pasted);
            }
        };
        let on_key = move |event: KeyboardEvent| {
            let row = match event.key().as_str() {
                "ArrowUp" => place.row.saturating_sub(1),
                "ArrowDown" | "Enter" => place.row + 1,
                _ => return,
            };
            focus_first(&format!("[data-place='{row} {}']", place.column));
        };
        let is_rejected = move || self.rejected.read().as_ref().is_some_and(|rejected| rejected.field == Some(place));
        let is_heading = place.row == 0 || place.column == 0;
        let letters = move || format!("--letters:{}", text.get().unwrap_or_default().chars().count());
        let on_focus = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
        view! {
            <td>
                <input
                    class:heading=is_heading
                    aria-label=name
                    aria-invalid=move || is_rejected().to_string()
                    data-place=format!("{} {}", place.row, place.column)
                    autocomplete="off"
                    spellcheck="false"
                    style=letters
                    prop:value=move || text.get().unwrap_or_default()
                    on:focus=on_focus
                    on:change=on_change
                    on:paste=on_paste
                    on:keydown=on_key
                />
            </td>
        }
        .into_any()
    }

    fn remove(self, line: TableLine) {
        let (app, earlier) = (self.app, self.app.text.get_untracked());
        self.edit(None, |sheet| sheet.remove_line(line));
        let message = if line.is_row() { "The row was removed." } else { "The column was removed." };
        app.notices.offer(NoticeKind::GridEdit, message, "Bring it back", move || write_text(app, earlier.clone()));
    }

    /// A whole problem takes the place of this one. Other cells are spread from the field on.
    fn paste(self, place: CellIndex, pasted: String) {
        match pivotlab::read(&pasted) {
            Ok(_) => write_text(self.app, pasted),
            Err(_) => self.edit(Some(place), |sheet| sheet.paste(place, &pasted)),
        }
    }

    fn edit(self, field: Option<CellIndex>, change: impl FnOnce(&mut TableSheet)) {
        let Some(mut sheet) = self.sheet.get_untracked() else { return };
        change(&mut sheet);
        // Its offer would now take back this edit too.
        self.app.notices.dismiss(NoticeKind::GridEdit);
        match sheet.write_into(&self.app.text.get_untracked()) {
            Ok(text) => {
                self.rejected.set(None);
                write_text(self.app, text);
            }
            Err(fault) => {
                let earlier = self.rejected.get_untracked().filter(|earlier| earlier.fault.message == fault.message);
                let field = earlier.map_or(field, |earlier| earlier.field);
                self.rejected.set(Some(RejectedSheet { sheet, field, fault }));
            }
        }
    }
}
