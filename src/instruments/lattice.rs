//! What the integer hull and the roundings of the relaxation show, in words.

use crate::figure::lattice::Overlays;
use crate::geometry::{Plane, Point};
use crate::integer::{IntegerStatus, ObjectiveSteps, SearchOptions, search, solved_relaxation};
use crate::model::Model;
use crate::notation::{Block, Table, Tone, Words, graph, math};
use crate::say;

/// The explanation of each overlay that is shown.
pub fn overlay_notes(model: &Model, shown: Overlays) -> Vec<Block> {
    let Some(plane) = Plane::of_integer_model(model) else { return Vec::new() };
    let mut blocks = Vec::new();
    if shown.hull {
        blocks.push(Block::Paragraph(hull(&plane)));
    }
    if shown.rounding {
        blocks.extend(rounding(&plane));
    }
    blocks
}

fn hull(plane: &Plane) -> Words {
    match plane.hull_in_view() {
        _ if plane.region.is_empty() => say!("The region is empty, so it has no integer hull."),
        None => say!("The integer hull of this region is too large to draw."),
        Some(corners) if corners.is_empty() && plane.region.is_bounded() => {
            say!("The region holds no integer point, so it has no integer hull.")
        }
        Some(corners) if corners.is_empty() => say!("There is no integer hull to draw: no integer point is in view."),
        Some(_) => say!(
            "The orange outline is the **integer hull**: the smallest convex region that holds every feasible {kind}. \
             Its corners are such points, so an LP on it would need no branch and no cut.",
            kind = math::integer_point(plane.model())
        ),
    }
}

fn rounding(plane: &Plane) -> Vec<Block> {
    let Some(relaxed) = solved_relaxation(&plane.typed).filter(|last| last.is_in_region()) else {
        return vec![Block::Paragraph(say!("The relaxation has no optimum, so there is nothing to round."))];
    };
    let (model, point) = (plane.model(), plane.point(&relaxed.point()));
    let roundings = plane.roundings(&point);
    if roundings.len() == 1 {
        let words = say!("The relaxation’s optimum {point} needs no rounding.", point = math::tuple(&point));
        return vec![Block::Paragraph(words)];
    }
    let row = |rounded: &Point| {
        let broken = plane.region.broken_at(rounded);
        let result = match broken.is_empty() {
            true => say!("feasible, with {value}", value = math::value_at(model, rounded)),
            false => say!("breaks {constraints}", constraints = graph::restrictions(plane, &broken)).toned(Tone::Wrong),
        };
        vec![math::tuple(rounded), result]
    };
    let head = vec![say!("{point} rounded", point = math::tuple(&point)), say!("Result")];
    let table = Table::report(head, roundings.iter().map(row).collect());
    vec![Block::Table(table), Block::Paragraph(verdict_on_rounding(plane, &roundings))]
}

fn verdict_on_rounding(plane: &Plane, roundings: &[Point]) -> Words {
    let model = plane.model();
    let fails = if plane.integer_axes() == [true; 2] { "Rounding fails here" } else { "Rounding alone is not enough" };
    let feasible = roundings.iter().filter(|&rounded| plane.region.broken_at(rounded).is_empty());
    let values = feasible.map(|rounded| model.objective_at(rounded));
    let Some(best_rounded) = (if model.sense.is_min() { values.min() } else { values.max() }) else {
        return say!("{fails}: every rounded point is outside the region.", fails);
    };
    let answer = search(&plane.typed, &SearchOptions::QUICK).answer;
    match answer.best {
        Some(best) if ObjectiveSteps::of(model).is_better(&best.objective, &best_rounded) => say!(
            "{fails}: the point {point} has {value}, which is better than any feasible rounding.",
            fails,
            point = math::tuple(plane.point(&best.values)),
            value = math::objective_equals(model, &best.objective)
        ),
        _ if answer.status == IntegerStatus::Optimal => {
            say!("Here one rounding happens to be optimal. But rounding does not prove that, and it often fails.")
        }
        _ => say!("A rounded point may be feasible, but rounding does not prove that it is the best."),
    }
}
