//! Tables of coefficients, as CSV or as cells pasted from a spreadsheet.
//!
//! A column is a variable and a row is a constraint, with its relation and right side after the coefficients.

pub(super) mod cells;
mod layout;
mod totals;

use cells::{CsvRecord, MAX_EXTRA_LINES, MAX_RECORDS, Numbers, is_blank, is_number, is_text};
pub use layout::is_keyword;
use layout::{CsvLayout, first_word, limit, relation_column};

use super::DiagnosticKind::{
    self, Ambiguous, Duplicate, Ignored, Incomplete, MissingObjective, MissingRelation, Syntax,
};
use super::draft::{DraftRow, ModelDraft, is_one_of, limits, number, span_of, too_many};
use super::typed::token::is_symbolic;
use super::{Diagnostic, FixRole, Format, ParseResult};
use crate::model::{MAX_CONSTRAINTS, MAX_VARIABLES, Range, Relation, Sense, Sign};
use crate::number::Fraction;

const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];
const OBJECTIVE_WORDS: &str = "objective obj z profit cost revenue";
const LAYOUT_HINT: &str = "Each row is a name, the coefficients, <=, >= or =, and the right side. The objective's row begins with max or min.";

/// What a row is, when its label or its cells say that it is no constraint.
enum CsvRowRole {
    Objective(Option<Sense>),
    Constant,
    Bound(Relation),
    /// A sign restriction or a bound in each cell.
    Signs,
    Integers,
    /// TORA's row of y and n.
    Unrestricted,
    /// Computed values, or text only.
    Ignored,
}

/// Whether some delimiter gives a row that is a constraint, or two rows of little but numbers.
pub fn is_likely(text: &str) -> bool {
    let is_numeric = |record: &&CsvRecord| {
        record.cells.iter().filter(|cell| is_number(cell)).count() >= 2
            && record.cells.iter().filter(|cell| is_text(cell)).count() <= 1
    };
    split_by_each_delimiter(text)
        .any(|(_, records)| relation_column(&records).is_some() || records.iter().filter(is_numeric).count() >= 2)
}

/// The text's records, once for each delimiter that occurs in it.
fn split_by_each_delimiter(text: &str) -> impl Iterator<Item = (u8, Vec<CsvRecord<'_>>)> {
    DELIMITERS.into_iter().filter(|&delimiter| text.contains(delimiter as char)).map(|delimiter| {
        let mut records = cells::records(text, delimiter);
        layout::move_right_sides_last(&mut records);
        (delimiter, records)
    })
}

pub fn read(text: &str) -> ParseResult<ModelDraft> {
    let table = split_by_each_delimiter(text)
        .find_map(|(delimiter, records)| Some((delimiter, relation_column(&records)?, records)));
    let no_constraint = || {
        Diagnostic::new(MissingRelation, None, "No row of this table has numbers, then <=, >= or =, then a right side.")
    };
    let (delimiter, relations, mut records) = table.ok_or_else(|| no_constraint().with_hint(LAYOUT_HINT))?;
    if relations > MAX_VARIABLES + MAX_EXTRA_LINES {
        return Err(too_many(records[0].span(text), MAX_VARIABLES, "variables"));
    }
    if let Some(record) = records.get(MAX_RECORDS) {
        return Err(too_many(record.span(text), MAX_CONSTRAINTS, "constraints"));
    }
    layout::align_objective(&mut records, relations);
    let layout = CsvLayout::find(text, &records, relations)?;
    let body = &records[layout.body..];
    let mut notes = Vec::new();
    let cells =
        body.iter().flat_map(|record| &record.cells).map(|cell| cells::relation(cell).map_or(*cell, |(_, rest)| rest));
    let numbers = Numbers::infer(text, cells.collect(), delimiter, &mut notes)?;
    notes.extend(
        layout
            .text_column
            .map(|cell| Diagnostic::new(Ignored, span_of(text, cell), "A column that holds only words is left out.")),
    );
    notes.extend(layout.total.map(|(_, cell)| {
        let span = span_of(text, cell);
        let message = format!("The column “{cell:.30}” is taken for each row's sum, and is left out.");
        Diagnostic::new(Ignored, span.clone(), message)
            .with_fix("It is a variable", vec![(span.start..span.start, "'".to_owned())])
    }));
    let mut senses = records[..layout.body].iter().flat_map(stated_senses);
    let heading_sense = senses.next().filter(|&first| senses.all(|other| other == first));
    let mut reader = CsvReader {
        text,
        layout,
        numbers,
        draft: ModelDraft::new(Format::Table, Sense::Max),
        heading_sense,
        has_objective: false,
        rows_with_totals: Vec::new(),
    };
    reader.rows_with_totals = reader.numeric_rows(body, reader.layout.total.map(|(column, _)| column));
    reader.doubt_last_column(&records)?;
    reader.account_for(&records);
    for note in notes {
        reader.draft.note(note);
    }
    reader.name_variables()?;
    for record in body {
        reader.row(record)?;
    }
    if !reader.has_objective {
        return Err(Diagnostic::new(MissingObjective, None, "This table has no objective.").with_hint(LAYOUT_HINT));
    }
    Ok(reader.draft)
}

