//! The fourth stage: removes bullets and grouping braces, and joins wrapped lines.

use super::repair::lines;
use super::token::{TokenKind, TypedToken};
use super::vocabulary::Meaning;
use crate::formats::DiagnosticKind::Ambiguous;
use crate::formats::{Diagnostic, FixRole};

pub fn arrange(text: &str, mut tokens: Vec<TypedToken>, notes: &mut Vec<Diagnostic>) -> Vec<TypedToken> {
    let dashes_are_bullets = dashes_are_bullets(text, &tokens, notes);
    let mut arranged: Vec<TypedToken> = Vec::with_capacity(tokens.len());
    let mut open = PartialStatement::default();
    let mut follows_quotation = false;
    for line in lines(&tokens) {
        // In a quoted post, no line's opening `>` is a relation.
        let is_quoted = line[0].text == ">" && line[0].is_relation();
        let line = &line[usize::from(is_quoted && follows_quotation)..];
        follows_quotation = is_quoted || follows_quotation && line.len() == 1;
        let line = without_braces(without_bullet(line, dashes_are_bullets));
        if line.len() == 1 || line.len() > 2 && line.iter().all(|token| token.is_equals() || token.ends_statement()) {
            continue;
        }
        if arranged.len() > 1 && open.continues(&arranged[arranged.len() - 2], &line) {
            arranged.pop();
            // Russian books repeat the sign at which a line is broken.
            if line[0].is_sign() && arranged.last().is_some_and(|last| last.kind == line[0].kind) {
                arranged.pop();
            }
        } else {
            open = PartialStatement::default();
        }
        for token in &line {
            open.update(token);
        }
        arranged.extend(line.into_iter().cloned());
    }
    arranged.extend(tokens.pop());
    arranged
}

/// What the statement at the end of a line holds so far.
#[derive(Default)]
struct PartialStatement {
    sense: bool,
    relation: bool,
    formula: bool,
    property: bool,
    /// Tokens that are not part of a keyword.
    operand_count: usize,
    /// Tokens of the current keyword still to come.
    keyword_tokens_left: usize,
}

impl PartialStatement {
    fn update(&mut self, token: &TypedToken) {
        match token.meaning().filter(|_| self.keyword_tokens_left == 0) {
            _ if token.kind == TokenKind::Semicolon => *self = Self::default(),
            Some(Meaning::SubjectTo) => *self = Self::default(),
            Some(Meaning::Sense(_)) => self.sense = true,
            Some(Meaning::Property(_)) => self.property = true,
            _ => {}
        }
        self.keyword_tokens_left = self.keyword_tokens_left.max(token.phrase.map_or(0, |phrase| phrase.length));
        self.operand_count += usize::from(self.keyword_tokens_left == 0 && token.starts_operand());
        self.keyword_tokens_left = self.keyword_tokens_left.saturating_sub(1);
        self.relation |= token.is_relation();
        self.formula |= token.is_sign() || token.kind == TokenKind::Number;
    }

    fn continues(&self, last: &TypedToken, line: &[&TypedToken]) -> bool {
        let first = line[0];
        // Only what stands before "subject to" can belong to the line above.
        let own =
            || line.iter().take_while(|token| token.meaning() != Some(Meaning::SubjectTo) && !token.ends_statement());
        let has_sense = own().any(|token| matches!(token.meaning(), Some(Meaning::Sense(_))));
        let has_relation = own().any(|token| token.is_relation());
        let has_colon = own().any(|token| token.kind == TokenKind::Colon);
        let is_formula = !has_relation
            && !has_colon
            && own().any(|token| token.is_symbolic() || token.is_sign() || token.kind == TokenKind::Number);
        if self.operand_count == 0 && !self.formula && (self.sense || self.property) {
            // "Maximize" or "Integer" alone on its line.
            return !has_sense
                && own().next().is_some()
                && !own().any(|token| token.is_inequality())
                && (self.sense || !has_relation);
        }
        match (last.kind, first.kind) {
            (TokenKind::Plus | TokenKind::Minus | TokenKind::Times, _) => {
                !has_colon && first.phrase.is_none() && !(has_relation && (self.sense || self.relation))
            }
            (TokenKind::Relation(_), _) => is_formula,
            (TokenKind::Comma, TokenKind::Word) => !self.relation && !self.formula && !self.sense,
            (_, TokenKind::Relation(_)) => !self.relation && !has_colon && (!self.sense || first.is_equals()),
            (_, TokenKind::Arrow) => has_sense,
            (_, TokenKind::Plus | TokenKind::Minus) if last.ends_operand() && self.formula => match self.sense {
                true => !has_relation,
                // A row that starts with a minus may as well be a row of its own.
                false => !self.relation && first.kind == TokenKind::Plus || !has_relation && has_sense,
            },
            _ => false,
        }
    }
}

