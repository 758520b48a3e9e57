//! Typesets the library's words and documents.
//!
//! A document has thousands of nodes and no behaviour, so they are made directly, and a change rewrites only the
//! blocks and cells that differ. Text only ever goes into text nodes.

use leptos::html::{div, span};
use leptos::prelude::*;
use leptos::tachys::html::directive::DirectiveAttribute;
use pivotlab::Fraction;
use pivotlab::figure::CONSTRAINT_COLOURS;
use pivotlab::notation::{Align, Block, Cell, Mark, Numerals, Piece, Symbol, Table, TableKind, Tone, Words};
use wasm_bindgen::prelude::wasm_bindgen;
use web_sys::{Element, Node};

use crate::app::use_app;

#[wasm_bindgen]
extern "C" {
    /// In `assets/overflow.js`.
    #[wasm_bindgen(js_name = watchOverflow)]
    fn watch_overflow(frame: &Element, content: &Element);
}

/// A phrase, inline. With `terms`, those of the glossary open their definitions.
#[component]
pub fn Say(#[prop(into)] words: Signal<Words>, #[prop(optional)] terms: bool) -> impl IntoView {
    let fill = typeset(words, terms, |setter, parent, words, earlier| {
        if earlier != Some(words) {
            parent.set_text_content(None);
            setter.words(parent, words);
        }
    });
    span().directive(fill, ()).into_any()
}

/// Paragraphs and tables, one below another.
#[component]
pub fn Doc(#[prop(into)] blocks: Signal<Vec<Block>>, #[prop(optional)] terms: bool) -> impl IntoView {
    let fill = typeset(blocks, terms, |setter, parent, blocks, earlier| {
        setter.blocks(parent, blocks, earlier.map_or(&[], Vec::as_slice));
    });
    div().class("doc").directive(fill, ()).into_any()
}

/// Keeps an element filled with `content`. `write` is also given what the element holds now.
fn typeset<T: Clone + Send + Sync + 'static>(
    content: Signal<T>,
    terms: bool,
    write: fn(Typesetter, &Element, &T, Option<&T>),
) -> impl Fn(Element) + Clone + 'static {
    let numerals = use_app().numerals;
    let effect = StoredValue::new_local(None);
    move |element: Element| {
        let update = move |earlier: Option<Option<(T, Numerals)>>| {
            let (content, numerals) = (content.try_get()?, numerals.get());
            let earlier = earlier.flatten().filter(|(_, then)| *then == numerals).map(|(content, _)| content);
            if earlier.is_none() {
                element.set_text_content(None);
            }
            write(Typesetter(numerals), &element, &content, earlier.as_ref());
            if terms {
                crate::ui::glossary::mark_terms(&element);
            }
            Some((content, numerals))
        };
        effect.set_value(Some(RenderEffect::new(update)));
    }
}

/// The classes that `style/doc.css` knows a cell by.
pub fn cell_class(cell: &Cell) -> String {
    let align = match cell.align {
        Align::Left => Some("left"),
        Align::Centre => None,
        Align::Right => Some("right"),
    };
    let mark = cell.mark.map(|mark| match mark {
        Mark::Entering => "mark-entering",
        Mark::Leaving => "mark-leaving",
        Mark::Pivot => "mark-pivot",
        Mark::Highlight => "mark-highlight",
        Mark::Wrong => "mark-wrong",
    });
    let zero = matches!(&cell.words.0[..], [Piece::Number(value)] if value.is_zero()).then_some("zero");
    let rules = [cell.rule_left.then_some("rule-left"), cell.rule_above.then_some("rule-above")];
    [align, mark, zero].into_iter().chain(rules).flatten().collect::<Vec<_>>().join(" ")
}

#[derive(Clone, Copy)]
pub struct Typesetter(pub Numerals);

