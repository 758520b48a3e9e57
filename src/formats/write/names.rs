//! Respelling the names that a format would refuse or misread.

use std::collections::HashMap;

use super::decimals::abbreviated_list;
use crate::formats::draft::{CONSTANT_COLUMN, is_one_of};
use crate::model::Model;

pub struct Spelling {
    /// What a name may hold after its first letter, besides letters and digits.
    marks: &'static str,
    length: usize,
    /// Whether `x1`, `X1` and `x_1` would be taken for one name.
    ignores_case_and_underscores: bool,
    /// Whether a word such as `free` or `end` would be taken for the keyword.
    reserves_keywords: bool,
}

const KEYWORDS: &str = "max maximize maximise maximum min minimize minimise minimum subject subj such st st. s.t. s.t \
    bound bounds free inf infinity gen general generals int integer integers bin binary binaries semi semis sec sin \
    sos sos1 sos2 pwl pwlobj lazy title end";

pub const CPLEX: Spelling =
    Spelling { marks: "_.#$%&@'{}~", length: 64, ignores_case_and_underscores: false, reserves_keywords: true };
pub const LP_SOLVE: Spelling =
    Spelling { marks: "_[]{}.&#$%~'@", length: 64, ignores_case_and_underscores: false, reserves_keywords: true };
pub const LINDO: Spelling =
    Spelling { marks: "_", length: 8, ignores_case_and_underscores: true, reserves_keywords: true };
pub const MPS: Spelling =
    Spelling { marks: "_.,+-()[]{}#%&@'~", length: 64, ignores_case_and_underscores: false, reserves_keywords: false };

impl Spelling {
    /// Makes every name legal and distinct, and says which were changed.
    pub fn apply(&self, model: &mut Model) -> Option<String> {
        let mut changes = Vec::new();
        let variables = model.variables.iter_mut().map(|variable| &mut variable.name);
        self.respell(variables.collect(), "x", &mut changes);
        let labels = model.constraints.iter_mut().filter_map(|row| row.label.as_mut());
        self.respell([&mut model.objective_name].into_iter().chain(labels).collect(), "r", &mut changes);
        (!changes.is_empty()).then(|| format!("Names are changed to suit the format: {}.", abbreviated_list(&changes)))
    }

    fn respell(&self, names: Vec<&mut String>, stem: &str, changes: &mut Vec<String>) {
        let legal: Vec<String> = names.iter().map(|name| self.legal(name, stem)).collect();
        // A name that is fine as it stands keeps its spelling; changed names must avoid it.
        let mut owners = HashMap::from([(self.key(CONSTANT_COLUMN), usize::MAX)]);
        for (k, name) in names.iter().enumerate().filter(|(k, name)| ***name == legal[*k]) {
            owners.entry(self.key(name)).or_insert(k);
        }
        for (k, (name, legal)) in names.into_iter().zip(legal).enumerate() {
            let numbered = (k + 1..).map(|number| {
                let number = number.to_string();
                format!("{}_{number}", &legal[..legal.len().min(self.length - number.len() - 1)])
            });
            let mut spellings = [legal.clone()].into_iter().chain(numbered);
            let free = spellings.find(|spelling| *owners.entry(self.key(spelling)).or_insert(k) == k);
            if let Some(free) = free.filter(|free| free != name) {
                changes.push(format!("{name} to {free}"));
                *name = free;
            }
        }
    }

    fn key(&self, name: &str) -> String {
        if self.ignores_case_and_underscores { name.to_ascii_lowercase().replace('_', "") } else { name.to_owned() }
    }

    fn legal(&self, name: &str, stem: &str) -> String {
        let mut legal = String::new();
        for (at, c) in name.char_indices() {
            match c {
                _ if c.is_ascii_alphanumeric() || self.marks.contains(c) => legal.push(c),
                '+' | '-' | '\'' if at + 1 == name.len() => legal += if c == '-' { "_m" } else { "_p" },
                _ if legal.is_empty() || legal.ends_with('_') || at + c.len_utf8() == name.len() => {}
                _ => legal.push('_'),
            }
        }
        if !legal.starts_with(|c: char| c.is_ascii_alphabetic())
            || (self.reserves_keywords && is_one_of(&legal, KEYWORDS))
        {
            legal.insert_str(0, stem);
        }
        legal.truncate(self.length);
        legal
    }
}

/// A name for each constraint: its label, or else `c1`, `c2`, … unless a label has taken that.
pub fn row_names(model: &Model) -> Vec<String> {
    let mut taken: Vec<&str> = model.constraints.iter().filter_map(|row| row.label.as_deref()).collect();
    taken.push(&model.objective_name);
    taken.sort();
    let name = |i: usize| {
        let mut name = model.constraint_name(i);
        while model.constraints[i].label.is_none() && taken.binary_search(&name.as_str()).is_ok() {
            name.push('a');
        }
        name
    };
    (0..model.constraints.len()).map(name).collect()
}
