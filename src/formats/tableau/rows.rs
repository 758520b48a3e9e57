//! A tableau that is laid out as a table: which line is which row, and which cell is in which column.

use super::cells::{TextCell, TextLine};
use super::heading::{ColumnRole, Heading, RATIO_WORDS, position};
use super::objective::{self, WrittenObjective};
use super::{Claim, EXAMPLE_HINT, WrittenRow, WrittenTableau};
use crate::formats::DiagnosticKind::{Duplicate, Incomplete, MissingObjective};
use crate::formats::diagnostic::excerpt;
use crate::formats::draft::too_many;
use crate::formats::{Diagnostic, ParseResult, Span};
use crate::model::{MAX_CONSTRAINTS, MAX_VARIABLES};

/// A line of entries, with its label taken out.
struct LabelledLine {
    label: Option<TextCell>,
    cells: Vec<TextCell>,
    /// The 21 of a closing `z = 21`.
    stated_value: Option<TextCell>,
    span: Span,
}

/// `None` unless the lines are meant as a tableau.
pub fn read(lines: &[TextLine], claim: Claim) -> Option<ParseResult<WrittenTableau>> {
    let first = lines.iter().enumerate().position(|(k, line)| {
        // The costs stand above the headings.
        let precedes_heading = lines.get(k + 1).is_some_and(|next| !has_entries(next) && Heading::of(next).is_some());
        has_entries(line) && !is_labelled(line, objective::COST_LABELS) && !precedes_heading
    })?;
    let is_heading = |k: &usize| !has_entries(&lines[*k]);
    let Some((top, mut heading)) = (0..first).rfind(is_heading).and_then(|k| Some((k, Heading::of(&lines[k])?))) else {
        return lacks_heading(lines, first).filter(|_| claim == Claim::LastResort).map(Err);
    };
    let names: Vec<TextCell> = heading.variables().take(MAX_VARIABLES + 1).cloned().collect();
    let mut skipped = Vec::new();
    let mut body = Vec::new();
    for (k, line) in lines.iter().enumerate() {
        if has_entries(line) && body.len() <= MAX_CONSTRAINTS {
            body.push(labelled(line, &names, &heading, k < top)?);
        } else if k != top && !is_labelled(line, RATIO_WORDS) {
            skipped.push(line.span.clone());
        }
    }
    body.retain(|line| !line.is_one_of(RATIO_WORDS));

    let is_basic =
        |name: &TextCell| body.iter().any(|line| line.label.as_ref().is_some_and(|label| label.key() == name.key()));
    let names_basic = |line: &&LabelledLine| line.label.as_ref().is_some_and(|label| position(&names, label).is_some());
    let has_objective = body.iter().any(|line| line.label.as_ref().is_some_and(objective::is_label));
    let sample = body.iter().filter(names_basic).max_by_key(|line| line.cells.len());
    let is_sure = sample.is_some() && (has_objective || heading.names_basis);
    let is_bare = body.iter().filter(|line| line.label.is_some()).count() <= usize::from(has_objective)
        && (has_objective || names.iter().any(objective::is_name) || row_without_unit(&body).is_some());
    let is_claimed = is_sure || (claim == Claim::LastResort && (is_bare || (has_objective && heading.names_basis)));
    let width = sample.or(body.first())?.cells.len();
    if !is_claimed || !heading.fit(width, &is_basic) {
        return None;
    }
    let repeats_heading =
        |line: &&TextLine| line.cells.iter().map(TextCell::key).eq(lines[top].cells.iter().map(TextCell::key));
    if let Some(second) = lines[first..].iter().find(repeats_heading) {
        return Some(Err(Diagnostic::new(Duplicate, second.span.clone(), "A second tableau begins here.")
            .with_hint("Keep the one that you want to go on from. To have several checked, type the model and use “Check my work”.")));
    }
    if body.len() > MAX_CONSTRAINTS || names.len() > MAX_VARIABLES {
        let (limit, what) =
            if names.len() > MAX_VARIABLES { (MAX_VARIABLES, "variables") } else { (MAX_CONSTRAINTS, "rows") };
        return Some(Err(too_many(lines[top].span.clone(), limit, what)));
    }
    Some(assemble(&heading, body, skipped, &lines[top].span))
}

