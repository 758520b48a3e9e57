//! The nodes' regions, and the strips that branching has removed.

use super::diagram::TreeView;
use crate::figure::lattice::{LatticePicture, part_of, shading_in};
use crate::figure::{Colour, Item, Scene, Shape, Target};
use crate::geometry::{Plane, Region};
use crate::integer::Branch;
use crate::integer::tree::{NodeStatus, Tree};
use crate::notation::{Tone, Words, math};
use crate::say;
use crate::simplex::Run;

/// Of a larger tree, only the way to the selected node is drawn.
const MOST_DRAWN: usize = 61;
/// With more nodes, only the selected and the best have labels.
const MOST_LABELLED: usize = 3;

/// `pivots` are those of the selected node's open tableau.
pub fn scene(picture: &LatticePicture, view: &TreeView<'_>, selected: usize, pivots: Option<&Run>) -> Scene {
    let tree = view.tree;
    let path: Vec<usize> = tree.path_to_root(selected).collect();
    let children = |node: usize| tree[node].children().filter(|_| view.unwritten != Some(node));
    let (mut areas, mut marks) = (Vec::new(), Vec::new());
    let mut waiting = vec![0];
    while let Some(node) = waiting.pop() {
        let Some(region) = region_of(tree, node) else { continue };
        let is_on_path = path.contains(&node);
        match children(node).filter(|_| tree.node_count() <= MOST_DRAWN || is_on_path) {
            Some(both) => {
                areas.extend(strip(picture, tree, both, &region));
                waiting.extend(both);
            }
            None if node == selected => {}
            None => {
                let is_closed = matches!(tree[node].status, NodeStatus::Pruned(_));
                areas.extend(shading_in(&region, Colour::Region, if is_closed { 0.45 } else { 1.0 }));
                let is_marked = tree.is_open(node) || tree.best == Some(node);
                marks.extend(optimum_dot(picture, view, node, false).filter(|_| is_marked));
            }
        }
        if node == selected {
            let is_whole_region = node == 0 && children(node).is_none();
            let (colour, strength) = if is_whole_region { (Colour::Region, 1.0) } else { (Colour::Entering, 1.7) };
            areas.extend(shading_in(&region, colour, strength));
        }
    }
    let latest_split = split_of(view, selected).and_then(children).into_iter().flatten();
    let limits = latest_split.chain(path.iter().copied()).filter_map(|node| limit_of(tree, node));
    let mut lines: Vec<Item> = Vec::new();
    for line in limits.filter_map(|limit| picture.half_plane(&limit.constraint())) {
        let item = Shape::Line(line).colour(Colour::Muted).size(1.3).dashed();
        if !lines.contains(&item) {
            lines.push(item);
        }
    }
    let mut moving_point = None;
    if let Some(run) = pivots {
        let points: Vec<_> = run.path().iter().map(|point| picture.place(point)).collect();
        moving_point = points.last().copied();
        marks.push(Shape::PathWithArrows(points).colour(Colour::Text));
        marks.extend(moving_point.map(|here| Shape::Dot(here).colour(Colour::Entering).size(6.5)));
    } else {
        marks.extend(optimum_dot(picture, view, selected, true));
    }
    let description =
        say!("{caption} {details}", caption = caption(picture, view, selected), details = view.details(selected));
    Scene { moving_point, ..picture.scene(&description, areas, lines, marks) }
}

pub fn caption(picture: &LatticePicture, view: &TreeView<'_>, selected: usize) -> Words {
    let tree = view.tree;
    let Some((parent, [down, up])) =
        split_of(view, selected).and_then(|parent| Some((parent, tree[parent].children()?)))
    else {
        return picture.key();
    };
    let Some((down, up)) = limit_of(tree, down).zip(limit_of(tree, up)) else { return picture.key() };
    let mut words = say!(
        "Branching on node {number} removed the strip ${low} < {name} < {high}$. It holds that node’s optimum, and no integer point.",
        number = parent + 1,
        low = down.value,
        name = math::variable(&tree.model, down.variable),
        high = up.value
    );
    if tree[selected].optimum.is_some() {
        words.add_sentence(say!("The region of node {number} is blue.", number = selected + 1));
    }
    words
}

/// The split that made the selected node, or else the one made on it.
fn split_of(view: &TreeView<'_>, selected: usize) -> Option<usize> {
    let parent = view.tree[selected].parent.as_ref().map(|(parent, _)| *parent);
    parent.or((view.unwritten != Some(selected)).then_some(selected))
}

fn limit_of(tree: &Tree, node: usize) -> Option<&Branch> {
    tree[node].parent.as_ref().map(|(_, limit)| limit)
}

fn region_of(tree: &Tree, node: usize) -> Option<Region> {
    Plane::of(&tree.problem(node)).map(|plane| plane.region)
}

/// The part of the parent's region that lies in neither child's.
fn strip(picture: &LatticePicture, tree: &Tree, children: [usize; 2], parent: &Region) -> Option<Item> {
    let [down, up] = children.map(|child| Some(picture.half_plane(&limit_of(tree, child)?.constraint())?.flipped()));
    Some(part_of(parent, &[down?, up?])?.colour(Colour::Muted).dashed().opacity(0.3))
}

fn optimum_dot(picture: &LatticePicture, view: &TreeView<'_>, node: usize, is_selected: bool) -> Option<Item> {
    let tree = view.tree;
    let optimum = tree[node].optimum.as_ref().filter(|_| !(view.is_hidden)(node))?;
    let is_best = tree.best == Some(node);
    let colour = if is_best { Colour::Region } else { Colour::Entering };
    let dot = Shape::Dot(picture.place(&optimum.point)).colour(colour).target(Target::Point(optimum.point.clone()));
    let label = say!(
        "Node {number}: {value}",
        number = node + 1,
        value = math::objective_equals(&tree.model, &optimum.objective)
    );
    Some(match (is_selected, is_best || tree.node_count() <= MOST_LABELLED) {
        (true, _) => dot.size(6.5).boxed_label(if is_best { label } else { label.toned(Tone::Entering) }),
        (false, true) => dot.boxed_label(label),
        (false, false) => dot.size(4.5),
    })
}
