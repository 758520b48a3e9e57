//! What is said about a formulation, on the page and at the command line.

use super::sentences;
use crate::analysis::compare::{
    FormulationReview, Inequality, ModelSlip, Origin, PlanMistake, RankingMistake, RankingSlip, Side, VariablePair,
};
use crate::formats::story::Story;
use crate::lessons::Panel;
use crate::lessons::exam::words::{NamedMistake, origin};
use crate::model::Model;
use crate::notation::analysis::terms::{capital, short_list};
use crate::notation::{Block, Piece, Speak, Words, math};
use crate::number::Fraction;
use crate::say;

pub struct FormulationWording<'a> {
    pub reference: &'a Model,
    pub attempt: &'a Model,
    pub pairs: &'a [VariablePair],
    pub review: &'a FormulationReview,
    /// Without one, the reference is spoken of, and its rows are named.
    pub story: Option<&'a Story>,
    /// How many of the story's sentences are marked.
    pub marked: usize,
}

impl FormulationWording<'_> {
    /// `0 stools and 7 benches`, or `s = 0 and b = 7`. `last` stands before the last value.
    pub fn plan(&self, plan: &[Fraction], last: &str) -> Words {
        let unit = |k: usize| self.story?.decisions.get(k)?.unit.as_ref();
        // Units make a long plan hard to read, and a negative amount odd.
        let has_units = plan.len() <= 3 && (0..plan.len()).all(|k| unit(k).is_some() && !plan[k].is_negative());
        let amount = |(k, value): (usize, &Fraction)| match unit(k).filter(|_| has_units) {
            Some([singular, plural]) => {
                say!("{value} {unit}", value, unit = if value.is_one() { singular } else { plural })
            }
            None => say!("${name} = {value}$", name = math::variable(self.attempt, self.pairs[k].attempt), value),
        };
        let mut amounts: Vec<Words> = plan.iter().enumerate().map(amount).collect();
        let end = amounts.pop();
        let separator = (!amounts.is_empty()).then_some(last);
        say!("{start}{separator}{end}", start = Words::join(amounts, ", "), separator, end)
    }

    pub fn ranking(&self, mistake: &RankingMistake) -> NamedMistake {
        let Some([first, second]) = &mistake.plans else {
            let words = match self.review.attempt.is_limited() {
                true => say!(
                    "In {source}, helper variables improve the objective without limit. In your model they do not.",
                    source = self.source()
                ),
                false => say!(
                    "Your helper variables can improve the objective without limit, whatever the plan. Tie them to the decisions with constraints."
                ),
            };
            return NamedMistake { kind: "unlimited", words };
        };
        let (reference, attempt) = (&self.review.reference, &self.review.attempt);
        let comparison = if reference.value(first) == reference.value(second) { "as good as" } else { "better than" };
        let values = [first, second].map(|plan| attempt.value(plan));
        let mut words = say!(
            "In {source}, {first} is {comparison} {second}.",
            source = self.source(),
            first = self.plan(first, " with "),
            comparison,
            second = self.plan(second, " with ")
        );
        words.add_sentence(match &values {
            [first, second] if first == second => say!("Your objective gives both the value {first}.", first),
            [first, second] => say!("Your objective prefers the second: it gives {first} and {second}.", first, second),
        });
        let (kind, advice) = match mistake.slip {
            RankingSlip::Sense => ("sense", say!("Should it be max or min?")),
            _ if self.is_revenue() => ("revenue", say!("That looks like revenue. Profit is revenue minus cost.")),
            _ => ("ranking", Words::default()),
        };
        words.add_sentence(advice);
        NamedMistake { kind, words }
    }

    pub fn region(&self, mistake: &PlanMistake) -> NamedMistake {
        let plan = self.plan(&mistake.plan, " and ");
        let lines = |model: &Model, row: &Option<Inequality>| {
            let origins = row.iter().flat_map(|row| &row.origins);
            Words::join(origins.map(|&line| origin(model, line)), " with ")
        };
        let mut words = match (mistake.allowed_by, self.story, self.marked) {
            (Side::Attempt, Some(_), 0) => say!("Your model allows {plan}, which the story rules out.", plan),
            (Side::Attempt, Some(_), 1) => say!("Your model allows {plan}, which the marked sentence rules out.", plan),
            (Side::Attempt, Some(_), _) => say!("Your model allows {plan}, which the marked sentences rule out.", plan),
            (Side::Attempt, None, _) => say!(
                "Your model allows {plan}, which the reference rules out by {lines}.",
                plan,
                lines = lines(self.reference, &mistake.expected)
            ),
            (Side::Reference, ..) => say!(
                "{source} allows {plan}, but your model rules that out by {lines}.",
                source = capital(self.source().speak()),
                plan,
                lines = lines(self.attempt, &mistake.written)
            ),
        };
        let (kind, advice) = self.slip(mistake);
        words.add_sentence(advice);
        NamedMistake { kind, words }
    }

    fn slip(&self, mistake: &PlanMistake) -> (&'static str, Words) {
        let row = mistake.written.as_ref().and_then(Inequality::row).map(Piece::Constraint);
        match mistake.slip {
            ModelSlip::Reversed => {
                ("reversed", say!("Your constraint {row} has the right numbers, but it is reversed.", row))
            }
            ModelSlip::Relation => (
                "relation",
                say!("Your constraint {row} has the right numbers. Should it be an equation or an inequality?", row),
            ),
            ModelSlip::Missing => ("missing", say!("A constraint is missing.")),
            ModelSlip::Invented => {
                ("invented", say!("Nothing in {source} matches that constraint.", source = self.source()))
            }
            ModelSlip::RatioUpsideDown => ("ratio", say!("The ratio in your constraint {row} is upside down.", row)),
            ModelSlip::ShareOfOne => (
                "share",
                say!(
                    "Your constraint {row} needs a share of the total, so multiply the share by the sum of all the parts.",
                    row
                ),
            ),
            ModelSlip::Units(factor) => (
                "units",
                say!(
                    "Your constraint {row} mixes two units: some numbers are off by a factor of {factor}.",
                    row,
                    factor = Fraction::from(factor)
                ),
            ),
            ModelSlip::Transposed => (
                "transposed",
                say!(
                    "Rows and columns are swapped: the numbers in your constraint {row} all belong to one variable.",
                    row
                ),
            ),
            ModelSlip::SignRestriction => ("sign", self.about_sign(mistake)),
            ModelSlip::RightSide => ("number", say!("Check the constant in your constraint {row}.", row)),
            ModelSlip::Coefficients => ("number", say!("Check your constraint {row} against that.", row)),
        }
    }

    fn about_sign(&self, mistake: &PlanMistake) -> Words {
        match mistake.written.as_ref().map(|row| row.origins[0]) {
            Some(Origin::Sign(_)) if mistake.allowed_by == Side::Reference => {
                say!("Check the sign restrictions. A variable is taken as nonnegative unless you call it free.")
            }
            _ => say!("Check the sign restrictions."),
        }
    }

    fn is_revenue(&self) -> bool {
        let costs = |pair: &VariablePair| {
            (&self.reference.variables[pair.reference].cost, &self.attempt.variables[pair.attempt].cost)
        };
        let costs: Vec<_> = self.pairs.iter().map(costs).collect();
        !self.attempt.sense.is_min()
            && self.story.is_some_and(|story| sentences::is_revenue(story, self.reference, &costs))
    }

    fn source(&self) -> &'static str {
        if self.story.is_some() { "the story" } else { "the reference" }
    }
}

