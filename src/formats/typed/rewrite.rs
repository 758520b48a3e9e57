//! Changes a typed model in place, so that comments, labels and untouched lines stay as the user wrote them.

use super::write::{ModelWriter, ParametricModel, ZeroCosts};
use super::{Outline, StatementOutline, analyse};
use crate::formats::{self, Fix, FixRole, Span};
use crate::model::Model;
use crate::number::Polynomial;

/// A text for `model` that differs from `text` no more than it must. Costs and right sides keep their terms in the parameter.
///
/// The result is read back, and if it does not give the model, or `text` is no typed model, the model is written afresh.
/// A tableau stays a tableau for as long as it is one.
pub fn rewrite(text: &str, model: &Model) -> String {
    let mut new = ParametricModel::new(model, None);
    if let Ok((reading, _)) = analyse(text)
        && let Some(parts) = &reading.parametric
    {
        let start = parts.start();
        let varying = |old: &Polynomial| old - &Polynomial::from(old.at(&start));
        let names = |model: &Model| model.variable_names().map(String::from).collect::<Vec<_>>();
        let columns = align(&names(&reading.model), &names(model));
        let rows = align(
            &rows(&ModelWriter::new(&ParametricModel::new(&reading.model, None))),
            &rows(&ModelWriter::new(&new)),
        );
        for (values, olds, origins) in
            [(&mut new.parts.costs, &parts.costs, columns), (&mut new.parts.rhs, &parts.rhs, rows)]
        {
            for (value, origin) in values.iter_mut().zip(origins) {
                *value += origin.map(|k| varying(&olds[k])).unwrap_or_default();
            }
        }
        new.parts.constant += varying(&parts.constant);
        new.parts.name.clone_from(&parts.name);
        new.parts.range.clone_from(&parts.range);
    }
    rewrite_parametric(text, &new)
}

pub fn rewrite_parametric(text: &str, new: &ParametricModel) -> String {
    let wanted = new.parts.at(&new.model, &new.parts.start());
    if let Some(tableau) = formats::tableau::write(&wanted) {
        let comments = text.lines().filter(|line| line.trim_start().starts_with('#'));
        return comments.map(|line| format!("{line}\n")).chain([tableau]).collect();
    }
    let reads_as_wanted = |text: &str| {
        formats::read(text).is_ok_and(|reading| {
            // The objective gives up its name to a variable that takes it.
            let mut read = ParametricModel::new(&reading.model, reading.parametric.as_ref());
            read.model.objective_name.clone_from(&wanted.objective_name);
            read.model == wanted && read.parts == new.parts
        })
    };
    let in_place = || {
        let (reading, outline) = analyse(text).ok()?;
        let old = ParametricModel::new(&reading.model, reading.parametric.as_ref());
        let old = ModelWriter::new(&old);
        let new = ModelWriter::new(new);
        let change = Rewriter { text, outline: &outline, origins: align(&rows(&old), &rows(&new)), old, new };
        SCOPES.into_iter().filter_map(|scope| change.apply(scope)).find(|text| reads_as_wanted(text))
    };
    if reads_as_wanted(text) { text.to_owned() } else { in_place().unwrap_or_else(|| new.text()) }
}

/// Which unchanged parts are rewritten too, when a smaller edit does not read back as the model.
#[derive(Clone, Copy)]
struct RewriteScope {
    /// The objective, naming every variable so as to fix their order.
    zeros: bool,
    signs: bool,
    /// Every formula, as when a change leaves the meaning of `1,500` in doubt.
    formulas: bool,
}

/// From the least to the most.
const SCOPES: [RewriteScope; 5] = [
    RewriteScope { zeros: false, signs: false, formulas: false },
    RewriteScope { zeros: false, signs: true, formulas: false },
    RewriteScope { zeros: true, signs: false, formulas: false },
    RewriteScope { zeros: true, signs: true, formulas: false },
    RewriteScope { zeros: true, signs: true, formulas: true },
];

fn rows(writer: &ModelWriter) -> Vec<String> {
    (0..writer.model.constraints.len()).map(|i| writer.labelled(i)).collect()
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

struct Rewriter<'a> {
    text: &'a str,
    outline: &'a Outline,
    old: ModelWriter<'a>,
    new: ModelWriter<'a>,
    /// For each new row, the old one in its place.
    origins: Vec<Option<usize>>,
}

