//! A feasible point, and a direction in which the objective improves without end.

use super::CertificateQuestion;
use crate::analysis::compare::{Inequality, ModelLine};
use crate::figure::{Colour, Shape};
use crate::geometry::xy;
use crate::lessons::exam::point::words::point;
use crate::lessons::exam::words::origin;
use crate::lessons::exam::{
    AnswerForm, Conclusion, ExamPart, ExamStep, Objection, PartView, Response, fields, picture,
};
use crate::model::Model;
use crate::notation::analysis::terms::{breakable_badged_constraint, capital};
use crate::notation::{Block, Table, Words, math};
use crate::number::{Fraction, dot};
use crate::say;

pub(super) fn step<'a>(
    question: &'a CertificateQuestion,
    start: &[Fraction],
    ray: &[Fraction],
    accepted: &[Response],
) -> ExamStep<'a> {
    let numbers = |response: &Response| fields::numbers(response.texts()).unwrap_or_default();
    match accepted {
        [] => point_part(question, start).into(),
        [start] => direction_part(question, numbers(start), ray).into(),
        [start, ray, ..] => ExamStep::End(Conclusion {
            headline: say!("Proved: {claim}", claim = question.claim()),
            message: say!("Every point of the ray is feasible, and the objective improves along it without limit."),
            title: say!("Along the ray, for $λ ≥ 0$"),
            view: view(question, &numbers(start), Some(&numbers(ray))),
        }),
    }
}

fn point_part<'a>(question: &'a CertificateQuestion, start: &[Fraction]) -> ExamPart<'a> {
    let model = &*question.model;
    let check = |response: &Response| {
        Ok(say!("{point} is feasible.", point = point(model, &fields::feasible_point(model, response)?)))
    };
    ExamPart {
        label: say!("Point"),
        question: say!("Prove that {claim}: where does your ray start?", claim = question.claim()),
        prompt: say!("Give any feasible point."),
        hints: [
            say!(
                "The proof is a ray: a feasible point, and a direction in which you can go any distance and stay feasible."
            ),
            say!("Try the origin first. If it breaks a constraint, change a variable until that constraint holds."),
            say!("{point} is feasible.", point = point(model, start)),
        ],
        title: say!("Your point"),
        form: AnswerForm::Fields(fields::variable_values(model, "Value of")),
        preview: Box::new(|texts| view(question, &typed_so_far(texts), None)),
        ..ExamPart::checked_by(Response::of(start), check)
    }
}

fn direction_part<'a>(question: &'a CertificateQuestion, start: Vec<Fraction>, ray: &[Fraction]) -> ExamPart<'a> {
    let (model, from) = (&*question.model, start.clone());
    let change = if model.sense.is_min() { "fall" } else { "rise" };
    ExamPart {
        label: say!("Direction"),
        question: say!("In which direction does the ray go?"),
        prompt: say!(
            "Give the change in each variable for one step. After $λ$ steps, every constraint must still hold."
        ),
        hints: [
            say!(
                "Along the direction, the left side of a ≤ row must not rise, and that of a ≥ row must not fall. The objective must {change}.",
                change
            ),
            say!(
                "Raise one variable that improves the objective. Then change the others just enough to keep every row."
            ),
            say!("The direction {direction} works.", direction = point(model, ray)),
        ],
        title: say!("Your direction"),
        form: AnswerForm::Fields(fields::variable_values(model, "Change in")),
        preview: Box::new(move |texts| view(question, &from, Some(&typed_so_far(texts)))),
        ..ExamPart::checked_by(Response::of(ray), move |response| {
            check(model, &start, &fields::numbers(response.texts())?)
        })
    }
}

fn typed_so_far(texts: &[String]) -> Vec<Fraction> {
    (0..texts.len()).map(|j| fields::number(texts, j).map(|number| number.value.constant).unwrap_or_default()).collect()
}

fn check(model: &Model, start: &[Fraction], ray: &[Fraction]) -> Result<Words, Box<Objection>> {
    let rows = Inequality::all_of(model);
    let approached = rows.iter().filter(|row| dot(&row.coefficients, ray).is_positive());
    let steps_to_break = |row: &Inequality| (-row.excess(start) / dot(&row.coefficients, ray)).floor() + Fraction::ONE;
    if let Some(row) = approached.min_by_key(|row| steps_to_break(row)) {
        let steps = steps_to_break(row);
        let reached: Vec<Fraction> = start.iter().zip(ray).map(|(start, rate)| start + rate * &steps).collect();
        let words = say!(
            "At $λ = {steps}$ your ray is at {point}, which breaks {broken}.",
            steps,
            point = point(model, &reached),
            broken = origin(model, row.origins[0])
        );
        let field = if let ModelLine::Sign(j) = row.origins[0] { Some(j) } else { None };
        return Err(Box::new(Objection { words, fields: Vec::from_iter(field), ..Objection::default() }));
    }
    let rate = dot(model.costs(), ray);
    let along = math::objective_equals(model, in_steps(model.objective_at(start), rate.clone()));
    if !rate.negated_if(model.sense.is_min()).is_positive() {
        return Err(Objection::new(say!(
            "Your ray stays feasible, but {along} along it. So the objective does not improve.",
            along
        )));
    }
    Ok(say!("The ray stays feasible for every $λ ≥ 0$, and {along} along it.", along))
}

/// `4 + 2λ`.
fn in_steps(start: Fraction, rate: Fraction) -> Words {
    math::sum([(start, Words::default()), (rate, say!("$λ$"))]).formula()
}

/// The left sides at the point, or along the ray.
fn view(question: &CertificateQuestion, start: &[Fraction], ray: Option<&[Fraction]>) -> PartView {
    let model = &*question.model;
    let still = vec![Fraction::ZERO; start.len()];
    let rates = ray.unwrap_or(&still);
    let left_side = |i: usize| in_steps(model.constraints[i].activity(start), model.constraints[i].activity(rates));
    let mut rows: Vec<Vec<Words>> =
        (0..model.constraints.len()).map(|i| vec![breakable_badged_constraint(model, i), left_side(i)]).collect();
    rows.push(vec![
        math::objective_equals(model, math::objective(model)),
        in_steps(model.objective_at(start), dot(model.costs(), rates)),
    ]);
    let heading = if ray.is_some() { say!("after $λ$ steps") } else { say!("at the point") };
    let scene = question.plane.as_ref().map(|plane| {
        let mut scene = picture::with_points(plane, &[(start, Colour::Entering)]);
        if !plane.point(rates).iter().all(Fraction::is_zero) {
            scene.add(Shape::Ray(xy(&plane.point(start)), xy(&plane.point(rates))).colour(Colour::Entering).size(3.5));
        }
        picture::panel(scene)
    });
    PartView {
        notes: vec![Block::Table(Table::report(vec![say!("Row"), capital(heading)], rows))],
        ..PartView::of_panels(scene)
    }
}
