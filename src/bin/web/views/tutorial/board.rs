//! A table whose cells can be chosen, by pointer or by the keys of an ARIA grid.
//!
//! Cells are made directly and rewritten in place, so that a pivot is quick and the focus stays where it was.

use leptos::html;
use leptos::prelude::*;
use pivotlab::figure::CONSTRAINT_COLOURS;
use pivotlab::notation::{Cell, Numerals, Place, Table};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use crate::app::use_app;
use crate::ui::document::{Typesetter, add, cell_class, set};

/// A button in a cell.
#[derive(Clone, PartialEq)]
pub struct Control {
    pub place: Place,
    pub name: String,
    /// The constraint that it lights up with.
    pub constraint: Option<usize>,
}

/// A cell as it was last drawn.
struct Drawn {
    cell: Cell,
    button: Option<Control>,
    element: Element,
}

#[derive(Default)]
struct Grid {
    rows: Vec<Vec<Drawn>>,
    heading_rows: usize,
    numerals: Numerals,
    /// The one cell that Tab stops at.
    cursor: (usize, usize),
}

#[component]
pub fn Board(
    label: &'static str,
    table: Memo<Option<Table>>,
    buttons: Memo<Vec<Control>>,
    on_choose: Callback<Place>,
    #[prop(optional)] on_point: Option<Callback<Option<Place>>>,
) -> impl IntoView {
    let numerals = use_app().numerals;
    let node = NodeRef::<html::Table>::new();
    let grid = StoredValue::new_local(Grid::default());
    Effect::new(move || {
        if let (Some(node), Some(table)) = (node.get(), &*table.read()) {
            grid.write_value().draw(&node, table, &buttons.read(), numerals.get());
        }
    });
    let place_of =
        move |event: &Event| grid.with_value(|grid| grid.find(event).and_then(|(r, k)| grid.rows[r][k].cell.place));
    let point = move |place: Option<Place>| on_point.into_iter().for_each(|on_point| on_point.run(place));
    let choose = move |event: &Event| place_of(event).into_iter().for_each(|place| on_choose.run(place));
    let key = move |event: KeyboardEvent| {
        let is_button = event
            .target()
            .and_then(|target| target.dyn_into::<Element>().ok())
            .is_some_and(|target| target.tag_name() == "BUTTON");
        if matches!(event.key().as_str(), "Enter" | " ") && !is_button {
            choose(&event);
        } else {
            let Some(target) = grid.with_value(|grid| grid.target_of(&event)) else { return };
            _ = target.focus();
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let follow_focus = move |event: web_sys::FocusEvent| {
        // Drawing moves the focus too, and has the grid in hand just then.
        if let Some(mut grid) = grid.try_write_value()
            && let Some(cursor) = grid.find(&event)
        {
            grid.move_cursor(cursor);
            point(grid.rows[cursor.0][cursor.1].cell.place);
        }
    };
    view! {
        <div class="scroll board">
            <table
                class="table tableau"
                role="grid"
                aria-label=label
                node_ref=node
                on:click=move |event| choose(&event)
                on:keydown=key
                on:focusin=follow_focus
                on:pointerover=move |event| point(place_of(&event))
                on:pointerleave=move |_| point(None)
            ></table>
        </div>
    }
    .into_any()
}

impl Grid {
    fn draw(&mut self, node: &Element, table: &Table, buttons: &[Control], numerals: Numerals) {
        let had_focus = node.matches(":focus-within").unwrap_or(false);
        let rows = || table.head.iter().chain(&table.rows);
        let same_tags = |(row, drawn): (&Vec<Cell>, &Vec<Drawn>)| {
            row.iter().map(is_heading).eq(drawn.iter().map(|drawn| is_heading(&drawn.cell)))
        };
        let fits = (table.head.len(), rows().count(), numerals) == (self.heading_rows, self.rows.len(), self.numerals)
            && rows().zip(&self.rows).all(same_tags);
        if !fits {
            self.build(node, table, numerals);
        }
        for (cell, drawn) in rows().flatten().zip(self.rows.iter_mut().flatten()) {
            let button = buttons.iter().find(|button| Some(button.place) == cell.place);
            if !fits || drawn.cell != *cell || drawn.button.as_ref() != button {
                drawn.write(cell, button, Typesetter(numerals), fits);
            }
        }
        let first_button = self
            .rows
            .iter()
            .enumerate()
            .find_map(|(r, row)| Some((r, row.iter().position(|drawn| drawn.button.is_some())?)));
        let stays = self.at(self.cursor).is_some() && (fits || had_focus);
        self.move_cursor(if stays { self.cursor } else { first_button.unwrap_or_default() });
        if had_focus && !node.matches(":focus-within").unwrap_or(true) {
            _ = self.at(self.cursor).map(|drawn| drawn.target().focus());
        }
    }

    fn build(&mut self, node: &Element, table: &Table, numerals: Numerals) {
        node.set_text_content(None);
        (self.heading_rows, self.numerals) = (table.head.len(), numerals);
        self.rows.clear();
        for (tag, scope, rows) in [("thead", "col", &table.head), ("tbody", "row", &table.rows)] {
            let section = add(node, tag, "");
            for row in rows {
                let line = add(&section, "tr", "");
                let blank = |cell: &Cell| {
                    let element = add(&line, if is_heading(cell) { "th" } else { "td" }, "");
                    if is_heading(cell) {
                        set(&element, "scope", scope);
                    }
                    Drawn { cell: Cell::default(), button: None, element }
                };
                self.rows.push(row.iter().map(blank).collect());
            }
        }
    }

    fn at(&self, (r, k): (usize, usize)) -> Option<&Drawn> {
        self.rows.get(r)?.get(k)
    }

    fn find(&self, event: &Event) -> Option<(usize, usize)> {
        let element = event.target()?.dyn_into::<Element>().ok()?.closest("td, th").ok()??;
        self.rows
            .iter()
            .enumerate()
            .find_map(|(r, row)| Some((r, row.iter().position(|drawn| drawn.element == element)?)))
    }

    fn move_cursor(&mut self, cursor: (usize, usize)) {
        for (position, stop) in [(self.cursor, -1), (cursor, 0)] {
            self.at(position).into_iter().for_each(|drawn| drawn.target().set_tab_index(stop));
        }
        self.cursor = cursor;
    }

    /// Where a key takes the focus, if it is one of the grid's.
    fn target_of(&self, event: &KeyboardEvent) -> Option<HtmlElement> {
        let (r, k) = self.find(event)?;
        let (last_row, last) = (self.rows.len() - 1, self.rows[r].len() - 1);
        let next = match (event.key().as_str(), event.ctrl_key()) {
            ("ArrowUp", _) => (r.saturating_sub(1), k),
            ("ArrowDown", _) => (last_row.min(r + 1), k),
            ("ArrowLeft", _) => (r, k.saturating_sub(1)),
            ("ArrowRight", _) => (r, last.min(k + 1)),
            ("Home", whole) => (if whole { 0 } else { r }, 0),
            ("End", whole) => (if whole { last_row } else { r }, last),
            _ => return None,
        };
        self.at(next).map(Drawn::target)
    }
}

impl Drawn {
    fn write(&mut self, cell: &Cell, button: Option<&Control>, typesetter: Typesetter, is_drawn: bool) {
        let mut class = format!("{} {}", cell_class(cell), role(cell.place));
        if let Some(index) = button.and_then(|button| button.constraint) {
            class += &format!(" c{}", index % CONSTRAINT_COLOURS);
            set(&self.element, "data-constraint", &index.to_string());
        } else if self.button.is_some() {
            _ = self.element.remove_attribute("data-constraint");
        }
        self.element.set_class_name(&class);
        let reshaped = !is_drawn || self.button.is_some() != button.is_some();
        self.button = button.cloned();
        if reshaped {
            self.element.set_text_content(None);
            _ = self.element.remove_attribute("tabindex");
            if button.is_some() {
                set(&add(&self.element, "button", ""), "type", "button");
            }
            self.target().set_tab_index(-1);
        }
        let target = self.target();
        if let Some(button) = button {
            set(&target, "aria-label", &button.name);
        }
        if reshaped {
            typesetter.words(&target, &cell.words);
        } else if self.cell.words != cell.words {
            typesetter.rewrite(&target, &cell.words, &self.cell.words);
        }
        self.cell = cell.clone();
    }

    /// What takes the focus and holds the words: the cell's button, or else the cell.
    fn target(&self) -> HtmlElement {
        let button = self.button.as_ref().and_then(|_| self.element.first_element_child());
        button.unwrap_or_else(|| self.element.clone()).unchecked_into()
    }
}

fn is_heading(cell: &Cell) -> bool {
    cell.heading && !cell.words.is_empty()
}

/// The classes that say what a cell belongs to.
fn role(place: Option<Place>) -> &'static str {
    match place.map(|place| (place, place.row().is_some(), place.column().is_some())) {
        Some((Place::RowRatio(_), ..)) => "in-row ratio",
        Some((Place::ColumnRatio(_), ..)) => "in-column ratio",
        Some((_, true, true)) => "in-row in-column",
        Some((_, true, _)) => "in-row",
        Some((_, _, true)) => "in-column",
        _ => "",
    }
}
