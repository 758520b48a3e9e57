//! Links and lesson files. What an earlier release wrote must open in every later one.

mod common;

use pivotlab::analysis::Coefficient;
use pivotlab::formats::{Format, MAX_TEXT_BYTES};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::by_hand::HandMove;
use pivotlab::lessons::practice::{Difficulty, Recipe};
use pivotlab::lessons::{Draft, Level, Progress, practice};
use pivotlab::model::Ending;
use pivotlab::notation::{Layout, Numerals, Style, Switch};
use pivotlab::saved::analysis::{Analysis, AnalysisView, EarlierModel};
use pivotlab::saved::file::{OpenError, Opened};
use pivotlab::saved::{GraphState, LessonId, Practice, SavedLesson, SpaceView, Tab, file, is_rewrite, link};
use pivotlab::simplex::{Column, Move, Row};
use pivotlab::workspace::Export;
use pivotlab::{Fraction, Method, Rule};
use proptest::prelude::*;
use proptest::sample::select;

/// The lesson of `frozen/v1.link` and `frozen/v1.pivotlab.json`, with every kind of move.
fn sample() -> SavedLesson {
    let mut lesson =
        SavedLesson::of("min z = 2x1 + 3x2 # \"Bevco\", {cost}\n1/2 x1 + 1/4 x2 ≤ 4\nx1 + 3x2 ≥ 20\nx1 + x2 = 10");
    lesson.format = Some(Format::Typed);
    lesson.options.method = Method::BigM;
    lesson.options.rule = Rule::Bland;
    lesson.options.big_m = Some(Fraction::new(201, 2));
    lesson.style.layout = Layout::Cj;
    lesson.style.numerals = Numerals::Decimals;
    lesson.style = lesson.style.with(Switch::CjMinusZj, false);
    (lesson.level, lesson.view, lesson.present) = (Level::Watch, Tab::Graph, true);
    lesson.history = Progress::of_moves(&[
        Move::Continue,
        Move::Enter(Column(1)),
        Move::Leave(Row(1)),
        Move::Pivot(Row(2), Column(0)),
        Move::KeepArtificials,
        Move::Open(vec![Column(0), Column(1), Column(2)]),
        Move::Declare(Ending::Optimal),
    ]);
    lesson.history.cursor = 3;
    lesson
}

/// The lesson of `frozen/v1-tabs.link` and `frozen/v1-tabs.pivotlab.json`, with something in every tab, as migrated.
fn tabs_sample() -> SavedLesson {
    let history = |moves: &[Move], revealed| Progress { revealed, ..Progress::of_moves(moves) };
    let mut lesson = SavedLesson::of("max 3x + 2y\nx + y <= 7\nx <= 3\ny <=");
    lesson.last_good = Some("max 3x + 2y\nx + y <= 7\nx <= 3".to_owned());
    lesson.options.step = Some(Fraction::new(1, 2));
    lesson.history = Progress::of_moves(&[HandMove::Done, HandMove::Done, HandMove::Hold(Move::Leave(Row(0)))]);
    lesson.example = Some("best-corner".to_owned());
    lesson.graph = GraphState { exploring: true, plan: None };
    lesson.space = SpaceView { comparing: true, axes: Some([1, 0]), by_iteration: true };
    lesson.progress.extend([
        (LessonId::Graphical, Progress::given(2)),
        (LessonId::Karmarkar, Progress { cursor: 1, revealed: 3, ..Progress::given(3) }),
        (LessonId::Parametric, Progress { draft: Draft::of(&"-1/3"), ..Progress::of_moves(&[Move::Continue]) }),
    ]);
    lesson.analysis = Analysis {
        question: None,
        lettered_tableau: String::new(),
        topic: Some(AnalysisView::WhatIf),
        allowances: true,
        figure: Some(Coefficient::Cost(1)),
        moved: vec![(Coefficient::Rhs(0), Fraction::new(9, 2))],
        earlier: vec![EarlierModel {
            text: "max 3x + 2y\nx + y <= 2\nx <= 3".to_owned(),
            history: history(&[Move::Enter(Column(0))], 1),
        }],
        repair: history(&[Move::Leave(Row(1))], 2),
        pivots: vec![(Row(0), Column(1))],
    };
    lesson.practice = Practice {
        recipe: Recipe { topic: practice::Topic::BigM, difficulty: Difficulty::Medium, seed: 42 },
        answers: Progress::given(2),
        history: history(&[Move::Continue], 0),
    };
    lesson
}

