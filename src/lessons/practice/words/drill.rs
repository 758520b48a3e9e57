//! A session of one choice. Its tableau stays in view once the choice is made.

use super::situation;
use crate::lessons::simplex::{Session, coach};
use crate::notation::layout::{self, Ratios, Show};
use crate::notation::{Style, Table, TableauNotation, Words};
use crate::say;
use crate::simplex::Move;

pub fn message(session: &Session, style: Style) -> Words {
    let notation = TableauNotation::new(session.state(), style);
    if session.cursor() > 0 || session.remark().is_some() {
        return coach::message(session, &notation, false);
    }
    let target = match (notation.state.asks_entering(), notation.is_dictionary()) {
        (true, true) => "term",
        (true, false) => "column",
        (false, _) => notation.row_word(),
    };
    say!("{situation} Click the {target} of your choice.", situation = situation(notation.state), target)
}

pub fn table(session: &Session, style: Style) -> Table {
    let (first, now) = (session.run().first(), session.state());
    let notation = TableauNotation::new(first, style);
    let mut show = match session.run().moves().first() {
        None => return layout::current(session, &notation, false),
        Some(_) => Show::of(first, now.last_pivot.filter(|_| now.iteration > first.iteration)),
    };
    match session.run().moves()[0] {
        Move::Enter(column) => show.entering = Some(column),
        Move::Leave(row) => show.leaving = Some(row),
        _ => {}
    }
    // The room for the ratios stays, so that the tableau does not move.
    show.ratios = if show.ratios == Ratios::Shown { Ratios::Shown } else { Ratios::Blank };
    layout::table(&notation, show)
}
