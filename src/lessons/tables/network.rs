//! A table as a network: its rows on the left, its columns on the right, and a line for a cell.

use crate::figure::{Colour, Item, Scene, Shape};
use crate::formats::shortened;
use crate::geometry::{Window, Xy};
use crate::model::table::{CellIndex, TableLine};
use crate::notation::Words;
use crate::notation::table_problem::LineNames;
use crate::say;

/// A longer name is cut short, so that the two sides stay apart.
const LONGEST_NAME: usize = 11;

pub struct Network<'a> {
    names: &'a LineNames,
    scene: Scene,
}

impl<'a> Network<'a> {
    pub fn new(names: &'a LineNames, description: String) -> Self {
        Self {
            names,
            scene: Scene { description, window: Window { min: [0.0; 2], max: [1.0; 2] }, ..Scene::default() },
        }
    }

    /// A cell's line, to be styled and then added.
    pub fn link(&self, cell: CellIndex, colour: Colour) -> Item {
        Shape::Path(cell.lines().map(|line| self.position(line)).into()).colour(colour)
    }

    pub fn add(&mut self, link: Item) {
        self.scene.add(link);
    }

    /// `label` is given each line with its name.
    pub fn with_nodes(mut self, label: impl Fn(TableLine, Words) -> Words) -> Scene {
        let LineNames(names) = self.names;
        for line in (0..names.rows.len()).map(TableLine::Row).chain((0..names.columns.len()).map(TableLine::Column)) {
            let name = shortened(&names[line], LONGEST_NAME);
            let node = Shape::Node(self.position(line)).colour(Colour::Text);
            self.scene.add(node.boxed_label(label(line, say!("**{name}**", name))));
        }
        self.scene
    }

    fn position(&self, line: TableLine) -> Xy {
        let count = self.names.0.side_of(line).len() as f64;
        [if line.is_row() { 0.08 } else { 0.92 }, 1.0 - (line.index() as f64 + 0.5) / count]
    }
}
