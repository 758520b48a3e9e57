//! Opens the session of each kind of lesson.

use std::sync::Arc;

use super::Solved;
use crate::direct;
use crate::formats::Reading;
use crate::geometry::Plane;
use crate::integer::IntegerMethod;
use crate::interior::KarmarkarSolver;
use crate::lessons::branching::BranchingLesson;
use crate::lessons::by_hand::{ByHandLesson, fits_paper};
use crate::lessons::cuts::CutsLesson;
use crate::lessons::dual::DualLesson;
use crate::lessons::exam::{ExamKind, ExamProblem};
use crate::lessons::graphical::GraphicalLesson;
use crate::lessons::karmarkar::KarmarkarLesson;
use crate::lessons::parametric::ParametricLesson;
use crate::lessons::plan::{PlanGoal, PlanLesson};
use crate::lessons::practice::{Assignment, DrillLesson, PracticePivots, Problem, QuestionsLesson, Recipe};
use crate::lessons::repair::Repair;
use crate::lessons::simplex::space::SpaceModel;
use crate::lessons::simplex::{PictureLoading, PlaneModel, SimplexLesson};
use crate::lessons::transportation::TransportChoices;
use crate::lessons::{Level, Session, SharedSession, open_table};
use crate::model::Model;
use crate::model::table::TableProblem;
use crate::notation::Style;
use crate::number::Fraction;
use crate::saved::analysis::{Analysis, EarlierModel};
use crate::saved::{IntegerChoices, LessonId, SavedLesson};
use crate::simplex::{Column, Move, Options, Row, State, can_step_through};

/// All that decides a lesson's start. A session can be kept for as long as this stays equal.
///
/// `by_hand` is the layout of the blanks, when the student does the arithmetic.
#[derive(Clone, PartialEq)]
pub enum LessonSetup {
    Simplex { model: Arc<Model>, options: Options, by_hand: Option<Style> },
    Karmarkar { model: Arc<Model>, step: Option<Fraction> },
    Graphical { model: Arc<Model> },
    Plan { model: Arc<Model>, goal: Option<PlanGoal> },
    Repair { earlier: Vec<EarlierModel>, model: Arc<Model>, options: Options, by_hand: Option<Style> },
    Dual { model: Arc<Model>, options: Options, own_moves: Vec<Move> },
    Parametric { reading: Arc<Reading>, pivots: Vec<(Row, Column)> },
    Integer { model: Arc<Model>, choices: IntegerChoices, by_hand: bool },
    Table { problem: Option<Arc<TableProblem>>, choices: TransportChoices, style: Style, by_hand: bool },
    PracticeAnswers { recipe: Recipe, choices: TransportChoices, style: Style, by_hand: bool },
    PracticePivots { recipe: Recipe, by_hand: Option<Style> },
    Exam { problem: ExamProblem, style: Style },
}

/// Each call does a little of the work that a lesson needs before it starts. The last gives the session.
pub type SessionLoader = Box<dyn FnMut() -> Option<SharedSession>>;

