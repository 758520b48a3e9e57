//! The arithmetic of the transportation method, and the usual slips in it.

use super::explanations::{loop_price, multiplier_step, pivot_effect, shipment};
use super::terms::{multiplier, multiplier_equals};
use super::{PricingEvent, TransportMethod, TransportStage, TransportState};
use crate::lessons::Skill;
use crate::lessons::by_hand::TypedNumber;
use crate::lessons::tables::board::TableSpot;
use crate::lessons::tables::{TableBlank, TableExercise, WrongBlanks};
use crate::model::table::{CellIndex, TableLine};
use crate::notation::math::big_operand;
use crate::notation::{Speak, Words};
use crate::number::{BigM, Fraction};
use crate::say;
use crate::transport::{Loop, PartialPlan, Plan};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransportTask {
    Amount,
    Penalties,
    Total,
    Multipliers,
    Prices,
    LoopSum,
    Theta,
    NewAmounts,
}

pub fn tasks(method: &TransportMethod, state: &TransportState) -> Vec<TransportTask> {
    let mut tasks = Vec::new();
    let has_empty_cell = !method.empty_cells(&state.plan).is_empty();
    match &state.stage {
        TransportStage::Filling { partial, latest } => {
            tasks.extend(latest.as_ref().map(|_| TransportTask::Amount));
            tasks.extend(method.uses_penalties(partial).then_some(TransportTask::Penalties));
            tasks.extend(partial.is_finished().then_some(TransportTask::Total));
        }
        TransportStage::Pricing(PricingEvent::Priced(_)) => tasks.push(TransportTask::LoopSum),
        TransportStage::Pricing(PricingEvent::PricedAll) => {
            tasks.extend(has_empty_cell.then_some(TransportTask::Prices))
        }
        TransportStage::Pricing(event) => {
            tasks.extend(matches!(event, PricingEvent::Pivoted { .. }).then_some(TransportTask::NewAmounts));
            if !method.is_stepping() {
                tasks.push(TransportTask::Multipliers);
                tasks.extend(has_empty_cell.then_some(TransportTask::Prices));
            }
        }
        TransportStage::Leaving(_) => tasks.push(TransportTask::Theta),
        TransportStage::Tracing { .. } | TransportStage::Ended => {}
    }
    tasks
}

pub fn exercise<'a>(
    method: &'a TransportMethod,
    state: &'a TransportState,
    task: TransportTask,
) -> Option<TableExercise<'a>> {
    use {TransportStage as Stage, TransportTask as Task};
    Some(match (task, &state.stage) {
        (Task::Amount, Stage::Filling { partial, latest: Some((cell, before)) }) => {
            amount(method, before, *cell, partial)
        }
        (Task::Penalties, Stage::Filling { partial, .. }) => penalties(method, partial),
        (Task::Total, _) => total(method, &state.plan),
        (Task::Multipliers, _) => multipliers(method, state),
        (Task::Prices, _) => prices(method, state, method.empty_cells(&state.plan)),
        (Task::LoopSum, Stage::Pricing(PricingEvent::Priced(path))) => TableExercise {
            question: say!("What is the price of {cell}?", cell = method.names.cell(path.entering())),
            reason: loop_price(method, &state.plan, path),
            ..prices(method, state, vec![path.entering()])
        },
        (Task::Theta, Stage::Leaving(path)) => theta(method, &state.plan, path),
        (Task::NewAmounts, Stage::Pricing(PricingEvent::Pivoted { before, path })) => {
            new_amounts(method, before, path, &state.plan)
        }
        _ => return None,
    })
}

