//! The question and the hints at each stage of the Hungarian method, and its result.

use super::board::given;
use super::rules::{next_move, next_zero};
use super::{HungarianMethod, HungarianMove, HungarianStage, HungarianState};
use crate::assignment::cover_count;
use crate::lessons::Draft;
use crate::lessons::tables::board::TableSpot;
use crate::lessons::tables::{Prompt, certificate_note};
use crate::model::table::{CellIndex, TableLine};
use crate::notation::table_problem::{self, objective_noun, optimum_headline, shipment_report, side};
use crate::notation::{Block, Speak, Words, math};
use crate::number::Fraction;
use crate::say;

type HungarianPrompt = Prompt<HungarianMove>;

pub fn prompt(method: &HungarianMethod, state: &HungarianState, draft: &Draft) -> HungarianPrompt {
    let answer = match next_move(method, state) {
        Some(
            HungarianMove::Largest(cell)
            | HungarianMove::Reduce(cell)
            | HungarianMove::Adjust(cell)
            | HungarianMove::Pick(cell),
        ) => {
            say!("Click {cell}.", cell = method.names.cell(cell))
        }
        _ => say!("Only forbidden cells are left to subtract. Press **Infeasible**."),
    };
    let mut prompt = match &state.stage {
        HungarianStage::Regrets => return regrets(answer),
        HungarianStage::Reducing => reducing(method, state, answer),
        HungarianStage::Covering => covering(method, state, draft),
        HungarianStage::Adjusting(lines) => adjusting(state, lines, answer),
        HungarianStage::Picking(chosen) => return picking(method, state, chosen, answer),
        HungarianStage::Assigned(chosen) => return result(method, state, chosen),
        HungarianStage::Infeasible => return infeasible(method),
    };
    prompt.endings.extend(method.problem.has_forbidden_cell().then_some(("Infeasible", HungarianMove::Infeasible)));
    prompt
}

fn regrets(answer: Words) -> HungarianPrompt {
    let hints = [
        say!("A regret is how far a profit lies below the largest. The least total regret is the most profit."),
        say!("Look through the whole table, and not only one row."),
        answer,
    ];
    let message = say!("The method minimises, so each profit is first turned into a regret. Click the largest profit.");
    Prompt::for_cell(say!("Which entry is the largest?"), message, hints)
}

fn reducing(method: &HungarianMethod, state: &HungarianState, answer: Words) -> HungarianPrompt {
    let lines = state.table.unreduced_lines();
    let side = if state.is_reducing_rows() { "row" } else { "column" };
    let question = match lines[..] {
        [line] => say!("What is subtracted from {line}?", line = method.names.with_side(line)),
        _ => say!("What is subtracted from each {side}?", side),
    };
    let hints = [
        say!("Subtracting its smallest entry gives a {side} a zero, and makes no entry negative.", side),
        say!("The marked {side}s are still to be done. The order does not matter.", side),
        answer,
    ];
    let message = match lines[..] {
        [_] => say!("Click its smallest entry."),
        _ => say!(
            "Click the smallest entry of a {side}. Still to do: {lines}.",
            side,
            lines = method.names.lines(&lines)
        ),
    };
    Prompt { hinted: lines.into_iter().map(TableSpot::Heading).collect(), ..Prompt::for_cell(question, message, hints) }
}

fn covering(method: &HungarianMethod, state: &HungarianState, draft: &Draft) -> HungarianPrompt {
    let (drawn, cover) = (method.drawn_lines(state, draft), state.table.matching(&[]).cover());
    let mut message = say!("Click the name of a row or a column to draw its line, and again to remove it.");
    if !drawn.is_empty() {
        message.add_sentence(say!("Lines drawn: {count}.", count = drawn.len()));
    }
    let hints = [
        say!(
            "Every zero needs a line through it. Find a zero that is alone in its row, and draw its column; then the other way round."
        ),
        say!("The least number of lines is {count}.", count = cover.len()),
        say!("Draw {lines}.", lines = Words::list(cover.iter().map(|&line| method.names.with_side(line)))),
    ];
    let button = |line: TableLine| {
        let verb = if drawn.contains(&line) { "Uncover" } else { "Cover" };
        (line, format!("{verb} {} {}", side(line), method.names.0[line]))
    };
    Prompt {
        hints: Some(hints),
        line_buttons: state.table.entries.lines().map(button).collect(),
        buttons: vec![("Assign now", HungarianMove::AssignNow)],
        way_on: Some(("Check my lines", HungarianMove::Cover(drawn.clone()))),
        ..Prompt::new(say!("Cover every zero with the fewest lines."), message)
    }
}

