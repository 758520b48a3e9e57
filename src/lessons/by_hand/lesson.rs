//! The simplex method all by hand: between the choices, the student does the arithmetic.
//!
//! A chosen pivot is held back until its tableau is worked out, so that no other view gives the result away.

use serde::{Deserialize, Serialize};

use super::words::Blanks;
use super::{Exercise, FormSlip, Treatment, filling, screen};
use crate::figure::{Gesture, Scene};
use crate::lessons::simplex::{Judgement, PivotPosition, Reveal, SimplexLesson, graded, is_change_of_mind};
use crate::lessons::{
    Draft, EarlierSteps, EncodedMove, Grade, Input, LessonKind, MoveHistory, Pointer, Screen, Session, Skill, Verdict,
};
use crate::notation::{Block, Style, Table, TableauNotation, layout};
use crate::simplex::{Method, Move, Run, State, Task};

pub struct ByHandLesson {
    pub pivots: SimplexLesson,
    /// The layout decides which cells are blank.
    pub style: Style,
}

/// The engine's moves are stored as they are, so the other levels can follow the same list and skip the rest.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum HandMove {
    /// Puts the next constraint in standard form.
    #[serde(rename = "hand-convert")]
    Convert(Treatment),
    /// Finishes work that makes no move of the engine's: a constraint, the first objective row, or the ratios.
    #[serde(rename = "hand-done")]
    Done,
    /// Skips all the work that leads to the first tableau.
    #[serde(rename = "hand-first-tableau")]
    FirstTableau,
    /// In the revised method: puts the last constraint in standard form. The first prices are then due.
    #[serde(rename = "hand-convert-last")]
    ConvertLast(Treatment),
    /// In the revised method: skips the standard form. The first prices are then due.
    #[serde(rename = "hand-first-prices")]
    FirstPrices,
    /// In the revised method: finishes the prices. The nonbasic columns are then to be priced out.
    #[serde(rename = "hand-price-out")]
    PriceOut,
    /// Makes a choice that waits for its arithmetic: a pivot's tableau, or the revised method's column or row.
    #[serde(rename = "hand-hold")]
    Hold(Move),
    /// A wrong entry in a blank. It is judged and recorded, but never made.
    #[serde(rename = "hand-blank")]
    Blank { index: usize, text: String },
    #[serde(untagged)]
    Engine(Move),
}

#[derive(Clone)]
pub struct HandState {
    pub engine: State,
    stage: HandStage,
}

#[derive(Clone, PartialEq)]
enum HandStage {
    /// This many steps towards the first tableau are done: one for each constraint, then the substitution.
    Opening(usize),
    FirstPrices,
    FirstPricingOut,
    Choosing,
    RatiosDone,
    Holding(Move),
    /// The basis that this move leads to has its prices, but not yet its reduced costs.
    PricingOut(Move),
}

/// The work that comes before the next choice.
pub enum DueWork {
    /// This constraint is to be put in standard form.
    Constraint(usize),
    Arithmetic(Box<Exercise>),
}

pub enum HandReason {
    Choice(Judgement),
    Constraint(usize, Result<(), FormSlip>),
    Arithmetic,
}

impl HandState {
    pub fn due_work(&self) -> Option<DueWork> {
        let state = &self.engine;
        let exercise = match &self.stage {
            HandStage::Opening(step) if *step < state.form.model.constraints.len() => {
                return Some(DueWork::Constraint(*step));
            }
            HandStage::Opening(_) => Exercise::substitution(state),
            HandStage::FirstPrices => Some(Exercise::Substitute(state.clone())),
            HandStage::FirstPricingOut => Exercise::from_inverse(state),
            HandStage::PricingOut(held) => Exercise::from_inverse(&state.after(held)?),
            HandStage::Holding(held) => work_for(state, held),
            _ if state.task == Task::RestoreObjective => work_for(state, &Move::Continue),
            HandStage::Choosing => Exercise::ratios(state),
            HandStage::RatiosDone => None,
        };
        exercise.map(|exercise| DueWork::Arithmetic(Box::new(exercise)))
    }

