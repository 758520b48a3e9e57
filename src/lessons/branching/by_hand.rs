//! What the student types: the two branches, and each node's solution.

use super::BranchingMove;
use super::words::branches;
use crate::integer::Branch;
use crate::integer::tree::Tree;
use crate::lessons::exam::{Objection, fields};
use crate::model::Model;
use crate::notation::{Cell, FieldKind, Numerals, Table, Words, math};
use crate::number::Fraction;
use crate::say;

pub enum TypedQuestion<'a> {
    /// The right sides of the two branches on a variable with this value.
    Bounds {
        model: &'a Model,
        variable: usize,
        value: &'a Fraction,
    },
    Solution(&'a Tree, usize),
}

/// The point that was typed, if it was one.
type Checked = Result<Option<Vec<Fraction>>, Box<Objection>>;

impl<'a> TypedQuestion<'a> {
    /// `None` unless the node has been split.
    pub fn bounds(tree: &'a Tree, parent: usize) -> Option<Self> {
        let (_, Branch { variable, .. }) = tree[tree[parent].children()?[0]].parent.as_ref()?;
        let value = &tree[parent].optimum.as_ref()?.point[*variable];
        Some(Self::Bounds { model: &tree.model, variable: *variable, value })
    }

    pub fn field_count(&self) -> usize {
        match self {
            Self::Bounds { .. } => 2,
            Self::Solution(tree, _) => tree.model.variables.len() + 1,
        }
    }

    pub fn question(&self) -> Words {
        match *self {
            Self::Bounds { model, variable, .. } => {
                say!("What are the two branches on {variable}?", variable = math::variable(model, variable))
            }
            Self::Solution(_, node) => say!("What is the optimum of node {number}?", number = node + 1),
        }
    }

    pub fn prompt(&self) -> Words {
        match *self {
            Self::Bounds { model, variable, value } => {
                say!(
                    "Now ${variable} = {value}$. Type the two new limits.",
                    variable = math::variable(model, variable),
                    value
                )
            }
            Self::Solution(_, 0) => say!("Solve the model with fractions allowed, on paper or in its tableau."),
            Self::Solution(tree, node) => {
                say!(
                    "Solve the relaxation with {branches}, on paper or in its tableau.",
                    branches = branches(tree, node)
                )
            }
        }
    }

    pub fn form(&self) -> Table {
        let field = |index: usize, name: String, before: Words| {
            fields::field_between(FieldKind::Number, index, name, before, Words::default())
        };
        let cells: Vec<Cell> = match *self {
            Self::Bounds { model, variable, .. } => {
                let name = math::variable(model, variable);
                vec![
                    field(0, format!("{name} at most"), say!("${name} ≤$", name)),
                    field(1, format!("{name} at least"), say!("${name} ≥$", name)),
                ]
            }
            Self::Solution(tree, _) => {
                let model = &tree.model;
                let variables = math::in_name_order(model).into_iter().map(|j| (j, math::variable(model, j)));
                let named = variables.chain([(model.variables.len(), math::objective_name(model))]);
                named.map(|(index, name)| field(index, format!("Value of {name}"), say!("${name} =$", name))).collect()
            }
        };
        fields::in_line(cells)
    }

    pub fn attempt(&self, texts: Vec<String>) -> BranchingMove {
        match *self {
            Self::Bounds { .. } => BranchingMove::Bounds(texts),
            Self::Solution(_, node) => BranchingMove::Solution(node, texts),
        }
    }

    pub fn solution(&self) -> BranchingMove {
        let numbers: Vec<Fraction> = match *self {
            Self::Bounds { value, .. } => vec![value.floor(), value.ceil()],
            Self::Solution(tree, node) => match &tree[node].optimum {
                Some(optimum) => optimum.point.iter().chain([&optimum.objective]).cloned().collect(),
                None => return BranchingMove::Infeasible(node),
            },
        };
        self.attempt(numbers.iter().map(ToString::to_string).collect())
    }

    pub fn hints(&self, numerals: Numerals) -> [Words; 3] {
        match *self {
            Self::Bounds { model, variable, value } => {
                let [down, up] = Branch::around(variable, value).map(|limit| math::row(model, &limit.constraint()));
                [
                    say!("The branches must leave out the fraction, and lose no whole number."),
                    say!("Which two whole numbers are next to {value}?", value),
                    say!("The branches are {down} and {up}.", down, up),
                ]
            }
            Self::Solution(tree, node) => [
                say!(
                    "A node is an ordinary LP: the model with fractions allowed, and with the branches above the node."
                ),
                match &tree[node].parent {
                    Some((_, limit)) => say!(
                        "If it is feasible, an optimum lies on its new limit, where ${variable} = {value}$. Its tableau shows the pivots.",
                        variable = math::variable(&tree.model, limit.variable),
                        value = limit.value
                    ),
                    None => say!("Press **Show its tableau** to solve it by the simplex method."),
                },
                super::words::solution(tree, node, numerals),
            ],
        }
    }

