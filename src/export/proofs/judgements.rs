//! Carries a judgement on formulas from the parts of a formula to the whole.

use super::graph::{TermGraph, TermId};
use crate::kernel::Node;

/// The kernel copies the rest of the list into each link of a proof about it. So a long list, and the proof with it,
/// gets a name after this many arguments.
const RUN: usize = 8;

/// A judgement on formulas, with the library's lemmas for it.
pub struct FormulaJudgement {
    /// How the names of its lemmas start.
    lemmas: &'static str,
    /// Its counterpart for argument lists.
    on_lists: &'static str,
    /// Which parts of its statement are formulas that it judges.
    judged: &'static [bool],
}

pub const LACKS: FormulaJudgement = FormulaJudgement { lemmas: "lacks", on_lists: "ArgsLack", judged: &[true, false] };
pub const IS_TERM: FormulaJudgement =
    FormulaJudgement { lemmas: "term", on_lists: "AreTerms Spec.Th", judged: &[true] };
const BECOMES: FormulaJudgement =
    FormulaJudgement { lemmas: "becomes", on_lists: "ArgsBecome", judged: &[false, true, true] };

impl FormulaJudgement {
    /// The judgement on an application, from a proof for each argument. `first` holds the premises before those.
    pub fn of_application(
        &self,
        graph: &mut TermGraph,
        first: &[TermId],
        args: &[TermId],
        statement: TermId,
    ) -> TermId {
        if let 1 | 2 = args.len() {
            let lemma = format!("{}_app{}", self.lemmas, args.len());
            return graph.proof(&lemma, &[first, args].concat(), statement);
        }
        let all = self.of_list(graph, args);
        graph.proof(&format!("{}_app", self.lemmas), &[first, &[all]].concat(), statement)
    }

    /// The judgement on a list, from a proof for each member.
    pub fn of_list(&self, graph: &mut TermGraph, proofs: &[TermId]) -> TermId {
        let (cons, nil) = (format!("{}_cons", self.lemmas), format!("{}_nil", self.lemmas));
        if proofs.len() <= RUN {
            return graph.list(&cons, &nil, proofs);
        }
        // A link can be named only if it has a statement. That is the member's, with lists for the judged formulas.
        let mut rest = graph.word(&nil);
        let mut about_rest = vec![graph.word("aNil"); self.judged.len()];
        for (at, &proof) in proofs.iter().enumerate().rev() {
            let starts_run = at % RUN == 0;
            let about_member = graph[proof].statement.map_or_else(Vec::new, |own| graph[own].parts().to_vec());
            for ((part, own), &is_judged) in about_rest.iter_mut().zip(about_member).zip(self.judged) {
                *part = if is_judged { graph.data("aCons", &[own, *part]) } else { own };
                if is_judged && starts_run {
                    graph.pin(*part);
                }
            }
            let statement = graph.inline(self.on_lists, &about_rest);
            rest = graph.proof(&cons, &[proof, rest], statement);
            if starts_run {
                graph.pin(rest);
            }
        }
        rest
    }
}

/// That a formula becomes another, from the same of its parts. Every kind of replacement passes `~`, `\/`, `@` and
/// operators alike.
pub fn becomes_by_parts(graph: &mut TermGraph, top: Node, parts: &[TermId], statement: TermId) -> TermId {
    match top {
        Node::Not(_) => graph.proof("becomes_neg", parts, statement),
        Node::Or(..) => graph.proof("becomes_or", parts, statement),
        Node::At(..) => {
            let name = graph.evident();
            graph.proof("becomes_at", &[name, parts[0]], statement)
        }
        _ => BECOMES.of_application(graph, &[], parts, statement),
    }
}
