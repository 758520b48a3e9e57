//! One basic solution: its values, whether it is feasible, and z. Or else that the choice is singular.

use super::BasicSolutionsQuestion;
use crate::analysis::BasicSolution;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::notation::analysis::terms::{products, products_equal};
use crate::notation::{Align, Cell, FieldKind, Piece, TICKED, Table, TableKind, Words, math};
use crate::number::{Fraction, dot};
use crate::say;
use crate::simplex::{Column, Equation};

impl BasicSolutionsQuestion {
    pub(super) fn values_part(&self, index: usize) -> ExamPart<'_> {
        let (basic, nonbasic) = (self.basic(index), self.nonbasic(index));
        let z = self.notation().objective_name();
        let mut table = Table::new(TableKind::Equations);
        let mut add = |heading: Words, kind: FieldKind, name: String| {
            let field = fields::field(kind, table.rows.len(), name);
            table.rows.push(vec![Cell::heading(heading).aligned(Align::Right), field.aligned(Align::Left)]);
        };
        for name in self.names(&basic) {
            add(say!("${name} =$", name), FieldKind::Number, format!("Value of {name}"));
        }
        add(say!("Feasible"), FieldKind::Tick, "Feasible".to_owned());
        add(say!("${z} =$", z), FieldKind::Number, format!("Value of {z}"));

