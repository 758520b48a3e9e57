//! The tree of branch and bound as a student grows it: any open node may be taken next.
//!
//! A node keeps its branch, its point and its basis. Its tableau is rebuilt when it is wanted.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::relaxation::{AddedRow, after_dual_pivots, basis_of, dual_start, slack_of, solved_relaxation, with_rows};
use super::{
    Branch, CertificateNode, IntegerAnswer, IntegerCertificate, IntegerPoint, IntegerStatus, LeafProof, ObjectiveSteps,
    certify_integer,
};
use crate::direct;
use crate::keyword::keywords;
use crate::model::{Flaw, Model, Outcome};
use crate::number::Fraction;
use crate::simplex::{ColumnKind, Options, State};

pub const MAX_TREE_NODES: usize = 1_001;
/// Each level adds a row to the tableau, and an unbounded region can be split for ever.
pub const MAX_TREE_DEPTH: usize = 40;

keywords! {
    /// Which open node is taken next.
    #[derive(Default)]
    pub enum NodeOrder {
        #[default]
        DepthFirst = "depth-first",
        BestBound = "best-bound",
    }
}

keywords! {
    /// Which variable is branched on.
    #[derive(Default)]
    pub enum BranchRule {
        #[default]
        FirstFractional = "first-fractional",
        MostFractional = "most-fractional",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct BranchOrder {
    pub nodes: NodeOrder,
    pub variables: BranchRule,
}

/// Cheap to clone: trees share the nodes that they have in common.
#[derive(Clone, Debug)]
pub struct Tree {
    pub model: Arc<Model>,
    pub steps: Arc<ObjectiveSteps>,
    /// The root first, then in the order in which they were made.
    nodes: Vec<Arc<TreeNode>>,
    /// The node that was recorded last.
    pub best: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct TreeNode {
    pub parent: Option<(usize, Branch)>,
    pub depth: usize,
    /// The optimum of its LP. `None` if that is infeasible.
    pub optimum: Option<NodeOptimum>,
    pub status: NodeStatus,
}

#[derive(Clone, Debug)]
pub struct NodeOptimum {
    pub point: Vec<Fraction>,
    pub objective: Fraction,
    basis: Vec<ColumnKind>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeStatus {
    Open,
    /// Into these two nodes: ≤, then ≥.
    Branched([usize; 2]),
    Recorded,
    /// With the node that was the best at the time.
    Pruned(Option<usize>),
}

/// What an open node calls for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeOutlook {
    Infeasible,
    /// Its bound is no better than the best so far.
    CannotWin,
    /// Its bound is better, but by less than the objective's step.
    CannotWinInSteps,
    BetterIntegerPoint,
    Fractional,
}

impl TreeNode {
    fn new(parent: Option<(usize, Branch)>, depth: usize, last: &State) -> Self {
        Self { parent, depth, optimum: last.is_in_region().then(|| NodeOptimum::at(last)), status: NodeStatus::Open }
    }

    pub fn objective(&self) -> Option<&Fraction> {
        self.optimum.as_ref().map(|optimum| &optimum.objective)
    }

    pub fn children(&self) -> Option<[usize; 2]> {
        if let NodeStatus::Branched(children) = self.status { Some(children) } else { None }
    }
}

impl NodeOptimum {
    fn at(last: &State) -> Self {
        let point = last.point();
        Self { objective: last.form.model.objective_at(&point), point, basis: basis_of(last) }
    }
}

impl Tree {
    /// The solved relaxation alone. `None` if that is unbounded, or too large to step through.
    pub fn new(model: Arc<Model>) -> Option<Self> {
        let root = TreeNode::new(None, 0, &solved_relaxation(&model)?);
        Some(Self { steps: Arc::new(ObjectiveSteps::of(&model)), model, nodes: vec![Arc::new(root)], best: None })
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    pub fn is_open(&self, index: usize) -> bool {
        self.nodes.get(index).is_some_and(|node| node.status == NodeStatus::Open)
    }

    pub fn open_nodes(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.nodes.len()).filter(|&index| self.is_open(index))
    }

    /// The node, its parent, and so on up to the root.
    pub fn path_to_root(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&index| self[index].parent.as_ref().map(|(parent, _)| *parent))
    }

    /// The branches from the root down to a node.
    pub fn branches_to(&self, index: usize) -> Vec<&Branch> {
        let mut branches: Vec<&Branch> = self
            .path_to_root(index)
            .filter_map(|index| self[index].parent.as_ref())
            .map(|(_, branch)| branch)
            .collect();
        branches.reverse();
        branches
    }

    /// The model with the node's branches as its last constraints.
    pub fn problem(&self, index: usize) -> Model {
        with_rows(&self.model, &self.added_rows(&self.branches_to(index)))
    }

    pub fn best_optimum(&self) -> Option<&NodeOptimum> {
        self[self.best?].optimum.as_ref()
    }

    pub fn outlook(&self, index: usize) -> NodeOutlook {
        let Some(NodeOptimum { point, objective, .. }) = &self[index].optimum else { return NodeOutlook::Infeasible };
        match self.best_optimum() {
            Some(best) if !self.steps.is_better(objective, &best.objective) => NodeOutlook::CannotWin,
            Some(best) if !self.steps.may_beat(objective, &best.objective) => NodeOutlook::CannotWinInSteps,
            _ if self.model.fractional_at(point).is_empty() => NodeOutlook::BetterIntegerPoint,
            _ => NodeOutlook::Fractional,
        }
    }

    /// Whether the tree has room for this node's children.
    pub fn has_room_below(&self, index: usize) -> bool {
        self.nodes.len() + 2 <= MAX_TREE_NODES && self[index].depth < MAX_TREE_DEPTH
    }

    /// The open node that this order takes next, of those that can be dealt with.
    pub fn next_node(&self, order: NodeOrder) -> Option<usize> {
        let can_be_taken =
            |&index: &usize| self.has_room_below(index) || self.outlook(index) != NodeOutlook::Fractional;
        let open = self.open_nodes().filter(can_be_taken);
        match order {
            // Children come in pairs, ≤ first, so the latest pair is the deepest.
            NodeOrder::DepthFirst => open.min_by_key(|&index| (std::cmp::Reverse(index.div_ceil(2)), index)),
            NodeOrder::BestBound => {
                open.min_by_key(|&index| self[index].objective().map(|z| z.negated_if(!self.model.sense.is_min())))
            }
        }
    }

    /// The variable that this rule branches on.
    pub fn next_variable(&self, index: usize, rule: BranchRule) -> Option<usize> {
        let point = &self[index].optimum.as_ref()?.point;
        let mut fractional = self.model.fractional_at(point).into_iter();
        match rule {
            BranchRule::FirstFractional => fractional.next(),
            BranchRule::MostFractional => {
                fractional.min_by_key(|&j| (point[j].fractional_part() - Fraction::new(1, 2)).abs())
            }
        }
    }

    /// With both children solved. `None` unless the node is open, and the variable integer and fractional there.
    pub fn branched(&self, index: usize, variable: usize) -> Option<Self> {
        let optimum = self.nodes.get(index)?.optimum.as_ref()?;
        let is_fractional = self.model.fractional_at(&optimum.point).contains(&variable);
        if !self.is_open(index) || !is_fractional || !self.has_room_below(index) {
            return None;
        }
        let mut tree = self.with_status(index, NodeStatus::Branched([self.nodes.len(), self.nodes.len() + 1]));
        for branch in Branch::around(variable, &optimum.point[variable]) {
            let last = after_dual_pivots(self.child_start(index, &branch)?)?;
            tree.nodes.push(Arc::new(TreeNode::new(Some((index, branch)), self[index].depth + 1, &last)));
        }
        Some(tree)
    }

    /// `None` unless the node is open, and has a better integer point.
    pub fn recorded(&self, index: usize) -> Option<Self> {
        let is_allowed = self.is_open(index) && self.outlook(index) == NodeOutlook::BetterIntegerPoint;
        is_allowed.then(|| Self { best: Some(index), ..self.with_status(index, NodeStatus::Recorded) })
    }

    /// `None` unless the node is open, and cannot hold a better integer point.
    pub fn pruned(&self, index: usize) -> Option<Self> {
        let is_allowed = self.is_open(index)
            && !matches!(self.outlook(index), NodeOutlook::BetterIntegerPoint | NodeOutlook::Fractional);
        is_allowed.then(|| self.with_status(index, NodeStatus::Pruned(self.best)))
    }

    /// Takes another of an open node's optimal points as its solution.
    pub fn adopt_point(&mut self, index: usize, point: Vec<Fraction>) {
        if self.is_open(index)
            && let Some(optimum) = &mut Arc::make_mut(&mut self.nodes[index]).optimum
        {
            optimum.point = point;
        }
    }

    /// Takes another of an open node's optimal tableaus as its own.
    pub fn adopt_tableau(&mut self, index: usize, last: &State) {
        let rows = self.added_rows(&self.branches_to(index));
        if self.is_open(index) && dual_start(&self.model, &rows, &basis_of(last)).is_some() {
            Arc::make_mut(&mut self.nodes[index]).optimum = Some(NodeOptimum::at(last));
        }
        self.adopt_point(index, last.point());
    }

    /// The parent's optimal tableau with the branch as a new row. For the root, the model's first tableau.
    pub fn first_tableau(&self, index: usize) -> Option<State> {
        match &self.nodes.get(index)?.parent {
            Some((parent, branch)) => self.child_start(*parent, branch),
            None => State::start(&self.model, &Options::default()).ok(),
        }
    }

    /// The best objective among these nodes' LPs and the best point. No integer point in those nodes is better.
    pub fn bound_over(&self, objectives: impl Iterator<Item = Fraction>) -> Option<Fraction> {
        let all = objectives.chain(self.best_optimum().map(|best| best.objective.clone()));
        if self.model.sense.is_min() { all.min() } else { all.max() }
    }

    /// Has `certify_integer` check the answer. Each leaf's multipliers come from solving it afresh.
    ///
    /// # Errors
    /// When the leaves do not prove the answer.
    pub fn check(&self) -> Result<(), Flaw> {
        let own_rows = self.model.constraints.len();
        let proof = |leaf: usize| match direct::solve(&self.problem(leaf)) {
            Outcome::Optimal { duals, .. } => {
                let multipliers = duals[..own_rows].iter().map(|dual| dual.negated_if(self.model.sense.is_min()));
                Some(LeafProof::Bound(multipliers.collect()))
            }
            Outcome::Infeasible { farkas } => Some(LeafProof::Infeasible(farkas[..own_rows].to_vec())),
            Outcome::Unbounded { .. } => None,
        };
        let nodes = self.nodes.iter().enumerate().map(|(index, node)| {
            let (parent, branch) = node.parent.clone().unzip();
            CertificateNode { parent, branch, proof: if node.children().is_none() { proof(index) } else { None } }
        });
        certify_integer(&self.model, &self.answer(), &IntegerCertificate::Tree(nodes.collect()))
    }

    /// What is known if the search goes no further.
    pub fn answer(&self) -> IntegerAnswer {
        let best = self.best_optimum().map(|best| IntegerPoint::at(&self.model, best.point.clone()));
        let status = match (self.open_nodes().next(), &best) {
            (Some(_), _) => IntegerStatus::Unfinished,
            (None, Some(_)) => IntegerStatus::Optimal,
            (None, None) => IntegerStatus::Infeasible,
        };
        let open = self.open_nodes().filter_map(|index| self[index].objective());
        IntegerAnswer { status, best, bound: self.bound_over(open.map(|bound| self.steps.rounded(bound))) }
    }

    fn child_start(&self, parent: usize, branch: &Branch) -> Option<State> {
        let mut branches = self.branches_to(parent);
        let mut basis = self[parent].optimum.as_ref()?.basis.clone();
        basis.push(slack_of(self.model.constraints.len() + branches.len()));
        branches.push(branch);
        dual_start(&self.model, &self.added_rows(&branches), &basis)
    }

    fn added_rows(&self, branches: &[&Branch]) -> Vec<AddedRow> {
        let numbers = self.model.constraints.len() + 1..;
        branches
            .iter()
            .zip(numbers)
            .map(|(branch, number)| AddedRow { constraint: branch.constraint(), number })
            .collect()
    }

    fn with_status(&self, index: usize, status: NodeStatus) -> Self {
        let mut tree = self.clone();
        Arc::make_mut(&mut tree.nodes[index]).status = status;
        tree
    }
}

impl std::ops::Index<usize> for Tree {
    type Output = TreeNode;

    fn index(&self, index: usize) -> &TreeNode {
        &self.nodes[index]
    }
}