    pub fn check(&self, attempt: &BranchingMove) -> Checked {
        let texts = match attempt {
            BranchingMove::Bounds(texts) | BranchingMove::Solution(_, texts) => {
                Some(fields::padded(texts, self.field_count()))
            }
            _ => None,
        };
        match (self, texts) {
            (&Self::Bounds { model, variable, value }, texts) => {
                check_bounds(model, variable, value, &texts.unwrap_or_else(|| fields::padded(&[], 2))).map(|()| None)
            }
            (&Self::Solution(tree, node), Some(texts)) => check_solution(tree, node, &texts).map(Some),
            (&Self::Solution(tree, node), None) => match tree[node].optimum {
                Some(_) => Err(Objection::new(say!(
                    "**Node {number} is feasible.** Some point meets all of its constraints. Its tableau leads to the best one.",
                    number = node + 1
                ))),
                None => Ok(None),
            },
        }
    }
}

fn check_bounds(model: &Model, variable: usize, value: &Fraction, texts: &[String]) -> Result<(), Box<Objection>> {
    let name = math::variable(model, variable);
    let typed = fields::numbers(texts)?;
    for (index, (right, typed)) in Branch::around(variable, value).into_iter().zip(typed).enumerate() {
        let own = Branch { value: typed, ..right.clone() };
        let limit = math::row(model, &own.constraint());
        let words = if own == right {
            continue;
        } else if own.relation.holds(value, &own.value) {
            say!(
                "**{limit} still allows ${name} = {value}$.** Each branch must leave that fraction out.",
                limit,
                name,
                value
            )
        } else if !own.value.is_integer() {
            say!(
                "**{limit} is not a whole limit.** {name} is an integer, so each limit is a whole number.",
                limit,
                name
            )
        } else {
            say!(
                "**{limit} loses ${name} = {lost}$.** The two branches must keep every whole value.",
                limit,
                name,
                lost = right.value
            )
        };
        return Err(Objection::to_field(index, words));
    }
    Ok(())
}

/// Any optimal point of the node is right.
fn check_solution(tree: &Tree, node: usize, texts: &[String]) -> Result<Vec<Fraction>, Box<Objection>> {
    let (problem, optimum) = (tree.problem(node), tree[node].optimum.as_ref());
    let (values, objective_field) = (&texts[..problem.variables.len()], problem.variables.len());
    let point = match optimum {
        Some(optimum) => fields::unrounded(values, &optimum.point)?,
        None => fields::numbers(values)?,
    };
    if let Some(j) = (0..point.len()).find(|&j| !problem.variables[j].sign.allows(&point[j])) {
        let restriction = math::sign_restriction(&problem, j);
        return Err(Objection::to_field(
            j,
            say!("**Your point is not feasible.** It breaks {restriction}.", restriction),
        ));
    }
    if let Some(&i) = problem.broken_at(&point).first() {
        let row = match i < tree.model.constraints.len() {
            true => math::badged_constraint(&problem, i),
            false => say!("the branch {limit}", limit = math::constraint(&problem, i)),
        };
        let left = problem.constraints[i].activity(&point);
        return Err(Objection::new(say!(
            "**Your point is not feasible.** It breaks {row}: the left side is {left}.",
            row,
            left
        )));
    }
    let reached = problem.objective_at(&point);
    let value = math::objective_equals(&problem, &reached);
    if optimum.is_some_and(|optimum| optimum.objective != reached) {
        let is_whole = problem.fractional_at(&point).is_empty();
        return Err(Objection::new(say!(
            "**Your point is feasible, but not optimal.** It has {value}, and the node has a better one.{reminder}",
            value,
            reminder = is_whole.then_some(" A node’s optimum may have fractions.")
        )));
    }
    if !fields::number(texts, objective_field)?.is(&reached.into()) {
        let words = say!(
            "**The point is right, but {name} is not.** Put the point into ${objective}$.",
            name = math::objective_name(&problem),
            objective = math::objective(&problem)
        );
        return Err(Objection::to_field(objective_field, words));
    }
    Ok(point)
}
