//! Files in and out: the Open and Export menus, and the printed page.

mod clipboard;
mod export;
mod open;
mod print;

pub use export::ExportMenu;
pub use open::{DropZone, OpenMenu};
pub use print::{Printer, Printout};
