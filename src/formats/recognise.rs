//! Format detection from a text's content.
//!
//! A text is a typed model unless it has a file format's distinctive syntax and also parses as that format.

use super::DiagnosticKind::{self, BoundAssumed, PlusAssumed, SenseAssumed, TooLarge, Unsupported};
use super::algebraic::{self, lp_solve};
use super::code::{arrays, lingo, mathprog, tools};
use super::doubt::disagreement;
use super::draft::{is_one_of, lines};
use super::table_problem::TableText;
use super::tableau::Claim;
use super::{Format, ReadError, Reading, mps, read_as, table, tableau};

pub fn read(text: &str) -> Result<Reading, ReadError> {
    let Some(table) = TableText::of(text).filter(|_| !mps::is_likely(text)) else { return read_lp(text) };
    if table.has_relations {
        return read_lp(text).or_else(|error| table.is_declared().then(|| table.read().ok()).flatten().ok_or(error));
    }
    if !table.is_declared() {
        return read_lp(text).or_else(|error| match table.read_undeclared() {
            Some(Ok(reading)) if !tableau::is_likely(text) => Ok(reading),
            Some(Err(fault)) if tableau::recognise(text, Claim::LastResort).is_none() => Err(fault.into()),
            _ => Err(error),
        });
    }
    // A tableau's rows may be called `supply` and `demand` too, and a table of coefficients may have any title.
    if let Some(Ok(tableau)) = tableau::recognise(text, Claim::Certain) {
        return Ok(tableau);
    }
    table.read().or_else(|fault| match read_lp(text) {
        Err(_) if table.has_title() || !tableau::is_likely(text) => Err(fault.into()),
        other => other,
    })
}

fn read_lp(text: &str) -> Result<Reading, ReadError> {
    if let Some(tableau) = tableau::recognise(text, Claim::Certain) {
        return Ok(tableau?);
    }
    read_model(text).or_else(|error| Ok(tableau::recognise(text, Claim::LastResort).ok_or(error)??))
}

fn read_model(text: &str) -> Result<Reading, ReadError> {
    if mps::is_likely(text) {
        return read_as(text, Format::Mps);
    }
    let Some(format) = language(text) else {
        return read_file_or_typed(text).map_err(|error| tools::name_tool(text).map_or(error, ReadError::from));
    };
    let code = read_as(text, format);
    // Only the modelling languages can also be read as typed text.
    if format == Format::Arrays && code.is_ok() {
        return code;
    }
    match (code, read_file_or_typed(text)) {
        // Where both agree, the typed reading keeps the rows and the variables in the order of the text.
        (Ok(code), Ok(typed)) if disagreement::is_same_model(&code.model, &typed.model) => Ok(typed),
        (Ok(code), _) => Ok(code),
        (Err(_), Ok(typed)) if format != Format::MathProg || is_sure_as_mathprog(&typed) => Ok(typed),
        (Err(error), _) => Err(tools::name_tool(text).map_or(error, ReadError::from)),
    }
}

/// Whether a typed reading holds for MathProg too, whose default signs, `param` and commands mean other things.
fn is_sure_as_mathprog(typed: &Reading) -> bool {
    !has_note(typed, BoundAssumed) && typed.parametric.is_none() && typed.skipped.is_empty()
}

/// The kind of code that the text resembles.
fn language(text: &str) -> Option<Format> {
    if mathprog::is_likely(text) {
        Some(Format::MathProg)
    } else if lingo::is_likely(text) {
        Some(Format::Lingo)
    } else {
        arrays::is_likely(text).then_some(Format::Arrays)
    }
}

