//! The pictures of the Analysis tab, and the scales of its sliders.

mod chart;
mod slider_picture;
mod slider_scale;

pub use chart::Chart;
pub use slider_picture::{SliderPicture, before_and_after, solved};
pub use slider_scale::SliderScale;
