//! Every example shows what it says it shows, in the tab and method that it opens in.

mod common;

use std::fmt::Display;

use common::model;
use pivotlab::analysis::parametric::ParametricRun;
use pivotlab::analysis::{Continuation, Optimum, dual};
use pivotlab::integer::cut_to_the_end;
use pivotlab::keyword::Keyword;
use pivotlab::lessons::branching::BranchingLesson;
use pivotlab::lessons::transportation::Pricing;
use pivotlab::model::Ending;
use pivotlab::model::table::TableProblem;
use pivotlab::number::Surd;
use pivotlab::saved::examples::{COURSE, Example};
use pivotlab::saved::{SavedLesson, Tab, examples};
use pivotlab::simplex::{OptimalSet, Run, State};
use pivotlab::transport::{Balanced, StartRule};
use pivotlab::{Method, Model, certify, direct, interior, read};

/// For each example, the facts that its title, story and "try this" rest on.
const CLAIMS: &str = "
best-corner: point (3, 3/2); unique
first-pivots: path (0, 0) (4, 0) (3, 3/2); z 21
basic-solutions: columns 4; rows 2; z 8
own-slacks: columns 6; z 21
three-stages: slacks (2, 0, 0)
dakota: point (2, 0, 8); reduced costs (0, -5, 0)
decimal-data: z 226880/199
free-variable: point (5, -5); columns 5
own-names: columns 7; z 22
ratio-tie: path (0, 0) (0, 2) (0, 2)
degenerate-start: path (0, 0) (0, 0) (3, 3)
parallel-objective: optima (0, 5/2) (3, 1)
optimal-edge: optima (14, 0) (9, 20); z 56
dakota-alternative: optima (2, 0, 8) (0, 8/5, 56/5); z 280
unbounded-column: Unbounded; starts with an unlimited column
open-wedge: Unbounded; pivots 1; starts with no unlimited column
breadco: Unbounded; path (0, 0, 0, 0) (5/3, 0, 0, 0) (5, 0, 0, 20)
no-overlap: Infeasible
cycling: cycles from 0 to 6; z 1
klee-minty: pivots 7; point (0, 0, 10000)
big-m: method big-m; path (0, 0) (0, 20/3) (5, 5); z 25
two-phase: method two-phase; path (0, 0) (0, 20/3) (5, 5)
artificial-stays: Infeasible; positive artificials (6)
negative-rhs: Infeasible; method two-phase
artificial-at-zero: an artificial is basic at zero after phase I; z 7
false-ray: Infeasible; starts with an unlimited column
production-plan: z 95000; point (55, 55, 50, 50, 15, 0, 0, 30, 5, 0, 0, 0, 0, 0, 5, 0)
dual-prices: duals (14, 2)
toyco: duals (1, 2, 0); slacks (0, 0, 20)
reduced-costs: point (5300/7, 5300/7, 0, 0); reduced costs (0, 0, -1/7, -8/7)
toyco-dual: z 1350; dual z 1350
feed-blend: z 1263196/299; z is the first right side at its dual price
dual-simplex: method dual; path (0, 0) (0, 2) (3/5, 6/5)
one-dual-pivot: method dual; pivots 1
open-region: method dual; z 10; the opposite sense is Unbounded
generalized: method generalized; rows 4; z 12/5
revised: method revised; z 12
revised-ties: ties to enter; ties to leave; z 5
revised-two-phase: method revised; has a phase I; z 12/5
more-capacity: pivots 0; z 1890
shifted-capacity: starts infeasible; pivots 1; z 1350
new-prices: pivots 0; point (0, 100, 230)
dearer-trains: starts feasible; pivots 1; point (10, 205/2, 215)
idle-constraint: pivots 0; slacks (0, 0, 20, 170)
new-constraint: starts infeasible; pivots 1; first broken by (-30)
new-product: starts feasible; pivots 2; point (0, 0, 125, 210)
secondary-constraints: first broken by (-12); z 198/5
moving-costs: Optimal to 1; Optimal to the end
costs-any-sign: Optimal to -2/7; Optimal to 1
costs-trade-places: Optimal to 1/3
costs-never-matter: intervals 1; Optimal to the end
quadratic-costs: Optimal to 1
moving-rhs: Optimal to 10/3; Optimal to 30/7; Infeasible to the end
resource-runs-out: Optimal to 10; Optimal to 20; Infeasible to the end
rising-demands: intervals 2; Infeasible to the end
closing-region: Infeasible to the end
quadratic-rhs: intervals 3; an irrational end; Infeasible to the end
both-move: z is quadratic
infeasible-at-first: Infeasible to 3; Optimal to the end
turns-unbounded: Optimal to 2; Unbounded to the end
karmarkar-form: in Karmarkar's form; first move (0.25, 0.38, 0.38)
through-the-interior: nears (3.00, 1.50)
middle-of-an-edge: nears z 10.0; ends between corners
interior-in-space: nears z 1350.0
interior-minimum: nears (0.60, 1.20)
interior-open-region: nears (2.00, 0.00)
interior-decimals: nears z 1140.1
one-branch: Optimal: z = 13; nodes 3; relaxed (13/5, 8/5)
order-of-nodes: Optimal: z = 23; nodes 3
rounding-fails: Optimal: z = 40; relaxed (15/4, 9/4); best (5, 0)
mixed-branching: Optimal: z = 29/2 = 14.5; nodes 3; best (7/2, 2)
packing-a-bag: Optimal: z = 43
no-integer-point: Infeasible: there is no integer point.
one-cut: Optimal: z = 4; cuts 1
two-cuts: Optimal: z = 58; cuts 2
mixed-cut: Optimal: z = 184/3 ≈ 61.33; cuts 1
first-loop: Optimal: the least cost is 435.; starts 520 475 475; pivots 2
three-starts: Optimal: the least cost is 743.; starts 1015 814 779
vogel-start: Optimal: the least cost is 1020.; pivots 0
vogel-tie: Optimal: the least cost is 33.; says ties for the largest penalty
dummy-source: Optimal: the least cost is 291600.; says Demand that is not met: 200
dummy-destination: Optimal: the least cost is 2424.; says Supply that is not shipped: 20; says the lowest cost, 0, tied
forbidden-routes: Optimal: the least cost is 2460.; says M +
stepping-stones: says The price of S1→D3
no-route: Infeasible: every plan needs a forbidden route.; says S1 and S2 must ship 25
three-chores: Optimal: the least cost is 27.; adjustments 0
covering-lines: Optimal: the least cost is 21.; adjustments 1; says That is 3, fewer than 4
machine-setups: Optimal: the least cost is 15.; adjustments 1
large-numbers: Optimal: the least cost is 140.; says 69 + 37 + 11 + 23
five-jobs: Optimal: the least cost is 23.
most-profit: says Left without a partner
saddle-point: The value of the game is 5.; says always plays A2
lower-envelope: The value of the game is 5/2.; says other optimal strategies too, for the column player
dominated-row: The value of the game is 2/11.; says A3 is removed; says envelope is highest
game-by-lp: The value of the game is −99/109.; says No strategy that is left dominates another
";

