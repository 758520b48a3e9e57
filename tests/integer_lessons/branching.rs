use expect_test::{expect, expect_file};
use pivotlab::Fraction;
use pivotlab::export::{latex, text};
use pivotlab::integer::tree::{BranchRule, MAX_TREE_NODES, NodeOrder};
use pivotlab::lessons::branching::BranchingLesson;
use pivotlab::lessons::{Action, Input, SharedSession};
use pivotlab::notation::{Block, Numerals};
use pivotlab::saved::{Tab, file};

use crate::{TAHA_BRANCHING, TAHA_CUTS, TELFA, after, common, dialogue, lesson};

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
    expect![[r#"
        > Branch on x1 (right)
          Right. Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 2?
        > Record (right)
          Right. Node 2 has an integer point with z = 23: the best so far.
          What do you do with node 3?
        > Prune (right)
          Right. Node 3 is pruned. At integer points z is whole, so its bound 70/3 ≈ 23.33 cannot beat 23.
          What comes next?
        > End the search (right)
          Right. No node is open.
          Optimal: z = 23
          The best integer point has x1 = 3, x2 = 2. The finished tree proves that none is better. The relaxation gave 95/4 = 23.75.
    "#]]
    .assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn the_worst_order_takes_seven_and_each_mistake_is_told_in_its_numbers() {
    let steps = "Record / Prune / End the search / Branch on x1 / Node 3 / Branch on x1 / Prune / Branch on x2 / \
                 Branch on x1 / Prune / Record / Branch on x1 / Record / Prune / Prune / End the search / Record \
                 / End the search";
    expect![[r#"
        > Record (wrong)
          This is not an integer point. x1 must be whole, but it is 15/4. So 95/4 = 23.75 is only a bound.
        > Prune (wrong)
          It cannot be pruned. No integer point is recorded yet, so it may hold the optimum.
        > End the search (wrong)
          Node 1 is still open. No integer point is recorded yet, so it may hold the optimum.
        > Branch on x1 (right)
          Right. Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 2?
        > Node 3
          Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 3?
        > Branch on x1 (wrong)
          x1 is already whole. Node 3 has x1 = 4, so there is no fraction to branch on.
        > Prune (wrong)
          It cannot be pruned yet. Node 2 would beat it, but is not recorded. Record that node first.
        > Branch on x2 (right)
          Right. Node 3 has x2 = 5/6, so it splits into x2 ≤ 0 and x2 ≥ 1.
          What do you do with node 4?
        > Branch on x1 (right)
          Right. Node 4 has x1 = 9/2, so it splits into x1 ≤ 4 and x1 ≥ 5.
          What do you do with node 6?
        > Prune (wrong)
          That would lose the best point so far. Its point is integer, with z = 20, and no other is recorded.
        > Record (right)
          Right. Node 6 has an integer point with z = 20: the best so far.
          What do you do with node 7?
        > Branch on x1 (wrong)
          There is nothing to split. Node 7 has no feasible point, and more limits cannot give it one.
        > Record (wrong)
          There is nothing to record. Node 7 has no feasible point.
        > Prune (right)
          Right. Node 7 is pruned. It has no feasible point.
          What do you do with node 5?
        > Prune (right)
          Right. Node 5 is pruned. It has no feasible point.
          What do you do with node 2?
        > End the search (wrong)
          Node 2 is still open. The search is over only when every node is closed.
        > Record (right)
          Right. Node 2 has an integer point with z = 23: the best so far.
          What comes next?
        > End the search (right)
          Right. No node is open.
          Optimal: z = 23
          The best integer point has x1 = 3, x2 = 2. The finished tree proves that none is better. The relaxation gave 95/4 = 23.75.
    "#]]
    .assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn a_node_that_cannot_win_is_not_split_or_recorded() {
    let steps = "Branch on x1 / Record / Prune / Branch on x2 / Branch on x1 / Record / Branch on x2 / Prune / \
                 Hint / Hint / Hint";
    expect![[r#"
        > Branch on x1 (right)
          Right. Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 2?
        > Record (right)
          Right. Node 2 has an integer point with z = 39: the best so far.
          What do you do with node 3?
        > Prune (wrong)
          It cannot be pruned. Its bound 41 is above the best integer value so far, 39, so it may still hold a better point.
        > Branch on x2 (right)
          Right. Node 3 has x2 = 9/5, so it splits into x2 ≤ 1 and x2 ≥ 2.
          What do you do with node 4?
        > Branch on x1 (right)
          Right. Node 4 has x1 = 40/9, so it splits into x1 ≤ 4 and x1 ≥ 5.
          What do you do with node 6?
        > Record (wrong)
          It is no better than the best so far. Its point is integer, but 37 is not above 39.
        > Branch on x2 (wrong)
          This node cannot win. Its bound 37 is not above the best integer value so far, 39. A branch never improves a bound.
        > Prune (right)
          Right. Node 6 is pruned. Its bound 37 is not above the best integer value so far, 39.
          What do you do with node 7?
        > Hint
          Hint 1 of 3. Prune a node that is infeasible or cannot beat the best so far. Otherwise record an integer point, or branch on a fraction.
        > Hint
          Hint 2 of 3. Can its bound 40 beat the best so far, 39? If so, is every integer variable whole?
        > Hint
          Hint 3 of 3. Record it: its point is integer, and the best so far.
    "#]].assert_eq(&dialogue(lesson(TELFA, ""), steps));
}

#[test]
fn a_bound_within_one_step_of_the_best_may_be_split_but_need_not_be() {
    let steps = "Branch on x1 / Record / Branch on x2";
    expect![[r#"
        > Branch on x1 (right)
          Right. Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 2?
        > Record (right)
          Right. Node 2 has an integer point with z = 23: the best so far.
          What do you do with node 3?
        > Branch on x2 (legal)
          That works. But node 3 could have been pruned. At integer points z is whole, so its bound 70/3 ≈ 23.33 cannot beat 23.
          What do you do with node 4?
    "#]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
}

#[test]
fn a_continuous_variable_is_not_branched_on_and_a_minimum_looks_below() {
    let steps = "Branch on y / Branch on x / Record / Prune / Next step / Next step";
    expect![[r#"
        > Branch on y (wrong)
          y need not be whole. The model allows y = 17/8, and a branch on y could lose the optimum.
        > Branch on x (right)
          Right. Node 1 has x = 59/16, so it splits into x ≤ 3 and x ≥ 4.
          What do you do with node 2?
        > Record (right)
          Right. Node 2 has an integer point with z = 16: the best so far.
          What do you do with node 3?
        > Prune (right)
          Right. Node 3 is pruned. Its point is integer, but only ties with the best so far.
          What comes next?
        > Next step
          No node is open.
          Optimal: z = 16
          The best point with x whole has x = 3, y = 7/2. The finished tree proves that none is better. The relaxation gave 245/16 ≈ 15.31. The point of node 3 is just as good.
        > Next step
          No node is open.
          Optimal: z = 16
          The best point with x whole has x = 3, y = 7/2. The finished tree proves that none is better. The relaxation gave 245/16 ≈ 15.31. The point of node 3 is just as good.
    "#]]
    .assert_eq(&dialogue(lesson("min 3x + 2y; 2x + 5y >= 18; 4x + 2y >= 19; x integer", ""), steps));
}

#[test]
fn an_equation_that_no_whole_numbers_meet_ends_the_search() {
    let steps = "Next step / Next step / Next step / Next step / Next step / Hint / Hint / Hint / End the search";
    expect![[r#"
        > Next step
          Node 1 has x = 1/2, so it splits into x ≤ 0 and x ≥ 1.
          What do you do with node 2?
        > Next step
          Node 2 is pruned. It has no feasible point.
          What do you do with node 3?
        > Next step
          Node 3 has y = 1/2, so it splits into y ≤ 0 and y ≥ 1.
          What do you do with node 4?
        > Next step
          Node 4 is pruned. It has no feasible point.
          What do you do with node 5?
        > Next step
          Node 5 has x = 3/2, so it splits into x ≤ 1 and x ≥ 2.
          What do you do with node 6?
        > Hint
          Hint 1 of 3. Branching has found no integer point. Can there be one at all?
        > Hint
          Hint 2 of 3. Look at (1). Which values can its left side take?
        > Hint
          Hint 3 of 3. At an integer point the left side of (1) 2x − 2y = 1 is a multiple of 2, and the right side is not. So no branch can find one. End the search.
        > End the search (right)
          Right. 
          Infeasible: there is no integer point.
          At an integer point the left side of (1) 2x − 2y = 1 is a multiple of 2, and the right side is not. So no branch can find one.
    "#]].assert_eq(&dialogue(lesson("min x + y; 2x - 2y = 1; x, y integer", ""), steps));
}

#[test]
fn by_hand_the_branches_and_the_solutions_are_typed() {
    let steps = "= 3, 2, 23 / = 4, 2, 28 / = 3.75, 1.25, 24 / = 3.75, 1.25, 23.75 / Branch on x1 / = 4, 5 / = \
                 3.5, 4 / = 2, 4 / = 3, 4 / Infeasible / = 15/4, 5/4, 95/4 / = 3, x, 23 / = 3, 2, 23 / Record / \
                 = 4, 0.83, 23.33";
    expect![[r#"
        > = 3, 2, 23 (wrong)
          Your point is feasible, but not optimal. It has z = 23, and the node has a better one. A node’s optimum may have fractions.
        > = 4, 2, 28 (wrong)
          Your point is not feasible. It breaks (1) x1 + x2 ≤ 5: the left side is 6.
        > = 3.75, 1.25, 24 (wrong)
          The point is right, but z is not. Put the point into 5x1 + 4x2.
        > = 3.75, 1.25, 23.75 (right)
          Right. Node 1 has z = 95/4 = 23.75, at x1 = 15/4, x2 = 5/4.
          What do you do with node 1?
        > Branch on x1 (right)
          Right. Node 1 is split on x1.
          What are the two branches on x1?
        > = 4, 5 (wrong)
          x1 ≤ 4 still allows x1 = 15/4. Each branch must leave that fraction out.
        > = 3.5, 4 (wrong)
          x1 ≤ 7/2 is not a whole limit. x1 is an integer, so each limit is a whole number.
        > = 2, 4 (wrong)
          x1 ≤ 2 loses x1 = 3. The two branches must keep every whole value.
        > = 3, 4 (right)
          Right. Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What is the optimum of node 2?
        > Infeasible (wrong)
          Node 2 is feasible. Some point meets all of its constraints. Its tableau leads to the best one.
        > = 15/4, 5/4, 95/4 (wrong)
          Your point is not feasible. It breaks the branch x1 ≤ 3: the left side is 15/4.
        > = 3, x, 23 (wrong)
          The marked box does not hold a number. Type one such as 3, −2/5 or 1.25.
        > = 3, 2, 23 (right)
          Right. Node 2 has z = 23, at x1 = 3, x2 = 2.
          What do you do with node 2?
        > Record (right)
          Right. Node 2 has an integer point with z = 23: the best so far.
          What is the optimum of node 3?
        > = 4, 0.83, 23.33 (right)
          Right. Node 3 has z = 70/3 ≈ 23.33, at x1 = 4, x2 = 5/6.
          What do you do with node 3?
    "#]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, "&level=hand"), steps));
}

#[test]
fn a_node_is_solved_by_dual_pivots_from_its_parent() {
    let steps = "Branch on x1 / Node 3 / Show its tableau / Leave x1 / Leave s3 / Enter s2 / Enter s1 / Optimal \
                 / Back to the tree / Branch on x2 / Node 5 / Show its tableau / Skip to its last tableau";
    expect![[r#"
        > Branch on x1 (right)
          Right. Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 2?
        > Node 3
          Node 1 has x1 = 15/4, so it splits into x1 ≤ 3 and x1 ≥ 4.
          What do you do with node 3?
        > Show its tableau
          This is the last tableau of node 1, with a new row for x1 ≥ 4. Its slack is s3 = −1/4.
          Which variable leaves?
        > Leave x1 (wrong)
          Not x1. Its value 15/4 is not negative, so it cannot leave in a dual pivot. Look for a negative right side.
        > Leave s3 (right)
          Right. s3 leaves. Its value is −1/4. It is the most negative basic variable.
          Which variable enters?
        > Enter s2 (wrong)
          Not s2. Its entry 1/4 is positive, so it would enter with the negative value −1. Only a variable with a negative entry can raise s3.
        > Enter s1 (right)
          Right. s1 enters. Its ratio |5/2 ÷ (−3/2)| = 5/3 is the smallest, so the z row stays optimal. We move to (4, 5/6), and z goes from 95/4 to 70/3.
          Which variable leaves?
        > Optimal (right)
          Right. No variable has a negative entry in the z row, so nothing can raise z. No basic variable is negative, so (4, 5/6) is feasible.
          Node 3 is solved: z = 70/3
        > Back to the tree
          What do you do with node 3?
        > Branch on x2 (right)
          Right. Node 3 has x2 = 5/6, so it splits into x2 ≤ 0 and x2 ≥ 1.
          What do you do with node 4?
        > Node 5
          Node 3 has x2 = 5/6, so it splits into x2 ≤ 0 and x2 ≥ 1.
          What do you do with node 5?
        > Show its tableau
          This is the last tableau of node 3, with a new row for x2 ≥ 1. Its slack is s4 = −1/6.
          Which variable leaves?
        > Skip to its last tableau
          No variable has a negative entry in the s4 row. So s4 = −1/6 cannot rise to 0.
          Node 5 is infeasible.
    "#]].assert_eq(&dialogue(lesson(TAHA_BRANCHING, ""), steps));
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
    assert_eq!((latex.matches("anchor=north,inner").count(), latex.matches(".south) --").count()), (7, 6));
}

#[test]
fn a_new_integer_model_starts_on_its_tab_and_a_released_link_on_its_tableau() {
    let mut saved = common::linked(TELFA, "level=choose");
    assert_eq!(saved.view, Tab::Simplex);
    assert_eq!(saved.tabs(&pivotlab::read(TELFA).unwrap())[..2], [Tab::Integer, Tab::Simplex]);
    assert_eq!(saved.tabs(&pivotlab::read(common::TOYCO).unwrap())[0], Tab::Simplex);
    saved.start_on_own_tab(&common::model(TELFA));
    assert_eq!(saved.view, Tab::Integer);
    saved.start_on_own_tab(&common::model(common::TOYCO));
    assert_eq!(saved.view, Tab::Simplex);
}

#[test]
fn an_unbounded_relaxation_has_no_tree() {
    assert!(common::open_in_view(&common::linked("max x + y; x - y <= 1/2; x, y integer", "view=integer")).is_none());
}

#[test]
fn decimals_never_make_a_fraction_look_whole() {
    assert_eq!(Numerals::Decimals.write(&Fraction::new(299_999, 100_000)), "2.99999");
}

#[test]
fn another_optimal_point_in_the_tree_is_told() {
    let end = lesson("min 3x + 2y; 2x + 5y >= 18; 4x + 2y >= 19; x integer", "").solved_while(&|| true);
    assert!(end.screen().message.words.to_string().ends_with("The point of node 3 is just as good."));
}

#[test]
fn stored_moves_keep_their_meaning() {
    let opened = |model: &str, rest: &str| {
        let file = format!(r#"{{"pivotlab": 1, "text": "{model}", "view": "integer", "level": "hand", {rest}}}"#);
        let saved = file::read(&file).unwrap().lesson.unwrap();
        common::open_in_view(&saved).unwrap().screen().question.to_string()
    };
    let tree = r#""progress": {"branching": {"cursor": 12, "moves": [
        {"solution": [0, ["15/4", "5/4", "95/4"]]}, {"node": [0, {"branch": 0}]}, {"bounds": ["3", "4"]},
        {"solution": [1, ["3", "2", "23"]]}, {"node": [1, "record"]},
        {"open-tableau": 2}, {"pivot": {"leave": 2}}, {"pivot": {"enter": 2}}, "finish-tableau", "close-tableau",
        {"node": [2, "prune"]}, "end"]}}"#;
    assert_eq!(opened(TAHA_BRANCHING, tree), "Optimal: z = 23");
    let cuts = r#""integer": {"method": "cuts"}, "progress": {"cuts": {"cursor": 5, "moves": [
        {"source": {"row": 0}}, {"cut": ["7/22", "1/22", "1/2"]}, {"pivot": {"leave": 2}}, {"pivot": {"enter": 2}},
        {"source": {"row": 1}}]}}"#;
    assert_eq!(opened(TAHA_CUTS, cuts), "What is the cut?");
}

#[test]
fn a_typed_limit_on_a_binary_variable_is_quoted_as_it_was_typed() {
    let steps = "Next step / Branch on y / = 1, 1";
    let said = dialogue(lesson("max 3x + 2y; 2x + 2y <= 3; x, y binary", "&level=hand"), steps);
    assert!(said.contains("y ≤ 1 still allows y = 1/2."), "{said}");
}
