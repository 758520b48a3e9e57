//! Exact numbers. Arithmetic never rounds or overflows. Only `to_f64`, for drawing, and `round`, for display, lose digits.

mod big_m;
mod fraction;
mod integer;
mod numeral;
#[cfg(feature = "web")]
mod packed;
mod polynomial;
mod rounding;
mod sums;
mod surd;

pub use big_m::BigM;
pub use fraction::Fraction;
pub use integer::{gcd, log2};
pub use numeral::{MAX_DIGITS, MAX_EXPONENT, ParseFractionError, fraction_character};
pub use polynomial::Polynomial;
pub use rounding::{Precision, Rounded};
pub use sums::{SumOfProducts, common_denominator, dot};
pub use surd::Surd;

/// Derives the by-value and assigning forms of an operator from its `&a op &b` form.
macro_rules! forward_operator {
    ($type:ty: $($op:ident $method:ident $op_assign:ident $method_assign:ident),*) => {$(
        impl std::ops::$op<$type> for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                (&self).$method(&other)
            }
        }
        impl std::ops::$op<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                (&self).$method(other)
            }
        }
        impl std::ops::$op<$type> for &$type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                self.$method(&other)
            }
        }
        impl std::ops::$op_assign<&$type> for $type {
            fn $method_assign(&mut self, other: &$type) {
                *self = (&*self).$method(other);
            }
        }
        impl std::ops::$op_assign<$type> for $type {
            fn $method_assign(&mut self, other: $type) {
                *self = (&*self).$method(&other);
            }
        }
    )*};
}
use forward_operator;
