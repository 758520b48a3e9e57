//! What is said about a formulation, on the page and at the command line.

use super::{PlanWording, sentences};
use crate::analysis::compare::{
    ComparedModel, FormulationReview, HelperRows, Inequality, ModelLine, ModelSlip, PlanMistake, RankingMistake,
    RankingSlip, VariablePair,
};
use crate::formats::story::Story;
use crate::lessons::Panel;
use crate::lessons::exam::words::{NamedMistake, origin};
use crate::model::{Model, Relation, Sign};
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
        self.plans().plan(plan, last)
    }

    fn plans(&self) -> PlanWording<'_> {
        PlanWording { reference: self.reference, attempt: self.attempt, pairs: self.pairs, story: self.story }
    }

    pub fn ranking(&self, mistake: &RankingMistake) -> NamedMistake {
        if let Some(words) = self.stray_in_objective() {
            return NamedMistake { kind: "name", words };
        }
        let Some(plans) = &mistake.plans else { return unlimited(&self.plans(), self.review.attempt.is_limited()) };
        let [expected, written] =
            [&self.review.reference, &self.review.attempt].map(|side| plans.each_ref().map(|plan| side.value(plan)));
        let mut words = misranked(&self.plans(), plans, &expected, &written);
        let (kind, advice) = match mistake.slip {
            RankingSlip::Sense => ("sense", say!("Should it be max or min?")),
            _ if self.is_revenue() => ("revenue", say!("That looks like revenue. Profit is revenue minus cost.")),
            _ => mistake
                .helper_rows
                .as_ref()
                .map_or_else(|| ("ranking", Words::default()), |rows| self.about_helper_rows(rows)),
        };
        words.add_sentence(advice);
        NamedMistake { kind, words }
    }

    pub fn region(&self, mistake: &PlanMistake) -> NamedMistake {
        let plan = self.plan(&mistake.plan, " and ");
        let lines = |model: &Model, row: &Option<Inequality>| {
            let origins = row.iter().flat_map(|row| &row.origins);
            Words::list(origins.map(|&line| origin(model, line)))
        };
        let mut words = match (mistake.allowed_by, self.story, self.marked) {
            (ComparedModel::Attempt, Some(_), 0) => say!("Your model allows {plan}, which the story rules out.", plan),
            (ComparedModel::Attempt, Some(_), 1) => {
                say!("Your model allows {plan}, which the marked sentence rules out.", plan)
            }
            (ComparedModel::Attempt, Some(_), _) => {
                say!("Your model allows {plan}, which the marked sentences rule out.", plan)
            }
            (ComparedModel::Attempt, None, _) => say!(
                "Your model allows {plan}. The reference does not, because of {lines}.",
                plan,
                lines = lines(self.reference, &mistake.expected)
            ),
            (ComparedModel::Reference, ..) => say!(
                "{source} allows {plan}. Your model does not, because of {lines}.",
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
        let rows: Vec<usize> = mistake.written.iter().flat_map(Inequality::rows).collect();
        if let Some(words) = self.stray_in_constraint(&rows) {
            return ("name", words);
        }
        let row = rows.first().copied().map(Piece::Constraint);
        let has_several_rows = rows.len() > 1;
        match mistake.slip {
            ModelSlip::RightSide | ModelSlip::Coefficients | ModelSlip::WrongVariable if has_several_rows => {
                ("number", say!("Check the numbers in the constraints that use your helper variables."))
            }
            ModelSlip::Reversed => {
                ("reversed", say!("Your constraint {row} has the right numbers, but it is reversed.", row))
            }
            ModelSlip::Relation => (
                "relation",
                say!("Your constraint {row} has the right numbers. Should it be an equation or an inequality?", row),
            ),
            ModelSlip::Missing if self.has_free_helper() => {
                ("missing", say!("Look for a missing constraint, or a helper variable that should not be free."))
            }
            ModelSlip::Missing => ("missing", say!("A constraint is missing.")),
            ModelSlip::Invented => {
                ("invented", say!("Nothing in {source} matches that constraint.", source = self.source()))
            }
            ModelSlip::TooStrict if self.helpers().any(|k| self.rows_with(k).contains(&rows[0])) => (
                "strict",
                say!(
                    "Your constraint {row} has the right numbers, but it is too strict. Is a helper variable missing from it, or does one have the wrong sign?",
                    row
                ),
            ),
            ModelSlip::TooStrict => (
                "strict",
                say!(
                    "The numbers in your constraint {row} are in {source}, but a plan may go past them.",
                    row,
                    source = self.source()
                ),
            ),
            ModelSlip::Helpers => (
                "helpers",
                say!(
                    "Compare {rows} with {source}. Check the numbers, the relations and the signs of the helper variables.",
                    rows = constraints(&rows),
                    source = self.source()
                ),
            ),
            ModelSlip::Average => (
                "average",
                say!(
                    "Your constraint {row} compares a total with an average. Multiply the average by the sum of all the parts.",
                    row
                ),
            ),
            ModelSlip::WrongVariable => (
                "misplaced",
                say!("Your constraint {row} has the right numbers. Check which variable each one belongs to.", row),
            ),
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
            ModelSlip::Coefficients => ("number", say!("Check the coefficients in your constraint {row}.", row)),
        }
    }

    fn about_sign(&self, mistake: &PlanMistake) -> Words {
        match mistake.written.as_ref().map(|row| row.origins[0]) {
            Some(ModelLine::Sign(_)) if mistake.allowed_by == ComparedModel::Reference => {
                say!("Check the sign restrictions. A variable is taken as nonnegative unless you call it free.")
            }
            _ => say!("Check the sign restrictions."),
        }
    }

    /// The attempt's variables that are no decisions.
    fn helpers(&self) -> impl Iterator<Item = usize> {
        (0..self.attempt.variables.len()).filter(|&k| self.pairs.iter().all(|pair| pair.attempt != k))
    }

    fn rows_with(&self, variable: usize) -> Vec<usize> {
        let rows = &self.attempt.constraints;
        (0..rows.len()).filter(|&i| !rows[i].coefficient(variable).is_zero()).collect()
    }

    fn has_cost(&self, variable: usize) -> bool {
        !self.attempt.variables[variable].cost.is_zero()
    }

    fn has_free_helper(&self) -> bool {
        self.helpers().any(|k| self.attempt.variables[k].sign == Sign::Free)
    }

    /// A helper that stands in one line only does no work there, so it is most likely a misspelt decision.
    fn stray_in_objective(&self) -> Option<Words> {
        let stray = self.helpers().find(|&k| self.has_cost(k) && self.rows_with(k).is_empty())?;
        Some(say!(
            "Your objective has {name}, but no constraint has it. Is the name misspelt? If it is a helper variable, it needs constraints.",
            name = math::variable(self.attempt, stray)
        ))
    }

    /// The same for an inequality that is not right. It must be one of the suspects, if there are any.
    fn stray_in_constraint(&self, suspects: &[usize]) -> Option<Words> {
        self.helpers().filter(|&k| !self.has_cost(k)).find_map(|k| {
            let [row] = self.rows_with(k)[..] else { return None };
            let is_suspect = suspects.contains(&row) || suspects.is_empty() && self.review.counterpart(row).is_none();
            (is_suspect && self.attempt.constraints[row].relation != Relation::Equal).then(|| {
                say!(
                    "Only your constraint {row} has {name}. Is the name misspelt?",
                    row = Piece::Constraint(row),
                    name = math::variable(self.attempt, k)
                )
            })
        })
    }

    fn about_helper_rows(&self, rows: &HelperRows) -> (&'static str, Words) {
        if !rows.written.is_empty() {
            let rows = constraints(&rows.written);
            return ("ranking", say!("Check the objective, and also {rows}, which it depends on.", rows));
        }
        let unheld = self.helpers().find(|&k| self.has_cost(k) && rows.at_zero.contains(&k));
        let helper = match unheld {
            Some(k) => math::variable(self.attempt, k).speak(),
            None if !rows.expected.is_empty() => say!("a helper variable"),
            None => return ("ranking", say!("Check the objective, and the constraints on its helper variables.")),
        };
        ("missing", say!("Look for a missing constraint on {helper}, or a missing term in the objective.", helper))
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
        self.plans().source()
    }
}

/// `is_in_reference` says whose helper variables improve the objective without limit.
pub(super) fn unlimited(wording: &PlanWording<'_>, is_in_reference: bool) -> NamedMistake {
    let words = match is_in_reference {
        true => say!(
            "In {source}, helper variables improve the objective without limit. In your model they do not.",
            source = wording.source()
        ),
        false => say!(
            "Your helper variables can improve the objective without limit, whatever the plan. Constraints must limit them, so check for one that is missing or reversed."
        ),
    };
    NamedMistake { kind: "unlimited", words }
}

/// Two plans, and how the two objectives compare them, given the values of each.
pub(super) fn misranked(
    wording: &PlanWording<'_>,
    [first, second]: &[Vec<Fraction>; 2],
    expected: &[Option<Fraction>; 2],
    written: &[Option<Fraction>; 2],
) -> Words {
    let mut words = say!(
        "One plan has {first}. A second plan has {second}. In {source}, {comparison}.",
        first = wording.plan(first, " and "),
        second = wording.plan(second, " and "),
        source = wording.source(),
        comparison = if expected[0] == expected[1] { "they are equally good" } else { "the first is better" }
    );
    words.add_sentence(match written {
        [first, second] if first == second => say!("Your objective gives both the value {first}.", first),
        [first, second] => say!(
            "Your objective gives them the values {first} and {second}, so with {sense} it prefers the second.",
            first,
            second,
            sense = wording.attempt.sense.keyword()
        ),
    });
    words
}

pub(super) fn ranking_caption(slip: RankingSlip) -> Words {
    match slip {
        RankingSlip::Unlimited => Words::default(),
        _ => say!("Your objective and the story compare these two plans differently."),
    }
}

pub(super) fn plan_caption(allowed_by: ComparedModel) -> Words {
    match allowed_by {
        ComparedModel::Attempt => say!("Your model allows the red plan. The story does not."),
        ComparedModel::Reference => say!("The story allows the red plan. Your model does not."),
    }
}

/// `constraint (1)`, or `constraints (1) and (2)`.
pub(super) fn constraints(rows: &[usize]) -> Words {
    let mut rows = rows.to_vec();
    rows.sort_by_key(|&i| i);
    let badges = short_list(rows.iter().map(|&i| Piece::Constraint(i).speak()).collect());
    if rows.len() == 1 { say!("constraint {badges}", badges) } else { say!("constraints {badges}", badges) }
}

pub fn too_few_variables(attempt: &Model) -> Words {
    let names = (0..attempt.variables.len()).map(|j| math::variable(attempt, j).speak());
    say!(
        "A variable is missing. Your model has only {names}, which is not enough to describe a plan.",
        names = short_list(names.collect())
    )
}

/// The shape of the reference, without its numbers.
pub(super) fn outline(reference: &Model, decisions: &[usize]) -> Words {
    let rows = (0..reference.constraints.len()).filter(|&i| reference.binary_of_row(i).is_none());
    let rows: Vec<_> = rows.map(|i| &reference.constraints[i]).collect();
    let labels: Vec<Words> = rows.iter().filter_map(|row| row.label.as_deref()).map(Words::name).collect();
    let named =
        (labels.len() == rows.len() && !labels.is_empty()).then(|| say!(": {labels}", labels = short_list(labels)));
    let mut words = match rows.len() {
        1 => say!("One right model has one constraint{named}.", named),
        count => say!("One right model has {count} constraints{named}.", count, named),
    };
    let helpers: Vec<Words> = (0..reference.variables.len())
        .filter(|j| !decisions.contains(j))
        .map(|j| math::variable(reference, j).speak())
        .collect();
    if decisions.is_empty() {
        words.add_sentence(match helpers.len() {
            1 => say!("It has one variable."),
            count => say!("It has {count} variables.", count),
        });
    } else if !helpers.is_empty() {
        words.add_sentence(say!("Besides the decisions, it uses {helpers}.", helpers = short_list(helpers)));
    }
    if rows.len() < reference.constraints.len() {
        words.add_sentence(say!("Each variable that stands for yes or no is binary."));
    }
    words
}

/// What stands in the second column while there is no picture.
pub(super) fn advice() -> Panel {
    Panel::Document(vec![
        Block::Heading(say!("From a story to a model")),
        Block::List(vec![
            say!("**Variables.** One for each number that has to be chosen."),
            say!("**Objective.** The total to make large or small, such as max $3x + 2y$."),
            say!(
                "**Constraints.** One for each limit, need or rule, such as $x + y ≤ 40$ or $x ≥ 0.3(x + y)$. Type <= for ≤, and >= for ≥."
            ),
            say!("**Signs.** $x ≥ 0$, or “$x$ free” if it may be negative."),
        ]),
        Block::Paragraph(say!(
            "Any model with the same meaning is right. You may add helper variables, such as $t = x + y$."
        )),
    ])
}
