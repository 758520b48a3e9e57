//! The names, the statement and the answer of a transportation, assignment or game table.

use super::{Block, Cell, Speak, Table, TableKind, Words, math};
use crate::model::table::{CellIndex, PerLine, Player, ProblemKind, TableLine, TableProblem};
use crate::number::Fraction;
use crate::say;
use crate::transport::Shortage;

/// A longer list ends in a count.
const MOST_LISTED: usize = 4;

/// The user's names, and then those of the dummies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineNames(pub PerLine<String>);

impl LineNames {
    /// For a table that has been filled up with dummies to this size.
    pub fn new(problem: &TableProblem, rows: usize, columns: usize) -> Self {
        let mut names = problem.names.clone();
        for (side, count) in [(&mut names.rows, rows), (&mut names.columns, columns)] {
            let plain = (count == side.len() + 1).then(|| "Dummy".to_owned());
            let mut dummies = plain.into_iter().chain((1..).map(|number: usize| format!("Dummy {number}")));
            while side.len() < count {
                let free = dummies.find(|name| !side.contains(name));
                side.extend(free);
            }
        }
        Self(names)
    }

    pub fn of(problem: &TableProblem) -> Self {
        Self(problem.names.clone())
    }

    /// A name alone. It is given its side where a reader could take it for a number, or for the other side's.
    pub fn line(&self, line: TableLine) -> Words {
        let name = &self.0[line];
        let is_unclear =
            self.0.rows.contains(name) && self.0.columns.contains(name) || name.parse::<Fraction>().is_ok();
        if is_unclear { self.with_side(line) } else { Words::name(name) }
    }

    /// `row S1`.
    pub fn with_side(&self, line: TableLine) -> Words {
        say!("{side} {name}", side = side(line), name = Words::name(&self.0[line]))
    }

    /// `S1→D2`.
    pub fn cell(&self, cell: CellIndex) -> Words {
        Words::name(&format!("{}→{}", self.0.rows[cell.row], self.0.columns[cell.column]))
    }

    /// `S1 to D2`, for a screen reader.
    pub fn spoken(&self, cell: CellIndex) -> String {
        format!("{} to {}", self.0.rows[cell.row], self.0.columns[cell.column])
    }

    pub fn lines(&self, lines: &[TableLine]) -> Words {
        shortened_list(lines.iter().map(|&line| self.line(line)).collect())
    }

    pub fn cells(&self, cells: &[CellIndex]) -> Words {
        shortened_list(cells.iter().map(|&cell| self.cell(cell)).collect())
    }
}

pub fn side(line: TableLine) -> &'static str {
    if line.is_row() { "row" } else { "column" }
}

fn shortened_list(mut items: Vec<Words>) -> Words {
    if items.len() > MOST_LISTED + 1 {
        let rest = items.split_off(MOST_LISTED);
        items.push(say!("{count} more", count = rest.len()));
    }
    Words::list(items)
}

/// `cost` or `profit`.
pub fn objective_noun(problem: &TableProblem) -> &'static str {
    if problem.sense.is_min() { "cost" } else { "profit" }
}

/// What the table was read as, and what has to be done to it before it is solved.
pub fn summary(problem: &TableProblem) -> Words {
    let size = say!("{rows} × {columns}", rows = problem.entries.rows(), columns = problem.entries.columns());
    let goal = if problem.sense.is_min() { "the least cost" } else { "the most profit" };
    let (supply, demand) = (problem.total_supply(), problem.total_demand());
    let gap = (&supply - &demand).abs();
    let mut words = match problem.kind {
        ProblemKind::Game => {
            say!("A {size} zero-sum game. Each payoff goes from the column player to the row player.", size)
        }
        ProblemKind::Assignment => say!("A {size} assignment problem, for {goal}.", size, goal),
        ProblemKind::Transportation => say!("A {size} transportation problem, for {goal}.", size, goal),
    };
    words.add_sentence(match (problem.kind, supply > demand) {
        (ProblemKind::Game, _) => Words::default(),
        (ProblemKind::Assignment, _) if gap.is_zero() => say!("Each row gets one column."),
        (ProblemKind::Assignment, has_more_rows) => say!(
            "It is made square with {gap} dummy {side}{plural}.",
            gap,
            side = if has_more_rows { "column" } else { "row" },
            plural = (!gap.is_one()).then_some("s")
        ),
        (_, _) if gap.is_zero() => say!("Supply and demand are both {supply}, so no dummy is needed.", supply),
        (_, true) => say!(
            "Supply is {supply} and demand {demand}, so a dummy destination takes the other {gap}.",
            supply,
            demand,
            gap
        ),
        (_, false) => say!(
            "Supply is {supply} and demand {demand}, so a dummy source stands for the missing {gap}.",
            supply,
            demand,
            gap
        ),
    });
    let forbidden: Vec<CellIndex> = problem.entries.indexes().filter(|&cell| problem.entries[cell].is_none()).collect();
    if !forbidden.is_empty() {
        words.add_sentence(say!("Forbidden: {cells}.", cells = LineNames::of(problem).cells(&forbidden)));
    }
    words
}

