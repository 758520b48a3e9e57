//! The comparison of integer models, against a list of all their plans.

use expect_test::expect;
use pivotlab::analysis::compare::{ComparedModel, IntegerReview, TooComplex, VariablePair};
use pivotlab::formats::typed;
use pivotlab::lessons::AnySession;
use pivotlab::lessons::exam::{ExamKind, Response};
use pivotlab::{Fraction, Model};
use proptest::prelude::*;

use crate::dialogue::{objection, open_plainly, open_story, respond, transcript};
use crate::{common, stories};

const PAIRS: [VariablePair; 2] = [VariablePair { reference: 0, attempt: 0 }, VariablePair { reference: 1, attempt: 1 }];

/// The costs of x, y and the binary helper s, and then two rows with their right sides.
type Numbers = [i64; 11];

fn model(numbers: Numbers, is_y_integer: bool) -> Model {
    let sum = |k: usize| format!("{:+}x {:+}y {:+}s", numbers[k], numbers[k + 1], 2 * numbers[k + 2]);
    let rows = format!("{} <= {}; {} <= {}", sum(3), numbers[6] + 2, sum(7), numbers[10] + 2);
    let integers = if is_y_integer { "x, y" } else { "x" };
    common::model(&format!("min {}; {rows}; x <= 2; y <= 2; x, y >= 0; {integers} integer; s binary", sum(0)))
}

/// A plan's least cost, if the model allows it.
fn cost(model: &Model, plan: &[Fraction]) -> Option<Fraction> {
    let points = [0, 1].map(|helper: i64| [plan, &[helper.into()]].concat());
    let allowed = points.iter().filter(|point| model.is_feasible(point) && model.fractional_at(point).is_empty());
    allowed.map(|point| model.objective_at(point)).min()
}

/// Whether the models allow the same plans in steps of a half, and put them in the same order.
fn agree_on_grid(reference: &Model, attempt: &Model) -> bool {
    let plans = (0..25).map(|k| [Fraction::new(k / 5, 2), Fraction::new(k % 5, 2)]);
    let costs: Vec<_> = plans.map(|plan| (cost(reference, &plan), cost(attempt, &plan))).collect();
    costs.iter().all(|(f, g)| f.is_some() == g.is_some() && costs.iter().all(|(f2, g2)| f.cmp(f2) == g.cmp(g2)))
}

proptest! {
    #![proptest_config(common::seeded(400))]

    #[test]
    fn the_verdict_and_its_witnesses_agree_with_enumeration(
        numbers in prop::array::uniform11(-3..=3_i64),
        (place, change) in (0..11_usize, -2..=2_i64),
        [is_integer, keeps_type] in [prop::bool::weighted(0.6), prop::bool::weighted(0.9)],
    ) {
        let mut changed = numbers;
        changed[place] += change;
        let (reference, attempt) = (model(numbers, is_integer), model(changed, is_integer == keeps_type));
        let shown = typed::write(&reference) + &typed::write(&attempt);
        let review = IntegerReview::new(&reference, &attempt, &PAIRS).expect(&shown);
        // A wrong verdict is proved by its witnesses below.
        prop_assert!(!review.is_right() || agree_on_grid(&reference, &attempt), "{}", shown);
        for mistake in &review.mistakes {
            let allowed = [&reference, &attempt].map(|model| cost(model, &mistake.plan).is_some());
            let expected = [ComparedModel::Reference, ComparedModel::Attempt].map(|side| side == mistake.allowed_by);
            prop_assert_eq!(allowed, expected, "{}", shown);
        }
        if let Some(mistake) = &review.ranking {
            let plans = mistake.plans.as_ref().unwrap();
            let ([f1, f2], [g1, g2]) = (&mistake.expected, &mistake.written);
            prop_assert!(f1.is_some() && f1 <= f2 && g2 <= g1 && (f1 != f2 || g1 != g2), "{}", shown);
            for (k, plan) in plans.iter().enumerate() {
                prop_assert_eq!(&cost(&reference, plan), &mistake.expected[k], "{}", shown);
                prop_assert!(cost(&attempt, plan).is_none_or(|own| Some(own) == mistake.written[k]), "{}", shown);
            }
        }
    }
}

