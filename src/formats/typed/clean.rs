//! The first stage: normalises characters and removes comments. Each character keeps its span in the source.

use super::latex;
use crate::formats::DiagnosticKind::{Ambiguous, Repaired};
use crate::formats::{Diagnostic, Span};
use crate::number::fraction_character;

/// A cleaned character, and the bytes of the text that it stands for.
#[derive(Clone, Debug)]
pub struct Glyph {
    pub ch: char,
    pub span: Span,
}

/// Stands for a whole quoted name or label, which is taken from the text untouched.
pub const QUOTED: char = '"';

/// Each of the characters on the left is read as the text on the right.
const SPELLINGS: &[(&str, &str)] = &[
    ("−–—‒‑‐―﹣˗⁃➖ー₋", "-"),
    ("➕₊﹢", "+"),
    ("·⋅∙∗✕✖⨯⁎∘", "*"),
    ("÷∕", "/"),
    ("≦⩽≼⪯≲⪕", "≤"),
    ("≧⩾≽⪰≳⪖", "≥"),
    ("˂﹤‹", "<"),
    ("˃﹥›", ">"),
    ("═﹦≡≔", "="),
    ("≶⋚⋛", "≷"),
    ("⟶⇒⟹➔➝➞↦⇨⭢🡪®", "→"),
    ("⋯⋮", "…"),
    ("、،‚", ","),
    ("。", "."),
    ("′’ʹ´", "'"),
    ("←⟵⇐", "→"),
    ("º°ª〖〗", ""),
    ("┬", "_"),
    ("ⅡⅢ", "II"),
    ("″", "''"),
    ("∊ϵ", "∈"),
    ("ℝ", "R"),
    ("ℤ", "Z"),
    ("ℕ", "N"),
    ("ℎ", "h"),
    ("∣│", "|"),
    ("€¥₹₽₱₦₩₺₫₴₸", "$"),
    ("⎧⎨⎩⎪⎫⎬⎭⎰⎱⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠▪▫◦●○■□►▶▸➢➤✓✔❖◆◇‣§†‡`“”„«»\"", " "),
    ("\u{f8f1}\u{f8f2}\u{f8f3}\u{f8f4}\u{f8fc}\u{f8fd}\u{f8fe}", " "),
    ("\u{feff}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{2060}\u{2061}\u{2062}\u{2063}\u{fe0f}", ""),
    ("\r\u{b}\u{c}\u{85}\u{2028}\u{2029}", "\n"),
    ("ⅠⅣⅤⅥ", "I"),
];

/// Markup from web pages, Markdown and Word's equations, and UTF-8 that was misdecoded as Windows-1252.
const SEQUENCES: &[(&str, &str)] = &[
    ("\r\n", "\n"),
    ("&le;", "≤"),
    ("&ge;", "≥"),
    ("&#8804;", "≤"),
    ("&#8805;", "≥"),
    ("\\_", "_"),
    ("\\*", "*"),
    ("\\<", "<"),
    ("\\>=", "≥"),
    ("█(", " "),
    ("■(", " "),
    (")┤", " "),
    ("<\u{332}", "≤"),
    (">\u{332}", "≥"),
    ("<--", "→"),
    ("<=>", "≷"),
    ("><", "≷"),
    ("≥≤", "≷"),
    ("≤≥", "≷"),
    ("· · ·", "…"),
    ("···", "…"),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&minus;", "-"),
    ("&nbsp;", " "),
    ("&amp;", "&"),
    (" <sub>", ""),
    ("<sub>", ""),
    ("</sub>", ""),
    ("<br>", "\n"),
    ("â‰¤", "≤"),
    ("â‰¥", "≥"),
    ("âˆ’", "-"),
    ("â€“", "-"),
];

/// The Symbol font's codes that differ from ASCII. A PDF gives them with 0xF000 added.
const SYMBOL_FONT: &[(u32, char)] = &[
    (0x22, '∀'),
    (0xa3, '≤'),
    (0xa5, '∞'),
    (0xae, '→'),
    (0xb3, '≥'),
    (0xb4, '*'),
    (0xb7, '•'),
    (0xb9, '≠'),
    (0xbc, '…'),
    (0xce, '∈'),
    (0xd7, '*'),
    (0xde, '→'),
    (0xe0, '→'),
];

const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₐₑᵢⱼₖₘₙₜₓ", "0123456789aeijkmntx");
const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n");

