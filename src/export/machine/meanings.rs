//! The theory's [`Interpretation`] in the kernels' terms: a type for each sort, a function or relation for each
//! operator, and a value for each constant.
//!
//! This is the one place that says what the built-in sorts and operators are in Lean and Coq. An entry is data, and
//! the rest of the exporter uses it without asking where it came from.

use rustc_hash::FxHashMap;

use super::words::*;
use crate::export::term::notation::{
    AT_MOST, CONS, DIVIDED_BY, EQUAL, IMPLIES, Infix, MINUS, PLUS, TEST_AT_MOST, TEST_EQUAL, TIMES,
};
use crate::export::term::{Term, Word};
use crate::kernel::{Kind, Op, OpInfo, Signature, Sort, Symbol};
use crate::theory::built_in::{BuiltInOp, BuiltInSort};
use crate::theory::interpretation::{Carrier, Denotation, Interpretation, Operation};

/// Something that the user declared, and that has no term until it is given a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UserEntry {
    Parameter(Parameter),
    /// A variable of the programs. It is no parameter, since the certificate defines it.
    Identifier(Symbol),
}

/// An open entry of the interpretation. Statements hold whatever is put for it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    Sort(Sort),
    /// Every sort has a world.
    Element(Sort),
    Op(Op),
    Constant(Symbol),
}

struct InhabitedType {
    carrier: Term,
    element: Term,
}

/// How to write a function or a relation with its inputs.
enum Function {
    Named(Term),
    Infix(&'static Infix),
    Tuple,
    /// A comparison as a Boolean. Lean decides the relation, and Coq has a sign for the test.
    Test {
        relation: &'static Infix,
        test: &'static Infix,
    },
    /// A relation that takes the world, which is where it starts, before its last argument, which is where it ends.
    Transition(Term),
}

impl Function {
    fn apply(&self, mut inputs: Vec<Term>) -> Term {
        let between = |infix: &'static Infix, inputs: Vec<Term>| {
            inputs.into_iter().reduce(|left, right| infix.of(left, right)).expect("a sign has operands")
        };
        match self {
            Function::Named(function) => function.clone().apply(inputs),
            Function::Infix(infix) => between(infix, inputs),
            Function::Tuple => Term::tuple(inputs),
            Function::Test { relation, test } => {
                Term::per_kernel(DECIDE.of([between(relation, inputs.clone())]), between(test, inputs))
            }
            Function::Transition(relation) => {
                if let [.., end, start] = inputs.as_mut_slice() {
                    std::mem::swap(end, start);
                }
                relation.clone().apply(inputs)
            }
        }
    }
}

fn built_in_type(sort: BuiltInSort) -> InhabitedType {
    let zero = || Term::number(0);
    let (carrier, element) = match sort {
        BuiltInSort::Nat => (NAT.term(), zero()),
        BuiltInSort::Bool => (BOOL.term(), TRUE.term()),
        BuiltInSort::CtrlStack => (CONTROL.term(), I_SKIP.term()),
        BuiltInSort::Config => (CONFIGURATION.term(), Term::tuple([EMPTY_STACK.term(), ZEROED.term()])),
        BuiltInSort::Var => (IDENTIFIER.term(), Term::index(0)),
        BuiltInSort::AExp => (AEXP.term(), NUM.of([zero()])),
        BuiltInSort::BExp => (BEXP.term(), LEQ.of([NUM.of([zero()]), NUM.of([zero()])])),
        BuiltInSort::Stmt => (STMT.term(), SKIP.term()),
        BuiltInSort::Val => (STACK_VALUE.term(), NAT_VAL.of([zero()])),
        BuiltInSort::ValStack => (LIST.of([STACK_VALUE.term()]), EMPTY_STACK.term()),
        BuiltInSort::Mem => (MEMORY.term(), ZEROED.term()),
    };
    InhabitedType { carrier, element }
}

