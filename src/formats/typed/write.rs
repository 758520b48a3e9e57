//! A model as typed text that reads back to the same model.

use std::collections::HashSet;

use super::token::{TokenKind, fold};
use super::{read, tokenize};
use crate::formats::in_quotes;
use crate::model::{Constraint, Model, Parametric, Range, Sign, VariableType};
use crate::number::{Fraction, Polynomial};

/// The model as plainly as it can be typed.
pub fn write(model: &Model) -> String {
    ParametricModel::new(model, None).text()
}

/// A model whose costs and right sides are those of `parts`. Without a parameter they are constants, and it has no name.
#[derive(Clone, PartialEq)]
pub struct ParametricModel {
    pub model: Model,
    pub parts: Parametric,
}

impl ParametricModel {
    pub fn new(model: &Model, parametric: Option<&Parametric>) -> Self {
        let fixed = || Parametric {
            name: String::new(),
            range: Range::default(),
            costs: model.costs().map(|cost| cost.clone().into()).collect(),
            constant: model.constant.clone().into(),
            rhs: model.constraints.iter().map(|row| row.rhs.clone().into()).collect(),
        };
        Self { model: model.clone(), parts: parametric.cloned().unwrap_or_else(fixed) }
    }

    pub fn text(&self) -> String {
        let model = &self.model;
        let writer = ModelWriter::new(self);
        let name = Some(&model.objective_name).filter(|name| is_plain(name) && !name.contains(['+', '-']));
        let objective = writer.objective(if self.is_in_order(&writer) { ZeroCosts::Omit } else { ZeroCosts::Write });
        let mut lines = vec![format!("{} {} = {objective}", model.sense.keyword(), name.map_or("z", String::as_str))];
        if !model.constraints.is_empty() {
            lines.push("subject to".into());
        }
        // A closing `x, y binary` goes after the sign restrictions, as in a book.
        let rows = Vec::from_iter(0..model.constraints.len());
        let (rows, closing) = rows.split_at(rows.iter().rposition(|&i| !writer.is_declaration(i)).map_or(0, |i| i + 1));
        let statements = writer.statements(rows).into_iter().chain(writer.signs()).chain(writer.statements(closing));
        lines.extend(statements.map(|line| format!("  {line}")));
        let Parametric { name, range, .. } = &self.parts;
        let low = range.low.as_ref().map(|low| spell_number(low) + " <= ").unwrap_or_default();
        let high = range.high.as_ref().map(|high| format!(" <= {}", spell_number(high))).unwrap_or_default();
        if !name.is_empty() {
            lines.push(format!("parameter {low}{name}{high}"));
        }
        lines.join("\n") + "\n"
    }

    /// Whether the nonzero terms alone name every variable, and first name them in the model's order.
    fn is_in_order(&self, writer: &ModelWriter) -> bool {
        let names_all = |rows: &mut dyn Iterator<Item = usize>| {
            let costed = (0..self.parts.costs.len()).filter(|&j| !self.parts.costs[j].is_zero());
            let in_rows = rows.flat_map(|i| self.model.constraints[i].terms()).map(|(j, _)| *j);
            let named = costed.chain(in_rows).try_fold(0, |named, j| (j <= named).then(|| named.max(j + 1)));
            named == Some(self.parts.costs.len())
        };
        // `x binary` can change the order of the variables, but cannot introduce one.
        let rows = 0..self.model.constraints.len();
        let is_named = names_all(&mut rows.clone()) && names_all(&mut rows.filter(|&i| !writer.is_declaration(i)));
        // Beside x1 and x2, a bound is not enough to make `x` a variable of its own.
        let mut is_summed: Vec<_> = self.parts.costs.iter().map(|cost| !cost.is_zero()).collect();
        let sums = self.model.constraints.iter().filter(|row| !matches!(row.terms(), [(_, one)] if one.is_one()));
        for (j, _) in sums.flat_map(Constraint::terms) {
            is_summed[*j] = true;
        }
        let is_certain = |(name, is_summed): (&str, bool)| is_summed || name.ends_with(|ch: char| ch.is_ascii_digit());
        is_named && self.model.variable_names().zip(is_summed).all(is_certain)
    }
}

