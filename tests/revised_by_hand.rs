//! The revised method by hand, and Check my work on its steps.

mod common;

use common::{BEVCO, linked, model, open_in_view, options, press, simplex_lesson};
use expect_test::{Expect, expect, expect_file};
use pivotlab::export::{markdown, text};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::by_hand::revised::StepFault;
use pivotlab::lessons::by_hand::{ByHandLesson, Review, words};
use pivotlab::lessons::simplex::working;
use pivotlab::lessons::{Action, BoardInput, FieldKey, Input, Session, SharedSession};
use pivotlab::notation::{Block, Layout, Numerals, Style};
use pivotlab::simplex::Run;
use pivotlab::{Method, Rule};
use proptest::prelude::*;

const PAINT: &str = "max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6";
const DIET: &str = "min 2x + 3y; x + y >= 3; x + 2y >= 4";

fn by_hand(text: &str, options: &str) -> SharedSession {
    open_in_view(&linked(text, &format!("level=hand&{options}"))).unwrap()
}

/// A step is a button's name, `type 4`, or `look` for the board.
fn dialogue(text: &str, options: &str, steps: &str) -> String {
    let mut session = by_hand(text, options);
    let mut said = format!("# {text} [{options}]\n  {}\n", session.screen().question);
    for step in steps.split(", ") {
        let board = session.screen().board.unwrap();
        if step == "look" {
            said += &text::blocks(&[Block::Table(board.table.unwrap())], Numerals::Fractions);
            continue;
        }
        session = match (step.strip_prefix("type "), board.input) {
            (Some(text), BoardInput::Blanks { focus, .. }) => session.after(&Action::Input(Input::Field {
                index: focus,
                text: text.into(),
                key: Some(FieldKey::Enter),
            })),
            _ => press(&session, &[step]),
        };
        let screen = session.screen();
        let parts = [screen.last_move.words, screen.question, screen.message.words];
        let parts: Vec<String> = parts.iter().filter(|words| !words.is_empty()).map(ToString::to_string).collect();
        said += &format!("> {step}\n  {}\n", parts.join(" / "));
    }
    said + "\n"
}

#[test]
fn the_student_prices_out_and_works_the_chosen_column_or_row() {
    let primal = "look, Hint, type 0, type 0, type 0, look, type 5, type -5, type -4, Enter x1, Next step, Next step, \
        Leave s1, Fill this row, Fill this row, type 5, type 5/6, type 0, type 20, \
        look, type 10/3, type 22/3, type 16, Hint, type -2/3, Fill this cell, \
        Enter x2, look, type 4, type 1/3, Hint, type 2/3, type 4/3";
    let dual = "Next step, Hint, Next step, Leave s2, look, Hint, type 1, type -1, type -2";
    let said = [dialogue(PAINT, "method=revised", primal), dialogue(DIET, "method=revised-dual&layout=cj", dual)];
    expect_file!["hand_words/expected/revised_lesson.txt"].assert_eq(&said.concat());
}

#[track_caller]
fn check_questions(text: &str, expected: Expect) {
    let pivots = simplex_lesson(&model(text), &options(Method::Revised, Rule::Dantzig)).unwrap();
    let mut session = Session::new(ByHandLesson { pivots, style: Style::default() });
    let mut asked = vec![session.screen().question.to_string()];
    while session.give_move() {
        asked.push(session.screen().question.to_string());
    }
    expected.assert_eq(&asked.join("\n"));
}

