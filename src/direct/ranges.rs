//! Ranges of right sides and costs, from one pass over the final tableau, a column at a time.

use super::basis::{BoundSide, VariableStatus};
use super::exact::ExactVertex;
use super::form::{BoundedForm, ConstraintBound};
use super::ratio::{Gap, MinimumRatio, entries};
use super::{ProgressCallback, SolverProgress};
use crate::model::{Range, Relation, Sensitivity};
use crate::number::Fraction;

/// How far a figure may fall and rise, indexed by [`BoundSide`].
type AllowableChange = [MinimumRatio; 2];

pub fn of(form: &BoundedForm, vertex: &ExactVertex, watch: ProgressCallback) -> Sensitivity {
    let holders: Vec<_> = (0..form.columns.len()).map(|variable| holder(form, vertex, variable)).collect();
    let (mut of_values, of_costs) = leeways(form, vertex, &holders, watch);
    let holds = |constraint: usize| holders[form.limits[constraint].variable] == Some(constraint);
    let other_bounds = form.bounds_from(&|constraint| !holds(constraint));

    let rhs_range = |(constraint, limit): (usize, &ConstraintBound)| {
        let j = limit.variable;
        let range = if holds(constraint) {
            other_bounds[j].clip(around(&limit.value, std::mem::take(&mut of_values[j])))
        } else {
            let unless = |open| (limit.relation != open).then(|| vertex.values[j].clone());
            Range { low: unless(Relation::AtLeast), high: unless(Relation::AtMost) }
        };
        scaled(range, &limit.factor)
    };
    let cost_range = |(j, leeway): (usize, AllowableChange)| {
        let range = if vertex.basis.status[j] == VariableStatus::Basic {
            around(&form.costs[j], leeway)
        } else {
            let end = |way| vertex.can_move(form, (j, way)).then(|| &form.costs[j] - &vertex.reduced_costs[j]);
            Range { low: end(BoundSide::Upper), high: end(BoundSide::Lower) }
        };
        scaled(range, &Fraction::ONE.negated_if(form.negated))
    };
    Sensitivity {
        rhs_ranges: form.limits.iter().enumerate().map(rhs_range).collect(),
        cost_ranges: of_costs.into_iter().enumerate().map(cost_range).collect(),
    }
}

/// The constraint that holds a nonbasic variable where it is, and so carries its price.
fn holder(form: &BoundedForm, vertex: &ExactVertex, variable: usize) -> Option<usize> {
    let (resting, cost) = (vertex.basis.side(variable)?, &vertex.reduced_costs[variable]);
    let side = if cost.is_zero() { resting } else { BoundSide::towards(cost.is_negative()) };
    form.bounds[variable].on(side)?.source
}

/// The leeway of each held variable before a basic one meets a bound, and of each basic variable's
/// cost before a reduced cost changes sign.
fn leeways(
    form: &BoundedForm,
    vertex: &ExactVertex,
    holders: &[Option<usize>],
    watch: ProgressCallback,
) -> (Vec<AllowableChange>, Vec<AllowableChange>) {
    let room =
        |&j: &usize| BoundSide::BOTH.map(|side| Some(Gap::new(&(form.bounds[j].value(side)? - &vertex.values[j]))));
    let rooms: Vec<_> = vertex.basis.basic.iter().map(room).collect();
    let mut of_values = vec![AllowableChange::default(); form.columns.len()];
    let mut of_costs = vec![AllowableChange::default(); form.structurals()];
    let mut guess = vertex.guess.clone();
    for (done, j) in vertex.basis.nonbasic().enumerate() {
        watch(SolverProgress::Ranging { done, of: form.structurals() });
        let column = vertex.system.solve(&form.columns[j], &mut guess);
        let reduced_cost = Gap::new(&vertex.reduced_costs[j]);
        let can_move = BoundSide::BOTH.map(|way| vertex.can_move(form, (j, way)));
        for entry in entries(&column, form.rows) {
            for way in BoundSide::BOTH {
                let heading = if entry.is_positive { way.opposite() } else { way };
                if let (Some(_), Some(room)) = (holders[j], &rooms[entry.position][heading as usize]) {
                    of_values[j][way as usize].offer(room, &entry);
                }
                // The move pays once the basic variable is cheap enough to raise, or dear enough to lower.
                if let (true, Some(leeway)) =
                    (can_move[way as usize], of_costs.get_mut(vertex.basis.basic[entry.position]))
                {
                    leeway[heading.opposite() as usize].offer(&reduced_cost, &entry);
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
