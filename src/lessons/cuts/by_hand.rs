//! The cut that the student types, and the usual slips in it.

use super::CutStep;
use crate::integer::cuts::{Cut, CutTerm, is_integer_column, is_pure, mixed_continuous_coefficient};
use crate::lessons::exam::{Objection, fields};
use crate::notation::{Cell, FieldKind, Style, Table, TableauNotation, Words, math};
use crate::number::Fraction;
use crate::say;

/// A field before each nonbasic variable, and one for the right side.
pub fn form(step: &CutStep, style: Style) -> Table {
    let notation = TableauNotation::new(&step.before.state, style);
    let term = |(index, term): (usize, &CutTerm)| {
        let name = notation.name(term.column);
        let plus = if index == 0 { Words::default() } else { say!("+") };
        fields::field_between(FieldKind::Number, index, format!("Coefficient of {name}"), plus, say!("{name}", name))
    };
    let mut cells: Vec<Cell> = step.cut.terms.iter().enumerate().map(term).collect();
    cells.push(fields::field_between(FieldKind::Number, cells.len(), "Right side", say!("≥"), Words::default()));
    fields::in_line(cells)
}

fn expected(cut: &Cut) -> Vec<Fraction> {
    cut.terms.iter().map(|term| &term.coefficient).chain([&cut.rhs]).cloned().collect()
}

pub fn solution(cut: &Cut) -> Vec<String> {
    expected(cut).iter().map(ToString::to_string).collect()
}

/// Any positive multiple of the cut is right.
pub fn check(step: &CutStep, texts: &[String], style: Style) -> Result<(), Box<Objection>> {
    let (cut, expected) = (&step.cut, expected(&step.cut));
    let typed = fields::unrounded(&fields::padded(texts, expected.len()), &expected)?;
    let factor = &typed[cut.terms.len()] / &cut.rhs;
    if !factor.is_zero() && typed.iter().zip(&expected).all(|(typed, expected)| *typed == expected * &factor) {
        return match factor.is_positive() {
            true => Ok(()),
            false => Err(Objection::new(say!(
                "**Every sign is the wrong way round.** Those numbers belong in the new row of the tableau. With ≥, none is negative."
            ))),
        };
    }
    // The slip with a negative entry is the one most worth naming, so those fields are looked at first.
    let wrong = || (0..expected.len()).filter(|&index| typed[index] != expected[index]);
    let is_negative = |index: &usize| cut.terms.get(*index).map_or(&cut.value, |term| &term.entry).is_negative();
    let Some(index) = wrong().find(is_negative).or_else(|| wrong().next()) else { return Ok(()) };
    let state = &step.before.state;
    let words = match cut.terms.get(index) {
        Some(term) if !is_pure(&state.form.model) => {
            let name = TableauNotation::new(state, style).name(term.column);
            mixed_slip(&say!("{name}", name), term, is_integer_column(state, term.column), &cut.rhs, &typed[index])
        }
        Some(term) => fractional_part_slip(&term.entry, &typed[index]),
        None => fractional_part_slip(&cut.value, &typed[index]),
    };
    Err(Objection::to_field(index, words))
}

/// `−1/4 = −1 + 3/4`.
pub fn split(number: &Fraction) -> Words {
    say!("${number} = {whole} + {part}$", number, whole = number.floor(), part = number.fractional_part())
}

fn fractional_part_slip(number: &Fraction, typed: &Fraction) -> Words {
    let floor = number.floor();
    if number.is_integer() {
        say!("**A whole number has no fractional part.** The entry {number} gives 0 in the cut.", number)
    } else if number.is_negative() && typed.is_negative() {
        say!(
            "**A fractional part is never negative.** The whole number just below {number} is {floor}. How far above {floor} is it?",
            number,
            floor
        )
    } else if number.is_negative() && *typed == number.abs().fractional_part() {
        say!(
            "**Do not just drop the minus sign.** A negative number is rounded down too, so {number} goes to {floor}. How far above {floor} is it?",
            number,
            floor
        )
    } else if typed == number {
        say!(
            "**That is the whole entry.** The cut takes only the part of {number} that lies above {floor}.",
            number,
            floor
        )
    } else if *typed == floor && !floor.is_zero() {
        say!("**That is the whole part of {number}.** The cut takes what is left above {floor}.", number, floor)
    } else if *typed == number.ceil() - number {
        say!(
            "**That is the way up from {number} to {ceil}.** The fractional part is the way down, to {floor}.",
            number,
            ceil = number.ceil(),
            floor
        )
    } else {
        say!(
            "**{typed} is not the fractional part of {number}.** Work out ${number} − {floor}$.",
            typed,
            number,
            floor = math::operand(&floor)
        )
    }
}

/// `part` is the fractional part of the source row's right side.
fn mixed_slip(name: &Words, term: &CutTerm, is_integer: bool, part: &Fraction, typed: &Fraction) -> Words {
    let entry = &term.entry;
    if is_integer {
        let opening = match *typed == mixed_continuous_coefficient(entry, part) {
            true => say!("**That is valid, but weaker:** {name} is an integer.", name),
            false => say!("**{name} is an integer, so it has its own rule.**", name),
        };
        return say!(
            "{opening} Its entry has the fractional part $g = {own}$, and $f = {part}$. Take $g$ if $g ≤ f$, and else $f(1 − g)/(1 − f)$.",
            opening,
            own = entry.fractional_part(),
            part
        );
    }
    let opening = match *typed == entry.fractional_part() {
        true => say!("**{name} need not be whole,** so its fractional part is not used.", name),
        false => say!("**Look again at {name}.**", name),
    };
    let rule = match entry.is_negative() {
        true => say!("Its entry {entry} is negative, so multiply it by $f/(f − 1)$, where $f = {part}$.", entry, part),
        false => say!("Its entry {entry} is not negative, so it stays as it is.", entry),
    };
    say!("{opening} {rule}", opening, rule)
}
