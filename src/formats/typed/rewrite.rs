//! Changes a typed model in place, so that comments, labels and untouched lines stay as the user wrote them.

use super::write::{Speller, write};
use super::{Outline, Part, analyse};
use crate::formats::{Fix, Reading, Span};
use crate::model::{Model, Parametric};
use crate::number::{Fraction, Polynomial};

/// A text for `model` that differs from `text` no more than it must. Costs and right sides keep their terms in the parameter.
///
/// The result is read back, and if it does not give the model, or `text` is no typed model, the model is written afresh.
pub fn rewrite(text: &str, model: &Model) -> String {
    let Ok((old, outline)) = analyse(text) else { return write(model) };
    if old.model == *model {
        return text.into();
    }
    let change = Change::new(text, &old, &outline, model);
    let attempts = [(false, false), (false, true), (true, false), (true, true)];
    (attempts.into_iter().filter_map(|(zeros, signs)| change.apply(zeros, signs)))
        .find(|text| {
            analyse(text)
                .is_ok_and(|(new, _)| new.model == *model && new.parametric.is_some() == old.parametric.is_some())
        })
        .unwrap_or_else(|| write(model))
}

/// One model with its costs and right sides as polynomials, and its rows spelled out.
struct Version<'a> {
    model: &'a Model,
    speller: Speller<'a>,
    costs: Vec<Polynomial>,
    constant: Polynomial,
    rhs: Vec<Polynomial>,
}

impl<'a> Version<'a> {
    fn new(model: &'a Model, parameter: &'a str) -> Self {
        let costs = model.costs().map(|cost| cost.clone().into()).collect();
        let rhs = model.constraints.iter().map(|row| row.rhs.clone().into()).collect();
        Self { model, speller: Speller::new(model, parameter), costs, constant: model.constant.clone().into(), rhs }
    }

    fn objective(&self, zeros: bool) -> String {
        self.speller.objective(&self.costs, &self.constant, zeros)
    }

    fn row(&self, i: usize) -> String {
        self.speller.row(&self.model.constraints[i], &self.rhs[i])
    }

    fn labelled(&self, i: usize) -> String {
        self.speller.labelled(&self.model.constraints[i], &self.rhs[i])
    }

    /// Adds the terms in the parameter, given which old variable and row each one stems from.
    fn vary(&mut self, parametric: &Parametric, variables: &[Option<usize>], rows: &[Option<usize>]) {
        let start = parametric.start();
        let varying = |old: &Polynomial| old - &Polynomial::from(old.at(&start));
        for (values, olds, origins) in
            [(&mut self.costs, &parametric.costs, variables), (&mut self.rhs, &parametric.rhs, rows)]
        {
            for (value, origin) in values.iter_mut().zip(origins) {
                *value += origin.map_or_else(|| Fraction::ZERO.into(), |k| varying(&olds[k]));
            }
        }
        self.constant += varying(&parametric.constant);
    }
}

/// For each new item, the old one in its place. Equal items at both ends pair up first, and the rest in order.
fn align(old: &[String], new: &[String]) -> Vec<Option<usize>> {
    let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    let origin = |k: usize| {
        if k >= new.len() - tail { Some(k + old.len() - new.len()) } else { (k < old.len() - tail).then_some(k) }
    };
    (0..new.len()).map(origin).collect()
}

struct Change<'a> {
    text: &'a str,
    outline: &'a Outline,
    old: Version<'a>,
    new: Version<'a>,
    /// For each new row, the old one in its place.
    origins: Vec<Option<usize>>,
}

impl<'a> Change<'a> {
    fn new(text: &'a str, reading: &'a Reading, outline: &'a Outline, model: &'a Model) -> Self {
        let parameter = reading.parametric.as_ref().map_or("", |parametric| &parametric.name);
        let [mut old, mut new] = [&reading.model, model].map(|model| Version::new(model, parameter));
        let rows = |version: &Version| (0..version.rhs.len()).map(|i| version.labelled(i)).collect::<Vec<_>>();
        let origins = align(&rows(&old), &rows(&new));
        if let Some(parametric) = &reading.parametric {
            let names = |model: &Model| model.variable_names().map(String::from).collect::<Vec<_>>();
            new.vary(parametric, &align(&names(old.model), &names(model)), &origins);
            (old.costs, old.constant, old.rhs) =
                (parametric.costs.clone(), parametric.constant.clone(), parametric.rhs.clone());
        }
        Self { text, outline, old, new, origins }
    }

