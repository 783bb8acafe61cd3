//! Chooses how a certificate proves an obligation, and writes out a refutation where it takes one.

use num_traits::One;

use super::phrases::Text;
use super::reader::Reader;
use crate::kernel::deep;
use crate::theory::arithmetic::{
    AtomTable, Branch, Comparator, ConstraintId, Evidence, Inference, Junction, NatClaim, NatRefutation, NatTerm,
    Operator, Polynomial, Unknown,
};

pub enum Method {
    /// `lia` and `omega` decide it.
    Linear,
    /// The library's checker proves it.
    Refuted { atoms: Text, claim: Text, refutation: Text, definitions: Vec<Text> },
    /// `nia` and `grind` may succeed.
    Unknown,
}

/// The obligation's symbols must have their names in `reader`.
pub fn method(reader: &Reader, evidence: &Evidence) -> Method {
    let NatRefutation { atoms, defined, claim, root } = match evidence {
        Evidence::Linear | Evidence::Open { is_linear: true } => return Method::Linear,
        Evidence::Nonlinear | Evidence::Open { is_linear: false } => return Method::Unknown,
        Evidence::Refuted(refutation) => &**refutation,
    };
    let mut writer = Writer { reader, atoms: atoms.clone(), known: Vec::new() };
    Method::Refuted {
        claim: writer.claim(claim),
        refutation: writer.branch(root),
        definitions: defined.iter().filter_map(|term| writer.definition(term)).collect(),
        atoms: reader.book.list(writer.atoms.terms.iter().map(|atom| writer.value(atom))),
    }
}

struct Writer<'r, 'a, 'cx> {
    reader: &'r Reader<'a, 'cx>,
    atoms: AtomTable,
    /// The constraints that the checker has learnt at this point, in order.
    known: Vec<ConstraintId>,
}

impl Writer<'_, '_, '_> {
    fn say(&self, key: &str, arguments: &[&Text]) -> Text {
        self.reader.book.say(key, arguments)
    }

    fn value(&self, term: &NatTerm) -> Text {
        match term {
            NatTerm::Number(number) => Text::atom(number),
            NatTerm::Unknown(Unknown::Symbol(symbol)) => self.reader.symbol(*symbol),
            NatTerm::Unknown(_) => unreachable!("an obligation holds no foreign term, and this one no world"),
            NatTerm::Apply(operator, a, b) => {
                let standard = self.reader.standard;
                deep(|| standard.applied(standard.numbers.op(*operator), &[self.value(a), self.value(b)]))
            }
        }
    }

    fn definition(&self, term: &NatTerm) -> Option<Text> {
        let NatTerm::Apply(operator, a, b) = term else { return None };
        let lemma = if *operator == Operator::Sub { "difference_cases" } else { "quotient_cases" };
        Some(self.say(lemma, &[&self.value(a), &self.value(b)]))
    }

    fn expression(&mut self, term: &NatTerm) -> Text {
        match term {
            NatTerm::Number(number) => self.say("eNumber", &[&Text::atom(number)]),
            NatTerm::Apply(operator @ (Operator::Add | Operator::Mul), a, b) => {
                let (a, b) = deep(|| (self.expression(a), self.expression(b)));
                self.say(if *operator == Operator::Add { "eAdd" } else { "eMul" }, &[&a, &b])
            }
            _ => {
                let index = self.atoms.index(term);
                self.say("eAtom", &[&Text::atom(index)])
            }
        }
    }

    fn claim(&mut self, claim: &NatClaim) -> Text {
        let (key, parts) = deep(|| match claim {
            NatClaim::Constant(true) => ("cTrue", vec![]),
            NatClaim::Constant(false) | NatClaim::Flag(_) => ("cFalse", vec![]),
            NatClaim::Not(a) => ("cNot", vec![self.claim(a)]),
            NatClaim::Compare(relation, a, b) => {
                let key = match relation {
                    Comparator::Le => "cLe",
                    Comparator::Lt => "cLt",
                    Comparator::Eq => "cEq",
                };
                (key, vec![self.expression(a), self.expression(b)])
            }
            NatClaim::Join(connective, a, b) => {
                let key = match connective {
                    Junction::And => "cAnd",
                    Junction::Or => "cOr",
                    Junction::Implies => "cImp",
                    Junction::Iff => "cIff",
                };
                (key, vec![self.claim(a), self.claim(b)])
            }
        });
        self.say(key, &parts.iter().collect::<Vec<_>>())
    }

    /// A polynomial with positive coefficients.
    fn polynomial(&self, polynomial: &Polynomial) -> Text {
        let number = |digits: String| self.say("eNumber", &[&Text::atom(digits)]);
        let summands = polynomial.terms().filter_map(|(monomial, coefficient)| {
            let scale = (!coefficient.is_one() || monomial.is_empty()).then(|| number(coefficient.to_string()));
            let atoms = monomial.iter().map(|atom| self.say("eAtom", &[&Text::atom(atom)]));
            scale.into_iter().chain(atoms).reduce(|a, b| self.say("eMul", &[&a, &b]))
        });
        summands.reduce(|a, b| self.say("eAdd", &[&a, &b])).unwrap_or_else(|| number(0.to_string()))
    }

    fn position(&self, id: ConstraintId) -> Text {
        let back = self.known.iter().rev().position(|&known| known == id);
        self.reader.book.index(back.expect("a refutation uses only what its branch has learnt"))
    }

    fn branch(&mut self, branch: &Branch) -> Text {
        let before = self.known.len();
        self.known.extend(&branch.learnt);
        let book = self.reader.book;
        let text = deep(|| match &branch.inference {
            Inference::Sum(summands) => {
                let summands = summands.iter().map(|(weight, factors)| {
                    let factors = book.list(factors.iter().map(|&id| self.position(id)));
                    book.say("summand", &[&self.polynomial(weight), &factors])
                });
                book.say("rSum", &[&book.list(summands)])
            }
            Inference::Cases(id, sides) => {
                book.say("rCases", &[&self.position(*id), &self.branch(&sides[0]), &self.branch(&sides[1])])
            }
            Inference::Split(polynomial, sides) => {
                let (above, below) = polynomial.signed_parts();
                let (above, below) = (self.polynomial(&above), self.polynomial(&below));
                book.say("rSplit", &[&below, &above, &self.branch(&sides[0]), &self.branch(&sides[1])])
            }
        });
        self.known.truncate(before);
        text
    }
}
