//! Counts simplex pivots and Karmarkar iterations on Klee–Minty cubes, in short slices of work.

use super::KarmarkarPath;
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::Fraction;
use crate::simplex::{Options, State};

/// The cube of `n` variables on which Dantzig's rule visits every corner: maximise Σ 2ⁿ⁻ʲ·xⱼ
/// where xᵢ + Σ 2ⁱ⁻ʲ⁺¹·xⱼ ≤ 5ⁱ, summing over j < i.
///
/// # Panics
/// If 5ⁿ does not fit a machine word.
pub fn klee_minty(n: usize) -> Model {
    let variable = |j: usize| Variable::new(format!("x{j}"), (1 << (n - j)).into(), Sign::Nonnegative);
    let row = |i: usize| {
        let terms = (1..i).map(|j| (j - 1, (2 << (i - j)).into())).chain([(i - 1, Fraction::ONE)]);
        Constraint::new(None, terms, Relation::AtMost, 5_i64.pow(i as u32).into())
    };
    Model {
        sense: Sense::Max,
        objective_name: "z".into(),
        constant: Fraction::ZERO,
        variables: (1..=n).map(variable).collect(),
        constraints: (1..=n).map(row).collect(),
    }
}

/// What each method needed on one cube.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CubeResult {
    pub variables: usize,
    pub pivots: usize,
    /// Karmarkar's iterations, and any pivots in its rounding.
    pub iterations: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KleeMintyComparison {
    pub results: Vec<CubeResult>,
    /// The simplex method's state on the cube that is being solved.
    simplex: Option<State>,
}

impl KleeMintyComparison {
    pub const SMALLEST: usize = 2;
    pub const LARGEST: usize = 10;
    const MOVES_PER_SLICE: usize = 32;

    /// Does a little more of the work, and says whether there was any.
    pub fn advance(&mut self) -> bool {
        let variables = Self::SMALLEST + self.results.len();
        variables <= Self::LARGEST && self.run_slice(variables).is_some()
    }

    fn run_slice(&mut self, variables: usize) -> Option<()> {
        let cube = klee_minty(variables);
        let mut state = self.simplex.take().or_else(|| State::start(&cube, &Options::default()).ok())?;
        for _ in 0..Self::MOVES_PER_SLICE {
            let Some(next) = state.next_move() else {
                let path = KarmarkarPath::of(&cube, None).ok()?;
                let iterations = path.iterations() + path.pivots()?;
                self.results.push(CubeResult { variables, pivots: state.iteration, iterations });
                return Some(());
            };
            state = state.after(&next)?;
        }
        self.simplex = Some(state);
        Some(())
    }
}
