//! Models and helpers that the tests share.
#![allow(dead_code, reason = "each test binary uses its own part")]

use std::ops::RangeInclusive;
use std::sync::Arc;

use pivotlab::geometry::Plane;
use pivotlab::lessons::simplex::space::SpaceModel;
use pivotlab::lessons::simplex::{PlaneModel, SimplexLesson};
use pivotlab::lessons::{Action, BoardInput, FieldKey, Input, Screen, SharedSession};
use pivotlab::model::{Constraint, Relation, Sense, Sign, Variable};
use pivotlab::notation::{Cell, CellControl};
use pivotlab::saved::{LessonId, SavedLesson, link};
use pivotlab::simplex::State;
use pivotlab::workspace::{LessonSetup, lesson_in_view};
use pivotlab::{Fraction, Method, Model, Options, Rule};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub const REDDY_MIKKS: &str = "max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2";
pub const BEVCO: &str = "min 2x1 + 3x2; 1/2 x1 + 1/4 x2 <= 4; x1 + 3x2 >= 20; x1 + x2 = 10";
pub const JOBCO: &str = "max 30x1 + 20x2; 2x1 + x2 <= 8; x1 + 3x2 <= 8";
pub const TOYCO: &str = "max 3x1 + 2x2 + 5x3; x1 + 2x2 + x3 <= 430; 3x1 + 2x3 <= 460; x1 + 4x2 <= 420";

pub fn model(text: &str) -> Model {
    pivotlab::read(text).unwrap_or_else(|error| panic!("{error}: {text}")).model
}

pub fn options(method: Method, rule: Rule) -> Options {
    let mut options = Options::default();
    (options.method, options.rule) = (method, rule);
    options
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1947), failure_persistence: None, ..Config::default() }
}

/// Small integers and many zeros, so that ties, degeneracy and redundant rows are common.
pub fn models(variables: RangeInclusive<usize>) -> impl Strategy<Value = Model> {
    use prop::sample::select;
    variables.prop_flat_map(|n| {
        let signs = [[Sign::Nonnegative; 6].as_slice(), &[Sign::Free, Sign::Nonpositive]].concat();
        let variable = (-3..=4_i64, select(signs), 0..=3_i64);
        let relation = select(vec![Relation::AtMost, Relation::AtMost, Relation::AtLeast, Relation::Equal]);
        let row = (
            prop::collection::vec(select(vec![-2, -1, 0, 0, 1, 1, 2, 3_i64]), n),
            relation,
            select(vec![-1, 0, 0, 0, 1, 2, 5_i64]),
        );
        (prop::collection::vec(variable, n), prop::collection::vec(row, 0..=5), any::<bool>(), 0..=1_i64).prop_map(
            |(variables, rows, minimise, constant)| {
                // Most rows hold at one shared point, so that most models are feasible.
                let inside =
                    variables.iter().map(|&(_, sign, size)| if sign == Sign::Nonnegative { size } else { -size });
                let constraint = |(a, relation, gap): (Vec<i64>, Relation, i64)| {
                    let activity: i64 = a.iter().zip(inside.clone()).map(|(a, x)| a * x).sum();
                    let gap = match relation {
                        Relation::AtMost => gap,
                        Relation::AtLeast => -gap,
                        Relation::Equal => gap.min(0),
                    };
                    Constraint::new(
                        None,
                        a.into_iter().map(Fraction::from).enumerate(),
                        relation,
                        (activity + gap).into(),
                    )
                };
                let variable = |(j, &(cost, sign, _)): (usize, &(i64, Sign, i64))| {
                    Variable::new(format!("x{}", j + 1), cost.into(), sign)
                };
                Model {
                    sense: if minimise { Sense::Min } else { Sense::Max },
                    objective_name: "z".into(),
                    constant: (7 * constant).into(),
                    constraints: rows.into_iter().map(constraint).collect(),
                    variables: variables.iter().enumerate().map(variable).collect(),
                }
            },
        )
    })
}

/// The same models with some variables integer, and some of those binary by a row in any place.
pub fn integer_models(models: impl Strategy<Value = Model>) -> impl Strategy<Value = Model> {
    (models, prop::collection::vec((0..4, 0..8usize), 8)).prop_map(|(mut model, choices)| {
        for (j, (kind, place)) in choices.into_iter().take(model.variables.len()).enumerate() {
            model.variables[j].is_integer = kind > 1;
            if kind == 3 {
                model.variables[j].sign = Sign::Nonnegative;
                model.constraints.insert(place.min(model.constraints.len()), Constraint::at_most_one(j));
            }
        }
        model
    })
}

