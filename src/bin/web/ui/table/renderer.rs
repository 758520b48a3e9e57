//! Draws a [`Table`] into a `<table>` element.
//!
//! Cells are rewritten in place, so that a pivot is quick and the focus and a half-typed text survive it.

use std::mem::discriminant;

use pivotlab::notation::{Align, Cell, CellControl, Mark, Piece, Pin, Place, Table, Words};
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::{blank_field, details};
use crate::platform::dom::{append, children, clear, set_attribute, set_optional_attribute};
use crate::ui::typesetter::{Typesetter, colour_class};

#[derive(Clone, Copy, PartialEq)]
pub enum TableUse {
    Document,
    /// Every cell can take the focus, and has classes that say whether it is in a row or a column of the tableau.
    Board,
    Blanks,
}

#[derive(Clone, Copy)]
pub struct TableRenderer {
    typesetter: Typesetter,
    table_use: TableUse,
}

impl TableRenderer {
    pub fn new(typesetter: Typesetter, table_use: TableUse) -> Self {
        Self { typesetter, table_use }
    }

    /// `earlier` is what the element shows now, if that is known. Returns whether its cells were kept.
    pub fn draw(self, element: &Element, table: &Table, earlier: Option<&Table>) -> bool {
        let traits = table_traits(table);
        if earlier.map(table_traits) != Some(traits) {
            for (attribute, is_set) in traits {
                set_optional_attribute(element, attribute, is_set.then_some(""));
            }
        }
        let pins = self.pins(table);
        let earlier = earlier.filter(|earlier| self.has_same_tags(table, earlier) && self.pins(earlier) == pins);
        let (Some(earlier), Ok(cell_elements)) = (earlier, element.query_selector_all("th, td")) else {
            self.rebuild(element, table, &pins);
            return false;
        };
        for (k, ((cell, old), &pin)) in (0..).zip(table.cells().zip(earlier.cells()).zip(pins.iter().cycle())) {
            // A blank's field may have been typed in, even if its cell is unchanged.
            let is_blank = matches!(cell.control.as_deref(), Some(CellControl::Blank(_)));
            if (cell != old || is_blank)
                && let Some(node) = cell_elements.item(k)
            {
                self.draw_cell(node.unchecked_ref(), cell, pin, Some(old));
            }
        }
        true
    }

    fn rebuild(self, element: &Element, table: &Table, pins: &[Option<Pin>]) {
        // A board's column widths outlast its rows.
        for section in children(element).filter(|child| child.tag_name() != "COLGROUP").collect::<Vec<_>>() {
            section.remove();
        }
        for (tag, scope, rows) in [("thead", "col", &table.head), ("tbody", "row", &table.rows)] {
            let section = append(element, tag, "");
            for row in rows {
                let is_ruled = row.iter().any(|cell| cell.rule_above);
                let row_element = append(&section, "tr", if is_ruled { "ruled" } else { "" });
                for (cell, &pin) in row.iter().zip(pins) {
                    let is_header = self.is_header(cell, tag == "thead");
                    let cell_element = append(&row_element, if is_header { "th" } else { "td" }, "");
                    if is_header {
                        set_attribute(&cell_element, "scope", scope);
                    }
                    self.draw_cell(&cell_element, cell, pin, None);
                }
            }
        }
    }

    fn pins(self, table: &Table) -> Vec<Option<Pin>> {
        if self.table_use == TableUse::Document { vec![None; table.column_count()] } else { table.pins() }
    }

    /// Whether the cell is a `<th>`.
    fn is_header(self, cell: &Cell, is_in_head: bool) -> bool {
        let is_heading = cell.heading || (is_in_head && self.table_use == TableUse::Document);
        is_heading && !cell.words.is_empty()
    }

    fn has_same_tags(self, table: &Table, other: &Table) -> bool {
        let same_section = |rows: &[Vec<Cell>], others: &[Vec<Cell>], is_in_head: bool| {
            let is_header = |cell: &Cell| self.is_header(cell, is_in_head);
            rows.len() == others.len()
                && rows.iter().zip(others).all(|(row, other)| row.iter().map(is_header).eq(other.iter().map(is_header)))
        };
        same_section(&table.head, &other.head, true) && same_section(&table.rows, &other.rows, false)
    }

