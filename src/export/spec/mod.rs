//! `Spec`, the part of a certificate that a person reads: signature, axioms and statements.

mod formulas;
mod outline;
mod statements;

use std::collections::BTreeSet;

pub use formulas::Sign;
pub use outline::{PartName, SpecOutline};
pub use statements::Content;

use super::names::{Scheme, SpecNames};
use super::proofs::{AxiomList, Encoder, library_type};
use super::term::Term;
use crate::kernel::{Kind, Logic, Op, Sort, Symbol};
use crate::theory::{Claim, Theory};
use formulas::FormulaWriter;
use statements::{SpecStatement, StatementWriter};

pub struct Spec {
    pub logic: Logic,
    pub sorts: Vec<SortEntry>,
    pub ops: Vec<OpEntry>,
    /// None where Coq may derive them itself.
    pub schemes: Option<Vec<Scheme>>,
    pub symbols: Vec<SymbolEntry>,
    /// An auxiliary module has none, and no statements.
    pub has_notation: bool,
    signs: BTreeSet<Sign>,
    pub axioms: Vec<SpecStatement>,
    pub chunks: Vec<ChunkEntry>,
    /// Those of [`own_claims`], and then the refuted formulas.
    pub claims: Vec<SpecStatement>,
}

pub struct SortEntry {
    pub name: String,
    pub constants: Term,
    pub distinct_constants: Term,
    pub has_numerals: bool,
}

pub struct OpEntry {
    pub constructor: String,
    pub function: String,
    pub dual: Option<String>,
    pub args: Vec<String>,
    pub result: String,
    pub functional: bool,
}

pub struct SymbolEntry {
    pub name: String,
    pub kind: Kind,
    pub type_name: &'static str,
    pub sort: String,
    pub number: Term,
}

/// The definition of a part of the list of axioms.
pub struct ChunkEntry {
    pub name: String,
    pub body: Term,
}

/// The facts that the checked file itself proves, each with its index into [`Theory::facts`].
pub fn own_claims(theory: &Theory) -> impl Iterator<Item = (usize, &Claim)> {
    let own = theory.facts.iter().enumerate().filter(|(_, fact)| fact.location.file == 0);
    own.map(|(at, fact)| (at, &fact.claim)).filter(|(_, claim)| !matches!(claim, Claim::Axiom(_)))
}

impl Spec {
    pub fn new<'t>(encoder: &mut Encoder<'t>, axiom_list: &AxiomList, outline: &SpecOutline<'t>) -> Self {
        let theory = encoder.theory;
        let mut writer = StatementWriter::new(FormulaWriter::new(encoder, outline));
        let axioms = writer.axioms();
        let claims = writer.claims();
        let FormulaWriter { encoder, mut duals, signs, .. } = writer.formulas;

        let names = &encoder.names;
        let chunks = axiom_list.chunks().into_iter().map(|chunk| ChunkEntry::new(names, chunk)).collect();
        let mut spec = Self { has_notation: true, signs, axioms, chunks, claims, ..Self::of_signature(theory, names) };
        for (op, entry) in theory.kernel.signature.ops().zip(&mut spec.ops) {
            entry.dual = duals.remove(&op);
        }
        spec
    }

    /// The operators and symbols alone, with an empty list of axioms.
    pub fn of_signature(theory: &Theory, names: &SpecNames) -> Self {
        let signature = &theory.kernel.signature;
        Self {
            logic: signature.logic(),
            sorts: signature.sorts().map(|sort| SortEntry::new(theory, names, sort)).collect(),
            ops: signature.ops().map(|op| OpEntry::new(theory, names, op)).collect(),
            schemes: names.explicit_schemes(),
            symbols: signature.symbols().filter_map(|symbol| SymbolEntry::new(theory, names, symbol)).collect(),
            has_notation: false,
            signs: BTreeSet::new(),
            axioms: Vec::new(),
            chunks: vec![ChunkEntry { name: "axioms".into(), body: Term::list([]) }],
            claims: Vec::new(),
        }
    }

    pub fn uses(&self, sign: Sign) -> bool {
        self.signs.contains(&sign)
    }

    pub fn has_functional(&self) -> bool {
        self.ops.iter().any(|op| op.functional)
    }

    pub fn has_constants(&self) -> bool {
        self.symbols.iter().any(|symbol| symbol.kind == Kind::Constant)
            || self.sorts.iter().any(|sort| sort.has_numerals)
    }
}

impl SortEntry {
    fn new(theory: &Theory, names: &SpecNames, sort: Sort) -> Self {
        let constants = names.constants(sort);
        Self {
            name: names.sort(sort).to_owned(),
            constants: Term::natural(constants.all().count()),
            distinct_constants: Term::natural(constants.distinct.len()),
            has_numerals: theory.numeral_sort == Some(sort),
        }
    }
}

impl OpEntry {
    fn new(theory: &Theory, names: &SpecNames, op: Op) -> Self {
        let info = theory.kernel.signature.op(op);
        Self {
            constructor: names.op(op).to_owned(),
            function: names.function(op).to_owned(),
            dual: None,
            args: info.args.iter().map(|&sort| names.sort(sort).to_owned()).collect(),
            result: names.sort(info.result).to_owned(),
            functional: info.functional,
        }
    }
}

impl SymbolEntry {
    /// `None` unless `Spec` declares the symbol.
    fn new(theory: &Theory, names: &SpecNames, symbol: Symbol) -> Option<Self> {
        let info = theory.kernel.signature.symbol(symbol);
        Some(Self {
            name: names.symbol(symbol)?.to_owned(),
            kind: info.kind,
            type_name: library_type(info.kind),
            sort: names.sort(info.sort).to_owned(),
            number: Term::natural(names.number(symbol)),
        })
    }
}

impl ChunkEntry {
    fn new(names: &SpecNames, chunk: &AxiomList) -> Self {
        let body = match chunk.halves.as_deref() {
            Some(halves) => Term::call("joined", halves.iter().map(|half| Term::name(half.name.as_str()))),
            None => {
                let axioms = &names.axioms()[chunk.positions.clone()];
                Term::list(axioms.iter().map(|axiom| Term::call("item", [Term::name(axiom.as_str())])))
            }
        };
        Self { name: chunk.name.clone(), body }
    }
}
