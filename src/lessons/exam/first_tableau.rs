//! The first tableau, written by the student: the objective as an equation, and then one row for each equation.

use super::words::too_large;
use super::{
    AnswerForm, Conclusion, ExamPart, ExamProblem, ExamQuestion, ExamStep, Opening, PartView, Response, fields,
};
use crate::lessons::by_hand::fits_paper;
use crate::model::{Relation, Sign};
use crate::notation::layout::{self, Show};
use crate::notation::{
    Block, Cell, FieldKind, Piece, Place, Speak, Style, Table, TableauNotation, Words, math, read_as,
};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Options, Row, State};

struct FirstTableauQuestion {
    start: State,
}

pub(super) fn open(problem: &ExamProblem) -> Opening {
    let model = &problem.model;
    let has_slack_start =
        model.constraints.iter().all(|row| row.relation == Relation::AtMost && !row.rhs.is_negative())
            && model.variables.iter().all(|variable| variable.sign == Sign::Nonnegative);
    if !has_slack_start {
        return Err(say!(
            "This question needs ≤ constraints, and no negative right side or variable. For other models, choose \
             **All by hand** on the Simplex tab."
        ));
    }
    let start = State::start(model, &Options::default()).ok().filter(fits_paper).ok_or_else(too_large)?;
    Ok(Box::new(FirstTableauQuestion { start }))
}

impl ExamQuestion for FirstTableauQuestion {
    fn statement(&self) -> Vec<Block> {
        let task = say!("Write the objective and the constraints as equations, and then the first tableau.");
        [vec![Block::Paragraph(task)], read_as(&self.start.form.model)].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let Some(rows_written) = accepted.len().checked_sub(1) else { return self.objective_part().into() };
        match self.rows().get(rows_written) {
            Some(&row) => self.row_part(row, rows_written).into(),
            None => ExamStep::End(self.conclusion()),
        }
    }
}