impl LessonSetup {
    /// `model` is the reading's. It is passed apart so that it can stay the same while comments are edited.
    pub fn of(id: LessonId, saved: &SavedLesson, reading: &Arc<Reading>, model: &Arc<Model>) -> Self {
        let (model, options, recipe) = (model.clone(), saved.options.clone(), saved.practice.recipe);
        let by_hand = (saved.settings(id).level == Level::Hand).then_some(saved.style);
        match id {
            LessonId::Simplex => Self::Simplex { model, options, by_hand },
            LessonId::Karmarkar => Self::Karmarkar { model, step: options.step },
            LessonId::Graphical => Self::Graphical { model },
            LessonId::Plan => Self::Plan { model, goal: saved.graph.plan },
            LessonId::Repair => Self::Repair { earlier: saved.analysis.earlier.clone(), model, options, by_hand },
            LessonId::Dual => Self::Dual { model, options, own_moves: saved.history.moves_in_force() },
            LessonId::Parametric => {
                Self::Parametric { reading: reading.clone(), pivots: saved.analysis.pivots.clone() }
            }
            LessonId::Branching | LessonId::Cuts => {
                let method = if id == LessonId::Cuts { IntegerMethod::Cuts } else { IntegerMethod::BranchAndBound };
                Self::Integer { model, choices: IntegerChoices { method, ..saved.integer }, by_hand: by_hand.is_some() }
            }
            LessonId::Table => Self::Table {
                problem: reading.table.clone(),
                choices: saved.transport,
                style: saved.style,
                by_hand: by_hand.is_some(),
            },
            LessonId::PracticeAnswers => {
                // The other topics ask the same at every level, so a change of level need not make their problem again.
                let by_hand = by_hand.is_some() && recipe.topic.has_own_levels();
                Self::PracticeAnswers { recipe, choices: saved.transport, style: saved.style, by_hand }
            }
            LessonId::PracticePivots => Self::PracticePivots { recipe, by_hand },
            _ => {
                let kind = id.exam_kind().unwrap_or(ExamKind::Dual);
                let text = saved.last_good.as_ref().unwrap_or(&saved.text);
                let given = match kind {
                    ExamKind::Formulate => saved.story_text().unwrap_or(text),
                    ExamKind::Letters => &saved.analysis.lettered_tableau,
                    _ => text,
                };
                let given = given.to_owned();
                let own_moves = saved.history.moves_in_force();
                let problem = ExamProblem { kind, model, options, own_moves, given, is_generated: false };
                Self::Exam { problem, style: saved.style }
            }
        }
    }

    /// `None` when there is no such lesson for this model, or the model is too large for it.
    ///
    /// It reaches every kind of lesson, so each of the page's modules calls only its own part of it.
    pub fn open(&self) -> Option<SessionLoader> {
        let parts = [
            Self::open_simplex,
            Self::open_graph,
            Self::open_analysis,
            Self::open_integer,
            Self::open_table,
            Self::open_practice,
        ];
        parts.iter().find_map(|open| open(self))
    }

    /// The plain simplex lesson of any model, to work in until the code of its picture has loaded.
    pub fn open_without_picture(&self) -> Option<SharedSession> {
        let Self::Simplex { model, options, by_hand: None } = self else { return None };
        Some(Session::shared(SimplexLesson::new(State::start(model, options).ok()?, PictureLoading)))
    }

    /// The plain simplex lesson of a model in the plane.
    pub fn open_in_plane(&self) -> Option<SessionLoader> {
        let Self::Simplex { model, options, by_hand: None } = self else { return None };
        let plane = Plane::of(model)?;
        at_once(Session::shared(SimplexLesson::new(State::start(model, options).ok()?, PlaneModel(plane))))
    }

    pub fn open_simplex(&self) -> Option<SessionLoader> {
        match self {
            Self::Simplex { model, options, by_hand } => {
                let start = State::start(model, options).ok()?;
                let lesson = match Plane::of(model) {
                    Some(plane) => SimplexLesson::new(start, PlaneModel(plane)),
                    None => SimplexLesson::new(start, SpaceModel::new(model.clone())),
                };
                at_once(pivots(lesson, *by_hand))
            }
            Self::Karmarkar { model, step } => {
                let mut solver = KarmarkarSolver::new(model, step.as_ref()).ok()?;
                Some(Box::new(move || Some(Session::shared(KarmarkarLesson::new(solver.advance()?)))))
            }
            _ => None,
        }
    }

    pub fn open_graph(&self) -> Option<SessionLoader> {
        at_once(match self {
            Self::Graphical { model } => Session::shared(GraphicalLesson::new(Plane::of(model)?)),
            Self::Plan { model, goal } => Session::shared(PlanLesson::new(Plane::of(model)?, (*goal)?)?),
            _ => return None,
        })
    }

