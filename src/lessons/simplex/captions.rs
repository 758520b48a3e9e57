//! The captions and the table of the graph beside the tableau.

use super::corners::{NoRouteReason, edge_direction, neighbours};
use crate::geometry::{GraphicalOptimum, Line, Plane, Point, Restriction};
use crate::model::Outcome;
use crate::notation::graph::{has_penalty, named, no_overlap, restrictions};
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

pub fn caption(plane: &Plane, notation: &TableauNotation<'_>, can_pivot: bool) -> Words {
    let mut words = position_caption(plane, notation, can_pivot);
    // An empty region has no objective line.
    if !plane.region.is_empty() {
        words.add_sentence(other_objective(notation).unwrap_or_default());
    }
    words
}

/// Tells the graph's objective from the tableau's, while they differ.
fn other_objective(notation: &TableauNotation<'_>) -> Option<Words> {
    let (state, model) = (notation.state, &notation.state.form.model);
    if state.goal == Goal::W {
        let z = math::objective_name(model);
        return Some(say!("The dashed line shows {z}, but phase I minimises {goal}.", z, goal = notation.goal()));
    }
    has_penalty(state).then(|| {
        say!(
            "The tableau’s {with_penalty} includes the penalty $M$. The graph’s {without} does not.",
            with_penalty = notation.goal_value(),
            without = math::value_at(model, &state.point())
        )
    })
}

fn position_caption(plane: &Plane, notation: &TableauNotation<'_>, can_pivot: bool) -> Words {
    let (state, z) = (notation.state, math::objective_name(plane.model()));
    let here = plane.point(&state.point());
    let broken = restrictions(plane, &plane.region.broken_at(&here));
    match (state.task, state.entering(), state.leaving()) {
        (Task::Broken, ..) if !broken.is_empty() => {
            say!(
                "After that pivot, {point} is outside the region: it breaks {broken}.",
                point = math::tuple(&here),
                broken
            )
        }
        (Task::Broken, ..) if state.is_feasible() => {
            say!("The point is in the region, but the tableau is no longer optimal.")
        }
        (Task::Broken, ..) => say!("The point is in the region, but a variable of the tableau is negative."),
        (Task::Ended(Proof::Optimal), ..) => match plane.optimum() {
            GraphicalOptimum::Edge(_) => {
                say!("The objective line lies along the thick edge, so **every point of that edge is optimal.**")
            }
            GraphicalOptimum::Everywhere(_) => say!("{z} is the same at every point of the region.", z),
            _ => say!(
                "If the dashed objective line moves any further, it leaves the region. **This corner is the last point that it touches.**"
            ),
        },
        (Task::Ended(Proof::Ray(_)), ..) => {
            say!("The ray never leaves the region, and {z} improves along it without limit.", z)
        }
        (Task::Ended(_), ..) => no_overlap(plane, conflict(plane, state)),
        (_, Some(column), _) => entering_caption(plane, notation, column),
        (Task::Dual | Task::RestoreFeasibility, _, Some(row)) => {
            let wrong_side = restriction_of(plane, state, state.tableau.basic(row)).map(|restriction| {
                say!(
                    ", so the point is on the wrong side of {constraint}",
                    constraint = restrictions(plane, &[restriction])
                )
            });
            say!(
                "{name} is negative{wrong_side}. If {name} leaves, the point moves to the line where ${name} = 0$.",
                name = notation.basic(row),
                wrong_side
            )
        }
        _ if !broken.is_empty() => {
            let why = match state.effective_task() {
                Task::Dual => say!("Dual pivots keep the tableau optimal while they look for a feasible point."),
                _ if state.is_feasible() => say!("That is why an artificial variable is positive."),
                _ => say!("That is why a basic variable is negative."),
            };
            say!("The point is **outside the region:** it breaks {broken}. {why}", broken, why)
        }
        _ => match plane.region.corner_at(&here) {
            Some(corner) if is_degenerate(plane, state) => say!(
                "The lines of {constraints} all pass through corner {letter}, so it is **degenerate.** It has several bases, and a \
                 pivot may not move the point.",
                constraints = restrictions(plane, &corner.binding),
                letter = corner.letter
            ),
            Some(corner) => say!(
                "This tableau is corner {letter}. A pivot moves along an edge to the next corner.{click}",
                letter = corner.letter,
                click = can_pivot.then(|| say!(" You can also **click a corner** to go there."))
            ),
            None => say!(
                "This tableau is the point {point}. It is not a corner, because an unrestricted variable is nonbasic, and so is 0.",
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
            "Raising {name} moves the point{along}. **No basic variable falls,** so nothing stops it.",
            name,
            along
        );
    }
    say!(
        "Raising {name} moves the point{along}. Each ring marks where a basic variable reaches zero. **Its ratio is the value of {name} there.**",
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
        NoRouteReason::OtherBasisNeeded => say!(
            "**Not from this basis.** {corner} is one edge away, but that edge belongs to another basis of {here}.",
            corner,
            here
        ),
        NoRouteReason::NotANeighbour => {
            let reached = Words::list(neighbours(plane, state).iter().map(|point| named(plane, point)));
            let advice = (state.is_in_region() && !reached.is_empty())
                .then(|| say!(" From {here} it can reach {reached}.", here, reached));
            say!(
                "**Not in one pivot.** A pivot changes one basic variable, so the point moves along one line. No such line leads to {corner}.{advice}",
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
            "**Not from this basis.** {corner} is one edge away, but no pivot of this tableau follows that edge.",
            corner
        ),
        NoRouteReason::NotANeighbour => say!(
            "**Not in one pivot.** A pivot follows one edge to a neighbouring corner, and {corner} is not a neighbour of this point.",
            corner
        ),
    }
}

/// The last state of each iteration that [`path_table`] lists.
pub fn listed_states(run: &Run) -> impl Iterator<Item = &State> {
    let iterations = || run.states().chunk_by(|a, b| a.iteration == b.iteration);
    iterations().skip(iterations().count().saturating_sub(STEPS_LISTED)).filter_map(<[State]>::last)
}

/// The point, basis and objective of each iteration; the latest is in bold. With artificials there are two objectives.
pub fn path_table(plane: &Plane, run: &Run, notation: &TableauNotation<'_>) -> Block {
    let (first, z) = (run.first(), math::objective_name(plane.model()));
    let mut head = vec![say!("Step"), say!("Point"), say!("Basis")];
    head.extend(match first.goal {
        Goal::W => vec![notation.sum_of_artificials().speak(), z.speak()],
        Goal::BigM(_) if first.form.has_artificials() => vec![z.speak(), say!("Without $M$")],
        _ => vec![z.speak()],
    });
    let has_two_objectives = head.len() > 4;
    let row = |state: &State| {
        let (point, notation) = (plane.point(&state.point()), notation.at(state));
        let basis = Words::join(state.rows().map(|row| notation.basic(row)), " ");
        let mut cells = vec![state.iteration.speak(), named(plane, &point), basis];
        if has_two_objectives {
            cells.push(if first.goal == Goal::W { state.tableau.w().rhs.speak() } else { state.value().speak() });
        }
        cells.push(plane.model().objective_at(&point).speak());
        let is_latest = state.iteration == run.last().iteration;
        cells.into_iter().map(|words| if is_latest { words.toned(Tone::Strong) } else { words }).collect()
    };
    Block::Table(Table::report(head, listed_states(run).map(row).collect()))
}
