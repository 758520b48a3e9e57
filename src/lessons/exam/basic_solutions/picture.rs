//! The basic solutions found so far, as points of the plane.

use super::BasicSolutionsQuestion;
use crate::figure::{Colour, Scene, Shape, shading};
use crate::geometry::{Xy, xy};
use crate::lessons::{Diagram, DiagramShape, Panel};
use crate::notation::{Speak, Words};
use crate::number::Fraction;
use crate::say;

/// A crossing further off than this many times the region's window would make the region tiny.
const REACH: f64 = 3.0;

impl BasicSolutionsQuestion {
    /// The first `done` choices, each with its number. `tried` is the point of a wrong answer.
    pub(super) fn picture(&self, done: usize, tried: Option<&[Fraction]>, best: Option<usize>) -> Option<Panel> {
        let plane = self.plane.as_ref()?;
        let mut scene = plane.axes(&[]);
        scene.items.extend(shading(&plane.region));
        scene.items.extend(plane.constraint_lines());

        let place = |index: usize| self.solution(index).map(|solution| plane.point(&solution.point));
        let near = scene.window.scaled(REACH, scene.window.centre());
        // The window is chosen for all of them, so that it does not move from one choice to the next.
        let all = (0..self.listing.solutions.len()).filter_map(place).map(|point| xy(&point));
        let window = plane.window(&all.filter(|&at| near.contains(at)).collect::<Vec<Xy>>());
        for index in 0..done {
            let (Some(solution), Some(point)) = (self.solution(index), place(index)) else { continue };
            let same: Vec<usize> = (0..done).filter(|&other| place(other).as_ref() == Some(&point)).collect();
            // A free variable's two parts give one point several bases, of which some may be feasible.
            let is_feasible = |other: usize| self.solution(other).is_some_and(|other| other.is_feasible());
            if same.iter().copied().min_by_key(|&other| !is_feasible(other)) != Some(index) {
                continue;
            }
            let label = Words::join(same.iter().map(|other| (other + 1).speak()), ", ");
            scene.add(match solution.is_feasible() {
                true if best.is_some_and(|best| same.contains(&best)) => {
                    Shape::Dot(xy(&point)).colour(Colour::Entering).size(6.5).boxed_label(label)
                }
                true => Shape::Dot(xy(&point)).colour(Colour::Text).size(4.5).label(label),
                false => Shape::Ring(xy(&point)).colour(Colour::Wrong).size(4.5).label(label),
            });
        }
        if let Some(at) = tried.map(|point| xy(&plane.point(point))).filter(|&at| window.contains(at)) {
            scene.add(Shape::Dot(at).colour(Colour::Wrong).boxed_label(say!("Your point")));
        }
        let caption = match done {
            0 => say!("Each basic solution is marked here once you have found it."),
            _ => say!(
                "A dot is a feasible basic solution, and a ring is one that is not. Each has the number of its choice."
            ),
        };
        let diagram = Diagram::new(say!("Basic solutions"), DiagramShape::Region, Scene { window, ..scene });
        Some(Panel::Diagram(Diagram { caption, ..diagram }))
    }
}
