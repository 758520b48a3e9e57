//! The loop of branch and bound: take an open node, solve it, and then close it or branch.

use super::branching::{SearchCandidate, SearchHistory};
use super::dual::SearchLpEnding;
use super::limit::{MAX_BYTES, SearchStopped, SearchWork};
use super::open::SearchQueue;
use super::problem::SearchProblem;
use super::rounding::rounded_point;
use super::tableau::SearchTableau;
use super::tree::{SearchNodeLp, SearchTree};
use super::{SearchOptions, SearchOrder, SearchProgress};
use crate::direct::BoundSide;
use crate::integer::{IntegerPoint, ObjectiveSteps};
use crate::model::{Model, Relation};
use crate::number::Fraction;

/// The work of a node apart from its pivots. It is set high, which keeps the tree of a tiny model from filling memory.
const NODE_WORK: u64 = 1_500;
const WORK_BETWEEN_REPORTS: u64 = 10_000_000;
/// A dive in the textbook's order is taken to have no end at this depth, plus two for each integer variable.
const TEXTBOOK_DEPTH: usize = 60;

/// The best integer point so far.
struct SearchIncumbent {
    values: Vec<Fraction>,
    objective: Fraction,
    /// The worst objective that would improve on it, if the objective moves in steps.
    next_objective: Option<Fraction>,
}

pub struct SearchRun<'a> {
    /// As the user gave it.
    original: &'a Model,
    problem: &'a SearchProblem,
    on_progress: &'a dyn Fn(SearchProgress),
    order: SearchOrder,
    integers: Vec<usize>,
    steps: ObjectiveSteps,
    tree: SearchTree,
    open: SearchQueue,
    history: SearchHistory,
    work: SearchWork,
    best: Option<SearchIncumbent>,
    solved_nodes: u64,
    /// The node that has left the queue and is not yet closed or split.
    current: Option<usize>,
    /// The node whose bounds the tableau has.
    loaded: usize,
}

impl SearchIncumbent {
    /// Whether a better point may exist under a bound, which is given by how it compares with a number.
    fn may_be_beaten(&self, compare_bound: impl Fn(&Fraction) -> std::cmp::Ordering) -> bool {
        match &self.next_objective {
            Some(next) => compare_bound(next).is_le(),
            None => compare_bound(&self.objective).is_lt(),
        }
    }
}

impl<'a> SearchRun<'a> {
    pub fn new(
        original: &'a Model,
        problem: &'a SearchProblem,
        options: &SearchOptions,
        on_progress: &'a dyn Fn(SearchProgress),
    ) -> Self {
        let integers: Vec<_> = problem.model.integer_variables().collect();
        Self {
            original,
            problem,
            on_progress,
            order: options.order,
            steps: ObjectiveSteps::of(&problem.model),
            tree: SearchTree::new(problem),
            open: SearchQueue::new(10 + 2 * integers.len()),
            history: SearchHistory::new(problem.model.variables.len()),
            work: SearchWork::new(options.limit),
            integers,
            best: None,
            solved_nodes: 1,
            current: None,
            loaded: 0,
        }
    }

    /// Searches until every node is closed.
    pub fn finish(&mut self) -> Result<(), SearchStopped> {
        let model = &self.problem.model;
        let Some(point) = self.problem.root.outcome().point() else { return Ok(()) };
        if model.fractional_at(point).is_empty() {
            self.record_best(point.to_vec(), model.objective_at(point));
            return Ok(());
        }
        if self.order == SearchOrder::BestBound
            && let Some(rounded) = rounded_point(model, point)
        {
            let objective = model.objective_at(&rounded);
            self.record_best(rounded, objective);
            if self.problem.ray.is_some() || !may_improve(&self.best, &model.objective_at(point)) {
                return Ok(());
            }
        }
        self.current = Some(0);
        self.work.allow_node(self.solved_nodes)?;
        self.report();
        let mut tableau = SearchTableau::new(self.problem.root.form(), &model.constant, &mut self.work)?;
        tableau.move_to(&self.tree.basis(0), &mut self.work)?;
        self.record_or_branch(0, &tableau)?;
        let mut last_report = 0;
        while let Some(node) = self.next_node() {
            if self.work.done - last_report > WORK_BETWEEN_REPORTS {
                last_report = self.work.done;
                self.report();
            }
            self.solve(node, &mut tableau)?;
            self.record_or_branch(node, &tableau)?;
        }
        Ok(())
    }

    fn next_node(&mut self) -> Option<usize> {
        let best = &self.best;
        self.current = match self.order {
            _ if self.problem.ray.is_some() && best.is_some() => None,
            SearchOrder::Textbook => self.open.pop_deepest(),
            SearchOrder::BestBound => self.open.pop(&self.tree, &|bound| may_improve(best, bound)),
        };
        self.current
    }

