//! Seeded ways to write a model differently, with its meaning or without.

use pivotlab::model::{Constraint, Relation, Sign, Variable};
use pivotlab::{Fraction, Model};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

pub struct Rewriter(Pcg32);

pub fn times(row: &Constraint, factor: &Fraction) -> Constraint {
    let relation = if factor.is_negative() { row.relation.flipped() } else { row.relation };
    Constraint::new(None, row.terms().iter().map(|(j, a)| (*j, a * factor)), relation, &row.rhs * factor)
}

/// max z as min −z.
pub fn negate_objective(model: &mut Model) {
    model.sense = model.sense.opposite();
    model.constant = -&model.constant;
    for variable in &mut model.variables {
        variable.cost = -&variable.cost;
    }
}

impl Rewriter {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count
    }

    pub fn coin(&mut self) -> bool {
        self.below(2) == 0
    }

    fn factor(&mut self) -> Fraction {
        [Fraction::ONE, 2.into(), Fraction::new(1, 3), (-1).into(), (-5).into()][self.below(5)].clone()
    }

    fn shuffle<T>(&mut self, items: &mut [T]) {
        for k in 1..items.len() {
            items.swap(k, self.below(k + 1));
        }
    }

    /// Rows are scaled and reordered, and an equation may become two inequalities.
    pub fn restate_rows(&mut self, model: &mut Model) {
        for mut row in std::mem::take(&mut model.constraints) {
            if row.relation == Relation::Equal && self.coin() {
                row.relation = Relation::AtMost;
                model.constraints.push(times(&row, &self.factor()));
                row.relation = Relation::AtLeast;
            }
            model.constraints.push(times(&row, &self.factor()));
        }
        self.shuffle(&mut model.constraints);
    }

    /// The sum of two rows, loosened.
    pub fn add_redundant_row(&mut self, model: &mut Model) {
        let count = model.constraints.len();
        if count == 0 {
            return;
        }
        let [one, other] = [self.below(count), self.below(count)].map(|i| {
            let row = &model.constraints[i];
            times(row, &Fraction::ONE.negated_if(row.relation == Relation::AtLeast))
        });
        let rhs = &one.rhs + &other.rhs + Fraction::from(i64::from(self.coin()));
        model.constraints.push(Constraint::new(None, [one.terms(), other.terms()].concat(), Relation::AtMost, rhs));
    }

    /// A new variable is a row's slack, or stands for a row's left side or for the objective.
    pub fn add_helper(&mut self, model: &mut Model) {
        let helper = model.variables.len();
        let mut variable = Variable::new(format!("h{helper}"), Fraction::ZERO, Sign::Free);
        let defining = |terms: Vec<(usize, Fraction)>| {
            Constraint::new(None, terms.into_iter().chain([(helper, -Fraction::ONE)]), Relation::Equal, Fraction::ZERO)
        };
        let place = self.below(model.constraints.len() + 1);
        match model.constraints.get_mut(place) {
            Some(row) if row.relation != Relation::Equal && self.coin() => {
                row.set_coefficient(helper, Fraction::ONE.negated_if(row.relation == Relation::AtLeast));
                row.relation = Relation::Equal;
                variable.sign = Sign::Nonnegative;
            }
            Some(row) => {
                let definition = defining(row.terms().to_vec());
                *row = Constraint::new(None, [(helper, Fraction::ONE)], row.relation, row.rhs.clone());
                model.constraints.push(definition);
            }
            None => {
                let costs = model.variables.iter_mut().map(|variable| std::mem::take(&mut variable.cost));
                model.constraints.push(defining(costs.enumerate().collect()));
                variable.cost = Fraction::ONE;
            }
        }
        model.variables.push(variable);
    }

    pub fn restate_objective(&mut self, model: &mut Model) {
        let factor = self.factor();
        for variable in &mut model.variables {
            variable.cost = &variable.cost * &factor.abs();
        }
        model.constant += &factor;
        if factor.is_negative() {
            negate_objective(model);
        }
    }

    /// The variables get other names, in another order.
    pub fn rename(&mut self, model: &mut Model) {
        let mut order: Vec<usize> = (0..model.variables.len()).collect();
        self.shuffle(&mut order);
        let renamed = |(k, &j): (usize, &usize)| Variable { name: format!("u{}", k + 1), ..model.variables[j].clone() };
        model.variables = order.iter().enumerate().map(renamed).collect();
        for row in &mut model.constraints {
            *row = Constraint::new(
                None,
                order.iter().map(|&j| row.coefficient(j)).enumerate(),
                row.relation,
                row.rhs.clone(),
            );
        }
    }

    /// One slip. It may happen to leave the meaning as it was.
    pub fn slip(&mut self, model: &mut Model) {
        let (j, amount) = (self.below(model.variables.len()), self.factor());
        let i = self.below(model.constraints.len().max(1));
        match (self.below(9), model.constraints.get_mut(i)) {
            (0, Some(row)) => {
                row.relation = if row.relation == Relation::Equal { Relation::AtMost } else { row.relation.flipped() }
            }
            (1, Some(row)) => {
                row.relation = if row.relation == Relation::Equal { Relation::AtLeast } else { Relation::Equal }
            }
            (2, Some(row)) => row.set_coefficient(j, row.coefficient(j) + amount),
            (3, Some(row)) => row.rhs += &amount,
            (4, Some(_)) => drop(model.constraints.remove(i)),
            (5, _) => {
                model.constraints.push(Constraint::new(None, [(0, amount), (j, 3.into())], Relation::AtMost, 7.into()))
            }
            (6, _) => {
                model.variables[j].sign =
                    if model.variables[j].sign == Sign::Free { Sign::Nonnegative } else { Sign::Free }
            }
            (7, _) => model.sense = model.sense.opposite(),
            _ => model.variables[j].cost += &amount,
        }
    }
}