fn tuple(values: impl IntoIterator<Item = impl Display>) -> String {
    format!("({})", values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(", "))
}

fn points(points: &[Vec<pivotlab::Fraction>]) -> String {
    points.iter().map(tuple).collect::<Vec<_>>().join(" ")
}

/// Those of the facts that hold.
fn holding(facts: Vec<(bool, &str)>) -> Vec<String> {
    facts.into_iter().filter(|(holds, _)| *holds).map(|(_, fact)| fact.to_owned()).collect()
}

fn facts_of_run(mut run: Run, model: &Model) -> Vec<String> {
    let outcome = run.finish().unwrap();
    assert_eq!(certify(model, &outcome), Ok(()));
    let (first, last, states) = (run.first(), run.last(), run.states());
    let unlimited =
        first.nonbasic().any(|j| first.improvement_rate(j).sign().is_gt() && first.ratio_test(j).is_empty());
    let lingering = |state: &State| {
        state.phase() == Some(1) && state.value().is_zero() && state.rows().any(|row| state.has_basic_artificial(row))
    };
    let mut facts = holding(vec![
        (unlimited, "starts with an unlimited column"),
        (!unlimited, "starts with no unlimited column"),
        (first.is_feasible(), "starts feasible"),
        (!first.is_feasible(), "starts infeasible"),
        (first.phase() == Some(1), "has a phase I"),
        (states.iter().any(lingering), "an artificial is basic at zero after phase I"),
        (states.iter().any(|state| state.preferred_entering().len() > 1), "ties to enter"),
        (states.iter().any(|state| state.preferred_leaving().len() > 1), "ties to leave"),
    ]);
    let opposite = Model { sense: model.sense.opposite(), ..model.clone() };
    facts.extend([
        format!("{:?}", outcome.ending()),
        format!("the opposite sense is {:?}", direct::solve(&opposite).ending()),
        format!("method {}", first.method),
        format!("rows {}", first.rows().count()),
        format!("columns {}", first.columns().count()),
        format!("pivots {}", last.iteration - first.iteration),
        format!("path {}", points(&run.path())),
        format!("first broken by {}", tuple(first.negative_rows().into_iter().map(|row| first.tableau.rhs(row)))),
        format!(
            "positive artificials {}",
            tuple(last.positive_artificials().into_iter().map(|row| last.tableau.rhs(row)))
        ),
    ]);
    facts.extend(last.cycle.map(|cycle| format!("cycles from {} to {}", cycle.first, cycle.repeat)));
    facts.extend(Optimum::new(last).map(|optimum| facts_of_optimum(&optimum)).unwrap_or_default());
    facts
}

