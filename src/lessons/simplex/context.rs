//! What surrounds a run of pivots: where it starts from, its picture, and its document.

use super::corners::{self, Route};
use super::{PivotPosition, captions, figure, working};
use crate::figure::Scene;
use crate::geometry::Plane;
use crate::lessons::{Panel, PointTable, Pointer, RegionPanel, Screen, Section, Settings};
use crate::notation::graph::redundancy;
use crate::notation::{Block, Style, TableauNotation};
use crate::number::Fraction;
use crate::simplex::{Run, State};

/// The user's own model, a what-if repair and a practice problem are pivoted alike, and differ in this.
pub trait RunContext: Send + Sync {
    /// Whether the standard form leads to the first tableau.
    fn starts_from_model(&self) -> bool {
        true
    }

    fn document(&self, run: &Run, settings: Settings) -> Vec<Block> {
        working::abridged(run, settings.style, working::transcript)
    }

    /// What a presenter shows before the first tableau, if that would give something away.
    fn opening_slides(&self, _style: Style) -> Vec<Section> {
        Vec::new()
    }

    /// What the last slide says after the answer, in place of the status of each constraint.
    fn closing_blocks(&self, _last: &State) -> Vec<Block> {
        Vec::new()
    }

    /// Adds the pictures, and whatever else the context has to say.
    fn complete_screen(&self, _screen: &mut Screen, _position: &PivotPosition) {}

    /// The route to a corner that was clicked, given in the variables of the model as typed.
    fn route(&self, _state: &State, _corner: &[Fraction]) -> Option<Route> {
        None
    }

    fn highlight(&self, _notation: &TableauNotation<'_>, _scene: &mut Scene, _pointer: &Pointer) {}
}

/// The user's own model, when it can be drawn in the plane.
pub struct PlaneModel(pub Plane);

/// Any model of theirs, until the page has the code of its picture.
pub struct PictureLoading;

/// Any of those when the first tableau was given or chosen, so that no work leads to it.
pub(super) struct GivenStart(pub Box<dyn RunContext>);

impl RunContext for GivenStart {
    fn starts_from_model(&self) -> bool {
        false
    }

    fn document(&self, run: &Run, settings: Settings) -> Vec<Block> {
        self.0.document(run, settings)
    }

    fn opening_slides(&self, style: Style) -> Vec<Section> {
        self.0.opening_slides(style)
    }

    fn closing_blocks(&self, last: &State) -> Vec<Block> {
        self.0.closing_blocks(last)
    }

    fn complete_screen(&self, screen: &mut Screen, position: &PivotPosition) {
        self.0.complete_screen(screen, position);
    }

    fn route(&self, state: &State, corner: &[Fraction]) -> Option<Route> {
        self.0.route(state, corner)
    }

    fn highlight(&self, notation: &TableauNotation<'_>, scene: &mut Scene, pointer: &Pointer) {
        self.0.highlight(notation, scene, pointer);
    }
}

impl RunContext for PlaneModel {
    fn document(&self, run: &Run, settings: Settings) -> Vec<Block> {
        let mut blocks = working::abridged(run, settings.style, working::transcript);
        blocks.extend(figure::for_paper(run, settings.style));
        blocks
    }

    fn complete_screen(&self, screen: &mut Screen, position: &PivotPosition) {
        let Self(plane) = self;
        let (run, notation) = (&position.run, position.notation());
        let refusal = position.unreachable_corner.as_ref().and_then(|corner| match self.route(run.last(), corner)? {
            Route::Unreachable(reason) => Some(captions::no_route(plane, run.last(), &plane.point(corner), reason)),
            Route::Moves(_) => None,
        });
        let mut blocks = vec![captions::path_table(plane, run, &notation)];
        blocks.extend(redundancy(plane));
        screen.panels.push(Panel::Region(RegionPanel {
            scene: figure::scene(plane, run, position.refused.as_ref(), &notation, position.shows_ratios()),
            caption: captions::caption(plane, &notation, position.settings.takes_corner_clicks()),
            refusal,
            table: PointTable { blocks, points: captions::listed_states(run).map(State::point).collect() },
        }));
    }

    fn route(&self, state: &State, corner: &[Fraction]) -> Option<Route> {
        Some(corners::route(&self.0, state, &self.0.point(corner)))
    }

    fn highlight(&self, notation: &TableauNotation<'_>, scene: &mut Scene, pointer: &Pointer) {
        figure::highlight_point(scene, &self.0, pointer);
        if let Some(name) = &pointer.variable {
            figure::highlight_variable(scene, &self.0, notation, name);
        }
    }
}

impl RunContext for PictureLoading {
    /// The page offers no export before it has the picture.
    fn document(&self, _run: &Run, _settings: Settings) -> Vec<Block> {
        Vec::new()
    }

    fn complete_screen(&self, screen: &mut Screen, _position: &PivotPosition) {
        screen.panels.push(Panel::Loading);
    }
}
