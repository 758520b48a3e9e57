//! From a final tableau back to its model. Each column of the tableau is B⁻¹ times that of the model, so B undoes it.

mod costs;
mod matrices;
mod slacks;

use super::words::too_large;
use super::{Conclusion, ExamProblem, ExamQuestion, ExamStep, Opening, PartView, Response};
use crate::analysis::{Budget, Optimum, start_with_fallback};
use crate::formats::tableau::read_cells;
use crate::lessons::by_hand::fits_paper;
use crate::model::{Constraint, Model, Relation, Sign, Variable};
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Layout, Style, TableauNotation, Words, read_as};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, ColumnKind, Options, Row, State, Tableau};

struct RebuildQuestion {
    /// With its artificial columns, which hold part of B⁻¹.
    last: State,
    style: Style,
    /// The variables that were basic at the start, unless the student has to say.
    slacks: Option<Vec<Column>>,
    /// Whether it came as a tableau, so that its model is not known.
    is_pasted: bool,
    /// Without the objective's value, nothing is known of its constant.
    has_value: bool,
}

/// The question once the starting variables are known.
#[derive(Clone)]
struct Rebuilding<'a> {
    question: &'a RebuildQuestion,
    slacks: Vec<Column>,
    /// The tableau in which they are basic, which holds the answers.
    first: Tableau,
}

pub(super) fn open(problem: &ExamProblem, style: Style) -> Opening {
    let is_pasted = problem.model.given_basis().is_some();
    let options = if is_pasted { &Options::default() } else { &problem.options };
    let mut last = start_with_fallback(&problem.model, options).ok().filter(fits_paper).ok_or_else(too_large)?;
    if !is_pasted {
        let run = Budget::click().finish(last, &problem.own_moves).map_err(|_| too_large())?;
        let optimum = Optimum::new(run.last()).ok_or_else(|| {
            let ending = run.last().outcome().map(|outcome| outcome.ending());
            say!("The model is rebuilt from an optimal tableau. This model is {ending}, so it has none.", ending)
        })?;
        last = optimum.state.showing_all();
    }
    let form = &last.form;
    if form.equations.is_empty() || form.unknowns.len() == form.equations.len() {
        return Err(say!("There is nothing to rebuild: the tableau needs a constraint row and a nonbasic variable."));
    }
    let units = form.equations.iter().map(|equation| equation.unit_column);
    if !is_pasted && let Some(column) = units.clone().find(|&column| !form[column].cost.is_zero()) {
        return Err(say!(
            "{variable} takes the place of a slack, but its cost is not 0. So the final tableau does not settle the costs.",
            variable = TableauNotation::new(&last, style).name(column)
        ));
    }
    let slacks = if is_pasted { slacks::named_as_slacks(&last) } else { Some(units.collect()) };
    let style = match style.layout {
        // It would print the costs that are asked for.
        Layout::Cj => style.with_layout(Layout::Costs),
        // It has no columns to read B⁻¹ from.
        Layout::Dictionary => style.with_layout(Layout::Standard),
        _ => style,
    };
    let has_value = !is_pasted || !read_cells(&problem.given).is_ok_and(|cells| cells.value.is_none());
    Ok(Box::new(RebuildQuestion { last, style, slacks, is_pasted, has_value }))
}

/// The model that a pasted tableau came from, and the options that start it at that tableau.
///
/// `None` for a typed model, and unless the tableau's slacks are named as slacks.
pub fn original_model(tableau: &Model) -> Option<(Model, Options)> {
    let basis = tableau.given_basis()?;
    let last = start_with_fallback(tableau, &Options::default()).ok().filter(fits_paper)?;
    let slacks = slacks::named_as_slacks(&last)?;
    let question = RebuildQuestion { last, style: Style::default(), slacks: None, is_pasted: true, has_value: true };
    let work = question.starting_with(slacks)?;
    let name = |j: usize| match work.slacks.iter().position(|&slack| slack == Column(j)) {
        Some(i) => format!("s{}", i + 1),
        None => tableau.variables[j].name.clone(),
    };
    let model = work.rebuilt();
    let options = Options { basis: basis.into_iter().map(name).collect(), ..Options::default() };
    (!model.variables.is_empty()).then_some((model, options))
}

