//! Problem sets: their text, the built-in course, lectures, sheets and marking.

#[path = "../common/mod.rs"]
mod common;
mod learn;
mod lecture;
mod marking;
mod sheets;
mod text;

use pivotlab::keyword::Keyword;
use pivotlab::lessons::SharedSession;
use pivotlab::lessons::practice::{Recipe, Topic};
use pivotlab::saved::examples::{self, Example};
use pivotlab::sets::{ProblemSet, SetItem, SetProblem};

const PAINT: &str = "max z = 5x1 + 4x2\n6x1 + 4x2 <= 24\nx1 + 2x2 <= 6\n";

/// An item from its fields, each written `Name: value`, and its model.
fn item(fields: &[&str], model: &str) -> SetItem {
    let fields: String = fields.iter().map(|field| format!("# {field}\n")).collect();
    SetItem::read(&format!("# Title: Paint\n{fields}\n{model}"))
}

fn set_of(items: impl IntoIterator<Item = SetItem>) -> ProblemSet {
    ProblemSet { title: "Week 1".to_owned(), items: items.into_iter().collect() }
}

fn start(item: &SetItem) -> SharedSession {
    let problem = SetProblem::open(item, 0).unwrap();
    problem.session(problem.lessons[0]).unwrap()
}

/// Every example, story and step of Learn, and a generated problem on each topic.
fn all_problems() -> Vec<SetItem> {
    let library = examples::all().chain(examples::stories()).map(Example::item);
    let generated = Topic::ALL.iter().map(|&topic| SetItem::generated(Recipe { topic, ..Recipe::default() }));
    library.chain(generated).chain(pivotlab::sets::learn::set().items).filter(|item| !item.is_note()).collect()
}
