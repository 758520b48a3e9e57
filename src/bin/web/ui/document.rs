//! The components that show the library's words and documents.
//!
//! A document has thousands of nodes and no behaviour, so they are made directly, and a change rewrites only the
//! blocks and cells that differ.

use leptos::prelude::*;
use pivotlab::notation::{Block, TableKind, Words};
use web_sys::Element;

use super::glossary::mark_terms;
use super::table::{TableRenderer, TableUse};
use super::tree::draw_tree;
use super::typesetter::{Typesetter, keep_drawn};
use crate::platform::dom::{append, children, clear, set_attribute, watch_overflow};

/// A phrase, inline. With `terms`, those of the glossary open their definitions.
#[component]
pub fn Say(#[prop(into)] words: Signal<Words>, #[prop(optional)] terms: bool) -> impl IntoView {
    let draw = keep_drawn(words, move |typesetter, element, words, earlier| {
        typesetter.draw(element, words, earlier);
        if terms && earlier != Some(words) {
            mark_terms(element);
        }
    });
    view! { <span use:draw></span> }.into_any()
}

/// Paragraphs and tables, one below another.
#[component]
pub fn Doc(#[prop(into)] blocks: Signal<Vec<Block>>, #[prop(optional)] terms: bool) -> impl IntoView {
    let draw = keep_drawn(blocks, move |typesetter, element, blocks, earlier| {
        if earlier.is_none() {
            clear(element);
        }
        draw_blocks(typesetter, element, blocks, earlier.map_or(&[], Vec::as_slice));
        if terms {
            for paragraph in children(element).filter(|block| block.tag_name() == "P") {
                mark_terms(&paragraph);
            }
        }
    });
    view! { <div class="doc" use:draw></div> }.into_any()
}

/// `parent` has one child for each of the `earlier` blocks.
fn draw_blocks(typesetter: Typesetter, parent: &Element, blocks: &[Block], earlier: &[Block]) {
    let drawn: Vec<Element> = children(parent).collect();
    for (k, block) in blocks.iter().enumerate() {
        match drawn.get(k).zip(earlier.get(k)) {
            Some((element, earlier)) => update_block(typesetter, parent, element, block, earlier),
            None => _ = append_block(typesetter, parent, block),
        }
    }
    for surplus in drawn.iter().skip(blocks.len()) {
        surplus.remove();
    }
}

/// Changes a block in place if it can, which keeps a working open and a table scrolled.
fn update_block(typesetter: Typesetter, parent: &Element, element: &Element, block: &Block, earlier: &Block) {
    if block == earlier {
        return;
    }
    match (block, earlier, element.last_element_child()) {
        (Block::Working(summary, inner), Block::Working(old_summary, old_inner), Some(body))
            if summary == old_summary =>
        {
            draw_blocks(typesetter, &body, inner, old_inner);
        }
        (Block::Table(table), Block::Table(old), Some(table_element)) if table.kind == old.kind => {
            TableRenderer::new(typesetter, TableUse::Document).draw(&table_element, table, Some(old));
        }
        _ => _ = element.replace_with_with_node_1(&append_block(typesetter, parent, block)),
    }
}

fn append_block(typesetter: Typesetter, parent: &Element, block: &Block) -> Element {
    let append_with_words = |parent: &Element, tag, class, words| {
        let element = append(parent, tag, class);
        typesetter.append_words(&element, words);
        element
    };
    match block {
        Block::Title(words) => append_with_words(parent, "h1", "", words),
        Block::Heading(words) => append_with_words(parent, "h2", "", words),
        Block::Paragraph(words) => append_with_words(parent, "p", "", words),
        Block::Note(words) => append_with_words(parent, "p", "note", words),
        Block::List(items) => {
            let list = append(parent, "ul", "");
            for item in items {
                append_with_words(&list, "li", "", item);
            }
            list
        }
        Block::Table(table) => {
            let frame = append(parent, "div", "scroll");
            let element = append(&frame, "table", table_class(table.kind));
            watch_overflow(&frame, &element);
            TableRenderer::new(typesetter, TableUse::Document).draw(&element, table, None);
            frame
        }
        Block::NewPage => append(parent, "hr", "new-page"),
        Block::WritingSpace(lines) => {
            let space = append(parent, "div", "writing-space");
            set_attribute(&space, "style", &format!("--lines:{lines}"));
            space
        }
        Block::Graph(_) => append(parent, "span", ""),
        Block::Tree(diagram) => {
            let frame = append(parent, "div", "tree-frame");
            draw_tree(typesetter, &append(&frame, "div", "tree"), diagram, None);
            frame
        }
        Block::Line(parts) => {
            let has_table = parts.iter().any(|part| matches!(part, Block::Table(_)));
            let line = append(parent, "div", if has_table { "line with-table" } else { "line" });
            draw_blocks(typesetter, &line, parts, &[]);
            line
        }
        Block::Working(summary, inner) => {
            let details = append(parent, "details", "working");
            append_with_words(&details, "summary", "", summary);
            draw_blocks(typesetter, &append(&details, "div", ""), inner, &[]);
            details
        }
    }
}

pub(super) fn table_class(kind: TableKind) -> &'static str {
    match kind {
        TableKind::Report => "table report",
        TableKind::Equations => "table equations",
        TableKind::Tableau => "table tableau",
        TableKind::Matrix => "table matrix",
    }
}
