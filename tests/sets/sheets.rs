//! A set on paper.

use pivotlab::lessons::practice::Recipe;
use pivotlab::notation::{Block, Style};
use pivotlab::sets::sheet::SheetWriter;

use crate::{PAINT, all_problems, item, set_of};

fn outline(blocks: &[Block]) -> String {
    let line = |block: &Block| match block {
        Block::Title(title) | Block::Heading(title) => Some(title.to_string()),
        Block::Table(table) if table.rows.iter().all(|row| row[1].words.is_empty()) => Some("  blank table".to_owned()),
        Block::Graph(scene) => Some(if scene.items.is_empty() { "  blank axes" } else { "  graph" }.to_owned()),
        Block::WritingSpace(lines) => Some(format!("  {lines} lines to write on")),
        _ => None,
    };
    blocks.iter().filter_map(line).collect::<Vec<_>>().join("\n")
}

#[test]
fn each_version_has_room_to_work_and_each_graph_stands_in_its_own_key() {
    let set =
        set_of([item(&["Own numbers: yes"], PAINT), item(&["Open: graph"], PAINT), item(&["Open: ask dual"], PAINT)]);
    expect_test::expect![[r#"
        Week 1, version 1
        1. Paint
          1 lines to write on
          blank table
          blank table
          blank table
          blank table
        2. Paint
          1 lines to write on
          blank axes
        3. Paint
          1 lines to write on
          10 lines to write on
        Week 1, version 2
        1. Paint
          1 lines to write on
          blank table
          blank table
          blank table
          blank table
        2. Paint
          1 lines to write on
          blank axes
        3. Paint
          1 lines to write on
          10 lines to write on
        Key to problem 1, version 1: Paint
          graph
        Key to problem 2, version 1: Paint
          graph
        Key to problem 3, version 1: Paint
        Key to problem 1, version 2: Paint
          graph"#]]
    .assert_eq(&outline(&SheetWriter::new(set, 2, true).finish()));
}

#[test]
fn every_problem_has_a_statement_and_a_key() {
    for item in all_problems() {
        let title = item.title.clone();
        let blocks = SheetWriter::new(set_of([item]), 1, true).finish();
        let (sheet, key) = blocks.split_at(blocks.iter().position(|block| *block == Block::NewPage).unwrap());
        assert!(sheet.len() > 3 && key.len() > 2, "{title}");
    }
}

#[test]
fn a_printed_worksheet_follows_the_switches_of_the_layout() {
    let columns = |style: Style| {
        let blocks = SheetWriter::of_worksheet([Recipe::default()].into_iter(), style, true).finish();
        let width = |block: &Block| if let Block::Table(table) = block { table.rows[0].len() } else { 0 };
        blocks.iter().map(width).max().unwrap()
    };
    let with_z_column =
        |on: bool| serde_json::from_value(serde_json::json!({ "switches": { "z_column": on } })).unwrap();
    assert_eq!(columns(with_z_column(true)), columns(with_z_column(false)) + 1);
}
