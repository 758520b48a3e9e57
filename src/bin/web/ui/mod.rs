//! Widgets, documents, tables and figures.

pub mod document;
pub mod figure;
pub mod focus;
pub mod glossary;
pub mod notices;
pub mod widgets;
