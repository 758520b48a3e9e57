//! The words that a table may have besides its names.

use super::split::content_lines;
use crate::formats::draft::is_one_of;
use crate::formats::table::cells;
use crate::model::Sense;
use crate::model::table::ProblemKind;

const KINDS: [(&str, ProblemKind); 3] = [
    ("transportation transport transporte transportproblem", ProblemKind::Transportation),
    ("assignment asignación affectation zuordnung hungarian", ProblemKind::Assignment),
    ("game juego jeu spiel", ProblemKind::Game),
];
/// What else a title may say.
const TITLE_WORDS: &str = "a the of problem model table matrix method zero sum two person total cost costs time payoff payoffs unbalanced balanced";
const PROFIT_WORDS: &str = "profit profits revenue revenues gain gains";
const SUPPLY_WORDS: &str =
    "supply supplies capacity capacities available availability stock output oferta offre angebot";
const DEMAND_WORDS: &str =
    "demand demands requirement requirements required need needs needed demanda demande nachfrage bedarf";
/// What heads the column of the rows' names.
const CORNER_WORDS: &str = "from to source sources origin plant factory worker workers person employee operator machine \
    machines job jobs task tasks player strategy name cost costs profit time";
const MARGIN_WORDS: &str = "min max minimum maximum minima maxima maximin minimax row column col";
const FORBIDDEN_MARKS: &str = "M +M -M −M x × ∞ -∞ −∞ inf -inf infinity n/a forbidden - -- – —";

/// A first line such as `transportation min`. It has at least one of the two.
#[derive(Clone, Copy)]
pub struct Title {
    pub kind: Option<ProblemKind>,
    pub sense: Option<Sense>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TableEdge {
    Supply,
    Demand,
    /// `Total`, which takes its meaning from its place.
    Either,
}

impl Title {
    pub fn read(line: &str) -> Option<Self> {
        let mut title = Self { kind: None, sense: None };
        for word in words(line) {
            if let Some(&(_, kind)) = KINDS.iter().find(|(names, _)| is_one_of(word, names)) {
                title.kind = title.kind.or(Some(kind));
            } else if let Some(sense) = cells::bare_sense(word) {
                title.sense = Some(sense);
            } else if names_profit(word) {
                title.sense = title.sense.or(Some(Sense::Max));
            } else if !is_one_of(word, TITLE_WORDS) {
                return None;
            }
        }
        // A lone `Profit` may be the corner of the headings.
        let states_sense = words(line).any(|word| cells::bare_sense(word).is_some());
        (title.kind.is_some() || states_sense).then_some(title)
    }
}

impl TableEdge {
    /// The edge that a heading names, as in `Supply (tons)` or `Total demand`.
    pub fn named_by(cell: &str) -> Option<Self> {
        // `Supply point 2` is one source's name.
        if words(cell).any(|word| word.bytes().all(|byte| byte.is_ascii_digit())) {
            return None;
        }
        let has = |names: &str| words(cell).any(|word| is_one_of(word, names));
        match (has(SUPPLY_WORDS), has(DEMAND_WORDS)) {
            (true, false) => Some(Self::Supply),
            (false, true) => Some(Self::Demand),
            _ => has("total totals").then_some(Self::Either),
        }
    }
}

/// How many of the two edges the text has a word for.
pub fn edges_named(text: &str) -> usize {
    let has = |names: &&str| content_lines(text).flat_map(words).any(|word| is_one_of(word, names));
    [SUPPLY_WORDS, DEMAND_WORDS].into_iter().filter(has).count()
}

pub fn names_profit(text: &str) -> bool {
    words(text).any(|word| is_one_of(word, PROFIT_WORDS))
}

pub fn is_forbidden_mark(cell: &str) -> bool {
    is_one_of(cell, FORBIDDEN_MARKS)
}

/// Whether a cell holds what the body of a table may hold.
pub fn is_value(cell: &str) -> bool {
    cells::is_number(cell) || is_forbidden_mark(cell) || payoff_pair(cell).is_some()
}

/// Both players' payoffs, as in `3,-3` or `(3, -3)`.
pub fn payoff_pair(cell: &str) -> Option<[&str; 2]> {
    let (first, second) = cell.trim_matches(['(', ')']).split_once(',')?;
    Some([first.trim(), second.trim()]).filter(|pair| pair.iter().all(|payoff| cells::is_number(payoff)))
}

pub fn is_corner_word(cell: &str) -> bool {
    cell.contains(['/', '\\']) || words(cell).all(|word| is_one_of(word, CORNER_WORDS))
}

/// Whether it names a line that is worked out from the others, such as `Total` or `Row min`.
pub fn is_margin(cell: &str) -> bool {
    // `Max` alone is more likely a person.
    let is_extreme =
        cell != "Max" && words(cell).next().is_some() && words(cell).all(|word| is_one_of(word, MARGIN_WORDS));
    is_extreme
        || TableEdge::named_by(cell).is_some_and(|edge| edge == TableEdge::Either || is_one_of(cell, "supply demand"))
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}
