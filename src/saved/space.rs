//! What a lesson remembers of Karmarkar's method, and of pictures beyond the plane.

use serde::{Deserialize, Serialize};

use crate::interior::KarmarkarPath;
use crate::lessons::karmarkar::words::{Stage, is_worked_in_full};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Space {
    /// How many steps of Karmarkar's method have been taken. Any number past the last is the result.
    pub steps: usize,
    /// How many parts of the latest step a presenter has still to reveal.
    pub withheld: usize,
    /// How far Redo goes.
    pub furthest: usize,
    /// Whether the comparison with the simplex method is shown in place of the step.
    pub comparing: bool,
    /// The two variables of a projection, if the reader has chosen them.
    pub axes: Option<[usize; 2]>,
    /// Whether the objective is charted in place of the region.
    pub by_iteration: bool,
}

impl Space {
    /// Past the end of any path, so that a finished lesson stays finished when θ changes.
    pub const END: usize = 9_999;

    pub fn stage(self, path: &KarmarkarPath) -> Stage {
        match Stage::after(self.steps, path) {
            Stage::Iteration(k) if (1..Stage::PARTS).contains(&self.withheld) => {
                Stage::Partway(k, Stage::PARTS - self.withheld)
            }
            stage => stage,
        }
    }

    pub fn go_to(&mut self, steps: usize, path: &KarmarkarPath) {
        let steps = if steps > path.iterations() { Self::END } else { steps };
        *self = Self { steps, withheld: 0, furthest: self.furthest.max(steps), comparing: false, ..*self };
    }

    /// To the next whole step, or the one before.
    pub fn step(&mut self, forward: bool, path: &KarmarkarPath) {
        let steps = self.steps.min(path.iterations() + 1);
        let is_whole = !matches!(self.stage(path), Stage::Partway(..));
        self.go_to(if forward { steps + usize::from(is_whole) } else { steps.saturating_sub(1) }, path);
    }

    /// One reveal on or back, as in a lecture: the first iterations come part by part, and the comparison last.
    pub fn reveal(&mut self, forward: bool, path: &KarmarkarPath) {
        match (self.stage(path), forward) {
            _ if self.comparing => self.comparing = forward,
            (Stage::Corner, true) => self.comparing = true,
            (Stage::Partway(..), true) => self.withheld -= 1,
            (Stage::Partway(_, 2..), false) => self.withheld += 1,
            (Stage::Iteration(k), false) if is_worked_in_full(path, k) => self.withheld = 1,
            _ => {
                self.step(forward, path);
                if forward && is_worked_in_full(path, self.steps) {
                    self.withheld = Stage::PARTS - 1;
                }
            }
        }
    }

    /// Back at the first step, with the same picture.
    pub fn restart(&mut self) {
        *self = Self { axes: self.axes, by_iteration: self.by_iteration, ..Self::default() };
    }
}
