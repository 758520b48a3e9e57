//! Everyday formulas: sums of terms, points, and a model's own rows.

use super::{Align, Cell, Numerals, Piece, Speak, Symbol, Table, TableKind, Tone, Words};
use crate::geometry::belongs_on_horizontal_axis;
use crate::model::{Constraint, Model, Sign, VariableType};
use crate::number::{BigM, Fraction, Precision};
use crate::say;

/// One term with its sign: `−x`, or ` − 2x` when it follows another. An empty `unknown` makes it a constant.
pub fn term(coefficient: &Fraction, unknown: &Words, first: bool) -> Words {
    let sign = match (first, coefficient.is_negative()) {
        (true, false) => "",
        (true, true) => "−",
        (false, false) => " + ",
        (false, true) => " − ",
    };
    let is_implied = coefficient.abs().is_one() && !unknown.is_empty();
    let size = (!is_implied).then(|| coefficient.abs());
    // `3 chairs` needs the space that `3x` does without, and `1/2 x` must not read as 1/(2x).
    let is_word = matches!(unknown.0.first(), Some(Piece::Symbol(symbol)) if symbol.base.chars().count() > 1);
    let needs_space = !unknown.is_empty() && size.as_ref().is_some_and(|size| is_word || !size.is_integer());
    say!("{sign}{size}{space}{unknown}", sign, size, space = needs_space.then_some(super::inline::THIN_SPACE), unknown)
}

/// A term whose coefficient may hold M: ` + Ma₂`, ` + (2M − 2)x`.
pub fn big_term(coefficient: &BigM, unknown: &Words, first: bool) -> Words {
    match (coefficient.m.is_zero(), coefficient.constant.is_zero()) {
        (true, _) => term(&coefficient.constant, unknown, first),
        (false, true) => {
            term(&coefficient.m, &say!("$M${space}{unknown}", space = super::inline::THIN_SPACE, unknown), first)
        }
        (false, false) => {
            say!("{plus}({coefficient}){unknown}", plus = (!first).then_some(" + "), coefficient, unknown)
        }
    }
}

/// A number that may hold M, as it stands after an operator.
pub fn big_operand(value: &BigM) -> Words {
    let is_bare = value.sign().is_ge() && (value.m.is_zero() || value.constant.is_zero());
    if is_bare { value.speak() } else { say!("({value})", value) }
}

/// `3x − y + 2`, without its zero terms; `0` if none is left.
pub fn sum(terms: impl IntoIterator<Item = (Fraction, Words)>) -> Words {
    let mut words = Words::default();
    for (coefficient, unknown) in terms.into_iter().filter(|(coefficient, _)| !coefficient.is_zero()) {
        words.push(term(&coefficient, &unknown, words.is_empty()));
    }
    if words.is_empty() { Fraction::ZERO.speak() } else { words }
}

/// `(4, 0)`.
pub fn tuple(values: impl IntoIterator<Item = impl Speak>) -> Words {
    say!("$({values})$", values = Words::join(values, ", "))
}

/// A value for each variable, in the order of the graph's axes: `x` before `y`, whichever was typed first.
pub fn point(model: &Model, values: &[impl Speak]) -> Words {
    match (&model.variables[..], values) {
        ([first, second], [a, b]) if belongs_on_horizontal_axis(&second.name, &first.name) => tuple([b, a]),
        _ => tuple(values),
    }
}

/// The variables in the order of their names, if those are x1, x2, … or x, y, z. Otherwise as they were typed.
pub fn in_name_order(model: &Model) -> Vec<usize> {
    let names: Vec<Symbol> = model.variable_names().map(Symbol::named).collect();
    let mut order: Vec<usize> = (0..names.len()).collect();
    if names.iter().all(|name| name.base == names[0].base) {
        order.sort_by_key(|&j| names[j].sub.parse::<u32>().ok());
    } else if names.iter().all(|name| matches!(name.to_string().as_str(), "x" | "y" | "z")) {
        order.sort_by_key(|&j| names[j].base.clone());
    }
    order
}

/// A [`point`] within a sentence. `(x₁, x₃, x₂) = (0, 4, 0)` where the values alone would be misread.
pub fn unambiguous_point(model: &Model, values: &[Fraction]) -> Words {
    if values.len() <= 2 || in_name_order(model).is_sorted() {
        return point(model, values);
    }
    say!("{names} = {values}", names = tuple(model.variable_names().map(Symbol::named)), values = tuple(values))
}

/// A float to so many significant digits.
pub fn rounded(value: f64, digits: i32) -> Words {
    let precision = Precision::Significant { digits, min_places: 0, plain_powers: -6..12, mantissa_digits: 3 };
    match Fraction::from_f64(value) {
        Some(value) => value.round(precision).text.replace('-', "−").speak(),
        None if value < 0.0 => say!("−∞"),
        None => say!("∞"),
    }
}

/// `70/3 ≈ 23.33`: a fraction with its decimal, so that it is easy to compare with a whole number.
pub fn with_decimal(value: &Fraction, numerals: Numerals) -> Words {
    if value.is_integer() || numerals == Numerals::Decimals {
        return value.speak();
    }
    say!("${value} {rest}$", value, rest = equals_decimal(value))
}

/// `≈ 23.33`, or `= 23.75`.
pub fn equals_decimal(value: &Fraction) -> String {
    let decimal = super::style::decimal(value, 2);
    format!("{} {}", if decimal.is_exact { "=" } else { "≈" }, decimal.text.replace('-', "−"))
}