fn built_in_function(op: BuiltInOp) -> Function {
    let named = |word: Word| Function::Named(word.term());
    match op {
        BuiltInOp::Add => Function::Infix(&PLUS),
        BuiltInOp::Sub => Function::Infix(&MINUS),
        BuiltInOp::Mul => Function::Infix(&TIMES),
        BuiltInOp::Div => Function::Infix(&DIVIDED_BY),
        BuiltInOp::Le => Function::Test { relation: &AT_MOST, test: &TEST_AT_MOST },
        BuiltInOp::Eq => Function::Test { relation: &EQUAL, test: &TEST_EQUAL },

        BuiltInOp::Exec => Function::Transition(EXEC.term()),
        BuiltInOp::Seq => named(I_SEQ),
        BuiltInOp::Choice => named(I_CHOICE),
        BuiltInOp::Star => named(I_STAR),

        BuiltInOp::Literal => named(NUM),
        BuiltInOp::Variable => named(VAR),
        BuiltInOp::Addition => named(ADDITION),
        BuiltInOp::Increment => named(INCR),
        BuiltInOp::Comparison => named(LEQ),
        BuiltInOp::Assignment => Function::Infix(&ASSIGNMENT),
        BuiltInOp::Conditional => named(IF),
        BuiltInOp::Loop => named(WHILE),
        BuiltInOp::Skip => named(SKIP),
        BuiltInOp::Sequence => Function::Infix(&SEQUENCE),

        BuiltInOp::NatVal => named(NAT_VAL),
        BuiltInOp::BoolVal => named(BOOL_VAL),
        BuiltInOp::Nil => named(EMPTY_STACK),
        BuiltInOp::Cons => Function::Infix(&CONS),
        BuiltInOp::Empty => named(ZEROED),
        BuiltInOp::Set => named(STORE),
        BuiltInOp::Config => Function::Tuple,

        BuiltInOp::CompileAExp => named(COMPILE_AEXP),
        BuiltInOp::CompileBExp => named(COMPILE_BEXP),
        BuiltInOp::CompileStmt => named(COMPILE_STMT),
        BuiltInOp::Asgn => named(I_ASSIGN),
        BuiltInOp::Plus => named(I_PLUS),
        BuiltInOp::Leq => named(I_LEQ),
        BuiltInOp::Test => named(I_TEST),
    }
}

pub fn boolean(value: bool) -> Term {
    if value { TRUE.term() } else { FALSE.term() }
}

/// The sorts that an operator's function or relation takes. A relation takes the arguments, and then the world.
pub fn input_sorts(info: &OpInfo) -> Vec<Sort> {
    let mut sorts = info.args.clone();
    if !info.functional {
        sorts.push(info.result);
    }
    sorts
}

pub struct MeaningTable<'t> {
    signature: &'t Signature,
    sorts: Vec<InhabitedType>,
    ops: Vec<Function>,
    constants: FxHashMap<Symbol, Term>,
}

impl<'t> MeaningTable<'t> {
    /// `name` gives the terms for the user's entries. It is asked once for each, always in the same order, in which a
    /// parameter follows those in its type.
    pub fn new(
        signature: &'t Signature,
        interpretation: &Interpretation,
        mut name: impl FnMut(UserEntry) -> Term,
    ) -> Self {
        let mut sorts = Vec::new();
        for sort in signature.sorts() {
            sorts.push(match interpretation.carrier(sort) {
                Carrier::BuiltIn(built_in) => built_in_type(built_in),
                Carrier::Open => InhabitedType {
                    carrier: name(UserEntry::Parameter(Parameter::Sort(sort))),
                    element: name(UserEntry::Parameter(Parameter::Element(sort))),
                },
            });
        }
        let mut ops = Vec::new();
        for op in signature.ops() {
            ops.push(match interpretation.operation(op) {
                Operation::BuiltIn(built_in) => built_in_function(built_in),
                Operation::Open => Function::Named(name(UserEntry::Parameter(Parameter::Op(op)))),
            });
        }
        let named = signature.sorts().flat_map(|sort| interpretation.constants(sort).all());
        let numerals = signature.symbols().filter(|&symbol| {
            signature.symbol(symbol).kind == Kind::Constant
                && matches!(interpretation.denotation(symbol), Denotation::Number(_))
        });
        let mut constants = FxHashMap::default();
        for constant in named.chain(numerals) {
            let value = match interpretation.denotation(constant) {
                Denotation::Boolean(value) => boolean(value),
                Denotation::Number(number) => Term::number(number),
                Denotation::Identifier => name(UserEntry::Identifier(constant)),
                Denotation::Open => name(UserEntry::Parameter(Parameter::Constant(constant))),
            };
            constants.insert(constant, value);
        }
        Self { signature, sorts, ops, constants }
    }

    pub fn carrier(&self, sort: Sort) -> Term {
        self.sorts[sort.index()].carrier.clone()
    }

    /// Some world of the sort.
    pub fn element(&self, sort: Sort) -> Term {
        self.sorts[sort.index()].element.clone()
    }

    /// The operator's function or relation, with a value for each of its [`input_sorts`].
    pub fn applied(&self, op: Op, inputs: Vec<Term>) -> Term {
        self.ops[op.index()].apply(inputs)
    }

    pub fn constant(&self, constant: Symbol) -> Term {
        self.constants[&constant].clone()
    }

    /// The worlds that these constants name, as a list.
    pub fn constant_list(&self, constants: &[Symbol]) -> Term {
        Term::list(constants.iter().map(|&constant| self.constant(constant)))
    }

    pub fn type_of(&self, parameter: Parameter) -> Term {
        match parameter {
            Parameter::Sort(_) => TYPE.term(),
            Parameter::Element(sort) => self.carrier(sort),
            Parameter::Constant(constant) => self.carrier(self.signature.symbol(constant).sort),
            Parameter::Op(op) => {
                let info = self.signature.op(op);
                let result = if info.functional { self.carrier(info.result) } else { PROP.term() };
                input_sorts(info).into_iter().rev().fold(result, |rest, sort| IMPLIES.of(self.carrier(sort), rest))
            }
        }
    }
}
