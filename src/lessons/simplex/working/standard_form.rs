//! The equations that a method starts from, and why each variable was added.

use crate::model::Sign;
use crate::notation::{Align, Block, Cell, Piece, Speak, Table, TableKind, TableauNotation, Words, math};
use crate::number::{BigM, Fraction};
use crate::say;
use crate::simplex::{Column, ColumnKind, Equation, Goal, Origin, SplitPart};

/// Up to this many variables, each has a column of its own in the equations.
const MOST_ALIGNED: usize = 10;

pub fn standard_form(notation: &TableauNotation<'_>) -> Vec<Block> {
    let form = &notation.state.form;
    let rows = form.equations.iter().map(|equation| equation_cells(notation, equation)).collect();
    let equations = Table { rows, ..Table::new(TableKind::Equations) };
    let (plain, others): (Vec<&Equation>, Vec<&Equation>) = form.equations.iter().partition(|equation| {
        !equation.negated && matches!(form[equation.unit_column].kind, ColumnKind::Slack(_, SplitPart::Whole))
    });
    let reasons = (0..form.model.variables.len()).filter_map(|j| sign_reason(notation, j));
    let reasons =
        reasons.chain(slack_reason(notation, &plain)).chain(others.iter().map(|row| row_reason(notation, row)));
    let start = notation.state.rows().map(|row| notation.basic_value(row));
    let start = if form.equations.is_empty() {
        say!("No variable may be negative, and all start at 0.")
    } else if notation.state.origin == Origin::ChosenBasis {
        say!(
            "The equations are solved for the chosen basis, which gives {values}. The other variables are 0.",
            values = Words::list(start)
        )
    } else if !notation.state.is_feasible() {
        say!(
            "The basis starts with {values}. The other variables are 0. In the end, no variable may be negative.",
            values = Words::list(start)
        )
    } else {
        say!(
            "No variable may be negative. The basis starts with {values}. The other variables are 0.",
            values = Words::list(start)
        )
    };
    let mut blocks = vec![Block::Paragraph(objective(notation)), Block::Table(equations)];
    blocks.extend(reasons.chain([start]).map(Block::Paragraph));
    blocks
}

fn equation_cells(notation: &TableauNotation<'_>, equation: &Equation) -> Vec<Cell> {
    let terms =
        notation.state.columns().map(|column| (equation.coefficients[column.0].clone(), notation.name(column).speak()));
    let first = terms.clone().position(|(coefficient, _)| !coefficient.is_zero());
    let is_aligned = terms.clone().count() <= MOST_ALIGNED;
    let term = |(k, (coefficient, name)): (usize, (Fraction, Words))| match first {
        None if k == 0 => say!("0"),
        _ if coefficient.is_zero() => Words::default(),
        _ => math::term(&coefficient, &name, first == Some(k)),
    };
    let left = if is_aligned { terms.enumerate().map(term).collect() } else { vec![math::sum(terms)] };
    let mut cells = vec![Cell::new(Piece::Constraint(equation.constraint))];
    let rest = left.into_iter().chain([say!("="), equation.rhs.speak()]);
    cells.extend(
        rest.map(|words| Cell::new(if words.is_empty() { words } else { words.formula() }).aligned(Align::Right)),
    );
    cells
}

fn slack_reason(notation: &TableauNotation<'_>, equations: &[&Equation]) -> Option<Words> {
    let badges = Words::list(equations.iter().map(|equation| Piece::Constraint(equation.constraint)));
    let slacks = Words::list(equations.iter().map(|equation| notation.name(equation.unit_column)));
    match equations.len() {
        0 => None,
        1 => Some(say!(
            "{badges} is a ≤ constraint, so it gets the slack {slacks}, the amount that is not used.",
            badges,
            slacks
        )),
        _ => Some(say!(
            "{badges} are ≤ constraints, so each gets a slack, the amount that is not used: {slacks}.",
            badges,
            slacks
        )),
    }
}

