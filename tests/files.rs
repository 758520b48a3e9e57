//! Files in, files out. Each reading is shown as the typed model that it amounts to.

mod common;

use common::{models, seeded};
use expect_test::{Expect, expect};
use pivotlab::formats::{self, Format, decode, read_as};
use pivotlab::keyword::Keyword;
use pivotlab::model::{Constraint, Model};
use pivotlab::{Fraction, read};
use proptest::prelude::*;

fn describe(text: &str) -> String {
    match read(text) {
        Ok(reading) => {
            let notes: String = reading.notes.iter().map(|note| format!("# {note}\n")).collect();
            notes + &formats::write(&reading.model, Format::Typed).text
        }
        Err(error) => format!("line {}: {error}", error.faults[0].position(text).map_or(0, |(line, _)| line)),
    }
}

fn check(text: &str, expected: Expect) {
    expected.assert_eq(&describe(text));
}

fn check_each(texts: &[&str], expected: Expect) {
    expected.assert_eq(&texts.iter().map(|text| describe(text).trim_end().to_owned() + "\n").collect::<String>());
}

/// The model without its names, which a format may have to respell.
fn numbers(mut model: Model) -> Model {
    model.objective_name.clear();
    model.variables.iter_mut().for_each(|variable| variable.name.clear());
    model.constraints.iter_mut().for_each(|row| row.label = None);
    model
}

const CPLEX: &str = "\\ a blend
Maximize
 gain: 3 a + 2e1 b - c + 7
Subject To
 mix: a + b
   + a < 4
 -a + c >= -2
 band: 1 <= a + c <= 5
 st: b <= 2 c
Bounds
 a <= 9
 a <= 3
 -inf <= b <= 0
 c free
General
 a
Semi-Continuous
End
";

const LP_SOLVE: &str = "/* a blend */ min: 2x + 3y - 4 + w;
mix: x + 2 >= y - -3 w; // both sides
mix: <= 8;
3 x >= 2; x <= 5; x <= 7;
-y >= -6;
only: 2 w >= 1;
x + x <= 9;
w >= -1e30;
int x;
";

const LINDO: &str = "TITLE Two tables + a chair
MAX 10 STD + 15 Dlx ++ 2 W ! profit
SUBJECT TO
2) std < 10 dlx < 12
LABOUR) STD + 2 DLX
  <= 16
-STD + W > -4
END
FREE W
SUB DLX 11
INT 1
";

const MPS: &str = "* fixed columns, with spaces in names
NAME          BLEND
OBJSENSE
    MAX
ROWS
 L  LIM 1
 N  GAIN
 E  BAND
 N  OTHER
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    A 1       GAIN               1.5   LIM 1            1.0D1
              BAND                 1   $ the name repeats
    MARKER    'MARKER'                 'INTEND'
    B         GAIN                -1   BAND                 2
RHS
              LIM 1               40   GAIN                 3
              BAND                 6
RANGES
    R         BAND                -2
BOUNDS
 UP BND       B                   -1
ENDATA
";

const TABLE: &str = ",chairs,tables,,RHS\nmax,3,2.5,,\nWood,1,2,<=,1400\nOrders,1,,>=,0.5\n";

#[test]
fn cplex_lp() {
    check(CPLEX, expect![]);
}

#[test]
fn lp_solve() {
    check(LP_SOLVE, expect![]);
}

#[test]
fn lindo() {
    check(LINDO, expect![]);
}

#[test]
fn fixed_mps() {
    check(MPS, expect![]);
}

#[test]
fn free_mps_may_leave_out_set_names_and_indentation() {
    check(
        "NAME\nOBJSENSE MAXIMIZE\nROWS\nN obj\nG a_long_row_name\nCOLUMNS\nx obj -1 a_long_row_name 1\n\
         y\ta_long_row_name\t1\nRHS\na_long_row_name 2\nRANGES\nRHS a_long_row_name -3\nBOUNDS\nMI x\nBV BND y\nENDATA",
        expect![],
    );
}

