//! A number plus a multiple of each letter: what a cell or one side of a condition holds.

use crate::lessons::by_hand::{TypedNumber, Unreadable};
use crate::notation::{Speak, Symbol, Words, math};
use crate::number::{BigM, Fraction, dot};
use crate::say;

const GREEK: [(&str, &str); 12] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("epsilon", "ε"),
    ("zeta", "ζ"),
    ("eta", "η"),
    ("theta", "θ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("rho", "ρ"),
    ("xi", "ξ"),
];
/// The largest numerator or denominator. It keeps each LP of a comparison quick.
const MAX_SIZE: u64 = 1_000_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LetterFormula {
    pub coefficients: Vec<Fraction>,
    pub constant: Fraction,
}

impl LetterFormula {
    /// The error ends a sentence that begins with the text.
    pub fn read(text: &str, letters: &[String]) -> Result<Self, Words> {
        let (parts, rest) = split_at_words(text);
        let mut terms = Vec::new();
        for (before, word) in parts {
            let name = letter_name(word);
            let exact = letters.iter().position(|letter| *letter == name);
            let Some(j) = exact.or_else(|| letters.iter().position(|letter| letter.eq_ignore_ascii_case(&name))) else {
                return Err(say!("cannot be read: no cell has the letter {name}.", name));
            };
            terms.push((before, j));
        }
        // Cells are read as a + bM, so each letter stands for a multiple of M.
        let with_multiples = |multiple: &dyn Fn(usize) -> usize| -> Result<BigM, Unreadable> {
            let term = |&(before, j): &(&str, usize)| format!("{before}({}M)", multiple(j));
            Ok(TypedNumber::read(&(terms.iter().map(term).collect::<String>() + rest))?.value)
        };
        let read = || {
            // With unrelated multiples no letters cancel, so a product of two is noticed.
            let constant = with_multiples(&|j| 10_007 + 1_013 * j * j * j)?.constant;
            let coefficients = (0..letters.len()).map(|j| Ok(with_multiples(&|k| usize::from(k == j))?.m));
            Ok(Self { constant, coefficients: coefficients.collect::<Result<_, _>>()? })
        };
        let formula = read().map_err(|cause| match cause {
            Unreadable::NotANumber => say!("cannot be read. Write a number, or a formula such as 2a − 1/2."),
            Unreadable::DividesByZero => say!("divides by 0."),
            Unreadable::NotLinearInM => {
                say!("multiplies two letters, or divides by one. Only linear formulas can be checked.")
            }
        })?;
        let is_short = |number: &Fraction| {
            number.small().is_some_and(|(above, below)| above.unsigned_abs().max(below.unsigned_abs()) <= MAX_SIZE)
        };
        if !formula.coefficients.iter().chain([&formula.constant]).all(is_short) {
            return Err(say!("has a number that is too long to check."));
        }
        Ok(formula)
    }

    pub fn at(&self, values: &[Fraction]) -> Fraction {
        dot(&self.coefficients, values) + &self.constant
    }

    pub fn times(&self, factor: &Fraction) -> Self {
        Self { coefficients: self.coefficients.iter().map(|a| a * factor).collect(), constant: &self.constant * factor }
    }

    pub fn minus(&self, other: &Self) -> Self {
        let coefficients = self.coefficients.iter().zip(&other.coefficients).map(|(a, b)| a - b).collect();
        Self { coefficients, constant: &self.constant - &other.constant }
    }

    /// The coefficient of its first letter. `None` if it is a plain number.
    pub fn leading(&self) -> Option<&Fraction> {
        self.coefficients.iter().find(|coefficient| !coefficient.is_zero())
    }

    /// A positive part leads: `2a − 1`, `6 − 2a`.
    pub fn written(&self, letters: &[String]) -> Words {
        let names = letters.iter().map(|letter| Symbol::named(letter).speak());
        let mut terms: Vec<(Fraction, Words)> = self.coefficients.iter().cloned().zip(names).collect();
        let is_constant_first = self.constant.is_positive() && self.leading().is_some_and(Fraction::is_negative);
        terms.insert(if is_constant_first { 0 } else { terms.len() }, (self.constant.clone(), Words::default()));
        math::sum(terms)
    }
}

/// The words in a text, each as the name of a letter.
pub fn names_in(text: &str) -> impl Iterator<Item = String> {
    split_at_words(text).0.into_iter().map(|(_, word)| letter_name(word))
}

/// Whether it is one letter, with or without a number after it.
pub fn is_letter(name: &str) -> bool {
    name.starts_with(char::is_alphabetic) && name.chars().skip(1).all(|c| c.is_ascii_digit())
}

/// `alpha` is α, and `c_1` and `c₁` are c1.
pub fn letter_name(word: &str) -> String {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '_' => None,
        _ => Some(c),
    };
    let name: String = word.chars().filter_map(plain).collect();
    let (stem, number) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let greek = GREEK.iter().find(|(spelled, _)| spelled.eq_ignore_ascii_case(stem));
    greek.map_or(stem, |(_, letter)| letter).to_owned() + number
}

/// Each word with what stands before it, and then the rest.
pub fn split_at_words(text: &str) -> (Vec<(&str, &str)>, &str) {
    let (mut parts, mut rest) = (Vec::new(), text);
    while let Some(at) = rest.find(char::is_alphabetic) {
        let (before, from_word) = rest.split_at(at);
        let length = from_word.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(from_word.len());
        parts.push((before, &from_word[..length]));
        rest = &from_word[length..];
    }
    (parts, rest)
}
