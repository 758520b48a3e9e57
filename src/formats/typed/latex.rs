//! Converts LaTeX source to the plain characters that it would print.

use super::MAX_DEPTH;
use super::clean::Glyph;

#[derive(Clone, Copy)]
enum LatexCommand {
    Prints(&'static str),
    /// Prints its one argument between these.
    Wraps(&'static str, &'static str),
    /// Prints nothing of this many arguments.
    DropsArguments(usize),
    /// `\max`, whose subscript only names the variables.
    Operator(&'static str),
    Fraction,
    Environment,
    /// `\left` and `\right`, which may be followed by an invisible bracket.
    Fence,
    /// A bar over `1, n` makes it a range.
    Overline,
}

use LatexCommand::*;

const COMMANDS: &[(&str, LatexCommand)] = &[
    ("le leq leqslant leqq", Prints("≤")),
    ("ge geq geqslant geqq", Prints("≥")),
    ("lt", Prints("<")),
    ("gt", Prints(">")),
    ("ne neq", Prints("≠")),
    ("gtrless lessgtr", Prints("≷")),
    ("cdot times ast", Prints("*")),
    ("div", Prints("/")),
    ("to rightarrow longrightarrow Rightarrow Longrightarrow implies mapsto", Prints("→")),
    ("dots ldots cdots dotsc dotsb", Prints("…")),
    ("in", Prints(" ∈ ")),
    ("forall", Prints(" ∀ ")),
    ("infty", Prints("∞")),
    ("land wedge", Prints(" ∧ ")),
    ("sum", Prints("∑")),
    ("sqrt", Prints("√")),
    ("mid vert lvert rvert", Prints("|")),
    ("lbrace", Prints("{")),
    ("rbrace", Prints("}")),
    ("prime", Prints("'")),
    ("euro pounds", Prints("$")),
    ("lambda", Prints("λ")),
    ("mu", Prints("μ")),
    ("theta", Prints("θ")),
    ("alpha", Prints("α")),
    ("beta", Prints("β")),
    ("gamma", Prints("γ")),
    ("delta", Prints("δ")),
    ("pi", Prints("π")),
    ("xi", Prints("ξ")),
    ("zeta", Prints("ζ")),
    ("omega", Prints("ω")),
    ("R Re", Prints(" R")),
    ("Z", Prints(" Z")),
    ("cr newline item par", Prints("\n")),
    (
        "quad qquad enspace space hfill hline displaystyle textstyle nonumber notag noindent allowdisplaybreaks",
        Prints(" "),
    ),
    ("rm bf it big Big bigg Bigg bigl bigr Bigl Bigr limits", Prints("")),
    ("text textrm textbf textit texttt textsf textnormal mbox hbox operatorname emph intertext", Wraps(" ", " ")),
    ("mathrm mathbf mathit mathsf mathbb mathcal mathop boldsymbol bm boxed num", Wraps("", "")),
    ("tag", Wraps(" (", ")")),
    ("label hspace vspace phantom hphantom underset color textcolor documentclass usepackage", DropsArguments(1)),
    ("multicolumn", DropsArguments(2)),
    ("max maximize", Operator(" max ")),
    ("min minimize", Operator(" min ")),
    ("frac dfrac tfrac cfrac nicefrac sfrac", Fraction),
    ("begin end", Environment),
    ("left right", Fence),
    ("overline", Overline),
];

fn command(name: &str) -> Option<LatexCommand> {
    COMMANDS.iter().find(|(names, _)| names.split(' ').any(|known| known == name)).map(|(_, command)| *command)
}

pub fn is_used(text: &str) -> bool {
    text.split('\\').skip(1).any(|after| {
        after.starts_with(['[', '('])
            || after.split(|ch: char| !ch.is_ascii_alphabetic()).next().and_then(command).is_some()
    })
}

pub fn expand(glyphs: &[Glyph]) -> Vec<Glyph> {
    let mut printed = Vec::with_capacity(glyphs.len());
    LatexExpander { rest: glyphs, depth: 0 }.print(&mut printed);
    printed
}

struct LatexExpander<'a> {
    rest: &'a [Glyph],
    depth: usize,
}

/// Prints `text` in the place of `origin`.
fn put(printed: &mut Vec<Glyph>, text: &str, origin: &Glyph) {
    printed.extend(text.chars().map(|ch| Glyph { ch, span: origin.span.clone() }));
}

fn trimmed(glyphs: &[Glyph]) -> &[Glyph] {
    let end = glyphs.iter().rposition(|glyph| glyph.ch != ' ').map_or(0, |last| last + 1);
    &glyphs[glyphs.iter().position(|glyph| glyph.ch != ' ').unwrap_or(0)..end]
}

impl<'a> LatexExpander<'a> {
    fn print(mut self, printed: &mut Vec<Glyph>) {
        while let Some(glyph) = self.take(1).first() {
            match glyph.ch {
                '\\' => self.command(glyph, printed),
                '_' | '^' if self.starts_with('{') => {
                    printed.push(glyph.clone());
                    self.wrap(("{", "}"), glyph, printed);
                }
                '_' if self.starts_with('\\') => {
                    put(printed, "_{", glyph);
                    let backslash = &self.take(1)[0];
                    self.command(backslash, printed);
                    self.close("}", glyph, printed);
                }
                '$' if self.starts_with('$') => put(printed, "\n", glyph),
                // A dollar sign before an amount, in a text that has LaTeX elsewhere, is dropped just the same.
                '&' | '~' | '$' => put(printed, " ", glyph),
                '{' | '}' => {}
                _ => printed.push(glyph.clone()),
            }
        }
    }

