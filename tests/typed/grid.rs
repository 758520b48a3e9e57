//! Editing a model as a grid, and what that does to its text.

use expect_test::expect;
use pivotlab::formats::typed::grid::{CellEdit, EntryState, LastColumn, ModelGrid, Pasted, Slot};
use proptest::prelude::*;

use crate::common;

const PAINT: &str = "\
# Paint
max profit = 5x1 + 4x2  # in thousands
  M1: 6x1 + 4x2 ≤ 24    # the first material
  M2:  x1 + 2x2 ≤ 6
x1, x2 ≥ 0";

fn grid(text: &str) -> ModelGrid {
    ModelGrid::new(&pivotlab::read(text).unwrap())
}

fn set(text: &str, slot: Slot, value: &str) -> Result<String, String> {
    let mut grid = grid(text);
    grid.set(slot, value).map(|()| grid.write_into(text)).map_err(|fault| fault.message)
}

/// The rows of a blank grid after a paste, and what its last column was taken for.
fn pasted(at: Slot, block: &str, last: Option<LastColumn>) -> (String, Option<LastColumn>) {
    let mut grid = ModelGrid::blank();
    let last = grid.paste(at, block, last).unwrap();
    let text = grid.write_into("");
    (
        Vec::from_iter(text.lines().map(str::trim).filter(|line| *line != "subject to" && !line.ends_with(">= 0")))
            .join("; "),
        last,
    )
}

#[test]
fn a_number_takes_effect_as_it_is_typed_and_a_name_when_it_is_finished() {
    let mut edit = CellEdit::new(grid(PAINT), PAINT, Slot::Cost(0));
    for (entry, takes_effect) in [("", true), ("1", true), ("1/", false), ("5", true)] {
        assert_eq!(edit.enter(entry, EntryState::StillTyping), Ok(takes_effect), "{entry}");
    }
    assert_eq!(edit.text_after, PAINT);
    assert!(edit.enter("1/", EntryState::Finished).is_err());

    let mut edit = CellEdit::new(grid(PAINT), PAINT, Slot::Name(0));
    assert_eq!(edit.enter("y", EntryState::StillTyping), Ok(false));
    assert_eq!(edit.enter("y", EntryState::Finished), Ok(true));
    assert!(edit.text_after.contains("5y"), "{}", edit.text_after);
}

#[test]
fn a_paste_is_a_cell_a_block_or_a_whole_model() {
    let paste = |pasted| grid(PAINT).paste_into(PAINT, Slot::Coefficient(0, 0), pasted).unwrap();
    let changed = set(PAINT, Slot::Coefficient(0, 0), "7").unwrap();
    assert_eq!(paste("7"), Pasted::OneCell(changed.clone()));
    assert_eq!(paste("7\t4"), Pasted::Cells(changed));
    assert_eq!(paste("max x; x <= 1"), Pasted::WholeModel("max x; x <= 1".into()));
    let Pasted::GuessedCells { text, otherwise, .. } = paste("1\t2\t3\t4\n5\t6\t7\t8") else { panic!("no guess") };
    assert!(otherwise.is_some_and(|otherwise| otherwise != text));
}

#[test]
fn a_cell_changes_only_its_own_part_of_the_text() {
    assert_eq!(grid(PAINT).write_into(PAINT), PAINT);
    for (slot, value, was, is) in [
        (Slot::Rhs(0), "2 1/2", "24", "2.5"),
        (Slot::Cost(1), "−2/3", "5x1 + 4x2", "5x1 - 2/3 x2"),
        (Slot::Constant, "7", "5x1 + 4x2", "5x1 + 4x2 + 7"),
        (Slot::Coefficient(1, 0), "", "x1 + 2x2 ≤ 6", "2x2 <= 6"),
        (Slot::Relation(1), ">", "x1 + 2x2 ≤ 6", "x1 + 2x2 >= 6"),
        (Slot::Sense, "min", "max", "min"),
        (Slot::Sign(1), "free", "x1, x2 ≥ 0", "x1 >= 0\nx2 free"),
        (Slot::Label(1), "<b> & 50%", "M2:  x1 + 2x2 ≤ 6", "\"<b> & 50%\": x1 + 2x2 <= 6"),
    ] {
        assert_eq!(set(PAINT, slot, value), Ok(PAINT.replace(was, is)));
    }
}

#[test]
fn renaming_adding_and_removing_keep_the_comments() {
    let mut grid = grid(&set(PAINT, Slot::Name(0), "outdoor paint").unwrap());
    grid.grow(3, 3);
    grid.set(Slot::Coefficient(2, 2), "9").unwrap();
    grid.remove_variable(1);
    grid.remove_constraint(1);
    let expected = "\
# Paint
max profit = 5 \"outdoor paint\"  # in thousands
  M1: 6 \"outdoor paint\" <= 24    # the first material
  9x3 <= 0
\"outdoor paint\", x3 >= 0";
    assert_eq!(grid.write_into(PAINT), expected);
}

#[test]
fn cells_hold_terms_in_the_parameter() {
    let text = "max (3 - t)x + 2y\nx + y <= 8\nparameter t >= 1";
    assert_eq!(grid(text).get(Slot::Cost(0)), "3 - t");
    assert_eq!(set(text, Slot::Rhs(0), "8 + 2t"), Ok(text.replace('8', "8 + 2t")));
    assert_eq!(
        set(text, Slot::Coefficient(0, 0), "t"),
        Err("The parameter multiplies a variable in a constraint.".into())
    );
    // With no text to keep, the parameter's line is written too.
    assert_eq!(
        pivotlab::read(&grid(text).write_into("")).unwrap().parametric,
        pivotlab::read(text).unwrap().parametric
    );
}

