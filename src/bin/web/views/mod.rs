//! The parts of the screen.

pub mod analysis;
pub mod check_work;
pub mod editor;
pub mod examples;
pub mod files;
pub mod formulate;
pub mod graph;
pub mod header;
pub mod integer;
pub mod karmarkar;
pub mod large;
pub mod learn;
pub mod lesson;
pub mod level;
pub mod new_problem;
pub mod practice;
pub mod present;
pub mod sets;
pub mod settings;
pub mod share;
pub mod simplex;
pub mod table;
pub mod tabs;
