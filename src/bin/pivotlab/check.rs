//! `pivotlab check`.

use std::path::{Path, PathBuf};

use clap::Args;
use pivotlab::analysis::compare::{
    ComparedModel, DualReview, FormulationReview, IntegerMistake, IntegerReview, Names, TooComplex, VariablePair,
    can_compare, pair_variables,
};
use pivotlab::analysis::{PointStatus, PointTest, dual};
use pivotlab::lessons::exam::formulate::PlanWording;
use pivotlab::lessons::exam::formulate::integer_words::{IntegerWording, too_many_cases};
use pivotlab::lessons::exam::formulate::words::{FormulationWording, too_few_variables};
use pivotlab::lessons::exam::point::{self, read_point};
use pivotlab::lessons::exam::words::{NamedMistake, too_complex};
use pivotlab::lessons::exam::write_dual::words::DualWording;
use pivotlab::notation::{Words, math};
use pivotlab::{Fraction, Model, direct, say};
use serde_json::{Map, Value, json};

use crate::failure::Failure;
use crate::input::{self, InputArgs};
use crate::integer::relaxation_note;
use crate::output;

#[derive(Args)]
pub struct CheckArgs {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    answer: AnswerArgs,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
struct AnswerArgs {
    /// Check that the model in this file says the same as FILE
    #[arg(long, value_name = "ANSWER")]
    model: Option<PathBuf>,
    /// Check that the model in this file is the dual of FILE
    #[arg(long, value_name = "ANSWER")]
    dual: Option<PathBuf>,
    /// Test whether a point such as "x1=2, x2=1/2" is feasible, a corner and optimal
    #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
    point: Option<String>,
}

/// The result, for a reader and for a program.
struct CheckReport {
    lines: Vec<Words>,
    json: Value,
}

/// With a point that lies in only one of the two regions, if they differ.
type WitnessedMistake = (NamedMistake, Option<Value>);

impl CheckArgs {
    pub fn run(&self) -> Result<String, Failure> {
        let reading = self.input.read()?;
        let AnswerArgs { model, dual, point } = &self.answer;
        let mut report = match (model, dual) {
            (Some(path), _) => formulation(&reading.model, &self.read_answer(path)?)?,
            (_, Some(path)) => written_dual(&reading.model, &self.read_answer(path)?)?,
            _ => tested_point(&reading.model, point.as_deref().unwrap_or_default())?,
        };
        if model.is_none()
            && let Some(note) = relaxation_note(&reading.model, "This check is for")
        {
            report.lines.push(say!("Note: {note}", note));
            report.json["notes"] = json!([note]);
        }
        output::print_notes(&reading, Vec::new());
        Ok(if self.json {
            output::json(&report.json)
        } else {
            report.lines.iter().map(|line| format!("{line}\n")).collect()
        })
    }

