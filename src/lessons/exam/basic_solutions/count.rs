//! How many variables a basic solution sets to 0, and in how many ways they can be chosen.

use super::BasicSolutionsQuestion;
use crate::lessons::exam::{AnswerForm, ExamPart, Response, fields};
use crate::notation::{Align, Block, Cell, FieldKind, Table, TableKind, Words};
use crate::number::Fraction;
use crate::say;

impl BasicSolutionsQuestion {
    pub(super) fn count_part(&self) -> ExamPart<'_> {
        let (n, m, count) = (self.columns().len(), self.listing.start.rows().count(), &self.listing.count);
        let mut table = Table::new(TableKind::Report);
        for (index, name) in ["Variables set to 0", "Ways to choose them"].into_iter().enumerate() {
            table
                .rows
                .push(vec![Cell::heading(name).aligned(Align::Left), fields::field(FieldKind::Number, index, name)]);
        }
        let mut given = self.equations();
        if m < self.listing.start.form.equations.len() {
            let note = say!("Some equations follow from the others. The number of independent equations is {m}.", m);
            given.push(Block::Note(note));
        }
        let expected = [Fraction::from((n - m) as i64), count.clone()];
        let answer = say!(
            "With $n = {n}$ and $m = {m}$, the number set to 0 is {zeros}. The number of ways is $C({n}, {m}) = {count}$.",
            n,
            m,
            zeros = n - m,
            count
        );
        let (solution, reason) = (Response::of(&expected), answer.clone());
        let check = move |response: &Response| {
            fields::compare(response.texts(), &expected, &|index, typed| mistake(index, typed, n, m))?;
            Ok(reason.clone())
        };
        ExamPart {
            label: say!("How many"),
            question: say!("How many basic solutions can there be?"),
            prompt: say!("A basic solution sets some variables to 0, and solves the equations for the others."),
            hints: [
                say!("With $m$ independent equations in $n$ variables, set $n − m$ of the variables to 0."),
                say!("Count every variable in the equations. The number of ways is $C(n, m) = n! / (m! (n − m)!)$."),
                answer,
            ],
            title: say!("Equations"),
            given,
            form: AnswerForm::Fields(table),
            preview: Box::new(|_| self.view(0, None)),
            ..ExamPart::checked_by(solution, check)
        }
    }
}

fn mistake(index: usize, typed: &Fraction, n: usize, m: usize) -> Words {
    let left = Fraction::from(n as i64) - typed;
    match index {
        0 if !typed.is_integer() || typed.is_negative() || left.is_negative() => {
            say!("The number of variables is {n}, so {typed} of them cannot be set to 0.", n, typed)
        }
        0 => say!(
            "Setting {typed} of the {n} variables to 0 leaves {left} to solve for. That must equal the number of independent equations, {m}.",
            typed,
            n,
            left,
            m
        ),
        _ => say!(
            "Count the ways to choose {zeros} of the {n} variables, if the order does not matter. The result is not {typed}.",
            zeros = n - m,
            n,
            typed
        ),
    }
}
