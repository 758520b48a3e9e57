//! Errors, printed as text or as JSON.

use std::io::{self, IsTerminal};

use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};
use pivotlab::{Diagnostic, ReadError, Refusal};
use serde_json::json;

use crate::output;

pub enum Failure {
    /// Faults in a model, at least one, with the name and text of the file that their spans point into.
    Reading { faults: Vec<Diagnostic>, name: String, text: String },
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
        Self::Reading { faults: error.faults, name: name.to_owned(), text: text.to_owned() }
    }

    pub fn json(&self) -> String {
        let (message, hint, position) = match self {
            Self::Reading { faults, text, .. } => (&faults[0].message, &faults[0].hint, faults[0].position(text)),
            Self::General { message, hint } => (message, hint, None),
        };
        let (line, column) = position.unzip();
        output::json(&json!({"error": {"message": message, "line": line, "column": column, "hint": hint}}))
    }

    pub fn text(&self) -> String {
        match self {
            Self::General { message, hint } => render(message, hint.as_deref(), None),
            Self::Reading { faults, name, text } => {
                let report = |fault: &Diagnostic| {
                    let span = fault.span.clone().filter(|span| text.get(span.clone()).is_some());
                    let snippet = span
                        .map(|span| Snippet::source(text).path(name).annotation(AnnotationKind::Primary.span(span)));
                    render(&fault.message, fault.hint.as_deref(), snippet)
                };
                faults.iter().map(report).collect::<Vec<_>>().join("\n\n")
            }
        }
    }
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
