//! What is said about a formulation with integer variables, on the page and at the command line.

use super::PlanWording;
use super::words::{constraints, misranked, unlimited};
use crate::analysis::compare::{
    ComparedModel, IntegerMistake, IntegerRanking, IntegerReview, IntegerSlip, MAX_CASES, ModelLine, RankingSlip,
};
use crate::lessons::Panel;
use crate::lessons::exam::words::{NamedMistake, origin, too_complex};
use crate::model::Model;
use crate::notation::analysis::terms::{capital, short_list};
use crate::notation::{Block, Piece, Speak, Symbol, Words, math};
use crate::say;

pub struct IntegerWording<'a> {
    pub plans: PlanWording<'a>,
    pub review: &'a IntegerReview,
    /// How many of the story's sentences are marked.
    pub marked: usize,
}

impl IntegerWording<'_> {
    pub fn ranking(&self, mistake: &IntegerRanking) -> NamedMistake {
        let Some(plans) = &mistake.plans else { return unlimited(&self.plans, mistake.is_limited) };
        let mut words = misranked(&self.plans, plans, &mistake.expected, &mistake.written);
        let (kind, advice) = match (mistake.slip, mistake.fractional_switch) {
            (RankingSlip::Sense, _) => ("sense", say!("Should it be max or min?")),
            (_, Some(helper)) => ("switch", self.about_switch(helper)),
            _ if mistake.has_helpers => {
                ("ranking", say!("Check the objective, and the constraints on its helper variables."))
            }
            _ => ("ranking", Words::default()),
        };
        words.add_sentence(advice);
        NamedMistake { kind, words }
    }

    pub fn region(&self, mistake: &IntegerMistake) -> NamedMistake {
        let PlanWording { reference, attempt, story, .. } = self.plans;
        let plan = say!("a plan with {values}", values = self.plans.plan(&mistake.plan, " and "));
        let mut words = match (mistake.allowed_by, story, self.marked) {
            (ComparedModel::Attempt, Some(_), 0) => say!("Your model allows {plan}. The story rules it out.", plan),
            (ComparedModel::Attempt, Some(_), 1) => {
                say!("Your model allows {plan}. The marked sentence rules it out.", plan)
            }
            (ComparedModel::Attempt, Some(_), _) => {
                say!("Your model allows {plan}. The marked sentences rule it out.", plan)
            }
            (ComparedModel::Attempt, None, _) => {
                say!(
                    "Your model allows {plan}. The reference does not{reason}.",
                    plan,
                    reason = reason(reference, mistake)
                )
            }
            (ComparedModel::Reference, ..) => say!(
                "{source} allows {plan}. Your model does not{reason}.",
                source = capital(self.plans.source().speak()),
                plan,
                reason = reason(attempt, mistake)
            ),
        };
        let (kind, advice) = self.slip(mistake);
        words.add_sentence(advice);
        NamedMistake { kind, words }
    }

    fn slip(&self, mistake: &IntegerMistake) -> (&'static str, Words) {
        match mistake.slip {
            IntegerSlip::NotInteger(k) | IntegerSlip::NotBinary(k) if self.plans.is_choice(k) => (
                "binary",
                say!(
                    "The variable {name} stands for yes or no, so it must be 1 or 0. Say so with a line such as “{name} binary”.",
                    name = self.name(k)
                ),
            ),
            IntegerSlip::NotInteger(k) | IntegerSlip::NotBinary(k) => (
                "integer",
                say!(
                    "The variable {name} must be a whole number. Say so with a line such as “{name} integer”.",
                    name = self.name(k)
                ),
            ),
            IntegerSlip::NotContinuous(k) => (
                "continuous",
                say!(
                    "The variable {name} may be a fraction, so do not call it integer or binary.",
                    name = self.name(k)
                ),
            ),
            IntegerSlip::OnlyBinary(k) => (
                "amount",
                say!("The variable {name} is an amount, not a yes or no. It may be more than 1.", name = self.name(k)),
            ),
            IntegerSlip::FractionalSwitch(helper) => ("switch", self.about_switch(helper)),
            IntegerSlip::SmallM(ref rows) => (
                "small-m",
                say!(
                    "The number that switches {rows} off, the big $M$, is too small. Make it so large that it rules out no plan.",
                    rows = constraints(rows)
                ),
            ),
            IntegerSlip::Reversed(row) => (
                "reversed",
                say!("Your constraint {row} has the right numbers, but it is reversed.", row = Piece::Constraint(row)),
            ),
            IntegerSlip::Other => self.general_advice(mistake),
        }
    }

    fn general_advice(&self, mistake: &IntegerMistake) -> (&'static str, Words) {
        let is_sign = matches!(mistake.broken[..], [ModelLine::Sign(_)]);
        let is_also_strict = self.review.mistakes.iter().any(|other| other.allowed_by == ComparedModel::Reference);
        match mistake.allowed_by {
            _ if is_sign => ("sign", say!("Check the sign restrictions.")),
            ComparedModel::Attempt if is_also_strict => ("number", say!("Check the constraint that should forbid it.")),
            ComparedModel::Attempt => ("missing", say!("A constraint is missing, or one is too loose.")),
            ComparedModel::Reference if mistake.broken.is_empty() => {
                ("strict", say!("No plan meets all your constraints."))
            }
            ComparedModel::Reference => ("strict", say!("Check the numbers and the relations there.")),
        }
    }

    fn about_switch(&self, helper: usize) -> Words {
        say!(
            "Your helper {name} can be a fraction. If it stands for yes or no, add the line “{name} binary”.",
            name = math::variable(self.plans.attempt, helper)
        )
    }

    fn name(&self, decision: usize) -> Symbol {
        math::variable(self.plans.attempt, self.plans.pairs[decision].attempt)
    }
}

/// `, because of constraint ②`. It is empty where the advice gives the reason.
fn reason(model: &Model, mistake: &IntegerMistake) -> Words {
    let is_about_one_variable = matches!(
        mistake.slip,
        IntegerSlip::NotInteger(_)
            | IntegerSlip::NotContinuous(_)
            | IntegerSlip::NotBinary(_)
            | IntegerSlip::OnlyBinary(_)
    );
    if is_about_one_variable || mistake.broken.is_empty() {
        return Words::default();
    }
    say!(", because of {lines}", lines = short_list(mistake.broken.iter().map(|&line| origin(model, line)).collect()))
}

pub fn too_many_cases() -> Words {
    let mut words = too_complex();
    words.add_sentence(say!(
        "Integer helper variables may have at most {count} combinations of values, so call each one binary or give it limits.",
        count = MAX_CASES
    ));
    words
}

/// What stands in the second column while there is no picture.
pub(super) fn advice() -> Panel {
    Panel::Document(vec![
        Block::Heading(say!("From a story to an integer model")),
        Block::List(vec![
            say!("**Yes or no.** Use a variable that is 1 for yes and 0 for no, and type “$y$ binary”."),
            say!("**Whole numbers.** Type “$x$ integer”. Any other variable may be a fraction."),
            say!("**Counting.** $a + b + c ≥ 1$ says that at least one is chosen. Type <= for ≤, and >= for ≥."),
            say!(
                "**A switch.** With $x ≤ 500y$, $x$ must be 0 unless $y = 1$. The number 500 is called the big $M$. It must be at least the largest value that $x$ can have."
            ),
        ]),
        Block::Paragraph(say!(
            "Any model that allows the same plans is right. You may add helper variables, and binary ones too."
        )),
    ])
}
