//! A long text, cut into parts that a text area can hold.

use std::ops::Range;

/// A longer text is edited a part at a time.
pub const LONG_TEXT_BYTES: usize = 60_000;
const PART_LINES: usize = 200;
const PART_BYTES: usize = 10_000;

/// The part that holds a byte, or else the last. Parts are whole lines, unless a line is longer than a part.
pub fn around(text: &str, byte: usize) -> Range<usize> {
    let mut part = 0..0;
    while part.end <= byte && part.end < text.len() {
        part = part.end..part.end + first_part(&text[part.end..]);
    }
    part
}

fn first_part(text: &str) -> usize {
    let most = &text[..boundary(text, PART_BYTES)];
    match most.match_indices('\n').take(PART_LINES).enumerate().last() {
        Some((count, (end, _))) if count + 1 == PART_LINES || most.len() < text.len() => end + 1,
        _ => most.len(),
    }
}

/// Where a byte is in a text area, which counts UTF-16 units and drops the carriage returns of line ends.
pub fn caret(text: &str, byte: usize) -> u32 {
    text[..boundary(text, byte)].replace("\r\n", "\n").encode_utf16().count() as u32
}

/// Which lines a part holds.
pub fn describe(text: &str, part: Range<usize>) -> String {
    let line = |byte: usize| text.bytes().take(byte).filter(|&byte| byte == b'\n').count() + 1;
    let [first, last, count] = [part.start, part.end.saturating_sub(1), text.len().saturating_sub(1)].map(line);
    if last > first { format!("Lines {first}–{last} of {count}") } else { format!("Line {first} of {count}") }
}

fn boundary(text: &str, byte: usize) -> usize {
    (0..=byte.min(text.len())).rev().find(|&byte| text.is_char_boundary(byte)).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parts_cover_a_text_once() {
        for text in ["x ≤ 1\r\n".repeat(450), "≤".repeat(9_000), format!("{}\n", "x + ".repeat(900)).repeat(7)] {
            let mut end = 0;
            while end < text.len() {
                let part = around(&text, end);
                assert_eq!((part.start, around(&text, part.end - 1)), (end, part.clone()));
                assert!(part.len() <= PART_BYTES && text[part.clone()].lines().count() <= PART_LINES);
                end = part.end;
            }
            assert_eq!(around(&text, usize::MAX).end, text.len());
        }
    }

    #[test]
    fn places_are_told_as_the_user_sees_them() {
        let text = "x ≤ 1\r\n".repeat(450);
        assert_eq!(describe(&text, around(&text, 2_000)), "Lines 201–400 of 450");
        assert_eq!(describe(&text, around(&text, text.len())), "Lines 401–450 of 450");
        assert_eq!(describe(&text, 0..3), "Line 1 of 450");
        assert_eq!(caret(&text, text.rfind('1').unwrap()), 449 * 6 + 4);
    }
}