    pub fn open_analysis(&self) -> Option<SessionLoader> {
        at_once(match self {
            Self::Repair { earlier, model, options, by_hand } => {
                let before = Analysis::end_of_chain(earlier, options).ok()??;
                pivots(Repair::new(before, model, options).ok()?.lesson(), *by_hand)
            }
            Self::Dual { model, options, own_moves } => Session::shared(dual(model, options, own_moves)?),
            Self::Parametric { reading, pivots } => Session::shared(ParametricLesson::new(reading.clone(), pivots)?),
            Self::Exam { problem, style } => Session::shared(problem.lesson(*style)),
            _ => return None,
        })
    }

    pub fn open_integer(&self) -> Option<SessionLoader> {
        let Self::Integer { model, choices, by_hand } = self else { return None };
        at_once(integer(model, *choices, *by_hand)?)
    }

    pub fn open_table(&self) -> Option<SessionLoader> {
        let Self::Table { problem, choices, style, by_hand } = self else { return None };
        at_once(open_table(problem.as_ref()?, *choices, *style, *by_hand)?)
    }

    pub fn open_practice(&self) -> Option<SessionLoader> {
        at_once(match self {
            Self::PracticeAnswers { recipe, choices, style, by_hand } => {
                practice_answers(Arc::new(Problem::new(*recipe)), *choices, *style, *by_hand)?
            }
            Self::PracticePivots { recipe, by_hand } => {
                let problem = Arc::new(Problem::new(*recipe));
                pivots(SimplexLesson::new(problem.pivots_start()?.clone(), PracticePivots(problem)), *by_hand)
            }
            _ => return None,
        })
    }
}

fn at_once(session: SharedSession) -> Option<SessionLoader> {
    Some(Box::new(move || Some(session.clone())))
}

fn pivots(lesson: SimplexLesson, by_hand: Option<Style>) -> SharedSession {
    match by_hand {
        Some(style) if fits_paper(&lesson.start) => Session::shared(ByHandLesson { pivots: lesson, style }),
        _ => Session::shared(lesson),
    }
}

fn dual(model: &Model, options: &Options, own_moves: &[Move]) -> Option<DualLesson> {
    let (outcome, optimum) = match Solved::after_moves(model, options, own_moves) {
        Solved::Optimal(optimum) => (optimum.outcome(), Some(Arc::unwrap_or_clone(optimum))),
        Solved::NoOptimum(outcome) => (outcome, None),
        Solved::TooLarge if can_step_through(model) => (direct::solve(model), None),
        Solved::TooLarge => return None,
    };
    Some(DualLesson::new(model.clone(), outcome, optimum))
}

fn integer(model: &Arc<Model>, choices: IntegerChoices, by_hand: bool) -> Option<SharedSession> {
    Some(match choices.method {
        _ if !model.has_integers() => return None,
        IntegerMethod::BranchAndBound => {
            Session::shared(BranchingLesson::new(model, choices.order, by_hand)?.with_picture(choices.overlays))
        }
        IntegerMethod::Cuts => Session::shared(CutsLesson::new(model, by_hand)?.with_picture(choices.overlays)),
    })
}

fn practice_answers(
    problem: Arc<Problem>,
    choices: TransportChoices,
    style: Style,
    by_hand: bool,
) -> Option<SharedSession> {
    Some(match &problem.assignment {
        _ if !problem.queries.is_empty() => Session::shared(QuestionsLesson(problem)),
        Assignment::Exam(exam) => Session::shared(exam.lesson(style)),
        Assignment::Table(table, start) => {
            open_table(table, TransportChoices { start: *start, ..choices }, style, by_hand)?
        }
        // A picture would give the answer away.
        Assignment::Integer(IntegerMethod::BranchAndBound) => {
            Session::shared(BranchingLesson::new(&problem.model().clone().into(), Default::default(), by_hand)?)
        }
        Assignment::Integer(IntegerMethod::Cuts) => {
            Session::shared(CutsLesson::new(&problem.model().clone().into(), by_hand)?)
        }
        Assignment::Drill(tableau) => Session::shared(DrillLesson { tableau: (**tableau).clone(), problem }),
        _ => Session::shared(GraphicalLesson::new(problem.plane.clone()?)),
    })
}
