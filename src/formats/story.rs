//! A word problem, written in the comments of its own model's file.
//!
//! ```text
//! # Title: Stools and benches
//! # Story: A stool takes 2 hours of sawing and a bench 3, out of 36. [sawing]
//! # Decide: benches (bench/benches): benches to make each week
//! # Given: hours of sawing in a week
//! ```

use crate::model::Model;

const FIELDS: [&str; 8] = ["Title", "Story", "Decide", "Given", "Try", "Credit", "Open", "Changed to"];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Story {
    pub title: String,
    pub paragraphs: Vec<Vec<Sentence>>,
    pub decisions: Vec<Decision>,
    /// Quantities that the story fixes, though a beginner may take them for variables.
    pub givens: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    pub text: String,
    /// The rows, the objective or the variables that it is about, by name.
    pub tags: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decision {
    pub name: String,
    /// What follows a number: the singular and the plural.
    pub unit: Option<[String; 2]>,
    pub meaning: String,
}

pub fn has_field(text: &str, name: &str) -> bool {
    text.lines().any(|line| field(line).is_some_and(|(field, _)| field == name))
}

/// The model without the comments, after a line for each decision that says what it stands for.
pub fn model_text(text: &str) -> String {
    let meanings =
        values(text, "Decide").map(decision).map(|decision| format!("# {}: {}", decision.name, decision.meaning));
    let model = text.lines().filter(|line| !line.trim().is_empty() && comment(line).is_none()).map(str::to_owned);
    model.chain(meanings).map(|line| line + "\n").collect()
}

pub fn title(text: &str) -> &str {
    values(text, "Title").next().unwrap_or_default()
}

impl Story {
    /// Words in square brackets are tags if they are names in the model, and otherwise part of the story.
    pub fn read(text: &str, model: &Model) -> Option<Self> {
        let mut lines = text.lines().skip_while(|line| field(line).is_none_or(|(name, _)| name != "Story"));
        let (_, first) = field(lines.next()?)?;
        let rest = lines.map_while(|line| comment(line).filter(|_| field(line).is_none()));
        let lines: Vec<&str> = [first].into_iter().chain(rest).collect();
        let is_name = |word: &str| {
            let mut labels = model.constraints.iter().filter_map(|row| row.label.as_deref());
            word == model.objective_name
                || labels.any(|label| label == word)
                || model.variable_names().any(|name| name == word)
        };
        let paragraphs = lines.split(|line| line.is_empty()).map(|lines| sentences(&lines.join(" "), &is_name));
        Some(Self {
            title: title(text).to_owned(),
            paragraphs: paragraphs.filter(|sentences| !sentences.is_empty()).collect(),
            decisions: values(text, "Decide").map(decision).collect(),
            givens: values(text, "Given").map(str::to_owned).collect(),
        })
    }

    pub fn sentences(&self) -> impl Iterator<Item = &Sentence> {
        self.paragraphs.iter().flatten()
    }
}

/// What follows the `#` of a comment line, with its indent.
pub fn indented_comment(line: &str) -> Option<&str> {
    line.trim_start_matches('\u{feff}').trim().strip_prefix('#')
}

fn comment(line: &str) -> Option<&str> {
    indented_comment(line).map(str::trim)
}

fn field(line: &str) -> Option<(&'static str, &str)> {
    let (name, value) = comment(line)?.split_once(':')?;
    Some((FIELDS.into_iter().find(|field| field.eq_ignore_ascii_case(name))?, value.trim()))
}

fn values<'a>(text: &'a str, name: &'static str) -> impl Iterator<Item = &'a str> {
    text.lines().filter_map(field).filter(move |(field, _)| *field == name).map(|(_, value)| value)
}

/// `name (unit): meaning`, of which only the name is needed.
fn decision(value: &str) -> Decision {
    let (head, meaning) = value.split_once(':').unwrap_or((value, ""));
    let (name, unit) = head.split_once('(').unwrap_or((head, ""));
    let (name, unit, meaning) = (name.trim(), unit.trim_end().trim_end_matches(')'), meaning.trim());
    let (singular, plural) = unit.split_once('/').unwrap_or((unit, unit));
    Decision {
        name: name.to_owned(),
        unit: (!unit.is_empty()).then(|| [singular, plural].map(|form| form.trim().to_owned())),
        meaning: if meaning.is_empty() { name } else { meaning }.to_owned(),
    }
}

fn sentences(paragraph: &str, is_name: &dyn Fn(&str) -> bool) -> Vec<Sentence> {
    /// Bounds the search for a closing bracket.
    const MAX_TAG_WORDS: usize = 12;
    let mut sentences: Vec<Sentence> = Vec::new();
    let words: Vec<&str> = paragraph.split_whitespace().collect();
    let mut rest = &words[..];
    while let [word, after @ ..] = rest {
        let closing = rest.iter().take(MAX_TAG_WORDS).position(|word| word.ends_with(']'));
        if let (Some(end), Some(last)) = (closing.filter(|_| word.starts_with('[')), sentences.last_mut()) {
            let list = rest[..=end].join(" ");
            let tags: Vec<&str> = list[1..list.len() - 1].split(',').map(str::trim).collect();
            if tags.iter().all(|tag| is_name(tag)) {
                last.tags.extend(tags.into_iter().map(str::to_owned));
                rest = &rest[end + 1..];
                continue;
            }
        }
        match sentences.last_mut() {
            Some(last) if !last.text.ends_with(['.', '?', '!']) || word.starts_with(char::is_lowercase) => {
                last.text.extend([" ", word]);
            }
            _ => sentences.push(Sentence { text: (*word).to_owned(), tags: Vec::new() }),
        }
        rest = after;
    }
    sentences
}