fn facts_of_optimum(optimum: &Optimum) -> Vec<String> {
    let (model, optima) = (optimum.model(), OptimalSet::of(&optimum.state));
    let dual = dual(model);
    let scales = &optimum.duals[0] * &model.constraints[0].rhs == *optimum.value();
    let mut facts =
        holding(vec![(optima.is_unique(), "unique"), (scales, "z is the first right side at its dual price")]);
    facts.extend([
        format!("z {}", optimum.value()),
        format!("dual z {}", dual.objective_at(direct::solve(&dual).point().unwrap())),
        format!("point {}", tuple(&optimum.point)),
        format!("optima {}", points(&optima.corners)),
        format!("duals {}", tuple(&optimum.duals)),
        format!("slacks {}", tuple(model.constraints.iter().map(|row| row.slack_at(&optimum.point)))),
        format!("reduced costs {}", tuple(model.reduced_costs(&optimum.duals))),
    ]);
    facts
}

fn facts_of_parametric_run(parametric_run: &ParametricRun) -> Vec<String> {
    let intervals = parametric_run.intervals();
    let written = |end: &Surd| end.as_fraction().map_or_else(|| end.to_decimal(6), ToString::to_string);
    let ends: Vec<_> = intervals.iter().map(|stretch| stretch.high.as_ref().map(written)).collect();
    let mut solutions =
        intervals.iter().filter(|stretch| stretch.ending == Ending::Optimal).flat_map(|stretch| &stretch.solution);
    let mut facts = holding(vec![
        (ends.iter().flatten().any(|end| end.contains('.')), "an irrational end"),
        (solutions.any(|solution| solution.objective.degree() == 2), "z is quadratic"),
    ]);
    facts.push(format!("intervals {}", intervals.len()));
    let reach = intervals.iter().zip(&ends);
    facts
        .extend(reach.map(|(stretch, end)| format!("{:?} to {}", stretch.ending, end.as_deref().unwrap_or("the end"))));
    facts
}

fn facts_of_path(path: &interior::KarmarkarPath) -> Vec<String> {
    let rounded = |k: usize| tuple(path.point(k).iter().map(|value| format!("{value:.2}")));
    let (last, corners) = (path.iterations(), OptimalSet::of(path.rounding.as_ref().unwrap().last()).corners);
    let is_far = |corner: &Vec<pivotlab::Fraction>| (corner[0].to_f64() - path.point(last)[0]).abs() > 0.1;
    let mut facts =
        holding(vec![(path.is_textbook, "in Karmarkar's form"), (corners.iter().all(is_far), "ends between corners")]);
    facts.extend([
        format!("first move {}", rounded(1)),
        format!("nears {}", rounded(last)),
        format!("nears z {:.1}", path.objective(last)),
    ]);
    facts
}

fn facts_of_integer_lesson(lesson: &SavedLesson) -> Vec<String> {
    let end = common::open_in_view(lesson).unwrap().solved_while(&|| true);
    let mut facts = vec![end.screen().question.to_string()];
    let Some(tree) = end.of_kind::<BranchingLesson>().map(|session| &session.state().tree) else {
        facts.push(format!("cuts {}", cut_to_the_end(&model(&lesson.text), None).unwrap().cuts.len()));
        return facts;
    };
    facts.push(format!("nodes {}", tree.node_count()));
    facts.extend(tree[0].optimum.as_ref().map(|relaxed| format!("relaxed {}", tuple(&relaxed.point))));
    facts.extend(tree.best_optimum().map(|best| format!("best {}", tuple(&best.point))));
    facts
}

/// A claim that begins with `says` is a fact if the lesson's document has those words.
fn facts_of_table(lesson: &SavedLesson, table: &TableProblem, claims: &str) -> Vec<String> {
    let end = common::open_in_view(lesson).unwrap().solved_while(&|| true);
    let document = pivotlab::export::text::blocks(&end.document(), Default::default());
    let is_said = |claim: &&str| claim.strip_prefix("says ").is_some_and(|words| document.contains(words));
    let mut facts: Vec<String> = claims.split("; ").filter(is_said).map(str::to_owned).collect();
    let balanced = Balanced::new(table);
    let starts = StartRule::ALL.iter().map(|rule| rule.plan(&balanced).value(&balanced).constant.to_string());
    facts.extend([
        end.screen().question.to_string(),
        format!("starts {}", starts.collect::<Vec<_>>().join(" ")),
        format!("pivots {}", document.matches(" leaves, with ").count()),
        format!("adjustments {}", document.matches("The smallest uncovered entry").count()),
    ]);
    facts
}

