//! What to say of each slip in a cell.

use super::CellExplanation;
use crate::lessons::by_hand::{ArithmeticSlip, CellId, Exercise, RowId, Unreadable};
use crate::notation::Words;
use crate::say;

impl CellExplanation<'_> {
    /// What went wrong, and the calculation to do instead. An unexplained slip gets the result too.
    pub fn slip(&self, cell_id: CellId, slip: ArithmeticSlip) -> Words {
        let mut words = self.cause(cell_id, slip);
        words.add_sentence(match (slip, self.arithmetic(cell_id)) {
            (ArithmeticSlip::Unexplained, _) => self.working(cell_id),
            (ArithmeticSlip::Unreadable(_) | ArithmeticSlip::Rounded | ArithmeticSlip::CarriedFrom(_), _)
            | (_, None) => Words::default(),
            (_, Some(sum)) => say!("Work out {sum}.", sum),
        });
        words
    }

    pub(super) fn cause(&self, cell_id: CellId, slip: ArithmeticSlip) -> Words {
        if let Some(cause) = self.product_cause(cell_id, slip) {
            return cause;
        }
        let notation = &self.notation;
        let (row_word, pivot_row) = (notation.row_word(), notation.pivot_row_word());
        match (slip, cell_id, self.exercise) {
            (ArithmeticSlip::Unreadable(Unreadable::DividesByZero), ..) => say!("**That divides by zero.**"),
            (ArithmeticSlip::Unreadable(Unreadable::NotLinearInM), ..) => {
                say!("**An entry never has $M × M$, or a division by $M$.** Write it like 3 - 4M.")
            }
            (ArithmeticSlip::Unreadable(_), ..) => say!("**That is not a number.** Write it like 4, -2/3 or 0.75."),
            (ArithmeticSlip::Rounded, ..) => {
                say!("**That is rounded too much.** Write the fraction, or at least two decimal places.")
            }
            (ArithmeticSlip::CarriedFrom(source), ..) => say!(
                "**Your calculation is right, but it uses a wrong number.** First correct this cell: {source}.",
                source = self.name(source)
            ),
            (ArithmeticSlip::Sign, ..) => say!("**The size is right, but the sign is wrong.**"),
            (ArithmeticSlip::UpsideDown, ..) => say!("**That ratio is upside down.**"),
            (ArithmeticSlip::NoRatioHere, CellId::Ratio(row, column), _) => {
                say!("**There is no ratio here.** {reason} Type a dash (-).", reason = self.why_no_ratio(row, column))
            }
            (ArithmeticSlip::HasRatio, ..) if self.answer(cell_id).is_some_and(|ratio| ratio.is_zero()) => {
                say!("**There is a ratio here.** A ratio of 0 counts too.")
            }
            (ArithmeticSlip::HasRatio, ..) => say!(
                "**There is a ratio here,** because the {entry_word} is {sign}.",
                entry_word = notation.entry_word(),
                sign = self.ratio_sign()
            ),
            (ArithmeticSlip::NotDivided, _, Exercise::Pivot { pivot, .. }) => say!(
                "**This number was not divided.** Divide the whole {pivot_row} by {pivot_entry}.",
                pivot_row,
                pivot_entry = self.pivot_entry(*pivot)
            ),
            (ArithmeticSlip::OldPivotRow, _, Exercise::Pivot { pivot, .. }) => say!(
                "**That uses the old {pivot_row}.** Use the new {row}, which is already divided by {pivot_entry}.",
                pivot_row,
                row = notation.row(pivot.row),
                pivot_entry = self.pivot_entry(*pivot)
            ),
            (ArithmeticSlip::MultiplierSign, CellId::Entry(row_id, _), Exercise::Pivot { pivot, .. }) => say!(
                "**The multiplier has the wrong sign.** The old {row} has {entry} for {entering}, and the new one must have 0.",
                row = self.row(row_id),
                entry = self.old(row_id, Some(pivot.entered)),
                entering = notation.name(pivot.entered)
            ),
            // A row that is worked from z_j has no multipliers, and no old numbers on view.
            (ArithmeticSlip::MultiplierSign, _, Exercise::Substitute(_)) if notation.has_zj() => {
                say!("**Check the sign of each term.**")
            }
            (ArithmeticSlip::Forgotten, _, Exercise::Substitute(_)) if notation.has_zj() => {
                say!("**That leaves out the costs of the basic variables.**")
            }
            (ArithmeticSlip::MultiplierSign, ..) => say!(
                "**The multiplier has the wrong sign.** The new {row} must have 0 for each basic variable.",
                row = notation.objective_row()
            ),
            (ArithmeticSlip::Forgotten, CellId::Entry(RowId::Objective | RowId::Zj, None), _) => {
                say!("**This is still the old value.** The value changes in this step too.")
            }
            (ArithmeticSlip::Forgotten, CellId::Entry(_, None), _) => say!(
                "**This is still the old {rhs_word}.** It changes with the rest of its {row_word}.",
                rhs_word = notation.rhs_word(),
                row_word
            ),
            (ArithmeticSlip::Forgotten, CellId::Entry(row_id, _), _) => say!(
                "**This is still the old {entry_word}.** The {row} changes in this step too.",
                entry_word = notation.entry_word(),
                row = self.row(row_id)
            ),
            _ => say!("**That is not right.**"),
        }
    }
}