fn amount<'a>(
    method: &'a TransportMethod,
    before: &'a PartialPlan,
    cell: CellIndex,
    after: &PartialPlan,
) -> TableExercise<'a> {
    let names = &method.names;
    let [row, column] = cell.lines();
    let (has, needs) = (&before.left[row], &before.left[column]);
    let limits = say!(
        "{row} has {has} left, and {column} still needs {needs}.",
        row = names.line(row),
        has,
        column = names.line(column),
        needs
    );
    let mut blank = TableBlank::new(cell, format!("Amount for {}", names.spoken(cell)), before.amount_for(cell));
    if blank.expected.is_zero() {
        blank.if_empty = Some(say!("**Do not leave it empty.** Write 0: the cell is basic, though it ships nothing."));
    }
    let (blanks, expected) = (vec![blank], BigM::from(before.amount_for(cell)));
    let hints =
        [say!("A cell takes the smaller of what its row has left and what its column still needs."), limits.clone()];
    let check = TableExercise::exact(&blanks, move |_, typed| match *typed > expected {
        true => say!("**{typed} is too much.** {limits}", typed, limits),
        false => {
            say!("**{typed} is too little.** Ship all that you can, so that a line runs out. {limits}", typed, limits)
        }
    });
    TableExercise {
        question: say!("How much does {cell} ship?", cell = names.cell(cell)),
        prompt: say!("Type the most that it can take."),
        hints,
        blanks,
        check,
        reason: shipment(method, after, cell),
        skill: Skill::StartingPlan,
    }
}

fn penalties<'a>(method: &'a TransportMethod, partial: &'a PartialPlan) -> TableExercise<'a> {
    let (table, names, noun) = (&method.table, &method.names, method.noun());
    let lines: Vec<TableLine> = table.costs.lines().filter(|&line| partial.is_open(line)).collect();
    let blank = |&line: &TableLine| {
        TableBlank::new(
            line,
            format!("Penalty of {}", names.line(line)),
            partial.penalty(table, line).unwrap_or_default(),
        )
    };
    let blanks: Vec<TableBlank> = lines.iter().map(blank).collect();
    let two = method.by_sense("two lowest", "two highest");
    let compared = move |line: TableLine| {
        let costs = partial.two_best(table, line).into_iter().flatten().map(|cell| &table.costs[cell]);
        say!(
            "The {two} open {noun}s of {name} are {costs}.",
            two,
            noun,
            name = names.line(line),
            costs = Words::list(costs)
        )
    };
    let hints = [
        say!("A penalty is the gap between a line’s {two} {noun}s. Crossed-out cells do not count.", two, noun),
        compared(lines[0]),
    ];
    let check = TableExercise::exact(&blanks, move |index, typed| {
        let line = lines[index];
        let opening = match PartialPlan::new(table).penalty(table, line).as_ref() == Some(typed) {
            true => say!("**That counts a crossed-out cell.**"),
            false => say!("**{typed} is not the penalty of {name}.**", typed, name = names.line(line)),
        };
        say!("{opening} {compared} Take their difference.", opening, compared = compared(line))
    });
    TableExercise {
        question: say!("What are the penalties?"),
        prompt: say!("For each open line, type the gap between its {two} open {noun}s.", two, noun),
        hints,
        blanks,
        check,
        reason: say!("Each penalty is what a unit loses if its line’s best cell is not used."),
        skill: Skill::StartingPlan,
    }
}

fn total<'a>(method: &'a TransportMethod, plan: &'a Plan) -> TableExercise<'a> {
    const MOST_TERMS: usize = 8;
    let (table, noun) = (&method.table, method.noun());
    let product = |(cell, amount): &(CellIndex, Fraction)| {
        say!("${amount} × {cost}$", amount, cost = big_operand(&table.costs[*cell]))
    };
    let rest = (plan.shipments().len() > MOST_TERMS).then(|| say!("…"));
    let sum = Words::join(plan.shipments().iter().take(MOST_TERMS).map(product).chain(rest), " + ");
    let blanks = vec![TableBlank::new(TableSpot::Corner, format!("Total {noun}"), plan.value(table))];
    let hints = [
        say!("Multiply each amount by the {noun} in its corner, and add the products.", noun),
        say!("Work out {sum}.", sum),
    ];
    let check = TableExercise::exact(&blanks, move |_, typed| {
        say!("**The total is not {typed}.** Work out {sum}.", typed, sum)
    });
    TableExercise {
        question: say!("What is the {noun} of this plan?", noun),
        prompt: say!("Type the total in the bottom right corner. You may type a sum, such as 5*10 + 10*2."),
        hints,
        blanks,
        check,
        reason: say!("That is the sum of each amount times its {noun}.", noun),
        skill: Skill::StartingPlan,
    }
}

/// The first line whose typed multiplier is 0.
pub fn chosen_root(method: &TransportMethod, typed: &[TypedNumber]) -> Option<TableLine> {
    method.table.costs.lines().zip(typed).find(|(_, number)| number.value.is_zero()).map(|(line, _)| line)
}

