//! Which picture suits a model's number of variables.

use super::flat::{number_line, projection, through_plane};
use super::{Solid, Trajectory, ViewAngle};
use crate::figure::Scene;
use crate::geometry::{self, InequalityForm, Plane, Region};
use crate::model::Model;
use crate::notation::{Words, space};

/// The region, as far as it can be shown.
#[derive(Debug, PartialEq)]
pub enum RegionPicture {
    Line,
    Plane(Box<Plane>),
    Solid(Box<Solid>),
    Projection([usize; 2], Region),
    /// Too large to draw, on the axes that the reader has chosen if there are any.
    TooLarge(Option<[usize; 2]>),
}

impl RegionPicture {
    /// `axes` are the variables that the reader has chosen for a projection.
    pub fn of(model: &Model, axes: Option<[usize; 2]>) -> Self {
        let count = model.variables.len();
        if count == 1 {
            Self::Line
        } else if let Some(plane) = Plane::of(model) {
            Self::Plane(Box::new(plane))
        } else if let Some(solid) = Solid::of(model) {
            Self::Solid(Box::new(solid))
        } else if let Some(axes) = axes.filter(|[across, up]| across != up && *across.max(up) < count) {
            geometry::project_region(model, axes)
                .map_or(Self::TooLarge(Some(axes)), |region| Self::Projection(axes, region))
        } else {
            Self::default_projection(model).unwrap_or(Self::TooLarge(None))
        }
    }

    /// Onto the first two variables, unless that projection is flat and one of the next few is not.
    fn default_projection(model: &Model) -> Option<Self> {
        const TRIED: usize = 4;
        let mut first = None;
        for pair in InequalityForm::of(model).kept.windows(2).take(TRIED) {
            let axes = [pair[0], pair[1]];
            let Some(region) = geometry::project_region(model, axes) else { break };
            if region.is_empty() || !region.is_flat() {
                return Some(Self::Projection(axes, region));
            }
            first.get_or_insert(Self::Projection(axes, region));
        }
        first
    }

    /// With no `view`, a solid has its default. If `large`, all its corners are labelled.
    pub fn scene(&self, model: &Model, trajectory: &Trajectory, view: Option<ViewAngle>, large: bool) -> Option<Scene> {
        Some(match self {
            Self::Line => number_line(model, trajectory),
            Self::Plane(plane) => through_plane(plane, trajectory),
            Self::Solid(solid) => solid.scene(view.unwrap_or(solid.default_view), trajectory, large),
            Self::Projection(axes, region) => projection(model, *axes, region, trajectory),
            Self::TooLarge(_) => return None,
        })
    }

    /// `can_pivot` when a click on a corner is a pivot.
    pub fn caption(&self, model: &Model, trajectory: &Trajectory, can_pivot: bool) -> Words {
        let mut words = match self {
            Self::Line => space::number_line(geometry::interval(model).is_none()),
            Self::Solid(solid) => space::polytope(&solid.polytope, &solid.conflict, can_pivot),
            Self::Projection(axes, region) => space::projection(model, *axes, region.is_empty()),
            Self::Plane(_) | Self::TooLarge(_) => Words::default(),
        };
        if !trajectory.iterates.is_empty() {
            words.add_sentence(space::paths(!trajectory.corners.is_empty()));
        }
        words
    }
}
