//! Statements of ordinary logic, as trees over the user's vocabulary.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::kernel::{Kind, Op, Sort, Symbol};
use crate::theory::Theory;

/// Whatever a statement can bind. In this order, each comes after those that its type mentions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Name {
    Sort(Sort),
    /// Some world of the sort, where nothing else shows that it has one.
    Element(Sort),
    /// The world of each numeral, where the sort need not be the numbers.
    Numerals(Sort),
    Op(Op),
    Symbol(Symbol),
    Local(Local),
}

/// A variable that the translation itself binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Local {
    pub number: usize,
    pub sort: Sort,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    /// The world that a statement is about.
    Here,
    /// One that an operator reaches.
    Reached,
    /// A world in the place of this state variable, or of this parameter of an abbreviation.
    Value(Symbol),
    /// A predicate in the place of this parameter of an abbreviation.
    Predicate(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    And,
    Or,
    Implies,
    Iff,
    Equal,
    AtMost,
    Less,
    Plus,
    Minus,
    Times,
    DividedBy,
    /// The two comparisons as Booleans.
    TestAtMost,
    TestEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    Forall,
    Exists,
    Lambda,
}

/// A proposition or a value. A clone shares the tree.
#[derive(Clone)]
pub enum Plain {
    /// A relation takes the world first, and then its arguments' worlds.
    Apply(Name, Rc<[Plain]>),
    Defined(Rc<Definition>, Rc<[Plain]>),
    Number(u64),
    Boolean(bool),
    Truth(bool),
    Not(Rc<Plain>),
    Infix(Sign, Rc<[Plain; 2]>),
    Bind(Quantifier, Rc<[Name]>, Rc<Plain>),
    /// A Boolean, then what holds if it is true, and if it is false.
    Cases(Rc<[Plain; 3]>),
    AllDifferent(Rc<[Plain]>),
}

/// An abbreviation, or a part of a large statement.
pub struct Definition {
    /// `None` for a part.
    pub abbreviation: Option<String>,
    /// All that the body mentions.
    pub parameters: Vec<Name>,
    /// `None` if the body is a proposition.
    pub sort: Option<Sort>,
    pub body: Plain,
}

impl Plain {
    pub fn name(name: Name) -> Self {
        Self::Apply(name, Rc::new([]))
    }

    pub fn negated(self) -> Self {
        Self::Not(Rc::new(self))
    }

    /// The items, joined from the right. `empty` stands for none.
    pub fn joined(sign: Sign, items: Vec<Plain>, empty: Plain) -> Self {
        items.into_iter().rev().reduce(|rest, item| sign.of(item, rest)).unwrap_or(empty)
    }

    /// Its free names in the order of their first occurrence, with the sorts of its binders.
    pub fn names(&self, theory: &Theory) -> Vec<Name> {
        let mut walk = NameWalk { theory, found: Vec::new(), hidden: FxHashSet::default() };
        walk.visit(self);
        walk.found
    }

    pub fn mentions(&self, theory: &Theory, name: Name) -> bool {
        self.names(theory).contains(&name)
    }

    pub fn parts(&self) -> &[Plain] {
        match self {
            Self::Apply(_, parts) | Self::Defined(_, parts) | Self::AllDifferent(parts) => parts,
            Self::Number(_) | Self::Boolean(_) | Self::Truth(_) => &[],
            Self::Not(part) | Self::Bind(_, _, part) => std::slice::from_ref(part),
            Self::Infix(_, parts) => &parts[..],
            Self::Cases(parts) => &parts[..],
        }
    }
}

struct NameWalk<'t> {
    theory: &'t Theory,
    found: Vec<Name>,
    /// Those that are found already, or bound.
    hidden: FxHashSet<Name>,
}

impl NameWalk<'_> {
    fn note(&mut self, name: Name) {
        if self.hidden.insert(name) {
            self.found.push(name);
        }
    }

    fn visit(&mut self, plain: &Plain) {
        let mut newly_bound = Vec::new();
        match plain {
            Plain::Apply(name, _) => self.note(*name),
            Plain::Bind(_, binders, _) => {
                for &binder in binders.iter() {
                    binder.sorts(self.theory).into_iter().for_each(|sort| self.note(Name::Sort(sort)));
                    newly_bound.extend(self.hidden.insert(binder).then_some(binder));
                }
            }
            _ => {}
        }
        plain.parts().iter().for_each(|part| crate::kernel::deep(|| self.visit(part)));
        for binder in newly_bound {
            self.hidden.remove(&binder);
        }
    }
}

impl Sign {
    pub fn of(self, left: Plain, right: Plain) -> Plain {
        Plain::Infix(self, Rc::new([left, right]))
    }
}

impl Quantifier {
    /// Without binders, the body itself.
    pub fn of(self, binders: Vec<Name>, body: Plain) -> Plain {
        if binders.is_empty() { body } else { Plain::Bind(self, binders.into(), Rc::new(body)) }
    }
}

impl Name {
    /// Those that its type mentions, in order. An operator's result comes first, as in a relation.
    pub fn sorts(self, theory: &Theory) -> Vec<Sort> {
        let signature = &theory.kernel.signature;
        match self {
            Self::Sort(_) => Vec::new(),
            Self::Element(sort) | Self::Numerals(sort) | Self::Local(Local { sort, .. }) => vec![sort],
            Self::Op(op) => [&[signature.op(op).result], signature.op(op).args.as_slice()].concat(),
            Self::Symbol(symbol) => vec![signature.symbol(symbol).sort],
        }
    }

    pub fn is_predicate(self, theory: &Theory) -> bool {
        match self {
            Self::Symbol(symbol) => theory.kernel.signature.symbol(symbol).kind == Kind::Prop,
            Self::Local(local) => matches!(local.role, Role::Predicate(_)),
            _ => false,
        }
    }

    /// Whether a frame gives it its meaning, and not a valuation or a binder.
    pub fn is_of_frame(self, theory: &Theory) -> bool {
        match self {
            Self::Symbol(symbol) => theory.kernel.signature.symbol(symbol).kind == Kind::Constant,
            Self::Local(_) => false,
            _ => true,
        }
    }
}

/// The names, with the sorts that their types mention, each once and in an order in which they can be bound.
pub fn with_sorts(theory: &Theory, names: impl IntoIterator<Item = Name>) -> Vec<Name> {
    let mut all: Vec<Name> = names.into_iter().collect();
    let sorts: Vec<Sort> = all.iter().flat_map(|name| name.sorts(theory)).collect();
    all.extend(sorts.into_iter().map(Name::Sort));
    all.sort();
    all.dedup();
    all
}
