//! Why each move of the transportation method was made and what it did, and the working behind the board.

use super::by_hand::TransportTask;
use super::terms::multiplier;
use super::{PricingEvent, TransportMethod, TransportMove, TransportStage, TransportState};
use crate::keyword::Keyword;
use crate::lessons::tables::{MoveExplanation, TableView};
use crate::model::Ending;
use crate::model::table::{CellIndex, TableLine};
use crate::notation::{Block, Speak, Table, Words};
use crate::say;
use crate::transport::{Loop, PartialPlan, Plan, StartRule};

pub fn explain(
    method: &TransportMethod,
    before: &TransportState,
    made: TransportMove,
    after: &TransportState,
) -> MoveExplanation {
    use {TransportMove as Move, TransportStage as Stage};
    let names = &method.names;
    let only = |reason: Words| MoveExplanation::new(reason, Words::default());
    let minor = |effect: Words| MoveExplanation { is_minor: true, ..MoveExplanation::new(Words::default(), effect) };
    match (&before.stage, made, &after.stage) {
        (Stage::Filling { partial, .. }, Move::Ship(cell), Stage::Filling { partial: filled, .. }) => {
            MoveExplanation::new(why_shipped(method, partial, cell), shipment(method, filled, cell))
        }
        (Stage::Filling { partial, .. }, Move::CrossOut(line), _) => only(say!(
            "{crossed} is crossed out. {other} stays open with 0 left, so it will get a basic 0.",
            crossed = names.line(line),
            other = partial.tie.map(|tie| names.line(tie.line_across(line)))
        )),
        (_, Move::Continue, _) if method.is_stepping() => minor(Words::default()),
        (_, Move::Continue, _) => {
            minor(say!("With $u_1 = 0$, the other multipliers follow from $u + v = c$ on the basic cells."))
        }
        (_, Move::PriceAll, _) => minor(say!("Every empty cell has been priced by its loop.")),
        (_, Move::Enter(cell), _) => only(why_entered(method, before, cell)),
        (_, Move::Corner(cell), Stage::Tracing { path, .. }) => minor(match path.gains_at(cell) {
            Some(true) => say!("{cell} is marked +, which makes up for the last corner.", cell = names.cell(cell)),
            _ => say!("{cell} is marked −, which keeps its line’s total the same.", cell = names.cell(cell)),
        }),
        (_, _, Stage::Leaving(path)) => only(say!(
            "The loop is closed. Each unit that goes round it {effect}.",
            effect = method.effect(&before.plan.multipliers(&method.table).gain(&method.table, path.entering()))
        )),
        (_, _, Stage::Pricing(PricingEvent::Priced(path))) => {
            MoveExplanation::new(say!("The loop is closed."), loop_price(method, &after.plan, path))
        }
        (Stage::Leaving(path), Move::Leave(cell), _) => MoveExplanation::new(
            say!("{cell} leaves, with $θ = {theta}$.", cell = names.cell(cell), theta = path.theta(&before.plan)),
            pivot_effect(method, &before.plan, path, &after.plan),
        ),
        (_, Move::End(ending), _) => only(say!(
            "No empty cell has a {sign} price, {rest}.",
            sign = method.improving_sign(),
            rest = if ending == Ending::Optimal {
                "so no loop improves the plan"
            } else {
                "but a forbidden route is still used"
            }
        )),
        _ => minor(Words::default()),
    }
}

fn why_shipped(method: &TransportMethod, partial: &PartialPlan, cell: CellIndex) -> Words {
    let (table, rule, name, best) = (&method.table, method.choices.start, method.names.cell(cell), method.best_entry());
    let candidates = partial.candidates(table, rule);
    let is_its_best = |line: &TableLine| partial.best_in(table, *line).contains(&cell);
    match rule {
        StartRule::Northwest => say!("{name} is nearest to the top left.", name),
        StartRule::Vogel if partial.has_penalties() => {
            let largest = partial.largest_penalties(table);
            let line = largest.iter().copied().find(is_its_best).unwrap_or(largest[0]);
            say!(
                "{line} {has} the largest penalty, {penalty}, and its {best} is at {name}.",
                line = method.names.line(line),
                has = if largest.len() > 1 { "ties for" } else { "has" },
                penalty = partial.penalty(table, line),
                best,
                name
            )
        }
        _ if !candidates.contains(&cell) => {
            say!("{name} has the {best} if the dummy is left until last, as in some books.", name, best)
        }
        _ => say!(
            "{name} has the {best}, {cost}{tie}.",
            name,
            best,
            cost = table.costs[cell],
            tie = method.tied_with(&candidates, cell)
        ),
    }
}

