//! Expressions multiplied out into a coefficient for each variable.

use super::Resolver;
use crate::formats::DiagnosticKind::{InvalidNumber, InvalidParameter, NotLinear};
use crate::formats::typed::syntax::{Expr, Node};
use crate::formats::typed::token::TypedToken;
use crate::formats::{Diagnostic, ParseResult, Span};
use crate::number::{Fraction, MAX_DIGITS, MAX_EXPONENT, Polynomial};

/// Arithmetic in the text may not make a numerator or denominator longer than the longest numeral can be.
const MAX_BITS: u64 = (2 * MAX_DIGITS as u64 + MAX_EXPONENT as u64) * 10 / 3;

/// Coefficients are polynomials in the parameter. A variable may have several terms until they are merged.
#[derive(Clone, Default)]
pub struct Linear {
    pub terms: Vec<(usize, Polynomial)>,
    pub constant: Polynomial,
}

impl Linear {
    pub fn term(variable: usize, coefficient: Polynomial) -> Self {
        Self { terms: vec![(variable, coefficient)], constant: Polynomial::default() }
    }

    fn constant(constant: Polynomial) -> Self {
        Self { terms: Vec::new(), constant }
    }

    pub fn negated(self) -> Self {
        Self {
            terms: self.terms.into_iter().map(|(j, coefficient)| (j, -&coefficient)).collect(),
            constant: -&self.constant,
        }
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.terms.extend(other.terms);
        Self { terms: self.terms, constant: self.constant + other.constant }
    }

    pub fn minus(self, other: Self) -> Self {
        self.plus(other.negated())
    }

    /// With one term for each variable.
    pub fn merged(mut self, span: &Span) -> ParseResult<Self> {
        self.terms.sort_by_key(|(j, _)| *j);
        let mut terms: Vec<(usize, Polynomial)> = Vec::with_capacity(self.terms.len());
        for (j, coefficient) in self.terms {
            match terms.last_mut() {
                Some((last, sum)) if *last == j => *sum = checked(&*sum + &coefficient, span)?,
                _ => terms.push((j, coefficient)),
            }
        }
        Ok(Self { terms, constant: self.constant })
    }

    fn times(self, factor: &Polynomial, span: &Span) -> ParseResult<Self> {
        let terms = self.terms.into_iter().map(|(j, coefficient)| Ok((j, checked(coefficient * factor, span)?)));
        Ok(Self { terms: terms.collect::<ParseResult<_>>()?, constant: checked(self.constant * factor, span)? })
    }

    /// Its value, if that depends on no variable and no parameter.
    pub fn number(&self) -> Option<Fraction> {
        (self.terms.is_empty() && self.constant.degree() == 0).then(|| self.constant.coefficient(0))
    }
}

fn checked(value: Polynomial, span: &Span) -> ParseResult<Polynomial> {
    let is_huge = |number: &Fraction| {
        number.small().is_none() && {
            let big = number.to_big();
            big.numer().bits().max(big.denom().bits()) > MAX_BITS
        }
    };
    if value.degree() > 2 {
        Err(Diagnostic::new(InvalidParameter, span.clone(), "The parameter is raised above its second power.")
            .with_hint("Terms may be linear or quadratic in it."))
    } else if value.coefficients().iter().any(is_huge) {
        Err(Diagnostic::new(InvalidNumber, span.clone(), "This works out to a number with too many digits.")
            .with_hint("Round it, or measure in other units."))
    } else {
        Ok(value)
    }
}

impl<'a> Resolver<'a> {
    pub(super) fn linear(&mut self, expr: &Expr<'a>) -> ParseResult<Linear> {
        let span = &expr.span;
        let fault = |kind, message: &str, hint: &str| Err(Diagnostic::new(kind, span.clone(), message).with_hint(hint));
        match &expr.node {
            Node::Number(number) => Ok(Linear::constant(self.numerals.value(number)?.into())),
            Node::Name(name) => self.name(name),
            Node::Sum(terms) => {
                let mut sum = Linear::default();
                for (k, (negative, term)) in terms.iter().enumerate() {
                    let value = match term.node {
                        Node::Dots => self.dots(terms, k)?,
                        _ => self.signed(*negative, term)?,
                    };
                    sum = sum.plus(value);
                    sum.constant = checked(sum.constant, span)?;
                }
                Ok(sum)
            }
            Node::Product(factors) => self.product(factors, span),
            Node::Power(base, exponent) => self.power(base, exponent, span),
            Node::Percent(number) => self.linear(number)?.times(&Fraction::new(1, 100).into(), span),
            Node::Absolute(inner) => match self.linear(inner)?.number() {
                Some(number) => Ok(Linear::constant(number.abs().into())),
                None => fault(
                    NotLinear,
                    "An absolute value is not linear.",
                    "Put u - v in the place of what is inside the bars, and u + v in the place of its absolute value.",
                ),
            },
            Node::Infinity | Node::Dots => fault(
                InvalidNumber,
                "Infinity can only say that there is no limit.",
                "Write x <= inf or x >= -inf, or leave the limit out.",
            ),
        }
    }

