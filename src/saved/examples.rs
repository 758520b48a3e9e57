//! The example library: the model files of `assets/examples` and `assets/stories`, in the order of a course.
//!
//! Each file is a model like any other. Its opening comments say what it teaches and where it opens.

use super::SavedLesson;
use super::set_item::SetItem;
use crate::formats::story;
use crate::notation::{Symbol, Tone, Words};

pub struct Chapter {
    pub title: &'static str,
    pub examples: &'static [Example],
}

#[derive(Debug, PartialEq, Eq)]
pub struct Example {
    /// Its file's name. Stored lessons hold this: never change one.
    pub id: &'static str,
    file: &'static str,
}

macro_rules! course {
    (in $folder:literal $($title:literal: $($id:literal)*;)*) => {
        &[$(Chapter {
            title: $title,
            examples: &[$(Example { id: $id, file: include_str!(concat!("../../assets/", $folder, "/", $id, ".txt")) }),*],
        }),*]
    };
}

pub const COURSE: &[Chapter] = course! {
    in "examples"
    "First steps": "best-corner" "first-pivots" "basic-solutions" "own-slacks" "three-stages" "dakota"
        "decimal-data" "free-variable" "own-names";
    "Special cases": "ratio-tie" "degenerate-start" "parallel-objective" "optimal-edge" "dakota-alternative"
        "unbounded-column" "open-wedge" "breadco" "no-overlap" "cycling" "klee-minty";
    "Artificial variables": "big-m" "two-phase" "artificial-stays" "negative-rhs" "artificial-at-zero" "false-ray"
        "production-plan";
    "Sensitivity and duality": "dual-prices" "toyco" "reduced-costs" "toyco-dual" "feed-blend";
    "The dual simplex method": "dual-simplex" "one-dual-pivot" "open-region" "generalized";
    "The revised simplex method": "revised" "revised-ties" "revised-two-phase";
    "Changing a solved model": "more-capacity" "shifted-capacity" "new-prices" "dearer-trains" "idle-constraint"
        "new-constraint" "new-product" "secondary-constraints";
    "Parametric programming": "moving-costs" "costs-any-sign" "costs-trade-places" "costs-never-matter"
        "quadratic-costs" "moving-rhs" "resource-runs-out" "rising-demands" "closing-region" "quadratic-rhs"
        "both-move" "infeasible-at-first" "turns-unbounded";
    "Karmarkar’s method": "karmarkar-form" "through-the-interior" "middle-of-an-edge" "interior-in-space"
        "interior-minimum" "interior-open-region" "interior-decimals";
    "Integer programs": "one-branch" "order-of-nodes" "rounding-fails" "mixed-branching" "packing-a-bag"
        "no-integer-point" "one-cut" "two-cuts" "mixed-cut";
    "Transportation": "first-loop" "three-starts" "vogel-start" "vogel-tie" "dummy-source" "dummy-destination"
        "forbidden-routes" "stepping-stones" "no-route";
    "Assignment": "three-chores" "covering-lines" "machine-setups" "large-numbers" "five-jobs" "most-profit";
    "Zero-sum games": "saddle-point" "lower-envelope" "dominated-row" "game-by-lp";
};

/// Word problems, which open with their models kept back.
pub const STORIES: &[Chapter] = course! {
    in "stories"
    "Formulate: two decisions": "bread-and-buns" "stools-and-benches" "beans-and-corn" "oats-and-lentils"
        "two-quarries" "candles-and-soap" "shirts-and-bags" "nuts-and-raisins" "apples-and-pears" "bonds-and-property";
    "Formulate: blends, shifts and deliveries": "coffee-blend" "weaving-shop" "hen-feed" "village-bank" "make-or-buy"
        "flour-deliveries" "nurse-shifts" "cutting-pipes" "two-juices";
    "Formulate: free variables, time and goals": "water-market" "tents-for-summer" "three-year-savings"
        "dry-or-wet-year" "three-machines" "depot-site" "museum-goals";
    "Formulate: yes or no": "packing-a-bag" "town-projects" "fire-stations" "renting-a-press" "two-bakeries"
        "one-oven-or-the-other" "all-or-nothing" "school-buses";
};

pub fn all() -> impl Iterator<Item = &'static Example> {
    COURSE.iter().flat_map(|chapter| chapter.examples)
}

