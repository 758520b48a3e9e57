//! The answer to an integer program in words: its own report, and the line that stands above its relaxation.

use super::large_report::BRIEF_PRECISION;
use crate::integer::{
    Indivisible, IntegerAnswer, IntegerPoint, IntegerStatus, Search, SearchNodeStatus, SearchProgress,
};
use crate::model::{Constraint, Model};
use crate::notation::{Align, Block, Numerals, Piece, Speak, Table, Words, math};
use crate::number::Fraction;
use crate::say;

/// A number with more characters than this is rounded in a sentence.
const LONGEST_EXACT: usize = 15;
/// The notice gives the point of a model with at most this many variables.
const MOST_VALUES_IN_NOTICE: usize = 4;
/// The most nodes, or cuts, that are listed.
const MOST_LISTED: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct IntegerReport {
    pub answer: IntegerAnswer,
    pub effort: IntegerEffort,
}

/// What was done to reach the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub enum IntegerEffort {
    Nodes(u64),
    Cuts(u64),
    /// An equation has no whole solution.
    Divisibility,
    /// The search is still running.
    NodesSoFar(u64),
}

impl IntegerReport {
    pub fn of(search: &Search) -> Self {
        let effort = match search.indivisible {
            Some(_) => IntegerEffort::Divisibility,
            None => IntegerEffort::Nodes(search.solved_nodes),
        };
        Self { answer: search.answer.clone(), effort }
    }

    pub fn in_progress(progress: SearchProgress) -> Self {
        let answer = IntegerAnswer { status: IntegerStatus::Unfinished, best: progress.best, bound: progress.bound };
        Self { answer, effort: IntegerEffort::NodesSoFar(progress.nodes) }
    }

    /// What a running search had found when it was stopped.
    pub fn stopped(self) -> Self {
        match self.effort {
            IntegerEffort::NodesSoFar(nodes) => Self { effort: IntegerEffort::Nodes(nodes), ..self },
            _ => self,
        }
    }

    /// A longer search repeats a shorter one's nodes first. Until it has passed them, the shorter one's findings stand.
    pub fn or_further(self, earlier: &Self) -> Self {
        match (self.effort, earlier.effort) {
            (IntegerEffort::NodesSoFar(now), IntegerEffort::Nodes(before)) if now < before => {
                Self { answer: earlier.answer.clone(), effort: IntegerEffort::NodesSoFar(before) }
            }
            _ => self,
        }
    }

    fn is_running(&self) -> bool {
        matches!(self.effort, IntegerEffort::NodesSoFar(_))
    }

    pub fn headline(&self, model: &Model) -> Words {
        match (self.answer.status, &self.answer.best) {
            (IntegerStatus::Optimal, Some(best)) => say!(
                "The integer {optimum} is {value}",
                optimum = if model.sense.is_min() { "minimum" } else { "maximum" },
                value = objective(model, &best.objective)
            ),
            (IntegerStatus::Infeasible, _) => say!("The integer model is infeasible"),
            (IntegerStatus::Unbounded, _) => say!("The integer model is unbounded"),
            _ if self.is_running() => say!("Searching for the integer optimum"),
            _ => say!("The integer search is unfinished"),
        }
    }

    /// What is known, and how.
    pub fn explanation(&self, model: &Model) -> Vec<Block> {
        let z = math::objective_name(model);
        let mut words = match self.answer.status {
            IntegerStatus::Optimal => say!("No other integer point is better."),
            IntegerStatus::Infeasible => say!("No integer point meets every constraint."),
            IntegerStatus::Unbounded => say!(
                "The relaxation is unbounded, and the point below is integer. So there are integer points where {z} \
                 improves without limit.",
                z
            ),
            IntegerStatus::Unfinished => self.best_and_bound(model),
        };
        words.add_sentence(self.effort(model));
        let mut blocks = vec![Block::Paragraph(words)];
        if let Some(best) = self.answer.best.as_ref().filter(|best| is_long(&best.objective)) {
            blocks.push(Block::Working(
                say!("The exact value of {z}", z),
                vec![Block::Paragraph(best.objective.speak())],
            ));
        }
        blocks
    }

    fn best_and_bound(&self, model: &Model) -> Words {
        let mut words = match &self.answer.best {
            Some(best) => {
                say!("The best integer point so far has {value}.", value = objective(model, &best.objective))
            }
            None => say!("No integer point has been found so far."),
        };
        words.add_sentence(match &self.answer.bound {
            Some(bound) => {
                say!("The bound is {bound}: no integer point is better than that.", bound = objective(model, bound))
            }
            None => say!("There is no bound, because the relaxation is unbounded."),
        });
        words
    }

    fn effort(&self, model: &Model) -> Words {
        match self.effort {
            IntegerEffort::Nodes(nodes) => say!("Branch and bound solved {nodes}.", nodes = counted(nodes, "node")),
            IntegerEffort::NodesSoFar(nodes) => say!("Branch and bound has solved {nodes}.", nodes = counted(nodes, "node")),
            IntegerEffort::Cuts(0) => say!("No cut was made."),
            IntegerEffort::Cuts(cuts) => say!("Gomory’s method made {cuts}.", cuts = counted(cuts, "cut")),
            IntegerEffort::Divisibility => Indivisible::find(model).map_or_else(Words::default, |equation| {
                say!(
                    "With whole numbers, the left side of {name} is a multiple of {divisor}. Its right side, {rhs}, is not.",
                    name = match &model.constraints[equation.constraint].label {
                        Some(label) => Words::name(label),
                        None => Piece::Constraint(equation.constraint).speak(),
                    },
                    divisor = equation.divisor,
                    rhs = model.constraints[equation.constraint].rhs
                )
            }),
        }
    }

