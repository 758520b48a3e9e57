//! The table of all basic solutions, filled in by the student: how many there are, each in turn, and the best.

mod best;
mod count;
mod picture;
mod table;
mod values;

use super::words::too_large;
use super::{ExamProblem, ExamQuestion, ExamStep, Opening, Response};
use crate::analysis::{BasicSolution, BasicSolutions, Budget, start_with_fallback};
use crate::geometry::Plane;
use crate::lessons::by_hand::fits_paper;
use crate::model::{Ending, Model};
use crate::notation::{
    Align, Block, Cell, Piece, Speak, Style, Table, TableKind, TableauNotation, Words, math, read_as,
};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Equation, Options};

/// The most choices of basis that are worked by hand: two variables and five constraints give this many.
const MAX_CHOICES: usize = 21;

struct BasicSolutionsQuestion {
    listing: BasicSolutions,
    style: Style,
    /// The best basic solution is optimal only if the model has an optimum.
    ending: Ending,
    plane: Option<Plane>,
}

pub(super) fn open(problem: &ExamProblem, style: Style) -> Opening {
    let start =
        start_with_fallback(&problem.model, &Options::default()).ok().filter(fits_paper).ok_or_else(too_large)?;
    let listing = BasicSolutions::of(&problem.model).ok_or_else(too_large)?;
    if !listing.is_consistent() {
        return Err(say!("The equations contradict each other, so they have no solution at all, basic or not."));
    }
    if listing.start.rows().next().is_none() {
        return Err(say!(
            "A basic solution solves the constraints for some of the variables. This model has nothing to solve."
        ));
    }
    if listing.solutions.is_empty() || listing.solutions.len() > MAX_CHOICES {
        return Err(say!(
            "This model has {count} choices of basic variables. That is too many to work by hand: the limit is {most}. \
             Try a model with fewer variables or constraints.",
            count = listing.count,
            most = MAX_CHOICES
        ));
    }
    let outcome = Budget::click().finish(start, &[]).ok().and_then(|run| run.last().outcome()).ok_or_else(too_large)?;
    Ok(Box::new(BasicSolutionsQuestion { listing, style, ending: outcome.ending(), plane: Plane::of(&problem.model) }))
}

impl ExamQuestion for BasicSolutionsQuestion {
    fn statement(&self) -> Vec<Block> {
        let task = say!("List every basic solution. Say which are feasible, and which of those is best.");
        [
            vec![Block::Paragraph(task)],
            read_as(self.model()),
            vec![Block::Paragraph(say!("As equations:"))],
            self.equations(),
        ]
        .concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let count = self.listing.solutions.len();
        match accepted.len().checked_sub(1) {
            None => self.count_part().into(),
            Some(index) if index < count => self.values_part(index).into(),
            Some(index) if index == count => self.best_part().into(),
            Some(_) => ExamStep::End(self.conclusion()),
        }
    }
}

impl BasicSolutionsQuestion {
    fn model(&self) -> &Model {
        &self.listing.start.form.model
    }

    fn notation(&self) -> TableauNotation<'_> {
        TableauNotation::new(&self.listing.start, self.style)
    }

    fn columns(&self) -> Vec<Column> {
        self.listing.start.form.real_columns().collect()
    }

    /// The variables that one choice sets to 0.
    fn nonbasic(&self, index: usize) -> &[Column] {
        &self.listing.solutions[index].0
    }

    fn basic(&self, index: usize) -> Vec<Column> {
        self.columns().into_iter().filter(|column| !self.nonbasic(index).contains(column)).collect()
    }

    /// `None` if the choice is singular.
    fn solution(&self, index: usize) -> Option<&BasicSolution> {
        self.listing.solutions[index].1.as_ref()
    }

    fn value(&self, solution: &BasicSolution) -> Fraction {
        self.model().objective_at(&solution.point)
    }

    fn names(&self, columns: &[Column]) -> Vec<Words> {
        let notation = self.notation();
        columns.iter().map(|&column| notation.name(column).speak()).collect()
    }

    /// The terms of these columns in an equation.
    fn left_side(&self, equation: &Equation, columns: &[Column]) -> Words {
        math::sum(columns.iter().map(|column| equation.coefficients[column.0].clone()).zip(self.names(columns)))
    }

    /// The objective and the constraints, in the variables of the standard form.
    fn equations(&self) -> Vec<Block> {
        let (form, columns) = (&self.listing.start.form, self.columns());
        let costs = columns.iter().map(|&column| form[column].cost.clone()).zip(self.names(&columns));
        let objective = say!(
            "{sense} ${z} = {sum}$",
            sense = form.model.sense.keyword(),
            z = self.notation().objective_name(),
            sum = math::sum(costs.chain([(form.model.constant.clone(), Words::default())]))
        );
        let row = |equation: &Equation| {
            vec![
                Cell::new(Piece::Constraint(equation.constraint)),
                Cell::new(self.left_side(equation, &columns).formula()).aligned(Align::Right),
                Cell::new("="),
                Cell::new(&equation.rhs).aligned(Align::Right),
            ]
        };
        let table = Table { rows: form.equations.iter().map(row).collect(), ..Table::new(TableKind::Equations) };
        vec![Block::Paragraph(objective), Block::Table(table)]
    }
}
