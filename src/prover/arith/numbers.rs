//! The signature of the built-in theory `nat`.

use super::claim::Operator;
use crate::kernel::{Kind, Op, Sort, Symbol};
use crate::theory::Theory;

#[derive(Clone, Copy, Debug)]
pub struct Numbers {
    pub nat: Sort,
    pub bool: Sort,
    pub truth: Symbol,
    pub falsity: Symbol,
    pub add: Op,
    pub sub: Op,
    pub mul: Op,
    pub div: Op,
    pub le: Op,
    pub eq: Op,
}

impl Numbers {
    /// `None` unless `nat` is imported: a user's own `Nat` need not mean the numbers.
    pub fn of(theory: &Theory) -> Option<Self> {
        theory.imports("nat").then_some(())?;
        let signature = &theory.kernel.signature;
        let sort = |name| signature.sorts().find(|&sort| signature.sort_name(sort) == name);
        let (nat, bool) = (sort("Nat")?, sort("Bool")?);
        let constant = |name| {
            signature.symbols().find(|&symbol| {
                let info = signature.symbol(symbol);
                info.name == name && info.kind == Kind::Constant && info.sort == bool
            })
        };
        let op = |name, result| {
            signature.ops().find(|&op| {
                let info = signature.op(op);
                info.name == name && info.args == [nat, nat] && info.result == result
            })
        };
        Some(Self {
            nat,
            bool,
            truth: constant("true")?,
            falsity: constant("false")?,
            add: op("add", nat)?,
            sub: op("sub", nat)?,
            mul: op("mul", nat)?,
            div: op("div", nat)?,
            le: op("le", bool)?,
            eq: op("eq", bool)?,
        })
    }

    pub fn op(&self, operator: Operator) -> Op {
        match operator {
            Operator::Add => self.add,
            Operator::Sub => self.sub,
            Operator::Mul => self.mul,
            Operator::Div => self.div,
        }
    }

    pub fn operator(&self, op: Op) -> Option<Operator> {
        [Operator::Add, Operator::Sub, Operator::Mul, Operator::Div].into_iter().find(|&each| self.op(each) == op)
    }

    pub fn has_op(&self, op: Op) -> bool {
        self.operator(op).is_some() || op == self.le || op == self.eq
    }

    /// Whether the symbol is a numeral, `true` or `false`.
    pub fn is_value(&self, theory: &Theory, symbol: Symbol) -> bool {
        self.boolean(symbol).is_some() || theory.numeral_value(symbol).is_some()
    }

    /// The value of `true` or `false`.
    pub fn boolean(&self, symbol: Symbol) -> Option<bool> {
        (symbol == self.truth || symbol == self.falsity).then_some(symbol == self.truth)
    }

    pub fn has_sort(&self, sort: Sort) -> bool {
        sort == self.nat || sort == self.bool
    }
}
