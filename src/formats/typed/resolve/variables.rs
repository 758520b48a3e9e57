//! The model's variables: which spellings are one name, and in what order they come.

use std::collections::{HashMap, HashSet};

use super::Resolver;
use crate::formats::DiagnosticKind::{Ambiguous, NotLinear, TooLarge};
use crate::formats::diagnostic::append_line;
use crate::formats::typed::MAX_NAME;
use crate::formats::typed::syntax::{Body, Statement};
use crate::formats::typed::token::{TypedToken, is_symbolic};
use crate::formats::{Diagnostic, ParseResult, Span};
use crate::model::{MAX_VARIABLES, Sign};

pub struct VariableEntry {
    pub name: String,
    pub key: String,
    pub first: Span,
    /// Another spelling that was taken for the same name.
    pub alias: Option<(String, Span)>,
    pub sign: Option<(Sign, SignPriority)>,
    /// Whether a line of bounds names it.
    pub is_declared: bool,
    pub is_integer: bool,
}

/// How specifically a sign restriction names its variable. The more specific one wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SignPriority {
    /// `x ∈ R`.
    Implied,
    /// `xi >= 0`.
    Generic,
    Named,
}

pub struct Variables {
    /// In the order they were resolved.
    pub list: Vec<VariableEntry>,
    index: HashMap<String, usize>,
    /// Keys such as that of `a` and `A`, where the objective shows that case matters.
    case_sensitive: HashSet<String>,
}

impl Variables {
    pub fn new(statements: &[Statement]) -> Self {
        let mut case_sensitive = HashSet::new();
        let mut first = HashMap::new();
        for statement in statements.iter().filter(|statement| matches!(statement.body, Body::Objective(_))) {
            let names = statement.leaves();
            for (k, name) in names.iter().enumerate().filter(|(_, name)| name.is_word()) {
                if names[*first.entry(name.key.clone()).or_insert(k)].text != name.text {
                    case_sensitive.insert(name.key.clone());
                }
            }
            first.clear();
        }
        Self { list: Vec::new(), index: HashMap::new(), case_sensitive }
    }

    fn identity<'n>(&self, key: &'n str, name: &'n str) -> &'n str {
        if self.case_sensitive.contains(key) { name } else { key }
    }

    pub fn find(&self, name: &TypedToken) -> Option<usize> {
        self.index.get(self.identity(&name.key, &name.text)).copied()
    }

    pub fn by_key(&self, key: &str) -> Option<usize> {
        self.index.get(key).copied()
    }

    /// The variable of that name, which is added if it is new.
    pub fn find_or_add(&mut self, key: &str, name: &str, span: &Span) -> ParseResult<usize> {
        let identity = self.identity(key, name);
        if let Some(&j) = self.index.get(identity) {
            let entry = &mut self.list[j];
            if span.start < entry.first.start {
                entry.first = span.clone();
            }
            if entry.name != name {
                // Of X1 and x1, the small letter is shown.
                let other = if name.starts_with(char::is_lowercase) && entry.name.starts_with(char::is_uppercase) {
                    std::mem::replace(&mut entry.name, name.into())
                } else {
                    name.into()
                };
                entry.alias.get_or_insert((other, span.clone()));
            }
            return Ok(j);
        }
        if name.chars().count() > MAX_NAME {
            let message = format!("This name has more than {MAX_NAME} characters.");
            return Err(Diagnostic::new(TooLarge, span.clone(), message).with_hint("Shorten it."));
        }
        self.index.insert(identity.into(), self.list.len());
        self.list.push(VariableEntry {
            name: name.into(),
            key: key.into(),
            first: span.clone(),
            alias: None,
            sign: None,
            is_declared: false,
            is_integer: false,
        });
        if self.is_full() {
            let message = format!("The model has more than {MAX_VARIABLES} variables.");
            return Err(
                Diagnostic::new(TooLarge, span.clone(), message).with_hint("That is the most that can be read.")
            );
        }
        Ok(self.list.len() - 1)
    }

    pub fn is_full(&self) -> bool {
        self.list.len() > MAX_VARIABLES
    }

    /// By first appearance in the text.
    pub fn order(&self) -> Vec<usize> {
        let mut order: Vec<_> = (0..self.list.len()).collect();
        order.sort_by_key(|&j| self.list[j].first.start);
        order
    }
}

impl Resolver<'_> {
    /// `xy` beside x and y is a product, unless a sign restriction shows it to be a name.
    pub(super) fn check_implicit_products(&mut self) {
        for entry in self.variables.list.iter().filter(|entry| !entry.is_declared && entry.key.len() <= 12) {
            let mut halves = (1..entry.key.len()).filter_map(|at| entry.key.split_at_checked(at));
            let is_variable = |key: &str| is_symbolic(key) && self.variables.by_key(key).is_some();
            let is_repeat = |a: &str, b: &str| {
                a.len() > 1 && b.len() > 1 && is_symbolic(a) && is_symbolic(b) && a.chars().next() == b.chars().next()
            };
            if let Some((a, b)) = halves.find(|(a, b)| is_variable(a) && is_variable(b) || is_repeat(a, b)) {
                let message = format!(
                    "{} looks like {a} times {b}, and a product of variables is not linear.",
                    self.quote(&entry.first)
                );
                let fault = Diagnostic::new(NotLinear, entry.first.clone(), message)
                    .with_hint("Each term must be a number times one variable. Is a + or − missing?")
                    .with_fix(
                        format!("{} is one variable", entry.name),
                        append_line(self.text, &format!("{} >= 0", entry.name)),
                    );
                self.faults.push(fault);
            }
        }
    }

    pub(super) fn note_spellings(&mut self) {
        if let Some((entry, (alias, span))) =
            self.variables.list.iter().find_map(|entry| Some((entry, entry.alias.as_ref()?)))
        {
            let message = format!("{alias} and {} were read as the same variable.", entry.name);
            self.notes.push(Diagnostic::new(Ambiguous, span.clone(), message));
        }
        let case_variants: Vec<_> =
            self.variables.list.iter().filter(|entry| self.variables.case_sensitive.contains(&entry.key)).collect();
        if let Some(variant) = case_variants.iter().skip(1).find(|variant| variant.key == case_variants[0].key) {
            let message = format!(
                "{} and {} were read as different variables, since the objective has both.",
                case_variants[0].name, variant.name
            );
            self.notes.push(Diagnostic::new(Ambiguous, variant.first.clone(), message));
        }
    }
}