        let solution = self.solution(index).map_or(Response::Chosen(0), |solution| {
            let mut texts: Vec<String> = solution.values.iter().map(ToString::to_string).collect();
            texts.push(if solution.is_feasible() { TICKED } else { "" }.to_owned());
            texts.push(self.value(solution).to_string());
            Response::Typed(texts)
        });
        let task = match nonbasic.is_empty() {
            true => say!("Solve for every variable."),
            false => say!("Set ${zeros} = 0$ and solve.", zeros = Words::join(self.names(nonbasic), " = ")),
        };
        let remaining = self.listing.start.form.equations.iter().map(|equation| self.equation_in(equation, &basic));
        ExamPart {
            label: say!("Solutions"),
            question: say!(
                "Choice {number} of {count}. {task}",
                number = index + 1,
                count = self.listing.solutions.len(),
                task
            ),
            prompt: say!(
                "Give the values. If the solution is feasible, tick the box and give {z}. If there is not exactly one solution, press **Singular**.",
                z
            ),
            hints: [
                say!(
                    "Cross out the variables that are 0, and solve what is left. A solution is feasible if no value is negative."
                ),
                say!("What is left is {equations}.", equations = Words::list(remaining)),
                self.finding(index),
            ],
            title: say!("Equations"),
            given: self.equations(),
            form: AnswerForm::Fields(table),
            choices: vec!["Singular"],
            preview: Box::new(move |_| self.view(index, None)),
            ..ExamPart::checked_by(solution, move |response| self.check_values(index, response))
        }
    }

    fn equation_in(&self, equation: &Equation, columns: &[Column]) -> Words {
        say!("${left} = {rhs}$", left = self.left_side(equation, columns), rhs = equation.rhs)
    }

    /// What one choice gives, in a sentence or two.
    fn finding(&self, index: usize) -> Words {
        let Some(solution) = self.solution(index) else {
            let how_many =
                if self.has_solutions(&self.basic(index)) { "infinitely many solutions" } else { "no solution" };
            return say!("The equations that are left have {how_many}, so that choice is singular.", how_many);
        };
        let values = Words::list(self.assignments(solution));
        match solution.is_feasible() {
            true => say!(
                "The solution {values} is feasible, with ${z} = {value}$.",
                values,
                z = self.notation().objective_name(),
                value = self.value(solution)
            ),
            false => say!("The solution {values} has a negative value, so it is not feasible.", values),
        }
    }

    pub(super) fn assignments(&self, solution: &BasicSolution) -> Vec<Words> {
        let pairs = self.names(&solution.basis).into_iter().zip(&solution.values);
        pairs.map(|(name, value)| say!("${name} = {value}$", name, value)).collect()
    }

    /// Whether the equations can be met with only these columns, which need not be independent.
    fn has_solutions(&self, columns: &[Column]) -> bool {
        let start = &self.listing.start;
        let mut tableau = (*start.tableau).clone();
        for &column in columns {
            let mut replaceable = start.rows().filter(|&row| !columns.contains(&tableau.basic(row)));
            if let Some(next) = replaceable.find_map(|row| tableau.pivot(row, column)) {
                tableau = next;
            }
        }
        start.rows().all(|row| columns.contains(&tableau.basic(row)) || tableau.rhs(row).is_zero())
    }

    fn check_values(&self, index: usize, response: &Response) -> Result<Words, Box<Objection>> {
        let (basic, solution) = (self.basic(index), self.solution(index));
        if response.choice().is_some() {
            return match solution {
                None => Ok(self.finding(index)),
                Some(solution) => Err(Objection::new(say!(
                    "That choice is not singular: the equations that are left have exactly one solution.{remark}",
                    remark = (!solution.is_feasible())
                        .then_some(" A solution with a negative value is still a basic solution.")
                ))),
            };
        }
        let texts = response.texts();
        let mut typed = Vec::new();
        for k in 0..basic.len() {
            let number = fields::number(texts, k)?;
            // A value that is rounded well enough counts as the exact one.
            let exact = solution.map(|solution| &solution.values[k]).filter(|&exact| number.is(&exact.clone().into()));
            typed.push(exact.cloned().unwrap_or(number.value.constant));
        }
        if let Some(objection) = self.failed_equation(index, &basic, &typed) {
            return Err(objection);
        }
        let Some(solution) = solution else {
            return Err(Objection::new(say!(
                "Your values meet every equation, but infinitely many others do too. A basic solution must be the only one."
            )));
        };
        self.check_feasibility(solution, texts)?;
        self.check_objective(solution, texts)?;
        Ok(self.finding(index))
    }

    fn failed_equation(&self, index: usize, basic: &[Column], typed: &[Fraction]) -> Option<Box<Objection>> {
        let form = &self.listing.start.form;
        let coefficients = |equation: &Equation| -> Vec<Fraction> {
            basic.iter().map(|column| equation.coefficients[column.0].clone()).collect()
        };
        let equation = form.equations.iter().find(|equation| dot(&coefficients(equation), typed) != equation.rhs)?;
        let pairs: Vec<_> = coefficients(equation).into_iter().zip(typed.iter().cloned()).collect();
        let mut words = say!(
            "Equation {badge} is now {equation}. With your values, its left side is {working}{total}.",
            badge = Piece::Constraint(equation.constraint),
            equation = self.equation_in(equation, basic),
            working = products_equal(&pairs),
            total = dot(&coefficients(equation), typed)
        );
        if self.solution(index).is_none() {
            words.add_sentence(say!("Do these equations have exactly one solution?"));
        }
        let mut values = vec![Fraction::ZERO; form.unknowns.len()];
        for (column, value) in basic.iter().zip(typed) {
            values[column.0] = value.clone();
        }
        let fields = (0..basic.len()).filter(|&k| !pairs[k].0.is_zero()).collect();
        let view = Some(self.view(index, Some(&form.to_user(&values))));
        Some(Box::new(Objection { words, fields, view, ..Objection::default() }))
    }

    fn check_feasibility(&self, solution: &BasicSolution, texts: &[String]) -> Result<(), Box<Objection>> {
        let field = solution.values.len();
        let negative = solution.values.iter().position(Fraction::is_negative);
        let words = match (negative, fields::is_ticked(&texts[field])) {
            (Some(k), true) => say!(
                "Your values are right. But {value} is negative, so this solution is not feasible.",
                value = self.assignments(solution)[k]
            ),
            (None, false) => {
                say!("Your values are right. None is negative, so this solution is feasible. Tick the box.")
            }
            _ => return Ok(()),
        };
        Err(Objection::to_field(field, words))
    }

    /// z may be left out where the solution is not feasible, as most books do.
    fn check_objective(&self, solution: &BasicSolution, texts: &[String]) -> Result<(), Box<Objection>> {
        let (form, field) = (&self.listing.start.form, solution.values.len() + 1);
        let is_left_out = texts[field].chars().all(|c| " -−–—".contains(c));
        if is_left_out && !solution.is_feasible() {
            return Ok(());
        }
        let typed = fields::number(texts, field)?;
        if typed.is(&self.value(solution).into()) {
            return Ok(());
        }
        let costs = solution.basis.iter().map(|&column| form[column].cost.clone());
        let constant = &form.model.constant;
        let words = say!(
            "Your values are right. They give ${z} =$ {sum}{constant}, which is not {typed}.",
            z = self.notation().objective_name(),
            sum = products(costs.zip(solution.values.iter().cloned()).collect()),
            constant = (!constant.is_zero()).then(|| math::term(constant, &Words::default(), false)),
            typed = typed.value
        );
        Err(Objection::to_field(field, words))
    }
}
