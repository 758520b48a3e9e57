//! The library's entry points for `scripts/bench`, built for WebAssembly with the page's own settings.

use std::hint::black_box;

use pivotlab::integer::{IntegerStatus, SearchLimit, SearchOptions, search};
use pivotlab::model::{Constraint, Relation, Sense, Sign, Variable};
use pivotlab::simplex::{Run, State};
use pivotlab::{Fraction, Model, Options, Outcome, ReadError, certify, direct};
use wasm_bindgen::prelude::*;

/// Maximises, given the costs and then each ≤ constraint with its right side. Returns the objective.
#[wasm_bindgen]
pub fn solve(columns: usize, numbers: &[i32]) -> f64 {
    let model = model(columns, numbers);
    objective(&model, &direct::solve(&model))
}

/// The same by the teaching engine, which keeps every tableau.
#[wasm_bindgen(js_name = solveBySteps)]
pub fn solve_by_steps(columns: usize, numbers: &[i32]) -> f64 {
    let model = model(columns, numbers);
    objective(&model, pivotlab::solve(&model, &Options::default()).expect("any model suits `auto`").outcome())
}

/// Whether the exact answer passes the certificate checker.
#[wasm_bindgen(js_name = isCertified)]
pub fn is_certified(columns: usize, numbers: &[i32]) -> bool {
    let model = model(columns, numbers);
    certify(&model, &direct::solve(&model)).is_ok()
}

/// As `solve`, with every variable integer. It is NaN unless the optimum is reached and, if `checked`, certified.
#[wasm_bindgen(js_name = solveInteger)]
pub fn solve_integer(columns: usize, numbers: &[i32], checked: bool) -> f64 {
    let mut model = model(columns, numbers);
    for variable in &mut model.variables {
        variable.is_integer = true;
    }
    let found = search(&model, &SearchOptions::default());
    let is_right = found.answer.status == IntegerStatus::Optimal && (!checked || found.check(&model).is_ok());
    found.answer.best.filter(|_| is_right).map_or(f64::NAN, |best| best.objective.to_f64())
}

/// Searches a model with this multiple of the default limit, or with a click's limit for 0. Returns the nodes solved.
#[wasm_bindgen(js_name = searchToLimit)]
pub fn search_to_limit(text: &str, multiple: u32) -> f64 {
    let model = pivotlab::read(text).expect("the benchmark's texts are models").model;
    let limit = if multiple == 0 { SearchLimit::QUICK } else { SearchLimit::DEFAULT.times(multiple.into()) };
    let found = search(&model, &SearchOptions { limit, ..SearchOptions::default() });
    if found.answer.status == IntegerStatus::Unfinished { found.solved_nodes as f64 } else { f64::NAN }
}

/// The module's memory, which never shrinks.
#[wasm_bindgen(js_name = moduleMemory)]
pub fn module_memory() -> JsValue {
    wasm_bindgen::memory()
}

/// Reads a model, and returns its number of constraints.
#[wasm_bindgen]
pub fn read(text: &str) -> usize {
    pivotlab::read(text).expect("the benchmark's texts are models").model.constraints.len()
}

/// A text that does not read.
#[wasm_bindgen]
pub struct FaultyText(String, ReadError);

#[wasm_bindgen]
impl FaultyText {
    #[wasm_bindgen(constructor)]
    pub fn new(text: String) -> Self {
        let error = pivotlab::read(&text).expect_err("the benchmark's text is faulty");
        Self(text, error)
    }

    /// Whether the search finds a reading.
    pub fn suggest(&self) -> bool {
        pivotlab::formats::suggest(&self.0, &self.1).is_some()
    }
}

/// A model's second tableau, the first with fractions in it.
#[wasm_bindgen]
pub struct Tableau(State);

#[wasm_bindgen]
impl Tableau {
    #[wasm_bindgen(constructor)]
    pub fn new(columns: usize, numbers: &[i32]) -> Self {
        let start = Run::new(&model(columns, numbers), &Options::default()).expect("it can be stepped through");
        Self(after_pivot(start.first()))
    }

    pub fn pivot(&self) {
        black_box(after_pivot(&self.0));
    }
}

fn after_pivot(state: &State) -> State {
    let half = |state: &State| state.next_move().and_then(|next| state.after(&next)).expect("there is a pivot to make");
    half(&half(state))
}

fn model(columns: usize, numbers: &[i32]) -> Model {
    let exact = |number: &i32| Fraction::from(i64::from(*number));
    let (costs, rows) = numbers.split_at(columns);
    let variable = |cost| Variable::new("x".to_owned(), exact(cost), Sign::Nonnegative);
    let constraint = |row: &[i32]| {
        Constraint::new(None, row[..columns].iter().map(exact).enumerate(), Relation::AtMost, exact(&row[columns]))
    };
    Model {
        sense: Sense::Max,
        objective_name: "z".to_owned(),
        constant: Fraction::ZERO,
        variables: costs.iter().map(variable).collect(),
        constraints: rows.chunks(columns + 1).map(constraint).collect(),
    }
}

fn objective(model: &Model, outcome: &Outcome) -> f64 {
    match outcome {
        Outcome::Optimal { point, .. } => model.objective_at(point).to_f64(),
        _ => f64::NAN,
    }
}
