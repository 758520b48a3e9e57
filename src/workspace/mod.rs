//! What the page decides about the saved lesson.

pub mod excerpt;
mod export;

pub use export::Export;
