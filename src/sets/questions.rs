//! The questions that a lecturer can choose for a problem, and how each is put to the student.

use crate::formats::Reading;
use crate::geometry::Plane;
use crate::model::table::ProblemKind;

pub struct SetQuestion {
    /// As it stands after `# Open:`.
    pub words: &'static str,
    pub title: &'static str,
    pub instruction: &'static str,
    needs: ModelNeed,
}

#[derive(Clone, Copy)]
enum ModelNeed {
    Lp,
    TwoVariables,
    Integers,
    Parameter,
    AnyTable,
    Transportation,
}

const fn question(
    words: &'static str,
    needs: ModelNeed,
    title: &'static str,
    instruction: &'static str,
) -> SetQuestion {
    SetQuestion { words, title, instruction, needs }
}

#[rustfmt::skip]
const QUESTIONS: &[SetQuestion] = {
    use ModelNeed::*;
    &[
        question("simplex", Lp, "Simplex", "Solve by the simplex method."),
        question("simplex primal", Lp, "Primal simplex", "Solve by the primal simplex method."),
        question("simplex big-m", Lp, "Big-M", "Solve by the Big-M method."),
        question("simplex two-phase", Lp, "Two-phase", "Solve by the two-phase method."),
        question("simplex dual", Lp, "Dual simplex", "Solve by the dual simplex method."),
        question("simplex generalized", Lp, "Generalized simplex", "Solve by the generalized simplex method."),
        question("simplex revised", Lp, "Revised simplex", "Solve by the revised simplex method."),
        question("simplex revised-dual", Lp, "Revised dual simplex", "Solve by the revised dual simplex method."),
        question("simplex karmarkar", Lp, "Karmarkar (to watch)", "Follow Karmarkar’s method."),
        question("graph", TwoVariables, "Graphical method", "Draw the feasible region, and find the optimum."),
        question("graph plan", TwoVariables, "Try a plan", "Find a plan that is allowed, and one that is not."),
        question("graph best-plan", TwoVariables, "Find the best plan by trying", "Find the best plan."),
        question("graph slacks", TwoVariables, "Slacks on the graph", "Find plans where slacks are 0."),
        question("formulate", Lp, "Formulate the story", "Write the story as a model."),
        question("ask first-tableau", Lp, "Write the first tableau", "Write the first tableau."),
        question("ask basic-solutions", Lp, "Basic solutions", "List the basic solutions, and find the best."),
        question("ask dual", Lp, "Write the dual", "Write the dual."),
        question("ask point", Lp, "Test a point", "Test whether a point is optimal."),
        question("ask certificate", Lp, "Give a certificate", "Prove the model’s outcome."),
        question("ask ranges", Lp, "Prices and ranges", "Work out the dual prices and the ranges."),
        question("ask rebuild", Lp, "Rebuild the model", "Rebuild the model from its final tableau."),
        question("analysis dual", Lp, "The dual (to watch)", "Follow how the dual is written."),
        question("analysis sensitivity", Lp, "Sensitivity report (to read)", "Read the sensitivity report."),
        question("analysis what-if", Lp, "Post-optimal repair", "The model changes. Go on from its old optimal tableau."),
        question("analysis parametric", Parameter, "Parametric", "Solve for every value of the parameter."),
        question("integer branch-and-bound", Integers, "Branch and bound", "Solve by branch and bound."),
        question("integer cuts", Integers, "Gomory’s cuts", "Solve by Gomory’s cuts."),
        question("table", AnyTable, "Solve the table", "Find an optimal solution."),
        question("table northwest", Transportation, "Northwest corner start", "Start at the northwest corner, and find the best plan."),
        question("table least-cost", Transportation, "Least-cost start", "Start by the least-cost rule, and find the best plan."),
        question("table vogel", Transportation, "Vogel’s start", "Start by Vogel’s method, and find the best plan."),
        question("table stepping-stone", Transportation, "Stepping stone", "Find the best plan by the stepping-stone method."),
    ]
};

pub fn find(words: &str) -> Option<&'static SetQuestion> {
    QUESTIONS.iter().find(|question| question.words == words)
}

/// Those that can be asked of this kind of problem.
pub fn suiting(reading: &Reading) -> Vec<&'static SetQuestion> {
    let table = reading.table.as_ref().map(|table| table.kind);
    let is_plane = Plane::of(&reading.model).is_some();
    let suits = |question: &&SetQuestion| match question.needs {
        ModelNeed::AnyTable => table.is_some(),
        ModelNeed::Transportation => table == Some(ProblemKind::Transportation),
        _ if table.is_some() => false,
        ModelNeed::Lp => true,
        ModelNeed::TwoVariables => is_plane,
        ModelNeed::Integers => reading.model.has_integers(),
        ModelNeed::Parameter => reading.parametric.is_some(),
    };
    QUESTIONS.iter().filter(suits).collect()
}
