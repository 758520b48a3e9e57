//! What Pivotlab writes for people and for other programs.
//!
//! The ignored tests need `glpsol` and `pdflatex`. `scripts/test` runs them.

mod common;

use std::path::{Path, PathBuf};
use std::process::Command;

use common::{BEVCO, JOBCO, REDDY_MIKKS, TOYCO, linked, model, options};
use expect_test::expect;
use pivotlab::analysis::Coefficient;
use pivotlab::export::{latex, markdown, parts, spreadsheet, text};
use pivotlab::formats::{self, Format};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::simplex::{figure, working};
use pivotlab::notation::layout::{self, Show};
use pivotlab::notation::{Block, Layout, Numerals, Style, Table, TableauNotation, read_as};
use pivotlab::saved::{SavedLesson, examples};
use pivotlab::simplex::Run;
use pivotlab::workspace::Export;
use pivotlab::{Method, Model, Options, Rule, direct, say};

const HOSTILE: &str = ",<img src=x onerror=alert(1)>,\\input{x},=1+1,цена_1,,
max,1,2,3,4,,
50% & more,1,1,1,1,<=,4
$^~#|[`*_]中,1,0,2,1,<=,6";

fn second_tableau(text: &str) -> Table {
    let run = Run::solved(&model(text), &Options::default()).unwrap();
    let step = &run.steps()[1];
    layout::table(&TableauNotation::new(step.state, Style::default()), Show::of(step.state, step.pivot))
}

