//! What each column of a tableau holds, from the line of headings.

use super::cells::{TextCell, TextLine};

const BASIC_WORDS: &str = "basic basis base bv vb variable variables var vars";
const RHS_WORDS: &str = "rhs solution sol value values quantity qty right side constant const bi xbi";
pub const RATIO_WORDS: &str = "ratio ratios θ theta min";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ColumnRole {
    Variable,
    Rhs,
    /// c_B, which the objective's rows leave empty.
    BasicCost,
    RowNumber,
}

pub struct Heading {
    /// Every column that holds numbers, but for the ratios.
    pub columns: Vec<(ColumnRole, TextCell)>,
    pub names_basis: bool,
    pub has_ratios: bool,
}

impl Heading {
    pub fn of(line: &TextLine) -> Option<Self> {
        let cells = &line.cells;
        if cells.len() < 2 || !cells.iter().all(|cell| cell.is_name() || cell.is_one_of("-z = 0")) {
            return None;
        }
        let has = |words: &str| cells.iter().any(|cell| cell.is_one_of(words));
        let mut heading = Self { columns: Vec::new(), names_basis: has(BASIC_WORDS), has_ratios: has(RATIO_WORDS) };
        let mut has_rhs = has(RHS_WORDS);
        let last = cells.iter().rposition(|cell| !cell.is_one_of(RATIO_WORDS))?;
        for (k, cell) in cells.iter().enumerate().take(last + 1) {
            // Some books head the basis with B or x_B, and others head the right sides with b or x_B.
            let is_either = cell.is_one_of("xb") || (cell.is_one_of("b") && (k == last || k == 0 || has("cb")));
            let is_basis = is_either && !heading.names_basis && k < 2 && (cell.text != "b" || has("cb"));
            let role = match cell.key().as_str() {
                "cb" | "cbi" => ColumnRole::BasicCost,
                "eq" | "row" | "equation" => ColumnRole::RowNumber,
                "cj" | "=" => continue,
                _ if cell.is_one_of(BASIC_WORDS) => continue,
                _ if is_basis && (cell.text != "B" || !has("a") || has("cb")) => {
                    heading.names_basis = true;
                    continue;
                }
                _ if cell.is_one_of(RHS_WORDS) || (is_either && !has_rhs && (k == last || heading.names_basis)) => {
                    has_rhs = true;
                    ColumnRole::Rhs
                }
                _ => ColumnRole::Variable,
            };
            // `Right side` is two words.
            if role != ColumnRole::Rhs || !heading.has(ColumnRole::Rhs) {
                heading.columns.push((role, cell.clone()));
            }
        }
        heading.has(ColumnRole::Variable).then_some(heading)
    }

    pub fn has(&self, wanted: ColumnRole) -> bool {
        self.columns.iter().any(|(role, _)| *role == wanted)
    }

    pub fn variables(&self) -> impl Iterator<Item = &TextCell> {
        self.columns.iter().filter(|(role, _)| *role == ColumnRole::Variable).map(|(_, cell)| cell)
    }

    /// Settles the first and last headings, which may be missing or in another language, by the `width` of a row.
    /// Returns whether the right sides have a column.
    pub fn fit(&mut self, width: usize, is_basic: &dyn Fn(&TextCell) -> bool) -> bool {
        let is_plain_word = |(role, cell): &(ColumnRole, TextCell)| {
            let is_word = cell.text.chars().count() > 1 && !cell.text.contains(|c: char| c.is_ascii_digit());
            *role == ColumnRole::Variable && is_word && !is_basic(cell)
        };
        if !self.names_basis && self.columns.len() > width && is_plain_word(&self.columns[0]) {
            self.columns.remove(0);
        }
        let count = self.columns.len();
        if self.has(ColumnRole::Rhs) || count == 0 {
            return count > 0;
        }
        if count == width && is_plain_word(&self.columns[count - 1]) {
            self.columns[count - 1].0 = ColumnRole::Rhs;
        } else if count < width || self.names_basis {
            self.columns.push((ColumnRole::Rhs, self.columns[count - 1].1.clone()));
        }
        self.has(ColumnRole::Rhs)
    }
}

/// The position of a name. Case matters only where two names differ by it.
pub fn position(names: &[TextCell], wanted: &TextCell) -> Option<usize> {
    let exact = names.iter().position(|name| name.text == wanted.text);
    exact.or_else(|| names.iter().position(|name| name.text.eq_ignore_ascii_case(&wanted.text)))
}
