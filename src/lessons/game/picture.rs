//! The pictures of a game: where its value lies, and the envelope of the graphical method.

use super::board::progress_of;
use super::by_hand::GameTask;
use super::{GameMethod, GameStage, SolvedBy, drafted_point};
use crate::figure::{Axis, Colour, Scene, Shape};
use crate::formats::shortened;
use crate::game::{Envelope, Game};
use crate::geometry::Window;
use crate::lessons::tables::TableView;
use crate::lessons::{Diagram, DiagramShape, NumberPanel, NumberSlider, Panel};
use crate::model::table::{Player, TableLine};
use crate::notation::{Tone, Words};
use crate::number::Fraction;
use crate::say;

/// A drag and the slider rest on multiples of one over this.
const STEPS: i64 = 20;
/// A drag that comes this near to a crossing stops on it.
const REACH: f64 = 0.03;

pub fn panels(method: &GameMethod, view: &TableView<GameMethod>) -> Vec<Panel> {
    let shows_value = !view.hides(GameTask::Strategies);
    match &view.state.stage {
        GameStage::Point(envelope) => {
            let p = drafted_point(envelope, view.draft);
            vec![Panel::Diagram(graph(method, envelope, &p, !method.by_hand)), Panel::Number(dial(method, envelope, p))]
        }
        GameStage::Replies { envelope, p, .. } => {
            vec![Panel::Diagram(graph(method, envelope, p, !method.by_hand))]
        }
        GameStage::Solved(_, SolvedBy::Graph { envelope, p, .. }) => {
            vec![Panel::Diagram(graph(method, envelope, p, shows_value))]
        }
        _ => vec![Panel::Diagram(bounds(method, view, shows_value))],
    }
}

/// The probability at this place across the graph.
pub fn snapped(method: &GameMethod, envelope: &Envelope, across: f64) -> Fraction {
    let gap = |p: &Fraction| (p.to_f64() - across).abs();
    let crossings = envelope.crossings().into_iter().filter(|p| !method.by_hand && gap(p) <= REACH);
    let on_grid = Fraction::new((across.clamp(0.0, 1.0) * STEPS as f64).round() as i64, STEPS);
    crossings.min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(on_grid)
}

/// From a little below the lowest payoff that is kept to a little above the highest.
fn window(game: &Game, across: [f64; 2], is_shown: impl Fn(TableLine) -> bool) -> Window {
    let shown = game.payoffs.indexes().filter(|cell| cell.lines().into_iter().all(&is_shown));
    let heights: Vec<f64> = shown.map(|cell| game.payoffs[cell].to_f64()).filter(|height| height.is_finite()).collect();
    let low = heights.iter().copied().reduce(f64::min).unwrap_or(0.0);
    let high = heights.iter().copied().reduce(f64::max).unwrap_or(0.0);
    let margin = if high - low > high.abs() * 1e-6 { (high - low) * 0.1 } else { high.abs().max(1.0) * 0.1 };
    Window { min: [across[0], low - margin], max: [across[1], high + margin] }
}

/// Which side of the lines the envelope is on, and which of its points is the best.
pub fn envelope_terms(player: Player) -> (&'static str, &'static str) {
    (player.pick("lower", "upper"), player.pick("highest", "lowest"))
}

fn graph(method: &GameMethod, envelope: &Envelope, p: &Fraction, shows_height: bool) -> Diagram {
    let (names, letter) = (&method.names, envelope.player.letter());
    let (side, best) = envelope_terms(envelope.player);
    let p = p.clone().clamp(Fraction::ZERO, Fraction::ONE);
    let height = envelope.guarantee(&p);
    let window = window(&envelope.game, [0.0, 1.04], |line| envelope.game.is_kept(line));
    let ends = |reply| [Fraction::ZERO, Fraction::ONE].map(|p| envelope.payoff(reply, &p));
    let spoken = |&reply: &TableLine| format!("{} from {} to {}", names.0[reply], ends(reply)[0], ends(reply)[1]);
    let lines: Vec<String> = envelope.replies.iter().map(spoken).collect();
    let description = format!(
        "Expected payoffs as {letter} goes from 0 to 1: {}. The marker is at {letter} = {p}.",
        lines.join(", ")
    );
    let mut scene = Scene::chart(description, window, &letter, "Expected payoff");

    let outline: Vec<[f64; 2]> =
        envelope.crossings().iter().map(|p| [p.to_f64(), envelope.guarantee(p).to_f64()]).collect();
    let far = if envelope.player == Player::Row { window.min[1] } else { window.max[1] };
    scene.add(Shape::Polygon([&outline[..], &[[1.0, far], [0.0, far]]].concat()).colour(Colour::Region));
    scene.add(Shape::Path(outline).colour(Colour::Region).size(7.0).opacity(0.45));
    for &reply in &envelope.replies {
        let [start, end] = ends(reply).map(|payoff| payoff.to_f64());
        let name = shortened(&names.0[reply], 14);
        scene.add(
            Shape::Path(vec![[0.0, start], [1.0, end]]).colour(Colour::Constraint(reply.index())).size(1.8).label(name),
        );
    }
    let across = p.to_f64();
    scene.add(Shape::Path(vec![[across, window.min[1]], [across, window.max[1]]]).colour(Colour::Entering).dashed());
    let label = match shows_height {
        true => say!("{letter} = {p}, payoff {height}", letter, p, height),
        false => say!("{letter} = {p}", letter, p),
    };
    scene.add(Shape::Dot([across, height.to_f64()]).colour(Colour::Entering).size(7.5).boxed_label(label));
    let caption = say!(
        "{letter} is the probability of {first}. Each line is the payoff against one reply. The thick {side} envelope is what the {player} is sure of, and its {best} point is the best.",
        letter,
        first = names.line(envelope.strategies[0]),
        side,
        player = envelope.player.title(),
        best
    );
    Diagram { caption, ..Diagram::new(say!("Expected payoffs"), DiagramShape::BesideTable, scene) }
}

