//! Writing the dual.

use expect_test::expect_file;
use pivotlab::analysis::compare::DualReview;
use pivotlab::formats::typed;
use pivotlab::lessons::exam::write_dual::words::DualWording;
use pivotlab::lessons::exam::{ExamKind, Response};
use pivotlab::model::{Constraint, Relation, Sense, Sign, Variable};
use pivotlab::notation::Style;
use pivotlab::{Fraction, Model};
use proptest::prelude::*;

use crate::dialogue::{dialogue, objection, open_plainly};
use crate::rewriting::{Rewriter, negate_objective, times};
use crate::{common, oracle};

/// By the textbook's table of rules.
fn dual_of(primal: &Model) -> Model {
    let usual = if primal.sense.is_min() { Relation::AtLeast } else { Relation::AtMost };
    let variable = |(i, row): (usize, &Constraint)| {
        let sign = match row.relation {
            Relation::Equal => Sign::Free,
            relation if relation == usual => Sign::Nonnegative,
            _ => Sign::Nonpositive,
        };
        Variable::new(format!("p{}", i + 1), row.rhs.clone(), sign)
    };
    let row = |(j, variable): (usize, &Variable)| {
        let relation = match variable.sign {
            Sign::Free => Relation::Equal,
            Sign::Nonnegative => usual.flipped(),
            Sign::Nonpositive => usual,
        };
        Constraint::new(
            None,
            primal.constraints.iter().map(|row| row.coefficient(j)).enumerate(),
            relation,
            variable.cost.clone(),
        )
    };
    Model {
        sense: primal.sense.opposite(),
        objective_name: "w".into(),
        constant: primal.constant.clone(),
        variables: primal.constraints.iter().enumerate().map(variable).collect(),
        constraints: primal.variables.iter().enumerate().map(row).collect(),
    }
}

/// A max model with only ≤ rows and nonnegative variables.
fn normal_form(primal: &Model) -> Model {
    let mut model = primal.clone();
    if model.sense == Sense::Min {
        negate_objective(&mut model);
    }
    let columns = |j: usize| match model.variables[j].sign {
        Sign::Nonnegative => vec![(j, false)],
        Sign::Nonpositive => vec![(j, true)],
        Sign::Free => vec![(j, false), (j, true)],
    };
    let columns: Vec<(usize, bool)> = (0..model.variables.len()).flat_map(columns).collect();
    let mut constraints = Vec::new();
    for row in &model.constraints {
        let terms = columns.iter().map(|&(j, is_negated)| row.coefficient(j).negated_if(is_negated));
        let mut half = Constraint::new(None, terms.enumerate(), Relation::AtMost, row.rhs.clone());
        constraints.extend((row.relation != Relation::AtLeast).then(|| half.clone()));
        half.relation = Relation::AtLeast;
        constraints.extend((row.relation != Relation::AtMost).then(|| times(&half, &-Fraction::ONE)));
    }
    let variable = |&(j, is_negated): &(usize, bool)| {
        Variable::new(String::new(), model.variables[j].cost.negated_if(is_negated), Sign::Nonnegative)
    };
    Model { variables: columns.iter().map(variable).collect(), constraints, ..model.clone() }
}

/// The dual of the same primal with some rows turned round, in other words.
fn any_dual(primal: &Model, rewriter: &mut Rewriter) -> Model {
    let mut primal = primal.clone();
    for row in &mut primal.constraints {
        *row = times(row, &Fraction::ONE.negated_if(rewriter.coin()));
    }
    let mut dual = if rewriter.coin() { dual_of(&primal) } else { dual_of(&normal_form(&primal)) };
    if rewriter.coin() {
        negate_objective(&mut dual);
    }
    rewriter.restate_rows(&mut dual);
    if rewriter.coin() {
        add_slacks(&mut dual);
    }
    if rewriter.coin() {
        rewriter.rename(&mut dual);
    }
    dual
}

fn add_slacks(model: &mut Model) {
    for (i, row) in model.constraints.iter_mut().enumerate().filter(|(_, row)| row.relation != Relation::Equal) {
        let slack = (model.variables.len(), Fraction::ONE.negated_if(row.relation == Relation::AtLeast));
        *row = Constraint::new(None, row.terms().iter().cloned().chain([slack]), Relation::Equal, row.rhs.clone());
        model.variables.push(Variable::new(format!("t{}", i + 1), Fraction::ZERO, Sign::Nonnegative));
    }
}