pub fn clean(text: &str, notes: &mut Vec<Diagnostic>) -> Vec<Glyph> {
    let is_latex = latex::is_used(text);
    let mut glyphs: Vec<Glyph> = Vec::with_capacity(text.len());
    let mut at = 0;
    let mut damage = None;
    let mut comment_note = None;
    while let Some(ch) = text[at..].chars().next() {
        let (before, rest) = text.split_at(at);
        let (length, spelling) = if let Some(length) = comment(before, rest, is_latex) {
            comment_note = comment_note.or_else(|| ambiguous_comment(before, &rest[..length]));
            (length, " ".into())
        } else if let Some(length) = quotation(before, rest) {
            (length, QUOTED.into())
        } else if ch.is_ascii_alphanumeric()
            || matches!(ch, ' ' | '\n' | '+' | '-' | '=' | ',' | '.') && !rest.starts_with(" <sub>")
        {
            glyphs.push(Glyph { ch, span: at..at + 1 });
            at += 1;
            continue;
        } else if let Some(repaired) = symbol_font(ch) {
            damage = damage.or((repaired != ' ').then(|| at..at + ch.len_utf8()));
            (ch.len_utf8(), repaired.into())
        } else {
            sequence(before, rest).unwrap_or_else(|| (ch.len_utf8(), normalise_char(ch)))
        };
        glyphs.extend(spelling.chars().map(|ch| Glyph { ch, span: at..at + length }));
        at += length;
    }
    notes.extend(damage.map(damage_note).into_iter().chain(comment_note));
    if is_latex { latex::expand(&glyphs) } else { glyphs }
}

pub fn damage_note(span: Span) -> Diagnostic {
    Diagnostic::new(Repaired, span, "Some signs were damaged in copying, as happens with PDFs, and have been repaired.")
        .with_hint("Check the model as it was read against the original.")
}

/// The length of the comment that starts here, if one does.
fn comment(before: &str, rest: &str, is_latex: bool) -> Option<usize> {
    let after = rest.strip_prefix(['/', '#', '!', '%', '\\'])?;
    let previous = before.trim_end_matches([' ', '\t', '\u{a0}', '\u{202f}']).chars().next_back();
    let glued = before.ends_with(|ch: char| !ch.is_whitespace());
    let opens = match rest.as_bytes()[0] {
        b'/' if after.starts_with('*') => return Some(after[1..].find("*/").map_or(rest.len(), |end| end + 4)),
        b'/' => after.starts_with('/'),
        // "Machine #2:" and "x = # of chairs" are not comments.
        b'#' => {
            let numbered = after.trim_start_matches(|ch: char| ch.is_ascii_digit());
            let is_row = numbered.strip_prefix(' ').is_some_and(|row| row.starts_with(|ch: char| ch.is_ascii_digit()));
            let is_label_number = numbered.len() < after.len() && (is_row || numbered.starts_with([':', ')']));
            !is_label_number && previous != Some('=')
        }
        // Nor is "max!", as German books write it.
        b'!' => !(after.starts_with('=') || glued && previous.is_some_and(char::is_alphabetic)),
        b'%' => match previous {
            Some('\\') => !glued,
            Some(ch) if ch.is_numeric() => !glued && !continues_formula(after),
            _ => true,
        },
        // Markdown escapes the star of a product.
        _ if after.starts_with('*') => {
            !is_latex && !previous.is_some_and(|ch| ch.is_numeric() || glued && ch.is_alphabetic())
        }
        _ => !is_latex && (after.is_empty() || after.starts_with(char::is_whitespace)),
    };
    opens.then(|| rest.find(['\n', '\r']).unwrap_or(rest.len()))
}

/// The note for a comment that may have been meant as mathematics: `30 % tables`, or `3x ! 2y` from a PDF.
fn ambiguous_comment(before: &str, comment: &str) -> Option<Diagnostic> {
    let (mark, words) = comment.split_at(1);
    let ahead = before.trim_end_matches([' ', '\t']);
    let mut after_digits = words.trim_start().trim_start_matches(|ch: char| ch.is_ascii_digit()).chars();
    let is_term = after_digits.next().is_some_and(char::is_alphabetic)
        && after_digits.next().is_none_or(|ch| !ch.is_alphabetic());
    let is_objective = !ahead.chars().rev().take(200).take_while(|ch| *ch != '\n').any(|ch| "<>≤≥".contains(ch));
    let span = before.len()..before.len() + comment.len();
    let note = || Diagnostic::new(Ambiguous, span, format!("“{}” was read as a comment.", super::excerpt(comment)));
    match mark {
        "%" if ahead.ends_with(|ch: char| ch.is_ascii_digit()) && words.split_whitespace().count() == 1 => {
            Some(note().with_fix("It means percent", vec![(ahead.len()..before.len(), String::new())]))
        }
        "!" | "#" if ahead.ends_with(char::is_alphanumeric) && is_term && is_objective => Some(note()),
        _ => None,
    }
}

/// Whether what follows `35 %` is more of the formula rather than a remark.
fn continues_formula(after: &str) -> bool {
    let line: String = after.chars().take(80).take_while(|ch| !matches!(ch, '\n' | '\r')).collect();
    let word: String = line.trim_start().chars().take_while(|ch| ch.is_alphabetic()).collect();
    word.chars().count() <= 1
        || matches!(&*word, "of" | "de" | "von" | "dari")
        || line.contains(['+', '<', '>', '=', '≤', '≥'])
}

