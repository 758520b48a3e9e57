//! MPS files, fixed and free.

mod fields;

use std::collections::HashMap;

use fields::Fields;

use super::DiagnosticKind::{
    self, BoundAssumed, Duplicate, Ignored, Incomplete, Rewritten, SenseAssumed, Syntax, UnknownName, UnusedVariable,
};
use super::draft::{
    DraftColumn, DraftRow, ModelDraft, is_one_of, limits, lines, number, quadratic_terms, span_of, unsupported,
};
use super::{Diagnostic, Format, ParseResult};
use crate::model::{Range, Relation, Sense};
use crate::number::Fraction;

#[derive(Clone, Copy, PartialEq, Eq)]
enum MpsSection {
    Name,
    Sense,
    ObjectiveName,
    Rows,
    Columns,
    Rhs,
    Ranges,
    Bounds,
    End,
}

const SECTIONS: [(&str, MpsSection); 9] = [
    ("NAME", MpsSection::Name),
    ("OBJSENSE OBJSENS SENSE", MpsSection::Sense),
    ("OBJNAME", MpsSection::ObjectiveName),
    ("ROWS LAZYCONS", MpsSection::Rows),
    ("COLUMNS", MpsSection::Columns),
    ("RHS", MpsSection::Rhs),
    ("RANGES", MpsSection::Ranges),
    ("BOUNDS", MpsSection::Bounds),
    ("ENDATA", MpsSection::End),
];

const QUADRATIC_SECTIONS: &str = "QUADOBJ QMATRIX QSECTION QCMATRIX";
const UNSUPPORTED_SECTIONS: [(&str, &str); 4] = [
    ("SOS SETS", "special ordered sets (SOS)"),
    ("INDICATORS", "indicator constraints"),
    ("CSECTION", "cone constraints"),
    ("GENCONS PWLOBJ", "general or piecewise-linear constraints"),
];

/// Whether the text has the two sections that no MPS file can do without.
pub fn is_likely(text: &str) -> bool {
    ["ROWS", "COLUMNS"].iter().all(|section| lines(text).any(|line| line.trim_start().eq_ignore_ascii_case(section)))
}

/// A file does not say whether it is fixed or free, so it is fixed if all of it reads that way.
pub fn read(text: &str) -> ParseResult<ModelDraft> {
    let line = |fault: &Diagnostic| fault.position(text).map(|(line, _)| line);
    MpsReader::new(text, MpsVariant::Fixed).read().or_else(|fixed| {
        let free = MpsReader::new(text, MpsVariant::Free).read();
        free.map_err(|free| if line(&fixed) > line(&free) { fixed } else { free })
    })
}

fn takes_value(bound: &str) -> bool {
    !is_one_of(bound, "FR MI PL BV")
}

#[derive(Clone, Copy)]
enum MpsRowRole {
    Objective,
    Row(usize),
    /// An `N` row other than the objective.
    Dropped,
}

#[derive(Clone, Copy)]
enum MpsVariant {
    Fixed,
    Free,
}

struct MpsReader<'a> {
    text: &'a str,
    variant: MpsVariant,
    section: MpsSection,
    draft: ModelDraft,
    row_indexes: HashMap<String, usize>,
    rows: Vec<MpsRow>,
    wanted_objective: Option<&'a str>,
    /// The latest column or set, which a blank name repeats.
    name: &'a str,
    /// A section may hold several sets, of which the first counts.
    first_set: Option<&'a str>,
    in_integer_markers: bool,
    states_sense: bool,
}

struct MpsRow {
    target: MpsRowRole,
    relation: Relation,
    /// By rising column.
    entries: Vec<(usize, Fraction)>,
    rhs: Option<Fraction>,
    range: Option<Fraction>,
}

impl<'a> MpsReader<'a> {
    fn new(text: &'a str, variant: MpsVariant) -> Self {
        Self {
            text,
            variant,
            section: MpsSection::Name,
            draft: ModelDraft::new(Format::Mps, Sense::Min),
            row_indexes: HashMap::new(),
            rows: Vec::new(),
            wanted_objective: None,
            name: "",
            first_set: None,
            in_integer_markers: false,
            states_sense: false,
        }
    }

    fn fault(&self, kind: DiagnosticKind, part: &str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(kind, span_of(self.text, part), message)
    }

