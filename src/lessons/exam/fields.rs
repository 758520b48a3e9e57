//! The fields of a form: the cells that hold them, and what is read from them.

use super::words::breach;
use super::{Objection, Response};
use crate::analysis::compare::Inequality;
use crate::lessons::by_hand::{TypedNumber, Unreadable};
use crate::lessons::{Draft, FieldKey, Input};
use crate::model::Model;
use crate::notation::{Align, BlankField, Cell, CellControl, FieldKind, Speak, TICKED, Table, TableKind, Words, math};
use crate::number::Fraction;
use crate::say;

/// `name` is the field's accessible name.
pub fn field(kind: FieldKind, index: usize, name: impl ToString) -> Cell {
    field_between(kind, index, name, Words::default(), Words::default())
}

pub fn field_between(kind: FieldKind, index: usize, name: impl ToString, before: Words, after: Words) -> Cell {
    let field = BlankField { kind, index, name: name.to_string(), before, after, ..BlankField::default() };
    Cell { control: Some(Box::new(CellControl::Blank(field))), ..Cell::default() }
}

/// A number field for each variable. Its accessible name is `noun` and the variable's name.
pub fn variable_values(model: &Model, noun: &str) -> Table {
    let row = |j: usize| {
        let name = math::variable(model, j);
        vec![
            Cell::new(say!("${name} =$", name)).aligned(Align::Right),
            field(FieldKind::Number, j, format!("{noun} {name}")).aligned(Align::Left),
        ]
    };
    Table { rows: math::in_name_order(model).into_iter().map(row).collect(), ..Table::new(TableKind::Equations) }
}

/// The point in such fields, if it is feasible.
pub fn feasible_point(model: &Model, response: &Response) -> Result<Vec<Fraction>, Box<Objection>> {
    let point = numbers(response.texts())?;
    match Inequality::all_of(model).iter().find(|row| !row.holds_at(&point)) {
        Some(row) => {
            Err(Objection::new(say!("Your point is not feasible. {why}", why = breach(model, row.origins[0], &point))))
        }
        None => Ok(point),
    }
}

/// The response in which these boxes are ticked.
pub fn ticks(ticked: impl IntoIterator<Item = bool>) -> Response {
    Response::of(ticked.into_iter().map(|is_ticked| if is_ticked { TICKED } else { "" }))
}

pub fn is_ticked(text: &str) -> bool {
    text == TICKED
}

/// The number in one field, which may be written as a sum such as `24 − 3/2`.
pub fn number(texts: &[String], index: usize) -> Result<TypedNumber, Box<Objection>> {
    let text = texts[index].trim();
    let words = match TypedNumber::read(text) {
        // Working may come before an equals sign, but `x <= 3` is no number.
        Ok(number) if number.value.m.is_zero() && !text.contains(['<', '>']) => return Ok(number),
        _ if text.is_empty() => say!("The marked box is empty. Type a number there, even if it is 0."),
        Err(Unreadable::DividesByZero) => say!("The marked box divides by 0."),
        _ => say!("The marked box does not hold a number. Type one such as 3, −2/5 or 1.25."),
    };
    Err(Objection::unreadable(index, words))
}

/// The exact number in every field.
pub fn numbers(texts: &[String]) -> Result<Vec<Fraction>, Box<Objection>> {
    (0..texts.len()).map(|index| Ok(number(texts, index)?.value.constant)).collect()
}

/// The number in every field, or the expected one where the field rounds it well enough. So rounding is never blamed for
/// another field's mistake.
pub fn unrounded(texts: &[String], expected: &[Fraction]) -> Result<Vec<Fraction>, Box<Objection>> {
    let read = |(index, expected): (usize, &Fraction)| {
        let typed = number(texts, index)?;
        Ok(if typed.is(&expected.clone().into()) { expected.clone() } else { typed.value.constant })
    };
    expected.iter().enumerate().map(read).collect()
}

/// Checks the first fields against the numbers that belong there. Two decimal places are enough.
///
/// `explain` is given the first wrong field and the number in it.
pub fn compare(
    texts: &[String],
    expected: &[Fraction],
    explain: &dyn Fn(usize, &Fraction) -> Words,
) -> Result<(), Box<Objection>> {
    for (index, expected) in expected.iter().enumerate() {
        let typed = number(texts, index)?;
        if !typed.is(&expected.clone().into()) {
            return Err(Objection::to_field(index, explain(index, &typed.value.constant)));
        }
    }
    Ok(())
}

/// Fields one after another. The page wraps them.
pub fn in_line(cells: Vec<Cell>) -> Table {
    Table { rows: vec![cells], ..Table::new(TableKind::Equations) }
}

/// One text for each of this many fields.
pub fn padded(texts: &[String], count: usize) -> Vec<String> {
    let mut texts = texts.to_vec();
    texts.resize(count, String::new());
    texts
}

/// Keeps what is typed in the draft, and gives the texts once they are to be checked.
pub fn take_input(input: &Input, draft: &mut Draft, count: usize) -> Option<Vec<String>> {
    draft.fields = padded(&draft.fields, count);
    if let Input::Field { index, text, .. } = input {
        draft.fields.get_mut(*index)?.clone_from(text);
    }
    matches!(input, Input::Submit | Input::Field { key: Some(FieldKey::Enter), .. }).then(|| draft.fields.clone())
}

/// The table with these texts in its fields, and the `wrong` ones marked.
pub fn filled(mut table: Table, texts: &[String], wrong: &[usize]) -> Table {
    for cell in table.cells_mut() {
        if let Some(CellControl::Blank(field)) = cell.control.as_deref_mut() {
            field.text = texts.get(field.index).cloned().unwrap_or_default();
            field.is_right = wrong.contains(&field.index).then_some(false);
        }
    }
    table
}

/// The table with these texts written where its fields were.
pub(super) fn written_out(mut table: Table, texts: &[String]) -> Table {
    for cell in table.cells_mut() {
        let Some(CellControl::Blank(field)) = cell.control.take().map(|control| *control) else { continue };
        let text = texts.get(field.index).map_or("", |text| text.trim());
        let content = match (field.kind, text.parse::<Fraction>()) {
            (FieldKind::Tick, _) => if is_ticked(text) { "yes" } else { "no" }.speak(),
            (FieldKind::Number, Ok(number)) if !text.contains('.') => number.speak(),
            _ => text.speak(),
        };
        cell.words = Words::join([field.before, content, field.after].iter().filter(|words| !words.is_empty()), " ");
    }
    table
}
