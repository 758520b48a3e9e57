//! The methods by name, and how each suits a model.

use crate::model::Model;
use crate::notation::{Piece, Speak, TableauNotation, Words, math};
use crate::say;
use crate::simplex::{ColumnKind, Method, Options, Origin, Refusal, Rule, State};

impl Method {
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        match self {
            Self::Auto => "Choose for me",
            Self::Primal => "Primal simplex",
            Self::BigM => "Big-M",
            Self::TwoPhase => "Two-phase",
            Self::Dual => "Dual simplex",
            Self::Generalized => "Generalized simplex",
            Self::Revised => "Revised simplex",
            Self::RevisedDual => "Revised dual simplex",
            Self::Free => "Free pivoting",
            Self::Karmarkar => "Karmarkar (interior)",
        }
    }
}

impl Rule {
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        match self {
            Self::Dantzig => "Best rate (Dantzig)",
            Self::Bland => "Lowest number (Bland)",
            Self::Greatest => "Greatest improvement",
        }
    }
}

/// Why the chosen method suits the model whose first state this is.
pub fn fit(chosen: Method, start: &State) -> Words {
    if start.origin != Origin::Model && !matches!(chosen, Method::Free | Method::Karmarkar) {
        return given_start_fit(chosen, start);
    }
    let artificial_rows =
        start.form.unknowns.iter().filter(|unknown| matches!(unknown.kind, ColumnKind::Artificial(_)));
    let artificial_rows: Vec<Piece> =
        artificial_rows.filter_map(|unknown| unknown.kind.constraint()).map(Piece::Constraint).collect();
    let no_slack = match artificial_rows.len() {
        1 => say!("Constraint {constraints} has no slack to start from", constraints = Words::list(&artificial_rows)),
        2..=4 => {
            say!("Constraints {constraints} have no slack to start from", constraints = Words::list(&artificial_rows))
        }
        count => say!("{count} constraints have no slack to start from", count),
    };
    let feasible_start =
        if start.tableau.basis().iter().all(|&basic| matches!(start.form[basic].kind, ColumnKind::Slack(..))) {
            say!("The slacks give a feasible start")
        } else {
            say!("Each row has its own variable to start from")
        };
    let why = match (start.method, artificial_rows.is_empty()) {
        _ if chosen == Method::Karmarkar => {
            say!("It moves through the inside of the region, not from corner to corner. It works for any model.")
        }
        (Method::Primal, _) => say!("{feasible_start}.", feasible_start),
        (Method::BigM | Method::TwoPhase, true) => {
            say!("{feasible_start}, so no artificials are needed, and this is the primal method.", feasible_start)
        }
        (Method::BigM, false) if artificial_rows.len() == 1 => {
            say!("{no_slack}, so it gets an artificial variable with the penalty $M$.", no_slack)
        }
        (Method::BigM, false) => {
            say!("{no_slack}, so each gets an artificial variable with the penalty $M$.", no_slack)
        }
        (Method::TwoPhase, false) => say!("{no_slack}, so phase I first looks for a feasible point.", no_slack),
        (Method::Dual, _) => say!(
            "No variable improves the objective at the start, so dual pivots can be used. They need no artificials."
        ),
        (Method::RevisedDual, _) => {
            say!(
                "The start passes the optimality test, so it uses dual pivots. Each is computed from one row of $B^{−1}$."
            )
        }
        (Method::Revised, true) => {
            say!("It makes the primal pivots from $B^{−1}$ and the original data, without the whole tableau.")
        }
        (Method::Revised, false) => say!("{no_slack}, so there are two phases, both computed from $B^{−1}$.", no_slack),
        (Method::Generalized, _) => match (start.is_feasible(), start.is_dual_feasible()) {
            (true, _) => say!("The start is feasible, so only primal pivots are needed."),
            (false, true) => say!("The start is optimal but not feasible, so only dual pivots are needed."),
            (false, false) => {
                say!("The start is neither feasible nor optimal: first make it feasible, then make it optimal.")
            }
        },
        _ => say!("There is no rule. Pivot anywhere, and see which bases are feasible and optimal."),
    };
    if chosen == Method::Auto { say!("**{method}.** {why}", method = start.method.title(), why) } else { why }
}

/// A given tableau, or a chosen basis, goes on by whichever method its signs allow.
fn given_start_fit(chosen: Method, start: &State) -> Words {
    let why = match (start.is_feasible(), start.is_dual_feasible()) {
        (true, _) if start.method.is_dual() => {
            say!("The start passes the optimality test, so dual pivots can be used.")
        }
        (true, _) => say!("The start is feasible, so only primal pivots are needed."),
        (false, true) => {
            say!("The start passes the optimality test but is not feasible, so only dual pivots are needed.")
        }
        (false, false) => {
            say!("The start is neither feasible nor optimal: first make it feasible, then make it optimal.")
        }
    };
    let method = start.method.title();
    match chosen {
        _ if chosen == start.method => why,
        Method::Auto => say!("**{method}.** {why}", method, why),
        Method::BigM | Method::TwoPhase => {
            say!("**{method}** is used instead, since this start has no artificial variables. {why}", method, why)
        }
        _ => say!("**{method}** is used instead. {why}", method, why),
    }
}

/// What became of the basis that the options ask for, if they ask for one.
pub fn start_note(options: &Options, start: &TableauNotation<'_>) -> Option<Words> {
    if options.basis.is_empty() || options.method == Method::Karmarkar {
        return None;
    }
    if start.state.origin != Origin::ChosenBasis {
        return Some(say!("The variables that you chose are not a basis of this model, so the usual start is used."));
    }
    Some(say!(
        "It starts from the basis {names}.",
        names = Words::join(start.state.rows().map(|row| start.basic(row)), ", ")
    ))
}

pub fn refusal(model: &Model, refusal: Refusal) -> Words {
    match refusal {
        Refusal::NotFeasible(i) => say!(
            "The primal method needs a feasible start, but constraint {badge}, {constraint}, has no slack to start from. It needs an \
             artificial variable.",
            badge = Piece::Constraint(i),
            constraint = math::constraint(model, i)
        ),
        Refusal::NotOptimal(j) => say!(
            "The dual method needs a start that is optimal already, but {variable} has the coefficient {cost} in the objective, and can still improve {z}.",
            variable = math::variable(model, j),
            cost = model.variables[j].cost,
            z = math::objective_name(model)
        ),
        Refusal::TooLarge => refusal.to_string().speak(),
    }
}
