//! The fourth stage: removes bullets and grouping braces, and joins wrapped lines.

use super::repair::lines;
use super::token::{TokenKind, TypedToken};
use super::vocabulary::Meaning;
use crate::formats::Diagnostic;
use crate::formats::DiagnosticKind::Ambiguous;

pub fn arrange(mut tokens: Vec<TypedToken>, notes: &mut Vec<Diagnostic>) -> Vec<TypedToken> {
    let dashes_are_bullets = dashes_are_bullets(&tokens, notes);
    let mut arranged: Vec<TypedToken> = Vec::with_capacity(tokens.len());
    let mut open = PartialStatement::default();
    for line in lines(&tokens) {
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

/// A dash before every row may be a bullet or a minus. It is a bullet if sign restrictions have one too.
fn dashes_are_bullets(tokens: &[TypedToken], notes: &mut Vec<Diagnostic>) -> bool {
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
        let edits = rows.iter().map(|line| (line[0].span.start..line[1].span.start, String::new())).collect();
        let note =
            Diagnostic::new(Ambiguous, rows[0][0].span.clone(), "The dash before each row was read as a minus sign.");
        notes.push(note.with_fix("They are bullets", edits));
    }
    are_bullets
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
            starts_with_dash(line) && (dashes_are_bullets || before_keyword)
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
