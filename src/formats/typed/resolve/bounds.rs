//! Sign restrictions, bounds, integrality and the parameter's range.

use super::linear::Linear;
use super::variables::SignPriority;
use super::{Resolver, RowLabel};
use crate::formats::DiagnosticKind::{
    Ambiguous, BoundAssumed, Contradiction, InvalidParameter, UnknownName, UnusedVariable,
};
use crate::formats::diagnostic::append_line;
use crate::formats::typed::syntax::{
    Body, BoundClause, BoundSubject, BoundsStatement, Expr, IndexValues, Node, Statement,
};
use crate::formats::typed::token::{TypedToken, split_index};
use crate::formats::typed::vocabulary::Property;
use crate::formats::typed::write::spell_name;
use crate::formats::{Diagnostic, ParseResult, Span};
use crate::model::{Range, Relation, Sign};
use crate::number::{Fraction, Polynomial};

impl<'a> Resolver<'a> {
    pub(super) fn parameter(&mut self, statement: &Statement<'a>) -> ParseResult<()> {
        let Body::Parameter(BoundsStatement { subjects, limits, .. }) = &statement.body else { return Ok(()) };
        let [BoundSubject::Name(name)] = subjects[..] else { return Ok(()) };
        if self.parameter.is_some() {
            let message = "This is a second parameter, and a model can have only one.";
            return Err(Diagnostic::new(InvalidParameter, statement.formula.clone(), message)
                .with_hint("Give the other one a fixed value."));
        }
        self.parameter = Some((name, Range::default()));
        self.narrow_parameter(limits, &statement.formula)
    }

