//! The question and the hints at each stage of the transportation method, and its result.

use super::{TransportMethod, TransportMove, TransportStage, TransportState};
use crate::keyword::Keyword;
use crate::lessons::Draft;
use crate::lessons::tables::board::TableSpot;
use crate::lessons::tables::{Prompt, certificate_note};
use crate::model::Ending;
use crate::model::table::CellIndex;
use crate::notation::table_problem::{self, optimum_headline, shipment_report};
use crate::notation::{Block, Words};
use crate::say;
use crate::transport::{Loop, PartialPlan, Plan, StartRule};

type TransportPrompt = Prompt<TransportMove>;

pub fn prompt(method: &TransportMethod, state: &TransportState, draft: &Draft) -> TransportPrompt {
    match &state.stage {
        TransportStage::Filling { partial, .. } => match partial.tie {
            Some(tie) => crossing_out(method, tie),
            None if partial.is_finished() => started(method, &state.plan),
            None => filling(method, partial),
        },
        TransportStage::Pricing(_) => match method.unpriced(state).first() {
            Some(&next) => stepping(method, state, next),
            None => entering(method, state),
        },
        TransportStage::Tracing { path, found, .. } => tracing(method, path, *found),
        TransportStage::Leaving(path) if draft.value() == Some(true) => Prompt {
            message: say!("The loop has closed by itself. Now click the cell marked − that reaches 0 first."),
            ..leaving(method, &state.plan, path)
        },
        TransportStage::Leaving(path) => leaving(method, &state.plan, path),
        TransportStage::Ended => result(method, state),
    }
}

fn filling(method: &TransportMethod, partial: &PartialPlan) -> TransportPrompt {
    let (names, best) = (&method.names, method.best_entry());
    let right = partial.candidates(&method.table, method.choices.start)[0];
    let mut hinted = TableSpot::Heading(right.lines()[0]);
    let mut where_to_look = say!("Look in {row}.", row = names.with_side(right.lines()[0]));
    let (message, rule) = match method.choices.start {
        StartRule::Northwest => (
            say!("Click the open cell that is nearest to the top left corner."),
            say!(
                "This rule does not look at the {noun}s. It takes the first open row and the first open column.",
                noun = method.noun()
            ),
        ),
        StartRule::Vogel if partial.has_penalties() => {
            let line = partial.largest_penalties(&method.table)[0];
            hinted = line.into();
            where_to_look = say!("The largest penalty is in {line}.", line = names.with_side(line));
            (
                say!("Find the line with the largest penalty (pen.). Click its open cell with the {best}.", best),
                say!(
                    "A line’s penalty is the gap between its two best open cells. Rows and columns are compared together."
                ),
            )
        }
        StartRule::Vogel => (
            say!("One line is left, so there are no penalties. Click its open cell with the {best}.", best),
            say!("Compare the numbers in the corners of the cells that are not crossed out."),
        ),
        StartRule::LeastCost => (
            say!("Click the open cell with the {best}.", best),
            say!("Compare the numbers in the corners of the cells that are not crossed out."),
        ),
    };
    let question = if partial.plan.shipments().is_empty() {
        say!("Which cell ships first?")
    } else {
        say!("Which cell ships next?")
    };
    let hints = [rule, where_to_look, say!("Click {cell}.", cell = names.cell(right))];
    Prompt { hinted: vec![hinted], ..Prompt::for_cell(question, message, hints) }
}

fn crossing_out(method: &TransportMethod, tie: CellIndex) -> TransportPrompt {
    let [row, column] = tie.lines().map(|line| method.names.line(line));
    let hints = [
        say!("Each shipment crosses out one line, so that the plan gets enough basic cells."),
        say!("Either choice is right. The line that stays open gets a basic 0 later."),
        say!("Click the name {row}.", row),
    ];
    let message = say!("{row} and {column} have run out together. Click the name of one of them.", row, column);
    Prompt {
        line_buttons: tie.lines().map(|line| (line, format!("Cross out {}", method.names.line(line)))).into(),
        buttons: vec![("Cross out both", TransportMove::CrossOutBoth)],
        ..Prompt::for_cell(say!("Which line do you cross out?"), message, hints)
    }
}