    pub fn is_opening(&self) -> bool {
        matches!(self.stage, HandStage::Opening(_) | HandStage::FirstPrices | HandStage::FirstPricingOut)
    }

    /// The move that follows once every blank is right.
    pub(super) fn move_after_arithmetic(&self) -> HandMove {
        match &self.stage {
            _ if self.pricing_out_stage().is_some() => HandMove::PriceOut,
            HandStage::Holding(held) | HandStage::PricingOut(held) => HandMove::Engine(held.clone()),
            _ if self.engine.task == Task::RestoreObjective => HandMove::Engine(Move::Continue),
            _ => HandMove::Done,
        }
    }

    /// The move that gives the constraint that is due this treatment.
    pub(super) fn conversion(&self, treatment: Treatment) -> HandMove {
        if self.is_last_before_prices() { HandMove::ConvertLast(treatment) } else { HandMove::Convert(treatment) }
    }

    fn is_last_before_prices(&self) -> bool {
        let constraints = self.engine.form.model.constraints.len();
        matches!(self.stage, HandStage::Opening(step) if step + 1 == constraints) && is_priced(&self.engine)
    }

    /// The stage that follows, if the work that is due ends with the revised method's prices.
    fn pricing_out_stage(&self) -> Option<HandStage> {
        let DueWork::Arithmetic(exercise) = self.due_work()? else { return None };
        let has_prices = matches!(*exercise, Exercise::Pivot { .. } | Exercise::Substitute(_));
        if !has_prices || !is_priced(exercise.state()) {
            return None;
        }
        Some(match &self.stage {
            HandStage::Holding(held) => HandStage::PricingOut(held.clone()),
            _ if self.is_opening() => HandStage::FirstPricingOut,
            _ => HandStage::PricingOut(Move::Continue),
        })
    }

    /// After this many steps towards the first tableau.
    fn opening(engine: State, steps: usize) -> Self {
        let all_steps = engine.form.model.constraints.len() + usize::from(Exercise::substitution(&engine).is_some());
        let stage = if steps < all_steps { HandStage::Opening(steps) } else { HandStage::Choosing };
        Self { engine, stage }
    }

    fn at_stage(&self, stage: HandStage) -> Self {
        Self { engine: self.engine.clone(), stage }
    }
}

impl HandMove {
    /// Whether a stored move is one of these. Decoding it would bring far more code into the page's first module.
    pub fn is_known(stored: &EncodedMove) -> bool {
        stored.name().starts_with("hand-") || stored.decode::<Move>().is_some()
    }

    /// Skips the standard form, and with it all the work that the method does not repeat at every step.
    pub fn to_first_question(method: Method) -> Self {
        if method.is_revised() { Self::FirstPrices } else { Self::FirstTableau }
    }

    fn choice(state: &State, choice: Move) -> Self {
        if is_held(state, &choice) { Self::Hold(choice) } else { Self::Engine(choice) }
    }

    fn engine_move(&self) -> Option<&Move> {
        if let Self::Engine(next) = self { Some(next) } else { None }
    }
}

impl ByHandLesson {
    pub(super) fn position(session: &Session<Self>) -> PivotPosition {
        let judgement = match session.verdict().map(|verdict| verdict.reason) {
            Some(HandReason::Choice(judgement)) => Some(judgement),
            _ => None,
        };
        let mut position = PivotPosition::within(session, |state| &state.engine, HandMove::engine_move, judgement);
        let opening_length = session.whole_history().states.iter().take_while(|state| state.is_opening()).count();
        // The first tableau's chip leads to its question, unless a pivot skipped the work before it.
        if position.cursors.get(1).is_none_or(|&first_choice| opening_length < first_choice) {
            position.cursors[0] = opening_length;
        }
        if matches!(session.state().stage, HandStage::RatiosDone | HandStage::Holding(_) | HandStage::PricingOut(_)) {
            position.reveal = Reveal::Ratios;
        }
        position
    }

