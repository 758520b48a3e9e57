//! CPLEX LP, lp_solve and LINDO text.

use super::decimals::decimal;
use super::names::row_names;
use super::{constant_term, integer_names, objective_terms, row_terms, signed, with_sign};
use crate::formats::draft::{CONSTANT_COLUMN, infinity};
use crate::model::{Model, Sign};
use crate::number::Fraction;

/// Classic LINDO reads no further along a line.
const WIDTH: usize = 71;

pub fn cplex(model: &Model, binaries: &[usize], remarks: &[String]) -> String {
    let mut text = comments("\\", remarks);
    text += if model.sense.is_min() { "Minimize\n" } else { "Maximize\n" };
    let objective = objective_terms(model).into_iter().chain(constant_term(model)).collect();
    text += &statement(&format!(" {}: ", model.objective_name), objective, "");
    text += "Subject To\n";
    for (i, row) in model.constraints.iter().enumerate() {
        text += &constraint(model, i, &row.label.as_ref().map_or(" ".to_owned(), |label| format!(" {label}: ")), "");
    }
    let free = with_sign(model, Sign::Free).map(|name| format!(" {name} free\n"));
    let nonpositive = with_sign(model, Sign::Nonpositive).map(|name| format!(" -inf <= {name} <= 0\n"));
    let bounds: String =
        free.chain(nonpositive).chain(constant_term(model).map(|(_, name)| format!(" {name} = 1\n"))).collect();
    if !bounds.is_empty() {
        text += &format!("Bounds\n{bounds}");
    }
    for (heading, names) in ["General", "Binary"].into_iter().zip(integer_names(model, binaries)) {
        if !names.is_empty() {
            text += &format!("{heading}\n{}", wrap(" ", names.into_iter().map(str::to_owned).collect(), ""));
        }
    }
    text + "End\n"
}

pub fn lp_solve(model: &Model, binaries: &[usize], remarks: &[String]) -> String {
    let mut text = comments("//", remarks);
    let objective =
        objective_terms(model).into_iter().chain(constant_term(model).map(|(value, _)| (value, ""))).collect();
    text += &statement(&format!("{}: ", model.sense.keyword()), objective, ";");
    text += "\n";
    for (i, (row, name)) in model.constraints.iter().zip(row_names(model)).enumerate() {
        // Without a label, a row in one variable would be a bound.
        let labelled = row.label.is_some() || row.terms().len() <= 1;
        text += &constraint(model, i, &if labelled { name + ": " } else { String::new() }, ";");
    }
    text.extend(with_sign(model, Sign::Nonpositive).map(|name| format!("-1e30 <= {name} <= 0;\n")));
    for (keyword, names) in ["int", "bin"].into_iter().zip(integer_names(model, binaries)) {
        text.extend(names.iter().map(|name| format!("{keyword} {name};\n")));
    }
    text.extend(with_sign(model, Sign::Free).map(|name| format!("free {name};\n")));
    text
}

pub fn lindo(model: &Model, binaries: &[usize], remarks: &[String]) -> String {
    let mut text = comments("!", remarks);
    let objective = objective_terms(model).into_iter().chain(constant_term(model)).collect();
    text += &statement(if model.sense.is_min() { "MIN " } else { "MAX " }, objective, "");
    text += "SUBJECT TO\n";
    for (i, row) in model.constraints.iter().enumerate() {
        text += &constraint(model, i, &row.label.as_ref().map_or("  ".to_owned(), |label| format!("  {label}) ")), "");
    }
    text += "END\n";
    text.extend(with_sign(model, Sign::Free).map(|name| format!("FREE {name}\n")));
    text.extend(with_sign(model, Sign::Nonpositive).map(|name| format!("SLB {name} -{}\nSUB {name} 0\n", infinity())));
    for (keyword, names) in ["GIN", "INT"].into_iter().zip(integer_names(model, binaries)) {
        text.extend(names.iter().map(|name| format!("{keyword} {name}\n")));
    }
    if constant_term(model).is_some() {
        text += &format!("SLB {CONSTANT_COLUMN} 1\nSUB {CONSTANT_COLUMN} 1\n");
    }
    text
}

pub fn comments(mark: &str, remarks: &[String]) -> String {
    let comment = |remark: &String| wrap(&format!("{mark} "), remark.split(' ').map(str::to_owned).collect(), mark);
    remarks.iter().map(comment).collect()
}

fn constraint(model: &Model, index: usize, opening: &str, end: &str) -> String {
    let row = &model.constraints[index];
    statement(opening, row_terms(model, index), &format!(" {} {}{end}", row.relation.ascii(), decimal(&row.rhs)))
}

fn statement(opening: &str, terms: Vec<(&Fraction, &str)>, closing: &str) -> String {
    let mut parts = signed(terms, |size, name| format!("{} {name}", decimal(size)));
    if let Some(last) = parts.last_mut() {
        last.push_str(closing);
    }
    wrap(opening, parts, "   ")
}

fn wrap(opening: &str, parts: Vec<String>, indent: &str) -> String {
    let mut text = opening.to_owned();
    let mut line_start = 0;
    for (k, part) in parts.iter().enumerate() {
        if k > 0 {
            if text.len() - line_start + 1 + part.len() > WIDTH {
                text.push('\n');
                line_start = text.len();
                text += indent;
            }
            text.push(' ');
        }
        text += part;
    }
    text + "\n"
}
