//! The work in view, as a document to print or hand in.

use std::sync::Arc;

use super::lesson_in_view;
use crate::analysis::{Budget, Coefficient, Optimum, start_with_fallback};
use crate::export::parts;
use crate::formats::Reading;
use crate::geometry::Plane;
use crate::instruments::integer_report::{IntegerReport, relaxation_notice};
use crate::instruments::sensitivity::{MovedModel, sliders};
use crate::instruments::table_report;
use crate::integer::is_small_enough;
use crate::interior::{KarmarkarPath, KleeMintyComparison};
use crate::lessons::graphical::GraphicalLesson;
use crate::lessons::parametric::ParametricLesson;
use crate::lessons::simplex::{figure, working};
use crate::lessons::{Session, SharedSession, karmarkar};
use crate::notation::table_problem::problem_section;
use crate::notation::{Block, Speak, Style, Table, Words, layout, model_section};
use crate::saved::analysis::AnalysisView;
use crate::saved::{LessonId, SavedLesson, Tab, examples};
use crate::say;
use crate::simplex::{Options, Run, State};
use crate::table_answer::TableAnswer;

pub struct Export {
    /// The title, and the notes on the reading. A practice problem and a story have their own titles.
    front_matter: Option<Vec<Block>>,
    content: ExportContent,
    /// The steps still to come would give away a model that is kept back.
    may_finish: bool,
}

enum ExportContent {
    /// As far as the student has come.
    Lesson(SharedSession),
    /// Karmarkar's lesson, and then the simplex method beside it.
    Comparison(SharedSession, Options),
    Report(Box<SolvedReport>),
    /// An answer that was found without a lesson, or a table's LP.
    Answer(Vec<Block>),
}

/// The way to the result and, if that is an optimum, its sensitivity as the sliders stand.
struct SolvedReport {
    run: Run,
    style: Style,
    moved: Option<MovedModel>,
    selected: Coefficient,
}

impl Export {
    /// `session` is that of the lesson in view, and `search` and `table_answer` are what is known of the answer.
    ///
    /// `None` when there is no working to show.
    pub fn of(
        saved: &SavedLesson,
        reading: &Reading,
        session: Option<SharedSession>,
        search: Option<&IntegerReport>,
        table_answer: Option<&TableAnswer>,
    ) -> Option<Self> {
        let is_own_model = !matches!(saved.view, Tab::Practice | Tab::Formulate)
            && !saved.hides_model
            && !saved.question_hides_model();
        let front_matter = is_own_model.then(|| front_matter(saved, reading, session.as_ref(), search));
        let content = match (session, saved.tab_in_view(reading)) {
            (_, Tab::AsLp) => {
                let table = reading.table.as_ref()?;
                let solution = table_answer.map(|answer| table_report::lp_solution(table, answer)).unwrap_or_default();
                let heading = vec![Block::Heading(say!("As a linear program"))];
                ExportContent::Answer([problem_section(table), heading, table_report::lp(table), solution].concat())
            }
            (Some(session), _) if saved.space.comparing && karmarkar::path_of(&*session).is_some() => {
                ExportContent::Comparison(session.solved_while(&|| true), saved.options.clone())
            }
            (Some(session), _) => ExportContent::Lesson(session),
            (None, Tab::Graph) => {
                let explored = Session::shared(GraphicalLesson::new(Plane::of(&reading.model)?));
                ExportContent::Lesson(explored.solved_while(&|| true))
            }
            (None, Tab::Analysis) => ExportContent::Report(Box::new(SolvedReport::of(saved, reading)?)),
            (None, Tab::Integer) => {
                let model = is_small_enough(&reading.model).then(|| model_section(&reading.model));
                ExportContent::Answer([model.unwrap_or_default(), search?.blocks(&reading.model)].concat())
            }
            (None, Tab::Table) => {
                let table = reading.table.as_ref()?;
                ExportContent::Answer([problem_section(table), table_report::answer(table, table_answer?)].concat())
            }
            (None, _) => return None,
        };
        Some(Self { front_matter, content, may_finish: !saved.hides_model || saved.view == Tab::Practice })
    }

    /// With the steps that are still to come. `None` if there are none, or no time to take them.
    pub fn finished(&self, has_time: &dyn Fn() -> bool) -> Option<Self> {
        let ExportContent::Lesson(session) = &self.content else { return None };
        if session.is_finished() || !self.may_finish {
            return None;
        }
        let solved = session.solved_while(has_time);
        if !solved.is_finished() {
            return None;
        }
        Some(Self { front_matter: self.front_matter.clone(), content: ExportContent::Lesson(solved), may_finish: true })
    }

    pub fn current_tableau(&self) -> Option<Table> {
        match &self.content {
            ExportContent::Lesson(session) | ExportContent::Comparison(session, _) => session.tableau(),
            ExportContent::Report(report) => report.tableau(),
            ExportContent::Answer(_) => None,
        }
    }

