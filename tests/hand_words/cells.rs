//! What is said of one cell: its slips and its working.

use expect_test::expect_file;
use pivotlab::lessons::by_hand::Exercise;
use pivotlab::lessons::by_hand::words::Blanks;
use pivotlab::simplex::Run;

use crate::common::{BEVCO, REDDY_MIKKS, model};
use crate::{DUAL, setup};

/// Opens a run's exercise of this number, and takes steps such as `x1 row, right side: 24` or `value of z: hint`.
fn typed(text: &str, words: &str, number: usize, steps: &[&str]) -> String {
    let (options, style) = setup(words);
    let run = Run::solved(&model(text), &options).unwrap();
    let later =
        run.states().windows(2).flat_map(|pair| [Exercise::ratios(&pair[0]), Exercise::between(&pair[0], &pair[1])]);
    let exercise = Exercise::substitution(run.first()).into_iter().chain(later.flatten()).nth(number).unwrap();
    let blanks = Blanks::new(exercise, style);
    let mut texts = vec![String::new(); blanks.blanks.len()];
    let mut said = format!("# {text} [{words}]\n{}\n{}\n", blanks.question(), blanks.prompt());
    for step in steps {
        let (name, text) = step.split_once(": ").unwrap();
        let names: Vec<String> = (0..texts.len()).map(|index| blanks.name(index)).collect();
        let index = names.iter().position(|known| known == name).unwrap_or_else(|| panic!("{name} in {names:?}"));
        let reply = match text {
            "hint" => blanks.hint(index),
            "fill" => blanks.given(index),
            _ => {
                text.clone_into(&mut texts[index]);
                blanks.comment(index, &texts).words
            }
        };
        said += &format!("> {step}\n  {reply}\n");
    }
    said + "\n"
}

#[test]
fn slips_in_a_pivot() {
    let steps = [
        "s2 row, column x2: 8/3",
        "s2 row, column x2: -2",
        "s2 row, column x2: 2",
        "s2 row, right side: 6",
        "value of z: 0",
        "z row, column x2: -4",
        "z row, column x2: 2/3",
        "z row, column x2: -0.7",
        "z row, column x2: -0.67",
        "z row, column x2: 7",
        "z row, column x2: 2/",
        "z row, column x2: 2/0",
        "z row, column x2: M*M",
        "x1 row, right side: 24",
        "x1 row, right side: 3",
        "s2 row, right side: 3",
        "value of z: 15",
        "s2 row, column x2: hint",
        "s4 row, column x2: fill",
    ];
    let key_terms =
        ["s2 row, column x2: -2", "s2 row, column x2: hint", "x1 row, column x2: 4", "x1 row, column x2: hint"];
    let said = typed(REDDY_MIKKS, "", 1, &steps) + &typed(REDDY_MIKKS, "cj key-terms", 1, &key_terms);
    expect_file!["expected/pivot_slips.txt"].assert_eq(&said);
}

#[test]
fn slips_in_a_ratio() {
    let primal = [
        "ratio of s1: 1/4",
        "ratio of s1: -4",
        "ratio of s1: 5",
        "ratio of s1: 4",
        "ratio of s2: -",
        "ratio of s3: -1",
        "ratio of s4: ∞",
        "ratio of s4: hint",
        "ratio of s3: -",
    ];
    let dual = ["ratio of x1: -1/2", "ratio of x2: 3", "ratio of x2: -", "ratio of x2: hint"];
    let said = [
        typed(REDDY_MIKKS, "", 0, &primal),
        typed(REDDY_MIKKS, "dictionary", 0, &["ratio of s1: fill", "ratio of s1: -", "ratio of s3: 1"]),
        typed(REDDY_MIKKS, "cj key-terms", 0, &["ratio of s1: hint"]),
        typed("max 2x + y; x - y <= 0; x + y <= 4", "", 0, &["ratio of s1: -"]),
        typed(DUAL, "dual", 0, &dual),
        typed(DUAL, "dual dictionary", 0, &["ratio of x1: fill", "ratio of x2: -"]),
    ];
    expect_file!["expected/ratio_slips.txt"].assert_eq(&said.concat());
}

#[test]
fn slips_in_a_substitution() {
    let standard = [
        "z row, column x1: -2",
        "z row, column x1: -2-2M",
        "z row, column x2: M",
        "z row, column x2: 4m - 3",
        "value of z: 0",
    ];
    let cj = ["c_j − z_j row, column x1: 2", "c_j − z_j row, column x1: 2 + 2M", "z_j row, column x1: fill"];
    let said = [
        typed(BEVCO, "big-m", 0, &standard),
        typed(BEVCO, "big-m cj", 0, &cj),
        typed(BEVCO, "big-m hillier", 0, &["−Z row, column x̄5: fill", "value of −Z: 30M", "value of −Z: fill"]),
        typed(BEVCO, "two-phase taha", 0, &["r row, column x1: fill"]),
        typed(BEVCO, "two-phase dictionary", 0, &["w equation, column x2: fill"]),
        typed(BEVCO, "two-phase", 5, &["value of z: fill"]),
        typed(BEVCO, "revised", 0, &["price y2: fill"]),
    ];
    expect_file!["expected/substitution_slips.txt"].assert_eq(&said.concat());
}

#[test]
fn working_in_the_signs_of_each_layout() {
    let minimum = "min 7 - 3x - 2y; x + y <= 4; 2x + y <= 6";
    let dictionary = [
        "s2 equation, column x2: -8/3",
        "z equation, column s1: 1",
        "x1 equation, column s1: 1",
        "s2 equation, constant: 6",
    ];
    let cj =
        ["z_j row, column x2: 3", "c_j − z_j row, column x2: 1", "c_j − z_j row, column s1: 2", "value of z: fill"];
    let primed = ["z_j' row, column y: fill", "c_j' − z_j' row, column y: fill", "value of −z: fill"];
    let said = [
        typed(REDDY_MIKKS, "dictionary", 1, &dictionary),
        typed(DUAL, "dual dictionary", 1, &["x2 equation, column x1: fill"]),
        typed(REDDY_MIKKS, "cj", 1, &cj),
        typed(REDDY_MIKKS, "costs", 1, &["c_j − z_j row, column x2: fill", "value of z: fill"]),
        typed(REDDY_MIKKS, "cj-minus-zj", 1, &["−z row, column x2: fill", "value of −z: fill"]),
        typed(minimum, "cj min-as-max", 1, &primed),
        typed(minimum, "bottom min-as-max", 1, &["−z row, column y: fill", "value of −z: fill"]),
        typed(minimum, "dictionary min-as-max", 1, &["−z equation, column y: fill", "value of −z: fill"]),
        typed(minimum, "revised hillier", 1, &["x3 row, column 2 of B⁻¹: fill", "value of Z: fill"]),
    ];
    expect_file!["expected/layouts.txt"].assert_eq(&said.concat());
}
