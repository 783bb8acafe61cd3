//! What a finite model gives the symbols, as tables.

use super::masks::mask;
use super::values::{self, NamedValue};
use crate::export::proofs::Encoder;
use crate::export::term::Term;
use crate::kernel::{Kind, Symbol};
use crate::theory::{Countermodel, Model, Vocabulary, World};

/// A model on a frame, and the evaluation of the refuted formula there.
pub struct FiniteValuation {
    /// The [`table`] of the props, of the nominals and of the variables.
    pub tables: [Vec<Term>; 3],
    pub steps: Vec<NamedValue>,
    pub value: Term,
    pub world: World,
}

impl FiniteValuation {
    pub fn new(encoder: &mut Encoder, countermodel: &Countermodel) -> Self {
        let signature = &encoder.kernel.signature;
        let used = Vocabulary::of(encoder.kernel, [countermodel.formula]).symbols;
        let tables = [Kind::Prop, Kind::Nominal, Kind::Variable].map(|kind| {
            let symbols = used.iter().copied().filter(|&symbol| signature.symbol(symbol).kind == kind);
            table(encoder, &countermodel.model, symbols)
        });
        let (steps, value) = values::in_model(encoder, countermodel);
        Self { tables, steps, value, world: countermodel.world }
    }
}

/// For each sort, a list of what the model gives these symbols, in the order of their numbers, and with 0 for those
/// between them. The symbols are of one kind. A list of constants starts after the distinct ones.
pub fn table(encoder: &Encoder, model: &Model, symbols: impl Iterator<Item = Symbol>) -> Vec<Term> {
    let (signature, names) = (&encoder.kernel.signature, &encoder.names);
    let mut table = vec![Vec::new(); signature.sorts().len()];
    for symbol in symbols {
        let info = signature.symbol(symbol);
        let first = if info.kind == Kind::Constant { names.constants(info.sort).distinct.len() } else { 0 };
        let (entries, at) = (&mut table[info.sort.index()], names.number(symbol) - first);
        if entries.len() <= at {
            entries.resize(at + 1, Term::number(0));
        }
        entries[at] = match info.kind {
            Kind::Prop => mask(model.truths(symbol)).enclosed(),
            _ => Term::number(model.named(symbol)),
        };
    }
    table.into_iter().map(Term::list).collect()
}