    fn narrow_parameter(&mut self, limits: &[BoundClause<'a>], span: &Span) -> ParseResult<()> {
        let fault = |message: &str| {
            Diagnostic::new(InvalidParameter, span.clone(), message)
                .with_hint("Write its range like parameter 0 <= t <= 5.")
        };
        for limit in limits {
            let (relation, value) = match limit {
                BoundClause::Is(Property::Sign(Sign::Nonnegative)) => (Relation::AtLeast, Fraction::ZERO),
                BoundClause::Is(Property::Sign(Sign::Nonpositive)) => (Relation::AtMost, Fraction::ZERO),
                BoundClause::Compare(relation, value) if !is_no_limit(*relation, value) => (
                    *relation,
                    self.linear(value)?.number().ok_or_else(|| fault("The parameter's limits must be numbers."))?,
                ),
                _ => continue,
            };
            let Some((_, range)) = &mut self.parameter else { break };
            if relation != Relation::AtMost {
                range.low = range.low.take().max(Some(value.clone()));
            }
            if relation != Relation::AtLeast {
                range.high = Some(range.high.take().map_or(value.clone(), |high| high.min(value)));
            }
            if range.high.is_some() && range.low > range.high {
                return Err(fault("No value of the parameter lies between its limits."));
            }
        }
        Ok(())
    }

    pub(super) fn bounds(&mut self, statement: &Statement<'a>) -> ParseResult<()> {
        let Body::Bounds(bounds) = &statement.body else { return Ok(()) };
        let span = &statement.formula;
        let mut targets = Vec::new();
        for subject in &bounds.subjects {
            match subject {
                BoundSubject::Name(name)
                    if self.parameter.as_ref().is_some_and(|(parameter, _)| parameter.key == name.key) =>
                {
                    self.narrow_parameter(&bounds.limits, span)?;
                }
                BoundSubject::Name(name) if self.names_objective(name) && bounds.subjects.len() == 1 => {
                    for limit in &bounds.limits {
                        if let (BoundClause::Compare(relation, value), Some(objective)) =
                            (limit, self.objective_value(name)?)
                        {
                            let difference = objective.minus(self.linear(value)?);
                            self.add_row(statement, difference, *relation, RowLabel::for_rows(bounds.limits.len()))?;
                        }
                    }
                }
                _ => targets.extend(self.targets(subject, bounds, statement)?),
            }
        }
        // "x1, …, x6" names x1 twice.
        targets.dedup_by_key(|(j, _)| *j);
        let is_single = matches!(
            (&bounds.subjects[..], &bounds.limits[..], &targets[..]),
            ([BoundSubject::Name(_)], [_], [(_, SignPriority::Named)])
        );
        let row_limits = bounds.limits.iter().filter(|limit| !self.is_sign(limit)).count();
        let label = RowLabel::for_rows(targets.len().max(row_limits));
        for limit in &bounds.limits {
            for &(j, priority) in &targets {
                match limit {
                    BoundClause::Is(property) => self.property(statement, j, priority, *property)?,
                    BoundClause::Compare(Relation::AtMost, value) if is_no_limit(Relation::AtMost, value) => {}
                    BoundClause::Compare(relation, value) if is_no_limit(*relation, value) => {
                        self.restrict(statement, j, Sign::Free, SignPriority::Implied)?
                    }
                    BoundClause::Compare(relation, _)
                        if self.is_sign(limit) && !(is_single && statement.label.is_some()) =>
                    {
                        let sign = if *relation == Relation::AtLeast { Sign::Nonnegative } else { Sign::Nonpositive };
                        self.restrict(statement, j, sign, priority)?;
                    }
                    BoundClause::Compare(relation, value) => {
                        if *relation == Relation::AtMost && self.is_sign(limit) && self.variables.list[j].sign.is_none()
                        {
                            let message = format!(
                                "{} has a label, so it was read as a constraint, not as a sign restriction.",
                                self.quote(span)
                            );
                            let edit = (statement.span.clone(), self.source(span).into());
                            self.notes.push(
                                Diagnostic::new(Ambiguous, span.clone(), message)
                                    .with_fix("It restricts the sign", vec![edit]),
                            );
                        }
                        let difference = Linear::term(j, Fraction::ONE.into()).minus(self.linear(value)?);
                        self.add_row(statement, difference, *relation, label)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The `y <= 0` of `x <= y <= 0` restricts a sign, as it would on a line of its own.
    pub(super) fn ends_chain_in_sign(
        &mut self,
        statement: &Statement,
        left: &Expr<'a>,
        relation: Relation,
        right: &Expr,
    ) -> ParseResult<bool> {
        if left.as_name().is_none_or(|name| self.names_objective(name))
            || relation == Relation::Equal
            || !self.is_zero(right)
        {
            return Ok(false);
        }
        let [(j, _)] = self.linear(left)?.terms[..] else { return Ok(false) };
        let sign = if relation == Relation::AtLeast { Sign::Nonnegative } else { Sign::Nonpositive };
        self.restrict(statement, j, sign, SignPriority::Named).map(|()| true)
    }

    fn is_zero(&self, value: &Expr) -> bool {
        matches!(value.node, Node::Number(number) if self.numerals.value(number).is_ok_and(|value| value.is_zero()))
    }

    fn is_sign(&self, limit: &BoundClause) -> bool {
        matches!(limit, BoundClause::Compare(Relation::AtLeast | Relation::AtMost, value) if self.is_zero(value))
    }

    /// The variables that one entry of a list stands for.
    fn targets(
        &mut self,
        subject: &BoundSubject<'a>,
        bounds: &BoundsStatement<'a>,
        statement: &Statement,
    ) -> ParseResult<Vec<(usize, SignPriority)>> {
        let span = &statement.formula;
        let named = |found: Vec<usize>| found.into_iter().map(|j| (j, SignPriority::Named)).collect();
        let found: Vec<_> = match subject {
            BoundSubject::Name(name) if self.variables.find(name).is_none() => {
                return self.unknown_name_targets(name, bounds, statement);
            }
            BoundSubject::Name(name) => named(vec![self.variables.find_or_add(&name.key, &name.text, &name.span)?]),
            BoundSubject::Indexed(name, index) => {
                let stem = split_index(&name.key).map_or("", |(stem, _)| stem);
                named(self.variables.by_key(&format!("{stem}{index}")).into_iter().collect())
            }
            BoundSubject::Range(first, last) => {
                let (stem, low) = split_index(&first.key)
                    .filter(|(stem, _)| !last.is_word() || last.key.starts_with(stem))
                    .ok_or_else(|| {
                        let message = "It is not plain which variables these dots stand for.";
                        Diagnostic::new(Ambiguous, first.span.start..last.span.end, message)
                            .with_hint("Dots work between names of one family, as in x1, …, x6.")
                    })?;
                let high = split_index(&last.key).map_or(u32::MAX, |(_, index)| index);
                named(self.variables_matching(span, &|key| {
                    split_index(key).is_some_and(|(own, index)| own == stem && (low..=high).contains(&index))
                })?)
            }
            BoundSubject::All => {
                return Ok(self
                    .variables_matching(span, &|_| true)?
                    .into_iter()
                    .map(|j| (j, SignPriority::Generic))
                    .collect());
            }
        };
        for &(j, _) in &found {
            self.variables.list[j].is_declared = true;
        }
        Ok(found)
    }

    fn variables_matching(&mut self, span: &Span, belongs: &dyn Fn(&str) -> bool) -> ParseResult<Vec<usize>> {
        self.charge_expansion(self.variables.list.len() + 1, span)?;
        Ok((0..self.variables.list.len()).filter(|&j| belongs(&self.variables.list[j].key)).collect())
    }

    /// A name that no formula has: a family such as `xi` or `x_{1,2}`, a new variable, or a typo.
    fn unknown_name_targets(
        &mut self,
        name: &TypedToken,
        bounds: &BoundsStatement<'a>,
        statement: &Statement,
    ) -> ParseResult<Vec<(usize, SignPriority)>> {
        let listed = split_index(&name.key).filter(|_| self.source(&name.span).contains(','));
        let family = match listed {
            Some((stem, _)) => self.variables_matching(&name.span, &|key| {
                key.strip_prefix(stem).is_some_and(|index| index.len() == 1 && name.key[stem.len()..].contains(index))
            })?,
            None => self.variables_matching(&name.span, &|key| is_instance(&name.key, key, &bounds.indexes))?,
        };
        let has_bound =
            bounds.limits.iter().any(|limit| matches!(limit, BoundClause::Compare(..)) && !self.is_sign(limit));
        if !family.is_empty() {
            let priority =
                if bounds.indexes.is_empty() && listed.is_none() { SignPriority::Generic } else { SignPriority::Named };
            for &j in &family {
                self.variables.list[j].is_declared = true;
            }
            if has_bound && name.key.chars().count() == 1 {
                let message = format!(
                    "{} was read as each of the {} variables that begin with it.",
                    self.quote(&name.span),
                    family.len()
                );
                self.notes.push(Diagnostic::new(Ambiguous, name.span.clone(), message));
            }
            return Ok(family.into_iter().map(|j| (j, priority)).collect());
        }
        let is_nonnegativity = |limit: &BoundClause| match limit {
            BoundClause::Compare(relation, _) => *relation == Relation::AtLeast && self.is_sign(limit),
            BoundClause::Is(property) => {
                !matches!(property, Property::Sign(Sign::Free | Sign::Nonpositive) | Property::Real | Property::Binary)
            }
        };
        let makes_row = statement.label.is_some() && bounds.subjects.len() == 1 || has_bound;
        let message = format!("{} is in neither the objective nor any constraint", self.quote(&name.span));
        if makes_row {
            let j = self.variables.find_or_add(&name.key, &name.text, &name.span)?;
            return Ok(vec![(j, SignPriority::Named)]);
        } else if bounds.limits.iter().all(is_nonnegativity) {
            self.notes.push(Diagnostic::new(UnusedVariable, name.span.clone(), message + ", so it was left out."));
        } else if self.faults.is_empty() {
            return Err(Diagnostic::new(UnknownName, name.span.clone(), message + ".")
                .with_hint("Check its spelling, or remove it."));
        }
        Ok(Vec::new())
    }

    fn property(
        &mut self,
        statement: &Statement,
        j: usize,
        priority: SignPriority,
        property: Property,
    ) -> ParseResult<()> {
        if matches!(property, Property::Integer | Property::Binary) {
            self.variables.list[j].is_integer = true;
            self.first_integer.get_or_insert_with(|| statement.formula.clone());
        }
        match property {
            Property::Sign(sign) => self.restrict(statement, j, sign, priority),
            Property::Real => self.restrict(statement, j, Sign::Free, SignPriority::Implied),
            Property::Continuous => Ok(()),
            Property::Integer => {
                self.mark_sign_statement();
                Ok(())
            }
            Property::Binary => {
                self.restrict(statement, j, Sign::Nonnegative, priority)?;
                let one = Polynomial::from(Fraction::ONE);
                let difference = Linear { terms: vec![(j, one.clone())], constant: -&one };
                self.add_row(statement, difference, Relation::AtMost, RowLabel::Numbered)
            }
        }
    }

    /// A rewrite replaces the statements so marked when a sign or an integer restriction changes.
    fn mark_sign_statement(&mut self) {
        if self.sign_statements.last() != Some(&self.current) {
            self.sign_statements.push(self.current);
        }
    }

    fn restrict(&mut self, statement: &Statement, j: usize, sign: Sign, priority: SignPriority) -> ParseResult<()> {
        self.mark_sign_statement();
        let entry = &mut self.variables.list[j];
        match entry.sign {
            Some((_, existing)) if existing > priority => {}
            Some((other, equal)) if equal == priority && other != sign => {
                if sign == Sign::Free || other == Sign::Free {
                    let message = format!("{} is said to be both free and restricted in sign.", entry.name);
                    return Err(Diagnostic::new(Contradiction, statement.formula.clone(), message)
                        .with_hint("Take it out of one of the two lines."));
                }
                // Both x >= 0 and x <= 0 hold, and one of them has to be a row.
                entry.sign = Some((Sign::Nonnegative, priority));
                let variable = Linear::term(j, Fraction::ONE.into());
                return self.add_row(statement, variable, Relation::AtMost, RowLabel::Plain);
            }
            _ => entry.sign = Some((sign, priority)),
        }
        Ok(())
    }

    /// The sign of each variable in `order`, with a note on those that get a default.
    pub(super) fn final_signs(&mut self, order: &[usize]) -> Vec<Sign> {
        let mut has_negative_bound = vec![false; order.len()];
        for row in &self.rows {
            if let [(j, coefficient)] = &row.terms[..] {
                has_negative_bound[*j] |= (row.rhs.coefficient(0) * coefficient).is_negative();
            }
        }
        for (is_free, assumption, other) in
            [(false, "≥ 0", ">= 0"), (true, "free, because of a negative bound", "free")]
        {
            let open: Vec<_> = (order.iter().filter(|&&j| has_negative_bound[j] == is_free))
                .map(|&j| &self.variables.list[j])
                .filter(|entry| entry.sign.is_none())
                .collect();
            let Some(first) = open.first() else { continue };
            let shown: Vec<_> =
                open.iter().take(6).map(|entry| entry.name.as_str()).chain((open.len() > 6).then_some("…")).collect();
            let message = format!("No sign restriction is given for {}: taken as {assumption}.", shown.join(", "));
            let names = open.iter().map(|entry| spell_name(&entry.name)).collect::<Vec<_>>().join(", ");
            let note = Diagnostic::new(BoundAssumed, first.first.clone(), message)
                .with_fix("Write it in", append_line(self.text, &format!("{names} {other}")));
            let free_line = append_line(self.text, &format!("{names} free"));
            let label = if open.len() == 1 { "Make it free" } else { "Make them free" };
            self.notes.push(if is_free { note } else { note.with_fix(label, free_line) });
        }
        let default = |j: usize| if has_negative_bound[j] { Sign::Free } else { Sign::Nonnegative };
        order.iter().map(|&j| self.variables.list[j].sign.map_or(default(j), |(sign, _)| sign)).collect()
    }
}

pub fn is_no_limit(relation: Relation, value: &Expr) -> bool {
    value.as_infinity().is_some_and(|negative| relation == if negative { Relation::AtLeast } else { Relation::AtMost })
}

/// Whether `key` is one of the variables that `generic` stands for: x12 for `xij`, `xi` or `x`.
fn is_instance(generic: &str, key: &str, indexes: &[IndexValues]) -> bool {
    let generic = generic.trim_end_matches("'s");
    let shared = generic.chars().zip(key.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    let letters = generic[shared..].replace('_', "");
    let marks = |name: &str| name.trim_start_matches(|ch: char| !matches!(ch, '+' | '-')).to_owned();
    let letters = letters.trim_end_matches(['+', '-']);
    let digits = key[shared..].trim_end_matches(['+', '-']);
    let is_index = digits.starts_with(|ch: char| ch.is_ascii_digit())
        || shared == 1 && (1..=2).contains(&digits.len()) && !letters.is_empty();
    let are_index_letters = letters.len() <= 3 && letters.chars().all(|letter| matches!(letter, 'i'..='n' | 't'));
    // `x1` does not stand for x12.
    let is_numbered = generic[..shared].ends_with(char::is_numeric) && letters.is_empty();
    if shared == 0 || !is_index || !are_index_letters || is_numbered {
        return false;
    }
    if !marks(generic).is_empty() && marks(generic) != marks(key) {
        return false;
    }
    // With one letter the index is one number; with several, each has a digit.
    let values: Vec<Option<u32>> = match letters.len() {
        1 => vec![digits.parse().ok()],
        _ => digits.chars().map(|digit| digit.to_digit(10)).collect(),
    };
    letters.chars().zip(values).all(|(letter, value)| {
        let Some(value) = value else { return true };
        let Some(index) = indexes.iter().find(|index| index.letter == letter) else { return true };
        index.ranges.iter().any(|(low, high)| (*low..=*high).contains(&value))
    })
}