fn assemble(
    heading: &Heading,
    mut body: Vec<LabelledLine>,
    skipped: Vec<Span>,
    top: &Span,
) -> ParseResult<WrittenTableau> {
    let mut columns: Vec<TextCell> = heading.variables().cloned().collect();
    let mut objective = WrittenObjective::default();
    let mut take = |wanted: &dyn Fn(&LabelledLine) -> bool| body.iter().position(wanted).map(|k| body.remove(k));

    let costs = take(&|line| line.is_one_of(objective::COST_LABELS));
    let priced = take(&|line| line.is_one_of("zj"));
    let point = take(&|line| line.is_one_of("x") && line.stated_value.is_some());
    let own = objective_position(&body, &columns).map(|k| body.remove(k));
    if own.is_none() && costs.is_none() {
        return Err(Diagnostic::new(MissingObjective, top.clone(), "This tableau has no objective row.")
            .with_hint("Add a row that begins with z, and holds z_j − c_j for each column and then the value of z."));
    }
    let mut rows = Vec::new();
    for line in body {
        let (entries, rhs) = line.split(heading, RowKind::Constraint)?;
        rows.extend(rhs.map(|rhs| WrittenRow { label: line.label, entries, rhs }));
    }
    if let Some(line) = costs {
        objective.costs = line.split(heading, RowKind::Objective)?.0;
        objective.label = line.label;
    }
    if let Some(line) = priced {
        objective.priced_value = line.split(heading, RowKind::Objective)?.1;
    }
    objective.stated_value = point.and_then(|line| line.stated_value);
    if let Some(line) = own {
        (objective.entries, objective.rhs) = line.split(heading, RowKind::Objective)?;
        objective.start = line.span.start;
        objective.label = line.label;
        if let Some(j) = own_column(&objective, &columns, &rows) {
            objective.own_column = Some((columns.remove(j), objective.entries.remove(j)));
            for entries in rows.iter_mut().map(|row| &mut row.entries).chain([&mut objective.costs]) {
                if j < entries.len() {
                    entries.remove(j);
                }
            }
        }
    }
    Ok(WrittenTableau { columns, rows, objective, skipped })
}

/// The objective row is named as one, or else has the 1 of the objective's own column.
fn objective_position(body: &[LabelledLine], columns: &[TextCell]) -> Option<usize> {
    let is_own_column = |j: &usize| (*j == 0 || j + 1 == columns.len()) && objective::is_name(&columns[*j]);
    let rank = |(k, line): (usize, &LabelledLine)| {
        let is_outer = k == 0 || k + 1 == body.len();
        let rank = match &line.label {
            Some(label) if position(columns, label).is_none() => objective::is_label(label).then_some(0)?,
            Some(label) => position(columns, label).filter(|j| is_outer && is_own_column(j)).map(|_| 1)?,
            None if body.iter().filter(|line| line.label.is_none()).count() == 1 => 2,
            None => {
                // Count from the right, since row numbers may stand on the left.
                let entry = |j: usize| line.cells.iter().rev().nth(columns.len() - j);
                let has_one = |j: usize| entry(j).is_some_and(|cell| cell.text != "0");
                (is_outer && (0..columns.len()).rfind(is_own_column).is_some_and(has_one)).then_some(3)?
            }
        };
        Some((rank, k))
    };
    body.iter().enumerate().filter_map(rank).min().map(|(_, k)| k).or_else(|| row_without_unit(body))
}

/// Where no row has a label: the first or last row, if it alone has no column whose only nonzero entry is its 1.
fn row_without_unit(body: &[LabelledLine]) -> Option<usize> {
    let width = body.first()?.cells.len();
    if body.len() < 2 || body.iter().any(|line| line.label.is_some() || line.cells.len() != width) {
        return None;
    }
    let nonzeros = |j: usize| body.iter().filter(|line| line.cells[j].text != "0").count();
    let units: Vec<usize> = (0..width.saturating_sub(1)).filter(|&j| nonzeros(j) == 1).collect();
    let has_unit = |k: &usize| units.iter().any(|&j| body[*k].cells[j].text == "1");
    let lacking: Vec<usize> = (0..body.len()).filter(|k| !has_unit(k)).collect();
    match lacking[..] {
        [k] if k == 0 || k + 1 == body.len() => Some(k),
        _ => None,
    }
}

/// The column of z itself: it is named like the objective, has 1 or −1 in its row, and 0 in the others.
fn own_column(objective: &WrittenObjective, columns: &[TextCell], rows: &[WrittenRow]) -> Option<usize> {
    let is_own = |j: &usize| {
        let name = columns[*j].key();
        let is_named = match &objective.label {
            Some(label) if objective::is_name(label) => {
                label.key().trim_start_matches('-') == name.trim_start_matches('-')
            }
            _ => objective::is_name(&columns[*j]),
        };
        is_named
            && matches!(objective.entries[*j].text.as_str(), "1" | "-1")
            && rows.iter().all(|row| row.entries[*j].text == "0")
    };
    (0..columns.len()).rfind(is_own)
}

/// Whether most of a line is numbers or short formulas, as against prose or headings.
fn has_entries(line: &TextLine) -> bool {
    let is_entry = |cell: &&TextCell| {
        let has_word = cell.text.split(|c: char| !c.is_alphabetic()).any(|letters| letters.chars().count() > 1);
        cell.is_number() || (!has_word && cell.text != "=")
    };
    let rest = &line.cells[1..];
    let is_equation = rest.first().is_some_and(|cell| cell.text == "=") || line.cells[0].text.contains('=');
    let numbers = rest.iter().filter(|cell| cell.is_number()).count();
    rest.len() >= 2 && numbers >= 1 && !is_equation && rest.iter().filter(is_entry).count() * 3 >= rest.len() * 2
}

