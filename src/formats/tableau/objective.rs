//! The objective's rows of a tableau, and which sign they have.

use super::cells::TextCell;
use crate::formats::DiagnosticKind::Ambiguous;
use crate::formats::diagnostic::excerpt;
use crate::formats::draft::is_one_of;
use crate::formats::{Diagnostic, ParseResult, Span};
use crate::model::Sense;

pub const COST_LABELS: &str = "cj";
/// A row with one of these labels is the equation z − Σ c_j x_j = value.
const NAMES: &str = "z w p f r c m ζ x0";
/// Books differ on the sign of a row with one of these labels.
const UNSIGNED_LABELS: &str = "obj objective profit cost costs δ δj dj rj c̄ c̄j net";

/// Whatever the text has of the objective. It has the entries, or the costs, or both.
#[derive(Default)]
pub struct WrittenObjective {
    pub label: Option<TextCell>,
    /// Where its line begins.
    pub start: usize,
    pub entries: Vec<TextCell>,
    pub rhs: Option<TextCell>,
    /// The heading of the objective's own column, and its entry in this row.
    pub own_column: Option<(TextCell, TextCell)>,
    /// The c_j row.
    pub costs: Vec<TextCell>,
    /// The right side of the z_j row.
    pub priced_value: Option<TextCell>,
    /// The value in a cell such as `z = 21`.
    pub stated_value: Option<TextCell>,
    /// Whether it is a dictionary's.
    pub is_equation: bool,
}

/// Whether it is the usual name of an objective, with or without a minus.
pub fn is_name(cell: &TextCell) -> bool {
    is_one_of(cell.key().trim_start_matches('-'), NAMES)
}

/// Whether it heads one of the objective's rows.
pub fn is_label(cell: &TextCell) -> bool {
    is_name(cell) || cell.is_one_of("cj zj cj-zj zj-cj c-z z-c") || cell.is_one_of(UNSIGNED_LABELS)
}

impl WrittenObjective {
    pub fn name(&self) -> String {
        let cells = self.own_column.iter().map(|(heading, _)| heading).chain(&self.label);
        let name =
            cells.filter(|cell| is_name(cell) || self.is_equation).map(|cell| cell.text.trim_start_matches('-')).next();
        name.unwrap_or("z").to_owned()
    }

    pub fn span(&self) -> Option<Span> {
        self.label.as_ref().or(self.entries.first()).map(|cell| cell.span.clone())
    }

    fn is_labelled(&self, words: &str) -> bool {
        self.label.as_ref().is_some_and(|label| label.is_one_of(words))
    }

    /// The primes of c′_j and z′_j say that a minimum is worked as the maximum of −z.
    pub fn is_of_negative(&self, sense: Sense) -> bool {
        sense.is_min()
            && self.label.as_ref().is_some_and(|label| label.text.contains('\'') && label.key().ends_with('j'))
    }

    /// Whether the entries are c_j − z_j, if the text says.
    pub fn stated_sign(&self, sense: Sense) -> Option<bool> {
        if self.is_labelled("cj-zj c-z zj-cj z-c") {
            return Some(self.is_labelled("cj-zj c-z") != self.is_of_negative(sense));
        }
        let has_minus = |cell: &TextCell| cell.text.starts_with('-');
        match (&self.own_column, &self.label) {
            (Some((heading, entry)), _) => Some(has_minus(heading) != has_minus(entry)),
            (None, Some(label)) if is_name(label) || self.is_equation => Some(has_minus(label)),
            _ => None,
        }
    }

    /// Whether the entries are c_j − z_j.
    pub fn sign(&self, sense: Sense) -> ParseResult<bool> {
        self.stated_sign(sense).ok_or_else(|| {
            let message = "Which sign does the objective row have? Books differ, and the tableau does not say.";
            Diagnostic::new(Ambiguous, self.span(), message)
                .with_hint(
                    "For max 3x1, some books start with −3 under x1: head that row z. Others start with 3: head it -z.",
                )
                .with_fix("It holds zⱼ − cⱼ", vec![self.relabel("z")])
                .with_fix("It holds cⱼ − zⱼ", vec![self.relabel(if self.rhs.is_some() { "cj-zj" } else { "-z" })])
        })
    }

    /// The cell with the objective's value, and whether it holds that of −z.
    pub fn value(&self, sense: Sense) -> ParseResult<Option<(TextCell, bool)>> {
        if let Some(cell) = &self.stated_value {
            return Ok(Some((cell.clone(), false)));
        }
        if let Some(cell) = &self.priced_value {
            return Ok(Some((cell.clone(), self.is_of_negative(sense))));
        }
        let Some(cell) = &self.rhs else { return Ok(None) };
        if self.is_labelled("cj-zj c-z") && cell.text != "0" {
            let opposite = cell.text.strip_prefix('-').map_or_else(|| format!("-{}", cell.text), str::to_owned);
            let (shown, shown_opposite) = (excerpt(&cell.text), excerpt(&opposite));
            let message = format!("Is z = {shown} or z = {shown_opposite}? Books differ on the sign of this corner.");
            return Err(Diagnostic::new(Ambiguous, cell.span.clone(), message)
                .with_hint("Head the row -z, and end it with the value of −z.")
                .with_fix(format!("z = {shown}"), vec![self.relabel("-z"), (cell.span.clone(), opposite)])
                .with_fix(format!("z = {shown_opposite}"), vec![self.relabel("-z")]));
        }
        Ok(Some((cell.clone(), self.sign(sense)?)))
    }

    fn relabel(&self, label: &str) -> (Span, String) {
        match &self.label {
            Some(old) => (old.span.clone(), label.to_owned()),
            None => (self.start..self.start, format!("{label} ")),
        }
    }
}
