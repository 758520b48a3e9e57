//! The parts that lead from the rows with slack to the dual prices, and to the verdict.

use super::{TestedPoint, words};
use crate::analysis::PointStatus;
use crate::analysis::compare::ModelLine;
use crate::lessons::exam::words::left_side_at;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::model::{Model, Relation, Sign};
use crate::notation::analysis::terms::{breakable_badged_constraint, breakable_constraint};
use crate::notation::{Block, FieldKind, Piece, Speak, Table, Words, math};
use crate::number::Fraction;
use crate::say;

/// One line of a list to tick.
struct TickRow {
    cells: Vec<Words>,
    /// The accessible name of its box.
    name: String,
    is_due: bool,
    /// Why it is, or is not, to be ticked.
    reason: Words,
}

fn tick_part<'a>(head: Vec<Words>, rows: Vec<TickRow>, summary: Words) -> ExamPart<'a> {
    let mut table = Table::report(head, rows.iter().map(|row| row.cells.clone()).collect());
    for (index, (cells, row)) in table.rows.iter_mut().zip(&rows).enumerate() {
        cells.push(fields::field(FieldKind::Tick, index, &row.name));
    }
    let solution = fields::ticks(rows.iter().map(|row| row.is_due));
    let check = move |response: &Response| {
        let wrong = rows.iter().zip(response.texts()).position(|(row, text)| row.is_due != fields::is_ticked(text));
        wrong.map_or_else(|| Ok(summary.clone()), |index| Err(Objection::to_field(index, rows[index].reason.clone())))
    };
    ExamPart { form: AnswerForm::Fields(table), ..ExamPart::checked_by(solution, check) }
}

pub(super) fn slack_rows<'a>(tested: &TestedPoint<'a>) -> ExamPart<'a> {
    let (model, test) = (tested.model(), &tested.test);
    let row = |i: usize| {
        let (badge, left) = (Piece::Constraint(i), left_side_at(model, i, &test.point));
        let reason = match test.has_slack(i) {
            true => say!(
                "The left side of {badge} is {left}, not {rhs}. So it has slack.",
                badge,
                left,
                rhs = model.constraints[i].rhs
            ),
            false => {
                say!("The left side of {badge} is {left}, exactly its right side. So it has no slack.", badge, left)
            }
        };
        TickRow {
            cells: vec![breakable_badged_constraint(model, i)],
            name: format!("Constraint {} has slack", i + 1),
            is_due: test.has_slack(i),
            reason,
        }
    };
    let with_slack = Words::list(rows_with_slack(tested).map(Piece::Constraint));
    let summary = match rows_with_slack(tested).count() {
        0 => say!("No constraint has slack."),
        1 => say!("Only constraint {with_slack} has slack.", with_slack),
        _ => say!("Constraints {with_slack} have slack.", with_slack),
    };
    let rows = (0..model.constraints.len()).map(row).collect();
    ExamPart {
        label: say!("Slack"),
        question: say!("Which constraints have slack at the point?"),
        prompt: say!("Tick each one whose two sides differ there. If there are none, tick nothing."),
        hints: [
            say!("A constraint has slack, or surplus, when its left side is not equal to its right side."),
            say!(
                "The left sides are {values}.",
                values = Words::list(model.constraints.iter().map(|row| row.activity(&test.point)))
            ),
            summary.clone(),
        ],
        ..tick_part(vec![say!("Constraint"), say!("Has slack")], rows, summary)
    }
}

pub(super) fn zero_prices<'a>(tested: &TestedPoint<'a>) -> ExamPart<'a> {
    let (model, dual, test) = (tested.model(), &tested.question.dual, &tested.test);
    let row = |i: usize| {
        let (badge, price, slack) =
            (Piece::Constraint(i), math::variable(dual, i), model.constraints[i].slack_at(&test.point));
        let reason = match test.has_slack(i) {
            true => say!(
                "{badge} has the slack {slack}. Slack × price must be 0, so {price} must be 0.",
                badge,
                slack,
                price
            ),
            false => say!(
                "{badge} has no slack, so slack × price is 0 for any {price}. Nothing forces it to be 0.",
                badge,
                price
            ),
        };
        let cells = vec![breakable_badged_constraint(model, i), slack.speak(), price.speak()];
        TickRow { cells, name: format!("{price} must be 0"), is_due: test.has_slack(i), reason }
    };
    let prices = Words::list(rows_with_slack(tested).map(|i| math::variable(dual, i)));
    let summary = if prices.is_empty() { say!("No price has to be 0.") } else { say!("{prices} must be 0.", prices) };
    let rows = (0..model.constraints.len()).map(row).collect();
    ExamPart {
        label: say!("Prices"),
        question: say!("If the point is optimal, which dual prices must be 0?"),
        prompt: say!("Each constraint has a dual price. Use complementary slackness."),
        hints: [
            say!("At an optimum, each constraint’s slack times its price is 0."),
            say!("So look for the constraints whose slack is not 0."),
            summary.clone(),
        ],
        ..tick_part(vec![say!("Constraint"), say!("Slack"), say!("Price"), say!("Must be 0")], rows, summary)
    }
}

