//! Which rows `x ≤ 1` a file can state by calling x binary.

use crate::formats::draft::side_label;
use crate::model::{Model, Relation};

/// Takes out the closing rows that a reader puts back for binary variables, and returns those variables.
///
/// Readers add these rows last and in the order of the variables. So any other stays a row, as does one with a label of
/// its own, or one that is the only mention of its variable. One row always stays, since solvers refuse a file with none.
pub fn take_binary_rows(model: &mut Model) -> Vec<usize> {
    let mut mentions: Vec<usize> = model.costs().map(|cost| usize::from(!cost.is_zero())).collect();
    for (j, _) in model.constraints.iter().flat_map(|row| row.terms()) {
        mentions[*j] += 1;
    }
    let mut binaries = Vec::new();
    for i in (1..model.constraints.len()).rev() {
        let Some(j) = model.binary_of_row(i) else { break };
        let usual_label = side_label(&model.variables[j].name, Relation::AtMost);
        let has_own_label = model.constraints[i].label.as_ref().is_some_and(|label| *label != usual_label);
        let is_in_order = binaries.last().is_none_or(|&later| j < later);
        if has_own_label || !is_in_order || mentions[j] == 1 {
            break;
        }
        model.constraints.pop();
        binaries.push(j);
    }
    binaries.reverse();
    binaries
}
