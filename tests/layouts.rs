//! Each book's tableau, the revised view, and the special cases, as text.

mod common;

use common::{BEVCO, REDDY_MIKKS, linked, model, models, open_in_view, options, press, seeded};
use expect_test::{Expect, expect};
use pivotlab::analysis::BasicSolutions;
use pivotlab::export::{latex, text};
use pivotlab::instruments::basic_solutions::basic_solutions;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::simplex::working;
use pivotlab::notation::layout::{self, Show, revised};
use pivotlab::notation::{Block, Layout, Numerals, Style, Switch, TableauNotation};
use pivotlab::simplex::{OptimalSet, Run};
use pivotlab::{Method, Outcome, Rule, direct};
use proptest::prelude::*;

const SMALL: &str = "max 2x1 + 3x2; 2x1 + x2 <= 4; x1 + 2x2 <= 5";

fn solved(text: &str, method: Method) -> Run {
    Run::solved(&model(text), &options(method, Rule::Dantzig)).unwrap()
}

fn printed(blocks: &[Block]) -> String {
    text::blocks(blocks, Numerals::Fractions)
}

/// The second tableau, with the pivot taken from it.
#[track_caller]
fn check(text: &str, method: Method, style: Style, expected: Expect) {
    let run = solved(text, method);
    let step = &run.steps()[1];
    let table = layout::table(&TableauNotation::new(step.state, style), Show::of(step.state, step.pivot));
    expected.assert_eq(&printed(&[Block::Table(table)]));
}

