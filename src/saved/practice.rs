//! The Practice tab's part of a lesson. It stands beside the user's own model, and never touches it.

use serde::{Deserialize, Serialize};

use crate::lessons::practice::Recipe;
use crate::lessons::{Level, Progress};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Practice {
    pub recipe: Recipe,
    /// The short questions, the drill or the graphical method.
    pub answers: Progress,
    /// The pivots.
    pub history: Progress,
}

impl Practice {
    pub fn of(recipe: Recipe) -> Self {
        Self { recipe, ..Self::default() }
    }

    /// The fragment, without its `#`, that sets someone else this problem.
    pub fn link(&self, level: Level) -> String {
        let Recipe { topic, difficulty, seed } = self.recipe;
        let by_hand = if level == Level::Hand { "&level=hand" } else { "" };
        format!("topic={topic}&difficulty={difficulty}&seed={seed}{by_hand}")
    }

    /// Follows one option of a link, if it is about practice. The error says why it cannot be followed.
    pub(super) fn set_option(&mut self, key: &str, value: &str) -> Option<Result<(), String>> {
        let mut recipe = self.recipe;
        let outcome = match key {
            "topic" => value.parse().map(|topic| recipe.topic = topic).map_err(|why| why.to_string()),
            "difficulty" => value.parse().map(|level| recipe.difficulty = level).map_err(|why| why.to_string()),
            "seed" => Recipe::read_seed(value).map(|seed| recipe.seed = seed),
            _ => return None,
        };
        *self = Self::of(recipe);
        Some(outcome)
    }
}
