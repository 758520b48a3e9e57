//! Regions, corners and edges, decided exactly. Only [`Window`], which frames and clips them for
//! drawing, works in floats.

mod edit;
mod inequality_form;
mod interval;
mod lattice;
mod line;
mod optimum;
mod plane;
mod polytope;
mod region;
mod shadow;
mod window;

pub use edit::Edit;
pub use inequality_form::{InequalityForm, belongs_on_horizontal_axis};
pub use interval::{allowed_by, interval};
pub use lattice::on_axis;
pub use line::{Boundary, Edge, Line, Point, Restriction, lowest_terms, point_along};
pub use optimum::GraphicalOptimum;
pub use plane::Plane;
pub use polytope::{BoundingPlane, Polytope, PolytopeFace, PolytopeVertex};
pub use region::{Corner, MAX_DRAWN_CONSTRAINTS, Region};
pub use shadow::project_region;
pub use window::{HalfPlane, Window, Xy, xy};
