//! The grid's table. It has hundreds of controls and no behaviour of its own, so its nodes are made directly.

use pivotlab::figure::CONSTRAINT_COLOURS;
use pivotlab::formats::typed::grid::{ModelGrid, Slot};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};

use crate::platform::dom::{append, set_attribute};

/// What stands at one place of the table.
#[derive(Clone, Copy, PartialEq)]
pub enum GridControl {
    Cell(Slot),
    RemoveConstraint(usize),
    RemoveVariable(usize),
    Text(&'static str),
}

impl GridControl {
    pub fn is_text_field(self) -> bool {
        matches!(self, Self::Cell(slot) if slot.choices().is_empty())
    }
}

/// The table's controls, row by row.
#[derive(Default)]
pub struct GridTable {
    size: (usize, usize),
    is_tableau: bool,
    rows: Vec<Vec<(GridControl, HtmlElement)>>,
}

fn layout(grid: &ModelGrid) -> Vec<Vec<GridControl>> {
    use GridControl::{Cell, RemoveConstraint, RemoveVariable, Text};
    let (constraints, variables) = grid.size();
    let row = |first: GridControl, middle: &dyn Fn(usize) -> GridControl, end: [GridControl; 3]| {
        [first].into_iter().chain((0..variables).map(middle)).chain(end).collect()
    };
    let none = Text("");
    let is_tableau = grid.is_tableau();
    let mut rows = vec![
        row(if is_tableau { Cell(Slot::Sense) } else { none }, &|j| Cell(Slot::Name(j)), [none, Text("RHS"), none]),
        match is_tableau {
            true => row(Text("zⱼ − cⱼ"), &|j| Cell(Slot::Cost(j)), [none, Cell(Slot::Constant), none]),
            false => row(Cell(Slot::Sense), &|j| Cell(Slot::Cost(j)), [Text("+"), Cell(Slot::Constant), none]),
        },
    ];
    for i in 0..constraints {
        let end = match is_tableau {
            true => [none, Cell(Slot::Rhs(i)), if constraints > 1 { RemoveConstraint(i) } else { none }],
            false => [Cell(Slot::Relation(i)), Cell(Slot::Rhs(i)), RemoveConstraint(i)],
        };
        rows.push(row(Cell(Slot::Label(i)), &|j| Cell(Slot::Coefficient(i, j)), end));
    }
    if !is_tableau {
        rows.push(row(Text("Sign"), &|j| Cell(Slot::Sign(j)), [none; 3]));
    }
    rows.extend((variables > 1).then(|| row(none, &RemoveVariable, [none; 3])));
    rows
}

impl GridTable {
    /// Shows the grid, leaving alone the cell that is being typed in. Only a change of size makes new nodes.
    pub fn show(&mut self, body: &Element, grid: &ModelGrid, typing: Option<Slot>) {
        if (self.size, self.is_tableau) != (grid.size(), grid.is_tableau()) {
            (self.size, self.is_tableau) = (grid.size(), grid.is_tableau());
            body.set_text_content(None);
            let build_row = |controls: Vec<GridControl>| {
                let row = append(body, "tr", "");
                controls.into_iter().map(|control| (control, append_control(&row, control))).collect()
            };
            self.rows = layout(grid).into_iter().map(build_row).collect();
        }
        for (control, element) in self.rows.iter().flatten() {
            match *control {
                GridControl::Cell(slot) => {
                    set_attribute(element, "aria-label", &grid.describe(slot));
                    if Some(slot) != typing {
                        show_value(element, &grid.get(slot));
                        _ = element.remove_attribute("aria-invalid");
                    }
                }
                GridControl::RemoveConstraint(i) => {
                    set_attribute(element, "aria-label", &format!("Remove constraint {}", i + 1))
                }
                GridControl::RemoveVariable(j) => {
                    set_attribute(element, "aria-label", &format!("Remove {}", grid.get(Slot::Name(j))))
                }
                GridControl::Text(_) => {}
            }
        }
    }

    pub fn control(&self, element: &HtmlElement) -> Option<GridControl> {
        self.rows.iter().flatten().find(|(_, own)| own == element).map(|(control, _)| *control)
    }

    pub fn element(&self, slot: Slot) -> Option<HtmlElement> {
        self.rows
            .iter()
            .flatten()
            .find(|(control, _)| *control == GridControl::Cell(slot))
            .map(|(_, element)| element.clone())
    }

    /// The nearest control in a direction.
    pub fn neighbour(&self, element: &HtmlElement, (down, right): (isize, isize)) -> Option<HtmlElement> {
        let place = |(r, row): (usize, &Vec<(GridControl, HtmlElement)>)| {
            Some((r, row.iter().position(|(_, own)| own == element)?))
        };
        let (mut r, mut c) = self.rows.iter().enumerate().find_map(place)?;
        loop {
            (r, c) = (r.checked_add_signed(down)?, c.checked_add_signed(right)?);
            match self.rows.get(r)?.get(c)? {
                (GridControl::Text(_), _) => {}
                (_, next) => return Some(next.clone()),
            }
        }
    }
}

/// A `<select>` has the same `value` as a field, so both are handled as fields.
pub fn field(element: &HtmlElement) -> &HtmlInputElement {
    element.unchecked_ref()
}

pub fn show_value(element: &HtmlElement, value: &str) {
    if field(element).value() != value {
        field(element).set_value(value);
    }
    if element.tag_name() == "INPUT" {
        set_attribute(element, "size", &value.chars().count().clamp(1, 14).to_string());
    } else {
        // A `<select>` would otherwise be as wide as its longest option.
        _ = element.style().set_property("--letters", &value.chars().count().to_string());
    }
}

fn append_control(row: &Element, control: GridControl) -> HtmlElement {
    let cell = append(row, "td", "");
    let element = match control {
        GridControl::Text(text) => {
            cell.set_text_content(Some(text));
            cell
        }
        GridControl::RemoveConstraint(_) | GridControl::RemoveVariable(_) => {
            let button = append(&cell, "button", "remove");
            button.set_text_content(Some("×"));
            button
        }
        GridControl::Cell(slot) if !slot.choices().is_empty() => {
            let picker = append(&cell, "select", "");
            for choice in slot.choices() {
                append(&picker, "option", "").set_text_content(Some(choice));
            }
            picker
        }
        GridControl::Cell(slot) => {
            if let Slot::Label(i) = slot {
                set_attribute(row, "data-constraint", &i.to_string());
                append(&cell, "span", &format!("badge c{}", i % CONSTRAINT_COLOURS))
                    .set_text_content(Some(&(i + 1).to_string()));
            }
            let (class, placeholder) = match slot {
                Slot::Name(_) => ("name", ""),
                Slot::Label(_) => ("label", "label"),
                _ => ("", "0"),
            };
            let input = append(&cell, "input", class);
            for (name, value) in [
                ("placeholder", placeholder),
                ("autocomplete", "off"),
                ("autocapitalize", "off"),
                ("spellcheck", "false"),
            ] {
                set_attribute(&input, name, value);
            }
            input
        }
    };
    element.unchecked_into()
}
