//! Excel workbooks, built in memory and read back as typed models.

#[path = "../common/mod.rs"]
mod common;

mod builder;
mod files;
mod formulas;
mod fuzz;
mod limits;
mod models;
mod names;

use builder::{Book, Sheet};
use expect_test::Expect;
use pivotlab::Diagnostic;
use pivotlab::formats::{Format, workbook};

fn paint_mix() -> Sheet {
    let grid = "Paint mix
                |Exterior|Interior|Total profit
        Tons    |0       |0       |=SUMPRODUCT(B3:C3,B4:C4)
        Profit per ton|5 |4
                |        |        |Used
        Material 1 |6    |4       |=SUMPRODUCT($B$3:$C$3,B6:C6) |<= |24
        Material 2 |1    |2       |=SUMPRODUCT($B$3:$C$3,B7:C7) |<= |6
        Market     |-1   |1       |=SUMPRODUCT($B$3:$C$3,B8:C8) |<= |1
        Demand     |0    |1       |=SUMPRODUCT($B$3:$C$3,B9:C9) |<= |2";
    Sheet::new("Paint").grid(grid).changing("B3:C3").maximise("D3").subject_to("D6:D9 <= F6:F9")
}

/// Variables x, y and w in A2:C2 above some data, and this formula in E2 as the objective.
fn with_objective(formula: &str) -> Sheet {
    let grid = "x    |y    |w
                7    |8    |9
                2    |3    |5
                oak  |pine |Oak
                10   |20   |30";
    Sheet::new("Plan").grid(grid).cell("E2", formula).changing("A2:C2").maximise("E2")
}

/// The text of the first sheet that is offered.
fn first_text(book: &Book) -> Result<String, Diagnostic> {
    workbook::read(&book.bytes())?.remove(0).text
}

/// The text of a Solver model, which must read as it stands.
#[track_caller]
fn model_text(book: &Book) -> String {
    let text = first_text(book).unwrap_or_else(|fault| panic!("{fault}"));
    assert_reads_cleanly(&text);
    text
}

#[track_caller]
fn assert_reads_cleanly(text: &str) {
    let reading = pivotlab::read(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(reading.format, Format::Typed, "{text}");
    assert!(reading.notes.is_empty(), "{:?}\n{text}", reading.notes);
}

/// Checks a model's text, without its comments.
#[track_caller]
fn check(sheet: Sheet, expected: Expect) {
    let text = model_text(&sheet.book());
    expected.assert_eq(&text.split_inclusive('\n').filter(|line| !line.starts_with('#')).collect::<String>());
}

/// The formula of the objective, without its zero terms, or else the refusal.
fn objective(book: &Book) -> String {
    let text = match first_text(book) {
        Ok(text) => text,
        Err(fault) => return fault.message,
    };
    let line = text.lines().find(|line| line.starts_with("max")).unwrap();
    let mut formula = format!(" + {}", line.split_once(" = ").unwrap().1);
    for name in ["x", "y", "w"] {
        formula = formula.replace(&format!(" + 0{name}"), "");
    }
    formula.trim_start_matches([' ', '+']).to_owned()
}