fn started(method: &TransportMethod, plan: &Plan) -> TransportPrompt {
    let others = StartRule::ALL.iter().filter(|&&rule| rule != method.choices.start);
    let gives = |rule: &StartRule| {
        say!(
            "{title} gives {value}",
            title = rule.title(method.table.sense),
            value = rule.plan(&method.table).value(&method.table)
        )
    };
    let mut message = say!("Compare the other starts: {others}.", others = Words::list(others.map(gives)));
    if !plan.basic_zeros().is_empty() {
        message.add_sentence(say!("This plan is degenerate: it has a basic 0."));
    }
    let question =
        say!("The starting plan has a {noun} of {value}.", noun = method.noun(), value = plan.value(&method.table));
    let label = if method.is_stepping() { "Price the empty cells" } else { "Find the multipliers" };
    Prompt { way_on: Some((label, TransportMove::Continue)), has_cell_buttons: true, ..Prompt::new(question, message) }
}

fn stepping(method: &TransportMethod, state: &TransportState, next: CellIndex) -> TransportPrompt {
    let hints = [
        say!("An empty cell’s price is the change in {noun} when one unit goes round its loop.", noun = method.noun()),
        say!("The order does not matter. The marked cells have no price yet."),
        say!("Click {cell}.", cell = method.names.cell(next)),
    ];
    let message = match state.traced.is_empty() {
        true => say!("Click an empty cell, and then find its loop."),
        false => say!(
            "Click an empty cell with no price. Or click one with a {sign} price, and it enters.",
            sign = method.improving_sign()
        ),
    };
    Prompt {
        hinted: method.unpriced(state).into_iter().map(TableSpot::Entry).collect(),
        buttons: vec![("Price them all", TransportMove::PriceAll)],
        ..Prompt::for_cell(say!("Which cell do you price?"), message, hints)
    }
}

fn entering(method: &TransportMethod, state: &TransportState) -> TransportPrompt {
    let (table, sign) = (&method.table, method.improving_sign());
    let multipliers = method.multipliers(state);
    let improving: Vec<CellIndex> = table.costs.indexes().filter(|&cell| multipliers.improves(table, cell)).collect();
    let rule = say!("A cell with a {sign} price improves the plan. If there is none, the method has ended.", sign);
    let hints = match (multipliers.best_cells(table).first(), method.ending(&state.plan)) {
        (Some(&best), _) => [
            rule,
            say!("Each marked cell improves the plan. Take the most {sign} price.", sign),
            say!("Click {cell}.", cell = method.names.cell(best)),
        ],
        (None, Ending::Optimal) => [rule, say!("No price is {sign}.", sign), say!("Press **Optimal**.")],
        (None, _) => [
            rule,
            say!("No price is {sign}, but a forbidden route is still used.", sign),
            say!("Press **Infeasible**."),
        ],
    };
    let formula = (!method.is_stepping()).then(|| say!(", {formula}", formula = method.price_formula()));
    let message =
        say!("Each empty cell shows its price{formula}. Click the one that improves the plan fastest.", formula);
    let mut endings = vec![("Optimal", TransportMove::End(Ending::Optimal))];
    endings
        .extend(method.problem.has_forbidden_cell().then_some(("Infeasible", TransportMove::End(Ending::Infeasible))));
    let hinted = improving.into_iter().map(TableSpot::Entry).collect();
    Prompt { hinted, endings, ..Prompt::for_cell(say!("Which cell enters?"), message, hints) }
}

