//! A model that is typed as an answer.

use super::Objection;
use crate::formats::typed::{self, ModelSpans};
use crate::formats::{self, Diagnostic, DiagnosticKind};
use crate::model::Model;
use crate::notation::{Speak, Words};
use crate::say;

pub struct TypedModel {
    pub model: Model,
    pub spans: ModelSpans,
    /// What was assumed in reading it.
    pub notes: Vec<Diagnostic>,
}

/// What sort of model a question asks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ProgramKind {
    Linear,
    Integer,
}

impl TypedModel {
    pub fn read(text: &str, kind: ProgramKind) -> Result<Self, Box<Objection>> {
        if text.trim().is_empty() {
            return Err(Objection::unreadable(0, say!("The box is empty. Begin with max or min, and the objective.")));
        }
        let (reading, spans) = match typed::read_with_spans(text) {
            Ok(read) => read,
            // The editor's questions guard against pasted prose. An answer means what it says.
            Err(error) => match formats::confirmed(text).and_then(|text| formats::read(&text).ok()) {
                Some(reading) => (reading, ModelSpans::default()),
                None => return Err(unreadable(text, &error.faults[0])),
            },
        };
        if reading.parametric.is_some() {
            return Err(Objection::unreadable(0, say!("An answer cannot have a parameter. Remove that line.")));
        }
        if kind == ProgramKind::Linear && reading.model.has_integers() {
            let words = say!(
                "The variables of a linear program may be fractions. Leave out the line that makes them whole numbers."
            );
            return Err(Box::new(Objection {
                spans: Vec::from_iter(spans.first_integer),
                ..*Objection::unreadable(0, words)
            }));
        }
        Ok(Self { model: reading.model, spans, notes: reading.notes })
    }

    /// The model without the line that is still being typed.
    pub fn so_far(text: &str, kind: ProgramKind) -> Option<Self> {
        let objection = match Self::read(text, kind) {
            Ok(typed) => return Some(typed),
            Err(objection) => objection,
        };
        let faulty = text.get(..objection.spans.first()?.start)?.matches('\n').count();
        let others = text.split('\n').enumerate().filter(|(k, _)| *k != faulty).map(|(_, line)| line);
        Self::read(&others.collect::<Vec<_>>().join("\n"), kind).ok()
    }

    pub fn assumes_signs(&self) -> bool {
        self.notes.iter().any(|note| note.kind == DiagnosticKind::BoundAssumed)
    }

    /// The notes that change what the text means. Moving terms to the left side does not.
    pub fn assumptions(&self) -> Vec<Words> {
        let is_assumption = |note: &&Diagnostic| {
            matches!(note.kind, DiagnosticKind::Ambiguous | DiagnosticKind::Ignored | DiagnosticKind::PlusAssumed)
        };
        self.notes.iter().filter(is_assumption).map(|note| note.message.speak()).collect()
    }
}

fn unreadable(text: &str, fault: &Diagnostic) -> Box<Objection> {
    let place = fault.position(text).map(|(line, _)| say!("**Line {line}.** ", line));
    let mut words = say!("{place}{message}", place, message = fault.message);
    words.add_sentence(fault.hint.speak());
    Box::new(Objection { spans: Vec::from_iter(fault.span.clone()), ..*Objection::unreadable(0, words) })
}
