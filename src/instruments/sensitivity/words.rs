//! What one coefficient's price and range mean, and where they come from in the final tableau.

use crate::analysis::parametric::Interval;
use crate::analysis::{Coefficient, Direction, Optimum, ParameterValue};
use crate::lessons::simplex;
use crate::model::{Model, Outcome, Range};
use crate::notation::analysis::terms::{
    capital, coefficient_name, coefficient_symbol, constraint_name, products, short_list, within,
};
use crate::notation::analysis::{artificials_are_back, conditions, tabular, with_inverse};
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Mark, Place, Speak, Style, Symbol, TableauNotation, Words, math};
use crate::number::{Fraction, Surd};
use crate::say;
use crate::simplex::{Column, ColumnKind, Equation, OptimalSet};

/// The coefficient's meaning in a line.
pub fn headline(optimum: &Optimum, coefficient: Coefficient) -> Words {
    let (model, range) = (optimum.model(), optimum.range(coefficient));
    let Coefficient::Rhs(i) = coefficient else {
        return match range {
            Range { low: None, high: None } => say!(
                "The same point is optimal whatever {coefficient} is",
                coefficient = coefficient_name(model, coefficient)
            ),
            _ => say!(
                "The same point is optimal while {range}",
                range = within(&range, &coefficient_symbol(coefficient))
            ),
        };
    };
    let (name, price, z) = (constraint_name(model, i), &optimum.duals[i], math::objective_name(model));
    let effect = |change: &Fraction| match change.is_negative() {
        _ if change.is_zero() => say!("leaves {z} as it is", z),
        true => say!("lowers {z} by {amount}", z, amount = change.abs()),
        false => say!("raises {z} by {change}", z, change),
    };
    // Say "one unit" only if the range allows a change that large.
    let Range { low, high } = optimum.allowable_change(coefficient);
    let [down, up] = [low, high].map(|room| room.map_or(Fraction::ONE, |room| room.abs().min(Fraction::ONE)));
    let is_gain = price.is_positive() && !model.sense.is_min();
    let per_unit = (!price.is_zero()).then_some(" per unit");
    match (down.is_zero(), up.is_zero()) {
        (true, true) => say!("Any change to the right side of {name} changes the basis", name),
        (false, true) if down.is_one() => say!("One unit less of {name} {effect}", name, effect = effect(&-price)),
        (false, true) => say!("A little less of {name} {effect}{per_unit}", name, effect = effect(&-price), per_unit),
        _ if up.is_one() && is_gain => say!("One more unit of {name} is worth {price}", name, price),
        _ if up.is_one() => say!("One more unit of {name} {effect}", name, effect = effect(price)),
        _ if is_gain => say!("A little more of {name} is worth {price} per unit", name, price),
        _ => say!("A little more of {name} {effect}{per_unit}", name, effect = effect(price), per_unit),
    }
}

/// How far that holds, and what happens at the ends. `nearby` is empty unless the price may differ on the two sides.
pub fn message(optimum: &Optimum, style: Style, coefficient: Coefficient, nearby: &[Interval]) -> Words {
    let (model, range) = (optimum.model(), optimum.range(coefficient));
    let mut words = match (coefficient, &range.low, &range.high) {
        (Coefficient::Cost(j), ..) if optimum.point[j].is_zero() => say!(
            "{symbol} is {coefficient}, which is zero here, so within that range it has no effect.",
            symbol = coefficient_symbol(coefficient),
            coefficient = coefficient_name(model, coefficient)
        ),
        (Coefficient::Cost(j), ..) => say!(
            "{symbol} is {coefficient}, and each unit of it adds {amount} to {z}.",
            symbol = coefficient_symbol(coefficient),
            coefficient = coefficient_name(model, coefficient),
            amount = optimum.point[j],
            z = math::objective_name(model)
        ),
        (_, Some(low), Some(high)) if low == high => say!("Any change to it, alone, makes the basis infeasible."),
        (_, Some(low), Some(high)) => {
            say!("That holds while its right side stays between {low} and {high}.", low, high)
        }
        (_, Some(low), None) => say!("That holds while its right side is at least {low}.", low),
        (_, None, Some(high)) => say!("That holds while its right side is at most {high}.", high),
        (_, None, None) => say!("That holds whatever its right side is."),
    };
    if let Some(sides) = one_sided_prices(coefficient.value(model), nearby) {
        words.add_sentence(sides);
        return words;
    }
    let (notation, conditions) = (TableauNotation::new(&optimum.state, style), optimum.conditions(coefficient));
    let ends =
        [(&range.low, Direction::Down), (&range.high, Direction::Up)].into_iter().filter_map(|(end, direction)| {
            let change = Some(Surd::from(end.as_ref()? - coefficient.value(model)));
            let first = conditions
                .iter()
                .find(|condition| condition.limit(&ParameterValue::at(Fraction::ZERO), direction) == change)?;
            let event = if coefficient.is_rhs() { "reaches zero" } else { "is about to enter" };
            Some(say!("at {end}, {variable} {event}", end, variable = notation.name(first.subject.column()), event))
        });
    let ends = Words::join(ends, "; ");
    if !ends.is_empty() {
        words.add_sentence(capital(say!("{ends}.", ends)));
    }
    words
}

