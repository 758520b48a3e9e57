//! Delimited text as rows of cells, and what a single cell can be.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::formats::DiagnosticKind::InvalidNumber;
use crate::formats::algebraic::leading_relation;
use crate::formats::draft::{is_one_of, span_of};
use crate::formats::typed::numerals::{DecimalMark, NumberLocale};
use crate::formats::typed::token::{TokenKind, TypedToken};
use crate::formats::typed::vocabulary::{self, Meaning, Property};
use crate::formats::{Diagnostic, Span};
use crate::model::{MAX_CONSTRAINTS, Relation, Sense, Sign};
use crate::number::Fraction;

const RELATION_WORDS: [(&str, Relation); 3] =
    [("L LE LEQ", Relation::AtMost), ("G GE GEQ", Relation::AtLeast), ("E EQ", Relation::Equal)];
const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '₽'];

/// How many rows or columns are allowed for titles, labels and totals.
pub const MAX_EXTRA_LINES: usize = 50;
/// Reading stops at the row after these.
pub const MAX_RECORDS: usize = MAX_CONSTRAINTS + MAX_EXTRA_LINES;

/// Each cell is a slice of the text, without its quotes and outer spaces.
pub struct CsvRecord<'a> {
    pub cells: Vec<&'a str>,
}

impl<'a> CsvRecord<'a> {
    /// Empty beyond the end of the row.
    pub fn cell(&self, column: usize) -> &'a str {
        let last = self.cells[self.cells.len() - 1];
        self.cells.get(column).copied().unwrap_or(&last[last.len()..])
    }

    /// From the first cell that holds anything to the last.
    pub fn span(&self, text: &str) -> Span {
        let spans = self.cells.iter().filter(|cell| !cell.is_empty()).map(|cell| span_of(text, cell));
        spans.reduce(|all, one| all.start.min(one.start)..all.end.max(one.end)).unwrap_or_default()
    }
}

/// The rows that hold anything, other than comments, code fences and the rules of a Markdown table.
pub fn records(text: &str, delimiter: u8) -> Vec<CsvRecord<'_>> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut rest = text.trim_start_matches('\u{feff}');
    let mut scratch = vec![0; rest.len() + 1];
    let mut records = Vec::new();
    let mut cells = Vec::new();
    loop {
        // People put a space after each comma, and a quote after that still opens the cell.
        rest = rest.trim_start_matches(' ');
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
            if !is_rule && !is_comment {
                records.push(CsvRecord { cells });
            }
            if rest.is_empty() || records.len() > MAX_RECORDS {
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
    // A bare `=` is no formula, so spreadsheets hold it as `'=` or `="="`.
    let cell = cell.strip_prefix("=\"").map_or(cell, |quoted| quoted.trim_matches('"')).trim_start_matches('\'');
    if let Some(&(_, relation)) = RELATION_WORDS.iter().find(|(words, _)| is_one_of(cell, words)) {
        return Some((relation, &cell[cell.len()..]));
    }
    let (relation, length) = leading_relation(cell)?;
    Some((relation, cell[length..].trim_start())).filter(|(_, rest)| rest.is_empty() || is_number(rest))
}

/// The keywords of typed models serve here too, in all their languages.
fn meanings(cell: &str) -> impl Iterator<Item = Meaning> {
    let words = cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8);
    let tokens: Vec<_> = words.map(|word| TypedToken::new(TokenKind::Word, word.to_owned(), 0..0, true)).collect();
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
        _ if cell.starts_with('\'') => None,
        _ => meanings(cell).find_map(|meaning| match meaning {
            Meaning::Property(Property::Sign(sign)) => Some(sign),
            _ => None,
        }),
    }
}

/// A number as a spreadsheet shows it: `−1.5`, `(1,500)`, `$3`, `25%`, `2/3`, `1 1/2`.
struct CellNumber<'a> {
    negative: bool,
    percent: bool,
    whole: Option<&'a str>,
    numerator: &'a str,
    denominator: Option<&'a str>,
}

