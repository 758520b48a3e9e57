//! The ways in which people type a relation.

/// Longer spellings come before those that begin them.
const SPELLINGS: [(&str, &str); 17] = [
    ("\\leq", "≤"),
    ("\\geq", "≥"),
    ("\\neq", "≠"),
    ("\\le", "≤"),
    ("\\ge", "≥"),
    ("\\ne", "≠"),
    ("<=", "≤"),
    ("=<", "≤"),
    (">=", "≥"),
    ("=>", "≥"),
    ("⩽", "≤"),
    ("⩾", "≥"),
    ("!=", "≠"),
    ("=/=", "≠"),
    ("<>", "≠"),
    ("==", "="),
    ("$", ""),
];

/// The text with one character for each relation, and without LaTeX's dollar signs.
pub fn as_symbols(text: &str) -> String {
    SPELLINGS.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
}
