//! Which variables of a pasted tableau were basic at the start. The numbers alone do not say.

use super::RebuildQuestion;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::notation::{Cell, FieldKind, Table, TableKind, Words};
use crate::say;
use crate::simplex::{Column, State};

/// The columns s1, s2, …, if there is one for each row and they are a basis.
pub(super) fn named_as_slacks(state: &State) -> Option<Vec<Column>> {
    let number = |column: &Column| state.form[*column].name.strip_prefix(['s', 'S'])?.parse::<u8>().ok();
    let mut slacks: Vec<Column> = state.columns().filter(|column| number(column).is_some()).collect();
    slacks.sort_by_key(number);
    let is_basis = slacks.len() == state.rows().count() && state.tableau.with_basic(&slacks).is_some();
    is_basis.then_some(slacks)
}

pub(super) fn ticked(response: &Response) -> Vec<Column> {
    let boxes = response.texts().iter().enumerate();
    boxes.filter(|(_, text)| fields::is_ticked(text)).map(|(j, _)| Column(j)).collect()
}

impl RebuildQuestion {
    pub(super) fn slacks_part(&self) -> ExamPart<'_> {
        let (notation, count) = (self.notation(), self.last.rows().count());
        let mut table = Table::new(TableKind::Report);
        let tick =
            |column: Column| fields::field(FieldKind::Tick, column.0, format!("{} is a slack", notation.name(column)));
        table.head.push(self.last.columns().map(|column| Cell::heading(notation.name(column))).collect());
        table.rows.push(self.last.columns().map(tick).collect());
        let likeliest = self.rightmost_basis();
        let solution = fields::ticks(self.last.columns().map(|column| likeliest.contains(&column)));
        let check = move |response: &Response| {
            let slacks = ticked(response);
            let words = if slacks.len() != count {
                say!(
                    "Each constraint has one slack, so tick {count}. You ticked {ticked}.",
                    count,
                    ticked = slacks.len()
                )
            } else if self.last.tableau.with_basic(&slacks).is_none() {
                say!("The matrix under {names} is singular, so it cannot be $B^{−1}$.", names = self.names(&slacks))
            } else {
                return Ok(Words::default());
            };
            Err(Objection::new(words))
        };
        ExamPart {
            label: say!("Slacks"),
            question: say!("Which variables are the slacks?"),
            prompt: say!("The tableau does not say. Tick one for each constraint, and press **Check**."),
            hints: [
                say!("The slacks were the basic variables of the first tableau."),
                say!("Your exercise should name them. Most books put them in the last columns."),
                say!("Try {names}.", names = self.names(&likeliest)),
            ],
            title: say!("Final tableau"),
            given: self.given(None),
            form: AnswerForm::Fields(table),
            initial: solution.texts().to_vec(),
            is_judged: false,
            ..ExamPart::checked_by(solution, check)
        }
    }

    fn rightmost_basis(&self) -> Vec<Column> {
        let (mut basis, mut tableau) = (Vec::new(), (*self.last.tableau).clone());
        for column in self.last.columns().rev() {
            let mut free_rows = self.last.rows().filter(|&row| !basis.contains(&tableau.basic(row)));
            if let Some(next) = free_rows.find_map(|row| tableau.pivot(row, column)) {
                tableau = next;
                basis.insert(0, column);
            }
        }
        basis
    }
}
