//! Pictures as plain data. A [`Scene`] says what is shown, in the coordinates of the thing pictured;
//! a [`Sheet`] is that scene at a size, clipped and labelled, with nothing left to decide but colours.

pub mod analysis;
mod axes;
mod gesture;
mod lettering;
mod paper;
mod placer;
mod plane;
mod sheet;
pub mod space;
pub mod viewport;

pub use gesture::{Gesture, GesturePhase};
pub use lettering::{BADGE, Face, Run};
pub use plane::{edge_shape, shading};
pub use sheet::{Form, Label, Mark, Setting, Sheet};
pub use viewport::{Step, Viewport};

pub use crate::geometry::Plane;
pub use crate::notation::scene::{Axis, CONSTRAINT_COLOURS, Ink, Item, Scene, Shape, Target};
