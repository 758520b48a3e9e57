//! The small forms that change a solved model: what each asks for, and the model that its answers make.

use crate::analysis::{Coefficient, with_coefficients};
use crate::formats::{ReadError, Reading, typed};
use crate::model::{Ending, Model, Sign, Variable};
use crate::notation::analysis::terms::{capital, coefficient_name, constraint_name, constraint_tag, cost_heading};
use crate::notation::{Speak, Words, math};
use crate::number::Fraction;
use crate::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChangeForm {
    RightSides,
    Costs,
    /// This variable's cost and coefficients.
    Column(usize),
    NewConstraint,
    NewVariable,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// What is shown beside it.
    pub label: Words,
    /// Its name in full, for a screen reader and for an error message.
    pub name: String,
    /// The initial text.
    pub text: String,
    /// A placeholder, if it starts empty.
    pub example: Option<String>,
}

impl ChangeForm {
    /// The forms that fit a model, with their names.
    pub fn all(model: &Model) -> Vec<(Self, String)> {
        let whole = [
            (Self::RightSides, "Change right sides"),
            (Self::Costs, if model.sense.is_min() { "Change costs" } else { "Change profits" }),
            (Self::NewConstraint, "Add a constraint"),
            (Self::NewVariable, "Add a variable"),
        ];
        let applies = |form: Self| form != Self::RightSides || !model.constraints.is_empty();
        let whole = whole.into_iter().filter(|&(form, _)| applies(form)).map(|(form, name)| (form, name.to_owned()));
        let columns = model
            .variable_names()
            .enumerate()
            .map(|(j, name)| (Self::Column(j), format!("Change the column of {name}")));
        whole.chain(columns).collect()
    }

    pub fn fields(self, model: &Model) -> Vec<Field> {
        let field = |label: Words, name: Words, text: String| Field {
            label,
            name: capital(name).to_string(),
            text,
            example: None,
        };
        let coefficient_field = |coefficient: Coefficient| {
            let label = match coefficient {
                Coefficient::Rhs(i) => constraint_tag(model, i),
                Coefficient::Cost(j) => math::variable(model, j).speak(),
            };
            field(label, coefficient_name(model, coefficient), coefficient.value(model).to_string())
        };
        let column = |of: Option<usize>| {
            let cost = of.map(|j| model.variables[j].cost.clone()).unwrap_or_default();
            let entries = model.constraints.iter().enumerate().map(move |(i, row)| {
                let entry = of.map(|j| row.coefficient(j)).unwrap_or_default();
                field(
                    constraint_tag(model, i),
                    say!("coefficient in {constraint}", constraint = constraint_name(model, i)),
                    entry.to_string(),
                )
            });
            [field(cost_heading(model).speak(), cost_heading(model).speak(), cost.to_string())]
                .into_iter()
                .chain(entries)
        };
        match self {
            Self::RightSides | Self::Costs => Coefficient::all(model)
                .filter(|coefficient| coefficient.is_rhs() == (self == Self::RightSides))
                .map(coefficient_field)
                .collect(),
            Self::Column(j) => column(Some(j)).collect(),
            Self::NewConstraint => {
                let empty = field(say!("New constraint"), say!("New constraint"), String::new());
                vec![Field { example: Some(example(model)), ..empty }]
            }
            Self::NewVariable => {
                [field(say!("Name"), say!("Name"), next_name(model))].into_iter().chain(column(None)).collect()
            }
        }
    }

    /// The changed model, given a text for each field.
    ///
    /// # Errors
    /// A sentence that names the field at fault and the cause, or says that nothing has changed.
    pub fn apply(self, model: &Model, answers: &[String]) -> Result<Model, String> {
        let fields = self.fields(model);
        let numbers = |from: usize| -> Result<Vec<Fraction>, String> {
            let read =
                |(field, text): (&Field, &String)| number(text).map_err(|cause| format!("{}: {cause}", field.name));
            fields.iter().zip(answers).skip(from).map(read).collect()
        };
        let first = answers.first().map_or("", |text| text.trim());
        let changed = match self {
            Self::RightSides | Self::Costs => {
                let figures =
                    Coefficient::all(model).filter(|coefficient| coefficient.is_rhs() == (self == Self::RightSides));
                with_coefficients(model, &figures.zip(numbers(0)?).collect::<Vec<_>>())
            }
            Self::Column(j) => with_column(model.clone(), j, numbers(0)?),
            Self::NewConstraint => with_constraint(model, first)?,
            Self::NewVariable => {
                let mut wider = model.clone();
                wider.variables.push(Variable::new(new_name(model, first)?, Fraction::ZERO, Sign::Nonnegative));
                with_column(wider, model.variables.len(), numbers(1)?)
            }
        };
        if changed == *model { Err("Nothing has changed. Change a number first.".into()) } else { Ok(changed) }
    }
}

