//! The canonical tableau, and the one pivot.

use std::ops::Index;

use super::{Column, Row, StandardForm};
use crate::number::Fraction;

/// Each basic column is a unit column, the objective rows included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tableau {
    basis: Vec<Column>,
    lines: Vec<TableauRow>,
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
        let lines =
            form.equations.iter().map(|row| TableauRow { entries: row.coefficients.clone(), rhs: row.rhs.clone() });
        let penalty = |column: Column| Fraction::from(-i64::from(form.is_artificial(column)));
        let mut tableau = Self {
            basis: form.equations.iter().map(|row| row.unit_column).collect(),
            lines: lines.collect(),
            z: TableauRow {
                entries: form.unknowns.iter().map(|unknown| -&unknown.cost).collect(),
                rhs: form.model.constant.clone(),
            },
            w: TableauRow { entries: form.columns().map(penalty).collect(), rhs: Fraction::ZERO },
        };
        for (line, &basic) in tableau.lines.iter().zip(&tableau.basis) {
            tableau.z.eliminate(basic, line);
            tableau.w.eliminate(basic, line);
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
        for (basic, line) in self.basis.iter().zip(&self.lines) {
            values[basic.0] = line.rhs.clone();
        }
        values
    }

    /// How every column's value changes as a nonbasic one rises by 1.
    pub fn direction(&self, entering: Column) -> Vec<Fraction> {
        let mut rates = vec![Fraction::ZERO; self.z.entries.len()];
        for (basic, line) in self.basis.iter().zip(&self.lines) {
            rates[basic.0] = -&line[entering];
        }
        rates[entering.0] = Fraction::ONE;
        rates
    }

    /// The tableau in which `column` is basic in `row`, unless their entry is zero.
    pub fn pivot(&self, row: Row, column: Column) -> Option<Self> {
        let element = self.lines.get(row.0)?.entries.get(column.0).filter(|element| !element.is_zero())?;
        let lead = self[row].times(&element.recip());
        let mut next = self.clone();
        for line in next.lines.iter_mut().chain([&mut next.z, &mut next.w]) {
            line.eliminate(column, &lead);
        }
        next.lines[row.0] = lead;
        next.basis[row.0] = column;
        Some(next)
    }

    /// The tableau in which these columns are basic, unless they are dependent. Given one for every
    /// row, the rows come in their order.
    pub fn with_basic(&self, wanted: &[Column]) -> Option<Self> {
        let mut tableau = self.clone();
        for &column in wanted {
            if !tableau.is_basic(column) {
                let mut open = (0..self.basis.len()).map(Row).filter(|&row| !wanted.contains(&tableau.basic(row)));
                tableau = open.find_map(|row| tableau.pivot(row, column))?;
            }
        }
        if wanted.len() == self.basis.len() {
            for (place, &column) in wanted.iter().enumerate() {
                let Row(now) = tableau.row_of(column).filter(|row| row.0 >= place)?;
                tableau.basis.swap(place, now);
                tableau.lines.swap(place, now);
            }
        }
        Some(tableau)
    }
}

impl TableauRow {
    pub fn times(&self, factor: &Fraction) -> Self {
        Self { entries: self.entries.iter().map(|entry| entry * factor).collect(), rhs: &self.rhs * factor }
    }

    /// Subtracts the multiple of `lead` that clears `column`, in which `lead` has a 1.
    fn eliminate(&mut self, column: Column, lead: &Self) {
        let factor = self[column].clone();
        if factor.is_zero() {
            return;
        }
        for (entry, unit) in self.entries.iter_mut().zip(&lead.entries).chain([(&mut self.rhs, &lead.rhs)]) {
            if !unit.is_zero() {
                *entry -= &factor * unit;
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
        &self.lines[row.0]
    }
}
