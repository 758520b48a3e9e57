//! Excel workbooks, which a worker reads.

use pivotlab::Diagnostic;
use pivotlab::formats::workbook::{self, WorkbookSheet};

use super::job;
use super::modules::Module;
use crate::platform::worker::Worker;

/// The sheets to choose among, or why there are none.
pub type WorkbookResult = Result<Vec<WorkbookSheet>, Diagnostic>;

pub struct WorkbookFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

/// `on_result` is given `None` if the worker fails.
pub fn start_reading(file: &WorkbookFile, on_result: impl Fn(Option<WorkbookResult>) + 'static) -> Worker {
    job::start(Module::Workbook, &file.bytes, move |bytes| {
        on_result(job::decode(bytes));
    })
}

/// In the worker: reads the workbook, and sends its sheets.
pub fn run(bytes: &[u8]) -> Option<()> {
    job::post(&workbook::read(bytes).map(workbook::with_models))
}
