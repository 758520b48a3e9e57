//! A start from a basis that the student names.

use expect_test::expect;
use pivotlab::analysis::BasicSolutions;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::simplex::working;
use pivotlab::notation::{Layout, Style, TableauNotation};
use pivotlab::saved::{LessonId, SavedLesson, link};
use pivotlab::simplex::{Origin, Run, State};
use pivotlab::{Method, Rule, certify};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::common::{BEVCO, REDDY_MIKKS, linked, model, models, open, options, press, seeded};

fn read(text: &str, layout: Layout, basis: &str) -> String {
    let start = State::free_start(&model(text)).unwrap();
    let read = working::read_basis(&TableauNotation::new(&start, Style::of(layout)), basis);
    read.map_or_else(|why| why.to_string(), |names| names.join(" "))
}

#[test]
fn a_basis_is_named_as_any_book_names_it() {
    assert_eq!(read(BEVCO, Layout::Standard, "{X_1, x₂, e2}"), "x1 x2 e2");
    assert_eq!(read(BEVCO, Layout::Standard, "(s2 x3 x2)"), "e2 s1 x2");
    assert_eq!(read(BEVCO, Layout::Hillier, "x4; x1; x2"), "e2 x1 x2");
}

#[test]
fn what_is_no_basis_is_explained() {
    let dependent = "max x + y + w + v; x + y + 3w <= 4; x + 2y + 5w <= 6; x + w <= 5";
    let cases = [
        (REDDY_MIKKS, "x1, y"),
        (REDDY_MIKKS, "x1, x1"),
        (REDDY_MIKKS, "x1, x2"),
        (dependent, "x, y, w"),
        (dependent, "x, v, w"),
        ("max x + y; x + 2y <= 4; 2x + 4y <= 9", "x, y"),
        ("max x + y; x + y = 4; x + y = 5", "x, y"),
    ];
    expect![[r#"
        The tableau has no variable y. Choose from x1, x2, s1, s2, s3, s4.
        x1 is named twice. Each row needs a basic variable of its own.
        A basis has one variable for each equation. So it needs 4, and you named 2.
        This is not a basis: the column of w is a combination of the columns of x and y, since (3, 5, 1) = (1, 1, 1) + 2(1, 2, 0). So B is singular. Replace one of these variables.
        This is not a basis: the column of v is all zeros, so B is singular. Choose another variable in place of v.
        This is not a basis: the column of y is a multiple of the column of x, since (2, 4) = 2(1, 2). So B is singular. Replace one of these variables.
        The equations contradict each other, so they have no basic solution.
    "#]].assert_eq(&cases.map(|(text, basis)| read(text, Layout::Standard, basis) + "\n").concat());
}

#[test]
fn a_link_opens_at_its_basis_and_is_judged_as_usual() {
    let saved = linked("max 2x1 + 3x2; 2x1 + x2 <= 4; x1 + 2x2 <= 5", "basis=x2%2Cs2");
    assert_eq!(link::read(&link::write(&saved)).unwrap().lesson.unwrap(), saved);
    let start = State::start(&model(&saved.text), &saved.options).unwrap();
    let note = working::start_note(&saved.options, &TableauNotation::new(&start, saved.style)).unwrap();
    assert_eq!(note.to_string(), "It starts from the basis x2, s2.");
    assert_eq!(
        working::fit(Method::Primal, &start).to_string(),
        "Dual simplex is used instead. The start passes the optimality test but is not feasible, so only dual pivots are needed."
    );
    let session = open(&saved, LessonId::Simplex).unwrap();
    assert!(!press(&session, &["Optimal"]).is_finished());
    assert!(press(&session, &["Leave s2", "Enter x1", "Optimal"]).is_finished());

    let edited = SavedLesson { text: REDDY_MIKKS.to_owned(), ..saved };
    let start = State::start(&model(&edited.text), &edited.options).unwrap();
    assert_eq!(start, State::start(&model(&edited.text), &Default::default()).unwrap());
    assert_eq!(
        working::start_note(&edited.options, &TableauNotation::new(&start, edited.style)).unwrap().to_string(),
        "The variables that you chose are not a basis of this model, so the usual start is used."
    );
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_basis_leads_to_the_same_end(model in models(1..=3), place in any::<Index>(), method in select(Method::ALL)) {
        let listing = BasicSolutions::of(&model).unwrap();
        prop_assume!(!listing.solutions.is_empty() && listing.start.rows().count() > 0);
        let (nonbasic, solution) = place.get(&listing.solutions);
        let basic = listing.start.columns().filter(|column| !nonbasic.contains(column));
        let mut options = options(method, Rule::Dantzig);
        options.basis = basic.map(|column| listing.start.form[column].name.clone()).collect();
        let run = Run::solved(&model, &options);
        let Some(solution) = solution else {
            prop_assert!(run.is_err() || run.unwrap().first().origin == Origin::Model);
            return Ok(());
        };
        let run = run.unwrap();
        prop_assert_eq!(&run.first().point(), &solution.point);
        prop_assert_eq!(certify(&model, &run.last().outcome().unwrap()), Ok(()));
        prop_assert!(!working::transcript(&run, Style::default()).is_empty());
    }
}
