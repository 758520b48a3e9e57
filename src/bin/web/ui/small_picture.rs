//! A problem's thumbnail. It is decoration, so screen readers skip it.

use leptos::prelude::*;
use pivotlab::geometry::Xy;
use pivotlab::instruments::thumbnail::Thumbnail;

/// The side of the drawing, in its own units.
const SIDE: f64 = 100.0;

#[component]
pub fn SmallPicture(picture: Thumbnail) -> impl IntoView {
    let paths: Vec<(&str, String, f64)> = match picture {
        Thumbnail::Region { area, lines, optimum } => vec![
            ("area", path(&area), 1.0),
            ("lines", lines.iter().map(|ends| path(ends)).collect(), 1.0),
            ("optimum", optimum.map(|point| path(&[point, point])).unwrap_or_default(), 1.0),
        ],
        Thumbnail::Grid(rows) => rows.iter().enumerate().flat_map(|(i, row)| cells(row, i, rows.len())).collect(),
    };
    let draw = |(class, outline, opacity): (&'static str, String, f64)| view! { <path class=class d=outline opacity=format!("{}%", (opacity * 100.0) as i32) /> };
    view! {
        <svg class="small-picture" viewBox="-6 -6 112 112" aria-hidden="true">
            {paths.into_iter().map(draw).collect_view()}
        </svg>
    }
    .into_any()
}

fn cells(shades: &[f64], row: usize, rows: usize) -> Vec<(&'static str, String, f64)> {
    const FAINTEST: f64 = 0.1;
    const FILLED: f64 = 0.84;
    let corner = |column: f64, row: f64| [column / shades.len() as f64, row / rows as f64];
    let cell = |(column, shade): (usize, &f64)| {
        let (left, top) = (column as f64, row as f64);
        let (right, bottom) = (left + FILLED, top + FILLED);
        let outline = [corner(left, top), corner(right, top), corner(right, bottom), corner(left, bottom)];
        ("cell", path(&outline), shade.max(FAINTEST))
    };
    shades.iter().enumerate().map(cell).collect()
}

fn path(points: &[Xy]) -> String {
    let step = |(k, [x, y]): (usize, &Xy)| {
        format!("{}{} {}", if k == 0 { 'M' } else { 'L' }, (x * SIDE) as i32, (y * SIDE) as i32)
    };
    points.iter().enumerate().map(step).collect()
}
