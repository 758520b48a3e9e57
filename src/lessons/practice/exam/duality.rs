//! Models whose dual is to be written, points to test, and outcomes to prove.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};
use crate::model::{Model, Sign};
use crate::number::Fraction;
use crate::simplex::Run;

fn model_of(run: &Run) -> Model {
    run.first().form.model.clone()
}

pub fn dual(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let (topic, level) = match difficulty {
        Difficulty::Easy => random.pick(&[(Topic::Primal, Difficulty::Easy), (Topic::Graphical, Difficulty::Medium)]),
        harder => (Topic::BigM, harder),
    };
    let mut model = model_of(&solved(topic, level, random));
    if difficulty == Difficulty::Hard {
        let mut signs = [Sign::Free, Sign::Nonnegative, random.pick(&[Sign::Nonnegative, Sign::Nonpositive])];
        random.shuffle(&mut signs);
        for (variable, sign) in model.variables.iter_mut().zip(signs) {
            variable.sign = sign;
        }
    }
    Some(ExamProblem::generated(ExamKind::Dual, model, String::new()))
}

/// The optimum, an earlier corner, the middle of an edge, or a point just outside.
pub fn point(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let (topic, level) = match difficulty {
        Difficulty::Easy => (Topic::Sensitivity, Difficulty::Easy),
        Difficulty::Medium => (Topic::Sensitivity, Difficulty::Medium),
        // The special cases bring degenerate corners, and optimal edges.
        Difficulty::Hard => {
            random.pick(&[(Topic::Sensitivity, Difficulty::Hard), (Topic::SpecialCases, Difficulty::Medium)])
        }
    };
    let run = solved(topic, level, random);
    let (model, mut path) = (model_of(&run), run.path());
    path.retain(|point| model.is_feasible(point));
    path.dedup();
    let [.., before, last] = &path[..] else { return None };
    let beyond = |share: Fraction| before.iter().zip(last).map(|(from, to)| from + (to - from) * &share).collect();
    let point: Vec<Fraction> = match random.between(1, 10) {
        1..=5 => last.clone(),
        6..=8 => before.clone(),
        9 => beyond(Fraction::new(1, 2)),
        _ => beyond(Fraction::new(3, 2)),
    };
    let is_tidy = point.iter().all(|value| value.small().is_some_and(|(_, denominator)| denominator <= 4));
    let given = point.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
    (is_tidy && !point.iter().all(Fraction::is_zero)).then(|| ExamProblem::generated(ExamKind::Point, model, given))
}

pub fn certificate(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let (topic, level) = match difficulty {
        Difficulty::Easy => (Topic::Primal, Difficulty::Easy),
        harder => (Topic::SpecialCases, harder),
    };
    Some(ExamProblem::generated(ExamKind::Certificate, model_of(&solved(topic, level, random)), String::new()))
}
