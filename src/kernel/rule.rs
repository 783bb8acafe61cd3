//! The axioms and rules, each with the data that fixes its conclusion.

use super::{Formula, Fresh, Op, Refutation, Sort, Substitution, Symbol, handle};

handle!(
    /// A derived step. The steps it rests on have smaller handles.
    Theorem
);
handle!(RuleId);

#[derive(Clone)]
pub struct Step {
    pub formula: Formula,
    pub rule: Rule,
    /// Whether it rests on a derived rule's premises or parameters, and so holds only there.
    pub local: bool,
}

/// An operator with one argument left open, written `f(..a..)` once `a` is put there.
#[derive(Clone, Debug)]
pub struct Place {
    pub op: Op,
    /// All the arguments; the one at `index` is ignored.
    pub args: Box<[Formula]>,
    pub index: usize,
}

/// A field `sort` is the sort of the conclusion, where nothing else decides it.
#[derive(Clone, Debug)]
pub enum Rule {
    /// The member of [`super::Kernel::axioms`] at this position.
    Axiom(usize),
    /// The premise at this position of the derived rule being proved.
    Premise(usize),
    /// `~@c d`, a member of Λ for constants declared distinct.
    Distinct { sort: Sort, c: Symbol, d: Symbol },
    /// A derived rule, with a value for each parameter.
    Apply { rule: RuleId, values: Substitution, premises: Box<[Theorem]> },

    /// A propositional consequence; a tautology if there are no premises.
    Pl { premises: Box<[Theorem]>, goal: Formula, refutation: Refutation },
    /// `f#(..a -> b..) -> f#(..a..) -> f#(..b..)`
    K { place: Place, a: Formula, b: Formula },
    /// `f(a, ..) <-> ~f#(~a, ..)`
    Dual { op: Op, args: Box<[Formula]> },
    /// From `a` and `a -> b`, `b`.
    Mp { minor: Theorem, major: Theorem },
    /// From `a`, `f#(..a..)`.
    Ug { place: Place, premise: Theorem },
    /// Props go to formulas, nominals to nominals or constants, and free variables to terms.
    /// With terms other than state symbols it is a derived rule, by Λ's scheme for terms.
    Subst { premise: Theorem, by: Substitution },

    /// `@j (a -> b) -> @j a -> @j b`
    KAt { sort: Sort, j: Symbol, a: Formula, b: Formula },
    /// `@k @j a <-> @j a`
    Agree { sort: Sort, k: Symbol, j: Symbol, a: Formula },
    /// `@j a <-> ~@j ~a`
    SelfDual { sort: Sort, j: Symbol, a: Formula },
    /// `j -> (a <-> @j a)`
    Intro { j: Symbol, a: Formula },
    /// `f(..@j a..) -> @j a`
    Back { place: Place, j: Symbol, a: Formula },
    /// `@j j`
    Ref { sort: Sort, j: Symbol },
    /// From `@j a`, `@j a` at another sort.
    Broadcast { sort: Sort, premise: Theorem },
    /// From `a`, `@j a`.
    GenAt { sort: Sort, j: Symbol, premise: Theorem },
    /// From `@j a`, `a`, if `j` is not constant and not in `a`.
    NameAt { premise: Theorem },
    /// From `@j f(..k..) /\ @k a -> b`, with `k` at `index`, `@j f(..a..) -> b`, if `k` is not
    /// constant and not in that conclusion.
    Paste { premise: Theorem, index: usize },

    /// `(forall x. a -> b) -> a -> forall x. b`, if `x` is not free in `a`.
    Q1 { x: Symbol, a: Formula, b: Formula },
    /// `(forall x. a) -> a[term/x]`. It is Q2 for a state symbol, and a member of Λ for any other term.
    Q2 { x: Symbol, a: Formula, term: Formula },
    /// `exists x. x`
    Name { x: Symbol },
    /// `(forall x. f#(..a..)) -> f#(..forall x. a..)`, if `x` is free in no other argument.
    Barcan { x: Symbol, place: Place, a: Formula },
    /// `(forall x. @j a) -> @j forall x. a`
    BarcanAt { sort: Sort, x: Symbol, j: Symbol, a: Formula },
    /// `@k x /\ @j x -> @k j`
    NomX { sort: Sort, k: Symbol, j: Symbol, x: Symbol },
    /// From `a`, `forall x. a`.
    Gen { x: Symbol, premise: Theorem },
    /// From `a[j/x]`, `forall x. a`, if `j` is not constant and not in `a`.
    GenNom { x: Symbol, a: Formula, j: Symbol, premise: Theorem },
}

impl Rule {
    /// The steps it cites.
    pub fn premises(&self) -> impl Iterator<Item = Theorem> {
        use std::slice::from_ref;
        let (first, second): (&[Theorem], _) = match self {
            Rule::Apply { premises, .. } | Rule::Pl { premises, .. } => (premises, None),
            Rule::Mp { minor, major } => (from_ref(minor), Some(*major)),
            Rule::Ug { premise, .. }
            | Rule::Subst { premise, .. }
            | Rule::Broadcast { premise, .. }
            | Rule::GenAt { premise, .. }
            | Rule::NameAt { premise }
            | Rule::Paste { premise, .. }
            | Rule::Gen { premise, .. }
            | Rule::GenNom { premise, .. } => (from_ref(premise), None),
            _ => (&[], None),
        };
        first.iter().copied().chain(second)
    }
}

/// A rule proved once, for all values of its parameters that meet its conditions.
#[derive(Clone, Debug)]
pub struct DerivedRule {
    pub parameters: Vec<Symbol>,
    pub conditions: Vec<Fresh>,
    pub premises: Vec<Formula>,
    /// The last step of its proof.
    pub conclusion: Theorem,
}

/// Why the kernel refused a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Violation {
    /// The formula breaks the sorts, or is outside the logic's language.
    IllFormed,
    /// The cited steps, or the instantiation, do not have the rule's form.
    Shape,
    /// The premise at this position should have been that formula.
    Premise {
        position: usize,
        expected: Formula,
    },
    /// The refutation does not replay.
    NotRefuted,
    /// The nominal occurs in the formula, or the variable is free in it.
    Occurs {
        symbol: Symbol,
        formula: Formula,
    },
    /// The value for `symbol` would bring a free variable under its binder.
    Captured {
        binder: Symbol,
        symbol: Symbol,
        value: Formula,
    },
    /// The rule needs a nominal that is not constant.
    NotANominal(Symbol),
    /// The value is of the wrong kind or sort to stand for the symbol.
    Unfit {
        symbol: Symbol,
        value: Formula,
    },
    NotDistinct,
    /// The result of a substitution depends on the parameters, for want of this condition.
    Undecided(Fresh),
    /// Parameters, or a step that rests on them, were used outside their rule or in `Subst`.
    Parameters,
    /// A substitution took more work than [`super::Kernel::refuel`] allowed.
    OutOfFuel,
}
