//! Documents as Markdown. Formulas are plain Unicode, so they read well with or without a renderer.

use super::text;
use crate::notation::{Align, Block, Cell, Mark, Numerals, Piece, Symbol, Table, TableKind, Tone, Words};

/// Blocks with an empty line between them, ending in a newline.
pub fn blocks(blocks: &[Block], numerals: Numerals) -> String {
    blocks
        .iter()
        .filter(|content| !content.is_graph())
        .map(|content| block(content, numerals))
        .collect::<Vec<_>>()
        .join("\n")
}

fn block(content: &Block, numerals: Numerals) -> String {
    let line = |content: &Words| escape_list_marker(words(content, numerals).trim());
    match content {
        Block::Title(title) => format!("# {}\n", words(title, numerals)),
        Block::Heading(title) => format!("## {}\n", words(title, numerals)),
        Block::Paragraph(content) => line(content) + "\n",
        Block::Note(content) => format!("> {}\n", line(content)),
        Block::List(items) => items.iter().map(|item| format!("- {}\n", line(item))).collect(),
        Block::Table(content) if matches!(content.kind, TableKind::Report | TableKind::Tableau) => {
            table(content, numerals)
        }
        // Markdown has no matrices, trees or alignment, so these keep their plain-text form.
        Block::Table(_) | Block::Line(_) | Block::Tree(_) => {
            fenced(&text::blocks(std::slice::from_ref(content), numerals))
        }
        Block::NewPage => "---\n".to_owned(),
        Block::Graph(_) | Block::WritingSpace(_) => String::new(),
        Block::Working(summary, inner) => format!("{}:\n\n{}", line(summary), blocks(inner, numerals)),
    }
}

fn words(content: &Words, numerals: Numerals) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Text(text) => escaped(text),
        Piece::Symbol(symbol) => escaped(&subscripted(symbol)),
        Piece::Number(value) => numerals.write(value),
        Piece::Constraint(index) => format!("({})", index + 1),
        Piece::Emphasis(Tone::Strong, inner) => strong(&words(inner, numerals)),
        Piece::Formula(inner) | Piece::Emphasis(_, inner) => words(inner, numerals),
    };
    content.0.iter().map(piece).collect()
}

/// The stars must touch the words, or they show as stars.
fn strong(text: &str) -> String {
    let inner = text.trim();
    if inner.is_empty() { text.to_owned() } else { text.replacen(inner, &format!("**{inner}**"), 1) }
}

fn subscripted(symbol: &Symbol) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    match symbol.sub.chars().map(lowered).collect::<Option<String>>() {
        Some(sub) => {
            Symbol { base: symbol.base.clone() + &sub, sub: String::new(), sup: symbol.sup.clone() }.to_string()
        }
        None => symbol.to_string(),
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if "\\`*_[]<>|#~$&".contains(c) {
            escaped.push('\\');
        }
        escaped.push(if c.is_whitespace() || c.is_control() { ' ' } else { c });
    }
    escaped
}

/// Keeps a line such as `- x` or `2. y` from opening a list.
fn escape_list_marker(line: &str) -> String {
    let (digits, rest) = line.split_at(line.len() - line.trim_start_matches(|c: char| c.is_ascii_digit()).len());
    let opens =
        if digits.is_empty() { rest.starts_with(['-', '+']) } else { rest.starts_with(". ") || rest.starts_with(") ") };
    if opens { format!("{digits}\\{rest}") } else { line.to_owned() }
}

fn fenced(text: &str) -> String {
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest_run + 1));
    format!("{fence}text\n{text}{fence}\n")
}

fn table(table: &Table, numerals: Numerals) -> String {
    let cell = |cell: &Cell| match (cell.mark, words(&cell.in_one_line(), numerals).trim()) {
        (Some(Mark::Pivot), text) => format!("**\\[{text}\\]**"),
        (_, text) => text.to_owned(),
    };
    let Some(sample) = table.rows.first().or(table.head.first()) else { return String::new() };
    let mut rows: Vec<Vec<String>> =
        table.head.iter().chain(&table.rows).map(|row| row.iter().map(cell).collect()).collect();
    if table.head.is_empty() {
        rows.insert(0, vec![String::new(); sample.len()]);
    }
    let width =
        |k: usize| rows.iter().filter_map(|row| row.get(k)).map(|text| text.chars().count()).fold(3, usize::max);
    let columns: Vec<_> = sample.iter().enumerate().map(|(k, cell)| (cell.align == Align::Left, width(k))).collect();
    let rule = |&(left, width): &(bool, usize)| "-".repeat(width - 1) + if left { "-" } else { ":" };
    rows.insert(1, columns.iter().map(rule).collect());
    let padded = |(text, &(left, width)): (&String, &(bool, usize))| {
        let padding = " ".repeat(width - text.chars().count());
        if left { format!(" {text}{padding} |") } else { format!(" {padding}{text} |") }
    };
    rows.iter().map(|row| format!("|{}\n", row.iter().zip(&columns).map(padded).collect::<String>())).collect()
}
