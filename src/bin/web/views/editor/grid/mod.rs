//! The model as a grid. Every edit goes through the text, so the two views cannot disagree.

mod table;

use leptos::prelude::*;
use leptos::{ev, html};
use pivotlab::Diagnostic;
use pivotlab::formats::typed::grid::{LastColumn, ModelGrid, Slot};
use pivotlab::formats::{self, Fix, Format, typed};
use table::{GridControl, GridTable, field};
use web_sys::{Event, HtmlElement, KeyboardEvent};

use super::messages::fault_message;
use crate::app::{App, use_app};
use crate::platform::dom::set_attribute;
use crate::ui::notices::NoticeKind;
use crate::ui::widgets::Button;

/// Past this many coefficients the text is the better editor, and the grid would be slow.
const MAX_CELLS: usize = 1_500;

/// The cell being typed in. Each keystroke starts from the text as it was before the first, so half-typed
/// numbers leave no trace.
#[derive(Clone)]
struct Typing {
    slot: Slot,
    grid: ModelGrid,
    before: String,
    after: String,
}

/// What a cell could not take.
#[derive(Clone)]
struct RejectedEntry {
    slot: Slot,
    text: String,
    fault: Diagnostic,
}

#[derive(Clone, Copy)]
struct GridController {
    app: App,
    body: NodeRef<html::Tbody>,
    table: StoredValue<GridTable, LocalStorage>,
    typing: StoredValue<Option<Typing>>,
    refused: RwSignal<Option<RejectedEntry>>,
    /// While a notice offers to take a change back: the text that the change left.
    offered: StoredValue<Option<String>>,
}

#[component]
pub fn GridEditor() -> impl IntoView {
    let app = use_app();
    start_if_empty(app);
    let fits =
        Memo::new(move |_| app.model.with(|model| model.variables.len() * (model.constraints.len() + 4) <= MAX_CELLS));
    move || match fits.get() {
        true => cells(app),
        false => {
            view! { <p class="message small">"This model is too large for the grid. Edit it as text."</p> }.into_any()
        }
    }
}

/// An empty text has no model to show, so the grid starts one.
fn start_if_empty(app: App) {
    if app.text.read_untracked().trim().is_empty() {
        write(app, ModelGrid::blank().write_into(""));
    }
}

fn write(app: App, text: String) {
    if app.lesson.read_untracked().format.is_some() {
        app.lesson.update(|lesson| lesson.format = None);
    }
    app.rewrite(text);
}

fn cells(app: App) -> AnyView {
    let editor = GridController {
        app,
        body: NodeRef::new(),
        table: StoredValue::new_local(GridTable::default()),
        typing: StoredValue::new(None),
        refused: RwSignal::new(None),
        offered: StoredValue::new(None),
    };
    Effect::new(move || {
        app.reading.track();
        editor.body.track();
        editor.show();
    });
    Effect::new(move || {
        let text = app.text.read();
        editor.refused.set(None);
        if editor.offered.with_value(|offered| offered.as_ref().is_some_and(|after| *after != *text)) {
            editor.withdraw();
        }
    });
    on_cleanup(move || editor.withdraw());
    let refusal = move || {
        let RejectedEntry { slot, text, fault } = editor.refused.get()?;
        let message = fault_message(None, &fault, move |fix: Fix| editor.paste(slot, fix.apply(&text)));
        Some(view! { <div role="alert">{message}</div> })
    };
    let grow = move |constraints, variables| {
        let mut grid = editor.grid();
        let (m, n) = grid.size();
        grid.grow(m + constraints, n + variables);
        editor.change(&grid);
        editor.focus(if constraints > 0 { Slot::Coefficient(m, 0) } else { Slot::Cost(n) });
    };
    let clear = move || {
        editor.replace(ModelGrid::blank().write_into(""), "The grid is cleared.");
        editor.focus(Slot::Cost(0));
    };
    view! {
        // While the text has faults the grid shows an earlier model, and an edit would overwrite what was typed since.
        <fieldset class="stack grid-editor" aria-label="Model as a grid" disabled=move || !app.reader.is_current.get()>
            <div class="scroll">
                <table>
                    <tbody
                        node_ref=editor.body
                        on:input=move |event| editor.input(&event, false)
                        on:change=move |event| editor.input(&event, true)
                        on:focusin=move |event| editor.arrive(&event)
                        on:keydown=move |event| editor.key(&event)
                        on:click=move |event| editor.click(&event)
                        on:paste=move |event| editor.clipboard(&event)
                    ></tbody>
                </table>
            </div>
            <div class="row">
                <Button label="+ Constraint" on_click=move || grow(1, 0) />
                <Button label="+ Variable" on_click=move || grow(0, 1) />
                <Button label="Clear" class="quiet" on_click=clear />
            </div>
            {refusal}
        </fieldset>
    }
    .into_any()
}

