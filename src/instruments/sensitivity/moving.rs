//! Wording for a solved model whose sliders have been moved, and the 100% rule.

use crate::analysis::{AllowanceShare, Coefficient, ConditionSubject, Optimum, with_coefficients};
use crate::model::{Model, Outcome};
use crate::notation::analysis::conditions::subject;
use crate::notation::analysis::terms::{capital, coefficient_name, coefficient_symbol, products};
use crate::notation::{Block, Speak, Style, Table, TableauNotation, Words, math};
use crate::number::{Fraction, Precision};
use crate::say;
use crate::simplex::Run;

/// The most pivots, and the most variables' values, that one sentence lists.
const MAX_LISTED: usize = 4;

/// A headline and a message, when the changes break a condition of the tableau. `repair` is `None` if it is too long.
pub fn basis_fails(
    optimum: &Optimum,
    style: Style,
    moved: &[(Coefficient, Fraction)],
    (broken, entry): (ConditionSubject, Fraction),
    repair: Option<&Run>,
) -> (Words, Words) {
    let notation = TableauNotation::new(&optimum.state, style);
    let (lost, entry) = match broken {
        ConditionSubject::Value(_) => ("feasible", entry),
        ConditionSubject::Objective(_) => ("optimal", entry.negated_if(notation.shows_cj_minus_zj())),
    };
    let mut message =
        say!("In the old tableau, {subject} would be {entry}.", subject = subject(&notation, broken), entry);
    message.add_sentence(match repair {
        Some(run) => repair_words(run, style),
        None => say!("Work it in the tableau to see the pivots that repair it."),
    });
    (say!("{changes}, the basis is no longer {lost}", changes = changes(moved), lost), message)
}

/// `At b₁ = 30`, to open a headline.
fn changes(moved: &[(Coefficient, Fraction)]) -> Words {
    match moved {
        [(coefficient, value)] => say!("At ${symbol} = {value}$", symbol = coefficient_symbol(*coefficient), value),
        _ => say!("With these {count} changes", count = moved.len()),
    }
}

/// A headline and a message, when the basis stays optimal.
pub fn basis_holds(optimum: &Optimum, moved: &[(Coefficient, Fraction)]) -> (Words, Words) {
    let (model, z) = (optimum.model(), math::objective_name(optimum.model()));
    let mut point = optimum.point.clone();
    let mut gains = Vec::new();
    for (coefficient, value) in moved {
        let change = value - coefficient.value(model);
        if let Coefficient::Rhs(i) = *coefficient {
            for ((x, after), before) in point.iter_mut().zip(optimum.point_after(i, &change)).zip(&optimum.point) {
                *x += after - before;
            }
        }
        gains.push((optimum.rate(*coefficient).clone(), change));
    }
    let best = with_coefficients(model, moved).objective_at(&point);
    let sum = match gains.iter().all(|(rate, _)| rate.is_zero()) {
        true => say!("{z} stays at **{best}**", z, best),
        false => say!(
            "${z} = {old_value}$ + {gains} $=$ **{best}**",
            z,
            old_value = optimum.value(),
            gains = products(gains),
            best
        ),
    };
    let at_point = at_point(model, &point);
    let (holds, reason) = match moved.iter().filter(|(coefficient, _)| coefficient.is_rhs()).count() {
        0 => (say!("the point is still optimal"), say!("At the same point, {sum}.", sum)),
        count if count == moved.len() => (say!("the prices still hold"), say!("So {sum}{at_point}.", sum, at_point)),
        _ => (say!("the basis is still optimal"), say!("Now **${z} = {best}$**{at_point}.", z, best, at_point)),
    };
    (say!("{changes}, {holds}", changes = changes(moved), holds), reason)
}

fn at_point(model: &Model, point: &[Fraction]) -> Option<Words> {
    (point.len() <= MAX_LISTED).then(|| say!(", at {point}", point = math::point(model, point)))
}

