//! The inequalities in Δ under which the basis holds. They are right if they allow the right values of Δ.

use super::RangesQuestion;
use super::inequality::{self, ChangeInequality, ChangedCoefficient, InequalityFault, MAX_INEQUALITIES};
use super::witness::{DIRECTIONS, end_of, value_between};
use crate::analysis::{Coefficient, Direction, TableauCondition};
use crate::formats::Span;
use crate::lessons::by_hand::Unreadable;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, PartView, Response};
use crate::notation::analysis::terms::{
    capital, coefficient_name, coefficient_symbol, polynomial, short_list, sign_condition,
};
use crate::notation::{Block, Symbol, Words, math};
use crate::number::Fraction;
use crate::say;

impl RangesQuestion {
    pub(super) fn conditions_part(&self, coefficient: Coefficient) -> ExamPart<'_> {
        let model = self.model();
        let inequalities: Vec<Words> = self.changing_conditions(coefficient).iter().map(written).collect();
        let (solution, answer) = match inequalities.is_empty() {
            true => ("none".to_owned(), say!("Nothing limits $Δ$. Type **none**.")),
            false => (
                Words::join(&inequalities, "\n").to_string(),
                say!("The inequalities are {list}.", list = Words::list(&inequalities)),
            ),
        };
        let preview = move |texts: &[String]| {
            let read = self.read(coefficient, &texts[0]).ok().filter(|read| !read.is_empty());
            let notes = read.map(|read| Block::Paragraph(say!("Read as: {list}", list = Words::join(read, ", "))));
            PartView { notes: notes.into_iter().collect(), ..self.view() }
        };
        ExamPart {
            label: Self::range_label(coefficient),
            question: say!(
                "{name} becomes ${value} + Δ$. What must $Δ$ satisfy?",
                name = capital(coefficient_name(model, coefficient)),
                value = coefficient.value(model)
            ),
            prompt: say!(
                "Type the inequalities that keep this basis {property}, one on each line. You may type D for $Δ$.",
                property = Self::property(coefficient)
            ),
            hints: [self.rule(coefficient), self.where_to_look(coefficient), answer],
            title: say!("Final tableau"),
            given: self.given(),
            form: AnswerForm::Text {
                label: "Your inequalities",
                button: "Check",
                placeholder: "For example:\n7 + 2/9 D >= 0\n5 - 11D >= 0".to_owned(),
            },
            preview: Box::new(preview),
            ..ExamPart::checked_by(Response::of([solution]), move |response| {
                self.check_conditions(coefficient, response.text())
            })
        }
    }

    pub(super) fn range_label(coefficient: Coefficient) -> Words {
        say!("Range of {symbol}", symbol = coefficient_symbol(coefficient))
    }

    pub(super) fn read(
        &self,
        coefficient: Coefficient,
        text: &str,
    ) -> Result<Vec<ChangeInequality>, (InequalityFault, Span)> {
        let name = coefficient_symbol(coefficient).to_string();
        inequality::read(text, &ChangedCoefficient { name, value: coefficient.value(self.model()) })
    }

    fn rule(&self, coefficient: Coefficient) -> Words {
        let (notation, form) = (self.notation(), &self.shown.form);
        if !coefficient.is_rhs() {
            return say!(
                "Only the {row} changes. The basis is optimal while no nonbasic variable has a {sign} {entry} there.",
                row = notation.objective_row(),
                sign = notation.improving_sign(),
                entry = notation.entry_word()
            );
        }
        let mut words = say!("The values of the basic variables change with $Δ$. Each must stay $≥ 0$.");
        let basis = || self.shown.rows().map(|row| self.shown.tableau.basic(row));
        if basis().any(|basic| form.other_half(basic).is_some()) {
            words.add_sentence(say!(
                "But a part of a free variable sets no limit, because its other part can take over."
            ));
        }
        if basis().any(|basic| form.is_artificial(basic)) {
            words.add_sentence(say!("An artificial variable must stay at 0."));
        }
        words
    }

    fn where_to_look(&self, coefficient: Coefficient) -> Words {
        let notation = self.notation();
        let j = match coefficient {
            Coefficient::Cost(j) => j,
            Coefficient::Rhs(i) => {
                return say!(
                    "In each {row}, the new value is the {rhs} plus $Δ$ times a rate. The rate is {rate}.",
                    row = notation.row_word(),
                    rhs = notation.rhs_word(),
                    rate = self.signed_entries(&self.unit_columns(i), notation.is_dictionary())
                );
            }
        };
        let variable = math::variable(self.model(), j);
        let Some(row) = self.shown.rows().find(|&row| self.variable_of(self.shown.tableau.basic(row)) == Some(j))
        else {
            return say!(
                "{variable} is not basic, so the prices do not change. Only its own {name} changes, as $c_j$ becomes $c_j + Δ$.",
                variable,
                name = notation.reduced_cost_name()
            );
        };
        let is_negative_part =
            self.shown.form[self.shown.tableau.basic(row)].kind.decision().is_some_and(|(_, minus)| minus);
        let subtracts = is_negative_part ^ notation.shows_cj_minus_zj() ^ notation.is_dictionary();
        say!(
            "{variable} is basic. For each nonbasic variable, take its {entry} in the {objective_row}, and {verb} $Δ$ times its {entry} in the {row}.",
            variable,
            entry = notation.entry_word(),
            objective_row = notation.objective_row(),
            verb = if subtracts { "subtract" } else { "add" },
            row = notation.row(row)
        )
    }

    fn check_conditions(&self, coefficient: Coefficient, text: &str) -> Result<Words, Box<Objection>> {
        if text.trim().is_empty() {
            return Err(Objection::unreadable(0, say!("Type the inequalities. If nothing limits $Δ$, type **none**.")));
        }
        let read = self.read(coefficient, text).map_err(|(fault, span)| unreadable(fault, span))?;
        let allowed = self.optimum.allowable_change(coefficient);
        let refuted = |words: Words, change: &Fraction, spans: Vec<Span>| {
            let words = say!("{words} But {basis}", words, basis = self.basis_at(coefficient, change));
            Err(Box::new(Objection { words, spans, view: self.view_at(coefficient, change), ..Objection::default() }))
        };
        for inequality in &read {
            let cut_off =
                |direction| value_between(inequality.limit(direction).as_ref(), end_of(&allowed, direction), direction);
            let forbidden = match inequality.holds(&Fraction::ZERO) {
                true => DIRECTIONS.into_iter().find_map(cut_off),
                false => Some(Fraction::ZERO),
            };
            if let Some(change) = forbidden {
                let words = say!(
                    "At $Δ = {change}$, your {inequality} says {claim}, which is false.",
                    change,
                    inequality,
                    claim = inequality.at(&change)
                );
                return refuted(words, &change, vec![inequality.span.clone()]);
            }
        }
        for direction in DIRECTIONS {
            let limits = read.iter().filter_map(|inequality| inequality.limit(direction));
            let first = if direction == Direction::Down { limits.max() } else { limits.min() };
            if let Some(change) = value_between(end_of(&allowed, direction), first.as_ref(), direction) {
                return refuted(say!("Your answer allows $Δ = {change}$.", change), &change, Vec::new());
            }
        }
        let inequalities: Vec<Words> = self.changing_conditions(coefficient).iter().map(written).collect();
        let mut words = match inequalities.is_empty() {
            true => say!("Nothing limits $Δ$."),
            false => say!("The tableau gives {list}.", list = short_list(inequalities)),
        };
        if read.iter().any(|inequality| inequality.is_strict) {
            words.add_sentence(say!("The ends are allowed too, so write $≤$ and $≥$."));
        }
        Ok(words)
    }
}

fn written(condition: &TableauCondition) -> Words {
    let value = polynomial(&condition.value, &Symbol::named("Δ"));
    say!("${value} {sign}$", value, sign = sign_condition(condition.required_sign))
}

fn unreadable(fault: InequalityFault, span: Span) -> Box<Objection> {
    let words = match fault {
        InequalityFault::NoRelation => say!("The marked part has no >=, <= or =. Write it like 7 + 2D >= 0."),
        InequalityFault::TooMany => say!("Pivotlab checks up to {most} inequalities.", most = MAX_INEQUALITIES),
        InequalityFault::Side(Unreadable::DividesByZero) => say!("The marked part divides by 0."),
        InequalityFault::Side(Unreadable::NotLinearInM) => {
            say!("The marked part multiplies $Δ$ by $Δ$, or divides by $Δ$.")
        }
        InequalityFault::Side(Unreadable::NotANumber) => {
            say!("The marked part cannot be read. Use only numbers and D on each side, like 7 + 2D >= 0.")
        }
    };
    Box::new(Objection { words, is_unreadable: true, spans: vec![span], ..Objection::default() })
}
