//! How far a search may go. Work is counted, not timed, so a search ends at the same node on every machine.

/// The tableau and the tree may each hold about this many bytes, whatever the limit.
pub const MAX_BYTES: u64 = 400_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SearchLimit {
    /// One unit is about one update of a tableau entry that fits a machine word. Longer numbers count for more.
    work: u64,
    nodes: u64,
}

impl SearchLimit {
    /// A few seconds.
    pub const DEFAULT: Self = Self { work: 600_000_000, nodes: u64::MAX };
    /// Some tens of milliseconds in the browser.
    pub const QUICK: Self = Self { work: 4_000_000, nodes: u64::MAX };

    /// Solves at most this many nodes, however long they take. The root is always solved.
    pub fn nodes(nodes: u64) -> Self {
        Self { work: u64::MAX, nodes }
    }

    pub fn times(self, factor: u64) -> Self {
        Self { work: self.work.saturating_mul(factor), nodes: self.nodes.saturating_mul(factor) }
    }

    pub(super) fn with_at_most(self, nodes: u64) -> Self {
        Self { nodes: self.nodes.min(nodes), ..self }
    }
}

impl Default for SearchLimit {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// The limit of work, of nodes or of memory was reached. The tableau may be left in the middle of a pivot.
#[derive(Clone, Copy, Debug)]
pub struct SearchStopped;

pub struct SearchWork {
    limit: SearchLimit,
    pub done: u64,
}

impl SearchWork {
    pub fn new(limit: SearchLimit) -> Self {
        Self { limit, done: 0 }
    }

    pub fn spend(&mut self, units: u64) -> Result<(), SearchStopped> {
        self.done = self.done.saturating_add(units);
        if self.done > self.limit.work { Err(SearchStopped) } else { Ok(()) }
    }

    /// How much of the nearer limit is used.
    pub fn percent(&self, solved_nodes: u64) -> u8 {
        let percent = |used: u64, limit: u64| (used.saturating_mul(100) / limit.max(1)).min(100) as u8;
        percent(self.done, self.limit.work).max(percent(solved_nodes, self.limit.nodes))
    }

    pub fn allow_node(&self, solved_nodes: u64) -> Result<(), SearchStopped> {
        if solved_nodes >= self.limit.nodes { Err(SearchStopped) } else { Ok(()) }
    }
}

/// The work of multiplying two numbers of this many words each, or of dividing by one.
pub fn long_operation(words: u64) -> u64 {
    16 + 2 * words + words * words / 2
}