/// The length of the quoted name or label that starts here. A doubled quote stands for one.
fn quotation(before: &str, rest: &str) -> Option<usize> {
    let mut chars = rest.strip_prefix('"')?.char_indices().take(1000).peekable();
    while let Some((at, ch)) = chars.next().filter(|(_, ch)| !matches!(ch, '\n' | '\r')) {
        if ch == '"' && chars.next_if(|(_, ch)| *ch == '"').is_none() {
            let ends_line = |ch: Option<char>| ch.is_none_or(|ch| matches!(ch, '\n' | '\r'));
            let whole_line = ends_line(before.chars().next_back()) && ends_line(chars.next().map(|(_, ch)| ch));
            return (at > 0 && !whole_line).then_some(at + 2);
        }
    }
    None
}

fn symbol_font(ch: char) -> Option<char> {
    let code = u32::from(ch).checked_sub(0xf000).filter(|code| *code < 0x100)?;
    SYMBOL_FONT.iter().find(|(known, _)| *known == code).map(|(_, ch)| *ch).or(match code {
        0x20..=0x40 | 0x5b | 0x5d | 0x7b..=0x7d => char::from_u32(code),
        // Pieces of big brackets, and Wingdings bullets.
        0xe6..=0xef | 0xf6..=0xfe | 0xa7 | 0xd8 | 0x76 => Some(' '),
        _ => None,
    })
}

/// Spellings of more than one character.
fn sequence(before: &str, rest: &str) -> Option<(usize, String)> {
    if let Some((from, to)) = SEQUENCES.iter().find(|(from, _)| rest.starts_with(from)) {
        return Some((from.len(), (*to).into()));
    }
    if let Some(after) = rest.strip_prefix('\u{ad}') {
        // A soft hyphen inside a word is dropped. Elsewhere it is a minus, as some PDFs encode it.
        let in_word = before.chars().rev().take(2).filter(|ch| ch.is_alphabetic()).count() == 2
            && after.starts_with(char::is_alphabetic);
        return Some((2, if in_word { "" } else { "-" }.into()));
    }
    if rest.starts_with('@') && before.ends_with(char::is_alphanumeric) {
        // Word separates the rows of an equation array with `@`.
        return Some((1, "\n".into()));
    }
    if let Some(after) = rest.strip_prefix("**") {
        // A power to a programmer, and bold type in Markdown.
        let is_power = before.ends_with(|ch: char| ch.is_alphanumeric() || ch == ')')
            && after.starts_with(|ch: char| ch.is_ascii_digit())
            || before.ends_with(' ') && after.starts_with(' ');
        return Some((2, if is_power { "^" } else { " " }.into()));
    }
    if let [b'*', letter, b'*', next, ..] = *rest.as_bytes()
        && letter.is_ascii_alphabetic()
        && !next.is_ascii_alphanumeric()
        && before.ends_with(' ')
    {
        // Italic type in Markdown.
        return Some((3, char::from(letter).into()));
    }
    let superscript: String = rest.chars().map_while(|ch| translate(SUPERSCRIPTS, ch)).collect();
    let length = rest.chars().take(superscript.len()).map(char::len_utf8).sum();
    let below = rest[length..].strip_prefix(['⁄', '/']).and_then(|below| below.chars().next());
    match superscript.as_str() {
        "" => None,
        _ if below.is_some_and(|ch| translate(SUBSCRIPTS, ch).is_some()) => Some((length, format!(" {superscript}"))),
        // Kept for a later stage, since it may be a misdecoded Symbol-font ≥.
        "3" => Some((length, "³".into())),
        _ => Some((length, format!("^{{{superscript}}}"))),
    }
}

fn translate((from, to): (&str, &str), ch: char) -> Option<char> {
    to.chars().nth(from.chars().position(|known| known == ch)?)
}

fn normalise_char(ch: char) -> String {
    if let Some((_, spelling)) = SPELLINGS.iter().find(|(spellings, _)| spellings.contains(ch)) {
        return (*spelling).into();
    }
    if let Some(fraction) = fraction_character(ch) {
        return format!(" {}", fraction.replace('/', "⁄"));
    }
    let code = u32::from(ch);
    let plain = match code {
        0x0a => code,
        _ if ch.is_whitespace() => 0x20,
        // Full-width forms; then Word's mathematical letters and digits, which repeat in every typeface.
        0xff01..=0xff5e => code - 0xfee0,
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            capital @ ..26 => 0x41 + capital,
            small => 0x61 + small - 26,
        },
        0x1d6a8..=0x1d7c9 => match (code - 0x1d6a8) % 58 {
            capital @ ..26 => 0x391 + capital,
            small => 0x3b1 + small - 26,
        },
        0x1d7ce..=0x1d7ff => 0x30 + (code - 0x1d7ce) % 10,
        0x2460..=0x2473 => return format!(" ({}) ", code - 0x245f),
        _ => code,
    };
    translate(SUBSCRIPTS, ch).or(char::from_u32(plain)).unwrap_or(ch).into()
}
