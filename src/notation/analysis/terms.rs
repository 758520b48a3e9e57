//! The small formulas of analysis: polynomials, surds, ranges and the names of coefficients.

use crate::analysis::{Coefficient, SignCondition};
use crate::model::{Model, Range, Relation};
use crate::notation::{Piece, Speak, Symbol, Words, math};
use crate::number::{Fraction, Polynomial, Surd, common_denominator};
use crate::say;

/// `160 + 3t − t²`, from the constant up.
pub fn polynomial(value: &Polynomial, unknown: &Symbol) -> Words {
    let power = |k: usize| match k {
        0 => Words::default(),
        1 => unknown.speak(),
        _ => Symbol { sup: k.to_string(), ..unknown.clone() }.speak(),
    };
    math::sum(value.coefficients().iter().enumerate().map(|(k, coefficient)| (coefficient.clone(), power(k)))).formula()
}

/// `1 + √6` or, over one denominator as the quadratic formula gives it, `(−1 + √5)/2`.
impl Speak for Surd {
    fn speak(&self) -> Words {
        if let Some(value) = self.as_fraction() {
            return value.speak();
        }
        let denominator = common_denominator([&self.rational, &self.coefficient]);
        let root = format!("√{}", self.radicand).speak();
        let numerator =
            math::sum([(&self.rational * &denominator, Words::default()), (&self.coefficient * &denominator, root)]);
        match (denominator.is_one(), self.rational.is_zero()) {
            (true, _) => numerator,
            (false, true) => say!("{numerator}/{denominator}", numerator, denominator),
            (false, false) => say!("({numerator})/{denominator}", numerator, denominator),
        }
    }
}

/// A surd with its decimal, if it is irrational: `√6 ≈ 2.4495`.
pub fn with_decimal(value: &Surd) -> Words {
    let decimal = value.as_fraction().is_none().then(|| format!(" ≈ {}", value.to_decimal(4).replace('-', "−")));
    say!("{value}{decimal}", value, decimal)
}

/// A range's low end, or −∞.
pub fn low_end(range: &Range) -> Words {
    range.low.as_ref().map_or_else(|| "−∞".speak(), Speak::speak)
}

/// A range's high end, or ∞.
pub fn high_end(range: &Range) -> Words {
    range.high.as_ref().map_or_else(|| "∞".speak(), Speak::speak)
}

/// How far a value may fall and rise within its range.
pub fn allowances(range: &Range, now: &Fraction) -> [Words; 2] {
    [&range.low, &range.high].map(|end| end.as_ref().map_or_else(|| "∞".speak(), |end| (end - now).abs().speak()))
}

/// `a ≤ x < b`, `x ≥ a` or `x = a`, given each end with whether it belongs.
pub fn between(low: Option<(Words, bool)>, middle: &dyn Speak, high: Option<(Words, bool)>) -> Words {
    let less_than = |closed: bool| if closed { "≤" } else { "<" };
    match (low, high) {
        (Some((low, _)), Some((high, _))) if low == high => say!("${middle} = {low}$", middle, low),
        (Some((low, from)), Some((high, to))) => say!(
            "${low} {low_relation} {middle} {high_relation} {high}$",
            low,
            low_relation = less_than(from),
            middle,
            high_relation = less_than(to),
            high
        ),
        (Some((low, closed)), None) => {
            say!("${middle} {relation} {low}$", middle, relation = if closed { "≥" } else { ">" }, low)
        }
        (None, Some((high, closed))) => {
            say!("${middle} {relation} {high}$", middle, relation = less_than(closed), high)
        }
        (None, None) => say!("$−∞ < {middle} < ∞$", middle),
    }
}

/// `20 ≤ b₁ ≤ 36`.
pub fn within(range: &Range, middle: &dyn Speak) -> Words {
    let end = |end: &Option<Fraction>| end.as_ref().map(|value| (value.speak(), true));
    between(end(&range.low), middle, end(&range.high))
}

/// `≥ 0` and the like.
pub fn sign_condition(condition: SignCondition) -> &'static str {
    match condition {
        SignCondition::AtLeastZero => "≥ 0",
        SignCondition::AtMostZero => "≤ 0",
        SignCondition::Zero => "= 0",
        SignCondition::Positive => "> 0",
        SignCondition::Negative => "< 0",
        SignCondition::Unrestricted => "",
    }
}

/// A constraint in running text: its label, or else `constraint` and its badge.
pub fn constraint_name(model: &Model, i: usize) -> Words {
    model.constraints[i]
        .label
        .as_deref()
        .map_or_else(|| say!("constraint {badge}", badge = Piece::Constraint(i)), Words::name)
}

