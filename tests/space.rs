//! Geometry beyond the plane, tied to the solver.

mod common;

use common::{TOYCO, model, models, seeded};
use expect_test::{Expect, expect};
use pivotlab::figure::space::{RegionPicture, Solid, Trajectory, ViewAngle, progress};
use pivotlab::figure::{Drawing, DrawingOptions, FontFace};
use pivotlab::geometry::{Polytope, interval, project_region};
use pivotlab::interior::KarmarkarPath;
use pivotlab::lessons::karmarkar::with_iterates;
use pivotlab::lessons::karmarkar::words::KarmarkarStage;
use pivotlab::lessons::simplex::RunContext;
use pivotlab::lessons::simplex::corners::{NoRouteReason, Route};
use pivotlab::lessons::simplex::space::SpaceModel;
use pivotlab::model::{Constraint, Ending, Relation, Sense, Sign};
use pivotlab::notation::Numerals;
use pivotlab::number::dot;
use pivotlab::simplex::Run;
use pivotlab::{Fraction, Model, Options, Outcome, solve};
use proptest::prelude::*;

fn outcome(model: &Model) -> Outcome {
    solve(model, &Options::default()).unwrap().outcome().clone()
}

/// The model with these variables fixed at these values.
fn fixed(model: &Model, values: impl IntoIterator<Item = (usize, Fraction)>) -> Model {
    let mut model = model.clone();
    let fixing = |(j, value)| Constraint::new(None, [(j, Fraction::ONE)], Relation::Equal, value);
    model.constraints.extend(values.into_iter().map(fixing));
    model
}

fn check(text: &str, expected: Expect) {
    let model = model(text);
    let track = Trajectory::of(&Run::solved(&model, &Options::default()).unwrap());
    let scene = RegionPicture::of(&model, None).scene(&model, &track, Some(ViewAngle::default()), false).unwrap();
    expected.assert_eq(&scene.description);
}

/// Every picture that the model can have, with the simplex path and then with Karmarkar's, at the size of a phone.
fn drawn(model: &Model) -> Vec<Drawing> {
    let (shown, path) = (RegionPicture::of(model, None), KarmarkarPath::of(model, None).unwrap());
    let simplex = Trajectory::of(&Run::solved(model, &Options::default()).unwrap());
    let setting = DrawingOptions {
        size: [340.0, 320.0],
        em: 13.0,
        numerals: Numerals::Fractions,
        window: None,
        equal_scales: false,
        highlighted: None,
        measure: &|run| 0.55 * run.text.chars().count() as f64,
    };
    let tracks = [simplex.clone(), with_iterates(simplex, &path, KarmarkarStage::Corner)];
    let scenes = tracks.iter().flat_map(|track| [shown.scene(model, track, None, false), Some(progress(model, track))]);
    scenes.flatten().map(|scene| Drawing::new(&scene, &setting)).collect()
}

#[test]
fn regions_are_described_with_their_paths() {
    check(
        TOYCO,
        expect![
            "Feasible region in three dimensions: a solid, with corners (0, 0, 0), (0, 105, 0), (460/3, 0, 0), (460/3, 200/3, 0), (0, 0, 230), (0, 100, 230), (0, 105, 220) and (10, 205/2, 215). Path: (0, 0, 0), (0, 0, 230), (0, 100, 230). Turned 0° and tilted 0°."
        ],
    );
    check(
        "min x + y + w; x + y + w = 2; x - y <= 1",
        expect![
            "Feasible region in three dimensions: flat, with corners (0, 2, 0), (3/2, 1/2, 0), (0, 0, 2) and (1, 0, 1). Path: (0, 0, 2). Turned 0° and tilted 0°."
        ],
    );
    check(
        "min x + y + w; x + 2y + 4w >= 4",
        expect![
            "Feasible region in three dimensions: a solid and unbounded, with corners (4, 0, 0), (0, 2, 0) and (0, 0, 1). Path: (0, 0, 0), (0, 0, 1). Turned 0° and tilted 0°."
        ],
    );
    check(
        "min x + y + w; x + y + w >= 400; x, y, w free",
        expect![
            "Feasible region in three dimensions: a solid and unbounded, with no corner. Path: (0, 0, 0), (400, 0, 0). Turned 0° and tilted 0°."
        ],
    );
    check(
        "max x + y + w; x + y + w <= 1; x + y >= 2",
        expect!["Feasible region in three dimensions: empty. Path: (0, 0, 0), (1, 0, 0). Turned 0° and tilted 0°."],
    );
    check(
        "max 2x; 3x <= 7; -x <= -1",
        expect!["Feasible region on the number line: 1 ≤ x ≤ 7/3. Path: (0), (1), (7/3)."],
    );
}

