//! Turns a click on a point of the graph into the pivot that leads there.

use crate::geometry::{Edge, Plane, Point};
use crate::number::Fraction;
use crate::simplex::{Column, Move, Row, State, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Route {
    /// The choices that lead there, to be judged in turn like any others.
    Moves(Vec<Move>),
    Unreachable(NoRouteReason),
}

/// Why no pivot leads to a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoRouteReason {
    AlreadyThere,
    /// The method is not asking for a pivot.
    NotNow,
    /// It shares an edge with the present corner, but this basis has no pivot along that edge.
    OtherBasisNeeded,
    NotANeighbour,
}

/// The direction in which the point moves as a nonbasic variable rises by 1.
pub fn edge_direction(plane: &Plane, state: &State, column: Column) -> Point {
    plane.point(&state.form.to_user(&state.tableau.direction(column)))
}

/// Where a pivot on this entry puts the point, right or wrong, in the variables of the model as typed.
pub fn destination(state: &State, row: Row, column: Column) -> Option<Vec<Fraction>> {
    let entry = Some(state.tableau.entry(row, column)).filter(|entry| !entry.is_zero())?;
    let (rates, step) = (state.form.to_user(&state.tableau.direction(column)), state.tableau.rhs(row) / entry);
    Some(state.point().iter().zip(&rates).map(|(value, rate)| value + rate * &step).collect())
}

/// The same, in the plane.
pub fn destination_in_plane(plane: &Plane, state: &State, row: Row, column: Column) -> Option<Point> {
    destination(state, row, column).map(|point| plane.point(&point))
}

pub fn route(plane: &Plane, state: &State, target: &Point) -> Route {
    let here = plane.point(&state.point());
    let on_one_edge = |edge: &Edge| [&here, target].iter().all(|end| edge.ends().any(|e| e == *end));
    route_to(state, &|point| plane.point(point) == *target, plane.region.edges.iter().any(on_one_edge))
}

/// The route to a point in any number of dimensions. `is_adjacent` says whether an edge of the region leads there.
pub fn route_to(state: &State, is_target: &dyn Fn(&[Fraction]) -> bool, is_adjacent: bool) -> Route {
    if matches!(state.task, Task::RestoreObjective | Task::RaiseM | Task::Broken) {
        return Route::Unreachable(NoRouteReason::NotNow);
    }
    let is_there = is_target(&state.point());
    let continues = |&(row, column): &(Row, Column)| state.entering() == Some(column) || state.leaving() == Some(row);
    let pivots = state.nonbasic().flat_map(|column| state.rows().map(move |row| (row, column)));
    let routes = pivots
        .filter(|&(row, column)| destination(state, row, column).is_some_and(|point| is_target(&point)))
        .filter(|pivot| !is_there || continues(pivot))
        .map(|(row, column)| (pivot_moves(state, row, column), continues(&(row, column))));
    // Of several pivots to one point, prefer the one with the fewest illegal moves.
    match routes.min_by_key(|(moves, continues)| (moves.len() - count_legal(state, moves), !continues)) {
        Some((moves, _)) => Route::Moves(moves),
        None if is_there => Route::Unreachable(NoRouteReason::AlreadyThere),
        None if is_adjacent => Route::Unreachable(NoRouteReason::OtherBasisNeeded),
        None => Route::Unreachable(NoRouteReason::NotANeighbour),
    }
}

/// The corners that one pivot by the ratio test reaches.
pub fn neighbours(plane: &Plane, state: &State) -> Vec<Point> {
    let destination_of = |column| destination_in_plane(plane, state, *state.ratio_test(column).first()?, column);
    let reached: Vec<Point> = state.nonbasic().filter_map(destination_of).collect();
    let here = plane.point(&state.point());
    let corners = plane.region.corners.iter().map(|corner| &corner.point);
    corners.filter(|point| **point != here && reached.contains(point)).cloned().collect()
}

fn pivot_moves(state: &State, row: Row, column: Column) -> Vec<Move> {
    let (enter, leave) = (Move::Enter(column), Move::Leave(row));
    match state.task {
        Task::Free => vec![Move::Pivot(row, column)],
        _ if state.entering() == Some(column) => vec![leave],
        _ if state.leaving() == Some(row) => vec![enter],
        Task::Dual | Task::RestoreFeasibility | Task::DriveOut(_) => vec![leave, enter],
        _ => vec![enter, leave],
    }
}

/// How many of the moves the method accepts before it refuses one.
fn count_legal(state: &State, moves: &[Move]) -> usize {
    let mut state = state.clone();
    for (count, next) in moves.iter().enumerate() {
        let Some(after) = state.after(next) else { return count };
        state = after;
    }
    moves.len()
}
