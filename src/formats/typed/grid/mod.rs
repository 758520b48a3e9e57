//! The model as a grid of cells. The text is the source of truth: a grid is built from it, edited,
//! and written back into it.

mod editing;
mod paste;
mod tableau;

use std::borrow::Cow;

pub use editing::{CellEdit, EntryState, Pasted};
pub use paste::LastColumn;

use super::rewrite::rewrite_parametric;
use super::token::{TokenKind, TypedToken, fold, split_index};
use super::write::{ParametricModel, spell_polynomial};
use super::{MAX_NAME, excerpt, parse, resolve, tokenize};
use crate::formats::DiagnosticKind::{Duplicate, Incomplete, InvalidNumber, Syntax, TooLarge};
use crate::formats::{Diagnostic, Reading, Span};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable, VariableType};
use crate::number::{Fraction, Polynomial};

#[derive(Clone, PartialEq)]
pub struct ModelGrid(ParametricModel);

/// A cell. Constraints and variables are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Sense,
    Name(usize),
    Cost(usize),
    Constant,
    Label(usize),
    Coefficient(usize, usize),
    Relation(usize),
    Rhs(usize),
    Sign(usize),
}

/// What the picker calls each of [`VariableType::ALL`].
const DOMAIN_NAMES: [&str; 7] = ["≥ 0", "≤ 0", "free", "integer", "integer ≤ 0", "integer, free", "binary"];

impl Slot {
    /// What a picker offers. Empty for a cell that is typed in.
    pub fn choices(self) -> &'static [&'static str] {
        match self {
            Self::Sense => &["max", "min"],
            Self::Relation(_) => &["≤", "≥", "="],
            Self::Sign(_) => &DOMAIN_NAMES,
            _ => &[],
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Cost(_) | Self::Constant | Self::Coefficient(..) | Self::Rhs(_))
    }
}

impl ModelGrid {
    pub fn new(reading: &Reading) -> Self {
        Self::of_tableau(&reading.model)
            .unwrap_or_else(|| Self(ParametricModel::new(&reading.model, reading.parametric.as_ref())))
    }

    /// Two variables and two constraints, all zero.
    pub fn blank() -> Self {
        let variables = Vec::new();
        let constraints = Vec::new();
        let model =
            Model { sense: Sense::Max, objective_name: "z".into(), constant: Fraction::ZERO, variables, constraints };
        let mut grid = Self(ParametricModel::new(&model, None));
        grid.grow(2, 2);
        grid
    }

    /// How many constraints and variables it has.
    pub fn size(&self) -> (usize, usize) {
        (self.0.model.constraints.len(), self.0.model.variables.len())
    }

    /// `text`, changed as little as it must be to give this grid.
    pub fn write_into(&self, text: &str) -> String {
        rewrite_parametric(text, &self.0)
    }

    /// What a cell shows. Zero is shown as an empty cell.
    pub fn get(&self, slot: Slot) -> String {
        let ParametricModel { model, parts } = &self.0;
        let number =
            |value: &Polynomial| if value.is_zero() { String::new() } else { spell_polynomial(value, &parts.name) };
        match slot {
            Slot::Cost(j) if self.is_tableau() => number(&(-model.variables[j].cost.clone()).into()),
            Slot::Label(i) if self.is_tableau() => self.basic_name(i).to_owned(),
            Slot::Sense => model.sense.keyword().into(),
            Slot::Name(j) => model.variables[j].name.clone(),
            Slot::Cost(j) => number(&parts.costs[j]),
            Slot::Constant => number(&parts.constant),
            Slot::Label(i) => model.constraints[i].label.clone().unwrap_or_default(),
            Slot::Coefficient(i, j) => number(&model.constraints[i].coefficient(j).into()),
            Slot::Relation(i) => model.constraints[i].relation.symbol().into(),
            Slot::Rhs(i) => number(&parts.rhs[i]),
            Slot::Sign(j) => {
                let domain = model.domain(j);
                DOMAIN_NAMES[VariableType::ALL.iter().position(|known| *known == domain).unwrap_or(0)].into()
            }
        }
    }

    /// What a cell is called.
    pub fn describe(&self, slot: Slot) -> String {
        let name = |j: usize| &self.0.model.variables[j].name;
        match slot {
            Slot::Cost(j) if self.is_tableau() => format!("{} in the z row", name(j)),
            Slot::Constant if self.is_tableau() => "Value of z".into(),
            Slot::Label(i) if self.is_tableau() => format!("Basic variable of row {}", i + 1),
            Slot::Sense => "Maximize or minimize".into(),
            Slot::Name(j) => format!("Name of variable {}", j + 1),
            Slot::Cost(j) => format!("{} in the objective", name(j)),
            Slot::Constant => "Constant in the objective".into(),
            Slot::Label(i) => format!("Label of constraint {}", i + 1),
            Slot::Coefficient(i, j) => format!("{} in constraint {}", name(j), i + 1),
            Slot::Relation(i) => format!("Relation of constraint {}", i + 1),
            Slot::Rhs(i) => format!("Right side of constraint {}", i + 1),
            Slot::Sign(j) => format!("Sign of {}", name(j)),
        }
    }

