//! Names for plain statements: the user's own, primed where one would hide another.

use rustc_hash::FxHashSet;

use super::words;
use crate::export::Target;
use crate::export::identifiers::primed;
use crate::export::term::Term;

/// No two names that are in scope together are the same, so a term can be put under any binder without capture.
pub struct PlainNames {
    target: Target,
    taken: FxHashSet<String>,
    /// The bound names in scope, innermost last.
    locals: Vec<String>,
}

/// How many bound names were in scope at some point.
#[derive(Clone, Copy)]
pub struct ScopeMark(usize);

impl ScopeMark {
    /// Outside every statement.
    pub const OUTERMOST: Self = Self(0);
}

impl PlainNames {
    pub fn new(target: Target) -> Self {
        Self { target, taken: words::reserved().map(str::to_owned).collect(), locals: Vec::new() }
    }

    fn claim(&mut self, name: &str) -> String {
        let claimed = primed(name, |candidate| self.taken.contains(candidate));
        self.taken.insert(claimed.clone());
        claimed
    }

    fn claim_local(&mut self, name: &str) -> String {
        let claimed = self.claim(name);
        self.locals.push(claimed.clone());
        claimed
    }

    /// A name of the exporter's making, for the rest of the certificate.
    pub fn global(&mut self, name: &str) -> String {
        self.target.spell(&self.claim(name))
    }

    /// Likewise for one of the user's choosing.
    pub fn chosen_global(&mut self, name: &str) -> Term {
        Term::name(self.target.spell_chosen(&self.claim(name)))
    }

    /// A name of the exporter's making, until its scope is left.
    pub fn local(&mut self, name: &str) -> Term {
        Term::name(self.target.spell(&self.claim_local(name)))
    }

    /// Likewise for one of the user's choosing.
    pub fn chosen_local(&mut self, name: &str) -> Term {
        Term::name(self.target.spell_chosen(&self.claim_local(name)))
    }

    pub fn scope(&self) -> ScopeMark {
        ScopeMark(self.locals.len())
    }

    /// Frees the names bound since [`Self::scope`] gave this mark.
    pub fn leave(&mut self, scope: ScopeMark) {
        for name in self.locals.drain(scope.0..) {
            self.taken.remove(&name);
        }
    }
}
