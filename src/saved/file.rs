//! A lesson as JSON: a saved file, and the content of a shared link.
//!
//! Only the members that differ from their defaults are written. They are read one at a time, so that a damaged or
//! unknown one does not lose the others.

use std::fmt;

use super::SavedLesson;
use crate::formats::MAX_TEXT_BYTES;

pub(super) const VERSION: u32 = 1;
const VERSION_KEY: &str = "\"pivotlab\"";
/// Room for the longest text, its last readable form, and the moves.
pub(super) const MAX_BYTES: usize = 3 * MAX_TEXT_BYTES;
const MAX_MEMBERS: usize = 64;

/// The result of reading a link or a file. A damaged one may give both a lesson and an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Opened {
    pub lesson: Option<SavedLesson>,
    pub error: Option<OpenError>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OpenError {
    Damaged,
    Newer,
    TooLarge,
    /// An option of a hand-written link, and why it could not be followed.
    Option(String, String),
}

impl Opened {
    /// What to tell the user, if anything. `source` is "link" or "file".
    pub fn warning(&self, source: &str) -> Option<String> {
        let advice = match (self.error.as_ref()?, &self.lesson) {
            (OpenError::Option(..) | OpenError::TooLarge, _) => "",
            (OpenError::Damaged, Some(_)) => " This is what could be recovered: check the model.",
            (OpenError::Damaged, None) => " Nothing could be recovered, so ask for it again.",
            (OpenError::Newer, Some(_)) => " Parts of it may be missing; reload while online to update.",
            (OpenError::Newer, None) => " Reload while online to update, then open it again.",
        };
        Some(format!("This {source} {}.{advice}", self.error.as_ref()?))
    }

    pub(super) fn refused(error: OpenError) -> Self {
        Self { lesson: None, error: Some(error) }
    }
}

impl fmt::Display for OpenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damaged => f.write_str("is damaged or cut short"),
            Self::Newer => f.write_str("was made by a newer Pivotlab"),
            Self::TooLarge => {
                write!(f, "holds more than {} MB of text, the most that Pivotlab reads", MAX_TEXT_BYTES / 1_000_000)
            }
            Self::Option(key, why) => write!(f, "has a “{key}” that was left out: {why}"),
        }
    }
}

pub fn write(lesson: &SavedLesson) -> String {
    format!("{{\n  {VERSION_KEY}: {VERSION},\n  {}\n}}\n", non_default_members(lesson).join(",\n  "))
}

/// The lesson in a saved file, or `None` if the text is something else, such as a model.
pub fn read(text: &str) -> Option<Opened> {
    let text = text.trim_start_matches('\u{feff}').trim();
    let members = members(text.strip_prefix('{')?);
    let version = members.iter().find_map(|member| member.strip_prefix(VERSION_KEY))?;
    let mut opened = parse(text);
    if version.trim_start_matches([' ', ':']).parse().is_ok_and(|version: u32| version > VERSION) {
        opened.error = Some(OpenError::Newer);
    }
    Some(opened)
}

/// Whether a file is a student's hand-in, which `sets::HandIn` reads.
pub fn is_hand_in(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').trim_start().starts_with('{') && text.contains("\"pivotlab-hand-in\"")
}

/// The members that differ from a default lesson's, as `"key":value`. The text always comes first.
pub(super) fn non_default_members(lesson: &SavedLesson) -> Vec<String> {
    let json = |lesson: &SavedLesson| serde_json::to_string(lesson).expect("a lesson is plain data");
    let (own, defaults) = (json(lesson), json(&SavedLesson::default()));
    let defaults = members(&defaults[1..]);
    members(&own[1..]).into_iter().filter(|member| !defaults[1..].contains(member)).map(str::to_owned).collect()
}

pub(super) fn parse(json: &str) -> Opened {
    let parse = |json: &str| serde_json::from_str::<SavedLesson>(json).ok();
    if json.len() > MAX_BYTES {
        return Opened::refused(OpenError::TooLarge);
    }
    let (lesson, error) = match parse(json) {
        Some(lesson) => (Some(lesson), None),
        None => {
            let object = |members: &str| parse(&format!("{{{members}}}"));
            // A text that was cut short lacks its closing quote, and may end in half an escape.
            let repair = |member: &str| {
                let closed = format!("{}\"", member.trim_end_matches('\\'));
                [member.to_owned(), closed].into_iter().find(|member| object(member).is_some())
            };
            let members = members(json.strip_prefix('{').unwrap_or_default());
            let valid: Vec<_> = members.into_iter().filter_map(repair).collect();
            // Valid JSON that does not parse as a lesson has a keyword that a later release added.
            let is_json = serde_json::from_str::<serde::de::IgnoredAny>(json).is_ok();
            let lesson = object(&valid.join(",")).filter(|lesson| !lesson.text.is_empty());
            (lesson, Some(if is_json { OpenError::Newer } else { OpenError::Damaged }))
        }
    };
    if lesson.as_ref().is_some_and(|lesson| lesson.text.len() > MAX_TEXT_BYTES) {
        return Opened::refused(OpenError::TooLarge);
    }
    Opened { lesson: lesson.map(super::with_confirmed_text), error }
}

/// Splits what follows an object's opening brace into its members. The last may be incomplete.
fn members(body: &str) -> Vec<&str> {
    let (mut members, mut start, mut depth) = (Vec::new(), 0, 0);
    let (mut quoted, mut escaped) = (false, false);
    for (at, byte) in body.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = quoted,
            b'"' => quoted = !quoted,
            _ if quoted => {}
            b',' | b'}' if depth == 0 => {
                members.push(body[start..at].trim());
                start = at + 1;
                if byte == b'}' || members.len() == MAX_MEMBERS {
                    return members;
                }
            }
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth -= 1,
            _ => {}
        }
    }
    members.push(body[start..].trim());
    members
}
