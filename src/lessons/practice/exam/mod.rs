//! Practice problems for the exam questions.

mod by_hand;
mod duality;
mod stories;
mod tableaus;

pub use tableaus::half_solved;

use super::problem::next_seed;
use super::random::SeededRandom;
use super::{Difficulty, Problem, Recipe, Topic};
use crate::lessons::exam::{ExamKind, ExamProblem};
use crate::simplex::Run;

/// Draws candidates until one is suitable.
pub fn problem(kind: ExamKind, difficulty: Difficulty, random: &mut SeededRandom) -> ExamProblem {
    let draw = match kind {
        ExamKind::Formulate => stories::story,
        ExamKind::Dual => duality::dual,
        ExamKind::Point => duality::point,
        ExamKind::Certificate => duality::certificate,
        ExamKind::Ranges => by_hand::ranges,
        ExamKind::BasicSolutions | ExamKind::FirstTableau => by_hand::basic_solutions,
        ExamKind::Rebuild => tableaus::rebuild,
        ExamKind::Letters => tableaus::letters,
    };
    loop {
        if let Some(problem) = draw(difficulty, random) {
            return problem;
        }
    }
}

/// A fresh problem of a pivoting topic, solved.
fn solved(topic: Topic, difficulty: Difficulty, random: &mut SeededRandom) -> Run {
    Problem::new(Recipe { topic, difficulty, seed: next_seed(random) }).run
}
