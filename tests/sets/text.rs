//! Reading and writing a set, its links, and each student's numbers.

use expect_test::expect;
use pivotlab::saved::{link, set_item};
use pivotlab::sets::link::SetLink;
use pivotlab::sets::{HandIn, MAX_ITEMS, MAX_SET_BYTES, ProblemSet, SetError, SetItem, SetProblem, questions};
use pivotlab::{Options, solve};
use proptest::prelude::*;

use crate::common::seeded;
use crate::{PAINT, all_problems, item, set_of};

const FROZEN_SET: &str = include_str!("../frozen/v1-set.txt");

#[test]
fn example_files_one_after_another_are_a_set() {
    let files = [
        include_str!("../../assets/examples/new-product.txt"),
        include_str!("../../assets/stories/bread-and-buns.txt"),
        include_str!("../../assets/examples/first-loop.txt"),
    ];
    let text = format!("\u{feff}{}", files.concat().replace('\n', "\r\n"));
    let set = ProblemSet::read(&text).unwrap();
    let lessons: Vec<String> =
        set.items.iter().map(|item| SetProblem::open(item, 0).unwrap().lessons[0].to_string()).collect();
    assert_eq!(lessons, ["repair", "formulate", "table"]);
    assert_eq!(set.id(), ProblemSet::read(&files.join("\n\n")).unwrap().id());
    assert!(set_item::is_set(&text) && !set_item::is_set(files[0]));
}

#[test]
fn a_text_that_is_no_set_is_refused_with_its_cause() {
    let refusal = |text: &str| ProblemSet::read(text).unwrap_err();
    assert_eq!(refusal(PAINT), SetError::Empty);
    assert_eq!(refusal("# Set: A\nmax x\n# Title: B"), SetError::TextBeforeTitle(2));
    assert_eq!(refusal("# Version: 2\n# Title: B"), SetError::Newer);
    assert_eq!(refusal(&"# Title: B\n".repeat(MAX_ITEMS + 1)), SetError::TooManyItems);
    assert_eq!(refusal(&"#".repeat(MAX_SET_BYTES + 1)), SetError::TooLarge);
}

