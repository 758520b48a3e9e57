//! Words as plain text on one line.

use std::fmt;

use super::{Numerals, Piece, Symbol, Words};

/// Sets a coefficient a little apart from its variable. Plain text shows it as a space.
pub const THIN_SPACE: &str = "\u{202f}";

pub fn words(words: &Words, numerals: Numerals) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Text(text) => text.replace(THIN_SPACE, " "),
        Piece::Symbol(symbol) => symbol.to_string(),
        Piece::Number(value) => numerals.write(value),
        Piece::Constraint(index) => format!("({})", index + 1),
        Piece::Formula(inner) | Piece::Emphasis(_, inner) => self::words(inner, numerals),
    };
    words.0.iter().map(piece).collect()
}

impl fmt::Display for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&words(self, Numerals::Fractions))
    }
}

/// A variable comes out as it is typed: `x1`, `x2-`.
impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joint = if self.sub.chars().all(|c| c.is_ascii_digit()) { "" } else { "_" };
        let sup = match self.sup.as_str() {
            "−1" => "⁻¹".to_owned(),
            marks if marks.chars().all(|c| "+−′*".contains(c)) => marks.replace('−', "-").replace('′', "'"),
            power => format!("^{power}"),
        };
        write!(f, "{}{joint}{}{sup}", self.base, self.sub)
    }
}
