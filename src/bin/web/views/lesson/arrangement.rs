//! The library's choice of arrangement, as the attributes and variables that `style/arrangement.css` reads.

use std::sync::Arc;

use leptos::prelude::*;
use pivotlab::lessons::{BoardSize, Spacing};
use pivotlab::notation::{Pin, Table, Width};
use pivotlab::saved::Tab;
use pivotlab::workspace::{Arrangement, PicturePlace, SidePanels};

use crate::app::lessons::LessonHandle;
use crate::app::use_app;
use crate::ui::widgets::Button;

/// Wider pinned columns would leave no room on a phone for those that scroll.
const WIDEST_PINS: Width = 2_300;
/// What any phone shows of a board. Widths below it are not told apart, since a changed variable restyles every cell.
const PHONE_WIDTH: Width = 2_400;

#[derive(Clone, Copy)]
pub struct LessonArrangement {
    board_size: Memo<BoardSize>,
    /// What suits the board, before the reader asks for a larger picture.
    fitted: Memo<Arrangement>,
    shown: Memo<Arrangement>,
    is_enlarged: RwSignal<bool>,
}

#[derive(Clone, Default, PartialEq)]
pub struct BoardColumns {
    pub widths: Vec<Width>,
    /// The CSS variables of the board's frame.
    pub style: String,
}

impl LessonArrangement {
    pub fn new(lesson: LessonHandle) -> Self {
        let app = use_app();
        let own_size = lesson.part(|screen| screen.board.as_ref()?.own_size.clone());
        let board_size = Memo::new(move |_| own_size.get().unwrap_or_else(|| lesson.board_size.get()));
        let fitted = Memo::new(move |_| {
            let panels = match app.view.get() {
                _ if app.presenting.get() => SidePanels::None,
                _ if app.sets.is_open.get() => SidePanels::Statement,
                Tab::Practice => SidePanels::Practice,
                _ => SidePanels::Model,
            };
            Arrangement::choose(&board_size.read(), app.window_width.get(), panels)
        });
        let is_enlarged = RwSignal::new(false);
        let picture_first = lesson.part(|screen| screen.picture_first);
        let shown = Memo::new(move |_| {
            let is_large = is_enlarged.get() || picture_first.get();
            if is_large { fitted.get().with_large_picture() } else { fitted.get() }
        });
        Effect::new(move || app.model_folded.set(fitted.get().folds_model));
        on_cleanup(move || app.model_folded.set(false));
        Self { board_size, fitted, shown, is_enlarged }
    }

    pub fn picture(self) -> PicturePlace {
        self.shown.get().picture
    }

    pub fn is_compact(self) -> bool {
        self.shown.get().spacing == Spacing::Compact
    }

    /// The CSS variables of the whole lesson.
    pub fn style(self) -> String {
        let size = self.board_size.read();
        let width = if self.is_enlarged.get() { 0 } else { size.width(self.shown.get().spacing) };
        format!("--planned-width:{width};--board-rows:{}", size.rows)
    }

    pub fn columns_of(self, table: Memo<Option<Arc<Table>>>) -> Memo<BoardColumns> {
        Memo::new(move |_| {
            let Some(table) = table.get() else { return BoardColumns::default() };
            let (size, spacing) = (self.board_size.read(), self.shown.get().spacing);
            let widths = size.columns(&table, spacing);
            let total = size.width(spacing).max(widths.iter().sum());
            let style = format!("--board-width:{total};{}", pin_variables(&table.pins(), &widths));
            BoardColumns { widths, style }
        })
    }
}

/// The CSS variables that place the pinned columns, and keep room between them for a whole column.
fn pin_variables(pins: &[Option<Pin>], widths: &[Width]) -> String {
    let widths_of = |wanted| pins.iter().zip(widths).filter(move |(pin, _)| **pin == wanted).map(|(_, &width)| width);
    let [heading, equals, constant, rhs, ratio] =
        [Pin::Heading, Pin::Equals, Pin::Constant, Pin::Rhs, Pin::Ratio].map(|pin| widths_of(Some(pin)).sum::<Width>());
    let pinned = heading + equals + constant + rhs + ratio;
    let widest_other = widths_of(None).max().unwrap_or(0);
    let (position, least) = match pinned <= WIDEST_PINS {
        true => ("sticky", PHONE_WIDTH.max(pinned + widest_other)),
        false => ("static", PHONE_WIDTH),
    };
    format!(
        "--heading-width:{heading};--equals-width:{equals};--ratio-width:{ratio};--pinned:{position};--least-width:{least}"
    )
}

/// In a picture's card. It is there only where the board has made the picture small.
#[component]
pub fn EnlargeButton() -> impl IntoView {
    let Some(LessonArrangement { fitted, is_enlarged, .. }) = use_context() else { return ().into_any() };
    let is_offered = Memo::new(move |_| fitted.get().picture == PicturePlace::Above);
    let label = Signal::derive(move || if is_enlarged.get() { "Shrink" } else { "Enlarge" }.to_owned());
    let toggle = move || is_enlarged.update(|is_enlarged| *is_enlarged = !*is_enlarged);
    let button = move || view! { <Button label class="quiet small enlarge" on_click=toggle /> };
    (move || is_offered.get().then(button)).into_any()
}
