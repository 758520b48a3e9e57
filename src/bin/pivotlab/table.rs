//! `pivotlab solve` on a transportation, assignment or game table. Programs rely on its JSON's fields: add to them,
//! but change none.

use std::sync::Arc;

use clap::Args;
use pivotlab::export::parts;
use pivotlab::game::GameSolution;
use pivotlab::instruments::table_report;
use pivotlab::lessons::transportation::{Pricing, TransportChoices};
use pivotlab::lessons::worked_table;
use pivotlab::model::Ending;
use pivotlab::model::table::{CellGrid, ProblemKind, TableLine, TableProblem};
use pivotlab::notation::table_problem::problem_section;
use pivotlab::notation::{Block, Style};
use pivotlab::table_answer::TableAnswer;
use pivotlab::transport::{Balanced, Plan, StartRule};
use pivotlab::{Fraction, Outcome, Reading, say};
use serde::Serialize;

use crate::failure::Failure;
use crate::output::{self, choice};

#[derive(Args)]
pub struct TableArgs {
    /// How a transportation table gets its first plan [default: northwest]
    #[arg(long, value_parser = choice::<StartRule>())]
    start: Option<StartRule>,
    /// How the working of a transportation table prices its empty cells [default: multipliers]
    #[arg(long, value_parser = choice::<Pricing>())]
    pricing: Option<Pricing>,
}

#[derive(Default, Serialize)]
struct TableJson {
    kind: String,
    status: Option<Ending>,
    #[serde(skip_serializing_if = "Option::is_none")]
    objective: Option<Fraction>,
    rows: Vec<String>,
    columns: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plan: Option<Vec<Vec<Fraction>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    assignment: Option<Vec<Option<usize>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row_strategy: Option<Vec<Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column_strategy: Option<Vec<Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    u: Option<Vec<Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    v: Option<Vec<Fraction>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unique: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<PlanJson>>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct PlanJson {
    plan: Vec<Vec<Fraction>>,
    basis: Vec<[usize; 2]>,
}

impl TableArgs {
    /// Refuses flags that would have no effect on this reading.
    pub fn check(&self, reading: &Reading) -> Result<(), Failure> {
        let is_transportation = reading.table.as_ref().is_some_and(|table| table.kind == ProblemKind::Transportation);
        let given = self.start.map(|_| "--start").or(self.pricing.map(|_| "--pricing"));
        match given.filter(|_| !is_transportation) {
            Some(flag) => {
                Err(Failure::with_hint(format!("{flag} is for transportation tables."), format!("Leave out {flag}.")))
            }
            None => Ok(()),
        }
    }

    pub fn json(&self, reading: &Reading, problem: &TableProblem, wants_steps: bool) -> Result<String, Failure> {
        let mut json = TableJson {
            kind: problem.kind.to_string(),
            rows: problem.names.rows.clone(),
            columns: problem.names.columns.clone(),
            notes: reading.notes.iter().map(ToString::to_string).collect(),
            ..TableJson::default()
        };
        let has_steps = wants_steps && problem.kind == ProblemKind::Transportation;
        let table = Balanced::new(problem);
        let mut steps = Vec::new();
        let answer = TableAnswer::with_plans(problem, self.rule(problem), &mut |plan: &Plan| {
            if has_steps && problem.has_lesson() {
                let basis = plan.basis().map(|cell| [cell.row, cell.column]).collect();
                steps.push(PlanJson { plan: rows_of(&plan.amounts(&table)), basis });
            }
        })?;
        json.notes.extend((has_steps && !problem.has_lesson()).then(table_report::why_no_steps));
        json.steps = has_steps.then_some(steps);
        json.status = Some(answer.outcome.ending());
        json.objective.clone_from(&answer.objective);
        json.add_solution(problem, &answer);
        Ok(output::json(&json))
    }

    pub fn document(
        &self,
        reading: &Reading,
        problem: &Arc<TableProblem>,
        wants_steps: bool,
        style: Style,
    ) -> Result<Vec<Block>, Failure> {
        let choices = TransportChoices {
            start: self.rule(problem),
            pricing: self.pricing.unwrap_or_default(),
            ..TransportChoices::default()
        };
        let mut blocks = parts::reading_notes(reading);
        match wants_steps.then(|| worked_table(problem, choices, style)).flatten() {
            Some(working) => blocks.extend(working),
            None => {
                let answer = TableAnswer::with_plans(problem, self.rule(problem), &mut |_| ())?;
                blocks.extend(
                    wants_steps.then(|| Block::Note(say!("Note: {note}", note = table_report::why_no_steps()))),
                );
                blocks.extend(problem_section(problem));
                blocks.extend(table_report::answer(problem, &answer));
            }
        }
        Ok(blocks)
    }

    /// Where no steps can be shown, the start only changes the time, and Vogel's is the quickest.
    fn rule(&self, problem: &TableProblem) -> StartRule {
        self.start.unwrap_or(if problem.has_lesson() { StartRule::Northwest } else { StartRule::Vogel })
    }
}

impl TableJson {
    fn add_solution(&mut self, problem: &TableProblem, answer: &TableAnswer) {
        let Outcome::Optimal { duals, .. } = &answer.outcome else { return };
        if problem.kind == ProblemKind::Game {
            let probabilities = GameSolution::of(&answer.outcome).map(|solution| solution.probabilities);
            (self.row_strategy, self.column_strategy) = probabilities.map(|mixes| (mixes.rows, mixes.columns)).unzip();
            return;
        }
        let mut amounts = problem.entries.map(|_| Fraction::ZERO);
        for (cell, amount) in answer.shipments(problem) {
            amounts[cell] = amount;
        }
        let plan = rows_of(&amounts);
        match problem.kind {
            ProblemKind::Assignment => {
                self.assignment = Some(plan.iter().map(|row| row.iter().position(Fraction::is_positive)).collect())
            }
            _ => self.plan = Some(plan),
        }
        let (u, v) = duals.split_at(problem.entries.rows());
        self.u = Some(u.to_vec());
        self.v = Some(v.to_vec());
        self.unique = Some(!answer.has_other_optimum);
    }
}

fn rows_of(amounts: &CellGrid<Fraction>) -> Vec<Vec<Fraction>> {
    (0..amounts.rows())
        .map(|row| amounts.along(TableLine::Row(row)).map(|cell| amounts[cell].clone()).collect())
        .collect()
}