/// A session of a saved lesson, opened as the page opens it.
pub fn open(saved: &SavedLesson, id: LessonId) -> Option<SharedSession> {
    let reading = Arc::new(pivotlab::read(&saved.clone().readable().text).unwrap());
    let mut load = LessonSetup::of(id, saved, &reading, &Arc::new(reading.model.clone())).open()?;
    let start = std::iter::repeat_with(&mut load).flatten().next()?;
    Some(start.resumed(&saved.progress_to_resume(id), saved.settings(id)))
}

/// The lesson that its tab shows.
pub fn in_view(saved: &SavedLesson) -> Option<LessonId> {
    lesson_in_view(saved, &pivotlab::read(&saved.clone().readable().text).unwrap())
}

pub fn open_in_view(saved: &SavedLesson) -> Option<SharedSession> {
    open(saved, in_view(saved)?)
}

/// The lesson of a hand-written link.
pub fn linked(text: &str, options: &str) -> SavedLesson {
    let encoded = text.replace('+', "%2B");
    link::read(&format!("lp={encoded}&{options}")).unwrap().lesson.unwrap()
}

/// The simplex lesson of a model, with its picture.
pub fn simplex_lesson(model: &Model, options: &Options) -> Option<SimplexLesson> {
    let start = State::start(model, options).ok()?;
    Some(match Plane::of(model) {
        Some(plane) => SimplexLesson::new(start, PlaneModel(plane)),
        None => SimplexLesson::new(start, SpaceModel::new(Arc::new(model.clone()))),
    })
}

/// The action of the answer button with this label.
#[track_caller]
pub fn button(screen: &Screen, label: &str) -> Action {
    let mut buttons = screen
        .answers
        .buttons
        .iter()
        .chain(&screen.answers.endings)
        .chain(screen.board.iter().flat_map(|board| &board.shortcuts));
    buttons
        .find(|button| button.words().to_string() == label)
        .unwrap_or_else(|| panic!("no button “{label}”"))
        .action
        .clone()
}

/// A click on the board's button of this name, such as `Enter x1`.
#[track_caller]
pub fn cell(screen: &Screen, wanted: &str) -> Action {
    let is_named =
        |cell: &&Cell| matches!(cell.control.as_deref(), Some(CellControl::Button { name, .. }) if name == wanted);
    let table = screen.board.as_ref().and_then(|board| board.table.as_ref()).expect("the board has a table");
    let place = table.cells().find(is_named).and_then(|cell| cell.place);
    Action::Input(Input::Cell(place.unwrap_or_else(|| panic!("no cell “{wanted}”"))))
}

/// Presses buttons by their names, on the board or among the answers and the controls.
#[track_caller]
pub fn press(session: &SharedSession, names: &[&str]) -> SharedSession {
    let mut session = session.clone();
    for &name in names {
        session = session.after(&match name {
            "Next step" => Action::Next,
            "Undo" => Action::Undo,
            "Redo" => Action::Redo,
            _ if ["Enter ", "Leave ", "Cut from "].iter().any(|verb| name.starts_with(verb)) => {
                cell(&session.screen(), name)
            }
            _ => button(&session.screen(), name),
        });
    }
    session
}

/// Every action that a screen offers, and some that it does not.
pub fn offered(screen: &Screen) -> Vec<Action> {
    let mut actions =
        vec![Action::Hint, Action::Next, Action::Next, Action::Undo, Action::Redo, Action::Forward, Action::Back];
    actions.extend(screen.answers.buttons.iter().chain(&screen.answers.endings).map(|button| button.action.clone()));
    actions.extend(screen.steps.links.iter().take(8).map(|link| link.action.clone()));
    actions.extend(
        [Input::Submit, Input::Checkbox(true), Input::Number(7.into()), Input::FocusField(1)].map(Action::Input),
    );
    let board = screen.board.clone().unwrap_or_default();
    actions.extend(board.shortcuts.iter().map(|button| button.action.clone()));
    actions.extend([0, 2, 99].map(|node| Action::Input(Input::Node(node))));
    let index = if let BoardInput::Blanks { focus, .. } = board.input { focus } else { 0 };
    for text in ["0", "1", "what"] {
        actions.push(Action::Input(Input::Field { index, text: text.to_owned(), key: Some(FieldKey::Enter) }));
    }
    let cells = board.table.iter().flat_map(|table| table.cells()).filter(|cell| cell.control.is_some());
    actions.extend(cells.filter_map(|cell| cell.place).map(|place| Action::Input(Input::Cell(place))));
    actions
}
