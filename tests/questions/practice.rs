//! The generated problems of each question.

use std::collections::BTreeSet;

use pivotlab::formats::story::Story;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::Session;
use pivotlab::lessons::exam::{ExamKind, ExamProblem};
use pivotlab::lessons::practice::{Assignment, Difficulty, Problem, Recipe, Topic};
use pivotlab::notation::Style;

use crate::{oracle, stories};

fn problems(kind: ExamKind, seeds: u32) -> Vec<ExamProblem> {
    let problem = |recipe: Recipe| match Problem::new(recipe).assignment {
        Assignment::Exam(problem) => ExamProblem::clone(&problem),
        _ => panic!("{kind} is an exam question"),
    };
    let topic = *Topic::ALL.iter().find(|topic| topic.exam_kind() == Some(kind)).unwrap();
    let of_level = |&difficulty| (0..seeds).map(move |seed| Recipe { topic, difficulty, seed });
    Difficulty::ALL.iter().flat_map(of_level).map(problem).collect()
}

/// The names of the parts, as the lesson's own solutions go through them.
fn parts(problem: &ExamProblem) -> Vec<String> {
    let mut session = Session::new(problem.lesson(Style::default()));
    let mut labels = Vec::new();
    while let Some(label) = session.kind().part(session.state()).map(|part| part.label.to_string()) {
        labels.push(label);
        assert!(session.give_move(), "{labels:?} of {problem:?}");
    }
    labels
}

#[test]
fn problems_can_be_finished_and_ask_for_no_choice_of_point_or_coefficient() {
    for (kind, lengths) in [
        (ExamKind::Dual, 1..=1),
        (ExamKind::Point, 1..=8),
        (ExamKind::Certificate, 1..=2),
        (ExamKind::Ranges, 6..=12),
        (ExamKind::BasicSolutions, 5..=12),
    ] {
        for problem in problems(kind, 5) {
            let parts = parts(&problem);
            let is_chosen = parts.iter().any(|part| part == "Choose" || kind == ExamKind::Point && part == "Point");
            assert!(lengths.contains(&parts.len()) && !is_chosen, "{kind}: {parts:?}");
        }
    }
}

#[test]
fn every_template_gives_whole_stories_with_an_optimum() {
    let mut templates = BTreeSet::new();
    for problem in problems(ExamKind::Formulate, 8) {
        let text = &problem.given;
        let story = Story::read(text, &problem.model).unwrap();
        assert!(!text.contains(['{', '}']) && !text.contains("Vary"), "{text}");
        stories::check_form(&story, &problem.model);
        assert!(oracle::optimum(&problem.model).is_some_and(|value| value.is_positive()), "{text}");
        assert_eq!(parts(&problem).first().map(String::as_str), Some("Variables"));
        templates.insert(story.title.split(' ').next().unwrap().to_owned());
    }
    assert_eq!(templates.len(), 9, "{templates:?}");
}
