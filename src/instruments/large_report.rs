//! The report of a model solved without tableaus: a verdict, and a line for each variable and constraint.

use serde::{Deserialize, Serialize};

use crate::direct::SolverProgress;
use crate::export::spreadsheet;
use crate::formats::in_quotes;
use crate::model::{Ending, Model, Outcome, Range, Sensitivity};
use crate::notation::analysis::terms::{cost_heading, cost_word, slack_heading};
use crate::notation::{Align, Block, Speak, Table, Words, math};
use crate::number::{Fraction, Precision};
use crate::say;

/// The most digits before the point in a brief number.
const BRIEF_LENGTH: usize = 12;
pub(super) const BRIEF_PRECISION: Precision =
    Precision::Significant { digits: 8, min_places: 2, plain_powers: -4..BRIEF_LENGTH as i32, mantissa_digits: 8 };

/// A number written in two ways.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct ReportNumber {
    /// A short decimal, marked `≈` if it is rounded.
    brief: String,
    exact: String,
}

/// Its numbers are text already, so that a worker can hand it to the page and leave no arithmetic to do.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub ending: Ending,
    objective: Option<ReportNumber>,
    unique: Option<bool>,
    /// For each [`Listing`], a line of numbers for each of its members.
    lines: [Vec<Vec<ReportNumber>>; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Listing {
    Variables,
    Constraints,
}

impl Listing {
    pub const BOTH: [Self; 2] = [Self::Variables, Self::Constraints];

    pub fn title(self) -> &'static str {
        if self == Self::Variables { "Variables" } else { "Constraints" }
    }

    pub fn name(self, model: &Model, index: usize) -> String {
        if self == Self::Variables { model.variables[index].name.clone() } else { model.constraint_name(index) }
    }
}

impl Report {
    pub fn new(model: &Model, outcome: &Outcome) -> Self {
        let mut objective = None;
        let lines = match outcome {
            Outcome::Optimal { point, duals } => {
                objective = Some(ReportNumber::of(&model.objective_at(point)));
                let slacks: Vec<_> = model.constraints.iter().map(|row| row.slack_at(point)).collect();
                let sides: Vec<_> = model.constraints.iter().map(|row| row.rhs.clone()).collect();
                let costs: Vec<_> = model.costs().cloned().collect();
                [lines(&[point, &model.reduced_costs(duals), &costs]), lines(&[duals, &slacks, &sides])]
            }
            Outcome::Unbounded { point, ray } => [lines(&[ray, point]), Vec::new()],
            Outcome::Infeasible { farkas } => [Vec::new(), lines(&[farkas])],
        };
        Self { ending: outcome.ending(), objective, unique: None, lines }
    }

    pub fn add_sensitivity(&mut self, ranges: &Sensitivity, unique: bool) {
        let end = |end: &Option<Fraction>, none: &str| {
            end.as_ref().map_or(ReportNumber { brief: none.into(), exact: none.into() }, ReportNumber::of)
        };
        for (lines, ranges) in self.lines.iter_mut().zip([&ranges.cost_ranges, &ranges.rhs_ranges]) {
            for (line, Range { low, high }) in lines.iter_mut().zip(ranges) {
                line.extend([end(low, "-∞"), end(high, "∞")]);
            }
        }
        self.unique = Some(unique);
    }

    pub fn count(&self, listing: Listing) -> usize {
        self.lines[listing as usize].len()
    }

    /// Whether a line's first number, the one that matters most, is zero.
    pub fn is_zero(&self, listing: Listing, index: usize) -> bool {
        self.lines[listing as usize][index][0].exact == "0"
    }

    pub fn headline(&self, model: &Model) -> Words {
        let best = if model.sense.is_min() { "minimum" } else { "maximum" };
        match &self.objective {
            Some(ReportNumber { brief, .. }) => {
                let (sign, value) = brief.strip_prefix('≈').map_or(("=", brief.as_str()), |value| ("≈", value));
                say!(
                    "The {best} is ${z} {sign} {value}$",
                    best,
                    z = math::objective_name(model),
                    sign,
                    value = with_minus_signs(value)
                )
            }
            None if self.ending == Ending::Unbounded => say!("The model is unbounded"),
            None => say!("The model is infeasible"),
        }
    }

    /// What the numbers prove, and the objective in full if the headline rounds it.
    pub fn explanation(&self, model: &Model) -> Vec<Block> {
        let z = math::objective_name(model);
        let meaning = match (self.ending, self.unique) {
            (Ending::Optimal, None) => say!("The dual prices prove that no point does better."),
            (Ending::Optimal, Some(true)) => say!("The dual prices prove it, and no other point does as well."),
            (Ending::Optimal, Some(false)) => say!("The dual prices prove it. Other points do just as well."),
            (Ending::Unbounded, _) => {
                say!("From the feasible point below, {z} improves without limit in the direction below.", z)
            }
            (Ending::Infeasible, _) => say!(
                "The constraints with a multiplier below cannot all hold. Multiply each by its multiplier and add them: \
                 the left side is never negative, but the sum says that it is at most a negative number."
            ),
        };
        let in_full = self.objective.iter().filter(|number| number.brief.starts_with('≈')).map(
            |ReportNumber { exact, .. }| {
                Block::Working(
                    say!("The exact value of {z}", z),
                    vec![Block::Paragraph(with_minus_signs(exact).speak())],
                )
            },
        );
        [Block::Paragraph(meaning)].into_iter().chain(in_full).collect()
    }