pub fn stories() -> impl Iterator<Item = &'static Example> {
    STORIES.iter().flat_map(|chapter| chapter.examples)
}

/// The position among the library's stories of the one that a lesson holds.
pub fn story_number(lesson: &SavedLesson) -> Option<usize> {
    stories().position(|story| lesson.story.as_deref() == Some(story.file))
}

pub fn find(id: &str) -> Option<&'static Example> {
    all().find(|example| example.id == id)
}

/// The example that a lesson began as, while at least half of its equations are unchanged.
pub fn shown_by(lesson: &SavedLesson) -> Option<&'static Example> {
    let example = find(lesson.example.as_deref()?)?;
    let is_similar = |model: String| {
        // Every line of a table counts as one.
        let is_table = !model.contains('=');
        let equations = || model.lines().filter(|line| is_table || (line.contains('=') && !line.ends_with(">= 0")));
        2 * equations().filter(|line| lesson.text.contains(line.trim())).count() >= equations().count()
    };
    let SetItem { model, changed, .. } = example.item();
    (is_similar(model) || (!changed.is_empty() && is_similar(changed))).then_some(example)
}

/// A description, with names such as x1 and t typeset as variables, and text between `**` in bold.
pub fn typeset(text: &str) -> Words {
    let parts: Vec<&str> = text.split("**").collect();
    if parts.len().is_multiple_of(2) {
        return with_variables(text);
    }
    let part = |(k, part): (usize, &&str)| {
        if k.is_multiple_of(2) { with_variables(part) } else { with_variables(part).toned(Tone::Strong) }
    };
    Words::join(parts.iter().enumerate().map(part), "")
}

fn with_variables(text: &str) -> Words {
    let mut words = Words::default();
    for part in text.split_inclusive(|c: char| !c.is_alphanumeric() && c != '’' && c != '\'' && c != '-') {
        let (word, after) = part.split_at(part.find(|c: char| !c.is_alphanumeric()).unwrap_or(part.len()));
        let (coefficient, name) = word.split_at(word.find(|c: char| !c.is_ascii_digit()).unwrap_or(0));
        match name.as_bytes() {
            [b'a'..=b'z', b'0'..=b'9'] | [b't' | b'w' | b'z' | b'M' | b'B'] => {
                words.push(coefficient);
                words.push(Symbol::named(name));
            }
            _ => words.push(word),
        }
        words.push(after);
    }
    words
}

impl Chapter {
    /// The examples with every word of the query in their chapter's title or their description.
    pub fn matching(&self, query: &str) -> Vec<&'static Example> {
        let query = query.to_lowercase();
        let matches = |example: &&Example| {
            let SetItem { title, known_as, story, task, credit, question, .. } = example.item();
            let fields = [title, known_as, story, task, credit, question];
            let description = format!("{} {}", self.title, fields.join(" ")).to_lowercase();
            // The start of a word is enough, so that "degeneracy" finds "degenerate".
            query.split([' ', '-']).all(|word| description.contains(word.get(..8).unwrap_or(word)))
        };
        self.examples.iter().filter(matches).collect()
    }
}

impl Example {
    pub fn item(&self) -> SetItem {
        SetItem::read(self.file)
    }

    /// The one point that it teaches.
    pub fn title(&self) -> &'static str {
        story::title(self.file)
    }

    /// The one after it in the course.
    pub fn next(&self) -> Option<&'static Self> {
        all().skip_while(|example| example.id != self.id).nth(1)
    }

    /// It opens on its own tab and method, in the notation and at the level that `current` has.
    pub fn lesson(&self, current: &SavedLesson) -> SavedLesson {
        let SavedLesson { style, level, present, row_operations, .. } = *current;
        let with_settings = |lesson| SavedLesson { style, level, present, row_operations, ..lesson };
        if story::has_field(self.file, "Decide") {
            let mut lesson = with_settings(SavedLesson::of(self.file));
            lesson.keep_model_back();
            return lesson;
        }
        let item = self.item();
        let mut lesson = with_settings(SavedLesson::of_item(&item));
        lesson.open_question(&item.question).expect("every example names a question");
        SavedLesson { example: Some(self.id.to_owned()), ..lesson }
    }
}
