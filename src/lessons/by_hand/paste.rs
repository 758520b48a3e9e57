//! Splits pasted work into tableaus, lines and cells, knowing nothing of the model.
//!
//! Cells may be set apart by spaces, tabs, commas, bars, or as in Markdown and LaTeX. Which number is
//! which entry is left to [`super::align`].

use super::entry::TypedNumber;
use crate::notation::BAR;

/// Consecutive lines of numbers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PastedTableau {
    /// The names above them, in lower case and without underscores.
    pub headings: Vec<String>,
    pub lines: Vec<PastedLine>,
    /// Whether its entries stand on the right of an equals sign, and so have the other sign.
    pub is_dictionary: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PastedLine {
    /// From 1, in the pasted text.
    pub number: usize,
    /// What stands before the numbers, written as the headings are.
    pub label: String,
    pub cells: Vec<PastedCell>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PastedCell {
    pub text: String,
    pub entry: Option<TypedNumber>,
}

impl PastedTableau {
    /// The usual number of cells in a line.
    pub fn width(&self) -> usize {
        let mut lengths: Vec<usize> = self.lines.iter().map(|line| line.cells.len()).collect();
        lengths.sort();
        lengths.get(lengths.len() / 2).copied().unwrap_or(0)
    }

    /// Whether its objective row is labelled like `−z`.
    pub fn has_minus_label(&self) -> bool {
        self.lines.iter().any(|line| line.is_objective() && line.label.starts_with('-'))
    }

    /// Without this column, if it could be the objective's own: zeros, but for one line.
    pub fn without_unit_column(&self, at: usize) -> Option<Self> {
        let mut pasted = self.clone();
        let mut nonzero = 0;
        for line in &mut pasted.lines {
            nonzero += usize::from(!line.cells.get(at)?.entry.as_ref()?.value.is_zero());
            line.cells.remove(at);
        }
        (nonzero == 1).then_some(pasted)
    }
}

impl PastedLine {
    /// Whether its label calls it the objective row.
    pub fn is_objective(&self) -> bool {
        let names = ["z", "w", "p", "r", "f", "c", "obj", "objective", "cj-zj", "zj-cj", "c-z", "z-c", "δ", "δj", "ζ"];
        names.contains(&self.label.trim_start_matches('-').trim_end_matches('\''))
    }

    /// Whether its label calls it a row that some layouts add, and that is not checked.
    fn is_extra(&self) -> bool {
        ["cj", "cj→", "ratio", "ratios", "θ"].contains(&self.label.as_str())
    }
}

/// A heading or a line of prose ends a tableau, and so does an empty line.
pub fn read_tableaus(text: &str) -> Vec<PastedTableau> {
    let mut pasted_tableaus = Vec::new();
    let mut pasted = PastedTableau::default();
    let mut last_number = 0;
    for (number, part) in lines(text) {
        let is_whole_line = number != last_number;
        last_number = number;
        let cells = cells(part);
        let numbers = cells.iter().filter(|cell| cell.entry.is_some()).count();
        if numbers >= 2 && numbers * 2 >= cells.len() {
            let line = line(number, cells);
            if !line.is_extra() {
                pasted.lines.push(line);
            }
            continue;
        }
        let is_blank = is_whole_line && part.trim().is_empty();
        let is_rule = cells.is_empty() && !is_blank && !part.contains("\\end");
        if !is_rule && !pasted.lines.is_empty() {
            // People write the headings once, and mean them for the tableaus that follow.
            pasted_tableaus.push(PastedTableau { lines: std::mem::take(&mut pasted.lines), ..pasted.clone() });
        }
        if cells.len() >= 3 && numbers == 0 {
            pasted.headings = cells.iter().map(|cell| name(&cell.text)).collect();
        }
    }
    pasted_tableaus.push(pasted);
    // A line on its own is a row operation, a result, or the costs above the headings.
    pasted_tableaus.retain(|pasted| pasted.lines.len() > 1);
    pasted_tableaus
}

/// Each line with its number. LaTeX's `\\` cuts a line into several of the same number.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().flat_map(|line| line.split('\r'));
    (1..).zip(lines).flat_map(|(number, line)| line.split("\\\\").map(move |part| (number, part)))
}

