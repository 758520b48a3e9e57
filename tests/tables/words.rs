//! Pins what the coach says of each right and wrong answer, with real numbers.

use expect_test::expect_file;
use pivotlab::export::text;
use pivotlab::instruments::{strategy_test, table_report};
use pivotlab::model::table::Player;
use pivotlab::notation::Numerals;
use pivotlab::table_answer::TableAnswer;

use crate::dialogue::dialogue;
use crate::{CHORES, SUNRAY, TWO_BY_FOUR, common, table};

const DEGENERATE: &str = "transportation min\n4 1 6 10\n2 5 3 20\n10 5 15";
const TIED: &str = "transportation max\n5 3 10\n6 4 10\n5 10";

#[test]
fn transportation_by_clicks() {
    let told = [
        dialogue(
            SUNRAY,
            "start=northwest",
            "S1 to D2; Hint; Hint; Hint; S1 to D1; S2 to D1; board; S1 to D2; S2 to D2; S2 to D3; S2 to D4; S3 to D4;
             Find the multipliers; board; Optimal; S1 to D1; S1 to D3; S1 to D4; Undo; S3 to D1;
             S2 to D2; S3 to D2; S3 to D4; S3 to D1; S1 to D1; S2 to D4; S2 to D3; S2 to D2; S1 to D2; S1 to D1; board; S3 to D1; S3 to D1;
             S1 to D2; S2 to D3; S3 to D4; S1 to D1; S1 to D4; Next step; S2 to D4; S2 to D1; Optimal; result",
        ),
        dialogue(SUNRAY, "start=least-cost", "S3 to D1; S1 to D2; Cross out both; S2 to D4; Cross out D2; S3 to D1"),
        dialogue(
            SUNRAY,
            "start=vogel&layout=cj",
            "board; S1 to D2; S3 to D2; S3 to D1; S1 to D2; Cross out S1; S2 to D3",
        ),
        dialogue(
            DEGENERATE,
            "start=northwest",
            "S1 to D1; S2 to D2; Cross out S1; S2 to D2; Undo; S1 to D2; S2 to D2; S2 to D3; S1 to D3; S2 to D1; Next step; Next step",
        ),
        dialogue(
            TIED,
            "start=least-cost",
            "S2 to D1; S2 to D2; S1 to D2; Next step; Next step; Optimal; result; S1 to D1; Next step; Next step; Optimal",
        ),
        dialogue(
            include_str!("../../assets/examples/no-route.txt"),
            "start=least-cost",
            "skip 6; board; Infeasible; skip 3; Optimal; Infeasible; result",
        ),
        dialogue(
            include_str!("../../assets/examples/stepping-stones.txt"),
            "pricing=stepping-stone",
            "skip 4; Price the empty cells; S2 to D1; S2 to D2; S1 to D2; S1 to D1; board; Price them all; S1 to D3; S2 to D1",
        ),
    ];
    expect_file!["expected/transportation.txt"].assert_eq(&told.concat());
}

#[test]
fn transportation_by_hand() {
    let told = [
        dialogue(
            SUNRAY,
            "level=hand",
            "S1 to D1; board; type 15; type 3; type five; type 5; skip 10; type 500; Hint; Hint; Hint; type 520; Find the multipliers;
             type 1, 6, 4, 9, 1, 3, 14; type 0, 9, 3, 10, 2, 4, 15; type -5, 0, -2, 15, 7, 9, 20; board;
             type 16, 4, 3, 9, -9, -9; type -16, 5, 3, 9, -9, -9; type -16, 4, 3, 9, -9, -9; S3 to D1; Next step;
             type 10; type 4; type 5; S1 to D1; board; type 15, , 10, 5, 5; type 5, 0, 10, 5, 5; type 15, 0, 10, 5, 5",
        ),
        dialogue(SUNRAY, "level=hand&start=vogel", "type 9, 2, 10, 6, 5, 7, 7; type 8, 2, 10, 6, 5, 7, 7; S3 to D1; type 5; type 8, 2, 2, 5, 7, 7"),
        dialogue("transportation min\n3 1 20\n2 5 9\n12 17", "level=hand", "skip 12; Hint; Hint; type 8"),
    ];
    expect_file!["expected/transportation-by-hand.txt"].assert_eq(&told.concat());
}

