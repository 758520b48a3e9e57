//! Karmarkar's method beside the simplex method.

use super::counted;
use crate::interior::{CubeResult, KarmarkarPath, KleeMintyComparison};
use crate::notation::{Block, Cell, Speak, Table, TableKind, Tone, Words};
use crate::say;
use crate::simplex::Run;

/// The two methods' counts on one model. The simplex run may still be under way.
pub fn comparison(path: &KarmarkarPath, simplex: Option<&Run>) -> Words {
    let Some(state) = simplex.map(Run::last) else { return Words::default() };
    let rounding = path.pivots().filter(|&pivots| pivots > 0);
    say!(
        "On your model the simplex method takes {at_least}**{pivots}**, from corner to corner. Karmarkar’s takes {iterations} through the inside{rounding}.",
        at_least = state.outcome().is_none().then_some("at least "),
        pivots = counted(state.iteration, "pivot"),
        iterations = counted(path.iterations(), "iteration").toned(Tone::Entering),
        rounding = rounding.map(|pivots| say!(", and {pivots} to round", pivots = counted(pivots, "pivot")))
    )
}

/// What the race on Klee–Minty cubes has shown so far.
pub fn cubes(laps: &[CubeResult]) -> Vec<Block> {
    let row = |name: Words, count: fn(&CubeResult) -> usize| {
        [Cell::heading(name)].into_iter().chain(laps.iter().map(|lap| Cell::new(count(lap).speak()))).collect()
    };
    let table = Table {
        kind: TableKind::Report,
        head: vec![row(say!("$n$"), |lap| lap.variables)],
        rows: vec![row(say!("Simplex"), |lap| lap.pivots), row(say!("Karmarkar"), |lap| lap.iterations)],
    };
    let mut moral = say!(
        "Both methods have just been run on these squashed cubes. Dantzig’s rule visits every corner, so \
         its count doubles with each variable: **exponential**. Karmarkar’s is bounded by a **polynomial**."
    );
    if laps.last().is_some_and(|lap| lap.variables == KleeMintyComparison::LARGEST)
        && let Some(lap) = laps.iter().find(|lap| lap.iterations < lap.pivots)
    {
        moral.add_sentence(say!("It is ahead from $n = {variables}$ on. But an iteration costs more than a pivot, and on everyday models simplex needs few pivots.", variables = lap.variables));
    }
    vec![Block::Table(table), Block::Paragraph(moral)]
}
