//! One stage of a parametric walk: its tableau in t, its conditions, and the question that leads on.

use crate::analysis::parametric::{Interval, ParametricMistake, ParametricRun, ParametricStep};
use crate::analysis::{Direction, ParameterValue};
use crate::notation::analysis::conditions;
use crate::notation::analysis::intervals::{ending, span};
use crate::notation::analysis::terms::{capital, polynomial, short_list, with_decimal};
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Layout, Place, Style, Symbol, Table, TableauNotation, Words};
use crate::number::Polynomial;
use crate::say;
use crate::simplex::{Choice, Column, Proof, Row, Task};

/// A stage in one layout's names and signs.
pub struct ParametricNotation<'a> {
    pub stage: &'a ParametricStep,
    notation: TableauNotation<'a>,
    t: Symbol,
}

impl<'a> ParametricNotation<'a> {
    pub fn new(stage: &'a ParametricStep, parameter: &str, style: Style) -> Self {
        // The other layouts repeat the costs or values round the tableau, where polynomials have no room.
        let layout =
            if matches!(style.layout, Layout::Taha | Layout::Bottom) { style.layout } else { Layout::Standard };
        Self {
            stage,
            notation: TableauNotation::new(&stage.tableau.state, Style { layout, ..style }),
            t: Symbol::named(parameter),
        }
    }

    fn in_t(&self, value: &Polynomial, negated: bool) -> Words {
        polynomial(&if negated { -value } else { value.clone() }, &self.t)
    }

    fn objective(&self, column: Column) -> Words {
        self.in_t(&self.stage.tableau.objective_row[column.0], self.notation.shows_cj_minus_zj())
    }

    fn value(&self, row: Row) -> Words {
        self.in_t(&self.stage.tableau.values[row.0], false)
    }

    /// `just above t = 1`.
    fn place(&self, probe: &ParameterValue) -> Words {
        let side = match probe.past {
            Some(Direction::Up) => "just above",
            Some(Direction::Down) => "just below",
            None => "at",
        };
        say!("{side} ${t} = {value}$", side, t = self.t, value = with_decimal(&probe.value))
    }

    /// The tableau, with the first half of a pivot marked.
    pub fn table(&self, chosen: Option<Choice>) -> Table {
        let show = match chosen {
            Some(Choice::Entering(column)) => Show { entering: Some(column), ..Show::default() },
            Some(Choice::Leaving(row)) => Show { leaving: Some(row), ..Show::default() },
            None => Show::default(),
        };
        let mut table = layout::tableau(&self.notation, show);
        let is_artificial =
            |place: Place| place.column().is_some_and(|column| self.notation.state.form.is_artificial(column));
        for cells in table.head.iter_mut().chain(&mut table.rows) {
            cells.retain(|cell| !cell.place.is_some_and(is_artificial));
        }
        for cell in table.cells_mut() {
            match cell.place {
                Some(Place::Objective(column)) => cell.words = self.objective(column),
                Some(Place::Rhs(row)) => cell.words = self.value(row),
                Some(Place::Value) => {
                    cell.words = self.in_t(&self.stage.tableau.objective, self.notation.negates_goal())
                }
                _ => {}
            }
        }
        table
    }

    /// The headings that can be clicked, with their names.
    pub fn buttons(&self) -> Vec<(Place, String)> {
        let form = &self.notation.state.form;
        let headings = form.real_columns().map(Place::ColumnHeading).chain(form.rows().map(Place::RowHeading));
        let asked = headings.filter(|_| self.stage.first_choice().is_some());
        asked.filter_map(|place| Some((place, layout::button_at(&self.notation, place)?))).collect()
    }

    /// `Optimal for 0 ≤ t ≤ 1`.
    pub fn title(&self) -> Words {
        match Interval::of_step(self.stage) {
            Some(interval) => capital(say!(
                "{ending} for {range}",
                ending = ending(interval.ending),
                range = span(&interval, &self.t)
            )),
            None => say!("On the way to the next basis"),
        }
    }

