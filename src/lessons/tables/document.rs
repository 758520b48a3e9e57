//! The work on a table so far, as a document and as cards under the board.

use super::{TableLesson, TableMethod, TableMove, TableView};
use crate::lessons::{Draft, EarlierSteps, Panel, Session};
use crate::notation::table_problem::problem_section;
use crate::notation::{Block, Words};
use crate::say;

const TABLES_IN_BATCH: usize = 4;

pub fn document<M: TableMethod>(session: &Session<TableLesson<M>>) -> Vec<Block> {
    let lesson = session.kind();
    let method = &lesson.method;
    let mut blocks = problem_section(method.problem());
    blocks.push(Block::Note(method.legend()));

    let history = session.history();
    let mut step = Words::default();
    let mut sentences = Vec::new();
    let mut is_table_shown = false;
    for (position, made) in history.moves.iter().enumerate() {
        let TableMove::Choose(made) = made else { continue };
        let (before, after) = (&history.states[position].own, &history.states[position + 1].own);
        let is_last = history.moves[position + 1..].iter().all(|later| matches!(later, TableMove::Type(_)));
        let explanation = method.explain(before, made, after);
        if is_last && !lesson.untyped(history.state()).is_empty() {
            sentences.push(explanation.reason);
            is_table_shown = false;
            break;
        }
        if !explanation.is_minor && step != method.step_name(before) {
            step = method.step_name(before);
            blocks.extend(paragraphs(&mut sentences));
            blocks.push(Block::Heading(step.clone()));
        }
        sentences.extend((!explanation.is_minor).then(|| explanation.whole()));
        is_table_shown = method.is_recorded(after);
        if is_table_shown {
            blocks.extend(paragraphs(&mut sentences));
            blocks.extend(table_and_working(method, after, &[]));
        }
    }
    blocks.extend(paragraphs(&mut sentences));

    let (state, untyped) = (&history.state().own, lesson.untyped(history.state()));
    if !is_table_shown {
        blocks.extend(table_and_working(method, state, &untyped));
    }
    if session.is_finished() {
        let result = method.prompt(state, &Draft::default());
        blocks.extend([Block::Heading(result.question), Block::Paragraph(result.message)]);
        blocks.extend(result.conclusion);
    }
    for panel in method.panels(&TableView { state, draft: &Draft::default(), untyped: &untyped }) {
        if let Panel::Diagram(diagram) = panel {
            blocks.push(Block::Graph(Box::new(diagram.scene)));
        }
    }
    blocks
}

pub fn earlier_tables<M: TableMethod>(session: &Session<TableLesson<M>>, batches: usize) -> EarlierSteps {
    let (method, history) = (&session.kind().method, session.history());
    let left_by_choice = |&position: &usize| {
        matches!(history.moves[position], TableMove::Choose(_)) && method.is_recorded(&history.states[position].own)
    };
    let mut recorded = (0..history.moves.len()).rev().filter(left_by_choice);
    let card = |position: usize| {
        let state = &history.states[position].own;
        let (title, table) = method.board(&TableView { state, draft: &Draft::default(), untyped: &[] });
        (
            position,
            vec![
                Block::Heading(say!(
                    "{step}: {title}",
                    step = method.step_name(&history.states[position.saturating_sub(1)].own),
                    title
                )),
                Block::Table(table),
            ],
        )
    };
    let cards: Vec<_> = recorded.by_ref().take(batches * TABLES_IN_BATCH).map(card).collect();
    EarlierSteps { has_more: !cards.is_empty() && recorded.next().is_some(), cards, preamble: Vec::new() }
}

fn paragraphs(sentences: &mut Vec<Words>) -> Option<Block> {
    sentences.retain(|sentence| !sentence.is_empty());
    match sentences.len() {
        0 | 1 => sentences.pop().map(Block::Paragraph),
        _ => Some(Block::List(std::mem::take(sentences))),
    }
}

fn table_and_working<M: TableMethod>(method: &M, state: &M::State, untyped: &[M::Task]) -> Vec<Block> {
    let view = TableView { state, draft: &Draft::default(), untyped };
    let (title, table) = method.board(&view);
    [vec![Block::Paragraph(say!("**{title}**", title)), Block::Table(table)], method.working(&view)].concat()
}