/// Whether the name reads back as itself, and as no keyword.
fn is_plain(name: &str) -> bool {
    let spelled = with_superscript_sign(name);
    match &tokenize(&spelled)[..] {
        [word, ..] if word.kind == TokenKind::Word && word.span.len() == spelled.len() => {
            word.text == name && word.phrase.is_none() && !name.starts_with('"')
        }
        _ => false,
    }
}

/// `x1+` is typed `x1^+`.
fn with_superscript_sign(name: &str) -> String {
    match name.strip_suffix(['+', '-']) {
        Some(stem) => format!("{stem}^{}", &name[stem.len()..]),
        None => name.into(),
    }
}

fn quoted(text: &str) -> String {
    in_quotes(&text.replace(['\n', '\r'], " "))
}

/// A variable's name as it must be typed.
pub fn spell_name(name: &str) -> String {
    if is_plain(name) { with_superscript_sign(name) } else { quoted(name) }
}

fn spell_label(label: &str) -> String {
    let is_words = label.starts_with(char::is_alphabetic)
        && label.chars().all(|ch| ch.is_alphanumeric() || matches!(ch, ' ' | '_'));
    let reads_back = || {
        read(&format!("max x\n{label}: x = 1"))
            .is_ok_and(|reading| reading.model.constraints.iter().any(|row| row.label.as_deref() == Some(label)))
    };
    if is_words && (is_plain(label) || label.contains(' ') && reads_back()) { label.into() } else { quoted(label) }
}

/// A decimal where that is exact, short and cannot be taken for thousands; else a fraction.
pub fn spell_number(number: &Fraction) -> String {
    let is_decimal = |decimal: &String| {
        let places = decimal.split_once('.').map_or(0, |(_, places)| places.len());
        places != 3 && (places <= 2 || decimal.len() < number.to_string().len())
    };
    number.to_exact_decimal().filter(is_decimal).unwrap_or_else(|| number.to_string())
}

pub fn spell_polynomial(value: &Polynomial, parameter: &str) -> String {
    let mut text = String::new();
    push_polynomial(&mut text, value, parameter);
    if text.is_empty() { "0".into() } else { text }
}

/// Whether the objective lists variables that cost nothing. Listing them all fixes their order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ZeroCosts {
    Omit,
    Write,
}

/// Writes the parts of one model.
pub struct ModelWriter<'a> {
    pub model: &'a Model,
    parts: &'a Parametric,
    names: Vec<String>,
    /// For each variable, the row that is written as `x binary`.
    binary_rows: Vec<Option<usize>>,
}

impl<'a> ModelWriter<'a> {
    pub fn new(ParametricModel { model, parts }: &'a ParametricModel) -> Self {
        // Names that differ only in case or underscores are kept apart by quotes.
        let mut keys = HashSet::from([fold(&parts.name)]);
        let spell = |name: &str| if keys.insert(fold(name)) { spell_name(name) } else { quoted(name) };
        let mut binary_rows = vec![None; model.variables.len()];
        for (i, (row, rhs)) in model.constraints.iter().zip(&parts.rhs).enumerate() {
            let is_plain_row = row.label.is_none() && *rhs == Polynomial::from(Fraction::ONE);
            if let Some(j) = model.binary_of_row(i).filter(|_| is_plain_row) {
                binary_rows[j] = Some(i);
            }
        }
        Self { model, parts, names: model.variable_names().map(spell).collect(), binary_rows }
    }

    /// Whether a row is written as `x binary`, which reads back as `x <= 1` in the same place.
    pub fn is_declaration(&self, i: usize) -> bool {
        matches!(self.model.constraints[i].terms(), [(j, _)] if self.binary_rows[*j] == Some(i))
    }

    /// A line for each row, or for each run of rows that declare binary variables.
    pub fn statements(&self, rows: &[usize]) -> Vec<String> {
        let statement = |run: &[usize]| {
            if !self.is_declaration(run[0]) {
                return self.labelled(run[0]);
            }
            let variables = run.iter().map(|&i| self.model.constraints[i].terms()[0].0);
            self.declaration(variables, VariableType::Binary)
        };
        rows.chunk_by(|&i, &next| self.is_declaration(i) && self.is_declaration(next)).map(statement).collect()
    }

