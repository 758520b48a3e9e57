//! The terms that the coach uses, each defined in one sentence.

use std::ops::Range;
use std::sync::LazyLock;

use super::{Block, Words};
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
    term("alternative optimum|alternative optima", "Another feasible point with the same best value of the objective."),
    term(
        "artificial variable|artificial",
        "An extra variable that gives a row its first basic variable, and must be 0 at a feasible point.",
    ),
    term("basic cell|basic 0", "One of the m + n − 1 cells that a plan keeps an amount in, even if that amount is 0."),
    term(
        "basic solution",
        "The point that you get when you set the nonbasic variables to 0 and solve the equations for the others.",
    ),
    term(
        "basic variable|basic",
        "A variable that has its own row in the tableau, and whose value is the right side of that row.",
    ),
    term("basis|bases", "The set of basic variables, one for each row."),
    term("best so far|incumbent", "The best integer point that the search has recorded, also called the incumbent."),
    term("binding", "A constraint is binding at a point if its two sides are equal there."),
    term(
        "Bland’s rule|Bland's rule",
        "A rule that prevents cycling: among the allowed variables, always choose the first.",
    ),
    term(
        "branch and bound",
        "A method that splits an integer model into smaller ones, and drops each that cannot hold a better point.",
    ),
    term("constraint", "A limit that every plan must respect, written as an inequality or an equation."),
    term("corner", "A point of the feasible region where its edges meet."),
    term(
        "cycling",
        "The method cycles when it returns to an earlier basis, so that the same pivots would repeat without end.",
    ),
    term(
        "degenerate|degeneracy",
        "A basic solution is degenerate if a basic variable is 0, so that a pivot may not move the point.",
    ),
    term("dominated", "A strategy is dominated if another is at least as good for its player against every reply."),
    term("dual", "A second linear program, whose variables are prices for the constraints of the first."),
    term(
        "dual price|shadow price",
        "The change in the optimal value for each extra unit of a constraint’s right side, within that side’s range.",
    ),
    term(
        "dual ratio",
        "For each negative entry in the leaving row, the dual ratio is |entry in the objective row ÷ that entry|.",
    ),
    term("dummy", "An extra row or column of zeros, which makes the two sides of a table equal."),
    term("entering variable", "The nonbasic variable that becomes basic in a pivot."),
    term("envelope", "The outline of a game’s lines, which is the payoff against the opponent’s best reply."),
    term("feasible", "A point is feasible if it meets every constraint and every sign restriction."),
    term("feasible region", "The set of all points that meet every constraint and every sign restriction."),
    term("fractional part", "How far a number lies above the whole number below it, so 3/4 for 7/4 and also for −1/4."),
    term(
        "infeasible",
        "A point is infeasible if it breaks a constraint or a sign restriction, and a model is infeasible if every point does.",
    ),
    term("integer hull", "The smallest region without dents that holds every feasible integer point."),
    term(
        "leaving variable",
        "The basic variable that becomes nonbasic in a pivot, and gives its row to the entering variable.",
    ),
    term(
        "linear program",
        "A problem of making one sum as large or as small as possible, within limits on other sums.",
    ),
    term("maximin", "The largest of the row minima, which the row player can be sure of without mixing."),
    term(
        "minimax",
        "The smallest of the column maxima, to which the column player can hold the payoff without mixing.",
    ),
    term("nonbasic variable|nonbasic", "A variable that is set to 0, and has no row of its own in the tableau."),
    term("objective", "The total, such as a profit or a cost, that is to be as large or as small as possible."),
    term("objective row", "The row that shows how the objective changes when a nonbasic variable rises."),
    term("open cell|open line", "A cell, row or column of a starting plan that is not crossed out yet."),
    term("open node", "A part of the search that has not yet been split, recorded or pruned."),
    term("optimal", "A feasible point is optimal if no other feasible point has a better value of the objective."),
    term(
        "phase I",
        "The first part of the two-phase method, which looks for a feasible point by minimising the sum of the artificial variables.",
    ),
    term(
        "phase II",
        "The second part of the two-phase method, which optimises the model’s own objective from the point that phase I found.",
    ),
    term("pivot", "One step of the simplex method, in which one variable enters the basis and another leaves it."),
    term("pivot column|key column", "The column of the entering variable, also called the key column."),
    term(
        "pivot entry|pivot element|key element",
        "The number where the entering column meets the leaving row, also called the key element.",
    ),
    term("pivot row|key row", "The row of the leaving variable, also called the key row."),
    term("prune|pruned", "To close a node because it cannot hold a better integer point; some books say fathom."),
    term(
        "ratio test|ratio",
        "Each right side divided by the positive entry of its row in the entering column; the row with the smallest ratio leaves.",
    ),
    term(
        "reduced cost",
        "How much the objective changes for each unit of a nonbasic variable; books differ on its sign.",
    ),
    term("redundant", "A constraint is redundant if you can remove it without changing the feasible region."),
    term("regret", "How far a profit lies below the largest profit in the table."),
    term("relaxation", "The same model with fractions allowed, so no integer point is better than its optimum."),
    term("saddle point", "An entry of a game that is the smallest in its row and the largest in its column."),
    term("simplex method", "A method that moves from corner to corner of the feasible region, until none is better."),
    term("slack variable|slack", "The unused part of a ≤ constraint: slack = right side − left side."),
    term("source row", "The row of the optimal tableau from which a cut is made."),
    term("standard form", "The model written as equations, with no variable allowed to be negative."),
    term("surplus variable|surplus", "The excess in a ≥ constraint: surplus = left side − right side."),
    term(
        "tableau",
        "A table of the model’s equations, written without their letters, which stands for one basic solution.",
    ),
    term("unbounded", "A model is unbounded if feasible points can improve the objective without limit."),
    term("variable", "An amount that is to be decided, such as the tons of paint to make."),
];

