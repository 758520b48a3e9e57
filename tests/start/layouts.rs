//! Any tableau that Pivotlab shows can be pasted back, and goes on to the same end.

use pivotlab::export::{markdown, spreadsheet, text};
use pivotlab::formats::{Format, tableau};
use pivotlab::keyword::Keyword;
use pivotlab::notation::layout::{self, Show};
use pivotlab::notation::{Block, Layout, Numerals, Style, Switch, TableauNotation};
use pivotlab::saved::{LessonId, SavedLesson, Tab};
use pivotlab::simplex::{Run, State};
use pivotlab::workspace::Export;
use pivotlab::{Fraction, Method, Rule, certify};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::TABLEAU;
use crate::common::{model, models, open, open_in_view, options, press, seeded};

/// Each cell under the names of its row and its column, since layouts order the columns differently.
fn cells(state: &State, style: Style) -> Vec<(String, String, Fraction)> {
    let notation = TableauNotation::new(state, style);
    let mut cells = vec![(String::new(), String::new(), state.value().constant)];
    for column in state.columns() {
        let name = notation.name(column).to_string();
        cells.push((String::new(), name.clone(), state.objective(column).constant));
        for row in state.rows() {
            cells.push((notation.basic(row).to_string(), name.clone(), state.tableau.entry(row, column).clone()));
        }
    }
    cells.extend(
        state.rows().map(|row| (notation.basic(row).to_string(), String::new(), state.tableau.rhs(row).clone())),
    );
    cells.sort();
    cells
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_layout_and_export_reads_back_as_the_same_tableau(
        model in models(1..=3),
        place in any::<Index>(),
        layout in select(Layout::ALL),
        switches in any::<[Option<bool>; 5]>(),
        shows_pivot in any::<bool>(),
    ) {
        prop_assume!(!model.constraints.is_empty());
        let run = Run::solved(&model, &options(Method::Generalized, Rule::Dantzig)).unwrap();
        let steps = run.steps();
        let step = place.get(&steps);
        let set = |style: Style, (&switch, on): (&Switch, Option<bool>)| on.map_or(style, |on| style.with(switch, on));
        let style = Switch::ALL.iter().zip(switches).fold(Style::of(layout), set);
        let show = if shows_pivot { Show::of(step.state, step.pivot) } else { Show::default() };
        let table = layout::tableau(&TableauNotation::new(step.state, style), show);
        let sheet = spreadsheet::cells(&table, Numerals::Fractions).into_iter().map(|row| row.join("\t") + "\n").collect();
        let blocks = [Block::Table(table)];
        for written in [text::blocks(&blocks, Numerals::Fractions), markdown::blocks(&blocks, Numerals::Fractions), sheet] {
            let pasted = format!("{}\n{written}", model.sense.keyword());
            let reading = pivotlab::read(&pasted).map_err(|error| TestCaseError::fail(format!("{error}\n{pasted}")))?;
            prop_assert_eq!(reading.format, Format::Tableau, "{}", pasted);
            let again = Run::solved(&reading.model, &Default::default()).unwrap();
            prop_assert_eq!(cells(again.first(), Style::default()), cells(step.state, style), "{}", pasted);
            prop_assert_eq!(again.last().outcome().unwrap().ending(), run.last().outcome().unwrap().ending());
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_method_and_tab_takes_a_tableau(model in models(1..=3), place in any::<Index>(), method in select(Method::ALL)) {
        prop_assume!(!model.constraints.is_empty());
        let run = Run::solved(&model, &options(Method::Generalized, Rule::Dantzig)).unwrap();
        let table = layout::plain_table(place.get(run.states()), Style::default());
        let pasted = format!("{}\n{}", model.sense.keyword(), text::blocks(&[Block::Table(table)], Numerals::Fractions));
        let reading = pivotlab::read(&pasted).unwrap();
        prop_assert_eq!(&pivotlab::read(&tableau::write(&reading.model).unwrap()).unwrap().model, &reading.model);

        let solution = pivotlab::solve(&reading.model, &options(method, Rule::Dantzig)).unwrap();
        prop_assert_eq!(certify(&reading.model, solution.outcome()), Ok(()));
        prop_assert_eq!(solution.outcome().ending(), run.last().outcome().unwrap().ending());
        for view in [Tab::Simplex, Tab::Graph, Tab::Analysis] {
            let saved = SavedLesson { view, options: options(method, Rule::Dantzig), ..SavedLesson::of(&pasted) };
            let solved = open_in_view(&saved).map(|session| session.solved_while(&|| true));
            _ = solved.as_ref().map(|session| session.screen());
            prop_assert!(!Export::of(&saved, &reading, solved, None, None).unwrap().document().is_empty());
            _ = open(&saved, LessonId::Dual).unwrap().document();
        }
    }
}

#[test]
fn the_lesson_opens_on_the_tableau_as_given() {
    let negative = TABLEAU.replace("-2 ", " 2 ").replace("-1/2    1", "-1/2   -1");
    assert_eq!(State::start(&model(&negative), &Default::default()).unwrap().method, Method::Dual);
    for level in pivotlab::lessons::Level::ALL {
        let session = open(&SavedLesson { level: *level, ..SavedLesson::of(&negative) }, LessonId::Simplex).unwrap();
        let screen = session.screen();
        assert_eq!(screen.steps.links[0].label.to_string(), "Start");
        assert!(screen.question.to_string().contains("leave"), "{}", screen.question);
    }
    let session = open(&SavedLesson::of(&negative), LessonId::Simplex).unwrap();
    assert!(press(&session, &["Leave s1", "Enter s2", "Optimal"]).is_finished());
}