pub fn too_few_variables(attempt: &Model) -> Words {
    let names = (0..attempt.variables.len()).map(|j| math::variable(attempt, j).speak());
    say!("A variable is missing. A plan needs more than {names}.", names = short_list(names.collect()))
}

/// The shape of the reference, without its numbers.
pub(super) fn outline(reference: &Model, decisions: &[usize]) -> Words {
    let labels: Vec<Words> =
        reference.constraints.iter().filter_map(|row| row.label.as_ref()).map(Speak::speak).collect();
    let named = (labels.len() == reference.constraints.len() && !labels.is_empty())
        .then(|| say!(": {labels}", labels = short_list(labels)));
    let mut words = match reference.constraints.len() {
        1 => say!("One right model has one constraint{named}.", named),
        count => say!("One right model has {count} constraints{named}.", count, named),
    };
    let helpers: Vec<Words> = (0..reference.variables.len())
        .filter(|j| !decisions.contains(j))
        .map(|j| math::variable(reference, j).speak())
        .collect();
    if decisions.is_empty() {
        words.add_sentence(say!("Its number of variables is {count}.", count = helpers.len()));
    } else if !helpers.is_empty() {
        words.add_sentence(say!("Besides the decisions, it uses {helpers}.", helpers = short_list(helpers)));
    }
    words
}

/// What stands in the second column while there is no picture.
pub(super) fn advice() -> Panel {
    Panel::Document(vec![
        Block::Heading(say!("From a story to a model")),
        Block::List(vec![
            say!("**Variables.** One for each number that has to be chosen."),
            say!("**Objective.** The total to make large or small, as in: max 3x + 2y"),
            say!("**Constraints.** One for each limit, need or rule, as in: x + y <= 40, or x >= 0.3(x + y)"),
            say!("**Signs.** x >= 0, or x free if it may be negative."),
        ]),
        Block::Paragraph(say!(
            "Any model with the same meaning is right. You may add helper variables, such as total = x + y."
        )),
    ])
}
