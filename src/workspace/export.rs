//! The work in view, as a document to print or hand in.

use crate::analysis::{Budget, Optimum, start_with_fallback};
use crate::geometry::Plane;
use crate::interior::{KarmarkarPath, KleeMintyComparison};
use crate::lessons::graphical::GraphicalLesson;
use crate::lessons::simplex::{figure, working};
use crate::lessons::{Session, SharedSession, karmarkar};
use crate::model::Model;
use crate::notation::analysis::report;
use crate::notation::{Block, Style, Table, layout};
use crate::saved::{SavedLesson, Tab};
use crate::say;
use crate::simplex::{Options, Run, State};

pub enum Export {
    /// As far as the student has come.
    Lesson(SharedSession),
    /// Karmarkar's lesson, and then the simplex method beside it.
    Comparison(SharedSession, Options),
    /// The way to the optimum, and its sensitivity report.
    Report(Run, Style),
}

impl Export {
    /// `session` is that of the lesson in view, if there is one. `None` when there is no working to show.
    pub fn of(saved: &SavedLesson, model: &Model, session: Option<SharedSession>) -> Option<Self> {
        match (session, saved.view) {
            (Some(session), _) if saved.space.comparing && karmarkar::path_of(&*session).is_some() => {
                Some(Self::Comparison(session.solved_while(&|| true), saved.options.clone()))
            }
            (Some(session), _) => Some(Self::Lesson(session)),
            (None, Tab::Graph) => {
                let explored = Session::shared(GraphicalLesson::new(Plane::of(model)?));
                Some(Self::Lesson(explored.solved_while(&|| true)))
            }
            (None, Tab::Analysis) => {
                let start = start_with_fallback(model, &saved.options).ok()?;
                Some(Self::Report(Budget::click().finish(start, &saved.history.moves_in_force()).ok()?, saved.style))
            }
            (None, _) => None,
        }
    }

    /// With the steps that are still to come. `None` if there are none, or no time to take them.
    pub fn finished(&self, has_time: &dyn Fn() -> bool) -> Option<Self> {
        let Self::Lesson(session) = self else { return None };
        if session.is_finished() {
            return None;
        }
        let solved = session.solved_while(has_time);
        solved.is_finished().then_some(Self::Lesson(solved))
    }

    pub fn current_tableau(&self) -> Option<Table> {
        match self {
            Self::Lesson(session) | Self::Comparison(session, _) => session.tableau(),
            Self::Report(run, style) => Some(layout::plain_table(run.last(), *style)),
        }
    }

    pub fn document(&self) -> Vec<Block> {
        match self {
            Self::Lesson(session) => session.document(),
            Self::Comparison(session, options) => {
                let path = karmarkar::path_of(&**session);
                [session.document(), path.map(|path| comparison(path, options)).unwrap_or_default()].concat()
            }
            Self::Report(run, style) => {
                let mut blocks = working::abridged(run, *style, working::transcript);
                blocks.extend(figure::for_paper(run, *style));
                if let Some(optimum) = Optimum::new(run.last()) {
                    blocks.extend(report::blocks(
                        optimum.model(),
                        &optimum.point,
                        &optimum.duals,
                        &optimum.sensitivity(),
                    ));
                }
                blocks
            }
        }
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
