//! The screen of a simplex lesson, and the cards of its earlier tableaus.

use std::sync::{Arc, PoisonError};

use super::{PivotPosition, SimplexLesson, board, coach, working};
use crate::lessons::{Action, AnswerButton, Answers, EarlierSteps, Screen, Section, Settings, StepLink, Steps};
use crate::model::Ending;
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Numerals, TableauNotation, Tone, Width, Words};
use crate::say;
use crate::simplex::{Goal, Move, Pivot, Task};

/// About how many entries a batch of earlier tableaus has, and the most tableaus.
const BATCH_ENTRIES: usize = 1_500;
const BATCH_TABLEAUS: usize = 12;

impl SimplexLesson {
    pub(in crate::lessons) fn screen_at(&self, position: &PivotPosition) -> Screen {
        let notation = position.notation();
        let preamble = self.preamble(position.settings);
        let mut screen = Screen {
            name: "simplex",
            steps: steps(position, &preamble),
            preamble: position.preamble_page.and_then(|page| preamble.get(page).cloned()),
            last_move: coach::last_move(position),
            question: coach::question(&notation),
            message: coach::message(position),
            answers: answers(position),
            conclusion: working::conclusion(&notation),
            board: Some(board::board(position)),
            ..Screen::default()
        };
        if let Some(outcome) = position.state().outcome().filter(|_| screen.message.words.is_empty()) {
            // A presented conclusion has a slide of its own, so that the tableau keeps its size.
            let has_slide = position.settings.presenting && !position.settings.picture_first;
            screen.message = result_in_brief(outcome.ending(), &mut screen.conclusion, has_slide).into();
            if has_slide {
                screen.conclusion.clear();
            }
        }
        self.context.complete_screen(&mut screen, position);
        screen
    }

    /// The steps from the model to the first tableau.
    pub(in crate::lessons) fn preamble(&self, settings: Settings) -> Arc<[Section]> {
        if !self.context.starts_from_model() || settings.picture_first {
            return Arc::default();
        }
        let mut latest = self.latest_preamble.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((style, pages)) = &*latest
            && *style == settings.style
        {
            return pages.clone();
        }
        let pages = working::preamble(&TableauNotation::new(&self.start, settings.style));
        let pages: Arc<[Section]> = pages.into_iter().map(|(title, blocks)| Section { title, blocks }).collect();
        *latest = Some((settings.style, pages.clone()));
        pages
    }

    pub(in crate::lessons) fn earlier_tableaus(&self, position: &PivotPosition, batches: usize) -> EarlierSteps {
        if position.settings.picture_first || position.preamble_page.is_some() {
            return EarlierSteps::default();
        }
        let notation = position.notation();
        let count = batches * (BATCH_ENTRIES / self.start.form.tableau_entries()).clamp(1, BATCH_TABLEAUS);
        let steps = position.run.steps();
        let earlier = steps.iter().enumerate().rev().skip(1).take(count);
        let page = |Section { title, blocks }| [vec![Block::Heading(title)], blocks].concat();
        EarlierSteps {
            cards: earlier.map(|(number, step)| (number, card(&notation.at(step.state), step.pivot))).collect(),
            has_more: count > 0 && steps.len() - 1 > count,
            preamble: self.preamble(position.settings).iter().cloned().rev().map(page).collect(),
        }
    }
}

/// The conclusion stands under the board, so the coach takes its first sentence, or else points to it.
fn result_in_brief(ending: Ending, conclusion: &mut Vec<Block>, has_slide: bool) -> Words {
    /// A longer list of values would not fit in the coach's card.
    const WIDEST: Width = 5_000;
    match (ending, conclusion.first().cloned()) {
        (Ending::Optimal, Some(Block::Paragraph(answer))) if answer.width(Numerals::Fractions) <= WIDEST => {
            conclusion.remove(0);
            answer
        }
        _ if has_slide => say!("Go forward to see what this means for the model."),
        (Ending::Optimal, _) => say!("The values of the variables are listed below."),
        (Ending::Unbounded | Ending::Infeasible, _) => say!("The proof is given below, in the model’s own variables."),
    }
}

