//! A simplex run on its region: the path so far, and the pivot being chosen.

use super::corners::{destination_in_plane, edge_direction};
use super::{Judgement, captions};
use crate::analysis::BasicSolutions;
use crate::figure::{Colour, Item, Scene, Shape, Target, shading};
use crate::geometry::{GraphicalOptimum, HalfPlane, Plane, Point, Restriction, Window, Xy, xy};
use crate::lessons::Pointer;
use crate::notation::{Block, Style, TableauNotation, Tone, Words, graph, math};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Proof, Row, Run, State, Task};

/// With more lines than this, their crossings are too many to point at.
const MAX_LINES_CROSSED: usize = 12;

/// Of a long ratio test, only the nearest intercepts are marked.
const MAX_RINGS: usize = 5;

/// `shows_ratios` says whether the marks of a ratio test may show their numbers yet.
pub fn scene(
    plane: &Plane,
    run: &Run,
    refused: Option<&Judgement>,
    notation: &TableauNotation<'_>,
    shows_ratios: bool,
) -> Scene {
    let state = run.last();
    let path: Vec<Point> = run.path().iter().map(|point| plane.point(point)).collect();
    let here = plane.point(&state.point());
    let wrong_pivot = refused.and_then(|judgement| judgement.anyway);
    let wrong_pivot =
        wrong_pivot.and_then(|(row, column)| Some((destination_in_plane(plane, state, row, column)?, column)));

    let mut shown: Vec<&Point> = path.iter().chain(wrong_pivot.as_ref().map(|(point, _)| point)).collect();
    // A region far from the origin would be drawn tiny if the path to it stayed in view.
    if Window::anchor(&plane.region) != [0.0; 2] && plane.region.broken_at(&here).is_empty() {
        shown.drain(..path.iter().take_while(|&point| !plane.region.broken_at(point).is_empty()).count());
    }
    let shown: Vec<Xy> = shown.into_iter().map(|point| xy(point)).collect();
    let mut scene = plane.axes(&shown);
    scene.description = format!("{} {}", scene.description, captions::description(&path));
    scene.moving_point = Some(xy(&here));
    scene.items.extend(shading(&plane.region));
    scene.items.extend(highlighted_restrictions(plane, state).into_iter().map(|restriction| plane.glow(restriction)));
    scene.items.extend(plane.lines_with_conflict(&captions::conflict(plane, state)));
    if !plane.region.is_empty() {
        // At the optimum, the point's own label gives the value.
        let label = (state.task != Task::Ended(Proof::Optimal)).then(|| graph::model_value(state).toned(Tone::Muted));
        scene.add(plane.objective_line(&here).label(label));
    }
    if plane.region.boundaries.len() <= MAX_LINES_CROSSED {
        let invisible_dot = |point: &Point| {
            Shape::Dot(xy(point)).colour(Colour::Text).size(0.0).opacity(0.0).target(plane.target(point))
        };
        scene.items.extend(plane.infeasible_intersections().iter().map(invisible_dot));
    }

    let (mut strokes, mut dots) = path_items(plane, state, &path);
    let mut marks = match (state.task, state.entering(), state.leaving()) {
        (Task::Ended(Proof::Ray(column)), ..) => vec![plane.ray(&here, &edge_direction(plane, state, column))],
        (Task::Ended(Proof::Optimal), ..) => match plane.optimum() {
            edge @ GraphicalOptimum::Edge(_) => plane.optimum_items(&edge),
            _ => Vec::new(),
        },
        (_, Some(column), _) => ratio_test_items(plane, notation, column, shows_ratios),
        (Task::Dual | Task::RestoreFeasibility, _, Some(row)) => dual_candidates(plane, notation, row, shows_ratios),
        _ => Vec::new(),
    };
    if let Some((point, column)) = wrong_pivot {
        marks.retain(|item| item.target != Some(plane.target(&point)));
        marks.extend(refused_pivot_items(plane, state, &point, column));
    }
    for item in marks {
        if matches!(item.shape, Shape::Dot(_) | Shape::Ring(_)) { dots.push(item) } else { strokes.push(item) }
    }
    dots.push(current_point_item(plane, state, &here));
    scene.items.extend(strokes);
    scene.items.extend(plane.corner_rings(true));
    scene.items.extend(dots);
    scene.label_each_point_once();
    scene
}

/// Every basic solution: the corners, and the crossings outside the region.
pub fn basic_solutions(plane: &Plane) -> Scene {
    let listing = BasicSolutions::of(&plane.typed).map(|listing| listing.solutions).unwrap_or_default();
    let mut scene = plane.axes(&[]);
    let near = scene.window.scaled(3.0, scene.window.centre());
    scene.items.extend(shading(&plane.region));
    scene.items.extend(plane.constraint_lines());
    let mut shown = Vec::new();
    for solution in listing.into_iter().filter_map(|(_, solution)| solution) {
        let at = xy(&plane.point(&solution.point));
        if near.contains(at) {
            shown.push(at);
        }
        let dot = if solution.is_feasible() {
            Shape::Ring(at).colour(Colour::Text)
        } else {
            Shape::Dot(at).colour(Colour::Wrong)
        };
        scene.add(dot.size(3.6).target(Target::Point(solution.point)));
    }
    scene.items.extend(plane.corner_rings(true));
    Scene { window: plane.window(&shown), ..scene }
}

