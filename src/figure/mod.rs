//! Pictures as plain data. A [`Scene`] says what is shown, in the coordinates of the thing pictured;
//! a [`Drawing`] is that scene in pixels, clipped and labelled, with only the theme's colours left to choose.

pub mod analysis;
mod axes;
mod drawing;
mod gesture;
pub mod lattice;
mod placer;
mod plane;
pub mod space;
mod text_runs;
pub mod viewport;

pub use drawing::{Drawing, DrawingOptions, Label, Primitive, PrimitiveShape};
pub use gesture::{Gesture, GesturePhase};
pub use plane::{edge_shape, shading};
pub use text_runs::{BADGE_SIZE, FontFace, TextRun};
pub(crate) use viewport::distance;
pub use viewport::{GridStep, Viewport};

pub use crate::geometry::Plane;
pub use crate::notation::scene::{Axis, CONSTRAINT_COLOURS, Colour, Item, Scene, Shape, Target};
