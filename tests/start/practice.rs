//! The practice problems that give a tableau and no model.

use expect_test::expect;
use pivotlab::export::text;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::Action;
use pivotlab::lessons::practice::{Assignment, Difficulty, Problem, Recipe, Topic, words};
use pivotlab::notation::{Numerals, Style};
use pivotlab::saved::{Practice, SavedLesson, Tab};

use crate::common::open_in_view;
use crate::dialogue::solution;

const TOPICS: [Topic; 3] = [Topic::Rebuild, Topic::Letters, Topic::FromTableau];

/// Links carry only the seed, so a difference here is a broken promise.
#[test]
fn a_seed_gives_the_letters_that_it_always_gave() {
    let given = |&difficulty: &Difficulty| match Problem::new(Recipe { topic: Topic::Letters, difficulty, seed: 1 })
        .assignment
    {
        Assignment::Exam(exam) => exam.given,
        other => panic!("{other:?}"),
    };
    expect![[r#"
        max
        Basic  x1  x2    s1    s2  RHS
        z       0   0     1     b   12
        x1      1   0   1/2  -1/2    2
        x2      0   1  -1/2     c    a
        max
        Basic  x1   x2  s1  s2  s3  RHS
        z       0  b-1   0   0   c   40
        s1      0   -1   1   0  -1    2
        s2      0    d   0   1  -1  a-2
        x1      1    f   0   0   1    8
        max
        Basic  x1  x2  x3    s1    s2  s3    RHS
        z       0   0   0     c  2b-4   5     92
        x2      0   1   0   1/3  -1/3   0      4
        x3      0   0   1   1/3     d   0  14-2a
        x1      1   0   0  -2/3  -1/3   1    a-3
    "#]]
    .assert_eq(&Difficulty::ALL.iter().map(given).collect::<String>());
}

#[test]
fn a_worksheet_gives_the_tableau_and_not_the_model() {
    let sheet = |topic| {
        let problem = Problem::new(Recipe { topic, difficulty: Difficulty::Easy, seed: 1 });
        text::blocks(&words::worksheet(&[problem], topic == Topic::FromTableau, Style::default()), Numerals::Fractions)
    };
    expect![[r#"
        Rebuild the model (easy, seed 1)
        ================================

        Problem 1 (seed 1)
        ==================

        Rebuild the model that this tableau came from: find B⁻¹, B, the columns, b and the costs.

        Basic | x1  x2    s1    s2 | RHS
        ------+--------------------+----
            z |  0   0   8/3   2/3 |  40
        ------+--------------------+----
           x1 |  1   0   2/3  −1/3 |   4
           x2 |  0   1  −1/3   2/3 |   4

        The model maximises z. The first basis was s1 and s2, with cost 0.

        A tableau with letters (easy, seed 1)
        =====================================

        Problem 1 (seed 1)
        ==================

        Find all values of the letters for which the tableau is feasible. Then find those for which it is also optimal, degenerate, shows unboundedness, or has other optima.

        Basic | x1  x2    s1    s2 | RHS
        ------+--------------------+----
            z |  0   0     1     b |  12
        ------+--------------------+----
           x1 |  1   0   1/2  −1/2 |   2
           x2 |  0   1  −1/2     c |   a

        Maximise z. The objective row holds z_j − c_j. Every variable must be ≥ 0.

        Go on from a tableau (easy, seed 1)
        ===================================

        Problem 1 (seed 1)
        ==================

        This tableau is from a maximisation. Pivot on to the optimum.

        The given tableau

        Basic |   x1  x2  s1    s2 |  RHS
        ------+--------------------+-----
            z | −2/3   0   0   7/3 | 28/3
        ------+--------------------+-----
           s1 |  2/3   0   1  −1/3 |  2/3
           x2 |  1/3   1   0   1/3 |  4/3

        ============================================================

        Answer to problem 1
        ===================

        Iteration 0

        Basic |    x1  x2  s1    s2 |  RHS          Ratio
        ------+---------------------+--------------------
            z |  −2/3   0   0   7/3 | 28/3
        ------+---------------------+--------------------
           s1 | [2/3]   0   1  −1/3 |  2/3  2/3 ÷ 2/3 = 1
           x2 |   1/3   1   0   1/3 |  4/3  4/3 ÷ 1/3 = 4

        x1 enters. −2/3 is the most negative entry in the z row: each unit of x1 raises z by 2/3.

        s1 leaves. Its ratio 2/3 ÷ 2/3 = 1 is the smallest. We move to (1, 1, 0, 0), and z goes from 28/3 to 10.

        Row operations:
          - New x1 row = old s1 row ÷ 2/3
          - New z row = old z row + 2/3 × new x1 row
          - New x2 row = old x2 row − 1/3 × new x1 row

        Iteration 1

        Basic | x1  x2    s1    s2 | RHS
        ------+--------------------+----
            z |  0   0     1     2 |  10
        ------+--------------------+----
           x1 |  1   0   3/2  −1/2 |   1
           x2 |  0   1  −1/2   1/2 |   1

        No variable has a negative entry in the z row, so nothing can raise z. No basic variable is negative, so (1, 1, 0, 0) is feasible.

        Result

        The maximum is z = 10, at x1 = 1, x2 = 1, s1 = 0 and s2 = 0.

        Constraint  At the optimum  Status
        ----------------------------------------------------
        (1)         2/3 = 2/3       Equality: always binding
        (2)         4/3 = 4/3       Equality: always binding
    "#]].assert_eq(&TOPICS.map(sheet).join("\n"));
}

#[test]
fn each_problem_has_the_same_answers_in_practice_and_as_the_students_own() {
    for (topic, &difficulty) in
        TOPICS.into_iter().flat_map(|topic| Difficulty::ALL.iter().map(move |level| (topic, level)))
    {
        for seed in 0..6 {
            let recipe = Recipe { topic, difficulty, seed };
            let saved = SavedLesson { view: Tab::Practice, practice: Practice::of(recipe), ..SavedLesson::opening() };
            let own = saved.clone().with_problem_as_model(&Problem::new(recipe));
            let [answers, own_answers] = [saved, own].map(|saved| {
                let (mut session, mut answers) = (open_in_view(&saved).unwrap(), Vec::new());
                while !session.is_finished() && answers.len() < 20 {
                    answers.push(solution(&session).unwrap_or_else(|| vec![session.screen().question.to_string()]));
                    session = session.after(&Action::Next);
                }
                answers
            });
            assert_eq!(answers, own_answers, "{recipe:?}");
            assert!((3..=7).contains(&answers.len()), "{recipe:?}");
            assert!(answers.iter().all(|texts| texts != &["never"] && texts != &["always"]), "{recipe:?}");
        }
    }
}