impl Term {
    pub fn name(&self) -> String {
        let name = self.spellings.split('|').next().unwrap_or_default();
        name[..1].to_uppercase() + &name[1..]
    }

    /// Whether it stays a plain word in the coach's sentences: it names one of the buttons, or comes in nearly every line.
    pub fn is_too_common(&self) -> bool {
        const COMMON: [&str; 12] = [
            "constraint",
            "corner",
            "dual",
            "infeasible",
            "linear program",
            "objective",
            "optimal",
            "pivot",
            "simplex method",
            "tableau",
            "unbounded",
            "variable",
        ];
        COMMON.contains(&self.spellings)
    }

    /// Its name, then its definition.
    pub fn entry(&self) -> Words {
        say!("**{term}.** {definition}", term = self.name(), definition = Words::fill(self.definition, &[]))
    }
}

/// The terms that a newcomer meets first, in that order.
pub fn first_entries() -> Block {
    let names = ["linear program", "variable", "objective", "constraint", "feasible", "optimal", "tableau"];
    let terms = names.iter().filter_map(|name| TERMS.iter().find(|term| term.spellings == *name));
    Block::List(terms.map(Term::entry).collect())
}

pub fn all_entries() -> Block {
    Block::List(TERMS.iter().map(Term::entry).collect())
}

/// Each spelling, with its term's position in [`TERMS`].
static SPELLINGS: LazyLock<Vec<(&str, usize)>> = LazyLock::new(|| {
    let terms = TERMS.iter().enumerate();
    terms.flat_map(|(k, term)| term.spellings.split('|').map(move |spelling| (spelling, k))).collect()
});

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
        let ends = SPELLINGS
            .iter()
            .filter(|(spelling, _)| spelling.as_bytes()[0].eq_ignore_ascii_case(&text.as_bytes()[start]))
            .filter_map(|&(spelling, k)| Some((end_of(spelling)?, k)));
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