    /// The attempt is an entry in a blank, or the move that follows the arithmetic.
    fn judge_arithmetic(
        &self,
        state: &HandState,
        exercise: Exercise,
        attempt: &HandMove,
    ) -> Option<Verdict<HandReason>> {
        if let HandMove::Blank { index, text } = attempt {
            let skill = filling::skill_lacking(&Blanks::new(exercise, self.style), *index, text)?;
            return Some(Verdict { grade: Grade::Wrong, reason: HandReason::Arithmetic, skill: Some(skill) });
        }
        // The coach held back its reasons for the pivot, and gives them now.
        let choice = attempt.engine_move().and_then(|held| graded(&state.engine, held));
        let (grade, reason) = match choice {
            Some(choice) => (choice.grade, HandReason::Choice(choice.reason)),
            None => (Grade::Right, HandReason::Arithmetic),
        };
        Some(Verdict { grade, reason, skill: Some(Skill::Arithmetic) })
    }
}

impl LessonKind for ByHandLesson {
    type State = HandState;
    type Move = HandMove;
    type Reason = HandReason;

    const HAS_BOARD_TABLE: bool = true;

    fn start(&self) -> HandState {
        let engine = self.pivots.start.clone();
        let has_opening = self.pivots.context.starts_from_model() && engine.method != Method::Free;
        HandState::opening(engine, if has_opening { 0 } else { usize::MAX })
    }

    fn judge(&self, state: &HandState, attempt: &HandMove) -> Option<Verdict<HandReason>> {
        match (state.due_work(), attempt) {
            (Some(DueWork::Constraint(index)), HandMove::Convert(treatment) | HandMove::ConvertLast(treatment)) => {
                let outcome = treatment.check(&state.engine.form, index);
                let grade = if outcome.is_ok() { Grade::Right } else { Grade::Wrong };
                Some(Verdict {
                    grade,
                    reason: HandReason::Constraint(index, outcome),
                    skill: Some(Skill::StandardForm),
                })
            }
            (Some(DueWork::Arithmetic(exercise)), _)
                if matches!(attempt, HandMove::Blank { .. }) || *attempt == state.move_after_arithmetic() =>
            {
                self.judge_arithmetic(state, *exercise, attempt)
            }
            (_, HandMove::Engine(choice) | HandMove::Hold(choice)) => {
                let Verdict { grade, reason, skill } = graded(&state.engine, choice)?;
                Some(Verdict { grade, reason: HandReason::Choice(reason), skill })
            }
            _ => None,
        }
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &HandMove) -> Option<HandState> {
        let state = history.state();
        match (next, &state.stage) {
            (HandMove::Engine(next), _) => {
                let made = history.latest_first();
                let mut earlier = made.filter_map(|(before, made)| Some((&before.engine, made.engine_move()?)));
                let engine = Run::next_state(&state.engine, next, &mut earlier)?;
                Some(HandState { engine, stage: HandStage::Choosing })
            }
            (HandMove::Hold(choice), _) => {
                is_held(&state.engine, choice).then(|| state.at_stage(HandStage::Holding(choice.clone())))
            }
            (HandMove::ConvertLast(_), _) if state.is_last_before_prices() => {
                Some(state.at_stage(HandStage::FirstPrices))
            }
            (HandMove::FirstPrices, _) if history.moves.is_empty() => {
                Some(state.at_stage(if is_priced(&state.engine) {
                    HandStage::FirstPrices
                } else {
                    HandStage::Choosing
                }))
            }
            (HandMove::PriceOut, _) => Some(state.at_stage(state.pricing_out_stage()?)),
            (HandMove::Done, HandStage::FirstPricingOut) => Some(state.at_stage(HandStage::Choosing)),
            (HandMove::Convert(_) | HandMove::Done, HandStage::Opening(steps)) => {
                Some(HandState::opening(state.engine.clone(), steps + 1))
            }
            (HandMove::Done, HandStage::Choosing) => Some(state.at_stage(HandStage::RatiosDone)),
            (HandMove::FirstTableau, _) if history.moves.is_empty() => Some(state.at_stage(HandStage::Choosing)),
            _ => None,
        }
    }

