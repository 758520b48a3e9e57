//! A label's words as runs of text in one font each, which a canvas can measure and any backend can draw.

use super::Colour;
use crate::notation::{Numerals, Piece, Tone, Words};
use crate::number::{Fraction, Precision};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TextRun {
    pub text: String,
    pub face: FontFace,
    pub bold: bool,
    pub colour: Colour,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FontFace {
    Upright,
    Italic,
    Subscript,
    Superscript,
    /// A number on a coloured disc.
    Badge,
    /// A number along an axis.
    Tick,
}

/// The width of a badge, and the height of a line of text, in em.
pub const BADGE_SIZE: f64 = 1.36;

impl FontFace {
    /// The font size, in em.
    pub fn size(self) -> f64 {
        match self {
            Self::Upright => 1.0,
            Self::Italic => 1.15,
            Self::Subscript | Self::Superscript => 0.75,
            Self::Badge => 0.82,
            Self::Tick => 0.92,
        }
    }
}

impl TextRun {
    pub fn plain(text: String, colour: Colour) -> Self {
        Self { text, face: FontFace::Upright, bold: false, colour }
    }
}

pub fn runs(words: &Words, numerals: Numerals) -> Vec<TextRun> {
    let mut runs = Vec::new();
    append_runs(words, numerals, &TextRun::plain(String::new(), Colour::Text), &mut runs);
    runs
}

fn append_runs(words: &Words, numerals: Numerals, style: &TextRun, runs: &mut Vec<TextRun>) {
    for piece in &words.0 {
        match piece {
            Piece::Symbol(symbol) => {
                push(runs, shortened(&symbol.base), FontFace::Italic, style);
                push(runs, shortened(&symbol.sub), FontFace::Subscript, style);
                push(runs, shortened(&symbol.sup), FontFace::Superscript, style);
            }
            Piece::Number(value) => {
                let mut text = short_numeral(value, numerals.write(value));
                // `z ≈ 3.142` reads better than `z = ≈3.142`.
                if text.starts_with('≈')
                    && let Some(last) = runs.last_mut()
                    && last.text.ends_with("= ")
                {
                    last.text.truncate(last.text.len() - "= ".len());
                    text.insert('≈'.len_utf8(), ' ');
                }
                push(runs, text, FontFace::Upright, style);
            }
            Piece::Constraint(i) => {
                runs.push(TextRun {
                    text: (i + 1).to_string(),
                    face: FontFace::Badge,
                    bold: true,
                    colour: Colour::Constraint(*i),
                });
            }
            Piece::Formula(inner) => append_runs(inner, numerals, style, runs),
            Piece::Emphasis(tone, inner) => {
                let colour = match tone {
                    Tone::Strong | Tone::Name => style.colour,
                    Tone::Entering => Colour::Entering,
                    Tone::Leaving => Colour::Leaving,
                    Tone::Wrong => Colour::Wrong,
                    Tone::Muted => Colour::Muted,
                };
                append_runs(
                    inner,
                    numerals,
                    &TextRun { bold: style.bold || *tone == Tone::Strong, colour, ..style.clone() },
                    runs,
                );
            }
            text => push(runs, Words::from(text.clone()).to_string(), FontFace::Upright, style),
        }
    }
}

fn push(runs: &mut Vec<TextRun>, text: String, face: FontFace, style: &TextRun) {
    match runs.last_mut() {
        _ if text.is_empty() => {}
        Some(last) if (last.face, last.bold, last.colour) == (face, style.bold, style.colour) => last.text += &text,
        _ => runs.push(TextRun { text, face, bold: style.bold, colour: style.colour }),
    }
}

fn shortened(name: &str) -> String {
    const LONGEST: usize = 18;
    name.char_indices().nth(LONGEST).map_or_else(|| name.to_owned(), |(end, _)| format!("{}…", &name[..end]))
}

/// The number as written if that fits a label, and else rounded to four digits and marked so.
pub(super) fn short_numeral(value: &Fraction, written: String) -> String {
    // A long fraction is harder to read than a decimal of the same length.
    let longest = if written.contains('/') { 8 } else { 12 };
    if written.chars().count() <= longest {
        return written;
    }
    let precision = Precision::Significant { digits: 4, min_places: 0, plain_powers: -3..6, mantissa_digits: 4 };
    value.round(precision).marked().replace('-', "−")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_number_is_rounded_and_says_so() {
        for (value, expected) in [
            ("-3/2", "−3/2"),
            ("2e40", "2e40"),
            ("999999999999999", "≈1e15"),
            ("-1e-20/3", "≈−3.333e−21"),
            ("12345677/1000003", "≈12.35"),
        ] {
            let value: Fraction = value.parse().unwrap();
            assert_eq!(short_numeral(&value, Numerals::Fractions.write(&value)), expected);
        }
    }
}
