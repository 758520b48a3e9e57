//! The report on pasted steps of the revised method.

use super::review::{pivot_summary, why_pivot_is_wrong};
use super::{Assessment, CellExplanation};
use crate::lessons::Grade;
use crate::lessons::by_hand::conventions::NegatedCells;
use crate::lessons::by_hand::product::prices;
use crate::lessons::by_hand::revised::{CheckedStep, Quantity, RevisedWork, StepFault, WrongEntry};
use crate::lessons::by_hand::{ArithmeticSlip, Review};
use crate::lessons::simplex::{coach, judge, working};
use crate::notation::layout::revised;
use crate::notation::{Block, Speak, Style, TableauNotation, Tone, Words, math};
use crate::say;
use crate::simplex::{Choice, Method, State};

/// The first step as it might be typed.
pub(super) fn example(state: &State, style: Style) -> String {
    let notation = TableauNotation::new(state, style);
    let list = |values: Vec<Words>| format!("({})", Words::join(values, ", "));
    let matrix: Vec<String> = state.inverse().iter().map(|row| format!("[{}]", Words::join(row, " "))).collect();
    let mut lines = vec![
        format!("basis = {}", list(state.rows().map(|row| notation.basic(row).speak()).collect())),
        format!("B^-1 = {}", matrix.join("\n       ")),
        format!("xB = {}", list(state.rows().map(|row| state.tableau.rhs(row).speak()).collect())),
        format!("cB B^-1 = {}", list(prices(state).iter().map(Speak::speak).collect())),
    ];
    let difference = if notation.shows_cj_minus_zj() { "cj - zj" } else { "zj - cj" };
    let reduced_cost =
        |column| format!("{difference} of {} = {}", notation.name(column), notation.objective(column).speak());
    lines.extend(state.nonbasic().map(reduced_cost));
    let chosen = state.next_move().and_then(|next| state.after(&next));
    let after = chosen.as_ref().and_then(|chosen| chosen.after(&chosen.next_move()?));
    let pivot = after.and_then(|after| after.last_pivot).filter(|_| state.last_pivot.is_none());
    match chosen.and_then(|chosen| chosen.choice) {
        Some(Choice::Entering(column)) => {
            let entries = state.rows().map(|row| state.tableau.entry(row, column).speak()).collect();
            lines.extend([format!("{} enters", notation.name(column)), format!("B^-1 Pj = {}", list(entries))]);
            lines.extend(pivot.map(|pivot| format!("{} leaves", notation.name(pivot.left))));
        }
        Some(Choice::Leaving(row)) => {
            let entries = state.nonbasic().map(|column| state.tableau.entry(row, column).speak()).collect();
            lines.extend([format!("{} leaves", notation.basic(row)), format!("row = {}", list(entries))]);
            lines.extend(pivot.map(|pivot| format!("{} enters", notation.name(pivot.entered))));
        }
        None => {}
    }
    (lines.join("\n") + "\n").replace('−', "-")
}

pub(super) fn no_steps() -> Words {
    say!(
        "There is no step yet. Write each part on its own line, with its name: B^-1 = [1 0; 0 1], xB = (4, 6), y = (0, 0), \
         z1 - c1 = -3, x1 enters."
    )
}