impl FirstTableauQuestion {
    /// Only in the standard layout is every row an equation as it stands.
    fn notation(&self) -> TableauNotation<'_> {
        TableauNotation::new(&self.start, Style::default())
    }

    /// In the order in which they are written. `None` is the objective row.
    fn rows(&self) -> Vec<Option<Row>> {
        [None].into_iter().chain(self.start.rows().map(Some)).collect()
    }

    /// A row's entries, and then its right side.
    fn numbers(&self, row: Option<Row>) -> Vec<Fraction> {
        let line = row.map_or(self.start.tableau.z(), |row| &self.start.tableau[row]);
        self.start.columns().map(|column| line[column].clone()).chain([line.rhs.clone()]).collect()
    }

    fn equation(&self, row: Option<Row>) -> Words {
        let (notation, numbers) = (self.notation(), self.numbers(row));
        let z = row.is_none().then(|| (Fraction::ONE, notation.goal().speak()));
        let terms = numbers.iter().cloned().zip(self.start.columns().map(|column| notation.name(column).speak()));
        say!("${left} = {rhs}$", left = math::sum(z.into_iter().chain(terms)), rhs = numbers.last())
    }

    fn objective_part(&self) -> ExamPart<'_> {
        let model = &self.start.form.model;
        let z = math::objective_name(model);
        let objective = math::objective_equals(model, math::objective(model));
        let coefficients: Vec<Fraction> = model.costs().map(|cost| -cost).collect();
        let field = |j: usize| {
            let name = math::variable(model, j);
            fields::field_between(FieldKind::Number, j, format!("Coefficient of {name}"), say!("+"), name.speak())
        };
        let mut cells = vec![Cell::new(&z)];
        cells.extend((0..coefficients.len()).map(field));
        cells.push(Cell::new(say!("$= {constant}$", constant = model.constant)));

        let solution = Response::of(&coefficients);
        let check = move |response: &Response| {
            fields::compare(response.texts(), &coefficients, &|j, _| {
                let (name, cost) = (math::variable(model, j), &model.variables[j].cost);
                let term = math::sum([(cost.clone(), name.speak())]);
                say!("To take ${term}$ off the right side, subtract it from both sides. So it changes its sign.", term)
            })?;
            Ok(say!("{equation} says the same as the objective.", equation = self.equation(None)))
        };
        ExamPart {
            label: say!("Objective"),
            question: say!("Move every variable of the objective to the left."),
            prompt: say!(
                "The objective is {objective}. Type the number before each variable, with its sign.",
                objective
            ),
            hints: [
                say!("An equation stays true if you subtract the same thing from both sides."),
                say!("Subtract each term of ${terms}$ from both sides.", terms = math::linear(model, model.costs())),
                say!("The answer is {equation}.", equation = self.equation(None)),
            ],
            title: say!("The objective as an equation"),
            form: AnswerForm::Fields(fields::in_line(cells)),
            ..ExamPart::checked_by(solution, check)
        }
    }

    fn row_part(&self, row: Option<Row>, rows_written: usize) -> ExamPart<'_> {
        let (notation, numbers) = (self.notation(), self.numbers(row));
        let name = row.map_or_else(|| notation.objective_row(), |row| notation.row(row));
        let source = match row {
            None => say!("The objective is {equation}.", equation = self.equation(row)),
            Some(Row(i)) => say!(
                "With its slack, {badge} is {equation}.",
                badge = Piece::Constraint(i),
                equation = self.equation(row)
            ),
        };
        let answer = say!("The row is {numbers}.", numbers = Words::join(&numbers, ", "));
        let solution = Response::of(&numbers);
        let check = move |response: &Response| {
            fields::compare(response.texts(), &numbers, &|k, _| self.entry_mistake(row, k))?;
            Ok(say!("The row holds the numbers of {equation}.", equation = self.equation(row)))
        };
        ExamPart {
            label: name.clone(),
            question: say!("Write the {name}.", name),
            prompt: source,
            hints: [
                say!("A row is an equation without its letters. Each number goes under its own variable."),
                say!(
                    "Read {equation} from left to right. A variable that is missing has 0.",
                    equation = self.equation(row)
                ),
                answer,
            ],
            title: say!("The first tableau"),
            form: AnswerForm::Fields(self.tableau_with_fields(rows_written)),
            ..ExamPart::checked_by(solution, check)
        }
    }

    fn entry_mistake(&self, row: Option<Row>, index: usize) -> Words {
        let equation = self.equation(row);
        let Some(column) = self.start.columns().nth(index) else {
            return say!("The last box holds the right side of {equation}.", equation);
        };
        let variable = self.notation().name(column);
        match &self.numbers(row)[index] {
            number if number.is_zero() => {
                say!("{variable} is not in {equation}. A variable that is missing has 0.", variable, equation)
            }
            number if number.abs().is_one() => {
                say!(
                    "In {equation}, {variable} has no number before it. So its number is 1, or −1 after a minus sign.",
                    equation,
                    variable
                )
            }
            _ => say!("Copy the number before {variable} in {equation}, with its sign.", variable, equation),
        }
    }

    /// The rows written so far, then a row of fields, and then empty rows.
    fn tableau_with_fields(&self, rows_written: usize) -> Table {
        let (notation, rows) = (self.notation(), self.rows());
        let rhs_index = self.start.columns().count();
        let mut table = layout::tableau(&notation, Show::default());
        for cell in table.cells_mut() {
            let (row, index) = match cell.place {
                Some(Place::Objective(Column(j))) => (None, j),
                Some(Place::Value) => (None, rhs_index),
                Some(Place::Entry(row, Column(j))) => (Some(row), j),
                Some(Place::Rhs(row)) => (Some(row), rhs_index),
                _ => continue,
            };
            if !rows[..rows_written].contains(&row) {
                cell.words = Words::default();
            }
            if rows[rows_written] == row {
                let name = if index == rhs_index {
                    "Right side".to_owned()
                } else {
                    format!("Under {}", notation.name(Column(index)))
                };
                cell.control = fields::field(FieldKind::Number, index, name).control;
            }
        }
        table
    }

    fn conclusion(&self) -> Conclusion {
        let notation = self.notation();
        Conclusion {
            headline: say!("This is the first tableau"),
            message: say!(
                "Set the model’s own variables to 0. Then the right sides give {values}, and {value}.",
                values = Words::list(self.start.rows().map(|row| notation.basic_value(row))),
                value = notation.goal_value()
            ),
            title: say!("The first tableau"),
            view: PartView {
                notes: vec![Block::Table(layout::tableau(&notation, Show::default()))],
                ..PartView::default()
            },
        }
    }
}
