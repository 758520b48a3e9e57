//! A parametric model, and the summary of its solution.

use super::terms::{between, factor, polynomial, with_decimal};
use crate::analysis::parametric::Interval;
use crate::model::{Ending, Model, Parametric};
use crate::notation::{Block, Speak, Symbol, Table, Words, math};
use crate::number::{Fraction, Surd};
use crate::say;

/// `0 ≤ t ≤ 10/3`.
pub fn span(interval: &Interval, t: &Symbol) -> Words {
    let end = |end: &Option<Surd>, closed| end.as_ref().map(|value| (value.speak(), closed));
    between(end(&interval.low, interval.closed.0), &t.speak(), end(&interval.high, interval.closed.1))
}

/// `max z = (3 − 6t)x₁ + 2x₂`.
pub fn objective(model: &Model, parametric: &Parametric) -> Words {
    let t = Symbol::named(&parametric.name);
    let mut sum = Words::default();
    let variables = (0..model.variables.len()).map(|j| math::variable(model, j).speak());
    for (cost, of) in parametric.costs.iter().zip(variables).chain([(&parametric.constant, Words::default())]) {
        if cost.degree() > 0 {
            sum.push(say!("{}{}{}", (!sum.is_empty()).then_some(" + "), factor(cost, &t), of));
        } else if !cost.is_zero() {
            sum.push(math::term(&cost.coefficient(0), &of, sum.is_empty()));
        }
    }
    say!("{} {} = {}{}", model.sense.keyword(), math::objective_name(model), sum, sum.is_empty().then_some("0"))
}

/// One row for each interval, with x(t) and z(t).
pub fn table(model: &Model, parametric: &Parametric, intervals: &[Interval]) -> Table {
    let t = Symbol::named(&parametric.name);
    let count = model.variables.len();
    let variables = (0..count).map(|j| math::variable(model, j).speak());
    let head = [t.speak()].into_iter().chain(variables).chain([math::objective_name(model).speak()]);
    let row = |interval: &Interval| {
        let mut row = vec![span(interval, &t)];
        match &interval.solution {
            Some(solution) => row.extend(solution.point.iter().chain([&solution.objective]).map(|p| polynomial(p, &t))),
            None => row.extend(vec!["—".speak(); count].into_iter().chain([ending(interval.ending).speak()])),
        }
        row
    };
    Table::report(head.collect(), intervals.iter().map(row).collect())
}

pub fn ending(ending: Ending) -> &'static str {
    match ending {
        Ending::Optimal => "optimal",
        Ending::Unbounded => "unbounded",
        Ending::Infeasible => "infeasible",
    }
}

/// The values at which one interval gives way to the next.
pub fn critical_values(intervals: &[Interval]) -> Vec<&Surd> {
    let mut values: Vec<&Surd> = intervals.iter().skip(1).filter_map(|interval| interval.low.as_ref()).collect();
    values.dedup();
    values
}

/// Names the critical values, or says that there is none.
pub fn verdict(parametric: &Parametric, intervals: &[Interval]) -> Words {
    let t = Symbol::named(&parametric.name);
    let values: Vec<_> =
        critical_values(intervals).into_iter().map(|v| say!("${} = {}$", t, with_decimal(v))).collect();
    match values.len() {
        0 => say!("There is no critical value: one answer serves for every {}.", t),
        1 => say!("The critical value is {}.", values[0]),
        _ => say!("The critical values are {}.", Words::list(values)),
    }
}

pub fn summary(model: &Model, parametric: &Parametric, intervals: &[Interval]) -> Vec<Block> {
    vec![Block::Table(table(model, parametric, intervals)), Block::Paragraph(verdict(parametric, intervals))]
}

/// The optimum at one value of the parameter.
pub fn reading(model: &Model, t: &Symbol, intervals: &[Interval], value: &Fraction) -> Words {
    let Some(interval) = intervals.iter().find(|interval| interval.contains(value)) else { return Words::default() };
    let answer = match &interval.solution {
        Some(solution) => {
            let values = Words::join(math::assignments(model, &solution.point_at(value)), ", ");
            say!("**${} = {}$** with {}", math::objective_name(model), solution.objective.at(value), values)
        }
        None => ending(interval.ending).speak(),
    };
    say!("At ${} = {}$: {}.", t, value, answer)
}
