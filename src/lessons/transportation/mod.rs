//! The transportation method as a lesson: the start cell by cell, and then pricing, the loop and the leaving cell.

mod board;
mod by_hand;
mod explanations;
mod mistakes;
mod picture;
mod prompts;
mod rules;
mod terms;

use std::sync::Arc;

pub use rules::TransportMistake;
use serde::{Deserialize, Serialize};

use super::by_hand::TypedNumber;
use super::tables::board::TableSpot;
use super::tables::{Correction, MoveExplanation, Prompt, Ruling, TableExercise, TableMethod, TableView};
use super::{Draft, Panel, Skill};
use crate::keyword::keywords;
use crate::model::Ending;
use crate::model::table::{CellIndex, TableLine, TableProblem};
use crate::notation::table_problem::LineNames;
use crate::notation::{Block, Layout, Style, Switch, Table, Words};
use crate::say;
use crate::transport::{Balanced, Loop, PartialPlan, PivotRule, Plan, StartRule};
use by_hand::TransportTask;

keywords! {
    /// How an empty cell's price is found.
    #[derive(Default)]
    pub enum Pricing {
        #[default]
        Multipliers = "multipliers",
        SteppingStone = "stepping-stone",
    }
}

/// They are stored: add fields with defaults, and rename none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TransportChoices {
    pub start: StartRule,
    pub pricing: Pricing,
    /// Whether a price is c − u − v rather than u + v − c. `None` follows the textbook layout.
    pub cost_first: Option<bool>,
    /// Whether a basic 0 is shown as ε.
    pub epsilon: bool,
}

pub struct TransportMethod {
    problem: Arc<TableProblem>,
    table: Balanced,
    names: LineNames,
    choices: TransportChoices,
    is_cost_first: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TransportMove {
    Ship(CellIndex),
    CrossOut(TableLine),
    CrossOutBoth,
    /// Goes on from the finished start.
    Continue,
    /// Begins the loop that gives an empty cell its price.
    Price(CellIndex),
    PriceAll,
    Enter(CellIndex),
    Corner(CellIndex),
    RestOfLoop,
    Leave(CellIndex),
    End(Ending),
}

#[derive(Clone)]
pub struct TransportState {
    stage: TransportStage,
    /// The shipments so far, or the plan.
    plan: Arc<Plan>,
    pivots: usize,
    /// The line whose multiplier is 0.
    root: TableLine,
    /// The empty cells of this plan whose loops have been followed for their prices.
    traced: Vec<CellIndex>,
    is_all_priced: bool,
    rule: Arc<PivotRule>,
}

#[derive(Clone)]
enum TransportStage {
    /// `latest` is the cell that has just been filled, and the start as it was before.
    Filling {
        partial: Arc<PartialPlan>,
        latest: Option<(CellIndex, Arc<PartialPlan>)>,
    },
    Pricing(PricingEvent),
    /// The first `found` corners are known.
    Tracing {
        path: Loop,
        found: usize,
        is_entering: bool,
    },
    Leaving(Loop),
    Ended,
}

/// What has just happened, when a cell is to be priced or chosen.
#[derive(Clone)]
enum PricingEvent {
    Started,
    Pivoted { before: Arc<Plan>, path: Loop },
    Priced(Loop),
    PricedAll,
}

impl TransportChoices {
    pub fn is_cost_first(self, style: Style) -> bool {
        self.cost_first.unwrap_or(style.is_on(Switch::CjMinusZj) || style.layout == Layout::Hillier)
    }
}

impl TransportMethod {
    pub fn new(problem: Arc<TableProblem>, choices: TransportChoices, style: Style) -> Self {
        let table = Balanced::new(&problem);
        let names = LineNames::new(&problem, table.costs.rows(), table.costs.columns());
        // A loop's sum is the change in the total, so it always has the cost first.
        let is_cost_first = choices.is_cost_first(style) || choices.pricing == Pricing::SteppingStone;
        Self { problem, table, names, choices, is_cost_first }
    }

    fn is_stepping(&self) -> bool {
        self.choices.pricing == Pricing::SteppingStone
    }

    /// Whether the next cell of the start is chosen by Vogel's penalties.
    fn uses_penalties(&self, partial: &PartialPlan) -> bool {
        self.choices.start == StartRule::Vogel && partial.has_penalties() && partial.tie.is_none()
    }

    fn empty_cells(&self, plan: &Plan) -> Vec<CellIndex> {
        self.table.costs.indexes().filter(|&cell| !plan.is_basic(cell)).collect()
    }

