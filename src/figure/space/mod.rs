//! Pictures of models with one variable, or three or more, and of Karmarkar's method.

mod charts;
mod flat;
mod shown;
mod solid;
mod track;
pub mod turn;

pub use charts::{progress, race};
pub use shown::RegionPicture;
pub use solid::Solid;
pub use track::Track;
pub use turn::Turn;