fn read_file_or_typed(text: &str) -> Result<Reading, ReadError> {
    let mut fallback = None;
    let mut errors = Vec::new();
    let mut table_error = None;
    for format in candidates(text) {
        match read_as(text, format) {
            Ok(reading) if is_misread_typed_model(&reading) => {}
            Ok(reading) if has_note(&reading, PlusAssumed) => fallback = Some(reading),
            Ok(reading) if format == Format::Cplex => return disagreement::cplex_or_lindo(text, reading),
            Ok(reading) => return Ok(reading),
            Err(error) if is_final(&error) => return Err(error),
            Err(error) if format == Format::Table => table_error = Some(error),
            Err(error) => errors.push(error),
        }
    }
    read_as(text, Format::Typed).or_else(|typed| {
        // Report the error of the reader that got furthest.
        let fault_line = |error: &ReadError| error.faults[0].position(text).map_or(0, |(line, _)| line);
        // Only CPLEX files put quadratic terms in square brackets, so an error at `[` wins a tie.
        let at_bracket = |error: &ReadError| error.faults[0].span.clone().is_some_and(|span| &text[span] == "[");
        let rank = |error: &ReadError| (fault_line(error), at_bracket(error));
        let furthest =
            errors.into_iter().fold(typed, |best, error| if rank(&error) > rank(&best) { error } else { best });
        fallback.ok_or(table_error.unwrap_or(furthest))
    })
}

/// The formats that the text resembles, the likeliest first.
fn candidates(text: &str) -> Vec<Format> {
    let mut formats = Vec::from_iter(table::is_likely(text).then_some(Format::Table));
    if lines(text).any(is_section_line) {
        formats.extend(if is_laid_out_as_cplex(text) {
            [Format::Cplex, Format::Lindo]
        } else {
            [Format::Lindo, Format::Cplex]
        });
    }
    if lp_solve::is_likely(text) {
        formats.push(Format::LpSolve);
    }
    formats
}

fn is_section_line(line: &str) -> bool {
    let content = line.split(['!', '\\']).next().unwrap_or(line).trim();
    let ends = content.split_whitespace().next_back().is_some_and(|word| is_one_of(word, "end"));
    ends || is_one_of(content, "bounds general generals binary binaries") || line.starts_with("\\*")
}

/// Plain `max … st … end` is both. CPLEX gives the sense a line to itself, and has no `!` comments or `name)` labels.
fn is_laid_out_as_cplex(text: &str) -> bool {
    let mut content = lines(text).map(str::trim_start).filter(|line| !line.starts_with('\\'));
    let is_lindo = |word: &str| word.starts_with('!') || (word.contains(')') && !word.contains('('));
    content.next().and_then(algebraic::sense).is_some() && !content.flat_map(str::split_whitespace).any(is_lindo)
}

fn has_note(reading: &Reading, kind: DiagnosticKind) -> bool {
    reading.notes.iter().any(|note| note.kind == kind)
}

/// Whether trying other formats is pointless: the model is too large, or is no linear program.
fn is_final(error: &ReadError) -> bool {
    // `NotLinear` is not final: a stray `*` or `[` is reported so too, and a typed model may have those.
    matches!(error.faults[0].kind, Unsupported | TooLarge)
}

/// File formats accept `x,y`, `x/2` and `max` as variable names. Such names show that the text is a typed model.
fn is_misread_typed_model(reading: &Reading) -> bool {
    let mut names: Vec<&str> = reading.model.variable_names().collect();
    names.sort();
    let is_operand = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit()) || names.binary_search(&part).is_ok();
    let is_formula = |name: &&str| {
        let marks = [',', ';', '/', '^'];
        // `x_1,2` has two indexes.
        let is_indexed = name
            .split_once('_')
            .is_some_and(|(_, index)| index.bytes().all(|byte| byte.is_ascii_digit() || byte == b','));
        (name.contains(marks) && !is_indexed && name.split(marks).skip(1).all(is_operand))
            || name.matches('(').count() != name.matches(')').count()
    };
    let is_keyword = |name: &&str| algebraic::sense(name).is_some() || is_one_of(name, "subject st s.t.");
    let merges_statements =
        has_note(reading, PlusAssumed) && (has_note(reading, SenseAssumed) || names.iter().any(is_keyword));
    merges_statements || (reading.format != Format::Table && names.iter().any(is_formula))
}
