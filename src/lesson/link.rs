//! Lessons in the part of an address after `#`.

use percent_encoding::percent_decode_str;

use super::Lesson;

/// The lesson that a link holds, if it is a link to one.
pub fn read(fragment: &str) -> Option<Lesson> {
    let mut lesson = None::<Lesson>;
    for (key, value) in fragment.trim_start_matches('#').split('&').filter_map(|pair| pair.split_once('=')) {
        let value = percent_decode_str(value).decode_utf8_lossy();
        let lesson = lesson.get_or_insert_with(Lesson::opening);
        match key {
            "lp" => lesson.text = value.into_owned(),
            "method" => lesson.options.method = value.parse().ok()?,
            "rule" => lesson.options.rule = value.parse().ok()?,
            "layout" => lesson.style.layout = value.parse().ok()?,
            "view" => lesson.view = value.parse().ok()?,
            "level" => lesson.level = value.parse().ok()?,
            "present" => lesson.present = value == "1",
            _ => {}
        }
    }
    lesson
}
