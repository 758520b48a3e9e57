//! Problem sets in the part of an address after `#`.
//!
//! `set=` is for writing by hand, `set1=` is what Share makes, and `learn=` is a step of the built-in set.

use percent_encoding::percent_decode_str;

use super::{MAX_SET_BYTES, SetError, VERSION};
use crate::saved::link::{compress, decompress, is_on, pairs};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SetLink {
    /// `None` for the built-in set.
    pub text: Option<String>,
    /// The item to open, counted from 0.
    pub position: Option<usize>,
    pub present: bool,
    pub row_operations: bool,
}

impl SetLink {
    pub fn of(text: &str) -> Self {
        Self { text: Some(text.to_owned()), ..Self::default() }
    }

    /// # Errors
    /// When the set in it cannot be unpacked.
    pub fn read(fragment: &str) -> Result<Self, SetError> {
        let mut link = Self::default();
        for (key, value) in pairs(fragment.trim_start_matches('#')) {
            match key {
                "set" => link.text = Some(read_text(value)),
                "learn" | "item" => {
                    link.position = value.parse::<usize>().ok().and_then(|number| number.checked_sub(1))
                }
                "present" => link.present = is_on(value),
                "operations" => link.row_operations = is_on(value),
                _ => match key.strip_prefix("set").and_then(|version| version.parse::<u32>().ok()) {
                    Some(version) if version > VERSION => return Err(SetError::Newer),
                    Some(_) => link.text = Some(unpack(value)?),
                    None => {}
                },
            }
        }
        Ok(link)
    }

    /// The fragment, without its `#`.
    pub fn write(&self) -> String {
        let number = self.position.map(|position| position + 1);
        let mut fragment = match (&self.text, number) {
            (None, number) => format!("learn={}", number.unwrap_or(0)),
            (Some(text), None) => format!("set{VERSION}={}", compress(text)),
            (Some(text), Some(number)) => format!("set{VERSION}={}&item={number}", compress(text)),
        };
        for (option, is_set) in [("&present=1", self.present), ("&operations=1", self.row_operations)] {
            if is_set {
                fragment.push_str(option);
            }
        }
        fragment
    }
}

fn read_text(encoded: &str) -> String {
    // Form encoders write a space as `+`. A set always has spaces, so one without any came from such an encoder.
    let has_spaces = encoded.contains("%20") || encoded.contains(' ');
    let encoded = if has_spaces { encoded.to_owned() } else { encoded.replace('+', " ") };
    percent_decode_str(&encoded).decode_utf8_lossy().into_owned()
}

fn unpack(encoded: &str) -> Result<String, SetError> {
    match decompress(encoded, MAX_SET_BYTES) {
        Ok(bytes) => Ok(String::from_utf8_lossy(&bytes).into_owned()),
        Err(partial) if partial.output.len() >= MAX_SET_BYTES => Err(SetError::TooLarge),
        Err(_) => Err(SetError::DamagedLink),
    }
}
