//! Sensitivity by hand: from the final tableau, the dual prices, the reduced costs, and the ranges that are wanted.
//!
//! A range is that of the tableau's basis. It is asked for twice: as inequalities in Δ, and as an interval.

mod conditions;
mod inequality;
mod interval;
mod menu;
mod prices;
mod witness;

use super::words::too_large;
use super::{Conclusion, ExamProblem, ExamQuestion, ExamStep, Opening, PartView, Response};
use crate::analysis::{Budget, Coefficient, Optimum, start_with_fallback};
use crate::figure::Scene;
use crate::figure::analysis::solved;
use crate::geometry::Plane;
use crate::lessons::by_hand::fits_paper;
use crate::lessons::{Diagram, DiagramShape, Panel};
use crate::model::Model;
use crate::notation::analysis::report;
use crate::notation::analysis::terms::{coefficient_name, coefficient_symbol, within};
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Speak, Style, Table, TableauNotation, Words, read_as};
use crate::say;
use crate::simplex::State;

struct RangesQuestion {
    optimum: Optimum,
    /// The final tableau with its artificial columns, which hold part of B⁻¹.
    shown: State,
    style: Style,
    /// The coefficients that a practice problem sets. Without them, the student chooses.
    set: Option<Vec<Coefficient>>,
    picture: Option<Scene>,
}

pub(super) fn open(problem: &ExamProblem, style: Style) -> Opening {
    if problem.model.given_basis().is_some() {
        let (model, options) = super::original_model(&problem.model).ok_or_else(|| {
            say!("Prices belong to the constraints that a tableau came from. Call its slacks s1, s2 and so on, or choose **Rebuild the model** first.")
        })?;
        return open(&ExamProblem { model: model.into(), options, own_moves: Vec::new(), ..problem.clone() }, style);
    }
    let start = start_with_fallback(&problem.model, &problem.options).ok().filter(fits_paper).ok_or_else(too_large)?;
    let run = Budget::click().finish(start, &problem.own_moves).map_err(|_| too_large())?;
    let optimum = Optimum::new(run.last()).ok_or_else(|| {
        let ending = run.last().outcome().map(|outcome| outcome.ending());
        say!("Prices and ranges are read from an optimal tableau. This model is {ending}, so it has none.", ending)
    })?;
    let is_set = |&coefficient: &Coefficient| {
        problem.given.split_whitespace().any(|word| word == coefficient_symbol(coefficient).to_string())
    };
    let set = problem.is_generated.then(|| Coefficient::all(&problem.model).filter(is_set).collect());
    let picture = Plane::of(&problem.model).map(|plane| solved(&plane, Some(&optimum.point)));
    Ok(Box::new(RangesQuestion { shown: optimum.state.showing_all(), optimum, style, set, picture }))
}

impl ExamQuestion for RangesQuestion {
    fn statement(&self) -> Vec<Block> {
        let model = self.model();
        let ranged = match &self.set {
            Some(set) => Words::list(set.iter().map(|&coefficient| coefficient_name(model, coefficient))),
            None => say!("the right sides and objective coefficients that you choose"),
        };
        let task = say!(
            "From the final tableau, give the dual prices and the reduced costs. Then find the ranges of {ranged}.",
            ranged
        );
        [vec![Block::Paragraph(task)], read_as(model), self.given()].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let mut responses = accepted.iter();
        if !self.model().constraints.is_empty() && responses.next().is_none() {
            return self.prices_part().into();
        }
        if responses.next().is_none() {
            return self.reduced_costs_part().into();
        }
        let mut ranged: Vec<Coefficient> = Vec::new();
        loop {
            let left: Vec<Coefficient> =
                Coefficient::all(self.model()).filter(|coefficient| !ranged.contains(coefficient)).collect();
            let wanted = match &self.set {
                Some(set) if ranged.is_empty() => set.clone(),
                None if !left.is_empty() => match responses.next() {
                    Some(response) => menu::ticked(&left, response),
                    None => return self.menu_part(left, &ranged).into(),
                },
                _ => Vec::new(),
            };
            if wanted.is_empty() {
                return ExamStep::End(self.conclusion(&ranged));
            }
            for coefficient in wanted {
                let Some(inequalities) = responses.next() else { return self.conditions_part(coefficient).into() };
                if responses.next().is_none() {
                    return self.interval_part(coefficient, inequalities.text()).into();
                }
                ranged.push(coefficient);
            }
        }
    }
}

impl RangesQuestion {
    fn model(&self) -> &Model {
        self.optimum.model()
    }

    fn notation(&self) -> TableauNotation<'_> {
        TableauNotation::new(&self.shown, self.style)
    }

    /// The final tableau, and what must be known to read it.
    fn given(&self) -> Vec<Block> {
        let notation = self.notation();
        let mut blocks = vec![Block::Table(layout::tableau(&notation, Show::default()))];
        if self.shown.form.has_artificials() {
            blocks.push(Block::Paragraph(say!(
                "The artificial variables are kept, with cost 0, because they hold part of $B^{−1}$. They may not enter."
            )));
        }
        blocks.extend(report::degeneracy(&self.optimum, self.style).map(Block::Note));
        blocks
    }

    fn view(&self) -> PartView {
        let diagram = |scene: &Scene| Diagram::new(say!("The optimum"), DiagramShape::Region, scene.clone());
        PartView::of_panels(self.picture.iter().map(diagram).map(Panel::Diagram))
    }

    fn ranges_table(&self, ranged: &[Coefficient]) -> Option<Block> {
        let row = |&coefficient: &Coefficient| {
            vec![
                report::row_name(self.model(), coefficient),
                coefficient.value(self.model()).speak(),
                within(&self.optimum.range(coefficient), &coefficient_symbol(coefficient)),
            ]
        };
        let head = vec![say!("Row or variable"), say!("Now"), say!("Range")];
        (!ranged.is_empty()).then(|| Block::Table(Table::report(head, ranged.iter().map(row).collect())))
    }

    fn conclusion(&self, ranged: &[Coefficient]) -> Conclusion {
        let mut view = self.view();
        view.notes.extend(self.prices_table());
        view.notes.extend(self.ranges_table(ranged));
        let (headline, message) = match ranged.is_empty() {
            true => {
                (say!("The prices are found"), say!("A dual price holds only while its right side stays in its range."))
            }
            false => (say!("The prices and ranges are found"), say!("Each range assumes that nothing else changes.")),
        };
        Conclusion { headline, message, title: say!("Sensitivity"), view }
    }
}
