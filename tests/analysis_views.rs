//! What the Analysis tab says and draws, and how much work it takes on.

mod common;

use common::{REDDY_MIKKS, TOYCO, model, models, options, seeded};
use pivotlab::analysis::parametric::ParametricRun;
use pivotlab::analysis::{Budget, Coefficient, Continuation, Optimum, dual, start_with_fallback, with_coefficients};
use pivotlab::figure::analysis::{Chart, SliderPicture, SliderScale, before_and_after};
use pivotlab::instruments::change_form::ChangeForm;
use pivotlab::instruments::sensitivity::{self, sliders};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::dual::words::{in_tableau, side_by_side, solutions};
use pivotlab::lessons::parametric::words::ParametricNotation;
use pivotlab::lessons::repair;
use pivotlab::model::Range;
use pivotlab::notation::analysis::intervals;
use pivotlab::notation::{Layout, Style, Symbol};
use pivotlab::saved::SavedLesson;
use pivotlab::saved::analysis::{Analysis, MAX_CHANGES};
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Method, Model, Options, Refusal, Rule};
use proptest::prelude::*;
use proptest::sample::select;

fn on_the_page(model: &Model, method: Method) -> Result<Run, Refusal> {
    Budget::click().finish(start_with_fallback(model, &options(method, Rule::Dantzig))?, &[])
}

fn optimum(text: &str) -> Optimum {
    Optimum::new(on_the_page(&model(text), Method::Auto).unwrap().last()).unwrap()
}

#[test]
fn a_whole_unit_is_priced_only_where_the_range_has_room_for_one() {
    let headline = |text, i| sensitivity::headline(&optimum(text), Coefficient::Rhs(i)).to_string();
    assert_eq!(headline(REDDY_MIKKS, 0), "One more unit of constraint (1) is worth 3/4");
    assert_eq!(headline(REDDY_MIKKS, 1), "A little more of constraint (2) is worth 1/2 per unit");
    assert_eq!(headline("min 3x; need: x >= 2", 0), "One more unit of need raises z by 3");
    assert_eq!(headline("max x; a: x <= 2; b: x <= 2", 0), "One unit less of a lowers z by 1");
}

#[test]
fn the_selection_stays_among_the_coefficients_of_the_model() {
    let model = model(REDDY_MIKKS);
    assert_eq!(sliders::selected(&model, Some(Coefficient::Cost(2))), Coefficient::Rhs(0));
    assert_eq!(sliders::previous(&model, Coefficient::Rhs(0)), None);
    assert_eq!(sliders::next(&model, Coefficient::Rhs(3)), Some(Coefficient::Cost(0)));
    assert_eq!(sliders::previous(&model, Coefficient::Cost(0)), Some(Coefficient::Rhs(3)));
    assert_eq!(sliders::next(&model, Coefficient::Cost(1)), None);
}

#[test]
fn the_words_and_pictures_follow_the_selected_slider() {
    let (optimum, m1, m2) = (optimum(REDDY_MIKKS), Coefficient::Rhs(0), Coefficient::Rhs(1));
    let moved = [(m1, Fraction::from(30))];
    let headline = |selected| sliders::explanation(&optimum, Style::default(), selected, &moved).0;
    assert_eq!(headline(m1), sensitivity::report(&optimum, Style::default(), &moved).0);
    assert_eq!(headline(m2), sensitivity::headline(&optimum, m2));

    let region = sliders::MovingRegion::new(&optimum, m2, &moved).unwrap();
    assert_ne!(region.at(Fraction::from(6)), region.at(Fraction::from(5)));
    assert_ne!(sliders::chart(&optimum, m2, &moved).unwrap(), sliders::chart(&optimum, m2, &[]).unwrap());
}

