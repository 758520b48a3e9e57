//! The last stage: statements become a model, with every assumption noted.

mod bounds;
mod dots;
mod faults;
mod linear;
mod objective;
mod single_use;
mod variables;

use std::collections::HashSet;

use super::numerals::{DecimalMark, NumberLocale};
use super::parse::ParsedText;
use super::syntax::{Body, Expr, Statement};
use super::token::{TokenKind, TypedToken};
use super::{MAX_EXPANSION, MAX_FAULTS, Outline, StatementOutline, excerpt};
use crate::formats::DiagnosticKind::{Contradiction, InvalidParameter, NoVariables, TooLarge};
use crate::formats::doubt::{Sources, UncheckedReading, VariableSource};
use crate::formats::{Diagnostic, Format, ParseResult, Reading, Span};
use crate::model::{Constraint, MAX_CONSTRAINTS, Model, Parametric, Range, Relation, Sign, Variable};
use crate::number::{Fraction, Polynomial};
use linear::Linear;
use objective::ResolvedObjective;
use variables::Variables;

struct Resolver<'a> {
    text: &'a str,
    numerals: DecimalMark,
    /// The keys of all words that stand as names.
    names: &'a HashSet<String>,
    variables: Variables,
    parameter: Option<(&'a TypedToken, Range)>,
    objective: Option<ResolvedObjective>,
    rows: Vec<ResolvedRow>,
    /// The index of the statement being resolved.
    current: usize,
    /// The statements that restrict signs.
    sign_statements: Vec<usize>,
    /// The first statement that makes a variable integer or binary.
    first_integer: Option<Span>,
    /// How many more terms dots and generic lines may stand for.
    expansion_budget: usize,
    faults: Vec<Diagnostic>,
    notes: Vec<Diagnostic>,
}

struct ResolvedRow {
    statement: usize,
    label: Option<String>,
    terms: Vec<(usize, Fraction)>,
    relation: Relation,
    rhs: Polynomial,
}

/// How a row takes the label of its statement.
#[derive(Clone, Copy)]
enum RowLabel {
    Plain,
    /// With a number after it, because the statement gives several rows.
    Numbered,
}

impl RowLabel {
    fn for_rows(count: usize) -> Self {
        if count > 1 { Self::Numbered } else { Self::Plain }
    }
}

pub fn resolve(
    text: &str,
    parsed: ParsedText,
    locale: NumberLocale,
) -> Result<(UncheckedReading, Outline), Vec<Diagnostic>> {
    let ParsedText { statements, mut faults, mut notes, names, has_sense, .. } = parsed;
    let numbers: Vec<_> =
        statements.iter().flat_map(Statement::leaves).filter(|leaf| leaf.kind == TokenKind::Number).collect();
    let numerals = DecimalMark::infer(&numbers, locale, &mut notes).unwrap_or_else(|fault| {
        faults.push(fault);
        DecimalMark::with_point()
    });
    let variables = Variables::new(&statements);
    let mut resolver = Resolver { variables, faults, notes, ..Resolver::new(text, numerals, &names) };
    resolver.note_exponents(&numbers);
    resolver.for_each_statement(&statements, &Resolver::parameter);
    let objective_statements = resolver.objective(&statements, has_sense);
    resolver.for_each_statement(&statements, &|resolver, statement| match &statement.body {
        Body::Chain { sides, relations } if !objective_statements.contains(&resolver.current) => {
            resolver.chain(statement, sides, relations)
        }
        _ => Ok(()),
    });
    resolver.for_each_statement(&statements, &Resolver::bounds);
    resolver.check_implicit_products();
    resolver.check_single_use_names(&statements);
    resolver.finish(&statements)
}

/// The values of formulas that name nothing but the parameter.
pub fn values(text: &str, formulas: &[Expr], parameter: &TypedToken) -> ParseResult<Vec<Polynomial>> {
    let numbers: Vec<_> =
        formulas.iter().flat_map(Expr::leaves).filter(|leaf| leaf.kind == TokenKind::Number).collect();
    let names = HashSet::new();
    let mut resolver =
        Resolver::new(text, DecimalMark::infer(&numbers, NumberLocale::Unknown, &mut Vec::new())?, &names);
    resolver.parameter = Some((parameter, Range::default()));
    formulas.iter().map(|formula| Ok(resolver.linear(formula)?.constant)).collect()
}

pub fn parameter_in_row(span: Span) -> Diagnostic {
    Diagnostic::new(InvalidParameter, span, "The parameter multiplies a variable in a constraint.")
        .with_hint("It may stand only in the costs and in the right sides.")
}

