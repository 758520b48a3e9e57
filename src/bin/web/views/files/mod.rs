//! Files in and out: the Open and Export menus, and the printed page.

mod export;
mod open;
mod print;
mod recent;
mod work;

pub use export::{ExportMenu, exports};
pub use open::{DropZone, OpenMenu};
pub use print::{Printer, Printout};
pub use recent::RecentModels;
