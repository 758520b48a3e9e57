use expect_test::expect;
use pivotlab::export::text;
use pivotlab::figure::lattice::Overlays;
use pivotlab::figure::{Colour, Scene, Shape};
use pivotlab::geometry::Plane;
use pivotlab::instruments::lattice::overlay_notes;
use pivotlab::lessons::{Panel, SharedSession};
use pivotlab::notation::Numerals;

use crate::common::model;
use crate::{TAHA_CUTS, TELFA, after, lesson};

fn scene(session: &SharedSession) -> Scene {
    let Some(Panel::Region(panel)) = session.screen().panels.into_iter().next() else { panic!("no picture") };
    panel.scene
}

/// The feasible integer points, as they are drawn.
fn dark_dots(scene: &Scene) -> Vec<[f64; 2]> {
    let small = scene.items.iter().filter(|item| item.colour == Colour::Text && item.size < 3.0);
    small.filter_map(|item| if let Shape::Dot(at) = item.shape { Some(at) } else { None }).collect()
}

#[test]
fn what_is_drawn_as_removed_holds_the_old_optimum_and_no_integer_point() {
    let cases = [
        (after(&lesson(TELFA, ""), "Branch on x1"), Colour::Muted, [3.75, 2.25], 25),
        (after(&lesson(TAHA_CUTS, "&integer=cuts"), "Cut from x2"), Colour::Leaving, [4.5, 3.5], 18),
    ];
    for (session, colour, optimum, count) in cases {
        let scene = scene(&session);
        let removed = scene.items.iter().find_map(|item| match &item.shape {
            Shape::Area(sides) if item.colour == colour => Some(sides),
            _ => None,
        });
        let [.., last] = &removed.unwrap()[..] else { unreachable!() };
        let lies_in = |point| removed.unwrap().iter().all(|side| side.excess(point) < 1e-9);
        let is_on_a_new_line =
            |point: [f64; 2]| last.excess(point).abs() < 1e-9 || point[0] == 3.0 && colour == Colour::Muted;
        assert!(lies_in(optimum) && !is_on_a_new_line(optimum));
        assert_eq!(dark_dots(&scene).len(), count);
        assert!(dark_dots(&scene).into_iter().all(|dot| !lies_in(dot) || is_on_a_new_line(dot)));
    }
}

#[test]
fn the_integer_hull_has_these_corners() {
    let corners = |text: &str| format!("{:?}", Plane::of_integer_model(&model(text)).unwrap().hull_in_view());
    assert_eq!(corners(TELFA), "Some([[0, 0], [5, 0], [3, 3], [0, 6]])");
    assert_eq!(corners("max x + y; 2x + 2y <= 5; x integer"), "Some([[0, 0], [2, 0], [2, 1/2], [0, 5/2]])");
    assert_eq!(corners("min x + y; 2x - 2y = 1; x, y integer"), "Some([])");
    assert_eq!(corners("max x + y; x + y <= 1000000; x, y integer"), "None");
}

#[test]
fn rounding_is_judged_on_the_models_own_numbers() {
    let notes = |text: &str| {
        text::blocks(&overlay_notes(&model(text), Overlays { hull: false, rounding: true }), Numerals::Fractions)
    };
    expect![[r#"
        (15/4, 9/4) rounded  Result
        ------------------------------------------
        (3, 2)               feasible, with z = 34
        (3, 3)               feasible, with z = 39
        (4, 2)               breaks (2)
        (4, 3)               breaks (1) and (2)

        Rounding fails here: the point (5, 0) has z = 40, which is better than any feasible rounding.
    "#]]
    .assert_eq(&notes(TELFA));
    assert!(notes(TAHA_CUTS).contains("happens to be optimal"));
    assert!(notes("max x + y; 3x + 5y = 16; 2x <= 9; x, y integer").contains("every rounded point is outside"));
    assert!(notes("max x + y; x <= 2; y <= 3; x, y integer").contains("needs no rounding"));
}