/// The warning that goes with a degenerate optimum.
pub fn degeneracy(optimum: &Optimum, style: Style) -> Option<Words> {
    let notation = TableauNotation::new(&optimum.state, style);
    let zeros =
        short_list(optimum.degenerate_variables().into_iter().map(|column| notation.name(column).speak()).collect());
    (!zeros.is_empty()).then(|| {
        say!("**The optimum is degenerate** (basic, and yet zero: {zeros}), so a price may hold on one side only. Another \
             basis at the same point may give other prices and ranges.", zeros)
    })
}

/// The price on each side of a right side whose range ends where it stands.
fn one_sided_prices(now: &Fraction, curve: &[Interval]) -> Option<Words> {
    let now = Surd::from(now.clone());
    let side = |piece: Option<&Interval>| {
        Some(match &piece?.solution {
            Some(solution) => say!("the price is {price}", price = solution.objective.coefficient(1)),
            None => say!("the model is infeasible"),
        })
    };
    let below = side(curve.iter().find(|piece| piece.low.as_ref() < Some(&now) && piece.high.as_ref() >= Some(&now)))?;
    let above = side(curve.iter().find(|piece| piece.high.as_ref() > Some(&now)))?;
    Some(match below == above {
        true => say!("On both sides of {now}, {below}.", now, below),
        false => say!("Just below {now}, {below}; just above, {above}.", now, below, above),
    })
}

/// The line under the table of variables.
pub fn footnote(optimum: &Optimum, style: Style, optima: &OptimalSet) -> Words {
    let mut words = Words::default();
    if optima.corners.len() + optima.rays.len() > 1 {
        words = say!("Other points are optimal too; these figures are for this one.");
    }
    if let Some((above, range)) = optimum.cost_ratio().filter(|(_, range)| *range != Range::default()) {
        let [top, bottom] = [above, 1 - above].map(|j| coefficient_symbol(Coefficient::Cost(j)));
        let sign = if optimum.model().variables[1 - above].cost.is_negative() { "<" } else { ">" };
        let [first, second] = [0, 1].map(|j| math::variable(optimum.model(), j));
        let is_numbered = optimum.model().variable_names().zip(['1', '2']).all(|(name, digit)| name.ends_with(digit));
        words.add_sentence(say!(
            "The corner stays optimal while {range}, with ${bottom} {sign} 0${legend}.",
            range = within(&range, &say!("{top} / {bottom}", top, bottom)),
            bottom,
            sign,
            legend = (!is_numbered).then(|| say!(
                ", where $c_1$ is the cost of {first} and $c_2$ that of {second}",
                first,
                second
            ))
        ));
    }
    words.add_sentence(say!("Reduced costs are {convention}, as in your tableau. Drag a handle or type a value. Outside the green range, you see the pivots \
         that repair the tableau.", convention = TableauNotation::new(&optimum.state, style).reduced_cost_name()));
    words
}

/// Each variable's reduced cost, with the sign that the layout's objective row has.
pub fn reduced_costs(optimum: &Optimum, style: Style) -> Vec<Fraction> {
    let flipped = TableauNotation::new(&optimum.state, style).shows_cj_minus_zj();
    optimum.model().reduced_costs(&optimum.duals).iter().map(|cost| cost.negated_if(!flipped)).collect()
}

/// The final tableau, the coefficient's price or reduced cost from it, and the inequalities in Δ.
pub fn working(optimum: &Optimum, style: Style, coefficient: Coefficient) -> Vec<Block> {
    let state = optimum.state.showing_all();
    let notation = tabular(&state, style);
    let mut blocks = match coefficient {
        Coefficient::Rhs(i) => price(optimum, &notation, i),
        Coefficient::Cost(j) => reduced_cost(optimum, &notation, j),
    };
    if optimum.basis_adjusted {
        blocks.insert(
            0,
            Block::Note(say!(
                "The method’s last tableau has been pivoted on a zero, which leaves the point where it is, so that no \
             artificial or split variable sets a limit that your model does not have."
            )),
        );
    }
    let (delta, conditions) = (Symbol::named("Δ"), optimum.conditions(coefficient));
    let deviation = optimum.allowable_change(coefficient);
    if !conditions.is_empty() {
        let ends = [&deviation.low, &deviation.high].map(|end| end.clone().map(Surd::from));
        blocks.push(Block::Table(conditions::table(
            &notation,
            &conditions,
            &delta,
            &ParameterValue::at(Fraction::ZERO),
            ends,
        )));
    }
    blocks.push(Block::Paragraph(say!(
        "Together, {deviation}. As ${symbol} = {value} + Δ$, that is **{range}**.",
        deviation = within(&deviation, &delta.speak()),
        symbol = coefficient_symbol(coefficient),
        value = coefficient.value(optimum.model()),
        range = within(&optimum.range(coefficient), &coefficient_symbol(coefficient))
    )));
    blocks
}

