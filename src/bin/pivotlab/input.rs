//! A model from a file or from standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use encoding_rs::{Encoding, WINDOWS_1252};
use pivotlab::formats::workbook::{self, WorkbookSheet};
use pivotlab::formats::{self, Decoded, DiagnosticKind, Format, MAX_FILE_BYTES};
use pivotlab::{Diagnostic, Reading};

use crate::failure::Failure;
use crate::output::choice;

#[derive(Args)]
pub struct InputArgs {
    /// The model's file, or - for standard input
    file: PathBuf,
    /// Read the file as this format, rather than recognising it
    #[arg(long, value_parser = choice::<Format>())]
    format: Option<Format>,
    /// The sheet to read, when the file is an Excel workbook with several models
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

/// How a workbook's sheet is chosen.
#[derive(Clone, Copy)]
enum SheetChoice<'a> {
    Named(&'a str),
    /// The workbook must have one model. The hint says what to do if it has more.
    Only {
        hint: &'static str,
    },
}

impl InputArgs {
    pub fn is_standard_input(&self) -> bool {
        self.file == Path::new("-")
    }

    pub fn read(&self) -> Result<Reading, Failure> {
        let only = SheetChoice::Only { hint: "Choose one with --sheet NAME" };
        read_as(&self.file, self.format, self.sheet.as_deref().map_or(only, SheetChoice::Named))
    }
}

/// Reads a second file, to which `--format` and `--sheet` do not apply.
pub fn read(path: &Path) -> Result<Reading, Failure> {
    let hint = "Write one to a file with pivotlab convert --to text --sheet NAME, and give that file";
    read_as(path, None, SheetChoice::Only { hint })
}

/// A file that holds no model, in whatever encoding it has.
pub fn text(path: &Path) -> Result<String, Failure> {
    let bytes = bytes(path).map_err(|error| Failure::new(format!("Cannot read {}: {error}", path.display())))?;
    Ok(formats::decode(&bytes, &decode_code_page)?.text)
}

fn read_as(path: &Path, format: Option<Format>, choice: SheetChoice) -> Result<Reading, Failure> {
    let mut name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let bytes = bytes(path).map_err(|error| Failure::new(format!("Cannot read {name}: {error}")))?;
    let Decoded { text, note } = if formats::is_workbook(&bytes) {
        let sheet = choose_sheet(workbook::read(&bytes)?, choice)?;
        name = format!("{name}, sheet {}", sheet.name);
        let message = format!("Read from the sheet “{}” of an Excel workbook.", sheet.name);
        Decoded { text: sheet.text?, note: Some(Diagnostic::new(DiagnosticKind::FormatDetected, None, message)) }
    } else {
        let decoded = formats::decode(&bytes, &decode_code_page)?;
        if let SheetChoice::Named(_) = choice {
            let message = format!("--sheet is for Excel workbooks, and {name} is plain text.");
            return Err(Failure::with_hint(message, "Leave out --sheet."));
        }
        decoded
    };
    let reading = format.map_or_else(|| pivotlab::read(&text), |format| formats::read_as(&text, format));
    let mut reading = reading.map_err(|error| Failure::reading(error, &name, &text))?;
    reading.notes.extend(note);
    Ok(reading)
}

fn choose_sheet(mut sheets: Vec<WorkbookSheet>, choice: SheetChoice) -> Result<WorkbookSheet, Failure> {
    let list: String = sheets.iter().map(|sheet| format!("\n  {} ({})", sheet.name, sheet.summary)).collect();
    match choice {
        SheetChoice::Named(name) => {
            // Excel ignores case in the names of sheets.
            let key = name.trim().to_lowercase();
            let exact = sheets.iter().position(|sheet| sheet.name == name);
            let position = exact.or_else(|| sheets.iter().position(|sheet| sheet.name.trim().to_lowercase() == key));
            let message = format!("This workbook has no model on a sheet called “{name}”.");
            let position = position.ok_or_else(|| Failure::with_hint(message, format!("Choose one of:{list}")))?;
            Ok(sheets.swap_remove(position))
        }
        SheetChoice::Only { hint } => {
            let mut models = workbook::with_models(sheets);
            if models.len() > 1 {
                let message = format!("This workbook has models on {} sheets.", models.len());
                return Err(Failure::with_hint(message, format!("{hint}:{list}")));
            }
            Ok(models.swap_remove(0))
        }
    }
}

fn decode_code_page(bytes: &[u8], label: &str) -> String {
    Encoding::for_label(label.as_bytes()).unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0.into_owned()
}

/// Reads at most one byte past the size limit, so that an endless input is refused too.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
