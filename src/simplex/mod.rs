//! The one pivot engine, and the methods that are policies on it.
//!
//! A [`Tableau`] is always canonical and keeps every row and column of its [`StandardForm`], so B⁻¹
//! is always there. A [`State`] adds what a method needs to know: which objective is in force, what
//! has been dropped from view, and what has been chosen. A [`Run`] is a list of moves and their states.

mod optimal_set;
mod options;
mod proof;
mod rules;
mod run;
mod standard_form;
mod start;
mod state;
mod tableau;

pub use optimal_set::OptimalSet;
pub use options::{Column, Method, Move, Options, Row, Rule};
pub use proof::Proof;
pub use run::{MAX_PIVOTS, Run, Step};
pub use standard_form::{ColumnKind, Equation, RowConversion, SplitPart, StandardForm, Unknown};
pub use start::{MAX_COLUMNS, MAX_ROWS, Refusal, can_step_through, pivot_work};
pub use state::{Choice, Cycle, Goal, Pivot, State, Task};
pub use tableau::{Tableau, TableauRow};
