//! Checks that a written tableau is canonical, and makes the model whose equations are its rows.

use super::cells::TextCell;
use super::heading::position;
use super::{TableauCells, WrittenRow, WrittenTableau};
use crate::formats::DiagnosticKind::{
    ArtificialVariables, Contradiction, Duplicate, FormatDetected, Ignored, Incomplete, InvalidNumber, LetteredTableau,
    NoVariables, TooLarge, UnknownName,
};
use crate::formats::diagnostic::{excerpt, quote_some};
use crate::formats::{Diagnostic, Format, ParseResult, Reading};
use crate::model::{Constraint, Model, Relation, Sense, Sign, Variable};
use crate::number::{Fraction, dot};

const MAX_NAME: usize = 255;
const NOT_CANONICAL: &str = "This tableau is not canonical";

pub fn reading(text: &str, written: &WrittenTableau, sense: Sense) -> ParseResult<Reading> {
    let objective = &written.objective;
    let values = objective.rhs.iter().chain(&objective.priced_value).chain(&objective.stated_value);
    let body = written.rows.iter().flat_map(|row| row.entries.iter().chain([&row.rhs]));
    let all_cells = objective.costs.iter().chain(&objective.entries).chain(values).chain(body);
    if let Some(cell) = all_cells.clone().find(|cell| cell.has_letters()) {
        return Err(letters(cell, written, sense));
    }
    let basis = basis(written)?;
    let mut constraints = Vec::new();
    for (row, &basic) in written.rows.iter().zip(&basis) {
        let terms = numbers(&row.entries)?.into_iter().enumerate();
        let mut constraint = Constraint::new(None, terms, Relation::Equal, row.rhs.number()?);
        constraint.basic = Some(basic);
        constraints.push(constraint);
    }
    let variable = |name: &TextCell| Variable::new(name.text.clone(), Fraction::ZERO, Sign::Nonnegative);
    let variables = written.columns.iter().map(variable).collect();
    let mut model =
        Model { sense, objective_name: objective_name(written), constant: Fraction::ZERO, variables, constraints };

    let message = "Read as a tableau. Each row is an equation, and no variable may end up negative. Prices and ranges are those of these rows, not of the model that they came from.";
    let mut notes = vec![Diagnostic::new(FormatDetected, None, message)];
    notes.extend(set_objective(&mut model, written, &basis)?);
    notes.extend(artificials_note(written));
    let is_rounded = |cell: &&TextCell| {
        cell.text.split_once(['.', ',']).is_some_and(|(_, places)| places.len() >= 3 && !places.ends_with(['5', '0']))
    };
    notes.extend(all_cells.clone().find(is_rounded).map(|cell| {
        Diagnostic::new(
            InvalidNumber,
            cell.span.clone(),
            format!("{} is taken exactly as written.", excerpt(&cell.text)),
        )
        .with_hint("If it was rounded, type the fraction.")
    }));
    if let Some(first) = written.skipped.first() {
        let message = format!("Left out: {}", quote_some(text, &written.skipped));
        notes.push(Diagnostic::new(Ignored, first.clone(), message));
    }
    Ok(Reading {
        model,
        notes,
        format: Format::Tableau,
        parametric: None,
        skipped: written.skipped.clone(),
        table: None,
    })
}

pub fn cells(written: &WrittenTableau, sense: Sense) -> ParseResult<TableauCells> {
    let basis = basis(written)?;
    let objective = &written.objective;
    if objective.entries.is_empty() {
        return Err(Diagnostic::new(Incomplete, objective.span(), "This tableau has costs, but no objective row.")
            .with_hint("Add a row that begins with z, and holds z_j − c_j for each column."));
    }
    check_priced_out(written, &basis)?;
    let with_rhs = |row: &WrittenRow| row.entries.iter().chain([&row.rhs]).cloned().collect();
    Ok(TableauCells {
        sense,
        objective_name: objective_name(written),
        columns: written.columns.iter().map(|name| name.text.clone()).collect(),
        basis,
        rows: written.rows.iter().map(with_rhs).collect(),
        objective: objective.entries.clone(),
        shows_cj_minus_zj: objective.sign(sense)?,
        value: objective.value(sense)?,
    })
}

/// Any other fault comes first, so that a tableau with letters is one that the question can take.
fn letters(cell: &TextCell, written: &WrittenTableau, sense: Sense) -> Diagnostic {
    let shown = excerpt(&cell.text);
    if cell.text.chars().filter(|c| c.is_alphabetic()).eq(['M']) {
        return Diagnostic::new(ArtificialVariables, cell.span.clone(), format!("“{shown}” has the M of the Big-M method in it."))
            .with_hint("Type the model and choose Big-M; “Check my work” then goes on from your tableau. Or put a large number for M.");
    }
    cells(written, sense).err().unwrap_or_else(|| {
        Diagnostic::new(
            LetteredTableau,
            cell.span.clone(),
            format!("“{shown}” is not a number, so this tableau cannot be pivoted."),
        )
        .with_hint(
            "If the letters are meant, Pivotlab’s page can ask you which values make it feasible, optimal or unbounded.",
        )
    })
}

