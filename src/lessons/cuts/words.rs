//! What the coach says about cuts.

use super::CutStep;
use super::by_hand::split;
use crate::integer::ObjectiveSteps;
use crate::integer::cuts::{
    Cut, CutSource, CutTableau, NoCut, USUAL_CUTS, is_pure, objective_multiplier, row_multipliers, with_whole_rows,
};
use crate::lessons::branching::{fraction_of, values};
use crate::model::Model;
use crate::notation::{Block, Numerals, Piece, Speak, Style, TableauNotation, Words, math};
use crate::number::Fraction;
use crate::say;

/// The sentences about one optimal tableau, and the cuts that it gives.
pub struct CutWords<'a> {
    tableau: &'a CutTableau,
    notation: TableauNotation<'a>,
    numerals: Numerals,
}

pub fn scaling(model: &Model) -> Vec<Block> {
    let scaled = with_whole_rows(model);
    let multipliers = row_multipliers(model).into_iter().enumerate().filter(|(_, multiplier)| !multiplier.is_one());
    let rows = multipliers.map(|(i, multiplier)| {
        say!(
            "{badge} times {multiplier} is {row}.",
            badge = Piece::Constraint(i),
            multiplier,
            row = math::constraint(&scaled, i)
        )
    });
    vec![Block::List(rows.collect())]
}

pub fn why_scale() -> Words {
    say!("A cut needs every slack to be whole at an integer point. So each row with a fraction is multiplied first.")
}

/// `x₂ ≤ 3`.
pub fn in_model_variables(step: &CutStep) -> Words {
    math::row(&step.before.state.form.model, &step.cut.in_lowest_terms())
}

/// The source row, and the cut in its three forms.
pub fn derivation(step: &CutStep, style: Style) -> Block {
    let words = CutWords::new(&step.before, style);
    let first = TableauNotation::new(step.run.first(), style);
    let slack = step.run.first().rows().last().map(|row| (Fraction::ONE, first.basic(row).speak()));
    let negated = step.cut.terms.iter().map(|term| (-&term.coefficient, words.notation.name(term.column).speak()));
    Block::List(vec![
        say!("**Source row:** {equation}", equation = words.source_row(&step.cut)),
        say!("**Cut:** {cut}", cut = words.inequality(&step.cut)),
        say!("**New row:** {left} = {right}", left = math::sum(negated.chain(slack)), right = -&step.cut.rhs),
        say!("**In your variables:** {cut}", cut = in_model_variables(step)),
    ])
}

impl<'a> CutWords<'a> {
    pub fn new(tableau: &'a CutTableau, style: Style) -> Self {
        Self { tableau, notation: TableauNotation::new(&tableau.state, style), numerals: style.numerals }
    }

    fn model(&self) -> &Model {
        &self.tableau.state.form.model
    }

    /// What a source row solves for, with its coefficient: a basic variable, or a multiple of the objective.
    fn subject(&self, source: CutSource) -> (Fraction, Words) {
        match source {
            CutSource::Row(row) => (Fraction::ONE, self.notation.basic(row).speak()),
            CutSource::Objective => (objective_multiplier(self.model()), math::objective_name(self.model()).speak()),
        }
    }

    /// `x₂ = 7/2`.
    fn value(&self, source: CutSource) -> Words {
        let state = &self.tableau.state;
        let value = match source {
            CutSource::Row(row) => state.tableau.rhs(row).clone(),
            CutSource::Objective if is_pure(self.model()) => {
                &state.tableau.z().rhs * objective_multiplier(self.model())
            }
            CutSource::Objective => return math::objective_equals(self.model(), &state.tableau.z().rhs),
        };
        say!("${name} = {value}$", name = math::sum([self.subject(source)]), value)
    }

    /// `x₂ + 7/22 s₁ + 1/22 s₂ = 7/2`.
    pub fn source_row(&self, cut: &Cut) -> Words {
        let terms = cut.terms.iter().map(|term| (term.entry.clone(), self.notation.name(term.column).speak()));
        say!(
            "{left} = {right}",
            left = math::sum([self.subject(cut.source)].into_iter().chain(terms)),
            right = cut.value
        )
    }

    /// `7/22 s₁ + 1/22 s₂ ≥ 1/2`.
    pub fn inequality(&self, cut: &Cut) -> Words {
        let terms = cut.terms.iter().map(|term| (term.coefficient.clone(), self.notation.name(term.column).speak()));
        say!("{left} ≥ {right}", left = math::sum(terms), right = cut.rhs)
    }

    /// `z = 62, at x₁ = 32/7, x₂ = 3`.
    pub fn optimum(&self) -> Words {
        let point = self.tableau.state.point();
        say!("{value}, at {point}", value = math::value_at(self.model(), &point), point = values(self.model(), &point))
    }

    pub fn prompt(&self) -> Words {
        let row_word = self.notation.row_word();
        match self.tableau.is_lexicographic() {
            true => say!(
                "After {count} cuts we use Gomory’s own rule, which cannot go on for ever: cut from {name} if it is a fraction, and else from the first such variable.",
                count = USUAL_CUTS,
                name = math::objective_name(self.model())
            ),
            false => say!(
                "Click the {row_word} of an integer variable whose value is a fraction, or say that the point is integer.",
                row_word
            ),
        }
    }

