//! Solves small models by fraction-free pivoting in machine words (Edmonds, Bareiss).
//!
//! The tableau holds integers over one denominator, the last pivot, and has only the nonbasic columns.
//! Overflow, cycling and any outcome but an optimum are left to the general method.

use num_integer::Integer;

use crate::model::{Model, Outcome, Relation, Sign};
use crate::number::Fraction;

/// Beyond this many entries, overflow is too likely for the attempt to be worthwhile.
const MAX_ENTRIES: usize = 2_600;

pub fn optimum(model: &Model) -> Option<Outcome> {
    let rows = model.constraints.len();
    let columns = model.variables.len();
    if (rows + 1) * (columns + 1) > MAX_ENTRIES {
        return None;
    }
    let mut tableau = IntegerTableau::of(model)?;
    tableau.pivot_equalities_and_free_variables()?;
    for _ in 0..4 * (rows + columns) {
        // Each negative variable in turn is raised to zero, and then the objective as far as it goes.
        let target = (0..rows).find(|&row| tableau.is_negative(row)).unwrap_or(rows);
        let Some(column) = tableau.entering(target) else {
            return (target == rows).then(|| tableau.outcome());
        };
        tableau.pivot(tableau.leaving(column, target)?, column)?;
    }
    None
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum VariableDomain {
    Nonnegative,
    Free,
    /// The slack of an equality.
    Zero,
}

/// A variable of the user's or, numbered after them, a slack.
#[derive(Clone, Copy)]
struct TableauVariable {
    number: usize,
    domain: VariableDomain,
    /// What the user's variable or constraint was multiplied by.
    scale: i64,
}

struct IntegerTableau {
    /// Row by row, each ending in its right side; the objective row is last.
    entries: Vec<i64>,
    width: usize,
    denominator: i64,
    /// An upper bound on the entries' absolute values.
    entry_bound: u64,
    basic: Vec<TableauVariable>,
    nonbasic: Vec<TableauVariable>,
    objective_scale: i64,
}

impl IntegerTableau {
    fn of(model: &Model) -> Option<Self> {
        let rows = model.constraints.len();
        let columns = model.variables.len();
        let variable = |(number, sign)| TableauVariable {
            number,
            domain: if sign == Sign::Free { VariableDomain::Free } else { VariableDomain::Nonnegative },
            scale: if sign == Sign::Nonpositive { -1 } else { 1 },
        };
        let nonbasic: Vec<_> = model.variables.iter().map(|variable| variable.sign).enumerate().map(variable).collect();
        let mut entries = vec![0; (rows + 1) * (columns + 1)];
        let mut chunks = entries.chunks_mut(columns + 1);
        let mut basic = Vec::with_capacity(rows);
        for (constraint, row) in model.constraints.iter().zip(&mut chunks) {
            let terms = constraint.terms().iter().map(|(j, value)| (*j, value)).chain([(columns, &constraint.rhs)]);
            let scale = fill(row, terms, constraint.relation == Relation::AtLeast)?;
            let domain =
                if constraint.relation == Relation::Equal { VariableDomain::Zero } else { VariableDomain::Nonnegative };
            basic.push(TableauVariable { number: columns + basic.len(), domain, scale });
        }
        let objective_scale = -fill(
            chunks.next()?,
            model.variables.iter().map(|variable| &variable.cost).enumerate(),
            !model.sense.is_min(),
        )?;
        for variable in nonbasic.iter().filter(|variable| variable.scale < 0) {
            for entry in entries[variable.number..].iter_mut().step_by(columns + 1) {
                *entry = -*entry;
            }
        }
        let entry_bound = entries.iter().fold(0, |bits, entry| bits | entry.unsigned_abs());
        Some(Self { entries, width: columns + 1, denominator: 1, entry_bound, basic, nonbasic, objective_scale })
    }

    #[inline(always)]
    fn at(&self, row: usize, column: usize) -> i64 {
        self.entries[row * self.width + column]
    }

    #[inline(always)]
    fn rhs(&self, row: usize) -> i64 {
        self.at(row, self.width - 1)
    }

    fn is_negative(&self, row: usize) -> bool {
        self.basic[row].domain == VariableDomain::Nonnegative && self.rhs(row) < 0
    }

    /// Makes the slacks of equalities nonbasic and free variables basic. Later pivots never undo this.
    fn pivot_equalities_and_free_variables(&mut self) -> Option<()> {
        let rows = self.basic.len();
        let columns = self.nonbasic.len();
        for row in 0..rows {
            if self.basic[row].domain == VariableDomain::Zero {
                match (0..columns).find(|&j| self.nonbasic[j].domain != VariableDomain::Zero && self.at(row, j) != 0) {
                    Some(column) => self.pivot(row, column)?,
                    None if self.rhs(row) == 0 => {}
                    None => return None,
                }
            }
        }
        for column in 0..columns {
            if self.nonbasic[column].domain == VariableDomain::Free {
                let row = (0..rows)
                    .find(|&i| self.basic[i].domain == VariableDomain::Nonnegative && self.at(i, column) != 0)?;
                self.pivot(row, column)?;
            }
        }
        Some(())
    }

    fn entering(&self, target: usize) -> Option<usize> {
        (0..self.nonbasic.len())
            .filter(|&column| self.at(target, column) < 0 && self.nonbasic[column].domain != VariableDomain::Zero)
            .min_by_key(|&column| self.at(target, column))
    }

    /// The smallest ratio among the target, if it is a variable, and the rows that are feasible already.
    fn leaving(&self, column: usize, target: usize) -> Option<usize> {
        let blocks = |&row: &usize| {
            self.basic[row].domain == VariableDomain::Nonnegative && self.at(row, column) > 0 && self.rhs(row) >= 0
        };
        let cross = |a: usize, b: usize| i128::from(self.rhs(a).abs()) * i128::from(self.at(b, column).abs());
        let rows = 0..self.basic.len();
        let own = rows.contains(&target).then_some(target);
        own.into_iter().chain(rows.filter(blocks)).min_by(|&a, &b| cross(a, b).cmp(&cross(b, a)))
    }

    fn pivot(&mut self, row: usize, column: usize) -> Option<()> {
        let sign = self.at(row, column).signum();
        let pivot = self.at(row, column).abs();
        let divisor = Divisor::new(self.denominator, self.entry_bound);
        let (above, rest) = self.entries.split_at_mut(row * self.width);
        let (pivot_row, below) = rest.split_at_mut(self.width);
        pivot_row[column] = self.denominator;
        for entry in pivot_row.iter_mut() {
            *entry *= sign;
        }
        self.entry_bound = pivot_row.iter().fold(pivot.unsigned_abs(), |bits, entry| bits | entry.unsigned_abs());
        for row in above.chunks_mut(self.width).chain(below.chunks_mut(self.width)) {
            let factor = std::mem::take(&mut row[column]);
            self.entry_bound |= divisor.eliminate(row, pivot, pivot_row, factor)?;
        }
        self.denominator = pivot;
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
        Some(())
    }

    fn outcome(&self) -> Outcome {
        let rows = self.basic.len();
        let columns = self.nonbasic.len();
        let mut point = vec![Fraction::ZERO; columns];
        let mut duals = vec![Fraction::ZERO; rows];
        for (row, variable) in self.basic.iter().enumerate().filter(|(_, variable)| variable.number < columns) {
            point[variable.number] = Fraction::new(self.rhs(row) * variable.scale, self.denominator);
        }
        for (column, variable) in self.nonbasic.iter().enumerate().filter(|(_, variable)| variable.number >= columns) {
            let dual = &mut duals[variable.number - columns];
            *dual = Fraction::new(self.at(rows, column), self.denominator);
            if variable.scale != self.objective_scale {
                *dual *= Fraction::new(variable.scale, self.objective_scale);
            }
        }
        Outcome::Optimal { point, duals }
    }
}

/// Writes the values times their common denominator, negated if asked, and returns that multiplier.
fn fill<'a>(row: &mut [i64], terms: impl Iterator<Item = (usize, &'a Fraction)> + Clone, negate: bool) -> Option<i64> {
    let mut scale = if negate { -1_i64 } else { 1 };
    for (_, value) in terms.clone() {
        let (_, denominator) = value.small()?;
        if denominator > 1 {
            scale = scale.checked_mul(denominator / denominator.gcd(&scale)).filter(|&scale| scale != i64::MIN)?;
        }
    }
    for (j, value) in terms {
        let (numerator, denominator) = value.small()?;
        let multiplier = if denominator == 1 { scale } else { scale / denominator };
        row[j] = numerator.checked_mul(multiplier).filter(|&entry| entry != i64::MIN)?;
    }
    Some(scale)
}

