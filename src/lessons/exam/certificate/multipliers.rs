//! Multipliers for the constraints, with their weighted sum shown as they are typed.

use super::CertificateQuestion;
use crate::analysis::{SumFlaw, WeightedSum};
use crate::figure::{Colour, Shape};
use crate::geometry::Line;
use crate::lessons::exam::point::words::point;
use crate::lessons::exam::{
    AnswerForm, Conclusion, ExamPart, ExamStep, Objection, PartView, Response, fields, picture,
};
use crate::model::{Model, Relation, Sign};
use crate::notation::analysis::terms::breakable_badged_constraint;
use crate::notation::{Align, Block, Cell, FieldKind, Piece, Speak, Table, TableKind, Tone, Words, math};
use crate::number::{Fraction, dot};
use crate::say;

/// `z ≤ 21`, or `z ≥ 21` when minimising.
pub(super) fn limit(model: &Model, bound: &Fraction) -> Words {
    say!("${z} {relation} {bound}$", z = math::objective_name(model), relation = usual_relation(model).symbol(), bound)
}

fn usual_relation(model: &Model) -> Relation {
    if model.sense.is_min() { Relation::AtLeast } else { Relation::AtMost }
}

/// A bound that is true but not the best is accepted, and the question is asked again.
pub(super) fn bound_step<'a>(
    question: &'a CertificateQuestion,
    optimum: &[Fraction],
    duals: &[Fraction],
    last: Option<&Response>,
) -> ExamStep<'a> {
    let (model, best) = (&*question.model, question.model.objective_at(optimum));
    let proved = last.and_then(|response| proved_bound(model, response).ok()).map(|(bound, _)| bound);
    if let Some(response) = last.filter(|_| proved.as_ref() == Some(&best)) {
        let message =
            say!("The feasible point {point} reaches that limit, so it is optimal.", point = point(model, optimum));
        return end(question, message, response);
    }
    let usual = usual_relation(model);
    let prompt = match proved {
        Some(_) => say!(
            "Your limit is true, but it is weaker than {goal}. Change the multipliers to prove that one.",
            goal = limit(model, &best)
        ),
        None => say!(
            "Multiply each constraint by a number, and add them up. The sum must prove this limit. An empty box counts as 0."
        ),
    };
    ExamPart {
        prompt,
        hints: [
            say!(
                "After multiplying, each row must have {relation} or =. For a variable $≥ 0$, the coefficient in the sum must be {side} the one in the objective.",
                relation = usual.symbol(),
                side = if model.sense.is_min() { "at most" } else { "at least" }
            ),
            say!("The optimum is {point}. Use only the constraints that have no slack there.", point = point(model, optimum)),
            say!("The dual prices are such multipliers: {duals}.", duals = math::tuple(duals)),
        ],
        initial: last.map(|response| response.texts().to_vec()).unwrap_or_default(),
        ..part(question, ExamPart::checked_by(Response::of(duals), move |response| Ok(proved_bound(model, response)?.1)))
    }
    .into()
}

pub(super) fn contradiction_step<'a>(
    question: &'a CertificateQuestion,
    farkas: &[Fraction],
    last: Option<&Response>,
) -> ExamStep<'a> {
    let model = &*question.model;
    if let Some(response) = last {
        return end(question, say!("A feasible point would meet the sum too, and no point does."), response);
    }
    let used = (0..farkas.len()).filter(|&i| !farkas[i].is_zero()).map(Piece::Constraint);
    ExamPart {
        prompt: say!("Multiply each constraint by a number, and add them up. The sum must be impossible to meet. An empty box counts as 0."),
        hints: [
            say!("Aim for a sum such as $2x + y ≤ −1$, which no nonnegative variables can meet. A negative multiplier turns ≥ into ≤."),
            say!("It is enough to use {rows}.", rows = Words::list(used)),
            say!("These multipliers work: {farkas}.", farkas = math::tuple(farkas)),
        ],
        ..part(question, ExamPart::checked_by(Response::of(farkas), move |response| contradiction(model, response)))
    }
    .into()
}

