//! Operations on big integers that `num-bigint` lacks or does slowly.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// log₂ of the size, which is −∞ for zero and never overflows.
pub fn log2(value: &BigInt) -> f64 {
    let mut words = value.iter_u64_digits();
    let top = words.next_back().unwrap_or(0);
    let lower = words.len();
    (top as f64 + words.next_back().unwrap_or(0) as f64 / 2_f64.powi(64)).log2() + 64.0 * lower as f64
}

/// The greatest common divisor by Lehmer's method (Knuth, TAOCP 4.5.2), which takes some thirty
/// bits off in each pass over the numbers, where the binary method takes one or two.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let a = a.magnitude();
    let b = b.magnitude();
    let (mut large, mut small) = if a < b { (b.clone(), a.clone()) } else { (a.clone(), b.clone()) };
    loop {
        if small.is_zero() {
            return large.into();
        }
        if let Some(word) = small.to_u64() {
            return word.gcd(&(large % word).to_u64().unwrap_or(0)).into();
        }
        let rest = large % &small;
        let mut u = small.to_u64_digits();
        let mut v = rest.to_u64_digits();
        v.resize(u.len(), 0);
        while u.len() > 1 && lehmer_pass(&mut u, &mut v) {}
        (large, small) = (from_words(&u), from_words(&v));
    }
}

/// Makes as many of Euclid's steps on u ≥ v as their leading bits decide, and says whether there were any.
fn lehmer_pass(u: &mut Vec<u64>, v: &mut Vec<u64>) -> bool {
    let top = u.len() - 1;
    let shift = 66 - u[top].leading_zeros();
    let leading = |words: &[u64]| ((u128::from(words[top]) << 64 | u128::from(words[top - 1])) >> shift) as i64;
    let mut x = leading(u);
    let mut y = leading(v);
    // The cofactor matrix, by rows.
    let [[mut a, mut b], [mut c, mut d]] = [[1_i64, 0], [0, 1]];
    while y > 0 {
        let quotient = x / y;
        let rest = x % y;
        let next_c = a - quotient * c;
        let next_d = b - quotient * d;
        // Jebelean's condition that the full numbers have the same quotient.
        if rest < next_d.abs() || y - rest < (next_d - d).abs() {
            break;
        }
        (x, y, a, b, c, d) = (y, rest, c, d, next_c, next_d);
    }
    if b == 0 {
        return false;
    }
    let mut carry_u = 0_i128;
    let mut carry_v = 0_i128;
    for (u, v) in u.iter_mut().zip(v.iter_mut()) {
        carry_u += i128::from(a) * i128::from(*u) + i128::from(b) * i128::from(*v);
        carry_v += i128::from(c) * i128::from(*u) + i128::from(d) * i128::from(*v);
        (*u, *v) = (carry_u as u64, carry_v as u64);
        (carry_u, carry_v) = (carry_u >> 64, carry_v >> 64);
    }
    while u.last() == Some(&0) {
        u.pop();
        v.pop();
    }
    true
}

fn from_words(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    fn integer() -> impl Strategy<Value = BigInt> {
        vec(prop_oneof![any::<u64>(), Just(0), Just(1), Just(u64::MAX)], 0..7)
            .prop_map(|words| from_words(&words).into())
    }

    proptest! {
        #[test]
        fn lehmer_agrees_with_the_binary_method(a in integer(), b in integer(), shared in integer()) {
            let a = a * &shared;
            let b = -b * &shared;
            prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
        }
    }
}