/// The table as it was given.
pub fn given_table(problem: &TableProblem) -> Table {
    let has_totals = problem.kind == ProblemKind::Transportation;
    let mut table = Table::new(TableKind::Tableau);
    let headings =
        [Cell::default()].into_iter().chain(problem.names.columns.iter().map(|name| Cell::heading(Words::name(name))));
    table.head.push(headings.chain(has_totals.then(|| Cell::heading("Supply").ruled_left())).collect());
    for (row, name) in problem.names.rows.iter().enumerate() {
        let entry = |cell: CellIndex| problem.entries[cell].as_ref().map_or(Cell::new(say!("$M$")), Cell::new);
        let cells =
            [Cell::heading(Words::name(name))].into_iter().chain(problem.entries.along(TableLine::Row(row)).map(entry));
        table.rows.push(cells.chain(has_totals.then(|| Cell::new(&problem.totals.rows[row]).ruled_left())).collect());
    }
    if has_totals {
        let demands = [Cell::heading("Demand")].into_iter().chain(problem.totals.columns.iter().map(Cell::new));
        let cells = demands.chain([Cell::default().ruled_left()]);
        table.rows.push(cells.map(|cell| Cell { rule_above: true, ..cell }).collect());
    }
    table
}

/// The problem under its heading, as a document begins.
pub fn problem_section(problem: &TableProblem) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(say!("Problem")), Block::Paragraph(summary(problem))];
    blocks.extend(problem.has_lesson().then(|| Block::Table(given_table(problem))));
    blocks
}

/// `Optimal: the least cost is 435.`
pub fn optimum_headline(problem: &TableProblem, value: &Fraction) -> Words {
    match problem.kind {
        ProblemKind::Game => say!("The value of the game is {value}.", value),
        _ if problem.sense.is_min() => say!("Optimal: the least cost is {value}.", value),
        _ => say!("Optimal: the most profit is {value}.", value),
    }
}

/// The shipments or the pairs, of which those of the dummies are left out, and what they leave over.
pub fn shipment_report(problem: &TableProblem, shipments: &[(CellIndex, Fraction)]) -> Vec<Block> {
    let names = LineNames::of(problem);
    let is_assignment = problem.kind == ProblemKind::Assignment;
    let mut left = problem.totals.clone();
    let mut rows = Vec::new();
    for (cell, amount) in shipments.iter().filter(|(_, amount)| amount.is_positive()) {
        let Some(Some(cost)) = problem.entries.get(*cell) else { continue };
        for line in cell.lines() {
            left[line] -= amount;
        }
        let product = say!("${amount} × {cost} = {total}$", amount, cost = math::operand(cost), total = amount * cost);
        rows.push(if is_assignment {
            vec![names.cell(*cell), cost.speak()]
        } else {
            vec![names.cell(*cell), amount.speak(), product]
        });
    }
    let noun = if problem.sense.is_min() { say!("Cost") } else { say!("Profit") };
    let head = if is_assignment { vec![say!("Pair"), noun] } else { vec![say!("Route"), say!("Amount"), noun] };
    let mut blocks = Vec::from_iter((!rows.is_empty()).then(|| Block::Table(Table::report(head, rows))));

    let unserved: Vec<TableLine> = problem.entries.lines().filter(|&line| left[line].is_positive()).collect();
    let amounts = Words::list(
        unserved.iter().map(|&line| say!("{amount} at {name}", amount = left[line], name = names.line(line))),
    );
    blocks.extend(unserved.first().map(|first| {
        Block::Paragraph(match (is_assignment, first.is_row()) {
            (true, _) => say!(
                "Left without a partner: {names}.",
                names = Words::list(unserved.iter().map(|&line| names.line(line)))
            ),
            (false, true) => say!("Supply that is not shipped: {amounts}.", amounts),
            (false, false) => say!("Demand that is not met: {amounts}.", amounts),
        })
    }));
    blocks
}

/// Why every plan or assignment needs a forbidden cell.
pub fn shortage(problem: &TableProblem, Shortage { lines, needed, partners, available }: &Shortage) -> Words {
    let names = LineNames::of(problem);
    let is_about_rows = lines.first().is_some_and(|line| line.is_row());
    let (subject, others) = (names.lines(lines), names.lines(partners));
    match (problem.kind, is_about_rows) {
        _ if partners.is_empty() => say!("Every cell of {subject} is forbidden.", subject),
        (ProblemKind::Assignment, _) => {
            say!(
                "{subject} need {needed} partners, but only {others} can be paired with them.",
                subject,
                needed,
                others
            )
        }
        (_, true) => say!(
            "{subject} must ship {needed}. The allowed routes lead only to {others}, with a demand of {available}.",
            subject,
            needed,
            others,
            available
        ),
        (_, false) => say!(
            "{subject} must receive {needed}. The allowed routes come only from {others}, with a supply of {available}.",
            subject,
            needed,
            others,
            available
        ),
    }
}

/// Both players' probabilities, without those that are 0.
pub fn strategy_report(problem: &TableProblem, probabilities: &PerLine<Fraction>, value: &Fraction) -> Vec<Block> {
    let mix = |player: Player| {
        let used = problem.entries.lines_of(player).filter(|&line| probabilities[line].is_positive());
        let share = |line| {
            say!(
                "{name} with probability {share}",
                name = Words::name(&problem.names[line]),
                share = probabilities[line]
            )
        };
        match used.collect::<Vec<_>>()[..] {
            [only] => say!("always plays {name}", name = Words::name(&problem.names[only])),
            ref several => say!("plays {shares}", shares = Words::list(several.iter().copied().map(share))),
        }
    };
    vec![
        Block::Paragraph(say!("**The row player** {mix}.", mix = mix(Player::Row))),
        Block::Paragraph(say!("**The column player** {mix}.", mix = mix(Player::Column))),
        Block::Paragraph(game_verdict(value)),
    ]
}

fn game_verdict(value: &Fraction) -> Words {
    let winner = if value.is_negative() { "column" } else { "row" };
    match value.is_zero() {
        true => say!("The game is fair: on average neither player wins."),
        false => say!("On average the {winner} player wins {size} in each round.", winner, size = value.abs()),
    }
}
