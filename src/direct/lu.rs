//! Sparse LU factors of a square matrix, in floats or modulo a prime.

/// The arithmetic that elimination needs.
pub trait Arithmetic: Copy {
    /// Its default is zero.
    type Element: Copy + Default + PartialEq;

    fn product(self, a: Self::Element, b: Self::Element) -> Self::Element;
    /// `from − a·b`.
    fn minus_product(self, from: Self::Element, a: Self::Element, b: Self::Element) -> Self::Element;
    fn inverse(self, a: Self::Element) -> Self::Element;
    /// How good a pivot it would make; 0 if it cannot be one.
    fn weight(self, a: Self::Element) -> f64;
}

/// Threshold pivoting: a pivot's weight must exceed this share of the largest in its column.
const THRESHOLD: f64 = 0.1;

pub type Sparse<T> = Vec<(usize, T)>;

pub struct Lu<F: Arithmetic> {
    field: F,
    pivots: Vec<LuPivot<F::Element>>,
    /// In order: a pivot's row, and the multiples of it taken from other rows.
    eliminations: Vec<(usize, Sparse<F::Element>)>,
    upper_rows: Vec<Sparse<F::Element>>,
    upper_columns: Vec<Sparse<F::Element>>,
}

struct LuPivot<T> {
    row: usize,
    column: usize,
    inverse: T,
}

/// The rows and columns, equally many, in which no pivot was found.
pub struct Singular {
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
}

impl<F: Arithmetic> Lu<F> {
    pub fn factor(field: F, columns: &[&[(usize, F::Element)]]) -> Result<Self, Singular> {
        let size = columns.len();
        let mut active = Active::new(field, columns);
        let mut pivots = Vec::with_capacity(size);
        let mut eliminations = Vec::new();
        let mut dependent = Vec::new();
        let mut upper_columns = vec![Vec::new(); size];
        while let Some(column) = active.next_column() {
            let mut entries = active.take_column(column);
            let Some(best) = active.best_pivot(&entries) else {
                dependent.push(column);
                continue;
            };
            let (row, pivot) = entries.swap_remove(best);
            let inverse = field.inverse(pivot);
            for (_, entry) in entries.iter_mut() {
                *entry = field.product(*entry, inverse);
            }
            active.eliminate(row, &entries);
            for &(j, entry) in &active.rows[row] {
                upper_columns[j].push((row, entry));
            }
            pivots.push(LuPivot { row, column, inverse });
            if !entries.is_empty() {
                eliminations.push((row, entries));
            }
        }
        if !dependent.is_empty() {
            return Err(Singular { rows: (0..size).filter(|&i| !active.row_done[i]).collect(), columns: dependent });
        }
        Ok(Self { field, pivots, eliminations, upper_rows: active.rows, upper_columns })
    }

    /// Solves B x = rhs, and leaves `rhs` zero.
    pub fn solve(&self, rhs: &mut [F::Element], x: &mut [F::Element]) {
        for (row, multiples) in &self.eliminations {
            self.subtract(rhs, multiples, rhs[*row]);
        }
        for pivot in self.pivots.iter().rev() {
            x[pivot.column] = self.solve_one(rhs, pivot.row, pivot.inverse, &self.upper_columns[pivot.column]);
        }
    }

    /// Solves y B = rhs, and leaves `rhs` zero.
    pub fn solve_transposed(&self, rhs: &mut [F::Element], y: &mut [F::Element]) {
        for pivot in &self.pivots {
            y[pivot.row] = self.solve_one(rhs, pivot.column, pivot.inverse, &self.upper_rows[pivot.row]);
        }
        for (row, multiples) in self.eliminations.iter().rev() {
            y[*row] = multiples.iter().fold(y[*row], |sum, &(i, entry)| self.field.minus_product(sum, entry, y[i]));
        }
    }

    /// One step of substitution: finds an unknown and takes it out of the other equations.
    #[inline(always)]
    fn solve_one(
        &self,
        rhs: &mut [F::Element],
        at: usize,
        inverse: F::Element,
        rest: &Sparse<F::Element>,
    ) -> F::Element {
        let value = std::mem::take(&mut rhs[at]);
        if value == F::Element::default() {
            return value;
        }
        let unknown = self.field.product(inverse, value);
        self.subtract(rhs, rest, unknown);
        unknown
    }

    #[inline(always)]
    fn subtract(&self, from: &mut [F::Element], entries: &[(usize, F::Element)], times: F::Element) {
        if times != F::Element::default() {
            for &(i, entry) in entries {
                from[i] = self.field.minus_product(from[i], entry, times);
            }
        }
    }
}

