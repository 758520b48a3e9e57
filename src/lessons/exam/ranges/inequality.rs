//! Reads inequalities in Δ, however they are scaled or arranged: `x1 = 3 + D/4 >= 0`, `-4 ≤ Δ ≤ 12`, `b1 >= 20`.

use crate::analysis::Direction;
use crate::formats::Span;
use crate::lessons::by_hand::{TypedNumber, Unreadable};
use crate::lessons::exam::relations;
use crate::model::Relation;
use crate::notation::{Speak, Words, math};
use crate::number::{BigM, Fraction};
use crate::say;

/// More than any tableau on paper gives.
pub const MAX_INEQUALITIES: usize = 40;

/// Each side is a + bΔ. It is kept as a + bM, which cells of a tableau are read as.
pub struct ChangeInequality {
    left: BigM,
    relation: Relation,
    right: BigM,
    /// Whether it was written with < or >, which are read as ≤ and ≥.
    pub is_strict: bool,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InequalityFault {
    NoRelation,
    Side(Unreadable),
    TooMany,
}

/// The coefficient that changes. Its name stands for its value plus Δ.
pub struct ChangedCoefficient<'a> {
    pub name: String,
    pub value: &'a Fraction,
}

impl ChangeInequality {
    pub fn holds(&self, change: &Fraction) -> bool {
        self.relation.holds(&self.left.at(change), &self.right.at(change))
    }

    /// Where it stops holding, going one way from Δ = 0, at which it must hold.
    pub fn limit(&self, direction: Direction) -> Option<Fraction> {
        let difference = &self.left - &self.right;
        if difference.m.is_zero() {
            return None;
        }
        let root = -&difference.constant / &difference.m;
        let beyond = &root + &Fraction::ONE.negated_if(direction == Direction::Down);
        (!self.holds(&beyond)).then_some(root)
    }

    /// `−1 ≥ 0`: what it says at this value of Δ.
    pub fn at(&self, change: &Fraction) -> Words {
        self.relating(self.left.at(change).speak(), self.right.at(change).speak())
    }

    fn relating(&self, left: Words, right: Words) -> Words {
        say!("${left} {relation} {right}$", left, relation = self.relation.symbol(), right)
    }
}

impl Speak for ChangeInequality {
    fn speak(&self) -> Words {
        let side = |side: &BigM| math::sum([(side.constant.clone(), Words::default()), (side.m.clone(), say!("$Δ$"))]);
        self.relating(side(&self.left), side(&self.right))
    }
}

/// Whether the text is one of the ways to say that there is no limit.
pub fn means_no_limit(text: &str) -> bool {
    let text = text.trim().to_lowercase();
    let word = text.trim_start_matches(['+', '-', '−', '–', '—', ' ']);
    let words =
        ["", "∞", "inf", "infty", "\\infty", "infinity", "oo", "none", "no", "no limit", "unlimited", "1e30", "1e+30"];
    !text.is_empty() && words.contains(&word)
}

pub fn read(
    text: &str,
    coefficient: &ChangedCoefficient<'_>,
) -> Result<Vec<ChangeInequality>, (InequalityFault, Span)> {
    let mut inequalities = Vec::new();
    for (span, statement) in statements(text).into_iter().filter(|(_, statement)| !means_no_limit(statement)) {
        let chain = read_chain(statement, &span, coefficient).map_err(|fault| (fault, span.clone()))?;
        inequalities.extend(chain);
        if inequalities.len() > MAX_INEQUALITIES {
            return Err((InequalityFault::TooMany, span));
        }
    }
    Ok(inequalities)
}

/// The parts between line ends, semicolons, commas and words such as `and`. A comma between digits is a decimal one.
fn statements(text: &str) -> Vec<(Span, &str)> {
    let separator_at = |at: usize| {
        let rest = &text[at..];
        let is_decimal_comma = rest.starts_with(',')
            && text[..at].ends_with(|c: char| c.is_ascii_digit())
            && rest[1..].starts_with(|c: char| c.is_ascii_digit());
        let separators = ["\n", "\r", ";", ",", " and ", " so ", "==>", "->", "→", "⇒", "⟹"];
        separators.iter().find(|separator| !is_decimal_comma && rest.starts_with(**separator)).map(|found| found.len())
    };
    let mut parts = Vec::new();
    let mut start = 0;
    for at in text.char_indices().map(|(at, _)| at).chain([text.len()]) {
        let length = if at == text.len() { Some(0) } else { separator_at(at) };
        let Some(length) = length.filter(|_| at >= start) else { continue };
        let part = text[start..at].trim();
        let from = at - text[start..at].trim_start().len();
        if !part.is_empty() {
            parts.push((from..from + part.len(), part));
        }
        start = at + length;
    }
    parts
}

fn read_chain(
    text: &str,
    span: &Span,
    coefficient: &ChangedCoefficient<'_>,
) -> Result<Vec<ChangeInequality>, InequalityFault> {
    let text = text.rsplit(':').next().unwrap_or_default().trim_end_matches('.');
    let text = relations::as_symbols(text);
    let is_relation = |c: char| "≤≥<>=".contains(c);
    let (mut sides, mut symbols): (Vec<&str>, Vec<&str>) =
        (text.split(is_relation).collect(), text.matches(is_relation).collect());
    // `x1 = 3 + Δ/4 ≥ 0` names its left side first.
    if symbols.len() > 1 && symbols[0] == "=" && read_side(sides[0], coefficient).is_err() {
        sides.remove(0);
        symbols.remove(0);
    }
    if symbols.is_empty() {
        return Err(InequalityFault::NoRelation);
    }
    let mut inequalities = Vec::new();
    for (pair, symbol) in sides.windows(2).zip(symbols) {
        // An end at infinity says nothing. A lone dash here is an unfinished number.
        if pair.iter().any(|side| means_no_limit(side) && side.contains(|c: char| c.is_alphabetic() || c == '∞')) {
            continue;
        }
        let relation = match symbol {
            "≤" | "<" => Relation::AtMost,
            "≥" | ">" => Relation::AtLeast,
            _ => Relation::Equal,
        };
        let (left, right) = (read_side(pair[0], coefficient)?, read_side(pair[1], coefficient)?);
        inequalities.push(ChangeInequality {
            left,
            relation,
            right,
            is_strict: "<>".contains(symbol),
            span: span.clone(),
        });
    }
    Ok(inequalities)
}

fn read_side(text: &str, coefficient: &ChangedCoefficient<'_>) -> Result<BigM, InequalityFault> {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '∆' | 'δ' => Some('d'),
        '_' | '\\' => None,
        _ => Some(c),
    };
    let text: String = text.to_lowercase().chars().filter_map(plain).collect();
    let text = text.replace("delta", "d");
    let mut rest = text.as_str();
    let mut with_m = String::new();
    while let Some(at) = rest.find(char::is_alphabetic) {
        let length = rest[at..].find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len() - at);
        let word = &rest[at..at + length];
        with_m += &rest[..at];
        // Books write the change as Δ, D₁ or Δb₁.
        let is_change = word
            .strip_prefix('d')
            .is_some_and(|end| end == coefficient.name || end.chars().all(|c| c.is_ascii_digit()));
        if is_change {
            with_m.push('M');
        } else if word == coefficient.name {
            with_m += &format!("({} + M)", coefficient.value);
        } else {
            return Err(InequalityFault::Side(Unreadable::NotANumber));
        }
        rest = &rest[at + length..];
    }
    TypedNumber::read(&(with_m + rest)).map(|number| number.value).map_err(InequalityFault::Side)
}
