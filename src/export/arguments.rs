//! Carries a judgement from the arguments of an operator to its application.

use super::Context;
use super::term::Term;

/// The kernel copies the rest of the list into each link of a proof about it. So a long list, and
/// the proof with it, gets a name after this many arguments.
const RUN: usize = 8;

/// A judgement on formulas, with the library's lemmas for it.
pub(super) struct Family {
    /// How the names of its lemmas start.
    lemmas: &'static str,
    /// Its counterpart for argument lists.
    on_lists: &'static str,
    /// Which parts of its statement are formulas that it judges.
    judged: &'static [bool],
}

pub(super) const LACKS: Family = Family { lemmas: "lacks", on_lists: "ArgsLack", judged: &[true, false] };
pub(super) const TERM: Family = Family { lemmas: "term", on_lists: "AreTerms Spec.Th", judged: &[true] };
pub(super) const BECOMES: Family = Family { lemmas: "becomes", on_lists: "ArgsBecome", judged: &[false, true, true] };

impl Context<'_> {
    /// `first` holds the premises that come before the proofs about the arguments.
    pub(super) fn by_arguments(&mut self, family: &Family, first: &[Term], args: &[Term], statement: Term) -> Term {
        if let 1 | 2 = args.len() {
            return self.terms.proof(
                &format!("{}_app{}", family.lemmas, args.len()),
                &[first, args].concat(),
                statement,
            );
        }
        let all = self.all_arguments(family, args);
        self.terms.proof(&format!("{}_app", family.lemmas), &[first, &[all]].concat(), statement)
    }

    /// The judgement on a list, from a proof for each member.
    pub(super) fn all_arguments(&mut self, family: &Family, proofs: &[Term]) -> Term {
        let (cons, nil) = (format!("{}_cons", family.lemmas), format!("{}_nil", family.lemmas));
        if proofs.len() <= RUN {
            return self.list(&cons, &nil, proofs);
        }
        let (mut rest, mut parts) = (self.terms.word(&nil), vec![self.terms.word("aNil"); family.judged.len()]);
        for (at, &proof) in proofs.iter().enumerate().rev() {
            let own = self.terms[proof].statement.map_or_else(Vec::new, |own| self.terms[own].parts().to_vec());
            for ((part, own), &is_judged) in parts.iter_mut().zip(own).zip(family.judged) {
                *part = if is_judged { self.terms.data("aCons", &[own, *part]) } else { own };
                if is_judged && at % RUN == 0 {
                    self.terms.pin(*part);
                }
            }
            let statement = self.terms.inline(family.on_lists, &parts);
            rest = self.terms.proof(&cons, &[proof, rest], statement);
            if at % RUN == 0 {
                self.terms.pin(rest);
            }
        }
        rest
    }
}
