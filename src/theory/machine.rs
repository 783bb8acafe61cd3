//! How a theory stands to the SMC machine: which theorems are about programs, and what they assume.

use super::built_in::{BuiltInOp, BuiltInSort};
use super::interpretation::Interpretation;
use super::{BuiltInTheory, Claim, Fact, Theory, Vocabulary};
use crate::kernel::{Op, Sort, Theorem};

/// What the theorems about runs need to know of the theory `smc`.
#[derive(Clone, Copy)]
pub struct Machine {
    pub controls: Sort,
    pub configurations: Sort,
    pub memories: Sort,
    pub exec: Op,
    pub config: Op,
    pub nil: Op,
    pub compile_statement: Op,
}

impl Machine {
    pub fn of(theory: &Theory) -> Option<Self> {
        Some(Self {
            controls: BuiltInSort::CtrlStack.find(theory)?,
            configurations: BuiltInSort::Config.find(theory)?,
            memories: BuiltInSort::Mem.find(theory)?,
            exec: BuiltInOp::Exec.find(theory)?,
            config: BuiltInOp::Config.find(theory)?,
            nil: BuiltInOp::Nil.find(theory)?,
            compile_statement: BuiltInOp::CompileStmt.find(theory)?,
        })
    }
}

/// An axiom of a built-in theory, which the library proves of the numbers or of the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProvedAxiom {
    /// An index into [`Theory::facts`].
    pub fact: usize,
    pub axiom: Theorem,
}

/// A member of Λ that the standard frame is not known to validate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assumption {
    /// `fact` is an index into [`Theory::facts`].
    Axiom { fact: usize, axiom: Theorem },
    /// That the distinct constants of this sort differ. Those of sort `Var` do on the machine.
    Distinct(Sort),
}

impl Assumption {
    pub fn describe(self, theory: &Theory) -> String {
        match self {
            Assumption::Axiom { fact, .. } => theory.facts[fact].name.clone(),
            Assumption::Distinct(sort) => format!("distinct {}", theory.kernel.signature.sort_name(sort)),
        }
    }
}

/// Whether the fact comes from a built-in theory that has its meaning here.
fn is_interpreted(theory: &Theory, fact: &Fact) -> bool {
    let built_in = BuiltInTheory::of(&theory.files[fact.location.file]);
    built_in.is_some_and(|built_in| theory.imports(built_in.interpreter()))
}

/// Those of `nat`, and on the machine those of `pdl` and `smc`.
pub fn proved_axioms(theory: &Theory) -> Vec<ProvedAxiom> {
    let mut proved = Vec::new();
    for (at, fact) in theory.facts.iter().enumerate() {
        if let Claim::Axiom(axiom) = fact.claim
            && is_interpreted(theory, fact)
        {
            proved.push(ProvedAxiom { fact: at, axiom });
        }
    }
    proved
}

/// The rest of Λ, but for the obligations.
pub fn assumptions(theory: &Theory) -> Vec<Assumption> {
    let mut assumptions = Vec::new();
    for (at, fact) in theory.facts.iter().enumerate() {
        if let Claim::Axiom(axiom) = fact.claim
            && !is_interpreted(theory, fact)
        {
            assumptions.push(Assumption::Axiom { fact: at, axiom });
        }
    }
    let interpretation = Interpretation::of(theory);
    for sort in theory.kernel.signature.sorts() {
        if interpretation.constants(sort).distinct.len() > 1 && !interpretation.has_identifiers(sort) {
            assumptions.push(Assumption::Distinct(sort));
        }
    }
    assumptions
}

/// The checked file's theorems about configurations that run a program, as indices into [`Theory::facts`].
pub fn programs(theory: &Theory, machine: Machine) -> Vec<usize> {
    let kernel = &theory.kernel;
    let runs_a_program = |fact: &Fact| {
        let Claim::Theorem { proof, .. } = fact.claim else { return false };
        let formula = kernel.statement(proof);
        kernel.sort(formula) == machine.configurations && Vocabulary::of(kernel, [formula]).ops.contains(&machine.exec)
    };
    let facts = theory.facts.iter().enumerate();
    facts.filter(|(_, fact)| fact.location.file == 0 && runs_a_program(fact)).map(|(at, _)| at).collect()
}

/// Whether the certificate shows the theory consistent, by the numbers or by the machine.
pub fn has_standard_frame(theory: &Theory) -> bool {
    theory.imports(BuiltInTheory::Nat) && assumptions(theory).is_empty()
}
