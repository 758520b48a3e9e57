//! The region, with the corners that the cuts slice off.

use super::words::in_model_variables;
use super::{CutStep, CutsLesson, CutsState, screen};
use crate::figure::lattice::{LatticePicture, part_of};
use crate::figure::{Colour, Item, Scene, Shape, shading};
use crate::geometry::Plane;
use crate::notation::{Tone, Words, math};
use crate::say;

/// Only this many of the latest cuts are drawn.
const MOST_DRAWN: usize = 8;

pub fn scene(picture: &LatticePicture, lesson: &CutsLesson, state: &CutsState) -> Scene {
    let steps = screen::shown_steps(lesson, state);
    let tableau = screen::tableau_in_view(lesson, state);
    let (mut areas, mut lines) = (Vec::new(), Vec::new());
    if let Some(plane) = Plane::of(&tableau.form.model) {
        areas.extend(shading(&plane.region));
    }
    for (age, step) in steps.iter().rev().take(MOST_DRAWN).enumerate().rev() {
        let (slice, line) = cut_items(picture, step, age == 0);
        areas.extend(slice);
        lines.extend(line);
    }

    let here = tableau.point();
    let mut marks = Vec::new();
    let is_in_view = lesson.first.is_some();
    if is_in_view {
        let label = say!(
            "{point}: {value}",
            point = math::point(&lesson.model, &here),
            value = math::value_at(&lesson.model, &here)
        );
        let colour = if tableau.is_feasible() { Colour::Entering } else { Colour::Leaving };
        marks.push(Shape::Dot(picture.place(&here)).colour(colour).size(6.5).boxed_label(label));
    }
    let moving_point = is_in_view.then(|| picture.place(&here));
    Scene { moving_point, ..picture.scene(&caption(picture, lesson, state), areas, lines, marks) }
}

pub fn caption(picture: &LatticePicture, lesson: &CutsLesson, state: &CutsState) -> Words {
    let Some(step) = screen::shown_steps(lesson, state).pop() else { return picture.key() };
    say!(
        "Cut {number}, {cut}, slices off the corner {point} and no integer point. {key}",
        number = step.before.cuts_made + 1,
        cut = in_model_variables(step),
        point = math::point(&lesson.model, &step.before.state.point()),
        key = picture.key()
    )
}

/// What a cut removes, and its line.
fn cut_items(picture: &LatticePicture, step: &CutStep, is_latest: bool) -> (Option<Item>, Option<Item>) {
    let Some(kept) = picture.half_plane(&step.cut.constraint) else { return (None, None) };
    let before = Plane::of(&step.before.state.form.model);
    let slice = before.and_then(|before| part_of(&before.region, &[kept.flipped()]));
    let (number, line) = (step.before.cuts_made + 1, Shape::Line(kept));
    if !is_latest {
        let line = line.colour(Colour::Muted).size(1.3).dashed().label(say!("Cut {number}", number).toned(Tone::Muted));
        return (slice.map(|slice| slice.colour(Colour::Muted).dashed().opacity(0.3)), Some(line));
    }
    let label = say!("Cut {number}: {cut}", number, cut = in_model_variables(step)).toned(Tone::Leaving);
    (
        slice.map(|slice| slice.colour(Colour::Leaving).opacity(0.3)),
        Some(line.colour(Colour::Leaving).size(2.2).boxed_label(label)),
    )
}
