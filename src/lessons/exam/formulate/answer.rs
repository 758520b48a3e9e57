//! The typed model: its check against the story, and what is shown beside it.

use super::words::{self, FormulationWording};
use super::{Formulation, figure, has_constraints, literal_m, sentences};
use crate::analysis::compare::{
    FormulationReview, Inequality, ModelLine, Names, Plans, VariablePair, can_compare, pair_variables,
};
use crate::formats::story::Decision;
use crate::formats::typed;
use crate::lessons::Panel;
use crate::lessons::exam::typed_model::{ProgramKind, TypedModel};
use crate::lessons::exam::words::{objective, too_complex};
use crate::lessons::exam::{Objection, PartView};
use crate::model::{Model, Sign, Variable, VariableType};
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

/// Whether each line of a typed model is right, as far as that is known.
pub(super) struct ModelMarks {
    pub objective: Option<bool>,
    pub rows: Vec<Option<bool>>,
    /// For each row, the reference's constraint that says the same.
    counterparts: Vec<Option<usize>>,
}

impl ModelMarks {
    pub fn unchecked(model: &Model) -> Self {
        let count = model.constraints.len();
        Self { objective: None, rows: vec![None; count], counterparts: vec![None; count] }
    }

    fn all_right(model: &Model) -> Self {
        Self { objective: Some(true), rows: vec![Some(true); model.constraints.len()], ..Self::unchecked(model) }
    }

