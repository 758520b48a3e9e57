//! A problem as a picture the size of an icon: its region, or else the pattern of its numbers.

use crate::formats::Reading;
use crate::geometry::{Plane, Xy, xy};
use crate::number::Fraction;

/// Coordinates run from 0 to 1, rightwards and downwards.
#[derive(Clone, Debug, PartialEq)]
pub enum Thumbnail {
    Region {
        area: Vec<Xy>,
        lines: Vec<[Xy; 2]>,
        optimum: Option<Xy>,
    },
    /// Rows of shades from 0 to 1: a table's entries, or a model's coefficients, by their sizes.
    Grid(Vec<Vec<f64>>),
}

impl Thumbnail {
    pub fn of(reading: &Reading) -> Self {
        let model = &reading.model;
        if let Some(entries) = reading.table.as_ref().map(|table| &table.entries) {
            let sizes: Vec<Fraction> =
                entries.indexes().map(|cell| entries[cell].clone().unwrap_or_default()).collect();
            return Self::grid(sizes.chunks(entries.columns()).map(<[_]>::to_vec).collect());
        }
        match Plane::of(model) {
            Some(plane) => Self::region(&plane),
            None => {
                let columns = 0..model.variables.len();
                Self::grid(
                    model.constraints.iter().map(|row| columns.clone().map(|j| row.coefficient(j)).collect()).collect(),
                )
            }
        }
    }

    fn grid(rows: Vec<Vec<Fraction>>) -> Self {
        let size = |entry: &Fraction| entry.abs().to_f64().sqrt();
        let largest = rows.iter().flatten().map(size).fold(f64::MIN_POSITIVE, f64::max);
        Self::Grid(rows.iter().map(|row| row.iter().map(|entry| size(entry) / largest).collect()).collect())
    }

    fn region(plane: &Plane) -> Self {
        let window = plane.window(&[]);
        let place = |[x, y]: Xy| [(x - window.min[0]) / window.span(0), (window.max[1] - y) / window.span(1)];
        let sides: Vec<_> = plane.region.boundaries.iter().map(|boundary| boundary.line.to_half_plane()).collect();
        let has_area = !plane.region.is_empty() && !plane.region.is_flat();
        Self::Region {
            area: if has_area { window.clip_area(&sides).into_iter().map(place).collect() } else { Vec::new() },
            lines: sides.iter().filter_map(|side| window.clip_line(side)).map(|ends| ends.map(place)).collect(),
            optimum: plane.optimum().point().map(|point| place(xy(&point))),
        }
    }
}
