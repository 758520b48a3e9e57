//! The model typeset as it was understood.

use super::{Block, math};
use crate::model::Model;
use crate::say;

/// Past this many terms nobody checks a model by eye, and typesetting it would slow the typing.
const MOST_TERMS: usize = 600;

pub fn read_as(model: &Model) -> Vec<Block> {
    let (variables, constraints) = (model.variables.len(), model.constraints.len());
    let terms: usize = model.constraints.iter().map(|constraint| constraint.terms().len() + 2).sum();
    let goal = say!("{} {}", model.sense.keyword(), math::objective_name(model));
    if variables + terms > MOST_TERMS {
        let size = say!("{}. Variables: {}. Constraints: {}.", goal, variables, constraints);
        return vec![Block::Paragraph(size)];
    }
    vec![Block::Paragraph(say!("{} = {}", goal, math::objective(model))), Block::Table(math::constraint_table(model))]
}
