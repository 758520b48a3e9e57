//! Gomory's cuts as a lesson: the student picks each source row, and clicks the dual pivots that follow.

mod by_hand;
mod document;
mod figure;
mod screen;
mod words;

use std::sync::Arc;

pub use document::solved_working;
use serde::{Deserialize, Serialize};

use super::exam::fields;
use super::simplex::{Judgement, attempt_at, graded, inner, is_change_of_mind};
use super::{Draft, EarlierSteps, Grade, Input, LessonKind, MoveHistory, Screen, Session, Skill, Verdict};
use crate::figure::lattice::{LatticePicture, Overlays};
use crate::geometry::Plane;
use crate::integer::cuts::{Cut, CutSource, CutTableau, NoCut, row_multipliers, with_whole_rows};
use crate::integer::{is_small_enough, solved_relaxation};
use crate::model::Model;
use crate::notation::{Block, Place, Table, layout, model_section};
use crate::simplex::{Move, Run, State, Task};

/// The most cuts that a lesson keeps.
const MAX_CUTS: usize = 300;

pub struct CutsLesson {
    model: Arc<Model>,
    /// The last tableau of the relaxation, with the rows scaled.
    relaxation: State,
    /// `None` if the relaxation is infeasible.
    first: Option<Arc<CutTableau>>,
    /// Whether the student types each cut.
    by_hand: bool,
    picture: Option<LatticePicture>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CutMove {
    /// Goes on from the scaling of the rows.
    Continue,
    Source(CutSource),
    /// The typed coefficient of each nonbasic variable, and then the right side.
    Cut(Vec<String>),
    Pivot(Move),
    /// Says that the point is integer.
    Integer,
}

#[derive(Clone)]
pub struct CutsState {
    /// The cuts whose pivots are finished.
    made: Arc<Vec<Arc<CutStep>>>,
    stage: CutStage,
}

#[derive(Clone)]
enum CutStage {
    Scaling,
    Choosing(Arc<CutTableau>),
    /// Until the cut is typed, someone who works by hand is asked for it.
    Repairing {
        step: Arc<CutStep>,
        is_typed: bool,
    },
    Integer(Arc<CutTableau>),
    /// By the last cut or, if there is none, as a relaxation.
    Infeasible,
}

/// A cut, and the dual pivots after it.
struct CutStep {
    before: Arc<CutTableau>,
    cut: Cut,
    run: Run,
}

pub enum CutReason {
    /// The source is right, or legal.
    Source,
    NoCut(CutSource, NoCut),
    /// A cut is asked for at an integer point.
    AlreadyInteger,
    NotInteger,
    /// A typed cut. Its objection is worded by the screen, which knows the layout's names.
    Typed,
    Pivot(Judgement),
}

impl CutsLesson {
    /// `None` if the relaxation is unbounded, or the model is too large to step through.
    pub fn new(model: &Arc<Model>, by_hand: bool) -> Option<Self> {
        let relaxation = is_small_enough(model).then(|| solved_relaxation(&with_whole_rows(model)))??;
        let first = CutTableau::first(&relaxation).map(Arc::new);
        Some(Self { model: model.clone(), relaxation, first, by_hand, picture: None })
    }

    /// With the picture of the region, if the model has one.
    pub fn with_picture(self, overlays: Overlays) -> Self {
        let relaxed = self.first.as_ref().map(|first| first.state.point());
        let picture =
            Plane::of_integer_model(&self.model).map(|plane| LatticePicture::new(plane, relaxed.as_deref(), overlays));
        Self { picture, ..self }
    }

    /// Whether the cuts have stopped short of an answer, which leaves the rest to branching.
    pub fn is_unfinished(&self, state: &CutsState) -> bool {
        matches!(state.stage, CutStage::Choosing(_)) && self.next_move(state).is_none()
    }

    fn needs_scaling(&self) -> bool {
        row_multipliers(&self.model).iter().any(|multiplier| !multiplier.is_one())
    }

    fn after_scaling(&self) -> CutStage {
        self.first.clone().map_or(CutStage::Infeasible, CutStage::Choosing)
    }

