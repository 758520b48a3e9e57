//! The cuts so far, as a document and as cards under the board.

use std::sync::Arc;

use super::words::{self, CutWords};
use super::{CutStep, CutsLesson, figure, screen};
use crate::lessons::simplex::working::tableaus;
use crate::lessons::{EarlierSteps, Session};
use crate::model::Model;
use crate::notation::{Block, Style, layout};
use crate::say;

const CUTS_IN_BATCH: usize = 4;
/// Of more cuts than this, a document gives the rest in one line each.
const MOST_WORKED: usize = 12;

/// The method's own working. `None` if the model has no lesson, or the cuts stop short.
pub fn solved_working(model: &Model, style: Style) -> Option<Vec<Block>> {
    let session = Session::solved(CutsLesson::new(&Arc::new(model.clone()), false)?, style);
    (!session.kind().is_unfinished(session.state())).then(|| working(&session))
}

pub fn working(session: &Session<CutsLesson>) -> Vec<Block> {
    let (lesson, state, style) = (session.kind(), session.state(), session.settings().style);
    let mut blocks = Vec::new();
    if lesson.needs_scaling() {
        blocks.extend([Block::Heading(say!("Rows in whole numbers")), Block::Paragraph(words::why_scale())]);
        blocks.extend(words::scaling(&lesson.model));
    }
    blocks.push(Block::Heading(say!("Before the cuts")));
    let first = lesson.first.as_deref();
    blocks.push(Block::Table(layout::plain_table(first.map_or(&lesson.relaxation, |first| &first.state), style)));
    blocks.extend(first.map(|first| {
        Block::Paragraph(say!("Its optimum is {optimum}.", optimum = CutWords::new(first, style).optimum()))
    }));

    let steps = screen::shown_steps(lesson, state);
    let (worked, rest) = steps.split_at(steps.len().min(MOST_WORKED));
    blocks.extend(worked.iter().flat_map(|step| cut_and_pivots(step, style)));
    if !rest.is_empty() {
        let line = |step: &&CutStep| {
            say!("Cut {number}: {cut}", number = step.before.cuts_made + 1, cut = words::in_model_variables(step))
        };
        blocks.extend([Block::Heading(say!("The other cuts")), Block::List(rest.iter().map(line).collect())]);
    }
    if let Some((headline, text)) = screen::result(lesson, state, style) {
        blocks.extend([Block::Heading(headline), Block::Paragraph(text)]);
    }
    blocks.extend(lesson.picture.as_ref().map(|picture| Block::Graph(Box::new(figure::scene(picture, lesson, state)))));
    blocks
}

pub fn earlier_cuts(session: &Session<CutsLesson>, batches: usize) -> EarlierSteps {
    let (made, count) = (&session.state().made, batches * CUTS_IN_BATCH);
    let cards = made
        .iter()
        .enumerate()
        .rev()
        .take(count)
        .map(|(number, step)| (number, cut_and_pivots(step, session.settings().style)));
    EarlierSteps { cards: cards.collect(), has_more: count > 0 && made.len() > count, preamble: Vec::new() }
}

fn cut_and_pivots(step: &CutStep, style: Style) -> Vec<Block> {
    let mut blocks =
        vec![Block::Heading(say!("Cut {number}", number = step.before.cuts_made + 1)), words::derivation(step, style)];
    blocks.extend(tableaus(&step.run, style));
    blocks
}
