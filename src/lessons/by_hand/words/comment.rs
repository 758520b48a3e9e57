//! What the coach says while blanks are being filled in.

use super::Blanks;
use crate::lessons::by_hand::Exercise;
use crate::lessons::simplex::{PivotPosition, PivotVerdict, RuleDeviation, coach, working};
use crate::lessons::{Grade, Message};
use crate::notation::{Layout, Speak, TableauNotation, Tone, Words};
use crate::say;
use crate::simplex::Choice;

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
            (Exercise::FromInverse(_), Some(column), _) => {
                say!("{enters} Work out its column $B^{−1}P_j$.", enters = notation.enters(column))
            }
            (Exercise::FromInverse(_), _, Some(row)) => {
                say!("{leaves} Work out its row.", leaves = notation.leaves(row))
            }
            (Exercise::FromInverse(_), ..) => {
                say!("Work out {name} for each nonbasic variable.", name = notation.reduced_cost_name())
            }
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
                say!(
                    "Work out {zj} and {heading}.",
                    zj = notation.cost_symbol("z", "j"),
                    heading = notation.objective_heading()
                )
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

    /// The verdict on the choice that led here. Its usual reasons would give the answers away.
    pub fn verdict_on_choice(&self, position: &PivotPosition) -> Message {
        let mut message = coach::approval(position);
        let notation = position.notation();
        let preferred = match position.accepted.as_ref().map(|judgement| judgement.verdict) {
            Some(PivotVerdict::Legal(RuleDeviation::RulePrefersColumn(column))) => notation.name(column),
            Some(PivotVerdict::Legal(RuleDeviation::RulePrefersRow(row))) => notation.basic(row),
            _ => return message,
        };
        message.words.add_sentence(say!("The rule would pick {preferred}.", preferred));
        message
    }

    /// How to begin.
    pub fn prompt(&self) -> Words {
        let notation = TableauNotation::new(self.exercise.state(), self.style);
        let (state, goal) = (notation.state, notation.goal());
        let mut words = match &self.exercise {
            Exercise::Ratios(_) => {
                return say!(
                    "Type each ratio, such as 4 or 3/2, and press Enter. Where there is no ratio, type a dash (-)."
                );
            }
            Exercise::Pivot { before, pivot, .. } => {
                let mut words = notation.at(before).key_element(Some(pivot.row), Some(pivot.entered));
                words.add_sentence(say!("Begin with the new {row}.", row = notation.row(pivot.row)));
                if state.method.is_revised() {
                    words.add_sentence(say!("End with the prices $y = c_B B^{−1}$."));
                }
                words
            }
            Exercise::FromInverse(_) => match state.choice {
                None => say!("Under each variable is its original column $P_j$, and $z_j = y P_j$."),
                Some(Choice::Entering(column)) => {
                    say!("$P_j$ is the original column of {variable}.", variable = notation.name(column))
                }
                Some(Choice::Leaving(row)) => {
                    say!("Multiply the {row} of $B^{−1}$ by each original column $P_j$.", row = notation.row(row))
                }
            },
            _ => match state.phase().filter(|_| state.form.has_artificials()) {
                Some(1) => say!("Phase I minimises {goal}, the sum of the artificial variables.", goal),
                Some(_) => say!("Phase II uses the model’s own objective, {goal}.", goal),
                None if state.method.is_revised() => say!("$c_B$ holds the costs of the basic variables."),
                None => {
                    say!("Each basic variable must have 0 in the {row}.", row = notation.objective_row())
                }
            },
        };
        words.add_sentence(say!(
            "Type each {entry}, such as {examples}, and press Enter.",
            entry = if notation.is_dictionary() { "coefficient with its sign" } else { "number" },
            examples = if self.has_m() { "-2/3 or 3 - 4M" } else { "-2/3" }
        ));
        words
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
        let mut words = Words::default();
        for (count, condition) in [(empty, "empty"), (wrong, "wrong")] {
            words.add_sentence(match count {
                0 => Words::default(),
                1 => say!("1 cell is still {condition}.", condition),
                _ => say!("{count} cells are still {condition}.", count, condition),
            });
        }
        words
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
