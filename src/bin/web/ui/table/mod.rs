//! The library's [`Table`](pivotlab::notation::Table) on the page: one renderer, and the components built on it.

mod blank_field;
mod blanks;
mod board;
mod columns;
mod details;
mod form;
mod renderer;

pub use blanks::{BlankEvent, BlanksTable, Keypad, blank_selector, focus_blank};
pub use board::Board;
pub use form::FormTable;
pub(super) use renderer::{TableRenderer, TableUse};
