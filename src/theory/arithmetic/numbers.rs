//! The signature of the built-in theory `nat`.

use super::claim::Operator;
use crate::kernel::{Op, Sort, Symbol};
use crate::theory::Theory;
use crate::theory::built_in::{self, BuiltInOp, BuiltInSort};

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
        Some(Self {
            nat: BuiltInSort::Nat.find(theory)?,
            bool: BuiltInSort::Bool.find(theory)?,
            truth: built_in::boolean(theory, true)?,
            falsity: built_in::boolean(theory, false)?,
            add: BuiltInOp::Add.find(theory)?,
            sub: BuiltInOp::Sub.find(theory)?,
            mul: BuiltInOp::Mul.find(theory)?,
            div: BuiltInOp::Div.find(theory)?,
            le: BuiltInOp::Le.find(theory)?,
            eq: BuiltInOp::Eq.find(theory)?,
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
        if symbol == self.truth {
            Some(true)
        } else if symbol == self.falsity {
            Some(false)
        } else {
            None
        }
    }

    pub fn has_sort(&self, sort: Sort) -> bool {
        sort == self.nat || sort == self.bool
    }
}
