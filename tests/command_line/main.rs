//! The `pivotlab` command, run as a script would run it. Nothing here uses the library.
//!
//! The wording of the text may improve. The JSON may gain members, but any other difference in it is a broken promise.

#![cfg(feature = "cli")]

mod check;
mod dual;
mod integer;
mod mark;
mod methods;
mod parametric;
mod refusals;
mod solve_json;
mod solve_text;
mod tables;
mod workbooks;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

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
