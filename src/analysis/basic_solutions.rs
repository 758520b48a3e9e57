//! All the basic solutions of a model: one for each choice of basis.

use crate::model::Model;
use crate::number::Fraction;
use crate::simplex::{Column, State};

/// The most choices of basis that are listed.
const MAX_BASIC_SOLUTIONS: usize = 250;
/// The most tableau entries worked out for the list.
const MAX_ENTRIES: usize = 300_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BasicSolutions {
    /// The first tableau of free pivoting, whose columns and rows are the n and m of C(n, m).
    pub start: State,
    pub count: Fraction,
    /// Each nonbasic set, with its solution unless the other columns are singular. Empty if there are too many.
    pub solutions: Vec<(Vec<Column>, Option<BasicSolution>)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BasicSolution {
    pub basis: Vec<Column>,
    /// The value of each basic variable.
    pub values: Vec<Fraction>,
    /// In the user's variables.
    pub point: Vec<Fraction>,
}

impl BasicSolution {
    pub fn is_feasible(&self) -> bool {
        !self.values.iter().any(Fraction::is_negative)
    }
}

impl BasicSolutions {
    /// `None` for a model too large to step through.
    pub fn of(model: &Model) -> Option<Self> {
        let start = State::free_start(model).ok()?;
        let columns: Vec<Column> = start.form.real_columns().collect();
        let n = columns.len();
        let m = start.rows().count();
        let count = (0..m as i64).fold(Fraction::ONE, |count, k| count * Fraction::new(n as i64 - k, k + 1));
        let max_listed = MAX_BASIC_SOLUTIONS.min(MAX_ENTRIES / ((m + 2) * n * m.min(n.saturating_sub(m)).max(1)));
        let mut listing = Self { start, count, solutions: Vec::new() };
        if listing.is_consistent() && listing.count <= Fraction::from(max_listed as i64) {
            let solve = |nonbasic: Vec<Column>| {
                let basis: Vec<Column> = columns.iter().copied().filter(|column| !nonbasic.contains(column)).collect();
                let solution = listing.start.tableau.with_basic(&basis).map(|tableau| {
                    let all = tableau.values();
                    let values = basis.iter().map(|column| all[column.0].clone()).collect();
                    BasicSolution { point: listing.start.form.to_user(&all), values, basis }
                });
                (nonbasic, solution)
            };
            listing.solutions = subsets(&columns, n - m).into_iter().map(solve).collect();
        }
        Some(listing)
    }

    /// Whether the equations have any solution at all, signs aside.
    pub fn is_consistent(&self) -> bool {
        !self.start.rows().any(|row| self.start.has_basic_artificial(row))
    }
}

/// In lexicographic order.
fn subsets(of: &[Column], size: usize) -> Vec<Vec<Column>> {
    let Some(rest) = size.checked_sub(1) else { return vec![Vec::new()] };
    let starting_at =
        |k: usize| subsets(&of[k + 1..], rest).into_iter().map(move |tail| [&[of[k]], &tail[..]].concat());
    (0..of.len() - rest).flat_map(starting_at).collect()
}
