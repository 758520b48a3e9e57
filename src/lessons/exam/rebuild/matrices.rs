//! B⁻¹, and what it multiplies: B, the model's columns and b. A wrong column is refuted by that product.

use super::Rebuilding;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::notation::analysis::terms::{products_equal, short_list};
use crate::notation::{Block, Cell, FieldKind, Speak, Table, TableKind, Words, math};
use crate::number::{Fraction, dot};
use crate::say;
use crate::simplex::{Column, Row, Tableau};

/// By columns.
type Columns = Vec<Vec<Fraction>>;

/// A column of a tableau, or with `None` its right sides.
type Source = Option<Column>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum RebuiltMatrix {
    Inverse,
    Basis,
    Coefficients,
    Rhs,
}

impl<'a> Rebuilding<'a> {
    pub(super) fn inverse_part(&self) -> ExamPart<'a> {
        let look = say!(
            "Copy the columns under {names}, without the objective row.",
            names = self.question.names(&self.slacks)
        );
        ExamPart {
            label: say!("$B^{−1}$"),
            question: say!("What is $B^{−1}$?"),
            prompt: say!("Read it from the tableau. Keep the order of the rows."),
            ..self.matrix_part(
                RebuiltMatrix::Inverse,
                say!("Each column is $B^{−1}$ times its column in the first tableau. There, the first basis had the identity matrix."),
                look,
            )
        }
    }

    pub(super) fn basis_part(&self) -> ExamPart<'a> {
        let method = match self.slacks.len() {
            2 => say!(
                "Swap the two entries on the diagonal, change the signs of the other two, and divide by the determinant."
            ),
            _ => {
                say!("Write $I$ beside $B^{−1}$. Use row operations to turn $B^{−1}$ into $I$. They turn $I$ into $B$.")
            }
        };
        ExamPart {
            label: say!("$B$"),
            question: say!("What is $B$?"),
            prompt: say!("Invert $B^{−1}$. The result holds the original columns of the basic variables."),
            ..self.matrix_part(RebuiltMatrix::Basis, say!("$B$ is the matrix for which $B^{−1}B = I$."), method)
        }
    }

    pub(super) fn columns_part(&self) -> ExamPart<'a> {
        ExamPart {
            label: say!("Columns"),
            question: say!("What are the original columns?"),
            prompt: say!("Give each variable’s coefficients in the constraints."),
            ..self.matrix_part(
                RebuiltMatrix::Coefficients,
                say!("A column of the tableau is $B^{−1}$ times the original column."),
                say!("Multiply $B$ by each column of the tableau. For a basic variable, that gives its column of $B$."),
            )
        }
    }

    pub(super) fn rhs_part(&self) -> ExamPart<'a> {
        let values = math::tuple(self.column(&self.question.last.tableau, None));
        ExamPart {
            label: say!("Right sides"),
            question: say!("What are the original right sides?"),
            prompt: say!("Give $b$, with one number for each constraint."),
            ..self.matrix_part(
                RebuiltMatrix::Rhs,
                say!("The right sides of the tableau are $B^{−1}b$."),
                say!("Multiply $B$ by the column {values}.", values),
            )
        }
    }

    /// `A = […]`, for the part that follows these.
    pub(super) fn coefficients_line(&self) -> Block {
        self.line(say!("$A =$"), RebuiltMatrix::Coefficients)
    }

    pub(super) fn column(&self, tableau: &Tableau, source: Source) -> Vec<Fraction> {
        let entry = |row: Row| source.map_or(tableau.rhs(row), |column| tableau.entry(row, column)).clone();
        self.question.last.rows().map(entry).collect()
    }

    fn sources(&self, matrix: RebuiltMatrix) -> Vec<Source> {
        let columns = match matrix {
            RebuiltMatrix::Inverse => self.slacks.clone(),
            RebuiltMatrix::Basis => self.question.last.tableau.basis().to_vec(),
            RebuiltMatrix::Coefficients => self.unknown_columns(),
            RebuiltMatrix::Rhs => return vec![None],
        };
        columns.into_iter().map(Some).collect()
    }

    fn answer(&self, matrix: RebuiltMatrix) -> Columns {
        let tableau = if matrix == RebuiltMatrix::Inverse { &self.question.last.tableau } else { &self.first };
        self.sources(matrix).into_iter().map(|source| self.column(tableau, source)).collect()
    }

    fn line(&self, name: Words, matrix: RebuiltMatrix) -> Block {
        Block::Line(vec![Block::Paragraph(name), Block::Table(Table::matrix(transposed(&self.answer(matrix))))])
    }

    fn matrix_part(&self, matrix: RebuiltMatrix, rule: Words, look: Words) -> ExamPart<'a> {
        let answer = self.answer(matrix);
        let columns = short_list(answer.iter().map(math::tuple).collect());
        let whole = match answer.len() {
            1 => say!("The column is {columns}.", columns),
            _ => say!("The columns are {columns}.", columns),
        };
        let mut given = self.question.given(Some(&self.slacks));
        match matrix {
            RebuiltMatrix::Inverse => {}
            RebuiltMatrix::Basis => given.push(self.line(say!("$B^{−1} =$"), RebuiltMatrix::Inverse)),
            _ => given.push(self.line(say!("$B =$"), RebuiltMatrix::Basis)),
        }
        let work = self.clone();
        ExamPart {
            hints: [rule, look, whole],
            title: say!("Final tableau"),
            given,
            form: self.form(matrix),
            ..ExamPart::checked_by(Response::of(transposed(&answer).concat()), move |response| {
                work.check(matrix, response.texts())
            })
        }
    }

    /// The fields are numbered along the rows.
    fn form(&self, matrix: RebuiltMatrix) -> AnswerForm {
        let (notation, sources) = (self.question.notation(), self.sources(matrix));
        let heading = |(k, source): (usize, &Source)| match (matrix, source) {
            (RebuiltMatrix::Inverse, _) => (k + 1).speak(),
            (_, Some(column)) => notation.name(*column).speak(),
            (_, None) => say!("$b$"),
        };
        let headings: Vec<Words> = sources.iter().enumerate().map(heading).collect();
        let mut table = Table::new(TableKind::Report);
        table.head.push([say!("Row")].iter().chain(&headings).map(Cell::heading).collect());
        for i in 0..self.slacks.len() {
            let field = |(k, heading): (usize, &Words)| {
                let name = match matrix {
                    RebuiltMatrix::Inverse => format!("B inverse, row {}, column {heading}", i + 1),
                    RebuiltMatrix::Basis => format!("B, row {}, column {}", i + 1, k + 1),
                    _ => format!("{heading} in constraint {}", i + 1),
                };
                fields::field(FieldKind::Number, i * headings.len() + k, name)
            };
            table.rows.push([Cell::heading(i + 1)].into_iter().chain(headings.iter().enumerate().map(field)).collect());
        }
        AnswerForm::Fields(table)
    }

    fn check(&self, matrix: RebuiltMatrix, texts: &[String]) -> Result<Words, Box<Objection>> {
        let (answer, sources) = (self.answer(matrix), self.sources(matrix));
        let numbers = fields::unrounded(texts, &transposed(&answer).concat())?;
        let rows: Columns = numbers.chunks(answer.len()).map(<[Fraction]>::to_vec).collect();
        let typed = transposed(&rows);
        let Some(k) = (0..answer.len()).find(|&k| typed[k] != answer[k]) else { return Ok(self.reason(matrix)) };
        let mut words = Words::default();
        if rows == answer {
            words = say!("You have swapped the rows and the columns.");
        }
        words.add_sentence(match matrix {
            RebuiltMatrix::Inverse => say!(
                "Your column {number} is {column}. But it must be the tableau’s column under {slack}.",
                number = k + 1,
                column = math::tuple(&typed[k]),
                slack = self.question.names(&self.slacks[k..=k])
            ),
            _ => self.refutation(matrix, sources[k], &typed[k]),
        });
        let fields = (0..rows.len()).filter(|&i| typed[k][i] != answer[k][i]).map(|i| i * answer.len() + k).collect();
        Err(Box::new(Objection { words, fields, ..Objection::default() }))
    }

    fn reason(&self, matrix: RebuiltMatrix) -> Words {
        match matrix {
            RebuiltMatrix::Inverse => say!("$B^{−1}$ stands under {names}.", names = self.question.names(&self.slacks)),
            RebuiltMatrix::Basis => say!("$B^{−1}$ times your matrix is $I$."),
            RebuiltMatrix::Coefficients => say!("$B^{−1}$ times each column gives that column of the tableau."),
            RebuiltMatrix::Rhs => say!("$B^{−1}b$ gives the right sides of the tableau."),
        }
    }

    /// The first row in which B⁻¹ times a wrong column misses the tableau's column.
    fn refutation(&self, matrix: RebuiltMatrix, source: Source, typed: &[Fraction]) -> Words {
        let inverse = transposed(&self.answer(RebuiltMatrix::Inverse));
        let times_inverse = |column: &[Fraction]| inverse.iter().map(|row| dot(row, column)).collect::<Vec<_>>();
        let (shown, product) = (self.column(&self.question.last.tableau, source), times_inverse(typed));
        let i = (0..shown.len()).find(|&i| product[i] != shown[i]).unwrap_or_default();
        let pairs: Vec<_> = inverse[i].iter().cloned().zip(typed.iter().cloned()).collect();
        let mut words = say!(
            "Row {number} of $B^{−1}$ times your {column} is {working}{product}. But {target} has {entry} there.",
            number = i + 1,
            column = source.map_or(say!("$b$"), |column| say!("{name} column", name = self.question.names(&[column]))),
            working = products_equal(&pairs),
            product = product[i],
            target = if matrix == RebuiltMatrix::Basis { say!("$I$") } else { say!("the tableau") },
            entry = shown[i]
        );
        if matrix != RebuiltMatrix::Basis && typed == times_inverse(&shown) {
            words.add_sentence(say!("Multiply by $B$, not by $B^{−1}$."));
        }
        words
    }
}

fn transposed(lines: &Columns) -> Columns {
    let length = lines.first().map_or(0, Vec::len);
    (0..length).map(|k| lines.iter().map(|line| line[k].clone()).collect()).collect()
}
