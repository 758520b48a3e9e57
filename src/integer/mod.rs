//! Integer programs: branch and bound, and Gomory's cuts.

mod answer;
mod certificate;
mod search;
mod whole;

pub use answer::{Branch, IntegerAnswer, IntegerMethod, IntegerPoint, IntegerStatus};
pub use certificate::{CertificateNode, IntegerCertificate, LeafProof, certify_integer};
pub use search::{
    Search, SearchLimit, SearchNode, SearchNodeStatus, SearchOptions, SearchOrder, SearchProgress, search,
    search_with_progress,
};
pub use whole::{Indivisible, ObjectiveSteps, common_divisor};