    fn declaration(&self, variables: impl IntoIterator<Item = usize>, domain: VariableType) -> String {
        let names = Vec::from_iter(variables.into_iter().map(|j| self.names[j].as_str())).join(", ");
        let sign = match domain.sign() {
            Sign::Nonnegative => ">= 0",
            Sign::Nonpositive => "<= 0",
            Sign::Free => "free",
        };
        match domain {
            VariableType::Continuous(_) => format!("{names} {sign}"),
            VariableType::Integer(_) => format!("{names} {sign} and integer"),
            VariableType::Binary => format!("{names} binary"),
        }
    }

    pub fn objective(&self, zero_costs: ZeroCosts) -> String {
        let Parametric { name: parameter, costs, constant, .. } = self.parts;
        let zeros = zero_costs == ZeroCosts::Write || costs.iter().all(Polynomial::is_zero);
        let mut text = String::new();
        for (cost, name) in costs.iter().zip(&self.names).filter(|(cost, _)| zeros || !cost.is_zero()) {
            match cost.degree() {
                0 => push_term(&mut text, &cost.coefficient(0), name),
                _ => {
                    let plus = if text.is_empty() { "" } else { " + " };
                    text += &format!("{plus}({}){name}", spell_polynomial(cost, parameter));
                }
            }
        }
        push_polynomial(&mut text, constant, parameter);
        text
    }

    pub fn row(&self, i: usize) -> String {
        let row = &self.model.constraints[i];
        let rhs = &self.parts.rhs[i];
        let mut text = String::new();
        for (j, coefficient) in row.terms() {
            push_term(&mut text, coefficient, &self.names[*j]);
        }
        // `x >= 0` alone would be a sign restriction, not a constraint.
        if text.is_empty() {
            push_term(&mut text, &Fraction::ZERO, &self.names[0]);
        } else if row.label.is_none() && rhs.is_zero() && matches!(row.terms(), [(_, one)] if one.is_one()) {
            text.insert_str(0, "1 ");
        }
        format!("{text} {} {}", row.relation.ascii(), spell_polynomial(rhs, &self.parts.name))
    }

    pub fn labelled(&self, i: usize) -> String {
        self.model.constraints[i].label.as_ref().map(|label| spell_label(label) + ": ").unwrap_or_default()
            + &self.row(i)
    }

    /// The sign and integer restrictions, a line for each kind. Binary variables are left to [`Self::statements`].
    pub fn signs(&self) -> Vec<String> {
        let domain = |(variable, row): (_, &Option<usize>)| match row {
            Some(_) => VariableType::Binary,
            None => VariableType::declared(variable),
        };
        let domains: Vec<_> = self.model.variables.iter().zip(&self.binary_rows).map(domain).collect();
        let groups = VariableType::groups(&domains).filter(|(domain, _)| *domain != VariableType::Binary);
        groups.map(|(domain, variables)| self.declaration(variables, domain)).collect()
    }
}

fn push_polynomial(text: &mut String, value: &Polynomial, parameter: &str) {
    let powers = [String::new(), parameter.into(), format!("{parameter}^2")];
    for (coefficient, power) in
        value.coefficients().iter().zip(powers).filter(|(coefficient, _)| !coefficient.is_zero())
    {
        push_term(text, coefficient, &power);
    }
}

fn push_term(text: &mut String, coefficient: &Fraction, name: &str) {
    *text += match (text.is_empty(), coefficient.is_negative()) {
        (true, false) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (false, true) => " - ",
    };
    let size = coefficient.abs();
    if !size.is_one() || name.is_empty() {
        let number = spell_number(&size);
        // `3 e1` must not become 30, and `1/2 x` must not look like 1/(2x).
        let is_apart = !name.is_empty()
            && (number.contains('/') || !super::token::is_symbolic(name) || name.starts_with(['e', 'E']));
        *text += &number;
        *text += if is_apart { " " } else { "" };
    }
    *text += name;
}
