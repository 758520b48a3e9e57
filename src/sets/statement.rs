//! A set's problem in words: what is to be done, and on what.

use super::{SetItem, SetProblem, questions};
use crate::formats::story::{Sentence, Story};
use crate::formats::{self, Reading};
use crate::lessons::practice::{Assignment, Recipe, Topic, words};
use crate::model::Model;
use crate::model::table::{ProblemKind, TableProblem};
use crate::notation::{Block, Speak, Words, model_in_brief, read_as, read_as_typed, table_problem};
use crate::saved::examples::typeset;
use crate::saved::{LessonId, SavedLesson, Tab};
use crate::say;

/// A field of running text, typeset.
pub fn paragraphs(text: &str) -> Vec<Block> {
    text.lines().filter(|line| !line.trim().is_empty()).map(|line| Block::Paragraph(typeset(line))).collect()
}

impl SetItem {
    /// The user's own problem, at the question and with the settings that they have in view.
    pub fn of_lesson(lesson: &SavedLesson, reading: &Reading) -> Self {
        let text = lesson.last_good.as_ref().unwrap_or(&lesson.text);
        let mut item = match (lesson.view, &lesson.story, lesson.analysis.earlier.last()) {
            (Tab::Practice, ..) => {
                return Self {
                    level: lesson.level,
                    layout: lesson.style.layout,
                    ..Self::generated(lesson.practice.recipe)
                };
            }
            (Tab::Formulate, Some(story), _) => Self::read(story),
            (_, _, Some(before)) if lesson.is_asking_what_if() => {
                Self { changed: text.clone(), ..Self::read(&before.text) }
            }
            _ => Self::read(text),
        };
        if item.title.is_empty() {
            item.title = "My problem".to_owned();
        }
        let question = lesson.question_in_view(reading);
        Self {
            question,
            layout: lesson.style.layout,
            level: lesson.level,
            model_lines: Vec::new(),
            fault: None,
            ..item
        }
    }

    pub fn generated(recipe: Recipe) -> Self {
        Self { title: recipe.topic.title().to_owned(), recipe: Some(recipe), ..Self::default() }
    }
}

impl SetProblem {
    pub fn instruction(&self) -> Words {
        if let Some(problem) = &self.generated {
            return words::instruction(problem);
        }
        let (lesson, reading) = (&self.lesson, &self.reading);
        let mut question = lesson.question_in_view(reading);
        match self.table().map(|table| table.kind) {
            Some(ProblemKind::Assignment) => return say!("Find the best assignment, by the Hungarian method."),
            Some(ProblemKind::Game) => return say!("Find the value of the game, and the best strategies."),
            Some(ProblemKind::Transportation) => question = format!("table {}", lesson.transport.start),
            None => {}
        }
        let mut words = questions::find(&question).map_or("Answer the questions.", |known| known.instruction).speak();
        if reading.model.has_integers() && !matches!(lesson.view, Tab::Integer | Tab::Formulate) {
            words.add_sentence(say!("Allow fractions in every variable."));
        }
        words
    }

    /// Whether the story is the question itself. The lesson then shows it, with the sentences of a mistake marked.
    pub fn is_formulation(&self) -> bool {
        self.lessons.first() == Some(&LessonId::Formulate)
            || self.generated.as_ref().is_some_and(|problem| problem.recipe.topic == Topic::Formulate)
    }

    /// The item's story, without the tags that tie its sentences to the model.
    pub fn story(&self, item: &SetItem) -> Vec<Block> {
        let text = SetItem { story: item.story.clone(), ..SetItem::default() }.write();
        let story = Story::read(&text, &self.reading.model).unwrap_or_default();
        let paragraph = |sentences: &Vec<Sentence>| {
            Block::Paragraph(typeset(&sentences.iter().map(|sentence| &*sentence.text).collect::<Vec<_>>().join(" ")))
        };
        story.paragraphs.iter().map(paragraph).collect()
    }

    pub fn table(&self) -> Option<&TableProblem> {
        match self.generated.as_ref().map(|problem| &problem.assignment) {
            Some(Assignment::Table(table, _)) => Some(table),
            Some(_) => None,
            None => self.reading.table.as_deref(),
        }
    }

    /// The model and its typeset form, unless the problem is a table or the model would give the answer away.
    pub fn shown_model(&self) -> Option<(&Model, Vec<Block>)> {
        if self.table().is_some() {
            return None;
        }
        let Some(problem) = &self.generated else {
            let is_hidden = self.lesson.hides_model || self.lesson.question_hides_model();
            return (!is_hidden).then(|| (&self.reading.model, read_as_typed(&self.reading)));
        };
        problem.recipe.topic.states_lp().then(|| (problem.model(), read_as(problem.model())))
    }

    /// The model or the table, in full.
    pub fn given(&self) -> Vec<Block> {
        match self.table() {
            Some(table) => vec![Block::Table(table_problem::given_table(table))],
            None => self.shown_model().map(|(_, blocks)| blocks).unwrap_or_default(),
        }
    }

    /// The model that a post-optimal change is made to.
    pub fn before_change(&self) -> Option<Vec<Block>> {
        let before = self.lesson.analysis.earlier.first()?;
        Some(read_as(&formats::read(&before.text).ok()?.model))
    }

    /// The problem in a line or two, to stay in sight while it is presented.
    pub fn in_brief(&self) -> Words {
        self.shown_model().map_or_else(|| self.instruction(), |(_, blocks)| model_in_brief(&blocks))
    }
}
