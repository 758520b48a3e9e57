//! Branch and bound as a lesson: the student picks an open node, and branches on it, records it or prunes it.

mod by_hand;
pub mod diagram;
mod document;
mod figure;
mod rules;
mod screen;
mod words;

use std::collections::BTreeSet;
use std::sync::Arc;

use by_hand::TypedQuestion;
pub use document::solved_working;
pub use rules::{NodeAction, NodeVerdict};
use serde::{Deserialize, Serialize};
pub(super) use words::{fraction_of, values};

use super::exam::{Objection, fields};
use super::simplex::{Judgement, attempt_at, graded, inner, is_change_of_mind};
use super::{Draft, Input, LessonKind, MoveHistory, Screen, Session, Skill, Verdict};
use crate::figure::lattice::{LatticePicture, Overlays};
use crate::geometry::Plane;
use crate::integer::tree::{BranchOrder, Tree};
use crate::integer::{Indivisible, is_small_enough};
use crate::model::{Model, Outcome};
use crate::notation::{Block, Table, layout, model_section};
use crate::simplex::{Move, Run, Task};

/// An equation that no whole numbers satisfy may be split for ever. The lesson shows this many levels of that.
const LEVELS_BEFORE_DIVISIBILITY: usize = 3;

pub struct BranchingLesson {
    root: Arc<Tree>,
    order: BranchOrder,
    /// Whether the student types the branches, and each node's solution.
    by_hand: bool,
    indivisible: Option<Indivisible>,
    picture: Option<LatticePicture>,
}

/// Nodes and variables are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum BranchingMove {
    Node(usize, NodeAction),
    /// Says that the search is over.
    End,
    /// The typed right sides of the two branches that have just been chosen.
    Bounds(Vec<String>),
    /// A node's typed values, and then its objective.
    Solution(usize, Vec<String>),
    /// Says that a node's LP has no feasible point.
    Infeasible(usize),
    OpenTableau(usize),
    Pivot(Move),
    /// Makes the rest of the open tableau's pivots.
    FinishTableau,
    CloseTableau,
}

#[derive(Clone)]
pub struct BranchingState {
    pub tree: Arc<Tree>,
    /// The nodes whose solutions the student has typed, or pivoted to.
    worked_out: Arc<BTreeSet<usize>>,
    /// The node that has just been split, until its branches are typed.
    just_split: Option<usize>,
    /// The node that the last move was about, if the next question is about it too.
    subject: Option<usize>,
    /// The pivots in the subject's tableau, while that is open.
    pivots: Option<Arc<Run>>,
    is_over: bool,
    /// Whether the finished tree has passed the checker.
    is_certified: bool,
}

pub enum BranchingReason {
    Node(NodeVerdict),
    Typed(Option<Box<Objection>>),
    Pivot(Judgement),
}

impl BranchingLesson {
    /// `None` if the relaxation is unbounded, or the model is too large to step through.
    pub fn new(model: &Arc<Model>, order: BranchOrder, by_hand: bool) -> Option<Self> {
        let root = Arc::new(is_small_enough(model).then(|| Tree::new(model.clone()))??);
        Some(Self { root, order, by_hand, indivisible: Indivisible::find(model), picture: None })
    }

    /// With the picture of the region, if the model has one.
    pub fn with_picture(self, overlays: Overlays) -> Self {
        let relaxed = self.root[0].optimum.as_ref().map(|optimum| &optimum.point[..]);
        let picture =
            Plane::of_integer_model(&self.root.model).map(|plane| LatticePicture::new(plane, relaxed, overlays));
        Self { picture, ..self }
    }

    /// Whether the tree has reached its limit with nodes still open.
    pub fn is_unfinished(&self, state: &BranchingState) -> bool {
        !state.is_over && self.next_move(state).is_none()
    }

    /// Whether the student has yet to work this node's solution out.
    fn is_hidden(&self, state: &BranchingState, node: usize) -> bool {
        self.by_hand && state.tree.is_open(node) && !state.worked_out.contains(&node)
    }

    /// The node that the question is about, unless the student picks another.
    fn usual_node(&self, state: &BranchingState) -> usize {
        let next = || state.tree.next_node(self.order.nodes);
        let subject = state.subject.filter(|&node| state.pivots.is_some() || state.tree.is_open(node));
        state.just_split.filter(|_| self.by_hand).or(subject).or_else(next).or(state.tree.best).unwrap_or(0)
    }

