//! Unit propagation, with two watched literals a clause.
//!
//! The first two literals of a clause are watched, and the clause is looked at only when one of them becomes false. It
//! then watches another literal that is not false; if there is none, it is a unit or a conflict. Going back needs no work
//! here, since a watched literal that loses its value is as good as before.

use super::{Lit, Slot, Solver};

#[derive(Clone, Copy)]
pub struct Watch {
    clause: Slot,
    /// Another literal of the clause. While it is true, the clause need not be read.
    other: Lit,
    is_binary: bool,
}

impl Solver {
    /// Watches the first two literals.
    pub(super) fn watch(&mut self, clause: Slot) {
        let literals = self.clauses.literals(clause);
        let is_binary = literals.len() == 2;
        self.watches[literals[0].index()].push(Watch { clause, other: literals[1], is_binary });
        self.watches[literals[1].index()].push(Watch { clause, other: literals[0], is_binary });
        self.clauses.mark_watched(clause);
    }

    /// Returns a clause that has become false, if one has.
    pub(super) fn propagate(&mut self) -> Option<Slot> {
        while let Some(&lit) = self.trail.get(self.propagated) {
            self.propagated += 1;
            let mut watches = std::mem::take(&mut self.watches[(!lit).index()]);
            self.work += 2 + watches.len();
            let conflict = self.visit(!lit, &mut watches);
            self.watches[(!lit).index()] = watches;
            if conflict.is_some() {
                return conflict;
            }
        }
        None
    }

    fn visit(&mut self, falsified: Lit, watches: &mut Vec<Watch>) -> Option<Slot> {
        let mut kept = 0;
        for at in 0..watches.len() {
            let mut watch = watches[at];
            if !watch.is_binary && self.value(watch.other) != Some(true) && self.move_watch(falsified, &mut watch) {
                continue;
            }
            watches[kept] = watch;
            kept += 1;
            match self.value(watch.other) {
                Some(true) => {}
                None => self.imply(watch.other, watch.clause),
                Some(false) => {
                    watches.drain(kept..=at);
                    return Some(watch.clause);
                }
            }
        }
        watches.truncate(kept);
        None
    }

    /// Watches another literal instead, if one will do. Either way `other` becomes the second watched one.
    fn move_watch(&mut self, falsified: Lit, watch: &mut Watch) -> bool {
        let literals = self.clauses.literals_mut(watch.clause);
        watch.other = Lit(literals[0].0 ^ literals[1].0 ^ falsified.0);
        if self.values[watch.other.index()] == Some(true) {
            return false;
        }
        self.work += 1 + literals.len() / 8;
        let Some(at) = literals[2..].iter().position(|lit| self.values[lit.index()] != Some(false)) else {
            return false;
        };
        (literals[0], literals[1], literals[at + 2]) = (watch.other, literals[at + 2], falsified);
        self.watches[literals[1].index()].push(*watch);
        true
    }
}