    /// # Errors
    /// When the cell cannot hold this. The fault's fixes are changes to `text`.
    pub fn set(&mut self, slot: Slot, text: &str) -> Result<(), Diagnostic> {
        self.fill(text, vec![(slot, 0..text.len())])
    }

    /// Sets cells to pieces of one text. Its numbers are read together, so that `2,5` disambiguates `1,500`.
    fn fill(&mut self, text: &str, cells: Vec<(Slot, Span)>) -> Result<(), Diagnostic> {
        let (numbers, mut others): (Vec<_>, Vec<_>) = cells.into_iter().partition(|(slot, _)| slot.is_number());
        let is_tableau = self.is_tableau();
        if is_tableau {
            // A new basic variable frees the old one's column for the numbers.
            for (slot, span) in std::mem::take(&mut others) {
                match slot {
                    Slot::Label(i) => self.make_basic(i, &as_name(text[span].trim()))?,
                    _ => self.choose(slot, text[span].trim())?,
                }
            }
        }
        let pieces: Vec<_> = numbers.iter().map(|(_, span)| span.clone()).collect();
        for ((slot, span), value) in numbers.into_iter().zip(self.values(text, &pieces)?) {
            let ParametricModel { model, parts } = &mut self.0;
            match slot {
                Slot::Cost(j) if is_tableau => {
                    model.variables[j].cost = -value.coefficient(0);
                    parts.costs[j] = model.variables[j].cost.clone().into();
                }
                Slot::Cost(j) => parts.costs[j] = value,
                Slot::Rhs(i) => {
                    // Whether a variable is binary is read from the model's own right sides.
                    model.constraints[i].rhs = value.at(&parts.start());
                    parts.rhs[i] = value;
                }
                Slot::Coefficient(i, j) if value.degree() == 0 => {
                    model.constraints[i].set_coefficient(j, value.coefficient(0))
                }
                Slot::Coefficient(..) => return Err(resolve::parameter_in_row(span)),
                _ => parts.constant = value,
            }
        }
        for (slot, span) in others {
            self.choose(slot, text[span].trim())?;
        }
        let mut names: Vec<_> = self.0.model.variable_names().chain([&*self.0.parts.name]).collect();
        names.sort();
        match names.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(Diagnostic::new(Duplicate, None, format!("The name {} is taken.", excerpt(pair[0])))
                .with_hint("Choose another.")),
            None if is_tableau => self.check_tableau(),
            None => Ok(()),
        }
    }

    fn values(&self, text: &str, pieces: &[Span]) -> Result<Vec<Polynomial>, Diagnostic> {
        let tokens_of = |piece: &Span| {
            let cell = text[piece.clone()].trim_end();
            let mut tokens = tokenize(if cell.is_empty() { "0" } else { cell });
            for token in &mut tokens {
                let in_text = |offset: usize| (piece.start + offset).min(piece.end);
                token.span = in_text(token.span.start)..in_text(token.span.end);
            }
            tokens
        };
        let cells: Vec<Vec<TypedToken>> = pieces.iter().map(tokens_of).collect();
        let parameter = TypedToken::new(TokenKind::Word, self.0.parts.name.clone(), 0..0, true);
        let mut formulas = Vec::new();
        for (tokens, piece) in cells.iter().zip(pieces) {
            let formula = parse::formula(text, tokens)
                .filter(|formula| formula.names().iter().all(|name| name.key == parameter.key));
            formulas.push(formula.ok_or_else(|| {
                let message = format!("“{}” is not a number.", excerpt(text[piece.clone()].trim()));
                Diagnostic::new(InvalidNumber, piece.clone(), message).with_hint("Write numbers like 4, -1.5 or 2/3.")
            })?);
        }
        resolve::values(text, &formulas, &parameter)
    }

    fn choose(&mut self, slot: Slot, text: &str) -> Result<(), Diagnostic> {
        let model = &mut self.0.model;
        let refuse = |kind, message: String, hint: &str| Err(Diagnostic::new(kind, None, message).with_hint(hint));
        match (slot, relation(text)) {
            _ if text.chars().count() > MAX_NAME => {
                return refuse(TooLarge, format!("This has more than {MAX_NAME} characters."), "Shorten it.");
            }
            (Slot::Name(_), _) if text.is_empty() => {
                return refuse(Incomplete, "A variable needs a name.".into(), "Type one, such as x1 or chairs.");
            }
            (Slot::Name(j), _) => model.variables[j].name = as_name(text).into_owned(),
            (Slot::Label(i), _) => model.constraints[i].label = (!text.is_empty()).then(|| text.into()),
            (Slot::Sense, _) if fold(text).starts_with("min") => model.sense = Sense::Min,
            (Slot::Sense, _) if fold(text).starts_with("max") => model.sense = Sense::Max,
            (Slot::Relation(i), Some(relation)) => model.constraints[i].relation = relation,
            (Slot::Sign(j), _) if slot.choices().contains(&text) => {
                let chosen = DOMAIN_NAMES.iter().position(|name| *name == text).unwrap_or(0);
                self.set_domain(j, VariableType::ALL[chosen]);
            }
            // A pasted block's objective row may be headed "Profit", and leaves its relation empty.
            (Slot::Sense, _) => {}
            _ if text.is_empty() => {}
            _ => {
                return refuse(
                    Syntax,
                    format!("“{}” is none of {}.", excerpt(text), slot.choices().join(", ")),
                    "Check the columns of what was pasted.",
                );
            }
        }
        Ok(())
    }

    /// The row `x ≤ 1` comes and goes with `binary`.
    fn set_domain(&mut self, j: usize, domain: VariableType) {
        if domain == self.0.model.domain(j) {
            return;
        }
        self.remove_binary_rows(j);
        let ParametricModel { model, parts } = &mut self.0;
        model.variables[j].sign = domain.sign();
        model.variables[j].is_integer = domain.is_integer();
        if domain == VariableType::Binary && !model.is_binary(j) {
            model.constraints.push(Constraint::at_most_one(j));
            parts.rhs.push(Fraction::ONE.into());
        }
    }

    fn remove_binary_rows(&mut self, j: usize) {
        for i in (0..self.size().0).rev() {
            if self.0.model.binary_of_row(i) == Some(j) {
                self.remove_constraint(i);
            }
        }
    }

    /// Adds empty rows and columns until it has at least so many.
    pub fn grow(&mut self, constraints: usize, variables: usize) {
        let is_tableau = self.is_tableau();
        let ParametricModel { model, parts } = &mut self.0;
        while model.variables.len() < variables {
            model.variables.push(Variable::new(next_name(model), Fraction::ZERO, Sign::Nonnegative));
            parts.costs.push(Polynomial::default());
        }
        while model.constraints.len() < constraints {
            let relation = model.constraints.last().map_or(Relation::AtMost, |row| row.relation);
            model.constraints.push(Constraint::new(None, [], relation, Fraction::ZERO));
            parts.rhs.push(Polynomial::default());
            if is_tableau {
                tableau::add_basic_variable(model, parts);
            }
        }
    }

    /// A tableau's row takes its basic variable with it.
    pub fn remove_constraint(&mut self, i: usize) {
        let basic = self.0.model.constraints.remove(i).basic;
        self.0.parts.rhs.remove(i);
        if let Some(basic) = basic.filter(|_| self.0.model.variables.len() > 1) {
            self.remove_variable(basic);
        }
    }

    /// There must be another. A tableau's basic variable takes its row with it, as does a binary one.
    pub fn remove_variable(&mut self, j: usize) {
        if let Some(i) = self.0.model.constraints.iter().position(|row| row.basic == Some(j)) {
            return self.remove_constraint(i);
        }
        self.remove_binary_rows(j);
        self.0.model.remove_variable(j);
        self.0.parts.costs.remove(j);
    }
}

