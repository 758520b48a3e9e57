//! A lesson is plain data: the model's text, the settings and the moves. All else is derived from it.

pub mod analysis;
pub mod examples;
pub mod file;
mod integer;
mod letters;
pub mod link;
mod migration;
pub mod opening;
mod practice;
mod question;
mod recent;
pub mod set_item;
mod story;
mod tabs;
pub mod templates;

use std::borrow::Cow;
use std::collections::BTreeMap;

pub use integer::IntegerChoices;
pub use migration::{adopt_handwork, with_confirmed_text};
pub use practice::Practice;
pub use recent::is_rewrite;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::formats::Format;
use crate::keyword::{Keyword, keywords};
use crate::lessons::by_hand::HandMove;
use crate::lessons::exam::ExamKind;
use crate::lessons::plan::PlanGoal;
use crate::lessons::transportation::TransportChoices;
use crate::lessons::{Level, Limits, Progress};
use crate::notation::Style;
use crate::simplex::Options;

keywords! {
    /// The tab in view.
    #[derive(Default)]
    pub enum Tab {
        Formulate = "formulate",
        /// The lesson of a transportation, assignment or game table.
        Table = "table",
        AsLp = "lp",
        Integer = "integer",
        #[default]
        Simplex = "simplex",
        Graph = "graph",
        Analysis = "analysis",
        Practice = "practice",
        Learn = "learn",
    }
}

keywords! {
    /// The lessons that one saved lesson can hold progress in.
    pub enum LessonId {
        Simplex = "simplex",
        Karmarkar = "karmarkar",
        Graphical = "graphical",
        Repair = "repair",
        Dual = "dual",
        Parametric = "parametric",
        PracticeAnswers = "practice-answers",
        PracticePivots = "practice-pivots",
        Formulate = "formulate",
        WriteDual = "write-dual",
        TestPoint = "test-point",
        Certificate = "certificate",
        Ranges = "ranges",
        BasicSolutions = "basic-solutions",
        Rebuild = "rebuild",
        Letters = "letters",
        Branching = "branching",
        Cuts = "cuts",
        Table = "table",
        FirstTableau = "first-tableau",
        Plan = "plan",
    }
}

impl LessonId {
    pub fn of_exam(kind: ExamKind) -> Self {
        match kind {
            ExamKind::Formulate => Self::Formulate,
            ExamKind::Dual => Self::WriteDual,
            ExamKind::Point => Self::TestPoint,
            ExamKind::Certificate => Self::Certificate,
            ExamKind::Ranges => Self::Ranges,
            ExamKind::BasicSolutions => Self::BasicSolutions,
            ExamKind::Rebuild => Self::Rebuild,
            ExamKind::Letters => Self::Letters,
            ExamKind::FirstTableau => Self::FirstTableau,
        }
    }

    /// Whether Pivotlab makes every move, at every level.
    pub fn has_no_choices(self) -> bool {
        matches!(self, Self::Dual | Self::Karmarkar)
    }

    pub fn exam_kind(self) -> Option<ExamKind> {
        ExamKind::ALL.iter().copied().find(|&kind| Self::of_exam(kind) == self)
    }
}

/// Stored lessons must open in every later release: add fields with defaults, and rename none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, remote = "Self")]
pub struct SavedLesson {
    pub text: String,
    /// While `text` has faults: the last text that had none, which the moves were made on.
    pub last_good: Option<String>,
    /// The format that the text was recognised as, if it is not to be recognised afresh.
    pub format: Option<Format>,
    pub options: Options,
    pub style: Style,
    pub level: Level,
    pub view: Tab,
    pub present: bool,
    /// Whether a presented pivot is followed by its row operations.
    pub row_operations: bool,
    /// Those of the problem set that it is from. They are not stored, since the set is.
    #[serde(skip)]
    pub limits: Limits,
    /// The pivots made on the model.
    pub history: Progress,
    /// Every other lesson on the model that has been begun. An edit to the model clears them.
    pub progress: BTreeMap<LessonId, Progress>,
    pub space: SpaceView,
    pub analysis: analysis::Analysis,
    pub graph: GraphState,
    pub integer: IntegerChoices,
    pub transport: TransportChoices,
    /// The example of the library that it began as.
    pub example: Option<String>,
    pub practice: Practice,
    /// The whole file of the word problem that `text` was taken from.
    pub story: Option<String>,
    /// Whether the model is kept back until that story has been formulated.
    pub hides_model: bool,
}