impl GridController {
    fn grid(self) -> ModelGrid {
        ModelGrid::new(&self.app.reading.read_untracked())
    }

    fn show(self) {
        let (Some(body), grid) = (self.body.get_untracked(), self.grid()) else { return };
        let (constraints, variables) = grid.size();
        let typing = self.typing.get_value().filter(|typing| typing.after == *self.app.text.read_untracked());
        if variables * (constraints + 4) <= MAX_CELLS {
            // Removing the focused cell fires its events, which must not find the table borrowed.
            let mut table = std::mem::take(&mut *self.table.write_value());
            table.show(&body, &grid, typing.map(|typing| typing.slot));
            self.table.set_value(table);
        }
    }

    fn target(self, event: &Event) -> Option<(GridControl, HtmlElement)> {
        let element = event_target(event);
        Some((self.table.try_read_value()?.control(&element)?, element))
    }

    fn focus(self, slot: Slot) {
        let element = self.table.read_value().element(slot);
        _ = element.map(|element| element.focus());
    }

    fn change(self, grid: &ModelGrid) {
        self.settle(grid.write_into(&self.app.text.get_untracked()));
    }

    fn settle(self, text: String) {
        self.typing.set_value(None);
        self.refused.set(None);
        write(self.app, text);
        self.show();
    }

    /// A change that is hard to take back by hand.
    fn replace(self, text: String, notice: &str) {
        let before = self.app.text.get_untracked();
        self.settle(text);
        self.offer(notice, "Put it back", before);
    }

    /// Offers another text in the place of this one. A later edit ends the offer, as taking it would lose that edit.
    fn offer(self, notice: &str, label: &'static str, other: String) {
        let app = self.app;
        self.withdraw();
        self.offered.set_value(Some(app.text.get_untracked()));
        app.notices.offer(NoticeKind::GridEdit, notice, label, move || write(app, other.clone()));
    }

    fn withdraw(self) {
        if self.offered.try_update_value(Option::take).flatten().is_some() {
            self.app.notices.dismiss(NoticeKind::GridEdit);
        }
    }

    fn arrive(self, event: &Event) {
        let Some((control, element)) = self.target(event) else { return };
        if self.refused.read_untracked().is_none() {
            self.typing.set_value(None);
            self.show();
        }
        if matches!(control, GridControl::Cell(slot) if slot.choices().is_empty()) {
            field(&element).select();
        }
    }

    /// Numbers take effect as they are typed. Names, and faults, wait until the cell is left.
    fn input(self, event: &Event, is_done: bool) {
        let Some((GridControl::Cell(slot), element)) = self.target(event) else { return };
        let (text, now) = (field(&element).value(), self.app.text.get_untracked());
        table::show_value(&element, &text);
        let typing = self.typing.get_value().filter(|typing| typing.slot == slot && typing.after == now);
        let mut typing = typing.unwrap_or_else(|| Typing { slot, grid: self.grid(), before: now.clone(), after: now });
        let mut grid = typing.grid.clone();
        match grid.set(slot, &text) {
            Ok(()) if is_done || slot.is_number() => {
                typing.after = grid.write_into(&typing.before);
                _ = element.remove_attribute("aria-invalid");
                self.refused.set(None);
                write(self.app, typing.after.clone());
            }
            Err(fault) if is_done => {
                set_attribute(&element, "aria-invalid", "true");
                self.refused.set(Some(RejectedEntry { slot, text, fault }));
            }
            _ => {}
        }
        self.typing.set_value(Some(typing));
    }