    fn read(mut self) -> ParseResult<ModelDraft> {
        for line in lines(self.text) {
            if !line.starts_with('*') && !self.heading(line)? {
                // Lines before ROWS and after ENDATA belong to no section.
                if matches!(self.section, MpsSection::Name | MpsSection::End) {
                    continue;
                }
                self.data(line)?;
            }
            self.draft.sources.read.push(span_of(self.text, line));
        }
        if self.section != MpsSection::End {
            let message = "There is no ENDATA line, so the file may have been cut short.";
            self.draft.note(Diagnostic::new(Incomplete, None, message));
        }
        if let Some(name) = self.wanted_objective.filter(|_| self.draft.objective_name.is_none()) {
            return Err(self.fault(UnknownName, name, format!("ROWS has no row of type N called {name}.")));
        }
        self.follow_sense_comment();
        self.apply_default_bounds();
        for row in self.rows {
            row.add_to(&mut self.draft);
        }
        Ok(self.draft)
    }

    /// PuLP writes no OBJSENSE, and states the sense in a comment.
    fn follow_sense_comment(&mut self) {
        let comment = lines(self.text).find(|line| line.trim().eq_ignore_ascii_case("*SENSE:Maximize"));
        let Some(comment) = comment.filter(|_| !self.states_sense) else { return };
        self.draft.sense = Sense::Max;
        let note = self.fault(SenseAssumed, comment, "The objective is maximized, as PuLP's comment *SENSE says.");
        self.draft
            .note(note.with_fix("Minimize instead", vec![(span_of(self.text, comment), "*SENSE:Minimize".into())]));
    }

    /// If the line is a section heading, starts that section and returns true.
    fn heading(&mut self, line: &'a str) -> ParseResult<bool> {
        let word = line.split_whitespace().next().unwrap_or(line);
        let rest = line.trim_start()[word.len()..].trim_start();
        let in_margin = line.starts_with(word);
        // Data may start in the margin too, but has more words than a heading does.
        if rest.is_empty() || (in_margin && !rest.contains([' ', '\t'])) {
            if is_one_of(word, QUADRATIC_SECTIONS) {
                return Err(quadratic_terms(span_of(self.text, word)));
            }
            if let Some((_, what)) = UNSUPPORTED_SECTIONS.iter().find(|(words, _)| is_one_of(word, words)) {
                return Err(unsupported(span_of(self.text, word), what));
            }
        }
        let Some(&(_, section)) = SECTIONS.iter().find(|(words, _)| is_one_of(word, words)) else { return Ok(false) };
        let takes_word = matches!(section, MpsSection::Name | MpsSection::Sense | MpsSection::ObjectiveName);
        let has_argument = takes_word && (in_margin || self.rows.is_empty());
        if self.section == MpsSection::End || !(rest.is_empty() || has_argument) {
            return Ok(false);
        }
        self.section = section;
        self.name = "";
        self.first_set = None;
        if !rest.is_empty() {
            self.data(rest)?;
        }
        Ok(true)
    }

    fn data(&mut self, line: &'a str) -> ParseResult<()> {
        let content = line.trim_start();
        let read: fn(&mut Self, Fields<'a>) -> ParseResult<()> = match self.section {
            MpsSection::Name | MpsSection::End => return Ok(()),
            MpsSection::Sense => return self.sense(content),
            MpsSection::ObjectiveName => {
                self.wanted_objective = Some(content);
                return Ok(());
            }
            _ if content == line && !line.contains(char::is_whitespace) => {
                return Err(self.fault(Syntax, line, format!("{line} is not a section of an MPS file.")));
            }
            MpsSection::Columns if content.contains("'MARKER'") => return self.marker(content),
            MpsSection::Rows => Self::row,
            MpsSection::Columns => Self::entries,
            MpsSection::Rhs | MpsSection::Ranges => Self::right_sides,
            MpsSection::Bounds => Self::bound,
        };
        let fields = match self.variant {
            MpsVariant::Fixed => Fields::fixed(line).filter(|fields| self.fills_fixed_fields(fields)),
            MpsVariant::Free => Fields::free(line, self.section, |name| self.draft.find(name).is_some()),
        };
        let fields = fields
            .ok_or_else(|| self.fault(Syntax, content, "This line does not have the fields its section needs."))?;
        if !fields.name.is_empty() {
            self.name = fields.name;
        }
        read(self, fields)
    }