fn facts(example: &Example, claims: &str) -> Vec<String> {
    let SavedLesson { text, options, analysis, .. } = example.lesson(&SavedLesson::default());
    let reading = read(&text).unwrap();
    assert_eq!(reading.notes, [], "{} is read with no assumptions", example.id);
    if let Some(table) = &reading.table {
        return facts_of_table(&example.lesson(&SavedLesson::default()), table, claims);
    }
    if reading.model.has_integers() {
        return facts_of_integer_lesson(&example.lesson(&SavedLesson::default()));
    }
    if let Some(parametric) = &reading.parametric {
        return facts_of_parametric_run(&ParametricRun::new(&reading.model, parametric, &[]).unwrap());
    }
    if options.method == Method::Karmarkar {
        return facts_of_path(&interior::KarmarkarPath::of(&reading.model, None).unwrap());
    }
    let run = match analysis.earlier.first() {
        Some(before) => {
            let old = Run::solved(&model(&before.text), &options).unwrap();
            Continuation::new(old.last(), &reading.model, &options).unwrap().start.into()
        }
        None => Run::new(&reading.model, &options).unwrap(),
    };
    facts_of_run(run, &reading.model)
}

#[test]
fn every_example_bears_out_its_claims() {
    let claims: Vec<_> = CLAIMS.trim().lines().map(|line| line.split_once(": ").unwrap()).collect();
    assert!(examples::all().map(|example| example.id).eq(claims.iter().map(|(id, _)| *id)));
    let mut wrong = Vec::new();
    for (example, (id, claims)) in examples::all().zip(claims) {
        let facts = facts(example, claims);
        let unfounded = claims.split("; ").filter(|claim| !facts.iter().any(|fact| fact == claim));
        wrong.extend(unfounded.map(|claim| format!("{id} claims “{claim}”, but: {}", facts.join("; "))));
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_file_is_in_the_course_complete_and_a_model_as_it_stands() {
    let files = std::fs::read_dir("assets/examples").unwrap().map(|entry| entry.unwrap().path());
    for path in files {
        let example = examples::find(path.file_stem().unwrap().to_str().unwrap()).expect("the file is in the course");
        let text = std::fs::read_to_string(&path).unwrap();
        let item = example.item();
        assert_eq!(model(&text), model(&item.model), "{}", example.id);
        assert!([item.title, item.story, item.task, item.credit].iter().all(|said| !said.is_empty()));

        let lesson = example.lesson(&SavedLesson::default());
        assert_eq!(examples::shown_by(&lesson), Some(example));
        let detail = match (lesson.view, lesson.analysis.topic) {
            (Tab::Analysis, Some(topic)) => topic.keyword(),
            (Tab::Table, _) if !text.contains("\ntransportation") => "",
            (Tab::Table, _) if lesson.transport.pricing == Pricing::SteppingStone => "stepping-stone",
            (Tab::Table, _) => lesson.transport.start.keyword(),
            (Tab::Integer, _) if lesson.integer.overlays.rounding => "rounding",
            (Tab::Integer, _) => lesson.integer.method.keyword().trim_start_matches("branch-and-bound"),
            _ => lesson.options.method.keyword().trim_start_matches("auto"),
        };
        let place = format!("# Open: {} {detail}", lesson.view);
        assert!(text.lines().any(|line| line == place.trim_end()), "{} opens at {place}", example.id);
    }
}

/// The graphical method opens on its first line, with no region and no objective line yet.
#[test]
fn a_note_on_the_graph_starts_from_the_empty_picture() {
    for example in examples::all().filter(|example| example.lesson(&SavedLesson::default()).view == Tab::Graph) {
        let story = example.item().story;
        assert!(!story.contains("shaded") && !story.contains("objective line"), "{}: {story}", example.id);
        assert!(example.item().task.starts_with("First "), "{}", example.id);
    }
}

#[test]
fn a_search_finds_words_in_any_case_and_form() {
    let found =
        |query| COURSE.iter().flat_map(|chapter| chapter.matching(query)).map(|example| example.id).collect::<Vec<_>>();
    assert_eq!(found("DEGENERACY tie ratio"), ["ratio-tie"]);
    assert_eq!(found("klee"), ["klee-minty"]);
    assert_eq!(found("").len(), examples::all().count());
}

#[test]
fn the_story_stays_through_an_edit_but_not_for_another_model() {
    let example = examples::find("toyco").unwrap();
    let mut lesson = example.lesson(&SavedLesson::default());
    lesson.text = lesson.text.replace("430", "500");
    assert_eq!(examples::shown_by(&lesson), Some(example));
    lesson.text = common::REDDY_MIKKS.to_owned();
    assert_eq!(examples::shown_by(&lesson), None);
}
