//! The integer search that keeps no steps, checked by its certificate and against enumeration.

mod cases;
#[path = "../common/mod.rs"]
mod common;
mod enumeration;
mod limits;
mod tampering;
mod words;

use pivotlab::Model;
use pivotlab::integer::{IntegerStatus, Search, SearchLimit, SearchOptions, SearchOrder, certify_integer, search};

const TAHA: &str = "max 5x1 + 4x2; x1 + x2 <= 5; 10x1 + 6x2 <= 45";
const ORDERS: [SearchOrder; 2] = [SearchOrder::BestBound, SearchOrder::Textbook];

/// The model with every variable integer, except those named `c…`.
fn integer_model(text: &str) -> Model {
    let mut model = common::model(text);
    for variable in &mut model.variables {
        variable.is_integer = !variable.name.starts_with('c');
    }
    model
}

#[track_caller]
fn certified(model: &Model, order: SearchOrder, limit: SearchLimit) -> Search {
    let found = search(model, &SearchOptions { limit, order });
    match found.certificate() {
        Some(certificate) => assert_eq!(certify_integer(model, &found.answer, &certificate), Ok(())),
        None => assert_eq!((found.answer.status, &found.answer.bound), (IntegerStatus::Unfinished, &None)),
    }
    found
}
