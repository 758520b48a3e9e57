//! Students who make any move that is accepted always reach the optimum that enumeration finds.

use pivotlab::integer::{IntegerStatus, cut_to_the_end};
use pivotlab::keyword::Keyword;
use pivotlab::lessons::branching::BranchingLesson;
use pivotlab::lessons::practice::{Difficulty, Problem, Recipe, Topic};
use pivotlab::lessons::{Action, Input, Screen, SharedSession};
use pivotlab::model::{Constraint, Relation};
use pivotlab::notation::CardLook;
use pivotlab::{Fraction, Model, Outcome, direct};
use proptest::prelude::*;

use crate::common::{model, seeded};
use crate::lesson;

/// Every integer variable of the models below lies within this of 0.
const REACH: i64 = 6;

/// Two or three variables of any sign, in rows with fractions. The last variable of a mixed model is continuous.
fn texts() -> impl Strategy<Value = String> {
    use prop::sample::select;
    let numbers = |choices: &'static [&'static str]| prop::collection::vec(select(choices), 3);
    let row = (
        numbers(&["-2", "-1", "0", "1", "2", "3", "4", "3/2"]),
        select(&["<=", "<=", "<=", ">=", "="][..]),
        select(&["1", "3", "5/2", "7", "10"][..]),
    );
    let signs = numbers(&[">= 0", ">= 0", ">= 0", ">= 0", "free", "<= 0"]);
    let shape = (2..=3_usize, select(&["max", "max", "min"][..]), prop::bool::weighted(0.3));
    (shape, numbers(&["-3", "1", "2", "5", "7", "5/2"]), prop::collection::vec(row, 1..=2), signs).prop_map(
        |((count, sense, is_mixed), costs, rows, signs)| {
            let sum = |numbers: &[&str]| {
                (1..=count).map(|j| format!("({})x{j}", numbers[j - 1])).collect::<Vec<_>>().join(" + ")
            };
            let mut lines = vec![format!("{sense} {}", sum(&costs))];
            lines.extend(rows.iter().map(|(row, relation, rhs)| format!("{} {relation} {rhs}", sum(row))));
            for (j, sign) in (1..=count).zip(signs) {
                lines.push(format!("x{j} {sign}"));
                lines.extend((sign != "<= 0").then(|| format!("2x{j} <= 11")));
                lines.extend((sign != ">= 0").then(|| format!("3x{j} >= -10")));
                lines.extend((j < count || !is_mixed).then(|| format!("x{j} integer")));
            }
            lines.join("\n")
        },
    )
}

fn enumerated_optimum(model: &Model) -> Option<Fraction> {
    let mut fixings = vec![Vec::new()];
    for j in model.integer_variables() {
        fixings = fixings
            .iter()
            .flat_map(|fixed: &Vec<_>| (-REACH..=REACH).map(move |value| [&fixed[..], &[(j, value)]].concat()))
            .collect();
    }
    let values = fixings.iter().filter_map(|fixed| {
        if fixed.len() == model.variables.len() {
            let point: Vec<Fraction> = fixed.iter().map(|&(_, value)| value.into()).collect();
            return model.is_feasible(&point).then(|| model.objective_at(&point));
        }
        let mut rest = model.clone();
        let row =
            |&(j, value): &(usize, i64)| Constraint::new(None, [(j, Fraction::ONE)], Relation::Equal, value.into());
        rest.constraints.extend(fixed.iter().map(row));
        if let Outcome::Optimal { point, .. } = direct::solve(&rest) { Some(model.objective_at(&point)) } else { None }
    });
    if model.sense.is_min() { values.min() } else { values.max() }
}

/// Every button, tableau heading and node on the screen.
fn clicks(screen: &Screen) -> Vec<Action> {
    let board = screen.board.clone().unwrap_or_default();
    let buttons = screen.answers.buttons.iter().chain(&screen.answers.endings).chain(&board.shortcuts);
    let cells = board.table.iter().flat_map(|table| table.cells()).filter(|cell| cell.control.is_some());
    let nodes = board.tree.iter().flat_map(|tree| &tree.diagram.cards).filter(|card| card.look == CardLook::Open);
    let mut actions: Vec<Action> = buttons.map(|button| button.action.clone()).collect();
    actions.extend(cells.filter_map(|cell| cell.place).map(|place| Action::Input(Input::Cell(place))));
    actions.extend(nodes.map(|card| Action::Input(Input::Node(card.node))));
    actions
}