    /// A short free line can lie wholly inside one or two of the fixed fields.
    fn fills_fixed_fields(&self, fields: &Fields) -> bool {
        match self.section {
            MpsSection::Rows => true,
            MpsSection::Bounds => !fields.pairs[0].0.is_empty(),
            _ => fields.kind.is_empty() && !fields.pairs[0].1.is_empty(),
        }
    }

    fn sense(&mut self, word: &str) -> ParseResult<()> {
        self.draft.sense =
            super::algebraic::sense(word).ok_or_else(|| self.fault(Syntax, word, "OBJSENSE must be MAX or MIN."))?;
        self.states_sense = true;
        Ok(())
    }

    fn marker(&mut self, line: &str) -> ParseResult<()> {
        if line.contains("'SOS") {
            return Err(unsupported(span_of(self.text, line), "special ordered sets (SOS)"));
        }
        self.in_integer_markers = line.contains("'INTORG'");
        Ok(())
    }

    fn row(&mut self, Fields { kind, name, pairs }: Fields<'a>) -> ParseResult<()> {
        let kinds = [("L", Relation::AtMost), ("G", Relation::AtLeast), ("E N", Relation::Equal)];
        let relation = kinds.iter().find(|(letters, _)| is_one_of(kind, letters));
        let Some(&(_, relation)) = relation.filter(|_| !name.is_empty() && pairs[0].0.is_empty()) else {
            return Err(self.fault(Syntax, kind, "A line of ROWS holds a type (N, L, G or E) and one name."));
        };
        if self.row_indexes.insert(name.to_owned(), self.rows.len()).is_some() {
            return Err(self.fault(Duplicate, name, format!("There is already a row called {name}.")));
        }
        let target = if !is_one_of(kind, "N") {
            let row = DraftRow { label: Some(name.to_owned()), terms: Vec::new(), limits: Range::default() };
            MpsRowRole::Row(self.draft.add_row(row, span_of(self.text, name))?)
        } else if self.draft.objective_name.is_none() && self.wanted_objective.is_none_or(|wanted| wanted == name) {
            self.draft.objective_name = Some(name.to_owned());
            MpsRowRole::Objective
        } else {
            self.draft.note(self.fault(Ignored, name, "Rows of type N other than the objective are left out."));
            MpsRowRole::Dropped
        };
        self.rows.push(MpsRow { target, relation, entries: Vec::new(), rhs: None, range: None });
        Ok(())
    }

    fn row_and_value(&self, (row, value): (&str, &str)) -> ParseResult<(usize, Fraction)> {
        let position = self.row_indexes.get(row).ok_or_else(|| {
            self.fault(UnknownName, row, format!("ROWS has no row called “{row}”."))
                .with_hint("Check the spelling; case matters.")
        })?;
        Ok((*position, self.value(row, value)?))
    }

    fn value(&self, name: &str, value: &str) -> ParseResult<Fraction> {
        if value.is_empty() {
            return Err(self.fault(Incomplete, name, format!("A number must follow {name}.")));
        }
        number(value, span_of(self.text, value))
    }

    fn entries(&mut self, fields: Fields<'a>) -> ParseResult<()> {
        if self.name.is_empty() {
            return Err(self.fault(
                Incomplete,
                fields.pairs[0].0,
                "A line of COLUMNS holds a column, a row and a number.",
            ));
        }
        let column = self.draft.column(self.name, span_of(self.text, self.name))?;
        self.draft.columns[column].integer |= self.in_integer_markers;
        for pair in fields.pairs.into_iter().filter(|&pair| pair != ("", "")) {
            let (row, value) = self.row_and_value(pair)?;
            let entries = &mut self.rows[row].entries;
            match entries.binary_search_by_key(&column, |entry| entry.0) {
                Err(at) => entries.insert(at, (column, value)),
                Ok(_) => {
                    return Err(self.fault(
                        Duplicate,
                        pair.0,
                        format!("{} already has an entry in {}.", self.name, pair.0),
                    ));
                }
            }
        }
        Ok(())
    }

    fn in_first_set(&mut self) -> bool {
        if self.name.is_empty() {
            return true;
        }
        let first = *self.first_set.get_or_insert(self.name);
        if first != self.name {
            self.draft.note(self.fault(
                Ignored,
                self.name,
                format!("Only the section's first set, “{first}”, is used."),
            ));
        }
        first == self.name
    }

