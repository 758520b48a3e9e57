//! From a recipe to its problem: candidates are generated until one is suitable.

use std::sync::Arc;

use super::generate::{ModelPlan, constraint, variable};
use super::random::SeededRandom;
use super::{Difficulty, Query, Recipe, Topic, exam, integer, suitability, tables};
use crate::analysis::{Continuation, Optimum};
use crate::geometry::Plane;
use crate::integer::IntegerMethod;
use crate::keyword::Keyword;
use crate::lessons::exam::ExamProblem;
use crate::model::table::TableProblem;
use crate::model::{Model, Relation};
use crate::number::Fraction;
use crate::simplex::{Method, Move, Options, Run, State, Task};
use crate::transport::StartRule;

/// The most problems on one worksheet. Every topic has many times as many.
pub const MAX_WORKSHEET: usize = 50;
/// How many changes are tried on a solved model before another is drawn.
const CHANGES_PER_MODEL: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub recipe: Recipe,
    /// The model, solved by the topic's method.
    pub run: Run,
    pub assignment: Assignment,
    /// The region, for [`Assignment::Graph`].
    pub plane: Option<Plane>,
    /// The short questions, which come before any pivoting.
    pub queries: Vec<Query>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Assignment {
    Graph,
    Solve,
    /// Answer the queries from the final tableau.
    Classify,
    /// Answer the queries from the sensitivity report.
    Report(Box<Optimum>),
    /// The model changes, and this run leads from its old optimal tableau to the new one.
    Repair(Box<Continuation>, Run),
    /// One question on this tableau.
    Drill(Box<State>),
    Exam(ExamProblem),
    Integer(IntegerMethod),
    /// The run is that of the table's LP.
    Table(Arc<TableProblem>, StartRule),
}

impl Problem {
    pub fn new(recipe: Recipe) -> Self {
        let Recipe { topic, difficulty, seed } = recipe;
        let random = &mut SeededRandom::new(seed, &[topic.keyword(), difficulty.keyword()]);
        if topic.is_drill() {
            return Self::drill(recipe, random);
        }
        if let Some(kind) = topic.exam_kind() {
            return Self::exam(recipe, exam::problem(kind, difficulty, random));
        }
        if let Some(method) = topic.integer_method() {
            let model = integer::model(method, difficulty, random);
            let run = Run::solved(&model, &Options::default()).expect("a generated model is small");
            return Self { recipe, run, assignment: Assignment::Integer(method), plane: None, queries: Vec::new() };
        }
        if let Some(kind) = topic.table_kind() {
            let table = tables::problem(kind, difficulty, random);
            let run = Run::solved(&table.lp(), &Options::default()).expect("a generated table is small");
            let assignment = Assignment::Table(table.into(), tables::start_rule(difficulty));
            return Self { recipe, run, assignment, plane: None, queries: Vec::new() };
        }
        if topic == Topic::FromTableau {
            let run = exam::half_solved(difficulty, random);
            return Self { recipe, run, assignment: Assignment::Solve, plane: None, queries: Vec::new() };
        }
        let plan = ModelPlan::new(topic, difficulty, random);
        let change = ChangeKind::pick(difficulty, random);
        loop {
            if let Some(problem) = Self::attempt(recipe, &plan, change, random) {
                return problem;
            }
        }
    }

    pub fn model(&self) -> &Model {
        &self.run.first().form.model
    }

    /// The options under which [`Self::run`] was made.
    pub fn options(&self) -> Options {
        Options { method: self.run.first().method, ..Options::default() }
    }

    /// The tableau to pivot from, if there is one, once the queries have been answered.
    pub fn pivots_start(&self) -> Option<&State> {
        match &self.assignment {
            Assignment::Solve => Some(self.run.first()),
            Assignment::Repair(_, repair) => Some(repair.first()),
            _ => None,
        }
    }

    fn attempt(recipe: Recipe, plan: &ModelPlan, change: ChangeKind, random: &mut SeededRandom) -> Option<Self> {
        let Recipe { topic, difficulty, .. } = recipe;
        let model = plan.draw(random)?;
        let needs_artificials = model.constraints.iter().any(|row| row.relation != Relation::AtMost);
        let method = match topic {
            Topic::BigM => Method::BigM,
            Topic::SpecialCases if needs_artificials => Method::BigM,
            Topic::Dual => Method::Dual,
            Topic::Revised => Method::Revised,
            _ => Method::Auto,
        };
        let run = Run::solved(&model, &Options { method, ..Options::default() }).ok()?;
        if !suitability::suits(&run, topic, difficulty, plan.special) {
            return None;
        }
        let (assignment, queries) = match topic {
            Topic::Graphical => (Assignment::Graph, Vec::new()),
            Topic::SpecialCases => (Assignment::Classify, vec![Query::SpecialCase(plan.special?)]),
            Topic::Sensitivity => {
                let optimum = Optimum::new(run.last())?;
                let queries = Query::about_report(&optimum, difficulty, random)?;
                (Assignment::Report(Box::new(optimum)), queries)
            }
            Topic::PostOptimal => (0..CHANGES_PER_MODEL).find_map(|_| {
                let continuation =
                    Continuation::new(run.last(), &change.apply(&model, plan, random)?, &Options::default()).ok()?;
                let mut repair = Run::from(continuation.start.clone());
                repair.finish()?;
                let query = Query::lost_by_change(repair.first());
                suitability::suits(&repair, topic, difficulty, None)
                    .then(|| (Assignment::Repair(Box::new(continuation), repair), vec![query]))
            })?,
            _ => (Assignment::Solve, Vec::new()),
        };
        let plane = if topic == Topic::Graphical { Plane::of(&model) } else { None };
        Some(Self { recipe, run, assignment, plane, queries })
    }