    /// `earlier` is `None` for a new, empty element.
    fn draw_cell(self, element: &Element, cell: &Cell, pin: Option<Pin>, earlier: Option<&Cell>) {
        let classes = self.classes(cell, pin);
        if classes != earlier.map(|earlier| self.classes(earlier, pin)).unwrap_or_default() {
            element.set_class_name(&classes.into_iter().flatten().collect::<Vec<_>>().join(" "));
        }
        if constraint(cell) != earlier.and_then(constraint) {
            let index = constraint(cell).map(|index| index.to_string());
            set_optional_attribute(element, "data-constraint", index.as_deref());
        }

        let structure = |cell: &Cell| (cell.control.as_deref().map(discriminant), cell.detail.is_some());
        let kept = earlier.filter(|earlier| structure(earlier) == structure(cell));
        if kept.is_none() {
            if earlier.is_some() {
                clear(element);
                set_optional_attribute(element, "tabindex", None);
            }
            self.append_control(element, cell);
        }
        if let Some(detail) = &cell.detail
            && let Some(last) = element.last_element_child()
        {
            details::draw(self.typesetter, &last, detail);
        }

        let earlier_words = kept.map(|kept| &kept.words);
        match cell.control.as_deref() {
            None if cell.detail.is_some() => {
                if let Some(value) = element.first_element_child() {
                    self.typesetter.draw(&value, &cell.words, earlier_words);
                }
            }
            None if kept.is_none() => self.typesetter.append_words(element, &cell.words),
            None => self.typesetter.draw(element, &cell.words, earlier_words),
            Some(CellControl::Button { name, .. }) => {
                let button = focus_target(element);
                set_attribute(&button, "aria-label", name);
                if let Some(detail) = &cell.detail {
                    set_attribute(&button, "aria-description", &detail.description);
                }
                self.typesetter.draw(&button, &cell.words, earlier_words);
            }
            Some(CellControl::Blank(field)) => {
                let earlier_field = match kept.and_then(|kept| kept.control.as_deref()) {
                    Some(CellControl::Blank(earlier)) => Some(earlier),
                    _ => None,
                };
                blank_field::draw(self.typesetter, element, field, earlier_field);
            }
        }
    }

    fn append_control(self, element: &Element, cell: &Cell) {
        match cell.control.as_deref() {
            Some(CellControl::Button { .. }) => set_attribute(&append(element, "button", "choice"), "type", "button"),
            Some(CellControl::Blank(_)) => blank_field::append_to(element),
            None if cell.detail.is_some() => _ = append(element, "span", "value"),
            None => {}
        }
        if cell.detail.is_some() {
            append(element, "span", "");
        }
        if self.table_use == TableUse::Board {
            set_attribute(&focus_target(element), "tabindex", "-1");
        }
    }

    /// The classes that `style/doc.css` and `style/board.css` know a cell by.
    fn classes(self, cell: &Cell, pin: Option<Pin>) -> [Option<&'static str>; 13] {
        let align = match cell.align {
            Align::Left => Some("left"),
            Align::Centre => None,
            Align::Right => Some("right"),
        };
        let mark = cell.mark.map(|mark| match mark {
            Mark::Entering => "mark-entering",
            Mark::Leaving => "mark-leaving",
            Mark::Pivot => "mark-pivot",
            Mark::Highlight => "mark-highlight",
            Mark::Wrong => "mark-wrong",
        });
        let place = cell.place.filter(|_| self.table_use == TableUse::Board);
        let pin = pin.map(|pin| match pin {
            Pin::Heading => "pin-heading",
            Pin::Equals => "pin-equals",
            Pin::Constant => "pin-constant",
            Pin::Rhs => "pin-rhs",
            Pin::Ratio => "pin-ratio",
        });
        [
            align,
            mark,
            matches!(&cell.words.0[..], [Piece::Number(value)] if value.is_zero() && cell.detail.is_none())
                .then_some("zero"),
            (cell.heading && !has_symbol(&cell.words)).then_some("no-symbol"),
            cell.rule_left.then_some("rule-left"),
            cell.rule_above.then_some("rule-above"),
            place.and_then(Place::row).map(|_| "in-row"),
            place.and_then(Place::column).map(|_| "in-column"),
            place.is_some_and(Place::is_ratio).then_some("ratio"),
            constraint(cell).map(colour_class),
            pin,
            cell.detail.as_deref().map(details::cell_class),
            matches!(cell.control.as_deref(), Some(CellControl::Button { .. })).then_some("has-choice"),
        ]
    }
}

/// The attributes that the style sheets know a whole table by.
fn table_traits(table: &Table) -> [(&'static str, bool); 3] {
    const MANY_COLUMNS: usize = 7;
    let is_empty = |cell: &Cell| cell.words.is_empty() && cell.control.is_none() && cell.detail.is_none();
    let is_to_write_in = table.rows.iter().any(|row| row.windows(3).any(|cells| cells.iter().all(is_empty)));
    [
        ("data-details", table.has_details()),
        ("data-many-columns", table.column_count() >= MANY_COLUMNS),
        ("data-to-write-in", is_to_write_in),
    ]
}

/// The cell's button, or else the cell.
pub fn focus_target(cell: &Element) -> Element {
    let button = cell.first_element_child().filter(|child| child.tag_name() == "BUTTON");
    button.unwrap_or_else(|| cell.clone())
}

/// The constraint that the cell lights up with.
fn constraint(cell: &Cell) -> Option<usize> {
    match cell.control.as_deref()? {
        CellControl::Button { constraint, .. } => *constraint,
        CellControl::Blank(_) => None,
    }
}

fn has_symbol(words: &Words) -> bool {
    words.0.iter().any(|piece| match piece {
        Piece::Symbol(_) => true,
        Piece::Formula(inner) | Piece::Emphasis(_, inner) => has_symbol(inner),
        _ => false,
    })
}
