//! One problem or note of a problem set, as text. An example's file has the same form.
//!
//! Its fields are comments, so the text of a problem is a model too.

use std::fmt::Write;

use crate::formats::story::indented_comment;
use crate::keyword::{Keyword, keywords};
use crate::lessons::practice::Recipe;
use crate::lessons::{Level, Limits};
use crate::notation::Layout;

keywords! {
    /// In the order in which they are written.
    pub enum ItemField {
        Title = "Title",
        Chapter = "Chapter",
        KnownAs = "Known as",
        Note = "Note",
        Story = "Story",
        Try = "Try",
        Conclusion = "Conclusion",
        Credit = "Credit",
        Generate = "Generate",
        Open = "Open",
        Layout = "Layout",
        Level = "Level",
        Hints = "Hints",
        SolveAll = "Solve all",
        Moves = "Moves",
        OwnNumbers = "Own numbers",
        ChangedTo = "Changed to",
    }
}

/// In the fields of running text, a line break ends a paragraph.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SetItem {
    pub title: String,
    /// The title of the chapter that begins here, if one does.
    pub chapter: String,
    /// A book's name for the problem.
    pub known_as: String,
    /// What the teacher says first.
    pub note: String,
    pub story: String,
    pub task: String,
    /// What is said once the problem is finished.
    pub conclusion: String,
    pub credit: String,
    /// A generated problem, in place of a model and a question.
    pub recipe: Option<Recipe>,
    /// A tab, and perhaps a method or a view of it: `simplex big-m`.
    pub question: String,
    pub layout: Layout,
    pub level: Level,
    pub limits: Limits,
    /// Whether each student gets numbers of their own.
    pub has_own_numbers: bool,
    pub model: String,
    /// The model after a post-optimal change.
    pub changed: String,
    /// Where each line of `model` stood in the set, counted from 1.
    pub model_lines: Vec<usize>,
    /// The first field that could not be read, with its line.
    pub fault: Option<String>,
}

impl ItemField {
    /// The field that a line begins, and its text. An indented comment only goes on with the field before it.
    pub fn of_line(line: &str) -> Option<(Self, &str)> {
        let (name, value) = header_line(line)?;
        Some((Self::from_keyword(name).ok()?, value))
    }
}

/// The name and the value in `# Name: value`.
pub fn header_line(line: &str) -> Option<(&str, &str)> {
    let (name, value) = indented_comment(line).filter(|comment| !comment.starts_with("  "))?.split_once(':')?;
    Some((name.trim(), value.trim()))
}

/// Whether a file holds a problem set, rather than one model.
pub fn is_set(text: &str) -> bool {
    let count = |wanted: &str| {
        text.lines().filter_map(header_line).filter(|(name, _)| name.eq_ignore_ascii_case(wanted)).count()
    };
    count("Title") > 1 || (count("Title") == 1 && count("Set") > 0)
}

impl SetItem {
    pub fn read(text: &str) -> Self {
        Self::of_lines(&(1..).zip(text.lines()).collect::<Vec<_>>())
    }

    /// Each line comes with its number.
    pub fn of_lines(lines: &[(usize, &str)]) -> Self {
        let mut item = Self::default();
        let mut open_field = None;
        for &(number, line) in lines {
            if let Some((field, value)) = ItemField::of_line(line) {
                open_field = Some(field);
                if let Err(why) = item.set(field, value) {
                    item.fault.get_or_insert(format!("Line {number}, “{field}”: {why}."));
                }
                continue;
            }
            // A story's own fields belong to its model.
            let is_story_field = header_line(line)
                .is_some_and(|(name, _)| name.eq_ignore_ascii_case("Decide") || name.eq_ignore_ascii_case("Given"));
            let more = open_field.zip(indented_comment(line)).filter(|_| !is_story_field);
            if more.is_some_and(|(field, text)| item.continue_field(field, text)) {
                continue;
            }
            open_field = None;
            if !line.trim().is_empty() {
                item.model.extend([line.trim_end(), "\n"]);
                item.model_lines.push(number);
            }
        }
        for field in ItemField::ALL {
            if let Some(text) = item.running_text(*field) {
                *text = text.trim().to_owned();
            }
        }
        item
    }

    /// Whether it is only to be read.
    pub fn is_note(&self) -> bool {
        self.recipe.is_none()
            && self.model.lines().all(|line| line.trim().is_empty() || indented_comment(line).is_some())
    }

    fn running_text(&mut self, field: ItemField) -> Option<&mut String> {
        match field {
            ItemField::Note => Some(&mut self.note),
            ItemField::Story => Some(&mut self.story),
            ItemField::Try => Some(&mut self.task),
            ItemField::Conclusion => Some(&mut self.conclusion),
            ItemField::Credit => Some(&mut self.credit),
            _ => None,
        }
    }