    fn of(model: &Model, review: &FormulationReview) -> Self {
        let objective = match &review.ranking {
            None => Some(true),
            Some(mistake) => mistake.helper_rows.is_none().then_some(false),
        };
        let helper_rows = review.ranking.as_ref().and_then(|mistake| mistake.helper_rows.as_ref());
        let suspects = helper_rows.map_or(&[][..], |rows| &rows.written);
        let counterparts: Vec<_> = (0..model.constraints.len()).map(|i| review.counterpart(i)).collect();
        let mark = |i: usize| match review.is_at_fault(i) {
            true => Some(false),
            false if suspects.contains(&i) => None,
            false => (counterparts[i].is_some() || review.mistakes.is_empty()).then_some(true),
        };
        Self { objective, rows: (0..counterparts.len()).map(mark).collect(), counterparts }
    }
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
        let kind = self.question.kind();
        let literal_m = |fault| literal_m::objection(text, fault, &self.names).filter(|_| kind == ProgramKind::Integer);
        match TypedModel::read(text, kind) {
            Ok(typed) => self.check_model(typed, extent).map_err(|objection| literal_m(None).unwrap_or(objection)),
            Err(objection) => {
                let fault = objection.spans.first().cloned();
                Err(literal_m(fault).unwrap_or(objection))
            }
        }
    }

    fn check_model(&self, mut typed: TypedModel, extent: Extent) -> Result<Words, Box<Objection>> {
        let is_objective_alone = extent == Extent::ObjectiveAtLeast && !has_constraints(&typed.model);
        self.check_names(&typed.model, is_objective_alone)?;
        let pairs = self.pair(&mut typed)?;
        match self.question.kind() {
            ProgramKind::Linear => self.check_linear_model(&typed, &pairs, is_objective_alone)?,
            ProgramKind::Integer => self.check_integer_model(&typed, &pairs, is_objective_alone)?,
        }
        if is_objective_alone {
            return Ok(say!("This objective puts the plans in the same order as the story does."));
        }
        let reminder = typed.assumes_signs().then(|| say!(" On paper, write the sign restrictions too."));
        Ok(say!("This model allows exactly the story’s plans, and puts them in the same order.{reminder}", reminder))
    }

    fn check_linear_model(
        &self,
        typed: &TypedModel,
        pairs: &[VariablePair],
        is_objective_alone: bool,
    ) -> Result<(), Box<Objection>> {
        let mut review = FormulationReview::new(&self.question.reference, &typed.model, pairs)
            .map_err(|_| Objection::unreadable(0, too_complex()))?;
        if is_objective_alone {
            review.mistakes.clear();
        }
        if review.is_right() { Ok(()) } else { Err(self.objection(typed, pairs, &review)) }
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
            && let Some(region) = self.region(model, &decisions)
        {
            view.panels = vec![region];
        }
        view.notes = self.notes(typed, None);
        view
    }

    fn region(&self, model: &Model, decisions: &[usize]) -> Option<Panel> {
        let axes = self.axis_names(model, decisions);
        match self.question.kind() {
            ProgramKind::Linear => figure::region(&Plans::of(model, decisions).ok()?, &axes, &[], Words::default()),
            ProgramKind::Integer => figure::cases(model, decisions, &axes, &[], Words::default()),
        }
    }

    /// The same for a model that has passed its check.
    pub fn checked_view(&self, text: &str) -> PartView {
        let Ok(mut typed) = TypedModel::read(text, self.question.kind()) else { return self.view(None) };
        let Ok(pairs) = self.pair(&mut typed) else { return self.view(None) };
        let marks = match self.question.kind() {
            ProgramKind::Linear => FormulationReview::new(&self.question.reference, &typed.model, &pairs)
                .map(|review| ModelMarks::of(&typed.model, &review)),
            ProgramKind::Integer => Ok(ModelMarks::all_right(&typed.model)),
        };
        PartView { notes: self.notes(Some(&typed), marks.ok().as_ref()), ..self.view(Some(&typed)) }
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

    /// Adds the decisions that the text leaves out, and pairs each of the story's with the student's.
    fn pair(&self, typed: &mut TypedModel) -> Result<Vec<VariablePair>, Box<Objection>> {
        typed.model = self.with_all_names(typed.model.clone());
        if !can_compare(&typed.model) {
            return Err(Objection::unreadable(0, too_complex()));
        }
        if self.names.is_empty() {
            return pair_variables(&self.question.reference, &typed.model, Names::Suggestive)
                .ok_or_else(|| Objection::new(words::too_few_variables(&typed.model)));
        }
        let both = self.question.decisions.iter().zip(self.positions(&typed.model));
        Ok(both.map(|(&reference, attempt)| VariablePair { reference, attempt }).collect())
    }

    /// About the first mistake: the objective's, or else a row's.
    fn objection(&self, typed: &TypedModel, pairs: &[VariablePair], review: &FormulationReview) -> Box<Objection> {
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
            caption = words::ranking_caption(mistake.slip);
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
            caption = words::plan_caption(mistake.allowed_by);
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
            notes: self.notes(Some(typed), Some(&ModelMarks::of(&typed.model, review))),
            panels: vec![picture.unwrap_or_else(words::advice)],
            story: Some(sentences::section(story, &marked)),
        };
        Box::new(Objection { words, spans, view: Some(view), ..Objection::default() })
    }

    pub fn axis_names(&self, model: &Model, decisions: &[usize]) -> Vec<Words> {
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
    pub fn notes(&self, typed: Option<&TypedModel>, marks: Option<&ModelMarks>) -> Vec<Block> {
        let Formulation { story, reference, .. } = self.question;
        let muted = |text: &str| text.speak().toned(Tone::Muted);
        let tick = |mark: Option<bool>| match mark {
            Some(true) => say!("✓"),
            Some(false) => say!("✗").toned(Tone::Wrong),
            None => Words::default(),
        };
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
            rows.push(vec![objective(model), muted("the objective"), tick(marks.and_then(|marks| marks.objective))]);
            for i in 0..model.constraints.len() {
                let mark = marks.and_then(|marks| marks.rows[i]);
                // The line “binary” below stands for this row, unless a message points to it.
                if model.binary_of_row(i).is_some() && mark != Some(false) {
                    continue;
                }
                let counterpart = marks.and_then(|marks| marks.counterparts[i]);
                let label = counterpart.and_then(|row| reference.constraints[row].label.as_deref());
                rows.push(vec![breakable_badged_constraint(model, i), label.map(muted).speak(), tick(mark)]);
            }
            for (domain, variables) in VariableType::groups(&model.domains()).filter(|(domain, _)| domain.is_integer())
            {
                let names = Words::join(variables.into_iter().map(|j| math::variable(model, j)), ", ");
                let (keyword, meaning) =
                    if domain == VariableType::Binary { ("binary", "1 or 0") } else { ("integer", "whole numbers") };
                rows.push(vec![say!("{names} {keyword}", names, keyword), muted(meaning), Words::default()]);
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
