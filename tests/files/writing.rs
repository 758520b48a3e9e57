//! A model written in each format reads back as itself.

use expect_test::expect;
use pivotlab::formats::{self, Format};
use pivotlab::model::{Constraint, Model};
use pivotlab::{Fraction, read};
use proptest::prelude::*;

use crate::common::{integer_models, models, seeded};

/// The model without its names, which a format may have to respell.
fn numbers(mut model: Model) -> Model {
    model.objective_name.clear();
    for variable in &mut model.variables {
        variable.name.clear();
    }
    for row in &mut model.constraints {
        row.label = None;
    }
    model
}

#[test]
fn writers_scale_fractions_respell_names_and_say_so() {
    let model =
        read("max z = x1/3 + end + 5\nfree: x1/7 + 0.25 end <= 2\nx1 - end = 1\nx1 free\nend <= 0").unwrap().model;
    let written = [Format::Cplex, Format::LpSolve, Format::Lindo, Format::Mps, Format::Table].map(|format| {
        let written = formats::write(&model, format);
        format!("{}[{} notes]\n\n", written.text.replace('\r', ""), written.notes.len())
    });
    expect![[r#"
        \ The objective is multiplied by 3 to clear its fractions. The best
        \ point is the same; divide its value by 3.
        \ Rows are multiplied to clear their fractions: c1 by 7.
        Maximize
         z: x1 + 3 xend + 15 CONSTANT
        Subject To
         x1 + 1.75 xend <= 14
         x1 - xend = 1
        Bounds
         x1 free
         -inf <= xend <= 0
         CONSTANT = 1
        End
        [3 notes]

        // The objective is multiplied by 3 to clear its fractions. The best
        // point is the same; divide its value by 3.
        // Rows are multiplied to clear their fractions: c1 by 7.
        max: x1 + 3 xend + 15;

        x1 + 1.75 xend <= 14;
        x1 - xend = 1;
        -1e30 <= xend <= 0;
        free x1;
        [3 notes]

        ! The objective is multiplied by 3 to clear its fractions. The best
        ! point is the same; divide its value by 3.
        ! Rows are multiplied to clear their fractions: c1 by 7.
        MAX x1 + 3 xend + 15 CONSTANT
        SUBJECT TO
          x1 + 1.75 xend <= 14
          x1 - xend = 1
        END
        FREE x1
        SLB xend -1000000000000000000000000000000
        SUB xend 0
        SLB CONSTANT 1
        SUB CONSTANT 1
        [3 notes]

        * The objective is multiplied by 3 to clear its fractions. The best
        * point is the same; divide its value by 3.
        * Rows are multiplied to clear their fractions: c1 by 7.
        NAME          MODEL
        OBJSENSE
            MAX
        ROWS
         N  z
         L  c1
         E  c2
        COLUMNS
            x1        z                    1
            x1        c1                   1
            x1        c2                   1
            end       z                    3
            end       c1                1.75
            end       c2                  -1
            CONSTANT  z                   15
        RHS
            RHS       c1                  14
            RHS       c2                   1
        BOUNDS
         FR BND       x1
         MI BND       end
         UP BND       end                  0
         FX BND       CONSTANT             1
        ENDATA
        [3 notes]

        ,x1,end,,RHS
        max,1,3,,
        c1,1,1.75,<=,14
        c2,1,-1,=,1
        sign,free,<=0,,
        constant,,,,15
        [2 notes]

    "#]]
    .assert_eq(&written.concat());
}

#[test]
fn writers_keep_integer_and_binary_variables() {
    let text = "max 3x + 2y + w - v\nx + y + w - v <= 4.5\nv >= -2.5\nx, w >= 0\nv free\nx, v integer\ny binary";
    let model = read(text).unwrap().model;
    let written = Format::WRITABLE.map(|format| formats::write(&model, format).text.replace('\r', ""));
    expect![[r#"
        max z = 3x + 2y + w - v
        subject to
          x + y + w - v <= 4.5
          v >= -2.5
          w >= 0
          x >= 0 and integer
          v free and integer
          y binary

        ,x,y,w,v,,RHS
        max,3,2,1,-1,,
        c1,1,1,1,-1,<=,4.5
        c2,0,0,0,1,>=,-2.5
        c3,0,1,0,0,<=,1
        sign,>=0,>=0,>=0,free,,
        integer,y,y,n,y,,

        Maximize
         z: 3 x + 2 y + w - v
        Subject To
         x + y + w - v <= 4.5
         v >= -2.5
        Bounds
         v free
        General
         x v
        Binary
         y
        End

        max: 3 x + 2 y + w - v;

        x + y + w - v <= 4.5;
        c2: v >= -2.5;
        int x;
        int v;
        bin y;
        free v;

        MAX 3 x + 2 y + w - v
        SUBJECT TO
          x + y + w - v <= 4.5
          v >= -2.5
        END
        FREE v
        GIN x
        GIN v
        INT y

        NAME          MODEL
        OBJSENSE
            MAX
        ROWS
         N  z
         L  c1
         G  c2
        COLUMNS
            MARKER    'MARKER'                 'INTORG'
            x         z                    3
            x         c1                   1
            y         z                    2
            y         c1                   1
            MARKER    'MARKER'                 'INTEND'
            w         z                    1
            w         c1                   1
            MARKER    'MARKER'                 'INTORG'
            v         z                   -1
            v         c1                  -1
            v         c2                   1
            MARKER    'MARKER'                 'INTEND'
        RHS
            RHS       c1                 4.5
            RHS       c2                -2.5
        BOUNDS
         FR BND       v
         PL BND       x
         BV BND       y
        ENDATA
    "#]]
    .assert_eq(&written.join("\n"));
    let latex = pivotlab::export::latex::model(&model);
    assert_eq!(read(&latex).unwrap().model, model, "{latex}");
    // The bound `PL` says that the column is not binary, so there is nothing to assume.
    assert_eq!(read(&formats::write(&model, Format::Mps).text).unwrap().notes.len(), 1);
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
    #![proptest_config(seeded(400))]

    #[test]
    fn writing_then_reading_returns_the_model(model in prop_oneof![awkward_models(), integer_models(awkward_models())]) {
        for format in Format::WRITABLE {
            let text = formats::write(&model, format).text;
            let reading = read(&text).map(|reading| (reading.format, numbers(reading.model)));
            prop_assert_eq!(reading, Ok((format, numbers(model.clone()))), "\n{}", text);
        }
    }
}
