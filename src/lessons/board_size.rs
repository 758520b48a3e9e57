//! How much room a lesson's board needs, over all of its steps.

use crate::notation::{Cell, CellControl, Numerals, Piece, Place, Speak, Table, Tone, Width};

/// The least gap between the contents of two neighbouring cells.
const GAP: Width = 90;
/// An entry such as `7M − 4` has spaces of its own, so it needs a wider gap to read as one entry.
const GAP_BESIDE_FORMULA: Width = 130;
/// A heading is a button, which needs room for its border and for a finger.
const NARROWEST_BUTTON: Width = 250;
const NARROWEST_BLANK: Width = 380;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Spacing {
    /// Each column keeps one width through the lesson, and ratios show their working.
    #[default]
    Roomy,
    /// Each column is as wide as this step needs, and ratios are bare.
    Compact,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BoardSize {
    numerals: Numerals,
    /// The roomy widths of the columns, for each number of columns that the board has at some step.
    roomy_columns: Vec<Vec<Width>>,
    compact_width: Width,
    /// The most rows at any step, headings included.
    pub rows: usize,
}

impl BoardSize {
    pub fn new(numerals: Numerals) -> Self {
        Self { numerals, ..Self::default() }
    }

    /// Makes room for one more step's table.
    pub fn include(&mut self, table: &Table) {
        self.compact_width = self.compact_width.max(self.columns(table, Spacing::Compact).iter().sum());
        self.rows = self.rows.max(table.head.len() + table.rows.len());
        let columns = self.columns(table, Spacing::Roomy);
        self.roomy_columns.retain(|known| known.len() != columns.len());
        self.roomy_columns.push(columns);
    }

    /// The width of the widest step.
    pub fn width(&self, spacing: Spacing) -> Width {
        match spacing {
            Spacing::Roomy => self.roomy_columns.iter().map(|columns| columns.iter().sum()).max().unwrap_or(0),
            Spacing::Compact => self.compact_width,
        }
    }

    /// The width of each column. The student's own choices may lead to a table that needs more than was planned.
    pub fn columns(&self, table: &Table, spacing: Spacing) -> Vec<Width> {
        let count = table.column_count();
        // A table with details has lines between its columns, which must not move, and has no spacing to give up.
        let keeps_widths = spacing == Spacing::Roomy || table.has_details();
        let spacing = if table.has_details() { Spacing::Compact } else { spacing };
        let planned = self.roomy_columns.iter().find(|known| keeps_widths && known.len() == count);
        let mut widths = planned.cloned().unwrap_or_else(|| vec![0; count]);
        for row in table.head.iter().chain(&table.rows) {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = self.cell_width(cell, spacing).max(*width);
            }
        }
        widths
    }

    fn cell_width(&self, cell: &Cell, spacing: Spacing) -> Width {
        if let Some(width) = cell.detailed_width(self.numerals) {
            return width;
        }
        let is_ratio = cell.place.is_some_and(Place::is_ratio);
        let content = match (spacing, &cell.words.0[..]) {
            (Spacing::Compact, _) if is_ratio => cell.words.without_muted().width(self.numerals),
            // "Basic variable" takes two lines.
            (Spacing::Compact, [Piece::Emphasis(Tone::Muted, label)]) if cell.heading => {
                label.to_string().split(' ').map(|word| word.speak().width(self.numerals)).max().unwrap_or(0)
            }
            _ => cell.words.width(self.numerals),
        };
        let is_formula = !is_ratio && !cell.heading && matches!(cell.words.0[..], [Piece::Formula(_)]);
        match cell.control.as_deref() {
            None if is_formula && spacing == Spacing::Roomy => content + GAP_BESIDE_FORMULA,
            None => content + GAP,
            Some(CellControl::Button { .. }) => NARROWEST_BUTTON.max(content + GAP + GAP / 4),
            Some(CellControl::Blank(field)) => {
                let beside = field.before.width(self.numerals) + field.after.width(self.numerals);
                NARROWEST_BLANK.max(content + GAP) + beside
            }
        }
    }
}
