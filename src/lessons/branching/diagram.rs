//! The tree as cards. A small tree shows each node's point; a large one folds away what is finished.

use std::collections::BTreeSet;

use super::words::{branch, solution, value_lines};
use crate::integer::tree::{NodeStatus, Tree};
use crate::notation::{Block, CardLook, Numerals, Speak, TreeCard, TreeDiagram, Width, Words, math};
use crate::say;

/// Up to this many nodes, none is folded away.
const MOST_UNFOLDED: usize = 41;
/// Cards give their points while a column of them has at most this many lines of numbers.
const MOST_DETAILED_LINES: usize = 10;
/// Two cards with lines of this width fit across a phone.
const LINE_WIDTH: Width = 1_350;
/// On paper: how wide a tree may be, the levels of each part of one that is split up, and the most parts.
const PAGE_WIDTH: Width = 6_000;
const PAGE_LEVELS: usize = 8;
const LEVELS_OF_PART: usize = 3;
const MOST_PARTS: usize = 16;

/// How a tree is to be shown.
pub struct TreeView<'a> {
    pub tree: &'a Tree,
    pub numerals: Numerals,
    /// Whether a node's solution is still to be worked out.
    pub is_hidden: &'a dyn Fn(usize) -> bool,
    /// The node whose branches are still to be typed.
    pub unwritten: Option<usize>,
    pub is_over: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum CardDetail {
    Point,
    /// The objective alone.
    Bound,
    /// The same, with the node's number and its status on one line.
    Compact,
}