fn whole(lesson: SavedLesson) -> Option<Opened> {
    Some(Opened { lesson: Some(lesson), error: None })
}

fn text_of(fragment: &str) -> String {
    link::read(fragment).and_then(|opened| opened.lesson).expect("it opens").text
}

/// Never regenerate the files in `frozen/`: add new ones beside them.
#[test]
fn the_frozen_link_and_file_still_open() {
    assert_eq!(link::read(include_str!("frozen/v1.link")), whole(sample()));
    assert_eq!(file::read(include_str!("frozen/v1.pivotlab.json")), whole(sample()));
    assert_eq!(link::read(include_str!("frozen/v1-tabs.link")), whole(tabs_sample()));
    assert_eq!(file::read(include_str!("frozen/v1-tabs.pivotlab.json")), whole(tabs_sample()));
}

#[test]
fn a_flag_of_the_first_release_counts_only_in_the_layout_that_had_it() {
    for (layout, changed) in [
        (Layout::Standard, Some((Switch::ZColumn, true))),
        (Layout::Taha, Some((Switch::NumberOn, true))),
        (Layout::Cj, Some((Switch::CjMinusZj, false))),
        (Layout::Bottom, Some((Switch::MinAsMax, true))),
        (Layout::Costs, None),
        (Layout::Dictionary, None),
    ] {
        let flags = r#""z_column": true, "number_on": true, "zj_minus_cj": true, "min_as_max": true"#;
        let json = format!(r#"{{"pivotlab": 1, "text": "max x", "style": {{"layout": "{layout}", {flags}}}}}"#);
        let lesson = file::read(&json).unwrap().lesson.unwrap();
        assert_eq!(
            lesson.style,
            changed.into_iter().fold(Style::of(layout), |style, (switch, on)| style.with(switch, on))
        );
    }
}

#[test]
fn every_switch_is_stored_with_every_layout() {
    for (&layout, &switch) in
        Layout::ALL.iter().flat_map(|layout| Switch::ALL.iter().map(move |switch| (layout, switch)))
    {
        let style = Style::of(layout);
        let lesson = SavedLesson { style: style.with(switch, !style.is_on(switch)), ..SavedLesson::of("max x") };
        assert_eq!(file::read(&file::write(&lesson)), whole(lesson));
    }
}

#[test]
fn a_hand_written_link_takes_every_option() {
    let mut expected = SavedLesson::of("max x+y\nx + y ≤ 4");
    (expected.options.method, expected.options.rule) = (Method::TwoPhase, Rule::Greatest);
    (expected.style.layout, expected.view, expected.level) = (Layout::Taha, Tab::Analysis, Level::Hand);
    (expected.present, expected.history) = (true, Progress::of_moves(&[HandMove::FirstTableau]));
    let options = "method=two-phase&rule=greatest&layout=taha&view=analysis&level=hand&present=1";
    assert_eq!(link::read(&format!("#lp=max%20x+y%0Ax%20%2B%20y%20%E2%89%A4%204&{options}")), whole(expected));
}

#[test]
fn carelessly_encoded_models_arrive_as_meant() {
    assert_eq!(text_of("lp=max+x+%2B+y%0D%0Ax+%3C%3D+4"), "max x + y\nx <= 4");
    assert_eq!(text_of("lp=max+x%0Ax+%3C%3D+4"), "max x\nx <= 4");
    assert_eq!(text_of("view=graph&lp=max x%0AR&D: x <= 4&utm_source=mail"), "max x\nR&D: x <= 4");
}

#[test]
fn an_unknown_option_is_named_and_the_rest_followed() {
    let opened = link::read("lp=max%20x&rule=steepest&view=graph").unwrap();
    assert_eq!(
        opened.warning("link").unwrap(),
        "This link has a “rule” that was left out: “steepest” is not one of dantzig, bland, greatest."
    );
    assert_eq!(opened.lesson.unwrap().view, Tab::Graph);
}

#[test]
fn other_fragments_and_files_are_not_lessons() {
    assert_eq!([link::read(""), link::read("#top"), link::read("#a=1")], [None, None, None]);
    assert_eq!([file::read("max x"), file::read(r#"{"text": "max x"}"#)], [None, None]);
}

#[test]
fn a_link_survives_folding_and_a_full_stop() {
    let written = link::write(&sample());
    assert_eq!(link::read(&format!("{}%0A{}).", &written[..60], &written[60..])), whole(sample()));
}

#[test]
fn a_link_cut_short_says_so_and_gives_what_is_left() {
    let (lesson, mut recovered) = (sample(), 0);
    let written = link::write(&lesson);
    for end in "v1=".len()..written.len() {
        let opened = link::read(&written[..end]).unwrap();
        assert_eq!(opened.error, Some(OpenError::Damaged), "cut at {end}");
        let text = opened.lesson.map(|lesson| lesson.text).unwrap_or_default();
        assert!(lesson.text.starts_with(text.trim_end_matches('\u{fffd}')), "cut at {end}: {text}");
        recovered += usize::from(text == lesson.text);
    }
    assert!(recovered > written.len() / 3);
}

#[test]
fn a_newer_lesson_opens_as_far_as_it_is_understood() {
    let newer = Some(Opened { lesson: Some(sample()), error: Some(OpenError::Newer) });
    assert_eq!(link::read(&link::write(&sample()).replacen("v1=", "v2=", 1)), newer);
    assert_eq!(file::read(&file::write(&sample()).replace("\"pivotlab\": 1", "\"pivotlab\": 2, \"new\": [1]")), newer);

    let opened = file::read(&file::write(&sample()).replace("\"graph\"", "\"network\"")).unwrap();
    assert_eq!(opened.error, Some(OpenError::Newer));
    assert_eq!(opened.lesson, Some(SavedLesson { view: Tab::Simplex, ..sample() }));

    let opened = file::read(&file::write(&sample()).replace("keep-artificials", "add-a-cut")).unwrap();
    assert_eq!(opened.error, Some(OpenError::Newer));
    assert_eq!(opened.lesson, Some(SavedLesson { history: Progress::default(), ..sample() }));
}

#[test]
fn a_link_that_inflates_past_the_limit_is_refused() {
    for size in [MAX_TEXT_BYTES + 1, 4 * MAX_TEXT_BYTES] {
        let opened = link::read(&link::write(&SavedLesson::of(&"x".repeat(size))));
        assert_eq!(opened, Some(Opened { lesson: None, error: Some(OpenError::TooLarge) }));
    }
}

#[test]
fn a_parametric_pivot_outside_the_tableau_is_passed_over() {
    let text = "max (3 - t)x + (2 + t)y; 2x + y <= 8 + t; x + 3y <= 9 - t; parameter t >= 0";
    let enter = Move::Enter(Column(2));
    for (moves, kept) in
        [(vec![enter.clone(), Move::Leave(Row(3))], vec![enter]), (vec![Move::Enter(Column(9))], vec![])]
    {
        let mut lesson = SavedLesson::of(text);
        *lesson.progress_mut(LessonId::Parametric) = Progress::of_moves(&moves);
        let session = common::open(&lesson, LessonId::Parametric).unwrap();
        assert_eq!(session.progress().all_moves::<Move>(), kept);
    }
}

#[test]
fn a_lesson_covers_its_own_earlier_steps_only() {
    let mut earlier = SavedLesson { view: Tab::Simplex, ..sample() };
    earlier.history.moves.truncate(2);
    assert!(sample().covers(&earlier) && !earlier.covers(&sample()));
    earlier.options.method = Method::TwoPhase;
    assert!(!sample().covers(&earlier));

    let untouched = SavedLesson::of(&tabs_sample().text);
    let looked_at = SavedLesson { analysis: Analysis::default(), ..tabs_sample() };
    assert!(untouched.covers(&looked_at) && !untouched.covers(&tabs_sample()));
}

#[test]
fn pasting_over_a_model_is_a_rewrite_and_editing_it_is_not() {
    let text = SavedLesson::opening().text;
    assert!(is_rewrite(&text, "") && is_rewrite(&text, &sample().text));
    assert!(!is_rewrite(&text, &text.replace("24", "240")));
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let index = || prop_oneof![9 => 0..4_usize, 1 => Just(9), 1 => Just(usize::MAX)];
    let any_move = prop_oneof![
        index().prop_map(|j| Move::Enter(Column(j))),
        index().prop_map(|i| Move::Leave(Row(i))),
        (index(), index()).prop_map(|(i, j)| Move::Pivot(Row(i), Column(j))),
        prop::collection::vec(index().prop_map(Column), 0..5).prop_map(Move::Open),
        select(vec![Move::Continue, Move::KeepArtificials, Move::Declare(Ending::Optimal)]),
    ];
    prop::collection::vec(any_move, 0..6)
}

proptest! {
    #![proptest_config(common::seeded(200))]

    #[test]
    fn any_text_comes_back_from_a_link_and_a_file(text in r#"[a-z"\\{}\[\],:&=%+ \n≤\x00]{0,40}"#) {
        let lesson = SavedLesson { text, ..sample() };
        prop_assert_eq!(link::read(&link::write(&lesson)), whole(lesson.clone()));
        prop_assert_eq!(file::read(&file::write(&lesson)), whole(lesson));
    }

    #[test]
    fn a_changed_link_is_never_silently_another_lesson(at in 3..300usize, typo in "[A-Za-z0-9_%&=-]{0,3}") {
        let mut written = link::write(&sample());
        let at = at.min(written.len() - 1);
        written.replace_range(at..=at, &typo);
        let opened = link::read(&written).unwrap();
        prop_assert!(opened.error.is_some() || opened.lesson == Some(sample()));
    }

    #[test]
    fn moves_and_numbers_that_do_not_suit_the_model_are_passed_over(
        (moves, cursor) in (moves(), 0..9_usize),
        (method, view, topic) in (select(Method::ALL), select(Tab::ALL), select(AnalysisView::ALL)),
        number in (-2..5_i64).prop_map(|halves| Fraction::new(halves, 2)),
        text in select(vec![common::BEVCO, common::TOYCO, "parameter t >= 0; max (3 - t)x + y; x + y <= 4 - t; x <= 3"]),
    ) {
        let history = Progress { cursor, revealed: cursor, hints: cursor as u8, preamble_page: cursor.checked_sub(6), ..Progress::of_moves(&moves) };
        let mut lesson = SavedLesson { text: text.to_owned(), last_good: None, view, history: history.clone(), ..tabs_sample() };
        lesson.level = Level::ALL[cursor % 3];
        (lesson.options.method, lesson.options.big_m, lesson.options.step) = (method, Some(number.clone()), Some(number));
        let analysis = &mut lesson.analysis;
        (analysis.topic, analysis.pivots) = (Some(topic), vec![(Row(cursor), Column(cursor / 2))]);
        (analysis.earlier[0].history, analysis.repair) = (history.clone(), history.clone());

        *lesson.progress_mut(LessonId::Parametric) = history.clone();

        let session = common::open_in_view(&lesson);
        if let Some(session) = &session {
            prop_assert!(!session.screen().question.is_empty());
        }
        if let Some(session) = common::open(&lesson, LessonId::Simplex) {
            prop_assert!(moves.starts_with(&session.progress().all_moves()));
        }
        if let Some(work) = Export::of(&lesson, &pivotlab::read(text).unwrap(), session, None, None) {
            prop_assert!(!work.finished(&|| true).unwrap_or(work).document().is_empty());
        }
    }

    #[test]
    fn any_fragment_is_read_without_a_panic(fragment in "(lp=|v1=|v99999999999=|&|seed=|topic=|view=|%|%C3|%0A|[é+=#a-z0-9]){0,12}") {
        for opened in [link::read(&fragment), link::read_practice(&fragment, &sample())].into_iter().flatten() {
            prop_assert!(opened.lesson.is_some() || opened.warning("link").is_some());
        }
    }

    #[test]
    fn a_mangled_file_opens_a_lesson_or_says_why_not(start in 18..500usize, length in 0..40usize, junk in r#"["\\{}\[\],:1é]{0,4}"#) {
        let mut written: Vec<char> = file::write(&sample()).chars().collect();
        let start = start.min(written.len());
        written.splice(start..(start + length).min(written.len()), junk.chars());
        let opened = file::read(&written.into_iter().collect::<String>()).unwrap();
        prop_assert!(opened.lesson.is_some() || opened.error.is_some());
    }
}