#[test]
fn the_first_projection_is_one_with_some_area() {
    let axes = |text| match RegionPicture::of(&model(text), None) {
        RegionPicture::Projection(axes, _) => axes,
        other => panic!("{other:?}"),
    };
    assert_eq!(axes("max a + b + c + d; a + b + c + d <= 4"), [0, 1]);
    assert_eq!(axes("max a + b + c + d; a + b + c + d <= 4; a = 1"), [1, 2]);
}

#[test]
fn an_empty_solid_names_just_the_constraints_that_conflict() {
    let model = model("max x + y + w; x + y + w <= 1; w <= 7; x + y >= 2");
    expect!["The region is empty. No point with the right signs meets (1) and (3) at once. Arrows show the allowed sides. Each axis has its own scale. Drag to turn it (or use the arrow keys)."].assert_eq(&RegionPicture::of(&model, None).caption(&model, &Trajectory::default(), true).to_string());
}

#[test]
fn every_face_in_view_keeps_its_number_on_a_phone() {
    let klee_minty = "max 100x1 + 10x2 + x3; x1 <= 1; 20x1 + x2 <= 100; 200x1 + 20x2 + x3 <= 10000";
    for text in [TOYCO, klee_minty] {
        let labels = &drawn(&model(text))[0].labels;
        assert_eq!(labels.iter().filter(|label| label.runs[0].face == FontFace::Badge).count(), 3, "{text}");
    }
}

#[test]
fn numbers_beyond_floats_can_be_drawn() {
    for text in [
        "max x; 1e-300 x <= 1e300",
        "max x + y + w; 1e-200 x + y + w <= 1e200",
        "max x + y + w; x + y + w <= 1e-200; 1e100 x >= 1e100",
        "max a + b + c + d; 1e-200 a + b + c + d <= 1e200",
    ] {
        assert!(drawn(&model(text)).len() >= 2, "{text}");
    }
}

#[test]
fn too_much_work_is_declined() {
    let rows = |count: usize, rhs: &str| (1..=count).map(|k| format!("; {k}x + y + w <= {rhs}")).collect::<String>();
    assert!(Polytope::of(&model(&format!("max x + y + w{}", rows(64, "9")))).is_some());
    assert!(Polytope::of(&model(&format!("max x + y + w{}", rows(65, "9")))).is_none());
    assert!(Polytope::of(&model(&format!("max x + y + w{}", rows(5, "1e300")))).is_none());
    assert!(project_region(&model(&format!("max x + y + w + v{}", rows(5, "1e300"))), [0, 1]).is_none());
}

#[test]
fn a_model_typed_with_its_own_slacks_has_the_same_solid() {
    let typed = "max 3x1 + 2x2 + 5x3; x1 + 2x2 + x3 + u = 430; 3x1 + 2x3 + v = 460; x1 + 4x2 + w = 420";
    assert_eq!(Solid::of(&model(typed)).unwrap().polytope, Solid::of(&model(TOYCO)).unwrap().polytope);
}

