//! The search so far, to print or hand in.

use std::sync::Arc;

use super::words::{TreeWords, branch, values};
use super::{BranchingLesson, BranchingMove, figure, screen};
use crate::integer::tree::BranchOrder;
use crate::lessons::Session;
use crate::lessons::simplex::working as pivots;
use crate::model::Model;
use crate::notation::{Block, Speak, Style, Table, Words, math};
use crate::say;

/// The method's own working. `None` if the model has no lesson, or its tree is too large for one.
pub fn solved_working(model: &Model, style: Style) -> Option<Vec<Block>> {
    let session =
        Session::solved(BranchingLesson::new(&Arc::new(model.clone()), BranchOrder::default(), false)?, style);
    session.state().is_over.then(|| working(&session))
}

/// The tree, its nodes, the decisions in their order, the student's own pivots, and the result.
pub fn working(session: &Session<BranchingLesson>) -> Vec<Block> {
    let (lesson, state, style) = (session.kind(), session.state(), session.settings().style);
    let is_hidden = |node: usize| lesson.is_hidden(state, node);
    let view = screen::view_of(session, &is_hidden);
    let (tree, model) = (view.tree, &view.tree.model);

    let mut blocks = vec![Block::Heading(say!("The tree"))];
    blocks.extend(view.on_paper());
    let row = |node: usize| {
        let origin = tree[node].parent.as_ref().map_or(say!("the relaxation"), |(parent, limit)| {
            say!("node {number} with {limit}", number = parent + 1, limit = branch(model, limit))
        });
        let (objective, point) = match &tree[node].optimum {
            _ if is_hidden(node) => (say!("?"), say!("not solved yet")),
            Some(optimum) => (optimum.objective.speak(), values(model, &optimum.point)),
            None => (Words::default(), say!("infeasible")),
        };
        vec![(node + 1).speak(), origin, objective, point, view.status_word(node)]
    };
    let head =
        vec![say!("Node"), say!("Problem"), math::objective_name(model).speak(), say!("Optimum"), say!("Status")];
    let written = tree.node_count() - if view.unwritten.is_some() { 2 } else { 0 };
    blocks.push(Block::Table(Table::report(head, (0..written).map(row).collect())));

    let history = session.history();
    let moves = || history.moves.iter().zip(&history.states[1..]);
    let decisions: Vec<Words> = moves()
        .filter_map(|(made, after)| match *made {
            BranchingMove::Node(node, _) if view.unwritten != Some(node) => {
                Some(TreeWords { tree: &after.tree, numerals: style.numerals }.history_of(node))
            }
            _ => None,
        })
        .collect();
    if !decisions.is_empty() {
        blocks.extend([Block::Heading(say!("The search, step by step")), Block::List(decisions)]);
    }
    for (index, reached) in history.states.iter().enumerate() {
        let is_last_of_visit = history.moves.get(index).is_none_or(|next| *next == BranchingMove::CloseTableau);
        if let Some((node, run)) = reached.subject.zip(reached.pivots.as_ref()).filter(|_| is_last_of_visit) {
            blocks.push(Block::Heading(say!("The tableaus of node {number}", number = node + 1)));
            blocks.extend(pivots::tableaus(run, style));
        }
    }
    let (title, text) = screen::result(lesson, state, style.numerals)
        .unwrap_or_else(|| (say!("So far"), screen::summary(lesson, state, style.numerals)));
    blocks.extend([Block::Heading(title), Block::Paragraph(text)]);
    if let Some(picture) = &lesson.picture {
        blocks.push(Block::Graph(Box::new(figure::scene(picture, &view, lesson.usual_node(state), None))));
    }
    blocks
}
