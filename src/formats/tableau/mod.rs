//! A tableau with no model, in any textbook's layout.
//!
//! The text is cut into `cells`. Its `heading` and `rows`, or its `dictionary`, give a [`WrittenTableau`], whose cells
//! are still text. `canonical` checks those and makes the model: one equation for each row, which keeps its basic variable.

mod canonical;
mod cells;
mod dictionary;
mod heading;
mod objective;
mod rows;
mod write;

pub use cells::TextCell;
pub use write::{aligned, write};

use super::DiagnosticKind::{Incomplete, MissingObjective};
use super::{Diagnostic, ParseResult, Reading, Span, algebraic};
use crate::model::Sense;
use cells::TextLine;
use objective::WrittenObjective;

/// A longer text is not looked at. The largest tableau that can be stepped through is far shorter.
const MAX_BYTES: usize = 200_000;
const EXAMPLE_HINT: &str = "Begin with max or min, then the headings, such as “Basic x1 x2 s1 RHS”, then the z row and a row for each basic variable.";

/// A tableau whose parts have been told apart, but whose cells have not been read.
struct WrittenTableau {
    columns: Vec<TextCell>,
    rows: Vec<WrittenRow>,
    objective: WrittenObjective,
    /// The lines that are no part of it.
    skipped: Vec<Span>,
}

struct WrittenRow {
    /// Its basic variable, if the text names it.
    label: Option<TextCell>,
    entries: Vec<TextCell>,
    rhs: TextCell,
}

/// A tableau that may have letters in its cells. Its basic columns are known to be unit columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableauCells {
    pub sense: Sense,
    pub objective_name: String,
    pub columns: Vec<String>,
    /// The column that is basic in each row.
    pub basis: Vec<usize>,
    /// Each row's entries, and then its right side.
    pub rows: Vec<Vec<TextCell>>,
    pub objective: Vec<TextCell>,
    /// Whether the objective row holds c_j − z_j rather than z_j − c_j.
    pub shows_cj_minus_zj: bool,
    /// The objective's value, and whether the text has it with the other sign.
    pub value: Option<(TextCell, bool)>,
}

/// The line that says `max` or `min`, `tableau` or `dictionary`.
#[derive(Default)]
struct Declaration {
    sense: Option<Sense>,
    names_format: bool,
}

/// How much a text must look like a tableau to be taken for one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Claim {
    /// No other format could mean it.
    Certain,
    /// No other format has read it. Rows without labels count now, and so does a dictionary whose objective comes first.
    LastResort,
}

/// `None` unless the text is a tableau.
pub(super) fn recognise(text: &str, claim: Claim) -> Option<ParseResult<Reading>> {
    Some(parse(text, claim)?.and_then(|(written, sense)| canonical::reading(text, &written, sense)))
}

/// Whether the text is meant as a tableau, whether or not it reads.
pub fn is_likely(text: &str) -> bool {
    parse(text, Claim::Certain).is_some()
}

pub(super) fn read(text: &str) -> ParseResult<Reading> {
    recognise(text, Claim::LastResort).unwrap_or_else(|| Err(not_a_tableau()))
}

/// Reads a tableau as far as its cells.
///
/// # Errors
/// When the text is no tableau, is not canonical, or leaves its sense or the sign of its objective row open.
pub fn read_cells(text: &str) -> Result<TableauCells, Diagnostic> {
    let (written, sense) = parse(text, Claim::LastResort).unwrap_or_else(|| Err(not_a_tableau()))?;
    canonical::cells(&written, sense)
}

fn not_a_tableau() -> Diagnostic {
    Diagnostic::new(Incomplete, None, "This text is not a tableau.").with_hint(EXAMPLE_HINT)
}

fn parse(text: &str, claim: Claim) -> Option<ParseResult<(WrittenTableau, Sense)>> {
    if text.len() > MAX_BYTES {
        return None;
    }
    let mut lines = cells::lines(text);
    lines.retain(|line| !is_nonnegativity(&text[line.span.clone()]));
    let declaration = take_declaration(&mut lines);
    if lines.iter().any(|line| belongs_to_model(&text[line.span.clone()])) {
        return None;
    }
    let written = rows::read(&lines, claim).or_else(|| dictionary::read(text, &lines, &declaration, claim))?;
    Some(written.and_then(|written| match declaration.sense {
        Some(sense) => Ok((written, sense)),
        None => Err(ask_sense(&lines, &written)),
    }))
}

fn take_declaration(lines: &mut Vec<TextLine>) -> Declaration {
    let mut declaration = Declaration::default();
    lines.retain_mut(|line| {
        let names_format = |cell: &TextCell| cell.is_one_of("tableau dictionary");
        let sense = line.cells.iter().find_map(TextCell::sense);
        let others = line.cells.iter().filter(|cell| cell.sense().is_none() && !names_format(cell));
        // `max z` may name the objective.
        let is_whole_line =
            others.clone().count() <= usize::from(sense.is_some()) && others.clone().all(TextCell::is_name);
        // The sense may also stand in the corner of the headings.
        let is_corner =
            line.cells[0].sense().is_some() && line.cells.len() > 3 && line.cells.iter().all(TextCell::is_name);
        if (!is_whole_line && !is_corner) || (sense.is_some() && declaration.sense.is_some()) {
            return true;
        }
        declaration.sense = declaration.sense.or(sense);
        declaration.names_format |= line.cells.iter().any(names_format);
        if is_corner {
            line.cells[0].text = "Basic".to_owned();
            line.span.start = line.cells[0].span.end;
        }
        is_corner
    });
    declaration
}

/// `x1, x2 ≥ 0` says no more than a tableau does.
fn is_nonnegativity(line: &str) -> bool {
    line.split_once('≥').or_else(|| line.split_once(">=")).is_some_and(|(names, bound)| {
        let is_name = |word: &str| word.is_empty() || word.starts_with(char::is_alphabetic);
        bound.trim() == "0" && !names.contains(['+', '-', '−']) && names.split([' ', ',']).all(is_name)
    })
}

/// An inequality, or an objective with its formula.
fn belongs_to_model(line: &str) -> bool {
    let first_word = line.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty());
    line.replace("->", "").replace("<-", "").contains(['<', '>', '≤', '≥'])
        || (first_word.and_then(algebraic::sense).is_some() && line.contains(['=', '+']))
}

fn ask_sense(lines: &[TextLine], written: &WrittenTableau) -> Diagnostic {
    let start = lines.first().map_or(0, |line| line.span.start);
    // Under a bare `max`, a dictionary's first equation would read as a typed objective.
    let format = if written.objective.is_equation { "dictionary " } else { "" };
    let add = |sense: &str| vec![(start..start, format!("{format}{sense}\n"))];
    let message = format!("Is {} to be maximized or minimized? The tableau does not say.", written.objective.name());
    Diagnostic::new(MissingObjective, written.objective.span(), message)
        .with_hint(format!("Put “{format}max” or “{format}min” on a line above it."))
        .with_fix("Maximize", add("max"))
        .with_fix("Minimize", add("min"))
}
