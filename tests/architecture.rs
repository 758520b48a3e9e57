//! The rules of `docs/architecture.md` that can be read off the source.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const LIBRARY: &[&str] = &[
    "keyword",
    "number",
    "model",
    "formats",
    "simplex",
    "direct",
    "integer",
    "interior",
    "transport",
    "assignment",
    "game",
    "table_answer",
    "solution",
    "analysis",
    "geometry",
    "notation",
    "figure",
    "export",
    "lessons",
    "instruments",
    "saved",
    "workspace",
    "sets",
];
const PAGE: &[&str] = &["platform", "ui", "app", "views", "modules"];

/// Each Rust file at or under a path, with its code but not its comments or unit tests.
fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path.with_extension("rs")).unwrap();
    let lines = text.lines().take_while(|line| *line != "#[cfg(test)]");
    let code: Vec<&str> = lines.filter(|line| !line.trim_start().starts_with("//")).collect();
    vec![(path.to_owned(), code.join("\n"))]
}

fn identifier(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// The names that follow a prefix such as `crate::`, alone or in braces.
fn imported<'a>(code: &'a str, prefix: &str) -> Vec<&'a str> {
    let names = |rest: &'a str| match rest.strip_prefix('{') {
        Some(list) => list.split(['}', ';']).next().unwrap().split(',').map(|name| identifier(name.trim())).collect(),
        None => vec![identifier(rest)],
    };
    code.split(prefix).skip(1).flat_map(names).collect()
}

#[track_caller]
fn check_layers(root: &str, layers: &[&str]) {
    for (rank, layer) in layers.iter().enumerate() {
        for (file, code) in sources(&Path::new(root).join(layer)) {
            let later: Vec<&str> =
                imported(&code, "crate::").into_iter().filter(|name| layers[rank + 1..].contains(name)).collect();
            assert!(later.is_empty(), "{} imports {later:?}", file.display());
        }
    }
}

#[test]
fn a_module_imports_only_those_before_it() {
    check_layers("src", LIBRARY);
    check_layers("src/bin/web", PAGE);
}

#[test]
fn the_views_import_one_another_in_no_circle() {
    let mut imports: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (file, code) in sources(Path::new("src/bin/web/views")) {
        let within: Vec<_> = file
            .strip_prefix("src/bin/web/views")
            .unwrap()
            .with_extension("")
            .iter()
            .map(|part| part.to_str().unwrap().to_owned())
            .collect();
        let mut names = imported(&code, "crate::views::");
        if within.len() == 1 || within[1] == "mod" {
            names.extend(imported(&code, "super::"));
        }
        imports.entry(within[0].clone()).or_default().extend(names.into_iter().map(str::to_owned));
    }
    while let Some(leaf) = imports.iter().find(|(_, used)| used.iter().all(|name| !imports.contains_key(name))) {
        imports.remove(&leaf.0.clone());
    }
    assert_eq!(imports, BTreeMap::new());
}

#[test]
fn the_notation_and_the_views_do_not_call_the_direct_solver() {
    for (file, code) in
        ["src/notation", "src/bin/web/views", "src/bin/web/ui"].iter().flat_map(|path| sources(Path::new(path)))
    {
        assert!(!code.contains("direct::solve") && !code.contains("Budget"), "{}", file.display());
    }
}

#[test]
fn no_two_types_share_a_name() {
    let mut declared: BTreeMap<String, Vec<PathBuf>> = BTreeMap::new();
    for (file, code) in sources(Path::new("src")) {
        for line in code.lines() {
            let line =
                line.strip_prefix("pub").map_or(line, |rest| rest.split_once(' ').map_or(rest, |(_, item)| item));
            // An indented `type` is an associated type. `keywords!` indents the enums that it declares.
            let item = ["struct ", "enum ", "trait ", "type ", "    pub enum "]
                .iter()
                .find_map(|kind| line.strip_prefix(kind));
            if let Some(name) = item {
                declared.entry(identifier(name).to_owned()).or_default().push(file.clone());
            }
        }
    }
    assert!(declared.contains_key("Session") && declared.contains_key("Grade"));
    declared.retain(|_, files| files.len() > 1);
    assert_eq!(declared, BTreeMap::new());
}