/// Divides multiples of a number by it, with a shift and a multiplication modulo 2⁶⁴.
struct Divisor {
    value: i64,
    shift: u32,
    odd_inverse: i64,
    /// Whether the entries are so small that every quotient fits a word even before the shift.
    fits_in_word: bool,
}

impl Divisor {
    fn new(value: i64, entry_bound: u64) -> Self {
        let shift = value.trailing_zeros();
        let odd = value >> shift;
        let odd_inverse = (0..5).fold(odd, |x, _| x.wrapping_mul(2_i64.wrapping_sub(odd.wrapping_mul(x))));
        let fits_in_word = 2 * (u64::BITS - (entry_bound | value.unsigned_abs()).leading_zeros()) <= 62 + odd.ilog2();
        Self { value, shift, odd_inverse, fits_in_word }
    }

    /// row ← (pivot·row − factor·pivot_row) ÷ this. Returns a bound on the new entries, if they fit.
    fn eliminate(&self, row: &mut [i64], pivot: i64, pivot_row: &[i64], factor: i64) -> Option<u64> {
        let mut entry_bound = 0;
        if self.fits_in_word {
            let pivot = pivot.wrapping_mul(self.odd_inverse);
            let factor = factor.wrapping_mul(self.odd_inverse);
            for (entry, other) in row.iter_mut().zip(pivot_row) {
                *entry = entry.wrapping_mul(pivot).wrapping_sub(other.wrapping_mul(factor)) >> self.shift;
                entry_bound |= entry.unsigned_abs();
            }
            return Some(entry_bound);
        }
        let limit = u128::from(self.value.unsigned_abs()) << 63;
        for (entry, &other) in row.iter_mut().zip(pivot_row) {
            let multiple = i128::from(*entry) * i128::from(pivot) - i128::from(other) * i128::from(factor);
            if multiple.unsigned_abs() >= limit {
                return None;
            }
            *entry = ((multiple >> self.shift) as i64).wrapping_mul(self.odd_inverse);
            entry_bound |= entry.unsigned_abs();
        }
        Some(entry_bound)
    }
}
