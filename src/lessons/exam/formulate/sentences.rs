//! The story on the screen, and which of its sentences a line of the reference comes from.

use crate::analysis::compare::ModelLine;
use crate::formats::story::{Sentence, Story};
use crate::lessons::Section;
use crate::model::Model;
use crate::notation::{Block, Speak, Tone, Words};
use crate::number::Fraction;

/// `marked` are positions among all the story's sentences.
pub fn section(story: &Story, marked: &[usize]) -> Section {
    let mut position = 0;
    let mut blocks = Vec::new();
    for paragraph in &story.paragraphs {
        let mut words = Words::default();
        for sentence in paragraph {
            let text = sentence.text.speak();
            words.add_sentence(if marked.contains(&position) { text.toned(Tone::Wrong) } else { text });
            position += 1;
        }
        blocks.push(Block::Paragraph(words));
    }
    Section { title: if story.title.is_empty() { "The story" } else { &story.title }.speak(), blocks }
}

pub fn about_objective(story: &Story, model: &Model) -> Vec<usize> {
    about(story, Some(&model.objective_name), &model.costs().collect::<Vec<_>>())
}

pub fn about_origin(story: &Story, model: &Model, origin: ModelLine) -> Vec<usize> {
    match origin {
        ModelLine::Sign(j) => tagged(story, &model.variables[j].name),
        ModelLine::Row(i) => {
            let row = &model.constraints[i];
            let numbers = row.terms().iter().map(|(_, coefficient)| coefficient).chain([&row.rhs]);
            about(story, row.label.as_deref(), &numbers.collect::<Vec<_>>())
        }
    }
}

/// Whether every coefficient is larger than the profit's, or equal to it, and is a number of the story.
pub fn is_revenue(story: &Story, reference: &Model, costs: &[(&Fraction, &Fraction)]) -> bool {
    let in_story: Vec<Fraction> = story.sentences().flat_map(numbers_in).collect();
    let is_profit =
        !reference.sense.is_min() && story.sentences().any(|sentence| sentence.text.to_lowercase().contains("cost"));
    is_profit && costs.iter().all(|(profit, written)| written > profit && in_story.contains(written))
}

fn tagged(story: &Story, name: &str) -> Vec<usize> {
    let positions = story.sentences().enumerate().filter(|(_, sentence)| sentence.tags.iter().any(|tag| tag == name));
    positions.map(|(position, _)| position).collect()
}

/// Without a tag, the one sentence that has the most of the name and the numbers. A tie marks nothing.
fn about(story: &Story, name: Option<&str>, numbers: &[&Fraction]) -> Vec<usize> {
    let tagged = name.map(|name| tagged(story, name)).unwrap_or_default();
    if !tagged.is_empty() {
        return tagged;
    }
    let score = |sentence: &Sentence| {
        let has_name =
            name.is_some_and(|name| name.len() > 2 && sentence.text.to_lowercase().contains(&name.to_lowercase()));
        let own = numbers_in(sentence);
        let shared = numbers.iter().filter(|number| !number.abs().is_one() && own.contains(&number.abs()));
        2 * usize::from(has_name) + shared.count()
    };
    let scores: Vec<usize> = story.sentences().map(score).collect();
    let best = scores.iter().max().filter(|&&best| best > 0);
    let found: Vec<usize> = (0..scores.len()).filter(|&k| Some(&scores[k]) == best).collect();
    if found.len() == 1 { found } else { Vec::new() }
}

fn numbers_in(sentence: &Sentence) -> Vec<Fraction> {
    let numerals = sentence.text.split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',');
    numerals.filter_map(|numeral| numeral.trim_end_matches(['.', ',']).replace(',', "").parse().ok()).collect()
}
