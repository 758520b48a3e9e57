//! The simplex methods. They share one pivot operation, and differ in which pivots they allow.
//!
//! A [`Tableau`] is always canonical and keeps every row and column of its [`StandardForm`], so B⁻¹
//! can always be read from it. A [`State`] adds the current objective, the rows and columns that are
//! shown, and any half-made pivot. A [`Run`] is a list of moves and their states.
//!
//! Read the modules in this order: `standard_form`, `tableau`, `start`, `rules`, `state`, `run`, `proof`,
//! `optimal_set`. Their examples follow Taha's Reddy Mikks model, whose optimal tableau is:
//!
//! ```text
//! Basic | x1  x2    s1    s2  s3  s4 | rhs
//! z     |  0   0   3/4   1/2   0   0 |  21
//! x1    |  1   0   1/4  -1/2   0   0 |   3
//! x2    |  0   1  -1/8   3/4   0   0 | 3/2
//! s3    |  0   0   3/8  -5/4   1   0 | 5/2
//! s4    |  0   0   1/8  -3/4   0   1 | 1/2
//! ```
//!
//! ```
//! use pivotlab::simplex::{Options, Run};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let run = Run::solved(&model, &Options::default())?;
//!
//! let optimum = run.last();
//! assert_eq!(optimum.iteration, 2);
//! assert_eq!(format!("{:?}", optimum.point()), "[3, 3/2]");
//! assert_eq!(optimum.tableau.z().rhs.to_string(), "21");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chosen_basis;
mod optimal_set;
mod options;
mod proof;
mod rules;
mod run;
mod standard_form;
mod start;
mod state;
mod tableau;

pub use chosen_basis::BasisFault;
pub use optimal_set::OptimalSet;
pub use options::{Column, Method, Move, Options, Row, Rule};
pub use proof::Proof;
pub use run::{MAX_PIVOTS, Run, Step};
pub use standard_form::{ColumnKind, Equation, RowConversion, SplitPart, StandardForm, Unknown};
pub use start::{MAX_COLUMNS, MAX_ROWS, Refusal, can_step_through, pivot_work};
pub use state::{Choice, Cycle, Goal, Origin, Pivot, State, Task};
pub use tableau::{Tableau, TableauRow};
