//! A tableau in the grid editor, and under other edits.

use expect_test::expect;
use pivotlab::formats::typed::grid::{ModelGrid, Pasted, Slot};
use pivotlab::formats::{Format, typed};

use crate::TABLEAU;
use crate::common::{REDDY_MIKKS, model};

fn grid(text: &str) -> ModelGrid {
    ModelGrid::new(&pivotlab::read(text).unwrap())
}

#[test]
fn a_tableau_can_be_typed_into_an_empty_grid() {
    let mut text = ModelGrid::blank_tableau().write_into("");
    for (slot, entry) in [
        (Slot::Label(1), "x2"),
        (Slot::Cost(0), "-2"),
        (Slot::Cost(3), "3/2"),
        (Slot::Constant, "9"),
        (Slot::Coefficient(0, 0), "1/2"),
        (Slot::Coefficient(0, 3), "-1/2"),
        (Slot::Rhs(0), "1"),
        (Slot::Coefficient(1, 0), "0.5"),
        (Slot::Coefficient(1, 3), "1/2"),
        (Slot::Rhs(1), "3"),
    ] {
        let mut grid = grid(&text);
        grid.set(slot, entry).unwrap();
        text = grid.write_into(&text);
    }
    assert_eq!(model(&text), model(TABLEAU));
    assert_eq!([Slot::Cost(0), Slot::Label(1)].map(|slot| grid(&text).get(slot)), ["-2", "x2"]);
}

#[test]
fn the_grid_keeps_a_tableau_canonical() {
    let refusal = |slot, entry| grid(TABLEAU).set(slot, entry).unwrap_err().message + "\n";
    let refusals = [
        refusal(Slot::Coefficient(0, 1), "2"),
        refusal(Slot::Cost(2), "2"),
        refusal(Slot::Label(0), "x2"),
        refusal(Slot::Label(0), "y"),
        refusal(Slot::Name(0), "two words"),
    ];
    expect![[r#"
        x2 is basic, so its column has 1 in its own row and 0 in every other row.
        s1 is basic, so its column has 1 in its own row and 0 in every other row.
        x2 is already the basic variable of row 2.
        No column is called “y”.
        A tableau cannot hold this.
    "#]]
    .assert_eq(&refusals.concat());

    let mut grid = grid(TABLEAU);
    grid.grow(3, 5);
    grid.remove_variable(2);
    expect![[r#"
        # Title: Mine
        max
        Basic   x1  x2   s2  s3  s4  RHS
        z       -2   0  3/2   0   0    9
        x2     1/2   1  1/2   0   0    3
        s4       0   0    0   0   1    0
    "#]]
    .assert_eq(&grid.write_into(&format!("# Title: Mine\n{TABLEAU}")));
}

#[test]
fn a_pasted_tableau_takes_the_place_of_the_model_even_if_it_leaves_a_question() {
    for pasted in [TABLEAU, &TABLEAU[4..]] {
        let result = grid(REDDY_MIKKS).paste_into(REDDY_MIKKS, Slot::Cost(0), pasted);
        assert_eq!(result, Ok(Pasted::WholeModel(pasted.to_owned())));
    }
}

#[test]
fn a_changed_tableau_stays_one_for_as_long_as_it_can() {
    let mut changed = model(TABLEAU);
    changed.constraints[0].rhs = (-4).into();
    changed.variables[1].cost = 5.into();
    assert_eq!(model(&typed::rewrite(TABLEAU, &changed)), changed);

    changed.constraints[0].set_coefficient(1, 7.into());
    assert_eq!(pivotlab::read(&typed::rewrite(TABLEAU, &changed)).unwrap().format, Format::Typed);
}