impl TreeView<'_> {
    /// The diagram that fits this width best, and whether its cards give their points.
    pub(super) fn on_screen(&self, selected: usize, room: Width) -> (TreeDiagram, bool) {
        if let Some(diagram) = self.detailed(room) {
            return (diagram, true);
        }
        let kept = self.tree.open_nodes().chain([selected]).chain(self.tree.best);
        let unfolded: BTreeSet<usize> = kept.flat_map(|node| self.tree.path_to_root(node)).collect();
        let is_small = self.tree.node_count() <= MOST_UNFOLDED;
        (self.diagram(0, CardDetail::Compact, &|node, _| is_small || unfolded.contains(&node)), false)
    }

    /// The whole tree, in parts if it is too large for one page.
    pub fn on_paper(&self) -> Vec<Block> {
        let whole = self.detailed(PAGE_WIDTH).unwrap_or_else(|| self.diagram(0, CardDetail::Bound, &|_, _| true));
        if self.width(&whole) <= PAGE_WIDTH && whole.levels() <= PAGE_LEVELS {
            return vec![Block::Tree(whole)];
        }
        let mut blocks = Vec::new();
        let mut roots = vec![0];
        for part in 0..MOST_PARTS {
            roots[part..].sort();
            let Some(&root) = roots.get(part) else { return blocks };
            let mut diagram = self.diagram(root, CardDetail::Bound, &|_, depth| depth < LEVELS_OF_PART);
            diagram.cards[0].edge = Words::default();
            roots.extend(diagram.cards.iter().filter(|card| card.is_folded).map(|card| card.node));
            blocks.extend((part > 0).then(|| Block::Heading(say!("Below node {number}", number = root + 1))));
            blocks.push(Block::Tree(diagram));
        }
        blocks.extend((roots.len() > MOST_PARTS).then(|| Block::Paragraph(say!("The rest of the tree is not drawn."))));
        blocks
    }

    fn detailed(&self, room: Width) -> Option<TreeDiagram> {
        let diagram =
            (self.tree.node_count() <= MOST_UNFOLDED).then(|| self.diagram(0, CardDetail::Point, &|_, _| true))?;
        (self.width(&diagram) <= room && diagram.levels() * diagram.lines() <= MOST_DETAILED_LINES).then_some(diagram)
    }

    fn width(&self, diagram: &TreeDiagram) -> Width {
        (diagram.columns() * diagram.card_width(self.numerals) as f64) as Width
    }

    fn diagram(&self, root: usize, detail: CardDetail, is_unfolded: &dyn Fn(usize, usize) -> bool) -> TreeDiagram {
        let diagram = TreeDiagram::new(root, &|node, depth| {
            let children = self.tree[node].children().filter(|_| self.unwritten != Some(node));
            let is_folded = children.is_some() && !is_unfolded(node, depth);
            (self.card(node, detail, is_folded), children.filter(|_| !is_folded))
        });
        TreeDiagram { is_compact: detail == CardDetail::Compact, ..diagram }
    }

    fn card(&self, node: usize, detail: CardDetail, is_folded: bool) -> TreeCard {
        let (model, number) = (&self.tree.model, node + 1);
        let lines = match (&self.tree[node].optimum, detail) {
            _ if (self.is_hidden)(node) => vec![math::objective_equals(model, "?")],
            (None, _) => vec![say!("Infeasible")],
            // Decimals are easy to compare, and a long name for the objective would widen every card.
            (Some(optimum), CardDetail::Compact) => {
                let value = math::equals_decimal(&optimum.objective);
                vec![match model.objective_name.chars().count() {
                    1 => say!("${name} {value}$", name = math::objective_name(model), value),
                    _ => value.trim_start_matches("= ").speak(),
                }]
            }
            (Some(optimum), CardDetail::Bound) => {
                vec![math::objective_equals(model, &optimum.objective)]
            }
            (Some(optimum), CardDetail::Point) => {
                let value = math::objective_equals(model, math::with_decimal(&optimum.objective, self.numerals));
                [vec![value], value_lines(model, &optimum.point, LINE_WIDTH, self.numerals)].concat()
            }
        };
        let (look, mut status) = self.status(node);
        if is_folded {
            status = say!("+{count} more", count = self.count_below(node));
        }
        let edge = self.tree[node].parent.as_ref().map(|(_, limit)| branch(model, limit)).unwrap_or_default();
        let title = match (node, detail) {
            (0, CardDetail::Point) => say!("Node 1: the relaxation"),
            (_, CardDetail::Compact) if !status.is_empty() => {
                say!("{number}: {status}", number, status = std::mem::take(&mut status))
            }
            _ => say!("Node {number}", number),
        };
        let description = self.description(node, &edge);
        TreeCard { edge, title, lines, status, look, is_folded, description, ..TreeCard::default() }
    }

    fn status(&self, node: usize) -> (CardLook, Words) {
        match self.tree[node].status {
            NodeStatus::Open => (CardLook::Open, say!("Open")),
            NodeStatus::Branched(_) => (CardLook::Branched, Words::default()),
            NodeStatus::Recorded if self.tree.best != Some(node) => (CardLook::Closed, say!("Was best")),
            NodeStatus::Recorded => (CardLook::Best, if self.is_over { say!("Optimal") } else { say!("Best") }),
            NodeStatus::Pruned(_) => (CardLook::Closed, say!("Pruned")),
        }
    }

    /// A node's status as a word, whatever it is.
    pub(super) fn status_word(&self, node: usize) -> Words {
        Some(self.status(node).1).filter(|status| !status.is_empty()).unwrap_or_else(|| "Branched".speak())
    }

    /// A node's solution, unless the student has yet to find it.
    pub(super) fn details(&self, node: usize) -> Words {
        match (self.is_hidden)(node) {
            true => say!("Node {number} is not solved yet.", number = node + 1),
            false => solution(self.tree, node, self.numerals),
        }
    }

    fn description(&self, node: usize, edge: &Words) -> String {
        let origin = self.tree[node]
            .parent
            .as_ref()
            .map(|(parent, _)| say!(" It is node {number} with {edge}.", number = parent + 1, edge));
        say!("{details}{origin} {status}.", details = self.details(node), origin, status = self.status_word(node))
            .to_string()
    }

    fn count_below(&self, node: usize) -> usize {
        self.tree[node].children().map_or(0, |[down, up]| 2 + self.count_below(down) + self.count_below(up))
    }
}
