//! Why the iterates stopped, the rounding to an exact outcome, and the comparison with the simplex method.

use super::{Page, artificial, rounded};
use crate::interior::{Path, Stop};
use crate::model::Ending;
use crate::notation::{Block, Symbol, Words, math};
use crate::say;

pub(super) fn page(path: &Path) -> Page {
    let ending = path.outcome.ending();
    let title = match ending {
        Ending::Optimal => say!("Round to the optimal corner"),
        Ending::Unbounded => say!("The objective is unbounded"),
        Ending::Infeasible => say!("There is no feasible point"),
    };
    let start = path.rounding.first();
    let basis = start.rows().map(|row| start.tableau.basic(row)).filter(|&column| !start.form.is_artificial(column));
    let basis = Words::list(basis.map(|column| Symbol::named(&start.form[column].name)));
    let mut rounding =
        say!("The iterates are rounded and never reach the boundary, so the last step is made in exact fractions.");
    if !basis.is_empty() {
        rounding.add_sentence(say!("The variables that have shrunk least make a basis: {}.", basis));
    }
    rounding.add_sentence(match path.rounding.last().iteration {
        0 => say!("Its tableau proves the result at once, with no pivot."),
        pivots => say!("From there, the result is proved in {}.", counted(pivots, "pivot")),
    });
    let working = vec![Block::Paragraph(rounding)];
    Page { title, message: stopping(path, ending), working }
}

fn stopping(path: &Path, ending: Ending) -> Words {
    let (k, z) = (path.iterations(), math::objective_name(path.form.model()));
    let after = counted(k, "iteration");
    match (path.stop, ending) {
        (Stop::Converged, Ending::Optimal) => {
            let goal = if path.is_textbook { "0" } else { "its bound" };
            say!(
                "After {}, ${} ≈ {}$ is within a hair of {}, so the iterates stop.",
                after,
                z,
                rounded(path.objective(k), 6),
                goal
            )
        }
        (Stop::Outside, Ending::Infeasible) => say!(
            "After {}, the artificial {} is known to stay above {}, so some constraint is always broken.",
            after,
            artificial(path),
            rounded(path.iterates[k].bound, 3)
        ),
        (Stop::RunsAway, Ending::Unbounded) => {
            say!(
                "After {}, ${} ≈ {}$, and the iterates have pressed against every cap put in their way.",
                after,
                z,
                rounded(path.objective(k), 6)
            )
        }
        (Stop::TooSlow, _) => say!(
            "After {} the iterates are still on their way, and are stopped. A larger $θ$ would get further.",
            after
        ),
        _ => say!("After {}, rounded numbers can tell no more about this model. Exact arithmetic takes over.", after),
    }
}

/// The two methods' counts on this model.
pub fn comparison(path: &Path, pivots: usize) -> Words {
    let rounding = Some(path.rounding.last().iteration).filter(|&pivots| pivots > 0);
    say!(
        "On this model the simplex method takes **{}** from corner to corner. Karmarkar’s takes **{}** through the inside{}.",
        counted(pivots, "pivot"),
        counted(path.iterations(), "iteration"),
        rounding.map(|pivots| say!(", and {} to round", counted(pivots, "pivot")))
    )
}

fn counted(count: usize, thing: &str) -> Words {
    say!("{} {}{}", count, thing, (count != 1).then_some("s"))
}
