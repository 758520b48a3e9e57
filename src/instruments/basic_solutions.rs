//! The table of all basic solutions.

use crate::analysis::{BasicSolution, BasicSolutions};
use crate::geometry::{InequalityForm, Region};
use crate::notation::{Block, Cell, Place, Speak, Table, TableKind, TableauNotation, Tone, Words, math};
use crate::say;
use crate::simplex::{Column, Row};

/// The number of basic solutions, explained, and their table unless it is too long.
pub fn basic_solutions(notation: &TableauNotation<'_>, listing: &BasicSolutions) -> (Vec<Block>, Option<Table>) {
    if !listing.is_consistent() {
        let none = say!("The equations contradict each other, so they have no solution at all, basic or not.");
        return (vec![Block::Paragraph(none)], None);
    }
    let (n, m) = (notation.state.columns().count(), notation.state.rows().count());
    let independent = (m < notation.state.form.equations.len()).then_some(" independent");
    let mut words = say!(
        "With $m = {m}${independent} equations in $n = {n}$ variables, a basic solution sets {nonbasic} of the variables to 0 and solves for the rest. \
         There are $C({n}, {m}) = {count}$ ways to choose them.",
        m,
        independent,
        n,
        nonbasic = n - m,
        count = listing.count
    );
    if listing.solutions.is_empty() {
        words.push(" That is too many to list, and is why the simplex method visits only a few.");
        return (vec![Block::Paragraph(words)], None);
    }
    let solved = listing.solutions.iter().filter_map(|(_, solution)| solution.as_ref());
    let feasible: Vec<&BasicSolution> = solved.clone().filter(|solution| solution.is_feasible()).collect();
    let is_degenerate =
        feasible.iter().enumerate().any(|(k, one)| feasible[..k].iter().any(|other| other.point == one.point));
    let tally = say!(
        "Feasible: {feasible}. Not feasible: {infeasible}. Singular, with no unique solution: {singular}.{degeneracy} Click a row to start from its tableau.",
        feasible = feasible.len(),
        infeasible = solved.clone().count() - feasible.len(),
        singular = listing.solutions.len() - solved.count(),
        degeneracy = is_degenerate.then_some(" Where several bases give the same corner, it is degenerate.")
    );
    (vec![Block::Paragraph(words), Block::Paragraph(tally)], Some(table(notation, listing)))
}

fn table(notation: &TableauNotation<'_>, listing: &BasicSolutions) -> Table {
    let model = &notation.state.form.model;
    let inequality_form = InequalityForm::of(model);
    let region = Region::of(&inequality_form.model);
    let names = |columns: &[Column]| Words::join(columns.iter().map(|&column| notation.name(column)), ", ");
    let muted = |text: &str| text.speak().toned(Tone::Muted);
    let mut table = Table::new(TableKind::Report);
    let head =
        [say!("Nonbasic"), say!("Basic"), say!("Values"), say!("Point"), say!("Feasible?"), notation.goal().speak()];
    table.head.push(head.map(Cell::heading).into());
    for (k, (nonbasic, solution)) in listing.solutions.iter().enumerate() {
        let rest = match solution {
            None => [Words::default(), muted("Singular"), Words::default(), muted("–"), Words::default()],
            Some(solution) => {
                let point = inequality_form.project(&solution.point);
                let corner = region.as_ref().and_then(|region| region.corner_at(&point));
                let letter = corner.map(|corner| say!("**{letter}** ", letter = corner.letter));
                let verdict = if solution.is_feasible() { say!("**Yes**") } else { muted("No") };
                let z = model.objective_at(&solution.point).speak();
                let z = if solution.is_feasible() { z } else { z.toned(Tone::Muted) };
                [
                    names(&solution.basis),
                    Words::join(&solution.values, ", "),
                    say!("{letter}{point}", letter, point = math::tuple(point)),
                    verdict,
                    z,
                ]
            }
        };
        let heading = Cell::heading(if nonbasic.is_empty() { say!("none") } else { names(nonbasic) })
            .at(Place::RowHeading(Row(k)));
        table
            .rows
            .push([heading].into_iter().chain(rest.map(|words| Cell::new(words).at(Place::InRow(Row(k))))).collect());
    }
    table
}
