//! A model as a person would type it.

use super::decimals::decimal;
use super::names::{self, row_names};
use super::{Written, objective_terms, row_terms, signed, with_sign};
use crate::formats;
use crate::model::{Model, Sign};
use crate::number::Fraction;

const NAMES_PER_LINE: usize = 12;

/// The text that reads back as this model. Names that cannot be typed are respelt.
pub fn typed(model: &Model) -> String {
    write(model).text
}

/// Typed text has too many conventions to list here, so the reader itself is asked whether the names will do.
pub fn write(model: &Model) -> Written {
    let own = text(model);
    if read_back(&own, model).is_some_and(|read| read.variable_names().eq(model.variable_names())) {
        return Written { text: own, notes: Vec::new() };
    }
    let mut plain = model.clone();
    let notes = Vec::from_iter(names::TYPED.apply(&mut plain));
    let respelt = text(&plain);
    if read_back(&respelt, model).is_some() {
        return Written { text: respelt, notes };
    }
    plain.objective_name = "z".to_owned();
    plain.variables.iter_mut().enumerate().for_each(|(j, variable)| variable.name = format!("x{}", j + 1));
    plain.constraints.iter_mut().for_each(|row| row.label = None);
    let numbered = text(&plain);
    if read_back(&numbered, model).is_none() {
        return Written { text: respelt, notes };
    }
    let note = "The names cannot be typed as they are, so the variables are x1, x2, … in their order.";
    Written { text: numbered, notes: vec![note.to_owned()] }
}

/// What the text reads as, if that has the numbers of `model`.
fn read_back(text: &str, model: &Model) -> Option<Model> {
    let read = formats::typed::read(text).ok()?.model;
    let mut renamed = read.clone();
    renamed.objective_name.clone_from(&model.objective_name);
    renamed.variables.iter_mut().zip(&model.variables).for_each(|(own, other)| own.name.clone_from(&other.name));
    renamed.constraints.iter_mut().zip(&model.constraints).for_each(|(own, other)| own.label.clone_from(&other.label));
    (renamed == *model).then_some(read)
}

fn text(model: &Model) -> String {
    let mut objective = objective_terms(model);
    if !model.constant.is_zero() {
        objective.push((&model.constant, ""));
    }
    let (sense, name) = (model.sense.keyword(), &model.objective_name);
    let mut text = format!("{sense} {name} = {}\nsubject to\n", signed(objective, term).join(" "));
    for (i, (row, name)) in model.constraints.iter().zip(row_names(model)).enumerate() {
        // Without a label, `x >= 0` would be a sign restriction.
        let labelled = row.label.is_some() || (row.terms().len() <= 1 && row.rhs.is_zero());
        let label = if labelled { name + ": " } else { String::new() };
        let left = signed(row_terms(model, i), term).join(" ");
        text += &format!("  {label}{left} {} {}\n", row.relation.ascii(), number(&row.rhs));
    }
    for (sign, words) in [(Sign::Nonnegative, ">= 0"), (Sign::Nonpositive, "<= 0"), (Sign::Free, "free")] {
        for names in with_sign(model, sign).collect::<Vec<_>>().chunks(NAMES_PER_LINE) {
            text += &format!("  {} {words}\n", names.join(", "));
        }
    }
    text
}

/// `3x1`, but `3 chairs`, `2/3 x` and `3 e1`.
fn term(size: &Fraction, name: &str) -> String {
    let size = number(size);
    let is_letter = name.trim_end_matches(|c: char| c.is_ascii_digit()).len() == 1 && !name.starts_with(['e', 'E']);
    let gap = if is_letter && !size.contains(['/', 'e']) { "" } else { " " };
    format!("{size}{gap}{name}")
}

/// Tenths and hundredths as decimals, other fractions as fractions.
fn number(value: &Fraction) -> String {
    if value.small().is_some_and(|(_, denominator)| denominator % 5 != 0) {
        return value.to_string();
    }
    let text = decimal(value);
    // Much of the world would read 1.250 as a thousand and more.
    let like_thousands =
        text.split_once('.').is_some_and(|(whole, places)| places.len() == 3 && !matches!(whole, "0" | "-0"));
    if like_thousands && !text.contains('e') { text + "0" } else { text }
}
