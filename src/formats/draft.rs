//! A model as files state it, with bounds, two-sided rows and integer marks, before conversion to a [`Model`].

use std::collections::HashMap;

use super::DiagnosticKind::{
    Contradiction, Duplicate, FormatDetected, Ignored, InvalidNumber, NoVariables, NotLinear, TooLarge, Unsupported,
};
use super::doubt::{Sources, UncheckedReading, VariableSource};
use super::{Diagnostic, Format, ParseResult, Reading, Span};
use crate::model::{Constraint, MAX_CONSTRAINTS, MAX_VARIABLES, Model, Range, Relation, Sense, Sign, Variable};
use crate::number::{Fraction, ParseFractionError};

/// A column fixed at 1 whose cost is the objective's constant, for formats that have no sure way to state one.
pub const CONSTANT_COLUMN: &str = "CONSTANT";
const MAX_NOTES: usize = 12;

pub struct ModelDraft {
    format: Format,
    pub sense: Sense,
    pub objective_name: Option<String>,
    pub constant: Fraction,
    pub columns: Vec<DraftColumn>,
    pub rows: Vec<DraftRow>,
    positions: HashMap<String, usize>,
    notes: Vec<Diagnostic>,
    /// The reader fills in what it read, and what it knows to be remarks.
    pub sources: Sources,
}

pub struct DraftColumn {
    pub name: String,
    /// Where it is first named.
    pub span: Span,
    pub cost: Fraction,
    pub bounds: Range,
    /// Whether the file gave the lower bound, which is otherwise 0.
    pub lower_stated: bool,
    /// Whether the file said that there is no upper bound.
    pub unlimited_stated: bool,
    pub integer: bool,
}

pub struct DraftRow {
    pub label: Option<String>,
    pub terms: Vec<(usize, Fraction)>,
    pub limits: Range,
}

impl ModelDraft {
    pub fn new(format: Format, sense: Sense) -> Self {
        Self {
            format,
            sense,
            objective_name: None,
            constant: Fraction::ZERO,
            columns: Vec::new(),
            rows: Vec::new(),
            positions: HashMap::new(),
            notes: Vec::new(),
            sources: Sources::default(),
        }
    }

    fn key(&self, name: &str) -> String {
        if matches!(self.format, Format::Lindo | Format::Lingo) { name.to_ascii_uppercase() } else { name.to_owned() }
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.positions.get(&self.key(name)).copied()
    }

    /// The position of a column, which is added if it is new.
    pub fn column(&mut self, name: &str, span: Span) -> ParseResult<usize> {
        if let Some(position) = self.find(name) {
            return Ok(position);
        }
        if self.columns.len() >= MAX_VARIABLES && name != CONSTANT_COLUMN {
            return Err(too_many(span, MAX_VARIABLES, "variables"));
        }
        self.positions.insert(self.key(name), self.columns.len());
        self.columns.push(DraftColumn {
            name: name.to_owned(),
            span,
            cost: Fraction::ZERO,
            bounds: Range { low: Some(Fraction::ZERO), high: None },
            lower_stated: false,
            unlimited_stated: false,
            integer: false,
        });
        Ok(self.columns.len() - 1)
    }

    pub fn add_row(&mut self, row: DraftRow, span: Span) -> ParseResult<usize> {
        if self.rows.len() >= MAX_CONSTRAINTS {
            return Err(too_many(span, MAX_CONSTRAINTS, "constraints"));
        }
        self.rows.push(row);
        Ok(self.rows.len() - 1)
    }

    /// Adds a note unless it repeats an earlier one, since the same cause often recurs on every line.
    pub fn note(&mut self, note: Diagnostic) {
        if self.notes.len() < MAX_NOTES && self.notes.iter().all(|known| known.message != note.message) {
            self.notes.push(note);
        }
    }