pub(super) fn equations<'a>(tested: &TestedPoint<'a>) -> ExamPart<'a> {
    let (model, dual, test) = (tested.model(), &tested.question.dual, &tested.test);
    let values = math::assignments(model, &test.point);
    let row = |j: usize| {
        let (variable, value) = (math::variable(model, j), &values[j]);
        let is_due = !test.binding.contains(&ModelLine::Sign(j));
        let reason = match is_due {
            _ if model.variables[j].sign == Sign::Free => {
                say!("{variable} is free, so its dual row is always an equation.", variable)
            }
            true => say!("{value} is not 0, so its dual row can have no slack. It must hold as an equation.", value),
            false => say!("{value}, so its dual row may have slack.", value),
        };
        TickRow {
            cells: vec![value.clone(), breakable_constraint(dual, j)],
            name: format!("The dual row of {variable} is an equation"),
            is_due,
            reason,
        }
    };
    let names = Words::list(equation_rows(tested).map(|j| math::variable(model, j)));
    let summary = match equation_rows(tested).count() {
        0 => say!("No dual row has to be an equation."),
        1 => say!("The dual row of {names} must be an equation.", names),
        _ => say!("The dual rows of {names} must be equations.", names),
    };
    let rows = (0..model.variables.len()).map(row).collect();
    ExamPart {
        label: say!("Prices"),
        question: say!("Which rows of the dual must hold as equations?"),
        prompt: say!("Each variable has a row in the dual. Use complementary slackness again."),
        hints: [
            say!("At an optimum, each variable times the slack of its dual row is 0."),
            say!("So look for the variables that are not 0. A free variable always gives an equation."),
            summary.clone(),
        ],
        ..tick_part(vec![say!("Variable"), say!("Its dual row"), say!("Equation")], rows, summary)
    }
}

pub(super) fn prices<'a>(tested: &TestedPoint<'a>) -> ExamPart<'a> {
    let dual = &tested.question.dual;
    let system = as_equations(dual);
    let found = tested.test.complementary_prices(tested.model());
    let (solution, answer) = match &found {
        Some((prices, _)) => (Response::of(prices), say!("{prices} solves them.", prices = words::point(dual, prices))),
        None => (Response::Chosen(0), say!("The equations contradict each other, so they have no solution.")),
    };
    let zeros = rows_with_slack(tested).map(|i| say!("${price} = 0$", price = math::variable(dual, i)));
    let lines: Vec<Words> = zeros.chain(equation_rows(tested).map(|j| breakable_constraint(&system, j))).collect();
    let has_many = found.as_ref().is_some_and(|(_, has_others)| *has_others);
    let prompt = match has_many {
        true => {
            say!("They have many solutions. Give one that is feasible for the dual if you can, and otherwise any one.")
        }
        false => say!("Give each price as a whole number or a fraction."),
    };
    let method = match has_many {
        true => {
            say!("Then some prices are yours to choose. Write the others in terms of those, and test them in the dual.")
        }
        false => say!("Then use one equation to remove a price from the others, until only one price is left."),
    };
    let mut given =
        vec![if lines.is_empty() { Block::Paragraph(say!("There are no equations.")) } else { Block::List(lines) }];
    given.extend(has_many.then(|| dual_conditions(dual)));
    let own = tested.clone();
    ExamPart {
        label: say!("Prices"),
        question: say!("Which prices solve these equations?"),
        prompt,
        hints: [say!("Put the zero prices into the equations first."), method, answer],
        given,
        form: AnswerForm::Fields(fields::variable_values(dual, "Price")),
        initial: (0..dual.variables.len())
            .map(|i| if tested.test.has_slack(i) { "0" } else { "" }.to_owned())
            .collect(),
        choices: vec!["No solution"],
        ..ExamPart::checked_by(solution, move |response| check_prices(&own, response, found.is_some()))
    }
}

/// Prices that are right to two decimal places count as the exact ones.
pub(super) fn read_prices(tested: &TestedPoint<'_>, response: &Response) -> Result<Vec<Fraction>, Box<Objection>> {
    let typed = fields::numbers(response.texts())?;
    let exact = tested.test.complementary_prices(tested.model()).map(|(prices, _)| prices);
    let is_near = |exact: &Vec<Fraction>| {
        !typed.is_empty() && fields::compare(response.texts(), exact, &|_, _| Words::default()).is_ok()
    };
    Ok(exact.filter(is_near).unwrap_or(typed))
}

