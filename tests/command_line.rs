//! The `pivotlab` command, run as a script would run it. Nothing here uses the library.
//!
//! The wording of the text may improve. The JSON may gain members, but any other difference in it is a broken promise.

#![cfg(feature = "cli")]

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use expect_test::expect;
use serde_json::Value;

const WORKSHOP: &str = "max z = 2x1 + 3x2\nwood: 2x1 + x2 <= 4\ntime: x1 + 2x2 <= 5\nx1, x2 >= 0";
const ONE_PIVOT: &str = "max z = 3x + y\n2x + y <= 5\nx, y >= 0";
const ARTIFICIAL: &str = "min z = 2x + 3y\nx + y >= 4\nx, y >= 0";
const MOVING_SIDE: &str = "max z = 3x + 2y\nx + y <= 4 - t\nx <= 3\nx, y >= 0\nparameter t >= 0";
const FAULTY: &str = "max x + y\nx * y <= 4";

/// Runs a command line whose words are parted by spaces, with a model on standard input.
fn run(arguments: &str, model: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pivotlab"));
    command.args(arguments.split(' ')).current_dir(env!("CARGO_TARGET_TMPDIR"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A command that refuses its flags may be gone before it reads anything.
    _ = child.stdin.take().unwrap().write_all(model.as_bytes());
    child.wait_with_output().unwrap()
}

/// Writes a file where the command runs. Tests run side by side, so each takes a name of its own.
fn write_file(name: &str, text: &str) {
    std::fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), text).unwrap();
}

/// Standard output, from a run that ends with this code and leaves standard error empty.
#[track_caller]
fn output(code: i32, arguments: &str, model: &str) -> String {
    let Output { status, stdout, stderr } = run(arguments, model);
    assert_eq!((status.code(), &*String::from_utf8_lossy(&stderr)), (Some(code), ""));
    String::from_utf8(stdout).unwrap()
}

#[track_caller]
fn printed(arguments: &str, model: &str) -> String {
    output(0, arguments, model)
}

#[track_caller]
fn json(arguments: &str, model: &str) -> Value {
    serde_json::from_str(&printed(&format!("{arguments} --json"), model)).unwrap()
}

/// What a person is told on standard error, and then what a program is told under `--json`.
#[track_caller]
fn refusal(arguments: &str, model: &str) -> String {
    let Output { status, stdout, stderr } = run(arguments, model);
    assert_eq!((status.code(), stdout.len()), (Some(2), 0));
    let error = serde_json::from_str(&output(2, &format!("{arguments} --json"), model)).unwrap();
    format!("{}\n{}", String::from_utf8(stderr).unwrap(), outline(&error))
}

/// All of a JSON value, with its members in alphabetical order and whatever is short on one line.
fn outline(value: &Value) -> String {
    fn lay_out(value: &Value, indent: &str) -> String {
        let (line, inner) = (value.to_string(), format!("{indent}  "));
        let (open, parts, close): (_, Vec<String>, _) = match value {
            Value::Array(items) if line.len() > 100 => {
                ('[', items.iter().map(|item| lay_out(item, &inner)).collect(), ']')
            }
            Value::Object(members) if line.len() > 100 => {
                ('{', members.iter().map(|(name, item)| format!("{name:?}: {}", lay_out(item, &inner))).collect(), '}')
            }
            _ => return line,
        };
        format!("{open}\n{inner}{}\n{indent}{close}", parts.join(&format!(",\n{inner}")))
    }
    lay_out(value, "") + "\n"
}

