//! The screen of a method that cannot start on the model.

use std::sync::Arc;

use crate::geometry::Plane;
use crate::lessons::simplex::space::SpaceModel;
use crate::lessons::simplex::working;
use crate::lessons::{Panel, PathPanel, RegionPanel, Screen};
use crate::model::Model;
use crate::say;
use crate::simplex::Refusal;

/// It says why, beside the region with no path on it.
pub fn refusal_screen(model: &Arc<Model>, refusal: Refusal, picture_first: bool) -> Screen {
    let message = working::refusal(model, refusal).into();
    let panels = vec![match Plane::of(model) {
        Some(plane) => Panel::Region(RegionPanel { scene: plane.scene(&[]), ..RegionPanel::default() }),
        None => Panel::Path(PathPanel::new(model.clone(), Default::default())),
    }];
    if picture_first {
        let screen = SpaceModel::new(model.clone()).picture_first(panels, message);
        return Screen { question: say!("No path to follow"), ..screen };
    }
    Screen { question: say!("This method cannot start here."), message, panels, ..Screen::default() }
}