fn tracing(method: &TransportMethod, path: &Loop, found: usize) -> TransportPrompt {
    let (names, last, next) = (&method.names, path.0[found - 1], path.0[found]);
    let line = last.line_shared_with(next).unwrap_or(last.lines()[0]);
    let (question, message) = match found {
        1 => (
            say!("Where does the loop turn first?"),
            say!("From {cell}, go along its row or its column, and click a basic cell.", cell = names.cell(last)),
        ),
        _ => (
            say!("Where does the loop turn next?"),
            say!("Go on along {line}, and click a basic cell.", line = names.with_side(line)),
        ),
    };
    let hints = [
        say!(
            "The loop goes along rows and columns in turn. It turns only at basic cells, and it may pass over any cell."
        ),
        say!(
            "Look in {line} for a basic cell from which you can turn and come back to the start.",
            line = names.with_side(line)
        ),
        say!("Click {cell}.", cell = names.cell(next)),
    ];
    Prompt { hinted: vec![line.into()], ..Prompt::for_cell(question, message, hints) }
}

fn leaving(method: &TransportMethod, plan: &Plan, path: &Loop) -> TransportPrompt {
    let hints = [
        say!("Each cell marked − loses $θ$, and no amount may fall below 0."),
        say!("Compare the amounts in the marked cells."),
        say!(
            "Click {cell}, which holds {theta}.",
            cell = method.names.cell(path.leaving_cells(plan)[0]),
            theta = path.theta(plan)
        ),
    ];
    let message = say!("As $θ$ grows, which cell marked − reaches 0 first? Click it.");
    Prompt {
        hinted: path.minus_cells().map(TableSpot::Entry).collect(),
        ..Prompt::for_cell(say!("Which cell leaves?"), message, hints)
    }
}

fn result(method: &TransportMethod, state: &TransportState) -> TransportPrompt {
    let (problem, table, plan) = (&*method.problem, &method.table, &*state.plan);
    let outcome = plan.outcome(problem, table);
    if let Some(shortage) = plan.shortage(table) {
        let proof = say!("The multiples of $M$ in the prices prove that its constraints cannot all hold.");
        let question = say!("Infeasible: every plan needs a forbidden route.");
        let conclusion = vec![certificate_note(problem, &outcome, proof)];
        return Prompt { conclusion, ..Prompt::new(question, table_problem::shortage(problem, &shortage)) };
    }
    let multipliers = method.multipliers(state);
    let is_free = |cell: &CellIndex| multipliers.is_free(table, *cell);
    let free: Vec<CellIndex> = method.empty_cells(plan).into_iter().filter(is_free).collect();
    let other = plan.other_optimum(table);
    let message = match (&other, free.first()) {
        (Some(_), Some(&cell)) => say!(
            "Other plans are optimal too. A cell with a price of 0, such as {cell}, can enter and change nothing in the {noun}.",
            cell = method.names.cell(cell),
            noun = method.noun()
        ),
        (None, Some(&cell)) => say!(
            "It is the only optimal plan. {cell} has a price of 0, but its loop can move nothing.",
            cell = method.names.cell(cell)
        ),
        (_, None) => say!("It is the only optimal plan: no empty cell has a price of 0."),
    };
    let mut conclusion = shipment_report(problem, plan.shipments());
    conclusion.extend(other.as_ref().map(|path| Block::Paragraph(other_plan(method, plan, path))));
    let zeros = plan.basic_zeros();
    if !zeros.is_empty() {
        conclusion.push(Block::Paragraph(say!(
            "**The plan is degenerate.** A basic 0, at {cells}, ships nothing. It keeps the basic cells joined, so that every empty cell has a loop.",
            cells = method.names.cells(&zeros)
        )));
    }
    let proof = say!("The plan is feasible, and the multipliers give dual prices with the same total.");
    conclusion.push(certificate_note(problem, &outcome, proof));
    let question = optimum_headline(problem, &plan.value(table).constant);
    Prompt { conclusion, has_cell_buttons: other.is_some(), ..Prompt::new(question, message) }
}

fn other_plan(method: &TransportMethod, plan: &Plan, path: &Loop) -> Words {
    let cells = |start: usize| Words::list(path.0.iter().skip(start).step_by(2).map(|&cell| method.names.cell(cell)));
    say!(
        "**Another optimal plan** ships {theta} more on {plus}, and {theta} less on {minus}.",
        theta = path.theta(plan),
        plus = cells(0),
        minus = cells(1)
    )
}