#[test]
fn what_a_cell_cannot_hold_is_refused() {
    for (slot, value, cause) in [
        (Slot::Rhs(0), "12x", "“12x” is not a number."),
        (Slot::Rhs(0), "#REF!", "“#REF!” is not a number."),
        (Slot::Cost(0), "1/0", "This divides by zero."),
        (Slot::Cost(0), "1,500", "1,500 can mean 1500 or 1.5, and nothing else in the text says which."),
        (Slot::Name(0), "x_2", "The name x2 is taken."),
        (Slot::Name(0), " ", "A variable needs a name."),
    ] {
        assert_eq!(set(PAINT, slot, value), Err(cause.into()));
    }
}

#[test]
fn a_pasted_block_finds_its_names_labels_and_relations() {
    let block = "\tchairs\ttables\tbeds\t\tLimit\r\nmin\t3\t2,5\t1\t\t99\r\nWood\t1\t\t2\t>=\t1.500\r\nGlue\t0\t4\t1\t'=\t8\r\n";
    let expected = "min z = 3 chairs + 2.5 tables + beds; Wood: chairs + 2 beds >= 1500; Glue: 4 tables + beds = 8";
    assert_eq!(pasted(Slot::Sense, block, None), (expected.into(), None));
    assert_eq!(pasted(Slot::Rhs(0), "4\n5\n6", None).0, "max z = 0x1 + 0x2; 0x1 <= 4; 0x1 <= 5; 0x1 <= 6");
    assert_eq!(pasted(Slot::Cost(0), "1\t2\t3", None), ("max z = x1 + 2x2 + 3x3; 0x1 <= 0; 0x1 <= 0".into(), None));
    assert_eq!(pasted(Slot::Label(0), "Wood\nGlue", None).0, "max z = 0x1 + 0x2; Wood: 0x1 <= 0; Glue: 0x1 <= 0");
}

#[test]
fn a_column_too_many_can_be_taken_either_way() {
    let (at, block) = (Slot::Coefficient(0, 0), "1\t2\t3\n4\t5\t6");
    let right_sides = ("max z = 0x1 + 0x2; x1 + 2x2 <= 3; 4x1 + 5x2 <= 6".into(), Some(LastColumn::RightSides));
    assert_eq!(pasted(at, block, None), right_sides);
    let variable = "max z = 0x1 + 0x2 + 0x3; x1 + 2x2 + 3x3 <= 0; 4x1 + 5x2 + 6x3 <= 0";
    assert_eq!(pasted(at, block, Some(LastColumn::Variable)).0, variable);
}

#[test]
fn an_ambiguous_paste_has_fixes_that_change_the_paste() {
    let block = "1\t2\n3\t1,500";
    let fault = ModelGrid::blank().paste(Slot::Coefficient(0, 0), block, None).unwrap_err();
    assert_eq!(Vec::from_iter(fault.fixes.iter().map(|fix| fix.apply(block))), ["1\t2\n3\t1500", "1\t2\n3\t1.5"]);
}

proptest! {
    #![proptest_config(common::seeded(100))]

    #[test]
    fn the_text_always_gives_the_grid_back(
        block in "((1|-2|2/3|t|<=|=|min|x2|y|Wood|)[\t\t\n]){0,9}",
        at in prop::sample::select(vec![Slot::Sense, Slot::Name(1), Slot::Constant, Slot::Label(1), Slot::Coefficient(0, 1), Slot::Rhs(1)]),
    ) {
        let mut edited = grid(PAINT);
        prop_assume!(edited.paste(at, &block, None).is_ok());
        let text = edited.write_into(PAINT);
        prop_assert!(text.contains("# the first material"), "{}", text);
        prop_assert_eq!(grid(&text).write_into(""), edited.write_into(""));
    }
}

#[test]
fn the_sign_cell_makes_a_variable_integer_or_binary() {
    let mut text = "max 3x + 2y # profit\nx + y <= 4\nx, y >= 0".to_owned();
    let mut steps = String::new();
    for (j, choice) in [(0, "integer"), (1, "binary"), (0, "binary"), (1, "integer, free"), (0, "≥ 0")] {
        let mut grid = ModelGrid::new(&pivotlab::read(&text).unwrap());
        grid.set(Slot::Sign(j), choice).unwrap();
        text = grid.write_into(&text);
        assert_eq!(ModelGrid::new(&pivotlab::read(&text).unwrap()).get(Slot::Sign(j)), choice);
        steps += &format!("{}\n", text.replace('\n', "; "));
    }
    expect![[r#"
        max 3x + 2y # profit; x + y <= 4; y >= 0; x >= 0 and integer
        max 3x + 2y # profit; x + y <= 4; y binary; x >= 0 and integer
        max 3x + 2y # profit; x + y <= 4; y, x binary
        max 3x + 2y # profit; x + y <= 4; x binary; y free and integer
        max 3x + 2y # profit; x + y <= 4; y free and integer
    "#]]
    .assert_eq(&steps);
}

#[test]
fn a_binary_variable_takes_its_row_with_it() {
    let text = "max 3x + 2y + w\nx + y + w <= 2\nx, y, w binary";
    let mut grid = ModelGrid::new(&pivotlab::read(text).unwrap());
    grid.remove_variable(1);
    assert_eq!(grid.write_into(text), "max 3x + w\nx + w <= 2\nx, w binary");
}
