//! What a click on a point of the graph asks of the simplex method.

use crate::geometry::{Plane, Point};
use crate::number::Fraction;
use crate::simplex::{Column, Move, Row, State, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Passage {
    /// The choices that lead there, to be judged in turn like any others.
    Moves(Vec<Move>),
    Barred(Bar),
}

/// Why no pivot leads to a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bar {
    AlreadyThere,
    /// The method is not asking for a pivot.
    NotNow,
    /// It shares an edge with the present corner, but this basis has no pivot along that edge.
    OtherBasisNeeded,
    NotANeighbour,
}

/// The way that the point moves as a nonbasic variable rises by 1.
pub fn heading(plane: &Plane, state: &State, column: Column) -> Point {
    plane.point(&state.form.to_user(&state.tableau.direction(column)))
}

/// Where a pivot on this entry puts the point, right or wrong, in the variables of the model as typed.
pub fn destination(state: &State, row: Row, column: Column) -> Option<Vec<Fraction>> {
    let entry = Some(state.tableau.entry(row, column)).filter(|entry| !entry.is_zero())?;
    let (rates, step) = (state.form.to_user(&state.tableau.direction(column)), state.tableau.rhs(row) / entry);
    Some(state.point().iter().zip(&rates).map(|(value, rate)| value + rate * &step).collect())
}

/// The same, in the plane.
pub fn landing(plane: &Plane, state: &State, row: Row, column: Column) -> Option<Point> {
    destination(state, row, column).map(|point| plane.point(&point))
}

pub fn passage(plane: &Plane, state: &State, target: &Point) -> Passage {
    let here = plane.point(&state.point());
    let on_one_edge = |edge: &crate::geometry::Edge| [&here, target].iter().all(|end| edge.ends().any(|e| e == *end));
    passage_to(state, &|point| plane.point(point) == *target, plane.region.edges.iter().any(on_one_edge))
}

/// The way to a point in any number of dimensions. `is_adjacent` says whether an edge of the region leads there.
pub fn passage_to(state: &State, is_target: &dyn Fn(&[Fraction]) -> bool, is_adjacent: bool) -> Passage {
    if matches!(state.task, Task::RestoreObjective | Task::RaiseM | Task::Broken) {
        return Passage::Barred(Bar::NotNow);
    }
    let is_there = is_target(&state.point());
    let continues = |&(row, column): &(Row, Column)| state.entering() == Some(column) || state.leaving() == Some(row);
    let pivots = state.nonbasic().flat_map(|column| state.rows().map(move |row| (row, column)));
    let ways = pivots
        .filter(|pivot| destination(state, pivot.0, pivot.1).is_some_and(|point| is_target(&point)))
        .filter(|pivot| !is_there || continues(pivot))
        .map(|(row, column)| (moves(state, row, column), continues(&(row, column))));
    // Of several pivots to one point, the one that the method accepts most of is the one meant.
    match ways.min_by_key(|(moves, continues)| (moves.len() - accepted(state, moves), !continues)) {
        Some((moves, _)) => Passage::Moves(moves),
        None if is_there => Passage::Barred(Bar::AlreadyThere),
        None if is_adjacent => Passage::Barred(Bar::OtherBasisNeeded),
        None => Passage::Barred(Bar::NotANeighbour),
    }
}

/// The corners that one pivot by the ratio test reaches.
pub fn neighbours(plane: &Plane, state: &State) -> Vec<Point> {
    let reach = |column| landing(plane, state, *state.ratio_test(column).first()?, column);
    let reached: Vec<Point> = state.nonbasic().filter_map(reach).collect();
    let here = plane.point(&state.point());
    let corners = plane.region.corners.iter().map(|corner| &corner.point);
    corners.filter(|point| **point != here && reached.contains(point)).cloned().collect()
}

fn moves(state: &State, row: Row, column: Column) -> Vec<Move> {
    let (enter, leave) = (Move::Enter(column), Move::Leave(row));
    match state.task {
        Task::Free => vec![Move::Pivot(row, column)],
        _ if state.entering() == Some(column) => vec![leave],
        _ if state.leaving() == Some(row) => vec![enter],
        Task::Dual | Task::RestoreFeasibility | Task::DriveOut(_) => vec![leave, enter],
        _ => vec![enter, leave],
    }
}

fn accepted(state: &State, moves: &[Move]) -> usize {
    let mut state = Some(state.clone());
    moves
        .iter()
        .take_while(|next| {
            state = state.as_ref().and_then(|state| state.after(next));
            state.is_some()
        })
        .count()
}