    fn command(&mut self, backslash: &Glyph, printed: &mut Vec<Glyph>) {
        let letters = self.rest.iter().take_while(|glyph| glyph.ch.is_ascii_alphabetic()).count();
        let word = self.take(letters.max(1));
        let name: String = word.iter().map(|glyph| glyph.ch).collect();
        let origin = &Glyph { ch: '\\', span: backslash.span.start..word.last().unwrap_or(backslash).span.end };
        match command(&name) {
            Some(Prints(text)) => put(printed, text, origin),
            Some(Wraps(open, close)) => {
                self.eat('*');
                self.wrap((open, close), origin, printed);
            }
            Some(DropsArguments(count)) => {
                self.group('[', ']');
                for _ in 0..count {
                    self.argument();
                }
                put(printed, " ", origin);
            }
            Some(Operator(text)) => {
                if self.rest.iter().map(|glyph| glyph.ch).take(7).eq("\\limits".chars()) {
                    self.take(7);
                }
                if self.eat('_') {
                    self.argument();
                }
                put(printed, text, origin);
            }
            Some(Fraction) => self.fraction(origin, printed),
            Some(Environment) => {
                let environment: String = self.argument().iter().map(|glyph| glyph.ch).collect();
                if name == "begin"
                    && ["array", "tabular", "alignat", "alignedat"].contains(&environment.trim_end_matches('*'))
                {
                    self.group('[', ']');
                    self.argument();
                }
                put(printed, "\n", origin);
            }
            Some(Fence) => {
                self.eat('.');
            }
            Some(Overline) => {
                let argument = self.argument();
                if !argument.iter().any(|glyph| matches!(glyph.ch, ',' | ';')) {
                    return printed.push(origin.clone());
                }
                let range = argument.iter().map(|glyph| match glyph.ch {
                    ',' | ';' => Glyph { ch: '…', ..glyph.clone() },
                    _ => glyph.clone(),
                });
                printed.extend(range);
            }
            None => match name.as_str() {
                "\\" => {
                    self.group('[', ']');
                    put(printed, "\n", origin);
                }
                "[" | "]" | "\n" => put(printed, "\n", origin),
                "" | "(" | ")" | "," | ";" | ":" | ">" | " " => put(printed, " ", origin),
                "!" => {}
                _ if letters == 0 => put(printed, &name, origin),
                _ => printed.push(origin.clone()),
            },
        }
    }

    /// A fraction of whole numbers becomes one numeral, so that `1\frac{1}{2}` is a mixed number.
    fn fraction(&mut self, origin: &Glyph, printed: &mut Vec<Glyph>) {
        let numerator = trimmed(self.argument());
        let denominator = trimmed(self.argument());
        let is_numeral = numerator.iter().chain(denominator).all(|glyph| glyph.ch.is_ascii_digit());
        let [open, bar, close] = if is_numeral { [" ", "⁄", " "] } else { ["((", ")/(", "))"] };
        put(printed, open, origin);
        self.print_argument(numerator, origin, printed);
        put(printed, bar, numerator.last().unwrap_or(origin));
        self.print_argument(denominator, origin, printed);
        self.close(close, origin, printed);
    }

    fn wrap(&mut self, (open, close): (&str, &str), origin: &Glyph, printed: &mut Vec<Glyph>) {
        put(printed, open, origin);
        let argument = self.argument();
        self.print_argument(argument, origin, printed);
        self.close(close, origin, printed);
    }

    /// Prints the end of a command, placed just before what follows it.
    fn close(&self, text: &str, origin: &Glyph, printed: &mut Vec<Glyph>) {
        let end = self.rest.first().map_or_else(|| printed.last().unwrap_or(origin).span.end, |next| next.span.start);
        put(printed, text, &Glyph { ch: ' ', span: end..end });
    }

    fn print_argument(&self, argument: &[Glyph], origin: &Glyph, printed: &mut Vec<Glyph>) {
        if self.depth < MAX_DEPTH {
            LatexExpander { rest: argument, depth: self.depth + 1 }.print(printed);
        } else {
            printed.push(origin.clone());
        }
    }

    fn argument(&mut self) -> &'a [Glyph] {
        while self.eat(' ') {}
        self.group('{', '}').unwrap_or_else(|| self.take(1))
    }

    /// The inside of the brackets that open here. Unclosed, they run to the end of the line.
    fn group(&mut self, open: char, close: char) -> Option<&'a [Glyph]> {
        if !self.eat(open) {
            return None;
        }
        let mut depth = 1;
        let inside = self.rest.iter().take_while(|glyph| {
            depth += i32::from(glyph.ch == open) - i32::from(glyph.ch == close);
            depth > 0 && glyph.ch != '\n'
        });
        let inside = self.take(inside.count());
        self.eat(close);
        Some(inside)
    }

    fn starts_with(&self, ch: char) -> bool {
        self.rest.first().is_some_and(|glyph| glyph.ch == ch)
    }

    fn eat(&mut self, ch: char) -> bool {
        let found = self.starts_with(ch);
        if found {
            self.take(1);
        }
        found
    }

    fn take(&mut self, count: usize) -> &'a [Glyph] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        taken
    }
}