    pub fn no_cut(&self, source: CutSource, why: NoCut) -> Words {
        let (name, value) = (self.subject(source).1, self.value(source));
        match why {
            NoCut::Continuous => say!(
                "**{name} need not be whole.** In this mixed model {value} is allowed, so its row gives no cut.",
                name,
                value
            ),
            NoCut::Whole => say!(
                "**{value} is already whole.** Its fractional part is 0, so its cut would not remove this point.",
                value
            ),
            NoCut::FreeVariable(j) => say!(
                "**This row gives no cut here.** It holds both parts of the free variable {free}.",
                free = math::variable(self.model(), j)
            ),
        }
    }

    pub fn already_integer(&self) -> Words {
        say!(
            "**No cut is needed.** Every integer variable is whole: {point}.",
            point = values(self.model(), &self.tableau.state.point())
        )
    }

    pub fn not_integer(&self) -> Words {
        let point = self.tableau.state.point();
        let first = self.model().fractional_at(&point).first().map(|&j| fraction_of(self.model(), j, &point[j]));
        say!("**The point is not integer yet.** {first}", first)
    }

    /// Why a row is a source, and which the rule prefers if that is another.
    pub fn choice(&self, cut: &Cut) -> Words {
        let (value, preferred) = (self.value(cut.source), self.tableau.preferred_cuts());
        match preferred.first() {
            Some(usual) if !preferred.contains(cut) => {
                let rule = if self.tableau.is_lexicographic() {
                    "Gomory’s rule would take"
                } else {
                    "the usual rule would take"
                };
                say!("{value} gives a cut, though {rule} {usual}.", value, rule, usual = self.value(usual.source))
            }
            _ if self.tableau.is_lexicographic() => say!("{value} is the first that is a fraction.", value),
            _ if self.model().fractional_at(&self.tableau.state.point()).len() == 1 && !is_pure(self.model()) => {
                say!("{value} is the one fraction that must be whole.", value)
            }
            _ if preferred.len() > 1 => {
                say!("{value} ties for the largest fractional part, {part}.", value, part = cut.rhs)
            }
            _ => say!("{value} has the largest fractional part, {part}.", value, part = cut.rhs),
        }
    }

    pub fn hints_for_source(&self) -> [Words; 3] {
        let point = self.tableau.state.point();
        let answer = match self.tableau.next_cut() {
            Some(cut) => {
                say!("Cut from the {name} row. {why}", name = self.subject(cut.source).1, why = self.choice(&cut))
            }
            None => self.already_integer(),
        };
        [
            say!(
                "A cut comes from a variable that must be whole and is not. The usual choice has the largest fractional part."
            ),
            say!("Look at the right sides. The point is {point}.", point = values(self.model(), &point)),
            answer,
        ]
    }

    pub fn prompt_for_cut(&self) -> Words {
        match is_pure(self.model()) {
            true => say!("Type the fractional part of each number in the source row."),
            false => say!(
                "This model is mixed, so type Gomory’s mixed cut. Start with $f$, the fractional part of the right side."
            ),
        }
    }

    pub fn hints_for_cut(&self, cut: &Cut) -> [Words; 3] {
        let answer = say!("The cut is {cut}.", cut = self.inequality(cut));
        if !is_pure(self.model()) {
            return [
                say!("A continuous variable keeps a positive entry. A negative entry is multiplied by $f/(f − 1)$."),
                say!(
                    "Here $f = {part}$. An integer variable takes its fractional part $g$ if $g ≤ f$, and else $f(1 − g)/(1 − f)$.",
                    part = cut.rhs
                ),
                answer,
            ];
        }
        let entries = || cut.terms.iter().map(|term| &term.entry).filter(|entry| !entry.is_integer());
        let example = entries().find(|entry| entry.is_negative()).unwrap_or(&cut.value);
        [
            say!("Round each number down, negative ones too. What is left is its fractional part, from 0 up to 1."),
            say!(
                "For example, {split}, so its fractional part is {part}.",
                split = split(example),
                part = example.fractional_part()
            ),
            answer,
        ]
    }

    /// The headline and the reason, at an integer point.
    pub fn result(&self) -> (Words, Words) {
        let point = self.tableau.state.point();
        let value = math::with_decimal(&self.model().objective_at(&point), self.numerals);
        let why = match self.tableau.cuts_made {
            0 => say!("The relaxation’s optimum is already integer, so no cut is needed."),
            _ => say!("No cut removed such a point, so none is better."),
        };
        (
            say!("Optimal: {value}", value = math::objective_equals(self.model(), value)),
            say!(
                "The best {kind} has {point}. {why}",
                kind = math::integer_point(self.model()),
                point = values(self.model(), &point),
                why
            ),
        )
    }

    /// The same where the cuts stop short.
    pub fn handover(&self) -> (Words, Words) {
        let bound = ObjectiveSteps::of(self.model()).rounded(&self.tableau.state.tableau.z().rhs);
        let why = match is_pure(self.model()) {
            true => "The cuts would go on for longer than this lesson can show.",
            false => "On a mixed model, cuts alone may never finish.",
        };
        let side = if self.model().sense.is_min() { "below" } else { "above" };
        let name = math::objective_name(self.model());
        (
            say!("The cuts stop here."),
            say!(
                "{why} They show that no integer point has {name} {side} {bound}.",
                why,
                name,
                side,
                bound = math::with_decimal(&bound, self.numerals)
            ),
        )
    }
}
