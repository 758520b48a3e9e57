//! Widgets, documents, tables and figures. They know nothing of the lesson, and read only [`context::UiContext`].

pub mod context;
pub mod definition;
pub mod document;
pub mod figure;
pub mod focus;
mod glossary;
pub mod notices;
pub mod point_rows;
pub mod rail;
pub mod read_as;
pub mod small_picture;
pub mod storage_note;
pub mod table;
pub mod tree;
pub mod typesetter;
pub mod underlines;
pub mod widgets;