/// `filled` is the start after the shipment.
pub fn shipment(method: &TransportMethod, filled: &PartialPlan, cell: CellIndex) -> Words {
    let amount = filled.plan.amount(cell);
    let ships = if amount.is_zero() { say!("It gets a basic 0") } else { say!("It ships {amount}", amount) };
    match filled.crossed_line(cell) {
        _ if filled.is_finished() => say!("{ships}, and the plan is full.", ships),
        Some(line) => say!("{ships}, and {line} is crossed out.", ships, line = method.names.line(line)),
        None => say!("{ships}.", ships),
    }
}

fn why_entered(method: &TransportMethod, state: &TransportState, cell: CellIndex) -> Words {
    let (multipliers, name) = (method.multipliers(state), method.names.cell(cell));
    let price = |cell| method.shown_price(&multipliers, cell);
    let (best, sign) = (multipliers.best_cells(&method.table), method.improving_sign());
    match best.first() {
        None => say!("{name} has a price of 0, so it can enter and the plan stays optimal.", name),
        Some(_) if best.contains(&cell) => {
            say!(
                "{name} enters: it has the most {sign} price, {price}{tie}.",
                name,
                sign,
                price = price(cell),
                tie = method.tied_with(&best, cell)
            )
        }
        Some(&usual) => say!(
            "{name} enters, with a price of {price}. The usual choice is the most {sign}, {usual_price} at {usual}.",
            name,
            price = price(cell),
            sign,
            usual_price = price(usual),
            usual = method.names.cell(usual)
        ),
    }
}

pub fn loop_price(method: &TransportMethod, plan: &Plan, path: &Loop) -> Words {
    let change = -&plan.multipliers(&method.table).price(&method.table, path.entering());
    say!(
        "The price of {cell} is {sum} = {change}.",
        cell = method.names.cell(path.entering()),
        sum = method.loop_sum(path),
        change
    )
}

pub fn pivot_effect(method: &TransportMethod, before: &Plan, path: &Loop, after: &Plan) -> Words {
    let noun = method.noun();
    if path.theta(before).is_zero() {
        return say!("Nothing is shipped differently, so the {noun} stays the same. The pivot is degenerate.", noun);
    }
    let (old, new) = (before.value(&method.table), after.value(&method.table));
    let mut words = match old == new {
        true => say!("The {noun} stays at {old}.", noun, old),
        false => say!("The {noun} {moves} to {new}.", noun, moves = method.by_sense("falls", "rises"), new),
    };
    let emptied: Vec<CellIndex> = path.leaving_cells(before).into_iter().filter(|&cell| after.is_basic(cell)).collect();
    if !emptied.is_empty() {
        words.add_sentence(say!("A basic 0 stays at {cells}.", cells = method.names.cells(&emptied)));
    }
    words
}

pub fn working(method: &TransportMethod, view: &TableView<TransportMethod>) -> Vec<Block> {
    let state = view.state;
    match &state.stage {
        TransportStage::Filling { partial, .. } if partial.is_finished() && view.untyped.is_empty() => {
            comparison(method, &state.plan)
        }
        TransportStage::Filling { .. } => Vec::new(),
        _ if method.is_stepping() || view.hides(TransportTask::Multipliers) => Vec::new(),
        _ => {
            let walk = state.plan.walk(&method.table, state.root).into_iter();
            let steps = walk.map(|(line, cell)| multiplier_step(method, state, line, cell));
            let opening = say!(
                "Set {root} = 0. Each basic cell has $u + v = c$, so it gives one more.",
                root = multiplier(state.root)
            );
            vec![Block::Working(
                say!("How the multipliers are found"),
                vec![Block::Paragraph(opening), Block::List(steps.collect())],
            )]
        }
    }
}

/// How a line's multiplier follows from the basic cell that leads to it.
pub fn multiplier_step(method: &TransportMethod, state: &TransportState, line: TableLine, cell: CellIndex) -> Words {
    let (values, known) = (method.multipliers(state).0, cell.line_across(line));
    say!(
        "{name} has ${unknown} + {other} = {cost}$, and ${other} = {known}$. So ${unknown} = {value}$.",
        name = method.names.cell(cell),
        unknown = multiplier(line),
        other = multiplier(known),
        cost = method.table.costs[cell],
        known = values[known],
        value = values[line]
    )
}

fn comparison(method: &TransportMethod, own: &Plan) -> Vec<Block> {
    let row = |&rule: &StartRule| match rule == method.choices.start {
        true => vec![
            say!("**{title}** (this plan)", title = rule.title(method.table.sense)),
            own.value(&method.table).speak(),
        ],
        false => vec![rule.title(method.table.sense).speak(), rule.plan(&method.table).value(&method.table).speak()],
    };
    vec![
        Block::Table(Table::report(
            vec![say!("Start"), method.by_sense("Cost", "Profit").speak()],
            StartRule::ALL.iter().map(row).collect(),
        )),
        Block::Paragraph(say!(
            "The other two break each tie by taking the first cell. Another choice in a tie can give another total."
        )),
    ]
}
