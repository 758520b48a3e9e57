//! A model from a file or from standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use encoding_rs::{Encoding, WINDOWS_1252};
use pivotlab::Reading;
use pivotlab::formats::{self, Decoded, Format, MAX_FILE_BYTES};

use crate::failure::Failure;
use crate::output::choice;

#[derive(Args)]
pub struct InputArgs {
    /// The model's file, or - for standard input
    file: PathBuf,
    /// Read the file as this format, rather than recognising it
    #[arg(long, value_parser = choice::<Format>())]
    format: Option<Format>,
}

impl InputArgs {
    pub fn read(&self) -> Result<Reading, Failure> {
        read_as(&self.file, self.format)
    }
}

pub fn read(path: &Path) -> Result<Reading, Failure> {
    read_as(path, None)
}

fn read_as(path: &Path, format: Option<Format>) -> Result<Reading, Failure> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let bytes = bytes(path).map_err(|error| Failure::new(format!("Cannot read {name}: {error}")))?;
    let Decoded { text, note } = formats::decode(&bytes, &decode_code_page)?;
    let reading = format.map_or_else(|| pivotlab::read(&text), |format| formats::read_as(&text, format));
    let mut reading = reading.map_err(|error| Failure::reading(error, &name, &text))?;
    reading.notes.extend(note);
    Ok(reading)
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
