//! Dual prices, reduced costs and ranges from the final tableau.

use expect_test::expect_file;
use pivotlab::analysis::{Coefficient, Optimum, with_coefficients};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::exam::{ExamKind, Response};
use pivotlab::notation::{Layout, Style};
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Method, Options, Rule};
use proptest::prelude::*;

use crate::common::{self, BEVCO, TOYCO, model};
use crate::dialogue::{ExamSession, dialogue, objection, open, respond};

const PAINT: &str = "max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; x2 <= 2";

#[test]
fn the_coach_refutes_each_wrong_answer_in_the_students_numbers() {
    let paint = [
        "Hints",
        "3/4|1/2|1",
        "-3/4|1/2|0",
        "1|1/2|0",
        "3/4||0",
        "0.75|1/2|0",
        "5|0",
        "0|0",
        "||||",
        "yes|||yes|",
        "Hints",
        "",
        "3 + x >= 0",
        "3 + D/4",
        "3 + D/4 >= 0",
        "3 - D/3 >= 0\n1/2 + D/8 >= 0",
        "D >= 1",
        "x1 = 3 + D/4 > 0\n12 - D >= 0, D >= -4",
        "Hints",
        "-12|12|12|36",
        "4|12|28|36",
        "-4|none|20|none",
        "-4|5|20|29",
        "-4|12|4|12",
        "-4|twelve|20|36",
        "-4|12|20|36",
        "Hint",
        "Hint",
        "3/4 + D/4 >= 0",
        "2 <= c1 <= 6",
        "-3|1|2|6",
        "Finish",
    ];
    let bevco = [
        "Hint",
        "Hint",
        "0|-1/2|3/2",
        "Next",
        "Next",
        "|yes|||yes",
        "Hint",
        "Hint",
        "none",
        "Next",
        "Next",
        "Hint",
        "Hint",
        "Next",
        "inf|1|2|3",
    ];
    let toyco = [
        "Hint",
        "Hint",
        "Next",
        "4|0|0",
        "-4|0|0",
        "|||yes||",
        "Hint",
        "Hint",
        "D <= 5",
        "D <= 4",
        "-inf|4|none|7",
        "Finish",
    ];
    let degenerate = "max 3x + 9y; x + 4y <= 8; x + 2y <= 4";
    let said = [
        dialogue(ExamKind::Ranges, PAINT, Style::default(), &paint),
        dialogue(ExamKind::Ranges, BEVCO, Style::of(Layout::Cj), &bevco),
        dialogue(ExamKind::Ranges, TOYCO, Style::of(Layout::Dictionary), &toyco),
        dialogue(ExamKind::Ranges, degenerate, Style::default(), &["0|9/2", "Next", "Finish"]),
        dialogue(ExamKind::Ranges, "max x; x >= 1", Style::default(), &[]),
    ];
    expect_file!["expected/ranges.txt"].assert_eq(&said.concat());
}

/// At the inequalities of the coefficient in this position, of `count`.
fn choose(session: &mut ExamSession, position: usize, count: usize) {
    while !session.screen().question.to_string().starts_with("Which ranges") {
        assert!(session.give_move());
    }
    respond(session, Response::of((0..count).map(|k| if k == position { "yes" } else { "" })));
}

#[test]
fn inequalities_are_right_in_any_form_that_allows_the_same_values() {
    let mut session = open(ExamKind::Ranges, model(PAINT), Options::default(), Style::default());
    choose(&mut session, 0, 5);
    for text in [
        "3 + Δ/4 ≥ 0\n3/2 − Δ/8 ≥ 0\n1/2 + Δ/8 ≥ 0",
        "x2 = 3/2 - 1/8 D1 >= 0; s3 = 0.5 + 0.125d >= 0",
        "s3: 0 <= (4 + delta)/8 and 12 => Delta",
        "-4 <= Δb₁ <= 12",
        "1,5 - 0,125 D >= 0, 4 + D >= 0",
        "3/2 - D/8 >= 0 → D <= 12\n1/2 + D/8 >= 0, so D >= -4.",
        r"$20 \le b_1 \leq 36$",
        "-inf < D <= 12\n-D*2 <= 8\n2 >= 0",
    ] {
        assert_eq!(
            objection(&session, Response::of([text])).map(|objection| objection.words.to_string()),
            None,
            "{text}"
        );
    }
    for text in ["D*D >= 0", "1/D <= 2", "D/0 >= 1", "M >= 1", "D >=", "b2 >= 1", &"D <= 12;".repeat(50)] {
        assert!(objection(&session, Response::of([text])).unwrap().is_unreadable, "{text}");
    }
}

