//! Each story of the library against its case in `tests/stories/cases.txt`.
//!
//! A case has the story's `optimum`, another `right` model, and slips, each as its kind and an edit of the story's model.

use std::collections::BTreeSet;
use std::fs;

use expect_test::expect_file;
use pivotlab::analysis::compare::{ComparedModel, FormulationReview, IntegerReview, VariablePair};
use pivotlab::formats::story::Story;
use pivotlab::formats::typed;
use pivotlab::integer::{SearchOptions, search};
use pivotlab::lessons::exam::Response;
use pivotlab::lessons::exam::formulate::PlanWording;
use pivotlab::lessons::exam::formulate::integer_words::IntegerWording;
use pivotlab::lessons::exam::formulate::words::FormulationWording;
use pivotlab::model::{Constraint, Sign};
use pivotlab::saved::examples;
use pivotlab::{Fraction, Model};

use crate::dialogue::{ExamSession, marked_sentences, objection, open_story, respond};
use crate::formulations::check_witnesses;
use crate::{common, oracle};

struct StoryCase {
    id: &'static str,
    file: String,
    reference: Model,
    story: Story,
    lines: Vec<(&'static str, &'static str)>,
}

pub fn file(id: &str) -> String {
    fs::read_to_string(format!("assets/stories/{id}.txt")).unwrap()
}

fn cases() -> impl Iterator<Item = StoryCase> {
    include_str!("../stories/cases.txt").split("== ").skip(1).map(|block| {
        let (id, rest) = block.split_once('\n').unwrap();
        let (file, lines) = (file(id), rest.lines().filter_map(|line| line.split_once(": ")).collect());
        let reference = common::model(&file);
        StoryCase { id, story: Story::read(&file, &reference).unwrap(), file, reference, lines }
    })
}

impl StoryCase {
    fn value(&self, key: &str) -> &str {
        self.lines.iter().find(|(own, _)| *own == key).unwrap().1
    }

    /// Once the decisions have the story's own names.
    fn session(&self) -> ExamSession {
        let mut session = open_story(&self.file);
        assert!(session.give_move(), "{}", self.id);
        session
    }

    /// An edit is an objective, `label: row` to replace or add a row, a label to remove one, a sign restriction,
    /// or `x is` and then `continuous`, `integer` or `binary`.
    fn edited(&self, edit: &str) -> String {
        let mut model = self.reference.clone();
        if let Some((name, kind)) = edit.split_once(" is ") {
            let j = model.variable_names().position(|own| own == name).unwrap();
            model.variables[j].is_integer = kind != "continuous";
            match kind {
                "integer" => model.constraints.retain(|row| *row != Constraint::at_most_one(j)),
                "binary" => model.constraints.push(Constraint::at_most_one(j)),
                _ => {}
            }
            return typed::write(&model);
        }
        let sign = [(" free", Sign::Free), (" >= 0", Sign::Nonnegative)].into_iter().find_map(|(ending, sign)| {
            Some((model.variable_names().position(|name| Some(name) == edit.strip_suffix(ending))?, sign))
        });
        if let Some((j, sign)) = sign {
            model.variables[j].sign = sign;
            return typed::write(&model);
        }
        let text = typed::write(&model);
        let mut lines: Vec<&str> = text.lines().map(str::trim).collect();
        let label = edit.split(':').next();
        match lines.iter().position(|line| line.replace('"', "").split(':').next() == label) {
            _ if edit.starts_with("max ") || edit.starts_with("min ") => lines[0] = edit,
            Some(row) if edit.contains(':') => lines[row] = edit,
            Some(row) => drop(lines.remove(row)),
            None => lines.insert(2 + model.constraints.len(), edit),
        }
        lines.join("\n")
    }

