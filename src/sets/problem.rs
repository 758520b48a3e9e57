//! An item of a set as a lesson: its model, with one student's numbers, at its question.

use std::sync::Arc;

use super::{ProblemWork, SetItem, numbers};
use crate::formats::{self, Reading, story};
use crate::lessons::practice::{Problem, Recipe, Topic};
use crate::lessons::simplex::working;
use crate::lessons::{Level, Limits, SharedSession};
use crate::notation::Style;
use crate::saved::analysis::AnalysisView;
use crate::saved::{LessonId, Practice, SavedLesson, Tab};
use crate::simplex::{State, can_step_through};
use crate::workspace::{LessonSetup, lesson_in_view};

/// A longer model is not worked by clicking, and would be slow to check at each keystroke.
const MAX_MODEL_BYTES: usize = 10_000;

#[derive(Clone, PartialEq)]
pub struct SetProblem {
    /// With nothing done yet.
    pub lesson: SavedLesson,
    pub reading: Arc<Reading>,
    /// The lessons that it is worked in, in order. A sensitivity report, which is only read, has none.
    pub lessons: Vec<LessonId>,
    pub generated: Option<Arc<Problem>>,
}

impl SetProblem {
    /// `variant` picks a student's own numbers, where the item gives them. With 0 they are the item's.
    ///
    /// # Errors
    /// Says what is wrong with the item, and where.
    pub fn open(item: &SetItem, variant: u32) -> Result<Self, String> {
        if let Some(fault) = &item.fault {
            return Err(fault.clone());
        }
        let variant = if item.has_own_numbers { variant } else { 0 };
        let mut problem = match item.recipe {
            Some(recipe) => Self::generate(numbers::own_recipe(recipe, variant)),
            None => Self::of_model(item, variant)?,
        };
        problem.lesson.style = Style::of(item.layout);
        problem.lesson.level = item.level;
        // Someone who only watches could never move on.
        let withholds_answers = item.limits.withholds_answers && !problem.is_only_watched();
        problem.lesson.limits = Limits { withholds_answers, ..item.limits };
        problem.check_question()?;
        Ok(problem)
    }

    /// Whether the student has nothing to choose.
    pub fn is_only_watched(&self) -> bool {
        self.lesson.level == Level::Watch || self.lessons.iter().all(|id| id.has_no_choices())
    }

    fn generate(recipe: Recipe) -> Self {
        let lesson = SavedLesson { view: Tab::Practice, practice: Practice::of(recipe), ..SavedLesson::opening() };
        let reading = formats::read(&lesson.text).expect("the opening example is a model");
        let mut lessons = Vec::from_iter(lesson_in_view(&lesson, &reading));
        lessons.extend((recipe.topic == Topic::PostOptimal).then_some(LessonId::PracticePivots));
        Self { lesson, reading: reading.into(), lessons, generated: Some(Problem::new(recipe).into()) }
    }