impl<'a> Resolver<'a> {
    fn new(text: &'a str, numerals: DecimalMark, names: &'a HashSet<String>) -> Self {
        Self {
            text,
            numerals,
            names,
            variables: Variables::new(&[]),
            parameter: None,
            objective: None,
            rows: Vec::new(),
            current: 0,
            sign_statements: Vec::new(),
            first_integer: None,
            expansion_budget: MAX_EXPANSION,
            faults: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// Runs a step on every statement, and gathers the faults.
    fn for_each_statement(
        &mut self,
        statements: &[Statement<'a>],
        step: &dyn Fn(&mut Self, &Statement<'a>) -> ParseResult<()>,
    ) {
        for (k, statement) in statements.iter().enumerate() {
            let is_too_large =
                self.rows.len() > MAX_CONSTRAINTS || self.variables.is_full() || self.expansion_budget == 0;
            if is_too_large || self.faults.len() >= MAX_FAULTS {
                return;
            }
            self.current = k;
            if let Err(fault) = step(self, statement) {
                self.faults.push(fault);
            }
        }
    }

    fn chain(&mut self, statement: &Statement<'a>, sides: &[Expr<'a>], relations: &[&TypedToken]) -> ParseResult<()> {
        let relations: Vec<_> = relations
            .iter()
            .filter_map(|token| if let TokenKind::Relation(relation) = token.kind { Some(relation) } else { None })
            .collect();
        if relations.is_empty() {
            return Err(self.missing_relation(statement));
        }
        if relations.contains(&Relation::AtMost) && relations.contains(&Relation::AtLeast) {
            let message = "The signs of this double inequality point different ways.";
            return Err(Diagnostic::new(Contradiction, statement.formula.clone(), message)
                .with_hint("Put each constraint on a line of its own."));
        }
        if sides.iter().all(Expr::is_constant) {
            let message = "This constraint has no variable in it.";
            return Err(Diagnostic::new(NoVariables, statement.formula.clone(), message)
                .with_hint("A variable's name begins with a letter, as x1 does."));
        }
        for (pair, &relation) in sides.windows(2).zip(&relations) {
            // In a double inequality the variables stay on the left: 4 <= x + y becomes x + y >= 4.
            let (left, relation, right) = if pair[0].is_constant() {
                (&pair[1], relation.flipped(), &pair[0])
            } else {
                (&pair[0], relation, &pair[1])
            };
            if bounds::is_no_limit(relation, right) || self.is_true_of_constants(left, relation, right)? {
                continue;
            }
            if relations.len() > 1 && self.ends_chain_in_sign(statement, left, relation, right)? {
                continue;
            }
            let difference = self.linear(left).and_then(|left| Ok(left.minus(self.linear(right)?)));
            let difference = difference.map_err(|fault| self.with_rewrite(fault, statement, sides, relation))?;
            self.add_row(statement, difference, relation, RowLabel::for_rows(relations.len()))?;
        }
        self.note_possible_parameter(sides);
        Ok(())
    }

    /// The `5*8 = 40` of `x <= 5*8 = 40` is a calculation, not a constraint.
    fn is_true_of_constants(&mut self, left: &Expr<'a>, relation: Relation, right: &Expr<'a>) -> ParseResult<bool> {
        if !left.is_constant() || !right.is_constant() {
            return Ok(false);
        }
        if relation.holds(&self.linear(left)?.constant.coefficient(0), &self.linear(right)?.constant.coefficient(0)) {
            return Ok(true);
        }
        let span = left.span.start.min(right.span.start)..left.span.end.max(right.span.end);
        Err(Diagnostic::new(Contradiction, span.clone(), format!("{} is not true.", self.quote(&span)))
            .with_hint("Keep one right side."))
    }

    /// Adds the row "`difference` relation 0".
    fn add_row(
        &mut self,
        statement: &Statement,
        difference: Linear,
        relation: Relation,
        labelling: RowLabel,
    ) -> ParseResult<()> {
        let span = &statement.formula;
        let Linear { terms, constant } = difference.merged(span)?;
        if terms.iter().any(|(_, coefficient)| coefficient.degree() > 0) {
            return Err(parameter_in_row(span.clone()));
        }
        let number = self.rows.iter().rev().take_while(|row| row.statement == self.current).count() + 1;
        self.rows.push(ResolvedRow {
            statement: self.current,
            label: statement.label.as_ref().map(|label| match labelling {
                RowLabel::Plain => label.clone(),
                RowLabel::Numbered => format!("{label} {number}"),
            }),
            terms: terms.into_iter().map(|(j, coefficient)| (j, coefficient.coefficient(0))).collect(),
            relation,
            rhs: -&constant,
        });
        if self.rows.len() > MAX_CONSTRAINTS {
            let message = format!("The model has more than {MAX_CONSTRAINTS} constraints.");
            return Err(
                Diagnostic::new(TooLarge, span.clone(), message).with_hint("That is the most that can be read.")
            );
        }
        Ok(())
    }

    /// Charges terms generated by dots or other shorthand to the budget, which bounds time and memory.
    fn charge_expansion(&mut self, terms: usize, span: &Span) -> ParseResult<()> {
        self.expansion_budget = self.expansion_budget.saturating_sub(terms);
        if self.expansion_budget == 0 {
            let message = format!("Dots and other shorthand stand for more than {MAX_EXPANSION} terms in all.");
            return Err(
                Diagnostic::new(TooLarge, span.clone(), message).with_hint("That is the most that can be read.")
            );
        }
        Ok(())
    }

    fn finish(mut self, statements: &[Statement]) -> Result<(UncheckedReading, Outline), Vec<Diagnostic>> {
        let objective = match self.objective.take() {
            Some(objective) if self.faults.is_empty() && self.variables.list.is_empty() => {
                return Err(vec![
                    Diagnostic::new(NoVariables, objective.formula, "The model has no variables.")
                        .with_hint("Write the objective like max z = 3x + 2y."),
                ]);
            }
            Some(objective) if self.faults.is_empty() => objective,
            _ => return Err(self.faults),
        };
        self.rows.sort_by_key(|row| row.statement);
        self.sign_statements.sort();
        let order = self.variables.order();
        let signs = self.final_signs(&order);
        self.note_spellings();
        let mut position = vec![0; order.len()];
        for (k, &j) in order.iter().enumerate() {
            position[j] = k;
        }

        let mut costs = vec![Polynomial::default(); order.len()];
        for (j, cost) in &objective.value.terms {
            costs[position[*j]] = cost.clone();
        }
        let variable = |(&j, sign): (&usize, Sign)| Variable {
            name: self.variables.list[j].name.clone(),
            cost: Fraction::ZERO,
            sign,
            is_integer: self.variables.list[j].is_integer,
        };
        let constraint = |row: &ResolvedRow| {
            let terms = row.terms.iter().map(|(j, coefficient)| (position[*j], coefficient.clone()));
            Constraint::new(row.label.clone(), terms, row.relation, Fraction::ZERO)
        };
        let model = Model {
            sense: objective.sense,
            objective_name: self.objective_name(&objective),
            constant: Fraction::ZERO,
            variables: order.iter().zip(signs).map(variable).collect(),
            constraints: self.rows.iter().map(constraint).collect(),
        };
        let (name, range) =
            self.parameter.as_ref().map(|(name, range)| (name.text.clone(), range.clone())).unwrap_or_default();
        let rhs = self.rows.iter().map(|row| row.rhs.clone()).collect();
        let parametric = Parametric { name, range, costs, constant: objective.value.constant.clone(), rhs };
        let model = parametric.at(&model, &parametric.start());
        let outline = self.outline(statements, &objective);
        let parametric = self.parameter.is_some().then_some(parametric);
        let sources = Sources {
            sense: outline.sense.clone(),
            objective: outline.objective.clone(),
            ..self.sources(statements, &order)
        };
        let reading =
            Reading { model, notes: self.notes, format: Format::Typed, parametric, skipped: Vec::new(), table: None };
        Ok((UncheckedReading { reading, sources }, outline))
    }

    fn sources(&self, statements: &[Statement], order: &[usize]) -> Sources {
        let variable = |&j: &usize| {
            let entry = &self.variables.list[j];
            VariableSource { span: entry.first.clone(), is_declared: entry.sign.is_some() }
        };
        Sources {
            variables: order.iter().map(variable).collect(),
            rows: self.rows.iter().map(|row| statements[row.statement].span.clone()).collect(),
            ..Sources::default()
        }
    }

    fn outline(&self, statements: &[Statement], objective: &ResolvedObjective) -> Outline {
        let part = |(k, statement): (usize, &Statement)| StatementOutline {
            span: statement.span.clone(),
            formula: statement.formula.clone(),
            rows: self.rows.partition_point(|row| row.statement < k)
                ..self.rows.partition_point(|row| row.statement <= k),
            restricts_signs: self.sign_statements.binary_search(&k).is_ok(),
        };
        Outline {
            sense: objective.sense_span.clone(),
            objective: objective.formula.clone(),
            first_integer: self.first_integer.clone(),
            parts: statements.iter().enumerate().map(part).collect(),
        }
    }

    fn source(&self, span: &Span) -> &'a str {
        self.text.get(span.clone()).unwrap_or_default()
    }

    fn quote(&self, span: &Span) -> String {
        format!("“{}”", excerpt(self.source(span)))
    }
}