impl ExamQuestion for RebuildQuestion {
    fn statement(&self) -> Vec<Block> {
        let task =
            say!("Rebuild the model that this tableau came from: find $B^{−1}$, $B$, the columns, $b$ and the costs.");
        [vec![Block::Paragraph(task)], self.given(self.slacks.as_deref())].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let mut responses = accepted.iter();
        let slacks = self.slacks.clone().or_else(|| responses.next().map(slacks::ticked));
        let Some(work) = slacks.and_then(|slacks| self.starting_with(slacks)) else { return self.slacks_part().into() };
        match responses.len() {
            0 => work.inverse_part().into(),
            1 => work.basis_part().into(),
            2 => work.columns_part().into(),
            3 => work.rhs_part().into(),
            4 => work.costs_part().into(),
            _ => ExamStep::End(work.conclusion()),
        }
    }
}

impl RebuildQuestion {
    fn notation(&self) -> TableauNotation<'_> {
        TableauNotation::new(&self.last, self.style)
    }

    fn names(&self, columns: &[Column]) -> Words {
        let notation = self.notation();
        Words::list(columns.iter().map(|&column| notation.name(column)))
    }

    /// `None` unless these variables are a basis.
    fn starting_with(&self, slacks: Vec<Column>) -> Option<Rebuilding<'_>> {
        Some(Rebuilding { question: self, first: self.last.tableau.with_basic(&slacks)?, slacks })
    }

    /// The tableau, and what must be known to read it.
    fn given(&self, slacks: Option<&[Column]>) -> Vec<Block> {
        let notation = self.notation();
        let verb = if self.last.is_minimising() { "minimises" } else { "maximises" };
        let mut facts = say!("The model {verb} {z}.", verb, z = notation.objective_name());
        if let Some(slacks) = slacks {
            facts.add_sentence(say!("The first basis was {names}, with cost 0.", names = self.names(slacks)));
        }
        vec![Block::Table(layout::tableau(&notation, Show::default())), Block::Paragraph(facts)]
    }
}

impl Rebuilding<'_> {
    /// The columns of the model's own variables.
    fn unknown_columns(&self) -> Vec<Column> {
        let form = &self.question.last.form;
        let is_own = |column: &Column| matches!(form[*column].kind, ColumnKind::Decision(..));
        form.columns().filter(is_own).filter(|column| !self.slacks.contains(column)).collect()
    }

    fn cost(&self, column: Column) -> Fraction {
        -&self.first.z()[column]
    }

    /// The model of a pasted tableau, with a ≤ constraint for each slack.
    fn rebuilt(&self) -> Model {
        let (form, columns) = (&self.question.last.form, self.unknown_columns());
        let variable =
            |&column: &Column| Variable::new(form[column].name.clone(), self.cost(column), Sign::Nonnegative);
        let constraint = |row: Row| {
            let terms = columns.iter().map(|&column| self.first.entry(row, column).clone()).enumerate();
            Constraint::new(None, terms, Relation::AtMost, self.first.rhs(row).clone())
        };
        Model {
            constant: if self.question.has_value { self.first.z().rhs.clone() } else { Fraction::ZERO },
            variables: columns.iter().map(variable).collect(),
            constraints: form.rows().map(constraint).collect(),
            ..form.model.clone()
        }
    }

    fn conclusion(&self) -> Conclusion {
        let form = &self.question.last.form;
        let model = if self.question.is_pasted { self.rebuilt() } else { form.model.clone() };
        let mut message =
            say!("Put this model in standard form, and pivot to the same basis: you get the tableau again.");
        if !model.constant.is_zero() {
            message.add_sentence(say!(
                "The objective’s value in the tableau gives the constant {constant}.",
                constant = model.constant
            ));
        }
        if form.equations.iter().any(|equation| equation.negated) {
            message
                .add_sentence(say!("The standard form that you found has at least one constraint multiplied by −1."));
        }
        let view = PartView { notes: read_as(&model), ..PartView::default() };
        Conclusion { headline: say!("The model is rebuilt"), message, title: say!("The original model"), view }
    }
}