#[test]
fn a_tableau_as_markdown() {
    expect![[r#"
        | Basic |  x₁ |          x₂ |   s₁ |  s₂ |  s₃ |  s₄ | RHS |         Ratio |
        | ----: | --: | ----------: | ---: | --: | --: | --: | --: | ------------: |
        |     z |   0 |        −2/3 |  5/6 |   0 |   0 |   0 |  20 |               |
        |    x₁ |   1 |         2/3 |  1/6 |   0 |   0 |   0 |   4 |   4 ÷ 2/3 = 6 |
        |    s₂ |   0 | **\[4/3\]** | −1/6 |   1 |   0 |   0 |   2 | 2 ÷ 4/3 = 3/2 |
        |    s₃ |   0 |         5/3 |  1/6 |   0 |   1 |   0 |   5 |   5 ÷ 5/3 = 3 |
        |    s₄ |   0 |           1 |    0 |   0 |   0 |   1 |   2 |     2 ÷ 1 = 2 |
    "#]]
    .assert_eq(&markdown::blocks(&[Block::Table(second_tableau(REDDY_MIKKS))], Numerals::Fractions));
}

#[test]
fn a_tableau_as_latex_that_needs_no_package() {
    expect![[r#"
        {\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{c|cccccc|cc}
        Basic & $x_{1}$ & $x_{2}$ & $s_{1}$ & $s_{2}$ & $s_{3}$ & $s_{4}$ & RHS & Ratio \\
        \hline
        $z$ & $0$ & $-\frac{2}{3}$ & $\frac{5}{6}$ & $0$ & $0$ & $0$ & $20$ &  \\
        \hline
        $x_{1}$ & $1$ & $\frac{2}{3}$ & $\frac{1}{6}$ & $0$ & $0$ & $0$ & $4$ & ${4 \div \frac{2}{3} = 6}$ \\
        $s_{2}$ & $0$ & \fbox{$\frac{4}{3}$} & $-\frac{1}{6}$ & $1$ & $0$ & $0$ & $2$ & ${2 \div \frac{4}{3} = \frac{3}{2}}$ \\
        $s_{3}$ & $0$ & $\frac{5}{3}$ & $\frac{1}{6}$ & $0$ & $1$ & $0$ & $5$ & ${5 \div \frac{5}{3} = 3}$ \\
        $s_{4}$ & $0$ & $1$ & $0$ & $0$ & $0$ & $1$ & $2$ & ${2 \div 1 = 2}$ \\
        \end{tabular}}
    "#]].assert_eq(&latex::table(&second_tableau(REDDY_MIKKS), Numerals::Fractions));
}

#[test]
fn a_model_as_latex_keeps_its_names_as_text() {
    expect![[r#"
        \documentclass{article}
        \usepackage[margin=2.2cm]{geometry}
        \usepackage{amsmath}
        \allowdisplaybreaks
        \begin{document}
        \begin{align*}
        \max\quad & z = \textit{\(<\)img src=x onerror=alert(1)\(>\)} + 2\,\textit{\(\backslash\)input\(\{\)x\(\}\)} + 3\,\textit{=1+}_{1} + 4\,{\textit{cena\_}}_{1} \\
        \text{subject to}\quad & \textit{\(<\)img src=x onerror=alert(1)\(>\)} + \textit{\(\backslash\)input\(\{\)x\(\}\)} + \textit{=1+}_{1} + {\textit{cena\_}}_{1} \le 4 && \text{(50\% \& more)} \\
        & \textit{\(<\)img src=x onerror=alert(1)\(>\)} + 2\,\textit{=1+}_{1} + {\textit{cena\_}}_{1} \le 6 && \text{(\(\$\)\^{}\(\sim\)\#\(|\){[}`{*}\_{]}{[}U+4E2D{]})} \\
        & \textit{\(<\)img src=x onerror=alert(1)\(>\)}, \textit{\(\backslash\)input\(\{\)x\(\}\)}, \textit{=1+}_{1}, {\textit{cena\_}}_{1} \ge 0
        \end{align*}
        \end{document}
    "#]].assert_eq(&latex::model(&model(HOSTILE)));
}

#[test]
fn names_stay_text_in_markdown() {
    let blocks = [
        Block::Paragraph(say!("{markup} and **{code}**", markup = "- <b>[a](b)</b>", code = "`x|y` ")),
        Block::Note(say!("{markup}", markup = "1. #")),
    ];
    expect![[r#"
        \- \<b\>\[a\](b)\</b\> and **\`x\|y\`**

        > 1\. \#
    "#]]
    .assert_eq(&markdown::blocks(&blocks, Numerals::Fractions));
}

#[test]
fn no_cell_becomes_a_date_or_a_formula_in_a_spreadsheet() {
    let cells = spreadsheet::cells(&second_tableau(REDDY_MIKKS), Numerals::Fractions).concat();
    assert!(cells.contains(&"−2⁄3".to_owned()) && cells.iter().all(|cell| !cell.contains('/')), "{cells:?}");
    let cells = spreadsheet::cells(&second_tableau(HOSTILE), Numerals::Fractions).concat();
    assert!(cells.contains(&"'=1+1".to_owned()), "{cells:?}");
}

/// What the page exports for a lesson.
fn exported(lesson: &SavedLesson, finish: bool) -> Vec<Block> {
    let work =
        Export::of(lesson, &pivotlab::read(&lesson.text).unwrap(), common::open_in_view(lesson), None, None).unwrap();
    work.finished(&|| true).filter(|_| finish).unwrap_or(work).document()
}

fn example(id: &str) -> SavedLesson {
    examples::find(id).unwrap().lesson(&SavedLesson::default())
}

fn headings(blocks: &[Block]) -> String {
    let titles = blocks.iter().filter_map(|block| if let Block::Heading(title) = block { Some(title) } else { None });
    titles.map(|title| text::words(title, Numerals::Fractions)).collect::<Vec<_>>().join(" | ") + "\n"
}

#[test]
fn the_export_follows_the_tab_in_view() {
    let ids =
        ["best-corner", "two-phase", "dual-prices", "toyco-dual", "new-constraint", "moving-costs", "karmarkar-form"];
    expect![[r#"
        Model | Drawing (1) | Drawing (2) | Drawing (3) | Drawing (4) | The corners | z at each corner | Optimal: z = 21 at C (3, 3/2)
        Model | Standard form | Substitution | Phase I, iteration 0 | Phase I, iteration 1 | Phase I, iteration 2 | From phase I to phase II | Phase II, iteration 2 | Result
        Model | Standard form | Iteration 0 | Iteration 1 | Iteration 2 | Result | Sensitivity
        Model | The dual | Both reach the same value: w = z = 1350 | Both solutions | Complementary slackness | The dual values in the primal’s final tableau
        Model | What changed | Iteration 0 | Iteration 1 | Result | Before and after
        Model | Optimal for 0 ≤ t ≤ 1 | Optimal for t ≥ 1 | Result
        Model | This model is in Karmarkar’s form | Iteration 1 | Iteration 2 | All the iterates, rounded | Round to the optimal corner
    "#]].assert_eq(&ids.map(|id| headings(&exported(&example(id), true))).concat());
    expect![[r#"
        Model | Standard form | Substitution | Phase I, iteration 0
    "#]]
    .assert_eq(&headings(&exported(&example("two-phase"), false)));
}

#[test]
fn every_export_has_a_title_and_the_notes_on_the_reading() {
    let integer = "max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6 + t; x, y >= 0; int x; parameter t >= 0";
    let views = ["view=simplex", "method=karmarkar", "view=graph", "view=analysis&analysis=sensitivity"];
    let mut openings = String::new();
    for view in
        views.into_iter().chain(["analysis=what-if", "analysis=dual", "analysis=parametric", "topic=primal&seed=1"])
    {
        let blocks = exported(&linked(integer, view), true);
        let length = blocks.iter().take_while(|block| matches!(block, Block::Title(_) | Block::Note(_))).count();
        openings += &markdown::blocks(&blocks[..length], Numerals::Fractions).replace("\n\n", "\n");
    }
    expect![[r#"
        # The simplex method
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        > Note: The model has a parameter. This solution is for t = 0.
        # Karmarkar’s method
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        > Note: The model has a parameter. This solution is for t = 0.
        # The graphical method
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        > Note: The model has a parameter. This solution is for t = 0.
        # Sensitivity analysis
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        > Note: The model has a parameter. This solution is for t = 0.
        # Post-optimal analysis
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        > Note: The model has a parameter. This solution is for t = 0.
        # The dual problem
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        > Note: The model has a parameter. This solution is for t = 0.
        # Parametric programming
        > **This is the relaxation,** which allows fractions. The Integer tab solves the model itself.
        # Primal simplex (easy, seed 1)
    "#]]
    .assert_eq(&openings);
}

#[test]
fn the_title_is_the_examples_or_the_texts_own_and_paper_has_a_name_line() {
    let title = |lesson| text::blocks(&exported(&lesson, false)[..1], Numerals::Fractions);
    assert!(title(example("toyco")).contains("\nSpare capacity is worth nothing\n"));
    let own = SavedLesson::of(&format!("# Title: Homework #2\n{JOBCO}"));
    let document = latex::document(&exported(&own, false), Numerals::Fractions);
    assert!(document.contains("\\section*{\\boldmath Homework \\#2}\nName: "), "{document}");
}

#[test]
fn a_graph_stays_with_the_section_above_it() {
    let blocks = exported(&SavedLesson::of(REDDY_MIKKS), true);
    let parts = parts::around_graphs(&blocks);
    assert_eq!(parts.concat(), blocks);
    assert!(matches!(parts[parts.len() - 1], [Block::Heading(_), Block::Paragraph(_), .., Block::Graph(_)]));
}

#[test]
fn a_reduced_cost_has_the_sign_of_the_layout() {
    let row = |layout: &str| {
        let blocks = exported(&linked(TOYCO, &format!("view=analysis&layout={layout}")), true);
        let report = text::blocks(&blocks, Numerals::Fractions);
        let lines = report.lines().skip_while(|line| !line.contains("Reduced cost")).take(3);
        let convention = report.split_once("Reduced costs are ").unwrap().1.lines().take(1);
        lines.chain(convention).flat_map(|line| [line, "\n"]).collect::<String>()
    };
    expect![[r#"
        Variable  Profit  Value  Reduced cost  From  To  May fall by  May rise by
        -------------------------------------------------------------------------
        x1        3       0      4             −∞    7   ∞            4
        z_j − c_j, as in the tableau.
        Variable  Profit  Value  Reduced cost  From  To  May fall by  May rise by
        -------------------------------------------------------------------------
        x1        3       0      −4            −∞    7   ∞            4
        c_j − z_j, as in the tableau.
    "#]]
    .assert_eq(&["standard", "cj"].map(row).concat());
}

#[test]
fn the_sensitivity_export_leads_with_the_model_as_moved() {
    let mut lesson = example("dual-prices");
    lesson.analysis.moved = vec![(Coefficient::Rhs(0), 20.into())];
    let blocks = exported(&lesson, true);
    expect![[r#"
        The changed model | Sensitivity | The original model and its solution | Standard form | Iteration 0 | Iteration 1 | Iteration 2 | Result
    "#]].assert_eq(&headings(&blocks));
    assert!(text::blocks(&blocks, Numerals::Fractions).contains("4 abundant"));
}

#[test]
fn latex_draws_the_region_as_far_as_the_work_goes() {
    let lettering = |lesson: &SavedLesson, finish| {
        let document = latex::document(&exported(lesson, finish), Numerals::Fractions);
        document.lines().filter(|line| line.starts_with("\\node")).collect::<String>()
    };
    let (optimum, reddy_mikks) = ("C (3, 3/2)", SavedLesson::of(REDDY_MIKKS));
    assert!(lettering(&example("best-corner"), true).contains(optimum));
    assert!(!lettering(&example("best-corner"), false).contains(optimum));
    assert!(lettering(&reddy_mikks, true).contains(optimum));
    let start = lettering(&reddy_mikks, false);
    assert!(start.contains("A (0, 0)") && !start.contains(optimum), "{start}");
    assert!(!latex::document(&exported(&SavedLesson::of(HOSTILE), true), Numerals::Fractions).contains("tikz"));
}

#[test]
fn a_parametric_model_is_stated_with_its_parameter() {
    expect![[r#"
        max z = (3 − t)x1 + (2 + t)x2

        (1) 2x1 + x2 ≤ 8 + t
        (2) x1 + 3x2 ≤ 9 − t
              x1, x2 ≥     0

        Parameter: t ≥ 0. A tableau that does not show t is for t = 0.
    "#]]
    .assert_eq(&text::blocks(&exported(&example("both-move"), true)[2..5], Numerals::Fractions));
}

#[test]
fn a_long_run_keeps_its_first_tableaus_and_its_last() {
    // The cube of Klee and Minty in eight dimensions takes 255 pivots.
    let sum = |i: u32, factor: u64| {
        (1..i).map(|j| format!("{} x{j} + ", factor << (i - j))).collect::<String>() + &format!("x{i}")
    };
    let rows: String = (1..=8).map(|i| format!("{} <= {}\n", sum(i, 2), 5_u64.pow(i))).collect();
    let blocks = exported(&SavedLesson::of(&format!("max {}\n{rows}", sum(8, 1))), true);
    assert!(headings(&blocks).ends_with("Iteration 128 | Iteration 129 | Iteration 255\n"), "{}", headings(&blocks));
    assert!(text::blocks(&blocks, Numerals::Fractions).contains("are left out"));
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
fn convert_prints_the_file_alone_and_its_notes_apart() {
    let mut convert = Command::new(env!("CARGO_BIN_EXE_pivotlab"));
    convert.arg("convert").arg(scratch("thirds.txt", "max x\nx/3 <= 1\nx >= 0")).args(["--to", "lp"]);
    let output = convert.output().unwrap();
    expect![[r#"
        \ Rows are multiplied to clear their fractions: c1 by 3.
        Maximize
         z: x
        Subject To
         x <= 3
        End
    "#]]
    .assert_eq(&String::from_utf8_lossy(&output.stdout));
    expect![[r#"
        note: Rows are multiplied to clear their fractions: c1 by 3.
    "#]]
    .assert_eq(&String::from_utf8_lossy(&output.stderr));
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
    for text in [
        ",\\input{x},$^~#_1,,\nmax,1,2,,\n50% & more,1,1,<=,4",
        "max x + y; x <= 1e300; y <= 1e-300",
        "max x + y; x + y <= 1e15; x - y >= 999999999999999",
    ] {
        blocks.extend(figure::for_paper(&Run::solved(&model(text), &Options::default()).unwrap(), Style::default()));
    }
    let course: Vec<_> =
        examples::all().flat_map(|example| exported(&example.lesson(&SavedLesson::default()), true)).collect();
    let bare = latex::table(&second_tableau(HOSTILE), Numerals::Fractions);
    for (name, text) in [
        ("solution.tex", latex::document(&blocks, Numerals::Fractions)),
        ("course.tex", latex::document(&course, Numerals::Fractions)),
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