    /// The empty cells whose prices are not yet in view.
    fn unpriced(&self, state: &TransportState) -> Vec<CellIndex> {
        let is_shown = |cell: &CellIndex| !self.is_stepping() || state.is_all_priced || state.traced.contains(cell);
        self.empty_cells(&state.plan).into_iter().filter(|cell| !is_shown(cell)).collect()
    }

    /// The ending of a plan that no cell improves.
    fn ending(&self, plan: &Plan) -> Ending {
        if plan.forbidden_shipment(&self.table).is_some() { Ending::Infeasible } else { Ending::Optimal }
    }
}

impl TransportState {
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn pivots(&self) -> usize {
        self.pivots
    }

    fn with_stage(&self, stage: TransportStage) -> Self {
        Self { stage, ..self.clone() }
    }
}

impl TableMethod for TransportMethod {
    type State = TransportState;
    type Move = TransportMove;
    type Mistake = TransportMistake;
    type Task = TransportTask;

    fn problem(&self) -> &TableProblem {
        &self.problem
    }

    fn names(&self) -> &LineNames {
        &self.names
    }

    fn start(&self) -> TransportState {
        TransportState {
            stage: TransportStage::Filling { partial: PartialPlan::new(&self.table).into(), latest: None },
            plan: Arc::default(),
            pivots: 0,
            root: TableLine::Row(0),
            traced: Vec::new(),
            is_all_priced: false,
            rule: Arc::default(),
        }
    }

    fn rule_on(&self, state: &TransportState, attempt: &TransportMove) -> Option<Ruling<TransportMistake>> {
        rules::rule_on(self, state, *attempt)
    }

    fn after(&self, state: &TransportState, next: &TransportMove) -> Option<TransportState> {
        rules::after(self, state, *next)
    }

    fn next_move(&self, state: &TransportState) -> Option<TransportMove> {
        rules::next_move(self, state)
    }

    fn skill(&self, state: &TransportState) -> Skill {
        match state.stage {
            TransportStage::Filling { .. } => Skill::StartingPlan,
            TransportStage::Pricing(_) | TransportStage::Ended => Skill::Pricing,
            TransportStage::Tracing { .. } | TransportStage::Leaving(_) => Skill::Loop,
        }
    }

    fn read_click(&self, state: &TransportState, spot: TableSpot, draft: &mut Draft) -> Vec<TransportMove> {
        rules::read_click(self, state, spot, draft)
    }

    fn tasks(&self, state: &TransportState) -> Vec<TransportTask> {
        by_hand::tasks(self, state)
    }

    fn exercise<'a>(&'a self, state: &'a TransportState, task: TransportTask) -> Option<TableExercise<'a>> {
        by_hand::exercise(self, state, task)
    }

    fn after_typing(&self, state: &TransportState, task: TransportTask, typed: &[TypedNumber]) -> TransportState {
        let chosen = (task == TransportTask::Multipliers).then(|| by_hand::chosen_root(self, typed)).flatten();
        TransportState { root: chosen.unwrap_or(state.root), ..state.clone() }
    }

    fn step_name(&self, state: &TransportState) -> Words {
        match state.stage {
            TransportStage::Filling { .. } => say!("Starting plan"),
            TransportStage::Ended => say!("Result"),
            _ => say!("Iteration {number}", number = state.pivots + 1),
        }
    }

    fn is_recorded(&self, state: &TransportState) -> bool {
        match &state.stage {
            TransportStage::Filling { partial, .. } => partial.is_finished(),
            TransportStage::Leaving(_) | TransportStage::Ended => true,
            TransportStage::Pricing(_) | TransportStage::Tracing { .. } => false,
        }
    }

    fn prompt(&self, state: &TransportState, draft: &Draft) -> Prompt<TransportMove> {
        prompts::prompt(self, state, draft)
    }

    fn explain(&self, before: &TransportState, made: &TransportMove, after: &TransportState) -> MoveExplanation {
        explanations::explain(self, before, *made, after)
    }

    fn correct(&self, state: &TransportState, mistake: &TransportMistake) -> Correction {
        mistakes::correct(self, state, mistake)
    }

    fn board(&self, view: &TableView<Self>) -> (Words, Table) {
        board::board(self, view)
    }

    fn panels(&self, view: &TableView<Self>) -> Vec<Panel> {
        vec![Panel::Diagram(picture::shipments(self, view))]
    }

    fn working(&self, view: &TableView<Self>) -> Vec<Block> {
        explanations::working(self, view)
    }

    fn legend(&self) -> Words {
        say!(
            "A basic cell holds its amount. Every cell has its {noun} for one unit, in a box or in square brackets. An empty cell has its price {formula} below that, or in round brackets.",
            noun = self.noun(),
            formula = self.price_formula()
        )
    }
}
