//! A tree of cards as a TikZ picture.

use super::Latex;
use crate::notation::{CardLook, TreeDiagram};

/// Lengths are in ems.
const GAP: f64 = 1.6;
const LINE_HEIGHT: f64 = 1.6;
const EDGE_HEIGHT: f64 = 3.2;

impl Latex {
    pub(super) fn tree(&self, diagram: &TreeDiagram) -> String {
        let width = diagram.card_width(self.numerals) as f64 / 100.0;
        let level_height = (diagram.lines() + 2) as f64 * LINE_HEIGHT + EDGE_HEIGHT;
        let mut commands = String::new();
        for (position, card) in diagram.cards.iter().enumerate() {
            let lines = [&card.title].into_iter().chain(&card.lines).chain([&card.status]);
            // The braces keep a line that begins with [ or * from being read as part of the line break.
            let lines: Vec<String> =
                lines.filter(|line| !line.is_empty()).map(|line| format!("{{{}}}", self.text(line))).collect();
            let border = match card.look {
                CardLook::Best => "region,very thick",
                CardLook::Closed => "gray",
                CardLook::Open | CardLook::Branched => "black",
            };
            commands += &format!(
                "\\node[draw={border},rounded corners,align=center,anchor=north,inner sep=3pt] (n{position}) at \
                 ({:.2}em,{:.2}em) {{{}}};\n",
                card.x * (width + GAP),
                -(card.depth as f64) * level_height,
                lines.join("\\\\[3pt]"),
            );
            if let Some(parent) = card.parent {
                let label = self.text(&card.edge);
                commands += &format!(
                    "\\draw (n{parent}.south) -- node[fill=white,inner sep=1.5pt,pos=0.6] {{{label}}} (n{position}.north);\n"
                );
            }
        }
        format!("\\graph{{\n{commands}}}")
    }
}