    /// Returns whether the field takes more than one line.
    fn continue_field(&mut self, field: ItemField, line: &str) -> bool {
        if field == ItemField::ChangedTo {
            self.changed.extend([line.strip_prefix(' ').unwrap_or(line), "\n"]);
            return true;
        }
        let Some(text) = self.running_text(field) else { return false };
        match (line.trim(), text.ends_with('\n')) {
            ("", true) => {}
            ("", false) => text.push('\n'),
            (line, true) => text.push_str(line),
            (line, false) => text.extend([" ", line]),
        }
        true
    }

    fn set(&mut self, field: ItemField, value: &str) -> Result<(), String> {
        match field {
            ItemField::Title => self.title = value.to_owned(),
            ItemField::Chapter => self.chapter = value.to_owned(),
            ItemField::KnownAs => self.known_as = value.to_owned(),
            ItemField::Generate => self.recipe = Some(read_recipe(value)?),
            ItemField::Open => self.question = value.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" "),
            ItemField::Layout => self.layout = keyword(value)?,
            ItemField::Level => self.level = keyword(value)?,
            ItemField::Hints => self.limits.withholds_hints = !is_yes(value)?,
            ItemField::SolveAll => self.limits.withholds_answers = !is_yes(value)?,
            ItemField::OwnNumbers => self.has_own_numbers = is_yes(value)?,
            ItemField::Moves => {
                let moves = value.parse().ok().filter(|&moves| moves > 0);
                self.limits.moves = Some(moves.ok_or_else(|| format!("“{value}” is not a whole number above 0"))?);
            }
            ItemField::ChangedTo if value.is_empty() => {}
            _ => {
                // A field that comes twice goes on in a new paragraph.
                if field != ItemField::ChangedTo {
                    self.continue_field(field, "");
                }
                self.continue_field(field, value);
            }
        }
        Ok(())
    }

    /// A field's text, or nothing where it has its default.
    fn value(&self, field: ItemField) -> String {
        let unless_default = |word: &str, is_default: bool| if is_default { String::new() } else { word.to_owned() };
        match field {
            ItemField::Title => self.title.clone(),
            ItemField::Chapter => self.chapter.clone(),
            ItemField::KnownAs => self.known_as.clone(),
            ItemField::Note => self.note.clone(),
            ItemField::Story => self.story.clone(),
            ItemField::Try => self.task.clone(),
            ItemField::Conclusion => self.conclusion.clone(),
            ItemField::Credit => self.credit.clone(),
            ItemField::Generate => self.recipe.map(write_recipe).unwrap_or_default(),
            ItemField::Open => self.question.clone(),
            ItemField::Layout => unless_default(self.layout.keyword(), self.layout == Layout::default()),
            ItemField::Level => unless_default(self.level.keyword(), self.level == Level::default()),
            ItemField::Hints => unless_default("no", !self.limits.withholds_hints),
            ItemField::SolveAll => unless_default("no", !self.limits.withholds_answers),
            ItemField::Moves => self.limits.moves.map(|moves| moves.to_string()).unwrap_or_default(),
            ItemField::OwnNumbers => unless_default("yes", !self.has_own_numbers),
            ItemField::ChangedTo => String::new(),
        }
    }

    /// Text that reads back as this item, whatever was typed into its fields.
    pub fn write(&self) -> String {
        let mut text = String::new();
        for &field in ItemField::ALL {
            let value = self.value(field);
            let paragraphs: Vec<&str> = value.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
            if !paragraphs.is_empty() || field == ItemField::Title {
                _ = writeln!(text, "# {field}: {}", paragraphs.join("\n#\n#   "));
            }
        }
        if !self.model.trim().is_empty() {
            text.push('\n');
        }
        for line in self.model.lines().filter(|line| !line.trim().is_empty()) {
            // A second mark keeps a comment from being read as a field.
            let mark = if ItemField::of_line(line).is_some() { "#" } else { "" };
            _ = writeln!(text, "{mark}{}", line.trim_end());
        }
        if !self.changed.trim().is_empty() {
            _ = writeln!(text, "\n# {}:", ItemField::ChangedTo);
        }
        for line in self.changed.lines().filter(|line| !line.trim().is_empty()) {
            let indent = if ItemField::of_line(&format!("# {line}")).is_some() { "  " } else { "" };
            _ = writeln!(text, "# {indent}{}", line.trim_end());
        }
        text
    }
}

fn keyword<K: Keyword>(value: &str) -> Result<K, String> {
    K::from_keyword(value).map_err(|why| why.to_string())
}

fn is_yes(value: &str) -> Result<bool, String> {
    match value.to_lowercase().as_str() {
        "yes" => Ok(true),
        "no" => Ok(false),
        _ => Err(format!("“{value}” is not one of yes, no")),
    }
}

fn read_recipe(value: &str) -> Result<Recipe, String> {
    let [topic, difficulty, seed] = value.split_whitespace().collect::<Vec<_>>()[..] else {
        return Err("it needs a topic, a difficulty and a seed, such as “big-m easy 7”".to_owned());
    };
    Ok(Recipe { topic: keyword(topic)?, difficulty: keyword(difficulty)?, seed: Recipe::read_seed(seed)? })
}

pub fn write_recipe(Recipe { topic, difficulty, seed }: Recipe) -> String {
    format!("{topic} {difficulty} {seed}")
}
