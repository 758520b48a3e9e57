//! Not written yet.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};

pub fn story(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Formulate, run.first().form.model.clone(), String::new()))
}