#[test]
fn a_table() {
    check(TABLE, expect![]);
}

#[test]
fn a_table_is_the_same_however_a_spreadsheet_saves_it() {
    let expected = read(TABLE).unwrap().model;
    for text in [
        "sep=;\r\nWeek 3, draft\r\n;;;;\r\n;chairs;tables;;RHS\r\nmax;3;2,5;;\r\n\r\nWood;1;2;<=;1.400\r\nOrders;1;;>=;0,5\r\n;;;;\r\n",
        "chairs\ttables\t\tRHS\nMaximize\t$3\t$2.50\nWood\t1\t2\t≤\t1,400\nOrders\t1\t-\t≥\t1/2",
        "\"Name\", \"chairs\", \"tables\", \"Sign\", \"Limit\"\nWood, 1, 2, <=, \"1,400\"\nOrders, 1, 0, >=, 50%\nProfit, 3, 2.5, max",
        ",,chairs,tables,Used,,\n,Values,7,9,,,\n,Max profit,3,2.5,43.5,,\n,Wood,1,2,25,<=,1400\n,Orders,1,0,7,>=,0.5",
        "| | chairs | tables | |\n|---|--:|--:|---|\n| max | 3 | 2.5 | |\n| Wood | 1 | 2 | <= 1400 |\n| Orders | 1 | 0 | >= 0.5 |",
    ] {
        assert_eq!(read(text).map(|reading| reading.model), Ok(expected.clone()), "{text}");
    }
}

#[test]
fn a_table_may_have_no_names_or_rows_of_signs_and_bounds() {
    check_each(
        &[
            "min,1,-2\n,1,1,>=,3\n,2,(1),=,4",
            ",x,y,w,,\nmin,1,1,1,,\nc1,1,1,1,>=,3\nLower bound,2,,,,\nUpper bound,infinity,8,,,\nsign,>=0,free,<=0,,",
        ],
        expect![],
    );
}

#[test]
fn faults_name_their_line_and_cause() {
    check_each(
        &[
            "Maximize\n obj: x + y\nSubject To\n c1: x + y\n c2: x <= 4\nEnd",
            "Maximize\n obj: x\nSubject To\n c1: x <= 4\nBounds\n x >= 1e30\nEnd",
            &MPS.replace("BAND                 2", "BEND                 2"),
            &MPS.replace("GAIN                -1", "BAND                -1"),
            &MPS.replace("1.0D1", "1.0X1"),
            &TABLE.replace("0.5", "2-Jan"),
            &TABLE.replace("max", "Profit"),
            &TABLE.replace(">=", ""),
            "\tx\ty\nmax\t1\t1\nc1\t1\t1\t<=\t1,500",
        ],
        expect![],
    );
}

#[test]
fn what_is_not_linear_is_refused_by_name() {
    check_each(
        &[
            "Minimize\n obj: a + [ a ^ 2 + 4 a * b ] / 2\nSubject To\n c1: a + b >= 1\nEnd",
            "Minimize\n obj: a\nSubject To\n c1: a + b >= 1\nSOS\n s1: S1:: a:1 b:2\nEnd",
            "Minimize\n obj: a\nSubject To\n c1: b = 1 -> a >= 1\nEnd",
            "Minimize\n obj: a\nSubject To\n c1: a >= 1\nSemi-continuous\n a\nEnd",
            "max: a + b;\nc1: a + b <= 4;\nsos2\ns1: a:1, b:2;",
            "max: a + b;\nc1: a + b <= 4;\nsec a;",
            &MPS.replace("ENDATA", "QUADOBJ\n    B         B                    2\nENDATA"),
            &MPS.replace(" UP ", " SC "),
        ],
        expect![],
    );
}

