//! The choice of the coefficients to range, or of the end.

use super::RangesQuestion;
use crate::analysis::Coefficient;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, PartView, Response, fields};
use crate::notation::analysis::terms::{capital, coefficient_name, coefficient_symbol, cost_word};
use crate::notation::{Align, Cell, FieldKind, Table, TableKind, Words};
use crate::say;

/// None, if the student has chosen to finish.
pub(super) fn ticked(offered: &[Coefficient], response: &Response) -> Vec<Coefficient> {
    let boxes = offered.iter().zip(response.texts());
    boxes.filter(|(_, text)| fields::is_ticked(text)).map(|(&coefficient, _)| coefficient).collect()
}

impl RangesQuestion {
    pub(super) fn menu_part(&self, offered: Vec<Coefficient>, ranged: &[Coefficient]) -> ExamPart<'_> {
        let model = self.model();
        let mut table = Table::new(TableKind::Report);
        for (index, &coefficient) in offered.iter().enumerate() {
            let symbol = coefficient_symbol(coefficient);
            table.rows.push(vec![
                Cell::heading(capital(coefficient_name(model, coefficient))).aligned(Align::Left),
                Cell::new(say!("${symbol} = {value}$", symbol, value = coefficient.value(model))).aligned(Align::Left),
                fields::field(FieldKind::Tick, index, format!("Range {symbol}")),
            ]);
        }
        let suggested = self.suggested();
        let to_try = suggested.iter().chain(&offered).copied().find(|coefficient| offered.contains(coefficient));
        let solution = match ranged.is_empty() {
            true => fields::ticks(offered.iter().map(|coefficient| suggested.contains(coefficient))),
            false => Response::Chosen(0),
        };
        let check = move |response: &Response| {
            let symbols: Vec<_> = ticked(&offered, response).into_iter().map(coefficient_symbol).collect();
            match (response.choice(), symbols.is_empty()) {
                (Some(_), _) => Ok(Words::default()),
                (None, false) => Ok(say!("You chose {symbols}.", symbols = Words::list(symbols))),
                (None, true) => Err(Objection::unreadable(0, say!("Tick at least one box, or press **Finish**."))),
            }
        };
        let notes: Vec<_> = self.ranges_table(ranged).into_iter().collect();
        ExamPart {
            label: say!("Choose"),
            question: if ranged.is_empty() {
                say!("Which ranges do you want to find?")
            } else {
                say!("Another range?")
            },
            prompt: say!("Tick one or more and press **Check**, or press **Finish**."),
            hints: [
                say!("Any choice is right. While a right side stays in its range, the dual prices hold."),
                say!("While a {cost} stays in its range, the same point is optimal.", cost = cost_word(model)),
                say!("Try {symbol}.", symbol = to_try.map(coefficient_symbol)),
            ],
            title: say!("Right sides and {cost}s", cost = cost_word(model)),
            form: AnswerForm::Fields(table),
            choices: vec!["Finish"],
            is_judged: false,
            preview: Box::new(move |_| PartView { notes: notes.clone(), ..self.view() }),
            ..ExamPart::checked_by(solution, check)
        }
    }

    /// One right side and one cost, of those that change z if there are any.
    fn suggested(&self) -> Vec<Coefficient> {
        let first = |is_rhs: bool| {
            let all = Coefficient::all(self.model()).filter(|coefficient| coefficient.is_rhs() == is_rhs);
            all.min_by_key(|&coefficient| self.optimum.rate(coefficient).is_zero())
        };
        [first(true), first(false)].into_iter().flatten().collect()
    }
}
