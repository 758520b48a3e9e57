//! What can be asked of a tableau: the condition for each property, and why it holds or fails at given values.

use super::condition::{LetterCondition, SignSet};
use super::tableau::FormulaTableau;
use crate::notation::{Place, Words};
use crate::number::Fraction;
use crate::say;
use crate::simplex::{Column, Row};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TableauProperty {
    Feasible,
    Optimal,
    Degenerate,
    Unbounded,
    OtherOptima,
}

impl TableauProperty {
    /// In the order in which they are asked, which stored responses rely on.
    pub const ALL: [Self; 5] = [Self::Feasible, Self::Optimal, Self::Degenerate, Self::Unbounded, Self::OtherOptima];

    pub fn label(self) -> &'static str {
        match self {
            Self::Feasible => "Feasible",
            Self::Optimal => "Optimal",
            Self::Degenerate => "Degenerate",
            Self::Unbounded => "Unbounded",
            Self::OtherOptima => "Other optima",
        }
    }

    pub fn question(self) -> Words {
        match self {
            Self::Feasible => say!("When is the basic solution feasible?"),
            Self::Optimal => say!("When is the tableau feasible and optimal?"),
            Self::Degenerate => say!("When is the basic solution feasible and degenerate?"),
            Self::Unbounded => say!("When is the tableau feasible, with a column that shows unboundedness?"),
            Self::OtherOptima => say!("When is the tableau feasible and optimal, with other optima?"),
        }
    }
}

impl FormulaTableau {
    /// The textbook's test.
    pub fn condition(&self, property: TableauProperty) -> LetterCondition {
        let more = match property {
            TableauProperty::Feasible => LetterCondition::constant(true),
            TableauProperty::Optimal => self.nothing_can_enter(),
            TableauProperty::Degenerate => {
                LetterCondition::any(self.rows().map(|row| self.has_value(row, SignSet::ZERO)).collect())
            }
            TableauProperty::Unbounded => {
                LetterCondition::any(self.nonbasic().map(|column| self.is_ray(column)).collect())
            }
            TableauProperty::OtherOptima => {
                let zeros = self.nonbasic().map(|column| LetterCondition::sign(self.objective(column), SignSet::ZERO));
                LetterCondition::all(vec![self.nothing_can_enter(), LetterCondition::any(zeros.collect())])
            }
        };
        LetterCondition::all(self.rows().map(|row| self.has_value(row, SignSet::NOT_NEGATIVE)).chain([more]).collect())
    }

    /// Where the test settles the matter. In a degenerate tableau, a zero reduced cost need not lead to another point.
    pub fn certain_condition(&self, property: TableauProperty) -> LetterCondition {
        if property != TableauProperty::OtherOptima {
            return self.condition(property);
        }
        let moves = LetterCondition::any(self.nonbasic().map(|column| self.leads_to_other_optimum(column)).collect());
        LetterCondition::all(vec![self.condition(TableauProperty::Optimal), moves])
    }

    fn has_value(&self, row: Row, signs: SignSet) -> LetterCondition {
        LetterCondition::sign(self.rhs(row), signs)
    }

    fn can_enter(&self, column: Column) -> LetterCondition {
        LetterCondition::sign(
            self.objective(column),
            if self.improves_if_positive() { SignSet::POSITIVE } else { SignSet::NEGATIVE },
        )
    }

    fn nothing_can_enter(&self) -> LetterCondition {
        LetterCondition::all(self.nonbasic().map(|column| self.can_enter(column).negated()).collect())
    }

    fn sets_no_limit(&self, row: Row, column: Column) -> LetterCondition {
        LetterCondition::sign(self.entry(row, column), SignSet::NOT_POSITIVE)
    }

    fn is_ray(&self, column: Column) -> LetterCondition {
        let entries = self.rows().map(|row| self.sets_no_limit(row, column));
        LetterCondition::all([self.can_enter(column)].into_iter().chain(entries).collect())
    }

