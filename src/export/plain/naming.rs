//! Writes one plain statement as a term, under the user's names.
//!
//! No two names that are in scope together are the same, so nothing is ever captured. The later one gets a prime.

use rustc_hash::{FxHashMap, FxHashSet};

use super::statement::{Definition, Name, Plain, Quantifier, Role, Sign};
use super::wording::{ALL_DIFFERENT, BOOLEAN, DECIDE, FALSE, FALSITY, NUMBER, TRUE, TRUTH, Wording, WrittenDefinition};
use crate::export::Target;
use crate::export::identifiers::primed;
use crate::export::term::notation::*;
use crate::export::term::{Term, Word};
use crate::kernel::{Sort, deep};
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;

/// For the worlds that operators reach, and for all those of a frame condition.
const REACHED: &[&str] = &["v", "u", "v'", "u'"];
const IN_CONDITIONS: &[&str] = &["x", "y", "z", "u", "v", "w"];

pub struct Naming<'a> {
    wording: &'a Wording,
    theory: &'a Theory,
    numbers: Option<Numbers>,
    /// What each name in scope is written as.
    terms: FxHashMap<Name, Term>,
    taken: FxHashSet<String>,
    letters: &'static [&'static str],
    /// What stands before the name of a definition.
    pub module: &'static str,
    /// Whether a binder has its type where the kernels might not find it.
    pub shows_types: bool,
}

impl<'a> Naming<'a> {
    pub fn new(wording: &'a Wording, theory: &'a Theory, numbers: Option<Numbers>) -> Self {
        let (terms, taken) = Default::default();
        Self { wording, theory, numbers, terms, taken, letters: REACHED, module: "", shows_types: true }
    }

    /// Gives the name a term that is no binder of the user's.
    pub fn set(&mut self, name: Name, term: Term) {
        self.terms.insert(name, term);
    }

    pub fn get(&self, name: Name) -> Option<Term> {
        self.terms.get(&name).cloned()
    }

    /// Whether the name is one of the sorts of `nat`, which are no parameters.
    pub fn is_fixed(&self, name: Name) -> bool {
        matches!((name, self.numbers), (Name::Sort(sort), Some(numbers)) if numbers.has_sort(sort))
    }

    /// A name for a hypothesis, for the rest of the statement.
    pub fn hypothesis(&mut self, name: &str) -> Term {
        let claimed = self.claim(&[name]);
        Term::name(self.wording.target.spell_chosen(&claimed))
    }

    /// The first of the wishes that is free, or else a variant of the first.
    fn claim(&mut self, wishes: &[&str]) -> String {
        let is_taken = |name: &str| self.taken.contains(name) || self.wording.is_global(name);
        let wish = wishes.iter().find(|wish| !is_taken(wish)).unwrap_or(&wishes[0]);
        let claimed = primed(wish, is_taken);
        self.taken.insert(claimed.clone());
        claimed
    }

    /// Brings the name into scope, and gives what it takes there.
    fn bind(&mut self, name: Name) -> String {
        let signature = &self.theory.kernel.signature;
        let of_symbol = |symbol| Some(signature.symbol(symbol).name.clone()).filter(|name| !name.starts_with('?'));
        let written = match name {
            Name::Sort(sort) => Some(signature.sort_name(sort).to_owned()),
            Name::Element(sort) => Some(format!("some_{}", signature.sort_name(sort))),
            Name::Numerals(_) => Some("number".to_owned()),
            Name::Op(op) => Some(signature.op(op).name.clone()),
            Name::Symbol(symbol) => of_symbol(symbol),
            Name::Local(local) => match local.role {
                Role::Value(symbol) | Role::Predicate(symbol) => of_symbol(symbol),
                Role::Here if self.letters == REACHED => Some("w".to_owned()),
                Role::Here | Role::Reached => None,
            },
        };
        let claimed = match &written {
            Some(written) => self.claim(&[written]),
            None => self.claim(self.letters),
        };
        self.set(name, Term::name(self.wording.target.spell_chosen(&claimed)));
        claimed
    }