fn steps(position: &PivotPosition, preamble: &[Section]) -> Steps {
    let (tableaus, notation) = (position.whole_run.steps(), position.notation());
    let current = tableaus.iter().position(|step| step.states.contains(&position.run.moves().len())).unwrap_or(0);
    let link = |index: usize| {
        let step = &tableaus[index];
        let label = working::chip(&notation.at(step.state));
        if index == current && position.preamble_page.is_some() {
            return StepLink { label, action: Action::ShowPreamble(None) };
        }
        // The end of the run is wanted with its result; any other tableau, with its question.
        let is_end = matches!(step.state.task, Task::Ended(_)) && step.pivot.is_none();
        StepLink::to(position.cursors[if is_end { step.states.end - 1 } else { step.states.start }], label)
    };
    let mut steps = Steps::around(current, tableaus.len(), &link);
    let page_link = |(page, section): (usize, &Section)| StepLink {
        label: section.title.clone(),
        action: Action::ShowPreamble(Some(page)),
    };
    steps.links.splice(..0, preamble.iter().enumerate().map(page_link));
    steps.current = position.preamble_page.unwrap_or(preamble.len() + steps.current);
    steps
}

pub(super) fn answers(position: &PivotPosition) -> Answers {
    let state = position.state();
    let mut buttons = Vec::new();
    match state.task {
        Task::Ended(_) | Task::Free => {}
        Task::Broken => buttons.push(AnswerButton::continuing("Take it back", Action::Undo)),
        _ if position.is_watching() => buttons.push(AnswerButton::watch()),
        Task::RestoreObjective | Task::RaiseM => {
            buttons.push(AnswerButton::continuing("Continue", Action::attempt(&Move::Continue)));
        }
        _ => buttons.push(AnswerButton::hint()),
    }
    if let Some((row, column)) = position.refused.as_ref().and_then(|judgement| judgement.anyway) {
        buttons.push(AnswerButton::new("Try it anyway", Action::attempt(&Move::Pivot(row, column))));
    }
    if state.task == Task::Primal && state.goal == Goal::W {
        // Phase I is finished when its own tableau is optimal, so the two declarations are one move.
        buttons.push(AnswerButton::new("Phase I is finished", Action::attempt(&Move::Declare(Ending::Optimal))));
    }
    if state.can_keep_artificials() {
        buttons.push(AnswerButton::new("Keep it basic, as Winston does", Action::attempt(&Move::KeepArtificials)));
    }
    let mut endings = Vec::new();
    if matches!(state.task, Task::Primal | Task::Dual | Task::RestoreFeasibility | Task::Free) {
        for (label, ending) in
            [("Optimal", Ending::Optimal), ("Unbounded", Ending::Unbounded), ("Infeasible", Ending::Infeasible)]
        {
            endings.push(AnswerButton::new(label, Action::attempt(&Move::Declare(ending))));
        }
    }
    Answers { buttons, endings, ..Answers::default() }
}

/// An earlier tableau, with the pivot that was taken from it.
fn card(notation: &TableauNotation<'_>, pivot: Option<Pivot>) -> Vec<Block> {
    let caption = pivot.map(|pivot| working::caption(notation, pivot).toned(Tone::Muted));
    let mut blocks = vec![
        Block::Heading(say!("{title} {caption}", title = working::title(notation.state), caption)),
        Block::Table(layout::table(notation, Show::of(notation.state, pivot))),
    ];
    blocks.extend(pivot.map(|pivot| working::derivation(notation, pivot)));
    if notation.state.task == Task::RestoreObjective {
        blocks.extend(working::phase_transition(notation));
    }
    blocks
}
