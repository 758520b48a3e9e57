//! The choices in building a standard form, and why a wrong one is wrong.

use crate::keyword::Keyword;
use crate::lessons::by_hand::{Addition, FormSlip, Treatment};
use crate::notation::{Align, Cell, Mark, Piece, Speak, Table, TableKind, TableauNotation, Tone, Words, math};
use crate::say;
use crate::simplex::{Method, State};

impl Addition {
    pub fn title(self) -> &'static str {
        match self {
            Self::Slack => "+ slack",
            Self::Surplus => "− surplus",
            Self::SurplusAndArtificial => "− surplus + artificial",
            Self::Artificial => "+ artificial",
            Self::TwoSlacks => "two ≤ rows with slacks",
            Self::Nothing => "nothing",
        }
    }
}

fn wants_at_most(state: &State) -> bool {
    state.method.is_dual() || state.method == Method::Generalized
}

/// Only a method that needs ≤ rows ever splits an equality.
pub fn offered_additions(state: &State) -> Vec<Addition> {
    let needless = if wants_at_most(state) { Addition::Surplus } else { Addition::TwoSlacks };
    Addition::ALL.iter().copied().filter(|&addition| addition != needless).collect()
}

pub fn question(constraint: usize) -> Words {
    say!("Build the standard form. What does {constraint} get?", constraint = Piece::Constraint(constraint))
}

/// The answer to the latest try at a constraint or, before any, what is wanted.
pub fn message(notation: &TableauNotation<'_>, latest: Option<(usize, Result<(), FormSlip>)>) -> Words {
    match latest.filter(|&(constraint, _)| constraint < notation.state.form.model.constraints.len()) {
        Some((constraint, Ok(()))) => say!(
            "**Right.** {constraint} becomes {equations}.",
            constraint = Piece::Constraint(constraint),
            equations = Words::list(equations(notation, constraint))
        ),
        Some((constraint, Err(found))) => slip(notation.state, constraint, found),
        None if wants_at_most(notation.state) => {
            say!("This method starts from a basis of slacks alone, and lets a right side be negative.")
        }
        None => say!(
            "Each constraint must become an equation with a variable that can start basic, at a value that is not negative."
        ),
    }
}

/// Every constraint as typed, beside the equations of those before the one `asked`.
pub fn progress_table(notation: &TableauNotation<'_>, asked: usize) -> Table {
    let model = &notation.state.form.model;
    let mut table = Table::new(TableKind::Report);
    for index in 0..model.constraints.len() {
        let typed = math::badged_constraint(model, index);
        let result = match index < asked {
            true => Words::list(equations(notation, index)),
            false => (index == asked).then_some("?").speak().toned(Tone::Muted),
        };
        let mark = (index == asked).then_some(Mark::Highlight);
        table.rows.push(
            [Cell::heading(typed), Cell::new(result)].map(|cell| Cell { mark, ..cell.aligned(Align::Left) }).into(),
        );
    }
    table
}

fn equations(notation: &TableauNotation<'_>, constraint: usize) -> Vec<Words> {
    let own = notation.state.form.equations.iter().filter(|equation| equation.constraint == constraint);
    own.map(|equation| {
        let terms = notation
            .state
            .columns()
            .map(|column| (equation.coefficients[column.0].clone(), notation.name(column).speak()));
        say!("{terms} $= {rhs}$", terms = math::sum(terms), rhs = equation.rhs)
    })
    .collect()
}

pub fn slip(state: &State, constraint: usize, slip: FormSlip) -> Words {
    use Addition::*;
    let row = &state.form.model.constraints[constraint];
    let if_negated = Treatment::of(&state.form, constraint).negated.then_some(", once multiplied by −1,");
    let why = match slip {
        FormSlip::NotNegated if wants_at_most(state) => {
            say!("is ≥, and this method wants every row as ≤. Multiply it by −1 first.")
        }
        FormSlip::NotNegated => say!(
            "has the right side {rhs}, so its basic variable would start negative. Multiply it by −1 first, which also turns an inequality round.",
            rhs = row.rhs
        ),
        FormSlip::NeedlesslyNegated if wants_at_most(state) => {
            say!("stays as it is. Only a ≥ row is multiplied by −1.")
        }
        FormSlip::NeedlesslyNegated => {
            say!("stays as it is. Only a row with a negative right side is multiplied by −1.")
        }
        FormSlip::Added { wanted, chosen } => match (wanted, chosen) {
            (Slack, Artificial) => say!("needs no artificial: as a ≤ row it has a slack to start basic."),
            (Slack, _) => say!(
                "is{if_negated} a ≤ row. Its left side may fall short, so something is added to make up the difference.",
                if_negated
            ),
            (SurplusAndArtificial, Surplus) => {
                say!("does get a surplus, but with its −1 that cannot start basic. Something more has to.")
            }
            (SurplusAndArtificial, Artificial) => {
                say!("does need an artificial, but that must end at zero. Something else has to take away the excess.")
            }
            (SurplusAndArtificial | Surplus, _) => {
                say!("is{if_negated} a ≥ row. Its left side may be too large, so the excess is taken away.", if_negated)
            }
            (TwoSlacks, _) => {
                say!("is an equality, and this method wants only ≤ rows. An equality is a ≤ and a ≥ together.")
            }
            (Artificial, Nothing) => say!("is an equation already, but none of its variables can start basic."),
            (Artificial, TwoSlacks) => {
                say!("could be split, but then one slack would start negative. This method keeps it whole.")
            }
            (Nothing, Artificial) => say!(
                "could take an artificial, but needs none: one of its own variables stands in it alone, with coefficient 1."
            ),
            (Artificial | Nothing, _) => say!("is an equality, so nothing is left over for a slack or a surplus."),
        },
    };
    say!("**Constraint** {constraint} {why}", constraint = Piece::Constraint(constraint), why)
}
