//! Documents as LaTeX, for pdflatex with nothing beyond its recommended packages.

mod characters;
mod tables;
mod tikz;
mod tree;

use super::{parts, text};
use crate::formats::write::take_binary_rows;
use crate::model::{Model, Sign, VariableType};
use crate::notation::{Block, Numerals, Piece, Speak, Symbol, Table, TableKind, Tone, Words, math};
use crate::number::Fraction;

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amsmath,array,graphicx,parskip}
\usepackage[table]{xcolor}
\definecolor{entering}{HTML}{0072B2}
\definecolor{leaving}{HTML}{B85000}
\definecolor{wrong}{HTML}{B3261E}
\renewcommand{\labelitemi}{\(\bullet\)}
\raggedright
\allowdisplaybreaks
% Sets a table on a line of its own, and shrinks it if it is wider than the page.
\newcommand{\fit}[2][\centerline]{\par\smallskip\sbox0{#2}#1{%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}\par\smallskip}
";

/// A formula longer than this many characters may break across lines.
const SHORT_FORMULA: usize = 50;
/// A fraction longer than this would be an unreadable line, and is shown as a decimal.
const LONGEST_FRACTION: usize = 80;
const TERMS_PER_LINE: usize = 6;

/// A whole document that compiles as it stands.
pub fn document(blocks: &[Block], numerals: Numerals) -> String {
    let is_drawn = |block: &Block| matches!(block, Block::Graph(_) | Block::Tree(_));
    let graphs = if blocks.iter().any(is_drawn) { tikz::PREAMBLE } else { "" };
    format!(
        "{PREAMBLE}{graphs}\n\\begin{{document}}\n\n{}\n\\end{{document}}\n",
        Latex { numerals, colour: true }.blocks(blocks)
    )
}

/// One table to paste into any document: it needs no package.
pub fn table(table: &Table, numerals: Numerals) -> String {
    Latex { numerals, colour: false }.tabular(table) + "\n"
}

/// A document that holds the model as a textbook prints it.
pub fn model(model: &Model) -> String {
    let mut model = model.clone();
    let binaries = take_binary_rows(&mut model);
    let model = &model;
    let latex = Latex { numerals: Numerals::Fractions, colour: false };
    let named = |j: usize| math::variable(model, j).speak();
    let sum = |mut terms: Vec<(&Fraction, Words)>| {
        terms.retain(|(value, _)| !value.is_zero());
        let terms = terms.iter().enumerate().map(|(k, (value, of))| latex.math(&math::term(value, of, k == 0)));
        let sum = in_lines(terms.collect(), "");
        if sum.is_empty() { "0".to_owned() } else { sum }
    };
    let costs =
        model.costs().enumerate().map(|(j, cost)| (cost, named(j))).chain([(&model.constant, Words::default())]);
    let name = latex.math(&math::objective_name(model).speak());
    let mut lines = vec![format!("\\{}\\quad & {name} = {}", model.sense.keyword(), sum(costs.collect()))];
    for row in &model.constraints {
        let left = sum(row.terms().iter().map(|(j, value)| (value, named(*j))).collect());
        let label = row.label.as_ref().map(|label| format!(" && \\text{{({})}}", characters::in_text(label)));
        let relation = characters::in_math(row.relation.symbol());
        lines.push(format!("& {left} {} {}{}", relation.trim(), latex.number(&row.rhs), label.unwrap_or_default()));
    }
    let mut domains: Vec<_> = model.variables.iter().map(VariableType::declared).collect();
    for j in binaries {
        domains[j] = VariableType::Binary;
    }
    for (domain, variables) in VariableType::groups(&domains) {
        let names = in_lines(variables.into_iter().map(|j| latex.math(&named(j))).collect(), ", ");
        let sign = match domain.sign() {
            Sign::Nonnegative => "\\ge 0",
            Sign::Nonpositive => "\\le 0",
            Sign::Free => "\\text{ free}",
        };
        lines.push(match domain {
            VariableType::Continuous(_) => format!("& {names} {sign}"),
            VariableType::Integer(_) => format!("& {names} {sign} \\text{{ and integer}}"),
            VariableType::Binary => format!("& {names} \\in \\{{0, 1\\}}"),
        });
    }
    lines[1].insert_str(0, "\\text{subject to}\\quad ");
    format!(
        "\\documentclass{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n\\usepackage{{amsmath}}\n\\allowdisplaybreaks\n\
         \\begin{{document}}\n\\begin{{align*}}\n{}\n\\end{{align*}}\n\\end{{document}}\n",
        lines.join(" \\\\\n")
    )
}

fn in_lines(parts: Vec<String>, separator: &str) -> String {
    let lines: Vec<_> = parts.chunks(TERMS_PER_LINE).map(|line| line.join(separator)).collect();
    lines.join(&format!("{separator} \\\\\n& \\qquad {{}}"))
}

struct Latex {
    numerals: Numerals,
    colour: bool,
}

impl Latex {
    fn blocks(&self, blocks: &[Block]) -> String {
        parts::around_graphs(blocks).into_iter().map(|part| self.part(part)).collect::<Vec<_>>().join("\n")
    }

    fn part(&self, blocks: &[Block]) -> String {
        let written = blocks.iter().map(|block| self.block(block) + "\n").collect::<Vec<_>>().join("\n");
        if blocks.last().is_some_and(Block::is_graph) {
            format!("\\begin{{together}}\n{written}\\end{{together}}\n")
        } else {
            written
        }
    }

    fn block(&self, block: &Block) -> String {
        match block {
            Block::Title(title) => {
                format!("\\section*{{\\boldmath {}}}\nName: \\rule{{8cm}}{{0.4pt}}", self.text(title))
            }
            Block::Heading(title) => format!("\\subsection*{{\\boldmath {}}}", self.text(title)),
            Block::Paragraph(content) if parts::is_heading(block) => self.text(content) + "\\nopagebreak",
            Block::Paragraph(content) => self.text(content),
            Block::Note(content) => format!("\\begin{{quote}}\n{}\n\\end{{quote}}", self.text(content)),
            Block::List(items) if items.is_empty() => String::new(),
            Block::List(items) => {
                let items: String = items.iter().map(|item| format!("\\item {}\n", self.text(item))).collect();
                format!("\\begin{{itemize}}\\setlength{{\\itemsep}}{{-2pt}}\n{items}\\end{{itemize}}")
            }
            Block::Table(table) => {
                let parts = tables::in_page_sized_parts(table, self.numerals);
                let place = if table.kind == TableKind::Equations { "[\\leftline]" } else { "" };
                parts
                    .iter()
                    .map(|part| format!("\\fit{place}{{{}}}", self.tabular(part)))
                    .collect::<Vec<_>>()
                    .join("\n")
            }
            Block::NewPage => r"\clearpage".to_owned(),
            Block::WritingSpace(lines) => format!(r"\vspace{{{}em}}", 2 * lines),
            Block::Graph(graph) => tikz::picture(graph, self.numerals),
            Block::Tree(diagram) => self.tree(diagram),
            Block::Line(parts) => format!("\\fit{{{}}}", self.inline(parts)),
            Block::Working(summary, inner) => {
                format!("\\textit{{{}:}}\\nopagebreak\n\n{}", self.text(summary), self.blocks(inner).trim_end())
            }
        }
    }

    /// Parts side by side, with room between those that are whole statements.
    fn inline(&self, parts: &[Block]) -> String {
        let part = |(k, part): (usize, &Block)| {
            let is_apart = matches!(
                (parts[..k].last(), part),
                (Some(Block::Line(_)), _) | (Some(Block::Paragraph(_)), Block::Paragraph(_))
            );
            let latex = match part {
                Block::Table(table) => self.tabular(table),
                Block::Paragraph(content) => self.text(content),
                Block::Line(inner) => self.inline(inner),
                other => format!("\\parbox{{0.45\\linewidth}}{{{}}}", self.block(other)),
            };
            if is_apart { format!("\\qquad {latex}") } else { latex }
        };
        parts.iter().enumerate().map(part).collect::<Vec<_>>().join("\n")
    }

    fn text(&self, words: &Words) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Text(text) => characters::in_text(text),
            Piece::Symbol(symbol) => format!("${}$", self::symbol(symbol)),
            Piece::Number(value) => format!("${}$", self.number(value)),
            Piece::Constraint(index) => format!("({})", index + 1),
            Piece::Formula(inner) => match (self.math(inner), text::words(inner, self.numerals).chars().count()) {
                (math, _) if math.is_empty() => math,
                // One term of a long sum.
                (math, ..=SHORT_FORMULA) if math.starts_with(" + ") || math.starts_with(" - ") => {
                    format!("\\allowbreak${{{{}}{math}}}$")
                }
                // TeX breaks no line inside braces.
                (math, ..=SHORT_FORMULA) if math.contains(' ') => format!("${{{math}}}$"),
                (math, _) => format!("${}$", math.replace(",\\ ", ",\\allowbreak\\ ")),
            },
            Piece::Emphasis(Tone::Strong, inner) => format!("\\textbf{{\\boldmath {}}}", self.text(inner)),
            Piece::Emphasis(tone, inner) => self.toned(*tone, self.text(inner)),
        };
        words.0.iter().map(piece).collect()
    }

    fn math(&self, words: &Words) -> String {
        let piece = |piece: &Piece| match piece {
            Piece::Text(text) => characters::in_math(text),
            Piece::Symbol(symbol) => self::symbol(symbol),
            Piece::Number(value) => self.number(value),
            Piece::Constraint(index) => format!("({})", index + 1),
            Piece::Formula(inner) => self.math(inner),
            Piece::Emphasis(tone, inner) => self.toned(*tone, self.math(inner)),
        };
        words.0.iter().map(piece).collect()
    }

    fn toned(&self, tone: Tone, latex: String) -> String {
        let colour = match tone {
            Tone::Entering if self.colour => "entering",
            Tone::Leaving if self.colour => "leaving",
            Tone::Wrong if self.colour => "wrong",
            _ => return latex,
        };
        format!("\\textcolor{{{colour}}}{{{latex}}}")
    }

    fn number(&self, value: &Fraction) -> String {
        let text = self.numerals.write(&value.abs());
        let sign = if value.is_negative() { "-" } else { "" };
        match text.split_once('/') {
            Some(_) if text.len() > LONGEST_FRACTION => {
                format!("{sign}{}\\ldots ", Numerals::Decimals.write(&value.abs()))
            }
            Some((numerator, denominator)) => format!("{sign}\\frac{{{numerator}}}{{{denominator}}}"),
            None => format!("{sign}{text}"),
        }
    }
}

fn symbol(symbol: &Symbol) -> String {
    let script = |mark: char, text: &str| {
        if text.is_empty() { String::new() } else { format!("{mark}{{{}}}", characters::name(text).trim_end()) }
    };
    let base = match symbol.base.contains(['=', '+', '-']) {
        true => format!("\\textit{{{}}}", characters::in_text(&symbol.base)),
        false => characters::name(&symbol.base),
    };
    let scripts = script('_', &symbol.sub) + &script('^', &symbol.sup);
    // A base that ends in a script of its own cannot take a second.
    if base.contains(['_', '^', '\'']) && !scripts.is_empty() {
        format!("{{{base}}}{scripts}")
    } else {
        base + &scripts
    }
}