fn check_prices(tested: &TestedPoint<'_>, response: &Response, is_solvable: bool) -> Result<Words, Box<Objection>> {
    let dual = &tested.question.dual;
    if response.choice().is_some() {
        return match is_solvable {
            true => Err(Objection::new(say!(
                "These equations do have a solution. Put the zero prices in, and solve for the rest."
            ))),
            false => Ok(say!("The equations contradict each other.")),
        };
    }
    let prices = read_prices(tested, response)?;
    if let Some(i) = rows_with_slack(tested).find(|&i| !prices[i].is_zero()) {
        let words = say!(
            "{badge} has slack, so {price} must be 0.",
            badge = Piece::Constraint(i),
            price = math::variable(dual, i)
        );
        return Err(Objection::to_field(i, words));
    }
    let system = as_equations(dual);
    if let Some(j) = equation_rows(tested).find(|&j| !system.constraints[j].holds_at(&prices)) {
        let words = say!(
            "Your prices do not solve {equation}: the left side is {left}.",
            equation = math::constraint(&system, j),
            left = left_side_at(dual, j, &prices)
        );
        return Err(Objection::new(words));
    }
    match (broken_condition(dual, &prices), &tested.test.status) {
        (Some(broken), PointStatus::Optimal(_)) => Err(Objection::new(say!(
            "Your prices solve the equations, but they break {broken}, so they prove nothing. Try another solution.",
            broken
        ))),
        _ => Ok(say!("{prices} solves the equations.", prices = words::point(dual, &prices))),
    }
}

pub(super) fn verdict<'a>(tested: &TestedPoint<'a>, response: &Response) -> ExamPart<'a> {
    let dual = &tested.question.dual;
    let prices = response.choice().is_none().then(|| read_prices(tested, response).ok()).flatten();
    let has_others = tested.test.complementary_prices(tested.model()).is_some_and(|(_, has_others)| has_others);
    let reason = match prices.as_ref().map(|prices| broken_condition(dual, prices)) {
        None => say!("No prices meet complementary slackness, so the point is not optimal."),
        Some(None) => say!("The prices meet every row and sign restriction of the dual. So the point is optimal."),
        Some(Some(broken)) if has_others => say!(
            "The prices break {broken}. No other solution is feasible for the dual either, so the point is not optimal.",
            broken
        ),
        Some(Some(broken)) => say!("The only possible prices break {broken}. So the point is not optimal.", broken),
    };
    let prompt = match &prices {
        Some(prices) => say!("Test {prices} in the whole dual.", prices = words::point(dual, prices)),
        None => say!("The equations for the prices have no solution."),
    };
    ExamPart {
        label: say!("Optimal?"),
        question: say!("So, is the point optimal?"),
        prompt,
        hints: [
            say!("It is optimal exactly when some prices solve those equations and are feasible for the dual."),
            say!("Check the signs of the prices, and the dual rows that you did not use as equations."),
            reason.clone(),
        ],
        given: vec![dual_conditions(dual)],
        ..ExamPart::either(["Optimal", "Not optimal"], matches!(tested.test.status, PointStatus::Optimal(_)), reason)
    }
}

fn rows_with_slack<'a>(tested: &'a TestedPoint<'_>) -> impl Iterator<Item = usize> + 'a {
    (0..tested.model().constraints.len()).filter(|&i| tested.test.has_slack(i))
}

fn equation_rows<'a>(tested: &'a TestedPoint<'_>) -> impl Iterator<Item = usize> + 'a {
    (0..tested.test.point.len()).filter(|&j| !tested.test.binding.contains(&ModelLine::Sign(j)))
}

fn as_equations(dual: &Model) -> Model {
    let mut system = dual.clone();
    for row in &mut system.constraints {
        row.relation = Relation::Equal;
    }
    system
}

fn broken_condition(dual: &Model, prices: &[Fraction]) -> Option<Words> {
    let sign = (0..prices.len()).find(|&i| !dual.variables[i].sign.allows(&prices[i]));
    sign.map(|i| math::sign_restriction(dual, i))
        .or_else(|| dual.broken_at(prices).first().map(|&j| math::constraint(dual, j)))
}

fn dual_conditions(dual: &Model) -> Block {
    let rows = (0..dual.constraints.len()).map(|j| breakable_constraint(dual, j));
    let signs = (0..dual.variables.len()).map(|i| math::sign_restriction(dual, i));
    Block::Paragraph(say!("The dual requires: {conditions}.", conditions = Words::join(rows.chain(signs), "; ")))
}