fn part<'a>(question: &'a CertificateQuestion, checked: ExamPart<'a>) -> ExamPart<'a> {
    let model = &question.model;
    let rows = (0..model.constraints.len()).map(|i| vec![breakable_badged_constraint(model, i)]);
    let mut table = Table::report(vec![say!("Constraint"), say!("Multiplier")], rows.collect());
    for (i, row) in table.rows.iter_mut().enumerate() {
        row.push(
            fields::field(FieldKind::Number, i, format!("Multiplier of constraint {}", i + 1)).aligned(Align::Left),
        );
    }
    ExamPart {
        label: say!("Multipliers"),
        question: say!("Prove that {claim}", claim = question.claim()),
        title: say!("Your multipliers"),
        form: AnswerForm::Fields(table),
        preview: Box::new(|texts| view(question, texts)),
        ..checked
    }
}

fn end<'a>(question: &CertificateQuestion, message: Words, response: &Response) -> ExamStep<'a> {
    let headline = say!("Proved: {claim}", claim = question.claim());
    ExamStep::End(Conclusion {
        headline,
        message,
        title: say!("The weighted sum"),
        view: view(question, response.texts()),
    })
}

fn multiplier(texts: &[String], i: usize) -> Result<Fraction, Box<Objection>> {
    if texts[i].trim().is_empty() { Ok(Fraction::ZERO) } else { Ok(fields::number(texts, i)?.value.constant) }
}

fn weighted_sum(model: &Model, texts: &[String]) -> Result<WeightedSum, Box<Objection>> {
    let multipliers: Vec<Fraction> = (0..texts.len()).map(|i| multiplier(texts, i)).collect::<Result<_, _>>()?;
    WeightedSum::new(model, &multipliers).map_err(|flaw| {
        let SumFlaw::OppositeRelations(first, second) = flaw else { return Objection::new(Words::default()) };
        let words = say!(
            "After multiplying, {first} has ≤ and {second} has ≥. Such rows cannot be added. A negative multiplier reverses an inequality.",
            first = Piece::Constraint(first),
            second = Piece::Constraint(second)
        );
        Box::new(Objection { words, fields: vec![first, second], ..Objection::default() })
    })
}

/// The bound, and why it holds.
fn proved_bound(model: &Model, response: &Response) -> Result<(Fraction, Words), Box<Objection>> {
    let sum = weighted_sum(model, response.texts())?;
    let (written, z) = (inequality(model, &sum), math::objective_name(model));
    let side = if model.sense.is_min() { "below" } else { "above" };
    let words = match sum.bound(model) {
        Ok((bound, factor)) => {
            let scaling = (!factor.is_one()).then(|| {
                say!(" Times {factor}, that is {scaled}.", factor, scaled = inequality(model, &sum.times(&factor)))
            });
            let words = say!(
                "The sum is {written}.{scaling} Comparing its left side with {z}, term by term, gives {limit}.",
                written,
                scaling,
                z,
                limit = limit(model, &bound)
            );
            return Ok((bound, words));
        }
        Err(SumFlaw::Coefficient(j)) => say!(
            "Your sum is {written}. There {variable} has the coefficient {own}, but in {z} it has {cost}. With {restriction}, {z} can be {side} the left side of the sum.",
            written,
            variable = math::variable(model, j),
            own = sum.coefficients[j],
            z,
            cost = model.variables[j].cost,
            restriction = math::sign_restriction(model, j),
            side
        ),
        Err(_) => say!(
            "Your sum is {written}. To limit {z} from {side}, it must have {relation}.",
            written,
            z,
            side,
            relation = usual_relation(model).symbol()
        ),
    };
    Err(Objection::new(words))
}

fn contradiction(model: &Model, response: &Response) -> Result<Words, Box<Objection>> {
    let sum = weighted_sum(model, response.texts())?;
    let written = inequality(model, &sum);
    let words = match sum.contradiction(model) {
        Ok(()) => {
            let sign = if sum.is_read_as_at_least() { "positive" } else { "negative" };
            return Ok(say!(
                "The sum is {written}. Under the sign restrictions its left side is never {sign}, so that is impossible.",
                written,
                sign
            ));
        }
        Err(SumFlaw::Coefficient(j)) => {
            let value = &sum.rhs / &sum.coefficients[j];
            let freedom = (model.variables[j].sign == Sign::Free).then_some(" That variable is free.");
            say!(
                "Your sum is {written}, and that is possible: take ${variable} = {value}$ and 0 for the rest.{freedom}",
                written,
                variable = math::variable(model, j),
                value,
                freedom
            )
        }
        Err(_) => say!("Your sum is {written}, and that is possible: take 0 for every variable.", written),
    };
    Err(Objection::new(words))
}

