//! The model as the search sees it: a minimisation whose relaxation is not unbounded, with its root solved.

use super::SearchOrder;
use crate::direct::DirectSolution;
use crate::integer::common_divisor;
use crate::model::{Model, Outcome, Relation, Sense, Sign};
use crate::number::Fraction;

pub struct SearchProblem {
    pub model: Model,
    pub root: DirectSolution,
    /// An improving direction, if the user's relaxation is unbounded. With rational data one integer point then makes
    /// the model unbounded (Meyer's theorem), so the search only looks for a point, and prefers one near the origin.
    pub ray: Option<Vec<Fraction>>,
    is_negated: bool,
}

impl SearchProblem {
    pub fn of(original: &Model, order: SearchOrder) -> Self {
        let is_negated = !original.sense.is_min();
        let mut model = original.clone();
        model.sense = Sense::Min;
        model.constant = model.constant.negated_if(is_negated);
        for variable in &mut model.variables {
            variable.cost = variable.cost.negated_if(is_negated);
        }
        if order == SearchOrder::BestBound {
            round_right_sides(&mut model);
        }
        let root = DirectSolution::of(&model);
        let Outcome::Unbounded { ray, .. } = root.outcome() else { return Self { model, root, ray: None, is_negated } };
        for variable in &mut model.variables {
            variable.cost = match variable.sign {
                Sign::Nonnegative => Fraction::ONE,
                Sign::Nonpositive => -Fraction::ONE,
                Sign::Free => Fraction::ZERO,
            };
        }
        Self { ray: Some(ray.clone()), root: DirectSolution::of(&model), model, is_negated }
    }

    /// The user's objective for a value of the minimised one, unless the search only looks for a point.
    pub fn users_objective(&self, value: &Fraction) -> Option<Fraction> {
        self.ray.is_none().then(|| value.negated_if(self.is_negated))
    }
}

/// With integer variables, 2x + 4y ≤ 7 is 2x + 4y ≤ 6.
fn round_right_sides(model: &mut Model) {
    for row in &mut model.constraints {
        if row.terms().is_empty() || !row.terms().iter().all(|(j, _)| model.variables[*j].is_integer) {
            continue;
        }
        let step = common_divisor(row.terms().iter().map(|(_, coefficient)| coefficient));
        match row.relation {
            Relation::AtMost => row.rhs = (&row.rhs / &step).floor() * step,
            Relation::AtLeast => row.rhs = (&row.rhs / &step).ceil() * step,
            Relation::Equal => {}
        }
    }
}
