//! A student's own numbers. Hand-ins hold only the variant, so the numbers that it gives must never change.

use crate::analysis::{Budget, start_with_fallback};
use crate::formats::{self, Format, Reading, table_problem};
use crate::lessons::practice::{Recipe, SeededRandom, next_seed};
use crate::model::table::TableProblem;
use crate::model::{Ending, Model};
use crate::number::Fraction;
use crate::saved::{SavedLesson, Tab};
use crate::simplex::Options;

const MOST_DRAWS: usize = 40;

pub(super) fn own_recipe(recipe: Recipe, variant: u32) -> Recipe {
    if variant == 0 {
        return recipe;
    }
    let mut random = SeededRandom::new(variant, &["own problem", &recipe.seed.to_string()]);
    Recipe { seed: next_seed(&mut random), ..recipe }
}

/// The lesson's text with other costs and right sides, or with other entries if it is a table.
pub(super) fn own_model(lesson: &SavedLesson, reading: &Reading, variant: u32) -> Result<String, String> {
    let is_fixed = lesson.view == Tab::Formulate
        || !lesson.analysis.earlier.is_empty()
        || !lesson.analysis.lettered_tableau.is_empty()
        || reading.parametric.is_some()
        || reading.model.given_basis().is_some();
    if is_fixed {
        return Err("A story to formulate, a changed model, a tableau or a model with a parameter cannot have other \
                    numbers for each student."
            .to_owned());
    }
    if variant == 0 {
        return Ok(lesson.text.clone());
    }
    let random = &mut SeededRandom::new(variant, &["own numbers"]);
    Ok(match &reading.table {
        Some(table) => table_problem::write(&varied_table(table, random)),
        None => formats::write(&varied_model(&reading.model, &lesson.options, random), Format::Typed).text,
    })
}

/// It ends in the same way as the model, after as many pivots, so that it is as much work.
fn varied_model(model: &Model, options: &Options, random: &mut SeededRandom) -> Model {
    let mut budget = Budget::click();
    let mut course = |model: &Model| -> Option<(Ending, usize)> {
        let run = budget.finish(start_with_fallback(model, options).ok()?, &[]).ok()?;
        Some((run.last().outcome()?.ending(), run.last().iteration))
    };
    if let Some(wanted) = course(model) {
        for _ in 0..MOST_DRAWS {
            let drawn = draw(model, random);
            if drawn != *model && course(&drawn) == Some(wanted) {
                return drawn;
            }
        }
    }
    // A multiple of the objective always leads to the same pivots.
    let (mut scaled, factor) = (model.clone(), Fraction::from(random.between(2, 9)));
    for variable in &mut scaled.variables {
        variable.cost = &variable.cost * &factor;
    }
    scaled
}

fn draw(model: &Model, random: &mut SeededRandom) -> Model {
    let mut drawn = model.clone();
    for variable in &mut drawn.variables {
        variable.cost = nearby(&variable.cost, random);
    }
    for (i, row) in drawn.constraints.iter_mut().enumerate() {
        if model.binary_of_row(i).is_none() {
            row.rhs = nearby(&row.rhs, random);
        }
    }
    drawn
}

fn varied_table(table: &TableProblem, random: &mut SeededRandom) -> TableProblem {
    let entries = table.entries.map(|cell| table.entries[cell].as_ref().map(|entry| nearby(entry, random)));
    TableProblem { entries, ..table.clone() }
}

/// A number with the same sign and no longer denominator, within about a quarter of this one.
fn nearby(value: &Fraction, random: &mut SeededRandom) -> Fraction {
    const LARGEST: i64 = 1_000_000_000;
    let Some((numerator, denominator)) = value.small().filter(|(numerator, _)| (1..LARGEST).contains(&numerator.abs()))
    else {
        return value.clone();
    };
    let reach = (numerator.abs() / 4).max(1);
    let size = (numerator.abs() + random.between(-reach, reach)).max(1);
    Fraction::new(size * numerator.signum(), denominator)
}
