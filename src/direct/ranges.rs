//! Ranges of right sides and costs, from one pass over the final tableau, a column at a time.

use super::basis::{BoundSide, VariableStatus};
use super::exact::ExactVertex;
use super::form::{BoundedForm, ConstraintBound};
use super::ratio::{Gap, MinimumRatio, entries};
use super::{ProgressCallback, SolverProgress};
use crate::model::{Range, Relation, Sensitivity};
use crate::number::Fraction;

/// How far a right side or cost may fall and rise, indexed by [`BoundSide`].
type AllowableChange = [MinimumRatio; 2];

pub fn of(form: &BoundedForm, vertex: &ExactVertex, on_progress: ProgressCallback) -> Sensitivity {
    let binding: Vec<_> = (0..form.columns.len()).map(|variable| binding_constraint(form, vertex, variable)).collect();
    let (mut of_values, of_costs) = allowable_changes(form, vertex, &binding, on_progress);
    let is_binding = |constraint: usize| binding[form.constraints[constraint].variable] == Some(constraint);
    let other_bounds = form.bounds_from(&|constraint| !is_binding(constraint));

    let rhs_range = |(constraint, restated): (usize, &ConstraintBound)| {
        let j = restated.variable;
        let range = if is_binding(constraint) {
            other_bounds[j].clip(around(&restated.value, std::mem::take(&mut of_values[j])))
        } else {
            let unless = |open| (restated.relation != open).then(|| vertex.values[j].clone());
            Range { low: unless(Relation::AtLeast), high: unless(Relation::AtMost) }
        };
        scaled(range, &restated.factor)
    };
    let cost_range = |(j, allowable): (usize, AllowableChange)| {
        let range = if vertex.basis.status[j] == VariableStatus::Basic {
            around(&form.costs[j], allowable)
        } else {
            let end =
                |direction| vertex.can_move(form, (j, direction)).then(|| &form.costs[j] - &vertex.reduced_costs[j]);
            Range { low: end(BoundSide::Upper), high: end(BoundSide::Lower) }
        };
        scaled(range, &Fraction::ONE.negated_if(form.negated))
    };
    Sensitivity {
        rhs_ranges: form.constraints.iter().enumerate().map(rhs_range).collect(),
        cost_ranges: of_costs.into_iter().enumerate().map(cost_range).collect(),
    }
}

/// The constraint that sets a nonbasic variable's active bound, and so takes its reduced cost as dual price.
fn binding_constraint(form: &BoundedForm, vertex: &ExactVertex, variable: usize) -> Option<usize> {
    let nonbasic_at = vertex.basis.side(variable)?;
    let cost = &vertex.reduced_costs[variable];
    let side = if cost.is_zero() { nonbasic_at } else { BoundSide::towards(cost.is_negative()) };
    form.bounds[variable].on(side)?.source
}

/// How far each binding bound can move before a basic variable reaches a bound, and how far each basic
/// variable's cost can move before a reduced cost changes sign.
fn allowable_changes(
    form: &BoundedForm,
    vertex: &ExactVertex,
    binding: &[Option<usize>],
    on_progress: ProgressCallback,
) -> (Vec<AllowableChange>, Vec<AllowableChange>) {
    let gap =
        |&j: &usize| BoundSide::BOTH.map(|side| Some(Gap::new(&(form.bounds[j].value(side)? - &vertex.values[j]))));
    let gaps: Vec<_> = vertex.basis.basic.iter().map(gap).collect();
    let mut of_values = vec![AllowableChange::default(); form.columns.len()];
    let mut of_costs = vec![AllowableChange::default(); form.structurals()];
    let mut estimate = vertex.estimate.clone();
    for (done, j) in vertex.basis.nonbasic().enumerate() {
        on_progress(SolverProgress::Ranging { done, of: form.structurals() });
        let column = vertex.system.solve(&form.columns[j], &mut estimate);
        let reduced_cost = Gap::new(&vertex.reduced_costs[j]);
        let can_move = BoundSide::BOTH.map(|direction| vertex.can_move(form, (j, direction)));
        for entry in entries(&column, form.rows) {
            for direction in BoundSide::BOTH {
                let moves_to = if entry.is_positive { direction.opposite() } else { direction };
                if binding[j].is_some()
                    && let Some(gap) = &gaps[entry.position][moves_to as usize]
                {
                    of_values[j][direction as usize].offer(gap, &entry);
                }
                // j enters if a variable that it raises gets this much cheaper, or one that it lowers costlier.
                if can_move[direction as usize]
                    && let Some(allowable) = of_costs.get_mut(vertex.basis.basic[entry.position])
                {
                    allowable[moves_to.opposite() as usize].offer(&reduced_cost, &entry);
                }
            }
        }
    }
    (of_values, of_costs)
}

fn around(now: &Fraction, [fall, rise]: AllowableChange) -> Range {
    Range { low: fall.value().map(|fall| now - fall), high: rise.value().map(|rise| now + rise) }
}

fn scaled(range: Range, factor: &Fraction) -> Range {
    let [low, high] = [range.low, range.high].map(|end| end.map(|end| end * factor));
    if factor.is_negative() { Range { low: high, high: low } } else { Range { low, high } }
}
