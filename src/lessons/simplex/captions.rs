//! The captions and the table of the graph beside the tableau.

use super::corners::{NoRouteReason, edge_direction, neighbours};
use crate::geometry::{GraphicalOptimum, Line, Plane, Point, Restriction};
use crate::model::Outcome;
use crate::notation::graph::{named, no_overlap, restrictions};
use crate::notation::{Block, Speak, Table, TableauNotation, Tone, Words, math};
use crate::number::{Fraction, dot};
use crate::say;
use crate::simplex::{Column, Goal, Proof, Run, State, Task};

/// A longer run shows only its latest steps.
const STEPS_LISTED: usize = 30;

/// `Path: (0, 0), (4, 0).` for screen readers.
pub fn description(path: &[Point]) -> String {
    let skipped = path.len().saturating_sub(STEPS_LISTED);
    let points = Words::join(path[skipped..].iter().map(math::tuple), ", ");
    format!("Path: {}{points}", if skipped > 0 { "…, " } else { "" })
}

pub fn caption(plane: &Plane, notation: &TableauNotation<'_>) -> Words {
    let (state, z) = (notation.state, math::objective_name(plane.model()));
    let here = plane.point(&state.point());
    let broken = restrictions(plane, &plane.region.broken_at(&here));
    match (state.task, state.entering(), state.leaving()) {
        (Task::Broken, ..) if broken.is_empty() => {
            say!("The point is in the region, but the tableau is no longer optimal.")
        }
        (Task::Broken, ..) => {
            say!("That pivot left the region: {point} breaks {broken}.", point = math::tuple(&here), broken)
        }
        (Task::Ended(Proof::Optimal), ..) => match plane.optimum() {
            GraphicalOptimum::Edge(_) => {
                say!("The objective line lies along the blue edge, so **every point of it is optimal.**")
            }
            GraphicalOptimum::Everywhere(_) => say!("{z} is the same at every point of the region.", z),
            _ => say!(
                "Moved any further, the dashed objective line would leave the region: **this corner is the last it touches.**"
            ),
        },
        (Task::Ended(Proof::Ray(_)), ..) => say!("The ray never leaves the region, and {z} improves all along it.", z),
        (Task::Ended(_), ..) => no_overlap(plane, conflict(plane, state)),
        (_, Some(column), _) => entering_caption(plane, notation, column),
        (Task::Dual | Task::RestoreFeasibility, _, Some(row)) => {
            let line = restriction_of(plane, state, state.tableau.basic(row))
                .map(|restriction| say!(" of {constraint}", constraint = restrictions(plane, &[restriction])));
            let name = notation.basic(row);
            say!(
                "{name} is negative, so the point is on the wrong side{line}. The pivot takes it to the line where ${name} = 0$.",
                name,
                line
            )
        }
        _ if !broken.is_empty() => {
            let why = match state.effective_task() {
                Task::Dual => {
                    say!("Its {z} is too good to be feasible, and each pivot gives some up to come closer.", z)
                }
                _ if state.is_feasible() => {
                    say!("The artificial variables make up the difference, until they are zero.")
                }
                _ => say!("A basic variable is negative."),
            };
            say!("The point is **outside the region:** it breaks {broken}. {why}", broken, why)
        }
        _ => match plane.region.corner_at(&here) {
            Some(corner) if is_degenerate(plane, state) => say!(
                "{constraints} all pass through corner {letter}, so it is **degenerate:** it has several bases, and a pivot may not move the point.",
                constraints = restrictions(plane, &corner.binding),
                letter = corner.letter
            ),
            Some(corner) => say!(
                "This tableau is corner {letter}. A pivot moves along an edge to a neighbour; you can also **click a corner** to go there.",
                letter = corner.letter
            ),
            None => say!(
                "This tableau is the point {point}. It is no corner, as a free variable is nonbasic and so held at zero.",
                point = math::tuple(&here)
            ),
        },
    }
}

pub fn basic_solutions_caption() -> Words {
    say!(
        "A basic solution is a point where two lines cross. **The feasible ones are the corners;** the red ones break a \
         constraint. Point at one to find its row."
    )
}

fn entering_caption(plane: &Plane, notation: &TableauNotation<'_>, column: Column) -> Words {
    let (state, name) = (notation.state, notation.name(column));
    if edge_direction(plane, state, column).iter().all(Fraction::is_zero) {
        return say!("Raising {name} changes neither variable of the graph, so the point stays where it is.", name);
    }
    let along = line_followed(plane, state, column).map(|restriction| match restriction {
        Restriction::Sign(j) => say!(" along the {variable} axis", variable = math::variable(plane.model(), 1 - j)),
        restriction => say!(" along constraint {constraint}", constraint = restrictions(plane, &[restriction])),
    });
    if !state.is_blocked(column) {
        return say!(
            "Raising {name} slides the point{along}, and **no basic variable ever reaches zero** to stop it.",
            name,
            along
        );
    }
    say!(
        "Raising {name} slides the point{along}. Each ring marks where a basic variable reaches zero: **the ratios are these intercepts.**",
        name,
        along
    )
}

