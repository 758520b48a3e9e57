//! The typed reader, on the ways that people write a model and the ways that they get it wrong.
//!
//! A file of cases has texts parted by blank lines, each followed by lines that begin with `⇒` and say
//! what was made of it. `UPDATE_EXPECT=1` rewrites those lines.

mod common;

use expect_test::{ExpectFile, expect, expect_file};
use pivotlab::formats::typed::{read, rewrite, write};
use pivotlab::model::{Constraint, Relation, Sense, Sign, Variable};
use pivotlab::{Diagnostic, Fraction, Model, Reading};
use proptest::prelude::*;

fn one_line(reading: &Reading) -> String {
    let lines: Vec<_> = write(&reading.model).lines().map(|line| line.trim().to_owned()).collect();
    let mut line = lines.join("; ").replace("subject to; ", "");
    if let Some(parametric) = &reading.parametric {
        let [costs, rhs] =
            [&parametric.costs, &parametric.rhs].map(|all| Vec::from_iter(all.iter().map(|one| one.coefficients())));
        let (name, low, high) = (&parametric.name, &parametric.range.low, &parametric.range.high);
        line += &format!("; {name} from {low:?} to {high:?}, costs {costs:?}, right sides {rhs:?}");
    }
    line
}

fn describe(kind: &str, diagnostic: &Diagnostic, text: &str) -> String {
    let place = diagnostic.position(text).map(|(line, column)| format!(" {line}:{column}")).unwrap_or_default();
    let mut lines = format!("⇒ {kind}{place} {diagnostic}\n");
    for fix in diagnostic.fixes.iter().filter(|fix| fix.label != "Write it in") {
        let result = read(&fix.apply(text)).map_or_else(|error| format!("then: {error}"), |fixed| one_line(&fixed));
        lines += &format!("⇒   [{}] {result}\n", fix.label);
    }
    lines
}

fn check(cases: ExpectFile, readable: bool) {
    let (mut actual, mut surprises) = (String::new(), Vec::new());
    for case in cases.data().split("\n\n") {
        let text = Vec::from_iter(case.lines().filter(|line| !line.starts_with('⇒'))).join("\n");
        actual += &format!("{}{text}\n", if actual.is_empty() { "" } else { "\n" });
        match &read(&text) {
            Ok(reading) => {
                actual += &format!("⇒ {}\n", one_line(reading));
                let is_routine = |note: &&Diagnostic| note.message.ends_with("taken as ≥ 0.");
                actual.extend(
                    reading.notes.iter().filter(|note| !is_routine(note)).map(|note| describe("note", note, &text)),
                );
            }
            Err(error) => {
                assert!(error.faults.iter().all(|fault| fault.hint.is_some()), "no hint for {text}");
                actual.extend(error.faults.iter().map(|fault| describe("fault", fault, &text)));
            }
        }
        surprises.extend((read(&text).is_ok() != readable).then_some(text));
    }
    cases.assert_eq(&actual);
    assert!(surprises.is_empty(), "{surprises:#?}");
}

#[test]
fn habits_of_typing_are_read() {
    check(expect_file!["typed/habits.txt"], true);
}

#[test]
fn seven_languages_are_read() {
    check(expect_file!["typed/languages.txt"], true);
}

#[test]
fn what_is_not_linear_or_not_certain_is_refused() {
    check(expect_file!["typed/refused.txt"], false);
}

#[test]
fn invisible_differences_change_nothing() {
    let plain = common::model("max 3x1 + 2x2\nx1 - x2 <= 4000\nx1 + x2 >= 1\nx2 free");
    for text in [
        "\u{feff}max 3x1 + 2x2\r\n\r\nx1 - x2 <= 4000\r\nx1 + x2 >= 1\r\nx2 free\r\n",
        "max\t3x1\u{a0}+\u{2009}2x2\rx1 − x2 ≤ 4\u{202f}000\rx1 + x\u{200b}2 ≥ 1\u{2028}x2 free",
        "max 3x1 \u{f02b} 2x2\n\u{f0ec}x1 \u{f02d} x2 \u{f0a3} 4000\n\u{f0ee}x1 \u{f02b} x2 \u{f0b3} 1\nx2 free",
    ] {
        assert_eq!(read(text).unwrap().model, plain, "{text:?}");
    }
}

#[test]
fn a_variable_with_no_sign_is_noted_and_the_fix_writes_it_in() {
    let text = "max x + y; x + y <= 4; y >= -2";
    let reading = read(text).unwrap();
    let fixed =
        reading.notes.iter().fold(text.to_owned(), |text, _| read(&text).unwrap().notes[0].fixes[0].apply(&text));
    assert_eq!(fixed, "max x + y; x + y <= 4; y >= -2\nx >= 0\ny free");
    assert_eq!(read(&fixed).map(|fixed| (fixed.model, fixed.notes)), Ok((reading.model, Vec::new())));
}

#[test]
fn each_limit_is_met_and_one_more_is_refused() {
    let digits = |n: usize| format!("max x; x <= {}", "9".repeat(n));
    let exponent = |n: usize| format!("max x; x <= 1e{n}");
    let brackets = |n: usize| format!("max {}x{}", "(".repeat(n), ")".repeat(n));
    let rows = |n: usize| format!("max x + y\n{}", "x + y <= 1\n".repeat(n));
    let variables = |n: usize| format!("max x1 + ... + x{n}");
    let name = |n: usize| format!("max 2{}", "q".repeat(n));
    let dots = |n: usize| format!("max x1\n{}", "x1 + ... + x2000 <= 1\n".repeat(n));
    let bytes = |n: usize| format!("max x{}", " ".repeat(n - 5));
    let limits: [(&dyn Fn(usize) -> String, usize, &str); 8] = [
        (&digits, 300, "300 digits"),
        (&exponent, 300, "±300"),
        (&brackets, 64, "64 deep"),
        (&rows, 1000, "1000 constraints"),
        (&variables, 2000, "2000 variables"),
        (&name, 255, "255 characters"),
        (&dots, 100, "200000 terms"),
        (&bytes, 2_000_000, "2 MB"),
    ];
    for (text, most, cause) in limits {
        assert!(pivotlab::read(&text(most)).is_ok(), "{cause}");
        let error = pivotlab::read(&text(most + 1)).unwrap_err().to_string();
        assert!(error.contains(cause), "{cause}: {error}");
    }
}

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
        model.variables.push(Variable { name: "w".into(), cost: Fraction::ZERO, sign: Sign::Nonnegative });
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

/// Models whose names, labels and numbers are those most likely to be taken for something else.
fn awkward_models() -> impl Strategy<Value = Model> {
    let words = "x X x1 x_1 xy y e e1 E2 t z st min free and or in all inf h k i xi x1+ x1- x' R.1 x[1,2] х1 año 2x \
                 <img> =1+1 \\input{x} 50% a\"b #1 !x sujeto Rs log";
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
    fn any_model_can_be_rewritten_into_any_other(old in common::models(1..=3), new in common::models(1..=3)) {
        let text = rewrite(&format!("# keep me\n{}", write(&old)), &new);
        prop_assert!(text.starts_with("# keep me\n"), "{}", text);
        prop_assert_eq!(common::model(&text), new);
    }
}
