//! A thousand ways to write a few models, and what becomes of them when they are damaged at random.
//!
//! In a file of variants, `@ template ⟹ model` begins a group, and each line after it takes the place of the
//! template's `{}`. `⏎` is a line break. A line may end in its own `⟹ model`, in `⟹ refused` where it is faulty or
//! beyond the reader, or in `⟹ noted` where it is read otherwise than it was meant and the reader says what it assumed.

use std::collections::BTreeMap;

use pivotlab::Model;
use pivotlab::formats::typed::{read, write};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::common;

const FILES: [&str; 6] = [
    include_str!("variants/objectives.txt"),
    include_str!("variants/rows.txt"),
    include_str!("variants/signs.txt"),
    include_str!("variants/numbers.txt"),
    include_str!("variants/models.txt"),
    include_str!("variants/pitfalls.txt"),
];

/// Each text, and what is expected of it.
fn variants() -> Vec<(String, &'static str)> {
    let (mut template, mut usual, mut variants) = ("", "", Vec::new());
    for line in FILES.iter().flat_map(|file| file.lines()).filter(|line| !line.is_empty()) {
        let (text, expected) = line.split_once(" ⟹ ").unwrap_or((line, usual));
        match text.strip_prefix("@ ") {
            Some(text) => (template, usual) = (text, expected),
            None => variants.push((template.replace("{}", text).replace('⏎', "\n"), expected)),
        }
    }
    variants
}

/// The model without its labels, and without the order and spelling of its variables.
fn mathematics(model: &Model) -> String {
    let name = |j: usize| model.variables[j].name.to_lowercase().replace('_', "");
    let variables: BTreeMap<_, _> =
        model.variables.iter().enumerate().map(|(j, own)| (name(j), (&own.cost, own.sign))).collect();
    let rows = model.constraints.iter().map(|row| {
        (row.terms().iter().map(|(j, value)| (name(*j), value)).collect::<BTreeMap<_, _>>(), row.relation, &row.rhs)
    });
    format!("{:?} {:?} {variables:?} {:?}", model.sense, model.constant, rows.collect::<Vec<_>>())
}

#[test]
fn no_variant_is_silently_misread() {
    let is_right = |(text, expected): &(String, &str)| match (read(text), *expected) {
        (reading, "refused") => reading.is_err(),
        (Ok(reading), "noted") => reading.notes.iter().any(|note| !note.message.ends_with("taken as ≥ 0.")),
        (Ok(reading), plain) => mathematics(&reading.model) == mathematics(&common::model(plain)),
        (Err(_), _) => false,
    };
    let wrong: Vec<_> = variants().into_iter().filter(|variant| !is_right(variant)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// A variant with pieces cut out, and pieces of others put in.
fn damaged() -> impl Strategy<Value = String> {
    let texts: Vec<Vec<char>> = variants().iter().map(|(text, _)| text.chars().collect()).collect();
    let texts = &*texts.leak();
    let splice = (any::<Index>(), 0..6_usize, select(texts), any::<Index>(), 0..8_usize);
    (select(texts), prop::collection::vec(splice, 1..4)).prop_map(|(mut text, splices)| {
        for (at, cut, other, from, length) in splices {
            let at = at.index(text.len() + 1);
            text.splice(at..text.len().min(at + cut), other.iter().copied().skip(from.index(other.len())).take(length));
        }
        text.into_iter().collect()
    })
}

proptest! {
    #![proptest_config(common::seeded(2000))]

    #[test]
    fn any_text_is_read_or_refused_and_its_fixes_apply(text in prop_oneof![9 => damaged(), 1 => any::<String>()]) {
        let diagnostics = match read(&text) {
            Ok(reading) => {
                let again = read(&write(&reading.model)).map(|again| mathematics(&again.model));
                prop_assert_eq!(again, Ok(mathematics(&reading.model)));
                reading.notes
            }
            Err(error) => error.faults,
        };
        for diagnostic in diagnostics {
            prop_assert!(diagnostic.span.is_none_or(|span| text.get(span).is_some()));
            for fix in diagnostic.fixes {
                prop_assert_ne!(fix.apply(&text), text.clone());
            }
        }
    }
}
