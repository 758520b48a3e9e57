//! Arithmetic that is typed into the table itself.

use super::board::{BoardTable, TableSpot};
use crate::lessons::Skill;
use crate::lessons::by_hand::TypedNumber;
use crate::notation::{BlankField, CellControl, Tone, Words};
use crate::number::BigM;
use crate::say;

/// The last hint gives no more answers than this.
const MOST_GIVEN: usize = 3;

type BlanksCheck<'a> = Box<dyn Fn(&[TypedNumber]) -> Result<(), WrongBlanks> + 'a>;

pub struct TableExercise<'a> {
    pub question: Words,
    pub prompt: Words,
    /// The rule, and one blank worked through.
    pub hints: [Words; 2],
    pub blanks: Vec<TableBlank>,
    pub check: BlanksCheck<'a>,
    /// What is said once it is right.
    pub reason: Words,
    pub skill: Skill,
}

pub struct TableBlank {
    pub spot: TableSpot,
    /// The accessible name.
    pub name: String,
    /// What stands before the field, such as `u =`.
    pub label: Words,
    /// One right answer.
    pub expected: BigM,
    /// What is said if it is left empty, where that is a mistake of its own.
    pub if_empty: Option<Words>,
}

pub struct WrongBlanks {
    pub blanks: Vec<usize>,
    /// About the first of them.
    pub words: Words,
    /// Whether it could not be read. That does not count as a mistake in practice.
    pub is_unreadable: bool,
}

impl TableBlank {
    pub fn new(spot: impl Into<TableSpot>, name: String, expected: impl Into<BigM>) -> Self {
        Self { spot: spot.into(), name, label: Words::default(), expected: expected.into(), if_empty: None }
    }

    pub fn labelled(self, label: Words) -> Self {
        Self { label, ..self }
    }
}

impl WrongBlanks {
    pub fn one(index: usize, words: Words) -> Self {
        Self { blanks: vec![index], words, is_unreadable: false }
    }
}

impl<'a> TableExercise<'a> {
    /// The check of blanks that have one right answer each. `explain` is given the first wrong one, and its number.
    pub fn exact(blanks: &[TableBlank], explain: impl Fn(usize, &BigM) -> Words + 'a) -> BlanksCheck<'a> {
        let expected: Vec<BigM> = blanks.iter().map(|blank| blank.expected.clone()).collect();
        Box::new(move |typed| {
            let wrong: Vec<usize> = (0..expected.len()).filter(|&k| !typed[k].is(&expected[k])).collect();
            let Some(&first) = wrong.first() else { return Ok(()) };
            Err(WrongBlanks { words: explain(first, &typed[first].value), blanks: wrong, is_unreadable: false })
        })
    }

    pub(super) fn solution(&self) -> Vec<String> {
        let spelled = |value: &BigM| match value.m.is_zero() {
            true => value.constant.to_string(),
            false => format!("{} + ({}) * M", value.constant, value.m),
        };
        self.blanks.iter().map(|blank| spelled(&blank.expected)).collect()
    }

    pub(super) fn numbers(&self, texts: &[String]) -> Result<Vec<TypedNumber>, WrongBlanks> {
        let read = |(index, blank): (usize, &TableBlank)| {
            let text = texts.get(index).map_or("", |text| text.trim());
            let unreadable = |words| WrongBlanks { is_unreadable: true, ..WrongBlanks::one(index, words) };
            match (text, &blank.if_empty) {
                ("" | "-" | "–", Some(words)) => Err(WrongBlanks::one(index, words.clone())),
                ("", None) => Err(unreadable(say!("The marked box is empty. Type a number there, even if it is 0."))),
                ("ε" | "eps", _) => TypedNumber::read("0").map_err(|_| unreadable(Words::default())),
                _ => TypedNumber::read(text).map_err(|_| {
                    unreadable(say!("The marked box does not hold a number. Type one such as 3, −2/5 or 1.25."))
                }),
            }
        };
        self.blanks.iter().enumerate().map(read).collect()
    }

    pub(super) fn judge(&self, texts: &[String]) -> Result<(), WrongBlanks> {
        (self.check)(&self.numbers(texts)?)
    }

    /// The last hint answers the first blanks that are not yet right.
    pub(super) fn all_hints(&self, texts: &[String]) -> [Words; 3] {
        let is_right = |index: usize, blank: &TableBlank| {
            texts.get(index).is_some_and(|text| TypedNumber::read(text).is_ok_and(|typed| typed.is(&blank.expected)))
        };
        let open = self.blanks.iter().enumerate().filter(|(index, blank)| !is_right(*index, blank));
        let answers =
            open.take(MOST_GIVEN).map(|(_, blank)| say!("{name}: {value}.", name = blank.name, value = blank.expected));
        let answers = Words::join(answers, " ");
        let [rule, example] = self.hints.clone();
        [rule, example, if answers.is_empty() { say!("Every box is right. Press **Check**.") } else { answers }]
    }

    pub(super) fn place_in(&self, table: &mut BoardTable, texts: &[String], wrong: &[usize]) {
        for (index, blank) in self.blanks.iter().enumerate() {
            let cell = table.at(blank.spot);
            let mut before = if cell.heading { cell.words.clone().toned(Tone::Strong) } else { Words::default() };
            before.push(&blank.label);
            cell.control = Some(Box::new(CellControl::Blank(BlankField {
                index,
                name: blank.name.clone(),
                text: texts.get(index).cloned().unwrap_or_default(),
                is_right: wrong.contains(&index).then_some(false),
                before,
                ..BlankField::default()
            })));
        }
    }
}