fn adjusting(state: &HungarianState, lines: &[TableLine], answer: Words) -> HungarianPrompt {
    let hints = [
        say!("The table needs a new zero where no line passes, and no entry may become negative."),
        say!("Compare the marked entries, which no line covers."),
        answer,
    ];
    let uncovered = state.table.entries.indexes().filter(|&cell| cover_count(lines, cell) == 0);
    let message = say!("Click the smallest entry that no line covers.");
    Prompt {
        hinted: uncovered.map(TableSpot::Entry).collect(),
        ..Prompt::for_cell(say!("Which entry adjusts the table?"), message, hints)
    }
}

fn picking(method: &HungarianMethod, state: &HungarianState, chosen: &[CellIndex], answer: Words) -> HungarianPrompt {
    let line = next_zero(&state.table, chosen).and_then(|(_, line)| line);
    let hints = [
        say!("Begin with a row or a column that has only one zero left to choose."),
        match line {
            Some(line) => say!("There is only one choice in {line}.", line = method.names.with_side(line)),
            None => say!("Every line that is left has several zeros, so try one."),
        },
        answer,
    ];
    let question = if chosen.is_empty() {
        say!("Which zero do you choose first?")
    } else {
        say!("Which zero do you choose next?")
    };
    let message = say!("Click zeros until each row and each column has exactly one.");
    Prompt { hinted: line.into_iter().map(TableSpot::Heading).collect(), ..Prompt::for_cell(question, message, hints) }
}

fn result(method: &HungarianMethod, state: &HungarianState, chosen: &[CellIndex]) -> HungarianPrompt {
    let problem = &*method.problem;
    let real = |cells: &[CellIndex]| -> Vec<CellIndex> {
        cells.iter().copied().filter(|&cell| problem.entries.get(cell).is_some()).collect()
    };
    let total: Fraction = chosen.iter().map(|&cell| given(method, cell)).sum();
    let terms = Words::join(real(chosen).iter().map(|&cell| math::operand(&given(method, cell))), " + ");
    let mut message =
        say!("The {noun}s come from the table as it was given: {terms}.", noun = objective_noun(problem), terms);
    let other = state.table.other_assignment(problem, chosen);
    message.add_sentence(if other.is_some() {
        say!("Another assignment is optimal too.")
    } else {
        say!("No other assignment is optimal.")
    });

    let pairs: Vec<(CellIndex, Fraction)> = chosen.iter().map(|&cell| (cell, Fraction::ONE)).collect();
    let mut conclusion = shipment_report(problem, &pairs);
    conclusion.extend(other.as_ref().map(|other| {
        let pairs = Words::list(real(other).iter().map(|&cell| method.names.cell(cell)));
        Block::Paragraph(say!("**Another optimal assignment** is {pairs}.", pairs))
    }));
    let proof = "What was subtracted from the rows and the columns gives dual prices with the same total.".speak();
    conclusion.push(certificate_note(problem, &state.table.outcome(problem, chosen), proof));
    let buttons = other.map(|_| ("Choose other zeros", HungarianMove::PickAgain)).into_iter().collect();
    Prompt { conclusion, buttons, ..Prompt::new(optimum_headline(problem, &total), message) }
}

fn infeasible(method: &HungarianMethod) -> HungarianPrompt {
    let mut prompt = Prompt::new(say!("Infeasible: every assignment needs a forbidden cell."), Words::default());
    if let Some(answer) = method.infeasibility() {
        prompt.message =
            answer.shortage.map(|shortage| table_problem::shortage(&method.problem, &shortage)).unwrap_or_default();
        prompt.conclusion =
            vec![certificate_note(&method.problem, &answer.outcome, say!("Its constraints cannot all hold."))];
    }
    prompt
}