fn multipliers<'a>(method: &'a TransportMethod, state: &'a TransportState) -> TableExercise<'a> {
    let (table, names, plan) = (&method.table, &method.names, &state.plan);
    let values = method.multipliers(state).0;
    let blank = |line: TableLine| {
        let name = format!("{} of {}", if line.is_row() { "u" } else { "v" }, names.0[line]);
        TableBlank::new(line, name, values[line].clone()).labelled(multiplier_equals(line))
    };
    let index_of = |line: TableLine| line.index() + if line.is_row() { 0 } else { table.costs.rows() };
    // The tree is followed from the student's own 0, so the first slip is named, and not those that follow from it.
    let check = move |typed: &[TypedNumber]| {
        let Some(root) = chosen_root(method, typed) else {
            return Err(WrongBlanks::one(
                0,
                say!(
                    "**Set one multiplier to 0.** There is one more of them than there are basic cells, so one is free to choose. Usually $u_1 = 0$."
                ),
            ));
        };
        let expected = plan.multipliers_from(table, root).0;
        let is_wrong = |(line, _): &(TableLine, CellIndex)| !typed[index_of(*line)].is(&expected[*line]);
        let Some((line, cell)) = plan.walk(table, root).into_iter().find(is_wrong) else { return Ok(()) };
        let known = cell.line_across(line);
        let words = say!(
            "**{unknown} is not {typed}.** {name} is basic, so ${unknown} + {other} = {cost}$, and you have ${other} = {value}$.",
            unknown = multiplier(line),
            typed = typed[index_of(line)].value,
            name = names.cell(cell),
            other = multiplier(known),
            cost = table.costs[cell],
            value = expected[known]
        );
        Err(WrongBlanks::one(index_of(line), words))
    };
    let first = plan.walk(table, state.root).first().map(|&(line, cell)| multiplier_step(method, state, line, cell));
    TableExercise {
        question: say!("What are the multipliers?"),
        prompt: say!("Set one to 0, usually $u_1$. Then make $u + v = c$ on every basic cell."),
        hints: [
            say!(
                "Find a basic cell of which one multiplier is known. Subtract that from the cell’s {noun} to get the other.",
                noun = method.noun()
            ),
            say!("Set $u_1 = 0$. {first}", first),
        ],
        blanks: table.costs.lines().map(blank).collect(),
        check: Box::new(check),
        reason: say!("Every basic cell has $u + v = c$."),
        skill: Skill::Pricing,
    }
}

fn prices<'a>(method: &'a TransportMethod, state: &'a TransportState, cells: Vec<CellIndex>) -> TableExercise<'a> {
    let (names, noun, multipliers) = (&method.names, method.noun(), method.multipliers(state));
    let blank = |&cell: &CellIndex| {
        TableBlank::new(cell, format!("Price of {}", names.spoken(cell)), method.shown_price(&multipliers, cell))
    };
    let blanks: Vec<TableBlank> = cells.iter().map(blank).collect();
    let sum = move |cell: CellIndex| match method.is_stepping() {
        true => method.loop_sum(&state.plan.loop_from(&method.table, cell)),
        false => method.price_sum(&method.multipliers(state), cell),
    };
    let rule = match method.is_stepping() {
        true => say!(
            "Go round the cell’s loop. Add the {noun}s at the corners marked +, and subtract those marked −.",
            noun
        ),
        false => say!(
            "An empty cell’s price is {formula}, with the $u$ of its row and the $v$ of its column.",
            formula = method.price_formula()
        ),
    };
    let example =
        cells.first().map(|&cell| say!("For {name}, work out {sum}.", name = names.cell(cell), sum = sum(cell)));
    let check = TableExercise::exact(&blanks, move |index, typed| {
        let (cell, name) = (cells[index], names.cell(cells[index]));
        match *typed == -&method.shown_price(&multipliers, cell) {
            true if !method.is_stepping() => say!(
                "**The sign at {name} is the wrong way round.** Here a price is {formula}. If your book has the other sign, change it under **Settings**.",
                name,
                formula = method.price_formula()
            ),
            true => say!(
                "**The sign at {name} is the wrong way round.** The empty cell itself is marked +: {sum}.",
                name,
                sum = sum(cell)
            ),
            false => say!("**The price of {name} is not {typed}.** Work out {sum}.", name, typed, sum = sum(cell)),
        }
    });
    TableExercise {
        question: say!("What are the prices of the empty cells?"),
        prompt: rule.clone(),
        hints: [rule, example.speak()],
        blanks,
        check,
        reason: say!(
            "A {sign} price is what each unit {gains} by using that cell.",
            sign = method.improving_sign(),
            gains = method.by_sense("saves", "gains")
        ),
        skill: Skill::Pricing,
    }
}

