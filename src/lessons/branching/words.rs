//! What the coach says about nodes.

use super::rules::{NodeAction, NodeVerdict, action_for};
use crate::integer::tree::{BranchRule, MAX_TREE_DEPTH, MAX_TREE_NODES, NodeOutlook, NodeStatus, Tree};
use crate::integer::{Branch, Indivisible};
use crate::model::Model;
use crate::notation::{Numerals, Speak, Width, Words, math};
use crate::number::Fraction;
use crate::say;

/// With more variables than this, a point is given by its nonzero values.
const MOST_LISTED: usize = 4;

#[derive(Clone, Copy)]
pub struct TreeWords<'a> {
    pub tree: &'a Tree,
    pub numerals: Numerals,
}

/// `x₁ ≤ 3`, or `y = 0` for a binary variable.
pub fn branch(model: &Model, branch: &Branch) -> Words {
    if model.is_binary(branch.variable) {
        return say!("${name} = {value}$", name = math::variable(model, branch.variable), value = branch.value);
    }
    math::row(model, &branch.constraint())
}

/// The limits that a node has gained. Of two on the same side of a variable, only the later counts.
pub fn branches(tree: &Tree, node: usize) -> Words {
    let all = tree.branches_to(node);
    let is_replaced = |k: usize| {
        all[k + 1..].iter().any(|later| (later.variable, later.relation) == (all[k].variable, all[k].relation))
    };
    Words::list((0..all.len()).filter(|&k| !is_replaced(k)).map(|k| branch(&tree.model, all[k])))
}

/// `x₁ = 3, x₂ = 2`.
pub fn values(model: &Model, point: &[Fraction]) -> Words {
    Words::join(listed_values(model, point), ", ")
}

/// The same in lines of about this width.
pub fn value_lines(model: &Model, point: &[Fraction], room: Width, numerals: Numerals) -> Vec<Words> {
    let mut lines: Vec<Words> = Vec::new();
    for value in listed_values(model, point) {
        match lines.last_mut() {
            Some(line) if line.width(numerals) + value.width(numerals) <= room => {
                *line = Words::join([&*line, &value], ", ");
            }
            _ => lines.push(value),
        }
    }
    lines
}

fn listed_values(model: &Model, point: &[Fraction]) -> Vec<Words> {
    let assignments = math::assignments(model, point);
    let is_listed = |j: &usize| point.len() <= MOST_LISTED || !point[*j].is_zero();
    let mut listed: Vec<Words> =
        math::in_name_order(model).into_iter().filter(is_listed).map(|j| assignments[j].clone()).collect();
    if listed.is_empty() {
        listed.push(say!("every variable 0"));
    } else if listed.len() < point.len() {
        listed.push(say!("the others 0"));
    }
    listed
}

/// `x₁ must be whole, but it is 15/4.`
pub fn fraction_of(model: &Model, variable: usize, value: &Fraction) -> Words {
    say!("{name} must be whole, but it is {value}.", name = math::variable(model, variable), value)
}

/// `Node 2 has z = 23, at x₁ = 3, x₂ = 2.`
pub fn solution(tree: &Tree, node: usize, numerals: Numerals) -> Words {
    let number = node + 1;
    let Some(optimum) = &tree[node].optimum else { return say!("Node {number} has no feasible point.", number) };
    let value = math::objective_equals(&tree.model, math::with_decimal(&optimum.objective, numerals));
    say!("Node {number} has {value}, at {point}.", number, value, point = values(&tree.model, &optimum.point))
}

pub fn indivisible(model: &Model, Indivisible { constraint, divisor }: &Indivisible) -> Words {
    let multiple = if divisor.is_one() { say!("a whole number") } else { say!("a multiple of {divisor}", divisor) };
    say!(
        "At an integer point the left side of {row} is {multiple}, and the right side is not. So no branch can find one.",
        row = math::badged_constraint(model, *constraint),
        multiple
    )
}