    /// The kind of the mistake that the lesson speaks of. Its witnesses are checked on the way.
    fn kind_of(&self, attempt: &Model) -> &'static str {
        let position = |model: &Model, name: &str| model.variable_names().position(|own| own == name).unwrap();
        let pair = |name| VariablePair { reference: position(&self.reference, name), attempt: position(attempt, name) };
        let pairs: Vec<_> = self.story.decisions.iter().map(|decision| pair(&decision.name)).collect();
        let (reference, story) = (&self.reference, Some(&self.story));
        if reference.has_integers() {
            return integer_kind(PlanWording { reference, attempt, pairs: &pairs, story });
        }
        let review = FormulationReview::new(reference, attempt, &pairs).unwrap();
        check_witnesses(reference, attempt, &pairs, &review);
        let wording = FormulationWording { reference, attempt, pairs: &pairs, review: &review, story, marked: 0 };
        match review.ranking_to_mend_first() {
            Some(mistake) => wording.ranking(mistake).kind,
            None => wording.region(&review.mistakes[0]).kind,
        }
    }
}

fn integer_kind(plans: PlanWording) -> &'static str {
    let PlanWording { reference, attempt, pairs, .. } = plans;
    let review = IntegerReview::new(reference, attempt, pairs).unwrap();
    for mistake in &review.mistakes {
        let in_reference = oracle::fixed(reference, pairs.iter().map(|pair| pair.reference), &mistake.plan);
        let in_attempt = oracle::fixed(attempt, pairs.iter().map(|pair| pair.attempt), &mistake.plan);
        let allowed = [in_reference, in_attempt].map(|model| integer_optimum(&model).is_some());
        assert_eq!(allowed, [ComparedModel::Reference, ComparedModel::Attempt].map(|side| side == mistake.allowed_by));
    }
    let wording = IntegerWording { plans, review: &review, marked: 0 };
    match review.ranking_to_mend_first() {
        Some(mistake) => wording.ranking(mistake).kind,
        None => wording.region(&review.mistakes[0]).kind,
    }
}

fn integer_optimum(model: &Model) -> Option<Fraction> {
    search(model, &SearchOptions::default()).answer.best.map(|best| best.objective)
}

/// Every tag was read, every line of the model has its sentence, and every decision has its unit.
#[track_caller]
pub fn check_form(story: &Story, model: &Model) {
    let title = &story.title;
    for sentence in story.sentences() {
        assert!(!sentence.text.contains(['[', ']']) && sentence.text.ends_with(['.', '?']), "{title}: {sentence:?}");
    }
    let rows = (0..model.constraints.len()).filter(|&i| model.binary_of_row(i).is_none());
    let labels = rows.map(|i| model.constraints[i].label.as_ref().expect("each row has a label"));
    for name in labels.chain([&model.objective_name]) {
        assert!(story.sentences().any(|sentence| sentence.tags.contains(name)), "{title}: no sentence for {name}");
    }
    assert!(story.decisions.len() > 1 && story.decisions.iter().all(|decision| decision.unit.is_some()), "{title}");
}

#[test]
fn the_library_the_folder_and_the_cases_have_the_same_stories() {
    let paths = fs::read_dir("assets/stories").unwrap().map(|entry| entry.unwrap().path());
    let files: BTreeSet<String> = paths
        .filter(|path| path.is_file())
        .map(|path| path.file_stem().unwrap().to_str().unwrap().to_owned())
        .collect();
    assert!(files.len() >= 24);
    assert_eq!(files, examples::stories().map(|story| story.id.to_owned()).collect());
    assert_eq!(files, cases().map(|case| case.id.to_owned()).collect());
}

#[test]
fn each_story_has_its_stated_optimum_and_takes_two_right_models() {
    for case in cases() {
        check_form(&case.story, &case.reference);
        let optimum = if case.reference.has_integers() { integer_optimum } else { oracle::optimum };
        assert_eq!(optimum(&case.reference), case.value("optimum").parse().ok(), "{}", case.id);
        let (mut typed, mut shown) = (case.session(), case.session());
        respond(&mut typed, Response::of([case.value("right")]));
        while shown.give_move() {}
        assert!(typed.is_finished() && shown.is_finished(), "{}", case.id);
    }
}

