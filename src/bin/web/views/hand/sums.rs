//! Ratios or a tableau to fill in: what has been written, and what the coach says of it.

use leptos::prelude::*;
use pivotlab::lessons::by_hand::words::{Blanks, Comment};
use pivotlab::lessons::practice::Try;
use pivotlab::notation::{BlankField, Block, CellControl, Table, Words};

use super::Desk;
use crate::platform::keyboard::rescue_focus;
use crate::platform::storage::Store;
use crate::ui::document::{Doc, Say};
use crate::ui::table::{BlankEvent, BlanksTable, Keypad, blank_selector, focus_blank};
use crate::ui::widgets::Button;

/// The cells are kept through a reload, under a first line that tells their exercise from any other.
const DRAFT_KEY: &str = "handwork";

#[derive(Clone, Copy)]
pub struct Paper {
    desk: Desk,
    pub blanks: StoredValue<Blanks>,
    /// What stood in each blank when it was last left.
    pub texts: RwSignal<Vec<String>>,
    /// The blank that has the focus, or had it last.
    at: RwSignal<usize>,
    comment: RwSignal<Comment>,
    is_helped: StoredValue<bool>,
}

impl Paper {
    fn new(desk: Desk, blanks: Blanks) -> Self {
        let draft = Store::Tab.load_text(DRAFT_KEY).unwrap_or_default();
        let mut lines = draft.split('\n');
        let is_ours = lines.next() == Some(&blanks.signature());
        let texts: Vec<String> =
            blanks.blanks.iter().map(|_| lines.next().filter(|_| is_ours).unwrap_or_default().to_owned()).collect();
        let opening = desk.tutor.session.get_untracked().map(|session| blanks.opening(&session)).unwrap_or_default();
        Self {
            desk,
            at: RwSignal::new(blanks.next_open(None, &texts).unwrap_or(0)),
            blanks: StoredValue::new(blanks),
            texts: RwSignal::new(texts),
            comment: RwSignal::new(opening),
            is_helped: StoredValue::new(false),
        }
    }

    fn table(self) -> Table {
        let (blanks, texts) = (self.blanks.read_value(), self.texts.read());
        let mut table = blanks.table.clone();
        for (index, blank) in blanks.blanks.iter().enumerate() {
            let (text, (before, after)) = (texts[index].clone(), blank.around.clone());
            let is_right = (!text.is_empty()).then(|| blanks.check(index, &texts).is_ok());
            let field = BlankField { index, name: blanks.name(index), text, is_right, before, after };
            table.rows[blank.at.0][blank.at.1].control = Some(Box::new(CellControl::Blank(field)));
        }
        table
    }

    fn handle(self, event: BlankEvent) {
        match event {
            BlankEvent::Focus(index) => self.visit(index),
            BlankEvent::Leave(index, text) => self.write(index, &text),
            BlankEvent::Enter(index, text) => {
                self.write(index, &text);
                self.go_on();
            }
            BlankEvent::Arrow(index, text, direction) => {
                self.write(index, &text);
                self.blanks.read_value().neighbour(index, direction).into_iter().for_each(focus_blank);
            }
        }
    }

    /// The student has come to a blank. If it is wrong, they are told why again.
    pub fn visit(self, index: usize) {
        self.at.set(index);
        let comment = self.blanks.read_value().comment(index, &self.texts.read_untracked());
        if let Some(comment) = comment.filter(Comment::is_wrong) {
            self.comment.set(comment);
        }
    }

    /// The student has left a blank with this in it.
    pub fn write(self, index: usize, text: &str) {
        // A blank also loses the focus when its card is taken away.
        if self.texts.try_with_untracked(|texts| texts[index] == text.trim()) != Some(false) {
            return;
        }
        self.texts.update(|texts| texts[index] = text.trim().to_owned());
        let (blanks, texts) = (self.blanks.read_value(), self.texts.get_untracked());
        self.comment.set(blanks.comment(index, &texts).unwrap_or_else(|| blanks.progress(&texts)));
        if let Err(slip) = blanks.check(index, &texts) {
            self.desk.tutor.report(Try::sums(&blanks.exercise, Some(slip)));
        }
        self.settle(true);
    }