    pub fn finish(mut self) -> ParseResult<UncheckedReading> {
        self.fold_constant_column();
        if self.columns.is_empty() {
            return Err(Diagnostic::new(NoVariables, None, "This model has no variables."));
        }
        self.note_crossed_bounds();
        self.note_unlimited_rows();
        let mut notes = vec![Diagnostic::new(FormatDetected, None, format!("Read as {}.", self.format.description()))];
        notes.append(&mut self.notes);

        let objective_name = self.name_objective();
        let mut constraints = Vec::new();
        for row in self.rows {
            row.add_to(&mut constraints);
        }
        let mut variables = Vec::new();
        for (j, column) in self.columns.into_iter().enumerate() {
            self.sources.variables.push(VariableSource { span: column.span.clone(), is_declared: true });
            variables.push(column.into_variable(j, &mut constraints));
        }
        let model = Model { sense: self.sense, objective_name, constant: self.constant, variables, constraints };
        let reading = Reading { model, notes, format: self.format, parametric: None, skipped: Vec::new(), table: None };
        Ok(UncheckedReading { reading, sources: self.sources })
    }

    fn fold_constant_column(&mut self) {
        let Some(j) = self.find(CONSTANT_COLUMN).filter(|&j| j > 0) else { return };
        let fixed = self.columns[j].bounds == limits(Relation::Equal, Fraction::ONE);
        if fixed && self.rows.iter().flat_map(|row| &row.terms).all(|term| term.0 != j) {
            self.constant += self.columns.remove(j).cost;
            for term in self.rows.iter_mut().flat_map(|row| &mut row.terms).filter(|term| term.0 > j) {
                term.0 -= 1;
            }
        }
    }

    fn note_crossed_bounds(&mut self) {
        let crossed = |column: &&DraftColumn| {
            !column.lower_stated && column.bounds.high.as_ref().is_some_and(Fraction::is_negative)
        };
        if let Some(DraftColumn { name, span, .. }) = self.columns.iter().find(crossed) {
            let message =
                format!("{name} has a negative upper bound but keeps its lower bound of 0, so no value fits.");
            let hint = format!("If {name} may be negative, give it a lower bound too.");
            self.note(Diagnostic::new(Contradiction, span.clone(), message).with_hint(hint));
        }
    }

    fn note_unlimited_rows(&mut self) {
        if self.rows.iter().any(|row| row.limits == Range::default()) {
            let message = "A row whose limit is infinite restricts nothing, and is left out.";
            self.note(Diagnostic::new(Ignored, None, message));
        }
    }

    /// The file's name for the objective if it is short and unused, or else a default.
    fn name_objective(&self) -> String {
        let is_short = |name: &&str| {
            name.len() <= 12 && name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric)
        };
        let own = self.objective_name.as_deref().filter(is_short);
        let mut names = own.into_iter().chain(["z", "w", "f"]);
        names.find(|name| self.find(name).is_none()).unwrap_or("objective").to_owned()
    }
}

impl DraftColumn {
    /// `None` removes the bound.
    pub fn set_lower(&mut self, value: Option<Fraction>) {
        self.bounds.low = value;
        self.lower_stated = true;
    }

    pub fn set_bounds(&mut self, bounds: Range) {
        self.set_lower(bounds.low);
        self.bounds.high = bounds.high;
    }

    /// States `column relation value`, in place of any earlier bound on that side.
    pub fn bound(&mut self, relation: Relation, value: Fraction, span: Span) -> ParseResult<()> {
        let Range { low, high } = open_limits(relation, value, span)?;
        if relation != Relation::AtMost {
            self.set_lower(low);
        }
        if relation != Relation::AtLeast {
            self.bounds.high = high;
        }
        Ok(())
    }

    pub fn make_binary(&mut self) {
        self.integer = true;
        self.set_bounds(Range { low: Some(Fraction::ZERO), high: Some(Fraction::ONE) });
    }

    /// Whatever the sign restriction does not already say becomes a constraint.
    fn into_variable(self, position: usize, constraints: &mut Vec<Constraint>) -> Variable {
        let Range { mut low, mut high } = self.bounds;
        let fixed = low.is_some() && low == high;
        let sign = if low.as_ref().is_some_and(|low| !low.is_negative()) {
            low.take_if(|low| low.is_zero() && !fixed);
            Sign::Nonnegative
        } else if high.as_ref().is_some_and(|high| !high.is_positive()) {
            high.take_if(|high| high.is_zero());
            Sign::Nonpositive
        } else {
            Sign::Free
        };
        for (relation, rhs) in sides(Range { low, high }) {
            let label = side_label(&self.name, relation);
            constraints.push(Constraint::new(Some(label), [(position, Fraction::ONE)], relation, rhs));
        }
        Variable { name: self.name, cost: self.cost, sign, is_integer: self.integer }
    }
}

