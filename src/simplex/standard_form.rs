//! A model as equations in nonnegative variables, with a unit column for every row.
//!
//! Each ≤ constraint of Reddy Mikks gets a slack, and the slacks are the unit columns:
//!
//! ```text
//!  6 x1 + 4 x2 + s1                = 24
//!    x1 + 2 x2      + s2           =  6
//!   -x1 +   x2           + s3      =  1
//!           x2                + s4 =  2
//! ```
//!
//! ```
//! use pivotlab::simplex::{Row, RowConversion, StandardForm};
//!
//! let model = pivotlab::read("max 5x1 + 4x2; 6x1 + 4x2 <= 24; x1 + 2x2 <= 6; -x1 + x2 <= 1; x2 <= 2")?.model;
//! let form = StandardForm::new(&model, RowConversion::NonnegativeRhs);
//!
//! let names: Vec<&str> = form.columns().map(|column| form[column].name.as_str()).collect();
//! assert_eq!(names, ["x1", "x2", "s1", "s2", "s3", "s4"]);
//! let first = &form[Row(0)];
//! assert_eq!(format!("{:?} = {}", first.coefficients, first.rhs), "[6, 4, 1, 0, 0, 0] = 24");
//! assert_eq!(form[first.unit_column].name, "s1");
//!
//! // A ≥ constraint gets a surplus and an artificial: x1 + x2 − e1 + a1 = 1.
//! let model = pivotlab::read("max 5x1 + 4x2; x1 + x2 >= 1")?.model;
//! let form = StandardForm::new(&model, RowConversion::NonnegativeRhs);
//! assert_eq!(format!("{:?}", form[Row(0)].coefficients), "[1, 1, -1, 1]");
//! assert_eq!(form[form[Row(0)].unit_column].name, "a1");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::ops::Index;

use super::{Column, Row};
use crate::model::{Model, Relation, Sign};
use crate::number::Fraction;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StandardForm {
    pub model: Model,
    /// The user's variables, then slacks and surpluses by row, then artificials.
    pub unknowns: Vec<Unknown>,
    pub equations: Vec<Equation>,
}

/// How a constraint becomes equations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowConversion {
    /// The right side is made nonnegative, and an artificial is added where nothing else can start basic.
    NonnegativeRhs,
    /// It is written as ≤ (an equality as two) and gets a slack, which may start negative.
    AtMost,
}

/// A variable of the standard form: one column of the tableau.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unknown {
    pub name: String,
    pub kind: ColumnKind,
    /// Zero for every added variable: an artificial's penalty is kept in a row of its own.
    pub cost: Fraction,
}

/// What a column stands for, with the position of its variable or constraint in the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ColumnKind {
    Decision(usize, SplitPart),
    Slack(usize, SplitPart),
    Surplus(usize),
    Artificial(usize),
}

/// Which half of a split variable, or of a split equality, a column belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SplitPart {
    Whole,
    Plus,
    Minus,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    /// The model's constraint that it comes from.
    pub constraint: usize,
    /// Whether that constraint was multiplied by −1.
    pub negated: bool,
    pub coefficients: Vec<Fraction>,
    pub rhs: Fraction,
    /// Basic in the first tableau. In any tableau, it holds the matching column of B⁻¹.
    pub unit_column: Column,
}

/// An equation before any variable is added to it.
struct PendingEquation {
    constraint: usize,
    negated: bool,
    added: Option<ColumnKind>,
    coefficients: Vec<Fraction>,
}

impl StandardForm {
    pub fn new(model: &Model, conversion: RowConversion) -> Self {
        Self::with_conversions(model, &|_| conversion)
    }