    fn selected_node(&self, state: &BranchingState, draft: &Draft) -> usize {
        let is_pickable = |node: &usize| *node < state.tree.node_count() && state.pivots.is_none();
        draft.discussed.filter(is_pickable).unwrap_or_else(|| self.usual_node(state))
    }

    /// What has to be typed before anything else is done with this node.
    fn typed_question<'a>(&self, state: &'a BranchingState, node: usize) -> Option<TypedQuestion<'a>> {
        match state.just_split {
            _ if !self.by_hand || state.pivots.is_some() || state.is_over => None,
            Some(parent) => TypedQuestion::bounds(&state.tree, parent),
            None => self.is_hidden(state, node).then(|| TypedQuestion::Solution(&state.tree, node)),
        }
    }

    /// The lesson's own move, when the question is about this node.
    fn move_at(&self, state: &BranchingState, node: usize) -> Option<BranchingMove> {
        let tree = &state.tree;
        if let Some(run) = &state.pivots {
            let next = run.last().next_move().filter(|_| !Run::is_full_at(run.last()));
            return Some(next.map_or(BranchingMove::CloseTableau, BranchingMove::Pivot));
        }
        if state.is_over {
            return None;
        }
        if let Some(question) = self.typed_question(state, node) {
            return Some(question.solution());
        }
        if tree.open_nodes().next().is_none() || self.is_ended_by_divisibility(tree) {
            return Some(BranchingMove::End);
        }
        rules::action_for(tree, node, self.order.variables).map(|action| BranchingMove::Node(node, action))
    }

    fn is_ended_by_divisibility(&self, tree: &Tree) -> bool {
        self.indivisible.is_some() && tree.open_nodes().any(|node| tree[node].depth >= LEVELS_BEFORE_DIVISIBILITY)
    }
}

impl BranchingState {
    /// The same tree, with nothing half done.
    fn at_rest(&self, subject: Option<usize>) -> Self {
        Self { just_split: None, subject, pivots: None, ..self.clone() }
    }

    fn with_worked_out(mut self, node: usize) -> Self {
        Arc::make_mut(&mut self.worked_out).insert(node);
        self
    }

    /// A tie may lead the student to another optimum of the node, and the tree follows them there.
    fn with_pivots(&self, run: Run) -> Option<Self> {
        let node = self.subject?;
        let mut state = self.clone();
        if let Some(outcome) = run.last().outcome() {
            if matches!(outcome, Outcome::Optimal { .. }) {
                Arc::make_mut(&mut state.tree).adopt_tableau(node, run.last());
            }
            state = state.with_worked_out(node);
        }
        Some(Self { pivots: Some(Arc::new(run)), ..state })
    }

    /// The typed question that a move answers, whatever the level is now.
    fn question_answered_by(&self, attempt: &BranchingMove) -> Option<TypedQuestion<'_>> {
        match *attempt {
            BranchingMove::Bounds(_) => TypedQuestion::bounds(&self.tree, self.just_split?),
            BranchingMove::Solution(node, _) | BranchingMove::Infeasible(node) if self.tree.is_open(node) => {
                Some(TypedQuestion::Solution(&self.tree, node))
            }
            _ => None,
        }
    }
}

impl LessonKind for BranchingLesson {
    type State = BranchingState;
    type Move = BranchingMove;
    type Reason = BranchingReason;

    /// The ratios of an open tableau.
    const REVEALED_WITH_HELP: usize = 1;

    fn start(&self) -> BranchingState {
        let tree = self.root.clone();
        BranchingState {
            tree,
            worked_out: Arc::default(),
            just_split: None,
            subject: None,
            pivots: None,
            is_over: false,
            is_certified: false,
        }
    }