fn theta<'a>(method: &'a TransportMethod, plan: &'a Plan, path: &'a Loop) -> TableExercise<'a> {
    let theta = path.theta(plan);
    let blanks = vec![TableBlank::new(path.entering(), "θ".into(), theta.clone())];
    let smallest = path.leaving_cells(plan)[0];
    let check = TableExercise::exact(&blanks, move |_, typed| {
        let holds_it = |cell: &&CellIndex| BigM::from(plan.amount(**cell)) == *typed;
        let left = BigM::from(plan.amount(smallest)) - typed;
        match path.0[1..].iter().find(holds_it).filter(|cell| path.gains_at(**cell) == Some(true)) {
            Some(&cell) if !path.minus_cells().any(|minus| holds_it(&&minus)) => say!(
                "**{typed} is the amount of {name}, which is marked +.** That cell gains, so it sets no limit. Look at the cells marked −.",
                typed,
                name = method.names.cell(cell)
            ),
            _ if left.sign().is_lt() => say!(
                "**{typed} is too much:** {name} would ship {left}.",
                typed,
                name = method.names.cell(smallest),
                left
            ),
            _ => say!("**{typed} is too little.** No cell marked − would reach 0, so none could leave.", typed),
        }
    });
    TableExercise {
        question: say!("What is $θ$?"),
        prompt: say!("Type the most that can go round the loop."),
        hints: [
            say!("Each cell marked − loses $θ$, and no amount may fall below 0."),
            say!(
                "The cells marked − hold {amounts}.",
                amounts = Words::list(path.minus_cells().map(|cell| plan.amount(cell)))
            ),
        ],
        blanks,
        check,
        reason: say!("$θ = {theta}$ is the smallest amount marked −.", theta),
        skill: Skill::Loop,
    }
}

fn new_amounts<'a>(
    method: &'a TransportMethod,
    before: &'a Plan,
    path: &'a Loop,
    after: &'a Plan,
) -> TableExercise<'a> {
    let (names, theta) = (&method.names, path.theta(before));
    let cells: Vec<CellIndex> = after.basis().filter(|&cell| path.gains_at(cell).is_some()).collect();
    let blank = |&cell: &CellIndex| {
        let dropped_zero = say!(
            "**That drops a basic 0.** Only one cell leaves in a pivot, so write 0 at {name}. Without it some cells would have no loop.",
            name = names.cell(cell)
        );
        TableBlank {
            if_empty: after.amount(cell).is_zero().then_some(dropped_zero),
            ..TableBlank::new(cell, format!("New amount for {}", names.spoken(cell)), after.amount(cell))
        }
    };
    let blanks: Vec<TableBlank> = cells.iter().map(blank).collect();
    let sum = move |cell: CellIndex| {
        let sign = if path.gains_at(cell) == Some(true) { "+" } else { "−" };
        say!(
            "{name} is marked {sign}, so work out ${old} {sign} {theta}$.",
            name = names.cell(cell),
            sign,
            old = before.amount(cell),
            theta = path.theta(before)
        )
    };
    let hints = [say!("The entering cell was empty, so it ships $θ$."), sum(cells[0])];
    let check = TableExercise::exact(&blanks, move |index, typed| {
        say!("**{typed} is not the new amount.** {sum}", typed, sum = sum(cells[index]))
    });
    TableExercise {
        question: say!("What are the new amounts?"),
        prompt: say!("Add $θ = {theta}$ in the cells marked +, and subtract it in those marked −.", theta),
        hints,
        blanks,
        check,
        reason: pivot_effect(method, before, path, after),
        skill: Skill::Loop,
    }
}
