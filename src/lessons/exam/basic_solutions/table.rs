//! The table of the basic solutions that have been worked out.

use super::BasicSolutionsQuestion;
use crate::lessons::exam::PartView;
use crate::notation::{Block, Speak, Table, Tone, Words};
use crate::number::Fraction;
use crate::say;

impl BasicSolutionsQuestion {
    /// The variables that are not listed in a row are 0.
    pub(super) fn table(&self, choices: &[usize]) -> Table {
        let row = |&index: &usize| {
            let number = (index + 1).speak();
            let Some(solution) = self.solution(index) else {
                let names = Words::join(self.names(&self.basic(index)), ", ");
                return vec![number, names, say!("Singular").toned(Tone::Muted), Words::default()];
            };
            let values = Words::join(self.assignments(solution), ", ");
            let verdict = if solution.is_feasible() { say!("**Yes**") } else { say!("No") };
            vec![number, values, verdict, self.value(solution).speak()]
        };
        let head = vec![say!("No."), say!("Basic"), say!("Feasible"), self.notation().objective_name().speak()];
        Table::report(head, choices.iter().map(row).collect())
    }

    /// The first `done` choices, as a table and a picture. `tried` is the point of a wrong answer.
    pub(super) fn view(&self, done: usize, tried: Option<&[Fraction]>) -> PartView {
        let notes = (done > 0).then(|| Block::Table(self.table(&(0..done).collect::<Vec<_>>())));
        PartView { notes: notes.into_iter().collect(), ..PartView::of_panels(self.picture(done, tried, None)) }
    }
}