pub(super) fn assessment(review: &Review, work: &RevisedWork, style: Style) -> Assessment {
    let last = work.steps.last().map_or(review.run.last(), |step| &step.state);
    let notation = TableauNotation::new(last, style);
    let mut details = Vec::new();
    let message = match &work.fault {
        None => say!("**Every step is right.** {status}", status = status(review, style)),
        Some(StepFault::TooLong) => say!("**The steps listed here are right.** Pivotlab checks no more than these."),
        Some(StepFault::Entry(entry)) => wrong_entry(entry, work, style),
        Some(StepFault::Count { line, quantity, written, expected }) => say!(
            "**Line {line} has the wrong count of numbers for {name}.** It has {written}, and needs {expected}. Write every 0 too.",
            line,
            name = quantity_name(*quantity),
            written,
            expected
        ),
        Some(StepFault::Basis { line }) => say!(
            "**The basic variables on line {line} do not follow from the steps before.** Those steps lead to the basis {basis}.",
            line,
            basis = basis(&notation)
        ),
        Some(StepFault::NotBasic { line }) => {
            say!(
                "**The variable that leaves on line {line} is not basic.** The basis is {basis}.",
                line,
                basis = basis(&notation)
            )
        }
        Some(StepFault::Choice { line, state, attempt }) => say!(
            "**Line {line} makes a wrong choice.** {why}",
            line,
            why = judge(state, attempt).map(|judgement| coach::refusal(&notation.at(state), &judgement))
        ),
        Some(StepFault::Pivot(before)) => say!(
            "**{title} comes from a wrong pivot:** {summary}. {why}",
            title = working::title(last),
            summary = last.last_pivot.map(|pivot| pivot_summary(&notation, pivot)),
            why = last.last_pivot.map(|pivot| why_pivot_is_wrong(before, pivot, style))
        ),
    };
    if work.steps.iter().any(|step| work.signs.negates_costs(&step.state)) {
        details.push(Block::Paragraph(say!(
            "Pivotlab reads your work as maximising the negative of what is minimised. So each cost and price has the opposite sign."
        )));
    } else if matches!(&work.fault, Some(StepFault::Entry(_))) && review.options.method != Method::BigM {
        details.push(Block::Working(say!("The right matrices for this step"), revised::matrices(&notation)));
    }
    let is_right = matches!(work.fault, None | Some(StepFault::TooLong));
    let line = |(k, step)| step_line(&notation, step, !is_right && k + 1 == work.steps.len());
    details.push(Block::List(work.steps.iter().enumerate().map(line).collect()));
    details.push(Block::Paragraph(say!("Only the parts in this list were checked.").toned(Tone::Muted)));
    Assessment { grade: Some(if is_right { Grade::Right } else { Grade::Wrong }), message, details }
}

fn wrong_entry(entry: &WrongEntry, work: &RevisedWork, style: Style) -> Words {
    let WrongEntry { line, text, exercise, cell_id, is_negated, slip } = entry;
    let mut explanation = CellExplanation::new(exercise, style);
    explanation.objective_signs = NegatedCells { entries: *is_negated, rhs: *is_negated };
    explanation.negates_zj = work.signs.negates_costs(exercise.state());
    let mut words = say!(
        "**The first wrong entry is on line {line}: {cell}.** You wrote {text}.",
        line,
        cell = explanation.name(*cell_id),
        text = text.replace('-', "−")
    );
    if *slip != ArithmeticSlip::Unexplained {
        words.add_sentence(explanation.cause(*cell_id, *slip));
    }
    words.add_sentence(explanation.working(*cell_id));
    words
}

fn status(review: &Review, style: Style) -> Words {
    let Some(state) = &review.final_state else { return say!("The method is not finished yet.") };
    say!("The last basis ends the method. {question}", question = coach::question(&TableauNotation::new(state, style)))
}

fn basis(notation: &TableauNotation<'_>) -> Words {
    math::tuple(notation.state.rows().map(|row| notation.basic(row)))
}

fn step_line(notation: &TableauNotation<'_>, step: &CheckedStep, has_mistake: bool) -> Words {
    let notation = notation.at(&step.state);
    let mut words =
        say!("{title}: the basis is {basis}.", title = working::title(&step.state), basis = basis(&notation));
    if let Some(pivot) = step.state.last_pivot {
        words.add_sentence(say!("{summary}.", summary = pivot_summary(&notation, pivot)));
    }
    if !step.quantities.is_empty() {
        let names = step.quantities.iter().map(|&quantity| quantity_name(quantity));
        words.add_sentence(say!(
            "Right{so_far}: {names}.",
            so_far = has_mistake.then_some(" so far"),
            names = Words::list(names)
        ));
    }
    if has_mistake {
        words.add_sentence(say!("The mistake is in this step.").toned(Tone::Wrong));
    }
    words
}

fn quantity_name(quantity: Quantity) -> Words {
    match quantity {
        Quantity::Basis => say!("the basis"),
        Quantity::Inverse => say!("$B^{−1}$"),
        Quantity::BasicValues => say!("$x_B$"),
        Quantity::ObjectiveValue => say!("the objective’s value"),
        Quantity::Prices => say!("the prices"),
        Quantity::ReducedCosts => say!("the reduced costs"),
        Quantity::EnteringColumn => say!("$B^{−1}P_j$"),
        Quantity::LeavingRow => say!("the leaving row"),
    }
}
