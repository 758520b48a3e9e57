//! The forms that an answer is printed in, and the flags that choose them.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use pivotlab::keyword::Keyword;
use serde::Serialize;

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("reports have only strings for keys") + "\n"
}

/// Parses a flag's word, and lists the choices in the help.
pub fn choice<K: Keyword + Send + Sync>() -> impl TypedValueParser<Value = K> {
    PossibleValuesParser::new(K::ALL.iter().map(|choice| choice.keyword())).try_map(|word| K::from_keyword(&word))
}
