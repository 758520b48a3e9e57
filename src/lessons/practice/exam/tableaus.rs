//! Practice problems that give a tableau and no model.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom, Topic, solved};
use crate::formats::{self, tableau::aligned};
use crate::number::Fraction;
use crate::simplex::{Column, Options, Row, Run, State, TableauRow};

/// A tableau as lines of cells: the headings, the objective row, and then the other rows. Each begins with its label.
struct TableauText(Vec<Vec<String>>);

impl TableauText {
    fn of(state: &State) -> Self {
        let name = |column: Column| state.form[column].name.clone();
        let line = |label: String, row: &TableauRow| {
            [label].into_iter().chain(row.entries.iter().chain([&row.rhs]).map(Fraction::to_string)).collect()
        };
        let headings = ["Basic".to_owned()].into_iter().chain(state.columns().map(name)).chain(["RHS".to_owned()]);
        let mut lines = vec![headings.collect(), line("z".to_owned(), state.tableau.z())];
        lines.extend(state.rows().map(|row| line(name(state.tableau.basic(row)), &state.tableau[row])));
        Self(lines)
    }

    /// `None` stands for the objective row, or for the right sides.
    fn set(&mut self, row: Option<Row>, column: Option<Column>, text: String) {
        let line = &mut self.0[row.map_or(1, |row| row.0 + 2)];
        let at = column.map_or(line.len() - 1, |column| column.0 + 1);
        line[at] = text;
    }

    fn written(&self, state: &State) -> String {
        format!("{}\n{}", state.form.model.sense.keyword(), aligned(&self.0))
    }
}

/// The tableau after the first pivot of a longer problem, as a model of its own, solved.
pub fn half_solved(difficulty: Difficulty, random: &mut SeededRandom) -> Run {
    let (topic, level) = match difficulty {
        Difficulty::Easy => (Topic::Primal, Difficulty::Easy),
        Difficulty::Medium => (Topic::Primal, Difficulty::Hard),
        Difficulty::Hard => random.pick(&[(Topic::Dual, Difficulty::Hard), (Topic::Primal, Difficulty::Hard)]),
    };
    let run = solved(topic, level, random);
    let state = run.states().iter().find(|state| state.iteration == 1).unwrap_or(run.first());
    let reading = formats::read(&TableauText::of(state).written(state)).expect("a written tableau reads back");
    Run::solved(&reading.model, &Options::default()).expect("a generated model is small")
}

pub fn rebuild(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    let last = run.last();
    Some(ExamProblem::generated(ExamKind::Rebuild, last.form.model.clone(), TableauText::of(last).written(last)))
}

/// Letters go into a final tableau so that each of the five cases can happen. Harder ones have formulas, and more cases.
pub fn letters(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let run = solved(Topic::Primal, difficulty, random);
    let last = run.last();
    let (mut rows, mut columns): (Vec<Row>, Vec<Column>) = (last.rows().collect(), last.nonbasic().collect());
    random.shuffle(&mut rows);
    random.shuffle(&mut columns);
    let mut formula = |letter: &str| match (difficulty, random.between(1, 4)) {
        (Difficulty::Easy, _) => letter.to_owned(),
        (Difficulty::Medium, shift) => format!("{letter}{}{shift}", random.pick(&["+", "-"])),
        (Difficulty::Hard, shift) if random.one_in(2) => format!("{shift}-{letter}"),
        (Difficulty::Hard, shift) => format!("2{letter}-{}", 2 * shift),
    };
    let mut text = TableauText::of(last);
    text.set(Some(rows[0]), None, formula("a"));
    text.set(None, Some(columns[0]), formula("b"));
    // An e would read as an exponent in 2e-4.
    let mut unused = ["c", "d", "f", "g"].into_iter();
    if difficulty != Difficulty::Easy {
        text.set(None, Some(columns[1]), unused.next()?.to_owned());
    }
    for row in last.rows().filter(|&row| last.tableau.entry(row, columns[0]).is_positive()) {
        text.set(Some(row), Some(columns[0]), unused.next()?.to_owned());
    }
    if difficulty == Difficulty::Hard {
        // The same letter in two rows gives an interval.
        let low = random.between(1, 3);
        text.set(Some(rows[0]), None, format!("a-{low}"));
        text.set(Some(rows[1]), None, format!("{}-2a", 2 * (low + random.between(1, 4))));
    }
    Some(ExamProblem::generated(ExamKind::Letters, last.form.model.clone(), text.written(last)))
}