    fn leads_to_other_optimum(&self, column: Column) -> LetterCondition {
        let leaves_room =
            |row| LetterCondition::any(vec![self.has_value(row, SignSet::POSITIVE), self.sets_no_limit(row, column)]);
        let is_zero = LetterCondition::sign(self.objective(column), SignSet::ZERO);
        LetterCondition::all([is_zero].into_iter().chain(self.rows().map(leaves_room)).collect())
    }

    fn improving_sign(&self) -> &'static str {
        if self.improves_if_positive() { "positive" } else { "negative" }
    }

    pub fn rule(&self, property: TableauProperty) -> Words {
        let sign = self.improving_sign();
        match property {
            TableauProperty::Feasible => say!("Every right side of a constraint row must be $≥ 0$."),
            TableauProperty::Optimal => {
                say!("It must be feasible, and no variable may have a {sign} entry in the objective row.", sign)
            }
            TableauProperty::Degenerate => say!("It must be feasible, and at least one basic variable must be 0."),
            TableauProperty::Unbounded => say!(
                "It must be feasible. Some variable must have a {sign} entry in the objective row, and no positive entry in \
                 the other rows.",
                sign
            ),
            TableauProperty::OtherOptima => {
                say!("It must be feasible and optimal, and a nonbasic variable must have 0 in the objective row.")
            }
        }
    }

    /// Why the property holds or fails at these values, to follow "But then", and the cell that shows it.
    pub fn evidence(&self, property: TableauProperty, values: &[Fraction]) -> (Words, Option<Place>) {
        let row_with = |signs: SignSet| self.rows().find(|&row| self.has_value(row, signs).holds(values));
        let column_with = |test: fn(&Self, Column) -> LetterCondition| {
            self.nonbasic().find(|&column| test(self, column).holds(values))
        };
        let at_column = |words: Words, column: Column| (words, Some(Place::Objective(column)));
        if let Some(row) = row_with(SignSet::NEGATIVE) {
            let words = say!(
                "${basic} = {value}$, so the solution is not feasible.",
                basic = self.basic(row),
                value = self.rhs(row).at(values)
            );
            return (words, Some(Place::Rhs(row)));
        }
        let words = match (property, column_with(Self::can_enter)) {
            (TableauProperty::Feasible, _) => say!("no basic variable is negative, so the solution is feasible."),
            (TableauProperty::Degenerate, _) => match row_with(SignSet::ZERO) {
                Some(row) => {
                    let words = say!(
                        "the solution is feasible, and degenerate too: the basic variable {basic} is 0.",
                        basic = self.basic(row)
                    );
                    return (words, Some(Place::Rhs(row)));
                }
                None => say!("every basic variable is positive, so the solution is not degenerate."),
            },
            (TableauProperty::Unbounded, Some(column)) => {
                if let Some(ray) = column_with(Self::is_ray) {
                    let words = say!(
                        "the solution is feasible, {variable} can enter, and no row limits it. So {z} is unbounded.",
                        variable = self.name(ray),
                        z = self.objective_name()
                    );
                    return at_column(words, ray);
                }
                let row = self.rows().find(|&row| !self.sets_no_limit(row, column).holds(values));
                let words = say!(
                    "each variable that can enter is limited by a positive entry. For {variable}, it is the {entry} in the {basic} row.",
                    variable = self.name(column),
                    entry = row.map(|row| self.entry(row, column).at(values)),
                    basic = row.map(|row| self.basic(row))
                );
                return (words, row.map(|row| Place::Entry(row, column)));
            }
            (_, Some(column)) => {
                let words = say!(
                    "{variable} has {entry} in the objective row. So it can enter, and the tableau is not optimal.",
                    variable = self.name(column),
                    entry = self.objective(column).at(values)
                );
                return at_column(words, column);
            }
            (TableauProperty::OtherOptima, None) => match column_with(Self::leads_to_other_optimum) {
                Some(column) => {
                    let words = say!(
                        "the tableau is optimal, and {variable} has 0 in the objective row. It can rise, which gives another optimum.",
                        variable = self.name(column)
                    );
                    return at_column(words, column);
                }
                None => say!("no nonbasic variable has 0 in the objective row, so there is only one optimum."),
            },
            (_, None) => say!("the solution is feasible and no variable can enter, so the tableau is optimal."),
        };
        (words, None)
    }
}
