//! Delimited text as rows of cells, and what a single cell can be.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::formats::algebraic::leading_relation;
use crate::formats::draft::span_of;
use crate::formats::typed::numerals::Numerals;
use crate::formats::typed::token::{Kind, Token};
use crate::formats::typed::vocabulary::{self, Meaning, Property};
use crate::formats::{Diagnostic, Span};
use crate::model::{Relation, Sense, Sign};
use crate::number::Fraction;

const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '₽'];

/// Each cell is a slice of the text, without its quotes and outer spaces.
pub struct Record<'a>(pub Vec<&'a str>);

impl<'a> Record<'a> {
    /// Empty beyond the end of the row.
    pub fn cell(&self, column: usize) -> &'a str {
        let last = self.0[self.0.len() - 1];
        self.0.get(column).copied().unwrap_or(&last[last.len()..])
    }

    pub fn span(&self, text: &str) -> Span {
        span_of(text, self.0[0]).start..span_of(text, self.cell(usize::MAX)).end
    }
}

/// The rows that hold anything, other than comments, code fences and the rules of a Markdown table.
pub fn records(text: &str, delimiter: u8) -> Vec<Record<'_>> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut rest = text.trim_start_matches('\u{feff}');
    let mut scratch = vec![0; rest.len() + 1];
    let (mut records, mut cells) = (Vec::new(), Vec::new());
    loop {
        let (result, length, _) = reader.read_field(rest.as_bytes(), &mut scratch);
        let (raw, after) = rest.split_at(length);
        rest = after;
        let record_end = match result {
            ReadFieldResult::Field { record_end } => record_end,
            _ => true,
        };
        let cell = raw.strip_suffix(delimiter as char).unwrap_or(raw).trim();
        cells.push(cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell, str::trim));
        if record_end {
            let cells = std::mem::take(&mut cells);
            let is_rule = cells.iter().all(|cell| cell.chars().all(|c| matches!(c, '-' | ':')));
            let is_comment = cells[0].starts_with("# ") || cells[0].starts_with("```") || cells[0].starts_with("sep=");
            records.extend((!is_rule && !is_comment).then_some(Record(cells)));
            if rest.is_empty() {
                return records;
            }
        }
    }
}

/// A name, without the apostrophe that keeps a spreadsheet from taking it for a formula.
pub fn name(cell: &str) -> String {
    let words: Vec<_> = cell.strip_prefix('\'').unwrap_or(cell).split_whitespace().collect();
    words.join(" ").replace("\"\"", "\"")
}

/// The relation that a cell begins with, and the rest of the cell.
pub fn relation(cell: &str) -> Option<(Relation, &str)> {
    let cell = cell.trim_start_matches('\'');
    let (relation, length) = leading_relation(cell)?;
    Some((relation, cell[length..].trim_start())).filter(|(_, rest)| rest.is_empty() || is_number(rest))
}

/// The keywords of typed models serve here too, in all their languages.
fn meanings(cell: &str) -> impl Iterator<Item = Meaning> {
    let words = cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8);
    let tokens: Vec<_> = words.map(|word| Token::new(Kind::Word, word.to_owned(), 0..0, true)).collect();
    (0..tokens.len()).filter_map(move |k| vocabulary::phrase(&tokens[k..])).map(|phrase| phrase.meaning)
}

pub fn sense(cell: &str) -> Option<Sense> {
    meanings(cell).find_map(|meaning| if let Meaning::Sense(sense) = meaning { Some(sense) } else { None })
}

/// The sense of a cell that says nothing else.
pub fn bare_sense(cell: &str) -> Option<Sense> {
    sense(cell).filter(|_| cell.trim_end_matches([':', '.']).chars().all(char::is_alphabetic))
}

/// `>= 0`, `<= 0` or `free`.
pub fn sign(cell: &str) -> Option<Sign> {
    match relation(cell) {
        Some((Relation::AtLeast, "0")) => Some(Sign::Nonnegative),
        Some((Relation::AtMost, "0")) => Some(Sign::Nonpositive),
        _ => meanings(cell).find_map(|meaning| match meaning {
            Meaning::Property(Property::Sign(sign)) => Some(sign),
            _ => None,
        }),
    }
}

