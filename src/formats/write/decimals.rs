//! The file formats have decimals but no fractions, so a row with thirds in it is scaled.

use crate::model::{Constraint, Model};
use crate::number::{Fraction, MAX_EXPONENT};

/// Past this, a scaled row would be of no use to a solver, and rounding does less harm.
const MAX_FACTOR: f64 = 1e60;
const ROUNDED_DIGITS: usize = 20;
const MAX_ZEROS: usize = 15;

/// Scales or rounds rows until every number is a finite decimal. Returns notes on the changes.
pub fn clear_fractions(model: &mut Model) -> Vec<String> {
    let mut notes = Vec::new();
    let mut scaled = Vec::new();
    let mut rounded = Vec::new();
    let factor = clearing_factor(model.costs().chain([&model.constant]).collect());
    match &factor {
        Some(factor) if factor.is_one() => {}
        Some(factor) => notes.push(format!(
            "The objective is multiplied by {factor} to clear its fractions. The best point is the same; divide its value by {factor}."
        )),
        None => rounded.push("the objective".to_owned()),
    }
    for value in model.variables.iter_mut().map(|variable| &mut variable.cost).chain([&mut model.constant]) {
        *value = cleared(value, &factor);
    }
    for i in 0..model.constraints.len() {
        let row = &model.constraints[i];
        let factor = clearing_factor(row.terms().iter().map(|term| &term.1).chain([&row.rhs]).collect());
        match &factor {
            Some(factor) if factor.is_one() => continue,
            Some(factor) => scaled.push(format!("{} by {factor}", model.constraint_name(i))),
            None => rounded.push(model.constraint_name(i)),
        }
        let terms = row.terms().iter().map(|(j, value)| (*j, cleared(value, &factor)));
        model.constraints[i] = Constraint::new(row.label.clone(), terms, row.relation, cleared(&row.rhs, &factor));
    }
    if !scaled.is_empty() {
        notes.push(format!("Rows are multiplied to clear their fractions: {}.", abbreviated_list(&scaled)));
    }
    if !rounded.is_empty() {
        let which = abbreviated_list(&rounded);
        notes.push(format!("Not exact: the fractions of {which} have no small common denominator, and are rounded."));
    }
    notes
}

/// The first few, and a count of the rest.
pub fn abbreviated_list(items: &[String]) -> String {
    const SHOWN: usize = 6;
    match items.split_at_checked(SHOWN) {
        Some((shown, rest @ [_, ..])) => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => items.join(", "),
    }
}

fn clearing_factor(values: Vec<&Fraction>) -> Option<Fraction> {
    values.into_iter().try_fold(Fraction::ONE, |factor, value| {
        let value = value * &factor;
        if value.is_integer() || value.to_exact_decimal().is_some() {
            return Some(factor);
        }
        Some(factor * Fraction::from(value.to_big().denom().clone())).filter(|factor| factor.to_f64() < MAX_FACTOR)
    })
}

fn cleared(value: &Fraction, factor: &Option<Fraction>) -> Fraction {
    if let Some(factor) = factor {
        return value * factor;
    }
    let big = value.to_big();
    let magnitude = (big.numer().bits() as i32 - big.denom().bits() as i32) * 3 / 10;
    let unit = Fraction::power_of_ten(magnitude - ROUNDED_DIGITS as i32);
    (value / &unit + Fraction::new(1, 2)).floor() * unit
}

/// A decimal, with an exponent in place of a long run of zeros. A number with no decimal form comes as a fraction.
pub fn decimal(value: &Fraction) -> String {
    let Some(plain) = value.to_exact_decimal() else { return value.to_string() };
    let leading = plain
        .trim_start_matches('-')
        .strip_prefix("0.")
        .map(|places| places.len() - places.trim_start_matches('0').len());
    let exponent = match leading {
        Some(zeros) => -(zeros as i32 + 1),
        None => (plain.len() - plain.trim_end_matches('0').len()) as i32,
    };
    if exponent.unsigned_abs() as usize <= MAX_ZEROS {
        return plain;
    }
    let exponent = exponent.clamp(-(MAX_EXPONENT as i32), MAX_EXPONENT as i32);
    (value / Fraction::power_of_ten(exponent)).to_exact_decimal().map_or(plain, |digits| format!("{digits}e{exponent}"))
}
