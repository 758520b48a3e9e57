//! Right, legal or wrong, for what is done with a node.

use serde::{Deserialize, Serialize};

use crate::integer::tree::{BranchRule, NodeOutlook, Tree};
use crate::lessons::{Grade, Skill, Verdict};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum NodeAction {
    /// On this variable.
    Branch(usize),
    Record,
    Prune,
}

/// The numbers are a node's, and then a variable's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeVerdict {
    Right,
    /// Legal: the node is split, though whole costs show that it cannot win.
    NeedlessBranch,
    BranchOnWholeValue(usize, usize),
    BranchOnContinuous(usize, usize),
    BranchOnInfeasible(usize),
    BranchOnLoser(usize),
    /// The tree has reached its limit.
    NoRoom,
    RecordFractional(usize),
    RecordInfeasible(usize),
    RecordWorse(usize),
    PruneMayBeBetter(usize),
    PruneBetterPoint(usize),
    EndWhileOpen(usize),
}

/// What the method does with a node. `None` if it is closed, or must be split and the tree is full.
pub fn action_for(tree: &Tree, node: usize, rule: BranchRule) -> Option<NodeAction> {
    if !tree.is_open(node) {
        return None;
    }
    match tree.outlook(node) {
        NodeOutlook::Infeasible | NodeOutlook::CannotWin | NodeOutlook::CannotWinInSteps => Some(NodeAction::Prune),
        NodeOutlook::BetterIntegerPoint => Some(NodeAction::Record),
        NodeOutlook::Fractional => {
            tree.next_variable(node, rule).filter(|_| tree.has_room_below(node)).map(NodeAction::Branch)
        }
    }
}

/// `None` unless the node is open.
pub fn judge(tree: &Tree, node: usize, action: NodeAction) -> Option<Verdict<NodeVerdict>> {
    use NodeOutlook::*;
    use NodeVerdict::*;
    if !tree.is_open(node) {
        return None;
    }
    let fractional = tree[node].optimum.as_ref().map(|optimum| tree.model.fractional_at(&optimum.point));
    let fractional = fractional.unwrap_or_default();
    let verdict = match (action, tree.outlook(node)) {
        (NodeAction::Branch(_), Infeasible) => BranchOnInfeasible(node),
        (NodeAction::Branch(_), CannotWin) => BranchOnLoser(node),
        (NodeAction::Branch(j), _) if !tree.model.variables.get(j)?.is_integer => BranchOnContinuous(node, j),
        (NodeAction::Branch(j), _) if !fractional.contains(&j) => BranchOnWholeValue(node, j),
        (NodeAction::Branch(_), _) if !tree.has_room_below(node) => NoRoom,
        (NodeAction::Branch(_), CannotWinInSteps) => NeedlessBranch,
        (NodeAction::Branch(_), _) | (NodeAction::Record, BetterIntegerPoint) => Right,
        (NodeAction::Record, Infeasible) => RecordInfeasible(node),
        (NodeAction::Record, _) if !fractional.is_empty() => RecordFractional(node),
        (NodeAction::Record, _) => RecordWorse(node),
        (NodeAction::Prune, Fractional) => PruneMayBeBetter(node),
        (NodeAction::Prune, BetterIntegerPoint) => PruneBetterPoint(node),
        (NodeAction::Prune, _) => Right,
    };
    let is_about_variable =
        matches!(action, NodeAction::Branch(_)) && !matches!(verdict, BranchOnInfeasible(_) | BranchOnLoser(_));
    Some(graded(verdict, if is_about_variable { Skill::Branching } else { Skill::Closing }))
}

/// An equation that no whole numbers satisfy ends the search at any time.
pub fn judge_end(tree: &Tree, is_indivisible: bool) -> Verdict<NodeVerdict> {
    let promising = tree.open_nodes().find(|&node| tree.outlook(node) == NodeOutlook::Fractional);
    let open = promising.or_else(|| tree.open_nodes().next()).filter(|_| !is_indivisible);
    graded(open.map_or(NodeVerdict::Right, NodeVerdict::EndWhileOpen), Skill::Closing)
}

fn graded(verdict: NodeVerdict, skill: Skill) -> Verdict<NodeVerdict> {
    let grade = match verdict {
        NodeVerdict::Right => Grade::Right,
        NodeVerdict::NeedlessBranch => Grade::Legal,
        _ => Grade::Wrong,
    };
    Verdict { grade, reason: verdict, skill: (verdict != NodeVerdict::NoRoom).then_some(skill) }
}