#[test]
fn each_slip_is_refused_and_named() {
    let (mut said, mut misnamed) = (String::new(), Vec::new());
    for case in cases() {
        let session = case.session();
        said += &format!("# {}\n", case.id);
        for &(kind, edit) in case.lines.iter().filter(|(key, _)| !["optimum", "right"].contains(key)) {
            let text = case.edited(edit);
            let objection = objection(&session, Response::of([&text])).unwrap_or_else(|| panic!("accepted: {text}"));
            assert!(!objection.is_unreadable, "{text}: {}", objection.words);
            let marked = marked_sentences(&objection.view.unwrap().story.unwrap());
            said += &format!("> {edit}\n  {}\n    marked: {}\n", objection.words, marked.join(" "));
            let found = case.kind_of(&common::model(&text));
            misnamed.extend((found != kind).then(|| format!("{}: {edit}: {found}, not {kind}", case.id)));
        }
        said.push('\n');
    }
    expect_file!["expected/stories.txt"].assert_eq(&said);
    assert_eq!(misnamed, [""; 0]);
}

/// What is said about a whole model, with the lines that are underlined and the sentences that are marked.
fn explained(id: &str, text: &str) -> String {
    let case = cases().find(|case| case.id == id).unwrap();
    let text = text.replace("; ", "\n");
    let objection = objection(&case.session(), Response::of([&text])).unwrap_or_else(|| panic!("accepted: {text}"));
    let mut said = format!("> {}\n  {}\n", text.replace('\n', "; "), objection.words);
    for span in &objection.spans {
        said += &format!("    underlined: {}\n", &text[span.clone()]);
    }
    for sentence in objection.view.iter().flat_map(|view| &view.story).flat_map(marked_sentences) {
        said += &format!("    marked: {sentence}\n");
    }
    said
}

#[test]
fn a_slip_among_the_students_own_helpers_is_put_in_the_right_place() {
    let museum = |goals: &str| explained("museum-goals", &format!("min u + 40v + w; tours + 3 classes <= 60; {goals}"));
    let depot = |first: &str, last: &str| {
        let rows = "a >= 2 - east; b >= north - 5; b >= 5 - north; c >= east - 5; c >= 5 - east; d >= north - 3";
        explained("depot-site", &format!("min 3a + 3b + 2c + 2d; east + north <= 6; {first}; {rows}; {last}"))
    };
    let tents = |may: &str, last: &str| {
        let cost = "min 20 make1 + 25 make2 + 24 make3 + 2 I1 + 2 I2 + 2 I3";
        let rows = format!("I0 = 10; I1 = I0 + make1 - 60; {may}; I3 = I2 + make3 - 90; make1, make2, make3 <= 80");
        explained("tents-for-summer", &format!("{cost}; {rows}; {last}"))
    };
    let bread = |rows: &str| explained("bread-and-buns", &format!("max 3 bread + 2 buns; bread + buns <= 14; {rows}"));
    let said = [
        museum("20 tours + 10 classes + u = 800; classes + v = 12; 30 tours + 20 classes - w = 1100"),
        museum("20 tours + 10 classes + u >= 800; classes + v >= 12; 30 tours + 20 classes + w <= 1100"),
        museum("20 tours + 10 classes + u >= 800; classes + v >= 12; 30 tours + 25 classes + w <= 1100"),
        depot("a = east - 2", "d >= 3 - north"),
        depot("a <= east - 2", "d >= 3 - north"),
        depot("a >= east - 2", ""),
        depot("a >= east - 2", "d free"),
        depot("a >= east - 2", "d >= 4 - north"),
        tents("I2 = I1 + make2 - 50", ""),
        tents("I2 <= I1 + make2 - 50", "I3 = 0"),
        bread("2 bread + buns - spare = 20"),
        bread("used = 2 bread + buns; used = 20"),
        explained(
            "coffee-blend",
            "min 6 mild + 9 strong; mild + strong >= 60; 10 mild + 25 strong >= 15; 10 mild + 25 strong <= 20",
        ),
        explained("oats-and-lentils", "min 2 oats + 3 lentil; 2 oats + 5 lentils >= 18; 4 oats + 5 lentils >= 26"),
        explained("dry-or-wet-year", "max min(500 wheat + 100 rice, 200 wheat + 700 rice); wheat + rice <= 60"),
        explained("three-machines", "min max(3 load1, 4 load2, 6 load3); load1 + load2 + load3 = 90"),
    ];
    expect_file!["expected/helpers.txt"].assert_eq(&said.concat());
}
