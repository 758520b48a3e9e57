//! The reader's choice of textbook layout, its switches, and the number form.

use serde::{Deserialize, Serialize};

use crate::keyword::{Keyword, keywords};
use crate::number::{Fraction, Precision, Rounded};

keywords! {
    #[derive(Default)]
    pub enum Layout {
        #[default]
        Standard = "standard",
        Taha = "taha",
        Hillier = "hillier",
        Cj = "cj",
        Bottom = "bottom",
        Costs = "costs",
        Dictionary = "dictionary",
    }
}

keywords! {
    #[derive(Default)]
    pub enum Numerals {
        #[default]
        Fractions = "fractions",
        Decimals = "decimals",
    }
}

keywords! {
    /// A point on which books with the same layout differ.
    pub enum Switch {
        /// The objective has a column of its own.
        ZColumn = "z-column",
        /// Slacks and surpluses are numbered on from the user's variables.
        NumberOn = "number-on",
        /// A minimisation is shown as max −z.
        MinAsMax = "min-as-max",
        /// The objective row holds c_j − z_j rather than z_j − c_j.
        CjMinusZj = "cj-minus-zj",
        /// The pivot's column, row and entry are called key column, key row and key element.
        KeyTerms = "key-terms",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Style {
    pub layout: Layout,
    pub numerals: Numerals,
    pub switches: Switches,
}

/// The switches that the reader has set. `None` leaves one as the layout has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Switches {
    z_column: Option<bool>,
    number_on: Option<bool>,
    min_as_max: Option<bool>,
    cj_minus_zj: Option<bool>,
    key_terms: Option<bool>,
}

impl Switches {
    fn setting(&mut self, switch: Switch) -> &mut Option<bool> {
        match switch {
            Switch::ZColumn => &mut self.z_column,
            Switch::NumberOn => &mut self.number_on,
            Switch::MinAsMax => &mut self.min_as_max,
            Switch::CjMinusZj => &mut self.cj_minus_zj,
            Switch::KeyTerms => &mut self.key_terms,
        }
    }
}

impl Layout {
    /// Whether the objective row is an equation, with the objective's value as its right side.
    pub fn has_objective_equation(self) -> bool {
        matches!(self, Self::Standard | Self::Taha | Self::Hillier | Self::Bottom)
    }

    /// Whether the switch can be set in this layout.
    pub fn offers(self, switch: Switch) -> bool {
        match switch {
            Switch::ZColumn => self.has_objective_equation(),
            // Numbering on is what gives Hillier and Lieberman's artificials their names.
            Switch::NumberOn => self != Self::Hillier,
            Switch::MinAsMax => true,
            Switch::CjMinusZj | Switch::KeyTerms => self != Self::Dictionary,
        }
    }

    fn is_on_by_default(self, switch: Switch) -> bool {
        match switch {
            Switch::ZColumn | Switch::NumberOn | Switch::MinAsMax => self == Self::Hillier,
            Switch::CjMinusZj => matches!(self, Self::Cj | Self::Costs | Self::Dictionary),
            Switch::KeyTerms => false,
        }
    }
}

impl Style {
    pub fn of(layout: Layout) -> Self {
        Self { layout, ..Self::default() }
    }

    pub fn is_on(mut self, switch: Switch) -> bool {
        match *self.switches.setting(switch) {
            Some(on) if self.layout.offers(switch) => on,
            _ => self.layout.is_on_by_default(switch),
        }
    }

    /// Only a departure from the layout is kept, so that the next layout chosen looks like its own book.
    pub fn with(mut self, switch: Switch, on: bool) -> Self {
        let is_departure = self.layout.offers(switch) && on != self.layout.is_on_by_default(switch);
        *self.switches.setting(switch) = is_departure.then_some(on);
        self
    }

    /// Another layout, with those of the reader's switches that it offers.
    pub fn with_layout(mut self, layout: Layout) -> Self {
        self.layout = layout;
        for &switch in Switch::ALL.iter().filter(|&&switch| !layout.offers(switch)) {
            *self.switches.setting(switch) = None;
        }
        self
    }
}

impl Numerals {
    const PLACES: usize = 4;

    /// A number on one line, with a true minus sign: `−2/3` or `−0.6667`.
    pub fn write(self, value: &Fraction) -> String {
        let text = match self {
            Self::Fractions => value.to_string(),
            // A small number gets more places, so that it never reads as zero.
            Self::Decimals => decimal(value, Self::PLACES + value.leading_zero_bits() * 3 / 10).text,
        };
        text.replace('-', "−")
    }
}

/// Rounded to this many places, or to a few more if 22.999 would look like 23.
pub(super) fn decimal(value: &Fraction, places: usize) -> Rounded {
    const MOST_EXTRA_PLACES: usize = 10;
    let rounded = |extra| value.round(Precision::Places(places + extra));
    let mut attempts = (0..MOST_EXTRA_PLACES).map(rounded);
    attempts.find(|decimal| value.is_integer() || decimal.text.contains('.')).unwrap_or_else(|| rounded(0))
}
