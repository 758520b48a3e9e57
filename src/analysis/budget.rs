//! A limit on the pivoting done in one call, so that the page stays responsive.
//!
//! Work is estimated from the sizes of the tableau's numbers, not timed, so every device accepts the same models.

use crate::number::Fraction;
use crate::simplex::{Move, Refusal, Row, Run, State, Tableau, Task};

/// The work that is left, in units of roughly a nanosecond on a laptop.
#[derive(Debug, PartialEq, Eq)]
pub struct Budget(u64);

impl Budget {
    pub fn unlimited() -> Self {
        Self(u64::MAX)
    }

    /// For the answer to a click or a keystroke.
    pub fn click() -> Self {
        Self(400_000_000)
    }

    /// For one animation frame while a slider is dragged.
    pub fn frame() -> Self {
        Self(15_000_000)
    }

    /// Deducts the cost of `pivots` pivots on a tableau like this one.
    pub(super) fn spend(&mut self, pivots: u64, tableau: &Tableau) -> Result<(), Refusal> {
        if *self != Self::unlimited() {
            self.0 = self.0.checked_sub(pivot_cost(tableau).saturating_mul(pivots)).ok_or(Refusal::TooLarge)?;
        }
        Ok(())
    }

    /// The run of these moves and then the rule's own, to its end. If they break the tableau, it starts again.
    ///
    /// # Errors
    /// When the budget is used up, or the run is full, before the end.
    pub fn finish(&mut self, start: State, moves: &[Move]) -> Result<Run, Refusal> {
        let mut run = Run::from(start);
        let mut moves = moves.iter();
        loop {
            let iteration = run.last().iteration;
            let played = match moves.next() {
                Some(next) => run.play(next.clone()),
                None => false,
            };
            if !played {
                moves = [].iter();
                if run.last().task == Task::Broken {
                    run.truncate(0);
                }
                if !run.advance() {
                    return if matches!(run.last().task, Task::Ended(_)) { Ok(run) } else { Err(Refusal::TooLarge) };
                }
            }
            if run.last().iteration != iteration {
                self.spend(1, &run.last().tableau)?;
            }
        }
    }
}

/// About what one pivot costs.
fn pivot_cost(tableau: &Tableau) -> u64 {
    let rows = (0..tableau.basis().len()).map(|row| &tableau[Row(row)]);
    rows.chain([tableau.z()]).flat_map(|row| row.entries.iter().chain([&row.rhs])).map(entry_cost).sum()
}

/// Most of it is a gcd, which is linear in the length of machine words, and quadratic in that of longer numbers.
fn entry_cost(entry: &Fraction) -> u64 {
    match entry.small() {
        Some((0, _)) => 10,
        Some((_, denominator)) => 40 + 20 * u64::from(denominator.ilog2()),
        None => {
            let bits = entry.numerator().bits() + entry.denominator().bits();
            4_000 + 30 * bits + bits * bits / 200
        }
    }
}
