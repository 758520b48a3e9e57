//! What the coach says while blanks are being filled in.

use super::Blanks;
use crate::lessons::by_hand::Exercise;
use crate::lessons::simplex::{PivotPosition, PivotVerdict, RuleDeviation, working};
use crate::lessons::{Grade, Message};
use crate::notation::{Layout, Speak, TableauNotation, Tone, Words};
use crate::say;

impl Blanks {
    /// The headline.
    pub fn question(&self) -> Words {
        let notation = TableauNotation::new(self.exercise.state(), self.style);
        let state = notation.state;
        match (&self.exercise, state.entering(), state.leaving()) {
            (Exercise::Ratios(_), Some(column), _) => {
                say!("{enters} Work out the ratios.", enters = notation.enters(column))
            }
            (Exercise::Ratios(_), _, Some(row)) => say!("{leaves} Work out the ratios.", leaves = notation.leaves(row)),
            (Exercise::Pivot { pivot, .. }, ..) => {
                let (entered, left) = (notation.name(pivot.entered).speak(), notation.name(pivot.left).speak());
                let target = if state.method.is_revised() {
                    say!("the new $B^{−1}$")
                } else if notation.is_dictionary() {
                    say!("the next dictionary")
                } else {
                    say!("the next tableau")
                };
                say!(
                    "{entering} replaces {leaving}. Work out {target}.",
                    entering = entered.toned(Tone::Entering),
                    leaving = left.toned(Tone::Leaving),
                    target
                )
            }
            _ if state.method.is_revised() => say!("Work out the prices $y = c_B B^{−1}$."),
            _ if self.style.layout == Layout::Cj => {
                say!("Work out $z_j$ and {heading}.", heading = notation.objective_heading())
            }
            _ => {
                let costly = state.rows().filter(|&row| !state.basic_cost(row).is_zero());
                say!(
                    "Substitute {variables} out of the {objective_row}.",
                    variables = Words::list(costly.map(|row| notation.basic(row))),
                    objective_row = notation.objective_row()
                )
            }
        }
    }

    /// The titles of the table to fill in, and of the one to work from.
    pub fn titles(&self) -> (Words, Words) {
        let title = working::title(self.exercise.state());
        match &self.exercise {
            Exercise::Pivot { before, .. } => (title, working::title(before)),
            _ => (title, say!("Before the substitution")),
        }
    }

    /// The verdict on the choice that led here, without the results that it would usually give, and how to begin.
    pub fn opening(&self, position: &PivotPosition) -> Message {
        let notation = TableauNotation::new(self.exercise.state(), self.style);
        let state = notation.state;
        let verdict = position.accepted.as_ref().map(|judgement| judgement.verdict);
        let mut words = match verdict.filter(|_| !self.is_substitution()) {
            Some(PivotVerdict::Legal(RuleDeviation::RulePrefersColumn(column))) => {
                say!("**That works,** though the rule picks {best}.", best = notation.name(column))
            }
            Some(PivotVerdict::Legal(RuleDeviation::RulePrefersRow(row))) => {
                say!("**That works,** though the rule picks {best}.", best = position.notation().basic(row))
            }
            Some(PivotVerdict::Legal(_)) => say!("**Legal, though not needed.**"),
            Some(_) => say!("**Right.**"),
            None => Words::default(),
        };
        let grade = verdict.filter(|_| !words.is_empty()).map(PivotVerdict::grade);
        let numbers = if notation.is_dictionary() { "each coefficient with its sign," } else { "numbers" };
        let how_to_type = say!(
            "Type {numbers} such as {examples}, then Enter.",
            numbers,
            examples = if self.has_m() { "-2/3 or 3 - 4M" } else { "-2/3" }
        );
        words.add_sentence(match &self.exercise {
            Exercise::Ratios(_) => {
                let line = if state.entering().is_some() { notation.row_word() } else { "column" };
                say!("Type each {line}’s ratio, such as 4 or 3/2, or a dash where it has none, then Enter.", line)
            }
            Exercise::Pivot { pivot, .. } => {
                say!("Begin with the new {row}. {how_to_type}", row = notation.row(pivot.row), how_to_type)
            }
            _ => match state.phase().filter(|_| state.form.has_artificials()) {
                Some(1) => say!(
                    "Phase I minimises {goal}, the sum of the artificial variables. {how_to_type}",
                    goal = notation.goal(),
                    how_to_type
                ),
                Some(_) => {
                    say!("Phase II begins, and {goal} is back. {how_to_type}", goal = notation.goal(), how_to_type)
                }
                None => say!(
                    "Every basic variable must end with 0 in the {objective_row}. {how_to_type}",
                    objective_row = notation.objective_row(),
                    how_to_type
                ),
            },
        });
        words.add_sentence(say!("“Next step” fills it all in."));
        Message { grade, words }
    }

    /// The feedback on the blank that has just been typed in.
    pub fn comment(&self, index: usize, texts: &[String]) -> Message {
        if texts[index].is_empty() {
            return self.remaining(texts).into();
        }
        let (grade, words) = match self.check(index, texts) {
            Ok(()) => (Grade::Right, say!("**Right.** {remaining}", remaining = self.remaining(texts))),
            Err(slip) => (Grade::Wrong, self.explanation().slip(self.blanks[index].cell_id, slip)),
        };
        Message { grade: Some(grade), words }
    }

    fn remaining(&self, texts: &[String]) -> Words {
        let empty = texts.iter().filter(|text| text.is_empty()).count();
        let wrong = (0..texts.len()).filter(|&k| self.check(k, texts).is_err()).count() - empty;
        match (empty, wrong) {
            (0, 0) => Words::default(),
            (_, 0) => say!("{empty} to go.", empty),
            (0, _) => say!("{wrong} to mend.", wrong),
            _ => say!("{empty} to go, and {wrong} to mend.", empty, wrong),
        }
    }

    /// The calculation for a blank, without its result.
    pub fn hint(&self, index: usize) -> Words {
        let (explanation, cell_id) = (self.explanation(), self.blanks[index].cell_id);
        say!("**For the {cell}.** {hint}", cell = explanation.name(cell_id), hint = explanation.hint(cell_id))
    }

    /// The working of a blank that Pivotlab has filled in.
    pub fn given(&self, index: usize) -> Words {
        let (explanation, cell_id) = (self.explanation(), self.blanks[index].cell_id);
        say!("**For the {cell}.** {working}", cell = explanation.name(cell_id), working = explanation.working(cell_id))
    }
}
