//! Second opinions from the tableau method, which shares no pivoting with the checks under test.

use pivotlab::model::{Constraint, Outcome, Relation, Sense, Sign};
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Model, Options};

pub fn solve(model: &Model) -> Outcome {
    Run::solved(model, &Options::default()).unwrap().last().outcome().unwrap()
}

pub fn optimum(model: &Model) -> Option<Fraction> {
    if let Outcome::Optimal { point, .. } = solve(model) { Some(model.objective_at(&point)) } else { None }
}

/// The model in which these variables have these values, so that only its helpers are left to choose.
pub fn fixed(model: &Model, variables: impl IntoIterator<Item = usize>, values: &[Fraction]) -> Model {
    let row =
        |(j, value): (usize, &Fraction)| Constraint::new(None, [(j, Fraction::ONE)], Relation::Equal, value.clone());
    let mut model = model.clone();
    model.constraints.extend(variables.into_iter().zip(values).map(row));
    model
}

pub fn is_feasible(model: &Model) -> bool {
    !matches!(solve(model), Outcome::Infeasible { .. })
}

/// Whether the first region lies in the second. Both are in the same variables.
pub fn is_within(inner: &Model, outer: &Model) -> bool {
    let sign_row = |j: usize| {
        let relation = match outer.variables[j].sign {
            Sign::Nonnegative => Relation::AtLeast,
            Sign::Nonpositive => Relation::AtMost,
            Sign::Free => return None,
        };
        Some(Constraint::new(None, [(j, Fraction::ONE)], relation, Fraction::ZERO))
    };
    let holds_at_extreme = |row: &Constraint, sense: Sense| {
        let mut pushed = Model { sense, ..inner.clone() };
        for (j, variable) in pushed.variables.iter_mut().enumerate() {
            variable.cost = row.coefficient(j);
        }
        match solve(&pushed) {
            Outcome::Optimal { point, .. } => row.holds_at(&point),
            Outcome::Unbounded { .. } => false,
            Outcome::Infeasible { .. } => true,
        }
    };
    let mut rows = outer.constraints.iter().cloned().chain((0..outer.variables.len()).filter_map(sign_row));
    rows.all(|row| {
        (row.relation == Relation::AtLeast || holds_at_extreme(&row, Sense::Max))
            && (row.relation == Relation::AtMost || holds_at_extreme(&row, Sense::Min))
    })
}

/// The feasible points with small whole coordinates.
pub fn lattice(model: &Model) -> Vec<Vec<Fraction>> {
    let mut points = vec![Vec::new()];
    for _ in &model.variables {
        let longer = |start: Vec<Fraction>| (-3..=3_i64).map(move |value| [start.clone(), vec![value.into()]].concat());
        points = points.into_iter().flat_map(longer).collect();
    }
    points.retain(|point| model.is_feasible(point));
    points
}

/// The objective, turned so that more is better.
pub fn merit(model: &Model, point: &[Fraction]) -> Fraction {
    model.objective_at(point).negated_if(model.sense.is_min())
}
