//! The proofs that lead from a valid formula to its plain statement, and back.
//!
//! They stand where the user's names are in scope, so each word is qualified or starts with `_`. Around each,
//! [`super::settings`] binds the setting `_S` and the readings of parts.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::claims::PlainClaim;
use super::pieces::{Piece, READINGS_MODULE};
use super::reader::{Reading, Step};
use super::statement::Name;
use crate::export::proofs::{Derivations, Encoder};
use crate::export::term::notation::LAMBDA;
use crate::export::term::{Term, TermPrinter};
use crate::kernel::{Formula, Kind, Sort, Symbol, deep};
use crate::theory::Theory;

pub fn read(word: &str, arguments: impl IntoIterator<Item = Term>) -> Term {
    Term::name(format!("Read.{word}")).apply(arguments)
}

pub fn witness(word: &str, arguments: impl IntoIterator<Item = Term>) -> Term {
    Term::name(format!("Witness.{word}")).apply(arguments)
}

pub fn setting() -> Term {
    Term::name("_S")
}

/// The values of the symbols, where a proof holds for any.
pub fn values() -> Term {
    Term::name("_e")
}

pub fn part_name(part: Formula) -> Term {
    Term::name(format!("_part_{}", part.index()))
}

/// The number of a symbol. Coq's are unary, so a large one is written in parts.
pub fn index(number: usize) -> Term {
    match number / 100 {
        0 => Term::index(number),
        hundreds => read("in_hundreds", [index(hundreds), Term::index(number % 100)]),
    }
}

pub fn numbered(prefix: &str, position: usize) -> Term {
    Term::name(format!("_{prefix}{}", position + 1))
}

pub struct Links<'a, 't> {
    pub derivations: &'a mut Derivations<'t>,
    pub theory: &'t Theory,
    /// Those that the proofs written since this was last taken mention.
    pub parts: BTreeSet<Formula>,
    /// The readings that those proofs are the first to need.
    pub declared: Vec<Piece>,
    /// What the names of its readings start with, and each name by the reading's text.
    title: &'static str,
    readings: FxHashMap<String, String>,
}

impl<'a, 't> Links<'a, 't> {
    pub fn new(title: &'static str, derivations: &'a mut Derivations<'t>) -> Self {
        let (parts, declared, readings) = Default::default();
        Self { theory: derivations.encoder.theory, derivations, parts, declared, title, readings }
    }

