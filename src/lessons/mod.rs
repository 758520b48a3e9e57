//! Lessons: one [`Session`] for them all, and a folder for each kind.
//!
//! A [`LessonKind`] knows its states and moves, and nothing of undo, saving or the page. A session steps through
//! one, keeps the student's [`Progress`], and gives a [`Screen`] after each [`Action`].

mod action;
mod any_session;
mod board_size;
mod kind;
mod limits;
mod progress;
mod record;
mod screen;
mod session;
mod settings;
mod table_kinds;

pub mod assignment;
pub mod branching;
pub mod by_hand;
pub mod cuts;
pub mod dual;
pub mod exam;
pub mod game;
pub mod graphical;
pub mod karmarkar;
pub mod parametric;
pub mod plan;
pub mod practice;
pub mod repair;
pub mod simplex;
pub mod tables;
pub mod transportation;

pub use action::{Action, FieldKey, Input, Pointer};
pub use any_session::{AnySession, SharedSession};
pub use board_size::{BoardSize, Spacing};
pub use kind::{Grade, LessonKind, MoveHistory, StepMove, Verdict};
pub use progress::{Draft, EncodedMove, Feedback, Progress};
pub use record::{Event, Record, RecordEntry, Skill};
pub use screen::{
    AnswerButton, Answers, Board, BoardForm, BoardInput, BoardTree, ButtonRole, Controls, Diagram, DiagramShape,
    EarlierSteps, LargeRegionPanel, Matrices, Message, NumberPanel, NumberSlider, Panel, PathPanel, PointTable,
    RegionPanel, Screen, Section, StepLink, Steps, TextAnswer,
};
pub use session::Session;
pub use settings::{Level, Limits, Settings};
pub use table_kinds::{open_table, worked_table};
