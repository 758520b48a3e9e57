//! Hand-ins, their replay, and the report.

use std::sync::LazyLock;

use expect_test::expect;
use pivotlab::export::text;
use pivotlab::lessons::{Action, Event, Feedback, Grade, Level, SharedSession};
use pivotlab::sets::{
    HandIn, HandInError, MAX_HAND_IN_BYTES, Marking, ProblemMark, ProblemSet, ProblemWork, Replay, SetItem, SetProblem,
    SetWork, report,
};
use proptest::prelude::*;

use crate::common::{offered, press, seeded};
use crate::{PAINT, all_problems, item, set_of, start};

const SOLUTION: &[&str] = &["Enter x1", "Leave s1", "Enter x2", "Leave s2", "Optimal"];
const FROZEN_SET: &str = include_str!("../frozen/v1-set.txt");
const FROZEN_HAND_IN: &str = include_str!("../frozen/v1.hand-in.json");

static PROBLEMS: LazyLock<Vec<SetItem>> = LazyLock::new(all_problems);

/// The file of a student who has reached this session in the set's first problem.
fn hand_in(name: &str, set: &ProblemSet, session: &SharedSession) -> String {
    let id = SetProblem::open(&set.items[0], 0).unwrap().lessons[0];
    let work = ProblemWork { is_done: true, progress: [(id, session.progress().clone())].into() };
    HandIn::new(name, set, &SetWork { variant: 0, items: [(set.key_of(0), work)].into() }).write()
}

fn mark(set: &ProblemSet, files: &[(&str, &str)]) -> Marking {
    let mut marking = Marking::new(set.clone().into());
    for (file, text) in files {
        marking.add(file, HandIn::read(text));
    }
    while marking.advance() {}
    marking
}

fn mark_of(set: &ProblemSet, text: &str) -> ProblemMark {
    mark(set, &[("a.json", text)]).students()[0].problems[0].clone()
}

