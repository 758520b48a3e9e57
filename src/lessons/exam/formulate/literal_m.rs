//! Finds a letter M that was typed as in a book, where the model needs a number.

use crate::formats::{Span, span_of};
use crate::lessons::exam::Objection;
use crate::say;

/// `fault` is where reading the text failed, if it did. `names` are the student's own decisions.
pub fn objection(text: &str, fault: Option<Span>, names: &[String]) -> Option<Box<Objection>> {
    let span = find(text, fault, names)?;
    let words = say!(
        "Type a number in the place of $M$. It must be so large that the constraint rules out no plan when it is switched off. The story’s other limits show how large that is."
    );
    Some(Box::new(Objection { spans: vec![span], ..*Objection::unreadable(0, words) }))
}

fn find(text: &str, fault: Option<Span>, names: &[String]) -> Option<Span> {
    let formulas = text.lines().filter_map(|line| line.split('#').next()?.rsplit(':').next());
    let words = formulas.flat_map(|formula| formula.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let words: Vec<&str> = words.map(|word| word.trim_start_matches(|c: char| c.is_ascii_digit())).collect();
    let line_of = |at: usize| text.bytes().take(at).filter(|&byte| byte == b'\n').count();
    let is_m = |word: &&&str| {
        let Some(rest) = ["M", "bigM", "BigM", "big_M"].into_iter().find_map(|m| word.strip_prefix(m)) else {
            return false;
        };
        // `My` is read as one name. A lone M may be the student's own helper, unless its line could not be read.
        let is_product =
            rest.starts_with(char::is_alphabetic) && (words.contains(&rest) || names.iter().any(|own| own == rest));
        let is_alone = rest.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_');
        let is_at_fault =
            || fault.as_ref().is_some_and(|fault| line_of(fault.start) == line_of(span_of(text, word).start));
        names.iter().all(|own| own != **word) && (is_product || is_alone && is_at_fault())
    };
    words.iter().find(is_m).map(|word| span_of(text, word))
}
