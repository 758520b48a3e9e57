//! The terms that the coach uses, each defined in one sentence.

use std::ops::Range;

use super::Words;
use crate::say;

pub struct Term {
    /// Separated by `|`, the usual one first. A plural in -s needs no entry.
    spellings: &'static str,
    definition: &'static str,
}

const fn term(spellings: &'static str, definition: &'static str) -> Term {
    Term { spellings, definition }
}

/// In alphabetical order.
pub const TERMS: &[Term] = &[
    term("alternative optimum|alternative optima", "Another point that reaches the same best value of the objective."),
    term(
        "artificial variable|artificial",
        "A stand-in that gives a row its first basic variable, and must reach zero before the point is truly feasible.",
    ),
    term(
        "basic solution",
        "The point found by setting the nonbasic variables to zero and solving the equations for the rest.",
    ),
    term(
        "basic variable|basic",
        "A variable that has a row of the tableau to itself, and takes that row’s right side as its value.",
    ),
    term("basis|bases", "The current set of basic variables, one for each row."),
    term("binding", "Said of a constraint that holds with equality, so that nothing is left to spare."),
    term(
        "Bland’s rule|Bland's rule",
        "Always choose the lowest-numbered variable that will do, a rule that can never cycle.",
    ),
    term(
        "cycling",
        "Returning to an earlier basis through degenerate pivots, so that the same steps would repeat for ever.",
    ),
    term(
        "degenerate|degeneracy",
        "Having a basic variable at zero, so that a pivot may change the basis without moving the point.",
    ),
    term(
        "dual price|shadow price",
        "How much the optimal value changes for one more unit of a constraint’s right side.",
    ),
    term(
        "dual ratio",
        "The size of an objective-row entry divided by the negative entry in the leaving row; the smallest keeps the tableau optimal.",
    ),
    term("entering variable", "The nonbasic variable that is raised from zero and joins the basis."),
    term("feasible", "Obeying every constraint and every sign restriction."),
    term("feasible region", "All the points that obey every constraint and every sign restriction."),
    term("infeasible", "Said of a point that breaks a constraint, and of a model in which every point does."),
    term("leaving variable", "The basic variable that goes to zero and gives its row to the entering one."),
    term("nonbasic variable|nonbasic", "A variable that is held at zero for now, and has no row of its own."),
    term(
        "objective row",
        "The row that holds the objective’s value, and shows how it would change as each nonbasic variable rises.",
    ),
    term("optimal", "Such that no feasible point has a better value of the objective."),
    term("phase I", "The search for a feasible corner, made by minimising $w$, the sum of the artificial variables."),
    term("phase II", "The search for the optimum of the real objective, from the corner that phase I found."),
    term(
        "pivot entry|pivot element",
        "The number where the entering column meets the leaving row, which the row operations turn into 1.",
    ),
    term(
        "ratio test|ratio",
        "Each right side divided by its positive entry in the entering column; the smallest shows which variable reaches zero first.",
    ),
    term(
        "reduced cost",
        "The net effect on the objective of one unit of a nonbasic variable, once the basic variables have adjusted.",
    ),
    term("redundant", "Said of a constraint that the others already imply, so that removing it changes nothing."),
    term("slack variable|slack", "The unused part of a ≤ constraint: its right side minus its left."),
    term("standard form", "The model rewritten as equations in nonnegative variables, ready for a tableau."),
    term("surplus variable|surplus", "The amount by which a ≥ constraint is exceeded: its left side minus its right."),
    term("unbounded", "Having no best value, because the objective improves without limit along a feasible direction."),
];

impl Term {
    pub fn name(&self) -> String {
        let name = self.spellings.split('|').next().unwrap_or_default();
        name[..1].to_uppercase() + &name[1..]
    }

    /// The coach's own buttons have these names, so in its sentences they stay plain words.
    pub fn is_outcome(&self) -> bool {
        matches!(self.spellings, "optimal" | "unbounded" | "infeasible")
    }

    /// Its name, then its definition.
    pub fn entry(&self) -> Words {
        say!("**{term}.** {definition}", term = self.name(), definition = Words::fill(self.definition, &[]))
    }
}

/// The terms in a text, in order: where each stands, and its position in [`TERMS`]. The longest spelling wins.
pub fn find(text: &str) -> Vec<(Range<usize>, usize)> {
    let mut found: Vec<(Range<usize>, usize)> = Vec::new();
    let is_in_word = |c: char| c.is_alphanumeric() || c == '-';
    for (start, _) in text.char_indices().filter(|&(at, c)| c.is_alphabetic() && !text[..at].ends_with(is_in_word)) {
        if found.last().is_some_and(|(last, _)| last.end > start) {
            continue;
        }
        let end_of = |spelling: &str| {
            let end = start + spelling.len();
            text.get(start..end).filter(|word| word.eq_ignore_ascii_case(spelling))?;
            let end = if text[end..].starts_with('s') { end + 1 } else { end };
            (!text[end..].starts_with(is_in_word)).then_some(end)
        };
        let ends = TERMS
            .iter()
            .enumerate()
            .flat_map(|(k, term)| term.spellings.split('|').filter_map(end_of).map(move |end| (end, k)));
        found.extend(ends.max().map(|(end, k)| (start..end, k)));
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    fn terms_in(text: &str) -> Vec<(&str, String)> {
        find(text).into_iter().map(|(span, k)| (&text[span], TERMS[k].name())).collect()
    }

    #[test]
    fn the_longest_spelling_of_whole_words_is_found() {
        let found =
            terms_in("Phase II keeps the slacks nonbasic; the ratio test is basically no operation ≤ infeasible.");
        let expected = [
            ("Phase II", "Phase II"),
            ("slacks", "Slack variable"),
            ("nonbasic", "Nonbasic variable"),
            ("ratio test", "Ratio test"),
            ("infeasible", "Infeasible"),
        ];
        assert_eq!(found, expected.map(|(word, name)| (word, name.to_owned())));
    }

    #[test]
    fn every_definition_is_one_sentence() {
        for term in TERMS {
            assert_eq!(term.definition.matches('.').count(), 1, "{}", term.name());
        }
    }
}