/// Where the Graph tab stands.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct GraphState {
    pub exploring: bool,
    /// What plans are being tried for, in place of the graphical method.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan: Option<PlanGoal>,
}

/// The choices made in the pictures of models beyond the plane, and of Karmarkar's method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct SpaceView {
    /// Whether the comparison with the simplex method is shown in place of Karmarkar's steps.
    pub comparing: bool,
    /// The two variables of a projection, if the reader has chosen them.
    pub axes: Option<[usize; 2]>,
    /// Whether the objective is charted in place of the region.
    pub by_iteration: bool,
}

impl SavedLesson {
    /// What a first visit shows.
    pub fn opening() -> Self {
        Self::of(opening::TEXT)
    }

    /// A model with no moves yet and the usual settings.
    pub fn of(text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::default() }
    }

    pub fn progress(&self, id: LessonId) -> Cow<'_, Progress> {
        Cow::Borrowed(match id {
            LessonId::Simplex => &self.history,
            LessonId::Repair => &self.analysis.repair,
            LessonId::PracticeAnswers => &self.practice.answers,
            LessonId::PracticePivots => &self.practice.history,
            _ => return self.progress.get(&id).map(Cow::Borrowed).unwrap_or_default(),
        })
    }

    pub fn progress_mut(&mut self, id: LessonId) -> &mut Progress {
        match id {
            LessonId::Simplex => &mut self.history,
            LessonId::Repair => &mut self.analysis.repair,
            LessonId::PracticeAnswers => &mut self.practice.answers,
            LessonId::PracticePivots => &mut self.practice.history,
            _ => self.progress.entry(id).or_default(),
        }
    }

    /// The same positions, without the record of wrong attempts, hints and given moves.
    pub fn without_attempts(mut self) -> Self {
        let own =
            [&mut self.history, &mut self.analysis.repair, &mut self.practice.answers, &mut self.practice.history];
        let earlier = self.analysis.earlier.iter_mut().map(|earlier| &mut earlier.history);
        for progress in own.into_iter().chain(earlier).chain(self.progress.values_mut()) {
            progress.forget_attempts();
        }
        self
    }

    /// The lesson as it was before its text became faulty.
    pub fn readable(mut self) -> Self {
        self.text = self.last_good.take().unwrap_or(self.text);
        self
    }
}

impl Serialize for SavedLesson {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize(self, serializer)
    }
}

/// Reads the JSON twice, so that whatever reads a lesson also migrates it.
impl<'de> Deserialize<'de> for SavedLesson {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let json = Box::<RawValue>::deserialize(deserializer)?;
        let read = || {
            let mut lesson = Self::deserialize(&mut serde_json::Deserializer::from_str(json.get()))?;
            serde_json::from_str::<migration::RetiredMembers>(json.get())?.migrate(&mut lesson);
            Ok::<Self, serde_json::Error>(lesson)
        };
        let lesson = read().map_err(D::Error::custom)?;
        // A session skips the moves that it cannot read, which would give the later ones another meaning.
        let pivots = [&lesson.history, &lesson.analysis.repair, &lesson.practice.history];
        if !pivots.iter().all(|progress| progress.moves.iter().all(HandMove::is_known)) {
            return Err(D::Error::custom("a move is unknown"));
        }
        Ok(lesson)
    }
}
