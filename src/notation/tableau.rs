//! One state in one layout's names and signs. All wording about a tableau goes through this.

use std::sync::Arc;

use super::{Layout, Piece, Place, Speak, Style, Symbol, Tone, Words};
use crate::number::{BigM, Fraction};
use crate::say;
use crate::simplex::{Column, ColumnKind, Goal, Row, SplitPart, StandardForm, State, Task};

#[derive(Clone, Debug)]
pub struct TableauNotation<'a> {
    pub state: &'a State,
    pub style: Style,
    /// Whether the objective row is shown as typed, before the basic variables are substituted out.
    pub raw: bool,
    names: Arc<[Symbol]>,
}

impl<'a> TableauNotation<'a> {
    pub fn new(state: &'a State, style: Style) -> Self {
        Self { state, style, raw: state.task == Task::RestoreObjective, names: names(&state.form, style).into() }
    }

    /// The same notation, for another state of the same run.
    pub fn at<'b>(&self, state: &'b State) -> TableauNotation<'b> {
        TableauNotation {
            state,
            style: self.style,
            raw: state.task == Task::RestoreObjective,
            names: self.names.clone(),
        }
    }

    pub fn with_raw(&self, raw: bool) -> Self {
        Self { raw, ..self.clone() }
    }

    pub fn name(&self, column: Column) -> Symbol {
        self.names[column.0].clone()
    }

    /// The name of a row's basic variable.
    pub fn basic(&self, row: Row) -> Symbol {
        self.name(self.state.tableau.basic(row))
    }

    /// `z`, or `w` in phase I (Taha's `r`).
    pub fn goal(&self) -> Symbol {
        if self.state.goal == Goal::W {
            self.sum_of_artificials()
        } else {
            Symbol::named(&self.state.form.model.objective_name)
        }
    }

    pub fn sum_of_artificials(&self) -> Symbol {
        let mut name = if self.style.layout == Layout::Taha { "r" } else { "w" }.to_owned();
        let model = &self.state.form.model;
        while model.objective_name == name || model.variable_names().any(|known| known == name) {
            name.push('\'');
        }
        Symbol::named(&name)
    }

    /// Whether a minimisation is shown as the maximisation of its negative.
    pub fn negates_goal(&self) -> bool {
        self.style.layout == Layout::Bottom && self.style.min_as_max && self.state.is_minimising()
    }

    /// Whether the objective row shows c_j − z_j rather than z_j − c_j.
    pub fn shows_cj_minus_zj(&self) -> bool {
        match self.style.layout {
            Layout::Cj => !self.style.zj_minus_cj,
            Layout::Costs | Layout::Dictionary => true,
            _ => self.negates_goal(),
        }
    }

    /// Whether the objective row is worked from z_j, rather than by row operations.
    pub fn has_zj(&self) -> bool {
        self.style.layout == Layout::Cj || self.state.method.is_revised()
    }

    pub fn is_dictionary(&self) -> bool {
        self.style.layout == Layout::Dictionary && !self.state.method.is_revised()
    }

    /// The objective row's entry, as shown.
    pub fn objective(&self, column: Column) -> BigM {
        let entry = if self.raw { -&self.state.cost(column) } else { self.state.objective(column) };
        entry.negated_if(self.shows_cj_minus_zj())
    }

    /// The objective's value, as shown.
    pub fn value(&self) -> BigM {
        if self.raw { self.state.constant() } else { self.state.value() }.negated_if(self.negates_goal())
    }

    /// A constraint row's entry, as shown.
    pub fn entry(&self, row: Row, column: Column) -> Fraction {
        self.state.tableau.entry(row, column).negated_if(self.is_dictionary())
    }

    /// The number shown at a place that a pivot recomputes.
    pub fn number_at(&self, place: Place) -> Option<BigM> {
        match place {
            Place::Entry(row, column) => Some(self.entry(row, column).into()),
            Place::Rhs(row) => Some(self.state.tableau.rhs(row).clone().into()),
            Place::Objective(column) => Some(self.objective(column)),
            Place::Value => Some(self.value()),
            _ => None,
        }
    }

    /// What heads the objective row: `z`, `−z`, `c_j − z_j`.
    pub fn objective_heading(&self) -> Words {
        if self.state.method.is_revised() || matches!(self.style.layout, Layout::Cj | Layout::Costs) {
            self.reduced_cost_name()
        } else {
            say!("${minus}{goal}$", minus = self.negates_goal().then_some("−"), goal = self.goal())
        }
    }

    /// `z_j − c_j` or `c_j − z_j`, as the objective row has it.
    pub fn reduced_cost_name(&self) -> Words {
        if self.shows_cj_minus_zj() { say!("$c_j − z_j$") } else { say!("$z_j − c_j$") }
    }

    /// `s₁ = 24`.
    pub fn basic_value(&self, row: Row) -> Words {
        say!("${basic} = {rhs}$", basic = self.basic(row), rhs = self.state.tableau.rhs(row))
    }

    /// `z = 21`, for the goal in force.
    pub fn goal_value(&self) -> Words {
        say!("${goal} = {value}$", goal = self.goal(), value = self.state.value())
    }

    /// `z row`, `z equation`.
    pub fn objective_row(&self) -> Words {
        say!("{heading} {row_word}", heading = self.objective_heading(), row_word = self.row_word())
    }

    /// `s₁ row`, `s₁ equation`.
    pub fn row(&self, row: Row) -> Words {
        say!("{basic} {row_word}", basic = self.basic(row), row_word = self.row_word())
    }

    pub fn row_word(&self) -> &'static str {
        if self.is_dictionary() { "equation" } else { "row" }
    }

    pub fn entry_word(&self) -> &'static str {
        if self.is_dictionary() { "coefficient" } else { "entry" }
    }

    pub fn rhs_word(&self) -> &'static str {
        if self.is_dictionary() { "constant" } else { "right side" }
    }

    /// The sign, as shown, of an objective entry that improves the goal.
    pub fn improving_sign(&self) -> &'static str {
        sign_word(self.state.is_minimising() != self.shows_cj_minus_zj())
    }

    /// The sign, as shown, of an entry that is positive (or else negative) in the tableau.
    pub fn entry_sign(&self, positive: bool) -> &'static str {
        sign_word(positive != self.is_dictionary())
    }

    /// `raise` or `lower`: what an improvement (or else its opposite) does to the goal.
    pub fn verb(&self, improving: bool) -> &'static str {
        if improving == self.state.is_minimising() { "lower" } else { "raise" }
    }

    /// `x₁ enters`, in the entering colour.
    pub fn enters(&self, column: Column) -> Words {
        say!("{variable} enters.", variable = self.name(column)).toned(Tone::Entering)
    }

    pub fn leaves(&self, row: Row) -> Words {
        say!("{basic} leaves.", basic = self.basic(row)).toned(Tone::Leaving)
    }

    /// The badge of the constraint that a column was added to.
    pub fn badge(&self, column: Column) -> Option<Words> {
        self.state.form[column].kind.constraint().map(|index| Piece::Constraint(index).speak())
    }

    /// `24 ÷ 6 = 4`, with the working muted so that a narrow screen can leave it out.
    pub fn ratio(&self, row: Row, column: Column) -> Option<Words> {
        let ratio = self.state.ratio(row, column)?;
        let working = say!(
            "{rhs} ÷ {entry} = ",
            rhs = self.state.tableau.rhs(row),
            entry = self.state.tableau.entry(row, column)
        );
        Some(say!("${working}{ratio}$", working = working.toned(Tone::Muted), ratio))
    }

    /// `|−2 ÷ −3| = 2/3`.
    pub fn dual_ratio(&self, row: Row, column: Column) -> Option<Words> {
        let ratio = self.state.dual_ratio(row, column)?;
        Some(say!(
            "$|{reduced_cost} ÷ {entry}| = {ratio}$",
            reduced_cost = self.objective(column),
            entry = super::math::operand(&self.entry(row, column)),
            ratio
        ))
    }
}

