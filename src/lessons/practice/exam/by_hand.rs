//! Practice problems for prices and ranges, and for the table of basic solutions.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};
use crate::analysis::{BasicSolution, BasicSolutions, Coefficient, Optimum};
use crate::lessons::practice::generate::ModelPlan;
use crate::model::Range;
use crate::notation::analysis::terms::coefficient_symbol;
use crate::number::Fraction;
use crate::simplex::{Options, Run};

/// It sets a binding constraint's right side and a basic variable's cost. A harder one adds one of the others.
pub fn ranges(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let optimum = Optimum::new(solved(Topic::Sensitivity, difficulty, random).last())?;
    let has_small_ends = |&coefficient: &Coefficient| {
        let Range { low, high } = optimum.range(coefficient);
        low.iter().chain(&high).all(|end| difficulty.allows(end))
    };
    let mut candidates: Vec<Coefficient> = Coefficient::all(optimum.model()).filter(has_small_ends).collect();
    random.shuffle(&mut candidates);
    let changes_z = |coefficient: Coefficient| !optimum.rate(coefficient).is_zero();
    let first = |wanted: &dyn Fn(Coefficient) -> bool| candidates.iter().copied().find(|&candidate| wanted(candidate));
    let mut set = vec![first(&|c| c.is_rhs() && changes_z(c))?, first(&|c| !c.is_rhs() && changes_z(c))?];
    if difficulty != Difficulty::Easy {
        set.extend(first(&|coefficient| !changes_z(coefficient)));
    }
    let given: Vec<String> = set.into_iter().map(|coefficient| coefficient_symbol(coefficient).to_string()).collect();
    Some(ExamProblem::generated(ExamKind::Ranges, optimum.model().clone(), given.join(" ")))
}

/// It has at most ten choices of basis, and one best solution. A hard one has a singular choice.
pub fn basic_solutions(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let plan = match difficulty {
        Difficulty::Hard => ModelPlan::new(random.pick(&[Topic::BigM, Topic::Primal]), Difficulty::Medium, random),
        _ => ModelPlan::new(Topic::Graphical, difficulty, random),
    };
    let model = plan.draw(random)?;
    let optimum = Optimum::new(Run::solved(&model, &Options::default()).ok()?.last())?;
    let listing = BasicSolutions::of(&model)?;
    let solutions: Vec<&BasicSolution> =
        listing.solutions.iter().filter_map(|(_, solution)| solution.as_ref()).collect();
    let value = |solution: &BasicSolution| model.objective_at(&solution.point);
    let is_small = |number: &Fraction| difficulty.allows(number);
    let feasible: Vec<Fraction> =
        solutions.iter().filter(|solution| solution.is_feasible()).map(|solution| value(solution)).collect();
    let suits = solutions.iter().all(|solution| solution.values.iter().all(is_small) && is_small(&value(solution)))
        && feasible.len() >= 3
        && feasible.iter().filter(|&value| value == optimum.value()).count() == 1
        && (solutions.len() < listing.solutions.len()) == (difficulty == Difficulty::Hard);
    suits.then(|| ExamProblem::generated(ExamKind::BasicSolutions, model.clone(), String::new()))
}
