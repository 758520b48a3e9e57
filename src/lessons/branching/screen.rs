//! The screen of branch and bound: the tree and its question, or one node's tableau.

use super::by_hand::TypedQuestion;
use super::diagram::TreeView;
use super::words::{self, TreeWords};
use super::{BranchingLesson, BranchingMove, BranchingReason, BranchingState, NodeAction, figure};
use crate::integer::tree::Tree;
use crate::lessons::exam::fields;
use crate::lessons::simplex::{inner, working};
use crate::lessons::{
    Action, AnswerButton, Board, BoardForm, BoardTree, Feedback, Grade, Input, Level, Message, Panel, RegionPanel,
    Screen, Session, Verdict,
};
use crate::model::{Relation, Sign};
use crate::notation::{Block, Numerals, Piece, TableauNotation, Width, Words, math};
use crate::say;
use crate::simplex::{Run, Task};

/// How wide the tree's cards may be together, beside a picture and without one.
const ROOM_BESIDE_PICTURE: Width = 4_200;
const ROOM_ALONE: Width = 7_800;
const MOST_BRANCH_BUTTONS: usize = 4;

type BranchingSession = Session<BranchingLesson>;

pub fn view_of<'a>(session: &'a BranchingSession, is_hidden: &'a dyn Fn(usize) -> bool) -> TreeView<'a> {
    let state = session.state();
    let unwritten = state.just_split.filter(|_| session.kind().by_hand);
    TreeView {
        tree: &state.tree,
        numerals: session.settings().style.numerals,
        is_hidden,
        unwritten,
        is_over: state.is_over,
    }
}

pub fn screen(session: &BranchingSession) -> Screen {
    let (lesson, state) = (session.kind(), session.state());
    let selected = lesson.selected_node(state, session.draft());
    let is_hidden = |node: usize| lesson.is_hidden(state, node);
    let view = view_of(session, &is_hidden);
    let mut screen = match &state.pivots {
        Some(run) => tableau_screen(session, selected, run),
        None => tree_screen(session, &view, selected),
    };
    if let Some(picture) = &lesson.picture {
        screen.panels.push(Panel::Region(RegionPanel {
            scene: figure::scene(picture, &view, selected, state.pivots.as_deref()),
            caption: figure::caption(picture, &view, selected),
            ..RegionPanel::default()
        }));
    }
    screen
}

fn tree_screen(session: &BranchingSession, view: &TreeView<'_>, selected: usize) -> Screen {
    let (lesson, state) = (session.kind(), session.state());
    let tree_words = TreeWords { tree: view.tree, numerals: view.numerals };
    let typed = lesson.typed_question(state, selected);
    let mut screen = Screen { name: "branching", ..Screen::default() };
    match (result(lesson, state, view.numerals), &typed) {
        (Some((headline, text)), _) => (screen.question, screen.message) = (headline, text.into()),
        (None, Some(question)) => (screen.question, screen.message) = (question.question(), question.prompt().into()),
        (None, None) => (screen.question, screen.message) = question(view.tree, selected),
    }
    if !session.is_finished() {
        screen.answers.buttons = buttons(session, selected, typed.as_ref());
        if session.settings().level == Level::Watch {
            screen.message = Message::watching();
        }
    }

    let mut wrong_fields = Vec::new();
    match (session.verdict(), session.hint()) {
        (Some(Verdict { grade: Grade::Wrong, reason: BranchingReason::Node(verdict), .. }), _) => {
            screen.message = Message::wrong(tree_words.mistake(verdict, view.is_hidden));
        }
        (Some(Verdict { reason: BranchingReason::Typed(Some(objection)), .. }), _) => {
            (screen.message, wrong_fields) = (Message::wrong(objection.words), objection.fields);
        }
        (_, Some(number)) => {
            screen.message = Message::hint(number, hints(lesson, tree_words, selected, typed.as_ref()))
        }
        (verdict, None) => screen.last_move = last_move(session, verdict.map(|verdict| verdict.grade)),
    }

    let (diagram, shows_points) =
        view.on_screen(selected, if lesson.picture.is_some() { ROOM_BESIDE_PICTURE } else { ROOM_ALONE });
    let mut details = if shows_points { Words::default() } else { view.details(selected) };
    if !view.tree.is_open(selected) && session.draft().discussed.is_some() && view.tree[selected].children().is_none() {
        details.add_sentence(tree_words.history_of(selected));
    }
    let tree = Some(BoardTree { diagram, selected, details });
    let summary = (!state.is_over).then(|| summary(lesson, state, view.numerals)).filter(|words| !words.is_empty());
    let open_tableau = AnswerButton::new("Show its tableau", Action::attempt(&BranchingMove::OpenTableau(selected)));
    let shortcuts = Vec::from_iter(view.unwritten.is_none().then_some(open_tableau));
    let notes = Vec::from_iter(summary.map(Block::Paragraph));
    let form = typed.map(|question| {
        let texts = fields::padded(&session.draft().fields, question.field_count());
        BoardForm::Fields(fields::filled(question.form(), &texts, &wrong_fields))
    });
    screen.board = Some(Board { title: say!("Tree"), tree, form, notes, shortcuts, ..Board::default() });
    screen
}

