//! Seeded random numbers that are the same on every machine: none depends on the width of `usize`.

use rand_core::RngCore;
use rand_pcg::Pcg32;

pub struct SeededRandom(Pcg32);

impl SeededRandom {
    /// One seed gives unrelated sequences for different purposes.
    pub fn new(seed: u32, purpose: &[&str]) -> Self {
        let state = stable_hash(purpose.iter().flat_map(|word| word.bytes()).chain(seed.to_le_bytes()));
        Self(Pcg32::new(state, seed.into()))
    }

    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + ((u64::from(self.0.next_u32()) * (high - low + 1) as u64) >> 32) as i64
    }

    pub fn one_in(&mut self, chances: i64) -> bool {
        self.between(1, chances) == 1
    }

    pub fn index(&mut self, count: usize) -> usize {
        self.between(0, count as i64 - 1) as usize
    }

    /// # Panics
    /// If there is nothing to pick from.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.index(choices.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.index(last + 1));
        }
    }
}

/// FNV-1a, because the standard library's hash may change between releases.
pub fn stable_hash(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
