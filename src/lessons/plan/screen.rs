//! The screen of a plan: its fields, the table of what it uses, and its point on the graph.

use super::{PlanGoal, PlanLesson, read_point, texts_in_fields};
use crate::figure::{Colour, Scene, Shape};
use crate::geometry::{Plane, Point, xy};
use crate::lessons::exam::fields;
use crate::lessons::{
    Action, AnswerButton, Board, BoardForm, Feedback, Grade, Input, LargeRegionPanel, Message, Panel, Screen, Session,
};
use crate::model::Constraint;
use crate::notation::{Block, FieldKind, Piece, Table, Tone, Words, graph, math};
use crate::say;

pub(super) fn screen(session: &Session<PlanLesson>) -> Screen {
    let (lesson, plans) = (session.kind(), session.state());
    let plane = &lesson.plane;
    let texts = texts_in_fields(session);
    let point = read_point(&texts);
    let mut screen = Screen {
        name: "plan",
        last_move: last_move(session),
        question: say!("You have found both plans."),
        message: say!("You can still move the point, to try others.").into(),
        board: Some(Board {
            form: Some(BoardForm::Fields(fields::filled(form(plane), &texts, &[]))),
            notes: point.iter().map(|point| Block::Table(usage(lesson, point))).collect(),
            ..Board::default()
        }),
        panels: vec![Panel::LargeRegion(LargeRegionPanel {
            plane: plane.clone(),
            scene: scene(lesson, point.as_ref()),
            is_known: false,
        })],
        picture_first: true,
        ..Screen::default()
    };
    let Some((task, solution)) = lesson.tasks.get(plans.len()) else {
        if lesson.tasks.len() == 1 {
            screen.question = say!("You have found the best plan.");
        }
        return screen;
    };
    screen.question = task.question(plane);
    screen.message = match (session.verdict().and_then(|verdict| verdict.reason), session.hint()) {
        (Some(mistake), _) => Message::wrong(say!("**Not yet.** {mistake}", mistake = graph::in_decimals(mistake))),
        (None, Some(number)) => Message::hint(number, task.hints(plane, solution)),
        (None, None) => say!("Drag the large point, or click on the graph. Then press **Check**.").into(),
    };
    screen.answers.buttons =
        vec![AnswerButton::hint(), AnswerButton::continuing("Check", Action::Input(Input::Submit))];
    screen
}

fn last_move(session: &Session<PlanLesson>) -> Message {
    let lesson = session.kind();
    let latest = lesson.tasks.iter().zip(session.state()).next_back();
    let Some(reason) = latest.map(|((task, _), plan)| task.reason(&lesson.plane, plan)) else {
        return Message::default();
    };
    match session.feedback() {
        Some(Feedback::Accepted) => Message::after_move(Some(Grade::Right), reason),
        Some(Feedback::Refused(_) | Feedback::Hint) => Message::default(),
        _ => reason.into(),
    }
}

fn form(plane: &Plane) -> Table {
    let field = |j: usize| {
        let name = math::variable(plane.model(), j);
        fields::field_between(FieldKind::Number, j, &name, say!("${name} =$", name), Words::default())
    };
    fields::in_line(vec![field(0), field(1)])
}

/// A row for each constraint, with its left side at the point.
fn usage(lesson: &PlanLesson, point: &Point) -> Table {
    let shows_slacks = lesson.goal == PlanGoal::Slacks;
    let row = |(i, constraint): (usize, &Constraint)| {
        let is_met = constraint.holds_at(point);
        let status = match (shows_slacks, is_met) {
            (true, _) => {
                say!("$s_{{number}} = {slack}$", number = i + 1, slack = &constraint.rhs - constraint.activity(point))
            }
            (false, true) => say!("met"),
            (false, false) => say!("broken"),
        };
        let cells = [
            say!("{badge} {label}", badge = Piece::Constraint(i), label = constraint.label.as_deref().map(Words::name)),
            say!("{left}", left = constraint.activity(point)),
            say!("${relation} {rhs}$", relation = constraint.relation.symbol(), rhs = constraint.rhs),
            if is_met { status } else { status.toned(Tone::Wrong) },
        ];
        cells.map(graph::in_decimals).into()
    };
    let head = vec![
        say!("Constraint"),
        say!("This plan"),
        say!("Limit"),
        if shows_slacks { say!("Slack") } else { say!("It is") },
    ];
    Table::report(head, lesson.plane.model().constraints.iter().enumerate().map(row).collect())
}

fn scene(lesson: &PlanLesson, point: Option<&Point>) -> Scene {
    let plane = &lesson.plane;
    let mut scene = plane.scene(&[]);
    if lesson.goal == PlanGoal::Feasible {
        scene.items.clear();
        scene.description = "Feasible region not drawn yet.".to_owned();
    }
    let Some(point) = point else { return scene };
    if lesson.goal == PlanGoal::Best {
        scene.add(plane.objective_line(point).label("").size(2.0));
    }
    let broken = plane.region.broken_at(point);
    let mut label = say!("**{plan}** {value}", plan = math::tuple(point), value = math::value_at(plane.model(), point));
    if !broken.is_empty() {
        label.push(say!(", breaks {broken}", broken = graph::restrictions(plane, &broken)).toned(Tone::Wrong));
    }
    let label = graph::in_decimals(label);
    scene.description += &format!(" The plan: {label}.");
    let colour = if broken.is_empty() { Colour::Entering } else { Colour::Wrong };
    scene.add(Shape::Dot(xy(point)).colour(colour).size(10.0).boxed_label(label));
    scene
}
