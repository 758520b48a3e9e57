//! The first part: which of the story's quantities are decided, and what the student calls them.

use super::Formulation;
use crate::formats::typed;
use crate::lessons::exam::{AnswerForm, ExamPart, Objection, Response, fields};
use crate::notation::analysis::terms::capital;
use crate::notation::{FieldKind, Speak, Symbol, Table, Words};
use crate::say;

struct StoryQuantity<'a> {
    meaning: &'a str,
    /// Its position among the story's decisions, if it is one.
    decision: Option<usize>,
}

/// Decisions keep their order, and each given quantity stands among them at a place that its wording decides.
fn quantities(question: &Formulation) -> Vec<StoryQuantity<'_>> {
    let story = &question.story;
    let decisions = story.decisions.iter().enumerate();
    let mut all: Vec<_> =
        decisions.map(|(k, decision)| StoryQuantity { meaning: &decision.meaning, decision: Some(k) }).collect();
    for meaning in &story.givens {
        let place = meaning.bytes().map(usize::from).sum::<usize>() % (all.len() + 1);
        all.insert(place, StoryQuantity { meaning, decision: None });
    }
    all
}

pub(super) fn part(question: &Formulation) -> ExamPart<'_> {
    let (story, quantities) = (&question.story, quantities(question));
    let rows = quantities.iter().map(|quantity| vec![capital(quantity.meaning.speak()), Words::default()]);
    let mut table = Table::report(vec![say!("Quantity"), say!("Name")], rows.collect());
    for (index, (row, quantity)) in table.rows.iter_mut().zip(&quantities).enumerate() {
        row[1] = fields::field(FieldKind::Text, index, format!("Name for {}", quantity.meaning));
    }
    let own_name = |quantity: &StoryQuantity<'_>| {
        let variable = quantity.decision.map(|k| &question.reference.variables[question.decisions[k]]);
        variable.map(|variable| typed::spell_name(&variable.name)).unwrap_or_default()
    };
    let solution = Response::of(quantities.iter().map(own_name));
    ExamPart {
        label: say!("Variables"),
        question: say!("What has to be decided?"),
        prompt: say!(
            "Type a short name, such as $x$ or $x_1$, beside each quantity that is a decision. Leave the others empty."
        ),
        hints: [
            say!("A variable is a number that the planner chooses. A number that the story gives is not a variable."),
            say!(
                "Look at the question that the story asks. The number of decisions is {count}.",
                count = story.decisions.len()
            ),
            say!(
                "Name these: {meanings}.",
                meanings = Words::join(story.decisions.iter().map(|decision| &decision.meaning), "; ")
            ),
        ],
        title: say!("Your variables"),
        form: AnswerForm::Fields(table),
        preview: Box::new(|_| question.view()),
        ..ExamPart::checked_by(solution, move |response| check(&quantities, response.texts()))
    }
}

/// The accepted names, in the order of the story's decisions.
pub(super) fn names(question: &Formulation, naming: &Response) -> Vec<String> {
    let quantities = quantities(question);
    let pairs = quantities.iter().zip(naming.texts());
    let mut named: Vec<_> = pairs.filter_map(|(quantity, text)| Some((quantity.decision?, as_name(text)?))).collect();
    named.sort_by_key(|(decision, _)| *decision);
    named.into_iter().map(|(_, name)| name).collect()
}

/// The name as the reader will give it, if the text is one variable in every place of a model.
fn as_name(text: &str) -> Option<String> {
    let text = text.trim();
    let model = typed::read(&format!("max 2 {text}\nsubject to\n{text} <= 7\n{text} >= 0")).ok()?.model;
    let is_plain = !text.contains(char::is_whitespace) && model.constraints.len() == 1 && model.constant.is_zero();
    match &model.variables[..] {
        [variable] if is_plain && variable.cost == 2.into() => Some(variable.name.clone()),
        _ => None,
    }
}

fn check(quantities: &[StoryQuantity<'_>], texts: &[String]) -> Result<Words, Box<Objection>> {
    let mut names: Vec<String> = Vec::new();
    for (index, (quantity, text)) in
        quantities.iter().zip(texts).enumerate().filter(|(_, (_, text))| !text.trim().is_empty())
    {
        if quantity.decision.is_none() {
            let words = say!(
                "The story already fixes “{meaning}”. Nobody chooses it, so it is not a variable.",
                meaning = quantity.meaning
            );
            return Err(Objection::to_field(index, words));
        }
        let not_a_name = || {
            say!("The marked name cannot be used in a model. Use a letter or one word, such as $x$, $x_1$ or chairs.")
        };
        let name = as_name(text).ok_or_else(|| Objection::unreadable(index, not_a_name()))?;
        if names.iter().any(|earlier| earlier.to_lowercase() == name.to_lowercase()) {
            let words = say!("Two quantities are called {name}. Give each its own name.", name = Symbol::named(&name));
            return Err(Objection::unreadable(index, words));
        }
        names.push(name);
    }
    if names.len() < quantities.iter().filter(|quantity| quantity.decision.is_some()).count() {
        return Err(Objection::new(say!(
            "A decision has no name yet. Which numbers would you need to answer the story’s question?"
        )));
    }
    Ok(say!("A plan is a value for {names}.", names = Words::list(names.iter().map(|name| Symbol::named(name)))))
}
