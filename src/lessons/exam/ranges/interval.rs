//! The interval of Δ that the inequalities allow, and the range of the coefficient itself.

use super::RangesQuestion;
use super::inequality::means_no_limit;
use super::witness::{DIRECTIONS, end_of, value_between};
use crate::analysis::{Coefficient, Direction};
use crate::lessons::by_hand::TypedNumber;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::notation::analysis::terms::{coefficient_symbol, high_end, low_end, within};
use crate::notation::{Block, Cell, FieldKind, Speak, Symbol, Table, TableKind, Words, math};
use crate::number::Fraction;
use crate::say;

impl RangesQuestion {
    /// `inequalities` is the student's answer to the part before.
    pub(super) fn interval_part(&self, coefficient: Coefficient, inequalities: &str) -> ExamPart<'_> {
        let (symbol, value) = (coefficient_symbol(coefficient), coefficient.value(self.model()));
        let (change, range) = (self.optimum.allowable_change(coefficient), self.optimum.range(coefficient));
        let mut table = Table::new(TableKind::Report);
        table.head.push(["", "From", "To"].map(Cell::heading).into());
        for (row, name) in [Symbol::named("Δ"), symbol.clone()].into_iter().enumerate() {
            let field = |k: usize, end: &str| fields::field(FieldKind::Text, 2 * row + k, format!("{end} {name}"));
            table.rows.push(vec![Cell::heading(&name), field(0, "Lowest"), field(1, "Highest")]);
        }
        let read: Vec<Words> =
            self.read(coefficient, inequalities).unwrap_or_default().iter().map(Speak::speak).collect();
        let solution = Response::of([low_end(&change), high_end(&change), low_end(&range), high_end(&range)]);
        ExamPart {
            label: Self::range_label(coefficient),
            question: say!("What is the range of {symbol}?", symbol),
            prompt: say!(
                "Give the ends for $Δ$, and then for ${symbol} = {value} + Δ$. Type **none** where there is no limit.",
                symbol,
                value
            ),
            hints: [
                say!("Solve each inequality for $Δ$. Dividing by a negative number reverses the inequality."),
                say!(
                    "All must hold. So take the largest lower limit and the smallest upper limit. Then add {value} to each.",
                    value
                ),
                say!(
                    "{change}, so {range}.",
                    change = within(&change, &Symbol::named("Δ")),
                    range = within(&range, &symbol)
                ),
            ],
            title: say!("Your inequalities"),
            given: vec![if read.is_empty() {
                Block::Paragraph(say!("Nothing limits $Δ$."))
            } else {
                Block::List(read)
            }],
            form: AnswerForm::Fields(table),
            preview: Box::new(|_| self.view()),
            ..ExamPart::checked_by(solution, move |response| self.check_interval(coefficient, response.texts()))
        }
    }

    fn check_interval(&self, coefficient: Coefficient, texts: &[String]) -> Result<Words, Box<Objection>> {
        let (change, range) = (self.optimum.allowable_change(coefficient), self.optimum.range(coefficient));
        for (index, direction) in DIRECTIONS.into_iter().enumerate() {
            let typed = typed_end(texts, index)?;
            if !is_end(typed.as_ref(), end_of(&change, direction)) {
                return Err(self.wrong_change(coefficient, index, direction, typed.map(|typed| typed.value.constant)));
            }
        }
        let (symbol, value) = (coefficient_symbol(coefficient), coefficient.value(self.model()));
        for (index, direction) in (2..).zip(DIRECTIONS) {
            if is_end(typed_end(texts, index)?.as_ref(), end_of(&range, direction)) {
                continue;
            }
            let words = match end_of(&change, direction) {
                Some(end) => say!(
                    "Your ends for $Δ$ are right. At $Δ = {end}$, {symbol} is ${value} + {operand}$.",
                    end,
                    symbol,
                    value,
                    operand = math::operand(end)
                ),
                None => say!("$Δ$ has no limit on this side, so ${symbol} = {value} + Δ$ has none.", symbol, value),
            };
            return Err(Objection::to_field(index, words));
        }
        let what = if coefficient.is_rhs() { "the dual prices hold" } else { "the same point is optimal" };
        Ok(say!("While {range}, {what}.", range = within(&range, &symbol), what))
    }

    fn wrong_change(
        &self,
        coefficient: Coefficient,
        index: usize,
        direction: Direction,
        typed: Option<Fraction>,
    ) -> Box<Objection> {
        let allowed = self.optimum.allowable_change(coefficient);
        let end = end_of(&allowed, direction);
        let leaves_out_zero =
            typed.as_ref().is_some_and(|typed| typed.negated_if(direction == Direction::Down).is_negative());
        let (verb, change) = match value_between(end, typed.as_ref(), direction) {
            Some(change) => ("allows", change),
            None if leaves_out_zero => ("leaves out", Fraction::ZERO),
            None => ("leaves out", value_between(typed.as_ref(), end, direction).unwrap_or_default()),
        };
        let words = say!(
            "Your {side} limit {verb} $Δ = {change}$. But {basis}",
            side = if direction == Direction::Down { "lower" } else { "upper" },
            verb,
            change,
            basis = self.basis_at(coefficient, &change)
        );
        Box::new(Objection { view: self.view_at(coefficient, &change), ..*Objection::to_field(index, words) })
    }
}

/// `None` for no limit.
fn typed_end(texts: &[String], index: usize) -> Result<Option<TypedNumber>, Box<Objection>> {
    if means_no_limit(&texts[index]) {
        return Ok(None);
    }
    let advice = || say!("Type a number in the marked box, such as 3 or −2/5. If there is no limit, type **none**.");
    fields::number(texts, index).map(Some).map_err(|_| Objection::unreadable(index, advice()))
}

fn is_end(typed: Option<&TypedNumber>, end: Option<&Fraction>) -> bool {
    match (typed, end) {
        (Some(typed), Some(end)) => typed.is(&end.clone().into()),
        (typed, end) => typed.is_none() && end.is_none(),
    }
}
