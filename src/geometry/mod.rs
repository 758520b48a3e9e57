//! Regions, corners and edges, decided exactly. Only [`Window`], which frames and clips them for
//! drawing, works in floats.

mod edit;
mod inequality_form;
mod interval;
mod line;
mod optimum;
mod plane;
mod polytope;
mod region;
mod shadow;
mod window;

pub use edit::Edit;
pub use inequality_form::{InequalityForm, goes_across};
pub use interval::{allowed_by, interval};
pub use line::{Boundary, Edge, Limit, Line, Point, advanced, lowest_terms};
pub use optimum::Optimum;
pub use plane::Plane;
pub use polytope::{Face, Polytope, Vertex, Wall};
pub use region::{Corner, MAX_DRAWN_CONSTRAINTS, Region};
pub use shadow::shadow;
pub use window::{Level, Window, Xy, xy};