    fn solve(&mut self, node: usize, tableau: &mut SearchTableau) -> Result<(), SearchStopped> {
        let (Some(parent), Some(branch)) = (self.tree.parent(node), self.tree.branch(node)) else { return Ok(()) };
        self.work.allow_node(self.solved_nodes)?;
        self.work.spend(NODE_WORK + 64 * tableau.objective().entry_work())?;
        if self.tree.bytes() > MAX_BYTES {
            return Err(SearchStopped);
        }
        if self.loaded != parent {
            self.load_bounds(parent, tableau)?;
        }
        self.loaded = node;
        if !tableau.add_branch(&branch) {
            self.solved_nodes += 1;
            self.tree.record(node, SearchNodeLp::Contradictory, &[]);
            return Ok(());
        }
        tableau.move_to(&self.tree.basis(parent), &mut self.work)?;
        let rival = self.best.as_ref().filter(|_| self.order == SearchOrder::BestBound);
        let is_cut_off = |tableau: &SearchTableau| {
            rival.is_some_and(|best| !best.may_be_beaten(|value| tableau.objective().compare_value(value)))
        };
        let lp = match tableau.solve_by_dual_pivots(&is_cut_off, &mut self.work)? {
            SearchLpEnding::Optimal => SearchNodeLp::Optimal(tableau.objective().value()),
            SearchLpEnding::Infeasible { variable, side } => {
                SearchNodeLp::Infeasible { variable: variable as u32, side }
            }
            SearchLpEnding::CutOff => SearchNodeLp::CutOff,
        };
        if let (SearchNodeLp::Optimal(_) | SearchNodeLp::CutOff, Some(before)) = (&lp, self.tree.bound(parent)) {
            let loss = tableau.objective().approximate_value() - before.to_f64();
            self.history.record(branch.variable, BoundSide::towards(branch.relation == Relation::AtLeast), loss);
        }
        self.solved_nodes += 1;
        self.tree.record(node, lp, &tableau.status);
        Ok(())
    }

    fn load_bounds(&mut self, node: usize, tableau: &mut SearchTableau) -> Result<(), SearchStopped> {
        for &variable in &self.integers {
            tableau.remove_branches_on(variable);
        }
        for branch in self.tree.branches(node) {
            self.work.spend(8)?;
            tableau.add_branch(&branch);
        }
        Ok(())
    }

    fn record_or_branch(&mut self, node: usize, tableau: &SearchTableau) -> Result<(), SearchStopped> {
        let SearchNodeLp::Optimal(objective) = self.tree.lp(node).clone() else { return Ok(()) };
        if !may_improve(&self.best, &objective) {
            return Ok(());
        }
        let mut candidates = Vec::new();
        for &variable in &self.integers {
            self.work.spend(tableau.row_of(variable).map_or(3, |row| 16 * row.entry_work()))?;
            let value = tableau.value(variable);
            if !value.is_integer() {
                candidates.push(SearchCandidate { variable, value });
            }
        }
        if candidates.is_empty() {
            self.record_best((0..self.problem.model.variables.len()).map(|j| tableau.value(j)).collect(), objective);
            return Ok(());
        }
        if self.order == SearchOrder::Textbook {
            let depth = self.tree.branches(node).count();
            self.work.spend(4 * depth as u64)?;
            if depth > TEXTBOOK_DEPTH + 2 * self.integers.len() {
                self.order = SearchOrder::BestBound;
            }
        }
        let (position, first) = match self.order {
            SearchOrder::Textbook => (0, BoundSide::Lower),
            SearchOrder::BestBound => self.history.choose(tableau, &candidates, &mut self.work)?,
        };
        let children = self.tree.split(node, candidates[position].variable, candidates[position].value.floor());
        self.open.push(children[first.opposite() as usize]);
        self.open.push(children[first as usize]);
        Ok(())
    }

    fn record_best(&mut self, values: Vec<Fraction>, objective: Fraction) {
        let next_objective = self.steps.step.as_ref().map(|step| &objective - step);
        self.best = Some(SearchIncumbent { values, objective, next_objective });
    }

    fn report(&mut self) {
        (self.on_progress)(self.progress());
    }

    pub fn progress(&mut self) -> SearchProgress {
        let best = self.best.as_ref().map(|best| best.objective.clone());
        let current = self.current.and_then(|node| self.tree.bound(node)).cloned();
        let open = self.open.bound(&self.tree).into_iter().chain(current);
        let bound = open.map(|bound| self.steps.rounded(&bound)).chain(best).min();
        SearchProgress {
            nodes: self.solved_nodes,
            percent: self.work.percent(self.solved_nodes),
            best: self.best.as_ref().map(|best| IntegerPoint::at(self.original, best.values.clone())),
            bound: bound.and_then(|bound| self.problem.users_objective(&bound)),
        }
    }

    pub fn into_tree(self) -> SearchTree {
        self.tree
    }
}

fn may_improve(best: &Option<SearchIncumbent>, bound: &Fraction) -> bool {
    best.as_ref().is_none_or(|best| best.may_be_beaten(|value| bound.cmp(value)))
}
