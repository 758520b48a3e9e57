//! A tableau with letters in some cells: for which values is it feasible, optimal, degenerate or unbounded, or are
//! there other optima?
//!
//! A condition is right when it holds at just the right values. Outside Practice, the first response is the tableau.

mod answer;
mod condition;
mod formula;
mod property;
mod search;
mod tableau;

use std::sync::{Arc, Mutex, PoisonError};

use condition::LetterCondition;
use property::TableauProperty;
use search::ValueSearch;
use tableau::FormulaTableau;

use super::lesson::MAX_ANSWER_BYTES;
use super::{
    AnswerForm, Conclusion, ExamPart, ExamProblem, ExamQuestion, ExamStep, Objection, Opening, PartView, Response,
};
use crate::analysis::compare::TooComplex;
use crate::notation::{Block, Mark, Speak, Symbol, Table, Words};
use crate::number::Fraction;
use crate::say;

const EXAMPLE: &str = "\
max
Basic  x1  x2  s1  s2  RHS
z       0   c   0   2   10
s1      0   a   1  -1    b
x1      1  -2   0   1    5
";

struct LettersQuestion {
    /// The tableau of a practice problem, or what the box for the student's own holds at first.
    text: String,
    is_set: bool,
    /// The conditions take many LPs, so those of the latest text are kept.
    latest: Mutex<Option<(String, Solving)>>,
}

type Solving = Result<Arc<SolvedLetters>, Box<Objection>>;

struct SolvedLetters {
    tableau: FormulaTableau,
    /// For each property, in its shortest form.
    conditions: Vec<LetterCondition>,
}

pub(super) fn open(problem: &ExamProblem) -> Opening {
    let text = if problem.given.is_empty() { EXAMPLE } else { &problem.given }.to_owned();
    Ok(Box::new(LettersQuestion { text, is_set: problem.is_generated, latest: Mutex::default() }))
}

impl ExamQuestion for LettersQuestion {
    fn statement(&self) -> Vec<Block> {
        let task = say!(
            "Find all values of the letters for which the tableau is feasible. Then find those for which it is also optimal, \
             degenerate, shows unboundedness, or has other optima."
        );
        let given = self.solved(&self.text).ok().filter(|_| self.is_set).map(|solved| solved.tableau.given());
        [vec![Block::Paragraph(task)], given.unwrap_or_default()].concat()
    }

    fn step(&self, accepted: &[Response]) -> ExamStep<'_> {
        let mut responses = accepted.iter();
        let text = if self.is_set { Some(self.text.as_str()) } else { responses.next().map(Response::text) };
        let Some(solved) = text.and_then(|text| self.solved(text).ok()) else { return self.tableau_part().into() };
        match TableauProperty::ALL.get(responses.len()) {
            Some(&property) => solved.part(property).into(),
            None => ExamStep::End(solved.conclusion()),
        }
    }
}

impl LettersQuestion {
    fn solved(&self, text: &str) -> Solving {
        let mut latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        latest.take_if(|(known, _)| known != text);
        latest.get_or_insert_with(|| (text.to_owned(), SolvedLetters::of(text))).1.clone()
    }

    fn tableau_part(&self) -> ExamPart<'_> {
        let check = |response: &Response| self.solved(response.text()).map(|_| Words::default());
        let preview = |texts: &[String]| PartView {
            notes: FormulaTableau::read(&texts[0]).map(|tableau| tableau.given()).unwrap_or_default(),
            ..PartView::default()
        };
        let solution = if self.solved(&self.text).is_ok() { &self.text } else { EXAMPLE };
        ExamPart {
            label: say!("Tableau"),
            question: say!("Which tableau do you want to work on?"),
            prompt: say!("Type or paste a tableau with letters in some cells, or use this one."),
            hints: [
                say!("Write max or min first, then the headings, the objective row and a row for each basic variable."),
                say!("A cell may hold a number, a letter, or a formula such as 2a-1."),
                say!("Press **Use this tableau** when it is drawn under the box."),
            ],
            title: say!("Your tableau"),
            form: AnswerForm::Text {
                label: "Your tableau",
                button: "Use this tableau",
                placeholder: EXAMPLE.to_owned(),
            },
            initial: vec![self.text.clone()],
            is_judged: false,
            preview: Box::new(preview),
            ..ExamPart::checked_by(Response::of([solution]), check)
        }
    }
}

impl SolvedLetters {
    fn of(text: &str) -> Solving {
        let tableau = FormulaTableau::read(text)?;
        let mut search = ValueSearch::new(tableau.letters.len());
        let shortest = |&property: &TableauProperty| search.simplified(&tableau.condition(property));
        let solved = Self { conditions: TableauProperty::ALL.iter().map(shortest).collect(), tableau };
        // The lesson's own answers are checked like a student's.
        let can_be_given = |&property: &TableauProperty| {
            let text = solved.written(property).to_string();
            text.len() <= MAX_ANSWER_BYTES && solved.check(property, &text).is_ok()
        };
        if !TableauProperty::ALL.iter().all(can_be_given) {
            let words = say!("The conditions for this tableau are too long to check. Use fewer letters.");
            return Err(Objection::unreadable(0, words));
        }
        Ok(Arc::new(solved))
    }