/// The picture that ends a worked solution, if the model can be drawn in the plane.
pub fn for_paper(run: &Run, style: Style) -> Option<Block> {
    let plane = Plane::of(&run.first().form.model)?;
    Some(Block::Graph(Box::new(scene(&plane, run, None, &TableauNotation::new(run.last(), style), false))))
}

/// Marks the point that is pointed at, here or in another view, and widens the view to include it.
pub fn highlight_point(scene: &mut Scene, plane: &Plane, pointer: &Pointer) {
    let Some(point) = pointer.point.as_ref().filter(|point| point.len() == plane.typed.variables.len()) else { return };
    label_point(scene, plane, point);
    let at = xy(&plane.point(point));
    if !pointer.is_panned && !scene.window.contains(at) {
        scene.window = Window::around([scene.window.min, scene.window.max, at]);
    }
}

/// Gives a point a boxed label, unless it has one.
fn label_point(scene: &mut Scene, plane: &Plane, typed: &[Fraction]) {
    let target = Some(Target::Point(typed.to_vec()));
    if scene.items.iter().any(|item| item.target == target && item.boxed) {
        return;
    }
    let point = plane.point(typed);
    let shown = scene.items.iter().rposition(|item| item.target == target && item.opacity > 0.0);
    let dot = match shown {
        Some(index) => scene.items.remove(index),
        None => Item { target, ..Shape::Ring(xy(&point)).colour(Colour::Wrong) },
    };
    let is_outside = !plane.region.broken_at(&point).is_empty();
    scene.add(dot.boxed_label(if is_outside {
        violation_label(plane, &point)
    } else {
        graph::point_and_value(plane, &point)
    }));
    scene.label_each_point_once();
}

/// Highlights the variable of this name: its axis, or the constraint that it was added to.
pub fn highlight_variable(scene: &mut Scene, plane: &Plane, notation: &TableauNotation<'_>, name: &str) {
    let column = notation.state.columns().find(|&column| notation.name(column).to_string() == name);
    let axis = plane.model().variable_names().position(|known| known == name).map(|k| {
        let normal = if k == 0 { [0.0, 1.0] } else { [1.0, 0.0] };
        Shape::Line(HalfPlane { normal, value: 0.0 }).colour(Colour::Entering).size(9.0).opacity(0.2)
    });
    let line = || Some(plane.glow(captions::restriction_of(plane, notation.state, column?)?));
    scene.items.splice(..0, axis.or_else(line));
}

/// The line that a dual pivot moves the point to, or the constraints that prove infeasibility.
fn highlighted_restrictions(plane: &Plane, state: &State) -> Vec<Restriction> {
    match state.leaving() {
        Some(row) => captions::restriction_of(plane, state, state.tableau.basic(row)).into_iter().collect(),
        None if state.outcome().is_some() => captions::conflict(plane, state)
            .into_iter()
            .filter(|restriction| matches!(restriction, Restriction::Constraint(_)))
            .collect(),
        None => Vec::new(),
    }
}

/// The arrows of the path, and the dots of its earlier points.
fn path_items(plane: &Plane, state: &State, path: &[Point]) -> (Vec<Item>, Vec<Item>) {
    let points: Vec<Xy> = path.iter().map(|point| xy(point)).collect();
    let valid_count = points.len() - usize::from(state.task == Task::Broken && points.len() > 1);
    let strokes = vec![
        Shape::PathWithArrows(points[..valid_count].to_vec()).colour(Colour::Text),
        Shape::PathWithArrows(points[valid_count - 1..].to_vec()).colour(Colour::Wrong).size(2.5).dashed(),
    ];
    let mut earlier: Vec<&Point> = path[..path.len() - 1].iter().collect();
    earlier.sort();
    earlier.dedup();
    let dots = earlier
        .into_iter()
        .map(|point| Shape::Dot(xy(point)).colour(Colour::Text).size(4.5).target(plane.target(point)));
    (strokes, dots.collect())
}

