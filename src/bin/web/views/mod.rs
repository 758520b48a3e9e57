//! The parts of the screen.

pub mod analysis;
pub mod editor;
pub mod examples;
pub mod files;
pub mod graph;
pub mod hand;
pub mod header;
pub mod large;
pub mod lazy;
pub mod practice;
pub mod present;
pub mod settings;
pub mod share;
pub mod simplex;
pub mod space;
pub mod tutorial;
