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

use serde::{Deserialize, Serialize};

pub use limit::SearchLimit;
pub use tree::{SearchNode, SearchNodeStatus};

use super::{Indivisible, IntegerAnswer, IntegerPoint, IntegerStatus};
use crate::model::{Model, Outcome};
use crate::number::Fraction;
use problem::SearchProblem;
use run::SearchRun;
use tree::SearchTree;

/// In the textbook's order, an equation with no whole solution is left to the tree for this many nodes.
const NODES_BEFORE_DIVISIBILITY: u64 = 500;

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

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchProgress {
    pub nodes: u64,
    /// The objective at the best integer point so far.
    pub best: Option<Fraction>,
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
    let mut run = SearchRun::new(&problem, &options, on_progress);
    let is_finished = run.finish().is_ok();
    let SearchProgress { nodes: solved_nodes, bound, .. } = run.progress();
    let (tree, point) = run.into_tree_and_point();
    let best = point.map(|values| IntegerPoint::at(model, values));
    let status = match &best {
        Some(_) if problem.ray.is_some() => IntegerStatus::Unbounded,
        Some(_) if is_finished => IntegerStatus::Optimal,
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

    fn farkas(&self) -> Option<&[Fraction]> {
        match self.problem.root.outcome() {
            Outcome::Infeasible { farkas } => Some(farkas),
            _ => None,
        }
    }
}
