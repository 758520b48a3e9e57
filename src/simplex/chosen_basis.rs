//! A start from a basis that the student names, or why those variables are no basis.

use std::sync::Arc;

use super::{Column, ColumnKind, Row, StandardForm, State};
use crate::number::Fraction;

/// Why some names are no basis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BasisFault {
    UnknownName(String),
    Repeated(Column),
    /// This many were named, and not one for each row.
    WrongCount(usize),
    /// The equations contradict each other, so nothing is a basis.
    Inconsistent,
    /// In the equations, `column` is this combination of the columns named before it.
    Singular {
        column: Column,
        combination: Vec<(Column, Fraction)>,
    },
}

impl State {
    /// The same state at the basis of these variables. `self` must have no artificial in view, as in free pivoting.
    ///
    /// # Errors
    /// When they are no basis.
    pub fn at_named_basis(&self, names: &[String]) -> Result<Self, BasisFault> {
        if self.rows().any(|row| self.has_basic_artificial(row)) {
            return Err(BasisFault::Inconsistent);
        }
        let mut basis = Vec::new();
        for name in names {
            let column = find_column(&self.form, name).ok_or_else(|| BasisFault::UnknownName(name.clone()))?;
            if basis.contains(&column) {
                return Err(BasisFault::Repeated(column));
            }
            basis.push(column);
        }
        if basis.len() != self.rows().count() {
            return Err(BasisFault::WrongCount(basis.len()));
        }
        let mut tableau = (*self.tableau).clone();
        for (k, &column) in basis.iter().enumerate() {
            let Some(next) = tableau.with_basic(&basis[..=k]) else {
                // Its entries lie only in the rows of the earlier columns, and are its coefficients in them.
                let share = |row: Row| (tableau.basic(row), tableau.entry(row, column).clone());
                let shares = basis[..k].iter().filter_map(|&earlier| tableau.row_of(earlier)).map(share);
                return Err(BasisFault::Singular {
                    column,
                    combination: shares.filter(|(_, a)| !a.is_zero()).collect(),
                });
            };
            tableau = next;
        }
        Ok(Self { tableau: Arc::new(tableau), ..self.clone() })
    }
}

/// A column by its own name, or else by what another book calls it: `X_1` for x1, `s2` for e2, or `x4` for the fourth.
fn find_column(form: &StandardForm, name: &str) -> Option<Column> {
    let plain = name.to_ascii_lowercase().replace('_', "");
    let by = |is_called: &dyn Fn(Column) -> bool| form.real_columns().find(|&column| is_called(column));
    let has_added_name = |column: Column| match form[column].kind {
        ColumnKind::Slack(i, _) | ColumnKind::Surplus(i) => {
            let position = form.model.variables.len()
                + form.real_columns().take(column.0).filter(|&c| form[c].kind.decision().is_none()).count();
            plain == format!("s{}", i + 1) || plain == format!("x{}", position + 1)
        }
        _ => false,
    };
    by(&|column| form[column].name == name)
        .or_else(|| by(&|column| form[column].name.to_ascii_lowercase().replace('_', "") == plain))
        .or_else(|| by(&has_added_name))
}