    fn judge(&self, state: &BranchingState, attempt: &BranchingMove) -> Option<Verdict<BranchingReason>> {
        Some(match attempt {
            BranchingMove::Pivot(next) => graded(state.pivots.as_ref()?.last(), next)?.map(BranchingReason::Pivot),
            _ if state.is_over => return None,
            &BranchingMove::Node(node, action) => rules::judge(&state.tree, node, action)?.map(BranchingReason::Node),
            BranchingMove::End => rules::judge_end(&state.tree, self.indivisible.is_some()).map(BranchingReason::Node),
            _ => {
                let question = state.question_answered_by(attempt)?;
                let objection = question.check(attempt).err();
                let is_counted = !objection.as_ref().is_some_and(|objection| objection.is_unreadable);
                Verdict::right_unless(objection, is_counted.then_some(Skill::Branching)).map(BranchingReason::Typed)
            }
        })
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &BranchingMove) -> Option<BranchingState> {
        let state = history.state();
        let with_tree = |tree: Tree| BranchingState { tree: Arc::new(tree), ..state.at_rest(None) };
        match *next {
            BranchingMove::OpenTableau(node) => {
                let pivots = Some(Arc::new(state.tree.first_tableau(node)?.into()));
                Some(BranchingState { pivots, ..state.at_rest(Some(node)) })
            }
            BranchingMove::Pivot(ref next) => state.with_pivots(inner::after(state.pivots.as_ref()?, next)?),
            BranchingMove::FinishTableau => {
                let mut run = Run::clone(state.pivots.as_ref()?);
                run.finish()?;
                state.with_pivots(run)
            }
            BranchingMove::CloseTableau => state.pivots.is_some().then(|| state.at_rest(state.subject)),
            _ if state.is_over => None,
            BranchingMove::Node(node, NodeAction::Branch(variable)) => {
                Some(BranchingState { just_split: Some(node), ..with_tree(state.tree.branched(node, variable)?) })
            }
            BranchingMove::Node(node, NodeAction::Record) => state.tree.recorded(node).map(with_tree),
            BranchingMove::Node(node, NodeAction::Prune) => state.tree.pruned(node).map(with_tree),
            BranchingMove::End => {
                let is_proved = self.indivisible.is_some() || state.tree.open_nodes().next().is_none();
                is_proved.then(|| BranchingState {
                    is_over: true,
                    is_certified: state.tree.check().is_ok(),
                    ..state.at_rest(None)
                })
            }
            BranchingMove::Bounds(_) => state.question_answered_by(next)?.check(next).ok().map(|_| state.at_rest(None)),
            BranchingMove::Solution(node, _) | BranchingMove::Infeasible(node) => {
                let mut after = state.at_rest(Some(node)).with_worked_out(node);
                if let Some(point) = state.question_answered_by(next)?.check(next).ok()? {
                    Arc::make_mut(&mut after.tree).adopt_point(node, point);
                }
                Some(after)
            }
        }
    }

    fn next_move(&self, state: &BranchingState) -> Option<BranchingMove> {
        let next_in_order = || self.move_at(state, state.tree.next_node(self.order.nodes)?);
        self.move_at(state, self.usual_node(state)).or_else(next_in_order)
    }

    fn given_move(&self, session: &Session<Self>) -> Option<BranchingMove> {
        let state = session.state();
        self.move_at(state, self.selected_node(state, session.draft())).or_else(|| self.next_move(state))
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        screen::screen(session)
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        [model_section(&self.root.model), document::working(session)].concat()
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<BranchingMove> {
        let state = session.state();
        let selected = self.selected_node(state, draft);
        let question = self.typed_question(state, selected);
        match (input, &state.pivots, question) {
            (&Input::Cell(place), Some(run), _) => {
                Vec::from_iter(attempt_at(run.last(), place).map(BranchingMove::Pivot))
            }
            (_, Some(_), _) | (Input::Node(_), _, Some(TypedQuestion::Bounds { .. })) => Vec::new(),
            (&Input::Node(node), ..) if node != selected => {
                *draft = Draft { discussed: Some(node), ..Draft::default() };
                Vec::new()
            }
            (Input::Field { .. } | Input::Submit, _, Some(question)) => Vec::from_iter(
                fields::take_input(input, draft, question.field_count()).map(|texts| question.attempt(texts)),
            ),
            _ => Vec::new(),
        }
    }

    fn replaces_last_move(&self, history: MoveHistory<'_, Self>, attempt: &BranchingMove) -> bool {
        match (&history.state().pivots, history.moves.last(), attempt) {
            (Some(run), Some(BranchingMove::Pivot(last)), BranchingMove::Pivot(attempt)) => {
                is_change_of_mind(run.last(), last, attempt)
            }
            _ => false,
        }
    }

    fn is_dead_end(&self, state: &BranchingState) -> bool {
        state.pivots.as_ref().is_some_and(|run| run.last().task == Task::Broken)
    }

    fn reveal_count(&self, session: &Session<Self>) -> usize {
        session.state().pivots.as_deref().map_or(0, inner::reveal_count)
    }

    fn tableau(&self, session: &Session<Self>) -> Option<Table> {
        Some(layout::plain_table(session.state().pivots.as_ref()?.last(), session.settings().style))
    }
}
