//! A change made on the graph, carried back to the model as typed.

use super::{Line, Plane, Point};
use crate::model::{Constraint, Model, Relation};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Costs(Point),
    /// A constraint's coefficients and right side.
    Line(usize, Line),
    /// Reverses a constraint's inequality. An equation becomes `≤`.
    Flip(usize),
    Add(Line, Relation),
    Remove(usize),
}

impl Edit {
    /// A constraint typed with its own slack keeps it; removing the constraint removes the slack too.
    pub fn apply(self, plane: &Plane) -> Model {
        let form = &plane.form;
        let mut model = plane.typed.clone();
        let terms = |values: Point| form.kept.iter().copied().zip(values);
        match self {
            Self::Costs(costs) => {
                for (j, cost) in terms(costs) {
                    model.variables[j].cost = cost;
                }
            }
            Self::Line(i, line) => {
                for (j, a) in terms(line.normal) {
                    model.constraints[i].set_coefficient(j, a);
                }
                model.constraints[i].rhs = line.rhs;
            }
            Self::Flip(i) => {
                let row = &mut model.constraints[i];
                match (form.slack_of(i), row.relation) {
                    (Some(slack), _) => row.set_coefficient(slack, -row.coefficient(slack)),
                    (None, Relation::Equal) => row.relation = Relation::AtMost,
                    (None, relation) => row.relation = relation.flipped(),
                }
            }
            Self::Add(line, relation) => {
                model.constraints.push(Constraint::new(None, terms(line.normal), relation, line.rhs));
            }
            Self::Remove(i) => {
                model.constraints.remove(i);
                if let Some(slack) = form.slack_of(i) {
                    model.remove_variable(slack);
                }
            }
        }
        model
    }
}
