//! Branch and bound for a model of any size, without keeping the steps.
//!
//! `direct` solves the root. One exact tableau then moves from node to node, and dual pivots solve each child from
//! its parent's basis. Floats only choose among legal pivots and branches.

mod branching;
mod dual;
mod limit;
mod multipliers;
mod open;
mod problem;
mod rounding;
mod row;
mod run;
mod tableau;
mod tree;

pub use limit::SearchLimit;
pub use tree::{SearchNode, SearchNodeStatus};

use super::{Indivisible, IntegerAnswer, IntegerPoint, IntegerStatus, certify_integer};
use crate::model::{Flaw, Model};
use crate::number::Fraction;
use problem::SearchProblem;
use run::SearchRun;
use tree::SearchTree;

/// In the textbook's order, an equation with no whole solution is left to the tree for this many nodes.
const NODES_BEFORE_DIVISIBILITY: u64 = 500;
/// `Search::check` takes on a tree of at most this many nodes × coefficients of the model.
const MAX_CHECKED_SIZE: u64 = 5_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SearchOptions {
    pub limit: SearchLimit,
    pub order: SearchOrder,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SearchOrder {
    /// Short dives from the node with the best bound. Right sides are rounded, and hopeless nodes are not solved.
    #[default]
    BestBound,
    /// Depth first, on the first fractional variable, ≤ before ≥, with every node solved. A dive that seems to have
    /// no end hands over to the best bound.
    Textbook,
}

impl SearchOptions {
    /// For a search during a click on the page.
    pub const QUICK: Self = Self { limit: SearchLimit::QUICK, order: SearchOrder::BestBound };
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SearchProgress {
    pub nodes: u64,
    /// How much of the limit is used.
    pub percent: u8,
    pub best: Option<IntegerPoint>,
    pub bound: Option<Fraction>,
}

/// The answer to an integer program, and the tree that led to it.
pub struct Search {
    pub answer: IntegerAnswer,
    /// How many nodes had their LP solved.
    pub solved_nodes: u64,
    /// The equation that shows the model to be infeasible, if the tree does not.
    pub indivisible: Option<Indivisible>,
    problem: SearchProblem,
    tree: SearchTree,
}

pub fn search(model: &Model, options: &SearchOptions) -> Search {
    search_with_progress(model, options, &|_| ())
}

pub fn search_with_progress(model: &Model, options: &SearchOptions, on_progress: &dyn Fn(SearchProgress)) -> Search {
    let problem = SearchProblem::of(model, options.order);
    let indivisible = Indivisible::find(model);
    let options = match (&indivisible, options.order) {
        (None, _) => *options,
        (Some(_), SearchOrder::Textbook) if problem.ray.is_none() => {
            SearchOptions { limit: options.limit.with_at_most(NODES_BEFORE_DIVISIBILITY), ..*options }
        }
        (Some(_), _) => SearchOptions { limit: SearchLimit::nodes(1), ..*options },
    };
    let mut run = SearchRun::new(model, &problem, &options, on_progress);
    let is_finished = run.finish().is_ok();
    let SearchProgress { nodes: solved_nodes, best, bound, .. } = run.progress();
    let tree = run.into_tree();
    let status = match &best {
        Some(_) if problem.ray.is_some() => IntegerStatus::Unbounded,
        Some(best) if Some(&best.objective) == bound.as_ref() => IntegerStatus::Optimal,
        None if is_finished => IntegerStatus::Infeasible,
        _ => IntegerStatus::Unfinished,
    };
    if !is_finished && indivisible.is_some() {
        let answer = IntegerAnswer { status: IntegerStatus::Infeasible, best: None, bound: None };
        return Search { answer, solved_nodes: 1, indivisible, tree: SearchTree::new(&problem), problem };
    }
    Search { answer: IntegerAnswer { status, best, bound }, solved_nodes, indivisible: None, problem, tree }
}

impl Search {
    /// The root first, and each node after its parent. A node has two children or none.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = SearchNode> {
        (0..self.tree.len()).map(|node| self.tree.describe(&self.problem, node))
    }

    /// Has `certify_integer` check a finished answer, unless its certificate is too large to hold.
    ///
    /// # Errors
    /// When the certificate does not prove the answer.
    pub fn check(&self, model: &Model) -> Result<(), Flaw> {
        let terms: usize = model.constraints.iter().map(|row| 1 + row.terms().len()).sum();
        let size = self.tree.len() as u64 * (terms + model.variables.len()) as u64;
        if self.answer.status == IntegerStatus::Unfinished || size > MAX_CHECKED_SIZE {
            return Ok(());
        }
        self.certificate().map_or(Ok(()), |certificate| certify_integer(model, &self.answer, &certificate))
    }
}