fn starts_with_dash(line: &[TypedToken]) -> bool {
    matches!(line, [dash, next, ..] if dash.kind == TokenKind::Minus && next.space_before)
}

/// A dash before every row may be a bullet or a minus. It is a bullet if the objective or the sign restrictions have
/// one too.
fn dashes_are_bullets(text: &str, tokens: &[TypedToken], notes: &mut Vec<Diagnostic>) -> bool {
    let is_listed_objective =
        |line: &[TypedToken]| starts_with_dash(line) && matches!(line[1].meaning(), Some(Meaning::Sense(_)));
    let mut from_objective = lines(tokens).skip_while(|line| !is_listed_objective(line));
    if from_objective.next().is_some()
        && from_objective.all(|line| starts_with_dash(line) || !line.iter().any(TypedToken::is_inequality))
    {
        return true;
    }
    let rows = lines(tokens).filter(|line| {
        line.iter().any(TypedToken::is_inequality)
            || starts_with_dash(line) && line.iter().any(TypedToken::is_equals) && line[1].phrase.is_none()
    });
    let is_sign_line = |line: &[TypedToken]| match &line[usize::from(starts_with_dash(line))..] {
        [name, comma, ..] if name.is_word() && comma.kind == TokenKind::Comma => true,
        [name, relation, zero, ..] => name.is_word() && relation.is_inequality() && zero.text == "0",
        _ => false,
    };
    let (signs, rows): (Vec<_>, Vec<_>) = rows.partition(|line| is_sign_line(line));
    if rows.is_empty() || !rows.iter().all(|line| starts_with_dash(line)) {
        return false;
    }
    let has_label = |line: &&[TypedToken]| line.iter().any(|token| token.kind == TokenKind::Colon);
    if rows.iter().all(has_label) {
        return true;
    }
    let is_doubled = |line: &&[TypedToken]| line[1].kind == TokenKind::Minus;
    let are_bullets =
        !signs.is_empty() && signs.iter().all(|line| starts_with_dash(line)) || rows.iter().any(is_doubled);
    // `- x >= 0` alone may be meant as it stands.
    if are_bullets && !rows.iter().any(is_doubled) && signs.iter().all(|line| line[2].kind != TokenKind::Comma) {
        let dashed = lines(tokens).filter(|line| starts_with_dash(line) && line[1].phrase.is_none());
        let edits = dashed.map(|line| (line[0].span.start..line[1].span.start, "-".into())).collect();
        let note =
            Diagnostic::new(Ambiguous, rows[0][0].span.clone(), "The dash before each row was read as a bullet.");
        notes.push(note.with_fix("They are minus signs", edits));
    } else if !are_bullets && rows.len() > 1 {
        notes.push(doubt_minus_signs(text, tokens, &rows, &signs));
    }
    are_bullets
}

