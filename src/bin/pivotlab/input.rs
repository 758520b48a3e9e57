//! A model from a file or from standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use pivotlab::Reading;
use pivotlab::formats::MAX_TEXT_BYTES;

use crate::failure::Failure;

#[derive(Args)]
pub struct Input {
    /// The model's file, or - for standard input
    file: PathBuf,
}

impl Input {
    pub fn read(&self) -> Result<Reading, Failure> {
        read(&self.file)
    }
}

pub fn read(path: &Path) -> Result<Reading, Failure> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let bytes = bytes(path).map_err(|error| Failure::new(format!("Cannot read {name}: {error}")))?;
    let text = String::from_utf8_lossy(&bytes);
    pivotlab::read(&text).map_err(|error| Failure::reading(error, &name, &text))
}

/// Stops a little past the longest text in its widest encoding, so that an endless input is refused too.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(2 * MAX_TEXT_BYTES as u64 + 16).read_to_end(&mut bytes)?;
    Ok(bytes)
}
