//! Orthogonal projection onto the null space of a set of rows.

/// The span of some rows, as an orthonormal basis.
///
/// Gram–Schmidt replaces the textbook's `(PPᵀ)⁻¹`, which loses twice as many digits near a corner
/// and does not exist when the rows are dependent.
pub(super) struct RowSpace(Vec<Vec<f64>>);

impl RowSpace {
    /// A unit row counts as dependent if its part orthogonal to the earlier rows is shorter than this.
    const DEPENDENCE_TOLERANCE: f64 = 1e-13;

    pub(super) fn of(rows: impl IntoIterator<Item = Vec<f64>>) -> Self {
        let mut space = Self(Vec::new());
        for row in rows {
            space.add(row);
        }
        space
    }

    /// Adds a row, and says whether it was independent of the others.
    pub(super) fn add(&mut self, row: Vec<f64>) -> bool {
        let Some(row) = normalised(row) else { return false };
        let rest = self.remove_from(row);
        let is_independent = length(&rest) > Self::DEPENDENCE_TOLERANCE;
        if is_independent {
            self.0.extend(normalised(rest));
        }
        is_independent
    }

    /// The part of a vector that is orthogonal to every row.
    pub(super) fn remove_from(&self, mut vector: Vec<f64>) -> Vec<f64> {
        // The second pass removes the rounding errors of the first.
        for row in self.0.iter().chain(&self.0) {
            let along = dot(row, &vector);
            for (value, entry) in vector.iter_mut().zip(row) {
                *value -= along * entry;
            }
        }
        vector
    }
}

pub(super) fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

pub(super) fn largest(vector: &[f64]) -> f64 {
    vector.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// The Euclidean length, without overflow in the squares.
pub(super) fn length(vector: &[f64]) -> f64 {
    let scale = largest(vector).max(f64::MIN_POSITIVE);
    scale * vector.iter().map(|value| (value / scale).powi(2)).sum::<f64>().sqrt()
}

fn normalised(vector: Vec<f64>) -> Option<Vec<f64>> {
    let length = length(&vector);
    length.is_normal().then(|| vector.into_iter().map(|value| value / length).collect())
}
