//! Which coefficient is selected, and what is said and drawn as its slider moves.
//!
//! `moved` lists the coefficients that are away from the model's own values. `others` leaves out the selected one.

use crate::analysis::parametric::ParametricRun;
use crate::analysis::{Coefficient, Optimum, with_coefficients};
use crate::figure::analysis::{Chart, SliderPicture, SliderScale};
use crate::figure::{Colour, Scene};
use crate::model::{Model, Range};
use crate::notation::analysis::terms::{coefficient_name, coefficient_symbol};
use crate::notation::{Block, Piece, Style, Words, math};
use crate::number::Fraction;
use crate::say;

/// The stored selection if the model has that coefficient, or else its first.
pub fn selected(model: &Model, stored: Option<Coefficient>) -> Coefficient {
    let stored = stored.filter(|coefficient| coefficient.is_in(model));
    stored.or_else(|| Coefficient::all(model).next()).unwrap_or(Coefficient::Cost(0))
}

pub fn next(model: &Model, selected: Coefficient) -> Option<Coefficient> {
    Coefficient::all(model).skip_while(|coefficient| *coefficient != selected).nth(1)
}

pub fn previous(model: &Model, selected: Coefficient) -> Option<Coefficient> {
    Coefficient::all(model).take_while(|coefficient| *coefficient != selected).last()
}

/// A headline and a message: on the changes if the selected coefficient has been moved, and otherwise on its range.
pub fn explanation(
    optimum: &Optimum,
    style: Style,
    selected: Coefficient,
    moved: &[(Coefficient, Fraction)],
) -> (Words, Words) {
    if moved.iter().any(|(coefficient, _)| *coefficient == selected) {
        super::report(optimum, style, moved)
    } else {
        (super::headline(optimum, selected), super::message(optimum, style, selected))
    }
}

/// The 100% rule, folded away until it applies.
pub fn hundred_percent_card(optimum: &Optimum, moved: &[(Coefficient, Fraction)]) -> Vec<Block> {
    let title = say!("Several changes at once: the 100% rule");
    let rule = super::hundred_percent(optimum, moved);
    if moved.len() > 1 { [vec![Block::Heading(title)], rule].concat() } else { vec![Block::Working(title, rule)] }
}

/// The feasible region, as one coefficient moves.
pub struct MovingRegion {
    pub title: Words,
    picture: SliderPicture,
    /// With the other coefficients where their sliders are.
    model: Model,
    selected: Coefficient,
}

impl MovingRegion {
    /// `None` unless the model can be drawn in the plane.
    pub fn new(optimum: &Optimum, selected: Coefficient, others: &[(Coefficient, Fraction)]) -> Option<Self> {
        let model = with_coefficients(optimum.model(), others);
        // A range is for one change alone, so it is not drawn while others are moved.
        let picture = match others {
            [] => SliderPicture::of_coefficient(optimum, selected)?,
            _ => SliderPicture::bare(&model)?,
        };
        let title = match selected {
            Coefficient::Rhs(i) => say!("Moving constraint {constraint}", constraint = Piece::Constraint(i)),
            Coefficient::Cost(_) => {
                say!("Turning the objective line with {coefficient}", coefficient = coefficient_symbol(selected))
            }
        };
        Some(Self { title, picture, model, selected })
    }

    pub fn at(&self, value: Fraction) -> Scene {
        self.picture.at(&with_coefficients(&self.model, &[(self.selected, value)]))
    }
}

pub fn chart_title(model: &Model, selected: Coefficient) -> Words {
    let z = math::objective_name(model);
    say!("Best {z} against {coefficient}", z, coefficient = coefficient_name(model, selected))
}

/// The optimal value against the selected coefficient. `None` if that is too much work.
pub fn chart(optimum: &Optimum, selected: Coefficient, others: &[(Coefficient, Fraction)]) -> Option<Chart> {
    let model = with_coefficients(optimum.model(), others);
    let range = optimum.range(selected);
    // Where the whole curve is too much work, the piece that the present basis gives is still known.
    let run = ParametricRun::of_coefficient(optimum, &model, selected, Range::default())
        .or_else(|| ParametricRun::of_coefficient(optimum, &model, selected, range.clone()))?;
    let scale = SliderScale::around(selected.value(&model), &range);
    let mut chart = Chart::new(run.intervals(), &scale, &coefficient_symbol(selected), &math::objective_name(&model));
    if others.is_empty() {
        let colour = match selected {
            Coefficient::Rhs(i) => Colour::Constraint(i),
            Coefficient::Cost(_) => Colour::Entering,
        };
        chart.shade(&range, colour);
    }
    Some(chart)
}