/// What the What-if view says before the first change.
pub fn invitation(ending: Ending) -> Words {
    match ending {
        Ending::Optimal => say!(
            "Use the form, or edit the model itself. Pivotlab shows what the change does to the optimal tableau. Then \
             you click the pivots that repair it."
        ),
        _ => say!(
            "This model has no optimal tableau, so the changed model is solved from the beginning. Use the form, or \
             edit the model itself, to give it an optimum."
        ),
    }
}

/// A number as someone would type it into a field, or as it is copied from the page.
///
/// # Errors
/// A sentence that gives the cause.
pub fn number(text: &str) -> Result<Fraction, String> {
    let plain = text.replace('−', "-").split('/').map(str::trim).collect::<Vec<_>>().join("/");
    plain.parse().map_err(|cause| format!("{cause}. Type one like 12, -0.5 or 2/3."))
}

fn with_column(mut model: Model, j: usize, numbers: Vec<Fraction>) -> Model {
    let mut numbers = numbers.into_iter();
    model.variables[j].cost = numbers.next().unwrap_or_default();
    for (row, entry) in model.constraints.iter_mut().zip(numbers) {
        row.set_coefficient(j, entry);
    }
    model
}

fn with_constraint(model: &Model, line: &str) -> Result<Model, String> {
    let example = format!("Type one like {}.", example(model));
    let text = typed::write(model);
    let with = |label: &str| typed::read(&format!("{text}\n{label}{line}\n"));
    let adds_row = |read: &Result<Reading, ReadError>| {
        read.as_ref().is_ok_and(|reading| reading.model.constraints.len() > model.constraints.len())
    };
    // Only a label makes `x2 <= 0` a row, and not a second sign restriction.
    let attempts = [with(""), with(&format!("row{}: ", model.constraints.len() + 1))];
    let read = attempts.into_iter().find(adds_row).unwrap_or_else(|| with(""));
    let changed = read.map_err(|error| format!("{} {example}", sentence(&error.faults[0].message)))?.model;
    if let Some(unknown) = changed.variable_names().nth(model.variables.len()) {
        return Err(format!("The model has no variable {unknown}. Add the variable first."));
    }
    if changed == *model { Err(format!("That adds no constraint. {example}")) } else { Ok(changed) }
}

fn example(model: &Model) -> String {
    format!("{} <= 10", model.variable_names().take(2).collect::<Vec<_>>().join(" + "))
}

fn sentence(message: &str) -> String {
    if message.ends_with(['.', '?']) { message.to_owned() } else { format!("{message}.") }
}

/// The name as the model's parser reads it: `X_4` is `x4`.
fn new_name(model: &Model, text: &str) -> Result<String, String> {
    let alone = typed::read(&format!("max {text}")).ok().map(|reading| reading.model);
    let name = match alone.as_ref().map(|alone| &alone.variables[..]) {
        Some([only]) if only.cost.is_one() => only.name.clone(),
        _ => return Err(format!("Name: a variable’s name is a word, such as {}.", next_name(model))),
    };
    if let Some(known) =
        model.variable_names().chain([&*model.objective_name]).find(|known| known.eq_ignore_ascii_case(&name))
    {
        return Err(format!("Name: the model has {known} already. Try {}.", next_name(model)));
    }
    Ok(name)
}

fn next_name(model: &Model) -> String {
    let last = math::variable(model, model.variables.len() - 1);
    let stem = if last.sub.is_empty() { "x" } else { &last.base };
    let mut names = (model.variables.len() + 1..).map(|number| format!("{stem}{number}"));
    names.find(|name| !model.variable_names().any(|known| known == name)).unwrap_or_default()
}
