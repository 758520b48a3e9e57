//! Documents as plain text, with aligned tables, for the terminal and for screen readers.

pub use crate::notation::inline::words;
use crate::notation::{Align, BAR, Block, Cell, Mark, Numerals, Table, TableKind, TreeDiagram, Words};

/// Blocks with an empty line between them, ending in a newline.
pub fn blocks(blocks: &[Block], numerals: Numerals) -> String {
    let paragraphs: Vec<String> = blocks
        .iter()
        .filter(|block| !block.is_graph())
        .map(|block| lines(block, numerals).iter().map(|line| line.trim_end().to_owned() + "\n").collect())
        .collect();
    paragraphs.join("\n")
}

fn lines(block: &Block, numerals: Numerals) -> Vec<String> {
    let line = |content: &Words| words(content, numerals);
    match block {
        Block::Title(title) => {
            let title = line(title);
            let rule = "=".repeat(width(&title));
            vec![rule.clone(), title, rule]
        }
        Block::Heading(title) => {
            let title = line(title);
            let underline = "=".repeat(width(&title));
            vec![title, underline]
        }
        Block::Paragraph(content) | Block::Note(content) => vec![line(content)],
        Block::List(items) => items.iter().map(|item| format!("- {}", line(item))).collect(),
        Block::Table(content) => table(content, numerals),
        Block::NewPage => vec!["=".repeat(60)],
        Block::Graph(_) | Block::WritingSpace(_) => Vec::new(),
        Block::Tree(diagram) => tree(diagram, numerals),
        Block::Line(parts) => side_by_side(parts.iter().map(|part| lines(part, numerals)).collect()),
        Block::Working(summary, inner) => {
            let inner = blocks(inner, numerals);
            std::iter::once(line(summary) + ":").chain(inner.lines().map(|line| format!("  {line}"))).collect()
        }
    }
}

fn table(table: &Table, numerals: Numerals) -> Vec<String> {
    let rows: Vec<&Vec<Cell>> = table.head.iter().chain(&table.rows).collect();
    let content = |cell: &Cell| match (cell.mark, words(&cell.in_one_line(), numerals)) {
        (Some(Mark::Pivot), text) => format!("[{}]", text.trim()),
        (_, text) => text.trim().to_owned(),
    };
    let texts: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(content).collect()).collect();
    let count = rows.first().map_or(0, |row| row.len());
    let widths: Vec<usize> = (0..count)
        .map(|k| texts.iter().filter_map(|row| row.get(k)).map(|text| width(text)).max().unwrap_or(0))
        .collect();
    let gap = if table.kind == TableKind::Equations { " " } else { "  " };

    let mut lines = Vec::new();
    for (r, (row, texts)) in rows.iter().zip(&texts).enumerate() {
        let mut line = String::new();
        let mut rule = String::new();
        for ((cell, text), &column_width) in
            row.iter().zip(texts).zip(&widths).filter(|(_, column_width)| **column_width > 0)
        {
            if !line.is_empty() {
                line += if cell.rule_left { " | " } else { gap };
                rule += &if cell.rule_left { "-+-".to_owned() } else { "-".repeat(gap.len()) };
            }
            let padding = " ".repeat(column_width - width(text));
            line += &if cell.align == Align::Left { format!("{text}{padding}") } else { padding + text };
            rule += &"-".repeat(column_width);
        }
        let below_head = r == table.head.len() && table.kind != TableKind::Matrix;
        if r > 0 && (below_head || row.iter().any(|cell| cell.rule_above)) {
            lines.push(rule);
        }
        lines.push(match table.kind {
            TableKind::Matrix if r < table.head.len() => format!("  {line}  "),
            TableKind::Matrix => format!("[ {line} ]"),
            _ => line,
        });
    }
    lines
}

/// A line for each card, indented under its parent's.
fn tree(diagram: &TreeDiagram, numerals: Numerals) -> Vec<String> {
    let mut indents: Vec<String> = Vec::new();
    let mut lines = Vec::new();
    for (position, card) in diagram.cards.iter().enumerate() {
        let inherited = card.parent.map_or("", |parent| &indents[parent]);
        let (joint, below) = match (card.parent, diagram.is_right_child(position)) {
            (None, _) => ("", ""),
            (Some(_), false) => ("├─ ", "│  "),
            (Some(_), true) => ("└─ ", "   "),
        };
        let parts = [&card.edge, &card.title].into_iter().chain(&card.lines).chain([&card.status]);
        let parts: Vec<String> = parts.filter(|part| !part.is_empty()).map(|part| words(part, numerals)).collect();
        lines.push(format!("{inherited}{joint}{}", parts.join("; ")));
        indents.push(format!("{inherited}{below}"));
    }
    lines
}

fn side_by_side(parts: Vec<Vec<String>>) -> Vec<String> {
    let height = parts.iter().map(Vec::len).max().unwrap_or(0);
    let mut lines = vec![String::new(); height];
    for part in parts {
        let column_width = part.iter().map(|line| width(line)).max().unwrap_or(0);
        let top = (height - part.len()) / 2;
        for (r, line) in lines.iter_mut().enumerate() {
            let text = r.checked_sub(top).and_then(|r| part.get(r)).map_or("", String::as_str);
            *line += text;
            *line += &" ".repeat(column_width + 1 - width(text));
        }
    }
    lines
}

fn width(text: &str) -> usize {
    text.chars().filter(|&c| c != BAR).count()
}
