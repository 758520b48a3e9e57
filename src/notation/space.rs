//! Captions for the pictures of models that do not have two variables.

use super::{Block, Mark, Piece, Speak, Table, TableauNotation, Tone, Words, graph, math};
use crate::geometry::{BoundingPlane, Polytope, PolytopeVertex};
use crate::model::{Ending, Model};
use crate::number::Fraction;
use crate::say;

/// What a polytope looks like, and what can be done with it. `conflict` is the constraints that leave it empty.
pub fn polytope(polytope: &Polytope, conflict: &[usize], can_pivot: bool) -> Words {
    let mut words = match polytope.dimension() {
        _ if polytope.vertices.is_empty() => say!(
            "**The region is empty.** No point with the right signs meets {constraints}{at_once}. Arrows show the allowed sides.",
            constraints = Words::list(conflict.iter().map(|&i| Piece::Constraint(i))),
            at_once = (conflict.len() > 1).then_some(" at once")
        ),
        0 => say!("The region is a single point."),
        1 => say!("The region is only part of a line."),
        2 => say!("The region is flat: it lies within one plane."),
        _ if !polytope.is_bounded() => Words::default(),
        _ => say!("Each numbered face is a constraint."),
    };
    if !polytope.is_bounded() {
        words.add_sentence(say!("The region is unbounded. The picture shows only a part of it."));
    }
    let click = (can_pivot && polytope.corners().nth(1).is_some()).then_some(", and click a corner to pivot there");
    words.add_sentence(say!("Each axis has its own scale. **Drag to turn it** (or use the arrow keys){click}.", click));
    words
}

fn plane_names(model: &Model, planes: &[BoundingPlane]) -> Vec<Words> {
    let name = |plane: &BoundingPlane| match *plane {
        BoundingPlane::Constraint(i) => Piece::Constraint(i).speak(),
        BoundingPlane::Sign(j) => say!("${variable} = 0$", variable = math::variable(model, j)),
    };
    planes.iter().map(name).collect()
}

/// A corner that is pointed at: its value, and the planes that meet there.
pub fn corner(model: &Model, polytope: &Polytope, point: &[Fraction]) -> Option<Words> {
    let corner = polytope.corners().find(|corner| corner.point == point)?;
    let (z, planes) = (math::objective_name(model), Words::list(plane_names(model, &corner.planes())));
    Some(say!(
        "At **{point}**, ${z} = {value}$. It is where {planes} meet.",
        point = math::tuple(point),
        z,
        value = model.objective_at(point),
        planes
    ))
}

/// The corners, from the worst to the best.
pub fn ranked<'a>(model: &Model, polytope: &'a Polytope) -> Vec<(Fraction, &'a PolytopeVertex)> {
    let mut corners: Vec<_> = polytope.corners().map(|corner| (model.objective_at(&corner.point), corner)).collect();
    corners.sort_by_key(|(z, _)| z.negated_if(model.sense.is_min()));
    corners
}

/// The [`ranked`] corners with their planes and their values, and which is optimal. Nothing if there are none.
pub fn corners(model: &Model, polytope: &Polytope, ending: Ending) -> Vec<Block> {
    let corners = ranked(model, polytope);
    let Some((best, _)) = corners.last() else { return Vec::new() };
    let optimum = (ending == Ending::Optimal).then(|| best.clone());
    let head = vec![
        math::tuple((0..3).map(|j| math::variable(model, j))),
        say!("Lies on"),
        math::objective_name(model).speak(),
    ];
    let rows = corners.iter().map(|(z, corner)| {
        vec![math::tuple(&corner.point), Words::join(plane_names(model, &corner.planes()), ", "), z.speak()]
    });
    let mut table = Table::report(head, rows.collect());
    for (row, _) in table.rows.iter_mut().zip(&corners).filter(|(_, (z, _))| Some(z) == optimum.as_ref()) {
        for cell in row {
            cell.mark = Some(Mark::Highlight);
        }
    }
    let verdict = match &optimum {
        Some(best) => say!(
            "No point of the region is better than the best corner, so the optimum is **{best}**.",
            best = math::objective_equals(model, best)
        ),
        None => say!(
            "No corner is optimal: {z} improves without limit in this unbounded region.",
            z = math::objective_name(model)
        ),
    };
    vec![Block::Table(table), Block::Paragraph(verdict)]
}

