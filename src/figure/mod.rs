//! Pictures as plain data. A [`Scene`] says what is shown, in the coordinates of the thing pictured.

mod plane;
mod scene;

pub use plane::{Plane, edge_shape, shading};
pub use scene::{Axis, Ink, Item, Scene, Shape, Topic};