    fn key(self, event: &KeyboardEvent) {
        let Some((control, element)) = self.target(event) else { return };
        if event.alt_key() || event.ctrl_key() || event.meta_key() || event.is_composing() {
            return;
        }
        let is_field = matches!(control, GridControl::Cell(slot) if slot.choices().is_empty());
        let caret = |at: Result<Option<u32>, _>| at.ok().flatten().unwrap_or(0) as usize;
        let at_start = || !is_field || caret(field(&element).selection_start()) == 0;
        let at_end =
            || !is_field || caret(field(&element).selection_end()) == field(&element).value().encode_utf16().count();
        let direction = match (&*event.key(), control) {
            ("Enter", GridControl::Cell(_)) if is_field => (if event.shift_key() { -1 } else { 1 }, 0),
            (key @ ("<" | ">" | "="), GridControl::Cell(slot @ Slot::Relation(_))) => {
                event.prevent_default();
                return self.paste(slot, key.into());
            }
            _ if event.shift_key() => return,
            ("ArrowUp", _) => (-1, 0),
            ("ArrowDown", _) => (1, 0),
            ("ArrowLeft", _) if at_start() => (0, -1),
            ("ArrowRight", _) if at_end() => (0, 1),
            ("Escape", _) => {
                if let Some(typing) =
                    self.typing.get_value().filter(|typing| typing.after == *self.app.text.read_untracked())
                {
                    event.stop_propagation();
                    self.settle(typing.before);
                }
                return;
            }
            _ => return,
        };
        event.prevent_default();
        let next = self.table.read_value().neighbour(&element, direction);
        _ = next.map(|next| next.focus());
    }

    fn click(self, event: &Event) {
        let mut grid = self.grid();
        let (notice, next) = match self.target(event) {
            Some((GridControl::RemoveConstraint(i), _)) => {
                grid.remove_constraint(i);
                (format!("Constraint {} is removed.", i + 1), i.checked_sub(1).map_or(Slot::Constant, Slot::Rhs))
            }
            Some((GridControl::RemoveVariable(j), _)) => {
                let name = grid.get(Slot::Name(j));
                grid.remove_variable(j);
                (format!("{name} is removed."), Slot::Sign(j.saturating_sub(1)))
            }
            _ => return,
        };
        self.replace(grid.write_into(&self.app.text.get_untracked()), &notice);
        self.focus(next);
    }

    fn clipboard(self, event: &ev::ClipboardEvent) {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if let Some((GridControl::Cell(slot), _)) =
            self.target(event).filter(|_| text.trim_end_matches(['\r', '\n']).contains(['\t', '\n']))
        {
            event.prevent_default();
            self.paste(slot, text);
        }
    }

    /// Takes one cell, a block of them, or a whole model.
    fn paste(self, slot: Slot, text: String) {
        let before = self.app.text.get_untracked();
        let lay = |last| {
            let mut grid = self.grid();
            grid.paste(slot, &text, last).map(|last| (grid.write_into(&before), last))
        };
        if let Ok(whole) = formats::read(&text) {
            let text = if whole.format == Format::Table { typed::write(&whole.model) } else { text };
            self.replace(text, "The pasted model has taken the place of yours.");
            return self.focus(Slot::Cost(0));
        }
        match lay(None) {
            Err(fault) => return self.refused.set(Some(RejectedEntry { slot, text, fault })),
            Ok((after, None)) if text.contains(['\t', '\n']) => self.replace(after, "The cells are pasted."),
            Ok((after, None)) => self.settle(after),
            Ok((after, Some(last))) => {
                let (other, notice, offer) = match last {
                    LastColumn::RightSides => {
                        (LastColumn::Variable, "The last column was taken as the right sides.", "It is a variable")
                    }
                    LastColumn::Variable => {
                        (LastColumn::RightSides, "The last column was taken as a variable.", "It is the right sides")
                    }
                };
                let other = lay(Some(other));
                self.settle(after);
                if let Ok((other, _)) = other {
                    self.offer(notice, offer, other);
                }
            }
        }
        self.focus(slot);
    }
}