#[test]
fn the_hungarian_method() {
    let told = [
        dialogue(
            CHORES,
            "level=choose",
            "W1 to J2; W1 to J1; W1 to J4; W3 to J1; W2 to J2; W4 to J4; W1 to J1; W2 to J3; board; Assign now;
             Cover column J1; Check my lines; Cover column J2; Cover column J3; Cover column J4; Check my lines;
             Uncover column J2; Uncover column J3; Uncover column J4; Cover row W2; Cover row W4; Hint; Hint; Hint; Check my lines;
             W2 to J1; W1 to J4; W3 to J2; board; Assign now; W1 to J2; W3 to J1; W1 to J1; W3 to J1; W2 to J3; W3 to J2; W4 to J4; result",
        ),
        dialogue(CHORES, "level=hand", "W1 to J1; board; type 0, 3, 6, 2; type 0, 3, 5, 2; skip 9; W3 to J2; type 0, 2, 1, 1, 2, 0, 0, 2, 0, 0, 3, 2, 4, 2, 0, 0; type 0, 2, 1, 1, 3, -1, 0, 2, 0, 0, 3, 2, 4, 2, 0, 0"),
        dialogue("assignment max\n5 M 5\n3 4 3", "level=choose", "W1 to J2; W2 to J2; W1 to J1; board; Infeasible; Next step; Assign now; W2 to J2; W1 to J3; result; Choose other zeros"),
        dialogue("assignment min\n1 M M\n2 M M\n3 4 5", "level=choose", "skip 6; Hint; Hint; Hint; Infeasible; result"),
    ];
    expect_file!["expected/assignment.txt"].assert_eq(&told.concat());
}

#[test]
fn games() {
    let told = [
        dialogue(
            TWO_BY_FOUR,
            "level=choose",
            "Choose row A1; Choose row A2; Choose column B4; Choose column B3; A2 to B3; No saddle point;
             Remove column B3; Remove row A1; Go on to the graph; This is the best mix; set 2/3; This is the best mix; set 3;
             This is the best mix; Hint; Hint; Hint; set 1/2; This is the best mix; Choose column B1; Choose column B4;
             Choose column B2; Choose column B3; board; result",
        ),
        dialogue(include_str!("../../assets/examples/saddle-point.txt"), "level=choose", "Next step; Next step; No saddle point; A1 to B3; A2 to B2; result"),
        dialogue("game\n4 0 5\n0 4 6\n1 2 1", "level=choose", "skip 3; Remove row A3; Remove column B3; set 1/2; This is the best mix"),
        dialogue("game\n1 6\n4 5\n5 3", "level=hand", "type 6, 4, 3; type 1, 4, 3; skip 5; set 0.67; This is the best mix; Next step; Next step;
             Hint; Hint; type 0, 1/2, 1/3, 2/3, 1/3, 13/3; type 0, 1/2, 1/2, 2/3, 1/3, 13/3; type 0, 0.67, 0.33, 2/3, 1/3, 4; type 0, 2/3, 1/3, 2/3, 1/3, 4.33"),
        dialogue(include_str!("../../assets/examples/game-by-lp.txt"), "level=watch", "skip 4; Solve the LP; result"),
    ];
    expect_file!["expected/games.txt"].assert_eq(&told.concat());
}

#[test]
fn documents_and_reports() {
    let mut blocks = Vec::new();
    for problem in [SUNRAY, CHORES, TWO_BY_FOUR] {
        blocks.extend(
            common::open_in_view(&common::linked(problem, "level=watch")).unwrap().solved_while(&|| true).document(),
        );
    }
    for problem in [TIED, "assignment min\n1 M\n3 4\n2 9", TWO_BY_FOUR].map(table) {
        let answer = TableAnswer::of(&problem).unwrap();
        blocks.extend(
            [
                table_report::answer(&problem, &answer),
                table_report::lp(&problem),
                table_report::lp_solution(&problem, &answer),
            ]
            .concat(),
        );
    }
    let value = "5/2".parse().unwrap();
    for mix in ["", "1", "0.3 0.6", "a b", "-1 2", "(1/4, 3/4)", "50%,50%"] {
        blocks.extend(strategy_test::report(&table(TWO_BY_FOUR), Player::Row, mix, Some(&value)));
    }
    expect_file!["expected/documents.txt"].assert_eq(&text::blocks(&blocks, Numerals::Fractions));
}
