//! A binary tree of cards, laid out tidily: each parent is centred over its children, which are as close as they fit.

use super::{Numerals, Width, Words};

/// The room beside the words of a card, and the narrowest card.
const CARD_PADDING: Width = 90;
const NARROWEST_CARD: Width = 420;
/// The type of a title or a status, in percent of that of the lines.
const CAPTION_TYPE: Width = 85;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeDiagram {
    /// Each card comes before its children, and the left child's cards before the right child's.
    pub cards: Vec<TreeCard>,
    /// Whether each card has its status in its title, which saves a line.
    pub is_compact: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TreeCard {
    /// The number by which its lesson knows it.
    pub node: usize,
    pub depth: usize,
    /// How many cards fit to its left.
    pub x: f64,
    /// Its parent's position among the cards.
    pub parent: Option<usize>,
    /// What is written on the line from its parent.
    pub edge: Words,
    pub title: Words,
    pub lines: Vec<Words>,
    pub status: Words,
    pub look: CardLook,
    /// Whether it has children that are not shown.
    pub is_folded: bool,
    /// What a screen reader says.
    pub description: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CardLook {
    #[default]
    Open,
    Branched,
    Best,
    Closed,
}

/// The leftmost and rightmost card at each depth of a subtree, measured from its root.
type TreeOutline = Vec<[f64; 2]>;

impl TreeDiagram {
    /// Lays out the tree below `root`. `describe` gives a node's card, and those of its children that are shown.
    pub fn new(root: usize, describe: &dyn Fn(usize, usize) -> (TreeCard, Option<[usize; 2]>)) -> Self {
        let mut diagram = Self::default();
        let outline = diagram.add(root, None, describe);
        diagram.cards[0].x = -outline.iter().map(|[left, _]| *left).fold(0.0, f64::min);
        // Until now each card's place was measured from its parent.
        for position in 1..diagram.cards.len() {
            let parent_x = diagram.cards[position].parent.map_or(0.0, |parent| diagram.cards[parent].x);
            diagram.cards[position].x += parent_x;
        }
        diagram
    }

    fn add(
        &mut self,
        node: usize,
        parent: Option<usize>,
        describe: &dyn Fn(usize, usize) -> (TreeCard, Option<[usize; 2]>),
    ) -> TreeOutline {
        let position = self.cards.len();
        let depth = parent.map_or(0, |parent| self.cards[parent].depth + 1);
        let (card, children) = describe(node, depth);
        self.cards.push(TreeCard { node, depth, parent, x: 0.0, ..card });
        let mut outline = vec![[0.0; 2]];
        let Some([left_node, right_node]) = children else { return outline };

        let left = self.add(left_node, Some(position), describe);
        let right_position = self.cards.len();
        let right = self.add(right_node, Some(position), describe);
        let half = left.iter().zip(&right).map(|(left, right)| left[1] - right[0] + 1.0).fold(1.0, f64::max) / 2.0;
        self.cards[position + 1].x = -half;
        self.cards[right_position].x = half;
        for level in 0..left.len().max(right.len()) {
            let shifted = |side: &TreeOutline, by: f64| side.get(level).map(|ends| ends.map(|end| end + by));
            let (left, right) = (shifted(&left, -half), shifted(&right, half));
            outline.extend(left.or(right).zip(right.or(left)).map(|(first, last)| [first[0], last[1]]));
        }
        outline
    }

    /// How many cards fit across it.
    pub fn columns(&self) -> f64 {
        self.cards.iter().map(|card| card.x + 1.0).fold(0.0, f64::max)
    }

    pub fn levels(&self) -> usize {
        self.cards.iter().map(|card| card.depth + 1).max().unwrap_or(0)
    }

    /// The most lines of numbers on a card.
    pub fn lines(&self) -> usize {
        self.cards.iter().map(|card| card.lines.len()).max().unwrap_or(0)
    }

    /// One width for all cards, in which each card's words and its edge's fit.
    pub fn card_width(&self, numerals: Numerals) -> Width {
        let widest = |card: &TreeCard| {
            let captions = [&card.title, &card.status].map(|words| words.width(numerals) * CAPTION_TYPE / 100);
            let lines = card.lines.iter().chain([&card.edge]).map(|words| words.width(numerals));
            lines.chain(captions).fold(0, Width::max)
        };
        self.cards.iter().map(|card| widest(card) + CARD_PADDING).fold(NARROWEST_CARD, Width::max)
    }

    pub fn position_of(&self, node: usize) -> Option<usize> {
        self.cards.iter().position(|card| card.node == node)
    }

    /// The position of the first open card after this one, going round from the end to the start.
    pub fn next_open(&self, position: usize) -> Option<usize> {
        (position + 1..self.cards.len()).chain(0..position).find(|&next| self.cards[next].look == CardLook::Open)
    }

    /// Whether this card is the second child of its parent.
    pub fn is_right_child(&self, position: usize) -> bool {
        self.cards[position].parent.is_some_and(|parent| parent + 1 != position)
    }
}
