//! A plan in the story's words, or else in the student's names.

use crate::analysis::compare::VariablePair;
use crate::formats::story::Story;
use crate::model::{Model, Sign};
use crate::notation::{Speak, Words, math};
use crate::number::Fraction;
use crate::say;

#[derive(Clone, Copy)]
pub struct PlanWording<'a> {
    pub reference: &'a Model,
    pub attempt: &'a Model,
    pub pairs: &'a [VariablePair],
    pub story: Option<&'a Story>,
}

impl PlanWording<'_> {
    /// `0 stools and 7 benches`, `only the tent and the stove`, or `s = 0 and b = 7`. `last` stands before the last part.
    pub fn plan(&self, plan: &[Fraction], last: &str) -> Words {
        let mut values: Vec<(usize, &Fraction)> = plan.iter().enumerate().collect();
        // The student has not seen the reference's order, unless the story lists its decisions.
        if self.story.is_none_or(|story| story.decisions.is_empty()) {
            values.sort_by_key(|&(k, _)| self.pairs[k].attempt);
        }
        let has_units = self.suits_units(plan);
        let part = |(k, value): (usize, &Fraction)| match self.unit(k).filter(|_| has_units) {
            Some([yes, _]) if self.is_choice(k) && value.is_one() => Some(yes.speak()),
            Some([yes, no]) if self.is_choice(k) => (no != yes).then(|| no.speak()),
            Some([singular, plural]) => {
                Some(say!("{value} {unit}", value, unit = if value.is_one() { singular } else { plural }))
            }
            None => Some(say!("${name} = {value}$", name = math::variable(self.attempt, self.pairs[k].attempt), value)),
        };
        let mut parts: Vec<Words> = values.into_iter().filter_map(part).collect();
        let only = (parts.len() < plan.len()).then_some("only ");
        let Some(end) = parts.pop() else { return say!("nothing chosen") };
        let separator = (!parts.is_empty()).then_some(last);
        say!("{only}{start}{separator}{end}", only, start = Words::join(parts, ", "), separator, end)
    }

    /// Whether a decision is a yes or a no.
    pub fn is_choice(&self, decision: usize) -> bool {
        self.reference.is_binary(self.pairs[decision].reference)
    }

    /// `the story`, or `the reference`.
    pub fn source(&self) -> &'static str {
        if self.story.is_some() { "the story" } else { "the reference" }
    }

    fn unit(&self, decision: usize) -> Option<&[String; 2]> {
        self.story?.decisions.get(decision)?.unit.as_ref()
    }

    /// Units make a long plan hard to read, and a negative amount or half a yes odd.
    fn suits_units(&self, plan: &[Fraction]) -> bool {
        const MAX_AMOUNTS: usize = 3;
        let suits = |k: usize| {
            let is_amount = self.reference.variables[self.pairs[k].reference].sign == Sign::Nonnegative;
            let fits = if self.is_choice(k) { plan[k].is_zero() || plan[k].is_one() } else { !plan[k].is_negative() };
            self.unit(k).is_some() && is_amount && fits
        };
        (0..plan.len()).filter(|&k| !self.is_choice(k)).count() <= MAX_AMOUNTS && (0..plan.len()).all(suits)
    }
}