    /// The best point's values of these variables.
    pub fn table(&self, model: &Model, variables: &[usize]) -> Option<Block> {
        let best = self.answer.best.as_ref()?;
        let row = |&j: &usize| vec![math::variable(model, j).speak(), best.values[j].speak()];
        let mut table = Table::report(vec![say!("Variable"), say!("Value")], variables.iter().map(row).collect());
        for cell in table.cells_mut().filter(|cell| !cell.heading) {
            cell.align = Align::Right;
        }
        Some(Block::Table(table))
    }

    /// The whole report, for paper or a terminal.
    pub fn blocks(&self, model: &Model) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(self.headline(model))];
        blocks.extend(self.explanation(model));
        blocks.extend(self.table(model, &(0..model.variables.len()).collect::<Vec<_>>()));
        blocks
    }

    fn notice(&self, model: &Model) -> Words {
        match (self.answer.status, &self.answer.best) {
            (IntegerStatus::Optimal, Some(best)) => {
                say!("The integer model’s optimum is {best}.", best = value_and_point(model, best))
            }
            (IntegerStatus::Infeasible, _) => say!("The integer model is infeasible."),
            (IntegerStatus::Unbounded, _) => say!("The integer model is unbounded too."),
            (_, Some(best)) => say!(
                "The best integer point so far has {value}; the search {state}.",
                value = objective(model, &best.objective),
                state = if self.is_running() { "goes on" } else { "is unfinished" }
            ),
            (_, None) if self.is_running() => say!("The search for an integer point goes on."),
            (_, None) => say!("The search is unfinished, and has found no integer point."),
        }
    }
}

/// The line above a view of the relaxation. There is no report until a search has solved its root.
pub fn relaxation_notice(model: &Model, report: Option<&IntegerReport>) -> Words {
    let mut words = say!("**This is the relaxation,** which allows fractions.");
    words.add_sentence(
        report.map_or_else(|| say!("The Integer tab solves the model itself."), |report| report.notice(model)),
    );
    words
}

/// What separates the integer answer from the relaxation's working in a document.
pub fn relaxation_heading() -> [Block; 2] {
    [
        Block::Heading(say!("The relaxation")),
        Block::Paragraph(say!(
            "Everything below is about the LP relaxation, which allows fractions. It is not the answer to the integer model."
        )),
    ]
}

/// A line for each node of a search, numbered from 1.
pub fn node_list(model: &Model, search: &Search) -> Vec<Block> {
    let mut rows = Vec::new();
    for (k, node) in search.nodes().enumerate().take(MOST_LISTED) {
        let branch = node.branch.map(|branch| math::row(model, &branch.constraint()));
        let result = match (node.objective, node.status) {
            (Some(value), _) => objective(model, &value),
            (None, SearchNodeStatus::Infeasible) => say!("infeasible"),
            (None, SearchNodeStatus::Unbounded) => say!("unbounded"),
            (None, _) => say!("not solved"),
        };
        let parent = node.parent.map(|parent| (parent + 1).to_string());
        rows.push(vec![(k + 1).to_string().speak(), parent.speak(), branch.speak(), result]);
    }
    let head = vec![say!("Node"), say!("Parent"), say!("Branch"), say!("Its LP")];
    let mut blocks = vec![Block::Heading(say!("The tree")), Block::Table(Table::report(head, rows))];
    blocks.extend(left_out(search.nodes().len(), "node"));
    blocks
}

pub fn cut_list(model: &Model, cuts: &[Constraint]) -> Vec<Block> {
    if cuts.is_empty() {
        return Vec::new();
    }
    let listed = cuts.iter().take(MOST_LISTED).map(|cut| math::row(model, cut)).collect();
    let mut blocks = vec![Block::Heading(say!("The cuts")), Block::List(listed)];
    blocks.extend(left_out(cuts.len(), "cut"));
    blocks
}

fn left_out(count: usize, noun: &str) -> Option<Block> {
    let note = || {
        say!(
            "The list shows {MOST_LISTED} of {all}.",
            MOST_LISTED = MOST_LISTED.to_string(),
            all = counted(count as u64, noun)
        )
    };
    (count > MOST_LISTED).then(|| Block::Note(note()))
}

fn value_and_point(model: &Model, best: &IntegerPoint) -> Words {
    let value = objective(model, &best.objective);
    if best.values.len() > MOST_VALUES_IN_NOTICE || best.values.iter().any(is_long) {
        return value;
    }
    say!("{value}, at {point}", value, point = Words::join(math::assignments(model, &best.values), ", "))
}

/// `z = 23`, or `z ≈ 0.33333333` for a long number.
fn objective(model: &Model, value: &Fraction) -> Words {
    if !is_long(value) {
        return math::objective_equals(model, math::with_decimal(value, Numerals::Fractions));
    }
    let marked = value.round(BRIEF_PRECISION).marked().replace('-', "−");
    let (sign, digits) = marked.strip_prefix('≈').map_or(("=", marked.as_str()), |digits| ("≈", digits));
    say!("${z} {sign} {digits}$", z = math::objective_name(model), sign, digits)
}

fn is_long(value: &Fraction) -> bool {
    value.small().is_none() || value.to_string().len() > LONGEST_EXACT
}

/// `1 node`, `12,500 nodes`.
fn counted(count: u64, noun: &str) -> String {
    let mut digits = count.to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    format!("{digits} {noun}{}", if count == 1 { "" } else { "s" })
}
