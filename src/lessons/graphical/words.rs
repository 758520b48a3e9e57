//! The coach of the graphical method.

use super::{GraphMistake, GraphicalPosition, GraphicalStage, Remark, Side, judge_level, kept_side, test_point};
use crate::geometry::{Corner, GraphicalOptimum, Line, Plane, Point, Restriction, lowest_terms};
use crate::lessons::{Grade, Message};
use crate::model::{Model, Relation};
use crate::notation::graph::{equation, named, reason, redundancy, restrictions, shape, verdict};
use crate::notation::{Block, Mark, Piece, Speak, Table, Words, math};
use crate::number::Fraction;
use crate::say;

pub fn stage_name(stage: GraphicalStage) -> Words {
    match stage {
        GraphicalStage::Side(i) => Piece::Constraint(i).speak(),
        GraphicalStage::Corners => say!("Corners"),
        GraphicalStage::Slide => say!("Objective"),
        GraphicalStage::Conclusion => say!("Result"),
    }
}

pub fn side_name(line: &Line, side: Side) -> &'static str {
    match (side, line.normal[1].is_zero()) {
        (Side::Below, false) => "Below",
        (Side::Above, false) => "Above",
        (Side::Below, true) => "Left",
        (Side::Above, true) => "Right",
        (Side::LineOnly, _) => "Only the line",
    }
}

pub fn question(plane: &Plane, position: &GraphicalPosition) -> Words {
    let model = plane.model();
    match position.stage {
        GraphicalStage::Side(i) if position.stage.has_question(plane) => {
            say!("Which side does {constraint} keep?", constraint = math::badged_constraint(model, i))
        }
        GraphicalStage::Side(i) => say!("{constraint} has no line.", constraint = math::badged_constraint(model, i)),
        GraphicalStage::Corners => say!("The feasible region is {shape}.", shape = shape(plane)),
        GraphicalStage::Slide => say!("Slide the objective line until it last touches the region."),
        GraphicalStage::Conclusion => verdict(plane, &plane.optimum()),
    }
}

/// The verdict on the step before, if it has just been taken. Empty while there is a hint or a mistake to read.
pub fn last_move(plane: &Plane, position: &GraphicalPosition) -> Message {
    let mut message = match position.remark {
        Some(Remark::Wrong(_) | Remark::Hint(_)) => return Message::default(),
        Some(Remark::Right) => Message { grade: Some(Grade::Right), words: say!("**Right.**") },
        None => Message::default(),
    };
    message.words.add_sentence(match (position.answered, position.stage) {
        (Some(GraphicalStage::Side(i)), _) => side_kept(plane, i),
        (Some(GraphicalStage::Slide), _) => match plane.optimum().point() {
            Some(point) => say!(
                "At {value} the line touches the region for the last time.",
                value = math::value_at(plane.model(), &point)
            ),
            None => say!("The line never leaves the region."),
        },
        (None, GraphicalStage::Side(0)) => {
            say!("Each constraint keeps a part of the plane. The part that all of them keep is the feasible region.")
        }
        _ => Words::default(),
    });
    message
}

/// The answer to the latest attempt or hint; otherwise how to answer, or the reason for the headline.
pub fn message(plane: &Plane, position: &GraphicalPosition) -> Message {
    let words = match (&position.remark, position.stage) {
        (Some(Remark::Wrong(mistake)), _) => {
            return Message::wrong(explain_mistake(plane, position, mistake));
        }
        (Some(Remark::Hint(number)), stage) if stage.has_question(plane) => hint(plane, stage, *number),
        (_, stage @ GraphicalStage::Side(_)) if stage.has_question(plane) => {
            say!("Click where the constraint is true: on one side, or only on the line.")
        }
        (_, GraphicalStage::Side(i)) => side_kept(plane, i),
        (_, GraphicalStage::Corners) => say!("Each of its points meets all the constraints."),
        (_, GraphicalStage::Slide) => objective_line_status(plane, position),
        (_, GraphicalStage::Conclusion) => reason(plane, &plane.optimum()),
    };
    words.into()
}

