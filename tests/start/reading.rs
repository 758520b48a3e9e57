//! What is read as a tableau, what is asked first, and what is refused.

use expect_test::{Expect, expect};
use pivotlab::formats::{self, Format, tableau};
use pivotlab::{DiagnosticKind, Options};
use proptest::prelude::*;

use crate::TABLEAU;
use crate::common::{model, seeded};

/// The tableau as Pivotlab writes it, with any further notes; or the fault, and what each of its fixes leads to.
fn describe(text: &str) -> String {
    match pivotlab::read(text) {
        Ok(reading) if reading.format == Format::Tableau => {
            let notes = reading.notes[1..].iter().map(|note| format!("Note: {note}\n"));
            [tableau::write(&reading.model).unwrap()].into_iter().chain(notes).collect()
        }
        Ok(reading) => format!("Read as {}.\n", reading.format.description()),
        Err(error) => {
            let fault = &error.faults[0];
            let place = fault.span.clone().map_or("", |span| &text[span]);
            let mut said = format!("At “{place}”: {fault} {}\n", fault.hint.clone().unwrap_or_default());
            for fix in &fault.fixes {
                said += &format!("[{}]\n", fix.label);
                said.extend(describe(&fix.apply(text)).lines().map(|line| format!("  {line}\n")));
            }
            said
        }
    }
}

fn check(texts: &[&str], expected: Expect) {
    expected.assert_eq(&texts.iter().map(|text| describe(text)).collect::<Vec<_>>().join("\n"));
}

