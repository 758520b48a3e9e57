//! Writing a model as text, afresh and in place.

use expect_test::expect;
use pivotlab::formats::typed::{read, rewrite, write};
use pivotlab::model::{Constraint, Relation, Sense, Sign, Variable};
use pivotlab::{Fraction, Model};
use proptest::prelude::*;

use crate::common;

const PAINT: &str = "\
# Paint
Maximize profit = 5x + 4y   # in thousands
subject to
  M1:  6x + 4y ≤ 24   # the first material
  M2:   x + 2y ≤ 6
  1 <= y <= 2
  x, y ≥ 0
";

fn edited(text: &str, edit: impl FnOnce(&mut Model)) -> String {
    let mut model = common::model(text);
    edit(&mut model);
    let text = rewrite(text, &model);
    assert_eq!(common::model(&text), model);
    text
}

#[test]
fn rewriting_touches_only_what_changed() {
    assert_eq!(edited(PAINT, |model| model.constraints[0].rhs = Fraction::new(51, 2)), PAINT.replace("24", "25.5"));
    assert_eq!(edited(PAINT, |model| model.sense = Sense::Min), PAINT.replace("Max", "Min"));
    assert_eq!(edited(PAINT, |model| model.variables[1].cost = 7.into()), PAINT.replace("5x + 4y", "5x + 7y"));
    assert_eq!(edited(PAINT, |model| drop(model.constraints.remove(1))), PAINT.replace("  M2:   x + 2y ≤ 6\n", ""));
    assert_eq!(
        edited(PAINT, |model| model.variables[1].sign = Sign::Free),
        PAINT.replace("x, y ≥ 0", "x >= 0\n  y free")
    );
    let grown = edited(PAINT, |model| {
        model.variables.push(Variable::new("w".into(), Fraction::ZERO, Sign::Nonnegative));
        model.constraints[3].rhs = 3.into();
        model.constraints.push(Constraint::new(Some("50% & more".into()), [(2, 2.into())], Relation::Equal, 1.into()));
    });
    expect![[r##"
        # Paint
        Maximize profit = 5x + 4y   # in thousands
        subject to
          M1:  6x + 4y ≤ 24   # the first material
          M2:   x + 2y ≤ 6
          y >= 1
          y <= 3
          "50% & more": 2w = 1
          x, y, w >= 0
    "##]]
    .assert_eq(&grown);
}

#[test]
fn rewriting_keeps_the_parameter() {
    let text = "max (3 - t)x + 2y\nx + y <= 8 + 2t\nparameter t >= 1";
    let changed = edited(text, |model| (model.variables[0].cost, model.constraints[0].rhs) = (5.into(), 11.into()));
    assert_eq!(changed, "max (6 - t)x + 2y\nx + y <= 9 + 2t\nparameter t >= 1");
}

#[test]
fn rewriting_respells_numbers_that_a_change_makes_ambiguous() {
    let text = "max 2,5x + y # profit\nx + y <= 1,500 # wood";
    let changed = edited(text, |model| model.variables[0].cost = 3.into());
    assert_eq!(changed, "max 3x + y # profit\nx + y <= 1.5 # wood\nx, y >= 0");
}

/// Models whose names, labels and numbers are those most likely to be taken for something else.
fn awkward_models() -> impl Strategy<Value = Model> {
    let words = "x X x1 x_1 xy y e e1 E2 t z st min free and or in all inf h k i xi x1+ x1- x' R.1 x[1,2] х1 año 2x \
                 <img> =1+1 \\input{x} 50% a\"b #1 !x sujeto Rs log O R1 Solution Sign";
    let words: Vec<_> = words.split(' ').chain(["two words", "Max demand", "Constraint 1"]).map(String::from).collect();
    let names = prop::sample::subsequence(words.clone(), 4).prop_shuffle();
    let labels = prop::collection::vec(prop::option::of(prop::sample::select(words)), 5);
    let scale = prop::sample::select(vec![(1, 1), (1, 3), (9, 8), (1000, 1), (1, 1000), (-3, 2)]);
    (common::models(1..=4), names, labels, scale).prop_map(|(mut model, names, labels, (above, below))| {
        for (variable, name) in model.variables.iter_mut().zip(names) {
            (variable.name, variable.cost) = (name, &variable.cost * Fraction::new(above, below));
        }
        for (row, label) in model.constraints.iter_mut().zip(labels) {
            (row.label, row.rhs) = (label, &row.rhs * Fraction::new(above, below));
        }
        model.objective_name = "goal".into();
        model
    })
}

proptest! {
    #![proptest_config(common::seeded(400))]

    #[test]
    fn what_is_written_reads_back(model in awkward_models()) {
        let text = write(&model);
        prop_assert_eq!(read(&text).map(|reading| reading.model), Ok(model), "{}", text);
    }

    #[test]
    fn an_integer_model_reads_back(model in common::integer_models(awkward_models())) {
        let text = write(&model);
        prop_assert_eq!(read(&text).map(|reading| reading.model), Ok(model), "{}", text);
    }

    #[test]
    fn any_integer_model_can_be_rewritten_into_any_other(
        old in common::integer_models(common::models(1..=3)),
        new in common::integer_models(common::models(1..=3)),
    ) {
        let text = rewrite(&format!("# keep me\n{}", write(&old)), &new);
        prop_assert!(text.starts_with("# keep me\n"), "{}\n{}", write(&old), text);
        prop_assert_eq!(common::model(&text), new);
    }

    #[test]
    fn any_model_can_be_rewritten_into_any_other(old in common::models(1..=3), new in common::models(1..=3)) {
        let text = rewrite(&format!("# keep me\n{}", write(&old)), &new);
        prop_assert!(text.starts_with("# keep me\n"), "{}", text);
        prop_assert_eq!(common::model(&text), new);
    }
}
