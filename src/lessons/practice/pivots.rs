//! The pivots of a practice problem. They have no picture, which would give the answer away.

use std::sync::Arc;

use super::{Assignment, Problem, words};
use crate::lessons::Settings;
use crate::lessons::simplex::{RunContext, working};
use crate::notation::Block;
use crate::simplex::Run;

pub struct PracticePivots(pub Arc<Problem>);

impl RunContext for PracticePivots {
    fn starts_from_model(&self) -> bool {
        self.0.assignment == Assignment::Solve
    }

    fn document(&self, run: &Run, Settings { style, .. }: Settings) -> Vec<Block> {
        let mut blocks = words::with_answers(&self.0, self.0.queries.len(), style);
        let write = if self.starts_from_model() { working::from_standard_form } else { working::steps };
        blocks.extend(working::abridged(run, style, write));
        blocks
    }
}
