//! A plain statement from which an axiom's validity follows.
//!
//! To be valid is to hold at every world, but the statement quantifies over worlds only as a last resort. A hypothesis
//! that is a term gives the world, two terms that imply each other are equal, a formula made of `@`s needs no world,
//! and at sort Bool there are just two.

use super::reader::{LinkedStatement, PlainReader, Viewpoint};
use super::terms::{Fidelity, free_symbols};
use super::words::*;
use crate::export::term::notation::{AND, EQUAL, FORALL, IFF, IMPLIES, LAMBDA};
use crate::export::term::{Term, Word};
use crate::kernel::Formula;
use crate::theory::View;

pub struct Sufficient {
    pub statement: Term,
    /// What it quantifies over first, and the values that an arbitrary model gives those.
    pub variables: Vec<Term>,
    pub values: Vec<Term>,
    pub link: Term,
}

impl Sufficient {
    /// `None` if the statement would be too large, which a literal one never is.
    pub fn of(reader: &mut PlainReader, formula: Formula, fidelity: Fidelity) -> Option<Self> {
        reader.start(fidelity);
        let symbols = free_symbols(reader.kernel, formula);
        let binders: Vec<Term> = symbols.iter().map(|&symbol| reader.terms.bind(symbol)).collect();
        let LinkedStatement { statement, link } = everywhere(reader, Vec::new(), formula)?;
        Some(Self {
            statement: FORALL.of(binders, statement),
            variables: reader.terms.symbols(&symbols),
            values: symbols.iter().map(|&symbol| reader.terms.in_model(symbol)).collect(),
            link,
        })
    }
}

/// Reads `hypotheses -> conclusion` at every world. The first hypothesis is last, and the first of their conjuncts that
/// is not rigid is a term.
fn everywhere(reader: &mut PlainReader, mut hypotheses: Vec<Formula>, conclusion: Formula) -> Option<LinkedStatement> {
    reader.nested(|reader| {
        let Some(first) = hypotheses.pop() else { return without_hypotheses(reader, conclusion) };
        if reader.standard.theory.is_rigid(first) {
            let given = rigid(reader, first)?;
            return Some(given.joined(&IMPLIES, SUFFICES_GIVEN, everywhere(reader, hypotheses, conclusion)?));
        }
        if let View::And(a, b) = reader.view(first) {
            hypotheses.extend([b, a]);
            return Some(everywhere(reader, hypotheses, conclusion)?.by(SUFFICES_CURRY, []));
        }
        let denotes = reader.terms.denotes(first);
        let world = Viewpoint::Value(reader.terms.value(first));
        Some(reader.implication(hypotheses, conclusion, &world, None)?.by(SUFFICES_HERE, [denotes]))
    })
}

fn without_hypotheses(reader: &mut PlainReader, formula: Formula) -> Option<LinkedStatement> {
    let (standard, kernel) = (reader.standard, reader.kernel);
    let are_terms = |a, b| kernel.is_term(a) && kernel.is_term(b);
    Some(match reader.view(formula) {
        View::Implies(a, b) if are_terms(a, b) => equation(reader, SUFFICES_IMP, a, b),
        View::Iff(a, b) if are_terms(a, b) => equation(reader, SUFFICES_IFF, a, b),
        View::Implies(a, b) if needs_no_other_world(reader, a) => everywhere(reader, vec![a], b)?,
        View::Forall(x, a) => {
            let (binder, body) = reader.under_binder(x, |reader| everywhere(reader, Vec::new(), a))?;
            body.by(SUFFICES_ALL, []).map_statement(|body| FORALL.of([binder], body))
        }
        _ if standard.theory.is_rigid(formula) => rigid(reader, formula)?.by(SUFFICES_RIGID, []),
        _ if kernel.sort(formula) == standard.numbers.bool => {
            let yes = reader.says(formula, &Viewpoint::Boolean(true))?;
            let no = reader.says(formula, &Viewpoint::Boolean(false))?;
            LinkedStatement {
                statement: AND.of(yes.statement, no.statement),
                link: SUFFICES_BOTH.of([TWO_FLAGS.term(), yes.link, no.link]),
            }
        }
        _ => {
            let name = reader.terms.names.local("world");
            let binder = name.clone().typed(standard.meanings.carrier(kernel.sort(formula)));
            let there = reader.says(formula, &Viewpoint::Value(name))?;
            there.for_any().by(SUFFICES_SAYS, []).map_statement(|there| FORALL.of([binder], there))
        }
    })
}

/// Whether the hypothesis is rigid, or is rigid up to a term that gives the world.
fn needs_no_other_world(reader: &PlainReader, hypothesis: Formula) -> bool {
    let theory = reader.standard.theory;
    match reader.conjuncts(hypothesis).into_iter().find(|&conjunct| !theory.is_rigid(conjunct)) {
        Some(first) => reader.kernel.is_term(first) && !reader.is_literal(),
        None => true,
    }
}

/// The statement does not mention the world, and the link is for any.
fn rigid(reader: &mut PlainReader, formula: Formula) -> Option<LinkedStatement> {
    Some(reader.says(formula, &Viewpoint::Value(Term::hole()))?.for_any())
}

/// That two terms have the same value.
fn equation(reader: &mut PlainReader, rule: Word, a: Formula, b: Formula) -> LinkedStatement {
    let equal = if reader.kernel.sort(a) == reader.standard.numbers.bool {
        reader.truth_of(a, true).joined(&IFF, EQUAL_FLAGS, reader.truth_of(b, true))
    } else {
        let statement = EQUAL.of(reader.terms.value(a), reader.terms.value(b));
        LinkedStatement { statement, link: LAMBDA.of([EQUATION.term()], EQUATION.term()) }
    };
    equal.by(rule, [reader.terms.denotes(a), reader.terms.denotes(b)])
}
