//! The answers, against the LP solver and against enumeration.

use pivotlab::formats::{self, Format};
use pivotlab::game::{self, Game};
use pivotlab::keyword::Keyword;
use pivotlab::model::table::{CellGrid, Player, ProblemKind, TableLine, TableProblem};
use pivotlab::model::{Ending, Sense};
use pivotlab::table_answer::TableAnswer;
use pivotlab::transport::{Balanced, StartRule};
use pivotlab::{Fraction, Model, certify, direct};
use proptest::prelude::*;

use crate::{any_table, common, table, tables};

pub fn optimum(model: &Model) -> Option<Fraction> {
    direct::solve(model).point().map(|point| model.objective_at(point))
}

fn shipping_tables() -> impl Strategy<Value = TableProblem> {
    prop_oneof![tables(ProblemKind::Transportation), tables(ProblemKind::Assignment)]
}

#[test]
fn a_forbidden_route_that_stays_basic_at_zero_leaves_true_dual_prices() {
    let problem = table("transportation min\n2 9 10\nM M 15\nM 2 15\n10 15");
    for &rule in StartRule::ALL {
        assert_eq!(TableAnswer::with_plans(&problem, rule, &mut |_| ()).unwrap().objective, Some(50.into()));
    }
}

#[test]
fn large_degenerate_tables_are_answered() {
    // Each product i·j ties with many others, and the best assignment reverses the order.
    let entries = CellGrid::from_fn(40, 40, |cell| Some(((cell.row * cell.column) as i64).into()));
    let answer = TableAnswer::of(&TableProblem::new(ProblemKind::Assignment, Sense::Min, entries)).unwrap();
    assert_eq!(answer.objective, Some((0..40).map(|k| k * (39 - k)).sum::<i64>().into()));
}

proptest! {
    #![proptest_config(common::seeded(400))]

    #[test]
    fn the_answer_is_that_of_the_lp_as_it_is_written(problem in any_table()) {
        let written = formats::write(&problem.lp(), Format::Typed).text;
        prop_assert_eq!(TableAnswer::of(&problem).unwrap().objective, optimum(&common::model(&written)), "{}", written);
    }

    #[test]
    fn every_start_leads_there_through_plans_of_full_size(problem in shipping_tables()) {
        let table = Balanced::new(&problem);
        for &rule in StartRule::ALL {
            let answer = TableAnswer::with_plans(&problem, rule, &mut |plan| {
                assert_eq!(plan.shipments().len() + 1, table.costs.lines().count());
                assert_eq!(plan.walk(&table, TableLine::Row(0)).len(), plan.shipments().len(), "it is a tree");
                for line in table.costs.lines() {
                    assert_eq!(table.costs.along(line).map(|cell| plan.amount(cell)).sum::<Fraction>(), table.totals[line]);
                }
            });
            prop_assert_eq!(answer.unwrap().objective, optimum(&problem.lp()));
        }
    }

    #[test]
    fn another_optimum_is_claimed_exactly_when_the_lp_has_one(problem in shipping_tables()) {
        let answer = TableAnswer::of(&problem).unwrap();
        let has_other = answer.objective.is_some() && !direct::is_unique(&problem.lp(), &answer.outcome);
        prop_assert_eq!(answer.has_other_optimum, has_other);
    }

    #[test]
    fn a_shortage_names_lines_that_need_more_than_they_can_reach(problem in shipping_tables()) {
        let answer = TableAnswer::of(&problem).unwrap();
        prop_assert_eq!(answer.shortage.is_some(), answer.outcome.ending() == Ending::Infeasible);
        let Some(shortage) = answer.shortage else { return Ok(()) };
        let total = |lines: &[TableLine]| lines.iter().map(|&line| problem.totals[line].clone()).sum::<Fraction>();
        prop_assert!(total(&shortage.lines) == shortage.needed && total(&shortage.partners) == shortage.available);
        prop_assert!(shortage.needed > shortage.available);
        for &line in &shortage.lines {
            let mut allowed = problem.allowed_cells().filter(|&cell| line.holds(cell));
            prop_assert!(allowed.all(|cell| shortage.partners.contains(&cell.line_across(line))));
        }
    }

    #[test]
    fn the_players_lps_are_duals_and_each_mix_secures_the_value(problem in tables(ProblemKind::Game)) {
        let (solution, game) = (game::solve(&problem), Game::new(&problem));
        for player in [Player::Row, Player::Column] {
            prop_assert_eq!(certify(&problem.player_lp(player), &solution.outcome(player)), Ok(()));
            prop_assert_eq!(&game.best_reply(player, solution.mix(player)).1, &solution.value);
        }
    }
}
