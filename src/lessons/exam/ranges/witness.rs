//! A value of Δ that refutes a range, and what happens to the basis there.

use super::RangesQuestion;
use crate::analysis::{Coefficient, ConditionSubject, Direction, SignCondition, TableauCondition, with_coefficients};
use crate::figure::analysis::SliderPicture;
use crate::lessons::exam::PartView;
use crate::lessons::{Diagram, DiagramShape, Panel};
use crate::model::Range;
use crate::notation::Words;
use crate::notation::analysis::conditions::subject;
use crate::notation::analysis::terms::{coefficient_symbol, short_list};
use crate::number::Fraction;
use crate::say;

pub const DIRECTIONS: [Direction; 2] = [Direction::Down, Direction::Up];

pub fn end_of(range: &Range, direction: Direction) -> Option<&Fraction> {
    if direction == Direction::Down { range.low.as_ref() } else { range.high.as_ref() }
}

/// A simple value past `near` that is not past `far`, going one way. `None` for either end means no limit.
///
/// There is none unless `near` comes first. It is not `far` itself, which may be the answer.
pub fn value_between(near: Option<&Fraction>, far: Option<&Fraction>, direction: Direction) -> Option<Fraction> {
    let upward = |value: &Fraction| value.negated_if(direction == Direction::Down);
    let (near, far) = (upward(near?), far.map(upward));
    let whole = near.floor() + Fraction::ONE;
    let value = match far {
        Some(far) if far <= near => return None,
        Some(far) if far <= whole => (near + far) / Fraction::from(2),
        _ => whole,
    };
    Some(upward(&value))
}

impl RangesQuestion {
    /// What the basis must stay, for a change of this coefficient.
    pub(super) fn property(coefficient: Coefficient) -> &'static str {
        if coefficient.is_rhs() { "feasible" } else { "optimal" }
    }

    /// The conditions that depend on Δ, with the signs of the layout.
    pub(super) fn changing_conditions(&self, coefficient: Coefficient) -> Vec<TableauCondition> {
        let is_negated = !coefficient.is_rhs() && self.notation().shows_cj_minus_zj();
        let is_limit = |condition: &TableauCondition| {
            condition.value.degree() > 0 && condition.required_sign != SignCondition::Unrestricted
        };
        let as_shown = |condition: TableauCondition| match is_negated {
            true => TableauCondition {
                value: -&condition.value,
                required_sign: condition.required_sign.negated_if(true),
                ..condition
            },
            false => condition,
        };
        self.optimum.conditions(coefficient).into_iter().filter(is_limit).map(as_shown).collect()
    }

    /// One sentence, which begins with "there": whether the basis holds at this Δ, with the numbers that show it.
    pub(super) fn basis_at(&self, coefficient: Coefficient, change: &Fraction) -> Words {
        let (notation, property) = (self.notation(), Self::property(coefficient));
        let conditions = self.changing_conditions(coefficient);
        let reading = |condition: &TableauCondition| {
            let (name, value) = (subject(&notation, condition.subject), condition.value.at(change));
            match condition.subject {
                ConditionSubject::Value(_) => say!("${name} = {value}$", name, value),
                ConditionSubject::Objective(_) => say!("{name} is {value}", name, value),
            }
        };
        let is_broken =
            |condition: &&TableauCondition| !condition.required_sign.is_met_by(condition.value.at(change).sign());
        match conditions.iter().find(is_broken) {
            Some(broken) if broken.required_sign == SignCondition::Zero => {
                say!(
                    "there {value}, and an artificial variable must be 0. So the basis is not feasible.",
                    value = reading(broken)
                )
            }
            Some(broken) => say!("there {value}, so the basis is not {property}.", value = reading(broken), property),
            None if change.is_zero() => say!("there nothing has changed, so the basis is still {property}.", property),
            None if conditions.is_empty() => say!("there the basis is still {property}.", property),
            None => say!(
                "there {values}, so the basis is still {property}.",
                values = short_list(conditions.iter().map(reading).collect()),
                property
            ),
        }
    }

    /// The model after the change, if it can be drawn.
    pub(super) fn view_at(&self, coefficient: Coefficient, change: &Fraction) -> Option<PartView> {
        let value = coefficient.value(self.model()) + change;
        let title = say!("With ${symbol} = {value}$", symbol = coefficient_symbol(coefficient), value);
        let scene = SliderPicture::bare(self.model())?.at(&with_coefficients(self.model(), &[(coefficient, value)]));
        Some(PartView::of_panels([Panel::Diagram(Diagram::new(title, DiagramShape::Region, scene))]))
    }
}