impl<'a> CellNumber<'a> {
    fn of(cell: &'a str) -> Option<Self> {
        let bare =
            |text: &'a str| text.trim_matches(|c: char| c.is_whitespace() || c == '\'' || CURRENCIES.contains(&c));
        let bracketed = bare(cell).strip_prefix('(').and_then(|cell| cell.strip_suffix(')'));
        let negated = bracketed.or_else(|| bare(cell).strip_prefix(['-', '−', '–']));
        let size = bare(negated.unwrap_or_else(|| bare(cell).trim_start_matches('+')));
        let percentage = size.strip_suffix('%').map(str::trim_end);
        let size = percentage.unwrap_or(size);
        let (numerator, denominator) =
            size.split_once(['/', '⁄']).map_or((size, None), |(numerator, denominator)| (numerator, Some(denominator)));
        let mixed = numerator.trim_end().split_once(' ').filter(|_| denominator.is_some());
        let (whole, numerator) = mixed.map_or((None, numerator), |(whole, numerator)| (Some(whole), numerator));
        let numerator = numerator.trim();
        let denominator = denominator.map(str::trim);
        let number = Self { negative: negated.is_some(), percent: percentage.is_some(), whole, numerator, denominator };
        number.numerals().all(is_numeral).then_some(number)
    }

    fn numerals(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.whole.into_iter().chain([self.numerator]).chain(self.denominator)
    }
}

fn is_numeral(text: &str) -> bool {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    mantissa.contains(|c: char| c.is_ascii_digit())
        && mantissa.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’".contains(c))
        && exponent.parse::<i64>().is_ok()
}

/// In double quotes, as CSV has it.
pub fn in_quotes(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

pub fn is_number(cell: &str) -> bool {
    CellNumber::of(cell).is_some()
}

/// Accounting formats show zero as a dash.
pub fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
}

pub fn is_text(cell: &str) -> bool {
    !is_blank(cell) && !is_number(cell)
}

/// Reads the numbers of one table, inferring the decimal mark from all of them.
pub struct Numbers<'a> {
    text: &'a str,
    numerals: DecimalMark,
}

impl<'a> Numbers<'a> {
    pub fn infer(
        text: &'a str,
        cells: Vec<&str>,
        delimiter: u8,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<Self, Diagnostic> {
        let mut tokens = Vec::new();
        for cell in cells.into_iter().filter(|cell| cell.contains(['.', ','])) {
            let has_currency = cell.contains(CURRENCIES);
            let numerals = CellNumber::of(cell).into_iter().flat_map(|number| number.numerals());
            tokens.extend(numerals.map(|numeral| TypedToken { has_currency, ..token(text, numeral) }));
        }
        // Spreadsheets separate cells with commas only where a point is the decimal mark.
        let numerals = if delimiter == b',' && tokens.iter().all(|token| !token.text.contains(',')) {
            DecimalMark::with_point()
        } else {
            let locale = if delimiter == b';' { NumberLocale::DecimalComma } else { NumberLocale::Unknown };
            DecimalMark::infer(&tokens.iter().collect::<Vec<_>>(), locale, notes)?
        };
        Ok(Self { text, numerals })
    }

    /// A blank cell is 0.
    pub fn value(&self, cell: &str) -> Result<Fraction, Diagnostic> {
        if is_blank(cell) {
            return Ok(Fraction::ZERO);
        }
        let span = span_of(self.text, cell);
        let number = CellNumber::of(cell).ok_or_else(|| {
            Diagnostic::new(InvalidNumber, span.clone(), format!("“{cell}” is not a number."))
                .with_hint("A cell holds a number and no unit. If a spreadsheet made a date of 1/2, enter 0.5 or '1/2.")
        })?;
        let read = |numeral| self.numerals.value(&token(self.text, numeral));
        let denominator = number.denominator.map_or(Ok(Fraction::ONE), read)?;
        if denominator.is_zero() {
            return Err(Diagnostic::new(InvalidNumber, span, "This number divides by zero."));
        }
        let size = number.whole.map_or(Ok(Fraction::ZERO), read)? + read(number.numerator)? / denominator;
        Ok((if number.percent { size / Fraction::from(100) } else { size }).negated_if(number.negative))
    }
}

fn token(text: &str, numeral: &str) -> TypedToken {
    TypedToken::new(TokenKind::Number, numeral.replace("e+", "e").replace("E+", "e"), span_of(text, numeral), true)
}