/// A name for one more variable, following the pattern of the last: x3 after x2, and w after x and y.
pub fn next_name(model: &Model) -> String {
    let last = model.variables.last().map_or("x0", |variable| &variable.name);
    let (stem, index) = split_index(last).unwrap_or(("x", 0));
    let is_letter = last.len() == 1;
    let letters = ["x", "y", "w", "u", "v"].into_iter().filter(|_| is_letter).map(String::from);
    let numbered = (u64::from(index) + 1..).map(|number| format!("{stem}{number}"));
    let is_free = |name: &String| {
        !model.variable_names().chain([&*model.objective_name]).any(|known| known.eq_ignore_ascii_case(name))
    };
    letters.chain(numbered).find(is_free).unwrap_or_default()
}

/// `x_1` is `x1`, as it is in the text. What is not one word stays as it was typed.
fn as_name(text: &str) -> Cow<'_, str> {
    match &tokenize(text)[..] {
        [word, _] if word.is_word() && word.span.len() == text.len() => word.text.clone().into(),
        _ => text.into(),
    }
}

fn relation(text: &str) -> Option<Relation> {
    // A spreadsheet needs an apostrophe before a lone equals sign.
    match &tokenize(text.trim_start_matches('\''))[..] {
        [TypedToken { kind: TokenKind::Relation(relation), .. }, _] => Some(*relation),
        _ => None,
    }
}