/// A name in the one form in which names are compared.
pub fn name(text: &str) -> String {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '−' | '–' | '⁻' => Some('-'),
        '⁺' => Some('+'),
        '′' => Some('\''),
        'ⱼ' => Some('j'),
        '_' | '^' | ':' | '(' | ')' | ' ' | BAR => None,
        _ => Some(c),
    };
    text.to_lowercase().chars().filter_map(plain).collect()
}

fn line(number: usize, mut cells: Vec<PastedCell>) -> PastedLine {
    // The label may follow a row's number or its cost, and may be several words.
    let is_word = |cell: &PastedCell| cell.entry.is_none() && !cell.text.starts_with(|c: char| c.is_ascii_digit());
    let start = cells.iter().take(2).position(is_word).unwrap_or(0);
    let end = start + cells[start..].iter().take_while(|cell| is_word(cell)).count();
    let label: String = cells.drain(..end).skip(start).map(|cell| name(&cell.text)).collect();
    // The primes of c′_j and z′_j do not change which row is meant.
    let label = label.replace("j'", "j");
    PastedLine { number, label, cells }
}

fn cells(line: &str) -> Vec<PastedCell> {
    let line = without_markup(line);
    if line.chars().all(|c| c.is_whitespace() || "-=+:|_─│┼━═".contains(c)) {
        return Vec::new();
    }
    let delimited = line.contains(['\t', '&']);
    // Where spaces set the cells apart, a comma between digits is a decimal comma.
    let commas_divide = line.split_whitespace().count() <= line.matches(',').count();
    let line = if commas_divide && !delimited && !line.contains(';') { line.replace(',', "|") } else { line };
    let line = line.replace(", ", "|").replace("  ", "|");
    let mut texts = Vec::new();
    let fields: Vec<&str> = line.split(['\t', '&', '|', '│', ';']).filter(|field| !field.trim().is_empty()).collect();
    for &field in &fields {
        let words = words(field, fields.len() > 3);
        let is_mixed_number = delimited && words.len() == 2 && !words[1].starts_with(['-', '−']);
        if is_mixed_number && TypedNumber::read(field).is_ok() {
            texts.push(field.trim().to_owned());
        } else {
            texts.extend(words);
        }
    }
    texts.into_iter().map(|text| PastedCell { entry: TypedNumber::read(&text).ok(), text }).collect()
}

/// Splits at spaces, except those inside `2M − 3`, `− 4` and `24 ÷ 6 = 4`.
///
/// `1/2 M` is two cells unless the line's cells are set `apart` by more than one space.
fn words(field: &str, apart: bool) -> Vec<String> {
    let parts: Vec<&str> = field.split_whitespace().collect();
    let has_m = |text: &str| text.contains(['M', 'm']);
    let is_sign = |text: &str| ["+", "-", "−", "–"].contains(&text);
    let is_operator = |text: &str| ["/", "÷", "=", "·"].contains(&text);
    let mut words: Vec<String> = Vec::new();
    for (k, &part) in parts.iter().enumerate() {
        let before = k.checked_sub(1).map_or("", |k| parts[k]);
        let next = parts.get(k + 1).copied().unwrap_or_default();
        let joins = words.last().is_some_and(|last| {
            let in_brackets = last.matches('(').count() > last.matches(')').count();
            let adds_to_m = is_sign(part) && (has_m(last) || has_m(next) || (apart && parts.get(k + 2) == Some(&"M")));
            let scales_m = apart && part.starts_with('M') && before.contains(['/', '.']) && !has_m(before);
            in_brackets || adds_to_m || scales_m || is_sign(before) || is_operator(before) || is_operator(part)
        });
        match words.last_mut() {
            Some(last) if joins => last.extend([" ", part]),
            _ => words.push(part.to_owned()),
        }
    }
    words
}