    /// Binds the names for the rest of the statement.
    pub fn binders(&mut self, names: &[Name]) -> Vec<Term> {
        let names: Vec<Name> = names.iter().copied().filter(|&name| !self.is_fixed(name)).collect();
        for &name in &names {
            self.bind(name);
        }
        self.typed(&names)
    }

    /// Names that are in scope, with their types. Neighbours of one type share it.
    pub fn typed(&self, names: &[Name]) -> Vec<Term> {
        let print = crate::export::term::TermPrinter::new(self.wording.target);
        let typed: Vec<(Term, Term)> =
            names.iter().map(|&name| (self.terms[&name].clone(), self.type_of(name))).collect();
        let shared = typed.chunk_by(|(_, one), (_, other)| print.term(one) == print.term(other));
        shared
            .map(|run| run[0].0.clone().apply(run[1..].iter().map(|(name, _)| name.clone())).typed(run[0].1.clone()))
            .collect()
    }

    pub fn carrier(&self, sort: Sort) -> Term {
        match self.numbers {
            Some(numbers) if sort == numbers.nat => self.wording.word(NUMBER),
            Some(numbers) if sort == numbers.bool => self.wording.word(BOOLEAN),
            _ => self.terms[&Name::Sort(sort)].clone(),
        }
    }

    fn type_of(&self, name: Name) -> Term {
        let mut types: Vec<Term> = name.sorts(self.theory).into_iter().map(|sort| self.carrier(sort)).collect();
        match name {
            Name::Sort(_) => types.push(Term::name("Type")),
            Name::Numerals(_) => types.insert(0, self.wording.word(NUMBER)),
            Name::Op(op) if self.theory.kernel.signature.op(op).functional => types.rotate_left(1),
            Name::Op(_) => types.push(Term::name("Prop")),
            _ if name.is_predicate(self.theory) => types.push(Term::name("Prop")),
            _ => {}
        }
        types.into_iter().rev().reduce(|result, argument| IMPLIES.of(argument, result)).expect("a type has a result")
    }

    /// A frame condition, whose symbols are those of the theory that it was derived in.
    pub fn condition(&mut self, home: &'a Theory, condition: &Plain) -> Term {
        let outer = (std::mem::replace(&mut self.theory, home), std::mem::replace(&mut self.letters, IN_CONDITIONS));
        let term = self.term(condition);
        (self.theory, self.letters) = outer;
        term
    }

    pub fn term(&mut self, plain: &Plain) -> Term {
        deep(|| match plain {
            Plain::Apply(Name::Sort(sort), _) => self.carrier(*sort),
            Plain::Apply(name, args) => self.terms[name].clone().apply(self.terms_of(args)),
            Plain::Defined(definition, args) => {
                let written = definition.parameters.iter().zip(args.iter());
                let explicit =
                    written.filter(|&(&name, _)| !self.is_fixed(name) && !self.is_implicit(definition, name));
                let explicit: Vec<Plain> = explicit.map(|(_, arg)| arg.clone()).collect();
                Term::name(format!("{}{}", self.module, self.wording.name_of(definition)))
                    .apply(self.terms_of(&explicit))
            }
            Plain::Number(number) => Term::number(number),
            Plain::Boolean(value) => self.wording.word(if *value { TRUE } else { FALSE }),
            Plain::Truth(value) => self.wording.word(if *value { TRUTH } else { FALSITY }),
            Plain::Not(negated) => match &**negated {
                Plain::Infix(Sign::Equal, sides) => UNEQUAL.of(self.term(&sides[0]), self.term(&sides[1])),
                _ => NOT.of(self.term(negated)),
            },
            Plain::Infix(sign, sides) => {
                let (left, right) = (self.term(&sides[0]), self.term(&sides[1]));
                self.infix(*sign, left, right)
            }
            Plain::Bind(quantifier, binders, body) => self.quantified(*quantifier, binders, body),
            Plain::Cases(parts) => {
                let [test, yes, no] = parts.each_ref().map(|part| self.term(part));
                Word { lean: "bif", coq: "if" }.of([test, Term::name("then"), yes, Term::name("else"), no]).enclosed()
            }
            Plain::AllDifferent(items) => self.wording.word(ALL_DIFFERENT).apply([Term::list(self.terms_of(items))]),
        })
    }

