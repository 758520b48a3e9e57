//! The picture that ends a worked solution.

use super::Scene;
use crate::lessons::graphical::{Walk, figure as graphical};
use crate::lessons::simplex::figure as path;
use crate::notation::{Graph, TableauNotation};

impl Graph {
    pub fn scene(&self) -> Scene {
        match &self.run {
            Some((run, style)) => path::scene(&self.plane, run, None, &TableauNotation::new(run.last(), *style), false),
            None => graphical::scene(&self.plane, &Walk::at(&self.plane, usize::MAX), None),
        }
    }
}
