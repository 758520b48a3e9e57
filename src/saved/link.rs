//! Lessons in the part of an address after `#`, which never reaches a server.
//!
//! `lp=` is for writing by hand, and `v1=` is what Share makes. Options may follow either.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{DecompressError, TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::percent_decode_str;

use super::file::{self, MAX_BYTES, OpenError, Opened, VERSION};
use super::{Practice, SavedLesson, Tab};
use crate::formats::{self, MAX_TEXT_BYTES};
use crate::keyword::UnknownKeyword;
use crate::lessons::by_hand::HandMove;
use crate::lessons::simplex::working::basis_names;
use crate::lessons::{Level, Progress};

const COMPRESSION_LEVEL: u8 = 6;

/// The fragment, without its `#`, that restores a lesson exactly.
pub fn write(lesson: &SavedLesson) -> String {
    let json = format!("{{{}}}", file::non_default_members(lesson).join(","));
    format!("v{VERSION}={}", compress(&json))
}

/// What a fragment opens, or `None` if it says nothing about a lesson. Options alone apply to the opening example.
pub fn read(fragment: &str) -> Option<Opened> {
    let pairs = pairs(fragment.trim_start_matches('#'));
    with_options(lesson_in(&pairs), SavedLesson::opening(), &pairs)
}

/// A link that names only a practice problem. It opens without discarding the `current` lesson's work.
pub fn read_practice(fragment: &str, current: &SavedLesson) -> Option<Opened> {
    let mut pairs = pairs(fragment.trim_start_matches('#'));
    let names_problem = |key: &str| Practice::default().set_option(key, "").is_some();
    if !pairs.iter().any(|(key, _)| names_problem(key)) || lesson_in(&pairs).is_some() {
        return None;
    }
    // Changing the method, the rule or the basis would invalidate the current moves.
    pairs.retain(|(key, _)| !matches!(*key, "method" | "rule" | "basis"));
    with_options(None, SavedLesson { practice: Practice::default(), ..current.clone() }, &pairs)
}

fn lesson_in(pairs: &[(&str, &str)]) -> Option<Opened> {
    pairs.iter().find_map(|&(key, value)| match key {
        "lp" => Some(read_model_text(value)),
        _ => Some(read_compressed(key.strip_prefix('v')?.parse().ok()?, value)),
    })
}

fn with_options(content: Option<Opened>, fallback: SavedLesson, pairs: &[(&str, &str)]) -> Option<Opened> {
    let mut understood = content.is_some();
    let mut opened = content.unwrap_or(Opened { lesson: Some(fallback), error: None });
    if let Some(lesson) = &mut opened.lesson {
        for &(key, value) in pairs {
            let Some(outcome) = set_option(lesson, key, value) else { continue };
            understood = true;
            if let Err(why) = outcome {
                opened.error.get_or_insert(OpenError::Option(key.to_owned(), why));
            }
        }
        if lesson.view == Tab::Formulate {
            lesson.keep_model_back();
        }
        if pairs.iter().any(|(key, _)| *key == "lp") {
            lesson.ask_about_letters();
        }
        // At every level, a hand-written link opens on the first tableau's question.
        if lesson.level == Level::Hand && pairs.iter().any(|(key, _)| *key == "lp") {
            lesson.history = Progress::of_moves(&[HandMove::to_first_question(lesson.options.method)]);
        }
    }
    understood.then_some(opened)
}

