//! The pictures of the Analysis tab, and the scales of its handles.

mod chart;
mod stops;
mod sweep;

pub use chart::Chart;
pub use stops::SliderScale;
pub use sweep::{Sweep, before_and_after, solved};
