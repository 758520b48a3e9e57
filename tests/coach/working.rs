//! The working around the pivots: the standard form, row operations, special cases, results and the choice of method.

use expect_test::expect;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::simplex::{PivotPosition, working};
use pivotlab::lessons::{Action, AnySession, Screen};
use pivotlab::notation::{Block, Style};
use pivotlab::simplex::{Run, State};
use pivotlab::{Method, Rule};

use crate::common::{BEVCO, REDDY_MIKKS, model, options};
use crate::dialogue::*;

const REDUNDANT_EQUALITY: &str = "max x1 + 2x2; x1 + x2 = 2; 2x1 + 2x2 = 4";

/// The blocks without their tableaus and matrices, which other tests hold.
fn sentences(blocks: &[Block]) -> String {
    fn keep(block: &Block) -> Option<Block> {
        match block {
            Block::Table(_) | Block::Line(_) | Block::Graph(_) | Block::Tree(_) => None,
            Block::Working(title, inner) => {
                Some(Block::Working(title.clone(), inner.iter().filter_map(keep).collect()))
            }
            other => Some(other.clone()),
        }
    }
    written(&blocks.iter().filter_map(keep).collect::<Vec<_>>()).replace("\n\n", "\n")
}

fn notes_and_result(screen: &Screen) -> Parts {
    let board = screen.board.as_ref().unwrap();
    vec![
        ("title", board.title.to_string()),
        ("notes", sentences(&board.notes)),
        ("result", written(&screen.conclusion)),
    ]
}

#[test]
fn standard_forms() {
    let cases = [
        (REDDY_MIKKS, ""),
        (BEVCO, "big-m"),
        (BEVCO, "two-phase cj"),
        (BEVCO, "revised"),
        (BEVCO, "big-m dictionary"),
        ("min x1 + x2; -x1 - x2 <= -2; x1 - x2 >= -1", "two-phase bottom min-as-max"),
        ("max x1 - x2 + x3; x1 + x2 - x3 <= 4; x2 free; x3 <= 0", ""),
        ("max 2x1 + x2; x1 + x2 = 4; x1 <= 3", ""),
        (BEVCO, "generalized"),
        (BEVCO, "free"),
        ("min x1 + x2", ""),
    ];
    let mut said = String::new();
    for (text, setup) in cases {
        let session = simplex_session(text, setup);
        said += &format!("# {text} [{setup}]\n");
        for (title, blocks) in working::preamble(&PivotPosition::of(&session).notation()) {
            said += &format!("{title}:\n{}\n", sentences(&blocks).trim_end());
        }
        said.push('\n');
    }
    check("standard_forms", &said);
}

#[test]
fn row_operations() {
    let mut said = String::new();
    for setup in ["standard", "cj", "dictionary", "revised"] {
        let mut session = simplex_session(REDDY_MIKKS, setup);
        session.act(&Action::GoTo(2));
        said += &format!("# {setup}\n{}\n", sentences(&session.earlier_steps(1).cards[0].1));
    }
    let mut session = simplex_session(BEVCO, "big-m");
    session.act(&pivot_action(session.state(), "pivot s1 x1").unwrap());
    said += &format!("# big-m\n{}", sentences(&session.earlier_steps(1).cards[0].1));
    check("row_operations", &said);
}

#[test]
fn from_phase_one_to_phase_two() {
    let mut said = Dialogue::new(notes_and_result);
    said.simplex(BEVCO, "two-phase", "skip 4, next, next");
    said.simplex(REDUNDANT_EQUALITY, "two-phase", "skip 3");
    said.simplex("max x2; x1 >= 1; x1 + x2 <= 3", "two-phase", "skip 3");
    said.simplex(ZERO_ARTIFICIALS, "two-phase", "skip 2, Phase I is finished, keep");
    said.check("phase_transition");
}