/// `integer point`, or `point with x₁ whole` in a mixed model, where the others may be fractions.
pub fn integer_point(model: &Model) -> Words {
    const MOST_NAMED: usize = 3;
    match model.integer_variables().count() {
        count if count == model.variables.len() => say!("integer point"),
        count if count > MOST_NAMED => say!("point with the integer variables whole"),
        _ => {
            say!("point with {names} whole", names = Words::list(model.integer_variables().map(|j| variable(model, j))))
        }
    }
}

/// `(2.9, 1.487)`.
pub fn rounded_point(point: &[f64]) -> Words {
    super::space::coordinates(point.iter().map(|&value| rounded(value, 4)).collect())
}

/// A number as it stands after an operator: in brackets if negative.
pub fn operand(value: &Fraction) -> Words {
    if value.is_negative() { say!("({value})", value) } else { value.speak() }
}

pub fn variable(model: &Model, index: usize) -> Symbol {
    Symbol::named(&model.variables[index].name)
}

pub fn objective_name(model: &Model) -> Symbol {
    Symbol::named(&model.objective_name)
}

/// `z = 21`.
pub fn objective_equals(model: &Model, value: impl Speak) -> Words {
    say!("${z} = {value}$", z = objective_name(model), value)
}

/// `z = 21`, with the objective's value at a point.
pub fn value_at(model: &Model, point: &[Fraction]) -> Words {
    objective_equals(model, model.objective_at(point))
}

/// A variable's coefficients in the constraints, as a tuple.
pub fn column(model: &Model, variable: usize) -> Words {
    tuple(model.constraints.iter().map(|row| row.coefficient(variable)))
}

/// Σ coefficient·variable, given a coefficient for every variable.
pub fn linear<'a>(model: &Model, coefficients: impl IntoIterator<Item = &'a Fraction>) -> Words {
    sum(coefficients.into_iter().enumerate().map(|(j, coefficient)| (coefficient.clone(), variable(model, j).speak())))
}

/// The objective's expression, constant included.
pub fn objective(model: &Model) -> Words {
    let terms = model.costs().enumerate().map(|(j, cost)| (cost.clone(), variable(model, j).speak()));
    sum(terms.chain([(model.constant.clone(), Words::default())]))
}

pub fn left_side(model: &Model, constraint: usize) -> Words {
    terms_of(model, &model.constraints[constraint])
}

fn terms_of(model: &Model, row: &Constraint) -> Words {
    sum(row.terms().iter().map(|(j, coefficient)| (coefficient.clone(), variable(model, *j).speak())))
}

/// `6x₁ + 4x₂ ≤ 24`.
pub fn constraint(model: &Model, index: usize) -> Words {
    row(model, &model.constraints[index])
}

/// The same for any row in the model's variables, such as a branch or a cut.
pub fn row(model: &Model, row: &Constraint) -> Words {
    say!("${left} {relation} {rhs}$", left = terms_of(model, row), relation = row.relation.symbol(), rhs = row.rhs)
}

/// The same, after the constraint's badge.
pub fn badged_constraint(model: &Model, index: usize) -> Words {
    say!("{badge} {constraint}", badge = Piece::Constraint(index), constraint = constraint(model, index))
}

/// `x ≥ 0`, `x ≤ 0` or `x free`.
pub fn sign_restriction(model: &Model, j: usize) -> Words {
    say!("${variable} {sign}$", variable = variable(model, j), sign = sign(model.variables[j].sign))
}

pub fn sign(sign: Sign) -> &'static str {
    match sign {
        Sign::Nonnegative => "≥ 0",
        Sign::Nonpositive => "≤ 0",
        Sign::Free => "free",
    }
}

/// `x₁ = 3` for every variable.
pub fn assignments(model: &Model, point: &[Fraction]) -> Vec<Words> {
    point
        .iter()
        .enumerate()
        .map(|(j, value)| say!("${variable} = {value}$", variable = variable(model, j), value))
        .collect()
}

/// The constraints with badges and labels, then the sign and integer restrictions, aligned on their relations.
pub fn constraint_table(model: &Model) -> Table {
    let line = |badge: Words, left: Words, relation: &str, right: Words, label: Words| {
        vec![
            Cell::new(badge),
            Cell::new(left.formula()).aligned(Align::Right),
            Cell::new(relation),
            Cell::new(right).aligned(Align::Right),
            Cell::new(label).aligned(Align::Left),
        ]
    };
    let mut table = Table::new(TableKind::Equations);
    for (i, row) in model.constraints.iter().enumerate() {
        let label = row.label.as_ref().map(|label| Words::name(label).toned(Tone::Muted)).unwrap_or_default();
        table.rows.push(line(
            Piece::Constraint(i).into(),
            left_side(model, i),
            row.relation.symbol(),
            row.rhs.speak(),
            label,
        ));
    }
    for (domain, variables) in VariableType::groups(&model.domains()) {
        let (relation, right) = match domain.sign() {
            _ if domain == VariableType::Binary => ("", "binary"),
            Sign::Nonnegative => ("≥", "0"),
            Sign::Nonpositive => ("≤", "0"),
            Sign::Free => ("", "free"),
        };
        // In the labels' column, so that it does not widen the right sides.
        let ending = if matches!(domain, VariableType::Integer(_)) { say!("and integer") } else { Words::default() };
        let names = Words::join(variables.into_iter().map(|j| variable(model, j)), ", ");
        table.rows.push(line(Words::default(), names, relation, right.speak(), ending));
    }
    table
}
