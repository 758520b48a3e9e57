//! The user's own model, when it cannot be drawn in the plane.

use std::sync::{Arc, OnceLock};

use super::corners::{self, Route};
use super::{PivotPosition, RunContext, captions, coach, working};
use crate::figure::space::{Solid, Trajectory};
use crate::lessons::{Message, Panel, PathPanel, PointTable, Screen, Settings};
use crate::model::Model;
use crate::notation::{Block, Words, space};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Run, State};

pub struct SpaceModel {
    pub model: Arc<Model>,
    /// The region of a model with three variables. Most screens do not need it.
    solid: OnceLock<Option<Solid>>,
    corner_table: OnceLock<PointTable>,
}

impl SpaceModel {
    pub fn new(model: Arc<Model>) -> Self {
        Self { model, solid: OnceLock::new(), corner_table: OnceLock::new() }
    }

    fn solid(&self) -> Option<&Solid> {
        self.solid.get_or_init(|| Solid::of(&self.model)).as_ref()
    }

    /// The corners of a solid, best first, under their heading. Any other model's table is empty.
    pub fn corner_table(&self) -> &PointTable {
        self.corner_table.get_or_init(|| self.solid().map(corner_table).unwrap_or_default())
    }

    /// The screen with its picture at full size: the step is told in a sentence, and the corners are listed.
    pub fn picture_first(&self, panels: Vec<Panel>, message: Message) -> Screen {
        Screen {
            name: "path",
            question: say!("Follow the path"),
            message,
            working: self.corner_table().clone(),
            panels,
            picture_first: true,
            ..Screen::default()
        }
    }

    fn refusal(&self, position: &PivotPosition) -> Option<Words> {
        let corner = position.unreachable_corner.as_ref()?;
        let Route::Unreachable(reason) = self.route(position.state(), corner)? else { return None };
        Some(captions::no_route_in_space(&self.solid()?.form.project(corner), reason))
    }
}

impl RunContext for SpaceModel {
    fn document(&self, run: &Run, settings: Settings) -> Vec<Block> {
        let mut blocks = working::abridged(run, settings.style, working::transcript);
        if settings.picture_first {
            blocks.extend(self.corner_table().blocks.clone());
        }
        blocks
    }

    fn complete_screen(&self, screen: &mut Screen, position: &PivotPosition) {
        let mut trajectory = Trajectory::of(&position.run);
        let wrong_pivot = position.refused.as_ref().and_then(|judgement| judgement.anyway);
        if let Some(point) = wrong_pivot.and_then(|(row, column)| corners::destination(position.state(), row, column)) {
            let fault = space::fault(&self.model, &point);
            trajectory.refused = Some((point, fault));
        }
        let panel = PathPanel {
            model: self.model.clone(),
            trajectory,
            can_pivot: position.settings.takes_corner_clicks(),
            refusal: self.refusal(position),
        };
        let panels = vec![Panel::Path(panel)];
        if position.settings.picture_first {
            *screen = self.picture_first(panels, Message::default());
            narrate_path(screen, position);
        } else {
            screen.panels = panels;
        }
    }

    fn route(&self, state: &State, corner: &[Fraction]) -> Option<Route> {
        let solid = self.solid()?;
        let target = solid.form.project(corner);
        let is_target = |point: &[Fraction]| solid.form.project(point) == target;
        Some(corners::route_to(state, &is_target, solid.are_adjacent(&state.point(), corner)))
    }
}

/// The tableau is out of view, so the last move is told by where it led.
fn narrate_path(screen: &mut Screen, position: &PivotPosition) {
    if position.refused.is_some() {
        screen.message = coach::message(position);
        return;
    }
    screen.last_move = coach::approval(position);
    screen.last_move.words.add_sentence(space::simplex_position(&position.notation()));
    if position.state().outcome().is_none() {
        screen.message = say!("Press **Next step** to go on.").into();
    }
}

fn corner_table(solid: &Solid) -> PointTable {
    let (model, polytope) = (&solid.form.model, &solid.polytope);
    let mut blocks = space::corners(model, polytope, solid.ending);
    if !blocks.is_empty() {
        blocks.insert(0, Block::Heading(say!("The corners of the region")));
    }
    let points = space::ranked(model, polytope).into_iter().map(|(_, corner)| solid.form.lift(&corner.point));
    PointTable { blocks, points: points.collect() }
}