#[test]
fn one_tableau_reads_alike_however_it_is_written() {
    for text in [
        "max\nBasic,x1,x2,s1,s2,RHS\nz,-2,0,0,3/2,9\ns1,1/2,0,1,-1/2,1\nx2,1/2,1,0,1/2,3",
        "\u{feff}Maximize;;;;;\r\n;x1;x2;s1;s2;b\r\nz;-2;0;0;1,5;9\r\ns1;0,5;0;1;-0,5;1\r\nx2;0,5;1;0;0,5;3\r\n",
        "max\tx₁\tx₂\ts₁\ts₂\tSolution\ns₁\t½\t0\t1\t−½\t1\nx₂\t0.5\t1\t0\t0.5\t3\nz\t− 2\t0\t0\t1.5\t9",
        "# mine\ntableau max z\nx_1 x_2 s_1 s_2\nz -2 0 0 3/2 9\ns_1 (1/2) 0 1 -1/2 1\nx_2 1/2 1 0 1/2 3\nx1, x2 >= 0",
        "max\nVB x1 x2 s1 s2 Wert\n-z 2 0 0 -3/2 -9\ns1 1/2 0 1 -1/2 1\nx2 1/2 1 0 1/2 3",
        "max\nx1 x2 s1 s2 z RHS\n1/2 0 1 -1/2 0 1\n1/2 1 0 1/2 0 3\n-2 0 0 3/2 1 9",
        "max\nRow z x1 x2 s1 s2 rhs Basic variable\n0 1 -2 0 0 3/2 9 z = 9\n1 0 1/2 0 1 -1/2 1 s1 = 1\n2 0 1/2 1 0 1/2 3 x2 = 3",
        "max\nBasic x1 x2 s1 s2 RHS Ratio\nz -2 0 0 3/2 9\ns1 [1/2] 0 1 -1/2 1 1 ÷ 1/2 = 2\nx2 1/2 1 0 1/2 3 6",
        "max\ns1 = 1 - 1/2 x1 + 1/2 s2\nx2 = 3 - 0.5x1 - 0.5s2\nz = 9 + 2x1 - 3/2 s2",
        "dictionary max\nz=9+2x1-1.5s2\ns1=1-0.5x1+0.5s2\nx2=3-0.5x1-0.5s2",
    ] {
        assert_eq!(describe(text), describe(TABLEAU), "{text}");
    }
    let first = &pivotlab::solve(&model(TABLEAU), &Options::default()).unwrap().steps()[0];
    assert_eq!(format!("{:?} {:?} {}", first.basis, first.z, first.value), r#"["s1", "x2"] [-2, 0, 0, 3/2] 9"#);
}

#[test]
fn costs_above_the_tableau_are_kept() {
    check(
        &[
            "max\ncj 5 3 0 0\ncB Basis xB x1 x2 s1 s2\n0 s1 1 1/2 0 1 -1/2\n3 x2 3 1/2 1 0 1/2",
            "max\n5 3 0\nB cB x1 x2 s1 b\nx2 3 1/2 1 1/2 3\nΔj 7/2 0 -3/2",
            "max\ncj 5 3 0\nBasic x1 x2 s1 RHS\nx2 1/2 1 1/2 3\ncj - zj 7/2 0 3/2",
        ],
        expect![[r#"
            max
            cj        5   3   0     0
            Basic    x1  x2  s1    s2  RHS
            z      -7/2   0   0   3/2    9
            s1      1/2   0   1  -1/2    1
            x2      1/2   1   0   1/2    3

            max
            cj        5   3    0
            Basic    x1  x2   s1  RHS
            z      -7/2   0  3/2    9
            x2      1/2   1  1/2    3

            At “3/2”: The costs and the rows give -3/2 under s1, but the objective row has 3/2. Check that column, and the costs of the basic variables.
            [Put -3/2]
              max
              cj        5   3    0
              Basic    x1  x2   s1  RHS
              z      -7/2   0  3/2    9
              x2      1/2   1  1/2    3
        "#]],
    );
}

#[test]
fn what_the_text_leaves_open_is_asked() {
    check(
        &[
            "Basic x1 s1 RHS\nz -2 0 0\ns1 1 1 4",
            "x2 = 4 - x1\nz = 3x1",
            "min\nBasic x1 s1 RHS\ns1 1 1 4\nObj -2 0 5",
            "max\nBasic x1 s1 RHS\nz -2 0 0\ns1 1 1 4,000",
        ],
        expect![[r#"
            At “z”: Is z to be maximized or minimized? The tableau does not say. Put “max” or “min” on a line above it.
            [Maximize]
              max
              Basic  x1  s1  RHS
              z      -2   0    0
              s1      1   1    4
            [Minimize]
              min
              Basic  x1  s1  RHS
              z      -2   0    0
              s1      1   1    4

            At “z”: Is z to be maximized or minimized? The tableau does not say. Put “dictionary max” or “dictionary min” on a line above it.
            [Maximize]
              max
              Basic  x1  x2  RHS
              z      -3   0    0
              x2      1   1    4
            [Minimize]
              min
              Basic  x1  x2  RHS
              z      -3   0    0
              x2      1   1    4

            At “Obj”: Which sign does the objective row have? Books differ, and the tableau does not say. For max 3x1, some books start with −3 under x1: head that row z. Others start with 3: head it -z.
            [It holds zⱼ − cⱼ]
              min
              Basic  x1  s1  RHS
              z      -2   0    5
              s1      1   1    4
            [It holds cⱼ − zⱼ]
              At “5”: Is z = 5 or z = -5? Books differ on the sign of this corner. Head the row -z, and end it with the value of −z.
              [z = 5]
                min
                Basic  x1  s1  RHS
                z       2   0    5
                s1      1   1    4
              [z = -5]
                min
                Basic  x1  s1  RHS
                z       2   0   -5
                s1      1   1    4

            At “4,000”: “4,000” may be 4000 or 4.000. Write it without the comma.
            [It is 4000]
              max
              Basic  x1  s1   RHS
              z      -2   0     0
              s1      1   1  4000
            [It is 4.000]
              max
              Basic  x1  s1  RHS
              z      -2   0    0
              s1      1   1    4
        "#]],
    );
}

#[test]
fn a_tableau_that_is_not_canonical_says_why() {
    check(
        &[
            &TABLEAU.replace("1/2   1   0", "1/2   2   0"),
            &TABLEAU.replace("1/2   0   1", "1/2   4   1"),
            &TABLEAU.replace("-2   0", "-2   5"),
            &TABLEAU.replace("s1     1/2", "x1     1/2"),
            &TABLEAU.replace("s1     1/2", "x2     1/2"),
            &TABLEAU.replace("s1     1/2", "s9     1/2"),
            "max\nx1 x2 z RHS\n2 3 0 4\n-1 -1 1 0",
        ],
        expect![[r#"
            At “2”: This tableau is not canonical: x2 is basic, so its column needs 1 in its own row, but has 2. A basic variable’s column has 1 in its own row, and 0 in every other row.

            At “4”: This tableau is not canonical: x2 is basic, so its column needs 0 in the s1 row, but has 4. A basic variable’s column has 1 in its own row, and 0 in every other row.

            At “5”: This tableau is not canonical: x2 is basic, so its column needs 0 in the objective row, but has 5. Subtract 5 × the x2 row from the objective row.

            At “1/2”: This tableau is not canonical: x1 is basic, so its column needs 1 in its own row, but has 1/2. The column of s1 fits this row. Was it meant as the basic variable?
            [Make s1 basic]
              max
              Basic   x1  x2  s1    s2  RHS
              z       -2   0   0   3/2    9
              s1     1/2   0   1  -1/2    1
              x2     1/2   1   0   1/2    3

            At “x2”: This tableau is not canonical: x2 is the basic variable of two rows. Each row needs a basic variable of its own.

            At “s9”: This row begins with s9, but no column has that name. Begin each row with its basic variable, and give every variable a column, the basic ones too.
            [Make s1 basic]
              max
              Basic   x1  x2  s1    s2  RHS
              z       -2   0   0   3/2    9
              s1     1/2   0   1  -1/2    1
              x2     1/2   1   0   1/2    3

            At “2 3 0 4”: This tableau is not canonical: this row has no basic variable. Some column must have 1 in this row, and 0 in every other row.
        "#]],
    );
}

#[test]
fn other_faults_and_assumptions_are_named() {
    check(
        &[
            &TABLEAU.replace("  -1/2", ""),
            &TABLEAU.replace("-1/2", "1/0"),
            &TABLEAU.replace("-2 ", "2M - 3"),
            &TABLEAU.replace("-2 ", "2a - 3"),
            &TABLEAU.replace("x1", "s2"),
            &TABLEAU.replace("z       -2   0   0   3/2    9\n", ""),
            &TABLEAU.replace("Basic   x1  x2  s1    s2  RHS\n", ""),
            &format!("{TABLEAU}\n{}", &TABLEAU[4..]),
            "dictionary max\nx3 = 4 - x1\nx4 = 2 - x3\nz = x1",
            "Iteration 2\nmax\nBasic x1 a1 s1 RHS\nzj-cj -0.333 1 0\ns1 1 1 1 4\nx1 enters and s1 leaves.",
        ],
        expect![[r#"
            At “s1     1/2   0   1    1”: The s1 row has 4 entries, but the headings ask for 5. Give a number for each variable, and then the right side. Write 0 in an empty cell, and 3/2 for 1 1/2.

            At “1/0”: This number divides by zero. Write numbers like 4, -1.5 or 2/3.

            At “2M - 3”: “2M-3” has the M of the Big-M method in it. Type the model and choose Big-M; “Check my work” then goes on from your tableau. Or put a large number for M.

            At “2a - 3”: “2a-3” is not a number, so this tableau cannot be pivoted. If the letters are meant, Pivotlab’s page can ask you which values make it feasible, optimal or unbounded.

            At “s2”: Two columns are called s2. Give each column its own name.

            At “Basic   x1  x2  s1    s2  RHS”: This tableau has no objective row. Add a row that begins with z, and holds z_j − c_j for each column and then the value of z.

            At “z       -2   0   0   3/2    9”: This tableau needs a line above it that names its columns. Begin with max or min, then the headings, such as “Basic x1 x2 s1 RHS”, then the z row and a row for each basic variable.

            At “Basic   x1  x2  s1    s2  RHS”: A second tableau begins here. Keep the one that you want to go on from. To have several checked, type the model and use “Check my work”.

            At “2 - x3”: This is not a dictionary yet: x3 has an equation of its own, so it may not stand on a right side. Replace x3 here by the right side of its equation.

            max
            Basic         x1  a1  s1  RHS
            z      -333/1000   1   0    0
            s1             1   1   1    4
            Note: The tableau gives no value of z, so it starts from 0.
            Note: a1 is taken as an ordinary variable, which may be positive.
            Note: -0.333 is taken exactly as written.
            Note: Left out: “Iteration 2”, “x1 enters and s1 leaves.”.
        "#]],
    );
    assert_eq!(
        pivotlab::read(&TABLEAU.replace("-2", "a")).unwrap_err().faults[0].kind,
        DiagnosticKind::LetteredTableau
    );
}

#[test]
fn a_model_is_not_taken_for_a_tableau() {
    for text in [
        "max z = 3x1\nx3 = 4 - x1",
        "max\nz = 3x1\nx3 = 4 - x1",
        "max\nprofit = 3x\nc = 4 - x",
        ",x1,x2,,RHS\nmax z,3,2,,\nx1,1,0,<=,4\nx2,0,1,=,4",
    ] {
        assert_ne!(pivotlab::read(text).unwrap().format, Format::Tableau, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_damage_to_a_tableau_makes_the_reader_panic(
        base in prop::sample::select(vec![
            TABLEAU,
            "max\ncj 5 3 0\ncB Basis xB x1 x2 s1\n3 x2 3 1/2 1 1/2\nzj 9 3/2 3 3/2\ncj - zj 7/2 0 -3/2",
            "min\nx y z RHS\n1 2 0 4\n0 -1 1 0",
            "max\nx3 = 4 - 2 x1 + x2\nz = 1 + x1",
        ]),
        edits in prop::collection::vec(
            (any::<prop::sample::Index>(), prop::sample::select(vec!["", "", "\n", "z", "-", "=", "÷", "a", "1", "RHS", "row", "cj", "max", "₁", "\"", ",", "½", "Ratio"])),
            1..6,
        ),
    ) {
        let mut words: Vec<String> = base.split_inclusive([' ', '\n']).filter(|word| *word != " ").map(String::from).collect();
        for (index, word) in edits {
            let old = index.get_mut(&mut words);
            *old = format!("{word}{}", if old.ends_with('\n') { '\n' } else { ' ' });
        }
        let text = words.concat();
        _ = tableau::read_cells(&text);
        for result in [pivotlab::read(&text), formats::read_as(&text, Format::Tableau)] {
            match result {
                Ok(reading) => _ = pivotlab::solve(&reading.model, &Options::default()),
                Err(error) => error.faults[0].fixes.iter().for_each(|fix| _ = pivotlab::read(&fix.apply(&text))),
            }
        }
    }
}

#[test]
fn bare_rows_and_bracketed_numbers_are_asked_about() {
    check(
        &["max\nx1 x2 s1 s2 b\n2 1 1 0 10\n1 3 0 1 15\n-3 -2 0 0 0", "max,x1,s1,RHS\nz,(2),0,9\ns1,0.5,1,1"],
        expect![[r#"
            At “-3”: Which sign does the objective row have? Books differ, and the tableau does not say. For max 3x1, some books start with −3 under x1: head that row z. Others start with 3: head it -z.
            [It holds zⱼ − cⱼ]
              max
              Basic  x1  x2  s1  s2  RHS
              z      -3  -2   0   0    0
              s1      2   1   1   0   10
              s2      1   3   0   1   15
            [It holds cⱼ − zⱼ]
              max
              Basic  x1  x2  s1  s2  RHS
              z       3   2   0   0    0
              s1      2   1   1   0   10
              s2      1   3   0   1   15

            At “(2)”: “(2)” may be 2 or -2. Write it without the brackets.
            [It is 2]
              max
              Basic   x1  s1  RHS
              z        2   0    9
              s1     1/2   1    1
            [It is -2]
              max
              Basic   x1  s1  RHS
              z       -2   0    9
              s1     1/2   1    1
        "#]],
    );
}

#[test]
fn a_final_tableau_is_analysed_as_the_model_that_it_came_from() {
    let text = "max\nBasic x1 x2 s1 s2 RHS\nz 0 0 3/4 1/2 21\nx1 1 0 1/4 -1/2 3\nx2 0 1 -1/8 3/4 3/2";
    let original = pivotlab::saved::SavedLesson::of(text).with_original_model(&model(text)).unwrap();
    assert_eq!(model(&original.text), model("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6"));
    assert_eq!(original.options.basis, ["x1", "x2"]);
    assert!(original.with_original_model(&model(&original.text)).is_none());
}
