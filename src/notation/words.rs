//! Running text with mathematics in it, and the [`say!`](crate::say) macro that writes it.

use std::cmp::Ordering;
use std::iter::Peekable;
use std::str::Chars;

use crate::model::Ending;
use crate::number::{BigM, Fraction};

/// A phrase or a few sentences.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words(pub Vec<Piece>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Text(String),
    Symbol(Symbol),
    Number(Fraction),
    /// A constraint's numbered, coloured badge; the position counts from 0.
    Constraint(usize),
    /// Mathematics that never breaks across lines.
    Formula(Words),
    Emphasis(Tone, Words),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Strong,
    Entering,
    Leaving,
    Wrong,
    Muted,
    /// The user's name for a constraint, a row or a column. It looks like other text, and is not to be translated.
    Name,
}

/// A name set in italics: x₁, B⁻¹, c_B.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Symbol {
    pub base: String,
    pub sub: String,
    pub sup: String,
}

impl Symbol {
    /// Typesets a variable's name: closing digits drop to a subscript, and a closing `+`, `-` or `'` rises.
    pub fn named(name: &str) -> Self {
        let stem = name.trim_end_matches(['+', '-', '\'']);
        let base = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        if base.is_empty() {
            return Self { base: name.to_owned(), ..Self::default() };
        }
        Self {
            base: base.to_owned(),
            sub: stem[base.len()..].to_owned(),
            sup: name[stem.len()..].replace('-', "−").replace('\'', "′"),
        }
    }
}

/// Builds [`Words`] from a template with named holes.
///
/// Each argument is `name`, for a variable in scope, or `name = expression`. List each once, in the order in which
/// the holes first appear; anything else does not compile.
///
/// `**…**` is strong, and `$…$` is a formula. Inside a formula each run of letters is a symbol, which
/// may carry `_sub` and `^sup`: one character, several in braces (`x_{ij}`), or a hole in braces (`x_{{index}}`).
/// `"…"` there is upright text.
///
/// ```
/// use pivotlab::{Fraction, notation::Symbol, say};
///
/// let entering = Symbol::named("x1");
/// let words = say!("**{entering} enters**, as $z_j − c_j = {cost}$.", entering, cost = Fraction::new(-2, 3));
/// assert_eq!(words.to_string(), "x1 enters, as z_j − c_j = −2/3.");
/// ```
///
/// ```compile_fail
/// pivotlab::say!("{entering} replaces {leaving}.", leaving = "s1", entering = "x1");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! say {
    (@value $name:ident) => { &$name };
    (@value $name:ident $value:expr) => { &$value };
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const {
            assert!(
                $crate::notation::Words::holes_are($template, &[$(stringify!($name)),*]),
                "give one argument for each named hole, in the order in which the holes first appear",
            );
        }
        $crate::notation::Words::fill($template, &[$($crate::say!(@value $name $($value)?)),*])
    }};
}

/// Anything that can fill a hole in [`say!`](crate::say).
pub trait Speak {
    fn speak(&self) -> Words;
}

impl Words {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn push(&mut self, more: impl Speak) {
        self.append(more.speak());
    }

    /// Adds another sentence, after a space.
    pub fn add_sentence(&mut self, sentence: Self) {
        if !self.is_empty() && !sentence.is_empty() {
            self.push(" ");
        }
        self.append(sentence);
    }

    pub fn toned(self, tone: Tone) -> Self {
        Piece::Emphasis(tone, self).into()
    }

    /// A name that the user gave.
    pub fn name(name: &str) -> Self {
        name.speak().toned(Tone::Name)
    }