impl Rewriter<'_> {
    fn apply(&self, mut scope: RewriteScope) -> Option<String> {
        let old = &self.old;
        let new = &self.new;
        scope.signs |= !old.model.variable_names().eq(new.model.variable_names());
        // `y binary` takes the place of `y >= 0`.
        scope.signs |= (0..self.origins.len()).any(|i| self.origins[i].is_none() && new.is_declaration(i));
        let RewriteScope { zeros, signs, .. } = scope;
        let mut edits = Vec::new();
        if old.model.sense != new.model.sense {
            let was = &self.text[self.outline.sense.clone()];
            edits.push((self.outline.sense.clone(), self.sense_word(was)));
        }
        if zeros || old.objective(ZeroCosts::Omit) != new.objective(ZeroCosts::Omit) {
            let zero_costs = if zeros { ZeroCosts::Write } else { ZeroCosts::Omit };
            edits.push((self.outline.objective.clone(), new.objective(zero_costs)));
        }
        let parts = &self.outline.parts;
        let anchor = parts.iter().rposition(|part| !part.rows.is_empty());
        let first_signs = parts.iter().position(|part| part.restricts_signs && part.rows.is_empty());
        let mut sign_lines: Vec<String> = if signs { new.signs() } else { Vec::new() };
        let mut next = 0;
        for (k, part) in parts.iter().enumerate() {
            if part.rows.is_empty() {
                if signs && part.restricts_signs {
                    edits.push(self.replace(part, &std::mem::take(&mut sign_lines)));
                }
                continue;
            }
            // New rows go with the old row that follows them, or with the last one.
            let belongs_here = |i: &usize| {
                Some(k) == anchor
                    || self.origins[*i..].iter().flatten().next().is_some_and(|origin| *origin < part.rows.end)
            };
            let rows: Vec<_> = (next..self.origins.len()).take_while(belongs_here).collect();
            next += rows.len();
            edits.extend(self.edit_rows(part, &rows, scope));
        }
        let added = new.statements(&Vec::from_iter(next..self.origins.len()));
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
        // The last edit may start in white space that the one before it removes.
        let (last_span, last_text) = edits.pop()?;
        let end = edits.last().map_or(0, |(span, _)| span.end);
        edits.push((last_span.start.max(end)..last_span.end.max(end), last_text));
        let are_disjoint = edits.is_sorted_by(|(first, _), (second, _)| first.end <= second.start);
        are_disjoint.then(|| Fix { label: String::new(), edits, role: FixRole::Possible }.apply(self.text))
    }

    /// The edits that make one statement give these new rows.
    fn edit_rows(
        &self,
        part: &StatementOutline,
        rows: &[usize],
        RewriteScope { signs, formulas, .. }: RewriteScope,
    ) -> Vec<(Span, String)> {
        let old = &self.old;
        let new = &self.new;
        let (kept, added) = rows.split_at(rows.len().min(part.rows.len()));
        // The sign lines leave out binary variables, so their rows must then say `binary`.
        let declares = part.restricts_signs || kept.iter().any(|&i| new.is_declaration(i));
        let joins_list = part.restricts_signs && !added.is_empty() && rows.iter().all(|&i| new.is_declaration(i));
        let stays = kept.len() == part.rows.len()
            && kept.iter().all(|&i| self.origins[i].is_some())
            && !(signs && declares)
            && !joins_list;
        let pairs = || part.rows.clone().zip(kept.iter().copied());
        let mut edits = Vec::new();
        if !stays || formulas || !pairs().all(|(old_row, new_row)| old.labelled(old_row) == new.labelled(new_row)) {
            match kept {
                &[new_row]
                    if stays
                        && !part.restricts_signs
                        && old.model.constraints[part.rows.start].label == new.model.constraints[new_row].label =>
                {
                    edits.push(self.edit_formula(part, part.rows.start, new_row));
                }
                _ => return vec![self.replace(part, &new.statements(rows))],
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
        edits.extend(new.statements(added).iter().map(|line| (end..end, self.line_break(part) + line)));
        edits
    }

    /// Changes only the right side where that is all that differs, so that columns stay aligned.
    fn edit_formula(&self, part: &StatementOutline, old_row: usize, new_row: usize) -> (Span, String) {
        let before = self.old.row(old_row);
        let after = self.new.row(new_row);
        let right_side = |row: &str| row.rfind("= ").map_or(0, |at| at + 2);
        let (left, old_rhs) = before.split_at(right_side(&before));
        let (same_left, new_rhs) = after.split_at(right_side(&after));
        match self.text[part.formula.clone()].strip_suffix(old_rhs) {
            Some(kept) if left == same_left && kept.trim_end().ends_with(['=', '≤', '≥']) => {
                (part.formula.start + kept.len()..part.formula.end, new_rhs.into())
            }
            _ => (part.formula.clone(), after),
        }
    }

    /// Puts `lines` in the place of a statement. With none, a line that is left empty goes too.
    fn replace(&self, part: &StatementOutline, lines: &[String]) -> (Span, String) {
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
    fn line_break(&self, part: &StatementOutline) -> String {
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