    /// What the tableau proves, and the conditions in t under which it does.
    pub fn proof(&self) -> Vec<Block> {
        let Some(stretch) = &self.stage.validity else { return Vec::new() };
        let claim = match stretch.proof {
            Proof::Row(row) if self.notation.state.has_basic_artificial(row) => {
                say!(
                    "The {row} says that 0 equals {value}. No point is feasible while that is false:",
                    row = self.notation.row(row),
                    value = self.value(row)
                )
            }
            Proof::Row(row) => say!(
                "The {row} has no negative entry, so no point is feasible while its right side is negative:",
                row = self.notation.row(row)
            ),
            Proof::Ray(column) => say!(
                "The {variable} column has no positive entry, so {goal} has no limit while the point is feasible and that column improves it:",
                variable = self.notation.name(column),
                goal = self.notation.goal()
            ),
            _ => say!(
                "This basis stays optimal while its variables are feasible and no entry of the {objective_row} is {sign}:",
                objective_row = self.notation.objective_row(),
                sign = self.notation.improving_sign()
            ),
        };
        let varying: Vec<_> =
            stretch.conditions.iter().filter(|condition| condition.value.degree() > 0).cloned().collect();
        let detail = match varying.is_empty() {
            true => Block::Paragraph(say!("Nothing there depends on {t}.", t = self.t)),
            false => Block::Table(conditions::table(
                &self.notation,
                &varying,
                &self.t,
                &stretch.at,
                [stretch.low.clone(), stretch.high.clone()],
            )),
        };
        vec![Block::Paragraph(claim), detail]
    }

    /// The headline. `is_last` says whether the walk ends with this stage.
    pub fn question(&self, chosen: Option<Choice>, is_last: bool) -> Words {
        match (&self.stage.transition, chosen) {
            (_, Some(Choice::Entering(column))) => {
                say!("{enters} Which variable leaves?", enters = self.notation.enters(column))
            }
            (_, Some(Choice::Leaving(row))) => {
                say!("{leaves} Which variable enters?", leaves = self.notation.leaves(row))
            }
            (Some(exit), _) if exit.pivot.is_none() => {
                capital(say!("{place}, no pivot can help", place = self.place(&exit.at)))
            }
            (Some(exit), _) => {
                let verb = if self.stage.tableau.task(&exit.at) == Task::Primal { "enters" } else { "leaves" };
                capital(say!("{place}, which variable {verb}?", place = self.place(&exit.at), verb))
            }
            (None, _) if is_last => say!("Every value of {t} is settled", t = self.t),
            (None, _) => say!("That settles the larger values of {t}", t = self.t),
        }
    }

    /// What has gone wrong past the critical value, and what to do about it.
    pub fn guidance(&self, chosen: Option<Choice>, is_last: bool) -> Words {
        let Some(exit) = &self.stage.transition else {
            return match is_last {
                true => say!("The summary puts the intervals together."),
                false => say!("Next, go back to the first tableau and let {t} fall.", t = self.t),
            };
        };
        let notation = &self.notation;
        let there = if exit.at.past.is_some() { "Past the critical value" } else { "At that value" };
        match (self.stage.tableau.task(&exit.at), chosen) {
            (Task::Primal, None) => say!(
                "{there}, an entry of the {objective_row} is {sign}, so optimality is lost and a **primal** pivot is due. Click that column.",
                there,
                objective_row = notation.objective_row(),
                sign = notation.improving_sign()
            ),
            (Task::Dual, None) => say!(
                "{there}, a basic variable is negative, so feasibility is lost and a **dual** pivot is due. Click its row.",
                there
            ),
            (Task::RestoreFeasibility, None) => say!(
                "{there}, the tableau is neither feasible nor optimal. Feasibility comes first: click a negative row.",
                there
            ),
            (Task::Primal, _) => say!("Click the row with the smallest ratio {place}.", place = self.place(&exit.at)),
            (Task::Dual, _) => {
                say!(
                    "Among its negative entries, click the one with the smallest ratio {place}.",
                    place = self.place(&exit.at)
                )
            }
            (Task::Ended(Proof::Row(row)), _) => {
                say!(
                    "{there}, the {row} cannot be met, so the model is infeasible. The next step says for how long.",
                    there,
                    row = notation.row(row)
                )
            }
            (Task::Ended(Proof::Ray(column)), _) => {
                say!(
                    "{there}, {entering} improves {goal}, and nothing stops it: the model is unbounded. The next step says for how long.",
                    there,
                    entering = notation.name(column),
                    goal = notation.goal()
                )
            }
            (Task::Ended(_), _) => say!("None is needed: there the same tableau is optimal."),
            _ => say!("Click any negative entry in that row."),
        }
    }