pub fn limit() -> Words {
    say!(
        "A tree here has at most {nodes} nodes, and {levels} levels below the first.",
        nodes = MAX_TREE_NODES,
        levels = MAX_TREE_DEPTH
    )
}

impl TreeWords<'_> {
    fn number(&self, value: Option<&Fraction>) -> Words {
        value.map(|value| math::with_decimal(value, self.numerals)).unwrap_or_default()
    }

    fn bound(&self, node: usize) -> Words {
        self.number(self.tree[node].objective())
    }

    fn best(&self) -> Words {
        self.number(self.tree.best_optimum().map(|best| &best.objective))
    }

    /// "above" or "below", for a value that is better than another.
    fn better(&self) -> &'static str {
        if self.tree.model.sense.is_min() { "below" } else { "above" }
    }

    /// `x₂ = 9/5`.
    fn value(&self, node: usize, variable: usize) -> Words {
        let value = self.tree[node].optimum.as_ref().map(|optimum| &optimum.point[variable]);
        say!("${name} = {value}$", name = math::variable(&self.tree.model, variable), value)
    }

    fn first_fraction(&self, node: usize) -> Words {
        let first = self.tree.next_variable(node, BranchRule::FirstFractional).zip(self.tree[node].optimum.as_ref());
        first.map(|(j, optimum)| fraction_of(&self.tree.model, j, &optimum.point[j])).unwrap_or_default()
    }

    /// Why a node with this outlook may, or cannot, hold a better point than the best of node `best`.
    fn comparison(&self, node: usize, best: Option<usize>) -> Words {
        let (steps, better, bound) = (&self.tree.steps, self.better(), self.bound(node));
        let Some(objective) = self.tree[node].objective() else { return say!("It has no feasible point.") };
        let Some(best_value) = best.and_then(|best| self.tree[best].objective()) else {
            return say!("No integer point is recorded yet, so it may hold the optimum.");
        };
        let best = self.number(Some(best_value));
        if steps.may_beat(objective, best_value) {
            return say!(
                "Its bound {bound} is {better} the best integer value so far, {best}, so it may still hold a better point.",
                bound,
                better,
                best
            );
        }
        let Some(step) = steps.step.as_ref().filter(|_| steps.is_better(objective, best_value)) else {
            return say!(
                "Its bound {bound} is not {better} the best integer value so far, {best}.",
                bound,
                better,
                best
            );
        };
        let name = math::objective_name(&self.tree.model);
        let moves = if step.is_one() && best_value.is_integer() {
            say!("is whole")
        } else {
            say!("moves in steps of {step}", step)
        };
        say!("At integer points {name} {moves}, so its bound {bound} cannot beat {best}.", name, moves, bound, best)
    }

    /// Why an attempt changed nothing.
    pub fn mistake(&self, verdict: NodeVerdict, is_hidden: &dyn Fn(usize) -> bool) -> Words {
        let name = |variable: usize| math::variable(&self.tree.model, variable);
        let comparison = |node: usize| self.comparison(node, self.tree.best);
        match verdict {
            NodeVerdict::Right | NodeVerdict::NeedlessBranch => Words::default(),
            NodeVerdict::BranchOnWholeValue(node, j) => say!(
                "**{name} is already whole.** Node {number} has {value}, so there is no fraction to branch on.",
                name = name(j),
                number = node + 1,
                value = self.value(node, j)
            ),
            NodeVerdict::BranchOnContinuous(node, j) => say!(
                "**{name} need not be whole.** The model allows {value}, and a branch on {name} could lose the optimum.",
                name = name(j),
                value = self.value(node, j)
            ),
            NodeVerdict::BranchOnInfeasible(node) => say!(
                "**There is nothing to split.** Node {number} has no feasible point, and more limits cannot give it one.",
                number = node + 1
            ),
            NodeVerdict::BranchOnLoser(node) => {
                say!("**This node cannot win.** {why} A branch never improves a bound.", why = comparison(node))
            }
            NodeVerdict::NoRoom => say!("**There is no room for more nodes.** {limit}", limit = limit()),
            NodeVerdict::RecordFractional(node) => say!(
                "**This is not an integer point.** {value} So {bound} is only a bound.",
                value = self.first_fraction(node),
                bound = self.bound(node)
            ),
            NodeVerdict::RecordInfeasible(node) => {
                say!("**There is nothing to record.** Node {number} has no feasible point.", number = node + 1)
            }
            NodeVerdict::RecordWorse(node) => say!(
                "**It is no better than the best so far.** Its point is integer, but {value} is not {better} {best}.",
                value = self.bound(node),
                better = self.better(),
                best = self.best()
            ),
            NodeVerdict::PruneMayBeBetter(node) => {
                let mut words = say!("**It cannot be pruned.** {why}", why = comparison(node));
                if let Some(other) = self.unrecorded_winner(node).filter(|&other| !is_hidden(other)) {
                    words = say!(
                        "**It cannot be pruned yet.** Node {number} would beat it, but is not recorded. Record that node first.",
                        number = other + 1
                    );
                }
                words
            }
            NodeVerdict::PruneBetterPoint(node) => say!(
                "**That would lose the best point so far.** Its point is integer, with {value}, and {reason}.",
                value = math::objective_equals(&self.tree.model, self.bound(node)),
                reason = match self.tree.best {
                    Some(_) => say!("that beats {best}", best = self.best()),
                    None => say!("no other is recorded"),
                }
            ),
            NodeVerdict::EndWhileOpen(node) => {
                let may_win = !is_hidden(node) && self.tree.outlook(node) == NodeOutlook::Fractional;
                let why =
                    if may_win { comparison(node) } else { say!("The search is over only when every node is closed.") };
                say!("**Node {number} is still open.** {why}", number = node + 1, why)
            }
        }
    }

    /// An open node whose integer point, once recorded, would close this one.
    fn unrecorded_winner(&self, node: usize) -> Option<usize> {
        let closes = |other: &usize| self.tree.recorded(*other).is_some_and(|tree| tree.pruned(node).is_some());
        self.tree.open_nodes().find(closes)
    }

    /// What was done with a node that is no longer open, and why.
    pub fn history_of(&self, node: usize) -> Words {
        let (model, number) = (&self.tree.model, node + 1);
        match self.tree[node].status {
            NodeStatus::Open => Words::default(),
            NodeStatus::Branched(children) => {
                let limits = children.map(|child| self.tree[child].parent.as_ref().map(|(_, limit)| limit));
                let [down, up] = limits.map(|limit| limit.map(|limit| branch(model, limit)));
                let value = limits[0].map(|limit| self.value(node, limit.variable));
                say!("Node {number} has {value}, so it splits into {down} and {up}.", number, value, down, up)
            }
            NodeStatus::Recorded => {
                let value = math::objective_equals(model, self.bound(node));
                match self.tree.best {
                    Some(best) if best != node => say!(
                        "Node {number} has an integer point with {value}. It was the best until a later one beat it.",
                        number,
                        value
                    ),
                    _ => say!("Node {number} has an integer point with {value}: the best so far.", number, value),
                }
            }
            NodeStatus::Pruned(Some(best)) if self.ties_with(node, best) => {
                say!("Node {number} is pruned. Its point is integer, but only ties with the best so far.", number)
            }
            NodeStatus::Pruned(best) => {
                say!("Node {number} is pruned. {why}", number, why = self.comparison(node, best))
            }
        }
    }

    /// Whether a node has an integer point that is just as good as another node's.
    fn ties_with(&self, node: usize, best: usize) -> bool {
        let is_integer = self.tree.next_variable(node, BranchRule::FirstFractional).is_none();
        is_integer && self.tree[node].objective() == self.tree[best].objective()
    }

    /// Why a branch that was legal was not needed.
    pub fn needless_branch(&self, node: usize) -> Words {
        say!(
            "But node {number} could have been pruned. {why}",
            number = node + 1,
            why = self.comparison(node, self.tree.best)
        )
    }

    /// The rule, where to look, and the answer, for an open node.
    pub fn hints(&self, node: usize, rule: BranchRule) -> [Words; 3] {
        let look = match (self.tree[node].objective(), self.tree.best) {
            (None, _) => say!("Does node {number} have any feasible point?", number = node + 1),
            (Some(_), None) => {
                say!("Nothing is recorded yet. Is every integer variable whole at node {number}?", number = node + 1)
            }
            (Some(_), Some(_)) => say!(
                "Can its bound {bound} beat the best so far, {best}? If so, is every integer variable whole?",
                bound = self.bound(node),
                best = self.best()
            ),
        };
        let answer = match action_for(self.tree, node, rule) {
            Some(NodeAction::Branch(j)) => say!(
                "Branch on {name}: {value} is not whole, and the node may hold a better point.",
                name = math::variable(&self.tree.model, j),
                value = self.value(node, j)
            ),
            Some(NodeAction::Record) => say!("Record it: its point is integer, and the best so far."),
            Some(NodeAction::Prune) => {
                say!("Close it with **Prune**. {why}", why = self.comparison(node, self.tree.best))
            }
            None => limit(),
        };
        let rule = say!(
            "Prune a node that is infeasible or cannot beat the best so far. Otherwise record an integer point, or branch on a fraction."
        );
        [rule, look, answer]
    }

    /// The same when the question is not about an open node.
    pub fn hints_between_nodes(&self) -> [Words; 3] {
        let answer = match self.tree.open_nodes().next() {
            Some(node) => say!("Node {number} is open. Pick it in the tree.", number = node + 1),
            None => say!("Every node is closed. Press **End the search**."),
        };
        [say!("The search is over when no node is open."), say!("Look for a node that is marked Open."), answer]
    }

    /// Where the best integer value lies. `bound` is the best of the open nodes' bounds and the best point.
    pub fn range(&self, bound: Option<&Fraction>) -> Words {
        let (name, is_min) = (math::objective_name(&self.tree.model), self.tree.model.sense.is_min());
        match (self.tree.best_optimum().map(|best| &best.objective), bound) {
            (Some(best), Some(bound)) if best != bound => {
                let [low, high] =
                    (if is_min { [bound, best] } else { [best, bound] }).map(|end| self.number(Some(end)));
                say!("The best integer {name} is between {low} and {high}.", name, low, high)
            }
            (Some(_), _) => say!("The best integer {name} is {best}.", name, best = self.best()),
            (None, Some(_)) => say!(
                "No integer point is recorded yet. {name} cannot be {better} {bound}.",
                name,
                better = self.better(),
                bound = self.number(bound)
            ),
            (None, None) => "No integer point is recorded.".speak(),
        }
    }

    /// The headline and the reason, once every node is closed.
    pub fn result(&self) -> (Words, Words) {
        let model = &self.tree.model;
        let Some(best) = self.tree.best_optimum() else {
            let why = match self.tree[0].optimum {
                Some(_) => say!("The relaxation is feasible, but every branch ends in a node with no feasible point."),
                None => say!("Even with fractions allowed, no point meets every constraint."),
            };
            return (say!("Infeasible: there is no integer point."), why);
        };
        let why = match self.tree.node_count() {
            1 => say!("The relaxation’s optimum is already integer, so no branch is needed."),
            _ => say!(
                "The finished tree proves that none is better. The relaxation gave {bound}.",
                bound = self.bound(0)
            ),
        };
        let mut text = say!(
            "The best {kind} has {point}. {why}",
            kind = math::integer_point(model),
            point = values(model, &best.point),
            why
        );
        let is_tied = |node: &usize| self.tree.best.is_some_and(|best| best != *node && self.ties_with(*node, best));
        if let Some(node) = (0..self.tree.node_count()).find(is_tied) {
            text.add_sentence(say!("The point of node {number} is just as good.", number = node + 1));
        }
        (say!("Optimal: {value}", value = math::objective_equals(model, self.best())), text)
    }
}