/// `6·0 + 4·0 = 0`.
fn substituted(model: &Model, constraint: usize, point: &Point) -> Words {
    let row = &model.constraints[constraint];
    let mut sum = Words::default();
    for (j, coefficient) in row.terms() {
        let value = math::operand(&point[*j]);
        let of = match coefficient.abs().is_one() {
            true if coefficient.is_negative() && sum.is_empty() && point[*j].is_zero() => say!("1·{value}", value),
            true => value,
            false => say!("·{value}", value),
        };
        sum.push(math::term(coefficient, &of, sum.is_empty()));
    }
    let total = row.activity(point).speak();
    if sum == total { total.formula() } else { say!("${sum} = {total}$", sum, total) }
}

/// "At (0, 0) the left side is 6·0 + 4·0 = 0, and 0 ≤ 24 is true".
fn point_test(model: &Model, constraint: usize, point: &Point) -> Words {
    let row = &model.constraints[constraint];
    say!(
        "At {point} the left side of {constraint} is {substituted}, and ${left} {relation} {rhs}$ is {truth}",
        point = math::tuple(point),
        constraint = Piece::Constraint(constraint),
        substituted = substituted(model, constraint, point),
        left = row.activity(point),
        relation = row.relation.symbol(),
        rhs = row.rhs,
        truth = if row.holds_at(point) { "true" } else { "false" }
    )
}

fn side_kept(plane: &Plane, constraint: usize) -> Words {
    let (model, badge) = (plane.model(), Piece::Constraint(constraint));
    let (line, row) = (Line::of(model, constraint), &model.constraints[constraint]);
    let point = test_point(&line);
    if line.has_zero_normal() {
        let truth = if row.holds_at(&point) { "true" } else { "false" };
        return say!("{badge} has no variable in it, and is {truth} at every point.", badge, truth);
    }
    if row.relation == Relation::Equal {
        return say!("{badge} is an equation, so it keeps only its line.", badge);
    }
    let side = side_name(&line, kept_side(plane, constraint)).to_lowercase();
    let which = if row.holds_at(&point) { "that" } else { "the other" };
    let of = if line.normal[1].is_zero() { " of" } else { "" };
    say!(
        "{test}. So {badge} keeps {which} side, {side}{of} the line.",
        test = point_test(model, constraint, &point),
        badge,
        which,
        side,
        of
    )
}

/// The value of the objective line, and where it meets the region.
fn objective_line_status(plane: &Plane, position: &GraphicalPosition) -> Words {
    let (model, level) = (plane.model(), position.level(plane));
    let z = math::objective_name(model);
    if position.level.is_none() {
        let better = if model.sense.is_min() { "falls" } else { "rises" };
        return say!(
            "On the dashed line, ${z} = {level}$. Drag it along the arrow, and {z} {better}.",
            z,
            level,
            better
        );
    }
    let touched = plane.region.corners.iter().filter(|corner| model.objective_at(&corner.point) == level);
    let touched = Words::list(touched.map(|corner| named(plane, &corner.point)));
    match judge_level(plane, &level) {
        Some(GraphMistake::Misses) => say!("At ${z} = {level}$ the line misses the region.", z, level),
        _ if touched.is_empty() => say!("At ${z} = {level}$ the line meets the region.", z, level),
        _ => say!("At ${z} = {level}$ the line passes through {touched}.", z, level, touched),
    }
}