/// The part of the matrix that is still to be eliminated. A finished row stays, as a row of U.
struct Active<F: Arithmetic> {
    field: F,
    rows: Vec<Sparse<F::Element>>,
    /// The rows in which each column has an entry, finished ones included.
    patterns: Vec<Vec<usize>>,
    /// Each column's entries in unfinished rows; `DONE` once it is taken.
    counts: Vec<usize>,
    row_done: Vec<bool>,
    /// Columns that can be pivoted on without fill: they have one entry, or a row has only them.
    singleton_columns: Vec<usize>,
    singleton_rows: Vec<usize>,
    /// Scratch: one more than where each column stands in the pivot row, or 0.
    places: Vec<usize>,
}

const DONE: usize = usize::MAX;

impl<F: Arithmetic> Active<F> {
    fn new(field: F, columns: &[&[(usize, F::Element)]]) -> Self {
        let size = columns.len();
        let mut rows = vec![Vec::new(); size];
        for (j, column) in columns.iter().enumerate() {
            for &(i, entry) in column.iter() {
                rows[i].push((j, entry));
            }
        }
        Self {
            field,
            patterns: columns.iter().map(|column| column.iter().map(|&(i, _)| i).collect()).collect(),
            counts: columns.iter().map(|column| column.len()).collect(),
            row_done: vec![false; size],
            singleton_columns: (0..size).filter(|&j| columns[j].len() == 1).collect(),
            singleton_rows: (0..size).filter(|&i| rows[i].len() == 1).collect(),
            places: vec![0; size],
            rows,
        }
    }

    /// The column likely to cause least fill.
    fn next_column(&mut self) -> Option<usize> {
        while let Some(column) = self.singleton_columns.pop() {
            if self.counts[column] <= 1 {
                return Some(column);
            }
        }
        while let Some(row) = self.singleton_rows.pop() {
            if !self.row_done[row]
                && let [(column, _)] = self.rows[row][..]
            {
                return Some(column);
            }
        }
        let fewest = self.counts.iter().copied().min().filter(|&count| count != DONE)?;
        self.counts.iter().position(|&count| count == fewest)
    }

    /// Removes a column from the unfinished rows, and returns its entries there.
    fn take_column(&mut self, column: usize) -> Sparse<F::Element> {
        self.counts[column] = DONE;
        let mut entries = Vec::new();
        for &i in self.patterns[column].iter().filter(|&&i| !self.row_done[i]) {
            if let Some(at) = self.rows[i].iter().position(|&(j, _)| j == column) {
                entries.push((i, self.rows[i].swap_remove(at).1));
            }
        }
        entries.retain(|&(_, entry)| entry != F::Element::default());
        entries
    }

    /// Of the entries above the threshold, the one in the shortest row.
    fn best_pivot(&self, entries: &Sparse<F::Element>) -> Option<usize> {
        let largest = entries.iter().map(|&(_, entry)| self.field.weight(entry)).fold(0.0, f64::max);
        (0..entries.len())
            .filter(|&k| self.field.weight(entries[k].1) > THRESHOLD * largest)
            .min_by_key(|&k| self.rows[entries[k].0].len())
    }

    fn eliminate(&mut self, row: usize, multiples: &Sparse<F::Element>) {
        let pivot_row = std::mem::take(&mut self.rows[row]);
        for (k, &(j, _)) in pivot_row.iter().enumerate() {
            self.places[j] = k + 1;
        }
        let mut updated_in = vec![DONE; if multiples.is_empty() { 0 } else { pivot_row.len() }];
        for &(i, multiple) in multiples {
            for (j, entry) in &mut self.rows[i] {
                if let Some(k) = self.places[*j].checked_sub(1) {
                    *entry = self.field.minus_product(*entry, multiple, pivot_row[k].1);
                    updated_in[k] = i;
                }
            }
            for (&(j, entry), _) in pivot_row.iter().zip(&updated_in).filter(|&(_, &met)| met != i) {
                self.rows[i].push((j, self.field.minus_product(F::Element::default(), multiple, entry)));
                self.patterns[j].push(i);
                self.counts[j] += 1;
            }
            if self.rows[i].len() == 1 {
                self.singleton_rows.push(i);
            }
        }
        for &(j, _) in &pivot_row {
            self.places[j] = 0;
            self.counts[j] -= 1;
            if self.counts[j] == 1 {
                self.singleton_columns.push(j);
            }
        }
        self.row_done[row] = true;
        self.rows[row] = pivot_row;
    }
}
