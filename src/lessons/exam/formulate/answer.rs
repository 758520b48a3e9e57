//! The typed model: its check against the story, and what is shown beside it.

use super::words::{self, FormulationWording};
use super::{Formulation, figure, sentences};
use crate::analysis::compare::{
    ComparedModel, FormulationReview, Inequality, ModelLine, Names, Plans, RankingSlip, VariablePair, can_compare,
    pair_variables,
};
use crate::formats::story::Decision;
use crate::formats::typed;
use crate::lessons::exam::typed_model::TypedModel;
use crate::lessons::exam::words::{objective, too_complex};
use crate::lessons::exam::{Objection, PartView};
use crate::model::{Model, Sign, Variable};
use crate::notation::analysis::terms::breakable_badged_constraint;
use crate::notation::{Block, Speak, Symbol, Table, Tone, Words, math};
use crate::number::Fraction;
use crate::say;

#[derive(Clone)]
pub(super) struct ModelAnswer<'a> {
    pub question: &'a Formulation,
    /// What the student calls the story's decisions. Empty if the story does not list them.
    pub names: Vec<String>,
}

/// How much of the model is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    /// A text without constraints is checked as an objective alone.
    ObjectiveAtLeast,
    Whole,
}

/// A typed model beside the story's.
struct Compared {
    typed: TypedModel,
    pairs: Vec<VariablePair>,
    review: FormulationReview,
}

