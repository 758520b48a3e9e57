//! The grid's event handlers, which turn typing, keys, clicks and pastes into changes of the text.

use leptos::prelude::*;
use leptos::{ev, html};
use pivotlab::formats::typed::grid::{CellEdit, EntryState, LastColumn, ModelGrid, Pasted, Slot};
use pivotlab::{Diagnostic, Model};
use web_sys::{Event, HtmlElement, KeyboardEvent};

use super::table::{GridControl, GridTable, field, show_value};
use crate::app::App;
use crate::platform::dom::set_optional_attribute;
use crate::platform::keyboard::{arrow_direction, focus, is_shortcut};
use crate::ui::notices::NoticeKind;

/// Past this many cells the text is the better editor, and the grid would be slow.
const MAX_CELLS: usize = 1_500;
/// The names, the costs, the signs, and the buttons that remove a variable.
const EXTRA_ROWS: usize = 4;

pub fn fits_grid(model: &Model) -> bool {
    model.variables.len() * (model.constraints.len() + EXTRA_ROWS) <= MAX_CELLS
}

/// The grid writes the typed format, whichever the text had.
pub fn write_text(app: App, text: String) {
    if app.lesson.read_untracked().format.is_some() {
        app.lesson.update(|lesson| lesson.format = None);
    }
    app.rewrite(text);
}

#[derive(Clone)]
pub struct RejectedEntry {
    pub slot: Slot,
    pub text: String,
    pub fault: Diagnostic,
}

#[derive(Clone, Copy)]
pub struct GridController {
    app: App,
    pub body: NodeRef<html::Tbody>,
    table: StoredValue<GridTable, LocalStorage>,
    edit: StoredValue<Option<CellEdit>>,
    pub rejected: RwSignal<Option<RejectedEntry>>,
    /// While a notice offers to take a change back: the text that the change left.
    text_at_offer: StoredValue<Option<String>>,
}

impl GridController {
    pub fn new(app: App) -> Self {
        let controller = Self {
            app,
            body: NodeRef::new(),
            table: StoredValue::new_local(GridTable::default()),
            edit: StoredValue::new(None),
            rejected: RwSignal::new(None),
            text_at_offer: StoredValue::new(None),
        };
        Effect::new(move || {
            app.reading.track();
            controller.body.track();
            controller.draw();
        });
        Effect::new(move || {
            let text = app.text.read();
            controller.rejected.set(None);
            // Taking the offer now would lose the later edit.
            if controller.text_at_offer.with_value(|then| then.as_ref().is_some_and(|then| *then != *text)) {
                controller.withdraw_offer();
            }
        });
        on_cleanup(move || controller.withdraw_offer());
        controller
    }

    pub fn add_constraint(self) {
        let mut grid = self.grid();
        let (constraints, variables) = grid.size();
        grid.grow(constraints + 1, variables);
        self.commit(self.text_of(&grid));
        self.focus(Slot::Coefficient(constraints, 0));
    }

    pub fn add_variable(self) {
        let mut grid = self.grid();
        let (constraints, variables) = grid.size();
        grid.grow(constraints, variables + 1);
        self.commit(self.text_of(&grid));
        self.focus(Slot::Cost(variables));
    }

    pub fn clear(self) {
        self.commit_with_undo(ModelGrid::blank().write_into(""), "The grid is cleared.");
        self.focus(Slot::Cost(0));
    }

    pub fn start_tableau(self) {
        self.commit_with_undo(ModelGrid::blank_tableau().write_into(""), "The grid now holds an empty tableau.");
        self.focus(Slot::Cost(0));
    }

    pub fn on_focus(self, event: &Event) {
        let Some((control, element)) = self.target(event) else { return };
        if self.rejected.read_untracked().is_none() {
            self.edit.set_value(None);
            self.draw();
        }
        if control.is_text_field() {
            field(&element).select();
        }
    }

    pub fn on_input(self, event: &Event, state: EntryState) {
        let Some((GridControl::Cell(slot), element)) = self.target(event) else { return };
        let entry = field(&element).value();
        show_value(&element, &entry);
        let mut edit = match self.current_edit() {
            Some(edit) if edit.slot == slot => edit,
            _ => CellEdit::new(self.grid(), &self.app.text.get_untracked(), slot),
        };
        match edit.enter(&entry, state) {
            Ok(false) => {}
            Ok(true) => {
                set_optional_attribute(&element, "aria-invalid", None);
                self.rejected.set(None);
                // `binary` adds or removes a row, which rebuilds the cells and would drop the focus.
                if matches!(slot, Slot::Sign(_)) {
                    // A half-typed cell fires `change` as it loses the focus, and this handler cannot be re-entered.
                    return queue_microtask(move || {
                        self.commit(edit.text_after);
                        self.focus(slot);
                    });
                }
                write_text(self.app, edit.text_after.clone());
            }
            Err(fault) => {
                set_optional_attribute(&element, "aria-invalid", Some("true"));
                self.rejected.set(Some(RejectedEntry { slot, text: entry, fault }));
            }
        }
        self.edit.set_value(Some(edit));
    }

