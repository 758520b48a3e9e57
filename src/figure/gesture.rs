//! What the pointer does on a picture.

use super::{Target, Viewport};
use crate::geometry::Xy;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GesturePhase {
    /// A handler returns `true` to show that there is something here to click or drag.
    Hover,
    Leave,
    /// A handler returns `true` to accept the drag that may follow; otherwise the drag pans.
    Press,
    Drag,
    /// The end of a drag that a handler accepted.
    Release,
    Click,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Gesture {
    pub phase: GesturePhase,
    /// In the scene's coordinates; `viewport.snap` makes them exact and round.
    pub at: Xy,
    /// Pixels since the last event of a drag, rightwards and downwards.
    pub moved: Xy,
    pub target: Option<Target>,
    pub viewport: Viewport,
}
