//! Tables of coefficients, as spreadsheets save them and people lay them out.

use expect_test::expect;
use pivotlab::read;

use crate::{TABLE, check, check_each};

#[test]
fn a_table() {
    check(
        TABLE,
        expect![[r#"
            # Read as a table of coefficients.
            max z = 3 chairs + 2.5 tables
            subject to
              Wood: chairs + 2 tables <= 1400
              Orders: chairs >= 0.5
              chairs, tables >= 0
        "#]],
    );
}

#[test]
fn a_table_is_the_same_however_a_spreadsheet_saves_it() {
    let expected = read(TABLE).unwrap().model;
    for text in [
        "sep=;\r\nWeek 3, draft\r\n;;;;\r\n;chairs;tables;;RHS\r\nmax;3;2,5;;\r\n\r\nWood;1;2;<=;1.400\r\nOrders;1;;>=;0,5\r\n;;;;\r\n",
        "chairs\ttables\t\tRHS\nMaximize\t$3\t2.500E+00\nWood\t1\t2\t≤\t1,400\nOrders\t1\t-\t≥\t1/2",
        "\"Name\", \"chairs\", \"tables\", \"Sign\", \"Limit\"\nWood, 1, 2, <=, \"1,400\"\nOrders, 1, 0, >=, 50%\nProfit, 3, 2.5, max",
        ",,chairs,tables,Used,,\n,Values,7,9,,,\n,Max profit,3,2.5,43.5,,\n,Wood,1,2,25,<=,1400\n,Orders,1,0,7,>=,0.5",
        "Name,Sign,RHS,chairs,tables\nmax,,,3,2 1/2\nWood,L,1400,1,2\nOrders,ge,0.5,1,0",
        "Maximize\n,chairs,tables,RHS,\nProfit,3,2.5,,\nWood,1,2,1400,\"=\"\"<=\"\"\"\nOrders,1,0,0.5,'>=",
        "| | chairs | tables | |\n|---|--:|--:|---|\n| max | 3 | 2.5 | |\n| Wood | 1 | 2 | <= 1400 |\n| Orders | 1 | 0 | >= 0.5 |",
    ] {
        assert_eq!(read(text).map(|reading| reading.model), Ok(expected.clone()), "{text}");
    }
}

#[test]
fn a_table_may_have_no_names_or_rows_of_signs_and_bounds() {
    check_each(
        &[
            "max,3,2\n1,1,<=,4\n1,0,<=,1,7",
            ",x,y,,\nmax,3,2,,\nsubject to,,,,\nc1,1,1,<=,4\nbounds,>=1,<=5,,\ninteger,y,n,,",
            "min,1,-2\n,1,1,>=,3\n,2,(1),=,4",
            ",x,y,w,,\nmin,1,1,1,,\nc1,1,1,1,>=,3\nLower bound,2,,,,\nUpper bound,infinity,8,,,\nsign,>=0,free,<=0,,",
        ],
        expect![[r#"
            # Read as a table of coefficients.
            # The columns have no headings, so they are called x1, x2, …
            # Numbers beyond the right side are left out.
            max z = 3x1 + 2x2
            subject to
              x1 + x2 <= 4
              x1 <= 1
              x1, x2 >= 0
            # Read as a table of coefficients.
            # The row that begins “subject to” is no part of the model, and is left out.
            max z = 3x + 2y
            subject to
              c1: x + y <= 4
              x_min: x >= 1
              y_max: y <= 5
              y >= 0
              x >= 0 and integer
            # Read as a table of coefficients.
            # The columns have no headings, so they are called x1, x2, …
            min z = x1 - 2x2
            subject to
              x1 + x2 >= 3
              2x1 - x2 = 4
              x1, x2 >= 0
            # Read as a table of coefficients.
            min z = x + y + w
            subject to
              c1: x + y + w >= 3
              x_min: x >= 2
              y_max: y <= 8
              x >= 0
              w <= 0
              y free
        "#]],
    );
}
