//! The graph at the end of a printed solution.

use super::{Plane, Scene};
use crate::lessons::graphical::{Walk, figure as graphical};
use crate::lessons::simplex::figure as path;
use crate::notation::{Block, Graph, Style, TableauNotation};
use crate::simplex::Run;

impl Block {
    /// `None` unless the model can be drawn in the plane.
    pub fn graph_of(run: &Run, style: Style) -> Option<Self> {
        let plane = Plane::of(&run.first().form.model)?;
        Some(Self::Graph(Box::new(Graph { plane, run: Some((run.clone(), style)) })))
    }
}

impl Graph {
    pub fn scene(&self) -> Scene {
        match &self.run {
            Some((run, style)) => path::scene(&self.plane, run, None, &TableauNotation::new(run.last(), *style), false),
            None => graphical::scene(&self.plane, &Walk::at(&self.plane, usize::MAX), None),
        }
    }
}