fn price(optimum: &Optimum, notation: &TableauNotation<'_>, i: usize) -> Vec<Block> {
    let form = &notation.state.form;
    let own_equations = || form.equations.iter().filter(|row| row.constraint == i);
    let mut tableau = with_inverse(notation);
    tableau.mark(Mark::Entering, |place| own_equations().any(|row| place.column() == Some(row.unit_column)));
    let column = |row: &Equation| {
        say!(
            "{minus}the {variable} column",
            minus = row.negated.then_some("minus "),
            variable = notation.name(row.unit_column)
        )
    };
    let columns = Words::join(own_equations().map(column), " ");
    let sign_note =
        own_equations().any(|row| row.negated).then_some(" (the minus is there because a row was multiplied by −1)");
    let rates: Vec<_> = optimum
        .conditions(Coefficient::Rhs(i))
        .into_iter()
        .map(|condition| (form[condition.subject.column()].cost.clone(), condition.value.coefficient(1)))
        .collect();
    vec![
        Block::Paragraph(say!(
            "In the final tableau, $B^{−1}$ stands under {columns}: the columns that began as the unit matrix.{remark}",
            columns = short_list(form.equations.iter().map(|row| notation.name(row.unit_column).speak()).collect()),
            remark = artificials_are_back(form)
        )),
        Block::Table(tableau),
        Block::Paragraph(say!(
            "The basic variables are $B^{−1}b$, so one more unit of {rhs} changes them by {columns}{sign_note}. Multiplied by their costs, \
             that changes {goal} by the dual price: {products} $=$ **{price}**.",
            rhs = coefficient_symbol(Coefficient::Rhs(i)),
            columns,
            sign_note,
            goal = notation.goal(),
            products = products(rates),
            price = optimum.duals[i]
        )),
        Block::Paragraph(say!(
            "Now add $Δ$ to {rhs}. The price holds while the basic variables stay feasible:",
            rhs = coefficient_symbol(Coefficient::Rhs(i))
        )),
    ]
}

fn reduced_cost(optimum: &Optimum, notation: &TableauNotation<'_>, j: usize) -> Vec<Block> {
    let (model, state) = (optimum.model(), notation.state);
    let is_own = |column: Column| matches!(state.form[column].kind, ColumnKind::Decision(k, _) if k == j);
    let own_row = state.rows().find(|&row| is_own(state.tableau.basic(row)));
    let mut tableau = layout::tableau(notation, Show::default());
    tableau.mark(Mark::Highlight, |place| match (place, own_row) {
        (Place::Objective(column), None) => is_own(column),
        (Place::Objective(column), Some(_)) => !state.tableau.is_basic(column),
        (Place::Entry(row, column), Some(own_row)) => row == own_row && !state.tableau.is_basic(column),
        _ => false,
    });
    let variable = math::variable(model, j);
    let priced: Vec<_> =
        optimum.duals.iter().zip(&model.constraints).map(|(y, row)| (y.clone(), row.coefficient(j))).collect();
    let worth: Fraction = priced.iter().map(|(y, a)| y * a).sum();
    let cost = &model.variables[j].cost;
    let (first, second) = if notation.shows_cj_minus_zj() { (cost, &worth) } else { (&worth, cost) };
    let effect = match own_row {
        Some(row) => say!(
            "{variable} is basic, so $Δ$ times the {row} changes every nonbasic entry of the {objective_row}.",
            variable,
            row = notation.row(row),
            objective_row = notation.objective_row()
        ),
        None => say!(
            "{variable} is not basic, so only its own entry in the {objective_row} changes.",
            variable,
            objective_row = notation.objective_row()
        ),
    };
    vec![
        Block::Table(tableau),
        Block::Paragraph(say!(
            "At the dual prices, one unit of {variable} uses $z_j =$ {products} $= {worth}$. Its reduced cost is {convention} $= {first} − {second} =$ **{reduced_cost}**.",
            variable,
            products = products(priced),
            worth,
            convention = notation.reduced_cost_name(),
            first,
            second = math::operand(second),
            reduced_cost = first - second
        )),
        Block::Paragraph(say!(
            "Now add $Δ$ to {cost}. {effect} The point stays optimal while no entry there turns {sign}:",
            cost = coefficient_symbol(Coefficient::Cost(j)),
            effect,
            sign = notation.improving_sign()
        )),
    ]
}

/// Why a model has nothing to analyse, with the proof, and what can be done about it.
pub fn no_optimum(model: &Model, outcome: &Outcome) -> Vec<Block> {
    let advice = match outcome {
        Outcome::Unbounded { .. } => say!(
            "Prices and ranges describe an optimum, and here the objective improves for ever. Under “What if”, add a \
             constraint that stops it. Under “Dual”, see why no prices can exist."
        ),
        _ => say!(
            "Prices and ranges describe an optimum, and here no point is feasible. Under “What if”, loosen one of the \
             constraints that conflict. Under “Dual”, see what becomes of the prices."
        ),
    };
    [Block::Paragraph(advice)].into_iter().chain(simplex::working::result(model, outcome)).collect()
}
