//! What stands before an equals sign, in the notations of the common books.

use crate::lessons::by_hand::paste::name;
use crate::notation::{BAR, Layout, Style, Switch, TableauNotation};
use crate::simplex::{Column, State};

/// Stands for B⁻¹ in a key, whose other letters are all lower case.
const INVERSE: &str = "I";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantity {
    Basis,
    Inverse,
    BasicValues,
    ObjectiveValue,
    Prices,
    ReducedCosts,
    EnteringColumn,
    LeavingRow,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct QuantityLabel {
    pub quantity: Option<Quantity>,
    /// The variables that it names: those of a basis, or those whose costs, column or row it gives.
    pub variables: Vec<Column>,
    /// Whether reduced costs are c_j − z_j, if it says.
    pub is_cj_minus_zj: Option<bool>,
}

/// The names that the books give the columns of one standard form.
pub struct ColumnNames {
    names: Vec<(String, Column)>,
    count: usize,
}

impl ColumnNames {
    /// Where two books give one name to different columns, `book` decides.
    pub fn of(start: &State, book: Layout) -> Self {
        let standard = Style::default();
        let others =
            [standard, Style::of(Layout::Taha), standard.with(Switch::NumberOn, true), Style::of(Layout::Hillier)];
        let mut names = Vec::new();
        for style in [Style::of(book)].into_iter().chain(others) {
            let notation = TableauNotation::new(start, style);
            names.extend(start.form.columns().map(|column| (name(&notation.name(column).to_string()), column)));
        }
        Self { names, count: start.form.unknowns.len() }
    }

    /// `x1`, or `P1` for its column.
    pub fn column(&self, word: &str) -> Option<Column> {
        let word = name(word);
        self.variable(&word).or_else(|| self.numbered(word.strip_prefix(['p', 'a'])?))
    }

    /// The columns of a list that has nothing else in it.
    pub fn list(&self, text: &str) -> Option<Vec<Column>> {
        let words = text.split([',', ';', ' ', '(', ')']).filter(|word| !["", "and"].contains(word));
        words.map(|word| self.column(word)).collect::<Option<Vec<_>>>().filter(|columns| !columns.is_empty())
    }

    pub fn variable(&self, key: &str) -> Option<Column> {
        self.names.iter().find(|(known, _)| known == key).map(|&(_, column)| column)
    }

    fn numbered(&self, digits: &str) -> Option<Column> {
        let number: usize = digits.parse().ok()?;
        self.variable(&format!("x{number}")).or((1..=self.count).contains(&number).then(|| Column(number - 1)))
    }

    /// The variables that a subscript names. A `j` or `N` names none.
    fn subscript(&self, text: &str) -> Option<Vec<Column>> {
        if ["", "j", "k", "n"].contains(&text) {
            return Some(Vec::new());
        }
        let column = self.numbered(text).or_else(|| self.column(text));
        column.or_else(|| self.column(text.strip_prefix('j')?)).map(|column| vec![column])
    }
}

impl QuantityLabel {
    /// It says nothing if the text is no label.
    pub fn read(text: &str, names: &ColumnNames) -> Self {
        // Headings of a matrix may stand to the left, beyond a gap.
        let after_gap = text.trim_end().rsplit("  ").next().unwrap_or_default();
        Self::of_key(&key(text), names).or_else(|| Self::of_key(&key(after_gap), names)).unwrap_or_default()
    }

    /// Takes from a later label of the same statement whatever this one leaves open.
    pub fn refine(&mut self, later: Self) {
        let is_bare_basis = self.quantity == Some(Quantity::Basis) && self.variables.is_empty();
        if self.quantity.is_none() || (is_bare_basis && later.quantity == Some(Quantity::Inverse)) {
            self.quantity = later.quantity;
        }
        if self.variables.is_empty() && self.quantity == later.quantity {
            self.variables = later.variables;
        }
        self.is_cj_minus_zj = self.is_cj_minus_zj.or(later.is_cj_minus_zj);
    }

    fn of_key(key: &str, names: &ColumnNames) -> Option<Self> {
        let label = |quantity, variables| Self { quantity: Some(quantity), variables, is_cj_minus_zj: None };
        if let Some(quantity) = whole_quantity(key) {
            return Some(label(quantity, Vec::new()));
        }
        let prefixes: [(Quantity, &[&str]); 3] = [
            (Quantity::EnteringColumn, &["Ip", "Ia", "I", "column", "alpha", "α", "abar", "pbar"]),
            (Quantity::LeavingRow, &["row"]),
            (Quantity::ReducedCosts, &["reducedcosts", "reducedcost", "pricingout", "pricing", "cbar"]),
        ];
        for (quantity, prefixes) in prefixes {
            if let Some(variables) = prefixes.iter().find_map(|prefix| names.subscript(key.strip_prefix(prefix)?)) {
                return Some(label(quantity, variables));
            }
        }
        if let Some(basic) = key.strip_suffix("row").and_then(|rest| names.column(rest)) {
            return Some(label(Quantity::LeavingRow, vec![basic]));
        }
        let mut label = label(Quantity::ReducedCosts, Vec::new());
        for difference in key.split(',') {
            let (is_cj_minus_zj, variables) = reduced_cost(difference, names)?;
            label.variables.extend(variables);
            label.is_cj_minus_zj = Some(is_cj_minus_zj);
        }
        Some(label)
    }
}

fn whole_quantity(key: &str) -> Option<Quantity> {
    Some(match key {
        "basis" | "b" | "bv" | "basicvariables" => Quantity::Basis,
        "I" | "eI" | "inverse" => Quantity::Inverse,
        "xb" | "xbv" | "Ib" | "bbar" => Quantity::BasicValues,
        "z" | "cbxb" | "cbIb" => Quantity::ObjectiveValue,
        "y" | "π" | "pi" | "λ" | "cbI" | "cbvI" | "prices" | "pricesy" | "dualprices" | "multipliers" => {
            Quantity::Prices
        }
        _ => return None,
    })
}

/// `z1-c1`, `cj-ypj` and the like: whether c_j comes first, and the variable if one is named.
fn reduced_cost(key: &str, names: &ColumnNames) -> Option<(bool, Vec<Column>)> {
    let cost = |half: &str| names.subscript(half.strip_prefix('c')?);
    let is_zj = |half: &str| half.starts_with(['z', 'y', 'w', 'p', 'π', 'λ']) || half.starts_with("cb");
    let (first, second) = key.split_once('-')?;
    if is_zj(first) {
        return Some((false, cost(second)?));
    }
    let mut variables = cost(first).filter(|_| is_zj(second))?;
    if variables.is_empty() {
        // As in "c_j − z_j of x1".
        variables = second.strip_prefix('z').and_then(|rest| names.subscript(rest)).unwrap_or_default();
    }
    Some((true, variables))
}

/// A label without its small words, spaces and marks.
pub fn key(text: &str) -> String {
    const SMALL_WORDS: [&str; 12] =
        ["new", "the", "so", "then", "and", "now", "for", "of", "vector", "entering", "leaving", "simplex"];
    let text = text.to_lowercase().replace(BAR, "bar").replace('¹', "1").replace(['·', '×'], "");
    let words: String = text.split_whitespace().filter(|word| !SMALL_WORDS.contains(word)).collect();
    let mut key = String::new();
    for c in name(words.trim_start_matches([',', ';'])).chars() {
        // B₁ is the basis of iteration 1.
        if !(c.is_ascii_digit() && key.ends_with('b')) {
            key.push(c);
        }
    }
    ["b-1", "binverse", "binv", "inverseb", "invb"].iter().fold(key, |key, inverse| key.replace(inverse, INVERSE))
}