#[test]
fn a_text_is_typed_unless_it_has_a_formats_marks_and_reads_as_that_format() {
    for (text, format) in [
        ("max: 3x + 2y;\nx + y <= 4;", Format::LpSolve),
        ("3x + 2y;\nx + y <= 4;", Format::LpSolve),
        ("max: 3x + 2y;\nx + y <= 4", Format::Typed),
        ("max 3x + 2y; x + y <= 4;", Format::Typed),
        ("max: 3x + 2y; subject to x + y <= 4;", Format::Typed),
        ("max: x/2 + y; x + y <= 4;", Format::Typed),
        ("max 3x + 2y\nst\nx + y <= 4\nend", Format::Lindo),
        ("Maximize\n 3x + 2y\nst\n x + y <= 4\nEnd", Format::Cplex),
        ("MAXIMIZE\n +3. X\nSUBJECT TO\nR1) +1. X < +4.\nEND", Format::Lindo),
        ("max 3x + 2y\nst\nx + y <= 4\nx,y >= 0\nend", Format::Typed),
        ("max 3x + 2y\nst\nx + y <= 4", Format::Typed),
        ("max\t3x\t+\t2y\nx\t+\ty\t<=\t4", Format::Typed),
    ] {
        assert_eq!(read(text).map(|reading| reading.format), Ok(format), "{text}");
    }
}

#[test]
fn a_forced_format_has_its_own_rules() {
    let text = "max: x + y; x + y <= 4; x <= 2;";
    let labels = |format| read_as(text, format).unwrap().model.constraints.pop().unwrap().label;
    assert_eq!((labels(Format::LpSolve), labels(Format::Typed)), (Some("x_max".to_owned()), None));
    assert!(read_as(text, Format::Mps).is_err());
}

#[test]
fn models_past_a_limit_are_refused() {
    let sum: String = (0..2_001).map(|j| format!(" + x{j}")).collect();
    check_each(
        &[
            &format!("Maximize\n obj:{sum}\nSubject To\nEnd"),
            &format!("Maximize\n obj: x\nSubject To\n{}End", " x + y <= 1\n".repeat(1_001)),
            &MPS.replace("1.0D1", "1D301"),
            &" ".repeat(2_000_001),
        ],
        expect![],
    );
}