    fn next_move(&self, state: &HandState) -> Option<HandMove> {
        match state.due_work() {
            Some(DueWork::Constraint(index)) => Some(state.conversion(Treatment::of(&state.engine.form, index))),
            Some(DueWork::Arithmetic(_)) => Some(state.move_after_arithmetic()),
            None => Some(HandMove::choice(&state.engine, self.pivots.next_move(&state.engine)?)),
        }
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        screen::screen(session)
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        self.pivots.context.document(&Self::position(session).run, session.settings())
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<HandMove> {
        let state = session.state();
        match (state.due_work(), input) {
            (Some(DueWork::Constraint(_)), Input::Checkbox(is_negated)) => *draft = Draft::of(is_negated),
            (Some(DueWork::Arithmetic(exercise)), _) => {
                return filling::read_input(state, &Blanks::new(*exercise, self.style), input, draft);
            }
            (None, _) => {
                // The second half of a pivot is judged against the state that the first half leads to.
                let mut engine = state.engine.clone();
                let mut moves = Vec::new();
                for choice in self.pivots.read_click(&state.engine, input, session.settings(), draft) {
                    moves.push(HandMove::choice(&engine, choice.clone()));
                    if is_held(&engine, &choice) {
                        break;
                    }
                    engine = engine.after(&choice).unwrap_or(engine);
                }
                return moves;
            }
            _ => {}
        }
        Vec::new()
    }

    fn replaces_last_move(&self, history: MoveHistory<'_, Self>, attempt: &HandMove) -> bool {
        let (Some(HandMove::Engine(last)), HandMove::Engine(attempt)) = (history.moves.last(), attempt) else {
            return false;
        };
        is_change_of_mind(&history.state().engine, last, attempt)
    }

    fn is_dead_end(&self, state: &HandState) -> bool {
        self.pivots.is_dead_end(&state.engine)
    }

    fn preamble_length(&self, session: &Session<Self>) -> usize {
        self.pivots.preamble(session.settings()).len()
    }

    fn earlier_steps(&self, session: &Session<Self>, batches: usize) -> EarlierSteps {
        if session.state().due_work().is_some() {
            return EarlierSteps::default();
        }
        self.pivots.earlier_tableaus(&Self::position(session), batches)
    }

    fn tableau(&self, session: &Session<Self>) -> Option<Table> {
        Some(layout::plain_table(&session.state().engine, self.style))
    }

    fn is_actionable(&self, state: &HandState, gesture: &Gesture) -> bool {
        self.pivots.is_actionable(&state.engine, gesture) && state.due_work().is_none()
    }

    fn highlight(&self, session: &Session<Self>, scene: &mut Scene, pointer: &Pointer) {
        self.pivots.context.highlight(&TableauNotation::new(&session.state().engine, self.style), scene, pointer);
    }
}

/// The arithmetic that comes first when this move is made.
fn work_for(state: &State, next: &Move) -> Option<Exercise> {
    let after = state.after(next)?;
    Exercise::between(state, &after).or_else(|| Exercise::from_inverse(&after))
}

/// A choice is held if it makes a pivot. The revised method holds the first half too, for its column or row.
fn is_held(state: &State, choice: &Move) -> bool {
    let Some(after) = state.after(choice) else { return false };
    let is_pivot = after.iteration > state.iteration && after.last_pivot.is_some();
    is_pivot || (matches!(choice, Move::Enter(_) | Move::Leave(_)) && Exercise::from_inverse(&after).is_some())
}

/// Whether the next choice in this state is made from reduced costs that the student works out from the prices.
fn is_priced(state: &State) -> bool {
    state.choice.is_none() && Exercise::from_inverse(state).is_some()
}
