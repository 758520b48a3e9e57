//! Short questions that are answered with a word or a number.

use serde::{Deserialize, Serialize};

use super::Difficulty;
use super::random::SeededRandom;
use crate::analysis::{Coefficient, Optimum};
use crate::lessons::Skill;
use crate::lessons::by_hand::TypedNumber;
use crate::model::Ending;
use crate::number::Fraction;
use crate::simplex::{Proof, State};

/// A question, with what its answer is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// Which special case does the final tableau show?
    SpecialCase(Word),
    /// Does the tableau end the method, and how?
    Finished(Word),
    /// Has a change lost feasibility, optimality, both or neither?
    LostByChange(Word),
    /// What is the best value once a coefficient has moved `to` this? Outside its range the report cannot say.
    Value { coefficient: Coefficient, to: Fraction, value: Option<Fraction> },
    /// Is the point still optimal once a variable's cost has moved `to` this?
    StaysOptimal { variable: usize, to: Fraction, stays: bool },
    /// At which cost does an unused variable become worth using?
    EnteringCost { variable: usize, cost: Fraction },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Word(Word),
    Number(Fraction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Word {
    Yes,
    No,
    CannotSay,
    NotYet,
    Optimal,
    Unbounded,
    Infeasible,
    Alternative,
    Degenerate,
    Feasibility,
    Optimality,
    Both,
    Neither,
}

/// The verdict on an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reply {
    Right,
    /// With the word that was given, unless it was a number.
    Wrong(Option<Word>),
    NotANumber,
    /// The student asked for the answer.
    Shown,
}

impl Word {
    pub(super) const SPECIAL_CASES: [Self; 4] =
        [Self::Degenerate, Self::Alternative, Self::Unbounded, Self::Infeasible];
}

impl Query {
    /// The words on offer.
    pub fn words(&self) -> &'static [Word] {
        match self {
            Self::SpecialCase(_) => &Word::SPECIAL_CASES,
            Self::Finished(_) => &[Word::NotYet, Word::Optimal, Word::Unbounded, Word::Infeasible],
            Self::LostByChange(_) => &[Word::Feasibility, Word::Optimality, Word::Both, Word::Neither],
            Self::Value { .. } => &[Word::CannotSay],
            Self::StaysOptimal { .. } => &[Word::Yes, Word::No],
            Self::EnteringCost { .. } => &[],
        }
    }

    pub fn takes_number(&self) -> bool {
        matches!(self, Self::Value { .. } | Self::EnteringCost { .. })
    }

    pub fn answer(&self) -> Answer {
        match self {
            Self::SpecialCase(word) | Self::Finished(word) | Self::LostByChange(word) => Answer::Word(*word),
            Self::Value { value, .. } => value.clone().map_or(Answer::Word(Word::CannotSay), Answer::Number),
            Self::StaysOptimal { stays, .. } => Answer::Word(if *stays { Word::Yes } else { Word::No }),
            Self::EnteringCost { cost, .. } => Answer::Number(cost.clone()),
        }
    }

    pub fn reply_to_word(&self, word: Word) -> Reply {
        if self.answer() == Answer::Word(word) { Reply::Right } else { Reply::Wrong(Some(word)) }
    }

    pub fn reply_to_number(&self, text: &str) -> Reply {
        match (TypedNumber::read(text), self.answer()) {
            (Err(_), _) => Reply::NotANumber,
            (Ok(entry), Answer::Number(value)) if entry.is(&value.clone().into()) => Reply::Right,
            _ => Reply::Wrong(None),
        }
    }

    /// What it tests.
    pub(super) fn skill(&self) -> Skill {
        match self {
            Self::SpecialCase(_) => Skill::SpecialCase,
            Self::Finished(_) => Skill::Ending,
            Self::LostByChange(_) => Skill::Damage,
            Self::Value { .. } | Self::StaysOptimal { .. } | Self::EnteringCost { .. } => Skill::Report,
        }
    }

    pub(super) fn finished(state: &State) -> Self {
        Self::Finished(match state.any_proof().map(Proof::ending) {
            Some(Ending::Optimal) => Word::Optimal,
            Some(Ending::Unbounded) => Word::Unbounded,
            Some(Ending::Infeasible) => Word::Infeasible,
            None => Word::NotYet,
        })
    }

    pub(super) fn lost_by_change(start: &State) -> Self {
        Self::LostByChange(match (start.is_feasible(), start.is_dual_feasible()) {
            (true, true) => Word::Neither,
            (true, false) => Word::Optimality,
            (false, true) => Word::Feasibility,
            (false, false) => Word::Both,
        })
    }

    /// `None` if the report has numbers too hard for the difficulty, or too little to ask about.
    pub(super) fn about_report(
        optimum: &Optimum,
        difficulty: Difficulty,
        random: &mut SeededRandom,
    ) -> Option<Vec<Self>> {
        let model = optimum.model();
        let ends = Coefficient::all(model)
            .map(|coefficient| optimum.range(coefficient))
            .flat_map(|range| [range.low, range.high]);
        if !ends.flatten().all(|end| difficulty.allows(&end)) {
            return None;
        }
        let affects_value = |coefficient: &Coefficient| !optimum.rate(*coefficient).is_zero();
        let (right_sides, costs): (Vec<_>, Vec<_>) =
            Coefficient::all(model).filter(affects_value).partition(|coefficient| coefficient.is_rhs());
        let value = |coefficient: Coefficient, inside: bool, random: &mut SeededRandom| {
            let to = nearby_value(optimum, coefficient, inside, random)?;
            let value = optimum.value() + optimum.rate(coefficient) * (&to - coefficient.value(model));
            Some(Self::Value { coefficient, to, value: inside.then_some(value) })
        };
        if right_sides.is_empty() || costs.is_empty() {
            return None;
        }
        let (variable, stays) = (random.index(model.variables.len()), random.one_in(2));
        let mut queries = vec![
            value(random.pick(&right_sides), true, random)?,
            Self::StaysOptimal {
                variable,
                to: nearby_value(optimum, Coefficient::Cost(variable), stays, random)?,
                stays,
            },
            value(Coefficient::Rhs(random.index(model.constraints.len())), random.one_in(2), random)?,
        ];
        if difficulty != Difficulty::Easy {
            let variable = optimum.point.iter().position(Fraction::is_zero)?;
            let range = optimum.range(Coefficient::Cost(variable));
            queries.extend([
                Self::EnteringCost { variable, cost: range.high.or(range.low)? },
                value(random.pick(&costs), true, random)?,
            ]);
        }
        let coefficient_of =
            |query: &Self| if let Self::Value { coefficient, .. } = query { Some(*coefficient) } else { None };
        (coefficient_of(&queries[0]) != coefficient_of(&queries[2])).then_some(queries)
    }
}

/// A positive whole number near a coefficient, clearly inside or outside its range.
fn nearby_value(
    optimum: &Optimum,
    coefficient: Coefficient,
    inside: bool,
    random: &mut SeededRandom,
) -> Option<Fraction> {
    let (range, now) = (optimum.range(coefficient), coefficient.value(optimum.model()));
    let is_clear = |to: &Fraction| {
        to.is_positive() && to != now && [&range.low, &range.high].iter().all(|end| end.as_ref() != Some(to))
    };
    let near = (-8..=8).map(|step: i64| now + Fraction::from(step));
    let choices: Vec<Fraction> = near.filter(|to| is_clear(to) && range.contains(to) == inside).collect();
    choices.get(random.index(choices.len())).cloned()
}
