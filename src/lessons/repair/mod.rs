//! Post-optimal repair: a simplex lesson that goes on from the old optimal tableau after the model has changed.

pub mod words;

use super::simplex::{PivotPosition, RunContext, SimplexLesson, figure, working};
use super::{Diagram, DiagramShape, Panel, Screen, Section, Settings};
use crate::analysis::{Budget, Continuation, Optimum};
use crate::figure::analysis::before_and_after;
use crate::model::{Ending, Model};
use crate::notation::{Block, Mark, Style, model_section};
use crate::say;
use crate::simplex::{Move, Options, Refusal, Run, State};

/// One change to a solved model.
pub struct Repair {
    /// The final tableau of the model before it.
    before: State,
    old_optimum: Option<Optimum>,
    continuation: Continuation,
}

impl Repair {
    /// # Errors
    /// When the changed tableau is too much work to make at once.
    pub fn new(before: State, model: &Model, options: &Options) -> Result<Self, Refusal> {
        let continuation = Continuation::within(&mut Budget::click(), &before, model, options)?;
        Ok(Self { old_optimum: Optimum::new(&before), continuation, before })
    }

    /// When nothing was lost there is nothing to ask, and the lesson starts at its end.
    pub fn lesson(self) -> SimplexLesson {
        let Continuation { start, old_columns, .. } = &self.continuation;
        let ended = start.after(&Move::Declare(Ending::Optimal)).filter(|_| old_columns.is_ok());
        SimplexLesson::new(ended.unwrap_or_else(|| start.clone()), self)
    }

    fn mark_changed_cells(&self, screen: &mut Screen) {
        let table = screen.board.as_mut().and_then(|board| board.table.as_mut());
        if let (Some(table), Some(old)) = (table, &self.old_optimum) {
            let changed = words::changed_places(&old.state, &self.continuation);
            table.mark(Mark::Highlight, |place| changed.contains(&place));
        }
    }
}

impl RunContext for Repair {
    fn starts_from_model(&self) -> bool {
        false
    }

    fn document(&self, run: &Run, Settings { style, .. }: Settings) -> Vec<Block> {
        let mut blocks = model_section(&run.first().form.model);
        blocks.extend(words::opening(&self.before, &self.continuation, style));
        blocks.extend(working::abridged(run, style, working::steps));
        blocks.extend(words::comparison(&self.before, run.last()));
        blocks.extend(figure::for_paper(run, style));
        blocks
    }

    fn opening_slides(&self, style: Style) -> Vec<Section> {
        let change = Block::Paragraph(words::summary(&self.before.form.model, &self.continuation));
        let (title, diagnosis) = words::diagnosis(&self.before.form.model, &self.continuation, style);
        let Some(old) = self.old_optimum.as_ref().filter(|_| self.continuation.old_columns.is_ok()) else {
            return vec![Section { title, blocks: vec![change, Block::Paragraph(diagnosis)] }];
        };
        let question = [vec![change], words::optimal_tableau(old, style)].concat();
        let mut slides = vec![Section { title: say!("Is the old basis still optimal?"), blocks: question }];
        let working = words::formulas(old, &self.continuation, style);
        if !working.is_empty() {
            slides.push(Section { title: say!("From the old tableau to the new"), blocks: working });
        }
        slides.push(Section { title, blocks: vec![Block::Paragraph(diagnosis)] });
        slides
    }

    fn closing_blocks(&self, last: &State) -> Vec<Block> {
        words::comparison(&self.before, last)
    }

    fn complete_screen(&self, screen: &mut Screen, position: &PivotPosition) {
        if position.run.moves().is_empty() && position.refused.is_none() && position.hint.is_none() {
            self.mark_changed_cells(screen);
        }
        // A presenter has these on slides of their own.
        if !position.settings.presenting {
            let (old_model, style) = (&self.before.form.model, position.settings.style);
            let (title, diagnosis) = words::diagnosis(old_model, &self.continuation, style);
            let text =
                say!("{summary} {diagnosis}", summary = words::summary(old_model, &self.continuation), diagnosis);
            screen.introduction = Some(Section { title, blocks: vec![Block::Paragraph(text)] });
            let working = self.old_optimum.as_ref().and_then(|old| words::working(old, &self.continuation, style));
            screen.panels.extend(working.map(Panel::Document));
            screen.panels.push(Panel::Document(words::comparison(&self.before, position.state())));
        }
        if let Some(scene) = before_and_after(&self.before, &position.run) {
            let title = say!("The region, with the old one dashed");
            screen.panels.push(Panel::Diagram(Diagram::new(title, DiagramShape::Region, scene)));
        }
    }
}
