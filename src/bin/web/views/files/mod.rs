//! Files in and out: the Open and Export menus, and the printed page.

mod export;
mod open;
mod print;
mod recent;
mod work;
mod workbook;

pub use export::{ExportMenu, exports};
pub use open::{DropZone, OpenFiles, OpenMenu};
pub use print::{Printer, Printout};
pub use recent::RecentModels;
pub use workbook::workbook_dialog;
