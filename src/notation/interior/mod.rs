//! Karmarkar's method in words: the form that it needs, each iteration, and the rounding to a corner.

mod ending;
mod form;
mod iteration;

pub use ending::comparison;

use super::{Block, Cell, Speak, Symbol, Table, TableKind, Words, math};
use crate::interior::{Iterate, Path};
use crate::say;

/// A place in the lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Form,
    /// The step that arrives at this iterate, counted from 1.
    Iteration(usize),
    Corner,
}

/// What the lesson says at one stage.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Page {
    pub title: Words,
    pub message: Words,
    pub working: Vec<Block>,
}

impl Stage {
    /// The stage after so many steps; any number past the end is the end.
    pub fn after(steps: usize, path: &Path) -> Self {
        match steps {
            0 => Self::Form,
            k if k <= path.iterations() => Self::Iteration(k),
            _ => Self::Corner,
        }
    }

    /// The latest iterate that has been reached.
    pub fn iterate(self, path: &Path) -> usize {
        match self {
            Self::Form => 0,
            Self::Iteration(k) => k,
            Self::Corner => path.iterations(),
        }
    }

    pub fn page(self, path: &Path) -> Page {
        match self {
            Self::Form => form::page(path),
            Self::Iteration(k) => iteration::page(path, k),
            Self::Corner => ending::page(path),
        }
    }
}

/// The whole solution as a textbook sets it out: the first iterations of each phase in full, then a table of all.
pub fn worked(path: &Path) -> Vec<Block> {
    let in_full = |k: &usize| *k <= 2 || (1..=2).contains(&k.saturating_sub(path.searching()));
    let section = |stage: Stage| {
        let Page { title, message, working } = stage.page(path);
        [Block::Heading(title), Block::Paragraph(message)].into_iter().chain(working)
    };
    let stages = [Stage::Form].into_iter().chain((1..=path.iterations()).filter(in_full).map(Stage::Iteration));
    let table =
        [Block::Heading(say!("All the iterates, rounded")), Block::Table(iterates(path, 0..=path.iterations()))];
    stages.flat_map(section).chain(table).chain(section(Stage::Corner)).collect()
}

/// A row for each of these iterates: its point, the objective and its bound.
pub fn iterates(path: &Path, shown: impl Iterator<Item = usize>) -> Table {
    let model = path.form.model();
    let names = (0..model.variables.len()).map(|j| math::variable(model, j)).chain([math::objective_name(model)]);
    let bound = |words: Words| (!path.is_textbook).then_some(words);
    let head = [say!("$k$")].into_iter().chain(names.map(|name| name.speak())).chain(bound(say!("Bound")));
    let row = |k: usize| {
        let values = path.point(k).into_iter().map(|value| rounded(value, 5)).chain([rounded(path.objective(k), 6)]);
        let known = path.bound(k).map_or(say!("none yet"), |value| rounded(value, 6));
        [k.speak()].into_iter().chain(values).chain(bound(known)).collect()
    };
    Table::report(head.collect(), shown.map(row).collect())
}

/// A float to so many significant digits, though never short of its units.
pub fn rounded(value: f64, digits: i32) -> Words {
    let order = value.abs().log10().floor() as i32;
    let text = match order {
        _ if value == 0.0 => "0".to_owned(),
        _ if !value.is_finite() => "∞".to_owned(),
        -6..12 => without_zeros(format!("{value:.*}", (digits - 1 - order).max(0) as usize)),
        _ => format!("{value:.2e}"),
    };
    text.replace('-', "−").speak()
}

fn without_zeros(text: String) -> String {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// `(2.9, 1.487)`.
pub fn rounded_point(point: &[f64]) -> Words {
    // A long point must be free to break across lines.
    let point = say!("({})", Words::join(point.iter().map(|&value| rounded(value, 4)), ", "));
    if point.to_string().len() > 40 { point } else { point.formula() }
}

/// A name for an added variable that nothing else has.
fn added(path: &Path, name: &str) -> Symbol {
    let mut name = name.to_owned();
    let standard = &path.form.standard;
    while standard.column_named(&name).is_some() || standard.model.objective_name == name {
        name.push('\'');
    }
    Symbol::named(&name)
}

fn cap_slack(path: &Path) -> Symbol {
    added(path, "u")
}

fn artificial(path: &Path) -> Symbol {
    added(path, "a")
}

/// The name of each of an iterate's values.
pub fn columns(path: &Path, iterate: &Iterate) -> Vec<Symbol> {
    let real = path.form.standard.unknowns[..path.form.columns()].iter().map(|unknown| Symbol::named(&unknown.name));
    let cap = path.form.own_sum.is_none().then(|| cap_slack(path));
    real.chain(cap).chain(iterate.is_searching.then(|| artificial(path))).collect()
}

/// Named rows of floats under their columns' names.
fn vectors(columns: &[Symbol], rows: Vec<(Words, &[f64])>) -> Table {
    let row = |(name, values): (Words, &[f64])| {
        let cell = |(k, &value): (usize, &f64)| Cell { rule_left: k == 0, ..Cell::new(rounded(value, 4)) };
        [Cell::heading(name).aligned(super::Align::Left)]
            .into_iter()
            .chain(values.iter().enumerate().map(cell))
            .collect()
    };
    let name = |(k, name): (usize, &Symbol)| Cell { rule_left: k == 0, ..Cell::new(name) };
    let head =
        [Cell::heading("Rounded").aligned(super::Align::Left)].into_iter().chain(columns.iter().enumerate().map(name));
    Table { kind: TableKind::Tableau, head: vec![head.collect()], rows: rows.into_iter().map(row).collect() }
}
