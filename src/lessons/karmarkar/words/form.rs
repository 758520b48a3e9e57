//! Which conditions of Karmarkar's form a model meets, and how the others are met.

use super::{StageText, artificial, cap_slack, columns, rounded, rounded_point, vector_table};
use crate::interior::KarmarkarPath;
use crate::model::Sign;
use crate::notation::{Block, Piece, Symbol, Words, math};
use crate::say;

/// A condition's name, and what is said of it: `Ok` when the model meets it as typed.
type Condition = (Words, Result<Words, Words>);

pub(super) fn text(path: &KarmarkarPath) -> StageText {
    let conditions: [Condition; 6] = [
        (say!("Minimise"), minimising(path)),
        (say!("Equations, no negative variable"), equations(path)),
        (say!("The variables add up to 1"), sum(path)),
        (say!("Every other right side is 0"), right_sides(path)),
        (say!("The centre is feasible"), centre(path)),
        (say!("The optimum is 0"), optimum(path)),
    ];
    let start = rounded_point(&path.point(0));
    let (title, message) = match conditions.iter().filter(|(_, status)| status.is_err()).count() {
        0 => (
            say!("This model is in Karmarkar’s form"),
            say!(
                "So the method runs just as in the textbook. It starts at the centre, {start}, and never touches the boundary.",
                start
            ),
        ),
        unmet => (
            say!("First, Karmarkar’s form"),
            say!(
                "This method cuts through the inside of the region, from {start}. It needs six things, and your model lacks {count} of them.",
                start,
                count = ["one", "two", "three", "four", "five", "all"][unmet - 1]
            ),
        ),
    };
    let item = |(name, status): Condition| match status {
        Ok(why) => say!("**{name}:** yes. {why}", name, why),
        Err(how) => say!("**{name}:** no. {how}", name, how),
    };
    let first = &path.iterates[0];
    let table = vector_table(&columns(path, first), vec![(say!("Start $x^0$"), &first.values)]);
    StageText { title, message, working: vec![Block::List(conditions.map(item).into()), Block::Table(table)] }
}

fn minimising(path: &KarmarkarPath) -> Result<Words, Words> {
    let model = path.form.model();
    let name = math::objective_name(model);
    if model.sense.is_min() {
        Ok(Words::default())
    } else {
        Err(say!("Minimise $−{name}$ instead, which is the same as maximising {name}.", name))
    }
}

fn equations(path: &KarmarkarPath) -> Result<Words, Words> {
    let (model, unknowns) = (path.form.model(), &path.form.standard.unknowns[..path.form.columns()]);
    let slacks = unknowns.iter().filter(|unknown| unknown.kind.decision().is_none());
    let slacks = Words::list(slacks.map(|unknown| Symbol::named(&unknown.name)));
    let mut how = if slacks.is_empty() { slacks } else { say!("Add {slacks}, as for the simplex method.", slacks) };
    for (j, variable) in model.variables.iter().enumerate().filter(|(_, variable)| variable.sign != Sign::Nonnegative) {
        let parts = unknowns.iter().filter(|unknown| unknown.kind.decision().is_some_and(|(of, _)| of == j));
        let parts = Words::join(parts.map(|unknown| Symbol::named(&unknown.name)), " − ");
        let lead = (variable.sign == Sign::Nonpositive).then_some("−");
        how.add_sentence(say!("Write ${variable} = {lead}{parts}$.", variable = math::variable(model, j), lead, parts));
    }
    if how.is_empty() { Ok(how) } else { Err(how) }
}

fn sum(path: &KarmarkarPath) -> Result<Words, Words> {
    match &path.form.sum_constraint {
        Some(sum) if sum.total.is_one() => {
            Ok(say!("Constraint {constraint} says so.", constraint = Piece::Constraint(sum.constraint)))
        }
        Some(sum) => Err(say!(
            "By {constraint} they add up to $U = {total}$, so measure each as a share of $U$.",
            constraint = Piece::Constraint(sum.constraint),
            total = &sum.total
        )),
        None => Err(say!(
            "Cap their sum at a generous $U = {cap}$, with a slack {slack}, and measure each as a share of $U$.",
            cap = rounded(path.iterates[0].sum(), 4),
            slack = cap_slack(path)
        )),
    }
}

fn right_sides(path: &KarmarkarPath) -> Result<Words, Words> {
    let is_sum = |i: usize| path.form.sum_constraint.as_ref().is_some_and(|sum| sum.constraint == i);
    let mut rows = path.form.model().constraints.iter().enumerate();
    if rows.all(|(i, row)| is_sum(i) || row.rhs.is_zero()) {
        Ok(say!("The constraints read $Kx = 0$."))
    } else {
        Err(say!("Multiply each by the sum of the shares, which is 1, and take it to the left: now $Kx = 0$."))
    }
}

fn centre(path: &KarmarkarPath) -> Result<Words, Words> {
    if path.form.centre_is_feasible {
        Ok(say!("The point with all its variables equal meets every constraint."))
    } else if path.iterates[0].in_phase_one {
        Err(say!(
            "An artificial {artificial} makes up what the start lacks. The first iterations drive it to 0, and so find a point inside.",
            artificial = artificial(path)
        ))
    } else {
        Err(say!("Any point strictly inside will do, since each iteration begins by moving its point to the centre."))
    }
}

fn optimum(path: &KarmarkarPath) -> Result<Words, Words> {
    let model = path.form.model();
    match (path.is_textbook, model.constant.is_zero()) {
        (true, true) => Ok(say!("The iterations will bear this out.")),
        (true, false) => Err(say!("It is once the constant {constant} is set aside.", constant = model.constant)),
        (false, _) => {
            let was_tried = path.form.centre_is_feasible && path.is_optimal();
            Err(say!(
                "{reason} Subtract a bound $v$ that the optimum cannot beat, and tighten it at every iteration.",
                reason =
                    if was_tried { "Iterating as if it were shows that it is not." } else { "It is not known yet." }
            ))
        }
    }
}
