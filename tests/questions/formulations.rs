//! The comparison of two models: every rewriting is accepted, and every change has a true witness.

use pivotlab::Model;
use pivotlab::analysis::compare::{ComparedModel, FormulationReview, ModelSlip, Names, VariablePair, pair_variables};
use pivotlab::formats::typed;
use proptest::prelude::*;

use crate::rewriting::Rewriter;
use crate::{common, oracle};

fn review(reference: &Model, attempt: &Model, names: Names) -> (Vec<VariablePair>, FormulationReview) {
    let pairs = pair_variables(reference, attempt, names).unwrap();
    let review = FormulationReview::new(reference, attempt, &pairs).unwrap();
    (pairs, review)
}

fn rewritten(model: &Model, rewriter: &mut Rewriter) -> Model {
    let mut model = model.clone();
    for _ in 0..rewriter.below(3) {
        rewriter.add_redundant_row(&mut model);
    }
    rewriter.restate_objective(&mut model);
    for _ in 0..rewriter.below(4) {
        rewriter.add_helper(&mut model);
    }
    rewriter.restate_rows(&mut model);
    model
}

/// Each plan is put into both models as they were written, and their helpers are left to the tableau method.
#[track_caller]
pub fn check_witnesses(reference: &Model, attempt: &Model, pairs: &[VariablePair], review: &FormulationReview) {
    let in_reference = |plan| oracle::fixed(reference, pairs.iter().map(|pair| pair.reference), plan);
    let in_attempt = |plan| oracle::fixed(attempt, pairs.iter().map(|pair| pair.attempt), plan);
    let shown = typed::write(attempt);
    for mistake in &review.mistakes {
        let allowed = [in_reference(&mistake.plan), in_attempt(&mistake.plan)].map(|model| oracle::is_feasible(&model));
        assert_eq!(
            allowed,
            [ComparedModel::Reference, ComparedModel::Attempt].map(|side| side == mistake.allowed_by),
            "{shown}{mistake:?}"
        );
    }
    let Some(plans) = review.ranking.as_ref().and_then(|mistake| mistake.plans.as_ref()) else { return };
    let merit = |model: Model| oracle::optimum(&model).map(|value| value.negated_if(model.sense.is_min()));
    let [first, second] =
        plans.each_ref().map(|plan| merit(in_reference(plan)).expect("the reference allows the plan"));
    assert!(first >= second, "{shown}{plans:?}");
    // The attempt's own rows may rule a plan out, and then it has no value there.
    if let [Some(own_first), Some(own_second)] = plans.each_ref().map(|plan| merit(in_attempt(plan))) {
        assert!(own_first <= own_second && (first != second || own_first != own_second), "{shown}{plans:?}");
    }
}

proptest! {
    #![proptest_config(common::seeded(250))]

    #[test]
    fn every_rewriting_is_accepted(reference in common::models(1..=4), seed: u64) {
        let mut rewriter = Rewriter::new(seed);
        let mut attempt = rewritten(&reference, &mut rewriter);
        let texts = |attempt: &Model| format!("{}\n{}", typed::write(&reference), typed::write(attempt));
        prop_assert!(review(&reference, &attempt, Names::Binding).1.is_right(), "{}", texts(&attempt));
        rewriter.rename(&mut attempt);
        prop_assert!(review(&reference, &attempt, Names::Suggestive).1.is_right(), "{}", texts(&attempt));
    }

    #[test]
    fn a_slip_has_a_true_witness_unless_it_changes_nothing(reference in common::models(1..=3), seed: u64) {
        let mut rewriter = Rewriter::new(seed);
        let mut changed = reference.clone();
        for _ in 0..=rewriter.below(2) {
            rewriter.slip(&mut changed);
        }
        let attempt = rewritten(&changed, &mut rewriter);
        let (pairs, review) = review(&reference, &attempt, Names::Binding);
        check_witnesses(&reference, &attempt, &pairs, &review);
        if review.mistakes.is_empty() {
            prop_assert!(oracle::is_within(&reference, &changed) && oracle::is_within(&changed, &reference));
        }
        if review.is_right() {
            let mut merits: Vec<_> =
                oracle::lattice(&reference).iter().map(|x| (oracle::merit(&reference, x), oracle::merit(&changed, x))).collect();
            merits.sort();
            prop_assert!(merits.windows(2).all(|pair| pair[0].0.cmp(&pair[1].0) == pair[0].1.cmp(&pair[1].1)));
        }
    }
}

#[test]
fn terms_may_stand_on_either_side_and_the_references_helpers_may_be_left_out() {
    let reference = common::model("max 3x + 2y; x + y + spare = 4; 2x + y <= 6");
    for text in [
        "max 3x + 2y; 4 - y >= x; 2(x - 3) <= -y",
        "min -y - 1.5x; 0 <= x <= 3 - y/2; x + 2y <= 4 + y",
        "max gain; gain = 2 tables + 3 chairs; tables <= 4 - chairs; tables + 2 chairs <= 6; gain free",
    ] {
        let attempt = common::model(text);
        let (pairs, review) = review(&reference, &attempt, Names::Suggestive);
        assert!(review.is_right(), "{text}: {pairs:?}");
    }
}

#[test]
fn numbers_that_run_down_a_column_by_chance_are_not_called_transposed() {
    for (reference, attempt, slip) in [
        ("p + 2c <= 10; c <= 4", "p + 2c <= 10; p <= 4", ModelSlip::WrongVariable),
        ("p + 2c <= 10; p + 3c <= 12", "p + c <= 10; p + 3c <= 12", ModelSlip::Coefficients),
        ("3p + 2c <= 10; 2p + 5c <= 12", "3p - 2c <= 10; 2p + 5c <= 12", ModelSlip::Coefficients),
    ] {
        let model = |rows: &str| common::model(&format!("max 3p + 5c; {rows}"));
        let (_, review) = review(&model(reference), &model(attempt), Names::Binding);
        assert_eq!(review.mistakes[0].slip, slip, "{attempt}");
    }
}
