//! What the first release stored opens on the question that it showed. `browser/frozen.spec.js` checks the rest.

mod common;

use pivotlab::saved::{SavedLesson, adopt_handwork, file, link};
use serde_json::Value;

#[track_caller]
fn check(saved: &SavedLesson, shown: &Value, name: &Value) {
    // The comparison and the instruments are the page's to show.
    let Some(session) = common::open_in_view(saved).filter(|_| !saved.space.comparing) else { return };
    let screen = session.screen();
    let letters = |text: &str| text.chars().filter(|c| c.is_ascii_alphanumeric()).collect::<String>();
    let headline = screen.introduction.map_or(screen.question, |section| section.title);
    assert_eq!(letters(&headline.to_string()), letters(shown["headline"].as_str().unwrap()), "{name}");
    for (control, is_enabled) in [("undo", screen.controls.can_undo), ("redo", screen.controls.can_redo)] {
        assert_eq!(shown[control].as_bool().unwrap_or(is_enabled), is_enabled, "{name}: {control}");
    }
}

#[test]
fn every_frozen_link_file_and_storage_opens_on_its_question() {
    let samples: Vec<Value> = serde_json::from_str(include_str!("frozen/v1-samples.json")).unwrap();
    for sample in &samples {
        let (name, shown) = (&sample["name"], &sample["shown"]);
        let from_link = link::read(sample["link"].as_str().unwrap()).unwrap();
        assert_eq!(
            (&from_link.error, Some(&from_link)),
            (&None, file::read(&sample["file"].to_string()).as_ref()),
            "{name}"
        );
        let shared = from_link.lesson.unwrap();
        check(&shared, sample.get("shownWhenShared").unwrap_or(shown), name);
        assert_eq!(file::read(&file::write(&shared)).unwrap().lesson, Some(shared), "{name}: it migrates only once");

        let tab = &sample["storage"]["sessionStorage"];
        let Some(current) = tab.get("pivotlab.v1.current") else { continue };
        let mut stored: SavedLesson = serde_json::from_str(&current["lesson"].to_string()).unwrap();
        if let Some(handwork) = tab["pivotlab.v1.handwork"].as_str() {
            adopt_handwork(&mut stored, handwork);
        }
        check(&stored, shown, name);
    }
}