fn explain_mistake(plane: &Plane, position: &GraphicalPosition, mistake: &GraphMistake) -> Words {
    let model = plane.model();
    let (z, level) = (math::objective_name(model), position.level(plane));
    let (worst, aim) = if model.sense.is_min() { ("largest", "minimises") } else { ("smallest", "maximises") };
    match (mistake, position.stage) {
        (GraphMistake::SideBreaks(point), GraphicalStage::Side(i)) => {
            say!("**Not that side.** {test}.", test = point_test(model, i, point))
        }
        (GraphMistake::SideLeftOut(point), GraphicalStage::Side(i)) => say!(
            "**Not only the line.** An inequality keeps a whole side too. {test}.",
            test = point_test(model, i, point)
        ),
        (GraphMistake::Misses, _) => say!(
            "**Not here.** The line misses the region, so no feasible point has ${z} = {level}$. Move the line back.",
            z,
            level
        ),
        (GraphMistake::WrongEnd, _) => say!(
            "**That is the wrong end.** {level} is the {worst} value in the region, but this model {aim} {z}.",
            level,
            worst,
            aim,
            z
        ),
        (GraphMistake::Bounded, _) if plane.region.is_bounded() => {
            say!("**Not unbounded.** The region is bounded, so the line must leave it.")
        }
        (GraphMistake::Bounded, _) => {
            say!("**{z} has a limit.** The region is unbounded, but not in a direction that improves {z}.", z)
        }
        _ => say!(
            "**Not yet.** Part of the region is still ahead of the line. There {z} is better than {level}.",
            z,
            level
        ),
    }
}

fn hint(plane: &Plane, stage: GraphicalStage, level: u8) -> Words {
    let (model, z) = (plane.model(), math::objective_name(plane.model()));
    match (stage, level) {
        (GraphicalStage::Side(_), 1) => say!(
            "Test any point that is not on the line. If it meets the constraint, every point on its side does. If not, no point on its side does."
        ),
        (GraphicalStage::Side(i), 2) => {
            let point = math::tuple(test_point(&Line::of(model, i)));
            say!("Put {point} into {constraint}. Is the result true?", point, constraint = math::constraint(model, i))
        }
        (GraphicalStage::Side(i), _) => side_kept(plane, i),
        (_, 1) => say!("Move the line along its arrow while it still has a point in the region."),
        (_, 2) if plane.region.corners.is_empty() => say!("The region has no corner. Does the line ever leave it?"),
        (_, 2) => say!("If the line leaves the region, it touches a corner last. Compare {z} at the corners.", z),
        _ => reason(plane, &plane.optimum()),
    }
}

/// The working of the current stage.
pub fn working(plane: &Plane, position: &GraphicalPosition) -> Vec<Block> {
    let z = math::objective_name(plane.model());
    let has_corners = !plane.region.corners.is_empty();
    let heading = say!("{z} at each corner", z);
    match position.stage {
        GraphicalStage::Side(i) if position.stage.has_question(plane) => line_working(plane.model(), i),
        GraphicalStage::Corners if has_corners => {
            let intro = say!("Each corner is where two lines meet: solve their equations together.");
            let mut blocks = vec![Block::Heading(say!("The corners")), Block::Paragraph(intro), corner_table(plane)];
            blocks.extend(redundancy(plane));
            blocks
        }
        GraphicalStage::Corners => {
            vec![Block::Paragraph(say!("The region contains a whole line, so it has no corner."))]
        }
        GraphicalStage::Slide if has_corners && position.hints >= 2 => {
            vec![Block::Heading(heading), objective_table(plane, None)]
        }
        GraphicalStage::Slide if has_corners => vec![Block::Working(heading, vec![objective_table(plane, None)])],
        GraphicalStage::Conclusion if has_corners => {
            let optimum = plane.optimum();
            let mut blocks = vec![Block::Heading(heading), objective_table(plane, optimum.point())];
            if matches!(optimum, GraphicalOptimum::Unbounded { .. }) {
                blocks.push(Block::Note(say!(
                    "No corner is optimal: points far along the ray are better than all of them."
                )));
            }
            blocks
        }
        _ => Vec::new(),
    }
}

/// These stages as a document. The last of them is still to be answered.
pub(super) fn worked(plane: &Plane, stages: &[GraphicalStage]) -> Vec<Block> {
    let mut blocks = Vec::new();
    for (step, &stage) in stages.iter().enumerate() {
        let is_answered = step + 1 < stages.len();
        match stage {
            GraphicalStage::Slide if is_answered => {}
            GraphicalStage::Slide => blocks.push(Block::Paragraph(question(plane, &GraphicalPosition::at(stage)))),
            _ => blocks.extend(working(plane, &GraphicalPosition::at(stage))),
        }
        match stage {
            GraphicalStage::Side(i) if is_answered => blocks.push(Block::Paragraph(side_kept(plane, i))),
            GraphicalStage::Conclusion => {
                let optimum = plane.optimum();
                blocks.extend([Block::Heading(verdict(plane, &optimum)), Block::Paragraph(reason(plane, &optimum))]);
            }
            _ => {}
        }
    }
    blocks
}

