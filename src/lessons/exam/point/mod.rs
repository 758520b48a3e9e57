//! Is a given point feasible, a corner, optimal? The student decides by complementary slackness.

mod reading;
mod slackness;
pub mod words;

use std::sync::Arc;

pub use reading::read_point;

use super::words::{breach, origin, too_complex};
use super::{
    AnswerForm, Conclusion, ExamPart, ExamProblem, ExamQuestion, ExamStep, Objection, Opening, PartView, Response,
    fields, picture,
};
use crate::analysis::compare::can_compare;
use crate::analysis::{PointStatus, PointTest, dual};
use crate::direct;
use crate::figure::Colour;
use crate::geometry::Plane;
use crate::lessons::dual::words::solutions;
use crate::model::{Model, Outcome};
use crate::notation::{Block, Words, math, read_as};
use crate::number::Fraction;
use crate::say;

struct PointQuestion {
    model: Arc<Model>,
    dual: Model,
    outcome: Outcome,
    plane: Option<Plane>,
    /// Without one, the student types the point first.
    given: Option<Vec<Fraction>>,
}

/// The question once its point is known.
#[derive(Clone)]
struct TestedPoint<'a> {
    question: &'a PointQuestion,
    test: Arc<PointTest>,
}

pub(super) fn open(problem: &ExamProblem) -> Opening {
    let model = problem.model.clone();
    if model.constraints.is_empty() {
        return Err(say!("The model has no constraints, so it has no dual prices to test a point with."));
    }
    if !can_compare(&model) {
        return Err(too_complex());
    }
    let given = problem.is_generated.then(|| read_point(&model, &problem.given).ok()).flatten();
    Ok(Box::new(PointQuestion {
        dual: dual(&model),
        outcome: direct::solve(&model),
        plane: Plane::of(&model),
        given,
        model,
    }))
}

impl ExamQuestion for PointQuestion {
    fn statement(&self) -> Vec<Block> {
        let point = self.given.as_ref().map_or_else(|| say!("a given point"), |point| words::point(&self.model, point));
        let task = say!(
            "Is {point} feasible? Is it a corner? Use complementary slackness to decide whether it is optimal.",
            point
        );
        [vec![Block::Paragraph(task)], read_as(&self.model)].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let (point, accepted) = match (&self.given, accepted) {
            (Some(point), _) => (point.clone(), accepted),
            (None, []) => return self.choice_of_point().into(),
            (None, [typed, rest @ ..]) => (fields::numbers(typed.texts()).unwrap_or_default(), rest),
        };
        let tested = TestedPoint { question: self, test: PointTest::new(&self.model, &self.outcome, point).into() };
        let part = match (accepted, &tested.test.status) {
            ([], _) => tested.feasibility(),
            (_, PointStatus::Infeasible(broken)) => {
                return tested.end(
                    say!("The point is not feasible"),
                    say!("So it is not a corner, and it cannot be optimal."),
                    None,
                    vec![Block::Paragraph(breach(&self.model, *broken, &tested.test.point))],
                );
            }
            ([_], _) => slackness::slack_rows(&tested),
            ([_, _], _) => tested.corner(),
            ([_, _, _], _) => slackness::zero_prices(&tested),
            ([_, _, _, _], _) => slackness::equations(&tested),
            ([_, _, _, _, _], _) => slackness::prices(&tested),
            ([_, _, _, _, _, prices], _) => slackness::verdict(&tested, prices),
            ([_, _, _, _, _, prices, _], PointStatus::Optimal(_)) => return tested.proof(prices),
            ([_, _, _, _, _, _, _], PointStatus::Improvable(better)) => tested.better_point(better),
            ([.., better], _) => return tested.improvement(better),
        };
        tested.beside_picture(part).into()
    }
}

impl PointQuestion {
    fn view(&self, points: &[(&[Fraction], Colour)]) -> PartView {
        PartView::of_panels(self.plane.iter().map(|plane| picture::panel(picture::with_points(plane, points))))
    }

    fn choice_of_point(&self) -> ExamPart<'_> {
        let origin = vec![Fraction::ZERO; self.model.variables.len()];
        let suggested = self.outcome.point().unwrap_or(&origin);
        let check = |response: &Response| {
            let point = fields::numbers(response.texts())?;
            Ok(say!("The point to test is {point}.", point = words::point(&self.model, &point)))
        };
        ExamPart {
            label: say!("Point"),
            question: say!("Which point do you want to test?"),
            prompt: say!("Type a value for each variable. Any point will do."),
            hints: [
                say!("Take the point from your exercise, or one that you think is the best."),
                say!("The most interesting points are those where several constraints hold as equations."),
                say!("Try {point}.", point = words::point(&self.model, suggested)),
            ],
            title: say!("Your point"),
            form: AnswerForm::Fields(fields::variable_values(&self.model, "Value of")),
            is_judged: false,
            preview: Box::new(|texts| match fields::numbers(texts) {
                Ok(point) => self.view(&[(&point, Colour::Entering)]),
                Err(_) => self.view(&[]),
            }),
            ..ExamPart::checked_by(Response::of(suggested), check)
        }
    }
}