#[test]
fn bytes_give_the_same_text_in_every_encoding() {
    let code_page = |bytes: &[u8], label: &str| {
        encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().decode(bytes).0.into_owned()
    };
    let decoded = |bytes: &[u8]| decode(bytes, &code_page).map(|decoded| decoded.text).map_err(|fault| fault.message);
    let (text, windows) = ("max café\nañejo <= 4\n", "max café\r\nañejo <= 4\r\n");
    let units = |marked: bool| marked.then_some(0xfeff).into_iter().chain(windows.encode_utf16());
    for bytes in [
        format!("\u{feff}{}\x1a", text.replace('\n', "\r")).into_bytes(),
        units(true).flat_map(u16::to_le_bytes).collect(),
        units(true).flat_map(u16::to_be_bytes).collect(),
        units(false).flat_map(u16::to_le_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(windows).0.into_owned(),
        ["max café\na".as_bytes(), b"\xf1ejo <= 4\n"].concat(),
    ] {
        assert_eq!(decoded(&bytes).as_deref(), Ok(text));
    }
    assert_eq!(decoded(&encoding_rs::WINDOWS_1251.encode("при условиях х1").0).as_deref(), Ok("при условиях х1"));
    assert!(decoded(b"PK\x03\x04\x14\0").unwrap_err().contains("Excel"));
    assert!(decoded(b"\x7fELF\x02\x01\0\0\x03").unwrap_err().contains("binary"));
}

#[test]
fn writers_scale_fractions_respell_names_and_say_so() {
    let model =
        read("max z = x1/3 + end + 5\nfree: x1/7 + 0.25 end <= 2\nx1 - end = 1\nx1 free\nend <= 0").unwrap().model;
    let written = [Format::Cplex, Format::LpSolve, Format::Lindo, Format::Mps, Format::Table].map(|format| {
        let written = formats::write(&model, format);
        format!("{}[{} notes]\n\n", written.text.replace('\r', ""), written.notes.len())
    });
    expect![].assert_eq(&written.concat());
}

#[test]
fn a_row_that_cannot_be_scaled_is_rounded_and_said_to_be() {
    let terms: String = (1_000_001..1_000_030).map(|n| format!(" + 1/{n} x{n}")).collect();
    let written = formats::write(&read(&format!("max x1000001\nlong:{terms} <= 1")).unwrap().model, Format::Cplex);
    assert!(written.notes[0].starts_with("Not exact"), "{:?}", written.notes);
    assert!(written.text.contains("0.000000999999000000999999"), "{}", written.text);
}

#[test]
fn no_name_becomes_a_formula_in_csv() {
    let model = read(",=1+1,\"@a,b\",,\nmax,1,2,,\n-cmd,1,1,<=,4").unwrap().model;
    let text = formats::write(&model, Format::Table).text;
    assert_eq!(text, ",'=1+1,\"'@a,b\",,RHS\r\nmax,1,2,,\r\n'-cmd,1,1,<=,4\r\n");
    assert_eq!(read(&text).unwrap().model, model);
}

/// Models with decimals from tiny to huge, and names that formats trip over.
fn awkward_models() -> impl Strategy<Value = Model> {
    let names = [
        "x",
        "X",
        "x_1",
        "x1",
        "e1",
        "end",
        "st",
        "max",
        "free",
        "inf",
        "CONSTANT",
        "c1",
        "RHS",
        "x1+",
        "x1-",
        "a b",
        "2nd",
        "цена",
        "total",
        "lower",
        "a_very_long_name_1",
        "a_very_long_name_2",
        "x/2",
        "<b>",
        "50% & more",
        "z",
        "x(1,2)",
    ];
    let names = || Just(names.to_vec()).prop_shuffle();
    (models(1..=5), names(), names(), -25..=25, any::<bool>()).prop_map(
        |(mut model, names, labels, power, labelled)| {
            let factor = Fraction::power_of_ten(power) * Fraction::new(9, 8);
            for (variable, name) in model.variables.iter_mut().zip(names) {
                variable.name = name.to_owned();
                variable.cost *= &factor;
            }
            for (row, label) in model.constraints.iter_mut().zip(labels) {
                let label = labelled.then(|| label.to_owned());
                *row = Constraint::new(label, row.terms().to_vec(), row.relation, &row.rhs * &factor);
            }
            model
        },
    )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn writing_then_reading_returns_the_model(model in awkward_models()) {
        for &format in Format::ALL {
            let text = formats::write(&model, format).text;
            let reading = read(&text).map(|reading| (reading.format, numbers(reading.model)));
            prop_assert_eq!(reading, Ok((format, numbers(model.clone()))), "\n{}", text);
        }
    }

    #[test]
    fn no_damage_to_a_file_makes_a_reader_panic(
        sample in prop::sample::select(vec![CPLEX, LP_SOLVE, LINDO, MPS, TABLE]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..12_usize, "[-+<=>:;,)$*/\"'e0.é−≤ \t\r\n]{0,3}"), 1..5),
    ) {
        let mut chars: Vec<char> = sample.chars().collect();
        for (at, cut, put) in edits {
            let at = at.index(chars.len());
            chars.splice(at..(at + cut).min(chars.len()), put.chars());
        }
        let text: String = chars.into_iter().collect();
        for result in Format::ALL.iter().map(|&format| read_as(&text, format)).chain([read(&text)]) {
            let said = result.map_or_else(|error| error.faults, |reading| reading.notes);
            prop_assert!(said.into_iter().filter_map(|note| note.span).all(|span| text.get(span).is_some()));
        }
    }
}
