//! All wording and every layout, as a small typed document that the page, the terminal and LaTeX render.
//!
//! Markup is read only from the templates in this crate's source. Whatever fills a template's holes,
//! the user's names above all, stays plain data.

mod aligned_model;
pub mod analysis;
mod cell_detail;
mod document;
pub mod glossary;
pub mod graph;
pub mod inline;
pub mod layout;
pub mod math;
mod names;
mod read_as;
pub mod scene;
pub mod space;
mod style;
pub mod table_problem;
mod tableau;
mod tree;
mod width;
mod words;

pub use aligned_model::{AlignedModel, RowStyle, model_in_brief};
pub use cell_detail::{CellDetail, CellStrokes, StrokeStyle};
pub use document::{
    Align, BlankField, Block, Cell, CellControl, FieldKind, Mark, Pin, Place, TICKED, Table, TableKind,
};
pub use names::BAR;
pub use read_as::{model_section, read_as, read_as_typed};
pub use style::{Layout, Numerals, Style, Switch, Switches};
pub use tableau::TableauNotation;
pub use tree::{CardLook, TreeCard, TreeDiagram};
pub use width::Width;
pub use words::{Piece, Speak, Symbol, Tone, Words};