/// Splits at each `&` that a `word=` follows. Any other `&` is part of a model that was not fully encoded.
pub(crate) fn pairs(fragment: &str) -> Vec<(&str, &str)> {
    let starts_pair = |rest: &str| {
        let after_key = rest.trim_start_matches(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_');
        after_key.len() < rest.len() && after_key.starts_with('=')
    };
    let ends = fragment.match_indices('&').map(|(at, _)| at).filter(|at| starts_pair(&fragment[at + 1..]));
    let mut pairs = Vec::new();
    let mut start = 0;
    for end in ends.chain([fragment.len()]) {
        pairs.extend(fragment[start..end].split_once('='));
        start = end + 1;
    }
    pairs
}

/// `None` if the key is not an option; an error if its value is not valid.
fn set_option(lesson: &mut SavedLesson, key: &str, value: &str) -> Option<Result<(), String>> {
    if let Some(outcome) = lesson.practice.set_option(key, value) {
        lesson.view = Tab::Practice;
        return Some(outcome);
    }
    let outcome: Result<(), UnknownKeyword> = match key {
        "method" => value.parse().map(|method| lesson.options.method = method),
        "rule" => value.parse().map(|rule| lesson.options.rule = rule),
        "layout" => value.parse().map(|layout| lesson.style = lesson.style.with_layout(layout)),
        "view" => value.parse().map(|view| lesson.view = view),
        "level" => value.parse().map(|level| lesson.level = level),
        "analysis" => value.parse().map(|topic| (lesson.view, lesson.analysis.topic) = (Tab::Analysis, Some(topic))),
        "integer" => value.parse().map(|method| (lesson.view, lesson.integer.method) = (Tab::Integer, method)),
        "start" => value.parse().map(|start| lesson.transport.start = start),
        "pricing" => value.parse().map(|pricing| lesson.transport.pricing = pricing),
        "ask" => value.parse().map(|kind| lesson.ask(kind)),
        "basis" => {
            lesson.options.basis = basis_names(&percent_decode_str(value).decode_utf8_lossy());
            Ok(())
        }
        "operations" => {
            lesson.row_operations = is_on(value);
            Ok(())
        }
        "present" => {
            lesson.present = is_on(value);
            Ok(())
        }
        _ => return None,
    };
    Some(outcome.map_err(|why| why.to_string()))
}

pub(crate) fn is_on(value: &str) -> bool {
    matches!(value, "1" | "true")
}

/// Whether a fragment opens a problem set, which `sets::link` reads.
pub fn names_set(fragment: &str) -> bool {
    let is_set_key = |key: &str| key == "learn" || key.trim_end_matches(|c: char| c.is_ascii_digit()) == "set";
    pairs(fragment.trim_start_matches('#')).iter().any(|(key, _)| is_set_key(key))
}

/// Whether a fragment asks only for the Learn tab, which needs no model and so leaves the user's own in place.
pub fn names_learn_tab(fragment: &str) -> bool {
    pairs(fragment.trim_start_matches('#')) == [("view", "learn")]
}

pub(crate) fn compress(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), COMPRESSION_LEVEL))
}

pub(crate) fn decompress(encoded: &str, most_bytes: usize) -> Result<Vec<u8>, DecompressError> {
    // Mail programs fold long lines, and add the sentence's full stop.
    let is_base64 = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
    let digits: Vec<u8> = percent_decode_str(encoded).filter(is_base64).collect();
    let whole_groups = &digits[..digits.len() / 4 * 4];
    let packed = URL_SAFE_NO_PAD.decode(&digits).or_else(|_| URL_SAFE_NO_PAD.decode(whole_groups)).unwrap_or_default();
    decompress_to_vec_zlib_with_limit(&packed, most_bytes)
}

fn read_model_text(encoded: &str) -> Opened {
    let decode = |encoded: &str| percent_decode_str(encoded).decode_utf8_lossy().replace("\r\n", "\n");
    let mut text = decode(encoded);
    if text.len() > MAX_TEXT_BYTES {
        return Opened::refused(OpenError::TooLarge);
    }
    // Form encoders write a space as `+`, and a plus as `%2B`.
    if text.contains('+') && !text.contains(' ') {
        let spaced = decode(&encoded.replace('+', " "));
        if encoded.contains("%2B") || (formats::read(&text).is_err() && formats::read(&spaced).is_ok()) {
            text = spaced;
        }
    }
    Opened { lesson: Some(SavedLesson::of(&text)), error: None }
}

fn read_compressed(version: u32, encoded: &str) -> Opened {
    let parse = |json: &[u8]| file::parse(String::from_utf8_lossy(json).trim_end_matches('\0'));
    let mut opened = match decompress(encoded, MAX_BYTES) {
        Ok(json) => parse(&json),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Opened::refused(OpenError::TooLarge),
        Err(partial) => Opened { error: Some(OpenError::Damaged), ..parse(&partial.output) },
    };
    if version > VERSION {
        opened.error = Some(OpenError::Newer);
    }
    opened
}
