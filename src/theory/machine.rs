//! How a theory stands to the SMC machine: which theorems are about programs, and what they assume.

use super::{Claim, Fact, Origin, Theory, Vocabulary};
use crate::kernel::{Kind, Op, Sort, Symbol, SymbolInfo, Theorem};

/// What the theorems about runs need to know of the theory `smc`.
#[derive(Clone, Copy)]
pub struct Machine {
    pub exec: Op,
    pub config: Op,
    pub nil: Op,
    pub compile_statement: Op,
    pub variables: Sort,
}

/// An operator's name, argument sorts and result sort, which tell it from any other.
pub fn profile(theory: &Theory, op: Op) -> String {
    let (signature, info) = (&theory.kernel.signature, theory.kernel.signature.op(op));
    let sorts = info.args.iter().chain([&info.result]).map(|&sort| signature.sort_name(sort));
    std::iter::once(info.name.as_str()).chain(sorts).collect::<Vec<_>>().join(" ")
}

impl Machine {
    pub fn of(theory: &Theory) -> Option<Self> {
        theory.files.contains(&Origin::BuiltIn("smc")).then_some(())?;
        let signature = &theory.kernel.signature;
        let op = |wanted| signature.ops().find(|&op| profile(theory, op) == wanted);
        Some(Self {
            exec: op("exec CtrlStack Config Config")?,
            config: op("config ValStack Mem Config")?,
            nil: op("nil ValStack")?,
            compile_statement: op("c Stmt CtrlStack")?,
            variables: signature.op(op("variable Var AExp")?).args[0],
        })
    }

    /// Whether the symbol is a variable of the program, and so names an identifier of its own.
    pub fn is_variable(&self, info: &SymbolInfo) -> bool {
        info.sort == self.variables && info.distinct_group.is_some()
    }
}

/// The named constants of each sort, the distinct ones and then the others.
pub fn constants(theory: &Theory) -> Vec<[Vec<Symbol>; 2]> {
    let signature = &theory.kernel.signature;
    let mut constants = vec![[Vec::new(), Vec::new()]; signature.sorts().len()];
    for symbol in signature.symbols().filter(|&symbol| theory.numeral_value(symbol).is_none()) {
        let info = signature.symbol(symbol);
        if info.kind == Kind::Constant && !info.parameter {
            constants[info.sort.index()][usize::from(info.distinct_group.is_none())].push(symbol);
        }
    }
    constants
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

/// Whether the library proves the fact's axioms: always those of `nat`, and those of `pdl` and
/// `smc` on the machine.
pub fn is_built_in(theory: &Theory, fact: &Fact) -> bool {
    match theory.files[fact.location.file] {
        Origin::BuiltIn("nat" | "smc") => true,
        Origin::BuiltIn("pdl") => theory.files.contains(&Origin::BuiltIn("smc")),
        _ => false,
    }
}

pub fn assumptions(theory: &Theory) -> Vec<Assumption> {
    let axioms = theory.facts.iter().enumerate().filter_map(|(at, fact)| match fact.claim {
        Claim::Axiom(axiom) if !is_built_in(theory, fact) => Some(Assumption::Axiom { fact: at, axiom }),
        _ => None,
    });
    let variables = Machine::of(theory).map(|machine| machine.variables);
    let sorts = theory.kernel.signature.sorts().zip(constants(theory));
    let apart = sorts.filter(|(sort, [distinct, _])| distinct.len() > 1 && Some(*sort) != variables);
    axioms.chain(apart.map(|(sort, _)| Assumption::Distinct(sort))).collect()
}

/// The checked file's theorems about configurations that run a program.
pub fn programs(theory: &Theory, machine: Machine) -> impl Iterator<Item = usize> {
    let kernel = &theory.kernel;
    let runs = move |proof| {
        let formula = kernel.statement(proof);
        kernel.sort(formula) == kernel.signature.op(machine.exec).result
            && Vocabulary::of(kernel, [formula]).ops.contains(&machine.exec)
    };
    let own = theory.facts.iter().enumerate().filter(|(_, fact)| fact.location.file == 0);
    own.filter(move |(_, fact)| matches!(fact.claim, Claim::Theorem { proof, .. } if runs(proof))).map(|(at, _)| at)
}

/// Whether the certificate shows the theory consistent, by the numbers or by the machine.
pub fn has_standard_frame(theory: &Theory) -> bool {
    theory.files.contains(&Origin::BuiltIn("nat")) && assumptions(theory).is_empty()
}
