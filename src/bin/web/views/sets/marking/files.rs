//! Reads a class's files, finds their set, and marks them in slices.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use leptos::prelude::*;
use leptos::task::spawn_local;
use pivotlab::sets::{HandIn, HandInError, MAX_HAND_IN_BYTES, Marking, ProblemSet};
use web_sys::File;

use super::super::storage;
use crate::app::use_app;
use crate::platform::files;
use crate::platform::slices::{in_slices, repeat_while};

type ReadFile = (String, Result<HandIn, HandInError>);

#[derive(Clone, Copy)]
pub struct ClassFiles {
    /// `None` until the set is known.
    pub marking: RwSignal<Option<Marking>>,
    /// Whether every file has been read and marked.
    pub is_ready: Memo<bool>,
    /// Every file but that of the set. They are kept, since the set may come later, or be replaced.
    read: RwSignal<Vec<ReadFile>>,
    unread: RwSignal<usize>,
    /// Marking goes on under this while the dialog is closed.
    owner: StoredValue<Owner>,
}

impl ClassFiles {
    pub fn new() -> Self {
        let (marking, unread) = (RwSignal::new(None::<Marking>), RwSignal::new(0));
        let is_marked = move || marking.read().as_ref().is_some_and(|marking| marking.waiting() == 0);
        let class = Self {
            marking,
            is_ready: Memo::new(move |_| unread.get() == 0 && is_marked()),
            read: RwSignal::default(),
            unread,
            owner: StoredValue::new(Owner::current().unwrap_or_default()),
        };
        let dropped = use_app().sets.files_to_mark;
        Effect::new(move || {
            dropped.track();
            let files = std::mem::take(&mut *dropped.write_untracked());
            if !files.is_empty() {
                *unread.write() += files.len();
                spawn_local(class.add(files));
            }
        });
        class
    }

    pub fn count(self) -> usize {
        self.read.read().len() + usize::from(self.marking.read().is_some())
    }

    pub fn clear(self) {
        self.read.set(Vec::new());
        self.marking.set(None);
    }

    pub fn standing(self) -> String {
        let first_hand_in = || {
            self.read.read().iter().find_map(|(_, read)| read.as_ref().ok().map(|hand_in| hand_in.set_title.clone()))
        };
        match &*self.marking.read() {
            _ if self.unread.get() > 0 => "Reading the files…".to_owned(),
            Some(marking) if marking.waiting() > 0 => "Marking…".to_owned(),
            Some(marking) => match marking.students().len() {
                0 if !self.read.read().is_empty() => "None of these files could be marked.".to_owned(),
                0 => format!("The set is “{}”. Now add the students’ files.", marking.set.display_title()),
                1 => "1 hand-in is marked.".to_owned(),
                count => format!("{count} hand-ins are marked."),
            },
            None => match (first_hand_in(), self.read.read().first()) {
                (Some(title), _) => format!(
                    "These hand-ins are for “{title}”. Add that set’s file too, since they are marked against it."
                ),
                (None, Some((file, Err(why)))) => format!("No file could be marked. {file}: {why}"),
                (None, _) => "Or drop the whole class’s files anywhere on the page.".to_owned(),
            },
        }
    }

    async fn add(self, files: Vec<File>) {
        let (mut batch, mut sets) = (Vec::new(), Vec::new());
        for file in &files {
            let text = files::text(file, MAX_HAND_IN_BYTES).await;
            match ProblemSet::read(&text) {
                Ok(set) => sets.push((file.name(), set)),
                Err(_) => batch.push((file.name(), HandIn::read(&text))),
            }
        }
        self.queue(batch, sets);
        *self.unread.write() -= files.len();
        let step = move || self.marking.write().as_mut().is_some_and(Marking::advance);
        self.owner.get_value().with(|| in_slices(move |has_time| repeat_while(has_time, step)));
    }

    /// Marks against a set that the hand-ins name: one among the files, or else the commonest that this browser has.
    fn queue(self, mut batch: Vec<ReadFile>, mut sets: Vec<(String, ProblemSet)>) {
        self.read.write().extend(batch.iter().cloned());
        let named = self.named_sets();
        let current = self.marking.read_untracked().as_ref().map(|marking| marking.set.id());
        let dropped = named.iter().find_map(|id| sets.iter().position(|(_, set)| set.id() == *id));
        let is_current_named = current.as_ref().is_some_and(|id| named.contains(id));
        let set = match dropped {
            Some(position) => Some(sets.remove(position).1),
            None if is_current_named => None,
            // Against a set that none of them names, each hand-in says why it is not marked.
            None => named.iter().find_map(|id| storage::set_with_id(id)).or_else(|| Some(sets.pop()?.1)),
        };

        let other_sets: Vec<ReadFile> = sets.into_iter().map(|(file, _)| (file, Err(HandInError::Foreign))).collect();
        self.read.write().extend(other_sets.iter().cloned());
        batch.extend(other_sets);
        if let Some(set) = set.filter(|set| Some(set.id()) != current) {
            self.marking.set(Some(Marking::new(set.into())));
            batch = self.read.get_untracked();
        }
        if let Some(marking) = &mut *self.marking.write() {
            for (file, hand_in) in batch {
                marking.add(&file, hand_in);
            }
        }
    }

    /// The ids of the sets that the hand-ins are for, the commonest first.
    fn named_sets(self) -> Vec<String> {
        let mut counts: BTreeMap<String, usize> = BTreeMap::new();
        for hand_in in self.read.read_untracked().iter().filter_map(|(_, read)| read.as_ref().ok()) {
            *counts.entry(hand_in.set.clone()).or_default() += 1;
        }
        let mut ids: Vec<String> = counts.keys().cloned().collect();
        ids.sort_by_key(|id| Reverse(counts[id]));
        ids
    }
}