/// Where the simplex method stands, for a reader who sees the picture and not the tableau.
pub fn simplex_position(notation: &TableauNotation<'_>) -> Words {
    let (state, model) = (notation.state, &notation.state.form.model);
    let (point, z) = (state.point(), math::objective_name(model));
    let lead = if state.iteration == 0 {
        say!("The simplex method starts at")
    } else {
        say!("Pivot {iteration} leads to", iteration = state.iteration)
    };
    let mut words = say!(
        "{lead} {point}, where {value}.",
        lead,
        point = coordinates(point.iter().map(Speak::speak).collect()),
        value = graph::model_value(state)
    );
    words.add_sentence(match (state.outcome().map(|outcome| outcome.ending()), state.entering()) {
        (Some(Ending::Optimal), _) => say!("**This is optimal.**"),
        (Some(Ending::Unbounded), _) => say!("**From here {z} improves without limit.**", z),
        (Some(Ending::Infeasible), _) => say!("**No feasible point can be reached.**"),
        (None, Some(column)) => {
            say!("Next, {entering} enters.", entering = notation.name(column).speak().toned(Tone::Entering))
        }
        (None, None) if state.leaving().is_some() => say!(
            "Next, {leaving} leaves.",
            leaving = state.leaving().map(|row| notation.basic(row)).speak().toned(Tone::Leaving)
        ),
        (None, None) if !model.is_feasible(&point) => say!("This is outside the region."),
        (None, None) => Words::default(),
    });
    words
}

/// A point within a sentence. A long one is free to break across lines, and is cut short.
pub(crate) fn coordinates(mut values: Vec<Words>) -> Words {
    const MAX_LISTED: usize = 8;
    if values.len() > MAX_LISTED {
        values.truncate(MAX_LISTED - 2);
        values.push(say!("…"));
    }
    let point = say!("({values})", values = Words::join(values, ", "));
    if point.to_string().len() > 36 { point } else { point.formula() }
}

/// What is wrong with the point that a refused pivot leads to.
pub fn fault(model: &Model, point: &[Fraction]) -> Words {
    let rows = model.broken_at(point).into_iter().map(|i| Piece::Constraint(i).speak());
    let signs = (0..point.len()).filter(|&j| !model.variables[j].sign.allows(&point[j]));
    let signs = signs.map(|j| {
        say!(
            "${variable} {relation} 0$",
            variable = math::variable(model, j),
            relation = if point[j].is_negative() { "≥" } else { "≤" }
        )
    });
    match Words::list(rows.chain(signs).take(3)) {
        broken if broken.is_empty() => say!("has {value}", value = math::value_at(model, point)),
        broken => say!("breaks {broken}", broken),
    }
}

pub fn projection(model: &Model, axes: [usize; 2], is_empty: bool) -> Words {
    let [across, up] = axes.map(|j| math::variable(model, j));
    if is_empty {
        return say!("**The region is empty.** The path is projected onto {across} and {up}.", across, up);
    }
    say!(
        "**A projection:** the shaded area has every pair of values that {across} and {up} can take. \
         A corner of the region may lie inside this area, and a pivot may seem not to move.",
        across,
        up
    )
}

/// The legend for Karmarkar's path.
pub fn paths(with_simplex: bool) -> Words {
    let simplex = with_simplex.then_some(" The arrows are the simplex method’s pivots.");
    say!("Each {dot} is one of Karmarkar’s iterates.{simplex}", dot = say!("small dot").toned(Tone::Entering), simplex)
}

pub fn number_line(is_empty: bool) -> Words {
    if is_empty {
        say!("**The region is empty.** No value meets every constraint.")
    } else {
        say!("Each constraint allows a part of the line. The region is the part that they all allow.")
    }
}

/// The legend for the triangles.
pub fn triangles() -> Words {
    say!(
        "The three variables add up to a fixed sum, which makes a triangle. The transformation moves the point to its \
         centre, where any step within the dashed circle is safe. What is shaded is feasible."
    )
}

/// Why there is no chart, and perhaps no region either.
pub fn no_chart(is_too_large: bool) -> Words {
    say!(
        "{too_large}There are no steps to chart.",
        too_large = is_too_large.then_some("This region is too large to draw. ")
    )
}

/// What the chart of the objective shows; `is_forced` when the region could not be drawn instead.
pub fn progress(model: &Model, has_rings: bool, is_forced: bool) -> Words {
    let mut words = if is_forced {
        say!("This region is too large to draw, so here is {z} at each step.", z = math::objective_name(model))
    } else {
        say!("The value of {z} at each step so far.", z = math::objective_name(model))
    };
    if has_rings {
        words.add_sentence(say!("A ring is a point outside the region."));
    }
    words
}
