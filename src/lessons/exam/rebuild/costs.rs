//! The costs, from the objective row: its entries under the slacks are the prices y, and z_j = y·a_j.

use super::Rebuilding;
use crate::lessons::exam::{AnswerForm, ExamPart, Response, fields};
use crate::notation::analysis::terms::products_equal;
use crate::notation::{Cell, FieldKind, Table, TableKind, Words, math};
use crate::number::{Fraction, dot};
use crate::say;
use crate::simplex::Column;

impl<'a> Rebuilding<'a> {
    pub(super) fn costs_part(&self) -> ExamPart<'a> {
        let (notation, columns) = (self.question.notation(), self.unknown_columns());
        let costs: Vec<Fraction> = columns.iter().map(|&column| self.cost(column)).collect();
        let field = |(k, &column): (usize, &Column)| {
            fields::field(FieldKind::Number, k, format!("Cost of {}", notation.name(column)))
        };
        let mut table = Table::new(TableKind::Report);
        table.head.push(columns.iter().map(|&column| Cell::heading(notation.name(column))).collect());
        table.rows.push(columns.iter().enumerate().map(field).collect());
        let mut given = self.question.given(Some(&self.slacks));
        given.push(self.coefficients_line());
        let hints = [
            say!(
                "The {row} holds {name}. Here $z_j$ is the prices $y$ times the original column.",
                row = notation.objective_row(),
                name = notation.reduced_cost_name()
            ),
            say!(
                "The prices are $z_j − c_j$ for {names}, so $y =$ {prices}. Work out each $z_j$, and solve for $c_j$.",
                names = self.question.names(&self.slacks),
                prices = math::tuple(self.prices())
            ),
            say!("The answer is $c =$ {costs}.", costs = math::tuple(&costs)),
        ];
        let (work, solution) = (self.clone(), Response::of(&costs));
        let check = move |response: &Response| {
            fields::compare(response.texts(), &costs, &|k, typed| work.cost_mistake(columns[k], typed))?;
            Ok(say!("These costs give the objective row of the tableau."))
        };
        ExamPart {
            label: say!("Costs"),
            question: say!("What are the objective’s coefficients?"),
            prompt: say!("Give the cost $c_j$ of each variable in {z}.", z = notation.objective_name()),
            hints,
            title: say!("Final tableau"),
            given,
            form: AnswerForm::Fields(table),
            ..ExamPart::checked_by(solution, check)
        }
    }

    fn prices(&self) -> Vec<Fraction> {
        self.slacks.iter().map(|&slack| self.question.last.tableau.z()[slack].clone()).collect()
    }

    fn cost_mistake(&self, column: Column, typed: &Fraction) -> Words {
        let (notation, prices) = (self.question.notation(), self.prices());
        let original = self.column(&self.first, Some(column));
        let worth = dot(&prices, &original);
        let pairs: Vec<_> = prices.into_iter().zip(original).collect();
        say!(
            "For {variable}, the prices give $z_j =$ {working}{worth}. With your $c_j = {typed}$, {name} is {result}. But the \
             tableau has {entry}.",
            variable = notation.name(column),
            working = products_equal(&pairs),
            worth,
            typed,
            name = notation.reduced_cost_name(),
            result = (&worth - typed).negated_if(notation.shows_cj_minus_zj()),
            entry = notation.objective(column)
        )
    }
}