    /// A plain message, in which whatever is “quoted” and each of these names is the user's own.
    pub fn message(text: &str, names: &[&str]) -> Self {
        let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
        let mut words = Self::default();
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let length = match first {
                '“' => rest.find('”').map(|end| end + '”'.len_utf8()),
                _ => rest.find(|c: char| is_in_name(c) != is_in_name(first) || c == '“'),
            };
            let (part, after) = rest.split_at(length.unwrap_or(rest.len()));
            // A variable may be called `a`, but in a sentence that is more often the article.
            let is_name = first == '“' || (names.contains(&part) && !part.eq_ignore_ascii_case("a"));
            words.push(if is_name { Self::name(part) } else { part.speak() });
            rest = after;
        }
        words
    }

    /// Whether there are words of a language in it, and not only names and mathematics.
    pub fn has_prose(&self) -> bool {
        self.0.iter().any(|piece| match piece {
            Piece::Text(text) => text.contains(|c: char| c.is_ascii_alphabetic()),
            Piece::Emphasis(tone, inner) => *tone != Tone::Name && inner.has_prose(),
            Piece::Symbol(_) | Piece::Number(_) | Piece::Constraint(_) | Piece::Formula(_) => false,
        })
    }

    pub fn formula(self) -> Self {
        Piece::Formula(self).into()
    }

    pub fn join(items: impl IntoIterator<Item = impl Speak>, separator: &str) -> Self {
        Self::joined(items.into_iter().map(|item| item.speak()).collect(), separator, separator)
    }

    /// `a`, `a and b`, `a, b and c`.
    pub fn list(items: impl IntoIterator<Item = impl Speak>) -> Self {
        Self::joined(items.into_iter().map(|item| item.speak()).collect(), ", ", " and ")
    }

    fn joined(items: Vec<Self>, separator: &str, last_separator: &str) -> Self {
        let count = items.len();
        let mut words = Self::default();
        for (k, item) in items.into_iter().enumerate() {
            if k > 0 {
                words.push(if k + 1 == count { last_separator } else { separator });
            }
            words.append(item);
        }
        words
    }

    fn append(&mut self, more: Self) {
        for piece in more.0 {
            self.push_piece(piece);
        }
    }

    /// Neighbouring texts merge, so that a phrase is found whole and the page has fewer nodes.
    fn push_piece(&mut self, piece: Piece) {
        match (self.0.last_mut(), piece) {
            (_, Piece::Text(text)) if text.is_empty() => {}
            (Some(Piece::Text(last)), Piece::Text(text)) => last.push_str(&text),
            (_, piece) => self.0.push(piece),
        }
    }

    /// For [`say!`](crate::say): whether `names` are the template's holes, in order of first appearance.
    pub const fn holes_are(template: &str, names: &[&str]) -> bool {
        let mut rest = template.as_bytes();
        let mut seen = 0;
        while let [first, tail @ ..] = rest {
            rest = match (*first, tail) {
                // This brace opens a script, not a hole.
                (b'_' | b'^', [b'{', script @ ..]) if !matches!(script, [b'}', ..]) => script,
                (b'{', _) => match position_of_name(tail, names) {
                    Some(position) if position < seen => tail,
                    Some(position) if position == seen => {
                        seen += 1;
                        tail
                    }
                    _ => return false,
                },
                _ => tail,
            };
        }
        seen == names.len()
    }

    /// For [`say!`](crate::say). The values are matched to holes by order, so the binary holds each name only once.
    pub fn fill(template: &'static str, values: &[&dyn Speak]) -> Self {
        Template { chars: template.chars().peekable(), values, names: Vec::new() }.words(None)
    }
}

/// Which of `names` stands at the start of `text`, followed by `}`.
const fn position_of_name(text: &[u8], names: &[&str]) -> Option<usize> {
    let mut position = 0;
    while position < names.len() {
        let name = names[position].as_bytes();
        let mut matched = 0;
        while matched < name.len() && matched < text.len() && name[matched] == text[matched] {
            matched += 1;
        }
        if matched == name.len() && matched < text.len() && text[matched] == b'}' {
            return Some(position);
        }
        position += 1;
    }
    None
}

struct Template<'a> {
    chars: Peekable<Chars<'static>>,
    values: &'a [&'a dyn Speak],
    /// The holes met so far. `names[k]` is filled by `values[k]`.
    names: Vec<String>,
}