#[test]
fn standard_with_a_z_column() {
    check(
        SMALL,
        Method::Auto,
        Style::default().with(Switch::ZColumn, true),
        expect![[r#"
        Basic | z     x1  x2  s1    s2 |  RHS          Ratio
        ------+------------------------+--------------------
            z | 1   −1/2   0   0   3/2 | 15/2
        ------+------------------------+--------------------
           s1 | 0  [3/2]   0   1  −1/2 |  3/2  3/2 ÷ 3/2 = 1
           x2 | 0    1/2   1   0   1/2 |  5/2  5/2 ÷ 1/2 = 5
    "#]],
    );
}

#[test]
fn taha_names_the_added_variables_his_way() {
    check(
        BEVCO,
        Method::BigM,
        Style::of(Layout::Taha),
        expect![[r#"
        Basic |        x1  x2  s1         S2         R2  R3 |    Solution              Ratio
        ------+---------------------------------------------+-------------------------------
            z | 2/3 M − 1   0   0  1/3 M − 1  1 − 4/3 M   0 | 10/3 M + 20
        ------+---------------------------------------------+-------------------------------
           s1 |      5/12   0   1       1/12      −1/12   0 |         7/3  7/3 ÷ 5/12 = 28/5
           x2 |       1/3   1   0       −1/3        1/3   0 |        20/3    20/3 ÷ 1/3 = 20
           R3 |     [2/3]   0   0        1/3       −1/3   1 |        10/3     10/3 ÷ 2/3 = 5
    "#]],
    );
    let free = "max 30x1 - 4x2; 5x1 - x2 <= 30; x1 <= 5; x2 free";
    check(
        free,
        Method::Auto,
        Style::of(Layout::Taha).with(Switch::NumberOn, true),
        expect![[r#"
        Basic | x1  x2-  x2+  x3  x4 | Solution      Ratio
        ------+----------------------+--------------------
            z |  0    4   −4   0  30 |      150
        ------+----------------------+--------------------
           x3 |  0   −1  [1]   1  −5 |        5  5 ÷ 1 = 5
           x1 |  1    0    0   0   1 |        5          –
    "#]],
    );
}

#[test]
fn costs_along_the_top() {
    check(
        SMALL,
        Method::Auto,
        Style::of(Layout::Cj),
        expect![[r#"
                   c_j |     2   3   0     0 |
        c_B      Basic |    x1  x2  s1    s2 |  RHS          Ratio
        ---------------+---------------------+--------------------
          0         s1 | [3/2]   0   1  −1/2 |  3/2  3/2 ÷ 3/2 = 1
          3         x2 |   1/2   1   0   1/2 |  5/2  5/2 ÷ 1/2 = 5
        ---------------+---------------------+--------------------
                   z_j |   3/2   3   0   3/2 | 15/2
             c_j − z_j |   1/2   0   0  −3/2 |
    "#]],
    );
}

#[test]
fn the_objective_last_with_min_as_max() {
    let text = "min -2x1 - 3x2; 2x1 + x2 <= 4; x1 + 2x2 <= 5";
    check(
        text,
        Method::Auto,
        Style::of(Layout::Bottom).with(Switch::MinAsMax, true),
        expect![[r#"
        Basic |    x1  x2  s1    s2 |  RHS          Ratio
        ------+---------------------+--------------------
           s1 | [3/2]   0   1  −1/2 |  3/2  3/2 ÷ 3/2 = 1
           x2 |   1/2   1   0   1/2 |  5/2  5/2 ÷ 1/2 = 5
        ------+---------------------+--------------------
           −z |  −1/2   0   0   3/2 | 15/2
    "#]],
    );
}

#[test]
fn reduced_costs_with_the_point_at_the_foot() {
    check(
        SMALL,
        Method::Auto,
        Style::of(Layout::Costs),
        expect![[r#"
            Basic |    x1   x2   s1    s2 |      RHS          Ratio
        ----------+-----------------------+------------------------
        c_j − z_j |   1/2    0    0  −3/2 |
        ----------+-----------------------+------------------------
               s1 | [3/2]    0    1  −1/2 |      3/2  3/2 ÷ 3/2 = 1
               x2 |   1/2    1    0   1/2 |      5/2  5/2 ÷ 1/2 = 5
        ----------+-----------------------+------------------------
                x |     0  5/2  3/2     0 | z = 15/2
    "#]],
    );
}

#[test]
fn a_dictionary() {
    check(
        SMALL,
        Method::Auto,
        Style::of(Layout::Dictionary),
        expect![[r#"
            s1  =   3/2  [− 3/2 x1]  + 1/2 s2 | 3/2 ÷ 3/2 = 1
            x2  =   5/2    − 1/2 x1  − 1/2 s2 | 5/2 ÷ 1/2 = 5
            ----------------------------------+--------------
             z  =  15/2    + 1/2 x1  − 3/2 s2 |         Ratio
        "#]],
    );
}

#[test]
fn hillier_and_lieberman_number_the_added_variables_by_constraint_and_maximise() {
    let radiation = "min 0.4x1 + 0.5x2; 0.3x1 + 0.1x2 <= 2.7; 0.5x1 + 0.5x2 = 6; 0.6x1 + 0.4x2 >= 6";
    let table =
        [Block::Table(layout::plain_table(solved(radiation, Method::BigM).first(), Style::of(Layout::Hillier)))];
    expect![[r#"
        Basic variable  Eq. |  Z           x1           x2  x3  x̄4  x5  x̄6 | Right side
        --------------------+----------------------------------------------+-----------
                    −Z  (0) | −1  0.4 − 1.1 M  0.5 − 0.9 M   0   0   M   0 |       −12M
        --------------------+----------------------------------------------+-----------
                    x3  (1) |  0          0.3          0.1   1   0   0   0 |        2.7
                    x̄4  (2) |  0          0.5          0.5   0   1   0   0 |          6
                    x̄6  (3) |  0          0.6          0.4   0   0  −1   1 |          6
    "#]]
    .assert_eq(&text::blocks(&table, Numerals::Decimals));
    assert!(latex::document(&table, Numerals::Fractions).contains(r"\bar{x}_{4}"));
}

#[test]
fn switches_combine() {
    let run = solved("min -2x1 - 3x2; 2x1 + x2 <= 4; x1 + 2x2 <= 5", Method::Auto);
    let table = |(layout, switches): (Layout, &[Switch])| {
        let style = switches.iter().fold(Style::of(layout), |style, &switch| style.with(switch, !style.is_on(switch)));
        Block::Table(layout::plain_table(run.steps()[1].state, style))
    };
    let styles: [(Layout, &[Switch]); 5] = [
        (Layout::Bottom, &[Switch::ZColumn, Switch::NumberOn, Switch::MinAsMax]),
        (Layout::Taha, &[Switch::CjMinusZj]),
        (Layout::Cj, &[Switch::MinAsMax, Switch::CjMinusZj]),
        (Layout::Costs, &[Switch::MinAsMax]),
        (Layout::Dictionary, &[Switch::NumberOn, Switch::MinAsMax]),
    ];
    expect![[r#"
        Basic |   x1  x2  x3    x4   z |  RHS
        ------+------------------------+-----
           x3 |  3/2   0   1  −1/2   0 |  3/2
           x2 |  1/2   1   0   1/2   0 |  5/2
        ------+------------------------+-----
           −z | −1/2   0   0   3/2  −1 | 15/2

        Basic |   x1  x2  s1    s2 | Solution
        ------+--------------------+---------
           −z | −1/2   0   0   3/2 |     15/2
        ------+--------------------+---------
           s1 |  3/2   0   1  −1/2 |      3/2
           x2 |  1/2   1   0   1/2 |      5/2

                     c_j' |    2   3   0     0 |
        c_B'        Basic |   x1  x2  s1    s2 |  RHS
        ------------------+--------------------+-----
           0           s1 |  3/2   0   1  −1/2 |  3/2
           3           x2 |  1/2   1   0   1/2 |  5/2
        ------------------+--------------------+-----
                     z_j' |  3/2   3   0   3/2 | 15/2
              z_j' − c_j' | −1/2   0   0   3/2 |

              Basic |  x1   x2   s1    s2 |       RHS
        ------------+---------------------+----------
        c_j' − z_j' | 1/2    0    0  −3/2 |
        ------------+---------------------+----------
                 s1 | 3/2    0    1  −1/2 |       3/2
                 x2 | 1/2    1    0   1/2 |       5/2
        ------------+---------------------+----------
                  x |   0  5/2  3/2     0 | z = −15/2

        x3  =   3/2  − 3/2 x1  + 1/2 x4
        x2  =   5/2  − 1/2 x1  − 1/2 x4
        -------------------------------
        −z  =  15/2  + 1/2 x1  − 3/2 x4
    "#]]
    .assert_eq(&printed(&styles.map(table)));
}

#[test]
fn a_switch_changes_the_worked_solution_exactly_where_it_is_offered() {
    let run = solved(BEVCO, Method::BigM);
    for (&layout, &switch) in
        Layout::ALL.iter().flat_map(|layout| Switch::ALL.iter().map(move |switch| (layout, switch)))
    {
        let [off, on] = [false, true].map(|on| working::transcript(&run, Style::of(layout).with(switch, on)));
        assert_eq!(off != on, layout.offers(switch), "{switch} in {layout}");
    }
}

#[test]
fn key_terms_are_said_by_the_coach_and_under_the_board() {
    let mut saved = linked(SMALL, "layout=cj");
    saved.style = saved.style.with(Switch::KeyTerms, true);
    let said = |presses: &[&str]| {
        let screen = press(&open_in_view(&saved).unwrap(), presses).screen();
        format!("{}\n{}\n{}", screen.last_move.words, screen.question, printed(&screen.board.unwrap().notes))
    };
    expect![[r#"
        Right. Key column: x2 enters. 3 is the most positive entry in the c_j − z_j row: each unit of x2 raises z by 3.
        Which is the key row?
        The key column is the x2 column.

        Right. Key row: s2 leaves (key element 2). Its ratio 5 ÷ 2 = 5/2 is the smallest. We move to (0, 5/2), and z goes from 0 to 15/2.
        Which is the key column?
        The key element is where the key column meets the key row.
    "#]].assert_eq(&[said(&["Enter x2"]), said(&["Enter x2", "Leave s2"])].join("\n"));
}

#[test]
fn dual_ratios_stand_under_the_tableau() {
    check(
        "min 3x1 + 2x2; 3x1 + x2 >= 3; 4x1 + 3x2 >= 6",
        Method::Dual,
        Style::of(Layout::Standard),
        expect![[r#"
        Basic |     x1  x2  s1    s2 | RHS
        ------+----------------------+----
            z |   −1/3   0   0  −2/3 |   4
        ------+----------------------+----
           s1 | [−5/3]   0   1  −1/3 |  −1
           x2 |    4/3   1   0  −1/3 |   2
        ------+----------------------+----
        Ratio |    1/5   –   –     2 |
    "#]],
    );
}

#[test]
fn the_revised_method_works_from_the_inverse() {
    let run = solved(SMALL, Method::Revised);
    let step = &run.steps()[1];
    let (notation, pivot) = (TableauNotation::new(step.state, Style::default()), step.pivot.unwrap());
    let mut blocks = revised::matrices(&notation);
    blocks.extend([revised::pricing(&notation), working::derivation(&notation, pivot)]);
    blocks.push(Block::Table(revised::partitioned(&notation, Show::default())));
    expect![[r#"
              s1  x2    B⁻¹ = [ 1  −1/2 ]  x_B = B⁻¹b = [ 3/2 ]
        B = [  1   1 ]        [ 0   1/2 ]               [ 5/2 ]
            [  0   2 ]

        c_B = (0, 3) prices y = c_B B⁻¹ = (0, 3/2)

        Pricing out: y P_j − c_j:
          - x1: (0, 3/2) · (2, 1) − 2 = −1/2
          - s2: (0, 3/2) · (0, 1) − 0 = 3/2

        Update of B⁻¹:
          E is the identity but for the column of the leaving s1. That holds 1 ÷ 3/2 at the pivot, and elsewhere minus the entry of B⁻¹P_j over the pivot.

          New B⁻¹ = E B⁻¹ = [  2/3  0 ] [ 1  −1/2 ] = [  2/3  −1/3 ]
                            [ −1/3  1 ] [ 0   1/2 ]   [ −1/3   2/3 ]

                 Basic | s1  x2 |  x1    s2 | RHS
        ---------------+--------+-----------+----
        c_N − c_B B⁻¹N |  0   0 | 1/2  −3/2 |
        ---------------+--------+-----------+----
                    s1 |  1   0 | 3/2  −1/2 | 3/2
                    x2 |  0   1 | 1/2   1/2 | 5/2
    "#]].assert_eq(&printed(&blocks));
}

#[track_caller]
fn concludes(text: &str, expected: Expect) {
    let run = solved(text, Method::Auto);
    let mut blocks = working::conclusion(&TableauNotation::new(run.last(), Style::default()));
    blocks.retain(|block| !matches!(block, Block::Table(table) if !table.head.is_empty()));
    expected.assert_eq(&printed(&blocks));
}

#[test]
fn alternative_optima_are_given_whole() {
    concludes(
        "max 2x1 + 4x2; x1 + 2x2 <= 5; x1 + x2 <= 4",
        expect![[r#"
        The maximum is z = 10, at x1 = 0 and x2 = 5/2.

        Alternative optima. The z row has 0 for the nonbasic x1. Such a variable does not change z when it rises. The optimal points are λ (0, 5/2) + (1 − λ) (3, 1), for 0 ≤ λ ≤ 1. Let such a variable enter to see another optimal basis.
    "#]],
    );
    concludes(
        "max x1 - x2; x1 - x2 <= 2",
        expect![[r#"
        The maximum is z = 2, at x1 = 2 and x2 = 0.

        Alternative optima. The z row has 0 for the nonbasic x2. Such a variable does not change z when it rises. The optimal points are (2, 0) + μ (1, 1), for μ ≥ 0.
    "#]],
    );
}

#[test]
fn the_twin_of_a_split_variable_is_no_other_optimum() {
    concludes(
        "max 30x1 - 4x2; 5x1 - x2 <= 30; x1 <= 5; x2 free",
        expect![[r#"
        The maximum is z = 170, at x1 = 5 and x2 = −5.

        Unrestricted. The two parts give x2 = x2+ − x2- = 0 − 5 = −5.
    "#]],
    );
}

#[test]
fn models_without_an_optimum_are_proved_so() {
    concludes(
        "max 5x1 + x2; 3x1 - 2x2 <= 6; -4x1 + 2x2 <= 4",
        expect![[r#"
        The model is unbounded. For every λ ≥ 0 this point is feasible:

        (x1, x2) = (2, 0) + λ (2/3, 1)

        There z = 10 + 13/3 λ, which rises without limit as λ grows. In a real problem, a constraint is probably missing.
    "#]],
    );
    concludes(
        "max 3x1 + 2x2; 2x1 + x2 <= 2; 3x1 + 4x2 >= 12",
        expect![[r#"
        The model is infeasible. A point that meets these constraints must also meet their sum:

         4 × (1)  8x1 + 4x2 ≤   8
        −1 × (2) −3x1 − 4x2 ≤ −12
        -------------------------
             Sum        5x1 ≤  −4

        But no variable is negative, so the left side is at least 0. That is more than −4.
    "#]],
    );
}

#[test]
fn a_redundant_equality_is_named_on_the_way_to_phase_two() {
    let run = solved("max 3x1 + x2; 2x1 + 2x2 = 4; 3x1 + 3x2 = 6", Method::TwoPhase);
    let worked = printed(&working::steps(&run, Style::default()));
    assert!(worked.contains("constraint (2) is redundant"), "{worked}");
}

#[test]
fn all_basic_solutions_are_listed() {
    let describe = |text: &str| {
        let listing = BasicSolutions::of(&model(text)).unwrap();
        let (mut blocks, table) = basic_solutions(&TableauNotation::new(&listing.start, Style::default()), &listing);
        blocks.extend(table.map(Block::Table));
        printed(&blocks)
    };
    expect![[r#"
        With m = 2 equations in n = 4 variables, a basic solution sets 2 of the variables to 0 and solves for the rest. There are C(4, 2) = 6 ways to choose them.

        Feasible: 4. Not feasible: 2. Singular, with no unique solution: 0. Click a row to start from its tableau.

        Nonbasic   Basic    Values       Point  Feasible?     z
        -------------------------------------------------------
          x1, x2  s1, s2      4, 5    A (0, 0)        Yes     0
          x1, s1  x2, s2     4, −3      (0, 4)         No    12
          x1, s2  x2, s1  5/2, 3/2  D (0, 5/2)        Yes  15/2
          x2, s1  x1, s2      2, 3    B (2, 0)        Yes     4
          x2, s2  x1, s1     5, −6      (5, 0)         No    10
          s1, s2  x1, x2      1, 2    C (1, 2)        Yes     8
    "#]].assert_eq(&describe(SMALL));
    assert!(describe(REDDY_MIKKS).contains("Feasible: 6. Not feasible: 8. Singular, with no unique solution: 1."));
    let many = format!("max x1 + x2 + x3 + x4 + x5 + x6{}", "; x1 + x2 <= 1".repeat(6));
    assert!(describe(&many).contains("C(12, 6) = 924 ways to choose them. That is too many"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_optimal_set_is_optimal_and_agrees_on_uniqueness(
        model in models(1..=4),
        method in prop::sample::select(vec![Method::BigM, Method::TwoPhase, Method::Generalized]),
    ) {
        let run = Run::solved(&model, &options(method, Rule::Dantzig)).unwrap();
        let Some(outcome @ Outcome::Optimal { .. }) = run.last().outcome() else { return Ok(()) };
        let set = OptimalSet::of(run.last());
        prop_assert_eq!(set.is_unique(), set.complete && direct::is_unique(&model, &outcome));
        let along = set.rays.iter().map(|ray| set.corners[0].iter().zip(ray).map(|(x, step)| x + step).collect());
        for point in set.corners.iter().cloned().chain(along) {
            prop_assert!(model.is_feasible(&point));
            prop_assert_eq!(model.objective_at(&point), model.objective_at(&set.corners[0]));
        }
    }
}