/// The headline and its explanation, once the lesson has no more to do.
pub fn result(lesson: &BranchingLesson, state: &BranchingState, numerals: Numerals) -> Option<(Words, Words)> {
    let tree = &state.tree;
    match &lesson.indivisible {
        _ if lesson.is_unfinished(state) => {
            let text = say!("{limit} Some nodes are still open, so nothing is proved yet.", limit = words::limit());
            Some((say!("The tree is too large to go on by clicking."), text))
        }
        _ if !state.is_over => None,
        Some(equation) if tree.open_nodes().next().is_some() => {
            Some((say!("Infeasible: there is no integer point."), words::indivisible(&tree.model, equation)))
        }
        _ if !state.is_certified => Some((
            say!("The tree did not pass its check."),
            say!("This is a fault in Pivotlab, so do not rely on the result."),
        )),
        _ => Some(TreeWords { tree, numerals }.result()),
    }
}

/// The best value so far and the bound. A node that is not solved yet has its parent's bound.
pub fn summary(lesson: &BranchingLesson, state: &BranchingState, numerals: Numerals) -> Words {
    let tree = &state.tree;
    if lesson.is_hidden(state, 0) {
        return Words::default();
    }
    let known = |node: usize| tree.path_to_root(node).find(|&node| !lesson.is_hidden(state, node));
    let bounds = tree.open_nodes().filter_map(|node| tree[known(node)?].objective().cloned());
    TreeWords { tree, numerals }.range(tree.bound_over(bounds).as_ref())
}

fn question(tree: &Tree, selected: usize) -> (Words, Message) {
    if !tree.is_open(selected) {
        return (
            say!("What comes next?"),
            say!("If a node is still open, pick it in the tree. If none is, end the search.").into(),
        );
    }
    let others = (tree.open_nodes().count() > 1).then_some(" Or pick another node.");
    (
        say!("What do you do with node {number}?", number = selected + 1),
        say!("Branch here, record the node as the best so far, or prune it.{others}", others).into(),
    )
}

fn hints(
    lesson: &BranchingLesson,
    words: TreeWords<'_>,
    selected: usize,
    typed: Option<&TypedQuestion<'_>>,
) -> [Words; 3] {
    match (typed, &lesson.indivisible) {
        (Some(question), _) => question.hints(words.numerals),
        (None, Some(equation)) if lesson.is_ended_by_divisibility(words.tree) => [
            say!("Branching has found no integer point. Can there be one at all?"),
            say!("Look at {row}. Which values can its left side take?", row = Piece::Constraint(equation.constraint)),
            say!("{why} End the search.", why = words::indivisible(&words.tree.model, equation)),
        ],
        _ if words.tree.is_open(selected) => words.hints(selected, lesson.order.variables),
        _ => words.hints_between_nodes(),
    }
}

fn buttons(session: &BranchingSession, node: usize, typed: Option<&TypedQuestion<'_>>) -> Vec<AnswerButton> {
    if session.settings().level == Level::Watch {
        return vec![AnswerButton::watch()];
    }
    let tree = &session.state().tree;
    let button = |label: &'static str, next: BranchingMove| AnswerButton::new(label, Action::attempt(&next));
    let mut buttons = vec![AnswerButton::hint()];
    if let Some(question) = typed {
        if matches!(question, TypedQuestion::Solution(..)) {
            buttons.push(button("Infeasible", BranchingMove::Infeasible(node)));
        }
        buttons.push(AnswerButton::continuing("Check", Action::Input(Input::Submit)));
        return buttons;
    }
    if tree.is_open(node) {
        buttons.extend(offered_variables(tree, node).into_iter().map(|j| AnswerButton {
            variable: Some(math::variable(&tree.model, j)),
            ..button("Branch on", BranchingMove::Node(node, NodeAction::Branch(j)))
        }));
        buttons.push(button("Record", BranchingMove::Node(node, NodeAction::Record)));
        buttons.push(button("Prune", BranchingMove::Node(node, NodeAction::Prune)));
    }
    buttons.push(button("End the search", BranchingMove::End));
    buttons
}

/// The variables that get a button. Where there are many, the wrong ones that would tempt least are left out.
fn offered_variables(tree: &Tree, node: usize) -> Vec<usize> {
    let point = tree[node].optimum.as_ref().map_or(&[][..], |optimum| &optimum.point);
    let mut offered = math::in_name_order(&tree.model);
    let filters: [&dyn Fn(&usize) -> bool; 3] =
        [&|&j| point.get(j).is_some_and(|value| !value.is_zero()), &|&j| tree.model.variables[j].is_integer, &|&j| {
            !point[j].is_integer()
        }];
    for filter in filters {
        if offered.len() > MOST_BRANCH_BUTTONS {
            offered.retain(filter);
        }
    }
    offered
}