impl DraftRow {
    fn add_to(self, constraints: &mut Vec<Constraint>) {
        let sides = sides(self.limits);
        let two_sided = sides.len() == 2;
        for (relation, rhs) in sides {
            let label = self.label.as_ref().map(|own| if two_sided { side_label(own, relation) } else { own.clone() });
            constraints.push(Constraint::new(label, self.terms.clone(), relation, rhs));
        }
    }
}

fn sides(limits: Range) -> Vec<(Relation, Fraction)> {
    match (limits.low, limits.high) {
        (Some(low), Some(high)) if low == high => vec![(Relation::Equal, low)],
        (low, high) => {
            let at_least = low.map(|low| (Relation::AtLeast, low));
            at_least.into_iter().chain(high.map(|high| (Relation::AtMost, high))).collect()
        }
    }
}

pub fn side_label(name: &str, relation: Relation) -> String {
    let side = match relation {
        Relation::AtMost => "max",
        Relation::AtLeast => "min",
        Relation::Equal => "fixed",
    };
    format!("{name}_{side}")
}

/// The values that stand in `relation` to `value`.
pub fn limits(relation: Relation, value: Fraction) -> Range {
    Range {
        low: (relation != Relation::AtMost).then(|| value.clone()),
        high: (relation != Relation::AtLeast).then_some(value),
    }
}

/// As [`limits`], where a value as large as [`infinity`] is no limit.
pub fn open_limits(relation: Relation, value: Fraction, span: Span) -> ParseResult<Range> {
    match relation {
        _ if !is_infinite(&value) => Ok(limits(relation, value)),
        Relation::AtMost if value.is_positive() => Ok(Range::default()),
        Relation::AtLeast if value.is_negative() => Ok(Range::default()),
        _ => Err(Diagnostic::new(Contradiction, span, "No value can meet this infinite limit.")
            .with_hint("A limit of 1e30 or more stands for infinity. Check its sign.")),
    }
}

/// What the file formats take for infinity.
pub fn infinity() -> Fraction {
    Fraction::power_of_ten(30)
}

pub fn is_infinite(value: &Fraction) -> bool {
    value.small().is_none() && value.abs() >= infinity()
}

/// A number as the file formats write it: a decimal, perhaps with an exponent, or a word for infinity.
pub fn number(word: &str, span: Span) -> ParseResult<Fraction> {
    let size = word.trim_start_matches(['+', '-']);
    if is_one_of(size, "inf infinity") {
        return Ok(infinity().negated_if(word.starts_with('-')));
    }
    word.replace(['d', 'D'], "e").parse().map_err(|cause| match cause {
        ParseFractionError::Malformed => Diagnostic::new(InvalidNumber, span, format!("“{word:.40}” is not a number.")),
        _ => Diagnostic::new(InvalidNumber, span, format!("{cause}.")),
    })
}

/// Whether `word`, in any case, is among the space-separated `keywords`.
pub fn is_one_of(word: &str, keywords: &str) -> bool {
    keywords.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// The fault for a feature that linear programs lack, such as "indicator constraints".
pub fn unsupported(span: Span, what: &str) -> Diagnostic {
    Diagnostic::new(Unsupported, span, format!("This model has {what}, so it is not a linear program."))
        .with_hint("Pivotlab solves linear programs only. Remove that part to study the rest.")
}

pub fn quadratic_terms(span: Span) -> Diagnostic {
    Diagnostic { kind: NotLinear, ..unsupported(span, "quadratic terms") }
}

pub fn second_objective(span: Span) -> Diagnostic {
    Diagnostic::new(Duplicate, span, "This is a second objective, and only one can be optimized.")
        .with_hint("Keep one of them.")
}

pub fn too_many(span: Span, limit: usize, what: &str) -> Diagnostic {
    let message = format!("This model has more than {limit} {what}, which is the most that Pivotlab takes.");
    Diagnostic::new(TooLarge, span, message)
        .with_hint("A solver such as HiGHS or GLPK is the tool for a model of this size.")
}

/// Where `part`, a slice of `text`, lies in it.
pub fn span_of(text: &str, part: &str) -> Span {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

/// The lines that are not blank, whichever way they end.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim_end).filter(|line| !line.is_empty())
}