    fn exam(recipe: Recipe, exam: ExamProblem) -> Self {
        let run = Run::solved(&exam.model, &exam.options).expect("a generated model is small");
        Self { recipe, run, assignment: Assignment::Exam(exam), plane: None, queries: Vec::new() }
    }

    /// Takes a tableau from a problem of another topic.
    fn drill(recipe: Recipe, random: &mut SeededRandom) -> Self {
        use Difficulty::*;
        use Topic::{BigM, Dual, Entering, Finished, Leaving, Primal, SpecialCases, TwoPhase};
        let sources: &[(Topic, Difficulty)] = match (recipe.topic, recipe.difficulty) {
            (Finished, Easy) => &[(Primal, Easy), (Primal, Medium), (SpecialCases, Easy)],
            (Finished, Medium) => &[(Primal, Hard), (SpecialCases, Easy), (SpecialCases, Medium)],
            (Finished, Hard) => &[(Dual, Medium), (BigM, Medium), (SpecialCases, Medium), (SpecialCases, Hard)],
            (_, Easy) => &[(Primal, Easy), (SpecialCases, Easy)],
            (_, Medium) => &[(Primal, Medium), (Primal, Hard)],
            (_, Hard) => &[(BigM, Medium), (TwoPhase, Hard), (Dual, Medium), (SpecialCases, Hard)],
        };
        let (topic, difficulty) = random.pick(sources);
        let run = Self::new(Recipe { topic, difficulty, seed: next_seed(random) }).run;
        let wants_last = random.one_in(2);
        let fits = |(state, next): &(&State, &Move)| match (recipe.topic, next) {
            _ if recipe.difficulty == Easy && state.form.has_artificials() && recipe.topic != Finished => false,
            (Entering, Move::Enter(_)) | (Leaving, Move::Leave(_)) => {
                matches!(state.task, Task::Primal | Task::Dual) && state.iteration < run.last().iteration
            }
            (Finished, _) => state.choice.is_none() && (state.iteration == run.last().iteration) == wants_last,
            _ => false,
        };
        let states: Vec<&State> = run.states().iter().zip(run.moves()).filter(fits).map(|(state, _)| state).collect();
        if states.is_empty() {
            return Self::drill(recipe, random);
        }
        let state = random.pick(&states).clone();
        let queries = Vec::from_iter((recipe.topic == Finished).then(|| Query::finished(&state)));
        Self { recipe, run, assignment: Assignment::Drill(Box::new(state)), plane: None, queries }
    }
}

/// The recipe's own problem, then others of its kind, all on different models. Each has a seed of its own.
pub struct Worksheet {
    next: Recipe,
    random: SeededRandom,
    models: Vec<Model>,
}

impl Worksheet {
    pub fn new(recipe: Recipe) -> Self {
        Self { next: recipe, random: SeededRandom::new(recipe.seed, &["worksheet"]), models: Vec::new() }
    }
}

impl Iterator for Worksheet {
    type Item = Problem;

    fn next(&mut self) -> Option<Problem> {
        while self.models.len() < MAX_WORKSHEET {
            let problem = Problem::new(self.next);
            self.next.seed = next_seed(&mut self.random);
            // All assignment tables of one size have the same constraints.
            let is_repeated = |earlier: &Model| match problem.assignment {
                Assignment::Table(..) => earlier == problem.model(),
                _ => has_same_constraints(earlier, problem.model()),
            };
            if !self.models.iter().any(is_repeated) {
                self.models.push(problem.model().clone());
                return Some(problem);
            }
        }
        None
    }
}

/// The same constraints in any order give the same region, whatever the objective.
fn has_same_constraints(a: &Model, b: &Model) -> bool {
    a.constraints.iter().all(|row| b.constraints.contains(row))
}

pub(crate) fn next_seed(random: &mut SeededRandom) -> u32 {
    random.between(1, Recipe::LARGEST_PICKED_SEED.into()) as u32
}

/// The kind of change in a post-optimal problem.
#[derive(Clone, Copy)]
enum ChangeKind {
    RightSides,
    Costs,
    NewConstraint,
    NewVariable,
}

impl ChangeKind {
    fn pick(difficulty: Difficulty, random: &mut SeededRandom) -> Self {
        let all = [Self::RightSides, Self::Costs, Self::NewConstraint, Self::NewVariable];
        random.pick(&all[..if difficulty == Difficulty::Easy { 2 } else { 4 }])
    }

    fn apply(self, model: &Model, plan: &ModelPlan, random: &mut SeededRandom) -> Option<Model> {
        let mut changed = model.clone();
        let (rows, columns) = (model.constraints.len(), model.variables.len());
        match self {
            Self::RightSides => {
                for _ in 0..2 {
                    changed.constraints[random.index(rows)].rhs = random.between(2, 24).into();
                }
            }
            Self::Costs => {
                for variable in &mut changed.variables {
                    variable.cost = plan.cost(random).into();
                }
            }
            Self::NewConstraint => {
                changed.constraints.push(constraint(
                    &plan.coefficients(random, columns)?,
                    Relation::AtMost,
                    random.between(2, 12),
                ));
            }
            Self::NewVariable => {
                changed.variables.push(variable(columns, plan.cost(random)));
                for (row, entry) in changed.constraints.iter_mut().zip(plan.coefficients(random, rows)?) {
                    row.set_coefficient(columns, Fraction::from(entry));
                }
            }
        }
        Some(changed)
    }
}