impl Template<'_> {
    /// Reads up to the mark that closes `within`.
    fn words(&mut self, within: Option<char>) -> Words {
        let in_formula = within == Some('$');
        let mut words = Words::default();
        while let Some(c) = self.chars.next() {
            let is_mark = c == '$'
                || (c == '"' && (in_formula || within == Some('"')))
                || (c == '*' && self.chars.next_if_eq(&'*').is_some());
            match c {
                _ if is_mark && within == Some(c) => break,
                '$' => words.append(self.words(Some(c)).formula()),
                '*' if is_mark => words.append(self.words(Some(c)).toned(Tone::Strong)),
                '"' if is_mark => words.append(self.words(Some(c))),
                '{' => words.append(self.hole()),
                _ if in_formula && c.is_alphabetic() => words.push_piece(Piece::Symbol(self.symbol(c))),
                _ => words.push_piece(Piece::Text(c.into())),
            }
        }
        words
    }

    /// Reads a hole's name, after its `{`, and returns its value.
    fn hole(&mut self) -> Words {
        let name = self.until_closing_brace();
        let position = self.names.iter().position(|seen| *seen == name).unwrap_or(self.names.len());
        if position == self.names.len() {
            self.names.push(name);
        }
        self.values.get(position).speak()
    }

    fn until_closing_brace(&mut self) -> String {
        self.chars.by_ref().take_while(|&c| c != '}').collect()
    }

    fn symbol(&mut self, first: char) -> Symbol {
        let base = std::iter::once(first)
            .chain(std::iter::from_fn(|| self.chars.next_if(char::is_ascii_alphabetic)))
            .collect();
        Symbol { base, sub: self.script('_'), sup: self.script('^') }
    }

    fn script(&mut self, mark: char) -> String {
        match self.chars.next_if_eq(&mark).and_then(|_| self.chars.next()) {
            Some('{') if self.chars.next_if_eq(&'{').is_some() => self.hole().to_string() + &self.until_closing_brace(),
            Some('{') => self.until_closing_brace(),
            single => single.into_iter().collect(),
        }
    }
}

impl From<Piece> for Words {
    fn from(piece: Piece) -> Self {
        Self(vec![piece])
    }
}

impl<T: Speak + ?Sized> Speak for &T {
    fn speak(&self) -> Words {
        (**self).speak()
    }
}

impl<T: Speak> Speak for Option<T> {
    fn speak(&self) -> Words {
        self.as_ref().map(Speak::speak).unwrap_or_default()
    }
}

impl Speak for Words {
    fn speak(&self) -> Words {
        self.clone()
    }
}

impl Speak for Piece {
    fn speak(&self) -> Words {
        self.clone().into()
    }
}

impl Speak for str {
    fn speak(&self) -> Words {
        let mut words = Words::default();
        words.push_piece(Piece::Text(self.to_owned()));
        words
    }
}

impl Speak for String {
    fn speak(&self) -> Words {
        self.as_str().speak()
    }
}

impl Speak for usize {
    fn speak(&self) -> Words {
        self.to_string().speak()
    }
}

impl Speak for Symbol {
    fn speak(&self) -> Words {
        Piece::Symbol(self.clone()).into()
    }
}

impl Speak for Ending {
    fn speak(&self) -> Words {
        match self {
            Self::Optimal => say!("optimal"),
            Self::Unbounded => say!("unbounded"),
            Self::Infeasible => say!("infeasible"),
        }
    }
}

impl Speak for Fraction {
    fn speak(&self) -> Words {
        Piece::Number(self.clone()).into()
    }
}

/// The positive part leads, as in the books: `2M − 2`, `3 − 4M`.
impl Speak for BigM {
    fn speak(&self) -> Words {
        if self.m.is_zero() {
            return self.constant.speak();
        }
        let mut terms = [(self.m.clone(), Symbol::named("M").speak()), (self.constant.clone(), Words::default())];
        if (self.m.sign(), self.constant.sign()) == (Ordering::Less, Ordering::Greater) {
            terms.reverse();
        }
        super::math::sum(terms).formula()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hole_may_be_used_twice_and_as_a_script() {
        let (index, name) = (12, "y");
        let words = say!("{name}, $x_{{index}} = B^{−1}$, {name} and {last}", name, index, last = index + 1);
        assert_eq!(words.to_string(), say!("y, $x_{12} = B^{−1}$, y and 13").to_string());
    }

    #[test]
    fn arguments_must_match_the_holes() {
        let template = "{row} $x_{ij} y^{{row_word}}$ {row}";
        assert!(Words::holes_are(template, &["row", "row_word"]));
        for names in [&["row"][..], &["row_word", "row"], &["row", "word"], &["row", "row_word", "row"], &["row", "ij"]]
        {
            assert!(!Words::holes_are(template, names), "{names:?}");
        }
        assert!(!Words::holes_are("{}", &[]) && !Words::holes_are("$x_{}$", &[]));
    }

    #[test]
    fn a_message_keeps_its_text_and_marks_the_users_own_words() {
        let text = "“x y” is a fault in chairs, not in chairs2: “unclosed";
        let words = Words::message(text, &["chairs", "a"]);
        assert_eq!(words.to_string(), text);
        let names = words.0.iter().filter_map(|piece| match piece {
            Piece::Emphasis(Tone::Name, name) => Some(name.to_string()),
            _ => None,
        });
        assert_eq!(names.collect::<Vec<_>>(), ["“x y”", "chairs", "“unclosed"]);
    }
}
