//! The entries that a student types after each change to the table, and the usual slips in them.

use super::board::given;
use super::{EntryChange, HungarianMethod, HungarianState};
use crate::assignment::{cover_count, regret_base};
use crate::lessons::Skill;
use crate::lessons::tables::{TableBlank, TableExercise};
use crate::model::table::CellIndex;
use crate::notation::{Words, math};
use crate::number::Fraction;
use crate::say;

/// In a larger table, the entries that an adjustment leaves as they are need not be typed again.
const LARGEST_RETYPED: usize = 5;

pub fn changed_cells(method: &HungarianMethod, state: &HungarianState, change: &EntryChange) -> Vec<CellIndex> {
    let entries = &state.table.entries;
    let is_changed = |&cell: &CellIndex| match change {
        EntryChange::Regrets => method.problem.entries.get(cell).is_some(),
        EntryChange::Reduced { line, .. } => line.holds(cell),
        EntryChange::Adjusted { lines, .. } => state.table.size() <= LARGEST_RETYPED || cover_count(lines, cell) != 1,
    };
    entries.indexes().filter(|&cell| entries[cell].is_some()).filter(is_changed).collect()
}

pub fn earlier_entry(method: &HungarianMethod, change: &EntryChange, cell: CellIndex) -> Fraction {
    match change {
        EntryChange::Regrets => given(method, cell),
        EntryChange::Reduced { before, .. } | EntryChange::Adjusted { before, .. } => {
            before.entries[cell].clone().unwrap_or_default()
        }
    }
}

/// The number that the change subtracts, or from which it subtracts.
fn amount(method: &HungarianMethod, change: &EntryChange) -> Fraction {
    let smallest = match change {
        EntryChange::Regrets => return regret_base(&method.problem),
        EntryChange::Reduced { before, line } => before.smallest_in(*line),
        EntryChange::Adjusted { before, lines } => before.smallest_uncovered(lines),
    };
    smallest.map(|(_, entry)| entry.clone()).unwrap_or_default()
}

/// How one new entry is worked out.
fn recipe(method: &HungarianMethod, change: &EntryChange, cell: CellIndex) -> Words {
    let (name, old, amount) = (method.names.cell(cell), earlier_entry(method, change, cell), amount(method, change));
    let difference =
        |first: &Fraction, second: &Fraction| say!("${first} − {second}$", first, second = math::operand(second));
    match change {
        EntryChange::Regrets => say!("For {name}, work out {sum}.", name, sum = difference(&amount, &old)),
        EntryChange::Reduced { .. } => say!("For {name}, work out {sum}.", name, sum = difference(&old, &amount)),
        EntryChange::Adjusted { lines, .. } => match cover_count(lines, cell) {
            0 => say!("No line covers {name}, so work out {sum}.", name, sum = difference(&old, &amount)),
            1 => say!("Just one line covers {name}, so it stays at {old}.", name, old),
            _ => say!("Two lines cross at {name}, so work out ${old} + {amount}$.", name, old, amount),
        },
    }
}

pub fn new_entries<'a>(
    method: &'a HungarianMethod,
    state: &'a HungarianState,
    change: &'a EntryChange,
) -> TableExercise<'a> {
    let (names, amount, cells) = (&method.names, amount(method, change), changed_cells(method, state, change));
    let (question, rule, reason) = match change {
        EntryChange::Regrets => (
            say!("What are the regrets?"),
            say!("Subtract each profit from {amount}.", amount),
            say!("The least total regret is the most profit."),
        ),
        EntryChange::Reduced { line, .. } => (
            say!("What is {line} now?", line = names.with_side(*line)),
            say!("Subtract {amount} from each of its entries.", amount),
            say!("{line} has a zero now, and no negative entry.", line = names.line(*line)),
        ),
        EntryChange::Adjusted { .. } => (
            say!("What is the adjusted table?"),
            say!("Subtract {amount} where there is no line, and add it where two lines cross.", amount),
            say!("There is a new zero, where no line was."),
        ),
    };
    let blank = |&cell: &CellIndex| {
        TableBlank::new(
            cell,
            format!("New entry for {}", names.spoken(cell)),
            state.table.entries[cell].clone().unwrap_or_default(),
        )
    };
    let blanks: Vec<TableBlank> = cells.iter().map(blank).collect();
    let hints = [rule.clone(), cells.first().map(|&cell| recipe(method, change, cell)).unwrap_or_default()];
    let check = TableExercise::exact(&blanks, move |index, typed| {
        say!("**{typed} is not the new entry.** {recipe}", typed, recipe = recipe(method, change, cells[index]))
    });
    let prompt = say!("{rule} The old entries are in the corners.", rule);
    TableExercise { question, prompt, hints, blanks, check, reason, skill: Skill::Reducing }
}
