//! What was changed between two models.

use crate::model::{Constraint, Model};

/// One change. Positions are those of the new model, except for what was removed from the old.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelChange {
    Sense,
    Constant,
    Cost(usize),
    Sign(usize),
    /// Some of the variable's coefficients in the old constraints.
    Column(usize),
    Rhs(usize),
    Relation(usize),
    NewVariable(usize),
    NewConstraint(usize),
    RemovedVariable(usize),
    RemovedConstraint(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// For each variable of the new model, its position in the old.
    pub old_variables: Vec<Option<usize>>,
    /// For each constraint of the new model, its position in the old.
    pub old_constraints: Vec<Option<usize>>,
    pub changes: Vec<ModelChange>,
}

impl Difference {
    /// Variables are matched by name, and constraints by label or else by position.
    pub fn between(old: &Model, new: &Model) -> Self {
        let old_variables: Vec<_> =
            new.variable_names().map(|name| old.variable_names().position(|other| other == name)).collect();
        let old_constraints = match_constraints(old, new, &old_variables);
        let mut difference = Self { old_variables, old_constraints, changes: Vec::new() };
        difference.changes = difference.list(old, new);
        difference
    }

    /// The constraints, as (new, old) positions, in which a variable's coefficient changed.
    fn changed_entries(&self, old: &Model, new: &Model, variable: usize) -> Vec<(usize, usize)> {
        let Some(was) = self.old_variables[variable] else { return Vec::new() };
        let kept = self.old_constraints.iter().enumerate().filter_map(|(i, from)| Some((i, (*from)?)));
        kept.filter(|&(i, from)| new.constraints[i].coefficient(variable) != old.constraints[from].coefficient(was))
            .collect()
    }

    fn list(&self, old: &Model, new: &Model) -> Vec<ModelChange> {
        let mut changes = Vec::new();
        let mut record_if = |differs: bool, change| {
            if differs {
                changes.push(change);
            }
        };
        record_if(old.sense != new.sense, ModelChange::Sense);
        record_if(old.constant != new.constant, ModelChange::Constant);
        for (i, (row, from)) in new.constraints.iter().zip(&self.old_constraints).enumerate() {
            let was = from.map(|from| &old.constraints[from]);
            record_if(was.is_none(), ModelChange::NewConstraint(i));
            record_if(was.is_some_and(|was| was.rhs != row.rhs), ModelChange::Rhs(i));
            record_if(was.is_some_and(|was| was.relation != row.relation), ModelChange::Relation(i));
        }
        for (j, (variable, from)) in new.variables.iter().zip(&self.old_variables).enumerate() {
            let was = from.map(|from| &old.variables[from]);
            record_if(was.is_none(), ModelChange::NewVariable(j));
            record_if(was.is_some_and(|was| was.cost != variable.cost), ModelChange::Cost(j));
            record_if(was.is_some_and(|was| was.sign != variable.sign), ModelChange::Sign(j));
            record_if(!self.changed_entries(old, new, j).is_empty(), ModelChange::Column(j));
        }
        for j in 0..old.variables.len() {
            record_if(!self.old_variables.contains(&Some(j)), ModelChange::RemovedVariable(j));
        }
        for i in 0..old.constraints.len() {
            record_if(!self.old_constraints.contains(&Some(i)), ModelChange::RemovedConstraint(i));
        }
        changes
    }
}

fn match_constraints(old: &Model, new: &Model, old_variables: &[Option<usize>]) -> Vec<Option<usize>> {
    let is_unchanged = |was: &Constraint, row: &Constraint| {
        (was.relation, &was.rhs, was.terms().len()) == (row.relation, &row.rhs, row.terms().len())
            && row.terms().iter().all(|(j, value)| old_variables[*j].is_some_and(|j| was.coefficient(j) == *value))
    };
    // Adding or removing a constraint shifts the later ones, so those are matched by their content.
    let shifted = old.constraints.len() != new.constraints.len();
    let matchers: [&dyn Fn(usize, usize) -> bool; 3] = [
        &|from, i| old.constraints[from].label.is_some() && old.constraints[from].label == new.constraints[i].label,
        &|from, i| shifted && is_unchanged(&old.constraints[from], &new.constraints[i]),
        &|from, i| from == i,
    ];
    let mut matches = vec![None; new.constraints.len()];
    let mut unmatched: Vec<usize> = (0..old.constraints.len()).collect();
    for same in matchers {
        for (i, slot) in matches.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            *slot = unmatched.iter().position(|&from| same(from, i)).map(|at| unmatched.remove(at));
        }
    }
    matches
}
