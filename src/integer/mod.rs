//! Integer programs: branch and bound, and Gomory's cuts.

mod answer;
mod certificate;
pub mod cuts;
mod relaxation;
mod search;
pub mod tree;
mod whole;

pub use answer::{Branch, IntegerAnswer, IntegerMethod, IntegerPoint, IntegerStatus};
pub use certificate::{CertificateNode, IntegerCertificate, LeafProof, certify_integer};
pub use cuts::{CutRun, cut_to_the_end};
pub use relaxation::{MAX_STEPPED_SIZE, is_small_enough, solved_relaxation};
pub use search::{
    Search, SearchLimit, SearchNode, SearchNodeStatus, SearchOptions, SearchOrder, SearchProgress, search,
    search_with_progress,
};
pub use whole::{Indivisible, ObjectiveSteps, common_divisor};
