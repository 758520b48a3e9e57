//! The reader's choice of textbook layout and number form.

use serde::{Deserialize, Serialize};

use crate::keyword::keywords;
use crate::number::{Fraction, Precision};

keywords! {
    #[derive(Default)]
    pub enum Layout {
        #[default]
        Standard = "standard",
        Taha = "taha",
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

/// Each flag belongs to one layout, and the others ignore it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Style {
    pub layout: Layout,
    pub numerals: Numerals,
    /// `standard`: show the column of z itself.
    pub z_column: bool,
    /// `taha`: number the added variables on from the user's.
    pub number_on: bool,
    /// `cj`: end with z_j − c_j rather than c_j − z_j.
    pub zj_minus_cj: bool,
    /// `bottom`: treat min z as max −z.
    pub min_as_max: bool,
}

impl Numerals {
    const PLACES: usize = 4;

    /// A number on one line, with a true minus sign: `−2/3` or `−0.6667`.
    pub fn write(self, value: &Fraction) -> String {
        let text = match self {
            Self::Fractions => value.to_string(),
            // A small number gets more places, so that it never reads as zero.
            Self::Decimals => value.round(Precision::Places(Self::PLACES + value.leading_zero_bits() * 3 / 10)).text,
        };
        text.replace('-', "−")
    }
}