    fn terms_of(&mut self, plains: &[Plain]) -> Vec<Term> {
        plains.iter().map(|plain| self.term(plain)).collect()
    }

    /// Lean decides a comparison where Coq has a sign for the test.
    pub fn infix(&self, sign: Sign, left: Term, right: Term) -> Term {
        let infix: &'static Infix = match (sign, self.wording.target) {
            (Sign::And, _) => &AND,
            (Sign::Or, _) => &OR,
            (Sign::Implies, _) => &IMPLIES,
            (Sign::Iff, _) => &IFF,
            (Sign::Equal, _) => &EQUAL,
            (Sign::AtMost, _) => &AT_MOST,
            (Sign::Less, _) => &LESS,
            (Sign::Plus, _) => &PLUS,
            (Sign::Minus, _) => &MINUS,
            (Sign::Times, _) => &TIMES,
            (Sign::DividedBy, _) => &DIVIDED_BY,
            (Sign::TestAtMost, Target::Coq) => &TEST_AT_MOST,
            (Sign::TestEqual, Target::Coq) => &TEST_EQUAL,
            (Sign::TestAtMost, Target::Lean) => return self.wording.word(DECIDE).apply([AT_MOST.of(left, right)]),
            (Sign::TestEqual, Target::Lean) => return self.wording.word(DECIDE).apply([EQUAL.of(left, right)]),
        };
        infix.of(left, right)
    }

    fn quantified(&mut self, quantifier: Quantifier, names: &[Name], body: &Plain) -> Term {
        let outer: Vec<Option<Term>> = names.iter().map(|&name| self.get(name)).collect();
        let claimed: Vec<String> = names.iter().map(|&name| self.bind(name)).collect();
        // A world that an operator reaches is an argument of its relation, which gives it a type.
        let has_evident_type = |name: &Name| matches!(name, Name::Local(local) if local.role == Role::Reached && !self.is_fixed(Name::Sort(local.sort)));
        let binders = if self.shows_types && !names.iter().all(has_evident_type) {
            self.typed(names)
        } else {
            names.iter().map(|name| self.terms[name].clone()).collect()
        };
        let body = self.term(body);
        for ((name, outer), claimed) in names.iter().zip(outer).zip(claimed) {
            self.taken.remove(&claimed);
            match outer {
                Some(term) => self.terms.insert(*name, term),
                None => self.terms.remove(name),
            };
        }
        match quantifier {
            Quantifier::Forall => FORALL.of(binders, body),
            Quantifier::Exists => EXISTS.of(binders, body),
            Quantifier::Lambda => LAMBDA.of(binders, body),
        }
    }

    /// A sort is left to the kernels where another argument has it in its type.
    fn is_implicit(&self, definition: &Definition, name: Name) -> bool {
        let Name::Sort(sort) = name else { return false };
        let is_a_lambda = |other: &Name| matches!(other, Name::Local(_)) && other.is_predicate(self.theory);
        definition.parameters.iter().any(|other| !is_a_lambda(other) && other.sorts(self.theory).contains(&sort))
    }

    /// Its name is left empty.
    pub fn definition(mut self, definition: &Definition) -> WrittenDefinition {
        let (implicit, explicit): (Vec<Name>, Vec<Name>) =
            definition.parameters.iter().partition(|&&name| self.is_implicit(definition, name));
        let mut binders: Vec<Term> = self.binders(&implicit).into_iter().map(Term::implicit).collect();
        binders.extend(self.binders(&explicit));
        let result = definition.sort.map_or_else(|| Term::name("Prop"), |sort| self.carrier(sort));
        WrittenDefinition { name: String::new(), binders, result, body: self.term(&definition.body) }
    }
}