fn is_labelled(line: &TextLine, words: &str) -> bool {
    line.cells[0].is_one_of(words)
}

/// `None` for a row of a table of coefficients, which has a relation before its right side.
fn labelled(line: &TextLine, names: &[TextCell], heading: &Heading, is_above_heading: bool) -> Option<LabelledLine> {
    let mut cells = line.cells.clone();
    let mut stated_value = None;
    // Winston ends a row with `s1 = 48`, and the row of the point ends with `z = 21`.
    let mut closing_name = None;
    if let [.., name, equals, _] = &cells[..]
        && equals.text == "="
    {
        if !name.is_name() {
            return None;
        }
        stated_value = cells.pop();
        cells.pop();
        closing_name = cells.pop();
    }
    if cells.first()?.is_one_of("row") {
        cells.remove(0);
    }
    // A label may follow a row's number and its cost.
    let before = usize::from(heading.has(ColumnRole::RowNumber)) + usize::from(heading.has(ColumnRole::BasicCost));
    let is_known = |cell: &TextCell| position(names, cell).is_some() || objective::is_label(cell);
    let is_word = |cell: &TextCell| cell.text.trim_start_matches('-').starts_with(char::is_alphabetic);
    let at = match cells.iter().take(before + 1).position(is_known) {
        None if closing_name.is_none() && cells.last().is_some_and(|last| position(names, last).is_some()) => {
            Some(cells.len() - 1)
        }
        None => cells.iter().take(before + 1).position(is_word),
        known => known,
    };
    let mut label = at.map(|at| cells.remove(at)).or(closing_name);
    if label.is_none() && is_above_heading {
        label = Some(TextCell { text: "cj".to_owned(), span: line.span.clone() });
    }
    Some(LabelledLine { label, cells, stated_value, span: line.span.clone() })
}

/// Rows labelled z, x1 and s2 are a tableau even without its headings.
fn lacks_heading(lines: &[TextLine], first: usize) -> Option<Diagnostic> {
    let is_variable =
        |cell: &TextCell| cell.key().strip_prefix(['x', 's']).is_some_and(|index| index.parse::<u8>().is_ok());
    let labels = lines.iter().filter(|line| has_entries(line)).map(|line| &line.cells[0]);
    let is_tableau = labels.clone().any(is_variable)
        && labels.clone().any(|label| label.is_one_of("z -z"))
        && labels.clone().all(|label| is_variable(label) || objective::is_label(label));
    let message = "This tableau needs a line above it that names its columns.";
    is_tableau.then(|| Diagnostic::new(Incomplete, lines[first].span.clone(), message).with_hint(EXAMPLE_HINT))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum RowKind {
    Constraint,
    /// It has no c_B, and may have no right side.
    Objective,
}

impl LabelledLine {
    fn is_one_of(&self, words: &str) -> bool {
        self.label.as_ref().is_some_and(|label| label.is_one_of(words))
    }

    /// The entries of the variables, and the right side.
    fn split(&self, heading: &Heading, kind: RowKind) -> ParseResult<(Vec<TextCell>, Option<TextCell>)> {
        use ColumnRole::{BasicCost, Rhs, RowNumber, Variable};
        let left_empty: &[&[ColumnRole]] = match kind {
            RowKind::Constraint => &[&[]],
            RowKind::Objective => &[&[BasicCost], &[BasicCost, Rhs], &[BasicCost, Rhs, RowNumber]],
        };
        for empty in left_empty {
            let roles = heading.columns.iter().map(|(role, _)| *role).filter(|role| !empty.contains(role));
            let count = roles.clone().count();
            if self.cells.len() == count || (self.cells.len() > count && heading.has_ratios) {
                let of_role = |wanted| roles.clone().zip(&self.cells).filter(move |(role, _)| *role == wanted);
                let entries = of_role(Variable).map(|(_, cell)| cell.clone()).collect();
                return Ok((entries, of_role(Rhs).next().map(|(_, cell)| cell.clone())));
            }
        }
        let row =
            self.label.as_ref().map_or("This row".to_owned(), |label| format!("The {} row", excerpt(&label.text)));
        let needed = heading.columns.iter().filter(|(role, _)| !left_empty[0].contains(role)).count();
        let message = format!("{row} has {} entries, but the headings ask for {needed}.", self.cells.len());
        Err(Diagnostic::new(Incomplete, self.span.clone(), message).with_hint(
            "Give a number for each variable, and then the right side. Write 0 in an empty cell, and 3/2 for 1 1/2.",
        ))
    }
}
