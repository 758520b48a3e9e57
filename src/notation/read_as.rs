//! The model typeset as it was understood.

use super::analysis::terms::{breakable_sum, polynomial, within};
use super::{Block, Speak, Symbol, Words, math, table_problem};
use crate::formats::Reading;
use crate::model::Model;
use crate::number::{Fraction, Polynomial};
use crate::say;

/// Past this many terms nobody checks a model by eye, and typesetting it would slow the typing.
const MOST_TERMS: usize = 600;
/// The index of the right side in a row of [`math::constraint_table`].
const RHS_COLUMN: usize = 3;

pub fn read_as(model: &Model) -> Vec<Block> {
    let (variables, constraints) = (model.variables.len(), model.constraints.len());
    let terms: usize = model.constraints.iter().map(|constraint| constraint.terms().len() + 2).sum();
    let goal = say!("{sense} {z}", sense = model.sense.keyword(), z = math::objective_name(model));
    if variables + terms > MOST_TERMS {
        let size = say!("{goal}. Variables: {variables}. Constraints: {constraints}.", goal, variables, constraints);
        return vec![Block::Paragraph(size)];
    }
    vec![
        Block::Paragraph(say!("{goal} = {objective}", goal, objective = math::objective(model))),
        Block::Table(math::constraint_table(model)),
    ]
}

/// The model under its heading, as a document begins.
pub fn model_section(model: &Model) -> Vec<Block> {
    [vec![Block::Heading(say!("Model"))], read_as(model)].concat()
}

/// As [`read_as`], but a model with a parameter keeps it in its costs and right sides, and a table is summed up.
pub fn read_as_typed(Reading { model, parametric, table, .. }: &Reading) -> Vec<Block> {
    if let Some(table) = table {
        return vec![Block::Paragraph(table_problem::summary(table))];
    }
    let mut blocks = read_as(model);
    let (Some(parametric), [Block::Paragraph(objective), Block::Table(rows)]) = (parametric, &mut blocks[..]) else {
        return blocks;
    };
    let t = Symbol::named(&parametric.name);
    let term = |value: &Polynomial, variable: Words| match value.degree() {
        0 => (value.coefficient(0), variable),
        _ => (Fraction::ONE, say!("({coefficient}){variable}", coefficient = polynomial(value, &t), variable)),
    };
    let costs = parametric.costs.iter().enumerate().map(|(j, cost)| term(cost, math::variable(model, j).speak()));
    let terms = costs.chain([term(&parametric.constant, Words::default())]).collect();
    *objective = say!(
        "{sense} {z} = {terms}",
        sense = model.sense.keyword(),
        z = math::objective_name(model),
        terms = breakable_sum(terms)
    );
    for (cells, rhs) in rows.rows.iter_mut().zip(&parametric.rhs) {
        cells[RHS_COLUMN].words = polynomial(rhs, &t);
    }
    let range = within(&parametric.range, &t);
    blocks.push(Block::Paragraph(say!(
        "Parameter: {range}. A tableau that does not show {t} is for ${t} = {start}$.",
        range,
        t,
        start = parametric.start()
    )));
    blocks
}
