//! Not written yet.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};

pub fn ranges(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::Ranges, run.first().form.model.clone(), String::new()))
}

pub fn basic_solutions(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    Some(ExamProblem::generated(ExamKind::BasicSolutions, run.first().form.model.clone(), String::new()))
}
