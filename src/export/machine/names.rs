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

    pub fn global(&mut self, name: &str) -> Text {
        Text::atom(self.target.spell(&self.claim(name)))
    }

    pub fn local(&mut self, name: &str) -> Text {
        let claimed = self.claim(name);
        let text = Text::atom(self.target.spell(&claimed));
        self.locals.push(claimed);
        text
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
