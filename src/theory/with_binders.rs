//! A copy of a theory's language in the strongest logic, for derivations that its own logic cannot hold.

use rustc_hash::FxHashMap;

use super::{Abbreviation, Theory};
use crate::kernel::{Formula, Kernel, Logic, Node, deep};

impl Theory {
    /// A theory in H(@,∀) with the same sorts, operators, symbols, abbreviations and notation, each under the handle or
    /// index that it has here, and with no facts or steps. Formulas get new handles, so it also returns those of `formulas`.
    pub fn copy_with_binders(&self, formulas: &[Formula]) -> (Theory, Vec<Formula>) {
        let mut copy = Theory::new(Logic::Binders);
        let (own, signature) = (&self.kernel.signature, &mut copy.kernel.signature);
        for sort in own.sorts() {
            signature.add_sort(own.sort_name(sort));
        }
        for op in own.ops() {
            signature.add_op(own.op(op).clone());
        }
        for symbol in own.symbols() {
            signature.add_symbol(own.symbol(symbol).clone());
        }
        copy.files = self.files.clone();
        copy.numeral_sort = self.numeral_sort;
        copy.numerals = self.numerals.clone();
        copy.spares = self.spares.clone();
        copy.sugar.notations = self.sugar.notations.clone();
        copy.sugar.injections = self.sugar.injections.clone();

        let mut copied = FxHashMap::default();
        for Abbreviation { name, parameters, body } in &self.sugar.abbreviations {
            let body = copy_formula(&self.kernel, &mut copy.kernel, *body, &mut copied);
            copy.sugar.abbreviate(Abbreviation { name: name.clone(), parameters: parameters.clone(), body });
        }
        let formulas = formulas.iter().map(|&own| copy_formula(&self.kernel, &mut copy.kernel, own, &mut copied));
        let formulas = formulas.collect();
        for (own, formula) in copied {
            copy.sugar.note_spelling(formula, self.sugar.is_spelled_out(own));
        }
        (copy, formulas)
    }
}

fn copy_formula(from: &Kernel, to: &mut Kernel, formula: Formula, copied: &mut FxHashMap<Formula, Formula>) -> Formula {
    if let Some(&done) = copied.get(&formula) {
        return done;
    }
    let parts: Vec<Formula> = from.parts(formula).map(|part| deep(|| copy_formula(from, to, part, copied))).collect();
    let copy = match from.node(formula) {
        Node::Bot => to.bot(from.sort(formula)),
        Node::Atom(symbol) => to.atom(symbol),
        Node::Not(_) => to.not(parts[0]),
        Node::Or(..) => to.or(parts[0], parts[1]),
        Node::App(op) => to.app(op, &parts),
        Node::At(j, _) => to.at(from.sort(formula), j, parts[0]),
        Node::Forall(x, _) => to.forall(x, parts[0]),
    };
    copied.insert(formula, copy);
    copy
}
