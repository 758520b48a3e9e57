//! The canonical tableau, and the Gauss–Jordan pivot that every method uses.
//!
//! In the first tableau of Reddy Mikks, pivot on the 6 in row s1 and column x1. That row is divided
//! by 6, and multiples of it clear x1 from the other rows:
//!
//! ```text
//! Basic | x1    x2    s1  s2  s3  s4 | rhs
//! z     |  0  -2/3   5/6   0   0   0 |  20
//! x1    |  1   2/3   1/6   0   0   0 |   4
//! s2    |  0   4/3  -1/6   1   0   0 |   2
//! s3    |  0   5/3   1/6   0   1   0 |   5
//! s4    |  0     1     0   0   0   1 |   2
//! ```
//!
//! ```
//! use pivotlab::simplex::{Column, Row, RowConversion, StandardForm, Tableau, TableauRow};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let first = Tableau::new(&StandardForm::new(&model, RowConversion::NonnegativeRhs));
//! let second = first.pivot(Row(0), Column(0)).expect("the pivot element is not zero");
//!
//! let written = |row: &TableauRow| format!("{:?} | {}", row.entries, row.rhs);
//! assert_eq!(written(first.z()), "[-5, -4, 0, 0, 0, 0] | 0");
//! assert_eq!(written(second.z()), "[0, -2/3, 5/6, 0, 0, 0] | 20");
//! assert_eq!(written(&second[Row(0)]), "[1, 2/3, 1/6, 0, 0, 0] | 4");
//! assert_eq!(written(&second[Row(1)]), "[0, 4/3, -1/6, 1, 0, 0] | 2");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::ops::Index;

use super::{Column, Row, StandardForm};
use crate::number::Fraction;

/// Each basic column is a unit column, the objective rows included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tableau {
    basis: Vec<Column>,
    rows: Vec<TableauRow>,
    z: TableauRow,
    w: TableauRow,
}

/// One row's entries and its right side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableauRow {
    pub entries: Vec<Fraction>,
    pub rhs: Fraction,
}

impl Tableau {
    /// At the basis of the form's unit columns.
    pub fn new(form: &StandardForm) -> Self {
        let rows =
            form.equations.iter().map(|row| TableauRow { entries: row.coefficients.clone(), rhs: row.rhs.clone() });
        let penalty = |column: Column| Fraction::from(-i64::from(form.is_artificial(column)));
        let mut tableau = Self {
            basis: form.equations.iter().map(|row| row.unit_column).collect(),
            rows: rows.collect(),
            z: TableauRow {
                entries: form.unknowns.iter().map(|unknown| -&unknown.cost).collect(),
                rhs: form.model.constant.clone(),
            },
            w: TableauRow { entries: form.columns().map(penalty).collect(), rhs: Fraction::ZERO },
        };
        // Substitute the basic variables out of both objective rows.
        for (row, &basic) in tableau.rows.iter().zip(&tableau.basis) {
            tableau.z.eliminate(basic, row);
            tableau.w.eliminate(basic, row);
        }
        tableau
    }

    /// The basic variable of each row.
    pub fn basis(&self) -> &[Column] {
        &self.basis
    }

    pub fn basic(&self, row: Row) -> Column {
        self.basis[row.0]
    }

    pub fn row_of(&self, column: Column) -> Option<Row> {
        self.basis.iter().position(|&basic| basic == column).map(Row)
    }

    pub fn is_basic(&self, column: Column) -> bool {
        self.basis.contains(&column)
    }

    pub fn entry(&self, row: Row, column: Column) -> &Fraction {
        &self[row][column]
    }

    pub fn rhs(&self, row: Row) -> &Fraction {
        &self[row].rhs
    }

    /// z_j − c_j and the value of z, with the artificials costing nothing.
    pub fn z(&self) -> &TableauRow {
        &self.z
    }

    /// The same for w, the sum of the artificials.
    pub fn w(&self) -> &TableauRow {
        &self.w
    }

    /// Every column's value in the basic solution.
    pub fn values(&self) -> Vec<Fraction> {
        let mut values = vec![Fraction::ZERO; self.z.entries.len()];
        for (basic, row) in self.basis.iter().zip(&self.rows) {
            values[basic.0] = row.rhs.clone();
        }
        values
    }

    /// How every column's value changes as a nonbasic one rises by 1.
    pub fn direction(&self, entering: Column) -> Vec<Fraction> {
        let mut rates = vec![Fraction::ZERO; self.z.entries.len()];
        for (basic, row) in self.basis.iter().zip(&self.rows) {
            rates[basic.0] = -&row[entering];
        }
        rates[entering.0] = Fraction::ONE;
        rates
    }

    /// The tableau in which `column` is basic in `row`, unless their entry is zero.
    pub fn pivot(&self, row: Row, column: Column) -> Option<Self> {
        let element = self.rows.get(row.0)?.entries.get(column.0).filter(|element| !element.is_zero())?;
        let pivot_row = self[row].times(&element.recip());
        let mut next = self.clone();
        for other in next.rows.iter_mut().chain([&mut next.z, &mut next.w]) {
            other.eliminate(column, &pivot_row);
        }
        next.rows[row.0] = pivot_row;
        next.basis[row.0] = column;
        Some(next)
    }

    /// The tableau in which these columns are basic, or `None` if they are linearly dependent.
    /// Given a whole basis, the rows are put in its order.
    pub fn with_basic(&self, wanted: &[Column]) -> Option<Self> {
        let mut tableau = self.clone();
        for &column in wanted {
            if !tableau.is_basic(column) {
                let mut replaceable =
                    (0..self.basis.len()).map(Row).filter(|&row| !wanted.contains(&tableau.basic(row)));
                tableau = replaceable.find_map(|row| tableau.pivot(row, column))?;
            }
        }
        if wanted.len() == self.basis.len() {
            for (position, &column) in wanted.iter().enumerate() {
                let Row(current) = tableau.row_of(column).filter(|row| row.0 >= position)?;
                tableau.basis.swap(position, current);
                tableau.rows.swap(position, current);
            }
        }
        Some(tableau)
    }
}

impl TableauRow {
    pub fn times(&self, factor: &Fraction) -> Self {
        Self { entries: self.entries.iter().map(|entry| entry * factor).collect(), rhs: &self.rhs * factor }
    }

    /// Subtracts the multiple of `pivot_row` that clears `column`, where `pivot_row` has a 1.
    fn eliminate(&mut self, column: Column, pivot_row: &Self) {
        let factor = self[column].clone();
        if factor.is_zero() {
            return;
        }
        let pairs = self.entries.iter_mut().zip(&pivot_row.entries);
        for (entry, pivot_entry) in pairs.chain([(&mut self.rhs, &pivot_row.rhs)]) {
            if !pivot_entry.is_zero() {
                *entry -= &factor * pivot_entry;
            }
        }
    }
}

impl Index<Column> for TableauRow {
    type Output = Fraction;

    fn index(&self, column: Column) -> &Fraction {
        &self.entries[column.0]
    }
}

impl Index<Row> for Tableau {
    type Output = TableauRow;

    fn index(&self, row: Row) -> &TableauRow {
        &self.rows[row.0]
    }
}