/// Removes LaTeX and Markdown markup, and the brackets and arrows that mark a pivot.
pub fn without_markup(line: &str) -> String {
    let mut plain = String::new();
    let mut rest = line;
    while let Some((before, after)) = rest.split_once('\\') {
        plain += before;
        let (command, after) = after.split_at(after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len()));
        rest = match command {
            "frac" | "tfrac" | "dfrac" | "sfrac" | "nicefrac" => {
                let (numerator, after) = argument(after);
                let (denominator, after) = argument(after);
                let bracket = |part: &str| match part.contains(['+', '-']) {
                    true => format!("({part})"),
                    false => part.to_owned(),
                };
                plain += &format!("{}/{}", bracket(numerator), bracket(denominator));
                after
            }
            "div" => {
                plain.push('÷');
                after
            }
            "begin" => match argument(after) {
                ("array" | "tabular", after) => argument(after).1,
                (_, after) => after,
            },
            "end" | "cline" | "cellcolor" | "rowcolor" | "color" | "textcolor" => argument(after).1,
            "multicolumn" => argument(argument(after).1).1,
            "" => after.strip_prefix([',', ';', '!', '(', ')']).unwrap_or(after),
            _ => after,
        };
    }
    (plain + rest).replace(['$', '{', '}', '[', ']', '*', '`', '"', '←', '↑', '↓'], "")
}

/// A LaTeX command's next argument, in braces or of one character, and what follows it.
fn argument(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth <= 0 {
            let (argument, rest) = text.split_at(at + c.len_utf8());
            return (argument.trim_matches(['{', '}']), rest);
        }
    }
    (text, "")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each tableau on one line, with the values read as `constant+m` pairs where M appears.
    fn read(text: &str) -> Vec<String> {
        let cell = |cell: &PastedCell| match &cell.entry {
            Some(entry) if entry.value.m.is_zero() => entry.value.constant.to_string(),
            Some(entry) => format!("({}, {}M)", entry.value.constant, entry.value.m),
            None => format!("?{}", cell.text),
        };
        let line = |line: &PastedLine| {
            format!("{}: {}", line.label, line.cells.iter().map(cell).collect::<Vec<_>>().join(" "))
        };
        let describe = |pasted: &PastedTableau| {
            format!("{} / {}", pasted.headings.join(" "), pasted.lines.iter().map(line).collect::<Vec<_>>().join(" / "))
        };
        read_tableaus(text).iter().map(describe).collect()
    }

    #[test]
    fn one_tableau_reads_alike_however_it_is_written() {
        for text in [
            "x1 s1 rhs\nz 2M - 3 0 1/2M\ns1 -1/2 1 1.5",
            "   | x₁      s₁ | RHS\n---+------------+----\nz  | 2M − 3  0  | M/2\ns₁ | [−1/2]  1  | 1,5",
            "\tx1\ts1\tRHS\r\nZ\t-3 + 2M\t0\t0.5M\r\nS1\t-0.5\t1\t1 1/2\r\n",
            ",x1,s1,rhs\nz,2M-3,0,M/2\ns1,-1/2,1,3/2",
            "| | $x_1$ | $s_1$ | RHS |\n|---|:-:|--:|---|\n| z | 2M - 3 | 0 | M/2 |\n| s1 | **-1/2** | 1 | 3/2 |",
            r"\begin{array}{c|cc|c} & x_{1} & s_1 & \text{RHS} \\ \hline
              z & 2M - 3 & 0 & \tfrac{1}{2}\,M \\
              s_1 & \boxed{-\frac12} & 1 & \dfrac{3}{2} \\ \end{array}",
        ] {
            assert_eq!(read(text), ["x1 s1 rhs / z: (-3, 2M) 0 (0, 1/2M) / s1: -1/2 1 3/2"], "{text}");
        }
    }

    #[test]
    fn prose_and_empty_lines_divide_the_tableaus() {
        let text = "Iteration 0\n1 2 3\n4 5 6\nR2 = R2 - 4 R1\n1 2 3\n0 -3 -6\n\n7 8 9\n1 1/O 2 -\n\nz = 4, x = 2";
        assert_eq!(read(text), [" / : 1 2 3 / : 4 5 6", " / : 1 2 3 / : 0 -3 -6", " / : 7 8 9 / : 1 ?1/O 2 ?-"]);
    }

    #[test]
    fn costs_beside_and_above_the_tableau_are_set_aside() {
        let text = "cj 5 0\ncB basis x1 s1 b\n-M a1 6 1 24\nc_j − z_j  5  0";
        assert_eq!(read(text), ["cb basis x1 s1 b / a1: 6 1 24 / cj-zj: 5 0"]);
    }
}