/// The restriction whose line the point stays on as a nonbasic variable rises.
pub fn line_followed(plane: &Plane, state: &State, column: Column) -> Option<Restriction> {
    let (here, direction) = (plane.point(&state.point()), edge_direction(plane, state, column));
    let holds = |line: &Line| {
        !line.has_zero_normal() && line.excess(&here).is_zero() && dot(&line.normal, &direction).is_zero()
    };
    plane.region.boundaries.iter().find(|boundary| holds(&boundary.line)).map(|boundary| boundary.restriction)
}

/// Whether the point is a corner with more lines through it than it needs.
pub fn is_degenerate(plane: &Plane, state: &State) -> bool {
    let corner = plane.region.corner_at(&plane.point(&state.point()));
    corner.is_some_and(|corner| corner.binding.len() > 2) && state.is_degenerate()
}

/// The restriction on whose line a variable of the tableau is zero.
pub fn restriction_of(plane: &Plane, state: &State, column: Column) -> Option<Restriction> {
    let kind = state.form[column].kind;
    let Some((j, _)) = kind.decision() else { return kind.constraint().map(Restriction::Constraint) };
    let as_slack = (0..plane.model().constraints.len()).find(|&i| plane.form.slack_of(i) == Some(j));
    let sign = plane.form.kept.iter().position(|&kept| kept == j).map(Restriction::Sign);
    as_slack
        .map(Restriction::Constraint)
        .or(sign.filter(|&sign| plane.region.boundaries.iter().any(|b| b.restriction == sign)))
}

/// Restrictions that contradict one another. Once the run has proved infeasibility, they come from its certificate.
pub fn conflict(plane: &Plane, state: &State) -> Vec<Restriction> {
    let Some(Outcome::Infeasible { farkas }) = state.outcome() else { return plane.region.conflict() };
    plane.region.conflict_of((0..farkas.len()).filter(|&i| !farkas[i].is_zero()).map(Restriction::Constraint).collect())
}

/// Why a clicked point cannot be reached by a pivot.
pub fn no_route(plane: &Plane, state: &State, target: &Point, reason: NoRouteReason) -> Words {
    let (here, corner) = (named(plane, &plane.point(&state.point())), named(plane, target));
    match reason {
        NoRouteReason::AlreadyThere => say!("The point is at {corner} already.", corner),
        NoRouteReason::NotNow => say!("There is no pivot to choose at this step."),
        NoRouteReason::OtherBasisNeeded if is_degenerate(plane, state) => say!(
            "**Not from this basis.** {corner} is one edge away, but {here} is degenerate, and that edge belongs to another of its bases.",
            corner,
            here
        ),
        NoRouteReason::OtherBasisNeeded => say!(
            "**Not in one pivot.** {corner} is one edge away, but a free variable changes sign on the way, and the pivot stops there.",
            corner
        ),
        NoRouteReason::NotANeighbour => {
            let reached = Words::list(neighbours(plane, state).iter().map(|point| named(plane, point)));
            let advice = (state.is_in_region() && !reached.is_empty())
                .then(|| say!(" From {here} it can reach {reached}.", here, reached));
            say!(
                "**Not in one pivot.** A pivot swaps just one basic variable, so the point moves along one line, and none of its lines leads to {corner}.{advice}",
                corner,
                advice
            )
        }
    }
}

/// Why a clicked corner of a three-dimensional region cannot be reached by a pivot.
pub fn no_route_in_space(point: &[Fraction], reason: NoRouteReason) -> Words {
    let corner = math::tuple(point);
    match reason {
        NoRouteReason::AlreadyThere => say!("The point is at {corner} already.", corner),
        NoRouteReason::NotNow => say!("There is no pivot to choose at this step."),
        NoRouteReason::OtherBasisNeeded => say!(
            "**Not from this basis.** {corner} is one edge away, but no single pivot of this tableau goes the whole way.",
            corner
        ),
        NoRouteReason::NotANeighbour => say!(
            "**Not in one pivot.** A pivot follows one edge to a neighbouring corner, and {corner} is not one of them.",
            corner
        ),
    }
}

/// The last state of each iteration that [`path_table`] lists.
pub fn listed_states(run: &Run) -> impl Iterator<Item = &State> {
    let iterations = || run.states().chunk_by(|a, b| a.iteration == b.iteration);
    iterations().skip(iterations().count().saturating_sub(STEPS_LISTED)).filter_map(<[State]>::last)
}

/// The point, basis and objective of each iteration; the latest is in bold.
pub fn path_table(plane: &Plane, run: &Run, notation: &TableauNotation<'_>) -> Block {
    let row = |state: &State| {
        let (point, notation) = (plane.point(&state.point()), notation.at(state));
        let basis = Words::join(state.rows().map(|row| notation.basic(row)), " ");
        // Under Big-M the tableau's z counts the artificials' cost too.
        let z = if state.goal == Goal::W { plane.model().objective_at(&point).speak() } else { state.value().speak() };
        let cells = [state.iteration.speak(), named(plane, &point), basis, z];
        let is_latest = state.iteration == run.last().iteration;
        cells.map(|words| if is_latest { words.toned(Tone::Strong) } else { words }).into()
    };
    let head = vec![say!("Step"), say!("Point"), say!("Basis"), math::objective_name(plane.model()).speak()];
    Block::Table(Table::report(head, listed_states(run).map(row).collect()))
}
