//! Everything that the page shows of a lesson, as plain data.

use std::sync::Arc;

use super::{Action, Grade};
use crate::figure::Scene;
use crate::figure::space::Trajectory;
use crate::formats::Span;
use crate::geometry::Plane;
use crate::model::Model;
use crate::notation::{Block, Symbol, Table, TreeDiagram, Words};
use crate::number::Fraction;
use crate::say;

/// How many steps either side of the current one are listed. Going to the furthest lists more.
const STEPS_LISTED: usize = 20;

/// The parts are in the order that they are shown. Those left empty take no room.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Screen {
    /// What the style sheets know this screen by.
    pub name: &'static str,
    /// A word problem, which stands where the model would.
    pub story: Option<Section>,
    /// What the whole lesson is about.
    pub introduction: Option<Section>,
    pub steps: Steps,
    /// A page to read, in place of the question and the board.
    pub preamble: Option<Section>,
    /// The verdict on the move that was just made, or what it did. It stands above the next question.
    pub last_move: Message,
    pub question: Words,
    /// About the question itself: how to answer it, a hint, or why an attempt was refused.
    pub message: Message,
    pub answers: Answers,
    /// The result, once there is one.
    pub conclusion: Vec<Block>,
    pub board: Option<Board>,
    pub controls: Controls,
    pub working: PointTable,
    /// The second column.
    pub panels: Vec<Panel>,
    /// Whether the second column is the wider.
    pub picture_first: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pub title: Words,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Steps {
    pub links: Vec<StepLink>,
    pub current: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StepLink {
    pub label: Words,
    pub action: Action,
}

/// Something that the coach says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message {
    /// `None` unless it judges something.
    pub grade: Option<Grade>,
    pub words: Words,
}

/// The ways to answer, other than on the board or the picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers {
    /// Its label, and whether it is ticked.
    pub checkbox: Option<(&'static str, bool)>,
    pub slider: Option<NumberSlider>,
    /// The text of a field for a number.
    pub number: Option<String>,
    pub buttons: Vec<AnswerButton>,
    /// The ways to declare that the method has ended.
    pub endings: Vec<AnswerButton>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AnswerButton {
    pub label: &'static str,
    /// It follows the label, as in "Branch on x₁".
    pub variable: Option<Symbol>,
    pub role: ButtonRole,
    pub action: Action,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ButtonRole {
    Answer,
    Hint,
    /// The one way on from here.
    Continue,
    /// "Next step", beside the message for someone who only watches.
    Watch,
    /// Gives the answer away.
    ShowAnswer,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct NumberSlider {
    /// The accessible name.
    pub label: String,
    /// The values that it can rest on, rising.
    pub stops: Arc<[Fraction]>,
    pub value: Fraction,
}

/// The card that is worked on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Board {
    pub title: Words,
    /// The table that the blanks are worked out from, and then the title of theirs.
    pub source: Option<(Table, Words)>,
    pub table: Option<Table>,
    pub input: BoardInput,
    /// What the form is filled in from, and the form. They take the place of a table.
    pub given: Vec<Block>,
    pub form: Option<BoardForm>,
    /// Whether a wrong move was tried anyway.
    pub is_broken: bool,
    pub notes: Vec<Block>,
    pub matrices: Option<Matrices>,
    pub tree: Option<BoardTree>,
    /// Ways to another board, which answer no question.
    pub shortcuts: Vec<AnswerButton>,
    /// The room for a table that is opened on the way, and so is not in the lesson's own plan.
    pub own_size: Option<super::BoardSize>,
}

/// A tree whose nodes can be picked.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct BoardTree {
    pub diagram: TreeDiagram,
    pub selected: usize,
    /// What is known of the selected node, where its card is too small to say it.
    pub details: Words,
}

/// An answer that is checked as a whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BoardForm {
    Fields(Table),
    Text(TextAnswer),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextAnswer {
    /// The accessible name.
    pub label: &'static str,
    pub placeholder: String,
    pub text: String,
    /// The parts of the text that are wrong.
    pub marks: Vec<Span>,
}

/// What the board's table asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BoardInput {
    #[default]
    Nothing,
    Column,
    Row,
    Entry,
    /// Typing. `focus` is the blank to type in next, and `has_m` says whether M may be needed.
    Blanks {
        focus: usize,
        has_m: bool,
    },
}

