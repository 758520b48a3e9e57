//! What is said about a student's dual, on the page and at the command line.

use crate::analysis::compare::{DualMistake, DualReview};
use crate::lessons::exam::words::NamedMistake;
use crate::model::{Model, Outcome, Relation};
use crate::notation::analysis::terms::cost_word;
use crate::notation::{Piece, Speak, Words, math};
use crate::say;

pub struct DualWording<'a> {
    pub primal: &'a Model,
    pub attempt: &'a Model,
    pub review: &'a DualReview,
}

impl DualWording<'_> {
    pub fn acceptance(&self) -> Words {
        let mut words = say!("Every variable and every row agrees with the primal.");
        let prices = || self.review.variables.iter().enumerate();
        let negated: Vec<Piece> = prices()
            .filter(|(_, price)| price.is_negated && price.minus.is_none())
            .map(|(i, _)| Piece::Constraint(i))
            .collect();
        if !negated.is_empty() {
            words.add_sentence(say!(
                "Your form comes from multiplying {rows} by −1 first.",
                rows = Words::list(negated)
            ));
        }
        if let Some((i, _)) = prices().find(|(_, price)| price.minus.is_some()) {
            words.add_sentence(say!("The difference {price} is one free variable.", price = self.price(i)));
        }
        words
    }

    pub fn mistake(&self, mistake: DualMistake) -> NamedMistake {
        let (primal, sense) = (self.primal, self.primal.sense.keyword());
        let (kind, words) = match mistake {
            DualMistake::VariableCount => (
                "variables",
                say!(
                    "The dual has one variable for each constraint of the primal, so it needs {wanted}. Yours has {count}{besides}.",
                    wanted = primal.constraints.len(),
                    count = self.attempt.variables.len() - self.review.slacks.len(),
                    besides = (!self.review.slacks.is_empty()).then_some(", not counting slack or surplus variables")
                ),
            ),
            DualMistake::NotTransposed => (
                "not-transposed",
                say!(
                    "The matrix is not transposed: your rows are the primal’s rows. A dual row comes from a column, such as {column} for {variable}.",
                    column = math::column(primal, 0),
                    variable = math::variable(primal, 0)
                ),
            ),
            DualMistake::Swapped => (
                "swapped",
                say!(
                    "$b$ and $c$ are swapped. The primal’s right sides {sides} belong in the dual’s objective, and its {cost}s {costs} on the right sides.",
                    sides = math::tuple(primal.constraints.iter().map(|row| &row.rhs)),
                    cost = cost_word(primal),
                    costs = math::tuple(primal.costs())
                ),
            ),
            DualMistake::Sense => (
                "sense",
                say!(
                    "The primal is a {sense} model, so the dual is a {opposite} model.",
                    sense,
                    opposite = primal.sense.opposite().keyword()
                ),
            ),
            DualMistake::Cost { constraint } => (
                "objective",
                say!(
                    "{price} has the coefficient {cost} in your objective. It belongs to {row}, so take the right side of that row{turned}.",
                    price = self.price(constraint),
                    cost = self.attempt.variables[self.review.variables[constraint].column].cost,
                    row = math::badged_constraint(primal, constraint),
                    turned = self.turned(constraint)
                ),
            ),
            DualMistake::MissingRow { variable } => (
                "missing",
                say!(
                    "A row is missing. Each variable of the primal gives one, and you have none for {variable}.",
                    variable = math::variable(primal, variable)
                ),
            ),
            DualMistake::ExtraRow { row } => (
                "invented",
                say!("No variable of the primal gives your row {row}.", row = math::constraint(self.attempt, row)),
            ),
            DualMistake::Relation { variable, row } => (
                "relation",
                say!(
                    "Your row {row} has the right numbers, but the wrong relation.{meaning} It belongs to {name}, and the primal is a {sense} model with {restriction}. Which relation does that give?",
                    row = math::constraint(self.attempt, row),
                    meaning = self.slack_meaning(row),
                    name = math::variable(primal, variable),
                    sense,
                    restriction = math::sign_restriction(primal, variable)
                ),
            ),
            DualMistake::Number { variable, row, constraint } => {
                ("number", self.wrong_number(variable, row, constraint))
            }
            DualMistake::SignRestriction { constraint } => ("sign", self.wrong_sign(constraint)),
        };
        NamedMistake { kind, words }
    }

    /// What goes wrong with the two results, if anything does.
    pub fn consequence(&self, primal: &Outcome, attempt: &Outcome) -> Words {
        let Outcome::Optimal { point, .. } = primal else { return Words::default() };
        let best = self.primal.objective_at(point);
        let own = match attempt {
            Outcome::Optimal { point, .. } => {
                let value = self.attempt.objective_at(point);
                // A student may have negated the objective, or left its constant out.
                if (&value - &self.attempt.constant).abs() == (&best - &self.primal.constant).abs() {
                    return Words::default();
                }
                say!("has the optimum {value}", value)
            }
            other => say!("is {ending}", ending = other.ending()),
        };
        say!("As written, your model {own}, but the primal’s optimum is {best}.", own, best)
    }

    fn wrong_number(&self, variable: usize, row: usize, constraint: Option<usize>) -> Words {
        let name = math::variable(self.primal, variable);
        let mut words =
            say!("Your row {row} seems to be the one for {name}.", row = math::constraint(self.attempt, row), name);
        words.add_sentence(match constraint {
            Some(i) => say!(
                "Check the term in {price}: {name} has the coefficient {entry} in {badge}{turned}.",
                price = self.price(i),
                name,
                entry = self.primal.constraints[i].coefficient(variable),
                badge = Piece::Constraint(i),
                turned = self.turned(i)
            ),
            None => say!(
                "Check its right side: the {cost} of {name} is {value}.",
                cost = cost_word(self.primal),
                name,
                value = self.primal.variables[variable].cost
            ),
        });
        words
    }

    fn slack_meaning(&self, row: usize) -> Option<Words> {
        let slack = self.review.slacks.iter().find(|slack| slack.row == row)?;
        Some(say!(
            " With {name}, it stands for a {relation} row.",
            name = math::variable(self.attempt, slack.column),
            relation = slack.relation.symbol()
        ))
    }

    fn wrong_sign(&self, constraint: usize) -> Words {
        say!(
            "{price} has the wrong sign restriction. The primal is a {sense} model, and {price} belongs to {row}{turned}. Which sign does such a row give?",
            price = self.price(constraint),
            sense = self.primal.sense.keyword(),
            row = math::badged_constraint(self.primal, constraint),
            turned = self.turned(constraint)
        )
    }

    /// The student's name for a constraint's dual variable.
    fn price(&self, constraint: usize) -> Words {
        let price = self.review.variables[constraint];
        let name = math::variable(self.attempt, price.column);
        match price.minus {
            Some(minus) => say!("${name} − {minus}$", name, minus = math::variable(self.attempt, minus)),
            None => name.speak(),
        }
    }

    fn turned(&self, constraint: usize) -> Option<&'static str> {
        self.review.variables[constraint].is_negated.then_some(", which you have multiplied by −1")
    }
}

pub(super) fn sign_rules(primal: &Model) -> Words {
    let usual = if primal.sense.is_min() { Relation::AtLeast } else { Relation::AtMost };
    say!(
        "The primal is a {sense} model. A {usual} row gives a variable $≥ 0$, a {opposite} row gives a variable $≤ 0$, and an \
         equation gives a free variable. A variable $≥ 0$ gives a {opposite} row, a variable $≤ 0$ gives a {usual} row, and \
         a free variable gives an equation.",
        sense = primal.sense.keyword(),
        usual = usual.symbol(),
        opposite = usual.flipped().symbol()
    )
}
