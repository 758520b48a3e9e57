//! The work that a lesson has in view, as a document to print or hand in.

use crate::analysis::parametric::ParametricRun;
use crate::analysis::{self, Budget, Optimum, start_with_fallback};
use crate::figure::space::Solid;
use crate::formats::Reading;
use crate::geometry::Plane;
use crate::interior::{KarmarkarPath, KleeMintyComparison};
use crate::lessons::dual::words as duality;
use crate::lessons::parametric::words::ParametricNotation;
use crate::lessons::practice::Problem;
use crate::lessons::repair::words as what_if;
use crate::lessons::simplex::working;
use crate::model::Model;
use crate::notation::analysis::{intervals, report};
use crate::notation::layout::{self, Show};
use crate::notation::{Block, Table, TableauNotation, read_as_typed};
use crate::saved::analysis::{Analysis, AnalysisView, LatestChange};
use crate::saved::{SavedLesson, Tab};
use crate::simplex::{Method, Run, State};
use crate::{notation, say};

/// About the most tableau entries that a document shows. It is some fifty pages.
const MAX_ENTRIES: usize = 20_000;

pub struct Export<'a> {
    lesson: &'a SavedLesson,
    reading: &'a Reading,
    kind: Kind,
}

enum Kind {
    Tableaus(Run),
    Repair(Box<LatestChange>, Run),
    Parametric(ParametricRun),
    Graphical(Box<Plane>),
    Interior,
    Practice,
}

impl<'a> Export<'a> {
    /// `own` is the lesson's moves, if its method has a start. `None` when there is no working to show.
    pub fn of(lesson: &'a SavedLesson, reading: &'a Reading, own: Option<&Run>) -> Option<Self> {
        let (model, SavedLesson { options, analysis, .. }) = (&reading.model, lesson);
        let replayed = |start, moves| {
            let mut run = Run::from(start);
            run.replay(moves);
            run
        };
        if lesson.view == Tab::Practice {
            return Some(Self { lesson, reading, kind: Kind::Practice });
        }
        if let Some(plane) = (lesson.view == Tab::Graph).then(|| Plane::of(model)).flatten() {
            return Some(Self { lesson, reading, kind: Kind::Graphical(Box::new(plane)) });
        }
        let before = lesson.is_asking_what_if().then(|| Analysis::end_of_chain(&analysis.earlier, options));
        let kind = match (topic(lesson, reading), &reading.parametric, before) {
            (None, ..) if options.method == Method::Karmarkar => Kind::Interior,
            (None, ..) => Kind::Tableaus(own?.clone()),
            (Some(AnalysisView::Parametric), Some(t), _) => {
                Kind::Parametric(ParametricRun::within(Budget::click(), model, t, &analysis.pivots).ok()?)
            }
            (.., Some(Ok(Some(before)))) => {
                let change = LatestChange::new(before, model, options).ok()?;
                let run = replayed(change.first_question(), analysis.repair.in_force());
                Kind::Repair(Box::new(change), run)
            }
            _ => {
                // The analysis is of the optimum, however far the student has come.
                let start = start_with_fallback(model, options).ok()?;
                Kind::Tableaus(Budget::click().finish(start, lesson.history.in_force()).ok()?)
            }
        };
        Some(Self { lesson, reading, kind })
    }

    fn run(&self) -> Option<&Run> {
        match &self.kind {
            Kind::Tableaus(run) | Kind::Repair(_, run) => Some(run),
            Kind::Parametric(_) | Kind::Graphical(_) | Kind::Interior | Kind::Practice => None,
        }
    }

    /// Whether steps are still to come, and are quick to take.
    pub fn can_finish(&self) -> bool {
        let unfinished = self.run().map(Run::last).filter(|last| last.outcome().is_none());
        unfinished.is_some_and(|last| Budget::click().finish(last.clone(), &[]).is_ok())
    }

    pub fn current_tableau(&self) -> Option<Table> {
        let style = self.lesson.style;
        if let Kind::Parametric(walk) = &self.kind {
            let stage = walk.steps.get(self.lesson.analysis.stage).or(walk.steps.last())?;
            return Some(ParametricNotation::new(stage, &walk.parametric.name, style).table(None));
        }
        Some(layout::table(&TableauNotation::new(self.run()?.last(), style), Show::default()))
    }

