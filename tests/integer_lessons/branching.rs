use expect_test::{expect, expect_file};
use pivotlab::export::{latex, text};
use pivotlab::integer::tree::{BranchRule, MAX_TREE_NODES, NodeOrder};
use pivotlab::lessons::branching::BranchingLesson;
use pivotlab::lessons::{Action, Input, SharedSession};
use pivotlab::notation::{Block, Numerals};
use pivotlab::saved::Tab;

use crate::{TAHA_BRANCHING, TELFA, after, common, dialogue, lesson};

/// Every node's LP has one fraction until almost every variable is fixed, so the tree grows exponentially.
fn parity(count: usize) -> String {
    let names: Vec<String> = (1..=count).map(|j| format!("x{j}")).collect();
    format!("max x1; 2{} + 2y = {count}; y <= 1/4; {} binary", names.join(" + 2"), names.join(", "))
}

fn node_count(session: &SharedSession) -> usize {
    session.of_kind::<BranchingLesson>().unwrap().state().tree.node_count()
}

#[test]
fn the_best_order_takes_three_nodes() {
    let steps = "Branch on x1 / Record / Prune / End the search";
    expect![[""]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn the_worst_order_takes_seven_and_each_mistake_is_told_in_its_numbers() {
    let steps = "Record / Prune / End the search / Branch on x1 / Node 3 / Branch on x1 / Prune / Branch on x2 / \
                 Branch on x1 / Prune / Record / Branch on x1 / Record / Prune / Prune / End the search / Record \
                 / End the search";
    expect![[""]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn a_node_that_cannot_win_is_not_split_or_recorded() {
    let steps = "Branch on x1 / Record / Prune / Branch on x2 / Branch on x1 / Record / Branch on x2 / Prune / \
                 Hint / Hint / Hint";
    expect![[""]].assert_eq(&dialogue(lesson(TELFA, ""), steps));
}

#[test]
fn a_bound_within_one_step_of_the_best_may_be_split_but_need_not_be() {
    let steps = "Branch on x1 / Record / Branch on x2";
    expect![[""]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn a_continuous_variable_is_not_branched_on_and_a_minimum_looks_below() {
    let steps = "Branch on y / Branch on x / Record / Prune / Next step / Next step";
    expect![[""]].assert_eq(&dialogue(lesson("min 3x + 2y; 2x + 5y >= 18; 4x + 2y >= 19; x integer", ""), steps));
}

#[test]
fn an_equation_that_no_whole_numbers_meet_ends_the_search() {
    let steps = "Next step / Next step / Next step / Next step / Next step / Hint / Hint / Hint / End the search";
    expect![[""]].assert_eq(&dialogue(lesson("min x + y; 2x - 2y = 1; x, y integer", ""), steps));
}

#[test]
fn by_hand_the_branches_and_the_solutions_are_typed() {
    let steps = "= 3, 2, 23 / = 4, 2, 28 / = 3.75, 1.25, 24 / = 3.75, 1.25, 23.75 / Branch on x1 / = 4, 5 / = \
                 3.5, 4 / = 2, 4 / = 3, 4 / Infeasible / = 15/4, 5/4, 95/4 / = 3, x, 23 / = 3, 2, 23 / Record / \
                 = 4, 0.83, 23.33";
    expect![[""]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, "&level=hand"), steps));
}

#[test]
fn a_node_is_solved_by_dual_pivots_from_its_parent() {
    let steps = "Branch on x1 / Node 3 / Show its tableau / Leave x1 / Leave s3 / Enter s2 / Enter s1 / Optimal \
                 / Back to the tree / Branch on x2 / Node 5 / Show its tableau / Skip to its last tableau";
    expect![[""]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn the_tree_follows_a_student_to_another_optimum_of_a_node() {
    let session = lesson("max 2x + 2y; 2x + 2y <= 5; x, y integer", "&level=hand");
    let session = after(&after(&session, "= 0, 5/2, 5"), "Branch on y");
    assert_eq!(session.screen().question.to_string(), "What are the two branches on y?");
}

#[test]
fn next_step_answers_for_the_node_that_is_picked() {
    let session =
        ["Branch on x1", "Node 3", "Next step"].iter().fold(lesson(TELFA, ""), |session, step| after(&session, step));
    assert!(session.screen().last_move.words.to_string().starts_with("Node 3 has x2 = 9/5"));
}

#[test]
fn the_settings_choose_the_next_node_and_variable() {
    let mut saved = common::linked("max 5x1 + 8x2; x1 + x2 <= 6; 5x1 + 9x2 <= 44; x1, x2 integer", "view=integer");
    let first_steps = |saved: &_| dialogue(common::open_in_view(saved).unwrap(), "Next step");
    assert!(first_steps(&saved).ends_with("with node 2?\n"));
    saved.integer.order.nodes = NodeOrder::BestBound;
    assert!(first_steps(&saved).ends_with("with node 2?\n"), "{}", first_steps(&saved));
    saved.text = TELFA.to_owned();
    assert!(first_steps(&saved).ends_with("with node 3?\n"));

    saved.text = "max x1 + x2; 10x1 <= 21; 2x2 <= 5; x1, x2 integer".to_owned();
    assert!(first_steps(&saved).contains("x1 ≤ 2"));
    saved.integer.order.variables = BranchRule::MostFractional;
    assert!(first_steps(&saved).contains("x2 ≤ 2"));
}

#[test]
fn a_large_tree_folds_what_is_finished_and_stops_at_its_limit() {
    let end = lesson(&parity(13), "").solved_while(&|| true);
    let screen = end.screen();
    assert_eq!(node_count(&end), MAX_TREE_NODES);
    assert_eq!(screen.question.to_string(), "The tree is too large to go on by clicking.");
    let diagram = screen.board.unwrap().tree.unwrap().diagram;
    assert!(diagram.cards.len() < 60, "{} cards", diagram.cards.len());

    let folded = diagram.cards.iter().find(|card| card.is_folded).unwrap().node;
    let unfolded = end.after(&Action::Input(Input::Node(folded))).screen().board.unwrap().tree.unwrap().diagram;
    assert!(!unfolded.cards[unfolded.position_of(folded).unwrap()].is_folded);
}

#[test]
fn no_two_cards_overlap_and_each_parent_is_over_its_children() {
    let end = lesson(&parity(5), "").solved_while(&|| true);
    let cards = end.screen().board.unwrap().tree.unwrap().diagram.cards;
    assert!(cards.len() >= 30);
    for (position, card) in cards.iter().enumerate() {
        let earlier = cards[..position].iter().filter(|other| other.depth == card.depth);
        assert!(card.x >= 0.0 && earlier.into_iter().all(|other| card.x - other.x >= 1.0), "node {}", card.node);
        let below: Vec<f64> =
            cards.iter().filter(|child| child.parent == Some(position)).map(|child| child.x).collect();
        assert!(below.is_empty() || below[0] + below[1] == 2.0 * card.x);
    }
    let drawn = |block: &Block| if let Block::Tree(part) = block { part.cards.len() - 1 } else { 0 };
    assert_eq!(end.document().iter().map(drawn).sum::<usize>() + 1, node_count(&end), "paper has every node once");
}

#[test]
fn the_export_draws_the_tree() {
    let steps = ["Branch on x1", "Show its tableau", "Skip to its last tableau", "Back to the tree"];
    let document =
        steps.iter().fold(lesson(TELFA, ""), |session, step| after(&session, step)).solved_while(&|| true).document();
    expect_file!["expected/branching.txt"].assert_eq(&text::blocks(&document, Numerals::Fractions));
    let latex = latex::document(&document, Numerals::Fractions);
    assert_eq!((latex.matches("rounded corners").count(), latex.matches(".south) --").count()), (7, 6));
}

#[test]
fn a_new_integer_model_starts_on_its_tab_and_a_released_link_on_its_tableau() {
    let mut saved = common::linked(TELFA, "level=choose");
    assert_eq!(saved.view, Tab::Simplex);
    assert_eq!(saved.tabs(&common::model(TELFA))[..2], [Tab::Integer, Tab::Simplex]);
    assert_eq!(saved.tabs(&common::model(common::TOYCO))[0], Tab::Simplex);
    saved.start_on_own_tab(&common::model(TELFA));
    assert_eq!(saved.view, Tab::Integer);
    saved.start_on_own_tab(&common::model(common::TOYCO));
    assert_eq!(saved.view, Tab::Simplex);
}

#[test]
fn an_unbounded_relaxation_has_no_tree() {
    assert!(common::open_in_view(&common::linked("max x + y; x - y <= 1/2; x, y integer", "view=integer")).is_none());
}
