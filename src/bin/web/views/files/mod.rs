//! Files in and out: the Open and Export menus, and the printed page.

mod export;
mod open;
mod print;
mod recent;

pub use export::{ExportMenu, exports};
use leptos::prelude::*;
pub use open::{DropZone, OpenMenu};
use pivotlab::workspace::Export;
pub use print::{Printer, Printout};
pub use recent::RecentModels;

use crate::app::App;

/// Reads the work in view, if there is any.
fn with_work<T>(app: App, read: impl FnOnce(Export<'_>) -> T) -> Option<T> {
    let (session, reading) = (app.tutor.session.get_untracked(), app.reading.get_untracked());
    Export::of(&app.lesson.read_untracked(), &reading, session.as_ref().map(|session| session.run())).map(read)
}
