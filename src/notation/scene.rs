//! A picture as plain data, in the coordinates of the thing pictured.

use super::{Speak, Words};
use crate::geometry::{HalfPlane, Window, Xy};
use crate::number::Fraction;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// What a screen reader says.
    pub description: String,
    /// What is in view until the reader pans or zooms.
    pub window: Window,
    /// Across, then up. Without axes there is no grid either.
    pub axes: Option<[Axis; 2]>,
    /// Widens the window until a unit is as long across as up.
    pub equal_scales: bool,
    /// Drawn in this order. Where labels compete for room, the later item's wins.
    pub items: Vec<Item>,
    /// The current point. When it changes, the page animates the move.
    pub moving_point: Option<Xy>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub name: Words,
    /// `None` for round numbers. With an empty list and no name, the axis is left out.
    pub ticks: Option<Vec<(f64, Words)>>,
    /// Whether the round numbers must be whole ones.
    pub is_whole: bool,
}

/// A shape may reach out of view; it is clipped when drawn.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Line(HalfPlane),
    /// A line with small arrows into its half-plane.
    LineWithArrows(HalfPlane),
    Path(Vec<Xy>),
    /// A path with an arrowhead halfway along each segment.
    PathWithArrows(Vec<Xy>),
    Arrow(Xy, Xy),
    /// From a point, in a direction, to the edge of the view.
    Ray(Xy, Xy),
    /// A short arrow from a point, perpendicular on screen to the level lines of this gradient.
    Gradient(Xy, Xy),
    Polygon(Vec<Xy>),
    /// All that these half-planes allow, filled.
    Area(Vec<HalfPlane>),
    Dot(Xy),
    Ring(Xy),
    /// Invisible: only its label is drawn.
    LabelAnchor(Xy),
    /// A node of a network: its label is drawn on the point, and not beside it.
    Node(Xy),
}

/// How many colours there are for constraints, in `style/theme.css` and in LaTeX.
pub const CONSTRAINT_COLOURS: usize = 8;

/// A colour by its meaning; the theme gives it a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Colour {
    Text,
    Muted,
    Grid,
    Background,
    Region,
    Entering,
    Leaving,
    Wrong,
    Constraint(usize),
}

/// What an item represents. Pointing at it highlights the same thing everywhere on the page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    Constraint(usize),
    /// In all the variables of the model as typed.
    Point(Vec<Fraction>),
    /// Something to click or drag, by a number that the scene's maker chooses.
    Handle(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub shape: Shape,
    pub colour: Colour,
    /// A stroke's width or a dot's radius, in pixels at the base font size.
    pub size: f64,
    pub opacity: f64,
    /// A dashed [`Shape::Area`] is hatched.
    pub dashed: bool,
    /// Placed clear of all other labels. A constraint's badge alone sits on its line.
    pub label: Words,
    pub boxed: bool,
    pub target: Option<Target>,
}

impl Scene {
    /// An empty chart with these names on its axes.
    pub fn chart(description: String, window: Window, across: impl Speak, up: impl Speak) -> Self {
        let axes = [across.speak(), up.speak()].map(|name| Axis { name, ..Axis::default() });
        Self { description, window, axes: Some(axes), ..Self::default() }
    }

    pub fn add(&mut self, item: Item) {
        self.items.push(item);
    }

    /// Where several items have the same point as target, drops each unboxed label that has a later one.
    pub fn label_each_point_once(&mut self) {
        let mut labelled = Vec::new();
        for item in self.items.iter_mut().rev().filter(|item| !item.label.is_empty()) {
            let Some(Target::Point(point)) = &item.target else { continue };
            if labelled.contains(&point) && !item.boxed {
                item.label = Words::default();
            }
            labelled.push(point);
        }
    }
}

impl Shape {
    /// The item that draws this shape; fills start out translucent.
    pub fn colour(self, colour: Colour) -> Item {
        let (size, opacity) = match self {
            Self::Polygon(_) | Self::Area(_) => (0.0, 0.13),
            Self::Dot(_) => (5.5, 1.0),
            Self::Ring(_) => (4.2, 1.0),
            Self::PathWithArrows(_) => (3.5, 1.0),
            _ => (1.6, 1.0),
        };
        Item { shape: self, colour, size, opacity, dashed: false, label: Words::default(), boxed: false, target: None }
    }
}

impl Item {
    pub fn size(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub fn opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }

    pub fn label(self, words: impl Speak) -> Self {
        Self { label: words.speak(), boxed: false, ..self }
    }

    /// A label in a box, which stays legible over lines.
    pub fn boxed_label(self, words: impl Speak) -> Self {
        Self { label: words.speak(), boxed: true, ..self }
    }

    pub fn target(self, target: Target) -> Self {
        Self { target: Some(target), ..self }
    }
}
