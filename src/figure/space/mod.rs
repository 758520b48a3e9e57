//! Pictures of models with one variable, or three or more, and of Karmarkar's method.

mod charts;
mod flat;
mod region_picture;
mod solid;
mod trajectory;
pub mod view_angle;

pub use charts::{klee_minty_chart, progress};
pub use region_picture::RegionPicture;
pub use solid::Solid;
pub use trajectory::Trajectory;
pub use view_angle::ViewAngle;