    /// Enter: on to the next blank that wants work, unless this one is wrong.
    pub fn go_on(self) {
        let (blanks, texts, at) = (self.blanks.read_value(), self.texts.get_untracked(), self.at.get_untracked());
        let stays = !texts[at].is_empty() && blanks.check(at, &texts).is_err_and(|slip| !slip.is_carried());
        let next = if stays { Some(at) } else { blanks.next_open(Some(at), &texts) };
        next.into_iter().for_each(focus_blank);
    }

    /// Pivotlab fills in the blank that has the focus, or all of its row.
    fn hand_back(self, whole_row: bool) {
        let (blanks, at) = (self.blanks.read_value(), self.at.get_untracked());
        let given = |k: usize| k == at || (whole_row && blanks.blanks[k].at.0 == blanks.blanks[at].at.0);
        self.texts.update(|texts| (0..texts.len()).filter(|&k| given(k)).for_each(|k| texts[k] = blanks.answer(k)));
        self.is_helped.set_value(true);
        self.go_on();
        self.comment.set(blanks.given(at));
        self.settle(false);
    }

    fn hint(self) {
        let at = self.at.get_untracked();
        focus_blank(at);
        self.comment.set(self.blanks.read_value().hint(at));
    }

    /// Keeps the draft or, once every blank is right, goes on.
    fn settle(self, own: bool) {
        let (blanks, texts) = (self.blanks.read_value(), self.texts.get_untracked());
        if blanks.next_open(None, &texts).is_some() {
            Store::Tab.save_text(DRAFT_KEY, &format!("{}\n{}", blanks.signature(), texts.join("\n")));
            return;
        }
        Store::Tab.remove(DRAFT_KEY);
        self.desk.tutor.report(Try::sums(&blanks.exercise, None).filter(|_| !self.is_helped.get_value()));
        self.desk.finish(own);
    }
}

pub fn cards(desk: Desk, blanks: Blanks) -> AnyView {
    let (question, (title, source_title)) = (blanks.question(), blanks.titles());
    let source = blanks.source.clone().map(|table| {
        view! { <div class="hand-source"><Doc blocks=vec![Block::Table(table)] /></div> }
    });
    let (has_source, has_rows) = (source.is_some(), blanks.has_rows());
    let is_opening =
        blanks.is_substitution() && desk.tutor.session.get_untracked().is_some_and(|session| session.cursor() == 0);
    let paper = Paper::new(desk, blanks);
    rescue_focus(&blank_selector(paper.at.get_untracked()));
    let on_event = Callback::new(move |event| paper.handle(event));
    let message: Signal<Words> = Signal::derive(move || paper.comment.get().words);
    let verdict = move || paper.comment.read().grade;
    let (first_title, second_title) = if has_source { (source_title, Some(title)) } else { (title, None) };
    view! {
        <section class="card coach hand-coach" class:opening=is_opening>
            <h2 class="headline"><Say words=question /></h2>
            <p class="message" role="status" data-verdict=verdict><Say words=message /></p>
            <div class="row answers">
                <Button label="Hint" on_click=move || paper.hint() />
                <Button label="Fill this cell" on_click=move || paper.hand_back(false) />
                {has_rows.then(|| view! { <Button label="Fill this row" on_click=move || paper.hand_back(true) /> })}
            </div>
        </section>
        <section class="card stack current">
            <div class="row spread">
                <h2><Say words=first_title /></h2>
                {desk.controls()}
            </div>
            {source}
            {second_title.map(|words| view! { <h2><Say words /></h2> })}
            <BlanksTable label="Current tableau" table=Signal::derive(move || Some(paper.table())) on_event />
            <Keypad has_m=paper.blanks.read_value().has_m() on_event />
            // On a phone the coach is out of sight while the keyboard is up.
            <p class="message echo" aria-hidden="true" data-verdict=verdict><Say words=message /></p>
        </section>
    }
    .into_any()
}