/// A constraint at the head of a row: its badge, then its label.
pub fn constraint_tag(model: &Model, i: usize) -> Words {
    say!(
        "{badge}{label}",
        badge = Piece::Constraint(i),
        label = model.constraints[i].label.as_ref().map(|label| Words::name(&format!(" {label}")))
    )
}

/// What an objective coefficient is called: `profit` when maximising, and `cost` when minimising.
pub fn cost_word(model: &Model) -> &'static str {
    if model.sense.is_min() { "cost" } else { "profit" }
}

/// The same, as a heading.
pub fn cost_heading(model: &Model) -> &'static str {
    if model.sense.is_min() { "Cost" } else { "Profit" }
}

/// What heads the gaps between the two sides of the constraints. That of a ≥ row is a surplus.
pub fn slack_heading(model: &Model) -> &'static str {
    let has_surplus = model.constraints.iter().any(|row| row.relation == Relation::AtLeast);
    if has_surplus { "Slack or surplus" } else { "Slack" }
}

/// `the right side of M1` or `the profit of x₁`.
pub fn coefficient_name(model: &Model, coefficient: Coefficient) -> Words {
    match coefficient {
        Coefficient::Rhs(i) => say!("the right side of {constraint}", constraint = constraint_name(model, i)),
        Coefficient::Cost(j) => {
            say!("the {cost} of {variable}", cost = cost_word(model), variable = math::variable(model, j))
        }
    }
}

/// `b₁` or `c₂`.
pub fn coefficient_symbol(coefficient: Coefficient) -> Symbol {
    Symbol::named(&match coefficient {
        Coefficient::Rhs(i) => format!("b{}", i + 1),
        Coefficient::Cost(j) => format!("c{}", j + 1),
    })
}

/// The same words, beginning a sentence.
pub fn capital(mut words: Words) -> Words {
    if let Some(Piece::Text(text)) = words.0.first_mut()
        && let Some(first) = text.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    words
}

/// `5 × 1/4 + 4 × (−1/8)`, without the products that are zero. A line may break at each plus.
pub fn products(pairs: Vec<(Fraction, Fraction)>) -> Words {
    nonzero_products(&pairs).unwrap_or_else(|| Fraction::ZERO.speak())
}

/// The same with an equals sign after it, to stand before the sum's value. `None` where that would read `0 = 0`.
pub fn products_equal(pairs: &[(Fraction, Fraction)]) -> Option<Words> {
    nonzero_products(pairs).map(|sum| say!("{sum} $=$ ", sum))
}

fn nonzero_products(pairs: &[(Fraction, Fraction)]) -> Option<Words> {
    let pairs = pairs.iter().filter(|(a, b)| !a.is_zero() && !b.is_zero());
    let sum = Words::join(
        pairs.map(|(a, b)| say!("${left} × {right}$", left = math::operand(a), right = math::operand(b))),
        " + ",
    );
    (!sum.is_empty()).then_some(sum)
}

/// `a, b and c`; of a long list, the first few and a count of the rest.
pub fn short_list(mut items: Vec<Words>) -> Words {
    const MAX_LISTED: usize = 6;
    if items.len() > MAX_LISTED {
        let rest = items.split_off(MAX_LISTED - 1);
        items.push(say!("{count} more", count = rest.len()));
    }
    Words::list(items)
}

/// `3x − y + 2`, which a line may break only before a sign.
pub fn breakable_sum(terms: Vec<(Fraction, Words)>) -> Words {
    let mut words = Words::default();
    for (coefficient, unknown) in terms.iter().filter(|(coefficient, _)| !coefficient.is_zero()) {
        let term = match words.is_empty() {
            true => math::term(coefficient, unknown, true),
            false => say!(
                "{sign} {term}",
                sign = if coefficient.is_negative() { "−" } else { "+" },
                term = math::term(&coefficient.abs(), unknown, true)
            ),
        };
        words.add_sentence(term.formula());
    }
    if words.is_empty() { Fraction::ZERO.speak() } else { words }
}

/// `3x − y ≤ 2`, likewise.
pub fn breakable_constraint(model: &Model, i: usize) -> Words {
    let row = &model.constraints[i];
    let terms = row.terms().iter().map(|(j, coefficient)| (coefficient.clone(), math::variable(model, *j).speak()));
    say!(
        "{left} ${relation} {rhs}$",
        left = breakable_sum(terms.collect()),
        relation = row.relation.symbol(),
        rhs = row.rhs
    )
}

/// The same, after its badge.
pub fn breakable_badged_constraint(model: &Model, i: usize) -> Words {
    say!("{badge} {constraint}", badge = Piece::Constraint(i), constraint = breakable_constraint(model, i))
}
