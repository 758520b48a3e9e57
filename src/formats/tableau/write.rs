//! A model that is a tableau, as text that reads back as the same.

use crate::model::Model;
use crate::number::Fraction;

/// `None` unless the model is a tableau whose names can head its columns.
pub fn write(model: &Model) -> Option<String> {
    let basis = model.given_basis()?;
    let basic_costs: Vec<Fraction> = basis.iter().map(|&basic| model.variables[basic].cost.clone()).collect();
    let line = |label: &str, cells: Vec<Fraction>| {
        [label.to_owned()].into_iter().chain(cells.iter().map(Fraction::to_string)).collect()
    };

    let mut lines: Vec<Vec<String>> = Vec::new();
    if !basic_costs.iter().all(Fraction::is_zero) {
        lines.push(line("cj", model.costs().cloned().collect()));
    }
    lines.push(["Basic"].into_iter().chain(model.variable_names()).chain(["RHS"]).map(str::to_owned).collect());
    let value = model.combine_rhs(&basic_costs) + &model.constant;
    let objective = model.reduced_costs(&basic_costs).into_iter().map(|reduced| -reduced).chain([value]);
    lines.push(line(model.objective_name.trim_end_matches('\''), objective.collect()));
    for (row, &basic) in model.constraints.iter().zip(&basis) {
        let entries = (0..model.variables.len()).map(|j| row.coefficient(j)).chain([row.rhs.clone()]);
        lines.push(line(&model.variables[basic].name, entries.collect()));
    }
    let text = format!("{}\n{}", model.sense.keyword(), aligned(&lines));
    let reads_back = super::read(&text)
        .is_ok_and(|read| read.model.variables == model.variables && read.model.constraints == model.constraints);
    reads_back.then_some(text)
}

/// Lines of cells in columns: the labels to the left, and the rest to the right.
pub fn aligned(lines: &[Vec<String>]) -> String {
    let width =
        |k: usize| lines.iter().filter_map(|line| line.get(k)).map(|cell| cell.chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..lines.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let mut text = String::new();
    for line in lines {
        for (k, (cell, &width)) in line.iter().zip(&widths).enumerate() {
            text += &if k == 0 { format!("{cell:width$}") } else { format!("  {cell:>width$}") };
        }
        text.push('\n');
    }
    text
}
