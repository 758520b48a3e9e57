//! How much pivoting may be done at one go, so that the page never keeps anyone waiting.
//!
//! Work is counted from the numbers that the tableaus really hold. It needs no clock, so a model that is analysed on
//! one device is analysed on every other.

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

    /// For one frame of a handle's movement.
    pub fn frame() -> Self {
        Self(15_000_000)
    }

    /// Pays for so many pivots on a tableau like this one.
    pub(super) fn pay(&mut self, pivots: u64, tableau: &Tableau) -> Result<(), Refusal> {
        if *self != Self::unlimited() {
            self.0 = self.0.checked_sub(weight(tableau).saturating_mul(pivots)).ok_or(Refusal::TooLarge)?;
        }
        Ok(())
    }

    /// The run of these moves and then the rule's own, to its end. Moves that broke the tableau are taken back.
    ///
    /// # Errors
    /// When the budget or the run's room gives out first.
    pub fn finish(&mut self, start: State, moves: &[Move]) -> Result<Run, Refusal> {
        let mut run = Run::from(start);
        let mut moves = moves.iter();
        loop {
            let iteration = run.last().iteration;
            if !moves.next().is_some_and(|next| run.play(next.clone())) {
                moves = [].iter();
                if run.last().task == Task::Broken {
                    run.truncate(0);
                }
                if !run.advance() {
                    return if matches!(run.last().task, Task::Ended(_)) { Ok(run) } else { Err(Refusal::TooLarge) };
                }
            }
            if run.last().iteration != iteration {
                self.pay(1, &run.last().tableau)?;
            }
        }
    }
}

/// About what one pivot costs.
fn weight(tableau: &Tableau) -> u64 {
    let rows = (0..tableau.basis().len()).map(|row| &tableau[Row(row)]);
    rows.chain([tableau.z()]).flat_map(|line| line.entries.iter().chain([&line.rhs])).map(entry_weight).sum()
}

/// Most of it is a gcd, which is linear in the length of machine words, and quadratic in that of longer numbers.
fn entry_weight(entry: &Fraction) -> u64 {
    match entry.small() {
        Some((0, _)) => 10,
        Some((_, denominator)) => 40 + 20 * u64::from(denominator.ilog2()),
        None => {
            let bits = entry.numerator().bits() + entry.denominator().bits();
            4_000 + 30 * bits + bits * bits / 200
        }
    }
}
