//! Lessons: one folder for each kind.

pub mod by_hand;
pub mod dual;
pub mod graphical;
pub mod karmarkar;
pub mod parametric;
pub mod practice;
pub mod repair;
pub mod simplex;
