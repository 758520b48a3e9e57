//! Views that the student adjusts or reads, with no steps to take and nothing to judge.

pub mod basic_solutions;
pub mod change_form;
pub mod explore;
pub mod integer_report;
pub mod large_report;
pub mod lattice;
pub mod readout;
pub mod sensitivity;
pub mod strategy_test;
pub mod table_report;
pub mod thumbnail;
