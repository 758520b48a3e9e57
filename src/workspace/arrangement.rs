//! Where the parts of a lesson go. The board comes first: the picture and then the model make way for it.
//!
//! Lengths are in hundredths of a rem, and follow `style/layout.css` and `style/arrangement.css`.

use crate::keyword::keywords;
use crate::lessons::{BoardSize, Spacing};

/// Narrower windows have one column.
const TWO_COLUMNS_FROM: usize = 3_600;
/// Narrower windows scroll as a whole, and have no side panel.
const SCROLLING_COLUMNS_FROM: usize = 4_800;
/// Narrower windows have a set's statement above the lesson.
const STATEMENT_PANEL_FROM: usize = 6_200;
/// Narrower windows keep the model in a sheet.
const MODEL_PANEL_FROM: usize = 7_000;
const GAP: usize = 100;
/// The padding and the borders of the board's card.
const CARD_EDGES: usize = 215;
const NARROWEST_PICTURE: usize = 2_300;
/// The smallest type that is easy to read, and the smallest before the model is folded away.
const COMFORTABLE_TYPE: usize = 86;
const SMALL_TYPE: usize = 76;

keywords! {
    /// Where the picture is, seen from the board.
    pub enum PicturePlace {
        Beside = "beside",
        /// It shares the top of the screen with the coach, and the board takes the whole width.
        Above = "above",
        Below = "below",
    }
}

/// What else takes room in the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SidePanels {
    /// While presenting.
    None,
    Model,
    /// The choice of problem, and the summary where there is room for it.
    Practice,
    /// The statement of a set's problem, which never folds away.
    Statement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrangement {
    pub picture: PicturePlace,
    pub spacing: Spacing,
    pub folds_model: bool,
}

impl Arrangement {
    /// The first arrangement in which every step of the board is whole. If there is none, the one with the most room.
    pub fn choose(board: &BoardSize, window_width: usize, panels: SidePanels) -> Self {
        let fits = |spacing, type_size, room| board.width(spacing) * type_size / 100 <= room;
        let whole_width = window_width.saturating_sub(panels.width(window_width) + 2 * GAP + CARD_EDGES);
        let beside_picture = whole_width.saturating_sub(NARROWEST_PICTURE + GAP);

        let picture = if window_width < TWO_COLUMNS_FROM {
            PicturePlace::Below
        } else if window_width >= SCROLLING_COLUMNS_FROM && fits(Spacing::Roomy, COMFORTABLE_TYPE, beside_picture) {
            PicturePlace::Beside
        } else {
            PicturePlace::Above
        };
        let is_roomy = fits(Spacing::Roomy, COMFORTABLE_TYPE, whole_width);
        let has_model_panel = panels == SidePanels::Model && window_width >= MODEL_PANEL_FROM;
        Self {
            picture,
            spacing: if is_roomy { Spacing::Roomy } else { Spacing::Compact },
            folds_model: has_model_panel && !fits(Spacing::Compact, SMALL_TYPE, whole_width),
        }
    }

    /// With the picture at its full size, whatever that leaves for the board.
    pub fn with_large_picture(self) -> Self {
        match self.picture {
            PicturePlace::Above => Self { picture: PicturePlace::Beside, spacing: Spacing::Compact, ..self },
            PicturePlace::Beside | PicturePlace::Below => self,
        }
    }
}

impl SidePanels {
    fn width(self, window_width: usize) -> usize {
        let count = match self {
            Self::Model if window_width >= MODEL_PANEL_FROM => 1,
            Self::Practice if window_width >= MODEL_PANEL_FROM => 2,
            Self::Practice if window_width >= SCROLLING_COLUMNS_FROM => 1,
            Self::Statement if window_width >= STATEMENT_PANEL_FROM => 1,
            _ => 0,
        };
        count * ((window_width * 203 / 1000).clamp(1_750, 2_500) + GAP)
    }
}
