//! A point written on one line.

use crate::formats::typed;
use crate::model::Model;
use crate::number::Fraction;

/// Reads `x1=2, x2=1/2`, or `(2, 1/2)` in the order of the model's variables.
///
/// # Errors
/// With a sentence that says what is wrong.
pub fn read_point(model: &Model, text: &str) -> Result<Vec<Fraction>, String> {
    let names: Vec<&str> = model.variable_names().collect();
    let mut values: Vec<Option<Fraction>> = vec![None; names.len()];
    let text = text.trim();
    let text = text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(text);
    for (place, item) in text.split([',', ';']).map(str::trim).filter(|item| !item.is_empty()).enumerate() {
        let (position, value) = match item.rsplit_once('=') {
            Some((name, value)) => (position(&names, name.trim())?, value.trim()),
            None if place < names.len() => (place, item),
            None => return Err(format!("The point has more values than the model’s {} variables.", names.len())),
        };
        let number = value
            .replace('−', "-")
            .parse()
            .map_err(|_| format!("The value of {} is not a number.", names[position]))?;
        if values[position].replace(number).is_some() {
            return Err(format!("The point gives {} twice.", names[position]));
        }
    }
    let value =
        |(value, name): (Option<Fraction>, &&str)| value.ok_or_else(|| format!("The point has no value for {name}."));
    values.into_iter().zip(&names).map(value).collect()
}

/// `X1`, `x_1` and `x₁` are all `x1`, as they are in a model.
fn position(names: &[&str], written: &str) -> Result<usize, String> {
    let as_read = || Some(typed::read(&format!("max {written}")).ok()?.model.variables.pop()?.name);
    let exact = names.iter().position(|name| *name == written);
    let found =
        exact.or_else(|| as_read().and_then(|read| names.iter().position(|name| name.eq_ignore_ascii_case(&read))));
    found.ok_or_else(|| format!("The model has no variable called “{}”.", written.escape_debug()))
}
