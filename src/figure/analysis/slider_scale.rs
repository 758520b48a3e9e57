//! The exact values that a slider can take.

use crate::analysis::parametric::Interval;
use crate::model::{Parametric, Range};
use crate::number::{Fraction, Surd};

/// Round numbers at even steps, and among them the values that must be met exactly. In rising order, never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SliderScale(Vec<Fraction>);

impl SliderScale {
    /// Roughly the most round numbers on one slider.
    const MAX_STEPS: i64 = 100;

    /// For a coefficient: the finite ends of its range, and a margin beyond them.
    pub fn around(now: &Fraction, range: &Range) -> Self {
        let exact_values: Vec<Fraction> =
            [&range.low, &Some(now.clone()), &range.high].into_iter().flatten().cloned().collect();
        let (low, high) = (&exact_values[0], &exact_values[exact_values.len() - 1]);
        let spread = [high - low, now.abs()].into_iter().find(Fraction::is_positive).unwrap_or(4.into());
        let margin =
            |end: &Option<Fraction>| &spread * if end.is_some() { Fraction::new(2, 5) } else { Fraction::new(3, 2) };
        Self::between(&(low - margin(&range.low)), &(high + margin(&range.high)), exact_values.clone())
    }

    /// The same, widened if another value lies beyond its ends.
    pub fn reaching(now: &Fraction, range: &Range, value: &Fraction) -> Self {
        let usual = Self::around(now, range);
        let [low, high] = usual.ends();
        if (low..=high).contains(&value) {
            return usual;
        }
        let beyond = value + (value - now) * Fraction::new(1, 5);
        let exact_values = range.low.iter().chain(&range.high).chain([now, value]).cloned().collect();
        Self::between(low.min(&beyond), high.max(&beyond), exact_values)
    }

    /// For a parameter: its whole range or, where that has no end, some way past the last critical value.
    pub fn along(parametric: &Parametric, intervals: &[Interval]) -> Self {
        let ends: Vec<&Surd> =
            intervals.iter().flat_map(|interval| [&interval.low, &interval.high]).flatten().collect();
        let start = parametric.start();
        let known = || ends.iter().map(|end| end.approximate()).chain([start.clone()]);
        let (low, high) = (known().fold(start.clone(), Ord::min), known().fold(start.clone(), Ord::max));
        let margin = if low < high { (&high - &low) * Fraction::new(1, 2) } else { 5.into() };
        let Range { low: first, high: last } = parametric.range.clone();
        let exact_values = ends.iter().filter_map(|end| end.as_fraction().cloned()).chain([start.clone()]).collect();
        Self::between(&first.unwrap_or(low - &margin), &last.unwrap_or(high + margin), exact_values)
    }

    fn between(low: &Fraction, high: &Fraction, mut stops: Vec<Fraction>) -> Self {
        if low < high {
            let step = round_step(&((high - low) / Fraction::from(Self::MAX_STEPS)));
            let first = -(-low / &step).floor() * &step;
            stops.extend(
                std::iter::successors(Some(first), |value| Some(value + &step)).take_while(|value| value <= high),
            );
        }
        stops.sort();
        stops.dedup();
        Self(stops)
    }

    pub fn values(&self) -> &[Fraction] {
        &self.0
    }

    pub fn ends(&self) -> [&Fraction; 2] {
        [&self.0[0], &self.0[self.0.len() - 1]]
    }

    /// The simplest fraction among the stops well inside an interval, and of those the nearest to its middle.
    pub fn simplest_in(&self, interval: &Interval) -> Option<&Fraction> {
        let inside: Vec<_> = self.0.iter().filter(|stop| interval.contains(stop)).collect();
        let margin = inside.len() / 5;
        let simplest =
            (margin..inside.len() - margin).min_by_key(|&k| (inside[k].denominator(), k.abs_diff(inside.len() / 2)))?;
        Some(inside[simplest])
    }

    /// The ends of a range, as fractions of the slider's length.
    pub fn shares(&self, range: &Range) -> (f64, f64) {
        let last = self.0.len() - 1;
        let share =
            |value: &Fraction| self.0.partition_point(|stop| stop < value).min(last) as f64 / last.max(1) as f64;
        (range.low.as_ref().map_or(0.0, share), range.high.as_ref().map_or(1.0, share))
    }
}

/// The least of 1, 2 and 5 times a power of ten that is no less than a positive number.
fn round_step(least: &Fraction) -> Fraction {
    let big = least.to_big();
    let magnitude = (big.numer().bits() as f64 - big.denom().bits() as f64) * std::f64::consts::LOG10_2;
    let powers = (magnitude as i32 - 2..).map(Fraction::power_of_ten);
    let mut steps = powers.flat_map(|power| [1, 2, 5].map(|lead| Fraction::from(lead) * &power));
    steps.find(|step| step >= least).unwrap_or_else(|| least.clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slider_stops_at_round_numbers_and_exactly_at_the_ends_of_its_range() {
        let range = Range { low: Some(Fraction::new(8, 3)), high: Some(16.into()) };
        let stops = SliderScale::around(&8.into(), &range);
        let at = stops.values().binary_search(&Fraction::new(8, 3)).unwrap();
        assert_eq!([at - 1, at, at + 1].map(|k| stops.values()[k].to_string()), ["5/2", "8/3", "3"]);
        assert!(stops.ends()[0] < &Fraction::ZERO && stops.ends()[1] > &20.into());
    }

    #[test]
    fn numbers_of_any_size_get_the_usual_number_of_stops() {
        for now in [Fraction::ZERO, Fraction::power_of_ten(-300), Fraction::power_of_ten(600)] {
            assert!((40..=103).contains(&SliderScale::around(&now, &Range::default()).values().len()));
        }
    }
}