/// A number as a spreadsheet shows it: `−1.5`, `(1,500)`, `$3`, `25%`, `2/3`.
struct Figure<'a> {
    negative: bool,
    percent: bool,
    above: &'a str,
    below: Option<&'a str>,
}

impl<'a> Figure<'a> {
    fn of(cell: &'a str) -> Option<Self> {
        let bare =
            |text: &'a str| text.trim_matches(|c: char| c.is_whitespace() || c == '\'' || CURRENCIES.contains(&c));
        let bracketed = bare(cell).strip_prefix('(').and_then(|cell| cell.strip_suffix(')'));
        let negated = bracketed.or_else(|| bare(cell).strip_prefix(['-', '−', '–']));
        let size = bare(negated.unwrap_or_else(|| bare(cell).trim_start_matches('+')));
        let share = size.strip_suffix('%').map(str::trim_end);
        let size = share.unwrap_or(size);
        let (above, below) = size.split_once(['/', '⁄']).map_or((size, None), |(above, below)| (above, Some(below)));
        let figure = Self { negative: negated.is_some(), percent: share.is_some(), above, below };
        let is_sound = figure.numerals().all(is_numeral);
        is_sound.then_some(figure)
    }

    fn numerals(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        [self.above].into_iter().chain(self.below)
    }
}

fn is_numeral(text: &str) -> bool {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    mantissa.contains(|c: char| c.is_ascii_digit())
        && mantissa.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’".contains(c))
        && exponent.parse::<i64>().is_ok()
}

pub fn is_number(cell: &str) -> bool {
    Figure::of(cell).is_some()
}

/// Accountants write a dash for nothing.
pub fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
}

pub fn is_text(cell: &str) -> bool {
    !is_blank(cell) && !is_number(cell)
}

/// Reads the numbers of one table, whose decimal mark is settled from all of them.
pub struct Numbers<'a> {
    text: &'a str,
    numerals: Numerals,
}

impl<'a> Numbers<'a> {
    pub fn settle(
        text: &'a str,
        cells: Vec<&str>,
        delimiter: u8,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let numerals = cells.into_iter().filter_map(Figure::of).flat_map(|figure| figure.numerals());
        let tokens: Vec<_> =
            numerals.filter(|numeral| numeral.contains(['.', ','])).map(|numeral| token(text, numeral)).collect();
        // Spreadsheets part cells with commas only where a point is the decimal mark.
        let numerals = if delimiter == b',' && tokens.iter().all(|token| !token.text.contains(',')) {
            Numerals::with_point()
        } else {
            Numerals::settle(&tokens.iter().collect::<Vec<_>>(), delimiter == b';', notes)?
        };
        Ok(Self { text, numerals })
    }

    /// A blank cell is 0.
    pub fn value(&self, cell: &str) -> Result<Fraction, Diagnostic> {
        if is_blank(cell) {
            return Ok(Fraction::ZERO);
        }
        let span = span_of(self.text, cell);
        let figure = Figure::of(cell).ok_or_else(|| {
            Diagnostic::new(span.clone(), format!("“{cell}” is not a number."))
                .with_hint("A cell holds a number and no unit. If a spreadsheet made a date of 1/2, enter 0.5 or '1/2.")
        })?;
        let read = |numeral| self.numerals.value(&token(self.text, numeral));
        let below =
            figure.below.map_or(Ok(Fraction::ONE), read)? * Fraction::from(if figure.percent { 100 } else { 1 });
        if below.is_zero() {
            return Err(Diagnostic::new(span, "This number divides by zero."));
        }
        Ok((read(figure.above)? / below).negated_if(figure.negative))
    }
}

fn token(text: &str, numeral: &str) -> Token {
    Token::new(Kind::Number, numeral.replace("e+", "e").replace("E+", "e"), span_of(text, numeral), true)
}
