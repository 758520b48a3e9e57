//! The plans that a student's model allows, and those that show a mistake.

use crate::analysis::compare::{Inequality, IntegerPlans, Plans};
use crate::figure::{Axis, Colour, Scene, Shape, shading};
use crate::geometry::{Region, Window, Xy};
use crate::lessons::{Diagram, DiagramShape, Panel};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::notation::{Piece, Speak, Tone, Words, math};
use crate::number::Fraction;
use crate::say;

/// Of the first plan, and of the second.
const PLAN_COLOURS: [Colour; 2] = [Colour::Wrong, Colour::Text];

/// `None` unless there are two decisions.
pub fn region(plans: &Plans, axes: &[Words], marked: &[(&[Fraction], Words)], caption: Words) -> Option<Panel> {
    union(std::slice::from_ref(plans), axes, marked, caption)
}

/// A region for each choice of the integer helpers. `None` unless there are two decisions, and both are continuous.
pub fn cases(
    model: &Model,
    decisions: &[usize],
    axes: &[Words],
    marked: &[(&[Fraction], Words)],
    caption: Words,
) -> Option<Panel> {
    if decisions.len() != 2 || decisions.iter().any(|&j| model.variables[j].is_integer) {
        return None;
    }
    union(&IntegerPlans::of(model, decisions).ok()?.cases, axes, marked, caption)
}

fn union(cases: &[Plans], axes: &[Words], marked: &[(&[Fraction], Words)], caption: Words) -> Option<Panel> {
    let [across, up] = axes else { return None };
    let mut regions = Vec::new();
    for plans in cases {
        let (rows, signs): (Vec<&Inequality>, Vec<&Inequality>) =
            plans.inequalities.iter().partition(|row| row.row().is_some());
        regions.push((Region::of(&drawn_model(&rows, &signs))?, rows));
    }
    let places: Vec<Xy> = marked.iter().map(|(plan, _)| [plan[0].to_f64(), plan[1].to_f64()]).collect();
    let window = regions.iter().map(|(region, _)| Window::fitting(region, &places)).reduce(|one, other| Window {
        min: [0, 1].map(|k| one.min[k].min(other.min[k])),
        max: [0, 1].map(|k| one.max[k].max(other.max[k])),
    })?;
    let description = description(say!("Feasible region of your model."), marked);
    let mut scene = Scene::chart(description, window, across, up);
    scene.items.extend(regions.iter().flat_map(|(region, _)| shading(region)));
    let mut drawn: Vec<&Inequality> = Vec::new();
    for (region, rows) in &regions {
        for (k, (row, boundary)) in rows.iter().zip(&region.boundaries).enumerate() {
            let is_second_half = k > 0 && rows[k - 1].origins == row.origins;
            if let Some(i) = row.row().filter(|_| row.has_variables() && !is_second_half && !drawn.contains(row)) {
                scene.add(
                    Shape::Line(boundary.line.to_half_plane())
                        .colour(Colour::Constraint(i))
                        .label(Piece::Constraint(i)),
                );
            }
        }
        drawn.extend(rows);
    }
    for ((place, (_, label)), colour) in places.into_iter().zip(marked).zip(PLAN_COLOURS) {
        let label = if colour == Colour::Wrong { label.clone().toned(Tone::Wrong) } else { label.clone() };
        scene.add(Shape::Dot(place).colour(colour).size(6.5).boxed_label(label));
    }
    let caption = if caption.is_empty() && regions.iter().all(|(region, _)| region.is_empty()) {
        say!("No plan meets all your constraints.")
    } else {
        caption
    };
    Some(Panel::Diagram(Diagram {
        caption,
        ..Diagram::new(say!("The plans that your model allows"), DiagramShape::Region, scene)
    }))
}

fn drawn_model(rows: &[&Inequality], signs: &[&Inequality]) -> Model {
    let variable = |j: usize| {
        let sign = match signs.iter().find(|row| !row.coefficients[j].is_zero()) {
            Some(row) if row.coefficients[j].is_negative() => Sign::Nonnegative,
            Some(_) => Sign::Nonpositive,
            None => Sign::Free,
        };
        Variable::new(String::new(), Fraction::ZERO, sign)
    };
    let constraint = |row: &&Inequality| {
        Constraint::new(None, row.coefficients.iter().cloned().enumerate(), Relation::AtMost, row.rhs.clone())
    };
    Model {
        sense: Sense::Max,
        objective_name: String::new(),
        constant: Fraction::ZERO,
        variables: vec![variable(0), variable(1)],
        constraints: rows.iter().map(constraint).collect(),
    }
}

/// One or two plans with any number of decisions, as a bar for each.
pub fn bars(model: &Model, decisions: &[usize], marked: &[(&[Fraction], Words)], caption: Words) -> Option<Panel> {
    let values = || marked.iter().flat_map(|(plan, _)| plan.iter().map(Fraction::to_f64));
    values().next()?;
    let (low, high) = (values().fold(0.0, f64::min), values().fold(1.0, f64::max));
    let margin = 0.15 * (high - low);
    let window =
        Window { min: [0.0, if low < 0.0 { low - margin } else { 0.0 }], max: [decisions.len() as f64, high + margin] };
    let ticks = decisions.iter().enumerate().map(|(k, &j)| (k as f64 + 0.5, math::variable(model, j).speak()));
    let axes = [Axis { ticks: Some(ticks.collect()), ..Axis::default() }, Axis::default()];
    let mut scene =
        Scene { description: description(say!("Bar chart."), marked), window, axes: Some(axes), ..Scene::default() };
    let width = 0.7 / marked.len() as f64;
    for (number, ((plan, _), colour)) in marked.iter().zip(PLAN_COLOURS).enumerate() {
        for (k, value) in plan.iter().enumerate() {
            let (left, top) = (k as f64 + 0.15 + number as f64 * width, value.to_f64());
            let corners = vec![[left, 0.0], [left + width, 0.0], [left + width, top], [left, top]];
            scene.add(Shape::Polygon(corners).colour(colour).opacity(0.55));
            scene.add(Shape::LabelAnchor([left + width / 2.0, top]).colour(colour).label(value));
        }
    }
    let title =
        if marked.len() == 1 { say!("The plan that shows it") } else { say!("The first plan (red) and the second") };
    Some(Panel::Diagram(Diagram { caption, ..Diagram::new(title, DiagramShape::Chart, scene) }))
}

fn description(mut words: Words, marked: &[(&[Fraction], Words)]) -> String {
    for (_, label) in marked {
        words.add_sentence(say!("Marked plan: {label}.", label));
    }
    words.to_string()
}