#[test]
fn a_story_with_a_switch_is_formulated_step_by_step() {
    let objective = "max 3j + 4d - 250p";
    let answers = ["j <= M p\np binary", "j <= Mp\np binary", "j <= 50p\np binary", "j <= 999p", "j <= 999p\np binary"]
        .map(|rest| format!("{objective}\n2j + 5d <= 600\n{rest}"));
    let steps = ["j|d|p|", objective, "Hints"].into_iter().chain(answers.iter().map(String::as_str));
    let said = transcript(open_story(&stories::file("renting-a-press")), &Vec::from_iter(steps));
    expect_test::expect_file!["expected/integers.txt"].assert_eq(&said);
}

#[test]
fn a_story_without_decisions_takes_any_names_and_either_switch() {
    let story = "# Story: Make none, or from 4 to 9.\nmax 2x + w\nx + w <= 9\nx <= 9y\nx >= 4y\ny binary";
    let mut session = open_story(story);
    let small = objection(&session, Response::of(["max b + 2a; a + b <= 9; a <= 6(1 - n); a >= 4 - 4n; n binary"]));
    expect!["The story allows a plan with b = 0 and a = 7. Your model does not, because of constraint (2). The number that switches constraint (2) off, the big M, is too small. Make it so large that it rules out no plan."].assert_eq(&small.unwrap().words.to_string());
    respond(&mut session, Response::of(["max b + 2a; a + b <= 9; a <= 50(1 - n); a >= 4 - 4n; n binary"]));
}

#[test]
fn fixed_charges_may_be_paid_through_helpers_in_any_scale() {
    let reference = common::model("min 3x + y + 40a + 90b; x + y >= 50; x <= 90a; y <= 70b; a, b binary");
    let is_right = |text: &str| IntegerReview::new(&reference, &common::model(text), &PAIRS).map(|own| own.is_right());
    let rows = "x + y >= 50; x <= 90; y <= 70; x <= 500(1 - a); y <= 500b; a, b binary";
    assert_eq!(is_right(&format!("min 6x + 2y - 80a + 180b; {rows}")), Ok(true));
    assert_eq!(is_right(&format!("min 6x + 2y - 80a + 170b; {rows}")), Ok(false));
}

#[test]
fn integer_helpers_with_too_many_values_are_refused() {
    let reference = common::model("max x + y; x + y <= 9; x, y integer");
    let switches = Vec::from_iter((1..=20).map(|k| format!("s{k}")));
    for rows in
        ["x <= 9n; n integer".to_owned(), format!("x <= 9 + {}; {} binary", switches.join(" + "), switches.join(", "))]
    {
        let attempt = common::model(&format!("max x + y; x + y <= 9; x, y integer; {rows}"));
        assert_eq!(IntegerReview::new(&reference, &attempt, &PAIRS), Err(TooComplex));
    }
}

#[test]
fn a_long_search_ends_at_the_limit_of_work() {
    // Only parity shows that the row holds, and branching does not see parity.
    let names = Vec::from_iter((1..=29).map(|k| format!("x{k}")));
    let (sum, list) = (names.join(" + "), names.join(", "));
    let with = |row: &str| common::model(&format!("max {sum} + y; 2({sum}) + y = 29; y <= 1; {row}; {list} binary"));
    let pairs = Vec::from_iter((0..30).map(|j| VariablePair { reference: j, attempt: j }));
    let verdict = IntegerReview::new(&with("y >= 0"), &with("y >= 0.5"), &pairs).map(|review| review.is_right());
    assert!(matches!(verdict, Ok(true) | Err(TooComplex)), "{verdict:?}");
}

#[test]
fn the_other_questions_are_about_the_relaxation() {
    let model = common::model("max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6; x integer; y binary");
    for kind in [ExamKind::Dual, ExamKind::Point, ExamKind::Certificate, ExamKind::Ranges, ExamKind::BasicSolutions] {
        let [mut own, mut relaxed] = [&model, &model.relaxation()].map(|model| open_plainly(kind, model));
        while own.give_move() && relaxed.give_move() {}
        assert!(own.is_finished(), "{kind:?}");
        assert_eq!(own.document(), relaxed.document(), "{kind:?}");
    }
}