impl Typesetter {
    fn blocks(self, parent: &Element, blocks: &[Block], earlier: &[Block]) {
        let mut next = parent.first_element_child();
        for (k, block) in blocks.iter().enumerate() {
            let present = next.take();
            next = present.as_ref().and_then(Element::next_element_sibling);
            match present.zip(earlier.get(k)) {
                Some((element, earlier)) if self.revise(&element, block, earlier) => {}
                Some((element, _)) => _ = element.replace_with_with_node_1(&self.block(parent, block)),
                None => _ = self.block(parent, block),
            }
        }
        while let Some(surplus) = next {
            next = surplus.next_element_sibling();
            surplus.remove();
        }
    }

    /// Changes a block in place if it can, which keeps a working open and a table scrolled.
    fn revise(self, element: &Element, block: &Block, earlier: &Block) -> bool {
        match (block, earlier) {
            _ if block == earlier => true,
            (Block::Working(summary, inner), Block::Working(old_summary, old_inner)) if summary == old_summary => {
                element.last_element_child().map(|body| self.blocks(&body, inner, old_inner)).is_some()
            }
            (Block::Table(table), Block::Table(old)) if same_frame(table, old) => {
                let Ok(elements) = element.query_selector_all("tbody > tr > *") else { return false };
                for (k, (cell, old)) in (0..).zip(table.rows.iter().flatten().zip(old.rows.iter().flatten())) {
                    if let Some(node) = (cell != old).then(|| elements.item(k)).flatten() {
                        let element: Element = wasm_bindgen::JsCast::unchecked_into(node);
                        element.set_class_name(&cell_class(cell));
                        self.rewrite(&element, &cell.words, &old.words);
                    }
                }
                true
            }
            _ => false,
        }
    }

    fn block(self, parent: &Element, block: &Block) -> Element {
        let filled = |parent: &Element, tag, class, words| {
            let element = add(parent, tag, class);
            self.words(&element, words);
            element
        };
        match block {
            Block::Heading(words) => filled(parent, "h2", "", words),
            Block::Paragraph(words) => filled(parent, "p", "", words),
            Block::Note(words) => filled(parent, "p", "note", words),
            Block::List(items) => {
                let list = add(parent, "ul", "");
                items.iter().for_each(|item| _ = filled(&list, "li", "", item));
                list
            }
            Block::Table(table) => self.table(parent, table),
            Block::NewPage => add(parent, "hr", "new-page"),
            Block::Graph(_) => add(parent, "span", ""),
            Block::Line(parts) => {
                let line = add(parent, "div", "line");
                self.blocks(&line, parts, &[]);
                line
            }
            Block::Working(summary, inner) => {
                let details = add(parent, "details", "working");
                filled(&details, "summary", "", summary);
                self.blocks(&add(&details, "div", ""), inner, &[]);
                details
            }
        }
    }

    fn table(self, parent: &Element, table: &Table) -> Element {
        let class = match table.kind {
            TableKind::Report => "table report",
            TableKind::Equations => "table equations",
            TableKind::Tableau => "table tableau",
            TableKind::Matrix => "table matrix",
        };
        let frame = add(parent, "div", "scroll");
        let element = add(&frame, "table", class);
        watch_overflow(&frame, &element);
        for (tag, rows) in [("thead", &table.head), ("tbody", &table.rows)] {
            let section = add(&element, tag, "");
            for row in rows {
                let line = add(&section, "tr", "");
                for cell in row {
                    let scope = if tag == "thead" { Some("col") } else { cell.heading.then_some("row") };
                    let scope = scope.filter(|_| !cell.words.is_empty());
                    let element = add(&line, if scope.is_some() { "th" } else { "td" }, &cell_class(cell));
                    if let Some(scope) = scope {
                        set(&element, "scope", scope);
                    }
                    self.words(&element, &cell.words);
                }
            }
        }
        frame
    }

