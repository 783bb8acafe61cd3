//! The standard frame of a theory that imports `nat`: what is built in has its usual meaning, and whatever the user
//! declared is a parameter.

use super::meanings::{MeaningTable, Parameter, UserEntry, input_sorts};
use super::names::PlainNames;
use super::words::*;
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Signature, Sort, Symbol};
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;
use crate::theory::interpretation::{Carrier, Interpretation};
use crate::theory::machine::Machine;

pub struct Standard<'t> {
    pub theory: &'t Theory,
    pub interpretation: Interpretation<'t>,
    pub numbers: Numbers,
    pub machine: Option<Machine>,
    /// In the user's names.
    pub meanings: MeaningTable<'t>,
    /// Each with its name.
    parameters: Vec<(Parameter, Term)>,
    pub identifiers: Vec<Symbol>,
}

impl<'t> Standard<'t> {
    /// `None` unless the theory imports `nat`.
    pub fn new(theory: &'t Theory, names: &mut PlainNames) -> Option<Self> {
        let (signature, interpretation) = (&theory.kernel.signature, Interpretation::of(theory));
        let numbers = interpretation.numbers?;
        let (mut parameters, mut identifiers) = (Vec::new(), Vec::new());
        let meanings = MeaningTable::new(signature, &interpretation, |entry| {
            let name = names.chosen_global(&written_name(signature, entry));
            match entry {
                UserEntry::Parameter(parameter) => parameters.push((parameter, name.clone())),
                UserEntry::Identifier(symbol) => identifiers.push(symbol),
            }
            name
        });
        let machine = interpretation.machine;
        Some(Self { theory, interpretation, numbers, machine, meanings, parameters, identifiers })
    }

    /// The same meanings, with another term for the parameter at each position.
    pub fn meanings_with(&self, parameter: impl Fn(usize) -> Term) -> MeaningTable<'t> {
        let mut count = 0;
        MeaningTable::new(&self.theory.kernel.signature, &self.interpretation, |entry| match entry {
            UserEntry::Parameter(_) => {
                count += 1;
                parameter(count - 1)
            }
            UserEntry::Identifier(symbol) => self.meanings.constant(symbol),
        })
    }

    pub fn parameters(&self) -> impl Iterator<Item = Parameter> {
        self.parameters.iter().map(|&(parameter, _)| parameter)
    }

    /// The parameters as binders.
    pub fn binders(&self) -> Vec<Term> {
        self.parameters.iter().map(|(parameter, name)| name.clone().typed(self.meanings.type_of(*parameter))).collect()
    }

    /// The parameters as arguments.
    pub fn arguments(&self) -> Vec<Term> {
        self.parameters.iter().map(|(_, name)| name.clone()).collect()
    }

    /// The parameters packed in their record, `Own`.
    pub fn packed(&self) -> Term {
        MAKE_OWN.of(self.arguments())
    }

    /// The library's `interpretation` for these parameters.
    pub fn term(&self) -> Term {
        STANDARD.of([self.packed()])
    }

    /// Some value for each parameter, with one world in each of the user's sorts.
    pub fn witnesses(&self) -> Vec<Term> {
        let signature = &self.theory.kernel.signature;
        let element = |sort: Sort| match self.interpretation.carrier(sort) {
            Carrier::BuiltIn(_) => self.meanings.element(sort),
            Carrier::Open => UNIT_VALUE.term(),
        };
        let witness = |parameter| match parameter {
            Parameter::Sort(_) => UNIT.term(),
            Parameter::Element(sort) => element(sort),
            Parameter::Constant(symbol) => element(signature.symbol(symbol).sort),
            Parameter::Op(op) => {
                let info = signature.op(op);
                let result = if info.functional { element(info.result) } else { TOP.term() };
                LAMBDA.of(vec![Term::hole(); input_sorts(info).len()], result)
            }
        };
        self.parameters().map(witness).collect()
    }
}

fn written_name(signature: &Signature, entry: UserEntry) -> String {
    match entry {
        UserEntry::Parameter(Parameter::Sort(sort)) => signature.sort_name(sort).to_owned(),
        UserEntry::Parameter(Parameter::Element(sort)) => format!("some_{}", signature.sort_name(sort)),
        UserEntry::Parameter(Parameter::Op(op)) => signature.op(op).name.clone(),
        UserEntry::Parameter(Parameter::Constant(symbol)) | UserEntry::Identifier(symbol) => {
            signature.symbol(symbol).name.clone()
        }
    }
}
