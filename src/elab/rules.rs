//! The rules that a step may name.

use super::instantiate::{self as find, Finder};
use crate::kernel::Logic::{self, Binders, Hybrid, K};
use crate::kernel::Theorem;
use crate::prover::{self, Failure, Goal};
use crate::theory::Theory;

pub type Tactic = fn(&mut Theory, &Goal) -> Result<Theorem, Failure>;

pub struct BuiltInRule {
    pub name: &'static str,
    /// The weakest logic that has it.
    pub logic: Logic,
    /// What it derives, for messages.
    pub form: &'static str,
    pub method: RuleMethod,
}

#[derive(Clone, Copy)]
pub enum RuleMethod {
    Hyp,
    Taut,
    Pl,
    Mp,
    Subst,
    /// One of the kernel's own rules.
    Kernel {
        citations: usize,
        finder: Finder,
    },
    Tactic(Tactic),
}

const fn rule(name: &'static str, logic: Logic, method: RuleMethod, form: &'static str) -> BuiltInRule {
    BuiltInRule { name, logic, form, method }
}

const fn axiom(name: &'static str, logic: Logic, finder: Finder, form: &'static str) -> BuiltInRule {
    rule(name, logic, RuleMethod::Kernel { citations: 0, finder }, form)
}

const fn unary(name: &'static str, logic: Logic, finder: Finder, form: &'static str) -> BuiltInRule {
    rule(name, logic, RuleMethod::Kernel { citations: 1, finder }, form)
}

const fn tactic(name: &'static str, logic: Logic, tactic: Tactic, form: &'static str) -> BuiltInRule {
    rule(name, logic, RuleMethod::Tactic(tactic), form)
}

#[rustfmt::skip]
const RULES: &[BuiltInRule] = &[
    rule("Hyp", K, RuleMethod::Hyp, "a hypothesis of the theorem"),
    rule("Taut", K, RuleMethod::Taut, "a propositional tautology"),
    rule("PL", K, RuleMethod::Pl, "a propositional consequence of the cited steps"),
    rule("MP", K, RuleMethod::Mp, "from `A` and `A -> B`, `B`"),
    rule("Subst", K, RuleMethod::Subst, "from `A`, `A` with its props, nominals and free variables replaced uniformly"),
    axiom("K", K, find::k, "`f#(.., A -> B, ..) -> f#(.., A, ..) -> f#(.., B, ..)`"),
    axiom("Dual", K, find::dual, "`f(A, ..) <-> ~f#(~A, ..)`"),
    unary("UG", K, find::ug, "from `A`, `f#(.., A, ..)`"),

    axiom("KAt", Hybrid, find::k_at, "`@j (A -> B) -> @j A -> @j B`"),
    axiom("Agree", Hybrid, find::agree, "`@k @j A <-> @j A`"),
    axiom("SelfDual", Hybrid, find::self_dual, "`@j A <-> ~@j ~A`"),
    axiom("Intro", Hybrid, find::intro, "`j -> (A <-> @j A)`"),
    axiom("Back", Hybrid, find::back, "`f(.., @j A, ..) -> @j A`"),
    axiom("Ref", Hybrid, find::reflexivity, "`@j j`"),
    axiom("Distinct", Hybrid, find::distinct, "`~@c d`, for two constants declared by `distinct const`"),
    unary("Broadcast", Hybrid, find::broadcast, "from `@j A` at one sort, `@j A` at any"),
    unary("GenAt", Hybrid, find::gen_at, "from `A`, `@j A`"),
    unary("NameAt", Hybrid, find::name_at, "from `@j A`, `A`, if `j` is not a constant and not in `A`"),
    unary("Paste", Hybrid, find::paste,
        "from `@j f(.., k, ..) /\\ @k A -> B`, `@j f(.., A, ..) -> B`, if `k` is not a constant and not in that conclusion"),

    axiom("Q1", Binders, find::q1, "`(forall x. A -> B) -> A -> forall x. B`, if `x` is not free in `A`"),
    axiom("Q2", Binders, find::q2, "`(forall x. A) -> A[z/x]`, for a state symbol `z` that is not captured"),
    axiom("Inst", Binders, find::inst, "`(forall x. A) -> A[t/x]`, for a term `t` whose variables are not captured"),
    axiom("Name", Binders, find::name, "`exists x. x`"),
    axiom("Barcan", Binders, find::barcan,
        "`(forall x. f#(.., A, ..)) -> f#(.., forall x. A, ..)`, if `x` is free in no other argument"),
    axiom("BarcanAt", Binders, find::barcan_at, "`(forall x. @j A) -> @j forall x. A`"),
    axiom("NomX", Binders, find::nom_x, "`@k x /\\ @j x -> @k j`"),
    unary("Gen", Binders, find::generalise, "from `A`, `forall x. A`"),
    unary("GenNom", Binders, find::gen_nom, "from `A[j/x]`, `forall x. A`, if `j` is not a constant and not in `A`"),

    tactic("auto", Logic::K, prover::auto::auto, "what follows in H(@) from the cited steps and facts"),
    tactic("ML", Logic::K, prover::auto::auto, "another name for auto"),
    tactic("Replace", Logic::K, prover::replace::tactic, "replacement of equivalents, by what it cites"),
    tactic("Exec", Logic::Binders, prover::exec::tactic, "`A -> [p] B`, by running the program `p`"),
    tactic("Arith", Logic::Binders, prover::arith::tactic, "a fact about numbers, which the certificate proves"),
];

pub fn all() -> impl Iterator<Item = &'static BuiltInRule> {
    RULES.iter()
}

pub fn named(name: &str) -> Option<&'static BuiltInRule> {
    all().find(|rule| rule.name.eq_ignore_ascii_case(name))
}

pub fn logic_name(logic: Logic) -> &'static str {
    match logic {
        K => "K",
        Hybrid => "H(@)",
        Binders => "H(@,forall)",
    }
}