#[test]
fn a_degenerate_optimum_gives_the_price_on_each_side() {
    let (tied, style) = (optimum("max x; x <= 2; x <= 2"), Style::default());
    let said = sensitivity::message(&tied, style, Coefficient::Rhs(0)).to_string();
    assert!(said.ends_with("Just below 2, the price is 1; just above, the price is 0."), "{said}");
    let said = sensitivity::message(&optimum("max x; x + y = 2; 2x + 2y = 4"), style, Coefficient::Rhs(1)).to_string();
    assert!(said.ends_with("On both sides of 4, the model is infeasible."), "{said}");
    assert!(sensitivity::degeneracy(&tied, style).is_some());
    assert_eq!(sensitivity::degeneracy(&optimum(REDDY_MIKKS), style), None);
}

#[test]
fn irrational_critical_values_are_written_as_the_quadratic_formula_gives_them() {
    let verdict = |cost: &str| {
        let reading = pivotlab::read(&format!("max ({cost})x + y; x + y <= 1; parameter t >= 0")).unwrap();
        let parametric_run = ParametricRun::new(&reading.model, &reading.parametric.unwrap(), &[]).unwrap();
        intervals::verdict(&parametric_run.parametric, &parametric_run.intervals()).to_string()
    };
    assert_eq!(verdict("t^2 + t"), "The critical value is t = (−1 + √5)/2 ≈ 0.618.");
    assert_eq!(verdict("3t^2"), "The critical value is t = √3/3 ≈ 0.5774.");
    assert_eq!(verdict("t^2 - 2t"), "The critical value is t = 1 + √2 ≈ 2.4142.");
}

#[test]
fn of_several_optima_the_picture_marks_the_one_in_the_tables() {
    for (text, corner) in
        [("max 2x + 4y; x + 2y <= 5; x + y <= 4", "(0, 5/2)"), ("max 4x + 2y; 2x + y <= 5; x + y <= 4", "(5/2, 0)")]
    {
        let best = optimum(text);
        let picture = SliderPicture::of_coefficient(&best, Coefficient::Rhs(0)).unwrap().at(best.model());
        assert!(picture.description.contains(&format!("Optimum: {corner}")), "{}", picture.description);
        assert!(sensitivity::footnote(&best, Style::default()).to_string().starts_with("Other points are optimal too"));
    }
}

#[test]
fn a_chart_has_no_break_point_where_only_the_basis_changes() {
    let (free, coefficient, b) = (optimum("max x; x <= 3; x free"), Coefficient::Rhs(0), Symbol::named("b"));
    let intervals =
        ParametricRun::of_coefficient(&free, free.model(), coefficient, Range::default()).unwrap().intervals();
    let chart =
        Chart::new(intervals, &SliderScale::around(&3.into(), &free.range(coefficient)), &b, &Symbol::named("z"));
    assert_eq!(chart.at(&3.into()).description, "Best z against b: b for −∞ < b < ∞.");
}

#[test]
fn a_form_names_the_field_at_fault_and_the_cause() {
    let apply = |form: ChangeForm, answers: &[&str]| {
        form.apply(&model(TOYCO), &answers.iter().map(|&answer| answer.to_owned()).collect::<Vec<_>>())
    };
    let complaint = |form, answers: &[&str]| apply(form, answers).unwrap_err();
    assert!(complaint(ChangeForm::Costs, &["3", "1/0", "5"]).starts_with("The cost of x2: "));
    assert!(complaint(ChangeForm::Costs, &["3", "4 / 2", "5.0"]).starts_with("That is the model as it stands"));
    assert!(complaint(ChangeForm::NewVariable, &["X_2", "1", "0", "0", "0"]).contains("has x2 already"));
    assert!(complaint(ChangeForm::NewConstraint, &["x1 + y <= 3"]).contains("no variable y"));
    for (line, rows) in [("x1 + x2 >= 5", 4), ("cap: x3 <= 9", 4), ("x2 <= 0", 4), ("1 <= x1 <= 2", 5)] {
        assert_eq!(apply(ChangeForm::NewConstraint, &[line]).unwrap().constraints.len(), rows, "{line}");
    }
}

