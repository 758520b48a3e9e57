//! Practice problems in words: on the page, and as a worksheet with its key.

pub mod query;
mod worksheet;

pub use worksheet::{statement, title, with_answers, worksheet};

use super::{Assignment, Difficulty, PracticeSummary, Problem, Topic};
use crate::analysis::ModelChange;
use crate::lessons::Skill;
use crate::lessons::exam::ExamKind;
use crate::lessons::simplex::working;
use crate::notation::layout::Show;
use crate::notation::{Block, Piece, Speak, Style, Table, TableauNotation, Tone, Words, analysis, layout, math};
use crate::say;
use crate::simplex::State;
use crate::transport::StartRule;

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Self::Graphical => "Graphical method",
            Self::Primal => "Primal simplex",
            Self::BigM => "Big-M",
            Self::TwoPhase => "Two-phase",
            Self::Dual => "Dual simplex",
            Self::Revised => "Revised simplex",
            Self::SpecialCases => "Which special case?",
            Self::Sensitivity => "Sensitivity report",
            Self::PostOptimal => "Post-optimal repair",
            Self::Entering => "What enters?",
            Self::Leaving => "What leaves?",
            Self::Finished => "Is it finished?",
            Self::FromTableau => "Go on from a tableau",
            Self::BranchAndBound => "Branch and bound",
            Self::Cuts => "Gomory’s cuts",
            Self::Transportation => "Transportation",
            Self::Assignment => "Assignment",
            Self::Game => "Zero-sum games",
            _ => self.exam_kind().map_or("", ExamKind::title),
        }
    }
}

impl Difficulty {
    pub fn title(self) -> &'static str {
        match self {
            Self::Easy => "Easy",
            Self::Medium => "Medium",
            Self::Hard => "Hard",
        }
    }
}

impl Skill {
    pub fn title(self) -> &'static str {
        match self {
            Self::Entering => "An entering column that does not help",
            Self::Sense => "The maximising rule on a minimisation",
            Self::PivotSign => "A zero or negative pivot",
            Self::Ratio => "Not the smallest ratio",
            Self::DualChoice => "A wrong choice in a dual pivot",
            Self::Ending => "Misjudging the end",
            Self::StandardForm => "The wrong variables in the standard form",
            Self::RatioArithmetic => "A ratio worked out wrongly",
            Self::NotDivided => "The pivot row not divided",
            Self::MultiplierSign => "The multiplier’s sign",
            Self::OldPivotRow => "The old pivot row used",
            Self::Forgotten => "A right side or row left as it was",
            Self::Arithmetic => "Other mistakes in arithmetic",
            Self::SpecialCase => "Naming the wrong special case",
            Self::Report => "Misreading a sensitivity report",
            Self::Damage => "Misjudging what a change broke",
            Self::Graph => "The wrong side or corner on a graph",
            Self::Formulation => "A model that differs from its story",
            Self::Duality => "A slip in writing a dual",
            Self::Slackness => "A slip in testing a point",
            Self::Certificate => "A certificate that proves nothing",
            Self::Ranging => "A wrong price or range",
            Self::BasicSolution => "A wrong basic solution",
            Self::Rebuilding => "A slip in rebuilding a model",
            Self::Conditions => "A wrong condition on letters",
            Self::Branching => "A wrong branch, or a node solved wrongly",
            Self::Closing => "A node closed too soon or too late",
            Self::Cutting => "A wrong source row or cut",
            Self::StartingPlan => "A wrong cell or amount in a starting plan",
            Self::Pricing => "A wrong price or entering cell",
            Self::Loop => "A wrong loop or leaving cell",
            Self::Reducing => "A wrong reduction or adjustment",
            Self::Covering => "Wrong covering lines or zeros",
            Self::PureStrategy => "A wrong maximin, saddle point or dominance",
            Self::MixedStrategy => "A wrong mixed strategy",
            Self::FirstTableau => "A wrong entry in the first tableau",
        }
    }
}

/// What is to be done, in a sentence.
pub fn instruction(problem: &Problem) -> Words {
    match (problem.recipe.topic, &problem.assignment) {
        (Topic::Graphical, _) => say!("Draw the feasible region, and find the optimum."),
        (Topic::BigM, _) => say!("Solve by the Big-M method."),
        (Topic::TwoPhase, _) => say!("Solve by the two-phase method."),
        (Topic::Dual, _) => say!("Solve by the dual simplex method."),
        (Topic::Revised, _) => say!("Solve by the revised simplex method."),
        (Topic::BranchAndBound, _) => say!("Solve by branch and bound."),
        (Topic::Cuts, _) => say!("Solve by Gomory’s cuts."),
        (Topic::Transportation, Assignment::Table(_, rule)) => say!(
            "Find the cheapest plan. Start with **{rule}**.",
            rule = match rule {
                StartRule::Northwest => "the northwest corner rule",
                StartRule::LeastCost => "the least-cost rule",
                StartRule::Vogel => "Vogel’s method",
            }
        ),
        (Topic::Assignment, Assignment::Table(table, _)) => say!(
            "Find the assignment with the {goal}, by the Hungarian method.",
            goal = if table.sense.is_min() { "least cost" } else { "most profit" }
        ),
        (Topic::Game, _) => {
            say!("Find the value of the game, and an optimal strategy for each player. Payoffs go to the row player.")
        }
        (Topic::FromTableau, _) => {
            say!("{situation} Pivot on to the optimum.", situation = situation(problem.run.first()))
        }
        (_, Assignment::Classify) => say!("The simplex method meets one special case on this model."),
        (_, Assignment::Report(_)) => say!("Answer from the sensitivity report alone, one change at a time."),
        (_, Assignment::Repair(..)) => say!(
            "This model has been solved. {changes} Continue from the old optimal tableau.",
            changes = changes(problem)
        ),
        (_, Assignment::Drill(state)) => situation(state),
        (_, Assignment::Exam(exam)) => say!("{title}.", title = exam.kind.title()),
        _ => say!("Solve by the simplex method."),
    }
}