#[test]
fn both_phases_are_priced() {
    check_questions(
        "min 2x + 3y; x + y >= 3",
        expect![[r#"
        Build the standard form. What does (1) get?
        Work out the prices y = c_B B⁻¹.
        Work out z_j − c_j for each nonbasic variable.
        Phase I. Which variable enters?
        x enters. Work out its column B⁻¹P_j.
        x enters. Work out the ratios.
        Phase I. Which variable leaves?
        x replaces a1. Work out the new B⁻¹.
        Work out z_j − c_j for each nonbasic variable.
        Phase I. Which variable enters?
        Work out the prices y = c_B B⁻¹.
        Work out z_j − c_j for each nonbasic variable.
        Phase II. Which variable enters?
        Optimal: z = 6"#]],
    );
}

#[test]
fn the_full_tableau_is_held_back_until_the_end() {
    let has_tableau = |session: &SharedSession| {
        let matrices = session.screen().board.unwrap().matrices.unwrap_or_default();
        matrices.comparisons.iter().flat_map(|(_, blocks)| blocks).any(|block| matches!(block, Block::Table(_)))
    };
    let mut session = by_hand(PAINT, "method=revised");
    while !session.is_finished() {
        assert!(!has_tableau(&session), "{}", session.screen().question);
        session = session.after(&Action::Next);
    }
    assert!(has_tableau(&session));
}

/// Each move as the release before pricing by hand stored it, with the question that it led to.
#[track_caller]
fn check_stored(text: &str, method: &str, moves: &[(&str, &str)]) {
    let list: Vec<&str> = moves.iter().map(|(stored, _)| *stored).collect();
    for (cursor, (stored, question)) in (1..).zip(moves) {
        let mut saved = linked(text, &format!("level=hand&method={method}"));
        saved.history =
            serde_json::from_str(&format!(r#"{{"moves":[{}],"cursor":{cursor}}}"#, list.join(","))).unwrap();
        let session = open_in_view(&saved).unwrap();
        assert_eq!((session.progress().moves.len(), session.progress().cursor), (moves.len(), cursor), "{stored}");
        assert_eq!(session.screen().question.to_string(), *question, "{stored}");
    }
}

#[test]
fn lessons_stored_before_pricing_was_asked_open_whole_and_on_the_same_question() {
    check_stored(
        "min 2x + 3y; x + y >= 3",
        "revised",
        &[
            (
                r#"{"hand-convert":{"negated":false,"addition":"surplus-artificial"}}"#,
                "Work out the prices y = c_B B⁻¹.",
            ),
            (r#""hand-done""#, "Phase I. Which variable enters?"),
            (r#"{"enter":0}"#, "x enters. Work out the ratios."),
            (r#""hand-done""#, "Phase I. Which variable leaves?"),
            (r#"{"hand-hold":{"leave":0}}"#, "x replaces a1. Work out the new B⁻¹."),
            (r#"{"leave":0}"#, "Phase I. Which variable enters?"),
            (r#"{"declare":"optimal"}"#, "Work out the prices y = c_B B⁻¹."),
            (r#""continue""#, "Phase II. Which variable enters?"),
            (r#"{"declare":"optimal"}"#, "Optimal: z = 6"),
        ],
    );
    check_stored(
        DIET,
        "revised-dual",
        &[
            (r#""hand-first-tableau""#, "Which variable leaves?"),
            (r#"{"leave":1}"#, "s2 leaves. Work out the ratios."),
            (r#""hand-done""#, "Which variable enters?"),
            (r#"{"hand-hold":{"enter":1}}"#, "y replaces s2. Work out the new B⁻¹."),
            (r#"{"enter":1}"#, "Which variable leaves?"),
        ],
    );
}

/// In `work`, ` // ` ends a line.
fn review(text: &str, work: &str) -> Review {
    Review::new(&model(text), &options(Method::Revised, Rule::Dantzig), &work.replace(" // ", "\n")).unwrap()
}

#[test]
fn right_steps_are_read_in_the_forms_that_students_write() {
    for (work, pivots) in [
        ("B^-1 = [1/6 0; -1/6 1] // xB = (4, 2) // y = (5/6, 0) // z2 - c2 = -2/3", 1),
        ("Binv = [[1/6, 0], // [-1/6, 1]] // x_B = [4, 2]^T, z = 20", 1),
        ("B^(-1) = // 1/6 0 // -1/6 1 // cB*B^-1 = 0.83 0", 1),
        ("inv(B): // | 1/6 0 | // | -1/6 1 |", 1),
        ("B⁻¹ = 1/6 [1 0; −1 6] // y = (5, 0) B⁻¹ = (5/6, 0)", 1),
        ("       [ 1/6 0] // B^-1 = [-1/6 1] // reduced costs: x2 = 2/3, s1 = -5/6", 1),
        (r"B^{-1} = \begin{bmatrix} \frac{1}{6} & 0 \\ -\frac{1}{6} & 1 \end{bmatrix}", 1),
        ("(z1 - c1, z2 - c2) = (-5, -4) // P1 enters // B0^-1 P1 = (6, 1) // P3 leaves // XB1 = (4, 2)", 1),
        ("c1 - z1 = 5 - (0*6 + 0*1) = 5 // entering variable: x1 // leaving variable is s1", 1),
        ("Basis: s2, x1 // B^-1 = [-1/6 1; 1/6 0] // xB = (s2, x1) = (2, 4) // zj - cj = (5/6, -2/3)", 1),
        ("x2 replaces s2 // B^-1 = [1 -2; 0 1/2] // w = cB B^-1 = (0, 2) // x1 enters // u = B^-1 A1 = (4, 1/2)", 1),
        ("x2 enters, s2 leaves // B^-1 = [0 1/2; 1 -2] // xB = (3, 12)", 1),
        ("y = (0, 0) // y = (5/6, 0) // y = (3/4, 1/2)", 2),
        ("B^-1 = [1/4 -1/2; -1/8 3/4]", 2),
    ] {
        let review = review(PAINT, work);
        let revised = review.revised.unwrap_or_else(|| panic!("not read: {work}"));
        assert_eq!((revised.fault, review.run.last().iteration), (None, pivots), "{work}");
    }
}

#[test]
fn the_first_mistake_is_explained() {
    let report = |text: &str, work: &str| {
        let assessment = words::review(&review(text, work), Style::default());
        let details = assessment.details.into_iter().filter(|block| !matches!(block, Block::Working(..)));
        let blocks: Vec<Block> = [Block::Paragraph(assessment.message)].into_iter().chain(details).collect();
        format!("# {text}\n> {work}\n{}\n", text::blocks(&blocks, Numerals::Fractions).replace("\n\n", "\n"))
    };
    let said = [
        report(PAINT, ""),
        report(PAINT, "x1 enters // s1 leaves // B^-1 = [1/6 0; 1/6 1]"),
        report(PAINT, "B^-1 = [1 0; 0 2]"),
        report(PAINT, "B^-1 = [1/6 0; -1/6 1] // xB = (4, 6)"),
        report(PAINT, "B^-1 = [1/6 0; -1/6 1] // y = (5/6, -5/6)"),
        report(PAINT, "B^-1 = [1/6 0; -1/6 1] // y = (5/6, 0), z = 24"),
        report(PAINT, "B^-1 = [1/6 0; -1/6 1] // y = (5/6, 0) // c2 - z2 = -10/3"),
        report(PAINT, "B^-1 = [1/6 0; -1/6 1] // x2 enters // B^-1 Pj = (1/3, 2)"),
        report(PAINT, "B^-1 = [1/6 0; -1/6]"),
        report(PAINT, "y = (0, 0) // x1 enters // s2 leaves"),
        report(PAINT, "y = (0, 0) // x1 enters // x2 leaves"),
        report(PAINT, "B^-1 = [1 0; 0 1] // B^-1 = [1 -6; 0 1]"),
        report(PAINT, "y = (0, 0) // x1 replaces s1 // basis = (x2, s2)"),
        report(PAINT, "B^-1 = [1/4 -1/2; -1/8 3/4] // y = (3/4, 1/2)"),
        report(DIET, "xB = (-3, -4) // s2 leaves // row = (-1, 2)"),
        report(DIET, "xB = (-3, -4) // s2 leaves // y enters // y = (0, 3/2) // x = 0, y = 2"),
        report(BEVCO, "y = (0, M, M) // z1 - c1 = 2M - 2 // z2 - c2 = 4M + 3"),
    ];
    expect_file!["hand_words/expected/revised_pasted.txt"].assert_eq(&said.concat());
}

#[test]
fn tableaus_with_a_remark_on_the_inverse_are_still_read_as_tableaus() {
    let review = review(PAINT, "-5 -4 0 0 0 // 6 4 1 0 24 // 1 2 0 1 6 //  // B^-1 = [1 0; 0 1]");
    assert_eq!((review.tableaus.len(), review.revised), (1, None));
}

fn revised_methods() -> impl Strategy<Value = Method> {
    prop::sample::select(vec![Method::Revised, Method::RevisedDual])
}

proptest! {
    #![proptest_config(common::seeded(80))]

    #[test]
    fn pivotlabs_own_example_and_exports_are_right_and_lead_to_its_own_basis(
        model in common::models(1..=3),
        method in revised_methods(),
        layout in prop::sample::select(Layout::ALL),
    ) {
        let (options, style) = (options(method, Rule::Dantzig), Style::of(layout));
        let Ok(run) = Run::solved(&model, &options) else { return Ok(()) };
        // With no row left, there is no B to work from.
        if run.last().equations().next().is_none() {
            return Ok(());
        }
        let example = words::example(run.first(), style);
        let review = Review::new(&model, &options, &example).unwrap();
        prop_assert_eq!(review.revised.map(|work| work.fault), Some(None), "{}", example);

        let document = working::transcript(&run, style);
        for export in [text::blocks(&document, Numerals::Fractions), markdown::blocks(&document, Numerals::Fractions)] {
            let review = Review::new(&model, &options, &export).unwrap();
            let said = words::review(&review, style).message;
            prop_assert!(review.revised.is_some_and(|work| work.fault.is_none()), "{}\n{}", said, export);
            prop_assert_eq!(review.run.last().tableau.basis(), run.last().tableau.basis(), "{}", export);
        }
    }

    #[test]
    fn a_changed_number_is_found_on_its_line(model in common::models(2..=3), method in revised_methods(), pick: usize) {
        let options = options(method, Rule::Dantzig);
        let Ok(run) = Run::solved(&model, &options) else { return Ok(()) };
        let example = words::example(run.first(), Style::default());
        let mut lines: Vec<String> = example.lines().map(str::to_owned).collect();
        let at = pick % lines.len();
        let Some((label, numbers)) = lines[at].split_once(" = ").filter(|_| at > 0) else { return Ok(()) };
        let digit = numbers.find(|c: char| c.is_ascii_digit()).unwrap();
        lines[at] = format!("{label} = {}97{}", &numbers[..digit], &numbers[digit..]);
        let fault = Review::new(&model, &options, &lines.join("\n")).unwrap().revised.unwrap().fault;
        prop_assert!(matches!(&fault, Some(StepFault::Entry(entry)) if entry.line == at + 1), "{:?}", lines);
    }

    #[test]
    fn no_text_makes_the_review_panic(
        model in common::models(1..=3),
        words in prop::collection::vec(prop::sample::select(vec![
            "B^-1", "xB", "y", "z1 - c1", "zj - cj", "row", "B^-1 P9", "basis", "Basic |", "x_B", "x1", "s1", "a1", "P0",
            "enters", "leaves", "=", "=", ":", "[", "]", "(", ")", "|", ";", "0", "1", "-1", "1/0", "M", "é", "\n", "\n",
        ]), 0..60),
    ) {
        let review = Review::new(&model, &options(Method::Revised, Rule::Dantzig), &words.join(" ")).unwrap();
        words::review(&review, Style::default());
    }
}
