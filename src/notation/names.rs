//! What each book calls the variables of a standard form.

use super::{Layout, Style, Switch, Symbol};
use crate::simplex::{Column, ColumnKind, SplitPart, StandardForm};

/// The combining character that draws a bar over the letter before it.
pub const BAR: char = '\u{304}';

/// A name for each column of the form.
pub(super) fn names(form: &StandardForm, style: Style) -> Vec<Symbol> {
    let is_taha = style.layout == Layout::Taha;
    let numbers_on = style.is_on(Switch::NumberOn);
    if !is_taha && !numbers_on {
        return form.unknowns.iter().map(|unknown| Symbol::named(&unknown.name)).collect();
    }
    let model = &form.model;
    let first = Symbol::named(&model.variables[0].name);
    let letter = if first.sub.is_empty() { "x" } else { &first.base };
    let numbers = model.variable_names().map(Symbol::named).filter(|name| name.base == letter);
    let highest = numbers.filter_map(|name| name.sub.parse::<u32>().ok()).max();
    let mut number = highest.map_or(model.variables.len() as u64, u64::from);
    let bars_artificials = style.layout == Layout::Hillier && letter.len() == 1;

    let mut names = vec![String::new(); form.unknowns.len()];
    for column in in_book_order(form, style, form.columns()) {
        let mut name = match form[column].kind {
            // Taha writes an unrestricted x as x⁻ − x⁺.
            ColumnKind::Decision(j, SplitPart::Plus) if is_taha => format!("{}-", model.variables[j].name),
            ColumnKind::Decision(j, SplitPart::Minus) if is_taha && form.other_half(column).is_some() => {
                format!("{}+", model.variables[j].name)
            }
            ColumnKind::Slack(..) | ColumnKind::Surplus(_) if numbers_on => {
                number += 1;
                format!("{letter}{number}")
            }
            ColumnKind::Artificial(_) if bars_artificials => {
                number += 1;
                format!("{letter}{BAR}{number}")
            }
            ColumnKind::Surplus(i) if is_taha => format!("S{}", i + 1),
            ColumnKind::Artificial(i) if is_taha => format!("R{}", i + 1),
            _ => form[column].name.clone(),
        };
        let is_users = matches!(form[column].kind, ColumnKind::Decision(_, SplitPart::Whole));
        while !is_users && (names.contains(&name) || model.variable_names().any(|known| known == name)) {
            name.push('\'');
        }
        names[column.0] = name;
    }
    names.iter().map(|name| Symbol::named(name)).collect()
}

/// Hillier and Lieberman add variables constraint by constraint. The others put the artificials last, as the form does.
pub(super) fn in_book_order(form: &StandardForm, style: Style, columns: impl Iterator<Item = Column>) -> Vec<Column> {
    let mut columns: Vec<Column> = columns.collect();
    if style.layout == Layout::Hillier {
        columns.sort_by_key(|&column| (form[column].kind.constraint(), column.0));
    }
    columns
}