fn sign_word(positive: bool) -> &'static str {
    if positive { "positive" } else { "negative" }
}

fn names(form: &StandardForm, style: Style) -> Vec<Symbol> {
    if style.layout != Layout::Taha {
        return form.unknowns.iter().map(|unknown| Symbol::named(&unknown.name)).collect();
    }
    let model = &form.model;
    let first = Symbol::named(&model.variables[0].name);
    let letter = if first.sub.is_empty() { "x" } else { &first.base };
    let numbers = model.variable_names().map(Symbol::named).filter(|name| name.base == letter);
    let highest = numbers.filter_map(|name| name.sub.parse::<u32>().ok()).max();
    let mut number = highest.map_or(model.variables.len() as u64, u64::from);

    let mut names: Vec<String> = Vec::new();
    for (column, unknown) in form.columns().zip(&form.unknowns) {
        let mut name = match unknown.kind {
            // Taha writes an unrestricted x as x⁻ − x⁺.
            ColumnKind::Decision(j, SplitPart::Plus) => format!("{}-", model.variables[j].name),
            ColumnKind::Decision(j, SplitPart::Minus) if form.other_half(column).is_some() => {
                format!("{}+", model.variables[j].name)
            }
            ColumnKind::Slack(..) | ColumnKind::Surplus(_) if style.number_on => {
                number += 1;
                format!("{letter}{number}")
            }
            ColumnKind::Surplus(i) => format!("S{}", i + 1),
            ColumnKind::Artificial(i) => format!("R{}", i + 1),
            ColumnKind::Decision(..) | ColumnKind::Slack(..) => unknown.name.clone(),
        };
        let is_users = matches!(unknown.kind, ColumnKind::Decision(_, SplitPart::Whole));
        while !is_users && (names.contains(&name) || model.variable_names().any(|known| known == name)) {
            name.push('\'');
        }
        names.push(name);
    }
    names.iter().map(|name| Symbol::named(name)).collect()
}
