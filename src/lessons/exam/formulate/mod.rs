//! Not written yet.

use super::{ExamProblem, Opening};
use crate::say;

pub(super) fn open(_problem: &ExamProblem) -> Opening {
    Err(say!("This question is not written yet."))
}
