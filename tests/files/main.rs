//! Files in, files out. Each reading is shown as the typed model that it amounts to.

#[path = "../common/mod.rs"]
mod common;
mod kinds;
mod tables;
mod writing;

use common::seeded;
use expect_test::{Expect, expect};
use pivotlab::formats::{self, Format, decode, read_as};
use pivotlab::keyword::Keyword;
use pivotlab::read;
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
    check(
        CPLEX,
        expect![[r##"
            # Read as a CPLEX LP file.
            # Variables on the right of a constraint are moved to its left.
            max gain = 3a + 20b - c + 7
            subject to
              mix: 2a + b <= 4
              -a + c >= -2
              band_min: a + c >= 1
              band_max: a + c <= 5
              "st": b - 2c <= 0
              a_max: a <= 3
              b <= 0
              c free
              a >= 0 and integer
        "##]],
    );
}

#[test]
fn lp_solve() {
    check(
        LP_SOLVE,
        expect![[r#"
            # Read as an lp_solve file.
            min z = 2x + 3y + w - 4
            subject to
              mix_min: x - y - 3w >= -2
              mix_max: x - y - 3w <= 8
              only: 2w >= 1
              2x <= 9
              x_min: x >= 2/3
              x_max: x <= 5
              y_max: y <= 6
              y >= 0
              w free
              x >= 0 and integer
        "#]],
    );
}

#[test]
fn lindo() {
    check(
        LINDO,
        expect![[r#"
            # Read as a LINDO file.
            max z = 10 STD + 15 Dlx + 2W
            subject to
              STD <= 10
              Dlx <= 12
              LABOUR: STD + 2 Dlx <= 16
              -STD + W >= -4
              STD_max: STD <= 1
              Dlx_max: Dlx <= 11
              Dlx >= 0
              W free
              STD >= 0 and integer
        "#]],
    );
}

#[test]
fn fixed_mps() {
    check(
        MPS,
        expect![[r##"
            # Read as an MPS file.
            # Rows of type N other than the objective are left out.
            # An integer variable with no bounds may be as large as it likes, not just 0 or 1.
            # A variable with a negative upper bound and no lower bound may go down without limit.
            # The objective row's RHS entry is negated to give its constant, -3.
            max GAIN = 1.5 "A 1" - B - 3
            subject to
              LIM 1: 10 "A 1" <= 40
              BAND_min: "A 1" + 2B >= 4
              BAND_max: "A 1" + 2B <= 6
              B_max: B <= -1
              B <= 0
              "A 1" >= 0 and integer
        "##]],
    );
}

#[test]
fn free_mps_may_leave_out_set_names_and_indentation() {
    check(
        "NAME\nOBJSENSE MAXIMIZE\nROWS\nN obj\nG a_long_row_name\nCOLUMNS\nx obj -1 a_long_row_name 1\n\
         y\ta_long_row_name\t1\nRHS\na_long_row_name 2\nRANGES\nRHS a_long_row_name -3\nBOUNDS\nMI x\nBV BND y\nENDATA",
        expect![[r#"
            # Read as an MPS file.
            max z = -x
            subject to
              a_long_row_name_min: x + y >= 2
              a_long_row_name_max: x + y <= 5
              y_max: y <= 1
              x free
              y >= 0 and integer
        "#]],
    );
}

#[test]
fn faults_name_their_line_and_cause() {
    check_each(
        &[
            "Maximize\n obj: x + y\nSubject To\n c1: x + y\n c2: x <= 4\nEnd",
            &MPS.replace("UP BND       B                   -1", "LO BND       B                 1e30"),
            &MPS.replace("BAND                 2", "BEND                 2"),
            &MPS.replace("GAIN                -1", "BAND                -1"),
            &MPS.replace("1.0D1", "1.0X1"),
            &TABLE.replace("0.5", "2-Jan"),
            &TABLE.replace("max", "Profit"),
            &TABLE.replace(">=", ""),
            "x1,x2,RHS\n3,2,0\n1,1,4",
            "\tx\ty\nmax\t1\t1\nc1\t1\t1\t<=\t1,500",
        ],
        expect![[r#"
            line 4: This row has no <=, >= or =.
            line 22: No value can meet this infinite limit.
            line 15: ROWS has no row called “BEND”.
            line 15: B already has an entry in BAND.
            line 12: “1.0X1” is not a number.
            line 4: “2-Jan” is not a number.
            line 2: The table does not say whether to maximise or to minimise this.
            line 4: This row has no <=, >= or = in the column where the others have theirs.
            line 1: What kind of problem is this table?
            line 3: 1,500 can mean 1500 or 1.5, and nothing else in the text says which.
        "#]],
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
        expect![[r#"
            line 2: This model has quadratic terms, so it is not a linear program.
            line 5: This model has special ordered sets (SOS), so it is not a linear program.
            line 4: This model has indicator constraints, so it is not a linear program.
            line 5: This model has semi-continuous variables, so it is not a linear program.
            line 3: This model has special ordered sets (SOS), so it is not a linear program.
            line 3: This model has semi-continuous variables, so it is not a linear program.
            line 23: This model has quadratic terms, so it is not a linear program.
            line 22: This model has semi-continuous variables, so it is not a linear program.
        "#]],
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
            &format!("max,1,,\n{}", "c,1,<=,1\n".repeat(1_100)),
            &" ".repeat(2_000_001),
        ],
        expect![[r#"
            line 2: This model has more than 2000 variables, which is the most that Pivotlab takes.
            line 1004: This model has more than 1000 constraints, which is the most that Pivotlab takes.
            line 12: This number's exponent is beyond ±300.
            line 1051: This model has more than 1000 constraints, which is the most that Pivotlab takes.
            line 0: This text is larger than 2 MB, which is the most that Pivotlab reads.
        "#]],
    );
}

fn in_code_page(bytes: &[u8], label: &str) -> String {
    encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().decode_without_bom_handling(bytes).0.into_owned()
}

#[test]
fn bytes_give_the_same_text_in_every_encoding() {
    let decoded =
        |bytes: &[u8]| decode(bytes, &in_code_page).map(|decoded| decoded.text).map_err(|fault| fault.message);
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

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_bytes_make_the_decoder_panic(bytes in prop::collection::vec(prop::sample::select(&b"\0\xff\xfe\xd8\xc3\xa9x\r\n"[..]), 0..12)) {
        let text = decode(&bytes, &in_code_page).map(|decoded| decoded.text).unwrap_or_default();
        prop_assert!(!text.contains(['\r', '\0']));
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