#[test]
fn the_report_tells_a_student_who_worked_from_one_who_pressed_solve_all() {
    let set = set_of([item(&[], PAINT), item(&["Open: graph"], PAINT)]);
    let start = start(&set.items[0]);
    let slips =
        press(&start, &["Enter s1", "Hint", "Enter x1", "Leave s2", "Try it anyway", "Take it back", "Leave s2"]);
    let files = [
        hand_in("Worked", &set, &press(&start, SOLUTION)),
        hand_in("Solved all", &set, &start.solved_while(&|| true)),
        hand_in("Looked first", &set, &press(&start.solved_while(&|| true).after(&Action::GoTo(0)), SOLUTION)),
        hand_in("=HYPERLINK(\"x\"), 1/2", &set, &slips),
    ];
    let marking = mark(&set, &files.each_ref().map(|text| ("a.json", text.as_str())));
    expect![[r#"
        Week 1
        ======

        - 1: Paint
        - 2: Paint

        Name                  1                             2
        -------------------------------------------------------------
        =HYPERLINK("x"), 1/2  Unfinished (3 wrong, 1 hint)  Not begun
        Looked first          Helped (5 given)              Not begun
        Solved all            Helped (5 given)              Not begun
        Worked                Finished                      Not begun

        “Wrong” counts refused attempts. “Given” counts the moves that Pivotlab made, by Next step or Solve all. “Helped” means finished with at least one of those.

        Commonest mistakes
        ==================

        Mistake                                Problem  Students  Times
        ---------------------------------------------------------------
        Not the smallest ratio                 1        1 of 4    2
        An entering column that does not help  1        1 of 4    1
    "#]].assert_eq(&text::blocks(&report::document(&marking), Default::default()));
    expect![[r#"
        "Name","Finished","Finished alone","Problem 1 finished (Paint)","Problem 1 wrong (Paint)","Problem 1 hints (Paint)","Problem 1 given (Paint)","Problem 2 finished (Paint)","Problem 2 wrong (Paint)","Problem 2 hints (Paint)","Problem 2 given (Paint)","File","Remarks"
        "'=HYPERLINK(""x""), 1/2",0,0,0,3,1,0,0,0,0,0,"a.json",""
        "Looked first",1,0,1,0,0,5,0,0,0,0,"a.json",""
        "Solved all",1,0,1,0,0,5,0,0,0,0,"a.json",""
        "Worked",1,1,1,0,0,0,0,0,0,0,"a.json",""
    "#]].assert_eq(&report::csv(&set, marking.students()).replace('\r', ""));
}

#[test]
fn a_file_s_own_verdicts_are_not_believed() {
    let set = set_of([item(&[], PAINT)]);
    let start = start(&set.items[0]);
    let honest = hand_in("A", &set, &press(&start, &["Enter s1", "Enter x1", "Leave s2"]));
    assert_eq!(mark_of(&set, &honest.replace("\"wrong\"", "\"right\"")).mistakes.len(), 2);

    let helped = hand_in("A", &set, &press(&start, &["Next step", "Next step", "Enter x2", "Leave s2", "Optimal"]));
    let edited = helped.replace(r#"{"cursor":0,"event":{"given":2}},"#, "");
    assert!(mark_of(&set, &helped).is_finished && edited != helped);
    let marking = mark(&set, &[("a.json", &edited)]);
    assert!(!marking.students()[0].problems[0].is_finished);
    assert!(marking.students()[0].remarks[0].contains("does not follow"));
}

#[test]
fn skipping_a_question_counts_as_given_and_going_on_does_not() {
    let set = set_of([item(&["Open: graph"], PAINT)]);
    let start = start(&set.items[0]);
    let worked = press(&start, &["Below", "Below", "Next step"]);
    assert_eq!(mark_of(&set, &hand_in("A", &set, &worked)).given, 0);
    let skipped = start.after(&Action::attempt(&"continue"));
    assert_eq!(mark_of(&set, &hand_in("A", &set, &skipped)).given, 1);
}

#[test]
fn a_problem_that_is_only_watched_is_never_finished_alone() {
    for fields in [["Open: analysis dual", "Solve all: no"], ["Level: watch", "Solve all: no"]] {
        let set = set_of([item(&fields, PAINT)]);
        let mark = mark_of(&set, &hand_in("A", &set, &start(&set.items[0]).solved_while(&|| true)));
        assert_eq!(mark.standing(), "Helped", "{fields:?}");
    }
}

#[test]
fn a_damaged_doubled_or_foreign_file_is_named_and_the_rest_are_marked() {
    let (set, other) = (set_of([item(&[], PAINT)]), set_of([item(&["Open: graph"], PAINT)]));
    let good = hand_in("A", &set, &press(&start(&set.items[0]), SOLUTION));
    let files = [
        ("cut.json", &good[..good.len() / 2]),
        ("good.json", &good),
        ("copy.json", &good),
        ("again.json", &hand_in(" a ", &set, &start(&set.items[0]))),
        ("other.json", &hand_in("B", &other, &start(&other.items[0]))),
        ("model.txt", PAINT),
        ("newer.json", &good.replace("hand-in\":1", "hand-in\":2")),
    ];
    let marking = mark(&set, &files);
    let unmarked = marking.unmarked.iter().map(|file| format!("{}: {}", file.file, file.reason));
    let marked =
        marking.students().iter().map(|student| format!("{}: marked. {}", student.file, student.remarks.concat()));
    expect![[r#"
        cut.json: It is damaged or cut short.
        copy.json: It is a second copy of good.json.
        other.json: It is for another set, or for another version of this one: “Week 1”.
        model.txt: It is not a Pivotlab hand-in.
        newer.json: It was made by a newer Pivotlab.
        good.json: marked. It has the same name as again.json.
        again.json: marked. It has the same name as good.json."#]]
    .assert_eq(&unmarked.chain(marked).collect::<Vec<_>>().join("\n"));
    assert_eq!(HandIn::read(&(good + &" ".repeat(MAX_HAND_IN_BYTES))), Err(HandInError::TooLarge));
}

#[test]
fn a_step_shows_what_was_typed_and_what_the_coach_said() {
    let set = set_of([item(&["Open: ask dual"], PAINT)]);
    let attempt =
        Action::attempt(&serde_json::json!({"respond": {"typed": ["max 24y1 + 6y2\n6y1 + y2 >= 5\n4y1 + 2y2 >= 4"]}}));
    let file = HandIn::read(&hand_in("A", &set, &start(&set.items[0]).after(&attempt))).unwrap();
    let step = Marking::new(set.into()).replay_of(&file, 0).unwrap().next().unwrap();
    expect![[r#"
        What is the dual of this model?
        ===============================

        The student typed: max 24y1 + 6y2; 6y1 + y2 >= 5; 4y1 + 2y2 >= 4

        Not yet. The primal is a max model, so the dual is a min model. As written, your model is unbounded, but the primal’s optimum is 21.
    "#]].assert_eq(&text::blocks(&report::step(&step)[..3], Default::default()));
}

/// These files are never made again: a set, and a hand-in that was worked on it with a student's own numbers.
#[test]
fn the_first_version_s_set_and_hand_in_are_marked_as_they_were() {
    let set = ProblemSet::read(FROZEN_SET).unwrap();
    let marking = mark(&set, &[("v1.hand-in.json", FROZEN_HAND_IN)]);
    let student = &marking.students()[0];
    let marks = student.problems.iter().map(|mark| format!("{} ({})\n", mark.standing(), mark.counts()));
    let own = |index: usize| SetProblem::open(&set.items[index], student.hand_in.variant).unwrap().lesson;
    let numbers = [own(2).text, format!("seed {}\n", own(4).practice.recipe.seed), own(5).text];
    assert_eq!(student.remarks, [""; 0]);
    expect![[r#"
        Finished (1 wrong)
        Finished (1 hint)
        Finished ()
        Helped (1 given)
        Finished ()
        min z = 22x1 + 28x2
        subject to
          x1 + x2 >= 38
          x1 + 3x2 >= 56
          x1, x2 >= 0
        seed 149215
        transportation min
               D1 D2 supply
        S1      9 11     30
        S2     15  8     20
        demand 25 25
    "#]]
    .assert_eq(&marks.chain(numbers).collect::<String>());
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn whatever_a_student_does_is_replayed_move_for_move(
        problem in any::<prop::sample::Index>(),
        by_hand in any::<bool>(),
        choices in prop::collection::vec(any::<prop::sample::Index>(), 1..40),
    ) {
        let mut item = problem.get(&PROBLEMS).clone();
        item.level = if by_hand { Level::Hand } else { Level::Choose };
        item.limits.withholds_answers = false;
        let problem = SetProblem::open(&item, 0).unwrap();
        prop_assume!(!problem.lessons.is_empty());
        let starts = &Replay::starts(&problem)[..1];
        let mut session = starts[0].1.clone();
        let mut was_finished = session.is_finished();
        for choice in choices {
            session = session.after(choice.get(&offered(&session.screen())));
            was_finished |= session.is_finished();
        }
        let record = session.progress().record.clone();
        let mut replay = Replay::new(starts, &[(starts[0].0, record.clone())].into());
        let steps: Vec<_> = replay.by_ref().collect();
        prop_assert!(!replay.is_inconsistent, "{}", item.title);
        prop_assert_eq!(replay.is_finished, was_finished, "{}", item.title);

        let refused = steps.iter().filter(|step| matches!(step.after.progress().feedback, Some(Feedback::Refused(_))));
        let wrong = record.entries().iter().filter(|entry| matches!(entry.event, Event::Attempt { grade: Grade::Wrong, .. }));
        prop_assert_eq!(refused.count(), wrong.count(), "{}", item.title);
        let replayed = steps.last().map_or(&starts[0].1, |step| &step.after);
        let in_force = &session.progress().moves[..session.progress().cursor];
        prop_assert!(replayed.progress().moves.starts_with(in_force), "{}", item.title);
    }

    #[test]
    fn a_damaged_hand_in_is_marked_or_named(
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(vec!["0", "1", "7", "99", "18446744073709551615", "-1", ""])), 1..5),
    ) {
        let mut text = FROZEN_HAND_IN.to_owned();
        for (place, number) in edits {
            let digits: Vec<usize> = text.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at).collect();
            let at = *place.get(&digits);
            text.replace_range(at..=at, number);
        }
        let marking = mark(&ProblemSet::read(FROZEN_SET).unwrap(), &[("a.json", &text)]);
        prop_assert_eq!(marking.students().len() + marking.unmarked.len(), 1);
    }
}
