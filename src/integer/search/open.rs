//! The open nodes, and which of them comes next.
//!
//! The search is a series of short depth-first dives. Most start at the best bound. Some start at the oldest open
//! node, so every node gets its turn even where an unbounded region keeps making nodes with better bounds.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::tree::{SearchNodeLp, SearchTree};
use crate::number::Fraction;

/// One dive in this many starts at the oldest open node.
const OLDEST_EVERY: usize = 8;

pub struct SearchQueue {
    /// The open nodes of this dive. The last comes next.
    dive: Vec<usize>,
    /// The other open nodes, by bound. One that was taken as the oldest stays here until it comes to the top.
    waiting: BinaryHeap<(Reverse<Fraction>, usize)>,
    /// No node before this one is open.
    oldest: usize,
    dives: usize,
    dive_length: usize,
    left_in_dive: usize,
}

impl SearchQueue {
    pub fn new(dive_length: usize) -> Self {
        Self {
            dive: Vec::new(),
            waiting: BinaryHeap::new(),
            oldest: 1,
            dives: 0,
            dive_length,
            left_in_dive: dive_length,
        }
    }

    /// Makes the node the next one.
    pub fn push(&mut self, node: usize) {
        self.dive.push(node);
    }

    /// The next node, by depth alone.
    pub fn pop_deepest(&mut self) -> Option<usize> {
        self.dive.pop()
    }

    /// The next node whose bound `may_improve` accepts. Those that it refuses are closed.
    pub fn pop(&mut self, tree: &SearchTree, may_improve: &dyn Fn(&Fraction) -> bool) -> Option<usize> {
        let is_open =
            |node: usize| *tree.lp(node) == SearchNodeLp::Unsolved && tree.bound(node).is_some_and(may_improve);
        while let Some(node) = self.dive.pop() {
            if !is_open(node) {
                continue;
            }
            if self.left_in_dive > 0 {
                self.left_in_dive -= 1;
                return Some(node);
            }
            self.waiting.extend(tree.bound(node).map(|bound| (Reverse(bound.clone()), node)));
        }
        self.dives += 1;
        self.left_in_dive = self.dive_length;
        if self.dives.is_multiple_of(OLDEST_EVERY) {
            self.oldest = (self.oldest..tree.len()).find(|&node| is_open(node))?;
            return Some(self.oldest);
        }
        std::iter::from_fn(|| self.waiting.pop()).map(|(_, node)| node).find(|&node| is_open(node))
    }

    /// The least bound of an open node.
    pub fn bound(&mut self, tree: &SearchTree) -> Option<Fraction> {
        while self.waiting.peek().is_some_and(|(_, node)| *tree.lp(*node) != SearchNodeLp::Unsolved) {
            self.waiting.pop();
        }
        let waiting = self.waiting.peek().map(|(Reverse(bound), _)| bound);
        self.dive.iter().filter_map(|&node| tree.bound(node)).chain(waiting).min().cloned()
    }
}
