//! The standard frame as a certificate defines it: by cases on its own sorts and operators, over a record `Own` with a
//! field for each parameter.

use super::meanings::{MeaningTable, input_sorts};
use super::standard::Standard;
use super::words::*;
use crate::export::names::SpecNames;
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Op, Sort};
use crate::theory::interpretation::Operation;

pub struct FrameTables {
    /// Each with its type.
    pub fields: Vec<(Term, Term)>,
    pub sorts: Vec<SortRow>,
    pub ops: Vec<OpRow>,
}

pub struct SortRow {
    pub constructor: String,
    pub carrier: Term,
    pub element: Term,
    /// The world of each named constant, by its number.
    pub constants: Term,
    pub has_numerals: bool,
}

pub struct OpRow {
    pub constructor: String,
    pub meaning: Term,
}

impl FrameTables {
    pub fn new(standard: &Standard, names: &SpecNames) -> Self {
        let field = |position: usize| Term::name(format!("own_{position}"));
        // Inside the record's declaration, a field's type names the earlier fields directly.
        let inside = standard.meanings_with(field);
        let outside = standard.meanings_with(|position| OWN.term().field(field(position)));
        let signature = &standard.theory.kernel.signature;
        Self {
            fields: standard.parameters().enumerate().map(|(at, each)| (field(at), inside.type_of(each))).collect(),
            sorts: signature.sorts().map(|sort| SortRow::new(standard, &outside, names, sort)).collect(),
            ops: signature.ops().map(|op| OpRow::new(standard, &outside, names, op)).collect(),
        }
    }
}

impl SortRow {
    fn new(standard: &Standard, meanings: &MeaningTable, names: &SpecNames, sort: Sort) -> Self {
        let element = meanings.element(sort).typed(meanings.carrier(sort));
        let named = standard.interpretation.constants(sort);
        let others = meanings.constant_list(&named.others);
        let constants = if standard.interpretation.has_identifiers(sort) {
            NUMBERED_WORLDS.of([Term::index(named.distinct.len()), others])
        } else {
            LISTED_WORLDS.of([meanings.constant_list(&named.distinct), others, element.clone()])
        };
        Self {
            constructor: names.qualified_sort(sort),
            carrier: meanings.carrier(sort),
            element,
            constants,
            has_numerals: sort == standard.numbers.nat,
        }
    }
}

impl OpRow {
    fn new(standard: &Standard, meanings: &MeaningTable, names: &SpecNames, op: Op) -> Self {
        let info = standard.theory.kernel.signature.op(op);
        let function = match standard.interpretation.operation(op) {
            // A field is a function as it stands.
            Operation::Open => meanings.applied(op, Vec::new()),
            Operation::BuiltIn(_) => {
                let sorts = input_sorts(info);
                let inputs: Vec<Term> = (0..sorts.len()).map(|at| Term::name(format!("x{at}"))).collect();
                let binders = inputs.iter().zip(sorts).map(|(input, sort)| input.clone().typed(meanings.carrier(sort)));
                LAMBDA.of(binders, meanings.applied(op, inputs.clone()))
            }
        };
        let kind = if info.functional { AS_FUNCTION } else { AS_RELATION };
        Self { constructor: names.qualified_op(op), meaning: kind.of([function]) }
    }
}
