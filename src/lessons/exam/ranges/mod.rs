//! Not written yet.

use super::{ExamProblem, Opening};
use crate::notation::Style;
use crate::say;

pub(super) fn open(_problem: &ExamProblem, _style: Style) -> Opening {
    Err(say!("This question is not written yet."))
}