    fn of_model(item: &SetItem, variant: u32) -> Result<Self, String> {
        if item.model.len().max(item.changed.len()) > MAX_MODEL_BYTES {
            return Err(format!("The model is longer than {MAX_MODEL_BYTES} bytes, the most that a set takes."));
        }
        let mut lesson = SavedLesson::of_item(item);
        lesson.ask_about_letters();
        let has_letters = !lesson.analysis.lettered_tableau.is_empty();
        let original = if has_letters { formats::read(&lesson.text) } else { formats::read(&item.model) };
        let original = original.map_err(|error| model_fault(item, &error.faults[0]))?;

        let is_story = story::has_field(&item.model, "Decide");
        match item.question.as_str() {
            _ if has_letters => {}
            "" if is_story => lesson.view = Tab::Formulate,
            "" => lesson.start_on_own_tab(&original.model),
            question => lesson.open_question(question).map_err(|why| format!("“Open”: {why}."))?,
        }
        if item.has_own_numbers {
            lesson.text = numbers::own_model(&lesson, &original, variant)?;
        }
        match lesson.view {
            Tab::Formulate if item.story.is_empty() => {
                return Err("To be formulated, a problem needs a story.".to_owned());
            }
            Tab::Formulate => {
                let SetItem { title, story, model, .. } = item.clone();
                lesson.text = SetItem { title, story, model, ..SetItem::default() }.write();
                lesson.keep_model_back();
            }
            Tab::Practice | Tab::Learn => return Err(format!("“Open”: “{}” is not a question.", item.question)),
            Tab::AsLp => lesson.view = Tab::Table,
            Tab::Analysis if lesson.analysis.topic == Some(AnalysisView::Dual) => lesson.keep_dual_back(),
            _ => {}
        }
        let reading =
            formats::read(&lesson.text).map_err(|error| format!("The changed model: {}", error.faults[0].message))?;
        let lessons = Vec::from_iter(lesson_in_view(&lesson, &reading));
        Ok(Self { lesson, reading: reading.into(), lessons, generated: None })
    }

    fn setup(&self, id: LessonId) -> LessonSetup {
        LessonSetup::of(id, &self.lesson, &self.reading, &Arc::new(self.reading.model.clone()))
    }

    /// A lesson of the problem at its start.
    pub fn session(&self, id: LessonId) -> Option<SharedSession> {
        let mut load = self.setup(id).open()?;
        let start = std::iter::repeat_with(&mut load).flatten().next()?;
        Some(start.resumed(&self.lesson.progress_to_resume(id), self.lesson.settings(id)))
    }

    /// The lesson as far as a student has come.
    pub fn resumed(&self, work: Option<&ProblemWork>) -> SavedLesson {
        let mut lesson = self.lesson.clone();
        for (&id, progress) in work.iter().flat_map(|work| &work.progress).filter(|(id, _)| self.lessons.contains(id)) {
            lesson.progress_mut(id).clone_from(progress);
        }
        lesson
    }

    fn check_question(&self) -> Result<(), String> {
        let model = &self.reading.model;
        if self.reading.table.is_none() && !can_step_through(model) {
            return Err("The model is too large to work step by step.".to_owned());
        }
        let Some(&id) = self.lessons.first() else { return Ok(()) };
        // Its iterations take long to work out, and the page does that in slices.
        if id == LessonId::Karmarkar && self.setup(id).open().is_some() {
            return Ok(());
        }
        match self.session(id) {
            Some(session) if id.exam_kind().is_some() && session.is_finished() => {
                Err(session.screen().message.words.to_string())
            }
            Some(_) => Ok(()),
            None => Err(match (id, State::start(model, &self.lesson.options)) {
                (LessonId::Simplex, Err(refusal)) => working::refusal(model, refusal).to_string(),
                _ => what_is_needed(id).to_owned(),
            }),
        }
    }
}

fn what_is_needed(id: LessonId) -> &'static str {
    match id {
        LessonId::Repair => "This question needs a changed model, and both models must be small.",
        LessonId::Parametric => "This question needs a small model with a line such as “parameter t >= 0”.",
        LessonId::Branching | LessonId::Cuts => {
            "This question needs a small model with integer variables, whose relaxation is not unbounded."
        }
        LessonId::Plan => {
            "This question needs two variables and a bounded region. For slacks, every constraint must be ≤, and two of them must meet at a corner."
        }
        _ => "The problem is too large for this question.",
    }
}

fn model_fault(item: &SetItem, fault: &formats::Diagnostic) -> String {
    let line = fault.position(&item.model).map(|(line, _)| item.model_lines.get(line - 1).copied().unwrap_or(line));
    let place = line.map(|line| format!("Line {line}: ")).unwrap_or_default();
    format!("{place}{} {}", fault.message, fault.hint.as_deref().unwrap_or_default()).trim_end().to_owned()
}