    /// With a separate conversion for each constraint.
    pub fn with_conversions(model: &Model, conversion_of: &dyn Fn(usize) -> RowConversion) -> Self {
        let mut form = Self { model: model.clone(), unknowns: Vec::new(), equations: Vec::new() };
        for (j, variable) in model.variables.iter().enumerate() {
            let parts: &[SplitPart] = match variable.sign {
                Sign::Nonnegative => &[SplitPart::Whole],
                Sign::Nonpositive => &[SplitPart::Minus],
                Sign::Free => &[SplitPart::Plus, SplitPart::Minus],
            };
            for &part in parts {
                form.add(ColumnKind::Decision(j, part));
            }
        }
        if let Some(basis) = model.given_basis() {
            // A tableau is in standard form as it stands, whatever the signs of its right sides.
            for (constraint, (row, basic)) in model.constraints.iter().zip(basis).enumerate() {
                let coefficients = (0..model.variables.len()).map(|j| row.coefficient(j)).collect();
                let (rhs, unit_column) = (row.rhs.clone(), Column(basic));
                form.equations.push(Equation { constraint, negated: false, coefficients, rhs, unit_column });
            }
            return form;
        }
        let pending: Vec<PendingEquation> =
            (0..model.constraints.len()).flat_map(|i| form.pending_equations(i, conversion_of(i))).collect();
        let added: Vec<Option<Column>> =
            pending.iter().map(|equation| equation.added.map(|kind| form.add(kind))).collect();
        let mut unit_columns = Vec::new();
        for (row, equation) in pending.iter().enumerate() {
            let existing = match equation.added {
                Some(ColumnKind::Slack(..)) => added[row],
                Some(_) => None,
                None => find_unit_column(&pending, row),
            };
            unit_columns.push(existing.unwrap_or_else(|| form.add(ColumnKind::Artificial(equation.constraint))));
        }

        for ((equation, added), unit_column) in pending.into_iter().zip(added).zip(unit_columns) {
            let PendingEquation { constraint, negated, mut coefficients, .. } = equation;
            coefficients.resize(form.unknowns.len(), Fraction::ZERO);
            if let Some(column) = added {
                let is_surplus = column != unit_column;
                coefficients[column.0] = Fraction::ONE.negated_if(is_surplus);
            }
            coefficients[unit_column.0] = Fraction::ONE;
            let rhs = model.constraints[constraint].rhs.negated_if(negated);
            form.equations.push(Equation { constraint, negated, coefficients, rhs, unit_column });
        }
        form
    }

    fn pending_equations(&self, index: usize, conversion: RowConversion) -> Vec<PendingEquation> {
        let constraint = &self.model.constraints[index];
        let equation = |negated: bool, added: Option<ColumnKind>| {
            let decisions = self.unknowns.iter().filter_map(|unknown| unknown.kind.decision());
            let coefficients = decisions.map(|(j, minus)| constraint.coefficient(j).negated_if(minus != negated));
            PendingEquation { constraint: index, negated, added, coefficients: coefficients.collect() }
        };
        let slack = |part: SplitPart| Some(ColumnKind::Slack(index, part));
        match (conversion, constraint.relation) {
            (RowConversion::AtMost, Relation::Equal) => {
                vec![equation(false, slack(SplitPart::Plus)), equation(true, slack(SplitPart::Minus))]
            }
            (RowConversion::AtMost, relation) => vec![equation(relation == Relation::AtLeast, slack(SplitPart::Whole))],
            (RowConversion::NonnegativeRhs, relation) => {
                let negated = constraint.rhs.is_negative();
                let relation = if negated { relation.flipped() } else { relation };
                let added = match relation {
                    Relation::AtMost => slack(SplitPart::Whole),
                    Relation::AtLeast => Some(ColumnKind::Surplus(index)),
                    Relation::Equal => None,
                };
                vec![equation(negated, added)]
            }
        }
    }

    fn add(&mut self, kind: ColumnKind) -> Column {
        let (mut name, cost) = match kind {
            ColumnKind::Decision(j, part) => {
                let variable = &self.model.variables[j];
                (format!("{}{}", variable.name, part.suffix()), variable.cost.negated_if(part == SplitPart::Minus))
            }
            ColumnKind::Slack(i, part) => (format!("s{}{}", i + 1, part.suffix()), Fraction::ZERO),
            ColumnKind::Surplus(i) => (format!("e{}", i + 1), Fraction::ZERO),
            ColumnKind::Artificial(i) => (format!("a{}", i + 1), Fraction::ZERO),
        };
        if !matches!(kind, ColumnKind::Decision(_, SplitPart::Whole)) {
            let taken = |name: &str| {
                let added = self.unknowns.iter().map(|unknown| unknown.name.as_str());
                self.model.variable_names().chain(added).chain([&*self.model.objective_name]).any(|known| known == name)
            };
            while taken(&name) {
                name.push('\'');
            }
        }
        self.unknowns.push(Unknown { name, kind, cost });
        Column(self.unknowns.len() - 1)
    }

