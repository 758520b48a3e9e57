//! A long list, a page at a time.

use std::ops::Range;

use leptos::prelude::*;

use crate::ui::widgets::Button;

const ROWS_PER_PAGE: usize = 50;

#[derive(Clone, Copy)]
pub struct Pager {
    /// The positions of the lines that are listed.
    members: Memo<Vec<usize>>,
    /// It lies past the last page if the list has become shorter.
    wanted_page: RwSignal<usize>,
}

impl Pager {
    pub fn new(members: Memo<Vec<usize>>) -> Self {
        Self { members, wanted_page: RwSignal::new(0) }
    }

    pub fn go_to_start(self) {
        self.wanted_page.set(0);
    }

    /// The members on the current page.
    pub fn shown(self) -> Vec<usize> {
        self.members.read()[self.range()].to_vec()
    }

    /// Previous, Next, and where the page lies in the list.
    pub fn controls(self) -> AnyView {
        let position = move || {
            let Range { start, end } = self.range();
            format!("{}–{end} of {}", end.min(start + 1), self.members.read().len())
        };
        view! {
            <Button
                label="Previous"
                disabled=Signal::derive(move || self.page() == 0)
                on_click=move || self.wanted_page.set(untrack(|| self.page()) - 1)
            />
            <Button
                label="Next"
                disabled=Signal::derive(move || self.page() == self.last_page())
                on_click=move || self.wanted_page.set(untrack(|| self.page()) + 1)
            />
            <span class="muted position" aria-live="polite">
                {position}
            </span>
        }
        .into_any()
    }

    fn last_page(self) -> usize {
        self.members.read().len().saturating_sub(1) / ROWS_PER_PAGE
    }

    fn page(self) -> usize {
        self.wanted_page.get().min(self.last_page())
    }

    fn range(self) -> Range<usize> {
        let start = self.page() * ROWS_PER_PAGE;
        start..(start + ROWS_PER_PAGE).min(self.members.read().len())
    }
}
