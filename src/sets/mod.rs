//! Problem sets: an ordered list of problems and notes, for a course, a lecture or homework.
//!
//! A set is plain text, and holds no work. A student's [`SetWork`] is stored apart, and their [`HandIn`] is marked by
//! replaying its attempts, so that nothing it says of them is trusted.

mod hand_in;
pub mod learn;
pub mod link;
mod marking;
mod numbers;
mod problem;
pub mod questions;
mod replay;
pub mod report;
pub mod sheet;
mod statement;
mod work;

use std::fmt;

pub use hand_in::{HandIn, HandInError, MAX_HAND_IN_BYTES, MAX_NAME_LENGTH};
pub use marking::{Marking, ProblemMark, StudentMarks, UnmarkedFile};
pub use problem::SetProblem;
pub use replay::{Replay, ReplayedStep, StepOutcome};
pub use statement::paragraphs;
pub use work::{ProblemWork, SetWork};

use crate::keyword::Keyword;
use crate::lessons::practice::stable_hash;
pub use crate::saved::set_item::SetItem;
use crate::saved::set_item::{ItemField, header_line, write_recipe};

const VERSION: u32 = 1;
pub const MAX_SET_BYTES: usize = 200_000;
pub const MAX_ITEMS: usize = 100;

/// What the page and the command line say wherever a set is given out or marked.
pub const NOT_FOR_EXAMS: &str =
    "A set carries its own answers, and a hand-in can be edited. Use sets for practice, not for exams.";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProblemSet {
    pub title: String,
    pub items: Vec<SetItem>,
}

/// Why a text is no set. A fault in one problem is not among these: it shows when that problem is opened.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SetError {
    TooLarge,
    TooManyItems,
    Empty,
    /// This line is no comment, and no problem has begun.
    TextBeforeTitle(usize),
    Newer,
    DamagedLink,
}

impl ProblemSet {
    /// # Errors
    /// When the text is beyond a limit, of a later version, or not divided into problems.
    pub fn read(text: &str) -> Result<Self, SetError> {
        if text.len() > MAX_SET_BYTES {
            return Err(SetError::TooLarge);
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).collect();
        let start = lines.iter().position(|(_, line)| begins_item(line)).unwrap_or(lines.len());
        let (header, body) = lines.split_at(start);

        let mut set = Self::default();
        for (name, value) in header.iter().filter_map(|(_, line)| header_line(line)) {
            if name.eq_ignore_ascii_case("Set") {
                set.title = value.to_owned();
            } else if name.eq_ignore_ascii_case("Version")
                && value.parse().is_ok_and(|version: u64| version > VERSION.into())
            {
                return Err(SetError::Newer);
            }
        }
        if body.is_empty() {
            return Err(SetError::Empty);
        }
        if let Some((number, _)) = header.iter().find(|(_, line)| line.trim().starts_with(|first| first != '#')) {
            return Err(SetError::TextBeforeTitle(*number));
        }
        for lines in body.chunk_by(|_, (_, next)| !begins_item(next)) {
            if set.items.len() == MAX_ITEMS {
                return Err(SetError::TooManyItems);
            }
            set.items.push(SetItem::of_lines(lines));
        }
        Ok(set)
    }

    pub fn write(&self) -> String {
        let title = self.title.replace(char::is_control, " ");
        let header = format!("# Set: {}\n# Version: {VERSION}\n", title.trim());
        [header].into_iter().chain(self.items.iter().map(SetItem::write)).collect::<Vec<_>>().join("\n")
    }

    pub fn display_title(&self) -> &str {
        if self.title.trim().is_empty() { "Problem set" } else { &self.title }
    }

    /// The positions of the items that are not notes.
    pub fn problems(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        (0..self.items.len()).filter(|&index| !self.items[index].is_note())
    }

    /// Which problem an item is, counted from 1. Notes have no number.
    pub fn number_of(&self, index: usize) -> Option<usize> {
        self.problems().position(|problem| problem == index).map(|position| position + 1)
    }

    /// An item's title or, if it has none, its number.
    pub fn title_of(&self, index: usize) -> String {
        match (self.items[index].title.trim(), self.number_of(index)) {
            ("", Some(number)) => format!("Problem {number}"),
            ("", None) => "Note".to_owned(),
            (title, _) => title.to_owned(),
        }
    }

    /// Names the set in storage and in hand-ins. Rewording a note or a story leaves it as it is.
    pub fn id(&self) -> String {
        let problems: Vec<String> = self.problems().map(|index| self.key_of(index)).collect();
        if problems.is_empty() { fingerprint(&self.write()) } else { fingerprint(&problems.concat()) }
    }

    /// Names an item in a student's work. It is stored, so what goes into it must never change.
    pub fn key_of(&self, index: usize) -> String {
        let item = &self.items[index];
        let namesakes = self.items[..index].iter().filter(|earlier| earlier.title == item.title).count();
        let equations = |text: &str| {
            let lines = text.lines().map(str::trim).filter(|line| !line.starts_with('#'));
            lines.flat_map(str::split_whitespace).collect::<Vec<_>>().join(" ")
        };
        let parts = [
            format!("{} {namesakes}", item.title.trim()),
            equations(&item.model),
            equations(&item.changed),
            item.recipe.map(write_recipe).unwrap_or_default(),
            item.question.clone(),
            format!("{} {} {}", item.layout.keyword(), item.level.keyword(), item.has_own_numbers),
            item.limits.moves.unwrap_or(0).to_string(),
        ];
        fingerprint(&parts.join("\n"))
    }
}

/// A title as the start of a file's name, which every system allows.
pub fn file_stem(title: &str) -> String {
    const MAX_LENGTH: usize = 60;
    let words: Vec<&str> = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "set".to_owned() } else { words.join("-").chars().take(MAX_LENGTH).collect() }
}

fn begins_item(line: &str) -> bool {
    matches!(ItemField::of_line(line), Some((ItemField::Title, _)))
}

fn fingerprint(text: &str) -> String {
    format!("{:016x}", stable_hash(text.bytes()))
}

impl fmt::Display for SetError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge => write!(f, "The set is larger than {} kB. Split it into two sets.", MAX_SET_BYTES / 1000),
            Self::TooManyItems => {
                write!(f, "The set has more than {MAX_ITEMS} problems and notes. Split it into two sets.")
            }
            Self::Empty => f.write_str("The set has no problem. Each one begins with a line such as “# Title: Paint”."),
            Self::TextBeforeTitle(line) => {
                write!(f, "Line {line} of the set belongs to no problem. Put a line such as “# Title: Paint” above it.")
            }
            Self::Newer => f.write_str("The set was made by a newer Pivotlab. Update Pivotlab, then open it again."),
            Self::DamagedLink => {
                f.write_str("The link to the set is damaged or cut short. Ask for it again, or for its file.")
            }
        }
    }
}
