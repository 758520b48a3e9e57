//! The integer part of `pivotlab solve`. Programs rely on its JSON's fields: add to them, but change none.

use std::collections::BTreeMap;

use clap::{Args, ValueEnum};
use pivotlab::instruments::integer_report::{self, IntegerEffort, IntegerReport};
use pivotlab::integer::{
    self, IntegerStatus, Search, SearchLimit, SearchNode, SearchNodeStatus, SearchOptions, SearchOrder,
};
use pivotlab::lessons::{branching, cuts};
use pivotlab::model::Constraint;
use pivotlab::notation::{Block, Style};
use pivotlab::{Fraction, Model, say};
use serde::Serialize;

use crate::failure::Failure;

const NO_TABLEAU_TO_CUT: &str =
    "Cuts need an optimal tableau, and this relaxation is unbounded or too large. Branch and bound was used instead.";

#[derive(Args)]
pub struct IntegerArgs {
    /// How to solve a model with integer variables
    #[arg(long, value_enum, default_value_t = IntegerChoice::BranchAndBound)]
    integer: IntegerChoice,
    /// Solve at most this many nodes, or make this many cuts [default: a few seconds' work]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    nodes: Option<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum IntegerChoice {
    BranchAndBound,
    Cuts,
    Off,
}

pub struct IntegerSolution {
    report: IntegerReport,
    working: IntegerWorking,
    shows_steps: bool,
    /// Why the method is not the one that was asked for.
    pub note: Option<&'static str>,
}

enum IntegerWorking {
    Tree(Box<Search>),
    Cuts(Vec<Constraint>),
}

impl IntegerArgs {
    /// `None` if the model has no integer variables, or they are to be ignored.
    pub fn solve(&self, model: &Model, shows_steps: bool) -> Result<Option<IntegerSolution>, Failure> {
        if !model.has_integers() || self.integer == IntegerChoice::Off {
            return Ok(None);
        }
        let wants_cuts = self.integer == IntegerChoice::Cuts;
        let max_cuts = self.nodes.and_then(|nodes| usize::try_from(nodes).ok());
        if wants_cuts && let Some(run) = integer::cut_to_the_end(model, max_cuts) {
            let report = IntegerReport { answer: run.answer, effort: IntegerEffort::Cuts(run.cuts.len() as u64) };
            return Ok(Some(IntegerSolution {
                report,
                working: IntegerWorking::Cuts(run.cuts),
                shows_steps,
                note: None,
            }));
        }
        let limit = self.nodes.map_or(SearchLimit::DEFAULT, SearchLimit::nodes);
        let order = if shows_steps { SearchOrder::Textbook } else { SearchOrder::BestBound };
        let search = integer::search(model, &SearchOptions { limit, order });
        search.check(model)?;
        Ok(Some(IntegerSolution {
            report: IntegerReport::of(&search),
            working: IntegerWorking::Tree(Box::new(search)),
            shows_steps,
            note: wants_cuts.then_some(NO_TABLEAU_TO_CUT),
        }))
    }
}

/// For a command that ignores `integer`. `subject` says what is about the relaxation, as in "This dual is that of".
pub fn relaxation_note(model: &Model, subject: &str) -> Option<String> {
    model
        .has_integers()
        .then(|| format!("{subject} the LP relaxation, in which the integer variables may be fractions."))
}

impl IntegerSolution {
    pub fn answer_blocks(&self, model: &Model) -> Vec<Block> {
        let mut blocks = self.report.blocks(model);
        blocks.extend(self.note.into_iter().chain(self.advice()).map(|note| Block::Note(say!("Note: {note}", note))));
        blocks
    }

    fn advice(&self) -> Option<&'static str> {
        (self.report.answer.status == IntegerStatus::Unfinished).then_some(match self.working {
            IntegerWorking::Cuts(_) => "The cuts stopped before an integer point. Use --integer branch-and-bound.",
            IntegerWorking::Tree(_) if self.shows_steps => {
                "The search reached its limit. Give --nodes a larger number. Without --steps it takes a faster order."
            }
            IntegerWorking::Tree(_) => "The search reached its limit. To search longer, give --nodes a larger number.",
        })
    }

    /// The page's own working where it has one, and else a list.
    pub fn working_blocks(&self, model: &Model, style: Style) -> Vec<Block> {
        let is_finished = self.report.answer.status != IntegerStatus::Unfinished;
        let worked = |working: fn(&Model, Style) -> Option<Vec<Block>>| is_finished.then(|| working(model, style))?;
        match &self.working {
            _ if !self.shows_steps => Vec::new(),
            IntegerWorking::Tree(search) => {
                worked(branching::solved_working).unwrap_or_else(|| integer_report::node_list(model, search))
            }
            IntegerWorking::Cuts(made) => {
                worked(cuts::solved_working).unwrap_or_else(|| integer_report::cut_list(model, made))
            }
        }
    }

    pub fn json(&self, model: &Model) -> IntegerJson {
        let answer = &self.report.answer;
        let names = || model.variable_names().map(str::to_owned);
        let mut json = IntegerJson {
            status: answer.status,
            objective: answer.best.as_ref().map(|best| best.objective.clone()),
            values: answer.best.as_ref().map(|best| names().zip(best.values.iter().cloned()).collect()),
            bound: answer.bound.clone(),
            nodes: None,
            cuts: None,
        };
        match &self.working {
            _ if !self.shows_steps => {}
            IntegerWorking::Tree(search) => {
                json.nodes = Some(search.nodes().map(|node| NodeJson::new(model, node)).collect())
            }
            IntegerWorking::Cuts(cuts) => json.cuts = Some(cuts.iter().map(|cut| CutJson::new(model, cut)).collect()),
        }
        json
    }
}

#[derive(Serialize)]
pub struct IntegerJson {
    status: IntegerStatus,
    #[serde(skip_serializing_if = "Option::is_none")]
    objective: Option<Fraction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    values: Option<BTreeMap<String, Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bound: Option<Fraction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    nodes: Option<Vec<NodeJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cuts: Option<Vec<CutJson>>,
}

#[derive(Serialize)]
struct NodeJson {
    parent: Option<usize>,
    branch: Option<BranchJson>,
    status: SearchNodeStatus,
    #[serde(skip_serializing_if = "Option::is_none")]
    objective: Option<Fraction>,
}

#[derive(Serialize)]
struct BranchJson {
    variable: String,
    relation: &'static str,
    value: Fraction,
}

#[derive(Serialize)]
struct CutJson {
    terms: BTreeMap<String, Fraction>,
    relation: &'static str,
    rhs: Fraction,
}

impl NodeJson {
    fn new(model: &Model, node: SearchNode) -> Self {
        let branch = node.branch.map(|branch| BranchJson {
            variable: model.variables[branch.variable].name.clone(),
            relation: branch.relation.ascii(),
            value: branch.value,
        });
        Self { parent: node.parent, branch, status: node.status, objective: node.objective }
    }
}

impl CutJson {
    fn new(model: &Model, cut: &Constraint) -> Self {
        let terms = cut.terms().iter().map(|(j, coefficient)| (model.variables[*j].name.clone(), coefficient.clone()));
        Self { terms: terms.collect(), relation: cut.relation.ascii(), rhs: cut.rhs.clone() }
    }
}
