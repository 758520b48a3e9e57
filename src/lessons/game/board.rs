//! The payoff table, with the worst cases along its edges and the probabilities under its headings.

use super::by_hand::GameTask;
use super::{GameMethod, GameStage, SolvedBy};
use crate::lessons::tables::TableView;
use crate::lessons::tables::board::{BoardTable, TableSpot};
use crate::model::table::Player;
use crate::notation::{Mark, Speak, Table, Words};
use crate::number::Fraction;
use crate::say;

/// Whether this player's worst cases are in view, and whether the safest of them has been found.
pub fn progress_of(view: &TableView<GameMethod>, player: Player) -> (bool, bool) {
    match view.state.stage {
        GameStage::Safest(asked) if asked == player => (!view.hides(GameTask::WorstCases(player)), false),
        GameStage::Safest(Player::Row) => (false, false),
        _ => (true, true),
    }
}

pub fn board(method: &GameMethod, view: &TableView<GameMethod>) -> (Words, Table) {
    let (game, payoffs) = (&view.state.game, &view.state.game.payoffs);
    let mut table = BoardTable::new(&method.names, Some(["Row min", "Column max"]));
    for cell in payoffs.indexes() {
        table.write(cell, &payoffs[cell]);
    }
    for line in payoffs.lines() {
        let (is_shown, is_found) = progress_of(view, Player::of(line));
        if is_shown {
            table.write(TableSpot::Edge(line), game.worst_case(line));
        }
        if is_found && game.safest(Player::of(line)).contains(&line) {
            table.at(TableSpot::Edge(line)).mark = Some(if line.is_row() { Mark::Entering } else { Mark::Leaving });
        }
        if !game.is_kept(line) {
            table.cross_out(line, payoffs.along(line));
            table.write_foot(line, say!("removed"));
        }
    }

    let mut title = say!("Payoffs to the row player");
    match &view.state.stage {
        GameStage::Point(envelope) => {
            let letter = envelope.player.letter();
            table.write_foot(envelope.strategies[0], letter.clone());
            table.write_foot(envelope.strategies[1], say!("1 − {letter}", letter));
        }
        GameStage::Replies { envelope, p, first } => {
            table.write_foot(envelope.strategies[0], p.speak());
            table.write_foot(envelope.strategies[1], (Fraction::ONE - p).speak());
            table.mark(&Vec::from_iter(first.map(TableSpot::Heading)), Mark::Highlight);
        }
        GameStage::Solved(solution, by) if !view.hides(GameTask::Strategies) => {
            for line in game.kept_lines() {
                table.write_foot(line, solution.probabilities[line].speak());
            }
            if let SolvedBy::Saddle(cell) = by {
                table.at(*cell).detail_mut().is_ringed = true;
            }
            title = say!("Payoffs and probabilities");
        }
        _ => {}
    }
    (title, table.0)
}
