//! The grid of a tableau. Its objective row holds z_j − c_j, its labels are the basic variables, and it stays canonical.

use super::{ModelGrid, ParametricModel};
use crate::formats::DiagnosticKind::{Contradiction, Duplicate, Syntax, UnknownName};
use crate::formats::diagnostic::excerpt;
use crate::formats::{Diagnostic, tableau};
use crate::model::{Constraint, Model, Parametric, Relation, Sign, Variable};
use crate::number::{Fraction, Polynomial};

impl ModelGrid {
    /// `None` unless the model is a tableau. The costs of its basic variables are substituted out.
    pub(super) fn of_tableau(model: &Model) -> Option<Self> {
        let basic_costs: Vec<Fraction> =
            model.given_basis()?.iter().map(|&j| model.variables[j].cost.clone()).collect();
        let mut priced = model.clone();
        priced.constant += model.combine_rhs(&basic_costs);
        for (variable, cost) in priced.variables.iter_mut().zip(model.reduced_costs(&basic_costs)) {
            variable.cost = cost;
        }
        Some(Self(ParametricModel::new(&priced, None)))
    }

    /// Two variables, and two rows with their slacks basic.
    pub fn blank_tableau() -> Self {
        let mut grid = Self::blank();
        let ParametricModel { model, parts } = &mut grid.0;
        for mut row in std::mem::take(&mut model.constraints) {
            row.relation = Relation::Equal;
            model.constraints.push(row);
            add_basic_variable(model, parts);
        }
        grid
    }

    pub fn is_tableau(&self) -> bool {
        self.0.model.constraints.first().is_some_and(|row| row.basic.is_some())
    }

    pub(super) fn basic_name(&self, row: usize) -> &str {
        let model = &self.0.model;
        model.constraints[row].basic.map_or("", |j| &model.variables[j].name)
    }

    /// Gives the row another basic variable, whose column is overwritten with the row's unit column.
    pub(super) fn make_basic(&mut self, row: usize, name: &str) -> Result<(), Diagnostic> {
        let ParametricModel { model, parts } = &mut self.0;
        let Some(basic) = model.variable_names().position(|known| known == name) else {
            return Err(Diagnostic::new(UnknownName, None, format!("No column is called “{}”.", excerpt(name)))
                .with_hint("Type the name of this row’s basic variable."));
        };
        if let Some(other) = model.constraints.iter().position(|row| row.basic == Some(basic)).filter(|&i| i != row) {
            let message = format!("{} is already the basic variable of row {}.", excerpt(name), other + 1);
            return Err(Diagnostic::new(Duplicate, None, message).with_hint("Give that row another one first."));
        }
        for (i, constraint) in model.constraints.iter_mut().enumerate() {
            constraint.set_coefficient(basic, i64::from(i == row).into());
        }
        model.constraints[row].basic = Some(basic);
        model.variables[basic].cost = Fraction::ZERO;
        parts.costs[basic] = Polynomial::default();
        Ok(())
    }

    /// Refuses an edit after which the grid could not be written as a tableau.
    pub(super) fn check_tableau(&self) -> Result<(), Diagnostic> {
        let model = &self.0.model;
        for (i, row) in model.constraints.iter().enumerate() {
            let Some(basic) = row.basic else { continue };
            let fits = |(k, other): (usize, &Constraint)| other.coefficient(basic) == i64::from(k == i).into();
            if !model.variables[basic].cost.is_zero() || !model.constraints.iter().enumerate().all(fits) {
                let name = excerpt(self.basic_name(i));
                let message = format!("{name} is basic, so its column has 1 in its own row and 0 in every other row.");
                return Err(Diagnostic::new(Contradiction, None, message).with_hint(format!(
                    "If {name} is not basic in your tableau, first type another variable at the start of its row."
                )));
            }
        }
        tableau::write(model).map(drop).ok_or_else(|| {
            Diagnostic::new(Syntax, None, "A tableau cannot hold this.")
                .with_hint("Give each column a name of one word, such as x1 or s2.")
        })
    }
}

/// Gives the last row a slack as its basic variable.
pub(super) fn add_basic_variable(model: &mut Model, parts: &mut Parametric) {
    let mut names = (model.constraints.len()..).map(|number| format!("s{number}"));
    let name = names.find(|name| model.variable_names().all(|known| known != name)).unwrap_or_default();
    let basic = model.variables.len();
    model.variables.push(Variable::new(name, Fraction::ZERO, Sign::Nonnegative));
    parts.costs.push(Polynomial::default());
    if let Some(row) = model.constraints.last_mut() {
        row.set_coefficient(basic, Fraction::ONE);
        row.basic = Some(basic);
    }
}