    pub(super) fn signed(&mut self, negative: bool, term: &Expr<'a>) -> ParseResult<Linear> {
        self.linear(term).map(|value| if negative { value.negated() } else { value })
    }

    fn name(&mut self, name: &TypedToken) -> ParseResult<Linear> {
        if let Some((parameter, _)) = &self.parameter {
            if name.key == parameter.key {
                return Ok(Linear::constant(Polynomial::t()));
            }
            // `tx1` is t times x1.
            let rest = name.key.strip_prefix(&parameter.key).zip(name.text.strip_prefix(&parameter.text));
            if let Some((key, text)) = rest.filter(|(key, _)| self.names.contains(*key)) {
                return Ok(Linear::term(self.variables.find_or_add(key, text, &name.span)?, Polynomial::t()));
            }
        }
        if let Some(value) = self.objective_value(name)? {
            return Ok(value);
        }
        Ok(Linear::term(self.variables.find_or_add(&name.key, &name.text, &name.span)?, Fraction::ONE.into()))
    }

    /// The numbers are multiplied first, so that a long bracket is scaled only once.
    fn product(&mut self, factors: &[(bool, Expr<'a>)], span: &Span) -> ParseResult<Linear> {
        let mut scale = Polynomial::from(Fraction::ONE);
        let mut variable_part: Option<(Linear, &Expr)> = None;
        for (divides, factor) in factors {
            let value = self.linear(factor)?;
            if *divides {
                let divisor = value.number().ok_or_else(|| self.divides_by_variable(span))?;
                if divisor.is_zero() {
                    return Err(Diagnostic::new(InvalidNumber, span.start..factor.span.end, "This divides by zero.")
                        .with_hint("Check the denominator."));
                }
                scale = checked(scale.scaled(&divisor.recip()), span)?;
            } else if value.terms.is_empty() {
                scale = checked(scale * value.constant, span)?;
            } else if let Some((_, first)) = variable_part.replace((value, factor)) {
                return Err(self.multiplies_variables(first, factor));
            }
        }
        match variable_part {
            Some((value, _)) => value.times(&scale, span),
            None => Ok(Linear::constant(scale)),
        }
    }

    fn power(&mut self, base: &Expr<'a>, exponent: &Expr<'a>, span: &Span) -> ParseResult<Linear> {
        let value = self.linear(base)?;
        let whole = self
            .linear(exponent)?
            .number()
            .and_then(|number| number.small())
            .filter(|(_, denominator)| *denominator == 1);
        match (whole, value.number()) {
            (Some((1, _)), _) => Ok(value),
            (Some((power, _)), number) if value.terms.is_empty() && power.unsigned_abs() <= u64::from(MAX_EXPONENT) => {
                let base = match number {
                    _ if power >= 0 => value.constant,
                    Some(number) if !number.is_zero() => number.recip().into(),
                    _ => {
                        let message = "This divides by zero, or by the parameter.";
                        return Err(
                            Diagnostic::new(InvalidNumber, span.clone(), message).with_hint("Check the exponent.")
                        );
                    }
                };
                self.charge_expansion(power.unsigned_abs() as usize, span)?;
                (0..power.abs())
                    .try_fold(Fraction::ONE.into(), |product: Polynomial, _| checked(product * &base, span))
                    .map(Linear::constant)
            }
            _ if base.is_constant() && exponent.is_constant() => Err(Diagnostic::new(
                InvalidNumber,
                span.clone(),
                format!("An exponent must be a whole number within ±{MAX_EXPONENT}."),
            )
            .with_hint("Write the number as a decimal.")),
            _ => Err(self.raises_variable(base, span)),
        }
    }
}
