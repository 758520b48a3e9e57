//! Fractions as bytes, for the page's worker to hand over a model. Parsing and reducing them again would be slow.

use std::io::{Read, Result, Write};

use borsh::{BorshDeserialize, BorshSerialize};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::Fraction;

#[derive(BorshSerialize, BorshDeserialize)]
enum Packed {
    Small(i64, i64),
    Big([Vec<u8>; 2]),
}

impl BorshSerialize for Fraction {
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        let packed = match self.small() {
            Some((numerator, denominator)) => Packed::Small(numerator, denominator),
            None => Packed::Big(<[_; 2]>::from(self.to_big().into_raw()).map(|part| part.to_signed_bytes_le())),
        };
        packed.serialize(writer)
    }
}

impl BorshDeserialize for Fraction {
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        Ok(match Packed::deserialize_reader(reader)? {
            Packed::Small(numerator, denominator) => Self::new(numerator, denominator),
            Packed::Big(parts) => {
                let [numerator, denominator] = parts.map(|part| BigInt::from_signed_bytes_le(&part));
                BigRational::new_raw(numerator, denominator).into()
            }
        })
    }
}
