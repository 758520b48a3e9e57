//! A condition on the letters: signs of formulas, joined by "and" and "or".

use super::formula::LetterFormula;
use crate::notation::Words;
use crate::number::Fraction;
use crate::say;

/// A set of signs, with one bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SignSet(u8);

impl SignSet {
    pub const NEGATIVE: Self = Self(1);
    pub const ZERO: Self = Self(2);
    pub const NOT_POSITIVE: Self = Self(3);
    pub const POSITIVE: Self = Self(4);
    pub const NOT_ZERO: Self = Self(5);
    pub const NOT_NEGATIVE: Self = Self(6);
    /// The relation to 0 that each of these sets stands for, in their order.
    const SYMBOLS: [char; 6] = ['<', '=', '≤', '>', '≠', '≥'];

    pub fn of_symbol(symbol: char) -> Option<Self> {
        Self::SYMBOLS.iter().position(|&known| known == symbol).map(|at| Self(at as u8 + 1))
    }

    pub fn allows(self, value: &Fraction) -> bool {
        self.contains(Self(1 << (value.sign() as i8 + 1)))
    }

    pub fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub fn complement(self) -> Self {
        Self(self.0 ^ 7)
    }

    /// The signs of the negatives.
    fn mirrored(self) -> Self {
        Self((self.0 & 2) | (self.0 >> 2) | ((self.0 & 1) << 2))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LetterCondition {
    /// The formula's first letter has coefficient 1, so that multiples of it are seen to be the same.
    Sign(LetterFormula, SignSet),
    /// With no parts, "and" always holds and "or" never does.
    Joined(Connective, Vec<Self>),
}

impl LetterCondition {
    pub fn constant(holds: bool) -> Self {
        Self::Joined(if holds { Connective::And } else { Connective::Or }, Vec::new())
    }

    pub fn sign(formula: &LetterFormula, signs: SignSet) -> Self {
        let Some(leading) = formula.leading() else { return Self::constant(signs.allows(&formula.constant)) };
        Self::Sign(formula.times(&leading.recip()), if leading.is_negative() { signs.mirrored() } else { signs })
    }

    /// Without the parts that are constant or repeated.
    pub fn joined(connective: Connective, parts: Vec<Self>) -> Self {
        let mut kept = Vec::new();
        for part in parts {
            match part {
                Self::Joined(inner, parts) if inner == connective => kept.extend(parts),
                Self::Joined(_, ref parts) if parts.is_empty() => return part,
                _ if kept.contains(&part) => {}
                _ => kept.push(part),
            }
        }
        if kept.len() == 1 { kept.remove(0) } else { Self::Joined(connective, kept) }
    }

    pub fn all(parts: Vec<Self>) -> Self {
        Self::joined(Connective::And, parts)
    }

    pub fn any(parts: Vec<Self>) -> Self {
        Self::joined(Connective::Or, parts)
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Sign(formula, signs) => Self::Sign(formula.clone(), signs.complement()),
            Self::Joined(Connective::And, parts) => Self::any(parts.iter().map(Self::negated).collect()),
            Self::Joined(Connective::Or, parts) => Self::all(parts.iter().map(Self::negated).collect()),
        }
    }

    pub fn holds(&self, values: &[Fraction]) -> bool {
        match self {
            Self::Sign(formula, signs) => signs.allows(&formula.at(values)),
            Self::Joined(Connective::And, parts) => parts.iter().all(|part| part.holds(values)),
            Self::Joined(Connective::Or, parts) => parts.iter().any(|part| part.holds(values)),
        }
    }

    /// What is left to decide, once a formula is known to have one of these signs.
    pub fn given(&self, known: &LetterFormula, known_signs: SignSet) -> Self {
        match self {
            Self::Sign(formula, signs) if formula == known && signs.contains(known_signs) => Self::constant(true),
            Self::Sign(formula, signs) if formula == known && signs.complement().contains(known_signs) => {
                Self::constant(false)
            }
            Self::Sign(..) => self.clone(),
            Self::Joined(connective, parts) => {
                Self::joined(*connective, parts.iter().map(|part| part.given(known, known_signs)).collect())
            }
        }
    }

    /// In a form that a student could type.
    pub fn written(&self, letters: &[String]) -> Words {
        match self {
            Self::Sign(formula, signs) => say!(
                "${left} {relation} {right}$",
                left = LetterFormula { constant: Fraction::ZERO, ..formula.clone() }.written(letters),
                relation = SignSet::SYMBOLS[usize::from(signs.0) - 1].to_string(),
                right = -&formula.constant
            ),
            Self::Joined(Connective::And, parts) if parts.is_empty() => say!("always"),
            Self::Joined(Connective::Or, parts) if parts.is_empty() => say!("never"),
            Self::Joined(connective, parts) => {
                let written = |part: &Self| match part {
                    Self::Sign(..) => part.written(letters),
                    Self::Joined(..) => say!("({part})", part = part.written(letters)),
                };
                Words::join(parts.iter().map(written), if *connective == Connective::And { " and " } else { " or " })
            }
        }
    }
}