fn objective_name(written: &WrittenTableau) -> String {
    let mut name = written.objective.name();
    while written.columns.iter().any(|column| column.text == name) {
        name.push('\'');
    }
    name
}

fn numbers(cells: &[TextCell]) -> ParseResult<Vec<Fraction>> {
    cells.iter().map(TextCell::number).collect()
}

fn is_number(cell: &TextCell, wanted: i64) -> bool {
    cell.number().is_ok_and(|value| value == Fraction::from(wanted))
}

/// The column that is basic in each row.
fn basis(written: &WrittenTableau) -> ParseResult<Vec<usize>> {
    let WrittenTableau { columns, rows, .. } = written;
    if columns.is_empty() || rows.is_empty() {
        let message = "A tableau needs at least one variable, and one row besides the objective row.";
        return Err(Diagnostic::new(NoVariables, written.objective.span(), message));
    }
    for (j, name) in columns.iter().enumerate() {
        if name.text.chars().count() > MAX_NAME {
            return Err(Diagnostic::new(
                TooLarge,
                name.span.clone(),
                format!("This name has more than {MAX_NAME} characters."),
            ));
        }
        if position(columns, name) != Some(j) {
            let message = format!("Two columns are called {}.", excerpt(&name.text));
            return Err(
                Diagnostic::new(Duplicate, name.span.clone(), message).with_hint("Give each column its own name.")
            );
        }
    }
    let mut basis = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        let basic = basic_column(written, i)?;
        if basis.contains(&basic) {
            let message =
                format!("{NOT_CANONICAL}: {} is the basic variable of two rows.", excerpt(&columns[basic].text));
            return Err(Diagnostic::new(Duplicate, row.label.as_ref().map(|label| label.span.clone()), message)
                .with_hint("Each row needs a basic variable of its own."));
        }
        basis.push(basic);
    }
    for (i, &basic) in basis.iter().enumerate() {
        let Some(wrong) = first_non_unit(rows, i, basic) else { continue };
        let (name, cell) = (excerpt(&columns[basic].text), &rows[wrong].entries[basic]);
        let place = match wrong == i {
            true => "1 in its own row".to_owned(),
            false => format!("0 in the {} row", excerpt(&columns[basis[wrong]].text)),
        };
        let message =
            format!("{NOT_CANONICAL}: {name} is basic, so its column needs {place}, but has {}.", excerpt(&cell.text));
        let fault = Diagnostic::new(Contradiction, cell.span.clone(), message);
        let other = unit_column(written, i).filter(|other| !basis.contains(other)).zip(rows[i].label.as_ref());
        return Err(match other {
            Some((other, label)) => {
                let other = &columns[other].text;
                fault
                    .with_hint(format!(
                        "The column of {} fits this row. Was it meant as the basic variable?",
                        excerpt(other)
                    ))
                    .with_fix(format!("Make {} basic", excerpt(other)), vec![(label.span.clone(), other.clone())])
            }
            None => fault.with_hint("A basic variable’s column has 1 in its own row, and 0 in every other row."),
        });
    }
    Ok(basis)
}

fn basic_column(written: &WrittenTableau, i: usize) -> ParseResult<usize> {
    let row = &written.rows[i];
    let Some(label) = &row.label else {
        let message = format!("{NOT_CANONICAL}: this row has no basic variable.");
        return unit_column(written, i).ok_or_else(|| {
            Diagnostic::new(Contradiction, row.entries[0].span.start..row.rhs.span.end, message)
                .with_hint("Some column must have 1 in this row, and 0 in every other row.")
        });
    };
    position(&written.columns, label).ok_or_else(|| {
        let message = format!("This row begins with {}, but no column has that name.", excerpt(&label.text));
        let fault = Diagnostic::new(UnknownName, label.span.clone(), message)
            .with_hint("Begin each row with its basic variable, and give every variable a column, the basic ones too.");
        match unit_column(written, i).map(|j| &written.columns[j].text) {
            Some(name) => {
                fault.with_fix(format!("Make {} basic", excerpt(name)), vec![(label.span.clone(), name.clone())])
            }
            None => fault,
        }
    })
}

/// The first row in which column `j` differs from the unit column of row `i`.
fn first_non_unit(rows: &[WrittenRow], i: usize, j: usize) -> Option<usize> {
    if !is_number(&rows[i].entries[j], 1) {
        return Some(i);
    }
    (0..rows.len()).find(|&k| k != i && !is_number(&rows[k].entries[j], 0))
}