fn dial(method: &GameMethod, envelope: &Envelope, p: Fraction) -> NumberPanel {
    let mut stops: Vec<Fraction> = (0..=STEPS).map(|step| Fraction::new(step, STEPS)).collect();
    stops.extend(envelope.crossings().into_iter().filter(|_| !method.by_hand));
    stops.sort();
    stops.dedup();
    let replies = method.names.lines(&envelope.best_replies(&p));
    let reading = match p.is_negative() || p > Fraction::ONE {
        true => say!("A probability lies between 0 and 1.").toned(Tone::Wrong),
        false if !method.by_hand => {
            say!("Best reply: {replies}, with a payoff of {payoff}.", replies, payoff = envelope.guarantee(&p))
        }
        false => say!("Then press **This is the best mix**."),
    };
    let label = format!("Probability of {}", method.names.0[envelope.strategies[0]]);
    NumberPanel {
        name: say!("{letter} =", letter = envelope.player.letter()),
        slider: NumberSlider { label, stops: stops.into(), value: p },
        reading,
    }
}

/// Each strategy's worst case on one scale. The value lies between the best of the rows' and the best of the columns'.
fn bounds(method: &GameMethod, view: &TableView<GameMethod>, shows_value: bool) -> Diagram {
    let game = &view.state.game;
    let mut scene = Scene::chart(String::new(), window(game, [0.0, 1.0], |_| true), Words::default(), "Payoff");
    let ticks = Some(vec![(0.25, say!("Row minima")), (0.7, say!("Column maxima"))]);
    scene.axes = scene.axes.map(|[_, up]| [Axis { ticks, ..Axis::default() }, up]);
    let level = |height: &Fraction| Shape::Path(vec![[0.0, height.to_f64()], [1.0, height.to_f64()]]);
    let [maximin, minimax] = [Player::Row, Player::Column].map(|player| game.security_level(player));
    let mut caption = say!("Each dot is the worst that can happen to a player who keeps to one strategy.");
    if progress_of(view, Player::Column).1 {
        let [low, high] = [maximin, minimax].map(Fraction::to_f64);
        scene.add(Shape::Polygon(vec![[0.0, low], [1.0, low], [1.0, high], [0.0, high]]).colour(Colour::Region));
        caption = say!(
            "The value of the game is at least the maximin, {maximin}, and at most the minimax, {minimax}.",
            maximin,
            minimax
        );
    }
    for (player, across, colour) in [(Player::Row, 0.25, Colour::Entering), (Player::Column, 0.7, Colour::Leaving)] {
        let (is_shown, is_found) = progress_of(view, player);
        if is_found {
            scene.add(
                level(game.security_level(player)).colour(colour).dashed().label(player.pick("maximin", "minimax")),
            );
        }
        let own = || game.payoffs.lines_of(player).filter(|_| is_shown);
        for line in own() {
            let alike: Vec<TableLine> =
                own().filter(|&other| game.worst_case(other) == game.worst_case(line)).collect();
            if alike[0] == line {
                let names = alike.iter().map(|&line| shortened(&method.names.0[line], 10));
                scene.add(
                    Shape::Dot([across, game.worst_case(line).to_f64()])
                        .colour(colour)
                        .label(Words::join(names.take(3), ", ")),
                );
            }
        }
    }
    if let Some(solution) = view.state.solution().filter(|_| shows_value) {
        scene.add(
            level(&solution.value)
                .colour(Colour::Region)
                .size(3.0)
                .boxed_label(say!("value {value}", value = solution.value)),
        );
    }
    scene.description = format!("Worst cases of the strategies. {caption}");
    Diagram { caption, ..Diagram::new(say!("Where the value lies"), DiagramShape::BesideTable, scene) }
}
