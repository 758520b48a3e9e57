//! A certificate or an answer with one thing changed must be refused.

use pivotlab::Fraction;
use pivotlab::integer::{
    CertificateNode, IntegerAnswer, IntegerCertificate, IntegerPoint, IntegerStatus, LeafProof, SearchLimit,
    SearchOrder, certify_integer,
};

use crate::{TAHA, certified, integer_model};

/// Its tree is pinned in `cases.rs`: nodes 1, 5 and 6 are integer, and node 4 is infeasible.
const TELFA: &str = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45";

#[track_caller]
fn check(tamper: impl FnOnce(&mut IntegerAnswer, &mut Vec<CertificateNode>), expected: &str) {
    let model = integer_model(TELFA);
    let found = certified(&model, SearchOrder::Textbook, SearchLimit::DEFAULT);
    let Some(IntegerCertificate::Tree(mut nodes)) = found.certificate() else { panic!("it has a tree") };
    let mut answer = found.answer;
    tamper(&mut answer, &mut nodes);
    assert_eq!(certify_integer(&model, &answer, &IntegerCertificate::Tree(nodes)).unwrap_err().to_string(), expected);
}

fn claim(answer: &mut IntegerAnswer, values: [&str; 2]) {
    let best = IntegerPoint::at(&integer_model(TELFA), values.map(|value| value.parse().unwrap()).to_vec());
    answer.bound = Some(best.objective.clone());
    answer.best = Some(best);
}

fn multipliers(values: [i64; 2]) -> Vec<Fraction> {
    values.map(Fraction::from).to_vec()
}

#[test]
fn a_wrong_answer_is_refused() {
    check(|answer, _| claim(answer, ["3", "3"]), "a leaf may hold a better point");
    check(|answer, _| claim(answer, ["15/4", "9/4"]), "the point is not integer");
    check(|answer, _| claim(answer, ["4", "2"]), "the point is not feasible");
    check(|answer, _| answer.best.as_mut().unwrap().objective = 41.into(), "the objective is not that of the point");
    check(|answer, _| answer.bound = Some(41.into()), "the point and the bound do not fit the status");
    let infeasible = IntegerAnswer { status: IntegerStatus::Infeasible, best: None, bound: None };
    check(|answer, _| *answer = infeasible, "a leaf may hold a better point");
}

#[test]
fn a_tree_that_loses_a_point_is_refused() {
    let lost = "a split may lose an integer point";
    check(|_, nodes| nodes[2].branch.as_mut().unwrap().value = 5.into(), lost);
    check(|_, nodes| nodes[2].branch.as_mut().unwrap().variable = 1, lost);
    check(|_, nodes| nodes.truncate(6), lost);
    check(|_, nodes| nodes.truncate(5), "a leaf is still open");
    check(|_, nodes| nodes[3].parent = Some(5), "a node has no branch or no earlier parent");
    check(|_, nodes| nodes.clear(), "there is no root");
    let halfway = |_: &mut IntegerAnswer, nodes: &mut Vec<CertificateNode>| {
        for node in &mut nodes[1..=2] {
            node.branch.as_mut().unwrap().value += Fraction::new(1, 2);
        }
    };
    check(halfway, lost);
}

#[test]
fn a_leaf_with_wrong_multipliers_is_refused() {
    let with_proof = |leaf: usize, proof, expected| check(|_, nodes| nodes[leaf].proof = Some(proof), expected);
    with_proof(1, LeafProof::Bound(multipliers([-5, 0])), "a multiplier has the wrong sign");
    with_proof(1, LeafProof::Bound(multipliers([0, 0])), "a leaf's multipliers leave a variable without a limit");
    with_proof(1, LeafProof::Bound(multipliers([8, 0])), "a leaf may hold a better point");
    with_proof(4, LeafProof::Infeasible(multipliers([1, 0])), "a leaf's multipliers give no contradiction");
}

#[test]
fn a_proof_for_integers_does_not_hold_for_continuous_variables() {
    for text in [TAHA, "max x; 2x - 2y = 1"] {
        let mut model = integer_model(text);
        let found = certified(&model, SearchOrder::Textbook, SearchLimit::DEFAULT);
        model.variables[0].is_integer = false;
        assert!(certify_integer(&model, &found.answer, &found.certificate().unwrap()).is_err());
    }
}

#[test]
fn a_ray_must_stay_in_the_region() {
    let model = integer_model("max x + y; 3x - 5y = 1");
    let answer = certified(&model, SearchOrder::BestBound, SearchLimit::DEFAULT).answer;
    let flaw = certify_integer(&model, &answer, &IntegerCertificate::Ray(multipliers([1, 1])));
    assert_eq!(flaw.unwrap_err().to_string(), "the ray leaves the region");
}
