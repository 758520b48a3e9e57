//! Problems for paper, and their worked answers.

use super::{given_table, instruction, query};
use crate::lessons::exam::ExamLesson;
use crate::lessons::practice::{Assignment, Problem, Recipe, Topic, integer};
use crate::lessons::simplex::{coach, working};
use crate::lessons::transportation::TransportChoices;
use crate::lessons::{Session, graphical, worked_table};
use crate::notation::{Block, Style, TableauNotation, Words, read_as, table_problem};
use crate::say;

/// Every problem, and then, if asked, every answer. Each problem names the seed that opens it on the page.
pub fn worksheet(problems: &[Problem], with_key: bool, style: Style) -> Vec<Block> {
    let Some(first) = problems.first().map(|problem| problem.recipe) else { return Vec::new() };
    let mut blocks = vec![Block::Heading(title(first))];
    for (k, problem) in problems.iter().enumerate() {
        blocks.push(Block::Heading(say!(
            "Problem {number} (seed {seed})",
            number = k + 1,
            seed = problem.recipe.seed.to_string()
        )));
        blocks.extend(statement(problem, style));
    }
    if !with_key {
        return blocks;
    }
    blocks.push(Block::NewPage);
    for (k, problem) in problems.iter().enumerate() {
        blocks.push(Block::Heading(say!("Answer to problem {number}", number = k + 1)));
        // Within an answer, the steps' headings must not look like another answer's.
        blocks.extend(answer_key(problem, style).into_iter().map(|block| match block {
            Block::Heading(title) => Block::Paragraph(say!("**{title}**", title)),
            other => other,
        }));
    }
    blocks
}

/// One problem, and the answers to its first `answered` queries.
pub fn with_answers(problem: &Problem, answered: usize, style: Style) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(title(problem.recipe))];
    blocks.extend(statement(problem, style));
    let answers = lettered(problem.queries.iter().map(|query| query::explanation(problem, query, style)).collect());
    if answered > 0 {
        blocks.push(Block::Heading(say!("Answers")));
    }
    blocks.extend(answers.into_iter().take(answered));
    blocks
}

pub fn title(recipe: Recipe) -> Words {
    say!(
        "{topic} ({difficulty}, seed {seed})",
        topic = recipe.topic.title(),
        difficulty = recipe.difficulty.title().to_lowercase(),
        seed = recipe.seed.to_string()
    )
}

/// The task and all that is given, for paper.
pub fn statement(problem: &Problem, style: Style) -> Vec<Block> {
    if let Assignment::Exam(exam) = &problem.assignment {
        return exam.lesson(style).statement();
    }
    let mut blocks = vec![Block::Paragraph(instruction(problem))];
    let mut questions: Vec<Words> = problem.queries.iter().map(|query| query::question(problem, query)).collect();
    match &problem.assignment {
        Assignment::Drill(state) if questions.is_empty() => {
            questions.push(coach::standalone_question(&TableauNotation::new(state, style)))
        }
        Assignment::Drill(_) => {}
        Assignment::Table(table, _) => blocks.push(Block::Table(table_problem::given_table(table))),
        _ if problem.recipe.topic == Topic::FromTableau => {}
        other => {
            blocks.extend(read_as(problem.model()));
            if matches!(other, Assignment::Repair(..)) {
                questions.push(say!("Repair the tableau, and give the new optimum."));
            }
        }
    }
    if problem.assignment == Assignment::Classify {
        // On paper the pivots are part of the exercise.
        questions = vec![say!("Pivot until it stops. Which special case is it, and how does the tableau show it?")];
    } else if let Some((title, given_table)) = given_table(problem, style) {
        blocks.push(Block::Paragraph(say!("**{title}**", title)));
        blocks.extend(given_table);
    }
    blocks.extend(lettered(questions));
    blocks
}

fn answer_key(problem: &Problem, style: Style) -> Vec<Block> {
    let mut blocks = lettered(problem.queries.iter().map(|query| query::explanation(problem, query, style)).collect());
    blocks.extend(match &problem.assignment {
        Assignment::Drill(state) if problem.queries.is_empty() => {
            vec![Block::Paragraph(query::next_choice(&TableauNotation::new(state, style)))]
        }
        Assignment::Drill(_) | Assignment::Report(_) => Vec::new(),
        Assignment::Exam(exam) => ExamLesson::working(&Session::solved(exam.lesson(style), style)),
        Assignment::Integer(method) => integer::answer_key(problem.model(), *method, style),
        Assignment::Table(table, start) => {
            worked_table(table, TransportChoices { start: *start, ..TransportChoices::default() }, style)
                .unwrap_or_default()
        }
        Assignment::Repair(_, repair) => working::steps(repair, style),
        Assignment::Graph => {
            problem.plane.as_ref().map(|plane| graphical::worked(plane, usize::MAX)).unwrap_or_default()
        }
        Assignment::Solve | Assignment::Classify => working::from_standard_form(&problem.run, style),
    });
    blocks
}

fn lettered(parts: Vec<Words>) -> Vec<Block> {
    let is_alone = parts.len() == 1;
    let part = |(letter, words): (char, Words)| {
        if is_alone { words } else { say!("({letter}) {words}", letter = letter.to_string(), words) }
    };
    ('a'..).zip(parts).map(part).map(Block::Paragraph).collect()
}