/// How to answer a drill.
pub fn drill_prompt(notation: &TableauNotation<'_>) -> Words {
    let target = match (notation.state.asks_entering(), notation.is_dictionary()) {
        (true, true) => "term",
        (true, false) => "column",
        (false, _) => notation.row_word(),
    };
    say!("Click the {target} of the variable that you choose.", target)
}

/// What a student has to know of a tableau that comes without its model.
pub fn situation(state: &State) -> Words {
    let sense = if state.is_minimising() { "minimisation" } else { "maximisation" };
    match state.phase() {
        Some(1) => say!("This tableau is from phase I, which minimises the sum of the artificial variables."),
        _ if state.method.is_dual() => say!("This tableau is from a **{sense}** by the dual simplex method.", sense),
        _ if state.columns().any(|column| state.form.is_artificial(column)) => {
            say!("This tableau is from a **{sense}** by the Big-M method.", sense)
        }
        _ => say!("This tableau is from a **{sense}**.", sense),
    }
}

fn changes(problem: &Problem) -> Words {
    let Assignment::Repair(continuation, _) = &problem.assignment else { return Words::default() };
    let (old, new) = (problem.model(), &continuation.start.form.model);
    let mut clauses: Vec<Words> = (continuation.difference.changes.iter())
        .map(|&change| match change {
            ModelChange::Rhs(i) => say!(
                "the right side of {constraint} goes from {old} to {new}",
                constraint = Piece::Constraint(i),
                old = old.constraints[i].rhs,
                new = new.constraints[i].rhs
            ),
            ModelChange::NewConstraint(i) => {
                say!("the constraint {constraint} is added", constraint = math::constraint(new, i))
            }
            ModelChange::NewVariable(j) => say!(
                "a variable {variable} is added, with objective coefficient {cost} and column {column}",
                variable = math::variable(new, j),
                cost = new.variables[j].cost,
                column = math::column(new, j)
            ),
            _ => {
                say!("the objective becomes {objective}", objective = math::objective_equals(new, math::objective(new)))
            }
        })
        .collect();
    clauses.dedup();
    say!("Now {changes}.", changes = Words::list(clauses))
}

/// The table that the questions are answered from, with its title.
pub fn given_table(problem: &Problem, style: Style) -> Option<(Words, Vec<Block>)> {
    let tableau = |title: Words, state: &State| {
        let show = Show { entering: state.entering(), leaving: state.leaving(), ..Show::default() };
        let show = if problem.queries.is_empty() { show } else { Show::default() };
        Some((title, vec![Block::Table(layout::tableau(&TableauNotation::new(state, style), show))]))
    };
    match &problem.assignment {
        _ if problem.recipe.topic == Topic::FromTableau => tableau(say!("The given tableau"), problem.run.first()),
        Assignment::Graph | Assignment::Solve | Assignment::Exam(_) | Assignment::Integer(_) => None,
        Assignment::Table(..) => None,
        Assignment::Classify => tableau(say!("The tableau at which it stops"), problem.run.last()),
        Assignment::Repair(..) => tableau(say!("The old optimal tableau"), problem.run.last()),
        Assignment::Drill(state) => tableau(working::title(state), state),
        Assignment::Report(optimum) => {
            let model = optimum.model();
            let best = say!("The optimum has {value}.", value = math::objective_equals(model, optimum.value()));
            let report = analysis::report::blocks(optimum, style);
            Some((
                say!("Sensitivity report"),
                [Block::Paragraph(best)]
                    .into_iter()
                    .chain(report.into_iter().filter(|block| !matches!(block, Block::Heading(_))))
                    .collect(),
            ))
        }
    }
}

/// First tries by topic, and mistakes by kind.
pub fn summary(summary: &PracticeSummary) -> Vec<Block> {
    if summary.topics.is_empty() {
        let note = say!("Your first tries and your kinds of mistake are counted here. They stay in this browser.");
        return vec![Block::Paragraph(note.toned(Tone::Muted))];
    }
    let count = |count: u32| (count as usize).speak();
    let tries = summary.topics.iter().map(|score| {
        vec![
            score.topic.title().speak(),
            say!("{right} of {asked}", right = count(score.right), asked = count(score.asked)),
        ]
    });
    let mistakes = summary.mistakes.iter().map(|&(mistake, times)| vec![mistake.title().speak(), count(times)]);
    let tables = [
        Table::report(vec![say!("Topic"), say!("Right first time")], tries.collect()),
        Table::report(vec![say!("Mistake"), say!("Times")], mistakes.collect()),
    ];
    tables.into_iter().filter(|table| !table.rows.is_empty()).map(Block::Table).collect()
}