/// The working of the revised method.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Matrices {
    /// Other forms of the same tableau, by name, of which the reader picks one.
    pub comparisons: Vec<(&'static str, Vec<Block>)>,
    pub working: Vec<Block>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Controls {
    pub can_undo: bool,
    pub can_redo: bool,
    pub is_finished: bool,
    /// Whether "Next step" shows one reveal, rather than making a whole move.
    pub next_is_reveal: bool,
    pub hides_solve_all: bool,
    pub hides_next: bool,
}

/// Blocks with at most one table, whose rows light up with points of the picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PointTable {
    pub blocks: Vec<Block>,
    /// One for each row, in the variables of the model as typed.
    pub points: Vec<Vec<Fraction>>,
}

/// A card of the second column.
#[derive(Clone, Debug, PartialEq)]
pub enum Panel {
    /// The place of a picture whose code has not loaded yet.
    Loading,
    Document(Vec<Block>),
    /// A picture that cannot be panned or zoomed.
    Diagram(Diagram),
    /// A region in the plane, which can be clicked, panned and zoomed.
    Region(RegionPanel),
    LargeRegion(LargeRegionPanel),
    /// A path through a region of any dimension, in the picture that the reader picks.
    Path(PathPanel),
    Number(NumberPanel),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    pub title: Words,
    pub shape: DiagramShape,
    pub scene: Scene,
    pub caption: Words,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DiagramShape {
    #[default]
    Region,
    Chart,
    /// Two pictures, one above the other.
    Tall,
    /// As high as its column allows.
    BesideTable,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RegionPanel {
    pub scene: Scene,
    pub caption: Words,
    /// Why the latest click on the picture made no move.
    pub refusal: Option<Words>,
    pub table: PointTable,
}

/// A region at full size, with a readout of the point under the pointer.
#[derive(Clone, Debug, PartialEq)]
pub struct LargeRegionPanel {
    pub plane: Arc<Plane>,
    pub scene: Scene,
    /// Until the region is known, the readout must not give it away.
    pub is_known: bool,
}

/// A number to type or slide, after its name and above what follows from it.
#[derive(Clone, Debug, PartialEq)]
pub struct NumberPanel {
    pub name: Words,
    pub slider: NumberSlider,
    pub reading: Words,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PathPanel {
    /// It comes with the trajectory, so that the two are never drawn from different problems.
    pub model: Arc<Model>,
    pub trajectory: Trajectory,
    /// Whether a click on a corner is a pivot.
    pub can_pivot: bool,
    /// Why the latest click on the picture made no move.
    pub refusal: Option<Words>,
}

/// Cards for the steps before the current one, latest first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct EarlierSteps {
    /// Each with its step's number.
    pub cards: Vec<(usize, Vec<Block>)>,
    /// Whether another batch would add cards.
    pub has_more: bool,
    /// The pages of the preamble, which come after the rest.
    pub preamble: Vec<Vec<Block>>,
}

impl Screen {
    pub fn has_board_table(&self) -> bool {
        self.board.as_ref().is_some_and(|board| board.table.is_some())
    }

    /// What stands in for a lesson that takes a while to work out its start.
    pub fn preparing() -> Self {
        Self {
            question: say!("Still working"),
            message: say!("This model is large, so its lesson takes a moment to work out.").into(),
            // The card stays, since one of its controls may have started the work.
            board: Some(Board::default()),
            ..Self::default()
        }
    }
}

impl Steps {
    /// Lists the first step, the last, and those near the current one.
    pub fn around(current: usize, count: usize, link: &dyn Fn(usize) -> StepLink) -> Self {
        let mut steps = Self::default();
        for index in 0..count {
            let distance = index.abs_diff(current);
            if index != 0 && index + 1 != count && distance > STEPS_LISTED {
                continue;
            }
            if index == current {
                steps.current = steps.links.len();
            }
            let mut link = link(index);
            if index > 0 && distance > STEPS_LISTED + 1 {
                link.label = say!("… {label}", label = link.label);
            }
            steps.links.push(link);
        }
        steps
    }

    /// From a link to each state, in order. Neighbouring states with one label share a step.
    pub fn of_states(states: Vec<StepLink>, cursor: usize) -> Self {
        let mut links: Vec<StepLink> = Vec::new();
        let mut current = 0;
        for (position, link) in states.into_iter().enumerate() {
            if links.last().is_none_or(|last| last.label != link.label) {
                links.push(link);
            }
            if position == cursor {
                current = links.len() - 1;
            }
        }
        Self::around(current, links.len(), &|index| links[index].clone())
    }
}

impl StepLink {
    /// To the state after this many moves.
    pub fn to(cursor: usize, label: Words) -> Self {
        Self { label, action: Action::GoTo(cursor) }
    }
}

impl Message {
    /// Why an attempt changed nothing.
    pub fn wrong(words: Words) -> Self {
        Self { grade: Some(Grade::Wrong), words }
    }

    /// The prompt for someone who only watches.
    pub fn watching() -> Self {
        say!("Press **Next step** to see the answer and its reason.").into()
    }

    /// One of a question's three hints, counted from 1.
    pub fn hint(number: u8, hints: [Words; 3]) -> Self {
        let number = usize::from(number);
        say!("**Hint {number} of 3.** {hint}", number, hint = hints.get(number - 1)).into()
    }

    /// What a move did, after the verdict on it if it was the student's own.
    pub fn after_move(grade: Option<Grade>, explanation: Words) -> Self {
        let verdict =
            grade.map(|grade| if grade == Grade::Legal { say!("**That works.** ") } else { say!("**Right.** ") });
        Self { grade, words: say!("{verdict}{explanation}", verdict, explanation) }
    }
}

impl From<Words> for Message {
    fn from(words: Words) -> Self {
        Self { grade: None, words }
    }
}

impl AnswerButton {
    pub fn new(label: &'static str, action: Action) -> Self {
        Self { label, variable: None, role: ButtonRole::Answer, action }
    }

    pub fn hint() -> Self {
        Self { role: ButtonRole::Hint, ..Self::new("Hint", Action::Hint) }
    }

    pub fn watch() -> Self {
        Self { role: ButtonRole::Watch, ..Self::new("Next step", Action::Next) }
    }

    pub fn show_answer() -> Self {
        Self { role: ButtonRole::ShowAnswer, ..Self::new("Show me", Action::Next) }
    }

    pub fn continuing(label: &'static str, action: Action) -> Self {
        Self { role: ButtonRole::Continue, ..Self::new(label, action) }
    }

    pub fn words(&self) -> Words {
        say!(
            "{label}{space}{variable}",
            label = self.label,
            space = self.variable.as_ref().map(|_| " "),
            variable = self.variable
        )
    }
}

impl Diagram {
    pub fn new(title: Words, shape: DiagramShape, scene: Scene) -> Self {
        Self { title, shape, scene, caption: Words::default() }
    }
}

impl PathPanel {
    /// A path that is only looked at.
    pub fn new(model: Arc<Model>, trajectory: Trajectory) -> Self {
        Self { model, trajectory, can_pivot: false, refusal: None }
    }
}

impl From<Vec<Block>> for PointTable {
    fn from(blocks: Vec<Block>) -> Self {
        Self { blocks, points: Vec::new() }
    }
}
