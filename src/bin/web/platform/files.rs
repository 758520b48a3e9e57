//! Files that the user has picked or dropped.

use js_sys::Uint8Array;
use pivotlab::formats;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList, HtmlInputElement, TextDecoder};

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}

/// Empties the picker, since the same file could not otherwise be chosen twice in a row.
pub fn take_picked(picker: &HtmlInputElement) -> Vec<File> {
    let files = listed(picker.files());
    picker.set_value("");
    files
}

/// One byte past the limit is enough to refuse a file, however large it is.
pub async fn bytes(file: &File, limit: usize) -> Option<Vec<u8>> {
    let start = file.slice_with_i32_and_i32(0, limit as i32 + 1).ok()?;
    Some(Uint8Array::new(&JsFuture::from(start.array_buffer()).await.ok()?).to_vec())
}

/// In whatever encoding it has. It is empty if the file holds no text.
pub async fn text(file: &File, limit: usize) -> String {
    let bytes = bytes(file, limit).await.unwrap_or_default();
    formats::decode(&bytes, &decode_code_page).map(|decoded| decoded.text).unwrap_or_default()
}

pub fn decode_code_page(bytes: &[u8], label: &str) -> String {
    TextDecoder::new_with_label(label).and_then(|decoder| decoder.decode_with_u8_array(bytes)).unwrap_or_default()
}
