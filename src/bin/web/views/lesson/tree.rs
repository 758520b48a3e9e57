//! The tree on the board, whose nodes are picked by pointer or by keyboard.

use leptos::html;
use leptos::prelude::*;
use pivotlab::lessons::{Action, BoardTree, Input};
use pivotlab::notation::TreeDiagram;
use web_sys::{Element, KeyboardEvent, MouseEvent};

use super::focus::act;
use crate::app::lessons::LessonHandle;
use crate::platform::dom::{children, set_attribute, set_optional_attribute};
use crate::ui::document::Say;
use crate::ui::tree::draw_tree;
use crate::ui::typesetter::keep_drawn;

/// The room kept between the selected card and the edge of the frame, in pixels.
const MARGIN: f64 = 36.0;

pub fn board_tree(lesson: LessonHandle) -> AnyView {
    let tree = lesson.part(|screen| screen.board.as_ref().and_then(|board| board.tree.clone()).unwrap_or_default());
    let frame = NodeRef::<html::Div>::new();
    let draw = keep_drawn(tree.into(), move |typesetter, element, tree: &BoardTree, earlier| {
        draw_tree(typesetter, element, &tree.diagram, earlier.map(|earlier| &earlier.diagram));
        if let Some(selected) = describe_items(element, tree) {
            request_animation_frame(move || {
                if let Some(frame) = frame.try_get_untracked().flatten() {
                    scroll_to(&frame, &selected);
                }
            });
        }
    });
    let pick = move |node: usize| lesson.act(&Action::Input(Input::Node(node)));
    let open_tableau = move || {
        let screen = lesson.screen.get_untracked();
        if let Some(shortcut) = screen.board.as_ref().and_then(|board| board.shortcuts.first()) {
            act(lesson, shortcut.action.clone());
        }
    };
    let on_click = move |event: MouseEvent| {
        let Some(node) = node_at(&event_target(&event)) else { return };
        pick(node);
        if event.detail() == 2 && tree.read_untracked().selected == node {
            open_tableau();
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let destination = tree.with_untracked(|tree| destination(&tree.diagram, tree.selected, &event.key()));
        match destination {
            // A presenter's arrow keys must stay with the remote.
            _ if lesson.is_presenting() => return,
            Some(node) => pick(node),
            None if event.key() == "Enter" => open_tableau(),
            None => return,
        }
        event.prevent_default();
    };
    let details = Memo::new(move |_| tree.read().details.clone());
    view! {
        <p class="tree-details" hidden=move || details.read().is_empty()>
            <Say words=details />
        </p>
        <div class="tree-frame" node_ref=frame>
            <div
                class="tree"
                role="tree"
                aria-label="Nodes"
                tabindex="0"
                on:click=on_click
                on:keydown=on_key
                use:draw
            ></div>
        </div>
    }
    .into_any()
}

/// Tells a screen reader of each card and of the selected one, which it returns.
fn describe_items(element: &Element, tree: &BoardTree) -> Option<Element> {
    let cards = &tree.diagram.cards;
    let mut selected = None;
    for (position, (item, card)) in children(element).zip(cards).enumerate() {
        let has_children = cards.get(position + 1).is_some_and(|next| next.parent == Some(position));
        let attributes = [
            ("id", format!("node-{}", card.node)),
            ("role", "treeitem".to_owned()),
            ("aria-label", card.description.clone()),
            ("aria-level", (card.depth + 1).to_string()),
            ("aria-setsize", if card.parent.is_some() { "2" } else { "1" }.to_owned()),
            ("aria-posinset", if tree.diagram.is_right_child(position) { "2" } else { "1" }.to_owned()),
            ("aria-selected", (card.node == tree.selected).to_string()),
        ];
        for (name, value) in attributes {
            set_attribute(&item, name, &value);
        }
        let is_expanded = if has_children { Some("true") } else { card.is_folded.then_some("false") };
        set_optional_attribute(&item, "aria-expanded", is_expanded);
        if card.node == tree.selected {
            set_attribute(element, "aria-activedescendant", &item.id());
            selected = Some(item);
        }
    }
    selected
}

fn node_at(target: &Element) -> Option<usize> {
    target.closest(".tree-node").ok()??.id().strip_prefix("node-")?.parse().ok()
}

/// The node that a key leads to, as in any tree view. `N` goes to the next open node.
fn destination(diagram: &TreeDiagram, selected: usize, key: &str) -> Option<usize> {
    let (cards, position) = (&diagram.cards, diagram.position_of(selected)?);
    let next = match key {
        "ArrowUp" => position.checked_sub(1),
        "ArrowDown" => Some(position + 1),
        "ArrowLeft" => cards[position].parent,
        "ArrowRight" => cards.get(position + 1).filter(|next| next.parent == Some(position)).map(|_| position + 1),
        "Home" => Some(0),
        "End" => Some(cards.len() - 1),
        "n" | "N" => diagram.next_open(position),
        _ => return None,
    };
    Some(next.and_then(|next| cards.get(next)).map_or(selected, |card| card.node))
}

/// Scrolls the frame alone, and only as far as is needed, so that the page stays still.
fn scroll_to(frame: &Element, item: &Element) {
    let (outer, inner) = (frame.get_bounding_client_rect(), item.get_bounding_client_rect());
    let needed = |before: f64, after: f64| (before - MARGIN).min(0.0) + (after + MARGIN).max(0.0);
    let across = needed(inner.left() - outer.left(), inner.right() - outer.right());
    let down = needed(inner.top() - outer.top(), inner.bottom() - outer.bottom());
    frame.scroll_by_with_x_and_y(across, down);
}
