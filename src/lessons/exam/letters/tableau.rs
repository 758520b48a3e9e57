//! A tableau whose cells are formulas: reading it, and drawing it with or without values for its letters.

use super::formula::{LetterFormula, is_letter, names_in};
use crate::formats::excerpt;
use crate::formats::tableau::{TableauCells, TextCell, read_cells};
use crate::lessons::by_hand::{MAX_COLUMNS, MAX_ROWS};
use crate::lessons::exam::Objection;
use crate::notation::{Block, Cell, Place, Speak, Symbol, Table, TableKind, Tone, Words};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Row};

const MAX_LETTERS: usize = 12;
const MAX_LETTERED_CELLS: usize = 24;

pub struct FormulaTableau {
    pub letters: Vec<String>,
    written: TableauCells,
    /// Each row's entries, and then its right side.
    rows: Vec<Vec<LetterFormula>>,
    /// With the signs as written.
    objective: Vec<LetterFormula>,
    /// Of z or of −z, to match the objective row.
    value: Option<LetterFormula>,
}

impl FormulaTableau {
    pub fn read(text: &str) -> Result<Self, Box<Objection>> {
        let refusal =
            |words: Words, spans| Box::new(Objection { words, spans, is_unreadable: true, ..Objection::default() });
        let refusal_of = |fault: crate::Diagnostic| {
            refusal(say!("{cause} {hint}", cause = fault.message, hint = fault.hint), fault.span.into_iter().collect())
        };
        let written = read_cells(text).map_err(refusal_of)?;
        let value = written.value.iter().map(|(cell, _)| cell);
        let cells = written.objective.iter().chain(value).chain(written.rows.iter().flatten());
        let lettered: Vec<&TextCell> = cells.filter(|cell| cell.has_letters()).collect();
        let mut letters: Vec<String> = Vec::new();
        for cell in &lettered {
            for name in names_in(&cell.text) {
                if !is_letter(&name) {
                    let words =
                        say!("“{name}” is not one letter. Use names such as a, c1 or alpha.", name = excerpt(&name));
                    return Err(refusal(words, vec![cell.span.clone()]));
                }
                letters.push(name);
            }
        }
        letters.sort();
        letters.dedup();
        if letters.is_empty() {
            return Err(refusal(
                say!("This tableau has no letters yet. Replace some of its numbers by letters."),
                Vec::new(),
            ));
        }
        let fits_paper = written.rows.len() <= MAX_ROWS && written.columns.len() <= MAX_COLUMNS;
        if !fits_paper || letters.len() > MAX_LETTERS || lettered.len() > MAX_LETTERED_CELLS {
            let words = say!(
                "This is too large. The limit is {rows} rows and {columns} columns, with {letters} letters in {cells} cells.",
                rows = MAX_ROWS,
                columns = MAX_COLUMNS,
                letters = MAX_LETTERS,
                cells = MAX_LETTERED_CELLS
            );
            return Err(refusal(words, Vec::new()));
        }
        let formula = |cell: &TextCell| {
            if !cell.has_letters() {
                let constant = cell.number().map_err(refusal_of)?;
                return Ok(LetterFormula { coefficients: vec![Fraction::ZERO; letters.len()], constant });
            }
            LetterFormula::read(&cell.text, &letters).map_err(|why| {
                refusal(say!("“{cell}” {why}", cell = excerpt(&cell.text), why), vec![cell.span.clone()])
            })
        };
        let formulas = |cells: &Vec<TextCell>| cells.iter().map(formula).collect::<Result<Vec<_>, _>>();
        let value = match &written.value {
            Some((cell, negated)) => {
                Some(formula(cell)?.times(&Fraction::ONE.negated_if(*negated != written.shows_cj_minus_zj)))
            }
            None => None,
        };
        let (objective, rows) =
            (formulas(&written.objective)?, written.rows.iter().map(formulas).collect::<Result<_, _>>()?);
        Ok(Self { letters, written, rows, objective, value })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> + use<> {
        (0..self.rows.len()).map(Row)
    }

    pub fn nonbasic(&self) -> impl Iterator<Item = Column> {
        (0..self.objective.len()).filter(|j| !self.written.basis.contains(j)).map(Column)
    }

    pub fn entry(&self, row: Row, column: Column) -> &LetterFormula {
        &self.rows[row.0][column.0]
    }

    pub fn rhs(&self, row: Row) -> &LetterFormula {
        &self.rows[row.0][self.objective.len()]
    }

    pub fn objective(&self, column: Column) -> &LetterFormula {
        &self.objective[column.0]
    }

    /// Whether it is a positive entry of the objective row that lets a variable enter.
    pub fn improves_if_positive(&self) -> bool {
        self.written.sense.is_min() != self.written.shows_cj_minus_zj
    }

    pub fn name(&self, column: Column) -> Symbol {
        Symbol::named(&self.written.columns[column.0])
    }

    pub fn basic(&self, row: Row) -> Symbol {
        self.name(Column(self.written.basis[row.0]))
    }

    pub fn objective_name(&self) -> Symbol {
        Symbol::named(&self.written.objective_name)
    }

    /// The tableau, and what must be known to read it.
    pub fn given(&self) -> Vec<Block> {
        let facts = say!(
            "{verb} {z}. The objective row holds {name}. Every variable must be $≥ 0$.",
            verb = if self.written.sense.is_min() { "Minimise" } else { "Maximise" },
            z = self.objective_name(),
            name = if self.written.shows_cj_minus_zj { say!("$c_j − z_j$") } else { say!("$z_j − c_j$") }
        );
        vec![Block::Table(self.table(None)), Block::Paragraph(facts)]
    }

    /// With these values in place of the letters.
    pub fn table(&self, values: Option<&[Fraction]>) -> Table {
        let columns = || (0..self.objective.len()).map(Column);
        let cell = |formula: &LetterFormula, place: Place| match values {
            None if formula.leading().is_some() => Cell::new(formula.written(&self.letters).formula()).at(place),
            _ => Cell::new(formula.at(values.unwrap_or_default())).at(place),
        };
        let line = |heading: Cell, entries: Vec<Cell>, rhs: Cell| {
            let mut cells = [vec![heading], entries, vec![rhs.ruled_left()]].concat();
            cells[1].rule_left = true;
            cells
        };
        let label = |text: &str| Cell::heading(text.speak().toned(Tone::Muted));
        let mut table = Table::new(TableKind::Tableau);
        let names = columns().map(|column| Cell::heading(self.name(column)).at(Place::ColumnHeading(column)));
        table.head.push(line(label("Basic"), names.collect(), label("RHS")));
        table.rows.push(line(
            Cell::heading(say!(
                "${minus}{z}$",
                minus = self.written.shows_cj_minus_zj.then_some("−"),
                z = self.objective_name()
            )),
            columns().map(|column| cell(self.objective(column), Place::Objective(column))).collect(),
            self.value.as_ref().map(|value| cell(value, Place::Value)).unwrap_or_default(),
        ));
        for row in self.rows() {
            let entries = columns().map(|column| cell(self.entry(row, column), Place::Entry(row, column))).collect();
            let mut cells = line(
                Cell::heading(self.basic(row)).at(Place::RowHeading(row)),
                entries,
                cell(self.rhs(row), Place::Rhs(row)),
            );
            for cell in &mut cells {
                cell.rule_above = row == Row(0);
            }
            table.rows.push(cells);
        }
        table
    }
}
