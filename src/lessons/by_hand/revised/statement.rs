//! Reads revised work as a list of statements. Whatever has no known label is passed over.

use super::label::{ColumnNames, Quantity, QuantityLabel, key};
use super::lines::plain_lines;
use crate::lessons::by_hand::paste::name;
use crate::notation::Layout;
use crate::simplex::{Column, State};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrittenStatement {
    /// From 1, in the pasted text.
    pub line: usize,
    pub claim: WrittenClaim,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WrittenClaim {
    /// `Iteration 2`, `Phase II`.
    Heading,
    Basis(Vec<Column>),
    Numbers(Quantity, QuantityLabel, Vec<String>),
    /// A cell of Pivotlab's own table: in this basic variable's row, and this column or else x_B.
    TableCell(Column, Option<Column>, String),
    Enters(Column),
    Leaves(Column),
}

struct StatementReader {
    names: ColumnNames,
    /// The number of equations.
    size: usize,
    statements: Vec<WrittenStatement>,
    line: usize,
    /// A label, its line and its text so far, while the next line may hold more of its numbers.
    unfinished: Option<(usize, QuantityLabel, String)>,
    /// The heading of a list of reduced costs, whose items have only a variable's name.
    pricing: Option<QuantityLabel>,
    /// The columns of the table that is being read.
    table: Vec<Column>,
}

/// Each way to read the text. There are several only where the books' names for the columns clash.
pub fn readings(text: &str, start: &State) -> Vec<Vec<WrittenStatement>> {
    let mut readings = Vec::new();
    for book in [Layout::Standard, Layout::Hillier, Layout::Taha] {
        let statements = read_statements(text, start, book);
        if !readings.contains(&statements) {
            readings.push(statements);
        }
    }
    readings
}

fn read_statements(text: &str, start: &State, book: Layout) -> Vec<WrittenStatement> {
    let mut reader = StatementReader {
        names: ColumnNames::of(start, book),
        size: start.equations().count(),
        statements: Vec::new(),
        line: 0,
        unfinished: None,
        pricing: None,
        table: Vec::new(),
    };
    for line in plain_lines(text) {
        reader.line += 1;
        reader.read_line(&line);
    }
    reader.finish_numbers();
    reader.statements
}

impl StatementReader {
    fn read_line(&mut self, line: &str) {
        if self.continue_numbers(line) || line.is_empty() {
            return;
        }
        self.finish_numbers();
        if self.read_table_line(line) {
            return;
        }
        // Such a line is no item, so it ends a list of reduced costs, even an empty one.
        if !line.contains(['=', ':']) {
            self.pricing = None;
        }
        let mut words = line.trim_start_matches(['#', ' ']).split_whitespace().map(name);
        if words.next().is_some_and(|first| ["iteration", "phase"].contains(&first.as_str())) {
            self.add(WrittenClaim::Heading);
        }
        for sentence in line.split(". ") {
            self.read_equations(sentence);
            self.read_choices(sentence);
        }
    }

    fn add(&mut self, claim: WrittenClaim) {
        self.finish_numbers();
        self.pricing = None;
        self.statements.push(WrittenStatement { line: self.line, claim });
    }

    /// Whether the line holds more numbers of the statement before it.
    fn continue_numbers(&mut self, line: &str) -> bool {
        let Some((_, label, text)) = &self.unfinished else { return false };
        let count = entries(text, self.count_of(label)).len();
        let needs_more = count < self.count_of(label).unwrap_or(1);
        let (numbers, rest) = split_numbers(line);
        let is_more = needs_more && rest.is_empty() && (count == 0 || !line.is_empty());
        if is_more && let Some((.., text)) = &mut self.unfinished {
            text.extend([";", numbers]);
        }
        is_more
    }

    fn count_of(&self, label: &QuantityLabel) -> Option<usize> {
        match label.quantity? {
            Quantity::Inverse => Some(self.size * self.size),
            Quantity::BasicValues | Quantity::Prices | Quantity::EnteringColumn => Some(self.size),
            Quantity::ObjectiveValue => Some(1),
            Quantity::ReducedCosts if !label.variables.is_empty() => Some(label.variables.len()),
            Quantity::Basis | Quantity::ReducedCosts | Quantity::LeavingRow => None,
        }
    }

    fn finish_numbers(&mut self) {
        let Some((line, label, text)) = self.unfinished.take() else { return };
        let Some(quantity) = label.quantity.filter(|&quantity| quantity != Quantity::Basis) else { return };
        let entries = entries(&text, self.count_of(&label));
        if quantity != Quantity::ReducedCosts {
            self.pricing = None;
        } else if entries.is_empty() {
            self.pricing = Some(label.clone());
        }
        if !entries.is_empty() {
            self.statements.push(WrittenStatement { line, claim: WrittenClaim::Numbers(quantity, label, entries) });
        }
    }

    /// In `a = b = 1, c = 2`, the text between two equals signs may end one statement and begin the next.
    fn read_equations(&mut self, sentence: &str) {
        let mut parts = sentence.split(['=', ':']).peekable();
        let first = parts.next().unwrap_or_default();
        let mut label = self.label(first);
        let mut first_label = first;
        let mut value = "";
        while let Some(part) = parts.next() {
            let is_last = parts.peek().is_none();
            let (numbers, rest) = split_numbers(part);
            if !numbers.contains(is_digit) {
                value = "";
                self.read_formula(&mut label, part, is_last);
            } else if rest.is_empty() || (is_last && is_before_remark(numbers)) {
                value = numbers;
            } else if !is_last && self.ends_statement(&label, numbers, rest) {
                self.begin_numbers(first_label, label, numbers);
                (label, first_label, value) = (self.label(rest), rest, "");
            } else {
                value = "";
            }
        }
        self.begin_numbers(first_label, label, value);
        // Under several statements, a line of numbers could belong to any of them.
        if !value.is_empty() && first_label != first {
            self.finish_numbers();
        }
    }

    /// A variable's name alone is an item of the list of reduced costs, if there is one.
    fn label(&mut self, text: &str) -> QuantityLabel {
        self.finish_numbers();
        let label = QuantityLabel::read(text, &self.names);
        let Some(variable) = self.names.column(&key(text)) else { return label };
        match &self.pricing {
            Some(heading) => QuantityLabel { variables: vec![variable], ..heading.clone() },
            None if label.quantity.is_some() => label,
            None => QuantityLabel { variables: vec![variable], ..label },
        }
    }

    /// Takes in a part that has no numbers: another name for the quantity, or a list of variables.
    fn read_formula(&mut self, label: &mut QuantityLabel, part: &str, is_last: bool) {
        let later = QuantityLabel::read(part, &self.names);
        let Some(variables) = self.names.list(part.trim_end_matches('.')) else {
            // "For x1: B⁻¹P_j" may follow a list of reduced costs.
            if later.quantity == Some(Quantity::EnteringColumn) && label.quantity == Some(Quantity::ReducedCosts) {
                label.quantity = later.quantity;
            }
            return label.refine(later);
        };
        match label.quantity {
            Some(Quantity::Basis | Quantity::BasicValues) => self.add(WrittenClaim::Basis(variables)),
            Some(Quantity::ReducedCosts) if !is_last => {
                self.pricing = Some(QuantityLabel { variables: Vec::new(), ..label.clone() });
                label.variables = variables;
            }
            _ => label.refine(later),
        }
    }

    /// Whether these numbers are the statement's result, and not a factor or a term of its working.
    fn ends_statement(&self, label: &QuantityLabel, numbers: &str, rest: &str) -> bool {
        if !is_before_remark(numbers) {
            return false;
        }
        if numbers.ends_with("  ") || numbers.trim_end_matches([' ', '(']).ends_with([',', ';']) {
            return true;
        }
        let may_multiply = matches!(label.quantity, None | Some(Quantity::Prices | Quantity::ReducedCosts));
        match QuantityLabel::read(rest, &self.names).quantity {
            Some(Quantity::Inverse | Quantity::EnteringColumn) => !may_multiply,
            // In B⁻¹ b, the b is a factor.
            None | Some(Quantity::Basis) => false,
            Some(_) => true,
        }
    }

    fn begin_numbers(&mut self, written_label: &str, mut label: QuantityLabel, numbers: &str) {
        self.finish_numbers();
        // A model may have a variable y or z, whose value is no step of the method.
        let is_variable = self.names.variable(&key(written_label)).is_some();
        let is_list = entries(numbers, None).len() > 1 || numbers.trim_start().starts_with('(');
        if is_variable && label.quantity != Some(Quantity::ReducedCosts) && label.variables.is_empty() && !is_list {
            return;
        }
        // The prices of the next step may follow a list of reduced costs.
        if key(written_label) == "y" && is_list && self.size > 1 && entries(numbers, None).len() == self.size {
            label = QuantityLabel::read(written_label, &self.names);
        }
        self.unfinished = Some((self.line, label, numbers.to_owned()));
    }

    /// `x1 enters`, `leaving variable: s1`, `x1 replaces s1`.
    fn read_choices(&mut self, sentence: &str) {
        for clause in sentence.split([',', ';']).flat_map(|clause| clause.split(" and ")) {
            let words = clause.split([' ', '\t', ':', '=', '.']).map(name);
            let words: Vec<String> =
                words.filter(|word| !["", "the", "variable", "is", "so"].contains(&word.as_str())).collect();
            for (at, word) in words.iter().enumerate() {
                let before = at.checked_sub(1).and_then(|at| self.names.column(&words[at]));
                let after = words.get(at + 1).and_then(|word| self.names.column(word));
                let claims = match (word.as_str(), before, after) {
                    ("enters" | "entered", Some(column), _) => vec![WrittenClaim::Enters(column)],
                    ("leaves" | "left" | "exits", Some(column), _) => vec![WrittenClaim::Leaves(column)],
                    ("enter" | "entering", _, Some(column)) if at == 0 => vec![WrittenClaim::Enters(column)],
                    ("leave" | "leaving", _, Some(column)) if at == 0 => vec![WrittenClaim::Leaves(column)],
                    ("replaces", Some(entering), Some(leaving)) => {
                        vec![WrittenClaim::Enters(entering), WrittenClaim::Leaves(leaving)]
                    }
                    _ => Vec::new(),
                };
                for claim in claims {
                    self.add(claim);
                }
            }
        }
    }

    /// Whether the line belongs to the table that Pivotlab writes for a revised step.
    fn read_table_line(&mut self, line: &str) -> bool {
        if line.chars().all(|c| "-+|: ".contains(c)) {
            return true;
        }
        let (heading, rest) = line.trim_start_matches('|').split_once(['|', '\t']).unwrap_or_default();
        let cells: Vec<&str> = rest.split(['|', '\t', ' ']).filter(|cell| !cell.is_empty()).collect();
        if key(heading) == "basic" {
            let names = cells.iter().position(|cell| key(cell) == "xb").map(|end| cells[..end].join(" "));
            self.table = names.and_then(|names| self.names.list(&names)).unwrap_or_default();
            return true;
        }
        if cells.is_empty() || self.table.is_empty() {
            self.table.clear();
            return false;
        }
        let columns = self.table.clone();
        let cells: Vec<String> = cells.iter().map(|cell| cell.trim_matches(['(', ')']).to_owned()).collect();
        let label = QuantityLabel::read(heading, &self.names);
        if cells.len() <= columns.len() {
            return true;
        }
        if label.quantity == Some(Quantity::ReducedCosts) {
            let costs = cells[..columns.len()].to_vec();
            self.add(WrittenClaim::Numbers(
                Quantity::ReducedCosts,
                QuantityLabel { variables: columns, ..label },
                costs,
            ));
        } else if let Some(basic) = self.names.column(heading) {
            let places = columns.into_iter().map(Some).chain([None]);
            for (column, text) in places.zip(cells).filter(|(_, text)| text != "·") {
                self.add(WrittenClaim::TableCell(basic, column, text));
            }
        }
        true
    }
}

fn is_digit(c: char) -> bool {
    c == 'M' || (c.is_numeric() && !"¹₀₁₂₃₄₅₆₇₈₉".contains(c))
}

/// The numbers and operators that a text starts with, and the rest of it.
fn split_numbers(text: &str) -> (&str, &str) {
    let is_part = |(at, c): (usize, char)| match c {
        'M' => !text[at + 1..].starts_with(char::is_alphabetic),
        _ => is_digit(c) || c.is_whitespace() || ".,;/+-−–()|·×÷".contains(c),
    };
    text.split_at(text.char_indices().find(|&character| !is_part(character)).map_or(text.len(), |(at, _)| at))
}

/// Whether the numbers are complete, so that words may follow. Those of `5x1` and `4 − c1` are not.
fn is_before_remark(numbers: &str) -> bool {
    let ends_in_operator = numbers.trim_end_matches([' ', '(']).ends_with(['+', '-', '−', '–', '·', '×', '/', '÷']);
    !ends_in_operator && !numbers.ends_with(is_digit)
}

/// The entries of a vector, or of a matrix by rows. Of the ways to part them, the first that gives `count` is taken.
fn entries(text: &str, count: Option<usize>) -> Vec<String> {
    let text = text.trim_end_matches(['(', '.', ',', ';', ' ', '\t']).trim_start_matches([';', ' ']);
    let split = |text: &str, separators: &str| -> Vec<String> {
        let cells = text.split(|c| separators.contains(c)).map(str::trim);
        cells.filter(|cell| cell.contains(is_digit)).map(str::to_owned).collect()
    };
    // A sign that is set apart belongs to the number after it.
    let joined = text.replace("- ", "-").replace("− ", "−");
    let plain = split(&joined, ",;()| \t");
    let mut readings = vec![plain.clone(), split(text, ",;()|\t"), split(&joined, ";()| \t"), split(text, ",;")];
    if let Some((factor, rest)) = joined.trim_start_matches('(').split_once('(') {
        let factor = factor.trim_matches([')', ' ', '·', '×']);
        if split(factor, ",;() ").len() == 1 {
            readings.push(split(rest, ",;()| \t").iter().map(|entry| format!("{factor} × ({entry})")).collect());
        }
    }
    readings.into_iter().find(|reading| Some(reading.len()) == count).unwrap_or(plain)
}