/// `grade` is that of the last move, if it was the student's own and the last thing done.
fn last_move(session: &BranchingSession, grade: Option<Grade>) -> Message {
    let (state, numerals) = (session.state(), session.settings().style.numerals);
    let tree_words = TreeWords { tree: &state.tree, numerals };
    let Some((before, made)) = session.history().latest_first().next() else {
        return say!("We start with the relaxation: the same model, with fractions allowed.").into();
    };
    let explanation = match *made {
        BranchingMove::Node(node, _) if grade == Some(Grade::Legal) => tree_words.needless_branch(node),
        BranchingMove::Node(node, NodeAction::Branch(j)) if session.kind().by_hand => {
            say!("Node {number} is split on {name}.", number = node + 1, name = math::variable(&state.tree.model, j))
        }
        BranchingMove::Node(node, _) => tree_words.history_of(node),
        BranchingMove::Bounds(_) => before.just_split.map(|node| tree_words.history_of(node)).unwrap_or_default(),
        BranchingMove::Solution(node, _) | BranchingMove::Infeasible(node) => {
            words::solution(&state.tree, node, numerals)
        }
        BranchingMove::End if state.tree.open_nodes().next().is_none() => say!("No node is open."),
        _ => Words::default(),
    };
    Message::after_move(grade, explanation)
}

fn tableau_screen(session: &BranchingSession, node: usize, run: &Run) -> Screen {
    let tree = &session.state().tree;
    let judgement = session.verdict().and_then(|verdict| match verdict.reason {
        BranchingReason::Pivot(judgement) => Some(judgement),
        _ => None,
    });
    let position = inner::position(session, run, judgement);
    let mut screen = Screen { name: "node-tableau", ..inner::screen(&position, BranchingMove::Pivot) };
    let number = node + 1;
    let is_unanswered = matches!(session.feedback(), None | Some(Feedback::Given | Feedback::Edited));
    if let (Some((parent, limit)), Some(row), true) =
        (&tree[node].parent, run.last().rows().last(), run.moves().is_empty() && is_unanswered)
    {
        screen.last_move = say!(
            "This is the last tableau of node {parent}, with a new row for {limit}. Its slack is {slack}.",
            parent = parent + 1,
            limit = math::row(&tree.model, &limit.constraint()),
            slack = position.notation().basic_value(row)
        )
        .into();
    }
    let close = Action::attempt(&BranchingMove::CloseTableau);
    let mut shortcuts = Vec::new();
    if let Some(outcome) = run.last().outcome() {
        let (headline, text) = match outcome.point() {
            Some(point) => (
                say!("Node {number} is solved: {value}", number, value = math::value_at(&tree.model, point)),
                say!("Its optimum has {point}.", point = words::values(&tree.model, point)),
            ),
            None => (say!("Node {number} is infeasible.", number), say!("No point meets all of its constraints.")),
        };
        (screen.question, screen.message) = (headline, text.into());
        screen.answers.buttons = vec![AnswerButton::continuing("Back to the tree", close)];
    } else {
        if run.last().task != Task::Broken {
            shortcuts
                .push(AnswerButton::new("Skip to its last tableau", Action::attempt(&BranchingMove::FinishTableau)));
        }
        shortcuts.push(AnswerButton::new("Back to the tree", close));
    }
    if let Some(board) = &mut screen.board {
        board.title =
            say!("Node {number}: {step}", number, step = working::title(run.last()).to_string().to_lowercase());
        board.shortcuts = shortcuts;
        board.own_size = Some(inner::board_size(session, run));
        let mut note = branch_rows(tree, node);
        if run.moves().is_empty() {
            note.add_sentence(origin_of_row(tree, node, &position.notation(), run).unwrap_or_default());
        }
        board.notes = Vec::from_iter((node > 0).then_some(Block::Paragraph(note)));
    }
    screen
}

/// The rows that the branches add, with the badges by which the coach names them.
fn branch_rows(tree: &Tree, node: usize) -> Words {
    let problem = tree.problem(node);
    let rows = (tree.model.constraints.len()..problem.constraints.len()).map(|i| math::badged_constraint(&problem, i));
    say!("Added by branching: {rows}.", rows = Words::join(rows, ", "))
}

/// How the last row of a node's first tableau is made. `None` where the variable is not a column of its own.
fn origin_of_row(tree: &Tree, node: usize, notation: &TableauNotation<'_>, run: &Run) -> Option<Words> {
    let (_, limit) = tree[node].parent.as_ref()?;
    if tree.model.variables[limit.variable].sign != Sign::Nonnegative {
        return None;
    }
    Some(say!(
        "The new row is ${name} {sign} {slack} = {value}$, with {name} replaced by using its own row.",
        name = math::variable(&tree.model, limit.variable),
        sign = if limit.relation == Relation::AtMost { "+" } else { "−" },
        slack = notation.basic(run.last().rows().last()?),
        value = limit.value
    ))
}