fn objective(notation: &TableauNotation<'_>) -> Words {
    let state = notation.state;
    let mut sum = Words::default();
    let terms = state.columns().map(|column| (state.cost(column), notation.name(column).speak()));
    for (cost, unknown) in
        terms.chain([(state.constant(), Words::default())]).filter(|(cost, _): &(BigM, _)| !cost.is_zero())
    {
        sum.push(math::big_term(&cost, &unknown, sum.is_empty()).formula());
    }
    let sum = if sum.is_empty() { say!("0") } else { sum };
    let sense = if state.is_minimising() { "min" } else { "max" };
    let mut words = say!("{sense} ${goal} =$ {sum}", sense, goal = notation.goal(), sum);
    if notation.negates_costs() {
        words.push(say!(" (solved as max $−{goal}$, with the costs $c_j^′ = −c_j$)", goal = notation.goal()));
    } else if notation.negates_goal() {
        words.push(say!(" (solved as max $−{goal}$)", goal = notation.goal()));
    }
    if state.goal == Goal::W {
        let model = &state.form.model;
        words = say!(
            "Phase I: {words}. Phase II: {sense} {objective}.",
            words,
            sense = model.sense.keyword(),
            objective = math::objective_equals(model, math::objective(model))
        );
    }
    words
}

fn column_of(notation: &TableauNotation<'_>, kind: ColumnKind) -> Option<Column> {
    notation.state.columns().find(|&column| notation.state.form[column].kind == kind)
}

fn sign_reason(notation: &TableauNotation<'_>, j: usize) -> Option<Words> {
    let model = &notation.state.form.model;
    let part = |part: SplitPart| column_of(notation, ColumnKind::Decision(j, part)).map(|column| notation.name(column));
    let name = math::variable(model, j);
    match model.variables[j].sign {
        Sign::Nonnegative => None,
        Sign::Nonpositive => {
            Some(say!("{name} is never positive, so it is written $−{minus}$.", name, minus = part(SplitPart::Minus)))
        }
        Sign::Free => Some(say!(
            "{name} is unrestricted, so it is written ${plus} − {minus}$. Their columns are opposites, so at most one of them is ever basic.",
            name,
            plus = part(SplitPart::Plus),
            minus = part(SplitPart::Minus)
        )),
    }
}

fn row_reason(notation: &TableauNotation<'_>, equation: &Equation) -> Words {
    let form = &notation.state.form;
    let index = equation.constraint;
    let badge = Piece::Constraint(index);
    let start = notation.name(equation.unit_column);
    let surplus = column_of(notation, ColumnKind::Surplus(index)).map(|column| notation.name(column));
    let negated_first =
        equation.negated.then(|| say!("has a negative right side, so it is multiplied by −1. Then it "));
    let is_kept = notation.state.columns().any(|column| column == equation.unit_column);
    let is_chosen = notation.state.origin == Origin::ChosenBasis;
    let why = match (form[equation.unit_column].kind, surplus) {
        (ColumnKind::Slack(_, SplitPart::Plus), _) => {
            say!("is an equality, so it becomes two ≤ rows. The first gets the slack {start}.", start)
        }
        (ColumnKind::Slack(_, SplitPart::Minus), _) => {
            say!("is multiplied by −1 to give the second ≤ row, which gets the slack {start}.", start)
        }
        (ColumnKind::Slack(..), _) if is_chosen => {
            say!("is multiplied by −1 to turn ≥ into ≤, and gets the slack {start}.", start)
        }
        (ColumnKind::Slack(..), _) => say!(
            "is multiplied by −1 to turn ≥ into ≤, and gets the slack {start}, which starts at {rhs}.",
            start,
            rhs = equation.rhs
        ),
        (ColumnKind::Artificial(_), Some(surplus)) if is_kept => say!(
            "{negated_first}is a ≥ constraint, so the surplus {surplus} is subtracted. With coefficient −1, {surplus} cannot start in the basis, so the artificial {start} is added.",
            negated_first,
            surplus,
            start
        ),
        (ColumnKind::Artificial(_), Some(surplus)) => {
            say!("{negated_first}is a ≥ constraint, so the surplus {surplus} is subtracted.", negated_first, surplus)
        }
        (ColumnKind::Artificial(_), None) if is_kept => say!(
            "{negated_first}is an equality and has no slack, so the artificial {start} is added to start in the basis.",
            negated_first,
            start
        ),
        (ColumnKind::Artificial(_), None) => {
            say!("{negated_first}is an equality, and is solved for one of its own variables.", negated_first)
        }
        _ if is_chosen => say!("{negated_first}is an equality, so nothing is added to it.", negated_first),
        _ => say!(
            "{negated_first}is an equality. {start} has coefficient 1 here and is in no other constraint, so it starts in the basis.",
            negated_first,
            start
        ),
    };
    say!("{badge} {why}", badge, why)
}