    fn read_answer(&self, path: &Path) -> Result<Model, Failure> {
        if self.input.is_standard_input() && path == Path::new("-") {
            return Err(Failure::with_hint("Both files are standard input.", "Give one of them as a path."));
        }
        let reading = input::read(path)?;
        for note in &reading.notes {
            eprintln!("note: in the answer: {note}");
        }
        Ok(reading.model)
    }
}

impl From<TooComplex> for Failure {
    fn from(_: TooComplex) -> Self {
        Self::new(too_complex().to_string())
    }
}

fn formulation(reference: &Model, attempt: &Model) -> Result<CheckReport, Failure> {
    if !can_compare(reference) || !can_compare(attempt) {
        return Err(TooComplex.into());
    }
    let acceptance = say!("The model allows exactly the reference’s points, and puts them in the same order.");
    let Some(pairs) = pair_variables(reference, attempt, Names::Binding) else {
        return Ok(verdict(
            vec![(NamedMistake { kind: "variables", words: too_few_variables(attempt) }, None)],
            acceptance,
        ));
    };
    if IntegerReview::is_needed(reference, attempt) {
        return Ok(verdict(integer_mistakes(reference, attempt, &pairs)?, acceptance));
    }
    let review = FormulationReview::new(reference, attempt, &pairs)?;
    let wording = FormulationWording { reference, attempt, pairs: &pairs, review: &review, story: None, marked: 0 };
    let names = || pairs.iter().map(|pair| attempt.variables[pair.attempt].name.as_str());
    let ranking = review.ranking.iter().map(|mistake| (wording.ranking(mistake), None));
    let rows = review.mistakes.iter().map(|mistake| (wording.region(mistake), Some(by_name(names(), &mistake.plan))));
    Ok(verdict(ranking.chain(rows).collect(), acceptance))
}

fn integer_mistakes(
    reference: &Model,
    attempt: &Model,
    pairs: &[VariablePair],
) -> Result<Vec<WitnessedMistake>, Failure> {
    let review =
        IntegerReview::new(reference, attempt, pairs).map_err(|_| Failure::new(too_many_cases().to_string()))?;
    let plans = PlanWording { reference, attempt, pairs, story: None };
    let wording = IntegerWording { plans, review: &review, marked: 0 };
    let point = |mistake: &IntegerMistake| {
        let mut point = by_name(pairs.iter().map(|pair| attempt.variables[pair.attempt].name.as_str()), &mistake.plan);
        // With the helpers that both models name, the point can be put into either.
        let allowing = if mistake.allowed_by == ComparedModel::Attempt { attempt } else { reference };
        for (name, value) in allowing.variable_names().zip(&mistake.point) {
            let is_shared = [reference, attempt].iter().all(|model| model.variable_names().any(|own| own == name));
            if is_shared && point.get(name).is_none() {
                point[name] = json!(value);
            }
        }
        point
    };
    let ranking = review.ranking.iter().map(|mistake| (wording.ranking(mistake), None));
    Ok(ranking.chain(review.mistakes.iter().map(|mistake| (wording.region(mistake), Some(point(mistake))))).collect())
}

fn written_dual(primal: &Model, attempt: &Model) -> Result<CheckReport, Failure> {
    let review = DualReview::new(primal, attempt)?;
    let wording = DualWording { primal, attempt, review: &review };
    let mut mistakes: Vec<WitnessedMistake> =
        review.mistakes.iter().map(|&mistake| (wording.mistake(mistake), None)).collect();
    // A mistake in the objective comes first, and has no part in the region.
    if let Some((_, point)) = mistakes.last_mut() {
        *point = review.witness.as_ref().map(|witness| by_name(attempt.variable_names(), witness));
    }
    Ok(verdict(mistakes, wording.acceptance()))
}

fn verdict(mistakes: Vec<WitnessedMistake>, acceptance: Words) -> CheckReport {
    let mut lines =
        vec![if mistakes.is_empty() { say!("Right. {acceptance}", acceptance) } else { say!("Not right.") }];
    let mut listed = Vec::new();
    for (NamedMistake { kind, words }, point) in mistakes {
        let mut entry = json!({"kind": kind, "message": words.to_string()});
        if let Some(point) = point {
            entry["point"] = point;
        }
        listed.push(entry);
        lines.push(say!("- {words}", words));
    }
    CheckReport { lines, json: json!({"right": listed.is_empty(), "mistakes": listed}) }
}

fn tested_point(model: &Model, text: &str) -> Result<CheckReport, Failure> {
    let values =
        read_point(model, text).map_err(|why| Failure::with_hint(why, "Write it as --point \"x1=2, x2=1/2\"."))?;
    let test = PointTest::new(model, &direct::solve(model), values);
    let is_optimal = matches!(test.status, PointStatus::Optimal(_));
    let mut json = json!({"feasible": test.is_feasible(), "corner": test.is_corner(), "optimal": is_optimal});
    let mut lines = vec![point::words::feasibility(model, &test)];
    lines.extend(test.is_feasible().then(|| point::words::corner(model, &test)));
    let value = math::value_at(model, &test.point);
    match &test.status {
        PointStatus::Infeasible(_) => {}
        PointStatus::Optimal(duals) => {
            json["duals"] = json!(duals);
            let proof = (!duals.is_empty()).then(|| {
                say!(" The dual prices {prices} prove it.", prices = point::words::point(&dual(model), duals))
            });
            lines.push(say!("It is optimal, with {value}.{proof}", value, proof));
        }
        PointStatus::Improvable(better) => {
            json["better"] = by_name(model.variable_names(), better);
            lines.push(say!(
                "It is not optimal: it has {value}, but {better} has {best}.",
                value,
                better = point::words::point(model, better),
                best = math::value_at(model, better)
            ));
        }
    }
    Ok(CheckReport { lines, json })
}

fn by_name<'a>(names: impl Iterator<Item = &'a str>, values: &[Fraction]) -> Value {
    Value::Object(names.zip(values).map(|(name, value)| (name.to_owned(), json!(value))).collect::<Map<_, _>>())
}