    /// The step whose cut has to be typed now.
    fn untyped<'a>(&self, state: &'a CutsState) -> Option<&'a CutStep> {
        match &state.stage {
            CutStage::Repairing { step, is_typed: false } if self.by_hand => Some(step),
            _ => None,
        }
    }
}

impl CutsState {
    fn with_stage(&self, stage: CutStage) -> Self {
        Self { made: self.made.clone(), stage }
    }

    fn pivots(&self) -> Option<&Run> {
        if let CutStage::Repairing { step, .. } = &self.stage { Some(&step.run) } else { None }
    }

    /// A dual pivot that makes the tableau feasible makes it optimal too, so the next question follows at once.
    fn after_pivot(&self, step: &CutStep, next: &Move) -> Option<Self> {
        let step = Arc::new(CutStep {
            before: step.before.clone(),
            cut: step.cut.clone(),
            run: inner::after(&step.run, next)?,
        });
        let last = step.run.last();
        let stage = match last.task {
            Task::Ended(_) => CutStage::Infeasible,
            Task::Dual if last.is_feasible() => CutStage::Choosing(Arc::new(step.before.after(&step.cut, last)?)),
            _ => return Some(self.with_stage(CutStage::Repairing { step, is_typed: true })),
        };
        Some(Self { made: Arc::new([&self.made[..], &[step]].concat()), stage })
    }
}

/// The cut from a source. `None` if the tableau has no such row.
fn cut_from(tableau: &CutTableau, source: CutSource) -> Option<Result<Cut, NoCut>> {
    let is_missing = matches!(source, CutSource::Row(row) if tableau.state.rows().all(|shown| shown != row));
    (!is_missing).then(|| Cut::new(&tableau.state, source))
}

impl LessonKind for CutsLesson {
    type State = CutsState;
    type Move = CutMove;
    type Reason = CutReason;

    /// The ratios of a dual pivot.
    const REVEALED_WITH_HELP: usize = 1;
    const HAS_BOARD_TABLE: bool = true;

    fn start(&self) -> CutsState {
        CutsState {
            made: Arc::default(),
            stage: if self.needs_scaling() { CutStage::Scaling } else { self.after_scaling() },
        }
    }

    fn judge(&self, state: &CutsState, attempt: &CutMove) -> Option<Verdict<CutReason>> {
        let (grade, reason) = match (&state.stage, attempt) {
            (CutStage::Choosing(tableau), CutMove::Integer) if tableau.is_integer() => {
                (Grade::Right, CutReason::Source)
            }
            (CutStage::Choosing(_), CutMove::Integer) => (Grade::Wrong, CutReason::NotInteger),
            (CutStage::Choosing(tableau), &CutMove::Source(source)) => match cut_from(tableau, source)? {
                _ if tableau.is_integer() => (Grade::Wrong, CutReason::AlreadyInteger),
                Err(why) => (Grade::Wrong, CutReason::NoCut(source, why)),
                Ok(cut) if tableau.preferred_cuts().contains(&cut) => (Grade::Right, CutReason::Source),
                Ok(_) => (Grade::Legal, CutReason::Source),
            },
            (CutStage::Repairing { step, is_typed: false }, CutMove::Cut(texts)) => {
                let objection = by_hand::check(step, texts, Default::default()).err();
                let is_counted = !objection.as_ref().is_some_and(|objection| objection.is_unreadable);
                return Some(
                    Verdict::right_unless(objection, is_counted.then_some(Skill::Cutting)).map(|_| CutReason::Typed),
                );
            }
            (CutStage::Repairing { step, .. }, CutMove::Pivot(next)) => {
                return Some(graded(step.run.last(), next)?.map(CutReason::Pivot));
            }
            _ => return None,
        };
        Some(Verdict { grade, reason, skill: Some(Skill::Cutting) })
    }

