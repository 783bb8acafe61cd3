//! The formulas and proofs of a certificate, as one hash-consed graph of applications.
//!
//! Both kernels write applications alike, and the two libraries share their names, so the graph
//! serves either. `layout` decides which of its nodes become declarations.

use std::hash::BuildHasher;
use std::rc::Rc;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// The parts and the type of a term have smaller handles than the term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Term(u32);

impl Term {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Apply(Rc<str>, Box<[Term]>),
    Variable(usize),
    /// A variable, and the body that it is bound in.
    Lambda([Term; 2]),
    /// A term with these values for its free variables. That term becomes a declaration.
    Call(Term, Box<[Term]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Not worth a name, or of a type that only its place can tell.
    Inline,
    /// The kernel infers its type.
    Data,
    Proof,
}

pub(super) struct Entry {
    pub shape: Shape,
    pub role: Role,
    pub statement: Option<Term>,
    /// In increasing order, so that a variable follows those in its type.
    pub free: Rc<[Term]>,
    /// Its size as a tree, saturating.
    pub size: u32,
    /// Whether text outside the graph refers to it by name.
    pub pinned: bool,
    /// A definition among the statements that stands for it, applied to its free variables.
    pub alias: Option<Rc<str>>,
}

impl Entry {
    pub fn parts(&self) -> &[Term] {
        match &self.shape {
            Shape::Apply(_, parts) | Shape::Call(_, parts) => parts,
            Shape::Lambda(parts) => parts,
            Shape::Variable(_) => &[],
        }
    }
}

#[derive(Default)]
pub(super) struct Terms {
    entries: Vec<Entry>,
    table: HashTable<Term>,
    heads: rustc_hash::FxHashSet<Rc<str>>,
    hypotheses: FxHashMap<Term, Term>,
    closed: Rc<[Term]>,
}

impl std::ops::Index<Term> for Terms {
    type Output = Entry;

    fn index(&self, term: Term) -> &Entry {
        &self.entries[term.index()]
    }
}

impl Terms {
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn all(&self) -> impl DoubleEndedIterator<Item = Term> + use<> {
        (0..self.entries.len() as u32).map(Term)
    }

    pub fn word(&mut self, text: &str) -> Term {
        self.inline(text, &[])
    }

    /// The proof of an equation that the kernel must compute, which costs it several words' time.
    pub fn evident(&mut self) -> Term {
        let evident = self.word("evident");
        self.entries[evident.index()].size = 8;
        evident
    }

    pub fn inline(&mut self, head: &str, args: &[Term]) -> Term {
        self.apply(head, args, Role::Inline, None)
    }

    pub fn data(&mut self, head: &str, args: &[Term]) -> Term {
        self.apply(head, args, Role::Data, None)
    }

    pub fn proof(&mut self, head: &str, args: &[Term], statement: Term) -> Term {
        self.apply(head, args, Role::Proof, Some(statement))
    }

    /// A new variable of this type.
    pub fn variable(&mut self, statement: Term) -> Term {
        self.intern(Shape::Variable(self.count()), Role::Inline, Some(statement))
    }

    /// The one variable that stands for any proof of the statement.
    pub fn hypothesis(&mut self, statement: Term) -> Term {
        if let Some(&known) = self.hypotheses.get(&statement) {
            return known;
        }
        let variable = self.variable(statement);
        self.hypotheses.insert(statement, variable);
        variable
    }

    pub fn lambda(&mut self, variable: Term, body: Term) -> Term {
        self.intern(Shape::Lambda([variable, body]), Role::Inline, None)
    }

    /// `body` as a function of the variables, and so a proof of `statement`.
    pub fn abstraction(&mut self, variables: &[Term], body: Term, statement: Term) -> Term {
        let function = variables.iter().rev().fold(body, |body, &variable| self.lambda(variable, body));
        self.proof("", &[function], statement)
    }

    /// `callee` with some of its free variables replaced. A proof is given its new statement.
    pub fn call(&mut self, callee: Term, values: &FxHashMap<Term, Term>, statement: Option<Term>) -> Term {
        let value = |variable: &Term| *values.get(variable).unwrap_or(variable);
        let values: Box<[Term]> = self[callee].free.iter().map(value).collect();
        if matches!(self[callee].shape, Shape::Variable(_)) {
            value(&callee)
        } else if *values == *self[callee].free {
            callee
        } else {
            self.intern(Shape::Call(callee, values), statement.map_or(Role::Inline, |_| Role::Proof), statement)
        }
    }

    /// Makes the term a declaration, and gives its name.
    pub fn pin(&mut self, term: Term) -> String {
        self.entries[term.index()].pinned = true;
        self.name(term)
    }

    pub fn alias(&mut self, term: Term, name: &str) {
        let entry = &mut self.entries[term.index()];
        (entry.alias, entry.size) = (Some(name.into()), 1);
    }

    pub fn name(&self, term: Term) -> String {
        let entry = &self[term];
        match (&entry.alias, &entry.shape, entry.role) {
            (Some(alias), ..) => alias.to_string(),
            (_, Shape::Variable(_), _) => format!("v{}", term.0),
            (_, _, Role::Proof) => format!("d{}", term.0),
            // Sections mention it where the user's names are in scope.
            _ if entry.pinned => format!("_f{}", term.0),
            _ => format!("f{}", term.0),
        }
    }

    fn apply(&mut self, head: &str, args: &[Term], role: Role, statement: Option<Term>) -> Term {
        let head = self.heads.get(head).cloned().unwrap_or_else(|| {
            let head: Rc<str> = head.into();
            self.heads.insert(head.clone());
            head
        });
        self.intern(Shape::Apply(head, args.into()), role, statement)
    }

    fn intern(&mut self, shape: Shape, role: Role, statement: Option<Term>) -> Term {
        let hash = |shape: &Shape, statement: Option<Term>| FxBuildHasher.hash_one((shape, statement));
        let own = hash(&shape, statement);
        let is_it = |&other: &Term| self[other].shape == shape && self[other].statement == statement;
        if let Some(&found) = self.table.find(own, is_it) {
            return found;
        }
        let term = Term(self.count() as u32);
        let mut entry =
            Entry { shape, role, statement, free: self.closed.clone(), size: 1, pinned: false, alias: None };
        entry.size = entry.parts().iter().fold(1, |size: u32, &part| size.saturating_add(self[part].size));
        entry.free = self.free_in(term, &entry);
        self.entries.push(entry);
        let entries = &self.entries;
        self.table.insert_unique(own, term, |term| hash(&entries[term.index()].shape, entries[term.index()].statement));
        term
    }

    fn free_in(&self, term: Term, entry: &Entry) -> Rc<[Term]> {
        let sets = entry.parts().iter().chain(&entry.statement).map(|&part| &self[part].free);
        let largest = sets.clone().max_by_key(|set| set.len()).unwrap_or(&self.closed);
        let mut others = sets.filter(|set| !Rc::ptr_eq(set, largest)).flat_map(|set| set.iter().copied());
        let missing = others.by_ref().filter(|variable| largest.binary_search(variable).is_err());
        let mut free: Vec<Term> = missing.collect();
        if free.is_empty() && matches!(entry.shape, Shape::Apply(..) | Shape::Call(..)) {
            return largest.clone();
        }
        free.extend(largest.iter());
        match entry.shape {
            Shape::Variable(_) => free.push(term),
            Shape::Lambda([bound, _]) => free.retain(|&variable| variable != bound),
            _ => {}
        }
        free.sort();
        free.dedup();
        free.into()
    }
}