#[test]
fn a_chain_keeps_its_latest_changes_and_goes_back_through_them() {
    let capped = |cap: usize| format!("max x; x <= {cap}");
    let mut lesson = SavedLesson::of(&capped(0));
    for cap in 1..=MAX_CHANGES + 2 {
        lesson.begin_change();
        lesson.text = capped(cap);
    }
    let before = Analysis::end_of_chain(&lesson.analysis.earlier, &lesson.options).unwrap().unwrap();
    assert_eq!(before.point(), [Fraction::from(MAX_CHANGES as i64 + 1)]);
    (0..2 * MAX_CHANGES).for_each(|_| lesson.undo_change());
    assert_eq!(lesson.text, capped(2));
}

/// One-digit coefficients, twice as many variables as constraints, and each variable in so many of them.
fn banded(rows: usize, rows_per_variable: usize) -> Model {
    let digit = |k: usize| 1 + k * k * 7919 % 10_007 % 9;
    let costs: Vec<_> = (0..2 * rows).map(|j| format!("{} x{j}", 10 + digit(j))).collect();
    let row = |i: usize| {
        let members = (0..2 * rows).filter(|j| (i + rows - j % rows) % rows < rows_per_variable);
        let terms: Vec<_> = members.map(|j| format!("{} x{j}", digit(100 * i + j))).collect();
        format!("{} <= {}", terms.join(" + "), 500 + digit(i))
    };
    model(&format!("max {}\n{}", costs.join(" + "), (0..rows).map(row).collect::<Vec<_>>().join("\n")))
}

#[test]
fn the_page_takes_on_a_model_by_the_work_that_it_needs_and_not_by_its_size() {
    assert!(on_the_page(&banded(50, 2), Method::Auto).is_ok());
    assert!(on_the_page(&banded(20, 20), Method::Auto).is_ok());
    assert_eq!(on_the_page(&banded(50, 50), Method::Auto), Err(Refusal::TooLarge));
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_view_can_be_made_of_any_model(
        model in models(1..=3),
        other in models(1..=3),
        method in select(Method::ALL),
        layout in select(Layout::ALL),
        change in -9..=9_i64,
    ) {
        let style = Style { layout, ..Style::default() };
        let run = on_the_page(&model, method).unwrap();
        let continuation = Continuation::new(run.last(), &other, &Options::default()).unwrap();
        prop_assert!(!repair::words::opening(run.last(), &continuation, style).is_empty());
        before_and_after(run.last(), &continuation.start.clone().into());
        side_by_side(&model, &dual(&model), usize::MAX);
        let Some(optimum) = Optimum::new(run.last()) else { return Ok(()) };
        repair::words::changed_places(&optimum.state, &continuation);
        in_tableau(&optimum, &dual(&model), style);
        solutions(&model, &dual(&model), &optimum.point, &optimum.duals);
        for coefficient in Coefficient::all(&model) {
            sensitivity::message(&optimum, style, coefficient);
            sensitivity::working(&optimum, style, coefficient);
            let moved = [(coefficient, coefficient.value(&model) + Fraction::from(change))];
            let is_within = optimum.range(coefficient).contains(&moved[0].1);
            prop_assert_eq!(sensitivity::report(&optimum, style, &moved).0.to_string().contains("no longer"), !is_within);
            SliderPicture::of_coefficient(&optimum, coefficient).map(|sweep| sweep.at(&with_coefficients(&model, &moved)));

            let parametric_run = ParametricRun::of_coefficient(&optimum, &model, coefficient, Range::default()).unwrap();
            let (stops, t) = (SliderScale::around(coefficient.value(&model), &optimum.range(coefficient)), Symbol::named("t"));
            Chart::new(parametric_run.intervals(), &stops, &t, &t).at(&moved[0].1);
            intervals::summary(&model, &parametric_run.parametric, &parametric_run.intervals());
            for stage in &parametric_run.steps {
                let notation = ParametricNotation::new(stage, "t", style);
                let table = notation.table(stage.first_choice());
                prop_assert!(table.rows.iter().all(|row| row.len() == table.head[0].len()));
                prop_assert_eq!(notation.pivot_summary().is_some(), !notation.hint(3, None).is_empty());
                notation.proof();
            }
        }
    }
}
