//! A model as text in each format, exactly. Whatever has to change on the way is said in a note.

mod algebraic;
mod binaries;
mod decimals;
mod mps;
mod names;
mod table;

use super::draft::{CONSTANT_COLUMN, is_infinite};
use super::{Format, Reading, tableau};
use crate::model::{Model, Sign};
use crate::number::Fraction;

pub use super::typed::write as typed;
pub use binaries::take_binary_rows;

const OBJSENSE_WARNING: &str = "The file says to maximize in an OBJSENSE section. Several readers ignore that and minimize, \
    or refuse it. Tell the solver to maximize, or use the LP format.";

/// Takes the model, the variables whose rows [`take_binary_rows`] took out of it, and remarks to open the file with.
type FileWriter = fn(&Model, &[usize], &[String]) -> String;

pub struct WrittenModel {
    pub text: String,
    /// What differs from the model: names the format cannot spell, and rows scaled to clear fractions.
    pub notes: Vec<String>,
}

/// A format that is only read gives typed text.
pub fn write(model: &Model, format: Format) -> WrittenModel {
    let (spelling, writer): (_, FileWriter) = match format {
        Format::Typed | Format::MathProg | Format::Lingo | Format::Arrays | Format::TableProblem => {
            return WrittenModel { text: typed(model), notes: Vec::new() };
        }
        Format::Tableau => {
            return WrittenModel { text: tableau::write(model).unwrap_or_else(|| typed(model)), notes: Vec::new() };
        }
        Format::Table => (None, table::write),
        Format::Cplex => (Some(&names::CPLEX), algebraic::cplex),
        Format::LpSolve => (Some(&names::LP_SOLVE), algebraic::lp_solve),
        Format::Lindo => (Some(&names::LINDO), algebraic::lindo),
        Format::Mps => (Some(&names::MPS), mps::write),
    };
    let mut model = model.clone();
    let binaries = if format == Format::Table { Vec::new() } else { take_binary_rows(&mut model) };
    let mut notes = Vec::from_iter(spelling.and_then(|spelling| spelling.apply(&mut model)));
    let scaling = decimals::clear_fractions(&mut model);
    let text = writer(&model, &binaries, &scaling);
    notes.extend(scaling);
    if format != Format::Table && model.constraints.iter().any(|row| is_infinite(&row.rhs)) {
        notes.push("A right side is 1e30 or more, which many solvers take for no limit at all.".to_owned());
    }
    if format == Format::Mps && !model.sense.is_min() {
        notes.push(OBJSENSE_WARNING.to_owned());
    }
    WrittenModel { text, notes }
}

/// What to say on writing out a model that has a parameter, since only one value of it can be written.
pub fn parameter_note(reading: &Reading) -> Option<String> {
    let parametric = reading.parametric.as_ref()?;
    Some(format!("The parameter is left out: this is the model at {} = {}.", parametric.name, parametric.start()))
}

/// The objective's terms. Those with no cost are there too if the variables would otherwise come in another order.
fn objective_terms(model: &Model) -> Vec<(&Fraction, &str)> {
    let costed = (0..model.variables.len()).filter(|&j| !model.variables[j].cost.is_zero());
    let in_rows = model.constraints.iter().flat_map(|row| row.terms()).map(|term| term.0);
    let named = costed.chain(in_rows).try_fold(0, |named, j| (j <= named).then(|| named.max(j + 1)));
    let keep_all = named != Some(model.variables.len()) || model.costs().all(Fraction::is_zero);
    let kept = model.variables.iter().filter(|variable| keep_all || !variable.cost.is_zero());
    kept.map(|variable| (&variable.cost, variable.name.as_str())).collect()
}

/// A row's terms; `0 x` if it has none.
fn row_terms(model: &Model, row: usize) -> Vec<(&Fraction, &str)> {
    static ZERO: Fraction = Fraction::ZERO;
    let name = |j: usize| model.variables[j].name.as_str();
    match model.constraints[row].terms() {
        [] => vec![(&ZERO, name(0))],
        terms => terms.iter().map(|(j, coefficient)| (coefficient, name(*j))).collect(),
    }
}

/// The objective's constant as a term in [`CONSTANT_COLUMN`], unless it is zero.
fn constant_term(model: &Model) -> Option<(&Fraction, &str)> {
    (!model.constant.is_zero()).then_some((&model.constant, CONSTANT_COLUMN))
}

fn with_sign(model: &Model, sign: Sign) -> impl Iterator<Item = &str> {
    model.variables.iter().filter(move |variable| variable.sign == sign).map(|variable| variable.name.as_str())
}

/// The names of the general integer variables, and those of the binary ones.
fn integer_names<'a>(model: &'a Model, binaries: &[usize]) -> [Vec<&'a str>; 2] {
    let name = |j: usize| model.variables[j].name.as_str();
    let general = model.integer_variables().filter(|j| !binaries.contains(j));
    [general.map(name).collect(), binaries.iter().copied().map(name).collect()]
}

/// Each term with its sign, as `term` spells its size and name. An empty name makes it a constant.
fn signed(terms: Vec<(&Fraction, &str)>, term: fn(&Fraction, &str) -> String) -> Vec<String> {
    let signed = |(k, (value, name)): (usize, (&Fraction, &str))| {
        let sign = match (k, value.is_negative()) {
            (0, false) => "",
            (0, true) => "-",
            (_, false) => "+ ",
            (_, true) => "- ",
        };
        let size = value.abs();
        if size.is_one() && !name.is_empty() {
            format!("{sign}{name}")
        } else {
            sign.to_owned() + term(&size, name).trim_end()
        }
    };
    terms.into_iter().enumerate().map(signed).collect()
}