fn current_point_item(plane: &Plane, state: &State, here: &Point) -> Item {
    let dot = |colour: Colour| Shape::Dot(xy(here)).colour(colour).size(6.5).target(plane.target(here));
    let name = say!("**{corner}**", corner = graph::named(plane, here));
    match state.task {
        Task::Broken if !state.is_feasible() && !plane.region.broken_at(here).is_empty() => {
            dot(Colour::Wrong).boxed_label(violation_label(plane, here))
        }
        Task::Ended(Proof::Optimal) if matches!(plane.optimum(), GraphicalOptimum::Edge(_)) => {
            dot(Colour::Entering).label(name)
        }
        Task::Ended(Proof::Optimal) => dot(Colour::Entering).boxed_label(graph::point_and_value(plane, here)),
        _ if captions::is_degenerate(plane, state) => dot(Colour::Text).boxed_label(say!("{name} degenerate", name)),
        _ => dot(Colour::Text).label(name),
    }
}

/// The edge along which the entering variable moves the point, with a ring where each basic variable reaches zero.
fn ratio_test_items(plane: &Plane, notation: &TableauNotation<'_>, column: Column, shows_ratios: bool) -> Vec<Item> {
    let (state, here) = (notation.state, plane.point(&notation.state.point()));
    let mut intercepts: Vec<(Fraction, Row)> =
        state.rows().filter_map(|row| Some((state.ratio(row, column)?, row))).collect();
    intercepts.sort();
    let at = |(_, row): &(Fraction, Row)| destination_in_plane(plane, state, *row, column).unwrap_or_default();
    let (Some(first), Some(last)) = (intercepts.first(), intercepts.last()) else {
        return vec![
            Shape::Ray(xy(&here), xy(&edge_direction(plane, state, column))).colour(Colour::Entering).size(4.0),
        ];
    };
    let mut items = vec![Shape::Path(vec![xy(&here), xy(&at(first))]).colour(Colour::Entering).size(4.5)];
    if captions::line_followed(plane, state, column).is_none() {
        items.push(Shape::Path(vec![xy(&at(first)), xy(&at(last))]).colour(Colour::Entering).size(1.2).dashed());
    }
    let ties: Vec<_> = intercepts.chunk_by(|a, b| a.0 == b.0).take(MAX_RINGS).collect();
    for (rank, tied) in ties.into_iter().enumerate().rev() {
        let names = Words::join(tied.iter().map(|(_, row)| notation.basic(*row)), " = ");
        let is_labelled = shows_ratios && (rank == 0 || !plane.region.is_crowded());
        let label = is_labelled.then(|| {
            say!("${names} = 0$ at ${variable} = {ratio}$", names, variable = notation.name(column), ratio = tied[0].0)
        });
        items.push(ring(plane, &at(&tied[0]), Colour::Leaving, label));
    }
    items
}

/// Where each column that could enter would take the point.
fn dual_candidates(plane: &Plane, notation: &TableauNotation<'_>, row: Row, shows_ratios: bool) -> Vec<Item> {
    let (state, here) = (notation.state, plane.point(&notation.state.point()));
    let candidate = |column: Column| {
        let (ratio, point) = (state.dual_ratio(row, column)?, destination_in_plane(plane, state, row, column)?);
        let ratio = (shows_ratios && state.effective_task() == Task::Dual).then(|| say!(", ratio {ratio}", ratio));
        let label = say!("{variable} enters{ratio}", variable = notation.name(column), ratio);
        let path = Shape::Path(vec![xy(&here), xy(&point)]).colour(Colour::Entering).size(2.2).dashed();
        Some([path, ring(plane, &point, Colour::Entering, Some(label))])
    };
    state.nonbasic().filter_map(candidate).flatten().collect()
}

fn ring(plane: &Plane, point: &Point, colour: Colour, label: Option<Words>) -> Item {
    Shape::Ring(xy(point)).colour(colour).size(6.5).boxed_label(label).target(plane.target(point))
}

/// Where a refused pivot would land, and what is wrong with being there.
fn refused_pivot_items(plane: &Plane, state: &State, point: &Point, column: Column) -> [Item; 2] {
    let here = plane.point(&state.point());
    let is_onward = state.entering() == Some(column) && {
        let direction = edge_direction(plane, state, column);
        (0..2).all(|k| (&point[k] - &here[k]).sign() == direction[k].sign())
    };
    let stop = state.ratio_test(column).first().and_then(|&row| destination_in_plane(plane, state, row, column));
    let from = stop.filter(|_| is_onward).unwrap_or(here);
    let label = if plane.region.broken_at(point).is_empty() {
        say!("{point} has {value}", point = math::tuple(point), value = math::value_at(plane.model(), point))
            .toned(Tone::Wrong)
    } else {
        violation_label(plane, point)
    };
    [
        Shape::Path(vec![xy(&from), xy(point)]).colour(Colour::Wrong).size(2.8).dashed(),
        Shape::Dot(xy(point)).colour(Colour::Wrong).boxed_label(label).target(plane.target(point)),
    ]
}

fn violation_label(plane: &Plane, point: &Point) -> Words {
    say!(
        "{point} breaks {constraints}",
        point = math::tuple(point),
        constraints = graph::restrictions(plane, &plane.region.broken_at(point))
    )
    .toned(Tone::Wrong)
}
