//! Marks a class's hand-ins against their set, a step at a time so that the page stays responsive.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{HandIn, HandInError, ProblemSet, Replay, SetProblem, StepOutcome};
use crate::lessons::{SharedSession, Skill};
use crate::saved::LessonId;

type LessonStarts = Vec<(LessonId, SharedSession)>;

pub struct Marking {
    pub set: Arc<ProblemSet>,
    set_id: String,
    /// In the order in which their files were added.
    students: Vec<StudentMarks>,
    /// How many of them, from the first on, are fully marked.
    marked: usize,
    replay: Option<(Replay, ProblemMark)>,
    pub unmarked: Vec<UnmarkedFile>,
    /// By position in the set, for the problems that are the same for everyone.
    shared_starts: BTreeMap<usize, Option<LessonStarts>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StudentMarks {
    pub file: String,
    pub hand_in: Arc<HandIn>,
    pub problems: Vec<ProblemMark>,
    /// What the lecturer should look into.
    pub remarks: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProblemMark {
    pub is_begun: bool,
    pub is_finished: bool,
    /// The skill that each wrong attempt lacked, where its lesson names one.
    pub mistakes: Vec<Option<Skill>>,
    pub hints: usize,
    pub given: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnmarkedFile {
    pub file: String,
    pub reason: String,
}

impl Marking {
    pub fn new(set: Arc<ProblemSet>) -> Self {
        Self {
            set_id: set.id(),
            set,
            students: Vec::new(),
            marked: 0,
            replay: None,
            unmarked: Vec::new(),
            shared_starts: BTreeMap::new(),
        }
    }

    /// Those who are fully marked.
    pub fn students(&self) -> &[StudentMarks] {
        &self.students[..self.marked]
    }

    pub fn waiting(&self) -> usize {
        self.students.len() - self.marked
    }

    /// Queues a hand-in, or notes why its file is not marked.
    pub fn add(&mut self, file: &str, hand_in: Result<HandIn, HandInError>) {
        let file = file.replace(char::is_control, " ");
        match hand_in.map_err(|why| why.to_string()).and_then(|hand_in| self.admit(hand_in)) {
            Ok(hand_in) => {
                let mut student =
                    StudentMarks { file, hand_in: hand_in.into(), problems: Vec::new(), remarks: Vec::new() };
                self.note_likenesses(&mut student);
                self.students.push(student);
            }
            Err(reason) => self.unmarked.push(UnmarkedFile { file, reason }),
        }
    }

    fn admit(&self, hand_in: HandIn) -> Result<HandIn, String> {
        if hand_in.set != self.set_id {
            let title = &hand_in.set_title;
            return Err(format!("It is for another set, or for another version of this one: “{title}”."));
        }
        if hand_in.problems.len() != self.set.problems().count() || hand_in.name.is_empty() {
            return Err(HandInError::Damaged.to_string());
        }
        match self.students.iter().find(|earlier| *earlier.hand_in == hand_in) {
            Some(earlier) => Err(format!("It is a second copy of {}.", earlier.file)),
            None => Ok(hand_in),
        }
    }

    /// Two files with one name may be two students or one, so both are marked and the lecturer decides.
    fn note_likenesses(&mut self, student: &mut StudentMarks) {
        let new = student.hand_in.clone();
        let name = new.name.to_lowercase();
        let has_same_name = |earlier: &StudentMarks| earlier.hand_in.name.to_lowercase() == name;
        let has_same_numbers = |earlier: &StudentMarks| new.variant != 0 && earlier.hand_in.variant == new.variant;
        let earlier = self.students.iter_mut().find(|earlier| has_same_name(earlier) || has_same_numbers(earlier));
        let Some(earlier) = earlier else { return };
        let what = if has_same_name(earlier) { "name" } else { "numbers" };
        student.remarks.push(format!("It has the same {what} as {}.", earlier.file));
        if earlier.remarks.is_empty() {
            earlier.remarks.push(format!("It has the same {what} as {}.", student.file));
        }
    }

    /// Replays one more step. Returns whether there is more to do.
    pub fn advance(&mut self) -> bool {
        let student = self.marked;
        let Some(number) = self.students.get(student).map(|next| next.problems.len()) else { return false };
        let Some((mut replay, mut mark)) = self.replay.take() else {
            self.begin_problem(student, number);
            return self.waiting() > 0;
        };
        if let Some(step) = replay.next() {
            mark.count(step.outcome);
            self.replay = Some((replay, mark));
            return true;
        }
        let student = &mut self.students[student];
        if replay.is_inconsistent {
            let number = number + 1;
            student.remarks.push(format!(
                "In problem {number}, a step does not follow from those before it. It is marked up to there."
            ));
        }
        student.problems.push(ProblemMark { is_finished: replay.is_finished, ..mark });
        true
    }

    fn begin_problem(&mut self, student: usize, number: usize) {
        let hand_in = self.students[student].hand_in.clone();
        if number == hand_in.problems.len() {
            self.marked += 1;
            return;
        }
        match self.replay_of(&hand_in, number) {
            Some(replay) => self.replay = Some((replay, ProblemMark::default())),
            None => self.students[student].problems.push(ProblemMark::default()),
        }
    }

    /// `number` counts the problems from 0. `None` if the student never opened it, or it has a fault.
    pub fn replay_of(&mut self, hand_in: &HandIn, number: usize) -> Option<Replay> {
        let records = hand_in.problems.get(number)?.as_ref()?;
        let index = self.set.problems().nth(number)?;
        let item = &self.set.items[index];
        let open = || Some(Replay::starts(&SetProblem::open(item, hand_in.variant).ok()?));
        let starts =
            if item.has_own_numbers { open() } else { self.shared_starts.entry(index).or_insert_with(open).clone() };
        Some(Replay::new(&starts?, records))
    }
}

impl ProblemMark {
    fn count(&mut self, outcome: StepOutcome) {
        self.is_begun = true;
        match outcome {
            StepOutcome::Wrong(skill) => self.mistakes.push(skill),
            StepOutcome::Hint => self.hints += 1,
            StepOutcome::Given => self.given += 1,
            StepOutcome::Right | StepOutcome::Legal | StepOutcome::Neutral => {}
        }
    }
}