#[test]
fn only_a_neighbouring_corner_is_one_pivot_away() {
    let model = model(TOYCO);
    let (region, mut run) = (SpaceModel::new(model.clone().into()), Run::new(&model, &Options::default()).unwrap());
    let way_to = |corner: [i64; 3]| region.route(run.last(), &corner.map(Fraction::from)).unwrap();
    assert_eq!(way_to([0, 0, 0]), Route::Unreachable(NoRouteReason::AlreadyThere));
    assert_eq!(way_to([0, 100, 230]), Route::Unreachable(NoRouteReason::NotANeighbour));
    let Route::Moves(moves) = way_to([0, 105, 0]) else { panic!("it is a neighbour") };
    assert!(moves.into_iter().all(|next| run.play(next)));
    assert_eq!(run.last().point(), [0, 105, 0].map(Fraction::from));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_polytope_s_best_corner_is_the_optimum(model in models(3..=3)) {
        let (polytope, outcome) = (Polytope::of(&model).unwrap(), outcome(&model));
        prop_assert_eq!(polytope.vertices.is_empty(), outcome.ending() == Ending::Infeasible);
        prop_assert!(polytope.vertices.iter().all(|vertex| model.is_feasible(&vertex.point)));
        let gain = |point: &[Fraction]| model.objective_at(point).negated_if(model.sense.is_min());
        match (&outcome, polytope.corners().map(|corner| gain(&corner.point)).max()) {
            (Outcome::Optimal { point, .. }, Some(best)) => prop_assert_eq!(best, gain(point)),
            (Outcome::Unbounded { .. }, _) => prop_assert!(!polytope.is_bounded()),
            _ => {}
        }
        if polytope.dimension() == 3 {
            prop_assert_eq!(polytope.vertices.len() + polytope.faces.len(), polytope.edges.len() + 2);
            prop_assert_eq!(polytope.faces.iter().map(|face| face.vertices.len()).sum::<usize>(), 2 * polytope.edges.len());
        }
    }

    #[test]
    fn the_simplex_method_walks_along_the_polytope_s_edges(mut model in models(3..=3)) {
        model.variables.iter_mut().for_each(|variable| variable.sign = Sign::Nonnegative);
        let polytope = Polytope::of(&model).unwrap();
        let mut path = Run::solved(&model, &Options::default()).unwrap().path();
        path.retain(|point| model.is_feasible(point));
        path.dedup();
        let corner_at = |point: &Vec<Fraction>| polytope.vertices.iter().position(|v| v.is_corner() && v.point[..] == *point);
        let corners: Option<Vec<usize>> = path.iter().map(corner_at).collect();
        for leg in corners.expect("a feasible basic solution is a corner").windows(2) {
            prop_assert!(polytope.edges.iter().any(|edge| leg.iter().all(|end| edge.ends.contains(end))));
        }
    }

    #[test]
    fn the_shadow_holds_just_the_pairs_that_some_feasible_point_has(model in models(3..=5), x in -2..6_i64, y in -2..6_i64) {
        let region = project_region(&model, [2, 0]).unwrap();
        let corners = region.corners.iter().map(|corner| corner.point.clone());
        for point in corners.chain([[x.into(), y.into()]]) {
            let is_reached = outcome(&fixed(&model, [2, 0].into_iter().zip(point.clone()))).ending() != Ending::Infeasible;
            prop_assert_eq!(region.broken_at(&point).is_empty(), is_reached);
        }
        let mut probe = Model { sense: Sense::Max, ..model.clone() };
        for (j, variable) in probe.variables.iter_mut().enumerate() {
            variable.cost = [y, 0, x, 0, 0][j].into();
        }
        let gains = region.open_directions().iter().any(|way| dot(way, &[x.into(), y.into()]).is_positive());
        prop_assert_eq!(gains, outcome(&probe).ending() == Ending::Unbounded);
    }

    #[test]
    fn any_small_model_has_a_picture_and_a_chart(model in models(1..=5)) {
        let sheets = drawn(&model);
        prop_assert_eq!(sheets.len(), 4);
        prop_assert!(sheets.iter().all(|sheet| !sheet.primitives.is_empty() && !sheet.labels.is_empty()));
    }

    #[test]
    fn the_interval_holds_just_the_feasible_values(model in models(1..=1), halves in -8..12_i64) {
        let value = Fraction::new(halves, 2);
        prop_assert_eq!(interval(&model).is_some_and(|range| range.contains(&value)), model.is_feasible(&[value]));
    }
}
