//! Alternative optima: all the optimal points, found by visiting every optimal basis.
//!
//! Reddy Mikks has one optimum. With z = 6 x1 + 4 x2, parallel to the first constraint, the nonbasic x2
//! has a zero z-row entry in the optimal tableau. It can enter without changing z:
//!
//! ```text
//! Basic | x1   x2    s1  s2  s3  s4 | rhs
//! z     |  0    0     1   0   0   0 |  24
//! x1    |  1  2/3   1/6   0   0   0 |   4
//! s2    |  0  4/3  -1/6   1   0   0 |   2
//! s3    |  0  5/3   1/6   0   1   0 |   5
//! s4    |  0    1     0   0   0   1 |   2
//! ```
//!
//! ```
//! use pivotlab::simplex::{OptimalSet, Options, Run};
//!
//! let model = pivotlab::read("max 6x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let run = Run::solved(&model, &Options::default())?;
//!
//! let optima = OptimalSet::of(run.last());
//! assert!(!optima.is_unique());
//! assert_eq!(format!("{:?}", optima.corners), "[[4, 0], [3, 3/2]]");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{Column, Move, State};
use crate::number::Fraction;

/// The most tableau entries computed in the search.
const MAX_ENTRIES: usize = 20_000;

/// Every optimal point is a convex combination of the corners, plus any amounts of the rays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OptimalSet {
    /// In the user's variables, the starting one first.
    pub corners: Vec<Vec<Fraction>>,
    pub rays: Vec<Vec<Fraction>>,
    /// Whether every optimal basis was visited before the limit on work.
    pub complete: bool,
}

impl OptimalSet {
    /// From an optimal state.
    pub fn of(optimum: &State) -> Self {
        let mut set = Self { corners: Vec::new(), rays: Vec::new(), complete: true };
        let max_bases = 2 + MAX_ENTRIES / optimum.form.tableau_entries();
        let mut states = vec![optimum.clone()];
        let mut visited = 0;
        while let Some(state) = states.get(visited).cloned() {
            visited += 1;
            set.record(&state);
            for column in state.alternative_optimum_columns() {
                for row in state.ratio_test(column) {
                    let stays = |basic: Column| basic != state.tableau.basic(row) && state.tableau.is_basic(basic);
                    let is_next =
                        |seen: &State| seen.tableau.basis().iter().all(|&basic| basic == column || stays(basic));
                    if states.iter().any(is_next) {
                        continue;
                    }
                    if states.len() == max_bases {
                        set.complete = false;
                        break;
                    }
                    states.extend(state.after(&Move::Enter(column)).and_then(|chosen| chosen.after(&Move::Leave(row))));
                }
            }
        }
        set
    }

    /// Whether it is known to be a single point.
    pub fn is_unique(&self) -> bool {
        self.complete && self.corners.len() == 1 && self.rays.is_empty()
    }

    fn record(&mut self, state: &State) {
        let point = state.point();
        if !self.corners.contains(&point) {
            self.corners.push(point);
        }
        for column in
            state.nonbasic().filter(|&column| state.has_zero_reduced_cost(column) && !state.is_blocked(column))
        {
            // The other half of a basic split variable gives a zero ray in the user's variables.
            let ray = state.form.to_user(&state.tableau.direction(column));
            let Some(scale) = ray.iter().find(|step| !step.is_zero()).map(Fraction::abs) else { continue };
            let ray: Vec<Fraction> = ray.iter().map(|step| step / &scale).collect();
            if !self.rays.contains(&ray) {
                self.rays.push(ray);
            }
        }
    }
}