/// The rightmost unit column of a row, since slacks come last. One that is 0 in the objective row is preferred.
fn unit_column(written: &WrittenTableau, i: usize) -> Option<usize> {
    let units = (0..written.columns.len()).filter(|&j| first_non_unit(&written.rows, i, j).is_none());
    units.max_by_key(|&j| written.objective.entries.get(j).is_some_and(|cell| is_number(cell, 0)))
}

fn check_priced_out(written: &WrittenTableau, basis: &[usize]) -> ParseResult<()> {
    let entries = &written.objective.entries;
    let Some(&basic) = basis.iter().find(|&&basic| entries.get(basic).is_some_and(|cell| !is_number(cell, 0))) else {
        return Ok(());
    };
    let (name, cell) = (excerpt(&written.columns[basic].text), &entries[basic]);
    let shown = excerpt(&cell.text);
    let message =
        format!("{NOT_CANONICAL}: {name} is basic, so its column needs 0 in the objective row, but has {shown}.");
    Err(Diagnostic::new(Contradiction, cell.span.clone(), message)
        .with_hint(format!("Subtract {shown} × the {name} row from the objective row.")))
}

/// Gives the model its costs and its constant. Returns a note if the value had to be assumed.
fn set_objective(model: &mut Model, written: &WrittenTableau, basis: &[usize]) -> ParseResult<Option<Diagnostic>> {
    let (objective, sense) = (&written.objective, model.sense);
    check_priced_out(written, basis)?;
    let entries = numbers(&objective.entries)?;
    let (costs, negated) = match objective.costs.is_empty() {
        true => (entries.clone(), !objective.sign(sense)?),
        false => (numbers(&objective.costs)?, objective.is_of_negative(sense)),
    };
    for (variable, cost) in model.variables.iter_mut().zip(costs) {
        variable.cost = cost.negated_if(negated);
    }
    let basic_costs: Vec<Fraction> = basis.iter().map(|&basic| model.variables[basic].cost.clone()).collect();
    let priced = dot(model.constraints.iter().map(|row| &row.rhs), &basic_costs);
    if objective.costs.is_empty() {
        let Some((cell, negated)) = objective.value(sense)? else {
            let message = format!("The tableau gives no value of {}, so it starts from 0.", model.objective_name);
            return Ok(Some(Diagnostic::new(Incomplete, objective.span(), message)));
        };
        model.constant = cell.number()?.negated_if(negated);
        return Ok(None);
    }
    // The costs settle the signs that the labels leave open.
    let reduced = model.reduced_costs(&basic_costs);
    let first_wrong =
        |is_cj_minus_zj: bool| (0..entries.len()).find(|&j| entries[j] != reduced[j].negated_if(!is_cj_minus_zj));
    let is_cj_minus_zj = objective.stated_sign(sense).unwrap_or_else(|| first_wrong(false).is_some());
    if let Some(j) = first_wrong(is_cj_minus_zj) {
        let (cell, right) = (&objective.entries[j], reduced[j].negated_if(!is_cj_minus_zj).to_string());
        let name = excerpt(&written.columns[j].text);
        let message = format!(
            "The costs and the rows give {} under {name}, but the objective row has {}.",
            excerpt(&right),
            excerpt(&cell.text)
        );
        return Err(Diagnostic::new(Contradiction, cell.span.clone(), message)
            .with_hint("Check that column, and the costs of the basic variables.")
            .with_fix(format!("Put {}", excerpt(&right)), vec![(cell.span.clone(), right)]));
    }
    let corner = objective.rhs.as_ref().map(TextCell::number).transpose()?;
    if corner.is_some_and(|corner| corner.abs() == priced.abs()) {
        return Ok(None);
    }
    let Some((cell, negated)) = objective.value(sense)? else { return Ok(None) };
    model.constant = cell.number()?.negated_if(negated) - &priced;
    let message = format!(
        "The costs give {} = {priced}, so the objective is taken to have the constant {}.",
        model.objective_name, model.constant
    );
    Ok((!model.constant.is_zero()).then(|| Diagnostic::new(Contradiction, cell.span, message)))
}

fn artificials_note(written: &WrittenTableau) -> Option<Diagnostic> {
    let is_artificial = |name: &&TextCell| {
        name.text.contains('\u{304}')
            || name.text.strip_prefix(['a', 'A', 'R']).is_some_and(|index| index.parse::<u8>().is_ok())
    };
    let name = written.columns.iter().find(is_artificial).filter(|_| !is_artificial(&&written.columns[0]))?;
    let message = format!("{} is taken as an ordinary variable, which may be positive.", excerpt(&name.text));
    Some(
        Diagnostic::new(ArtificialVariables, name.span.clone(), message)
            .with_hint("If it is artificial and has left the basis, delete its column."),
    )
}