#[test]
fn a_faulty_problem_names_its_line_and_leaves_the_others_alone() {
    let text = "\
# Title: Level\n# Level: hard\nmax x\nx <= 1
# Title: Product\n\nmax x\n\nx * y <= 1
# Title: Method\n# Open: simplex dual\nmax x\nx <= 1
# Title: Question\n# Open: simplex quick\nmax x\nx <= 1
# Title: No story\n# Open: formulate\nmax x\nx <= 1
# Title: No change\n# Open: analysis what-if\nmax x\nx <= 1
# Title: Parameter\n# Own numbers: yes\nmax x\nx <= 1 + t\nparameter t >= 0
# Title: Recipe\n# Generate: big-m\nmax x
# Title: Sound\nmax x\nx <= 1";
    let set = ProblemSet::read(text).unwrap();
    let outcome = |item: &SetItem| SetProblem::open(item, 0).err().unwrap_or("It opens.".to_owned());
    expect![[r#"
        Line 2, “Level”: “hard” is not one of watch, choose, hand.
        Line 9: “x * y” multiplies two variables, so it is not linear. Each term must be a number times one variable. Is a + or − missing?
        The dual method needs a start that is optimal already, but x has the coefficient 1 in the objective, and can still improve z.
        “Open”: “quick” is not one of auto, primal, big-m, two-phase, dual, generalized, revised, revised-dual, free, karmarkar.
        To be formulated, a problem needs a story.
        This question needs a changed model, and both models must be small.
        A story to formulate, a changed model, a tableau or a model with a parameter cannot have other numbers for each student.
        Line 32, “Generate”: it needs a topic, a difficulty and a seed, such as “big-m easy 7”.
        It opens."#]].assert_eq(&set.items.iter().map(outcome).collect::<Vec<_>>().join("\n"));
}

#[test]
fn rewording_keeps_a_set_s_id_and_another_problem_does_not() {
    let id = |fields: &[&str], model: &str| set_of([item(fields, model)]).id();
    assert_eq!(id(&[], PAINT), id(&["Story: Paint.", "Hints: no"], &PAINT.replace(" <=", "   <=")));
    for other in [id(&[], &PAINT.replace("24", "25")), id(&["Open: graph"], PAINT), id(&["Level: hand"], PAINT)] {
        assert_ne!(other, id(&[], PAINT));
    }
    let twins = set_of([item(&[], PAINT), item(&[], PAINT)]);
    assert_ne!(twins.key_of(0), twins.key_of(1));
}

#[test]
fn a_link_holds_a_set_and_a_cut_one_is_refused() {
    let link = SetLink { position: Some(2), present: true, ..SetLink::of(FROZEN_SET) };
    assert_eq!(SetLink::read(&link.write()), Ok(link.clone()));
    assert_eq!(SetLink::read(&link.write()[..200]), Err(SetError::DamagedLink));
    assert_eq!(SetLink::read("set2=abc"), Err(SetError::Newer));
    assert_eq!(SetLink::read(&SetLink::of(&" ".repeat(10 * MAX_SET_BYTES)).write()), Err(SetError::TooLarge));
    for by_hand in ["#set=%23%20Title%3A%20A%0Amax%20x+y", "set=%23+Title%3A+A%0Amax+x%2By"] {
        assert!(link::names_set(by_hand));
        assert_eq!(SetLink::read(by_hand), Ok(SetLink::of("# Title: A\nmax x+y")));
    }
    assert!(!link::names_set("lp=max%20x&view=learn"));
}

#[test]
fn every_question_that_the_builder_offers_can_be_read() {
    let models = [
        PAINT,
        "max x\nx <= 1 + t\nparameter t >= 0",
        "max x + y\n2x + y <= 3\nx, y integer",
        include_str!("../../assets/examples/first-loop.txt"),
    ];
    for model in models {
        for question in questions::suiting(&pivotlab::read(model).unwrap()) {
            assert_eq!(pivotlab::saved::SavedLesson::of(model).open_question(question.words), Ok(()));
        }
    }
}

#[test]
fn own_numbers_differ_between_students_and_take_as_many_pivots() {
    let item = item(&["Own numbers: yes"], PAINT);
    let mut texts: Vec<String> = (0..30).map(|variant| SetProblem::open(&item, variant).unwrap().lesson.text).collect();
    let steps = |text: &String| solve(&pivotlab::read(text).unwrap().model, &Options::default()).unwrap().steps().len();
    assert!(texts.iter().all(|text| steps(text) == steps(&texts[0])));
    texts.sort();
    texts.dedup();
    assert!(texts.len() > 25, "{}", texts.len());
}

#[test]
fn every_problem_with_own_numbers_opens_or_says_why_not() {
    for item in all_problems() {
        let item = SetItem { has_own_numbers: true, ..item };
        if SetProblem::open(&item, 0).is_ok() {
            for variant in [1, 77, u32::MAX] {
                assert_eq!(SetProblem::open(&item, variant).err(), None, "{} {variant}", item.title);
            }
        }
    }
}

/// Text made of the pieces that mean something in a set.
fn set_like_text() -> impl Strategy<Value = String> {
    let pieces = [
        "# Title: A",
        "# Story: B",
        "#",
        "#   ",
        "# Changed to:",
        "# Level: hand",
        "# Decide: x",
        "# Open: graph",
        "\n",
        "\n",
        "\r",
        "max x",
        "x <= 4",
        "é",
        ":",
        "**",
        "# Moves: 1",
        "# Generate: primal easy 1",
    ];
    prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..14).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn whatever_is_typed_into_the_builder_stays_in_its_own_item(texts in prop::array::uniform4(set_like_text())) {
        let [title, story, model, changed] = texts.map(|text| text.replace('\r', ""));
        let typed = SetItem { title, story, model, changed, ..SetItem::default() };
        let read = ProblemSet::read(&set_of([typed, item(&[], PAINT)]).write()).unwrap();
        prop_assert_eq!(read.items.len(), 2);
        prop_assert_eq!((read.items[0].level, read.items[0].recipe, &*read.items[0].question), (Default::default(), None, ""));
        prop_assert_eq!(ProblemSet::read(&read.write()).unwrap().id(), read.id());
    }

    #[test]
    fn a_damaged_set_is_read_or_refused(cut in any::<prop::sample::Index>(), insert in set_like_text(), length in 0..40_usize) {
        let characters: Vec<char> = FROZEN_SET.chars().collect();
        let (before, after) = characters.split_at(cut.index(characters.len()));
        let text: String = before.iter().copied().chain(insert.chars()).chain(after.iter().copied().skip(length)).collect();
        prop_assert!(HandIn::read(&text).is_err());
        for item in ProblemSet::read(&text).iter().flat_map(|set| &set.items).filter(|item| !item.is_note()) {
            if let Err(why) = SetProblem::open(item, 5) {
                prop_assert!(!why.is_empty());
            }
        }
    }
}
