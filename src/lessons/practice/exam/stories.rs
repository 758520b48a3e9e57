//! Fresh stories from the templates of `assets/stories/templates`.
//!
//! `# Vary: a = 2..6`, `# Vary: b = 20..60 by 4` and `# Vary: one, many = lamp, lamps | box, boxes` each fill their
//! holes, such as `{a}`. A seed must keep giving the same story, so a template is never edited or added to a list.

use super::{Difficulty, ExamKind, ExamProblem, SeededRandom};
use crate::analysis::compare::{FormulationReview, VariablePair};
use crate::formats::story::Story;
use crate::model::{Ending, Model};
use crate::{direct, formats};

macro_rules! templates {
    ($($name:literal)*) => { [$(include_str!(concat!("../../../../assets/stories/templates/", $name, ".txt"))),*] };
}

pub fn story(difficulty: Difficulty, random: &mut SeededRandom) -> Option<ExamProblem> {
    let template = random.pick(&match difficulty {
        Difficulty::Easy => templates!("easy-1" "easy-2" "easy-3"),
        Difficulty::Medium => templates!("medium-1" "medium-2" "medium-3"),
        Difficulty::Hard => templates!("hard-1" "hard-2" "hard-3"),
    });
    let text = filled(template, random)?;
    let model = formats::read(&text).ok()?.model;
    let is_suitable =
        direct::solve(&model).ending() == Ending::Optimal && needs_every_row(&model, &Story::read(&text, &model)?);
    is_suitable.then(|| ExamProblem::generated(ExamKind::Formulate, model, text))
}

fn filled(template: &str, random: &mut SeededRandom) -> Option<String> {
    const VARY: &str = "# Vary:";
    let mut text: String =
        template.lines().filter(|line| !line.starts_with(VARY)).flat_map(|line| [line, "\n"]).collect();
    for line in template.lines().filter_map(|line| line.strip_prefix(VARY)) {
        let (holes, choices) = line.split_once('=')?;
        for (hole, value) in holes.split(',').zip(draw(choices.trim(), random)?.split(',')) {
            text = text.replace(&format!("{{{}}}", hole.trim()), value.trim());
        }
    }
    Some(text)
}

fn draw(choices: &str, random: &mut SeededRandom) -> Option<String> {
    let Some((low, rest)) = choices.split_once("..") else {
        return Some(random.pick(&choices.split('|').collect::<Vec<_>>()).to_owned());
    };
    let (high, step) = rest.split_once(" by ").unwrap_or((rest, "1"));
    let [low, high, step]: [i64; 3] = [low.parse().ok()?, high.parse().ok()?, step.parse().ok()?];
    Some((low + step * random.between(0, (high - low) / step)).to_string())
}

/// Otherwise a student could leave a sentence out and still be right.
fn needs_every_row(model: &Model, story: &Story) -> bool {
    let decisions =
        story.decisions.iter().filter_map(|decision| model.variable_names().position(|name| name == decision.name));
    let pairs: Vec<VariablePair> = decisions.map(|j| VariablePair { reference: j, attempt: j }).collect();
    (0..model.constraints.len()).all(|i| {
        let mut without = model.clone();
        without.constraints.remove(i);
        FormulationReview::new(model, &without, &pairs).is_ok_and(|review| !review.is_right())
    })
}