impl<'a> TestedPoint<'a> {
    fn model(&self) -> &'a Model {
        &self.question.model
    }

    fn point(&self) -> Words {
        words::point(self.model(), &self.test.point)
    }

    /// The picture would answer the first question, so it shows the point only after that.
    fn beside_picture(&self, part: ExamPart<'a>) -> ExamPart<'a> {
        let (shown, is_first) = (self.clone(), part.label == say!("Feasible?"));
        let view = move |_: &[String]| {
            shown.question.view(&[(&shown.test.point[..], Colour::Entering)][usize::from(is_first)..])
        };
        ExamPart { title: say!("The point {point}", point = self.point()), preview: Box::new(view), ..part }
    }

    fn feasibility(&self) -> ExamPart<'a> {
        let reason = words::feasibility(self.model(), &self.test);
        ExamPart {
            label: say!("Feasible?"),
            question: say!("Is the point feasible?"),
            prompt: say!("Put {point} into each constraint.", point = self.point()),
            hints: [
                say!("A point is feasible if it meets every constraint and every sign restriction."),
                say!(
                    "The left sides are {values}.",
                    values = Words::list(self.model().constraints.iter().map(|row| row.activity(&self.test.point)))
                ),
                reason.clone(),
            ],
            given: read_as(self.model()),
            ..ExamPart::either(["Feasible", "Not feasible"], self.test.is_feasible(), reason)
        }
    }

    fn corner(&self) -> ExamPart<'a> {
        let reason = words::corner(self.model(), &self.test);
        let binding = Words::list(self.test.binding.iter().map(|&line| origin(self.model(), line)));
        let equations = match self.test.binding.len() {
            0 => say!("Nothing holds as an equation there."),
            1 => say!("Only {binding} holds as an equation there.", binding),
            _ => say!("These hold as equations there: {binding}.", binding),
        };
        ExamPart {
            label: say!("Corner?"),
            question: say!("Is the point a corner?"),
            prompt: say!("Find the constraints and the sign restrictions that hold as equations there."),
            hints: [
                say!(
                    "At a corner, those equations have only one solution. With $n$ variables, that needs $n$ independent equations."
                ),
                equations,
                reason.clone(),
            ],
            given: vec![Block::Table(words::slack_table(self.model(), &self.test))],
            ..ExamPart::either(["A corner", "Not a corner"], self.test.is_corner(), reason)
        }
    }

    fn better_point(&self, better: &[Fraction]) -> ExamPart<'a> {
        let (model, old) = (self.model(), self.model().objective_at(&self.test.point));
        let hints = [
            say!("Move from the point in a direction that improves the objective and breaks no constraint."),
            say!("Change one variable a little, and then change the others just enough to stay feasible."),
            say!("{point} is better.", point = words::point(model, better)),
        ];
        let prompt =
            say!("It must be feasible, and do better than {value}.", value = math::objective_equals(model, &old));
        let check = move |response: &Response| {
            let point = fields::feasible_point(model, response)?;
            let value = math::value_at(model, &point);
            if !(model.objective_at(&point) - &old).negated_if(model.sense.is_min()).is_positive() {
                return Err(Objection::new(say!(
                    "Your point is feasible, but {value} there, which is no better than {old}.",
                    value,
                    old
                )));
            }
            Ok(say!("This point is feasible, and has {value}.", value))
        };
        ExamPart {
            label: say!("A better point"),
            question: say!("Which point is better?"),
            prompt,
            hints,
            given: read_as(model),
            form: AnswerForm::Fields(fields::variable_values(model, "Value of")),
            ..ExamPart::checked_by(Response::of(better), check)
        }
    }

    fn proof(&self, prices: &Response) -> ExamStep<'a> {
        let prices = slackness::read_prices(self, prices).unwrap_or_default();
        let (model, dual) = (self.model(), &self.question.dual);
        let message = say!(
            "The prices {prices} are feasible for the dual, and give {w}. No feasible point can do better than that.",
            prices = words::point(dual, &prices),
            w = math::value_at(dual, &prices)
        );
        let notes = solutions(model, dual, &self.test.point, &prices);
        self.end(
            say!("The point is optimal, with {value}", value = math::value_at(model, &self.test.point)),
            message,
            None,
            notes,
        )
    }

    fn improvement(&self, better: &Response) -> ExamStep<'a> {
        let (model, better) = (self.model(), fields::numbers(better.texts()).unwrap_or_default());
        let message = say!(
            "It has {old}, but {better} has {new}.",
            old = math::value_at(model, &self.test.point),
            better = words::point(model, &better),
            new = math::value_at(model, &better)
        );
        let notes = vec![Block::Table(words::slack_table(model, &self.test))];
        self.end(say!("The point is feasible, but not optimal"), message, Some(&better), notes)
    }

    fn end(&self, headline: Words, message: Words, better: Option<&[Fraction]>, notes: Vec<Block>) -> ExamStep<'a> {
        let own = (&self.test.point[..], if self.test.is_feasible() { Colour::Entering } else { Colour::Wrong });
        let points: Vec<_> = [own].into_iter().chain(better.map(|better| (better, Colour::Region))).collect();
        let view = PartView { notes, ..self.question.view(&points) };
        ExamStep::End(Conclusion { headline, message, title: say!("The point {point}", point = self.point()), view })
    }
}
