//! Errors, printed as text or as JSON.

use std::io::{self, IsTerminal};

use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};
use pivotlab::formats::{Suggestion, suggest};
use pivotlab::{Diagnostic, ReadError, Refusal};
use serde_json::json;

use crate::output;

pub enum Failure {
    /// Faults in a model, at least one, with the name and text of the file that their spans point into.
    Reading { faults: Vec<Diagnostic>, name: String, text: String, suggestion: Option<Box<Suggestion>> },
    /// A failure with no place in a file, such as a bad flag.
    General { message: String, hint: Option<String> },
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self::General { message: message.into(), hint: None }
    }

    pub fn with_hint(message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self::General { message: message.into(), hint: Some(hint.into()) }
    }

    pub fn reading(error: ReadError, name: &str, text: &str) -> Self {
        let suggestion = suggest(text, &error).map(Box::new);
        let faults = suggestion.as_ref().map(|suggestion| vec![suggestion.cause(&error)]).unwrap_or(error.faults);
        Self::Reading { faults, name: name.to_owned(), text: text.to_owned(), suggestion }
    }

    pub fn message(&self) -> &str {
        match self {
            Self::Reading { faults, .. } => &faults[0].message,
            Self::General { message, .. } => message,
        }
    }

    pub fn json(&self) -> String {
        let (message, hint, position) = match self {
            Self::Reading { faults, text, .. } => (&faults[0].message, &faults[0].hint, faults[0].position(text)),
            Self::General { message, hint } => (message, hint, None),
        };
        let (line, column) = position.unzip();
        let mut error = json!({"message": message, "line": line, "column": column, "hint": hint});
        if let Self::Reading { suggestion: Some(suggestion), .. } = self {
            error["suggestion"] = json!(suggestion.text);
        }
        output::json(&json!({"error": error}))
    }

    pub fn text(&self) -> String {
        match self {
            Self::General { message, hint } => render(message, hint.as_deref(), None),
            Self::Reading { faults, name, text, suggestion } => {
                let report = |fault: &Diagnostic| {
                    let span = fault.span.clone().filter(|span| text.get(span.clone()).is_some());
                    let snippet = span
                        .map(|span| Snippet::source(text).path(name).annotation(AnnotationKind::Primary.span(span)));
                    render(&fault.message, fault.hint.as_deref(), snippet)
                };
                let offer = suggestion.as_deref().map(offer);
                faults.iter().map(report).chain(offer).collect::<Vec<_>>().join("\n\n")
            }
        }
    }
}

fn offer(suggestion: &Suggestion) -> String {
    let method = if suggestion.uses_big_m { ", with --method big-m" } else { "" };
    // The user's text must not steer their terminal.
    let text = suggestion.text.trim_end().replace(|ch: char| ch.is_control() && !matches!(ch, '\n' | '\t'), " ");
    format!("This is the likeliest reading. If it is what you meant, use it in place of your text{method}:\n\n{text}")
}

fn render<'a>(message: &'a str, hint: Option<&'a str>, snippet: Option<Snippet<'a, Annotation<'a>>>) -> String {
    let hint = hint.map(|hint| Level::HELP.message(hint));
    let renderer = if io::stderr().is_terminal() { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[Level::ERROR.primary_title(message).elements(snippet).elements(hint)])
}

impl From<Diagnostic> for Failure {
    fn from(fault: Diagnostic) -> Self {
        Self::General { message: fault.message, hint: fault.hint }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        let hint = match refusal.alternative() {
            Some(method) => format!("Use --method {method}."),
            None => "Leave out --steps to get the answer alone.".to_owned(),
        };
        Self::with_hint(refusal.to_string(), hint)
    }
}

impl From<clap::Error> for Failure {
    fn from(error: clap::Error) -> Self {
        let text = error.to_string();
        let cause: Vec<&str> = text.lines().take_while(|line| !line.is_empty()).map(str::trim).collect();
        Self::with_hint(cause.join(" ").trim_start_matches("error: "), "See pivotlab --help.")
    }
}

impl From<pivotlab::Flaw> for Failure {
    fn from(flaw: pivotlab::Flaw) -> Self {
        Self::new(format!("Pivotlab has a bug: its answer failed its own check, as {flaw}."))
    }
}