    pub fn words(self, parent: &Element, words: &Words) {
        for piece in &words.0 {
            match piece {
                Piece::Text(text) => write(parent, text),
                Piece::Symbol(name) => symbol(parent, name),
                Piece::Number(value) => self.number(parent, value),
                Piece::Constraint(index) => badge(parent, *index),
                Piece::Formula(inner) => self.words(&add(parent, "span", "formula"), inner),
                Piece::Emphasis(tone, inner) => {
                    let (tag, class) = match tone {
                        Tone::Strong => ("strong", ""),
                        Tone::Entering => ("span", "entering"),
                        Tone::Leaving => ("span", "leaving"),
                        Tone::Wrong => ("span", "wrong"),
                        Tone::Muted => ("span", "muted"),
                    };
                    self.words(&add(parent, tag, class), inner);
                }
            }
        }
    }

    /// Puts `words` in place of `earlier`. A pivot mostly turns one fraction into another, whose elements can stay.
    pub fn rewrite(self, parent: &Element, words: &Words, earlier: &Words) {
        let is_kept = match (&words.0[..], &earlier.0[..]) {
            ([Piece::Number(value)], [Piece::Number(_)]) => refill(parent, &self.0.write(value)).is_some(),
            _ => words == earlier,
        };
        if !is_kept {
            parent.set_text_content(None);
            self.words(parent, words);
        }
    }

    fn number(self, parent: &Element, value: &Fraction) {
        let text = self.0.write(value);
        let Some((numerator, denominator)) = text.split_once('/') else { return write(parent, &text) };
        let number = add(parent, "span", "number");
        set(&number, "role", "math");
        set(&number, "aria-label", &text);
        write(&number, if value.is_negative() { "−" } else { "" });
        let stack = add(&number, "span", "fraction");
        for part in [numerator.trim_start_matches('−'), "/", denominator] {
            write(&add(&stack, "span", ""), part);
        }
    }
}

/// Changes the digits of the one fraction in `parent`, if it holds one and `text` is another.
fn refill(parent: &Element, text: &str) -> Option<()> {
    let (numerator, denominator) = text.split_once('/')?;
    let (sign, numerator) = numerator.strip_prefix('−').map_or(("", numerator), |size| ("−", size));
    let number = parent.first_element_child()?;
    let stack = number.last_child()?;
    set(&number, "aria-label", text);
    for (holder, digits) in
        [(number.into(), sign), (stack.first_child()?, numerator), (stack.last_child()?, denominator)]
    {
        Node::first_child(&holder).filter(|node| node.node_type() == Node::TEXT_NODE)?.set_node_value(Some(digits));
    }
    Some(())
}

/// Whether two tables differ only in what their body's cells hold.
fn same_frame(table: &Table, other: &Table) -> bool {
    let is_heading = |cell: &Cell| cell.heading && !cell.words.is_empty();
    let same_row = |(row, other): (&Vec<Cell>, &Vec<Cell>)| row.iter().map(is_heading).eq(other.iter().map(is_heading));
    (table.kind, &table.head, table.rows.len()) == (other.kind, &other.head, other.rows.len())
        && table.rows.iter().zip(&other.rows).all(same_row)
}

fn symbol(parent: &Element, symbol: &Symbol) {
    let element = add(parent, "var", "");
    set(&element, "data-variable", &symbol.to_string());
    write(&element, &symbol.base);
    for (tag, script) in [("sub", &symbol.sub), ("sup", &symbol.sup)] {
        if !script.is_empty() {
            write(&add(&element, tag, ""), script);
        }
    }
}

fn badge(parent: &Element, index: usize) {
    let element = add(parent, "span", &format!("badge c{}", index % CONSTRAINT_COLOURS));
    set(&element, "data-constraint", &index.to_string());
    write(&element, &(index + 1).to_string());
}

pub fn add(parent: &Element, tag: &str, class: &str) -> Element {
    let element = document().create_element(tag).expect("the tag is an HTML element's");
    if !class.is_empty() {
        element.set_class_name(class);
    }
    _ = parent.append_child(&element);
    element
}

pub fn set(element: &Element, attribute: &str, value: &str) {
    _ = element.set_attribute(attribute, value);
}

fn write(parent: &Element, text: &str) {
    _ = parent.append_with_str_1(text);
}