/// The senses in a row above the model: a cell that says only max or min, or a title such as "Minimize cost".
fn stated_senses(record: &CsvRecord) -> Vec<Sense> {
    let mut filled = record.cells.iter().filter(|cell| !cell.is_empty());
    match (filled.next(), filled.next()) {
        (Some(title), None) => cells::sense(title).into_iter().collect(),
        _ => record.cells.iter().filter_map(|cell| cells::bare_sense(cell)).collect(),
    }
}

/// A cell such as `<= 5`.
fn bound(cell: &str) -> Option<(Relation, &str)> {
    cells::relation(cell).filter(|(_, value)| !value.is_empty())
}

struct CsvReader<'a> {
    text: &'a str,
    layout: CsvLayout<'a>,
    numbers: Numbers<'a>,
    draft: ModelDraft,
    /// The sense, if a title or the corner cell gives it.
    heading_sense: Option<Sense>,
    has_objective: bool,
    /// Each constraint's coefficients, and then its total if the table has a column of them.
    rows_with_totals: Vec<Vec<Fraction>>,
}

impl<'a> CsvReader<'a> {
    fn fault(&self, kind: DiagnosticKind, cell: &str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(kind, span_of(self.text, cell), message)
    }

    /// Tells the check after reading that titles are skipped. What else is left out has a note of its own.
    fn account_for(&mut self, records: &[CsvRecord<'a>]) {
        let above = records[..self.layout.body].iter().enumerate();
        let titles = above.filter(|(k, record)| Some(*k) != self.layout.heading && stated_senses(record).is_empty());
        self.draft.sources.remarks.extend(titles.map(|(_, record)| record.span(self.text)));
        self.draft.sources.read.push(0..self.text.len());
    }

    /// The numbers of each constraint, followed by that in the column `total`. Empty without that column.
    fn numeric_rows(&self, body: &[CsvRecord<'a>], total: Option<usize>) -> Vec<Vec<Fraction>> {
        let Some(total) = total else { return Vec::new() };
        let constraints =
            body.iter().filter(|record| self.role(record).is_none() && limit(record, self.layout.relations).is_some());
        constraints
            .filter_map(|record| self.values(self.coefficients(record).into_iter().chain([record.cell(total)])))
            .collect()
    }

    fn values(&self, cells: impl IntoIterator<Item = &'a str>) -> Option<Vec<Fraction>> {
        cells.into_iter().map(|cell| self.numbers.value(cell).ok()).collect()
    }

    /// Asks about a last column that is named in words and could be each row's total.
    fn doubt_last_column(&self, records: &[CsvRecord<'a>]) -> ParseResult<()> {
        let [_, _, .., (column, Some(heading))] = self.layout.variables[..] else { return Ok(()) };
        let names = self.layout.heading.map(|k| &records[k]);
        // A table that says RHS and has no LHS is a plain one.
        let is_plain = names.is_some_and(|names| layout::is_rhs(names.cell(self.layout.relations + 1)));
        if self.layout.total.is_some() || is_plain || heading.starts_with('\'') || is_symbolic(heading) {
            return Ok(());
        }
        let body = &records[self.layout.body..];
        let is_objective = |record: &&CsvRecord<'a>| matches!(self.role(record), Some(CsvRowRole::Objective(_)));
        let objective = body.iter().find(is_objective);
        let has_cost = objective.is_some_and(|record| !is_blank(record.cell(column)));
        let constraints = || body.iter().filter(|record| limit(record, self.layout.relations).is_some());
        let compared = constraints().chain(objective.filter(|_| has_cost));
        let rows = compared.filter_map(|record| self.values(self.coefficients(record))).collect();
        let is_filled = constraints().all(|record| !is_blank(record.cell(column)));
        if !is_filled || has_cost && !totals::is_last_column_dependent(rows) {
            return Ok(());
        }
        let span = span_of(self.text, heading);
        let message = format!("The column “{heading:.30}” may be a variable, or only each row's total.");
        Err(Diagnostic::new(Ambiguous, span.clone(), message)
            .with_hint("A sheet for Excel's Solver adds up each row just before its relation.")
            .with_fix_as(FixRole::Likeliest, "It is the total", vec![(span.clone(), "LHS".to_owned())])
            .with_fix_as(FixRole::AsWritten, "It is a variable", vec![(span.start..span.start, "'".to_owned())]))
    }

    fn name_variables(&mut self) -> ParseResult<()> {
        for (j, &(_, heading)) in self.layout.variables.iter().enumerate() {
            let name = heading.map_or_else(|| format!("x{}", j + 1), cells::name);
            let span = heading.map_or(0..0, |cell| span_of(self.text, cell));
            if self.draft.column(&name, span.clone())? != j {
                return Err(Diagnostic::new(Duplicate, span, format!("Two columns are called {name}.")));
            }
            if heading.is_none() {
                let message = "The columns have no headings, so they are called x1, x2, …";
                self.draft.note(Diagnostic::new(Incomplete, None, message));
            }
        }
        Ok(())
    }

    fn coefficients(&self, record: &CsvRecord<'a>) -> Vec<&'a str> {
        self.layout.variables.iter().map(|&(column, _)| record.cell(column)).collect()
    }

    fn label(&self, record: &CsvRecord<'a>) -> &'a str {
        record.cell(self.layout.labels.unwrap_or(usize::MAX))
    }

    fn role(&self, record: &CsvRecord<'a>) -> Option<CsvRowRole> {
        let label = self.label(record);
        let coefficients = self.coefficients(record);
        let filled = || coefficients.iter().filter(|cell| !is_blank(cell));
        let word = first_word(label);
        let beside = record.cells.iter().skip(self.layout.relations).find_map(|cell| cells::sense(cell));
        // `max, 3, 2, =, 0` is an objective all the same, while `Max hours, 3, 2, <=, 8` is not.
        let is_bare_sense = cells::bare_sense(label).is_some() && !self.has_objective;
        match limit(record, self.layout.relations) {
            Some((Relation::Equal, _)) if is_bare_sense || beside.is_some() => {}
            Some(_) => return None,
            None => {}
        }
        Some(match word {
            _ if is_one_of(word, "constant") => CsvRowRole::Constant,
            _ if is_one_of(word, "lower lb") => CsvRowRole::Bound(Relation::AtLeast),
            _ if is_one_of(word, "upper ub") => CsvRowRole::Bound(Relation::AtMost),
            _ if is_one_of(word, "unrestricted unrestr free") && filled().all(|cell| is_one_of(cell, "y n yes no")) => {
                CsvRowRole::Unrestricted
            }
            _ if is_one_of(word, "integer int") => CsvRowRole::Integers,
            _ if filled().any(|cell| cells::sign(cell).is_some() || bound(cell).is_some()) => CsvRowRole::Signs,
            _ if !filled().any(|cell| is_number(cell)) => CsvRowRole::Ignored,
            _ if beside.or(cells::sense(label)).is_some() => CsvRowRole::Objective(beside.or(cells::sense(label))),
            _ if is_one_of(word, OBJECTIVE_WORDS) => CsvRowRole::Objective(None),
            _ if self
                .values(coefficients.clone())
                .is_some_and(|values| totals::gives_totals(&values, &self.rows_with_totals)) =>
            {
                CsvRowRole::Ignored
            }
            _ if !self.has_objective && label.split(' ').any(|word| is_one_of(word, OBJECTIVE_WORDS)) => {
                CsvRowRole::Objective(None)
            }
            _ if is_number(record.cell(self.layout.relations + 1)) => return None,
            _ if is_one_of(word, "total totals solution value values decision changing") => CsvRowRole::Ignored,
            _ => return None,
        })
    }

    fn row(&mut self, record: &CsvRecord<'a>) -> ParseResult<()> {
        let coefficients = self.coefficients(record);
        let filled = coefficients.into_iter().enumerate().filter(|(_, cell)| !is_blank(cell));
        let Some(role) = self.role(record) else { return self.constraint(record) };
        match role {
            CsvRowRole::Objective(sense) => self.objective(record, sense)?,
            CsvRowRole::Constant => {
                let cell = record.cells.iter().find(|cell| is_number(cell));
                self.draft.constant += cell.map_or(Ok(Fraction::ZERO), |cell| self.numbers.value(cell))?;
            }
            CsvRowRole::Ignored => {
                let opening: String =
                    record.cells.iter().find(|cell| !cell.is_empty()).unwrap_or(&"").chars().take(30).collect();
                let message = format!("The row that begins “{opening}” is no part of the model, and is left out.");
                let span = record.span(self.text);
                self.draft.sources.remarks.push(span.clone());
                self.draft.note(Diagnostic::new(Ignored, span, message));
            }
            CsvRowRole::Bound(relation) => {
                for (j, cell) in filled {
                    let span = span_of(self.text, cell);
                    let value = number(cell, span.clone()).ok().filter(|_| is_text(cell));
                    let value = value.map_or_else(|| self.numbers.value(cell), Ok)?;
                    self.draft.columns[j].bound(relation, value, span)?;
                }
            }
            CsvRowRole::Integers => {
                for (j, cell) in filled {
                    self.draft.columns[j].integer = !is_one_of(cell, "n no 0 false");
                }
            }
            CsvRowRole::Signs | CsvRowRole::Unrestricted => {
                for (j, cell) in filled.filter(|(_, cell)| !is_one_of(cell, "n no")) {
                    let sign = if matches!(role, CsvRowRole::Signs) { cells::sign(cell) } else { Some(Sign::Free) };
                    match (sign, bound(cell)) {
                        (Some(sign), _) => self.restrict(j, sign),
                        (_, Some((relation, value))) => {
                            let value = self.numbers.value(value)?;
                            self.draft.columns[j].bound(relation, value, span_of(self.text, cell))?;
                        }
                        _ => return Err(self.fault(Syntax, cell, "A variable's sign is >=0, <=0 or free.")),
                    }
                }
            }
        }
        Ok(())
    }

    fn restrict(&mut self, variable: usize, sign: Sign) {
        let column = &mut self.draft.columns[variable];
        let Range { low, high } = &mut column.bounds;
        if sign != Sign::Nonnegative {
            low.take_if(|low| low.is_zero());
        }
        if sign == Sign::Nonpositive {
            *high = high.take().into_iter().chain([Fraction::ZERO]).min();
        }
    }

    fn objective(&mut self, record: &CsvRecord<'a>, sense: Option<Sense>) -> ParseResult<()> {
        if std::mem::replace(&mut self.has_objective, true) {
            let message = "This row has no relation, and there is an objective already.";
            let fault = Diagnostic::new(Duplicate, record.span(self.text), message);
            return Err(fault.with_hint(LAYOUT_HINT));
        }
        self.draft.sense = sense.or(self.heading_sense).ok_or_else(|| {
            let label = span_of(self.text, self.label(record));
            let word = |word: &str| vec![(label.start..label.start, format!("{word} "))];
            let message = "The table does not say whether to maximise or to minimise this.";
            let role = |words: &str| {
                let is_named = self.label(record).split(' ').any(|word| is_one_of(word, words));
                if is_named { FixRole::Likeliest } else { FixRole::Possible }
            };
            Diagnostic::new(MissingObjective, label.clone(), message)
                .with_hint("Begin the row with max or min.")
                .with_fix_as(role("profit revenue"), "Maximise", word("max"))
                .with_fix_as(role("cost"), "Minimise", word("min"))
        })?;
        for (j, cell) in self.coefficients(record).into_iter().enumerate() {
            self.draft.columns[j].cost = self.numbers.value(cell)?;
        }
        let mut beside = record.cells.iter().skip(self.layout.relations);
        if let Some(cell) = beside.find(|cell| self.numbers.value(cell).is_ok_and(|value| !value.is_zero())) {
            let note = self.fault(
                Ignored,
                cell,
                "The number beside the objective is taken for its current value, and is left out.",
            );
            self.draft.note(note.with_hint("A constant term goes in a row of its own, called constant."));
        }
        Ok(())
    }

    fn constraint(&mut self, record: &CsvRecord<'a>) -> ParseResult<()> {
        let span = record.span(self.text);
        let Some((relation, rhs)) = limit(record, self.layout.relations) else {
            let message = "This row has no <=, >= or = in the column where the others have theirs.";
            let fault = Diagnostic::new(MissingRelation, span, message);
            return Err(fault.with_hint(LAYOUT_HINT));
        };
        if rhs.is_empty() {
            return Err(Diagnostic::new(Incomplete, span, "This row has no right side."));
        }
        let mut after_relation = record.cells.iter().skip(self.layout.relations + 1);
        if let Some(cell) = after_relation.find(|cell| is_number(cell) && cell.as_ptr() != rhs.as_ptr()) {
            self.draft.note(self.fault(Ignored, cell, "Numbers beyond the right side are left out."));
        }
        let mut terms = Vec::new();
        for (j, cell) in self.coefficients(record).into_iter().enumerate() {
            let value = self.numbers.value(cell)?;
            if !value.is_zero() {
                terms.push((j, value));
            }
        }
        let label = Some(self.label(record)).filter(|label| is_text(label)).map(cells::name);
        self.draft
            .add_row(DraftRow { label, terms, limits: limits(relation, self.numbers.value(rhs)?) }, span)
            .map(drop)
    }
}