/// The value of Δ that an objection names first.
fn witness(words: &str) -> Fraction {
    let rest = words.split_once("Δ = ").unwrap_or_else(|| panic!("no value in: {words}")).1;
    rest.split([',', '.', ' ']).next().unwrap().replace('−', "-").parse().unwrap()
}

proptest! {
    #![proptest_config(common::seeded(120))]

    #[test]
    fn the_right_range_is_accepted_and_any_other_has_a_true_witness(
        model in common::models(1..=3),
        method in prop::sample::select(vec![Method::Auto, Method::BigM, Method::Generalized, Method::Revised]),
        layout in prop::sample::select(Layout::ALL),
        pick: usize,
        ends in prop::array::uniform2(prop::option::of(-8..=8_i64)),
    ) {
        let options = common::options(method, Rule::Dantzig);
        let mut session = open(ExamKind::Ranges, model.clone(), options.clone(), Style::of(layout));
        let Some(optimum) = Optimum::new(Run::solved(&model, &options).unwrap().last()) else {
            prop_assert!(session.is_finished());
            return Ok(());
        };
        let all: Vec<Coefficient> = Coefficient::all(&model).collect();
        let coefficient = all[pick % all.len()];
        choose(&mut session, pick % all.len(), all.len());

        let allowed = optimum.allowable_change(coefficient);
        let [low, high] = ends.map(|end| end.map(|end| Fraction::new(end, 2)));
        let is_right = (&low, &high) == (&allowed.low, &allowed.high);
        let check = |session: &ExamSession, response: Response| {
            let Some(objection) = objection(session, response) else { return is_right };
            let words = objection.words.to_string();
            let change = witness(&words);
            let is_typed = low.as_ref().is_none_or(|low| *low <= change) && high.as_ref().is_none_or(|high| change <= *high);
            if allowed.contains(&change) {
                // An independent solve agrees that z follows the price, or the value, that far.
                let moved = with_coefficients(&model, &[(coefficient, coefficient.value(&model) + &change)]);
                let best = Optimum::new(Run::solved(&moved, &Options::default()).unwrap().last()).unwrap();
                assert_eq!(*best.value(), optimum.value() + &(optimum.rate(coefficient) * &change), "{words}");
            }
            let says_it_holds = words.contains("is still");
            let is_one_sided = words.contains("limit allows");
            !is_right && says_it_holds == allowed.contains(&change) && (is_typed != says_it_holds || is_one_sided)
        };
        let lines = [low.as_ref().map(|low| format!("3D >= 3({low})")), high.as_ref().map(|high| format!("{high} - D >= 0"))];
        let text = lines.map(|line| line.unwrap_or("none".into())).join("\n");
        prop_assert!(check(&session, Response::of([&text])), "{}", text);

        prop_assert!(session.give_move());
        let now = coefficient.value(&model);
        let written = |end: &Option<Fraction>, shift: &Fraction| end.as_ref().map_or("inf".into(), |end| (end + shift).to_string());
        let texts = [written(&low, &Fraction::ZERO), written(&high, &Fraction::ZERO), written(&low, now), written(&high, now)];
        prop_assert!(check(&session, Response::of(&texts)), "{:?}", texts);
        while session.give_move() {}
        prop_assert!(session.is_finished());
    }

    #[test]
    fn no_text_makes_a_check_panic(text in r"([0-9Ddb/*()<>=≥Δ−,.:; \n-]|and|inf|→){0,40}") {
        let mut session = open(ExamKind::Ranges, model(PAINT), Options::default(), Style::default());
        choose(&mut session, 0, 5);
        if let Some(objection) = objection(&session, Response::of([&text])) {
            prop_assert!(objection.spans.iter().all(|span| text.get(span.clone()).is_some()));
        }
    }
}