/// The points that fix a constraint's line: its intercepts, and one more if they are the same.
/// Each comes with the variable that was fixed to find it, and that variable's value.
pub fn plotted_points(line: &Line) -> Vec<(usize, Fraction, Point)> {
    let mut points: Vec<_> =
        (0..2).filter_map(|k| line.intercept(k).map(|point| (1 - k, Fraction::ZERO, point))).collect();
    if points.len() == 2 && line.rhs.is_zero() {
        let point = lowest_terms(line.negated_if(line.normal[1].is_positive()).direction());
        points[1] = (0, point[0].clone(), point);
    }
    points
}

fn line_working(model: &Model, constraint: usize) -> Vec<Block> {
    let (line, name) = (Line::of(model, constraint), |j: usize| math::variable(model, j));
    let points = plotted_points(&line);
    let found = |(j, value, point): &(usize, Fraction, Point)| {
        say!(
            "${fixed} = {value}$ gives ${other} = {other_value}$, the point {point}.",
            fixed = name(*j),
            value,
            other = name(1 - j),
            other_value = point[1 - j],
            point = math::tuple(point)
        )
    };
    let equation = equation(model, Restriction::Constraint(constraint));
    let heading = Block::Heading(say!("Drawing {constraint}", constraint = Piece::Constraint(constraint)));
    if let [(free, _, point)] = &points[..] {
        let orientation = if *free == 1 { "vertical" } else { "horizontal" };
        let words = say!(
            "{equation} is true for every value of {free}, so the line is {orientation}, through {point}.",
            equation,
            free = name(*free),
            orientation,
            point = math::tuple(point)
        );
        return vec![heading, Block::Paragraph(words)];
    }
    vec![
        heading,
        Block::Paragraph(say!("Two points determine the line {equation}:", equation)),
        Block::List(points.iter().map(found).collect()),
    ]
}

fn corner_table(plane: &Plane) -> Block {
    let row = |Corner { letter, point, binding }: &Corner| {
        let line = |restriction: &Restriction| &plane.region.boundary(*restriction).line;
        let first = binding[0];
        let second = binding.iter().copied().find(|other| !line(other).is_parallel_to(line(&first))).unwrap_or(first);
        let labelled_equation = |restriction: Restriction| {
            let badge = matches!(restriction, Restriction::Constraint(_))
                .then(|| say!("{badge} ", badge = restrictions(plane, &[restriction])));
            say!("${badge}{equation}$", badge, equation = equation(plane.model(), restriction))
        };
        vec![
            letter.speak(),
            say!("{first} and {second}", first = labelled_equation(first), second = labelled_equation(second)),
            math::tuple(point),
        ]
    };
    let head = vec![say!("Corner"), say!("Equations"), say!("Point")];
    Block::Table(Table::report(head, plane.region.corners.iter().map(row).collect()))
}

/// The objective at each corner. Those as good as `best` are marked.
pub fn objective_table(plane: &Plane, best: Option<Point>) -> Block {
    let (model, corners) = (plane.model(), &plane.region.corners);
    let is_best =
        |point: &Point| best.as_ref().is_some_and(|best| model.objective_at(best) == model.objective_at(point));
    let row = |Corner { letter, point, .. }: &Corner| {
        let value = model.objective_at(point);
        let value = if is_best(point) { say!("**{value}** (best)", value) } else { value.speak() };
        vec![letter.speak(), math::tuple(point), value]
    };
    let head = vec![say!("Corner"), say!("Point"), math::objective_equals(model, math::objective(model))];
    let mut table = Table::report(head, corners.iter().map(row).collect());
    for (cells, _) in table.rows.iter_mut().zip(corners).filter(|(_, corner)| is_best(&corner.point)) {
        for cell in cells {
            cell.mark = Some(Mark::Highlight);
        }
    }
    Block::Table(table)
}
