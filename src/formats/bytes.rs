//! A file's bytes as text, however Windows or a spreadsheet saved them.

use super::DiagnosticKind::{FormatDetected, NotText};
use super::{Diagnostic, MAX_TEXT_BYTES, check_size};

/// No file that [`decode`] accepts is longer, so a caller need read only one byte more. UTF-16 doubles a text.
pub const MAX_FILE_BYTES: usize = 2 * MAX_TEXT_BYTES + 2;

const SPREADSHEET: &str = "Save the sheet as CSV, or copy its cells or its text and paste them in.";
const DOCUMENT: &str = "Copy the model's text from it and paste that in.";
const PICTURE: &str = "Type the model in; Pivotlab does not read pictures.";

/// Magic bytes, the type of file that they mark, and a hint.
const SIGNATURES: [(&[u8], &str, &str); 7] = [
    (b"PK\x03\x04", "an Excel, Word or zip file", SPREADSHEET),
    (b"\xd0\xcf\x11\xe0", "an Excel or Word file", SPREADSHEET),
    (b"%PDF-", "a PDF", DOCUMENT),
    (b"{\\rtf", "a rich-text document", DOCUMENT),
    (b"\x1f\x8b", "a gzip archive", "Unpack it first."),
    (b"\x89PNG", "a picture", PICTURE),
    (b"\xff\xd8\xff", "a picture", PICTURE),
];

#[derive(Debug)]
pub struct Decoded {
    /// With no byte-order mark, and `\n` at the end of each line.
    pub text: String,
    /// Present when the encoding had to be guessed.
    pub note: Option<Diagnostic>,
}

/// `decode_code_page` decodes bytes in the encoding with the given WHATWG label. The caller supplies it because the
/// browser has a decoder already, and the tables would enlarge the wasm file.
///
/// # Errors
/// When the file is too large or is not text.
pub fn decode(bytes: &[u8], decode_code_page: &dyn Fn(&[u8], &str) -> String) -> Result<Decoded, Diagnostic> {
    if let Some((_, what, hint)) = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature)) {
        return Err(
            Diagnostic::new(NotText, None, format!("This is {what}, not a model in plain text.")).with_hint(*hint)
        );
    }
    check_size(bytes.len().saturating_sub(2).div_ceil(2))?;
    let (text, code_page) = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, _, 0, ..] => (decode_utf16(bytes, u16::from_le_bytes), None),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, ..] => (decode_utf16(bytes, u16::from_be_bytes), None),
        _ => decode_8_bit(bytes, decode_code_page),
    };
    // Old systems pad a file, or end it with Ctrl-Z.
    let text =
        text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a']).replace("\r\n", "\n").replace('\r', "\n");
    if text.contains(|c| matches!(c, '\0'..='\x08' | '\x0e'..='\x1a')) {
        return Err(Diagnostic::new(NotText, None, "This is a binary file, not a model in plain text.")
            .with_hint("Pivotlab opens typed models, CSV tables, and LP, LINDO and MPS files."));
    }
    check_size(text.len())?;
    let note = code_page.map(|label| {
        Diagnostic::new(FormatDetected, None, format!("The file is not UTF-8, and was read as {label}."))
            .with_hint("If its names look wrong, save it again as UTF-8.")
    });
    Ok(Decoded { text, note })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    String::from_utf16_lossy(&bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect::<Vec<_>>())
}

fn decode_8_bit(bytes: &[u8], decode_code_page: &dyn Fn(&[u8], &str) -> String) -> (String, Option<&'static str>) {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return (text.to_owned(), None);
    }
    let invalid_bytes: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    let valid_non_ascii = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    if valid_non_ascii >= invalid_bytes {
        // UTF-8 that an older editor has added a few letters to.
        let decoded = bytes
            .utf8_chunks()
            .map(|chunk| chunk.valid().to_owned() + &decode_code_page(chunk.invalid(), "Windows-1252"));
        return (decoded.collect(), Some("UTF-8 mixed with Windows-1252"));
    }
    // Western accented letters occur singly among ASCII, while Cyrillic words are long runs of high bytes.
    let runs = || bytes.split(|&byte| byte < 0xc0).map(<[u8]>::len);
    let in_long_runs: usize = runs().filter(|&run| run > 2).sum();
    let in_short_runs: usize = runs().filter(|&run| run <= 2).sum();
    let label = if in_long_runs > in_short_runs { "Windows-1251" } else { "Windows-1252" };
    (decode_code_page(bytes, label), Some(label))
}