fn primals() -> impl Strategy<Value = Model> {
    common::models(1..=4).prop_filter("a dual needs a variable", |model| !model.constraints.is_empty())
}

proptest! {
    #![proptest_config(common::seeded(250))]

    #[test]
    fn every_form_of_the_dual_is_accepted_as_typed(primal in primals(), seed: u64) {
        let text = typed::write(&any_dual(&primal, &mut Rewriter::new(seed)));
        let objection = objection(&open_plainly(ExamKind::Dual, &primal), Response::of([&text]));
        prop_assert_eq!(objection.map(|objection| objection.words.to_string()), None, "\n{}\n{}", typed::write(&primal), text);
    }

    #[test]
    fn a_slip_is_refused_with_a_true_witness_unless_it_changes_nothing(primal in primals(), seed: u64) {
        let mut attempt = dual_of(&primal);
        Rewriter::new(seed).slip(&mut attempt);
        let review = DualReview::new(&primal, &attempt).unwrap();

        // The dual of the primal as the review takes the student to have read it.
        let mut turned = primal.clone();
        for (price, row) in review.variables.iter().zip(&primal.constraints) {
            turned.constraints[price.column] = times(row, &Fraction::ONE.negated_if(price.is_negated));
        }
        let expected = dual_of(&turned);
        let shown = format!("\n{}\n{}", typed::write(&primal), typed::write(&attempt));
        match &review.witness {
            Some(point) => prop_assert_ne!(expected.is_feasible(point), attempt.is_feasible(point), "{}", shown),
            None => prop_assert!(oracle::is_within(&expected, &attempt) && oracle::is_within(&attempt, &expected), "{}", shown),
        }
        let merits = |model: &Model| -> Vec<Fraction> { model.costs().map(|cost| cost.negated_if(model.sense.is_min())).collect() };
        if review.mistakes.is_empty() {
            prop_assert!(review.witness.is_none() && merits(&expected) == merits(&attempt), "{}", shown);
        }
        let wording = DualWording { primal: &primal, attempt: &attempt, review: &review };
        prop_assert!(review.mistakes.iter().all(|&mistake| !wording.mistake(mistake).words.is_empty()));
    }
}

const PLAIN: &str = "max 5x1 + 4x2; 6x1 + 3x2 <= 24; x1 + 2x2 <= 7";
const MIXED: &str = "min 2x1 - x2 + 5x3; x1 + 3x3 >= 4; x1 - 2x2 = 3; x3 - x1 <= 2; x1 >= 0; x2 <= 0; x3 free";

#[test]
fn each_slip_is_named() {
    for (primal, kinds, attempt) in [
        (PLAIN, "sense", "max 24a + 7b; 6a + b >= 5; 3a + 2b >= 4"),
        (PLAIN, "not-transposed", "min 24a + 7b; 6a + 3b >= 5; a + 2b >= 4"),
        (PLAIN, "swapped", "min 5a + 4b; 6a + b >= 24; 3a + 2b >= 7"),
        (PLAIN, "objective", "min 7a + 24b; 6a + b >= 5; 3a + 2b >= 4"),
        (PLAIN, "relation relation", "min 24a + 7b; 6a + b <= 5; 3a + 2b <= 4"),
        (PLAIN, "sense relation relation", "max 24a + 7b; 6a + b <= 5; 3a + 2b <= 4"),
        (PLAIN, "relation", "min 24a + 7b; 6a + b = 5; 3a + 2b >= 4"),
        (PLAIN, "number number", "min 24a + 7b; 6a + b >= 4; 3a + 2b >= 5"),
        (PLAIN, "missing", "min 24a + 7b; 6a + b >= 5"),
        (PLAIN, "invented", "min 24a + 7b; 6a + b >= 5; 3a + 2b >= 4; a + b <= 90"),
        (PLAIN, "sign", "min 24a + 7b; 6a + b >= 5; 3a + 2b >= 4; b free"),
        (PLAIN, "sign sign", "min 24a + 7b; 6a + b >= 5; 3a + 2b >= 4; a, b <= 0"),
        (PLAIN, "variables", "min 24a + 7b + c; 6a + b + c >= 5; 3a + 2b >= 4"),
        (PLAIN, "", "min 24a + 7b; 6a + b - e1 = 5; 3a + 2b - e2 = 4"),
        (PLAIN, "", "min 24a + 7b; -6a - b + s = -5; 3a + 2b >= 4"),
        (PLAIN, "relation", "min 24a + 7b; 6a + b + e1 = 5; 3a + 2b - e2 = 4"),
        (PLAIN, "variables", "min 24a + 7b; 6a + b - e = 5; 3a + 2b >= 4; e free"),
        (PLAIN, "not-transposed", "min 24a + 7b; 6a + 3b - e1 = 5; a + 2b - e2 = 4"),
        (MIXED, "sign", "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c = 5; b free"),
        (MIXED, "sign", "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c = 5; c <= 0; b >= 0"),
        (MIXED, "relation", "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c <= 5; b free; c <= 0"),
        (MIXED, "number", "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c = 6; b free; c <= 0"),
        (MIXED, "missing", "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; b free; c <= 0"),
    ] {
        let (primal, model) = (common::model(primal), common::model(attempt));
        let review = DualReview::new(&primal, &model).unwrap();
        let wording = DualWording { primal: &primal, attempt: &model, review: &review };
        let found: Vec<&str> = review.mistakes.iter().map(|&mistake| wording.mistake(mistake).kind).collect();
        assert_eq!(found.join(" "), kinds, "{attempt}");
    }
}

