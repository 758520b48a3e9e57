//! The model for a narrow panel: its terms lined up by variable, or else each constraint running on like a sentence.

use super::{Align, Block, Cell, Numerals, Speak, Table, Tone, Width, Words, math};
use crate::keyword::keywords;
use crate::model::Model;

/// The widest table that is still easy to read once it is shrunk to fit the panel.
const WIDEST: Width = 2_150;
const CELL_PADDING: Width = 32;
/// In a row of [`math::constraint_table`].
const LEFT_SIDE_COLUMN: usize = 1;

keywords! {
    #[derive(Default)]
    pub enum RowStyle {
        #[default]
        Aligned = "aligned",
        /// Aligned, with each label on a line of its own.
        LabelsBelow = "labels-below",
        RunOn = "run-on",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct AlignedModel {
    pub blocks: Vec<Block>,
    pub row_style: RowStyle,
    /// Of the table of constraints, without labels that are below.
    pub width: Width,
    pub columns: usize,
}

impl AlignedModel {
    /// `blocks` are the model's [`read_as`](super::read_as).
    pub fn new(model: &Model, mut blocks: Vec<Block>, numerals: Numerals) -> Self {
        let run_on = |blocks| Self { blocks, row_style: RowStyle::RunOn, ..Self::default() };
        let Some(Block::Table(table)) = blocks.get(1) else { return run_on(blocks) };
        let (constraints, restrictions) = table.rows.split_at(model.constraints.len());
        let rows = constraints.iter().enumerate().map(|(index, row)| split_by_variable(model, index, row));
        let aligned = Table { rows: rows.collect(), ..Table::new(table.kind) };

        let mut widths = column_widths(&aligned, numerals);
        let columns = widths.len();
        let label_width = widths.pop().unwrap_or(0);
        let width: Width = widths.iter().sum();
        let (row_style, width) = match width {
            _ if width + label_width <= WIDEST => (RowStyle::Aligned, width + label_width),
            _ if width <= WIDEST => (RowStyle::LabelsBelow, width),
            _ => return run_on(blocks),
        };
        let restrictions = Block::Paragraph(Words::join(restrictions.iter().map(|row| relation(row)), "; "));
        blocks.splice(1..=1, [Block::Table(aligned), restrictions]);
        Self { blocks, row_style, width, columns }
    }
}

/// The model as one phrase, for a screen with no room for its panel. `blocks` are its [`read_as`](super::read_as).
pub fn model_in_brief(blocks: &[Block]) -> Words {
    /// More than two lines can show.
    const MOST_ROWS: usize = 12;
    let mut parts = Vec::new();
    for block in blocks {
        match block {
            Block::Paragraph(objective) if parts.is_empty() => parts.push(objective.clone().toned(Tone::Strong)),
            Block::Table(table) => parts.extend(table.rows.iter().take(MOST_ROWS).map(|row| relation(row).formula())),
            _ => {}
        }
    }
    Words::join(parts, "; ")
}

fn split_by_variable(model: &Model, index: usize, row: &[Cell]) -> Vec<Cell> {
    let terms = model.constraints[index].terms();
    let mut cells = vec![Cell::default(); model.variables.len()];
    for (position, (variable, coefficient)) in terms.iter().enumerate() {
        let term = math::term(coefficient, &math::variable(model, *variable).speak(), position == 0);
        cells[*variable] = Cell::new(term).aligned(Align::Right);
    }
    if let (true, Some(last)) = (terms.is_empty(), cells.last_mut()) {
        *last = row[LEFT_SIDE_COLUMN].clone();
    }
    [&row[..LEFT_SIDE_COLUMN], &cells, &row[LEFT_SIDE_COLUMN + 1..]].concat()
}

/// `x₁, x₂ ≥ 0`: a row of the table, without a constraint's badge and label.
fn relation(row: &[Cell]) -> Words {
    let is_constraint = !row[0].words.is_empty();
    let cells = &row[LEFT_SIDE_COLUMN..row.len() - usize::from(is_constraint)];
    Words::join(cells.iter().map(|cell| &cell.words).filter(|words| !words.is_empty()), " ")
}

fn column_widths(table: &Table, numerals: Numerals) -> Vec<Width> {
    let widest = |column: usize| table.rows.iter().map(|row| row[column].words.width(numerals)).max().unwrap_or(0);
    (0..table.column_count()).map(|column| widest(column) + CELL_PADDING).collect()
}
