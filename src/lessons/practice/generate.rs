//! Random candidate models, built around an integer point so that many have small numbers throughout.

use super::random::SeededRandom;
use super::{Difficulty, Topic, Word};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::Fraction;

/// The shape of a model. It is fixed before candidates are tried, so that shapes that often fail are not lost.
#[derive(Clone, Copy, Debug)]
pub struct ModelPlan {
    pub sense: Sense,
    variables: usize,
    /// One of `<`, `>` and `=` for each constraint.
    relations: &'static str,
    difficulty: Difficulty,
    pub special: Option<Word>,
}

impl ModelPlan {
    pub fn new(topic: Topic, difficulty: Difficulty, random: &mut SeededRandom) -> Self {
        use {Difficulty::*, Sense::*, Topic::*};
        let special = (topic == SpecialCases).then(|| random.pick(&Word::SPECIAL_CASES));
        let shapes: &[(Sense, usize, &str)] = match (topic, difficulty) {
            (Graphical, Easy) => &[(Max, 2, "<<")],
            (Graphical, Medium) => &[(Max, 2, "<<<"), (Min, 2, ">>"), (Min, 2, ">>>")],
            (Graphical, Hard) => &[(Max, 2, "<<<>"), (Min, 2, ">><"), (Min, 2, ">><<")],
            (BigM | TwoPhase, Easy) => &[(Max, 2, "<>"), (Min, 2, "<>")],
            (BigM | TwoPhase, Medium) => &[(Max, 2, "<<>"), (Min, 2, "<>>"), (Min, 2, "<>=")],
            (BigM | TwoPhase, Hard) => &[(Max, 3, "<>="), (Min, 3, "<>="), (Min, 3, "<>>")],
            (Dual, Easy) => &[(Min, 2, ">>")],
            (Dual, Medium) => &[(Min, 3, ">>"), (Min, 2, ">><")],
            (Dual, Hard) => &[(Min, 3, ">>>"), (Min, 3, ">><")],
            (SpecialCases, Easy) if special == Some(Word::Infeasible) => &[(Max, 2, "<<>")],
            (SpecialCases, Easy) => &[(Max, 2, "<<<")],
            (SpecialCases, Medium) => &[(Max, 2, "<<>")],
            (SpecialCases, Hard) => &[(Max, 3, "<<>")],
            (Sensitivity | PostOptimal, Easy) => &[(Max, 2, "<<<")],
            (Sensitivity, Medium) => &[(Max, 3, "<<<")],
            (Sensitivity, Hard) => &[(Max, 3, "<<>"), (Min, 3, "<>>")],
            (PostOptimal, Medium) => &[(Max, 3, "<<")],
            (PostOptimal, Hard) => &[(Max, 3, "<<<")],
            (_, Easy) => &[(Max, 2, "<<")],
            (_, Medium) => &[(Max, 3, "<<"), (Max, 2, "<<<"), (Min, 2, "<<<")],
            (_, Hard) => &[(Max, 3, "<<<"), (Min, 3, "<<<")],
        };
        let (sense, variables, relations) = random.pick(shapes);
        Self { sense, variables, relations, difficulty, special }
    }

    /// `None` if a right side is not positive, or a variable is unused.
    pub fn draw(&self, random: &mut SeededRandom) -> Option<Model> {
        let mut point: Vec<i64> = (0..self.variables).map(|_| random.between(1, 6)).collect();
        if self.variables > 2 && (self.relations.len() == 2 || random.one_in(2)) {
            point[random.index(self.variables)] = 0;
        }
        let mut relations: Vec<char> = self.relations.chars().collect();
        random.shuffle(&mut relations);
        relations.sort_by_key(|&relation| relation != '=');
        let binding =
            point.iter().filter(|&&value| value > 0).count() + usize::from(self.special == Some(Word::Degenerate));

        let mut rows: Vec<(Vec<i64>, Relation, i64)> = Vec::new();
        for (k, relation) in relations.into_iter().enumerate() {
            // A ≤ row without a negative entry would close the region.
            let closes = |row: &[i64]| relation == '<' && !(row.iter().any(|&a| a < 0) && row.iter().any(|&a| a > 0));
            let is_usable = |row: &Vec<i64>| {
                let is_new = rows.iter().all(|(other, ..)| other != row);
                is_new && !(self.special == Some(Word::Unbounded) && closes(row))
            };
            let row = std::iter::repeat_with(|| self.coefficients(random, self.variables)).flatten().find(is_usable)?;
            let slack = if k < binding { 0 } else { random.between(1, 6) };
            let (relation, slack) = match relation {
                '<' => (Relation::AtMost, slack),
                '>' if self.special == Some(Word::Infeasible) => (Relation::AtLeast, random.between(1, 6)),
                '>' => (Relation::AtLeast, -slack),
                _ => (Relation::Equal, 0),
            };
            let rhs = row.iter().zip(&point).map(|(a, x)| a * x).sum::<i64>() + slack;
            if rhs <= 0 {
                return None;
            }
            rows.push((row, relation, rhs));
        }
        let costs: Vec<i64> = match self.special {
            Some(Word::Alternative) => {
                let scale = random.between(1, 3);
                rows[0].0.iter().map(|a| a * scale).collect()
            }
            _ => (0..self.variables).map(|_| self.cost(random)).collect(),
        };
        random.shuffle(&mut rows);
        // The objective names every variable, so that the model reads back with them in order.
        let is_used = |j: usize| costs[j] != 0 && rows.iter().any(|(row, ..)| row[j] != 0);
        (0..self.variables).all(is_used).then(|| Model {
            sense: self.sense,
            objective_name: "z".into(),
            constant: Fraction::ZERO,
            variables: costs.iter().enumerate().map(|(j, &cost)| variable(j, cost)).collect(),
            constraints: rows.iter().map(|(row, relation, rhs)| constraint(row, *relation, *rhs)).collect(),
        })
    }

    /// A row or column with no common factor, and at least two entries.
    pub fn coefficients(&self, random: &mut SeededRandom, count: usize) -> Option<Vec<i64>> {
        let choices: &[i64] = match self.difficulty {
            _ if self.special == Some(Word::Unbounded) => &[-3, -2, -1, -1, 1, 1, 1, 2],
            Difficulty::Easy => &[1, 1, 1, 2, 2, 3],
            Difficulty::Medium => &[1, 1, 1, 1, 2, 2, 2, 3, 4, -1],
            Difficulty::Hard => &[0, 1, 1, 1, 1, 2, 2, 3, -1, -1],
        };
        let row: Vec<i64> = (0..count).map(|_| random.pick(choices)).collect();
        let is_coprime = row.iter().fold(0, |common, &a| num_integer::gcd(common, a)) == 1;
        (is_coprime && row.iter().filter(|&&a| a != 0).count() >= 2).then_some(row)
    }

    pub fn cost(&self, random: &mut SeededRandom) -> i64 {
        let size = random.between(1, if self.difficulty == Difficulty::Easy { 7 } else { 9 });
        // With only ≤ rows, a minimisation would stay at the origin unless its costs were negative.
        if self.sense.is_min() && !self.relations.contains('>') { -size } else { size }
    }
}

pub fn variable(index: usize, cost: i64) -> Variable {
    Variable::new(format!("x{}", index + 1), cost.into(), Sign::Nonnegative)
}

pub fn constraint(coefficients: &[i64], relation: Relation, rhs: i64) -> Constraint {
    Constraint::new(None, coefficients.iter().map(|&a| a.into()).enumerate(), relation, rhs.into())
}
