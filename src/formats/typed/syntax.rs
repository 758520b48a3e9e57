//! Statements as they were written. Numerals and names are resolved later, as that needs the whole text.

use super::token::TypedToken;
use super::vocabulary::Property;
use crate::formats::Span;
use crate::model::{Relation, Sense};

pub struct Statement<'a> {
    /// With its number and label.
    pub span: Span,
    /// Without them.
    pub formula: Span,
    pub label: Option<String>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Objective(Objective<'a>),
    /// Sides with relations between them: none for a bare expression, two for a double inequality.
    Chain {
        sides: Vec<Expr<'a>>,
        relations: Vec<&'a TypedToken>,
    },
    Bounds(BoundsStatement<'a>),
    Parameter(BoundsStatement<'a>),
}

pub struct Objective<'a> {
    pub sense: Option<(Sense, Span)>,
    pub name: Option<String>,
    pub expr: Expr<'a>,
}

/// Restrictions on individual variables: `x1, x2 >= 0`, `0 <= x <= 5`, `x3 free`.
#[derive(Default)]
pub struct BoundsStatement<'a> {
    pub subjects: Vec<BoundSubject<'a>>,
    pub limits: Vec<BoundClause<'a>>,
    pub indexes: Vec<IndexValues>,
}

/// `i = 1, …, 3`: an index letter and the inclusive ranges of its values.
pub struct IndexValues {
    pub letter: char,
    pub ranges: Vec<(u32, u32)>,
}

pub enum BoundSubject<'a> {
    /// A variable, or a family such as `xi`.
    Name(&'a TypedToken),
    /// A name that was only implied, as `x2` is by `x1,2`.
    Indexed(&'a TypedToken, u32),
    /// `x1, …, x6`.
    Range(&'a TypedToken, &'a TypedToken),
    All,
}

pub enum BoundClause<'a> {
    /// The variable stands on the left.
    Compare(Relation, Expr<'a>),
    Is(Property),
}

pub struct Expr<'a> {
    pub span: Span,
    pub node: Node<'a>,
}

pub enum Node<'a> {
    Number(&'a TypedToken),
    Name(&'a TypedToken),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Expr<'a>)>),
    /// Factors, each with whether it divides.
    Product(Vec<(bool, Expr<'a>)>),
    Power(Box<Expr<'a>>, Box<Expr<'a>>),
    Percent(Box<Expr<'a>>),
    Absolute(Box<Expr<'a>>),
    Infinity,
    /// The terms that a sum leaves out.
    Dots,
}

impl<'a> Statement<'a> {
    pub fn expressions(&self) -> Vec<&Expr<'a>> {
        match &self.body {
            Body::Objective(objective) => vec![&objective.expr],
            Body::Chain { sides, .. } => sides.iter().collect(),
            Body::Bounds(bounds) | Body::Parameter(bounds) => (bounds.limits.iter())
                .filter_map(|limit| if let BoundClause::Compare(_, expr) = limit { Some(expr) } else { None })
                .collect(),
        }
    }

    /// Its numbers and names.
    pub fn leaves(&self) -> Vec<&'a TypedToken> {
        let mut leaves = Vec::new();
        if let Body::Bounds(bounds) | Body::Parameter(bounds) = &self.body {
            for subject in &bounds.subjects {
                match subject {
                    BoundSubject::Name(name) => leaves.push(*name),
                    BoundSubject::Range(first, last) => leaves.extend([*first, *last]),
                    BoundSubject::Indexed(..) | BoundSubject::All => {}
                }
            }
        }
        for expr in self.expressions() {
            expr.gather(&mut leaves);
        }
        leaves
    }
}

impl<'a> Expr<'a> {
    fn gather(&self, leaves: &mut Vec<&'a TypedToken>) {
        match &self.node {
            Node::Number(token) | Node::Name(token) => leaves.push(token),
            Node::Sum(parts) | Node::Product(parts) => {
                for (_, part) in parts {
                    part.gather(leaves);
                }
            }
            Node::Power(base, exponent) => {
                base.gather(leaves);
                exponent.gather(leaves);
            }
            Node::Percent(inner) | Node::Absolute(inner) => inner.gather(leaves),
            Node::Infinity | Node::Dots => {}
        }
    }

    /// Its numbers and names.
    pub fn leaves(&self) -> Vec<&'a TypedToken> {
        let mut leaves = Vec::new();
        self.gather(&mut leaves);
        leaves
    }

    pub fn names(&self) -> Vec<&'a TypedToken> {
        let mut leaves = self.leaves();
        leaves.retain(|leaf| leaf.is_word());
        leaves
    }

    pub fn is_constant(&self) -> bool {
        self.names().is_empty()
    }

    /// The name, if that is all there is to it.
    pub fn as_name(&self) -> Option<&'a TypedToken> {
        if let Node::Name(name) = self.node { Some(name) } else { None }
    }

    /// Whether it is ∞, and if so whether it is −∞.
    pub fn as_infinity(&self) -> Option<bool> {
        match &self.node {
            Node::Infinity => Some(false),
            Node::Sum(terms) if terms.len() == 1 => terms[0].1.as_infinity().map(|negative| negative != terms[0].0),
            _ => None,
        }
    }
}
