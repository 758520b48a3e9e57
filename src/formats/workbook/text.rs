//! A Solver model as typed text.

use super::address::RangeSize;
use super::book::{BookCell, Workbook};
use super::names::ModelNames;
use super::solver::{ChangingCellKind, SolverGoal, SolverModel, SolverRow, SolverVariable};
use super::value::CellValue;
use super::{ParseResult, shortened};
use crate::formats::{check_size, typed};
use crate::model::{Constraint, Model, Relation, Sense, Variable};
use crate::number::Fraction;

/// Where a sheet's title is looked for.
const TITLE_AREA: RangeSize = RangeSize { rows: 2, columns: 3 };
const MAX_TITLE: usize = 80;
/// How many ranges of changing cells the opening comment lists.
const MAX_LISTED_RANGES: usize = 6;
/// What writing one coefficient costs.
const STEPS_PER_TERM: usize = 8;

pub fn summary(model: &SolverModel, names: &ModelNames) -> String {
    let objective = |cell: BookCell| names.objective_label.clone().unwrap_or_else(|| format!("cell {}", cell.address));
    let goal = match model.goal {
        SolverGoal::Optimise(Sense::Max, cell) => format!("Maximize {}", objective(cell)),
        SolverGoal::Optimise(Sense::Min, cell) => format!("Minimize {}", objective(cell)),
        SolverGoal::Target(cell) => format!("Reach a target for {}", objective(cell)),
        SolverGoal::Feasible => "No objective".to_owned(),
    };
    format!(
        "{goal}: {}, {}",
        counted(model.variables.len(), "variable"),
        counted(model.constraint_count(), "constraint")
    )
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn write(book: &Workbook, model: &SolverModel, names: &ModelNames) -> ParseResult<String> {
    let terms: usize = model.rows.iter().map(|row| row.constraint.terms().len()).sum();
    book.budget.spend_steps(terms * STEPS_PER_TERM)?;
    // Refused before it is written, if the names alone are too long.
    let named = model.rows.iter().flat_map(|row| row.constraint.terms());
    check_size(named.map(|(variable, _)| names.variables[*variable].len()).sum())?;

    let mut comments = comments(book, model)?.into_iter().map(|comment| format!("# {}\n", comment_text(&comment)));
    // The title comes first. The other comments follow the model, so that the editor shows the model without scrolling.
    let mut text = comments.next().unwrap_or_default();
    text += &typed::write(&linear_program(model, names));
    for (kind, keyword) in [(ChangingCellKind::Integer, "integer"), (ChangingCellKind::Binary, "binary")] {
        let of_kind = model.variables.iter().zip(&names.variables).filter(|(variable, _)| variable.kind == kind);
        let list: Vec<String> = of_kind.map(|(_, name)| typed::spell_name(name)).collect();
        if !list.is_empty() {
            text += &format!("  {} {keyword}\n", list.join(", "));
        }
    }
    text.extend(comments);
    check_size(text.len())?;
    Ok(text)
}

fn linear_program(model: &SolverModel, names: &ModelNames) -> Model {
    let variable =
        |(variable, name): (&SolverVariable, &String)| Variable::new(name.clone(), Fraction::ZERO, variable.sign);
    let mut variables: Vec<Variable> = model.variables.iter().zip(&names.variables).map(variable).collect();
    for (position, cost) in &model.objective.terms {
        variables[*position].cost = cost.clone();
    }
    Model {
        sense: if let SolverGoal::Optimise(sense, _) = model.goal { sense } else { Sense::Min },
        objective_name: names.objective.clone(),
        constant: model.objective.constant.clone(),
        variables,
        constraints: model.rows.iter().zip(&names.rows).map(|(row, label)| labelled(row, label)).collect(),
    }
}

fn labelled(row: &SolverRow, label: &str) -> Constraint {
    let mut constraint = row.constraint.clone();
    // The typed reader would ask whether a labelled `x <= 0` was meant as a sign restriction.
    let looks_like_sign = constraint.relation == Relation::AtMost
        && constraint.rhs.is_zero()
        && matches!(constraint.terms(), [(_, coefficient)] if coefficient.is_one());
    if !looks_like_sign {
        constraint.label = Some(label.to_owned());
    }
    constraint
}

fn comments(book: &Workbook, model: &SolverModel) -> ParseResult<Vec<String>> {
    let mut ranges: Vec<_> =
        model.changing.iter().take(MAX_LISTED_RANGES).map(|range| range.range.to_string()).collect();
    if model.changing.len() > MAX_LISTED_RANGES {
        ranges.push("others".to_owned());
    }
    let sheet = book.sheet_name(model.sheet);
    let mut comments = vec![
        format!("Title: {}", title(book, model)?.as_deref().unwrap_or(sheet)),
        format!("From the sheet {sheet}. The variables are the changing cells {}.", ranges.join(" and ")),
    ];
    comments.push(match model.goal {
        SolverGoal::Optimise(_, cell) => format!("The objective is cell {}.", cell.address),
        SolverGoal::Target(cell) => format!(
            "Cell {} must reach a target value, so it is the last constraint. The objective is 0.",
            cell.address
        ),
        SolverGoal::Feasible => "Solver has no objective, so it is 0 here. Any feasible point is optimal.".to_owned(),
    });
    if model.has_rounded {
        comments.push("Roots, logarithms and very long fractions are rounded to 15 digits, as in Excel.".to_owned());
    }
    Ok(comments)
}

/// The first cell of the sheet, if it is a text at the top left with nothing beside it.
fn title(book: &Workbook, model: &SolverModel) -> ParseResult<Option<String>> {
    let cells = book.cells(model.sheet)?;
    let Some((mut address, cell)) = TITLE_AREA.offsets().find_map(|address| Some((address, cells.get(address)?)))
    else {
        return Ok(None);
    };
    address.column += 1;
    Ok(match &cell.value {
        CellValue::Text(text) if cells.get(address).is_none() => {
            Some(comment_text(&shortened(text, MAX_TITLE))).filter(|title| title.contains(char::is_alphabetic))
        }
        _ => None,
    })
}

/// Drops what could end a comment, or make the text look like LaTeX, a table or another file format.
fn comment_text(text: &str) -> String {
    let is_safe = |ch: char| ch.is_alphanumeric() || ".,:()'’-–&%$€£+?_/…".contains(ch);
    text.split(|ch| !is_safe(ch)).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}
