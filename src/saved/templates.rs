//! A small problem of each kind, which shows how that kind is typed.

use super::{SavedLesson, Tab};

#[derive(Clone, Copy)]
pub struct ProblemTemplate {
    pub title: &'static str,
    pub detail: &'static str,
    pub text: &'static str,
    view: Tab,
}

pub const TEMPLATES: [ProblemTemplate; 5] = [
    ProblemTemplate {
        title: "Linear program",
        detail: "An objective and its constraints",
        text: "max z = 3x1 + 2x2\nsubject to\n  2x1 + x2 <= 10\n  x1 + x2 <= 8\n  x1, x2 >= 0\n",
        view: Tab::Simplex,
    },
    ProblemTemplate {
        title: "Integer program",
        detail: "The same, with whole numbers",
        text: "max z = 3x1 + 2x2\nsubject to\n  2x1 + x2 <= 6\n  2x1 + 3x2 <= 9\n  x1, x2 >= 0\n  x1, x2 integer\n",
        view: Tab::Integer,
    },
    ProblemTemplate {
        title: "Transportation",
        detail: "Costs, with supplies and demands",
        text: "transportation min\n       D1 D2 D3 supply\nS1      8  6  4     30\nS2      5  3  7     40\ndemand 20 25 25\n",
        view: Tab::Table,
    },
    ProblemTemplate {
        title: "Assignment",
        detail: "One column for each row",
        text: "assignment min\n   J1 J2 J3\nW1  7  4  6\nW2  5  3  8\nW3  9  2  6\n",
        view: Tab::Table,
    },
    ProblemTemplate {
        title: "Zero-sum game",
        detail: "Payoffs to the row player",
        text: "game\n   B1 B2 B3\nA1  4 -1  0\nA2 -2  3  1\n",
        view: Tab::Table,
    },
];

impl ProblemTemplate {
    /// In the notation and at the level that `current` has.
    pub fn lesson(&self, current: &SavedLesson) -> SavedLesson {
        let SavedLesson { style, level, transport, .. } = *current;
        SavedLesson { style, level, transport, view: self.view, ..SavedLesson::of(self.text) }
    }
}