    fn right_sides(&mut self, fields: Fields<'a>) -> ParseResult<()> {
        let counts = self.in_first_set();
        for pair in fields.pairs.into_iter().filter(|&pair| pair != ("", "")) {
            let (row, value) = self.row_and_value(pair)?;
            let row = &mut self.rows[row];
            let slot = if self.section == MpsSection::Rhs { &mut row.rhs } else { &mut row.range };
            if counts && slot.replace(value).is_some() {
                return Err(self.fault(Duplicate, pair.0, format!("This section already has a value for {}.", pair.0)));
            }
        }
        Ok(())
    }

    /// Some programs list a variable that is in no row under BOUNDS alone.
    fn bounded_column(&mut self, name: &str) -> ParseResult<usize> {
        if let Some(column) = self.draft.find(name) {
            return Ok(column);
        }
        let message = format!("COLUMNS has no column called “{name}”");
        let is_misspelt = |column: &DraftColumn| column.name.eq_ignore_ascii_case(name);
        if name.is_empty() || name.contains(' ') || self.draft.columns.iter().any(is_misspelt) {
            return Err(self.fault(UnknownName, name, message + ".").with_hint("Check the spelling; case matters."));
        }
        self.draft.note(self.fault(UnusedVariable, name, message + ", so it is a variable in no row."));
        self.draft.column(name, span_of(self.text, name))
    }

    fn bound(&mut self, Fields { kind, pairs: [(name, value), _], .. }: Fields<'a>) -> ParseResult<()> {
        let span = span_of(self.text, kind);
        if is_one_of(kind, "SC SI") {
            return Err(unsupported(span, "semi-continuous variables"));
        }
        let column = self.bounded_column(name)?;
        let value = if takes_value(kind) { self.value(name, value)? } else { Fraction::ZERO };
        if !self.in_first_set() {
            return Ok(());
        }
        let column = &mut self.draft.columns[column];
        column.integer |= is_one_of(kind, "LI UI");
        match kind.to_ascii_uppercase().as_str() {
            "LO" | "LI" => column.bound(Relation::AtLeast, value, span)?,
            "UP" | "UI" => column.bound(Relation::AtMost, value, span)?,
            "FX" => column.bound(Relation::Equal, value, span)?,
            "FR" => column.set_bounds(Range::default()),
            "MI" => column.set_lower(None),
            "PL" => {
                column.bounds.high = None;
                column.unlimited_stated = true;
            }
            "BV" => column.make_binary(),
            _ => {
                let message = "A bound's type is one of LO, UP, FX, FR, MI, PL, BV, LI and UI.";
                return Err(Diagnostic::new(Syntax, span, message));
            }
        }
        Ok(())
    }

    /// Applies a default, with a note, in the two cases where solvers disagree.
    fn apply_default_bounds(&mut self) {
        for j in 0..self.draft.columns.len() {
            let column = &mut self.draft.columns[j];
            let message = match &column.bounds.high {
                _ if column.lower_stated => continue,
                Some(high) if high.is_negative() => {
                    column.set_lower(None);
                    "A variable with a negative upper bound and no lower bound may go down without limit."
                }
                None if column.integer && !column.unlimited_stated => {
                    "An integer variable with no bounds may be as large as it likes, not just 0 or 1."
                }
                _ => continue,
            };
            let note = Diagnostic::new(BoundAssumed, column.span.clone(), message);
            self.draft.note(note);
        }
    }
}

impl MpsRow {
    fn add_to(self, draft: &mut ModelDraft) {
        let rhs = self.rhs.unwrap_or_default();
        match self.target {
            MpsRowRole::Dropped => {}
            MpsRowRole::Objective => {
                for (j, cost) in self.entries {
                    draft.columns[j].cost = cost;
                }
                draft.constant = -rhs;
                if !draft.constant.is_zero() {
                    let message =
                        format!("The objective row's RHS entry is negated to give its constant, {}.", draft.constant);
                    draft.note(Diagnostic::new(Rewritten, None, message));
                }
            }
            MpsRowRole::Row(i) => {
                let mut limits = limits(self.relation, rhs.clone());
                match (self.range, self.relation) {
                    (None, _) => {}
                    (Some(range), Relation::AtMost) => limits.low = Some(rhs - range.abs()),
                    (Some(range), Relation::Equal) if range.is_negative() => limits.low = Some(rhs + range),
                    (Some(range), _) => limits.high = Some(rhs + range.abs()),
                }
                draft.rows[i].limits = limits;
                draft.rows[i].terms = self.entries;
            }
        }
    }
}