/// Clicks at random. Whatever is wrong changes nothing, so the moves that are made are a random legal order.
fn after_random_clicks(mut session: SharedSession, choices: &[prop::sample::Index]) -> SharedSession {
    for choice in choices {
        let screen = session.screen();
        if screen.controls.is_finished {
            break;
        }
        session = session.after(choice.get(&clicks(&screen)));
    }
    session.solved_while(&|| true)
}

/// Without the decimal that follows a fraction.
fn exact_headline(session: &SharedSession) -> String {
    let headline = session.screen().question.to_string();
    let length = if headline.starts_with("Optimal") { 4 } else { usize::MAX };
    headline.split(' ').take(length).collect::<Vec<_>>().join(" ")
}

fn headline(optimum: Option<Fraction>) -> String {
    optimum
        .map_or("Infeasible: there is no integer point.".to_owned(), |z| format!("Optimal: z = {z}").replace('-', "−"))
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn any_legal_order_of_branching_reaches_the_enumerated_optimum(text in texts(), choices in prop::collection::vec(any::<prop::sample::Index>(), 80)) {
        let end = after_random_clicks(lesson(&text, ""), &choices);
        prop_assert_eq!(exact_headline(&end), headline(enumerated_optimum(&model(&text))));
    }

    #[test]
    fn any_legal_cuts_reach_the_enumerated_optimum(text in texts(), choices in prop::collection::vec(any::<prop::sample::Index>(), 80)) {
        let (end, model) = (after_random_clicks(lesson(&text, "&integer=cuts"), &choices), model(&text));
        let question = exact_headline(&end);
        let is_mixed = model.integer_variables().count() < model.variables.len();
        if !(is_mixed && question == "The cuts stop here.") {
            prop_assert_eq!(question, headline(enumerated_optimum(&model)));
        }
    }

    #[test]
    fn the_lessons_own_typed_answers_are_accepted(text in texts(), method in prop::sample::select(&["branch-and-bound", "cuts"][..])) {
        let [by_hand, by_choice] = ["hand", "choose"].map(|level| lesson(&text, &format!("&integer={method}&level={level}")).solved_while(&|| true));
        prop_assert!(by_hand.is_finished());
        prop_assert_eq!(by_hand.screen().question, by_choice.screen().question);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// The largest fractional part alone stalls on many of these.
    #[test]
    fn cuts_finish_a_pure_model_with_large_coefficients(numbers in prop::collection::vec(1..=25_i64, 15)) {
        let sum = |row: &[i64]| format!("{}x + {}y + {}w", row[0], row[1], row[2]);
        let rows = numbers[3..].chunks(4).map(|row| format!("{} <= {}", sum(row), 20 + 4 * row[3]));
        let model = model(&format!("max {}; {}; x, y, w integer", sum(&numbers), rows.collect::<Vec<_>>().join("; ")));
        let answer = cut_to_the_end(&model, Some(300)).unwrap().answer;
        prop_assert_eq!(answer.status, IntegerStatus::Optimal);
        prop_assert_eq!(answer.bound, pivotlab::integer::search(&model, &Default::default()).answer.bound);
    }
}

#[test]
fn practice_trees_have_three_to_nine_nodes_and_cuts_number_one_to_three() {
    for (k, &difficulty) in Difficulty::ALL.iter().enumerate() {
        for seed in 1..=8 {
            let link = format!("&topic=branch-and-bound&difficulty={difficulty}&seed={seed}");
            let end = lesson(crate::TELFA, &link).solved_while(&|| true);
            let nodes = end.of_kind::<BranchingLesson>().unwrap().state().tree.node_count();
            assert!([3..=3, 5..=7, 7..=9][k].contains(&nodes), "{link}: {nodes} nodes");

            let problem = Problem::new(Recipe { topic: Topic::Cuts, difficulty, seed });
            assert_eq!(cut_to_the_end(problem.model(), None).unwrap().cuts.len(), k + 1);
        }
    }
}
