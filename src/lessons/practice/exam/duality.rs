//! Not written yet.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};

pub fn dual(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Dual, run.first().form.model.clone(), String::new()))
}

pub fn point(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Point, run.first().form.model.clone(), String::new()))
}

pub fn certificate(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Certificate, run.first().form.model.clone(), String::new()))
}