fn repair_words(run: &Run, style: Style) -> Words {
    let (notation, model) = (TableauNotation::new(run.first(), style), &run.first().form.model);
    let pivots: Vec<_> = run.steps().iter().filter_map(|step| step.pivot).collect();
    let swaps = pivots.iter().map(|pivot| {
        say!(
            "{entering} replaces {leaving}",
            entering = notation.name(pivot.entered),
            leaving = notation.name(pivot.left)
        )
    });
    let pivots_taken = match pivots.len() {
        0 => say!("No pivot can repair that"),
        1..=MAX_LISTED => say!("To repair it, {swaps}", swaps = Words::join(swaps, ", then ")),
        count => say!("It takes {count} pivots to repair", count),
    };
    match run.last().outcome() {
        Some(Outcome::Optimal { point, .. }) => say!(
            "{pivots_taken}: **${goal} = {value}$**{at_point}.",
            pivots_taken,
            goal = notation.goal(),
            value = model.objective_at(&point),
            at_point = at_point(model, &point)
        ),
        Some(Outcome::Infeasible { .. }) => say!("{pivots_taken}: the model is **infeasible**.", pivots_taken),
        Some(Outcome::Unbounded { .. }) => say!("{pivots_taken}: the model is **unbounded**.", pivots_taken),
        None => Words::default(),
    }
}

/// The rule and its limits, worked for the coefficients that have been moved.
pub fn hundred_percent(optimum: &Optimum, moved: &[(Coefficient, Fraction)]) -> Vec<Block> {
    let mut blocks = vec![Block::Paragraph(say!(
        "Each range is for one change alone. For several, divide each change by the most that its range allows in that \
         direction. If those shares add up to no more than 100%, the basis stays optimal."
    ))];
    if moved.len() < 2 {
        blocks.push(Block::Paragraph(say!("Move two or more handles to try it.")));
    } else {
        for rhs in [true, false] {
            let alike: Vec<_> = moved.iter().filter(|(coefficient, _)| coefficient.is_rhs() == rhs).cloned().collect();
            blocks.extend(shares(optimum, &alike, if rhs { "the prices hold" } else { "the basis stays optimal" }));
        }
    }
    blocks.push(Block::Note(say!(
        "The rule has limits. Above 100% it says nothing, either way. It adds up right sides, or costs, but never the \
         two together, and it does not cover a constraint’s left side."
    )));
    blocks
}

fn shares(optimum: &Optimum, moved: &[(Coefficient, Fraction)], conclusion: &str) -> Vec<Block> {
    if moved.is_empty() {
        return Vec::new();
    }
    let shares: Vec<AllowanceShare> =
        moved.iter().map(|(coefficient, value)| optimum.share(*coefficient, value)).collect();
    let or_infinity = |value: Option<Fraction>| value.map_or_else(|| "∞".speak(), |value| value.speak());
    let row = |share: &AllowanceShare| {
        let name = capital(coefficient_name(optimum.model(), share.coefficient));
        vec![name, share.change.speak(), or_infinity(share.allowed.clone()), or_infinity(share.used())]
    };
    let head = ["Figure", "Change", "Allowed", "Share"].map(Speak::speak).to_vec();
    let total = AllowanceShare::total(&shares);
    let percent = total.as_ref().map(|total| {
        let percent = (total * Fraction::from(100)).round(Precision::Places(1));
        say!(
            "{total}, or {about}{percent}%",
            total,
            about = (!percent.is_exact).then_some("about "),
            percent = percent.text
        )
    });
    let sum = percent.map_or_else(
        || say!("One change has no allowance at all"),
        |percent| say!("The shares add up to {percent}", percent),
    );
    let verdict = match (total.is_some_and(|total| total <= Fraction::ONE), optimum.broken_by(moved).is_empty()) {
        (true, _) => say!("{sum}, so **{conclusion}**.", sum, conclusion),
        (false, true) => say!(
            "{sum}, so the rule cannot tell. Recomputing the tableau shows that **{conclusion} all the same**.",
            sum,
            conclusion
        ),
        (false, false) => {
            say!("{sum}, so the rule cannot tell. Recomputing the tableau shows that **the basis must change**.", sum)
        }
    };
    vec![Block::Table(Table::report(head, shares.iter().map(row).collect())), Block::Paragraph(verdict)]
}