#[test]
fn results_and_special_cases() {
    let mut said = Dialogue::new(notes_and_result);
    said.simplex(BEVCO, "", "solve");
    said.simplex(DIET, "", "solve");
    said.simplex("min x1; x1 >= 2; x1 >= 1", "", "solve");
    said.simplex(RATIO_TIE, "", "solve");
    said.simplex(OPTIMAL_EDGE, "", "solve");
    said.simplex("max x2 - x1; x2 - x1 <= 1", "", "solve");
    said.simplex("max x1 + x2 + x3; x1 + x2 + x3 <= 1", "", "solve");
    said.simplex("max x1 + 0x2 + 0x3; x1 <= 1", "", "solve");
    said.simplex("max x1 + 0x2; x1 <= 1; x1 + x2 <= 1", "", "solve");
    said.simplex("max a + b + c + d + e + f + g + h + i; a + b + c + d + e + f + g + h + i <= 1", "", "solve");
    said.simplex("max 30x1 - 4x2; 5x1 - x2 <= 30; x1 <= 5; x2 free", "", "solve");
    said.simplex(CYCLING, "", "skip 12");
    said.simplex(WEDGE, "", "solve");
    said.simplex("min -x1; x2 <= 1", "", "solve");
    said.simplex(NO_OVERLAP, "", "solve");
    said.simplex("max x1; x1 + x2 = 1; x1 + x2 = 2", "", "solve");
    said.simplex("max x1; x1 - x2 <= -1; x2 <= 0", "", "solve");
    said.check("results");
}

/// One degenerate corner has more optimal bases than the search for other optima visits.
#[test]
fn a_search_for_other_optima_that_stops_early_says_so() {
    let row = |power: u32| (1..=12_u32).map(|j| format!(" + {}y{j}", j.pow(power))).collect::<String>();
    let text = format!("max x; x <= 1; x{} <= 1; x{} <= 1; x{} <= 1; x{} <= 1", row(0), row(1), row(2), row(3));
    let mut session = simplex_session(&text, "");
    while session.give_move() {}
    let notes = working::special_cases(&PivotPosition::of(&session).notation());
    expect![[r#"
        Degenerate. The basis has s2, s3, s4 and s5 at 0. So a pivot may change the basis without moving the point.
        Perhaps other optima. The z row has 0 for the nonbasic y1, y2, y3, y4, y5, y6, y7, y8, y9, y10, y11 and y12. Such a variable may lead to another optimum.
    "#]].assert_eq(&sentences(&notes));
}

#[test]
fn why_a_method_suits_a_model_or_does_not() {
    let five_minimums = "min a + b; a >= 1; b >= 1; a + b >= 1; 2a + b >= 1; a + 2b >= 1";
    let cases = [
        (REDDY_MIKKS, "auto big-m revised generalized free karmarkar dual"),
        ("max 2x1 + x2; x1 + x2 = 4; x1 <= 3", "primal"),
        (BEVCO, "auto big-m revised primal"),
        (NEITHER, "big-m generalized"),
        (DIET, "dual revised-dual generalized"),
        (five_minimums, "two-phase"),
    ];
    let mut said = String::new();
    for (text, methods) in cases {
        said += &format!("# {text}\n");
        for method in methods.split(' ').map(|method| Method::from_keyword(method).unwrap()) {
            let words = match State::start(&model(text), &options(method, Rule::Dantzig)) {
                Ok(start) => working::fit(method, &start),
                Err(refusal) => working::refusal(&model(text), refusal),
            };
            said += &format!("{}: {words}\n", method.title());
        }
    }
    check("methods", &said);
}

#[test]
fn a_long_document_says_what_it_leaves_out() {
    let row = |i: usize| format!("x{i} <= 1");
    let sum = (1..=30).map(|i| format!("x{i}")).collect::<Vec<_>>().join(" + ");
    let text = format!("max {sum}; {}", (1..=30).map(row).collect::<Vec<_>>().join("; "));
    let run = Run::solved(&model(&text), &options(Method::Primal, Rule::Dantzig)).unwrap();
    let blocks = working::abridged(&run, Style::default(), |_, _| Vec::new());
    expect![[r#"
        The steps from here to the last are left out. “pivotlab solve --steps” prints them all.
        Iteration 30
        ============
    "#]]
    .assert_eq(&sentences(&blocks[..2]));
}