#[test]
fn solve_prints_the_last_tableau_and_the_report() {
    expect![[r#"
        Last tableau (--steps shows them all)
        =====================================

        Basic | x1  x2    s1    s2 | RHS
        ------+--------------------+----
            z |  0   0   1/3   4/3 |   8
        ------+--------------------+----
           x1 |  1   0   2/3  −1/3 |   1
           x2 |  0   1  −1/3   2/3 |   2

        The maximum is z = 8, at x1 = 1 and x2 = 2.

        Constraint  At the optimum  Status
        --------------------------------------------
        (1) wood    4 ≤ 4           Scarce: all used
        (2) time    5 ≤ 5           Scarce: all used

        Sensitivity
        ===========

        Constraint  Slack     Dual price  Right side  From  To  May fall by  May rise by
        --------------------------------------------------------------------------------
        (1) wood    0 scarce  1/3         4           5/2   10  3/2          6
        (2) time    0 scarce  4/3         5           2     8   3            3

        Variable  Value  Reduced cost  Cost  From  To  May fall by  May rise by
        -----------------------------------------------------------------------
        x1        1      0             2     3/2   6   1/2          4
        x2        2      0             3     1     4   2            1

        While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point is optimal. Each range assumes that nothing else changes. Reduced costs are c_j − z_j.
    "#]].assert_eq(&printed("solve -", WORKSHOP));
}

#[test]
fn a_file_is_read_as_standard_input_is() {
    write_file("workshop.txt", WORKSHOP);
    assert_eq!(printed("solve workshop.txt", ""), printed("solve -", WORKSHOP));
}

#[test]
fn steps_are_explained() {
    expect![[r#"
        Model
        =====

        max z = 2x1 + 3x2

        (1) 2x1 + x2 ≤ 4 wood
        (2) x1 + 2x2 ≤ 5 time
              x1, x2 ≥ 0

        Standard form
        =============

        max z = 2x1 + 3x2

        (1) 2x1  + x2 + s1      = 4
        (2)  x1 + 2x2      + s2 = 5

        (1) and (2) are ≤, so each gets a slack that takes up what is left unused: s1 and s2.

        No variable may be negative. The basic ones start at s1 = 4 and s2 = 5; the others are 0.

        Iteration 0
        ===========

        Basic | x1   x2  s1  s2 | RHS        Ratio
        ------+-----------------+-----------------
            z | −2   −3   0   0 |   0
        ------+-----------------+-----------------
           s1 |  2    1   1   0 |   4    4 ÷ 1 = 4
           s2 |  1  [2]   0   1 |   5  5 ÷ 2 = 5/2

        x2 enters. −3 is the most negative entry in the z row: each unit of x2 raises z by 3.

        s2 leaves. Its ratio 5 ÷ 2 = 5/2 is the smallest. We move to (0, 5/2), and z goes from 0 to 15/2.

        Row operations:
          - New x2 row = old s2 row ÷ 2
          - New z row = old z row + 3 × new x2 row
          - New s1 row = old s1 row − 1 × new x2 row

        Iteration 1
        ===========

        Basic |    x1  x2  s1    s2 |  RHS          Ratio
        ------+---------------------+--------------------
            z |  −1/2   0   0   3/2 | 15/2
        ------+---------------------+--------------------
           s1 | [3/2]   0   1  −1/2 |  3/2  3/2 ÷ 3/2 = 1
           x2 |   1/2   1   0   1/2 |  5/2  5/2 ÷ 1/2 = 5

        x1 enters. −1/2 is the most negative entry in the z row: each unit of x1 raises z by 1/2.

        s1 leaves. Its ratio 3/2 ÷ 3/2 = 1 is the smallest. We move to (1, 2), and z goes from 15/2 to 8.

        Row operations:
          - New x1 row = old s1 row ÷ 3/2
          - New z row = old z row + 1/2 × new x1 row
          - New x2 row = old x2 row − 1/2 × new x1 row

        Iteration 2
        ===========

        Basic | x1  x2    s1    s2 | RHS
        ------+--------------------+----
            z |  0   0   1/3   4/3 |   8
        ------+--------------------+----
           x1 |  1   0   2/3  −1/3 |   1
           x2 |  0   1  −1/3   2/3 |   2

        No entry in the z row is negative, so nothing can raise z; and no basic variable is negative, so (1, 2) is feasible.

        Result
        ======

        The maximum is z = 8, at x1 = 1 and x2 = 2.

        Constraint  At the optimum  Status
        --------------------------------------------
        (1) wood    4 ≤ 4           Scarce: all used
        (2) time    5 ≤ 5           Scarce: all used

        Sensitivity
        ===========

        Constraint  Slack     Dual price  Right side  From  To  May fall by  May rise by
        --------------------------------------------------------------------------------
        (1) wood    0 scarce  1/3         4           5/2   10  3/2          6
        (2) time    0 scarce  4/3         5           2     8   3            3

        Variable  Value  Reduced cost  Cost  From  To  May fall by  May rise by
        -----------------------------------------------------------------------
        x1        1      0             2     3/2   6   1/2          4
        x2        2      0             3     1     4   2            1

        While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point is optimal. Each range assumes that nothing else changes. Reduced costs are c_j − z_j.
    "#]].assert_eq(&printed("solve - --steps", WORKSHOP));
}

#[test]
fn the_working_is_written_as_markdown() {
    expect![[r#"
        ## Model

        max z = 3x + y

        ```text
        (1) 2x + y ≤ 5
              x, y ≥ 0
        ```

        ## Standard form

        max z = 3x + y

        ```text
        (1) 2x + y + s1 = 5
        ```

        (1) is ≤, so the slack s₁ takes up what is left unused.

        No variable may be negative. The basic ones start at s₁ = 5; the others are 0.

        ## Iteration 0

        | Basic |         x |   y |  s₁ | RHS |       Ratio |
        | ----: | --------: | --: | --: | --: | ----------: |
        |     z |        −3 |  −1 |   0 |   0 |             |
        |    s₁ | **\[2\]** |   1 |   1 |   5 | 5 ÷ 2 = 5/2 |

        x enters. −3 is the most negative entry in the z row: each unit of x raises z by 3.

        s₁ leaves. Its ratio 5 ÷ 2 = 5/2 is the smallest. We move to (5/2, 0), and z goes from 0 to 15/2.

        Row operations:

        - New x row = old s₁ row ÷ 2
        - New z row = old z row + 3 × new x row

        ## Iteration 1

        | Basic |   x |   y |  s₁ |  RHS |
        | ----: | --: | --: | --: | ---: |
        |     z |   0 | 1/2 | 3/2 | 15/2 |
        |     x |   1 | 1/2 | 1/2 |  5/2 |

        No entry in the z row is negative, so nothing can raise z; and no basic variable is negative, so (5/2, 0) is feasible.

        ## Result

        The maximum is **z = 15/2**, at x = 5/2 and y = 0.

        | Constraint | At the optimum | Status           |
        | ---------- | -------------- | ---------------- |
        | (1)        | 5 ≤ 5          | Scarce: all used |

        ## Sensitivity

        | Constraint | Slack    | Dual price | Right side | From | To  | May fall by | May rise by |
        | ---------- | -------- | ---------- | ---------- | ---- | --- | ----------- | ----------- |
        | (1)        | 0 scarce | 3/2        | 5          | 0    | ∞   | 5           | ∞           |

        | Variable | Value | Reduced cost | Cost | From | To  | May fall by | May rise by |
        | -------- | ----- | ------------ | ---- | ---- | --- | ----------- | ----------- |
        | x        | 5/2   | 0            | 3    | 2    | ∞   | 1           | ∞           |
        | y        | 0     | −1/2         | 1    | −∞   | 3/2 | ∞           | 1/2         |

        While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point is optimal. Each range assumes that nothing else changes. Reduced costs are c\_j − z\_j.
    "#]].assert_eq(&printed("solve - --markdown", ONE_PIVOT));
}

#[test]
fn the_working_is_written_as_latex_with_its_graph() {
    expect![[r#"
        \documentclass[11pt]{article}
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
        \IfFileExists{tikz.sty}{\usepackage{tikz}}{}
        \newcommand{\graph}[1]{\ifdefined\tikz
          \fit{\begin{tikzpicture}[x=0.75pt,y=-0.75pt,line join=round,font=\small,inner sep=0pt]#1\end{tikzpicture}}%
          \else\emph{The graph needs the tikz package.}\fi}
        \newcommand{\badge}[2]{\tikz[baseline=-0.6ex]\node[circle,fill=#1,text=white,minimum size=1.3em,font=\scriptsize\bfseries]{#2};}
        \definecolor{region}{HTML}{00846A}
        \definecolor{row0}{HTML}{7B4F9D}\definecolor{row1}{HTML}{00846A}\definecolor{row2}{HTML}{8A6D00}\definecolor{row3}{HTML}{B0437E}
        \definecolor{row4}{HTML}{3F5BC4}\definecolor{row5}{HTML}{8C5A3C}\definecolor{row6}{HTML}{55771C}\definecolor{row7}{HTML}{3D7385}

        \begin{document}

        \subsection*{\boldmath Model}

        max $z$ = $3$$x$ + $y$

        \fit[\leftline]{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{@{\ }c@{\ }r@{\ }c@{\ }r@{\qquad}l}
        (1) & ${2x + y}$ & \(\le\) & $5$ &  \\
         & ${x,\ y}$ & \(\ge\) & 0 &  \\
        \end{tabular}}}

        \subsection*{\boldmath Standard form}

        max ${z =}$ $3x$\allowbreak${{} + y}$

        \fit[\leftline]{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{@{\ }c@{\ }r@{\ }r@{\ }r@{\ }r@{\ }r}
        (1) & $2x$ & \allowbreak${{} + y}$ & \allowbreak${{} + s_{1}}$ & $=$ & $5$ \\
        \end{tabular}}}

        (1) is \(\le\), so the slack $s_{1}$ takes up what is left unused.

        No variable may be negative. The basic ones start at ${s_{1} = 5}$; the others are 0.

        \subsection*{\boldmath Iteration 0}

        \fit{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{c|ccc|cc}
        Basic & \cellcolor{entering!12}$x$ & $y$ & $s_{1}$ & RHS & Ratio \\
        \hline
        $z$ & \cellcolor{entering!12}$-3$ & $-1$ & $0$ & $0$ &  \\
        \hline
        \cellcolor{leaving!12}$s_{1}$ & \cellcolor{black!10}\fbox{$2$} & \cellcolor{leaving!12}$1$ & \cellcolor{leaving!12}$1$ & \cellcolor{leaving!12}$5$ & \cellcolor{leaving!12}${5 \div 2 = \frac{5}{2}}$ \\
        \end{tabular}}}

        \textcolor{entering}{$x$ enters.} $-3$ is the most negative entry in the $z$ row: each unit of $x$ raises $z$ by $3$.

        \textcolor{leaving}{$s_{1}$ leaves.} Its ratio ${5 \div 2 = \frac{5}{2}}$ is the smallest. We move to ${(\frac{5}{2},\ 0)}$, and $z$ goes from $0$ to $\frac{15}{2}$.

        \textit{Row operations:}\nopagebreak

        \begin{itemize}\setlength{\itemsep}{-2pt}
        \item New $x$ row = old $s_{1}$ row \(\div\) $2$
        \item New $z$ row = old $z$ row ${+ 3 \times }$ new $x$ row
        \end{itemize}

        \subsection*{\boldmath Iteration 1}

        \fit{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{c|ccc|c}
        Basic & $x$ & $y$ & $s_{1}$ & RHS \\
        \hline
        $z$ & $0$ & $\frac{1}{2}$ & $\frac{3}{2}$ & $\frac{15}{2}$ \\
        \hline
        $x$ & $1$ & $\frac{1}{2}$ & $\frac{1}{2}$ & $\frac{5}{2}$ \\
        \end{tabular}}}

        No entry in the $z$ row is negative, so nothing can raise $z$; and no basic variable is negative, so ${(\frac{5}{2},\ 0)}$ is feasible.

        \subsection*{\boldmath Result}

        The maximum is \textbf{\boldmath ${z = \frac{15}{2}}$}, at ${x = \frac{5}{2}}$ and ${y = 0}$.

        \fit{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{lll}
        Constraint & At the optimum & Status \\
        \hline
        (1)  & ${5 \le 5}$ & Scarce: all used \\
        \end{tabular}}}

        \graph{
        \useasboundingbox (0,0) rectangle (480.0,350.0);
        \draw[black!7,line width=0.8pt] (27.5,21.3) -- (27.5,323.3);
        \draw[black!7,line width=0.8pt] (108.5,21.3) -- (108.5,323.3);
        \draw[black!7,line width=0.8pt] (189.5,21.3) -- (189.5,323.3);
        \draw[black!7,line width=0.8pt] (270.5,21.3) -- (270.5,323.3);
        \draw[black!7,line width=0.8pt] (351.5,21.3) -- (351.5,323.3);
        \draw[black!7,line width=0.8pt] (432.5,21.3) -- (432.5,323.3);
        \draw[black!7,line width=0.8pt] (26.7,323.5) -- (472.0,323.5);
        \draw[black!7,line width=0.8pt] (26.7,268.5) -- (472.0,268.5);
        \draw[black!7,line width=0.8pt] (26.7,214.5) -- (472.0,214.5);
        \draw[black!7,line width=0.8pt] (26.7,159.5) -- (472.0,159.5);
        \draw[black!7,line width=0.8pt] (26.7,104.5) -- (472.0,104.5);
        \draw[black!7,line width=0.8pt] (26.7,49.5) -- (472.0,49.5);
        \draw[black!65,line width=0.9pt] (26.7,323.3) -- (472.0,323.3);
        \draw[black!65,line width=0.9pt] (26.7,21.3) -- (26.7,323.3);
        \fill[region,opacity=0.13] (431.5,323.3) -- (26.7,323.3) -- (26.7,48.8) -- cycle;
        \draw[row0,line width=1.2pt] (26.2,48.4) -- (432.3,323.8);
        \draw[black!65,line width=1.0pt,dashed] (134.1,20.8) -- (432.0,323.8);
        \draw[black,line width=2.7pt] (26.7,323.3) -- (431.5,323.3);
        \fill[black] (235.5,323.3) -- (222.7,329.5) -- (222.7,317.2) -- cycle;
        \fill[black] (26.7,323.3) circle (3.2pt);
        \fill[white] (26.7,323.3) circle (2.1pt);
        \fill[black] (431.5,323.3) circle (3.2pt);
        \fill[white] (431.5,323.3) circle (2.1pt);
        \fill[black] (26.7,48.8) circle (3.2pt);
        \fill[white] (26.7,48.8) circle (2.1pt);
        \fill[white] (26.7,323.3) circle (4.6pt);
        \fill[black] (26.7,323.3) circle (3.5pt);
        \fill[white] (431.5,323.3) circle (6.2pt);
        \fill[entering] (431.5,323.3) circle (5.0pt);
        \node at (26.7,338.7) {\textcolor{black!65}{{}0}};
        \node at (107.6,338.7) {\textcolor{black!65}{{}0.5}};
        \node at (188.6,338.7) {\textcolor{black!65}{{}1}};
        \node at (269.6,338.7) {\textcolor{black!65}{{}1.5}};
        \node at (350.5,338.7) {\textcolor{black!65}{{}2}};
        \node at (431.5,338.7) {\textcolor{black!65}{{}2.5}};
        \node at (14.3,323.3) {\textcolor{black!65}{{}0}};
        \node at (14.3,268.4) {\textcolor{black!65}{{}1}};
        \node at (14.3,213.5) {\textcolor{black!65}{{}2}};
        \node at (14.3,158.6) {\textcolor{black!65}{{}3}};
        \node at (14.3,103.7) {\textcolor{black!65}{{}4}};
        \node at (14.3,48.8) {\textcolor{black!65}{{}5}};
        \node at (468.2,338.7) {\textit{x}};
        \node at (22.7,9.3) {\textit{y}};
        \node[draw=black!30,fill=white,rounded corners=2pt,inner sep=2.5pt] at (400.5,300.3) {\textbf{\boldmath B (5/2, 0)}  \textit{z} = 15/2};
        \node at (36.5,33.7) {\textbf{\boldmath C}};
        \node at (36.5,308.3) {\textbf{\boldmath A}};
        \node at (83.0,87.0) {\badge{row0}{1}};
        }

        \subsection*{\boldmath Sensitivity}

        \fit{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{llllllll}
        Constraint & Slack & Dual price & Right side & From & To & May fall by & May rise by \\
        \hline
        (1) & $0$ scarce & $\frac{3}{2}$ & $5$ & $0$ & \(\infty\) & $5$ & \(\infty\) \\
        \end{tabular}}}

        \fit{{\renewcommand{\arraystretch}{1.35}%
        \begin{tabular}{llllllll}
        Variable & Value & Reduced cost & Cost & From & To & May fall by & May rise by \\
        \hline
        $x$ & $\frac{5}{2}$ & $0$ & $3$ & $2$ & \(\infty\) & $1$ & \(\infty\) \\
        $y$ & $0$ & $-\frac{1}{2}$ & $1$ & \(-\)\(\infty\) & $\frac{3}{2}$ & \(\infty\) & $\frac{1}{2}$ \\
        \end{tabular}}}

        While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point is optimal. Each range assumes that nothing else changes. Reduced costs are ${c_{j} - z_{j}}$.

        \end{document}
    "#]].assert_eq(&printed("solve - --latex", ONE_PIVOT));
}

#[test]
fn json_of_an_optimum() {
    expect![[r#"
        {
          "constraints": [
            {"dual":"1/3","name":"wood","rhs_range":["5/2","10"],"slack":"0"},
            {"dual":"4/3","name":"time","rhs_range":["2","8"],"slack":"0"}
          ],
          "method": "primal",
          "notes": [],
          "objective": "8",
          "status": "optimal",
          "unique": true,
          "variables": [
            {"cost_range":["3/2","6"],"name":"x1","reduced_cost":"0","value":"1"},
            {"cost_range":["1","4"],"name":"x2","reduced_cost":"0","value":"2"}
          ]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", WORKSHOP)));
}

#[test]
fn json_of_an_optimum_among_many_with_a_constant_and_a_note() {
    expect![[r#"
        {
          "constraints": [
            {"dual":"1","name":"c1","rhs_range":["0","9"],"slack":"0"},
            {"dual":"0","name":"c2","rhs_range":["4",null],"slack":"5"}
          ],
          "method": "primal",
          "notes": ["No sign restriction is given for x, y, w: taken as ≥ 0."],
          "objective": "14",
          "status": "optimal",
          "unique": false,
          "variables": [
            {"cost_range":["1",null],"name":"x","reduced_cost":"0","value":"4"},
            {"cost_range":[null,"1"],"name":"y","reduced_cost":"0","value":"0"},
            {"cost_range":[null,"1"],"name":"w","reduced_cost":"-2","value":"0"}
          ]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", "max x + y - w + 10\nx + y + w <= 4\nx <= 9")));
}

#[test]
fn json_of_an_unbounded_model_has_a_ray() {
    expect![[r#"
        {
          "method": "primal",
          "notes": [],
          "ray": {"x":"2","y":"1"},
          "status": "unbounded",
          "variables": [{"name":"x","value":"1"},{"name":"y","value":"0"}]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", "max x + y\nx - 2y <= 1\nx, y >= 0")));
}

#[test]
fn json_of_an_infeasible_model_has_multipliers() {
    expect![[r#"
        {
          "farkas": ["2","-1"],
          "method": "two-phase",
          "notes": [],
          "status": "infeasible",
          "variables": [{"name":"x"},{"name":"y"}]
        }
    "#]]
    .assert_eq(&outline(&json("solve -", "max x + y\nx + y <= 1\n2x + y >= 4\nx, y >= 0")));
}

#[test]
fn json_steps_are_the_same_in_every_layout() {
    let report = json("solve - --steps", WORKSHOP);
    expect![[r#"
        [
          {
            "basis": ["s1","s2"],
            "columns": ["x1","x2","s1","s2"],
            "entering": "x2",
            "leaving": "s2",
            "phase": null,
            "point": {"x1":"0","x2":"0"},
            "rhs": ["4","5"],
            "rows": [["2","1","1","0"],["1","2","0","1"]],
            "value": "0",
            "z": ["-2","-3","0","0"]
          },
          {
            "basis": ["s1","x2"],
            "columns": ["x1","x2","s1","s2"],
            "entering": "x1",
            "leaving": "s1",
            "phase": null,
            "point": {"x1":"0","x2":"5/2"},
            "rhs": ["3/2","5/2"],
            "rows": [["3/2","0","1","-1/2"],["1/2","1","0","1/2"]],
            "value": "15/2",
            "z": ["-1/2","0","0","3/2"]
          },
          {
            "basis": ["x1","x2"],
            "columns": ["x1","x2","s1","s2"],
            "entering": null,
            "leaving": null,
            "phase": null,
            "point": {"x1":"1","x2":"2"},
            "rhs": ["1","2"],
            "rows": [["1","0","2/3","-1/3"],["0","1","-1/3","2/3"]],
            "value": "8",
            "z": ["0","0","1/3","4/3"]
          }
        ]
    "#]]
    .assert_eq(&outline(&report["steps"]));
    for layout in ["standard", "taha", "cj", "bottom", "costs", "dictionary"] {
        assert_eq!(json(&format!("solve - --steps --layout {layout}"), WORKSHOP), report, "{layout}");
    }
}

#[test]
fn json_steps_of_two_phases_name_their_phase() {
    expect![[r#"
        [
          {
            "basis": ["a1"],
            "columns": ["x","y","e1","a1"],
            "entering": "x",
            "leaving": "a1",
            "phase": 1,
            "point": {"x":"0","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "4",
            "z": ["1","1","-1","0"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","e1","a1"],
            "entering": null,
            "leaving": null,
            "phase": 1,
            "point": {"x":"4","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "0",
            "z": ["0","0","0","-1"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","e1"],
            "entering": null,
            "leaving": null,
            "phase": 2,
            "point": {"x":"4","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1"]],
            "value": "8",
            "z": ["0","-1","-2"]
          }
        ]
    "#]]
    .assert_eq(&outline(&json("solve - --steps", ARTIFICIAL)["steps"]));
}

#[test]
fn json_steps_of_big_m_hold_the_coefficients_of_m() {
    expect![[r#"
        [
          {
            "basis": ["a1"],
            "columns": ["x","y","e1","a1"],
            "entering": "x",
            "leaving": "a1",
            "phase": null,
            "point": {"x":"0","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "0",
            "value_m": "4",
            "z": ["-2","-3","0","0"],
            "z_m": ["1","1","-1","0"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","e1","a1"],
            "entering": null,
            "leaving": null,
            "phase": null,
            "point": {"x":"4","y":"0"},
            "rhs": ["4"],
            "rows": [["1","1","-1","1"]],
            "value": "8",
            "value_m": "0",
            "z": ["0","-1","-2","2"],
            "z_m": ["0","0","0","-1"]
          }
        ]
    "#]]
    .assert_eq(&outline(&json("solve - --steps --method big-m", ARTIFICIAL)["steps"]));
}

#[test]
fn json_steps_of_the_revised_method_hold_the_inverse() {
    expect![[r#"
        [
          {
            "basis": ["s1"],
            "columns": ["x","y","s1"],
            "entering": "x",
            "inverse": [["1"]],
            "leaving": "s1",
            "phase": null,
            "point": {"x":"0","y":"0"},
            "rhs": ["5"],
            "rows": [["2","1","1"]],
            "value": "0",
            "z": ["-3","-1","0"]
          },
          {
            "basis": ["x"],
            "columns": ["x","y","s1"],
            "entering": null,
            "inverse": [["1/2"]],
            "leaving": null,
            "phase": null,
            "point": {"x":"5/2","y":"0"},
            "rhs": ["5/2"],
            "rows": [["1","1/2","1/2"]],
            "value": "15/2",
            "z": ["0","1/2","3/2"]
          }
        ]
    "#]]
    .assert_eq(&outline(&json("solve - --steps --method revised", ONE_PIVOT)["steps"]));
}

#[test]
fn each_method_and_rule_takes_its_own_pivots() {
    let route = |(flags, model): (&str, &str)| {
        let report = json(&format!("solve - --steps {flags}"), model);
        let pivot = |step: &Value| Some(format!(" {}/{}", step["entering"].as_str()?, step["leaving"].as_str()?));
        let pivots: String = report["steps"].as_array().unwrap().iter().filter_map(pivot).collect();
        format!("{flags}: {} reaches {} by{pivots}\n", report["method"], report["objective"])
    };
    let rules = "max x + 3y + 2w\n2x + 4y + w <= 8\nx, y, w >= 0";
    let runs = [
        ("--rule dantzig", rules),
        ("--rule bland", rules),
        ("--rule greatest", rules),
        ("--method primal", WORKSHOP),
        ("--method revised", WORKSHOP),
        ("--method free", WORKSHOP),
        ("--method auto", ARTIFICIAL),
        ("--method two-phase", ARTIFICIAL),
        ("--method big-m", ARTIFICIAL),
        ("--method big-m --big-m 100", ARTIFICIAL),
        ("--method dual", ARTIFICIAL),
        ("--method revised-dual", ARTIFICIAL),
        ("--method generalized", "max 2x + y\nx + y >= 2\nx + 2y <= 6\nx, y >= 0"),
        ("--method auto", "min x\nx >= -3\nx free"),
    ];
    expect![[r#"
        --rule dantzig: "primal" reaches "16" by y/s1 w/y
        --rule bland: "primal" reaches "16" by x/s1 y/x w/y
        --rule greatest: "primal" reaches "16" by w/s1
        --method primal: "primal" reaches "8" by x2/s2 x1/s1
        --method revised: "revised" reaches "8" by x2/s2 x1/s1
        --method free: "free" reaches "8" by x2/s2 x1/s1
        --method auto: "two-phase" reaches "8" by x/a1
        --method two-phase: "two-phase" reaches "8" by x/a1
        --method big-m: "big-m" reaches "8" by x/a1
        --method big-m --big-m 100: "big-m" reaches "8" by x/a1
        --method dual: "dual" reaches "8" by x/s1
        --method revised-dual: "revised-dual" reaches "8" by x/s1
        --method generalized: "generalized" reaches "12" by x/s1 s1/s2
        --method auto: "primal" reaches "-3" by x-/s1
    "#]]
    .assert_eq(&runs.map(route).concat());
}

#[test]
fn from_repairs_the_earlier_optimum() {
    write_file("earlier.txt", WORKSHOP);
    let (arguments, changed) = ("solve - --from earlier.txt --steps", WORKSHOP.replace("<= 4", "<= 12"));
    expect![[r#"
        What changed
        ============

        - The right side of wood goes from 4 to 12.

        The basic variables (x1, x2) are B⁻¹b:

        [  2/3  −1/3 ] [ 12 ] = [ 19/3 ]
        [ −1/3   2/3 ] [  5 ]   [ −2/3 ]

        Feasibility was lost. After the change, x2 = −2/3. The z row is still optimal, so dual pivots repair it.

        Iteration 0
        ===========

        Basic | x1  x2      s1    s2 |  RHS
        ------+----------------------+-----
            z |  0   0     1/3   4/3 | 32/3
        ------+----------------------+-----
           x1 |  1   0     2/3  −1/3 | 19/3
           x2 |  0   1  [−1/3]   2/3 | −2/3
        ------+----------------------+-----
        Ratio |  –   –       1     – |

        x2 leaves. At −2/3 it is the most negative basic variable, and no variable may stay below zero.

        s1 enters. Its ratio |1/3 ÷ (−1/3)| = 1 is the smallest, so the z row stays optimal while x2 rises to 0.

        Row operations:
          - New s1 row = old x2 row ÷ (−1/3)
          - New z row = old z row − 1/3 × new s1 row
          - New x1 row = old x1 row − 2/3 × new s1 row

        Iteration 1
        ===========

        Basic | x1  x2  s1  s2 | RHS
        ------+----------------+----
            z |  0   1   0   2 |  10
        ------+----------------+----
           x1 |  1   2   0   1 |   5
           s1 |  0  −3   1  −2 |   2

        No entry in the z row is negative, so nothing can raise z; and no basic variable is negative, so (5, 0) is feasible.

        Result
        ======

        The maximum is z = 10, at x1 = 5 and x2 = 0.

        Constraint  At the optimum  Status
        ------------------------------------------------
        (1) wood    10 ≤ 12         Abundant: 2 to spare
        (2) time    5 ≤ 5           Scarce: all used

        Sensitivity
        ===========

        Constraint  Slack       Dual price  Right side  From  To  May fall by  May rise by
        ----------------------------------------------------------------------------------
        (1) wood    2 abundant  0           12          10    ∞   2            ∞
        (2) time    0 scarce    2           5           0     6   5            1

        Variable  Value  Reduced cost  Cost  From  To  May fall by  May rise by
        -----------------------------------------------------------------------
        x1        5      0             2     3/2   ∞   1/2          ∞
        x2        0      −1            3     −∞    4   ∞            1

        While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point is optimal. Each range assumes that nothing else changes. Reduced costs are c_j − z_j.
    "#]].assert_eq(&printed(arguments, &changed));
    expect![[r#"
        {
          "constraints": [
            {"dual":"0","name":"wood","rhs_range":["10",null],"slack":"2"},
            {"dual":"2","name":"time","rhs_range":["0","6"],"slack":"0"}
          ],
          "method": "post-optimal",
          "notes": [],
          "objective": "10",
          "status": "optimal",
          "steps": [
            {
              "basis": ["x1","x2"],
              "columns": ["x1","x2","s1","s2"],
              "entering": "s1",
              "leaving": "x2",
              "phase": null,
              "point": {"x1":"19/3","x2":"-2/3"},
              "rhs": ["19/3","-2/3"],
              "rows": [["1","0","2/3","-1/3"],["0","1","-1/3","2/3"]],
              "value": "32/3",
              "z": ["0","0","1/3","4/3"]
            },
            {
              "basis": ["x1","s1"],
              "columns": ["x1","x2","s1","s2"],
              "entering": null,
              "leaving": null,
              "phase": null,
              "point": {"x1":"5","x2":"0"},
              "rhs": ["5","2"],
              "rows": [["1","2","0","1"],["0","-3","1","-2"]],
              "value": "10",
              "z": ["0","1","0","2"]
            }
          ],
          "unique": true,
          "variables": [
            {"cost_range":["3/2",null],"name":"x1","reduced_cost":"0","value":"5"},
            {"cost_range":[null,"4"],"name":"x2","reduced_cost":"-1","value":"0"}
          ]
        }
    "#]]
    .assert_eq(&outline(&json(arguments, &changed)));
}

#[test]
fn karmarkar_ends_on_the_exact_optimum() {
    expect![[r#"
        Round to the optimal corner
        ===========================

        After 15 iterations, z ≈ 7.99994 is within a hair of its bound, so the iterates stop.

        The iterates are approximate and never reach the boundary, so the last step is made in exact fractions. The variables that have shrunk least make a basis: x2 and x1. The tableau there proves the result at once, with no pivot.

        The maximum is z = 8, at x1 = 1 and x2 = 2.

        Constraint  At the optimum  Status
        --------------------------------------------
        (1) wood    4 ≤ 4           Scarce: all used
        (2) time    5 ≤ 5           Scarce: all used

        Sensitivity
        ===========

        Constraint  Slack     Dual price  Right side  From  To  May fall by  May rise by
        --------------------------------------------------------------------------------
        (1) wood    0 scarce  1/3         4           5/2   10  3/2          6
        (2) time    0 scarce  4/3         5           2     8   3            3

        Variable  Value  Reduced cost  Cost  From  To  May fall by  May rise by
        -----------------------------------------------------------------------
        x1        1      0             2     3/2   6   1/2          4
        x2        2      0             3     1     4   2            1

        While a right side stays in its range, the dual prices hold. While a cost stays in its range, the same point is optimal. Each range assumes that nothing else changes. Reduced costs are c_j − z_j.
    "#]].assert_eq(&printed("solve - --method karmarkar", WORKSHOP));
    expect![[r#"
        {
          "constraints": [
            {"dual":"1/3","name":"wood","rhs_range":["5/2","10"],"slack":"0"},
            {"dual":"4/3","name":"time","rhs_range":["2","8"],"slack":"0"}
          ],
          "method": "karmarkar",
          "notes": [],
          "objective": "8",
          "status": "optimal",
          "unique": true,
          "variables": [
            {"cost_range":["3/2","6"],"name":"x1","reduced_cost":"0","value":"1"},
            {"cost_range":["1","4"],"name":"x2","reduced_cost":"0","value":"2"}
          ]
        }
    "#]]
    .assert_eq(&outline(&json("solve - --method karmarkar", WORKSHOP)));
}

#[test]
fn karmarkars_iterates_start_at_the_centre_and_follow_the_step() {
    let start = |flags: &str| {
        let model = "min z = x1 + 3x2 - 3x3\nx2 - x3 = 0\nx1 + x2 + x3 = 1\nx1, x2, x3 >= 0";
        let report = json(&format!("solve - --method karmarkar {flags}"), model);
        let iterates = report["iterates"].as_array().unwrap();
        // The last digits of a float are no part of the promise.
        let rounded = |value: &Value| format!("{:.4}", value.as_f64().unwrap());
        let line = |iterate: &Value| {
            let point = ["x1", "x2", "x3"].map(|name| rounded(&iterate["point"][name])).join(", ");
            format!("  {} at ({point})\n", rounded(&iterate["objective"]))
        };
        let first: String = iterates.iter().take(3).map(line).collect();
        format!(
            "{flags}: {} iterates and {} tableaus\n{first}",
            iterates.len(),
            report["steps"].as_array().unwrap().len()
        )
    };
    expect![[r#"
        --steps: 28 iterates and 1 tableaus
          0.3333 at (0.3333, 0.3333, 0.3333)
          0.2500 at (0.2500, 0.3750, 0.3750)
          0.1818 at (0.1818, 0.4091, 0.4091)
        --steps --step 1/2: 13 iterates and 1 tableaus
          0.3333 at (0.3333, 0.3333, 0.3333)
          0.1667 at (0.1667, 0.4167, 0.4167)
          0.0741 at (0.0741, 0.4630, 0.4630)
    "#]]
    .assert_eq(&["--steps", "--steps --step 1/2"].map(start).concat());
}

#[test]
fn a_refused_method_names_one_that_fits() {
    expect![[r#"
        error: The primal simplex method needs a feasible start, and constraint 1 has no slack to give one. The two-phase method finds a start first.
         |
         = help: Use --method two-phase.

        {
          "error": {
            "column": null,
            "hint": "Use --method two-phase.",
            "line": null,
            "message": "The primal simplex method needs a feasible start, and constraint 1 has no slack to give one. The two-phase method finds a start first."
          }
        }
    "#]].assert_eq(&refusal("solve - --method primal", ARTIFICIAL));
    expect![[r#"
        error: The dual simplex method needs an optimal start, and variable 1 can still improve the objective. The generalized method can start anywhere.
         |
         = help: Use --method generalized.

        {
          "error": {
            "column": null,
            "hint": "Use --method generalized.",
            "line": null,
            "message": "The dual simplex method needs an optimal start, and variable 1 can still improve the objective. The generalized method can start anywhere."
          }
        }
    "#]].assert_eq(&refusal("solve - --method dual", WORKSHOP));
}

#[test]
fn a_fault_in_the_model_is_pointed_at() {
    expect![[r#"
        error: “x * y” multiplies two variables, so it is not linear.
         --> standard input:2:1
          |
        2 | x * y <= 4
          | ^^^^^
          |
          = help: Each term must be a number times one variable. Is a + or − missing?

        {
          "error": {
            "column": 1,
            "hint": "Each term must be a number times one variable. Is a + or − missing?",
            "line": 2,
            "message": "“x * y” multiplies two variables, so it is not linear."
          }
        }
    "#]]
    .assert_eq(&refusal("solve -", FAULTY));
    assert_eq!(refusal("parametric -", FAULTY), refusal("solve -", FAULTY));
    assert_eq!(run("dual -", FAULTY).status.code(), Some(2));
}

#[test]
fn a_bad_flag_is_reported_as_json_too() {
    expect![[r#"
        error: invalid value 'steepest' for '--rule <RULE>'
          [possible values: dantzig, bland, greatest]

        For more information, try '--help'.

        {
          "error": {
            "column": null,
            "hint": "See pivotlab --help.",
            "line": null,
            "message": "invalid value 'steepest' for '--rule <RULE>' [possible values: dantzig, bland, greatest]"
          }
        }
    "#]]
    .assert_eq(&refusal("solve - --rule steepest", WORKSHOP));
}

#[test]
fn the_dual_is_a_model_whose_optimum_is_the_dual_prices() {
    let mixed = "min z = 2x1 - x2 + x3\nx1 + x3 >= 4\nx1 - x2 = 3\nx3 - x1 <= 2\nx1 >= 0\nx2 <= 0\nx3 free";
    expect![[r#"
        min w = 4y1 + 5y2
        subject to
          x1: 2y1 + y2 >= 2
          x2: y1 + 2y2 >= 3
          y1, y2 >= 0
    "#]]
    .assert_eq(&printed("dual -", WORKSHOP));
    expect![[r#"
        max w = 4y1 + 3y2 + 2y3
        subject to
          x1: y1 + y2 - y3 <= 2
          x2: -y2 >= -1
          x3: y1 + y3 = 1
          y1 >= 0
          y3 <= 0
          y2 free
    "#]]
    .assert_eq(&printed("dual -", mixed));
    let each = |list: &Value, member: &str| -> Vec<Value> {
        list.as_array().unwrap().iter().map(|item| item[member].clone()).collect()
    };
    for (model, optimum) in [(WORKSHOP, "8"), (mixed, "7")] {
        let (primal, dual) = (json("solve -", model), json("solve -", &printed("dual -", model)));
        assert_eq!([&primal["objective"], &dual["objective"]], [optimum; 2]);
        assert_eq!(each(&dual["variables"], "value"), each(&primal["constraints"], "dual"));
    }
}

#[test]
fn parametric_lists_the_intervals() {
    expect![[r#"
        t          x      y      z
        -----------------------------------
        0 ≤ t ≤ 1  3      1 − t  11 − 2t
        1 ≤ t ≤ 4  4 − t  0      12 − 3t
        t > 4      —      —      infeasible

        The critical values are t = 1 and t = 4.
    "#]]
    .assert_eq(&printed("parametric -", MOVING_SIDE));
    expect![[r#"
        {
          "intervals": [
            {"from":"0","objective":["11","-2"],"status":"optimal","to":"1","values":{"x":["3"],"y":["1","-1"]}},
            {"from":"1","objective":["12","-3"],"status":"optimal","to":"4","values":{"x":["4","-1"],"y":["0"]}},
            {"from":"4","status":"infeasible","to":null}
          ],
          "parameter": "t"
        }
    "#]]
    .assert_eq(&outline(&json("parametric -", MOVING_SIDE)));
}

#[test]
fn an_interval_may_be_endless_unbounded_or_end_on_an_irrational() {
    expect![[r#"
        {
          "intervals": [
            {"from":null,"objective":["0"],"status":"optimal","to":"0","values":{"x":["0"],"y":["0"]}},
            {"from":"0","objective":["0","1"],"status":"optimal","to":"1","values":{"x":["1"],"y":["0"]}},
            {"from":"1","status":"unbounded","to":null}
          ],
          "parameter": "t"
        }
    "#]]
    .assert_eq(&outline(&json("parametric -", "max t x - y\nx - y <= 1\nx, y >= 0\nparameter t")));
    let surd = "max t^2 x + 2y\nx + y <= 4\nx, y >= 0\nparameter 0 <= t <= 5";
    expect![[r#"
        {
          "intervals": [
            {
              "from": "0",
              "objective": ["8"],
              "status": "optimal",
              "to": "1.4142135623730950488",
              "values": {"x":["0"],"y":["4"]}
            },
            {
              "from": "1.4142135623730950488",
              "objective": ["0","0","4"],
              "status": "optimal",
              "to": "5",
              "values": {"x":["4"],"y":["0"]}
            }
          ],
          "parameter": "t"
        }
    "#]]
    .assert_eq(&outline(&json("parametric -", surd)));
}

#[test]
fn parametric_needs_a_parameter() {
    expect![[r#"
        error: This model declares no parameter
         |
         = help: Write costs or right sides in t, as in (3 - 6t)x1, and add the line “parameter t >= 0”.

        {
          "error": {
            "column": null,
            "hint": "Write costs or right sides in t, as in (3 - 6t)x1, and add the line “parameter t >= 0”.",
            "line": null,
            "message": "This model declares no parameter"
          }
        }
    "#]]
    .assert_eq(&refusal("parametric -", WORKSHOP));
}