impl ModelAnswer<'_> {
    pub fn name_list(&self) -> Words {
        Words::list(self.names.iter().map(|name| Symbol::named(name)))
    }

    pub fn placeholder(&self) -> String {
        let names: Vec<&str> =
            if self.names.is_empty() { vec!["x", "y"] } else { self.names.iter().map(String::as_str).collect() };
        format!("max or min  … {}", names[..names.len().min(2)].join(" + … "))
    }

    pub fn reference_in_own_names(&self) -> Model {
        let mut model = self.question.reference.clone();
        let is_taken = |name: &str| self.names.iter().any(|own| own.to_lowercase() == name.to_lowercase());
        for name in model.variables.iter_mut().map(|variable| &mut variable.name).chain([&mut model.objective_name]) {
            while is_taken(name) {
                name.insert(0, 'h');
            }
        }
        for (&j, name) in self.question.decisions.iter().zip(&self.names) {
            model.variables[j].name.clone_from(name);
        }
        model
    }

    pub fn check(&self, text: &str, extent: Extent) -> Result<Words, Box<Objection>> {
        let typed = TypedModel::read(text)?;
        let is_objective_alone = extent == Extent::ObjectiveAtLeast && typed.model.constraints.is_empty();
        self.check_names(&typed.model, is_objective_alone)?;
        let mut compared = self.compare(typed)?;
        if is_objective_alone {
            compared.review.mistakes.clear();
        }
        if !compared.review.is_right() {
            return Err(self.objection(&compared));
        }
        if is_objective_alone {
            return Ok(say!("This objective puts the plans in the same order as the story does."));
        }
        let reminder = compared.typed.assumes_signs().then(|| say!(" On paper, write the sign restrictions too."));
        Ok(say!("This model allows exactly the story’s plans, and puts them in the same order.{reminder}", reminder))
    }

    /// The model as it was read, and its region.
    pub fn view(&self, typed: Option<&TypedModel>) -> PartView {
        let mut view = self.question.view();
        let model = typed.map(|typed| self.with_all_names(typed.model.clone())).filter(can_compare);
        let decisions = match &model {
            Some(model) if self.names.is_empty() => (0..model.variables.len()).collect(),
            Some(model) => self.positions(model),
            None => Vec::new(),
        };
        if let Some(model) = &model
            && let Ok(plans) = Plans::of(model, &decisions)
            && let Some(region) = figure::region(&plans, &self.axis_names(model, &decisions), &[], Words::default())
        {
            view.panels = vec![region];
        }
        view.notes = self.notes(typed, None);
        view
    }

    /// The same for a model that has passed its check.
    pub fn checked_view(&self, text: &str) -> PartView {
        let Ok(compared) = TypedModel::read(text).and_then(|typed| self.compare(typed)) else { return self.view(None) };
        PartView {
            notes: self.notes(Some(&compared.typed), Some(&compared.review)),
            ..self.view(Some(&compared.typed))
        }
    }

    /// Catches a decision that is spelt in another way than it was named, which would be taken for a helper.
    fn check_names(&self, model: &Model, is_objective_alone: bool) -> Result<(), Box<Objection>> {
        let unused = self.names.iter().find(|name| position(model, name).is_none());
        let Some(unknown) = self.helpers(model).into_iter().next() else { return Ok(()) };
        let words = match unused {
            _ if is_objective_alone => say!(
                "{unknown} is not one of your variables, which are {names}. If it is a helper, type the constraints too.",
                unknown,
                names = self.name_list()
            ),
            Some(unused) => say!(
                "Your model uses {unknown}, but not your variable {unused}. Use the names that you chose.",
                unknown,
                unused = Symbol::named(unused)
            ),
            None => return Ok(()),
        };
        Err(Objection::unreadable(0, words))
    }

    fn helpers(&self, model: &Model) -> Vec<Symbol> {
        let decisions = self.positions(model);
        let helpers = (0..model.variables.len()).filter(|j| !self.names.is_empty() && !decisions.contains(j));
        helpers.map(|j| math::variable(model, j)).collect()
    }

    fn positions(&self, model: &Model) -> Vec<usize> {
        self.names.iter().filter_map(|name| position(model, name)).collect()
    }

    /// A decision that the text leaves out is still part of a plan.
    fn with_all_names(&self, mut model: Model) -> Model {
        for name in &self.names {
            if position(&model, name).is_none() {
                model.variables.push(Variable::new(name.clone(), Fraction::ZERO, Sign::Nonnegative));
            }
        }
        model
    }

    fn compare(&self, mut typed: TypedModel) -> Result<Compared, Box<Objection>> {
        let reference = &self.question.reference;
        let refusal = || Objection::unreadable(0, too_complex());
        typed.model = Some(self.with_all_names(typed.model)).filter(can_compare).ok_or_else(refusal)?;
        let pairs = if self.names.is_empty() {
            pair_variables(reference, &typed.model, Names::Suggestive)
                .ok_or_else(|| Objection::new(words::too_few_variables(&typed.model)))?
        } else {
            let both = self.question.decisions.iter().zip(self.positions(&typed.model));
            both.map(|(&reference, attempt)| VariablePair { reference, attempt }).collect()
        };
        let review = FormulationReview::new(reference, &typed.model, &pairs).map_err(|_| refusal())?;
        Ok(Compared { typed, pairs, review })
    }

    /// About the first mistake: the objective's, or else a row's.
    fn objection(&self, Compared { typed, pairs, review }: &Compared) -> Box<Objection> {
        let Formulation { story, reference, .. } = self.question;
        let mut wording =
            FormulationWording { reference, attempt: &typed.model, pairs, review, story: Some(story), marked: 0 };
        let (marked, spans, plans, caption);
        let words = if let Some(mistake) = review.ranking_to_mend_first() {
            let expected = mistake.helper_rows.iter().flat_map(|rows| &rows.expected);
            let about_rows = expected.flat_map(|&i| sentences::about_origin(story, reference, ModelLine::Row(i)));
            marked = sentences::about_objective(story, reference).into_iter().chain(about_rows).collect::<Vec<_>>();
            let written = mistake.helper_rows.iter().flat_map(|rows| &rows.written);
            let rows = written.filter_map(|&i| typed.spans.rows.get(i));
            // The fault may be a row that is not there, and then the objective is right.
            let may_lack_row = mistake.helper_rows.as_ref().is_some_and(|rows| rows.written.is_empty());
            let objective = (!may_lack_row).then_some(&typed.spans.objective);
            spans = objective.into_iter().chain(rows).cloned().collect();
            plans = mistake.plans.iter().flatten().collect();
            caption = if mistake.slip == RankingSlip::Unlimited {
                Words::default()
            } else {
                say!("Your objective and the story compare these two plans differently.")
            };
            wording.ranking(mistake).words
        } else {
            let mistake = &review.mistakes[0];
            // A sign restriction that the story lacks has no counterpart, but its variable has.
            let is_restricted = |pair: &&VariablePair| {
                mistake.written.as_ref().is_some_and(|row| row.origins == [ModelLine::Sign(pair.attempt)])
            };
            let restricted = pairs.iter().filter(is_restricted).map(|pair| ModelLine::Sign(pair.reference));
            let origins = mistake.expected.iter().flat_map(|row| &row.origins).copied().chain(restricted);
            // The later origins only define the helpers, and may bring in most of the story.
            let mut about_each = origins.map(|origin| sentences::about_origin(story, reference, origin));
            marked = about_each.find(|sentences| !sentences.is_empty()).unwrap_or_default();
            let row = mistake.written.as_ref().and_then(Inequality::row);
            spans = Vec::from_iter(row.and_then(|row| typed.spans.rows.get(row).cloned()));
            plans = vec![&mistake.plan];
            caption = match mistake.allowed_by {
                ComparedModel::Attempt => say!("Your model allows the red plan. The story does not."),
                ComparedModel::Reference => say!("The story allows the red plan. Your model does not."),
            };
            wording.marked = (0..story.sentences().count()).filter(|position| marked.contains(position)).count();
            wording.region(mistake).words
        };

        let decisions: Vec<usize> = pairs.iter().map(|pair| pair.attempt).collect();
        let labelled: Vec<(&[Fraction], Words)> =
            plans.into_iter().map(|plan| (&plan[..], wording.plan(plan, ", "))).collect();
        let picture =
            figure::region(&review.attempt, &self.axis_names(&typed.model, &decisions), &labelled, caption.clone())
                .or_else(|| figure::bars(&typed.model, &decisions, &labelled, caption));
        let view = PartView {
            notes: self.notes(Some(typed), Some(review)),
            panels: vec![picture.unwrap_or_else(words::advice)],
            story: Some(sentences::section(story, &marked)),
        };
        Box::new(Objection { words, spans, view: Some(view), ..Objection::default() })
    }

    fn axis_names(&self, model: &Model, decisions: &[usize]) -> Vec<Words> {
        let name = |(k, &j): (usize, &usize)| {
            let symbol = math::variable(model, j);
            match self.question.story.decisions.get(k).and_then(|decision| decision.unit.as_ref()) {
                Some([_, plural]) if *plural != model.variables[j].name => say!("{symbol} ({plural})", symbol, plural),
                _ => symbol.speak(),
            }
        };
        decisions.iter().enumerate().map(name).collect()
    }

    /// Each variable and each line, with what it stands for and, after a check, whether it is right.
    fn notes(&self, typed: Option<&TypedModel>, review: Option<&FormulationReview>) -> Vec<Block> {
        let Formulation { story, reference, .. } = self.question;
        let muted = |text: &str| text.speak().toned(Tone::Muted);
        let (right, wrong) = (say!("✓"), say!("✗").toned(Tone::Wrong));
        let variable = |(name, decision): (&String, &Decision)| {
            vec![Symbol::named(name).speak(), muted(&decision.meaning), Words::default()]
        };
        let mut rows: Vec<Vec<Words>> = self.names.iter().zip(&story.decisions).map(variable).collect();
        let mut remarks = Vec::new();
        if let Some(typed @ TypedModel { model, .. }) = typed.filter(|typed| can_compare(&typed.model)) {
            rows.extend(
                self.helpers(model)
                    .into_iter()
                    .map(|helper| vec![helper.speak(), muted("a helper variable"), Words::default()]),
            );
            let ranking = review.and_then(|review| review.ranking.as_ref());
            let mark = review.and_then(|_| match ranking {
                None => Some(&right),
                Some(mistake) => mistake.helper_rows.is_none().then_some(&wrong),
            });
            let suspects =
                ranking.and_then(|mistake| mistake.helper_rows.as_ref()).map_or(&[][..], |rows| &rows.written);
            rows.push(vec![objective(model), muted("the objective"), mark.speak()]);
            for i in 0..model.constraints.len() {
                let counterpart = review.and_then(|review| review.counterpart(i));
                let label = counterpart.and_then(|row| reference.constraints[row].label.as_deref());
                let mark = review.and_then(|review| match review.is_at_fault(i) {
                    true => Some(&wrong),
                    false if suspects.contains(&i) => None,
                    false => (counterpart.is_some() || review.mistakes.is_empty()).then_some(&right),
                });
                rows.push(vec![breakable_badged_constraint(model, i), label.map(muted).speak(), mark.speak()]);
            }
            remarks = typed.assumptions();
        }
        let table =
            (!rows.is_empty()).then(|| Block::Table(Table { head: Vec::new(), ..Table::report(Vec::new(), rows) }));
        table.into_iter().chain(remarks.into_iter().map(Block::Note)).collect()
    }
}

fn position(model: &Model, name: &str) -> Option<usize> {
    let name = typed::spell_name(name).to_lowercase();
    model.variable_names().position(|own| typed::spell_name(own).to_lowercase() == name)
}