fn inequality(model: &Model, sum: &WeightedSum) -> Words {
    say!(
        "${left} {relation} {rhs}$",
        left = math::linear(model, &sum.coefficients),
        relation = sum.relation.symbol(),
        rhs = sum.rhs
    )
}

fn view(question: &CertificateQuestion, texts: &[String]) -> PartView {
    let model = &*question.model;
    let multipliers: Vec<Fraction> = (0..texts.len()).map(|i| multiplier(texts, i).unwrap_or_default()).collect();
    let sum = WeightedSum::new(model, &multipliers).ok();
    let scene = question.plane.as_ref().map(|plane| {
        let mut scene = picture::with_points(plane, &[]);
        // With its own slacks in it, the sum is no line of this plane.
        if let Some(sum) = sum
            .as_ref()
            .filter(|sum| sum.coefficients.len() == 2 && !dot(&sum.coefficients, &sum.coefficients).is_zero())
        {
            let line = Line { normal: plane.point(&sum.coefficients), rhs: sum.rhs.clone() };
            scene.add(
                Shape::Line(line.to_half_plane()).colour(Colour::Entering).size(2.6).dashed().boxed_label("the sum"),
            );
        }
        picture::panel(scene)
    });
    PartView { notes: vec![Block::Table(addition(question, &multipliers, sum.as_ref()))], ..PartView::of_panels(scene) }
}

/// Each row times its multiplier, then their sum and, for a bound, the objective.
fn addition(question: &CertificateQuestion, multipliers: &[Fraction], sum: Option<&WeightedSum>) -> Table {
    let model = &*question.model;
    let line = |name: Words, coefficients: &[Fraction], relation: &str, rhs: Words| {
        let first = coefficients.iter().position(|coefficient| !coefficient.is_zero());
        let term = |(j, coefficient): (usize, &Fraction)| match first {
            None if j + 1 == coefficients.len() => Fraction::ZERO.speak(),
            _ if coefficient.is_zero() => Words::default(),
            _ => math::term(coefficient, &math::variable(model, j).speak(), first == Some(j)).formula(),
        };
        let mut cells = vec![Cell::new(name).aligned(Align::Left)];
        cells.extend(coefficients.iter().enumerate().map(|pair| Cell::new(term(pair)).aligned(Align::Right)));
        cells.extend([Cell::new(relation), Cell::new(rhs).aligned(Align::Right)]);
        cells
    };
    let mut table = Table::new(TableKind::Equations);
    for (i, (row, multiplier)) in
        model.constraints.iter().zip(multipliers).enumerate().filter(|(_, (_, multiplier))| !multiplier.is_zero())
    {
        let coefficients: Vec<Fraction> = (0..model.variables.len()).map(|j| row.coefficient(j) * multiplier).collect();
        let name = say!("${multiplier} × {badge}$", multiplier, badge = Piece::Constraint(i));
        table.rows.push(line(
            name,
            &coefficients,
            WeightedSum::relation_times(row.relation, multiplier).symbol(),
            (&row.rhs * multiplier).speak(),
        ));
    }
    let relation = sum.map_or("?", |sum| sum.relation.symbol());
    let total =
        line(say!("**Sum**"), &model.combine_rows(multipliers), relation, model.combine_rhs(multipliers).speak());
    table.rows.push(total.into_iter().map(|cell| Cell { rule_above: true, ..cell }).collect());
    if question.outcome.point().is_some() {
        let constant = (!model.constant.is_zero()).then(|| -&model.constant);
        let z = say!(
            "${z}{constant}$",
            z = math::objective_name(model),
            constant = constant.map(|constant| math::term(&constant, &Words::default(), false))
        );
        table.rows.push(line(
            say!("Objective").toned(Tone::Muted),
            &model.costs().cloned().collect::<Vec<_>>(),
            "=",
            z,
        ));
    }
    table
}
