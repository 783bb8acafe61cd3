//! Names for plain statements: the user's own, primed where one would hide another.

use rustc_hash::FxHashSet;

use super::phrases::{Phrasebook, Text};
use crate::export::Target;
use crate::export::identifiers::Identifiers;

pub struct Names {
    target: Target,
    taken: FxHashSet<String>,
    /// The bound names in scope, innermost last.
    locals: Vec<String>,
}

impl Names {
    pub fn new(target: Target) -> Self {
        // Both kernels' words, so that a name comes out the same in both.
        let taken = Target::ALL.into_iter().flat_map(|each| Phrasebook::of(each).words()).collect();
        Self { target, taken, locals: Vec::new() }
    }

    fn claim(&mut self, name: &str) -> String {
        let legal = Identifiers::default().claim(name);
        let variants =
            [legal.clone(), format!("{legal}'")].into_iter().chain((2..).map(|n: u64| format!("{legal}_{n}")));
        variants.into_iter().find(|variant| self.taken.insert(variant.clone())).unwrap_or_default()
    }

    fn claim_local(&mut self, name: &str) -> String {
        let claimed = self.claim(name);
        self.locals.push(claimed.clone());
        claimed
    }

    /// A name of the exporter's making, for the rest of the certificate.
    pub fn global(&mut self, name: &str) -> Text {
        Text::atom(self.target.spell(&self.claim(name)))
    }

    /// Likewise for one of the user's choosing.
    pub fn chosen_global(&mut self, name: &str) -> Text {
        Text::atom(self.target.spell_chosen(&self.claim(name)))
    }

    /// A name of the exporter's making, until its scope is left.
    pub fn local(&mut self, name: &str) -> Text {
        Text::atom(self.target.spell(&self.claim_local(name)))
    }

    /// Likewise for one of the user's choosing.
    pub fn chosen_local(&mut self, name: &str) -> Text {
        Text::atom(self.target.spell_chosen(&self.claim_local(name)))
    }

    pub fn scope(&self) -> usize {
        self.locals.len()
    }

    /// Frees the names bound since [`Names::scope`] gave this mark.
    pub fn leave(&mut self, scope: usize) {
        for name in self.locals.drain(scope..) {
            self.taken.remove(&name);
        }
    }
}
