//! The dual prices and the reduced costs, read from the objective row.

use super::RangesQuestion;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::model::{Outcome, Relation, Sign, certify};
use crate::notation::analysis::terms::{capital, constraint_name, constraint_tag, cost_word, products_equal};
use crate::notation::{Align, Block, Cell, FieldKind, Piece, Speak, Table, TableKind, Words, math};
use crate::number::{Fraction, dot};
use crate::say;
use crate::simplex::Column;

impl RangesQuestion {
    pub(super) fn prices_part(&self) -> ExamPart<'_> {
        let (model, duals) = (self.model(), &self.optimum.duals);
        let z = self.notation().objective_name();
        let rows = (0..duals.len()).map(|i| (constraint_tag(model, i), format!("Dual price of constraint {}", i + 1)));
        let sources = (0..duals.len())
            .map(|i| say!("For {badge}, take {source}.", badge = Piece::Constraint(i), source = self.price_source(i)));
        ExamPart {
            label: say!("Dual prices"),
            question: say!("What are the dual prices?"),
            prompt: say!(
                "A dual price is the change in {z} for each unit that is added to a right side of the model.",
                z
            ),
            hints: [
                say!(
                    "The prices stand in the {row}, at the variables that were basic at the start. Take care with the signs.",
                    row = self.notation().objective_row()
                ),
                Words::join(sources, " "),
                say!("The prices are {prices}.", prices = Words::list(duals)),
            ],
            title: say!("Final tableau"),
            given: self.given(),
            form: number_form(say!("Constraint"), say!("Dual price"), rows.collect()),
            preview: Box::new(|_| self.view()),
            ..ExamPart::checked_by(Response::of(duals), |response| self.check_prices(response.texts()))
        }
    }

    /// The columns that hold a constraint's part of B⁻¹, each with whether its equation was multiplied by −1.
    pub(super) fn unit_columns(&self, constraint: usize) -> Vec<(Column, bool)> {
        let equations = self.shown.form.equations.iter().filter(|equation| equation.constraint == constraint);
        equations.map(|equation| (equation.unit_column, equation.negated)).collect()
    }

    /// `the entry of s₁`, `minus the entry of s₂`. `negated` turns every sign.
    pub(super) fn signed_entries(&self, columns: &[(Column, bool)], negated: bool) -> Words {
        let notation = self.notation();
        let term = |(k, &(column, minus)): (usize, &(Column, bool))| {
            let sign = if minus != negated {
                "minus "
            } else if k > 0 {
                "plus "
            } else {
                ""
            };
            say!(
                "{sign}the {entry} of {variable}",
                sign,
                entry = notation.entry_word(),
                variable = notation.name(column)
            )
        };
        Words::join(columns.iter().enumerate().map(term), " ")
    }

    fn price_source(&self, constraint: usize) -> Words {
        let columns = self.unit_columns(constraint);
        let mut words = self.signed_entries(&columns, self.notation().shows_cj_minus_zj());
        // An equality may start with one of the model's own variables, which has a cost.
        let cost: Fraction =
            columns.iter().map(|&(column, minus)| self.shown.form[column].cost.negated_if(minus)).sum();
        if !cost.is_zero() {
            words.push(say!(
                " and add {cost}, because that variable has a {word}",
                cost,
                word = cost_word(self.model())
            ));
        }
        words
    }

    fn check_prices(&self, texts: &[String]) -> Result<Words, Box<Objection>> {
        let (model, duals) = (self.model(), &self.optimum.duals);
        let typed = fields::unrounded(texts, duals)?;
        let Some(wrong) = (0..duals.len()).find(|&i| typed[i] != duals[i]) else { return Ok(self.prices_reason()) };
        if certify(model, &Outcome::Optimal { point: self.optimum.point.clone(), duals: typed.clone() }).is_ok() {
            return Ok(say!(
                "These prices prove the optimum too. This tableau has other ones, {prices}, and the next parts use those.",
                prices = math::tuple(duals)
            ));
        }
        Err(Objection::to_field(wrong, self.price_mistake(wrong, &typed)))
    }

    fn prices_reason(&self) -> Words {
        let model = self.model();
        let Some(i) = self.optimum.duals.iter().position(|price| !price.is_zero()) else {
            return say!("Every price is 0.");
        };
        say!(
            "So, within its range, each unit added to the right side of {constraint} changes {z} by {price}.",
            constraint = constraint_name(model, i),
            z = self.notation().objective_name(),
            price = self.optimum.duals[i]
        )
    }

    fn price_mistake(&self, wrong: usize, typed: &[Fraction]) -> Words {
        let (model, z) = (self.model(), self.notation().objective_name());
        let (constraint, name, price) = (&model.constraints[wrong], constraint_name(model, wrong), &typed[wrong]);
        let slack = constraint.slack_at(&self.optimum.point);
        if !slack.is_zero() {
            return say!(
                "{name} is not binding: its two sides differ by {slack}. So a small change of its right side cannot change {z} by {price} for each unit.",
                name = capital(name),
                slack = slack.abs(),
                z,
                price
            );
        }
        let loosens = constraint.relation == Relation::AtMost;
        let improves = price.is_positive() != model.sense.is_min();
        if constraint.relation != Relation::Equal && !price.is_zero() && loosens != improves {
            return say!(
                "A price of {price} has the wrong sign for {name}. A larger right side {effect}, so the best {z} cannot {change}.",
                price,
                name,
                effect = if loosens { "removes no feasible point" } else { "adds no feasible point" },
                z,
                change = if price.is_positive() { "rise" } else { "fall" }
            );
        }
        let is_basic =
            |j: usize| self.shown.rows().any(|row| self.variable_of(self.shown.tableau.basic(row)) == Some(j));
        let reduced_costs = model.reduced_costs(typed);
        let is_refuting =
            |&j: &usize| is_basic(j) && !reduced_costs[j].is_zero() && !constraint.coefficient(j).is_zero();
        match (0..model.variables.len()).find(is_refuting) {
            Some(j) => say!(
                "At your prices, the column of {variable} is worth {worth}. But {variable} is basic, so that must equal its {cost}, {value}.",
                variable = math::variable(model, j),
                worth = self.worth(j, typed),
                cost = cost_word(model),
                value = model.variables[j].cost
            ),
            None => say!(
                "This tableau does not give {price} for {name}. Take {source}.",
                price,
                name,
                source = self.price_source(wrong)
            ),
        }
    }

    pub(super) fn variable_of(&self, column: Column) -> Option<usize> {
        self.shown.form[column].kind.decision().map(|(j, _)| j)
    }

    /// `3/4 × 6 + 1/2 × 1 = 5`: a variable's column at these prices.
    fn worth(&self, variable: usize, prices: &[Fraction]) -> Words {
        let column: Vec<Fraction> = self.model().constraints.iter().map(|row| row.coefficient(variable)).collect();
        let pairs: Vec<_> = prices.iter().cloned().zip(column.iter().cloned()).collect();
        say!("{working}{total}", working = products_equal(&pairs), total = dot(prices, &column))
    }

    /// With the sign of the layout's objective row.
    fn reduced_costs(&self) -> Vec<Fraction> {
        let negated = !self.notation().shows_cj_minus_zj();
        self.model().reduced_costs(&self.optimum.duals).iter().map(|cost| cost.negated_if(negated)).collect()
    }

    pub(super) fn reduced_costs_part(&self) -> ExamPart<'_> {
        let (model, notation, expected) = (self.model(), self.notation(), self.reduced_costs());
        let name = notation.reduced_cost_name();
        let variables = (0..expected.len()).map(|j| math::variable(model, j));
        let rows = variables.map(|variable| (variable.speak(), format!("Reduced cost of {variable}"))).collect();
        let mut look = say!("Read them in the {row}. A basic variable has 0.", row = notation.objective_row());
        if model.variables.iter().any(|variable| variable.sign == Sign::Nonpositive) {
            look.add_sentence(say!("The tableau holds the negative of a variable that is $≤ 0$, so change that sign."));
        }
        let hints = [
            say!("For each variable, $z_j$ is its column of the model times the dual prices. Work out {name}.", name),
            look,
            say!("The reduced costs are {costs}.", costs = Words::list(&expected)),
        ];
        let solution = Response::of(&expected);
        let check = move |response: &Response| {
            fields::compare(response.texts(), &expected, &|j, typed| {
                self.reduced_cost_mistake(j, typed, &expected[j])
            })?;
            Ok(self.reduced_costs_reason(&expected))
        };
        ExamPart {
            label: say!("Reduced costs"),
            question: say!("What are the reduced costs?"),
            prompt: say!("Give {name} for each variable of the model.", name),
            hints,
            title: say!("Final tableau"),
            given: self.given(),
            form: number_form(say!("Variable"), name, rows),
            preview: Box::new(|_| self.view()),
            ..ExamPart::checked_by(solution, check)
        }
    }

    fn reduced_cost_mistake(&self, j: usize, typed: &Fraction, expected: &Fraction) -> Words {
        let (model, name) = (self.model(), self.notation().reduced_cost_name());
        let variable = math::variable(model, j);
        if *typed == -expected {
            return say!(
                "The size is right for {variable}, but the sign is wrong. This layout uses {name}.",
                variable,
                name
            );
        }
        say!(
            "For {variable}, the prices give $z_j =$ {worth}, and $c_j = {cost}$. So {name} is not {typed}.",
            variable,
            worth = self.worth(j, &self.optimum.duals),
            cost = model.variables[j].cost,
            name,
            typed
        )
    }

    fn reduced_costs_reason(&self, costs: &[Fraction]) -> Words {
        let model = self.model();
        let Some(j) = costs.iter().position(|cost| !cost.is_zero()) else {
            return say!(
                "Each is 0: at these prices, each variable’s column is worth exactly its {cost}.",
                cost = cost_word(model)
            );
        };
        say!(
            "So {variable} stays 0: its {cost} must {change} by {size} before it can enter.",
            variable = math::variable(model, j),
            cost = cost_word(model),
            change = if model.reduced_costs(&self.optimum.duals)[j].is_negative() { "rise" } else { "fall" },
            size = costs[j].abs()
        )
    }

    pub(super) fn prices_table(&self) -> Option<Block> {
        let row = |(i, price): (usize, &Fraction)| vec![constraint_tag(self.model(), i), price.speak()];
        let rows: Vec<_> = self.optimum.duals.iter().enumerate().map(row).collect();
        (!rows.is_empty()).then(|| Block::Table(Table::report(vec![say!("Constraint"), say!("Dual price")], rows)))
    }
}

/// One number for each row, which is given by its heading and its field's name.
fn number_form(rows_heading: Words, numbers_heading: Words, rows: Vec<(Words, String)>) -> AnswerForm {
    let mut table = Table::new(TableKind::Report);
    table.head.push(vec![Cell::heading(rows_heading).aligned(Align::Left), Cell::heading(numbers_heading)]);
    for (index, (heading, name)) in rows.into_iter().enumerate() {
        table
            .rows
            .push(vec![Cell::heading(heading).aligned(Align::Left), fields::field(FieldKind::Number, index, name)]);
    }
    AnswerForm::Fields(table)
}
