//! A module with the signature and proofs of a second theory, for what the checked one's language cannot say.
//!
//! Its `Spec` lists no axioms and states nothing. So its roots have proofs of [`Derivations::validity`] only.

use super::names::SpecNames;
use super::page::AuxiliaryPage;
use super::proofs::{Derivations, Roots, library_of_steps};
use super::results::group_declarations;
use super::spec::{Spec, SpecOutline};
use super::{Section, Subject, Target};
use crate::theory::Theory;

pub struct Auxiliary<'t> {
    /// The names that it gives out start with the module's, as does [`SpecNames::qualified`] of `Spec.Sg`.
    pub derivations: Derivations<'t>,
    pub outline: SpecOutline<'t>,
    module: String,
}

impl<'t> Auxiliary<'t> {
    /// The module's name is `title` after a `_`, with which no user's name starts.
    pub fn new(title: &str, theory: &'t Theory, target: Target, roots: &Roots) -> Self {
        let (module, outline) = (format!("_{title}"), SpecOutline::of(theory));
        let mut names = SpecNames::new(theory, target, &outline.symbols);
        names.module = Some(module.clone());
        Self { derivations: Derivations::new(theory, names, roots), outline, module }
    }

    /// Declares all that was asked for. It must stand before the sections that use it.
    pub fn finish(self, subject: Subject) -> Section {
        let encoder = &self.derivations.encoder;
        let spec = Spec::of_signature(encoder.theory, &encoder.names);
        let library = vec![library_of_steps(spec.logic)];
        let page = AuxiliaryPage { module: &self.module, spec, proofs: group_declarations(encoder, &[]) };
        Section { subject, library, text: page.render(encoder.names.target), audited: Vec::new() }
    }
}
