//! Not written yet.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};

pub fn rebuild(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Rebuild, run.first().form.model.clone(), String::new()))
}

pub fn letters(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Letters, run.first().form.model.clone(), String::new()))
}