    /// The pivot that leads on from this stage, with the ratios that chose it.
    pub fn departure(&self) -> Option<Words> {
        let (exit, notation) = (self.stage.transition.as_ref()?, &self.notation);
        let ((row, column), task) = (exit.pivot?, self.stage.tableau.task(&exit.at));
        let mut words = say!(
            "{entering} entered and {leaving} left.",
            entering = notation.name(column),
            leaving = notation.basic(row)
        );
        let rivals: Vec<_> = match task {
            Task::Primal => notation.state.form.rows().map(|row| ((row, column), notation.basic(row))).collect(),
            Task::Dual => {
                notation.state.form.real_columns().map(|column| ((row, column), notation.name(column))).collect()
            }
            _ => Vec::new(),
        };
        let ratio = |(pivot, name)| {
            Some(say!("{ratio} for {name}", ratio = self.in_t(&self.stage.tableau.ratio(pivot, task)?, false), name))
        };
        let ratios: Vec<_> = rivals.into_iter().filter_map(ratio).collect();
        if ratios.len() > 1 {
            words.add_sentence(say!("The ratios were {ratios}.", ratios = short_list(ratios)));
        }
        Some(words)
    }

    /// Why a choice does not lead to the next basis.
    pub fn slip(&self, slip: ParametricMistake) -> Words {
        let Some(exit) = &self.stage.transition else { return Words::default() };
        let (notation, place, task) = (&self.notation, self.place(&exit.at), self.stage.tableau.task(&exit.at));
        let ratio = |pivot: (Row, Column)| self.stage.tableau.ratio(pivot, task).map(|ratio| self.in_t(&ratio, false));
        let name = |(row, column): (Row, Column)| {
            if task == Task::Primal { notation.basic(row) } else { notation.name(column) }
        };
        match slip {
            ParametricMistake::NotACandidate(Choice::Entering(_)) if task != Task::Primal => {
                say!("**The row comes first here.** A basic variable is negative {place}: click its row.", place)
            }
            ParametricMistake::NotACandidate(Choice::Leaving(_)) if task == Task::Primal => {
                say!(
                    "**The column comes first here.** Every basic variable is still feasible {place}; look at the {objective_row}.",
                    place,
                    objective_row = notation.objective_row()
                )
            }
            ParametricMistake::NotACandidate(Choice::Entering(column)) => say!(
                "**Not {entering}.** Its entry is {reduced_cost}, which is not {sign} {place}.",
                entering = notation.name(column),
                reduced_cost = self.objective(column),
                sign = notation.improving_sign(),
                place
            ),
            ParametricMistake::NotACandidate(Choice::Leaving(row)) => {
                say!(
                    "**Not {leaving}.** It equals {value}, which is not negative {place}.",
                    leaving = notation.basic(row),
                    value = self.value(row),
                    place
                )
            }
            ParametricMistake::EntrySign(row, column) => say!(
                "**Not {chosen}.** The entry there is {entry}, and a {kind} pivot must be {sign}.",
                chosen = name((row, column)),
                entry = notation.entry(row, column),
                kind = if task == Task::Primal { "primal" } else { "dual" },
                sign = notation.entry_sign(task == Task::Primal)
            ),
            ParametricMistake::RatioNotSmallest(chosen, best) => say!(
                "**Not {chosen}.** Its ratio is {ratio}, and that of {best} is smaller {place}: {best_ratio}.",
                chosen = name(chosen),
                ratio = ratio(chosen),
                best = name(best),
                place,
                best_ratio = ratio(best)
            ),
        }
    }
}

/// Each stage in a few characters, for the rail. Those still to come are only numbered.
pub fn chips(walk: &ParametricRun, current: usize) -> Vec<Words> {
    let t = Symbol::named(&walk.parametric.name);
    let chip = |(k, stage): (usize, &ParametricStep)| match Interval::of_step(stage) {
        Some(interval) if k <= current => span(&interval, &t),
        _ => say!("Step {number}", number = k + 1),
    };
    walk.steps.iter().enumerate().map(chip).collect()
}