    pub fn document(&self) -> Vec<Block> {
        let body = match &self.content {
            ExportContent::Lesson(session) => session.document(),
            ExportContent::Comparison(session, options) => {
                let path = karmarkar::path_of(&**session);
                [session.document(), path.map(|path| comparison(path, options)).unwrap_or_default()].concat()
            }
            ExportContent::Report(report) => report.document(),
            ExportContent::Answer(blocks) => blocks.clone(),
        };
        match &self.front_matter {
            Some(front_matter) => [front_matter.clone(), body].concat(),
            None => parts::heading_as_title(body),
        }
    }
}

impl SolvedReport {
    fn of(saved: &SavedLesson, reading: &Reading) -> Option<Self> {
        let (model, analysis) = (&reading.model, &saved.analysis);
        let start = start_with_fallback(model, &saved.options).ok()?;
        let run = Budget::click().finish(start, &saved.history.moves_in_force()).ok()?;
        let shows_sliders = analysis.view(reading) == AnalysisView::Sensitivity;
        let changes = if shows_sliders { analysis.moved_in(model) } else { Vec::new() };
        let moved = Optimum::new(run.last()).map(|optimum| MovedModel::new(Arc::new(optimum), changes));
        Some(Self { run, style: saved.style, moved, selected: sliders::selected(model, analysis.figure) })
    }

    fn changed(&self) -> Option<&MovedModel> {
        self.moved.as_ref().filter(|moved| moved.is_moved())
    }

    fn tableau(&self) -> Option<Table> {
        let state = self.changed().map_or(Some(self.run.last()), MovedModel::final_state)?;
        Some(layout::plain_table(state, self.style))
    }

    fn document(&self) -> Vec<Block> {
        let mut solution = working::abridged(&self.run, self.style, working::transcript);
        let report = self.moved.as_ref().map(|moved| moved.document(self.style, self.selected)).unwrap_or_default();
        if self.changed().is_none() {
            solution.extend(figure::for_paper(&self.run, self.style));
            return [solution, report].concat();
        }
        // It takes the place of the heading "Model".
        solution[0] = Block::Heading(say!("The original model and its solution"));
        [report, solution].concat()
    }
}

fn front_matter(
    saved: &SavedLesson,
    reading: &Reading,
    session: Option<&SharedSession>,
    search: Option<&IntegerReport>,
) -> Vec<Block> {
    let mut blocks = vec![Block::Title(title(saved, reading))];
    blocks.extend(parts::reading_notes(reading));
    if reading.model.has_integers() && saved.view != Tab::Integer {
        blocks.push(Block::Note(relaxation_notice(&reading.model, search)));
    }
    let varies_parameter = session.is_some_and(|session| session.of_kind::<ParametricLesson>().is_some());
    if !varies_parameter {
        blocks.extend(parts::parameter_note(reading));
    }
    blocks
}

/// The text's own `# Title:`, or the example's, or else the subject of the view.
fn title(saved: &SavedLesson, reading: &Reading) -> Words {
    let own = saved.text.lines().find_map(|line| line.strip_prefix("# Title:")).map(str::trim);
    if let Some(own) = own.filter(|own| !own.is_empty()) {
        return own.speak();
    }
    if let Some(example) = examples::shown_by(saved) {
        return examples::typeset(example.title());
    }
    if let Some(table) = &reading.table {
        return table.kind.full_title().speak();
    }
    match (lesson_in_view(saved, reading), saved.tab_in_view(reading)) {
        (Some(LessonId::Karmarkar), _) => say!("Karmarkar’s method"),
        (Some(LessonId::Repair), _) => say!("Post-optimal analysis"),
        (Some(LessonId::Branching), _) => say!("Branch and bound"),
        (Some(LessonId::Plan), _) => say!("Trying plans"),
        (Some(LessonId::Cuts), _) => say!("Gomory’s cuts"),
        (Some(LessonId::Dual), _) => say!("The dual problem"),
        (Some(LessonId::Parametric), _) => say!("Parametric programming"),
        (Some(LessonId::Graphical), _) | (None, Tab::Graph) => say!("The graphical method"),
        (None, _) => say!("Sensitivity analysis"),
        (Some(id), _) if id.exam_kind().is_some() => say!("An exam question"),
        (Some(_), _) => say!("The simplex method"),
    }
}

fn comparison(path: &KarmarkarPath, options: &Options) -> Vec<Block> {
    let mut cubes = KleeMintyComparison::default();
    while cubes.advance() {}
    let simplex = State::start(path.form.model(), options).and_then(|start| Budget::click().finish(start, &[]));
    let mut blocks = vec![Block::Heading(say!("Compared with the simplex method"))];
    blocks.extend(simplex.ok().map(|run| Block::Paragraph(karmarkar::words::comparison(path, Some(&run)))));
    blocks.extend(karmarkar::words::cubes(&cubes.results));
    blocks
}
