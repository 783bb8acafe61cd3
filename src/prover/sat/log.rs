//! Every clause that a solver has been given or has derived, with the reasons for it.

use super::Lit;

/// A clause rests only on clauses with smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClauseId(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseOrigin {
    /// The clause that was added after this many others.
    Input(u32),
    /// With its literals false, its hints propagate to a conflict.
    Learned,
    /// With all but its first literal false, its hints propagate that one. They can stand in for it.
    Shortcut,
}

struct LoggedClause {
    origin: ClauseOrigin,
    literals_end: usize,
    hints_end: usize,
}

#[derive(Default)]
pub struct Log {
    entries: Vec<LoggedClause>,
    literals: Vec<Lit>,
    hints: Vec<ClauseId>,
}

impl Log {
    pub(super) fn push(&mut self, origin: ClauseOrigin, literals: &[Lit], hints: &[ClauseId]) -> ClauseId {
        let id = self.next_id();
        self.literals.extend_from_slice(literals);
        self.hints.extend_from_slice(hints);
        self.entries.push(LoggedClause { origin, literals_end: self.literals.len(), hints_end: self.hints.len() });
        id
    }

    pub(super) fn next_id(&self) -> ClauseId {
        ClauseId(self.entries.len() as u32)
    }

    pub fn origin(&self, id: ClauseId) -> ClauseOrigin {
        self.entries[id.0 as usize].origin
    }

    pub fn literals(&self, id: ClauseId) -> &[Lit] {
        &self.literals[self.range(id, |entry| entry.literals_end)]
    }

    pub fn hints(&self, id: ClauseId) -> &[ClauseId] {
        &self.hints[self.range(id, |entry| entry.hints_end)]
    }

    fn range(&self, id: ClauseId, end: impl Fn(&LoggedClause) -> usize) -> std::ops::Range<usize> {
        let at = id.0 as usize;
        self.entries[..at].last().map_or(0, &end)..end(&self.entries[at])
    }
}