    /// With `zeros` the objective names every variable; with `signs` the sign restrictions are written anew.
    fn apply(&self, zeros: bool, signs: bool) -> Option<String> {
        let (old, new) = (&self.old, &self.new);
        let names_differ = !old.model.variable_names().eq(new.model.variable_names());
        let signs = signs || names_differ && self.outline.parts.iter().any(|part| part.restricts_signs);
        let mut edits = Vec::new();
        if old.model.sense != new.model.sense {
            let was = &self.text[self.outline.sense.clone()];
            edits.push((self.outline.sense.clone(), self.sense_word(was)));
        }
        if zeros || old.objective(false) != new.objective(false) {
            edits.push((self.outline.objective.clone(), new.objective(zeros)));
        }
        let parts = &self.outline.parts;
        let anchor = parts.iter().rposition(|part| !part.rows.is_empty());
        let first_signs = parts.iter().position(|part| part.restricts_signs && part.rows.is_empty());
        let mut sign_lines: Vec<String> = if signs { new.speller.signs().collect() } else { Vec::new() };
        let mut next = 0;
        for (k, part) in parts.iter().enumerate() {
            if part.rows.is_empty() {
                if signs && part.restricts_signs {
                    edits.push(self.replace(part, &std::mem::take(&mut sign_lines)));
                }
                continue;
            }
            // New rows go with the old row that follows them, or with the last one.
            let is_mine = |i: &usize| {
                Some(k) == anchor
                    || self.origins[*i..].iter().flatten().next().is_some_and(|origin| *origin < part.rows.end)
            };
            let rows: Vec<_> = (next..self.origins.len()).take_while(is_mine).collect();
            next += rows.len();
            edits.extend(self.edit_rows(part, &rows, signs));
        }
        let added: Vec<_> = (next..self.origins.len()).map(|i| new.labelled(i)).collect();
        match first_signs.filter(|_| !signs && !added.is_empty()).map(|k| &parts[k]) {
            Some(part) => edits.push((
                part.span.start..part.span.start,
                added.iter().map(|line| line.clone() + &self.line_break(part)).collect(),
            )),
            None => {
                let end = self.text.trim_end().len();
                edits.push((end..end, added.iter().chain(&sign_lines).map(|line| format!("\n{line}")).collect()));
            }
        }
        edits.sort_by_key(|(span, _)| span.start);
        let last = edits.pop()?;
        let end = edits.last().map_or(0, |(span, _)| span.end);
        edits.push((last.0.start.max(end)..last.0.end.max(end), last.1));
        edits
            .windows(2)
            .all(|pair| pair[0].0.end <= pair[1].0.start)
            .then(|| Fix { label: String::new(), edits }.apply(self.text))
    }

    /// The edits that make one statement give these new rows.
    fn edit_rows(&self, part: &Part, rows: &[usize], signs: bool) -> Vec<(Span, String)> {
        let (old, new) = (&self.old, &self.new);
        let (kept, added) = rows.split_at(rows.len().min(part.rows.len()));
        let stays = kept.len() == part.rows.len()
            && kept.iter().all(|&i| self.origins[i].is_some())
            && !(signs && part.restricts_signs);
        let pairs = || part.rows.clone().zip(kept.iter().copied());
        let mut edits = Vec::new();
        if !stays || !pairs().all(|(was, is)| old.labelled(was) == new.labelled(is)) {
            match kept {
                &[is]
                    if stays
                        && !part.restricts_signs
                        && old.model.constraints[part.rows.start].label == new.model.constraints[is].label =>
                {
                    edits.push(self.edit_formula(part, part.rows.start, is));
                }
                _ => return vec![self.replace(part, &rows.iter().map(|&i| new.labelled(i)).collect::<Vec<_>>())],
            }
        }
        // After the rest of the line, so that a comment stays with its row.
        let rest = self.text[part.span.end..].split(['\n', '\r']).next().unwrap_or_default();
        let is_last_on_line = self
            .outline
            .parts
            .iter()
            .all(|other| other.span.start < part.span.end || other.span.start > part.span.end + rest.len());
        let end = part.span.end + if is_last_on_line { rest.trim_end().len() } else { 0 };
        edits.extend(added.iter().map(|&i| (end..end, self.line_break(part) + &new.labelled(i))));
        edits
    }

    /// Changes only the right side where that is all that differs, so that columns stay aligned.
    fn edit_formula(&self, part: &Part, was: usize, is: usize) -> (Span, String) {
        let (before, after) = (self.old.row(was), self.new.row(is));
        let right_side = |row: &str| row.rfind("= ").map_or(0, |at| at + 2);
        let ((left, old_rhs), (same_left, new_rhs)) =
            (before.split_at(right_side(&before)), after.split_at(right_side(&after)));
        match self.text[part.formula.clone()].strip_suffix(old_rhs) {
            Some(kept) if left == same_left && kept.trim_end().ends_with(['=', '≤', '≥']) => {
                (part.formula.start + kept.len()..part.formula.end, new_rhs.into())
            }
            _ => (part.formula.clone(), after),
        }
    }

    /// Puts `lines` in the place of a statement. With none, a line that is left empty goes too.
    fn replace(&self, part: &Part, lines: &[String]) -> (Span, String) {
        let before = self.text[..part.span.start].trim_end_matches([' ', '\t']);
        let after = self.text[part.span.end..].trim_start_matches([' ', '\t', ',', ';', '.']);
        let end = self.text.len() - after.len();
        let span = match before.strip_suffix('\n') {
            _ if !lines.is_empty() => part.span.clone(),
            Some(above) if after.is_empty() || after.starts_with(['\n', '\r']) => above.len()..end,
            _ => part.span.start..end,
        };
        (span, lines.join(&self.line_break(part)))
    }

    /// A line break with the indentation of the statement's line.
    fn line_break(&self, part: &Part) -> String {
        let line = self.text[..part.span.start].rsplit('\n').next().unwrap_or_default();
        format!("\n{}", &line[..line.len() - line.trim_start_matches([' ', '\t']).len()])
    }

    /// "Maximize" becomes "Minimize", and "Zmax" "Zmin".
    fn sense_word(&self, was: &str) -> String {
        let pairs = [("max", "min"), ("Max", "Min"), ("MAX", "MIN")]
            .map(|(max, min)| if self.new.model.sense.is_min() { (max, min) } else { (min, max) });
        let swapped =
            pairs.into_iter().find(|(from, _)| was.contains(from)).map(|(from, to)| was.replacen(from, to, 1));
        swapped.unwrap_or_else(|| self.new.model.sense.keyword().into())
    }
}
