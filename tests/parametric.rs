//! Parametric programming, checked against the textbook and against fresh solves.

mod common;

use common::{models, seeded};
use pivotlab::analysis::parametric::ParametricRun;
use pivotlab::model::{Parametric, Range};
use pivotlab::number::{Polynomial, Surd};
use pivotlab::{Fraction, Options, solve};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_intervals_tile_the_range_and_agree_with_fresh_solves(
        model in models(1..=3),
        slopes in prop::collection::vec((-2..=2_i64, prop::sample::select(vec![-1, 0, 0, 0, 1_i64])), 8),
        ends in (prop::option::of(-3..=1_i64), prop::option::of(1..=4_i64)),
    ) {
        let mut slopes = slopes.into_iter();
        let mut vary = |value: &Fraction| {
            let (linear, quadratic) = slopes.next().unwrap();
            Polynomial::new(vec![value.clone(), linear.into(), quadratic.into()])
        };
        let parametric = Parametric {
            name: "t".into(),
            range: Range { low: ends.0.map(Fraction::from), high: ends.1.map(Fraction::from) },
            costs: model.costs().map(&mut vary).collect(),
            constant: Polynomial::t(),
            rhs: model.constraints.iter().map(|row| vary(&row.rhs)).collect(),
        };
        let intervals = ParametricRun::new(&parametric.at(&model, &parametric.start()), &parametric, &[]).unwrap().intervals();

        prop_assert_eq!(&intervals[0].low, &parametric.range.low.clone().map(Surd::from));
        prop_assert_eq!(&intervals[intervals.len() - 1].high, &parametric.range.high.clone().map(Surd::from));
        prop_assert!(intervals.windows(2).all(|pair| pair[0].high == pair[1].low));

        let nudge = Fraction::new(1, 1_000_000);
        let critical = intervals.iter().filter_map(|interval| interval.low.as_ref()?.to_decimal(8).parse::<Fraction>().ok());
        let near_critical = critical.flat_map(|t| [&t - &nudge, &t + &nudge, t]);
        for t in near_critical.chain((-8..=8).map(|k| Fraction::new(k, 2))).filter(|t| parametric.range.contains(t)) {
            let fixed = parametric.at(&model, &t);
            let fresh = solve(&fixed, &Options::default()).unwrap();
            let holding: Vec<_> = intervals.iter().filter(|interval| interval.contains(&t)).collect();
            prop_assert!(!holding.is_empty(), "no interval holds t = {t}");
            for interval in holding {
                prop_assert_eq!(interval.ending, fresh.outcome().ending(), "at t = {}", t);
                if let Some(solution) = &interval.solution {
                    let best = fixed.objective_at(fresh.outcome().point().unwrap());
                    prop_assert!(fixed.is_feasible(&solution.point_at(&t)));
                    prop_assert_eq!([fixed.objective_at(&solution.point_at(&t)), solution.objective.at(&t)], [best.clone(), best]);
                }
            }
        }
    }
}