    fn apply(&self, history: MoveHistory<'_, Self>, next: &CutMove) -> Option<CutsState> {
        let state = history.state();
        let stage = match (&state.stage, next) {
            (CutStage::Scaling, CutMove::Continue) => self.after_scaling(),
            (CutStage::Choosing(tableau), CutMove::Integer) if tableau.is_integer() => {
                CutStage::Integer(tableau.clone())
            }
            (CutStage::Choosing(tableau), &CutMove::Source(source))
                if !tableau.is_integer() && !self.is_unfinished(state) =>
            {
                let cut = cut_from(tableau, source)?.ok()?;
                let run = tableau.with_cut(&cut)?.into();
                CutStage::Repairing { step: Arc::new(CutStep { before: tableau.clone(), cut, run }), is_typed: false }
            }
            (CutStage::Repairing { step, is_typed: false }, CutMove::Cut(texts)) => {
                by_hand::check(step, texts, Default::default()).ok()?;
                CutStage::Repairing { step: step.clone(), is_typed: true }
            }
            (CutStage::Repairing { step, .. }, CutMove::Pivot(next)) => return state.after_pivot(step, next),
            _ => return None,
        };
        Some(state.with_stage(stage))
    }

    fn next_move(&self, state: &CutsState) -> Option<CutMove> {
        if let Some(step) = self.untyped(state) {
            return Some(CutMove::Cut(by_hand::solution(&step.cut)));
        }
        match &state.stage {
            CutStage::Scaling => Some(CutMove::Continue),
            CutStage::Choosing(tableau) if tableau.is_integer() => Some(CutMove::Integer),
            CutStage::Choosing(tableau) if tableau.cuts_made < MAX_CUTS => {
                Some(CutMove::Source(tableau.next_cut()?.source))
            }
            CutStage::Repairing { step, .. } => step.run.last().next_move().map(CutMove::Pivot),
            CutStage::Choosing(_) | CutStage::Integer(_) | CutStage::Infeasible => None,
        }
    }

    fn screen(&self, session: &Session<Self>) -> Screen {
        screen::screen(session)
    }

    fn document(&self, session: &Session<Self>) -> Vec<Block> {
        [model_section(&self.model), document::working(session)].concat()
    }

    fn read_input(&self, session: &Session<Self>, input: &Input, draft: &mut Draft) -> Vec<CutMove> {
        let state = session.state();
        let attempt = match (input, &state.stage, self.untyped(state)) {
            (Input::Field { .. } | Input::Submit, _, Some(step)) => {
                fields::take_input(input, draft, step.cut.terms.len() + 1).map(CutMove::Cut)
            }
            (Input::Cell(Place::Objective(_) | Place::Value), CutStage::Choosing(_), _) => {
                Some(CutMove::Source(CutSource::Objective))
            }
            (Input::Cell(place), CutStage::Choosing(_), _) => {
                place.row().map(|row| CutMove::Source(CutSource::Row(row)))
            }
            (Input::Cell(place), CutStage::Repairing { step, .. }, None) => {
                attempt_at(step.run.last(), *place).map(CutMove::Pivot)
            }
            _ => None,
        };
        attempt.into_iter().collect()
    }

    fn replaces_last_move(&self, history: MoveHistory<'_, Self>, attempt: &CutMove) -> bool {
        match (history.state().pivots(), history.moves.last(), attempt) {
            (Some(run), Some(CutMove::Pivot(last)), CutMove::Pivot(attempt)) => {
                is_change_of_mind(run.last(), last, attempt)
            }
            _ => false,
        }
    }

    fn is_dead_end(&self, state: &CutsState) -> bool {
        state.pivots().is_some_and(|run| run.last().task == Task::Broken)
    }

    fn reveal_count(&self, session: &Session<Self>) -> usize {
        session.state().pivots().map_or(0, inner::reveal_count)
    }

    fn earlier_steps(&self, session: &Session<Self>, batches: usize) -> EarlierSteps {
        document::earlier_cuts(session, batches)
    }

    fn board_table(&self, session: &Session<Self>) -> Option<Table> {
        screen::without_picture(session).board?.table
    }

    fn tableau(&self, session: &Session<Self>) -> Option<Table> {
        Some(layout::plain_table(screen::tableau_in_view(self, session.state()), session.settings().style))
    }
}
