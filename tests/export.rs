//! What Pivotlab writes for people and for other programs.
//!
//! The ignored tests need `glpsol` and `pdflatex`. `scripts/test` runs them.

mod common;

use std::path::{Path, PathBuf};
use std::process::Command;

use common::{BEVCO, REDDY_MIKKS, model, options};
use expect_test::expect;
use pivotlab::formats::{self, Format};
use pivotlab::keyword::Keyword;
use pivotlab::notation::layout::{self, Show};
use pivotlab::notation::{Block, Layout, Numerals, Style, Table, Voice, latex, markdown, read_as, sheet, working};
use pivotlab::simplex::Run;
use pivotlab::{Method, Model, Options, Rule, direct, say};

const HOSTILE: &str = ",<img src=x onerror=alert(1)>,\\input{x},=1+1,цена_1,,
max,1,2,3,4,,
50% & more,1,1,1,1,<=,4
$^~#|[`*_]中,1,0,2,1,<=,6";

fn second_tableau(text: &str) -> Table {
    let run = Run::solved(&model(text), &Options::default()).unwrap();
    let step = &run.steps()[1];
    layout::table(&Voice::new(step.state, Style::default()), Show::of(step.state, step.pivot))
}

#[test]
fn a_tableau_as_markdown() {
    expect![].assert_eq(&markdown::blocks(&[Block::Table(second_tableau(REDDY_MIKKS))], Numerals::Fractions));
}

#[test]
fn a_tableau_as_latex_that_needs_no_package() {
    expect![].assert_eq(&latex::table(&second_tableau(REDDY_MIKKS), Numerals::Fractions));
}

#[test]
fn a_model_as_latex_keeps_its_names_as_text() {
    expect![].assert_eq(&latex::model(&model(HOSTILE)));
}

#[test]
fn names_stay_text_in_markdown() {
    let blocks =
        [Block::Paragraph(say!("{} and **{}**", "- <b>[a](b)</b>", "`x|y` ")), Block::Note(say!("{}", "1. #"))];
    expect![].assert_eq(&markdown::blocks(&blocks, Numerals::Fractions));
}

#[test]
fn no_cell_becomes_a_date_or_a_formula_in_a_spreadsheet() {
    let cells = sheet::cells(&second_tableau(REDDY_MIKKS), Numerals::Fractions).concat();
    assert!(cells.contains(&"−2⁄3".to_owned()) && cells.iter().all(|cell| !cell.contains('/')), "{cells:?}");
    let cells = sheet::cells(&second_tableau(HOSTILE), Numerals::Fractions).concat();
    assert!(cells.contains(&"'=1+1".to_owned()), "{cells:?}");
}

fn scratch(name: &str, text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    path
}

fn output_of(command: &mut Command) -> String {
    let output = command.current_dir(env!("CARGO_TARGET_TMPDIR")).output().expect("the program is installed");
    let said = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{said}");
    said
}

#[test]
#[ignore = "needs glpsol"]
fn glpsol_reads_our_lp_and_mps_and_agrees() {
    let awkward =
        "min 2x - y + 0.5 end + 7; x/3 + y/7 >= -1; e1: y - x <= 4; 0x <= 1; end >= -2; x free; end <= 0; y <= 9";
    for text in [BEVCO, awkward, &HOSTILE.replace("max,1,2,3,4", "min,-1,-2,-3,-4")] {
        let model = model(text);
        let best = model.objective_at(direct::solve(&model).point().unwrap()).to_f64();
        for (format, flag) in [(Format::Cplex, "--lp"), (Format::Mps, "--freemps")] {
            let file = scratch("model", &formats::write(&model, format).text);
            let report = output_of(Command::new("glpsol").arg(flag).arg(file).args(["-o", "/dev/stdout"]));
            let value = report.lines().find_map(|line| line.strip_prefix("Objective:")?.split_whitespace().nth(2));
            assert!((value.unwrap().parse::<f64>().unwrap() - best).abs() < 1e-6, "{best} in {report}");
        }
    }
}

/// Forty columns with the slacks, and fractions that grow.
fn wide() -> Model {
    let row = |i: usize| (1..=30).map(|j| format!(" + {} x{j}", (i * j * j + j) % 17 + 1)).collect::<String>();
    model(&format!("max {}\n{}", row(11), (1..=10).map(|i| format!("{} <= {}\n", row(i), 90 + i)).collect::<String>()))
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_our_latex_and_nothing_runs_off_the_page() {
    let transcript = |model: &Model, method, layout| {
        working::transcript(
            &Run::solved(model, &options(method, Rule::Dantzig)).unwrap(),
            Style { layout, ..Style::default() },
        )
    };
    let mut blocks = read_as(&wide());
    blocks.extend(Layout::ALL.iter().flat_map(|&layout| transcript(&model(BEVCO), Method::BigM, layout)));
    for method in [Method::TwoPhase, Method::Dual, Method::Revised] {
        blocks.extend(transcript(&model(BEVCO), method, Layout::Standard));
    }
    blocks
        .extend([model(HOSTILE), wide()].iter().flat_map(|model| transcript(model, Method::Primal, Layout::Standard)));
    let bare = latex::table(&second_tableau(HOSTILE), Numerals::Fractions);
    for (name, text) in [
        ("solution.tex", latex::document(&blocks, Numerals::Fractions)),
        ("model.tex", latex::model(&wide())),
        ("names.tex", latex::model(&model(HOSTILE))),
        (
            "table.tex",
            format!("\\documentclass{{article}}\\textwidth=50cm\\begin{{document}}\n{bare}\\end{{document}}"),
        ),
    ] {
        let flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
        let log = output_of(Command::new("pdflatex").args(flags).arg(scratch(name, &text)));
        assert!(!log.contains("Overfull"), "{log}");
    }
}