    fn written(&self, property: TableauProperty) -> Words {
        self.conditions[property as usize].written(&self.tableau.letters)
    }

    fn part<'a>(self: Arc<Self>, property: TableauProperty) -> ExamPart<'a> {
        let (tableau, answer) = (&self.tableau, self.written(property));
        let look = match property {
            TableauProperty::Feasible => say!("Write an inequality for each right side that has a letter."),
            TableauProperty::OtherOptima => say!(
                "Start from the condition for optimal: {condition}. Then add what is new.",
                condition = self.written(TableauProperty::Optimal)
            ),
            _ => say!(
                "Start from the condition for feasible: {condition}. Then add what is new.",
                condition = self.written(TableauProperty::Feasible)
            ),
        };
        let (for_preview, for_check) = (self.clone(), self.clone());
        let preview = move |texts: &[String]| {
            let letters = &for_preview.tableau.letters;
            let readings = answer::readings(&texts[0], letters).unwrap_or_default();
            let note = |read: &LetterCondition| {
                Block::Paragraph(say!("Read as: {condition}", condition = read.written(letters)))
            };
            PartView { notes: readings.iter().take(1).map(note).collect(), ..PartView::default() }
        };
        let letter = &tableau.letters[0];
        ExamPart {
            label: property.label().speak(),
            question: property.question(),
            prompt: say!(
                "Type inequalities in the letters. You may use the words **and**, **or**, **always** and **never**."
            ),
            hints: [tableau.rule(property), look, say!("The answer is: {answer}.", answer)],
            title: say!("Tableau"),
            given: tableau.given(),
            form: AnswerForm::Text {
                label: "Your condition",
                button: "Check",
                placeholder: format!("For example:\n{letter} >= 7 and ({letter} < 9 or {letter} = 11)"),
            },
            preview: Box::new(preview),
            ..ExamPart::checked_by(Response::of([answer]), move |response| for_check.check(property, response.text()))
        }
    }

    fn check(&self, property: TableauProperty, text: &str) -> Result<Words, Box<Objection>> {
        let readings = answer::readings(text, &self.tableau.letters).map_err(|why| Objection::unreadable(0, why))?;
        let mut search = ValueSearch::new(self.tableau.letters.len());
        let mut first_objection = None;
        for typed in &readings {
            let objection = match self.counterexample(property, typed, &mut search) {
                Ok(None) => return Ok(self.reason(property)),
                Ok(Some(values)) => self.refutation(property, typed, &values),
                Err(TooComplex) => {
                    Objection::unreadable(0, say!("This condition has too many cases to check. Try a shorter one."))
                }
            };
            first_objection.get_or_insert(objection);
        }
        Err(first_objection.unwrap_or_default())
    }

    fn counterexample(
        &self,
        property: TableauProperty,
        typed: &LetterCondition,
        search: &mut ValueSearch,
    ) -> Result<Option<Vec<Fraction>>, TooComplex> {
        let right = &self.conditions[property as usize];
        if typed == right {
            return Ok(None);
        }
        match search.difference(typed, right)? {
            None => search.difference(&self.tableau.certain_condition(property), typed),
            found => Ok(found),
        }
    }

    fn reason(&self, property: TableauProperty) -> Words {
        let label = property.label();
        let words = say!("{label}: {condition}.", label, condition = self.written(property));
        match property {
            TableauProperty::OtherOptima => {
                say!("{words} If a basic variable is 0, the pivot may stay at the same point.", words)
            }
            _ => words,
        }
    }

    fn refutation(&self, property: TableauProperty, typed: &LetterCondition, values: &[Fraction]) -> Box<Objection> {
        let assignment =
            |(letter, value): (&String, &Fraction)| say!("${letter} = {value}$", letter = Symbol::named(letter), value);
        let assignments = Words::list(self.tableau.letters.iter().zip(values).map(assignment));
        let (evidence, place) = self.tableau.evidence(property, values);
        let verb = if typed.holds(values) { "allows" } else { "leaves out" };
        let mut table = self.tableau.table(Some(values));
        table.mark(Mark::Highlight, |cell| Some(cell) == place);
        let notes = vec![
            Block::Paragraph(say!("Read as: {condition}", condition = typed.written(&self.tableau.letters))),
            Block::Paragraph(say!("With {assignments}, the tableau is:", assignments)),
            Block::Table(table),
        ];
        Box::new(Objection {
            words: say!("Your condition {verb} {assignments}. But then {evidence}", verb, assignments, evidence),
            view: Some(PartView { notes, ..PartView::default() }),
            ..Objection::default()
        })
    }

    fn conclusion(&self) -> Conclusion {
        let row = |&property: &TableauProperty| vec![property.label().speak(), self.written(property)];
        let mut notes = self.tableau.given();
        notes.push(Block::Table(Table::report(
            vec![say!("Case"), say!("When")],
            TableauProperty::ALL.iter().map(row).collect(),
        )));
        Conclusion {
            headline: say!("All five conditions are found"),
            message: say!("Each is read from this tableau alone, without a pivot."),
            title: say!("Conditions"),
            view: PartView { notes, ..PartView::default() },
        }
    }
}
