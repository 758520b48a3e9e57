//! What is read as a table, what is refused, and what stays an LP.

use expect_test::expect_file;
use pivotlab::export::spreadsheet;
use pivotlab::formats::table_problem::{TableSheet, write};
use pivotlab::model::table::{CellIndex, ProblemKind, TableLine, TableProblem};
use pivotlab::saved::templates::TEMPLATES;
use pivotlab::{DiagnosticKind, read};
use proptest::prelude::*;

use crate::{SUNRAY, any_table, common, table};

/// The table as it is written back with its notes, or the fault with its place and its fixes.
fn describe(text: &str) -> String {
    match read(text) {
        Ok(reading) => {
            let notes: String = reading.notes.iter().map(|note| format!("note: {note}\n")).collect();
            reading.table.map_or("an LP\n".to_owned(), |table| write(&table) + &notes)
        }
        Err(error) => {
            let fault = &error.faults[0];
            let fixes: String = fault.fixes.iter().map(|fix| format!(" [{}]", fix.label)).collect();
            let place = fault.position(text).map(|(line, column)| format!("{line}:{column} ")).unwrap_or_default();
            format!("{place}{fault} {}{fixes}\n", fault.hint.as_deref().unwrap_or_default())
        }
    }
}

#[test]
fn texts_are_read_or_refused_as_pinned() {
    let cases = include_str!("texts.txt").split("\n\n");
    let told: Vec<String> = cases.map(|text| format!("{}\n--->\n{}", text.trim_end(), describe(text))).collect();
    expect_file!["expected/texts.txt"].assert_eq(&told.join("\n"));
}

#[test]
fn saved_variants_of_a_table_read_alike() {
    let rows = [",D1,D2,D3,D4,Supply", "S1,10,2,20,11,15", "S2,12,7,9,20,25", "S3,4,14,16,18,10", "Demand,5,15,15,15,"];
    let each_cell = |row: &str, change: &dyn Fn(&str) -> String| row.split(',').map(change).collect::<Vec<_>>();
    let forms: [&dyn Fn(&str) -> String; 10] = [
        &|row| row.to_owned(),
        &|row| row.replace(',', ";"),
        &|row| row.replace(',', "\t"),
        &|row| row.replace(',', " "),
        &|row| row.replace(',', "\u{a0}  "),
        &|row| row.replace(',', ", "),
        &|row| format!("| {} |", row.replace(',', " | ")),
        &|row| format!(",,{row},,"),
        &|row| each_cell(row, &|cell| format!("\"{cell}\"")).join(","),
        &|row| {
            each_cell(row, &|cell| if cell.parse::<u8>().is_ok() { format!("{cell},00") } else { cell.into() })
                .join(";")
        },
    ];
    for form in forms {
        for (opening, ending) in
            [("", "\n"), ("\u{feff}", "\r\n"), ("transportation min\r", "\r"), ("\n# note\n", "\n\n")]
        {
            let text = opening.to_owned() + &rows.map(form).join(ending);
            assert_eq!(table(&text), table(SUNRAY), "{text}");
        }
    }
}

#[test]
fn each_answer_to_a_bare_matrix_gives_that_kind_of_table() {
    let text = "\u{feff}3\t1\t4\n1\t5\t9\n";
    let fault = read(text).unwrap_err().faults.remove(0);
    let titles: Vec<String> = fault.fixes.iter().map(|fix| TableSheet::of(&table(&fix.apply(text))).title()).collect();
    assert_eq!(titles, ["assignment min", "assignment max", "game"]);
}

#[test]
fn a_table_beyond_the_limit_is_refused() {
    let text = |rows: usize, columns: usize| "game\n".to_owned() + &format!("{}\n", "7 ".repeat(columns)).repeat(rows);
    assert_eq!(table(&text(100, 100)).entries.indexes().count(), 10_000);
    for (rows, columns) in [(101, 2), (2, 101), (900, 900)] {
        assert_eq!(read(&text(rows, columns)).unwrap_err().faults[0].kind, DiagnosticKind::TooLarge);
    }
}

#[test]
fn every_template_reads_with_no_assumption() {
    for template in TEMPLATES {
        let reading = read(template.text).unwrap();
        let lesson = template.lesson(&Default::default());
        assert_eq!((&reading.notes[..], lesson.tab_in_view(&reading)), (&[][..], lesson.view), "{}", template.title);
    }
}

#[test]
fn the_grid_adds_removes_and_pastes_through_the_text() {
    let mut sheet = TableSheet::of(&table("transportation min\n4 6 30\n7 3 40\n20 50"));
    sheet.add_line(TableLine::Column);
    sheet.remove_line(TableLine::Row(0));
    sheet.paste(CellIndex::new(1, 2), "8\tM\n9\t1/2\n");
    sheet.cells[0][1] = "Los Angeles, CA".into();
    expect_test::expect![[r##"
        # Mine
        transportation min
              , "Los Angeles, CA", D2,  D3, supply
        S2    ,                 7,  8,   M,     40
        demand,                20,  9, 1/2
    "##]]
    .assert_eq(&sheet.write_into("# Mine\ngame\n1").unwrap());
    sheet.cells[1][1] = "1 2".into();
    assert!(sheet.write_into("").is_err());
}

/// Names that could be taken for numbers, marks, separators or formulas.
fn with_awkward_names(mut problem: TableProblem) -> TableProblem {
    let names = ["M", "New York", "a, \"b\"", "=SUM(1)", "Año 2"];
    problem.names = problem.entries.per_line(|line| names[(line.index() + usize::from(line.is_row())) % 5].to_owned());
    problem
}

proptest! {
    #![proptest_config(common::seeded(300))]

    #[test]
    fn a_written_table_reads_back(problem in any_table()) {
        prop_assert_eq!(&*table(&write(&problem)), &problem, "{}", write(&problem));
        let problem = with_awkward_names(problem);
        let csv = spreadsheet::table_problem(&problem);
        prop_assert_eq!(&*table(&csv), &problem, "{}", csv);
    }

    #[test]
    fn a_damaged_table_is_read_or_refused_in_its_place(
        problem in any_table(),
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&["", "\n", ",", "\t", "|", "\"", "-", "M", " supply ", "demand", "é", "  ", ";", "/0"][..]), 0..4_usize), 1..6),
    ) {
        let mut characters: Vec<String> = write(&problem).chars().map(String::from).collect();
        for (place, insertion, removed) in edits {
            let start = place.index(characters.len());
            characters.splice(start..characters.len().min(start + removed), [insertion.to_owned()]);
        }
        let text = characters.concat();
        match read(&text) {
            Ok(reading) => prop_assert!(reading.table.is_none_or(|table| table.kind == ProblemKind::Game || table.lp() == reading.model)),
            Err(error) => prop_assert!(error.faults.iter().all(|fault| fault.span.clone().is_none_or(|span| text.get(span).is_some()))),
        }
    }
}