/// The note on rows that all begin with a dash. It is a question where a list is the likelier meaning.
fn doubt_minus_signs(text: &str, tokens: &[TypedToken], rows: &[&[TypedToken]], signs: &[&[TypedToken]]) -> Diagnostic {
    let replace_dash = |line: &&[TypedToken], with: &str| (line[0].span.start..line[1].span.start, with.to_owned());
    let mut removals: Vec<_> =
        rows.iter().chain(signs).filter(|line| starts_with_dash(line)).map(|line| replace_dash(line, "")).collect();
    removals.sort_by_key(|(span, _)| span.start);
    let is_list_item = |line: &&[TypedToken]| {
        let before = text[..line[0].span.start].trim_end_matches([' ', '\t']);
        (before.is_empty() || before.ends_with(['\n', '\r'])) && &text[line[0].span.clone()] != "−"
    };
    // Rows that were multiplied by −1, as for the dual simplex method.
    let is_negated =
        |line: &&[TypedToken]| line.windows(2).any(|pair| pair[0].is_relation() && pair[1].kind == TokenKind::Minus);
    let first = rows[0][0].span.clone();
    // A list would give a dash to an equation too, and to any line that is indented like its items.
    let indentation =
        |line: &[TypedToken]| text[..line[0].span.start].bytes().rev().take_while(|byte| *byte == b' ').count();
    let is_unlisted = |line: &[TypedToken]| {
        let is_equation =
            line.iter().any(TypedToken::is_equals) && line.iter().take(3).all(|token| token.phrase.is_none());
        let is_aligned = line.len() > 1 && indentation(line) > 0 && indentation(line) == indentation(rows[0]);
        let is_among_rows = line[0].span.start > first.start || line.get(1).is_some_and(|second| !second.is_equals());
        !starts_with_dash(line) && (is_equation && is_among_rows || is_aligned && line[0].span.start > first.start)
    };
    if !rows.iter().all(is_list_item) || rows.iter().all(is_negated) || lines(tokens).any(is_unlisted) {
        let note = Diagnostic::new(Ambiguous, first, "The dash before each row was read as a minus sign.");
        return note.with_fix("They are bullets", removals);
    }
    Diagnostic::new(Ambiguous, first, "The dash before each row may be a bullet or a minus sign.")
        .with_hint("Write a minus sign with no space after it, as in -2x.")
        .with_fix_as(FixRole::Likeliest, "They are bullets", removals)
        .with_fix_as(
            FixRole::AsWritten,
            "They are minus signs",
            rows.iter().map(|line| replace_dash(line, "-")).collect(),
        )
}

fn without_bullet(line: &[TypedToken], dashes_are_bullets: bool) -> &[TypedToken] {
    let is_bullet = match line[0].kind {
        TokenKind::Times | TokenKind::Arrow => {
            line.len() > 1 && !matches!(line[1].meaning(), Some(Meaning::Sense(_))) || line[0].kind == TokenKind::Times
        }
        TokenKind::Minus => {
            let before_keyword =
                matches!(line[1].meaning(), Some(Meaning::Sense(_) | Meaning::SubjectTo | Meaning::Heading))
                    && !line[2].is_sign()
                    && !line[2].is_relation();
            let before_row_number = matches!(line, [_, open, _, close, word, ..]
                if open.kind == TokenKind::Open && close.kind == TokenKind::Close && word.phrase.is_some());
            starts_with_dash(line) && (dashes_are_bullets || before_keyword || before_row_number)
        }
        // A quoted e-mail or post.
        TokenKind::Relation(_) => {
            matches!(&*line[0].text, ">" | "=>")
                && line[1..].iter().any(|token| token.is_relation() || token.phrase.is_some())
        }
        _ => false,
    };
    &line[usize::from(is_bullet)..]
}

/// Drops the braces that group rows: those left unmatched on their line, and those around a relation.
fn without_braces(line: &[TypedToken]) -> Vec<&TypedToken> {
    let mut kept: Vec<_> = line.iter().map(Some).collect();
    let mut opened = Vec::new();
    let mut last_relation = None;
    for (k, token) in line.iter().enumerate() {
        match (token.kind, &*token.text) {
            (TokenKind::Open, "{") => opened.push(k),
            (TokenKind::Close, "}") => match opened.pop() {
                Some(open) if Some(open) < last_relation => (kept[open], kept[k]) = (None, None),
                Some(_) => {}
                None => kept[k] = None,
            },
            (TokenKind::Relation(_), _) => last_relation = Some(k),
            _ => {}
        }
    }
    for open in opened {
        kept[open] = None;
    }
    kept.into_iter().flatten().collect()
}
