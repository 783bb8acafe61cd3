//! The table that gives a theory its meaning: a type for each sort, a function or relation for each operator, and a
//! world for each constant.
//!
//! What the theory does not fix is *open*. A statement in plain mathematics takes each open entry as a parameter, and
//! so holds whatever is put there.

use super::Theory;
use super::arithmetic::Numbers;
use super::built_in::{BuiltInOp, BuiltInSort};
use super::machine::Machine;
use crate::kernel::{Kind, Op, Sort, Symbol};

/// The type of a sort's worlds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carrier {
    BuiltIn(BuiltInSort),
    Open,
}

/// The function that a functional operator stands for, or the relation that any other does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    BuiltIn(BuiltInOp),
    Open,
}

/// The world that a constant names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Denotation {
    Boolean(bool),
    Number(u64),
    /// A variable of the machine's programs, which has an identifier to itself.
    Identifier,
    Open,
}

/// The constants of one sort that have names, and so are no numerals. Each list is in the order of declaration.
#[derive(Clone, Default)]
pub struct NamedConstants {
    pub distinct: Vec<Symbol>,
    pub others: Vec<Symbol>,
}

impl NamedConstants {
    /// For each sort.
    pub fn of(theory: &Theory) -> Vec<Self> {
        let signature = &theory.kernel.signature;
        let mut by_sort = vec![Self::default(); signature.sorts().len()];
        for symbol in signature.symbols() {
            let info = signature.symbol(symbol);
            if info.kind != Kind::Constant || info.parameter || theory.numeral_value(symbol).is_some() {
                continue;
            }
            let constants = &mut by_sort[info.sort.index()];
            if info.distinct_group.is_some() {
                constants.distinct.push(symbol);
            } else {
                constants.others.push(symbol);
            }
        }
        by_sort
    }

    /// In the order that a certificate numbers them.
    pub fn all(&self) -> impl Iterator<Item = Symbol> {
        self.distinct.iter().chain(&self.others).copied()
    }
}

pub struct Interpretation<'a> {
    theory: &'a Theory,
    /// What `nat` declares, if it is imported.
    pub numbers: Option<Numbers>,
    /// Likewise for `smc`.
    pub machine: Option<Machine>,
    carriers: Vec<Carrier>,
    operations: Vec<Operation>,
    constants: Vec<NamedConstants>,
}

impl<'a> Interpretation<'a> {
    pub fn of(theory: &'a Theory) -> Self {
        let signature = &theory.kernel.signature;
        let mut carriers = vec![Carrier::Open; signature.sorts().len()];
        for &built_in in BuiltInSort::ALL {
            if let Some(sort) = built_in.find(theory) {
                carriers[sort.index()] = Carrier::BuiltIn(built_in);
            }
        }
        let mut operations = vec![Operation::Open; signature.ops().len()];
        for &built_in in BuiltInOp::ALL {
            if let Some(op) = built_in.find(theory) {
                operations[op.index()] = Operation::BuiltIn(built_in);
            }
        }
        Self {
            theory,
            numbers: Numbers::of(theory),
            machine: Machine::of(theory),
            carriers,
            operations,
            constants: NamedConstants::of(theory),
        }
    }

    pub fn carrier(&self, sort: Sort) -> Carrier {
        self.carriers[sort.index()]
    }

    pub fn operation(&self, op: Op) -> Operation {
        self.operations[op.index()]
    }

    pub fn denotation(&self, constant: Symbol) -> Denotation {
        let info = self.theory.kernel.signature.symbol(constant);
        if let Some(value) = self.numbers.and_then(|numbers| numbers.boolean(constant)) {
            Denotation::Boolean(value)
        } else if let Some(number) = self.theory.numeral_value(constant) {
            Denotation::Number(number)
        } else if info.distinct_group.is_some() && self.has_identifiers(info.sort) {
            Denotation::Identifier
        } else {
            Denotation::Open
        }
    }

    pub fn constants(&self, sort: Sort) -> &NamedConstants {
        &self.constants[sort.index()]
    }

    /// Whether the worlds of the sort are the machine's identifiers, so that its distinct constants do differ.
    pub fn has_identifiers(&self, sort: Sort) -> bool {
        self.carrier(sort) == Carrier::BuiltIn(BuiltInSort::Var)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::elab::check_text;

    #[test]
    fn what_the_user_declares_is_open() {
        let source = "import smc\nsort Colour\nfunctional op add : Nat -> Nat\nconst y : Var\ndistinct const x : Var
            distinct const red : Colour\ntheorem seven : 7 -> 7 by Taut";
        let theory = check_text(source).theory.unwrap();
        let (signature, interpretation) = (&theory.kernel.signature, Interpretation::of(&theory));

        let open_sorts = signature.sorts().filter(|&sort| interpretation.carrier(sort) == Carrier::Open);
        assert_eq!(Vec::from_iter(open_sorts.map(|sort| signature.sort_name(sort))), ["Colour"]);
        let adds = signature.ops().filter(|&op| signature.op(op).name == "add");
        assert_eq!(
            Vec::from_iter(adds.map(|op| interpretation.operation(op))),
            [Operation::BuiltIn(BuiltInOp::Add), Operation::Open]
        );

        let denotation = |name: &str| {
            let is_it = |&symbol: &Symbol| {
                let info = signature.symbol(symbol);
                info.name == name && info.kind == Kind::Constant
            };
            interpretation.denotation(signature.symbols().find(is_it).unwrap())
        };
        assert_eq!(
            ["false", "7", "x", "y", "red"].map(denotation),
            [
                Denotation::Boolean(false),
                Denotation::Number(7),
                Denotation::Identifier,
                Denotation::Open,
                Denotation::Open
            ]
        );
    }
}