    pub fn columns(&self) -> impl DoubleEndedIterator<Item = Column> + Clone + use<> {
        (0..self.unknowns.len()).map(Column)
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row> + Clone + use<> {
        (0..self.equations.len()).map(Row)
    }

    pub fn is_artificial(&self, column: Column) -> bool {
        matches!(self[column].kind, ColumnKind::Artificial(_))
    }

    /// Every column but the artificials.
    pub fn real_columns(&self) -> impl Iterator<Item = Column> + Clone {
        self.columns().filter(|&column| !self.is_artificial(column))
    }

    pub fn has_artificials(&self) -> bool {
        self.columns().any(|column| self.is_artificial(column))
    }

    /// How many entries a tableau of this form has, counting two objective rows. Size limits are set in these.
    pub(crate) fn tableau_entries(&self) -> usize {
        (self.equations.len() + 2) * self.unknowns.len()
    }

    pub fn column_named(&self, name: &str) -> Option<Column> {
        self.columns().find(|&column| self[column].name == name)
    }

    /// The other half of a split variable.
    pub fn other_half(&self, column: Column) -> Option<Column> {
        let (variable, _) = self[column].kind.decision()?;
        self.columns().find(|&other| other != column && self[other].kind.decision().is_some_and(|(j, _)| j == variable))
    }

    /// The user's variables, given a value for every column.
    pub fn to_user(&self, values: &[Fraction]) -> Vec<Fraction> {
        let mut point = vec![Fraction::ZERO; self.model.variables.len()];
        for (unknown, value) in self.unknowns.iter().zip(values) {
            if let Some((j, minus)) = unknown.kind.decision() {
                point[j] += value.negated_if(minus);
            }
        }
        point
    }

    /// A multiplier for each of the user's constraints, given one for each equation's unit column.
    pub fn to_constraints(&self, multiplier: &dyn Fn(Column) -> Fraction) -> Vec<Fraction> {
        let mut multipliers = vec![Fraction::ZERO; self.model.constraints.len()];
        for equation in &self.equations {
            multipliers[equation.constraint] += multiplier(equation.unit_column).negated_if(equation.negated);
        }
        multipliers
    }
}

/// The rightmost unit column for this row, since people who type their own slacks put them last.
fn find_unit_column(pending: &[PendingEquation], row: usize) -> Option<Column> {
    let fits = |j: usize, r: usize| {
        let entry = &pending[r].coefficients[j];
        if r == row { entry.is_one() } else { entry.is_zero() }
    };
    (0..pending[row].coefficients.len()).rev().find(|&j| (0..pending.len()).all(|r| fits(j, r))).map(Column)
}

impl ColumnKind {
    /// The position of the user's variable, and whether this column is its negative part.
    pub fn decision(self) -> Option<(usize, bool)> {
        match self {
            Self::Decision(j, part) => Some((j, part == SplitPart::Minus)),
            _ => None,
        }
    }

    /// The constraint that this was added to.
    pub fn constraint(self) -> Option<usize> {
        match self {
            Self::Decision(..) => None,
            Self::Slack(i, _) | Self::Surplus(i) | Self::Artificial(i) => Some(i),
        }
    }
}

impl SplitPart {
    fn suffix(self) -> &'static str {
        match self {
            Self::Whole => "",
            Self::Plus => "+",
            Self::Minus => "-",
        }
    }
}

impl Index<Column> for StandardForm {
    type Output = Unknown;

    fn index(&self, column: Column) -> &Unknown {
        &self.unknowns[column.0]
    }
}

impl Index<Row> for StandardForm {
    type Output = Equation;

    fn index(&self, row: Row) -> &Equation {
        &self.equations[row.0]
    }
}