    pub fn on_key(self, event: &KeyboardEvent) {
        let Some((control, element)) = self.target(event) else { return };
        if is_shortcut(event) || event.is_composing() {
            return;
        }
        let direction = match (event.key().as_str(), control) {
            ("Enter", _) if control.is_text_field() => Some((if event.shift_key() { -1 } else { 1 }, 0)),
            (key @ ("<" | ">" | "="), GridControl::Cell(slot @ Slot::Relation(_))) => {
                event.prevent_default();
                return self.paste(slot, key.into());
            }
            ("Escape", _) => {
                if let Some(edit) = self.current_edit() {
                    event.stop_propagation();
                    self.commit(edit.text_before);
                }
                return;
            }
            _ => arrow_direction(event, control.is_text_field().then(|| field(&element))),
        };
        let Some(direction) = direction else { return };
        event.prevent_default();
        let next = self.table.read_value().neighbour(&element, direction);
        if let Some(next) = next {
            focus(&next);
        }
    }

    pub fn on_click(self, event: &Event) {
        let mut grid = self.grid();
        let (notice, next) = match self.target(event) {
            Some((GridControl::RemoveConstraint(i), _)) => {
                grid.remove_constraint(i);
                (format!("Constraint {} is removed.", i + 1), i.checked_sub(1).map_or(Slot::Constant, Slot::Rhs))
            }
            Some((GridControl::RemoveVariable(j), _)) => {
                let name = grid.get(Slot::Name(j));
                grid.remove_variable(j);
                let next = if grid.is_tableau() { Slot::Name } else { Slot::Sign };
                (format!("{name} is removed."), next(j.saturating_sub(1)))
            }
            _ => return,
        };
        self.commit_with_undo(self.text_of(&grid), &notice);
        self.focus(next);
    }

    /// A single cell is left to the browser, which fires `input` for it.
    pub fn on_paste(self, event: &ev::ClipboardEvent) {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        let has_several_cells = pasted.trim_end_matches(['\r', '\n']).contains(['\t', '\n']);
        if has_several_cells && let Some((GridControl::Cell(slot), _)) = self.target(event) {
            event.prevent_default();
            self.paste(slot, pasted);
        }
    }

    pub fn paste(self, slot: Slot, pasted: String) {
        match self.grid().paste_into(&self.app.text.get_untracked(), slot, &pasted) {
            Err(fault) => return self.rejected.set(Some(RejectedEntry { slot, text: pasted, fault })),
            Ok(Pasted::WholeModel(text)) => {
                self.commit_with_undo(text, "The pasted model has taken the place of yours.");
                return self.focus(Slot::Cost(0));
            }
            Ok(Pasted::OneCell(text)) => self.commit(text),
            Ok(Pasted::Cells(text)) => self.commit_with_undo(text, "The cells are pasted."),
            Ok(Pasted::GuessedCells { text, last_column, otherwise }) => {
                self.commit(text);
                let (notice, label) = match last_column {
                    LastColumn::RightSides => ("The last column was taken as the right sides.", "It is a variable"),
                    LastColumn::Variable => ("The last column was taken as a variable.", "It is the right sides"),
                };
                if let Some(otherwise) = otherwise {
                    self.offer_text(notice, label, otherwise);
                }
            }
        }
        self.focus(slot);
    }

    fn grid(self) -> ModelGrid {
        ModelGrid::new(&self.app.reading.read_untracked())
    }

    fn text_of(self, grid: &ModelGrid) -> String {
        grid.write_into(&self.app.text.get_untracked())
    }

    /// The typing in a cell, unless something else has changed the text since.
    fn current_edit(self) -> Option<CellEdit> {
        self.edit.get_value().filter(|edit| edit.text_after == *self.app.text.read_untracked())
    }

    fn draw(self) {
        let grid = self.grid();
        if let Some(body) = self.body.get_untracked()
            && fits_grid(&self.app.model.read_untracked())
        {
            // Removing the focused cell fires its events, which must not find the table borrowed.
            let mut table = std::mem::take(&mut *self.table.write_value());
            table.show(&body, &grid, self.current_edit().map(|edit| edit.slot));
            self.table.set_value(table);
        }
    }

    fn target(self, event: &Event) -> Option<(GridControl, HtmlElement)> {
        let element = event_target(event);
        Some((self.table.try_read_value()?.control(&element)?, element))
    }

    fn focus(self, slot: Slot) {
        // Focusing fires `on_focus`, so the table's borrow must end first.
        let element = self.table.read_value().element(slot);
        if let Some(element) = element {
            focus(&element);
        }
    }

    /// Ends any typing, and draws the new text at once so that its cells can be focused.
    fn commit(self, text: String) {
        self.edit.set_value(None);
        self.rejected.set(None);
        write_text(self.app, text);
        self.draw();
    }

    /// For a change that is hard to take back by hand.
    fn commit_with_undo(self, text: String, notice: &str) {
        let before = self.app.text.get_untracked();
        self.commit(text);
        self.offer_text(notice, "Put it back", before);
    }

    fn offer_text(self, notice: &str, label: &'static str, text: String) {
        let app = self.app;
        self.text_at_offer.set_value(Some(app.text.get_untracked()));
        app.notices.offer(NoticeKind::GridEdit, notice, label, move || write_text(app, text.clone()));
    }

    fn withdraw_offer(self) {
        self.text_at_offer.try_set_value(None);
        self.app.notices.dismiss(NoticeKind::GridEdit);
    }
}