    /// The student's own pivots with their reasons and, if `finish`, the method's from there on.
    pub fn document(self, finish: bool) -> Vec<Block> {
        let (goes_on, SavedLesson { style, practice, .. }) = (finish && self.can_finish(), self.lesson);
        let mut blocks = [vec![Block::Heading(say!("Model"))], read_as_typed(self.reading)].concat();
        match self.kind {
            Kind::Interior => blocks = interior_document(&self.reading.model, self.lesson),
            Kind::Practice => {
                blocks = crate::lessons::practice::words::worksheet(&[Problem::new(practice.recipe)], finish, *style)
            }
            Kind::Graphical(plane) => blocks.extend(crate::lessons::graphical::words::worked(&plane)),
            Kind::Parametric(walk) => blocks.extend(walk_document(&walk, self.lesson)),
            Kind::Repair(change, run) => {
                blocks.extend(what_if::opening(&change.before, &change.continuation, *style));
                let run = finished_if(goes_on, run);
                blocks.extend(abridged(&run, self.lesson, working::steps));
                blocks.extend(Block::graph_of(&run, *style));
            }
            Kind::Tableaus(run) => {
                let run = finished_if(goes_on, run);
                blocks = abridged(&run, self.lesson, working::transcript);
                blocks.extend(Block::graph_of(&run, *style));
                let optimum = topic(self.lesson, self.reading).zip(Optimum::new(run.last()));
                blocks.extend(optimum.map(|(topic, optimum)| findings(topic, &optimum)).unwrap_or_default());
            }
        }
        if let Some(solid) = (self.lesson.view == Tab::Graph).then(|| Solid::of(&self.reading.model)).flatten() {
            let corners = notation::space::corners(&solid.form.model, &solid.polytope, solid.ending);
            blocks.extend((!corners.is_empty()).then(|| Block::Heading(say!("The corners of the region"))));
            blocks.extend(corners);
        }
        blocks
    }
}

/// Karmarkar's method, and the comparison with the simplex method if that is in view.
fn interior_document(model: &Model, lesson: &SavedLesson) -> Vec<Block> {
    let path = match KarmarkarPath::of(model, lesson.options.step.as_ref()) {
        Ok(path) => path,
        Err(why) => return vec![Block::Note(say!("{reason}", reason = why.to_string()))],
    };
    let mut blocks = crate::lessons::karmarkar::words::worked(&path);
    if lesson.space.comparing {
        let mut race = KleeMintyComparison::default();
        while race.advance() {}
        let simplex = State::start(model, &lesson.options).and_then(|start| Budget::click().finish(start, &[])).ok();
        blocks.push(Block::Heading(say!("Compared with the simplex method")));
        blocks.extend(
            simplex.map(|run| Block::Paragraph(crate::lessons::karmarkar::words::comparison(&path, Some(&run)))),
        );
        blocks.extend(crate::lessons::karmarkar::words::cubes(&race.results));
    }
    blocks
}

fn topic(lesson: &SavedLesson, reading: &Reading) -> Option<AnalysisView> {
    (lesson.view == Tab::Analysis).then(|| lesson.analysis.topic.unwrap_or_else(|| AnalysisView::usual(reading)))
}

fn finished_if(finish: bool, mut run: Run) -> Run {
    if finish {
        run.finish();
    }
    run
}

/// A long run keeps its first tableaus and its last.
fn abridged(run: &Run, lesson: &SavedLesson, write: fn(&Run, notation::Style) -> Vec<Block>) -> Vec<Block> {
    let (steps, last) = (run.steps(), TableauNotation::new(run.last(), lesson.style));
    let room = MAX_ENTRIES / ((last.state.rows().count() + 1) * (last.state.columns().count() + 1));
    let Some([cut, _, _, ..]) = steps.get(room.saturating_sub(1)..) else { return write(run, lesson.style) };
    let mut opening = run.clone();
    opening.truncate(cut.states.start);
    let mut blocks = write(&opening, lesson.style);
    blocks.extend([
        Block::Note(say!("The steps from here to the last are left out. “pivotlab solve --steps” prints them all.")),
        Block::Heading(working::title(last.state)),
        Block::Table(layout::table(&last, Show::default())),
    ]);
    blocks.extend(working::conclusion(&last));
    blocks
}

fn findings(topic: AnalysisView, optimum: &Optimum) -> Vec<Block> {
    let (model, Optimum { point, duals, .. }) = (optimum.model(), optimum);
    if topic != AnalysisView::Dual {
        return report::blocks(model, point, duals, &optimum.sensitivity());
    }
    let dual = analysis::dual(model);
    let heading = vec![Block::Heading(say!("The dual"))];
    [heading, duality::side_by_side(model, &dual, usize::MAX), duality::solutions(model, &dual, point, duals)].concat()
}

fn walk_document(walk: &ParametricRun, lesson: &SavedLesson) -> Vec<Block> {
    let mut blocks = Vec::new();
    for stage in &walk.steps {
        let notation = ParametricNotation::new(stage, &walk.parametric.name, lesson.style);
        blocks.extend([Block::Heading(notation.title()), Block::Table(notation.table(None))]);
        blocks.extend(notation.proof());
        blocks.extend(notation.departure().map(Block::Paragraph));
    }
    blocks.push(Block::Heading(say!("Result")));
    blocks.extend(intervals::summary(walk.model(), &walk.parametric, &walk.intervals()));
    blocks
}
