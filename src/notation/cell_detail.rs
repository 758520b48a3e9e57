//! What a cell of a transportation, assignment or game table shows around its main number.

use super::{Cell, Numerals, Table, Width, Words};
use crate::say;

/// The type of a detail, in percent of that of the main number. It follows `style/tables.css`.
const DETAIL_TYPE: Width = 82;
const NARROWEST_ENTRY: Width = 370;
/// A longer name takes several lines.
const WIDEST_HEADING: Width = 520;
/// A ring and a corner box are wider than their numbers by this much.
const FRAME: Width = 100;
/// The room beside a foot. A name is bold and may be a button, so it has twice as much.
const MARGIN: Width = 40;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CellDetail {
    /// In a box at the top right: a cost.
    pub corner: Words,
    /// At the bottom: a cell's price, or a heading's multiplier.
    pub foot: Words,
    /// At the top left, whether it is + rather than −.
    pub is_plus: Option<bool>,
    pub is_ringed: bool,
    pub is_crossed_out: bool,
    pub strokes: CellStrokes,
    /// What a screen reader says of the cell's button, after its name.
    pub description: String,
}

/// The parts of a line across the table that run from a cell's centre to its sides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellStrokes {
    pub style: StrokeStyle,
    pub left: bool,
    pub right: bool,
    pub up: bool,
    pub down: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StrokeStyle {
    #[default]
    Loop,
    Cover,
}

impl Cell {
    pub fn detail_mut(&mut self) -> &mut CellDetail {
        self.detail.get_or_insert_default()
    }

    /// Its words with its details, for renderers that have one line for a cell: `5 (−) [10]`.
    pub fn in_one_line(&self) -> Words {
        let mut words = self.words.clone();
        let Some(detail) = &self.detail else { return words };
        if detail.is_ringed && detail.corner.is_empty() {
            words.push("*");
        }
        if let Some(is_plus) = detail.is_plus {
            words.add_sentence(if is_plus { say!("(+)") } else { say!("(−)") });
        }
        if !detail.corner.is_empty() {
            words.add_sentence(say!("[{cost}]", cost = detail.corner));
        }
        if !detail.foot.is_empty() {
            words.add_sentence(say!("({foot})", foot = detail.foot));
        }
        words
    }

    /// With its margins. `None` unless it has details.
    pub fn detailed_width(&self, numerals: Numerals) -> Option<Width> {
        let detail = self.detail.as_ref()?;
        let small = |words: &Words| words.width(numerals) * DETAIL_TYPE / 100;
        let main = self.words.width(numerals);
        if self.heading {
            let text = self.words.to_string();
            let widest_word = text.split([' ', '-']).map(|word| say!("{word}", word).width(numerals)).max();
            let name = main.min(widest_word.unwrap_or(0).max(WIDEST_HEADING));
            return Some((name + MARGIN).max(small(&detail.foot)) + MARGIN);
        }
        Some(NARROWEST_ENTRY.max(main + FRAME).max(small(&detail.corner) + FRAME).max(small(&detail.foot) + MARGIN))
    }
}

impl Table {
    pub fn has_details(&self) -> bool {
        self.rows.first().is_some_and(|row| row.iter().any(|cell| cell.detail.is_some()))
    }
}