    fn headings(&self, model: &Model, listing: Listing) -> Vec<&'static str> {
        let headings: &[&str] = match (listing, self.ending) {
            (Listing::Variables, Ending::Optimal) => {
                &["Variable", "Value", "Reduced cost", cost_heading(model), "From", "To"]
            }
            (Listing::Variables, _) => &["Variable", "Direction", "Feasible point"],
            (_, Ending::Optimal) => &["Constraint", "Dual price", slack_heading(model), "Right side", "From", "To"],
            (_, _) => &["Constraint", "Multiplier"],
        };
        headings[..=self.lines[listing as usize].first().map_or(0, Vec::len)].to_vec()
    }

    /// A member's name and numbers, with a plain hyphen for minus.
    fn line(&self, model: &Model, listing: Listing, index: usize, exactly: bool) -> Vec<String> {
        let numbers = self.lines[listing as usize][index]
            .iter()
            .map(|number| if exactly { &number.exact } else { &number.brief }.clone());
        [listing.name(model, index)].into_iter().chain(numbers).collect()
    }

    pub fn table(&self, model: &Model, listing: Listing, members: &[usize], exactly: bool) -> Block {
        let cells = |&index: &usize| {
            let line = self.line(model, listing, index, exactly);
            [line[0].speak()].into_iter().chain(line[1..].iter().map(|text| with_minus_signs(text).speak())).collect()
        };
        let head = self.headings(model, listing).iter().map(Speak::speak).collect();
        let mut table = Table::report(head, members.iter().map(cells).collect());
        for cell in table.cells_mut().filter(|cell| !cell.heading) {
            cell.align = Align::Right;
        }
        Block::Table(table)
    }

    /// For a spreadsheet: plain decimals, and an empty cell where a range has no limit.
    pub fn csv(&self, model: &Model, listing: Listing) -> String {
        let mut csv = self.headings(model, listing).join(",");
        for index in 0..self.count(listing) {
            let line = self.line(model, listing, index, false);
            csv += &format!("\r\n{}", in_quotes(&spreadsheet::escape_cell(&line[0])));
            for number in &line[1..] {
                csv.extend([",", if number.ends_with('∞') { "" } else { number.trim_start_matches('≈') }]);
            }
        }
        csv + "\r\n"
    }

    /// How to read the ranges, once there are any.
    pub fn legend(&self, model: &Model, listing: Listing) -> Option<Block> {
        self.unique?;
        Some(Block::Paragraph(match listing {
            Listing::Variables => say!(
                "While one {cost} alone stays between From and To, the point stays optimal. Reduced costs are $c_j − z_j$.",
                cost = cost_word(model)
            ),
            Listing::Constraints => say!("While one right side alone stays between From and To, the dual prices hold."),
        }))
    }

    /// The whole report, for paper or a terminal.
    pub fn blocks(&self, model: &Model) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(self.headline(model))];
        blocks.extend(self.explanation(model));
        for listing in Listing::BOTH.into_iter().filter(|&listing| self.count(listing) > 0) {
            let shown = |&index: &usize| self.ending != Ending::Infeasible || !self.is_zero(listing, index);
            blocks.push(self.table(model, listing, &(0..self.count(listing)).filter(shown).collect::<Vec<_>>(), false));
            blocks.extend(self.legend(model, listing));
        }
        blocks
    }
}

pub fn progress(progress: SolverProgress) -> String {
    match progress {
        SolverProgress::Searching { pivots } => format!("Searching: {pivots} pivots so far…"),
        SolverProgress::Proving { pivots: 0 } => "Checking the answer in exact fractions…".to_owned(),
        SolverProgress::Proving { pivots } => format!("Going on in exact fractions: pivot {pivots}…"),
        SolverProgress::Ranging { done, of } => format!("Working out the ranges: {}%", 100 * done / of.max(1)),
    }
}

fn lines(columns: &[&[Fraction]]) -> Vec<Vec<ReportNumber>> {
    (0..columns[0].len()).map(|index| columns.iter().map(|column| ReportNumber::of(&column[index])).collect()).collect()
}

fn with_minus_signs(number: &str) -> String {
    number.replace('-', "−")
}

impl ReportNumber {
    fn of(value: &Fraction) -> Self {
        let exact = value.to_string();
        let is_short_integer = value.is_integer() && exact.len() <= BRIEF_LENGTH;
        let brief = if is_short_integer { exact.clone() } else { value.round(BRIEF_PRECISION).marked() };
        Self { brief, exact }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_brief_number_says_when_it_is_rounded() {
        for (value, brief) in [
            ("-70", "-70"),
            ("5649/4", "1412.25"),
            ("-2/3", "≈-0.66666667"),
            ("-406659/875", "≈-464.75314"),
            ("1/7000000", "≈1.4285714e-7"),
            ("25e299", "2.5e300"),
            ("99999999999999999999", "≈1e20"),
        ] {
            assert_eq!(ReportNumber::of(&value.parse().unwrap()).brief, brief);
        }
    }
}
