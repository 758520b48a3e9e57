//! The nodes of a search. Each keeps its branch and its basis, at two bits for a variable.

use super::problem::SearchProblem;
use crate::direct::{BoundSide, VariableStatus};
use crate::integer::Branch;
use crate::keyword::keywords;
use crate::model::Relation;
use crate::number::Fraction;

const STATUSES: [VariableStatus; 4] = [
    VariableStatus::Basic,
    VariableStatus::At(BoundSide::Lower),
    VariableStatus::At(BoundSide::Upper),
    VariableStatus::Free,
];

keywords! {
    pub enum SearchNodeStatus {
        Optimal = "optimal",
        Infeasible = "infeasible",
        Unbounded = "unbounded",
        /// Its LP was not solved to the end.
        Skipped = "skipped",
    }
}

/// A node as it is reported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchNode {
    pub parent: Option<usize>,
    pub branch: Option<Branch>,
    pub status: SearchNodeStatus,
    pub objective: Option<Fraction>,
}

/// What is known of a node's LP.
#[derive(Clone, PartialEq, Eq)]
pub enum SearchNodeLp {
    Unsolved,
    /// Its bounds cross, or it is an infeasible root. It has no basis.
    Contradictory,
    Infeasible {
        variable: u32,
        side: BoundSide,
    },
    CutOff,
    Optimal(Fraction),
}

/// A branching: the k-th makes node 2k + 1, with the variable at most `floor`, and node 2k + 2.
struct SearchSplit {
    parent: u32,
    variable: u32,
    floor: Fraction,
}

pub struct SearchTree {
    splits: Vec<SearchSplit>,
    lps: Vec<SearchNodeLp>,
    bases: Vec<u8>,
    variables: usize,
    /// What the long numbers take on the heap.
    long_bytes: u64,
}

impl SearchTree {
    /// The root alone.
    pub fn new(problem: &SearchProblem) -> Self {
        let variables = problem.root.form().columns.len();
        let mut tree = Self {
            splits: Vec::new(),
            lps: vec![SearchNodeLp::Contradictory],
            bases: vec![0; variables.div_ceil(4)],
            variables,
            long_bytes: 0,
        };
        if let (Some(point), Some(basis)) = (problem.root.outcome().point(), problem.root.optimal_basis()) {
            tree.record(0, SearchNodeLp::Optimal(problem.model.objective_at(point)), basis);
        }
        tree
    }

    pub fn len(&self) -> usize {
        self.lps.len()
    }

    pub fn bytes(&self) -> u64 {
        // A fixed size for a node, so that the limit does not depend on the machine's word.
        48 * self.len() as u64 + self.bases.len() as u64 + self.long_bytes
    }

    pub fn lp(&self, node: usize) -> &SearchNodeLp {
        &self.lps[node]
    }

    pub fn parent(&self, node: usize) -> Option<usize> {
        Some(self.splits[node.checked_sub(1)? / 2].parent as usize)
    }

    pub fn branch(&self, node: usize) -> Option<Branch> {
        let split = &self.splits[node.checked_sub(1)? / 2];
        let variable = split.variable as usize;
        Some(if node % 2 == 1 {
            Branch { variable, relation: Relation::AtMost, value: split.floor.clone() }
        } else {
            Branch { variable, relation: Relation::AtLeast, value: &split.floor + Fraction::ONE }
        })
    }

    /// The node's branch and those of its ancestors.
    pub fn branches(&self, node: usize) -> impl Iterator<Item = Branch> {
        std::iter::successors(Some(node), |&node| self.parent(node)).filter_map(|node| self.branch(node))
    }

    /// The node's objective, or else its parent's.
    pub fn bound(&self, node: usize) -> Option<&Fraction> {
        match &self.lps[node] {
            SearchNodeLp::Optimal(objective) => Some(objective),
            _ => self.bound(self.parent(node)?),
        }
    }

    /// Adds two children: ≤, then ≥.
    pub fn split(&mut self, parent: usize, variable: usize, floor: Fraction) -> [usize; 2] {
        self.long_bytes += long_bytes(&floor);
        self.splits.push(SearchSplit { parent: parent as u32, variable: variable as u32, floor });
        self.lps.extend([SearchNodeLp::Unsolved, SearchNodeLp::Unsolved]);
        self.bases.resize(self.len() * self.variables.div_ceil(4), 0);
        [self.len() - 2, self.len() - 1]
    }

    pub fn record(&mut self, node: usize, lp: SearchNodeLp, basis: &[VariableStatus]) {
        if let SearchNodeLp::Optimal(objective) = &lp {
            // The queue of open nodes holds a copy for each child.
            self.long_bytes += 3 * long_bytes(objective);
        }
        self.lps[node] = lp;
        let bytes = &mut self.bases[node * self.variables.div_ceil(4)..];
        for (j, status) in basis.iter().enumerate() {
            let code = match status {
                VariableStatus::Basic => 0,
                VariableStatus::At(BoundSide::Lower) => 1,
                VariableStatus::At(BoundSide::Upper) => 2,
                VariableStatus::Free => 3,
            };
            bytes[j / 4] |= code << (j % 4 * 2);
        }
    }

    pub fn basis(&self, node: usize) -> Vec<VariableStatus> {
        let bytes = &self.bases[node * self.variables.div_ceil(4)..];
        (0..self.variables).map(|j| STATUSES[usize::from(bytes[j / 4] >> (j % 4 * 2) & 3)]).collect()
    }

    pub fn describe(&self, problem: &SearchProblem, node: usize) -> SearchNode {
        let objective = match &self.lps[node] {
            SearchNodeLp::Optimal(objective) => problem.users_objective(objective),
            _ => None,
        };
        let status = match self.lps[node] {
            SearchNodeLp::Contradictory | SearchNodeLp::Infeasible { .. } => SearchNodeStatus::Infeasible,
            _ if objective.is_some() => SearchNodeStatus::Optimal,
            _ if node == 0 => SearchNodeStatus::Unbounded,
            _ => SearchNodeStatus::Skipped,
        };
        SearchNode { parent: self.parent(node), branch: self.branch(node), status, objective }
    }
}

fn long_bytes(number: &Fraction) -> u64 {
    match number.small() {
        Some(_) => 0,
        None => 96 + (number.numerator().bits() + number.denominator().bits()) / 8,
    }
}
