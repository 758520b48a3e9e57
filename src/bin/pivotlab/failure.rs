//! Input that cannot be used, told to a person or to a program.

use std::io::{self, IsTerminal};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use pivotlab::{Diagnostic, ReadError, Refusal};
use serde_json::json;

use crate::output;

pub struct Failure {
    /// At least one.
    faults: Vec<Diagnostic>,
    /// The name and text of the file that their spans point into.
    source: (String, String),
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Diagnostic::new(None, message).into()
    }

    pub fn reading(error: ReadError, name: &str, text: &str) -> Self {
        Self { faults: error.faults, source: (name.to_owned(), text.to_owned()) }
    }

    pub fn json(&self) -> String {
        let fault = &self.faults[0];
        let (line, column) = fault.position(&self.source.1).unzip();
        output::json(&json!({"error": {"message": fault.message, "line": line, "column": column, "hint": fault.hint}}))
    }

    pub fn text(&self) -> String {
        let (name, text) = &self.source;
        let report = |fault: &Diagnostic| {
            let span = fault.span.clone().filter(|span| text.get(span.clone()).is_some());
            let snippet =
                span.map(|span| Snippet::source(text).path(name).annotation(AnnotationKind::Primary.span(span)));
            let hint = fault.hint.as_ref().map(|hint| Level::HELP.message(hint));
            let renderer = if io::stderr().is_terminal() { Renderer::styled() } else { Renderer::plain() };
            renderer.render(&[Level::ERROR.primary_title(&fault.message).elements(snippet).elements(hint)])
        };
        self.faults.iter().map(report).collect::<Vec<_>>().join("\n\n")
    }
}

impl From<Diagnostic> for Failure {
    fn from(fault: Diagnostic) -> Self {
        Self { faults: vec![fault], source: Default::default() }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        let hint = match refusal.alternative() {
            Some(method) => format!("Use --method {method}."),
            None => "Leave out --steps to get the answer alone.".to_owned(),
        };
        Diagnostic::new(None, refusal.to_string()).with_hint(hint).into()
    }
}

impl From<clap::Error> for Failure {
    fn from(error: clap::Error) -> Self {
        let text = error.to_string();
        let cause: Vec<&str> = text.lines().take_while(|line| !line.is_empty()).map(str::trim).collect();
        Diagnostic::new(None, cause.join(" ").trim_start_matches("error: ")).with_hint("See pivotlab --help.").into()
    }
}
