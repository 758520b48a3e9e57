//! The best of the feasible basic solutions, and what it says about the model.

use super::BasicSolutionsQuestion;
use crate::lessons::exam::{AnswerForm, Conclusion, ExamPart, Objection, PartView, Response, fields};
use crate::model::Ending;
use crate::notation::{Cell, FieldKind, Words, math};
use crate::number::Fraction;
use crate::say;

impl BasicSolutionsQuestion {
    /// The choices that give a solution, which are the rows of the form.
    fn solved(&self) -> Vec<usize> {
        (0..self.listing.solutions.len()).filter(|&index| self.solution(index).is_some()).collect()
    }

    fn feasible_value(&self, index: usize) -> Option<Fraction> {
        self.solution(index).filter(|solution| solution.is_feasible()).map(|solution| self.value(solution))
    }

    /// The first choice with the best value, and that value.
    pub(super) fn best(&self) -> Option<(usize, Fraction)> {
        let feasible = self.solved().into_iter().filter_map(|index| Some((index, self.feasible_value(index)?)));
        feasible.min_by_key(|(_, value)| value.negated_if(!self.model().sense.is_min()))
    }

    fn extreme(&self) -> &'static str {
        if self.model().sense.is_min() { "smallest" } else { "largest" }
    }

    pub(super) fn best_part(&self) -> ExamPart<'_> {
        let (solved, z) = (self.solved(), self.notation().objective_name());
        let mut table = self.table(&solved);
        table.head[0].push(Cell::heading("Best"));
        for (field, (row, index)) in table.rows.iter_mut().zip(&solved).enumerate() {
            row.push(fields::field(FieldKind::Tick, field, format!("Choice {}", index + 1)));
        }
        let solution = match self.best() {
            Some((best, _)) => fields::ticks(solved.iter().map(|&index| index == best)),
            None => Response::Chosen(0),
        };
        let count = self.listing.solutions.len();
        ExamPart {
            label: say!("The best"),
            question: say!("Which basic solution is best?"),
            prompt: say!("Tick it. If several are equally good, tick any of them."),
            hints: [
                say!("Only a feasible solution counts."),
                say!("Among the feasible rows, look for the {extreme} {z}.", extreme = self.extreme(), z),
                self.best_in_words(),
            ],
            title: say!("Basic solutions"),
            form: AnswerForm::Fields(table),
            choices: vec!["None is feasible"],
            preview: Box::new(move |_| PartView::of_panels(self.picture(count, None, None))),
            ..ExamPart::checked_by(solution, |response| self.check_best(response))
        }
    }

    fn best_in_words(&self) -> Words {
        let Some((index, value)) = self.best() else { return say!("Every basic solution has a negative value.") };
        say!(
            "Choice {number} has ${z} = {value}$, the {extreme} of the feasible ones.",
            number = index + 1,
            z = self.notation().objective_name(),
            value,
            extreme = self.extreme()
        )
    }

    fn check_best(&self, response: &Response) -> Result<Words, Box<Objection>> {
        let (solved, best) = (self.solved(), self.best());
        if response.choice().is_some() {
            return match solved.iter().find(|&&index| self.feasible_value(index).is_some()) {
                Some(index) => Err(Objection::new(say!(
                    "Choice {number} has no negative value, so it is feasible.",
                    number = index + 1
                ))),
                None => Ok(self.best_in_words()),
            };
        }
        let ticked: Vec<usize> =
            (0..solved.len()).filter(|&field| fields::is_ticked(&response.texts()[field])).collect();
        if ticked.is_empty() {
            return Err(Objection::unreadable(0, say!("Tick one row, or press **None is feasible**.")));
        }
        for field in ticked {
            let number = solved[field] + 1;
            let words = match (self.feasible_value(solved[field]), &best) {
                (Some(value), Some((_, best))) if value == *best => continue,
                (Some(value), _) => say!(
                    "Choice {number} has ${z} = {value}$. The model {verb} {z}, and another feasible row has a {better} value.",
                    number,
                    z = self.notation().objective_name(),
                    value,
                    verb = if self.model().sense.is_min() { "minimises" } else { "maximises" },
                    better = if self.model().sense.is_min() { "smaller" } else { "larger" }
                ),
                (None, _) => {
                    say!("Choice {number} has a negative value. It is not feasible, so it does not count.", number)
                }
            };
            return Err(Objection::to_field(field, words));
        }
        Ok(self.best_in_words())
    }

    pub(super) fn conclusion(&self) -> Conclusion {
        let (z, best, count) = (self.notation().objective_name(), self.best(), self.listing.solutions.len());
        let point = best.as_ref().and_then(|(index, _)| self.solution(*index)).map(|solution| &solution.point);
        let (headline, message) = match (self.ending, &best, point) {
            (Ending::Optimal, Some((_, value)), Some(point)) => (
                say!("Optimal: ${z} = {value}$", z, value),
                say!(
                    "This model has an optimum, so its best feasible basic solution is optimal: {point}.",
                    point = Words::list(math::assignments(self.model(), point))
                ),
            ),
            (_, Some((_, value)), _) => (
                say!("Unbounded: {z} has no limit.", z),
                say!(
                    "The best feasible basic solution has ${z} = {value}$, but other feasible points are better, without limit. \
                     A list of basic solutions cannot show this. The simplex method can.",
                    z,
                    value
                ),
            ),
            _ => (
                say!("Infeasible: no point meets every constraint."),
                say!("A feasible model always has a feasible basic solution, and this one has none."),
            ),
        };
        let view = PartView {
            panels: self.picture(count, None, best.map(|(index, _)| index)).into_iter().collect(),
            ..self.view(count, None)
        };
        Conclusion { headline, message, title: say!("Basic solutions"), view }
    }
}