#[test]
fn a_witness_gives_the_slacks_their_values() {
    let attempt = common::model("min 24a + 7b; 6a + b - e1 = 2; 3a + 2b - e2 = 4");
    let witness = DualReview::new(&common::model(PLAIN), &attempt).unwrap().witness.unwrap();
    assert!(attempt.is_feasible(&witness) && !dual_of(&common::model(PLAIN)).is_feasible(&witness[..2]));
}

#[test]
fn the_coach_points_to_the_rule() {
    let plain = [
        "",
        "min 24y1 + 7y2\n6y1 + y2 >=",
        "max 24y1 + 7y2; 6y1 + y2 >= 5; 3y1 + 2y2 >= 4",
        "min 24y1 + 7y2; 6y1 + 3y2 >= 5; y1 + 2y2 >= 4",
        "min 5y1 + 4y2; 6y1 + y2 >= 24; 3y1 + 2y2 >= 7",
        "min 24y1; 6y1 >= 5; 3y1 >= 4",
        "min 24y1 + 6y2; 6y1 + y2 >= 5; 3y1 + 2y2 >= 4",
        "min 24y1 + 7y2; 6y1 + y2 <= 5; 3y1 + 2y2 >= 4",
        "min 24y1 + 7y2; 6y1 + y2 >= 5",
        "min 24y1 + 7y2; 6y1 + y2 >= 5; 3y1 + 5y2 >= 4",
        "min 24y1 + 7y2; 6y1 + y2 >= 5; 3y1 + 2y2 >= 9",
        "min 24y1 + 7y2; 6y1 + y2 >= 5; 3y1 + 2y2 >= 4; y1 + y2 <= 90",
        "min 24y1 + 7y2; 6y1 + y2 >= 5; 3y1 + 2y2 >= 4; y1 free",
        "min 24y1 + 7y2; 6y1 + y2 + e1 = 5; 3y1 + 2y2 - e2 = 4",
        "min 24y1; 6y1 - e1 = 5; 3y1 - e2 = 4",
        "Hints",
        "min 24u + 7v; 3u + 2v >= 4; 6u + v >= 5; u, v >= 0",
    ];
    let mixed = [
        "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c = 5",
        "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c = 5; a, c >= 0; b free",
        "max 4a + 3b + 2c; a + b - c <= 2; -2b >= -1; 3a + c <= 5; a >= 0; b free; c <= 0",
        "max 4a + 3b - 2c; a + b + c <= 2; -2b >= -1; 3a - 4c = 5; a, c >= 0; b free",
        "Hints",
        "max 4a + 3b - 3d - 2c; a + b - d + c <= 2; 2b - 2d <= 1; 3a - c = 5",
    ];
    let play = |text, steps: &[&str]| dialogue(ExamKind::Dual, text, Style::default(), steps);
    expect_file!["expected/duals.txt"]
        .assert_eq(&[play(PLAIN, &plain), play(MIXED, &mixed), play("max x", &[])].concat());
}
