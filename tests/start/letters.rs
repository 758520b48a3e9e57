//! Conditions on a tableau with letters.

use expect_test::expect;
use pivotlab::lessons::exam::Response;
use pivotlab::lessons::{Action, SharedSession};
use pivotlab::saved::{SavedLesson, link};
use pivotlab::simplex::State;
use pivotlab::{Fraction, Options, direct};
use proptest::prelude::*;
use proptest::sample::select;

use crate::common::{BEVCO, REDDY_MIKKS, linked, model, open_in_view, seeded};
use crate::dialogue::{dialogue, objection, respond, solution};

const LETTERS: &str = "\
max
Basic  x1   x2  x3  x4  x5  RHS
z      c1   c2   0   0   0   10
x3      4   a1   1   0   0    b
x4     -1   -5   0   1   0    2
x5     a2   -3   0   0   1    3
";

/// After this many conditions.
fn at(tableau: &str, done: usize) -> SharedSession {
    (0..done).fold(open_in_view(&linked(tableau, "ask=letters")).unwrap(), |session, _| session.after(&Action::Next))
}

#[test]
fn a_wrong_condition_gets_values_that_refute_it() {
    let steps = [
        "b > 0",
        "always",
        "b >= 0",
        "c1, c2 >= 0",
        "b >= 0, c1 <= 0, c2 <= 0",
        "b, c1, c2 >= 0",
        "b >= 0",
        "never",
        "b = 0",
        "b >= 0 and (c1 < 0 or c2 < 0)",
        "b >= 0, c2 < 0, a1 < 0",
        "Hint",
        "Hint",
        "Hint",
        "b >= 0, c2 < 0, a1 <= 0",
        "b, c1, c2 >= 0",
        "b >= 0, c1 = 0, c2 >= 0",
        "b, c1, c2 >= 0\nc1 = 0 or c2 = 0",
    ];
    expect![[r#"
        Basic | x1  x2  x3  x4  x5 | RHS
        ------+--------------------+----
            z | c1  c2   0   0   0 |  10
        ------+--------------------+----
           x3 |  4  a1   1   0   0 |   b
           x4 | −1  −5   0   1   0 |   2
           x5 | a2  −3   0   0   1 |   3
        Maximise z. The objective row holds z_j − c_j. Every variable must be ≥ 0.
        ? When is the basic solution feasible?
        > b > 0
          Not yet. Your condition leaves out a1 = 1, a2 = 1, b = 0, c1 = 1 and c2 = 1. But then no basic variable is negative, so the solution is feasible.
        > always
          Not yet. Your condition allows a1 = 1, a2 = 1, b = −1, c1 = 1 and c2 = 1. But then x3 = −1, so the solution is not feasible.
        > b >= 0
          Right. Feasible: b ≥ 0.
        ? When is the tableau feasible and optimal?
        > c1, c2 >= 0
          Not yet. Your condition allows a1 = 1, a2 = 1, b = −1, c1 = 1 and c2 = 1. But then x3 = −1, so the solution is not feasible.
        > b >= 0, c1 <= 0, c2 <= 0
          Not yet. Your condition allows a1 = 1, a2 = 1, b = 1, c1 = −1 and c2 = −1. But then x1 has −1 in the objective row. So it can enter, and the tableau is not optimal.
        > b, c1, c2 >= 0
          Right. Optimal: b ≥ 0 and c1 ≥ 0 and c2 ≥ 0.
        ? When is the basic solution feasible and degenerate?
        > b >= 0
          Not yet. Your condition allows a1 = 1, a2 = 1, b = 1, c1 = 1 and c2 = 1. But then every basic variable is positive, so the solution is not degenerate.
        > never
          Not yet. Your condition leaves out a1 = 1, a2 = 1, b = 0, c1 = 1 and c2 = 1. But then the solution is feasible, and degenerate too: the basic variable x3 is 0.
        > b = 0
          Right. Degenerate: b = 0.
        ? When is the tableau feasible, with a column that shows unboundedness?
        > b >= 0 and (c1 < 0 or c2 < 0)
          Not yet. Your condition allows a1 = 1, a2 = 1, b = 1, c1 = −1 and c2 = 1. But then each variable that can enter is limited by a positive entry. For x1, it is the 4 in the x3 row.
        > b >= 0, c2 < 0, a1 < 0
          Not yet. Your condition leaves out a1 = 0, a2 = 1, b = 1, c1 = 1 and c2 = −1. But then the solution is feasible, x2 can enter, and no row limits it. So z is unbounded.
        > Hint
          Hint 1 of 3. It must be feasible. Some variable must have a negative entry in the objective row, and no positive entry in the other rows.
        > Hint
          Hint 2 of 3. Start from the condition for feasible: b ≥ 0. Then add what is new.
        > Hint
          Hint 3 of 3. The answer is: b ≥ 0 and c2 < 0 and a1 ≤ 0.
        > b >= 0, c2 < 0, a1 <= 0
          Right. Unbounded: b ≥ 0 and c2 < 0 and a1 ≤ 0.
        ? When is the tableau feasible and optimal, with other optima?
        > b, c1, c2 >= 0
          Not yet. Your condition allows a1 = 1, a2 = 1, b = 1, c1 = 1 and c2 = 1. But then no nonbasic variable has 0 in the objective row, so there is only one optimum.
        > b >= 0, c1 = 0, c2 >= 0
          Not yet. Your condition leaves out a1 = −1, a2 = 1, b = 1, c1 = 1 and c2 = 0. But then the tableau is optimal, and x2 has 0 in the objective row. It can rise, which gives another optimum.
        > b, c1, c2 >= 0 // c1 = 0 or c2 = 0
          Right. Other optima: b ≥ 0 and c1 ≥ 0 and c2 ≥ 0 and (c1 = 0 or c2 = 0). If a basic variable is 0, the pivot may stay at the same point.
        ? All five conditions are found
          Each is read from this tableau alone, without a pivot.
        Basic | x1  x2  x3  x4  x5 | RHS
        ------+--------------------+----
            z | c1  c2   0   0   0 |  10
        ------+--------------------+----
           x3 |  4  a1   1   0   0 |   b
           x4 | −1  −5   0   1   0 |   2
           x5 | a2  −3   0   0   1 |   3
        Maximise z. The objective row holds z_j − c_j. Every variable must be ≥ 0.
        Case          When
        ----------------------------------------------------------------
        Feasible      b ≥ 0
        Optimal       b ≥ 0 and c1 ≥ 0 and c2 ≥ 0
        Degenerate    b = 0
        Unbounded     b ≥ 0 and c2 < 0 and a1 ≤ 0
        Other optima  b ≥ 0 and c1 ≥ 0 and c2 ≥ 0 and (c1 = 0 or c2 = 0)
    "#]].assert_eq(&dialogue(at(LETTERS, 0), &steps));
}

#[test]
fn signs_follow_the_sense_and_the_objective_row() {
    let tableau = "min\nBasic x1 x2 s1 s2 RHS\n-z 0 2α-4 0 3-α -7\ns1 0 β 1 1 β-1\nx1 1 -1 0 2 6-2β";
    expect![[r#"
        Basic | x1      x2  s1     s2 |    RHS
        ------+-----------------------+-------
           −z |  0  2α − 4   0  3 − α |     −7
        ------+-----------------------+-------
           s1 |  0       β   1      1 |  β − 1
           x1 |  1      −1   0      2 | 6 − 2β
        Minimise z. The objective row holds c_j − z_j. Every variable must be ≥ 0.
        ? When is the basic solution feasible?
        > 1 <= beta <= 3
          Right. Feasible: β ≥ 1 and β ≤ 3.
        ? When is the tableau feasible and optimal?
        > Next
          Optimal: β ≥ 1 and β ≤ 3 and α ≥ 2 and α ≤ 3.
        ? When is the basic solution feasible and degenerate?
        > Next
          Degenerate: β = 1 or β = 3.
        ? When is the tableau feasible, with a column that shows unboundedness?
        > Next
          Unbounded: never.
        ? When is the tableau feasible and optimal, with other optima?
        > Next
          Other optima: β ≥ 1 and β ≤ 3 and (α = 2 or α = 3). If a basic variable is 0, the pivot may stay at the same point.
        ? All five conditions are found
          Each is read from this tableau alone, without a pivot.
        Basic | x1      x2  s1     s2 |    RHS
        ------+-----------------------+-------
           −z |  0  2α − 4   0  3 − α |     −7
        ------+-----------------------+-------
           s1 |  0       β   1      1 |  β − 1
           x1 |  1      −1   0      2 | 6 − 2β
        Minimise z. The objective row holds c_j − z_j. Every variable must be ≥ 0.
        Case          When
        --------------------------------------------------
        Feasible      β ≥ 1 and β ≤ 3
        Optimal       β ≥ 1 and β ≤ 3 and α ≥ 2 and α ≤ 3
        Degenerate    β = 1 or β = 3
        Unbounded     never
        Other optima  β ≥ 1 and β ≤ 3 and (α = 2 or α = 3)
    "#]].assert_eq(&dialogue(at(tableau, 0), &["1 <= beta <= 3", "Next", "Next", "Next", "Next"]));
}

#[test]
fn every_right_form_is_accepted() {
    let forms: [(usize, &[&str]); 3] = [
        (
            0,
            &[
                "0 <= b",
                "2b + 1 >= 1",
                "-b/3 ≤ 0",
                "B => 0.",
                "$b \\geq 0$",
                "b > 0 or b = 0",
                "b >= 0, b != -1, a1 any",
            ],
        ),
        (
            1,
            &[
                "b ≥ 0; c₁ ≥ 0; c_2 ≥ 0",
                "b, c1, and c2 >= 0",
                "b >= 0 && c1 + c2 >= c2 >= 0",
                "\nb>=0\r\n\n(c1>=0 AND c2>=0),",
            ],
        ),
        (
            4,
            &[
                "b >= 0, c1 = 0, c2 >= 0 or b >= 0, c1 >= 0, c2 = 0",
                "b >= 0\nc1 = 0\nc2 >= 0\nor\nb >= 0\nc1 >= 0\nc2 = 0",
                "b, c1, c2 >= 0, either c1 or c2 = 0",
                // It leaves out the degenerate pivots, which stay at the same point.
                "b, c1, c2 >= 0 and [c1 = 0 and b > 0 or c2 = 0 and (b > 0 or a1 <= 0)]",
            ],
        ),
    ];
    for (done, texts) in forms {
        let session = at(LETTERS, done);
        for &text in texts {
            assert_eq!(objection(&session, &[text.to_owned()]), None, "{text}");
        }
    }
}

#[test]
fn what_cannot_be_read_says_why() {
    let session = at(LETTERS, 0);
    let many = ["b >= 0"; 100].join(",");
    let answers = [
        "",
        "b",
        "b >=",
        "q >= 0",
        "b c1 >= 0",
        "(b - c1)c2 > 0",
        "1/b > 0",
        "(b >= 0",
        "b >= 0 or",
        "b >= 0,5",
        "b < 12345678901",
        &many,
    ];
    let start = open_in_view(&linked(REDDY_MIKKS, "ask=letters")).unwrap();
    let tableaus =
        [REDDY_MIKKS, crate::TABLEAU, &LETTERS.replace("a1", "ab"), &LETTERS.replace("a1", "1/b"), &LETTERS[4..]];
    let why = |session: &SharedSession, text: &str| objection(session, &[text.to_owned()]).unwrap() + "\n";
    expect![[r#"
        Type a condition, or always or never.
        “b” has no <, <=, =, >= or >. Write a condition like a >= 1.5, or always or never.
        “b ≥” needs a number or a formula on each side.
        “q” cannot be read: no cell has the letter q.
        “b c1” multiplies two letters, or divides by one. Only linear formulas can be checked.
        “(b - c1)c2” multiplies two letters, or divides by one. Only linear formulas can be checked.
        “1/b” multiplies two letters, or divides by one. Only linear formulas can be checked.
        Check the brackets. Each ( needs a ), and they must go around whole conditions or formulas.
        A condition is missing before or after a joining word, or between brackets.
        “5” has no <, <=, =, >= or >. Write a condition like a >= 1.5, or always or never.
        “12345678901” has a number that is too long to check.
        Pivotlab checks up to 80 inequalities.
        This text is not a tableau. Begin with max or min, then the headings, such as “Basic x1 x2 s1 RHS”, then the z row and a row for each basic variable.
        This tableau has no letters yet. Replace some of its numbers by letters.
        “ab” is not one letter. Use names such as a, c1 or alpha.
        “1/b” multiplies two letters, or divides by one. Only linear formulas can be checked.
        Is z to be maximized or minimized? The tableau does not say. Put “max” or “min” on a line above it.
    "#]].assert_eq(
        &(answers.map(|text| why(&session, text)).concat() + &tableaus.map(|text| why(&start, text)).concat()),
    );
}

#[test]
fn a_tableau_moves_from_the_editor_to_the_question_and_outlasts_the_model() {
    let mut saved = SavedLesson { last_good: Some(BEVCO.to_owned()), ..SavedLesson::of(LETTERS) };
    saved.ask_about_letters();
    assert_eq!((saved.text.as_str(), &saved.last_good), (BEVCO, &None));
    assert!(saved.question_hides_model());
    saved.follow_edit(saved.clone());
    let session = open_in_view(&link::read(&link::write(&saved)).unwrap().lesson.unwrap()).unwrap();
    assert_eq!(session.screen().question.to_string(), "When is the basic solution feasible?");
    assert_eq!(solution(&session.after(&Action::Undo)).unwrap(), [LETTERS]);

    let mut faulty = SavedLesson::of("max x +");
    faulty.ask_about_letters();
    assert_eq!(faulty, SavedLesson::of("max x +"));
}

#[test]
fn a_tableau_full_of_letters_is_worked_to_its_end() {
    let tableau = "max\nBasic x1 x2 x3 s1 s2 RHS\nz a b c 0 0 1\ns1 d f g 1 0 h\ns2 i j k 0 1 l";
    let session = at(tableau, 3);
    let reordered = "l, h >= 0 and (c < 0 and k, g <= 0) or 1 > 2";
    assert!(objection(&session, &[reordered.to_owned()]).is_some());
    let reordered = "l, h >= 0, (c < 0, k, g <= 0) or (j, f <= 0, b < 0) or (a < 0, i, d <= 0)";
    assert!(respond(&session, Response::of([reordered])).after(&Action::Next).is_finished());
}

/// Whether the numbers pass the test for a property, and whether they must. The solver decides the last one.
fn has_property(tableau: &str, values: &[Fraction], property: usize) -> (bool, bool) {
    let cell = |cell: &str| match CELLS.iter().find(|(text, _)| *text == cell) {
        Some((_, terms)) => value(terms, values).to_string(),
        None => cell.to_owned(),
    };
    let lines = tableau.lines().map(|line| line.split(' ').map(cell).collect::<Vec<_>>().join(" "));
    let model = model(&lines.collect::<Vec<_>>().join("\n"));
    let state = State::start(&model, &Options::default()).unwrap();
    let (tableau, is_optimal) = (&state.tableau, state.is_dual_feasible());
    let improves = |column| tableau.z()[column].negated_if(model.sense.is_min()).is_negative();
    let passes = state.is_feasible()
        && match property {
            0 => true,
            1 => is_optimal,
            2 => state.rows().any(|row| tableau.rhs(row).is_zero()),
            3 => state.nonbasic().any(|j| improves(j) && state.rows().all(|row| !tableau.entry(row, j).is_positive())),
            _ => is_optimal && state.nonbasic().any(|column| tableau.z()[column].is_zero()),
        };
    (passes, passes && (property < 4 || !direct::is_unique(&model, &direct::solve(&model))))
}

/// Each is a multiple of a, one of b, and a constant.
const CELLS: [(&str, [i64; 3]); 8] = [
    ("a", [1, 0, 0]),
    ("b", [0, 1, 0]),
    ("1-a", [-1, 0, 1]),
    ("a+b", [1, 1, 0]),
    ("2b-1", [0, 2, -1]),
    ("0", [0, 0, 0]),
    ("2", [0, 0, 2]),
    ("-1", [0, 0, -1]),
];

fn value(&[a, b, constant]: &[i64; 3], values: &[Fraction]) -> Fraction {
    Fraction::from(a) * &values[0] + Fraction::from(b) * &values[1] + Fraction::from(constant)
}

fn witness(words: &str) -> [Fraction; 2] {
    ["a = ", "b = "].map(|start| {
        let rest = words.split_once(start).unwrap_or_else(|| panic!("no values in: {words}")).1;
        rest.split(['.', ' ']).next().unwrap().replace('−', "-").parse().unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_condition_is_accepted_or_has_a_true_witness(
        cells in prop::collection::vec(select(&CELLS[..]), 7),
        sense in select(&["max", "min"][..]),
        property in 0..5_usize,
        (text, terms) in select(&CELLS[..]),
        (relation, signs) in select(&[("<", [true, false, false]), (">=", [false, true, true]), ("!=", [true, false, true])][..]),
        joins_by_or: bool,
    ) {
        let [c1, c2, p, q, r, s, t] = [0, 1, 2, 3, 4, 5, 6].map(|k| cells[k].0);
        let tableau = format!("{sense}\nBasic x1 x2 s1 s2 RHS\nz {c1} {c2} 0 0 a+b\ns1 {p} {q} 1 0 {r}\ns2 {s} 2 0 1 {t}");
        let session = at(&tableau, property);
        let right = solution(&session).unwrap().remove(0);
        let typed = format!("({right}) {} {text} {relation} 0", if joins_by_or { "or" } else { "and" });
        // What the changed condition says, and what the tableau does.
        let verdicts = |values: &[Fraction]| {
            let (passes, must) = has_property(&tableau, values, property);
            let added = signs[(value(&terms, values).sign() as i8 + 1) as usize];
            (if joins_by_or { passes || added } else { passes && added }, passes, must)
        };
        if let Some(words) = objection(&session, std::slice::from_ref(&typed)) {
            let (allowed, passes, must) = verdicts(&witness(&words));
            prop_assert_eq!(words.contains("allows"), allowed, "{}", words);
            prop_assert!(if allowed { !passes } else { must }, "{}\n{}\n{}", tableau, typed, words);
        } else {
            for (a, b) in (-2..=3).flat_map(|a| (-2..=3).map(move |b| (a, b))) {
                let (allowed, passes, _) = verdicts(&[Fraction::new(a, 2), Fraction::new(b, 2)]);
                prop_assert!(allowed == passes || (property == 4 && passes), "{}\n{}", tableau, typed);
            }
        }
    }

    #[test]
    fn no_text_makes_a_check_panic(text in r"([0-9b/*()<>=!≥α−,.:;|&_ \n-]|c1|and| or |never|₁){0,30}") {
        let session = respond(&at(LETTERS, 0), Response::of([&text]));
        prop_assert!(!session.screen().message.words.is_empty());
    }
}