    pub fn encoder(&mut self) -> &mut Encoder<'t> {
        &mut self.derivations.encoder
    }

    pub fn sort(&self, sort: Sort) -> Term {
        Term::name(self.derivations.encoder.names.qualified_sort(sort))
    }

    pub fn formula(&mut self, formula: Formula) -> Term {
        Term::name(self.encoder().declared_formula(formula))
    }

    /// A prop by its number, a nominal or constant as a name, and a variable as such.
    pub fn symbol(&mut self, symbol: Symbol) -> Term {
        match self.theory.kernel.signature.symbol(symbol).kind {
            Kind::Prop => index(self.encoder().names.number(symbol)),
            _ => Term::name(self.encoder().declared_name(symbol)),
        }
    }

    /// The reading in the setting, as a call of a definition that holds for any. `kind` is its type's word in `Read`.
    ///
    /// Coq is slow to infer the implicit arguments of a reading where many binders are in scope.
    pub fn reading(&mut self, kind: &str, sort: Sort, reading: &Reading) -> Term {
        let mut parts = BTreeSet::new();
        let body = self.spelled_out(reading, &mut parts);
        let names = &self.derivations.encoder.names;
        let text = format!("{} {}", sort.index(), TermPrinter::new(names.target).term(&body));
        if !self.readings.contains_key(&text) {
            let kernel = &self.theory.kernel;
            let mut binders = vec![setting().typed(read("setting", [Term::name(names.qualified("Spec.Th"))]))];
            for &part in &parts {
                let kind = if kernel.is_term(part) { "term" } else { "reading" };
                binders.push(part_name(part).typed(read(kind, [setting(), self.sort(kernel.sort(part))])));
            }
            let name = format!("{}_{}", self.title, self.readings.len() + 1);
            let kind = read(kind, [setting(), self.sort(sort)]);
            self.declared.push(Piece::Reading { name: name.clone(), binders, kind, body: body.on_new_line(2) });
            self.readings.insert(text.clone(), name);
        }
        self.parts.extend(&parts);
        let name = Term::name(format!("{READINGS_MODULE}.{}", self.readings[&text]));
        name.apply([setting()].into_iter().chain(parts.into_iter().map(part_name)))
    }

    fn spelled_out(&mut self, reading: &Reading, parts: &mut BTreeSet<Formula>) -> Term {
        deep(|| match reading {
            Reading::Rule(lemma, operands) => read(lemma, [setting()])
                .apply(Vec::from_iter(operands.iter().map(|each| self.spelled_out(each, parts)))),
            Reading::Computed => read("by_computation", []),
            Reading::Op(op) => Term::name(self.encoder().names.qualified_op(*op)),
            Reading::Symbol(symbol) => self.symbol(*symbol),
            Reading::Part(part) => {
                parts.insert(*part);
                part_name(*part)
            }
            Reading::Rigid => LAMBDA.of([Term::hole(), Term::hole(), Term::hole()], read("alike", [])),
        })
    }

    /// What [`values`] gives a prop, nominal or variable.
    pub fn value(&mut self, symbol: Symbol) -> Term {
        let info = self.theory.kernel.signature.symbol(symbol);
        match info.kind {
            Kind::Prop => read("prop_value", [setting(), values(), self.sort(info.sort), self.symbol(symbol)]),
            Kind::Variable => read("variable_value", [setting(), values(), self.symbol(symbol)]),
            _ => read("name_value", [setting(), values(), self.symbol(symbol)]),
        }
    }

    /// Values for the symbols among the variables. A kernel finds each in a few steps, however many there are.
    fn valuation(&mut self, variables: &[(Name, Term)]) -> Term {
        let mut tables: BTreeMap<(&str, Sort), Vec<(usize, Term)>> = BTreeMap::new();
        for (name, value) in variables {
            let &Name::Symbol(symbol) = name else { continue };
            let info = self.theory.kernel.signature.symbol(symbol);
            let lemma = match info.kind {
                Kind::Prop => "with_props",
                Kind::Variable => "with_variables",
                _ => "with_nominals",
            };
            tables.entry((lemma, info.sort)).or_default().push((self.encoder().names.number(symbol), value.clone()));
        }
        let mut values = read("any_values", [setting()]);
        for ((lemma, sort), mut entries) in tables {
            entries.sort_by_key(|&(number, _)| number);
            values = read(lemma, [setting(), values, self.sort(sort), table(&entries)]);
        }
        values
    }

    /// The claim's body for these values of its variables, from a proof that its formula is valid.
    pub fn instance(&mut self, claim: &PlainClaim, validity: Term, variables: &[(Name, Term)]) -> Term {
        let values = self.valuation(variables);
        let (mut premises, mut arguments) = (Vec::new(), Vec::new());
        for step in claim.leading_steps() {
            arguments.push(match step {
                // A formula that says the same at every world has no variable for it.
                Step::Forall(world) => match variables.iter().find(|(name, _)| name == world) {
                    Some((_, value)) => value.clone(),
                    None => read("some_world", [setting(), self.sort(claim.sort)]),
                },
                Step::Premise(_) => {
                    premises.push(numbered("p", premises.len()));
                    premises[premises.len() - 1].clone()
                }
            });
        }
        let first = [setting(), self.sort(claim.sort), self.reading("claim", claim.sort, &claim.reading)];
        let proof = read("by_validity", first).apply([validity.on_new_line(4), values.on_new_line(4)]);
        LAMBDA.of(premises, proof.apply(arguments))
    }

    /// That the claim's formula is valid, from a proof of its closed statement.
    pub fn validity(&mut self, claim: &PlainClaim, closed: Term) -> Term {
        let steps = claim.leading_steps();
        let binder = |position| numbered("s", position);
        let mut arguments = Vec::new();
        for name in claim.variables(self.theory) {
            let position = steps.iter().position(|step| matches!(step, Step::Forall(bound) if *bound == name));
            arguments.push(match (name, position) {
                (_, Some(position)) => binder(position),
                (Name::Symbol(symbol), None) => self.value(symbol),
                _ => unreachable!("a claim's steps bind its worlds"),
            });
        }
        let premises = steps.iter().enumerate().filter(|(_, step)| matches!(step, Step::Premise(_)));
        arguments.extend(premises.map(|(position, _)| binder(position)));
        let proof = LAMBDA.of([values()].into_iter().chain((0..steps.len()).map(binder)), closed.apply(arguments));
        read("valid", [setting(), self.sort(claim.sort), self.reading("claim", claim.sort, &claim.reading), proof])
    }
}

/// A function that has these values at these numbers, which ascend. There is at least one.
pub fn table(entries: &[(usize, Term)]) -> Term {
    let (low, high) = entries.split_at(entries.len() / 2);
    match low {
        [] => read("entry", [high[0].1.clone()]),
        _ => read("below", [index(high[0].0), table(low), table(high)]),
    }
}

/// Fresh binders for the variables of a closed statement.
pub fn introduced(names: Vec<Name>) -> (Vec<Term>, Vec<(Name, Term)>) {
    let binders: Vec<Term> = (0..names.len()).map(|position| numbered("x", position)).collect();
    (binders.clone(), names.into_iter().zip(binders).collect())
}

/// The proof of a conjunction that groups to the right.
pub fn conjunction(proofs: Vec<Term>) -> Option<Term> {
    proofs.into_iter().rev().reduce(|rest, proof| read("both", [proof.on_new_line(4), rest]))
}

/// One of `count` conjuncts.
pub fn conjunct(proof: Term, position: usize, count: usize) -> Term {
    let rest = (0..position).fold(proof, |proof, _| read("right_of", [proof]));
    if position + 1 == count { rest } else { read("left_of", [rest]) }
}
