//! What the remote shows, press by press.

use expect_test::expect;
use pivotlab::export::text;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::{Action, Panel, Screen, SharedSession};
use pivotlab::notation::{Block, Layout, Place};
use pivotlab::saved::{SavedLesson, examples};
use pivotlab::sets::{SetItem, SetProblem};

use crate::common::{linked, open, open_in_view};
use crate::{PAINT, all_problems, item};

fn presented(item: &SetItem, row_operations: bool) -> Option<SharedSession> {
    let problem = SetProblem::open(item, 0).unwrap();
    let id = *problem.lessons.first()?;
    let mut lesson = SavedLesson { present: true, row_operations, ..problem.lesson };
    lesson.progress_mut(id).rewind();
    open(&lesson, id)
}

/// Until a press shows nothing new.
fn slides(start: SharedSession) -> Vec<Screen> {
    let next = |session: &SharedSession| {
        Some(session.after(&Action::Forward)).filter(|next| next.screen() != session.screen())
    };
    std::iter::successors(Some(start), next).take(2_000).map(|session| session.screen()).collect()
}

fn titles(slides: &[Screen]) -> String {
    let title = |screen: &Screen| screen.preamble.as_ref().map_or(&screen.question, |page| &page.title).to_string();
    slides.iter().map(title).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_lecture_goes_from_the_standard_form_to_the_other_optimum_and_the_meaning() {
    let item = examples::find("parallel-objective").unwrap().item();
    expect![[r#"
        Standard form
        Which variable enters?
        Which variable leaves?
        Which variable leaves?
        Which variable leaves?
        Which variable enters?
        Optimal: z = 10
        Which variable leaves?
        Which variable leaves?
        Which variable leaves?
        Optimal: z = 10
        What the answer means"#]]
    .assert_eq(&titles(&slides(presented(&item, false).unwrap())));
}

#[test]
fn row_operations_change_one_row_at_a_time() {
    let slides = slides(presented(&item(&["Moves: 2"], PAINT), true).unwrap());
    let operations = slides.iter().filter(|screen| screen.question.to_string().starts_with("Row operation"));
    let shown = |screen: &Screen| {
        let table = screen.board.clone().unwrap().table.unwrap();
        text::blocks(&[Block::Paragraph(screen.message.words.clone()), Block::Table(table)], Default::default())
    };
    expect![[r#"
        New x1 row = old s1 row ÷ 6.

        Basic | x1   x2   s1  s2 | RHS  Ratio
        ------+------------------+-----------
            z | −5   −4    0   0 |   0
        ------+------------------+-----------
           x1 |  1  2/3  1/6   0 |   4
           s2 |  1    2    0   1 |   6

        New z row = old z row + 5 × new x1 row.

        Basic |  x1    x2   s1  s2 | RHS  Ratio
        ------+--------------------+-----------
            z |   0  −2/3  5/6   0 |  20
        ------+--------------------+-----------
           x1 | [1]   2/3  1/6   0 |   4
           s2 |   1     2    0   1 |   6

        New s2 row = old s2 row − 1 × new x1 row.

        Basic |  x1    x2    s1  s2 | RHS  Ratio
        ------+---------------------+-----------
            z |   0  −2/3   5/6   0 |  20
        ------+---------------------+-----------
           x1 | [1]   2/3   1/6   0 |   4
           s2 |   0   4/3  −1/6   1 |   2
    "#]]
    .assert_eq(&operations.map(shown).collect::<Vec<_>>().join("\n"));
}

#[test]
fn the_last_row_operation_gives_the_next_tableau_in_every_layout() {
    let numbers = |screen: &Screen| {
        let table = screen.board.clone().unwrap().table.unwrap();
        let is_number =
            |place: Place| matches!(place, Place::Rhs(_) | Place::Value | Place::RowHeading(_) | Place::Objective(_));
        table
            .cells()
            .filter(|cell| cell.place.is_some_and(is_number))
            .map(|cell| cell.words.to_string())
            .collect::<Vec<_>>()
    };
    for id in ["big-m", "dual-simplex", "first-pivots"] {
        for &layout in Layout::ALL.iter().filter(|&&layout| layout != Layout::Dictionary) {
            let slides = slides(presented(&SetItem { layout, ..examples::find(id).unwrap().item() }, true).unwrap());
            let is_operation = |screen: &Screen| screen.question.to_string().starts_with("Row operation");
            let ends: Vec<_> =
                slides.windows(2).filter(|pair| is_operation(&pair[0]) && !is_operation(&pair[1])).collect();
            assert_eq!(ends.len(), 2, "{id} {layout}");
            for pair in ends {
                assert_eq!(numbers(&pair[0]), numbers(&pair[1]), "{id} {layout}");
            }
        }
    }
}

#[test]
fn the_remote_reaches_the_end_of_every_problem() {
    for item in all_problems() {
        let Some(start) = presented(&item, true) else { continue };
        assert!(slides(start).last().unwrap().controls.is_finished, "{}", item.title);
    }
}

#[test]
fn a_new_product_is_priced_only_after_the_question() {
    let lesson =
        examples::find("new-product").unwrap().lesson(&SavedLesson { present: true, ..SavedLesson::default() });
    let slides = slides(open_in_view(&lesson).unwrap());
    expect![[r#"
        Is the old basis still optimal?
        From the old tableau to the new
        Optimality was lost
        Improving z. Which variable enters?"#]]
    .assert_eq(&titles(&slides[..4]));
    assert!(slides[0].introduction.is_none() && slides[0].panels.is_empty());
}

#[test]
fn a_parametric_walk_keeps_its_summary_for_the_end() {
    let slides = slides(presented(&examples::find("moving-costs").unwrap().item(), false).unwrap());
    let rows = |screen: &Screen| match &screen.panels[..] {
        [Panel::Document(blocks), ..] => {
            blocks.iter().map(|block| if let Block::Table(table) = block { table.rows.len() } else { 0 }).sum()
        }
        _ => usize::MAX,
    };
    let (first, last) = (&slides[0], &slides[slides.len() - 1]);
    assert_eq!((first.panels.len(), rows(first), rows(last)), (1, 1, 2));
}

#[test]
fn a_dual_that_is_shared_from_a_lecture_opens_at_the_same_line() {
    let presented = linked(PAINT, "analysis=dual&present=1");
    let question = |lesson: &SavedLesson| open_in_view(lesson).unwrap().screen().question;
    assert_eq!(question(&presented.clone().for_sharing()), question(&presented));
    assert!(open_in_view(&linked(PAINT, "analysis=dual").for_sharing()).unwrap().is_finished());
}
