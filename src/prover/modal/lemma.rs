//! The clauses that the search adds to the solver, each with what it takes to prove it later.

use crate::kernel::{Formula, Literal, Symbol};
use crate::prover::sat::ClauseId;

pub enum ModalLemma {
    /// The application is false, given the false applications and `@`-formulas in the obstacle.
    Modal(Formula, ModalObstacle),
    /// No world of this name makes these formulas true or false. `core` says why.
    Named { name: Symbol, core: ClauseId, demands: Vec<Demand> },
    /// Where the name is true, `formula` implies `@name formula` if `upward`, and else follows from it.
    Intro { name: Symbol, formula: Formula, upward: bool },
    /// The two constants are never true together.
    Distinct(Symbol, Symbol),
}

/// Why a formula must have a value at a named world.
#[derive(Clone, Copy)]
pub enum Demand {
    /// It is the name.
    Name,
    /// `@name formula` has that value.
    At(Formula, bool),
    /// It is an `@`-formula, and so has one value everywhere.
    Rigid(Literal),
}

/// Why the arguments of an application cannot all have a world.
pub enum ModalObstacle {
    /// The argument at `place` has none, where that argument of each of `boxes` is false and `rigid` holds.
    Argument { place: usize, core: ClauseId, boxes: Vec<Formula>, rigid: Vec<Literal> },
    /// Some argument of this false application must be false, and each choice meets its obstacle.
    Cases(Formula, Vec<ModalObstacle>),
}

impl ModalObstacle {
    /// Calls `visit` with the core, the boxes and the rigid literals of each case.
    pub fn for_each_case(&self, visit: &mut impl FnMut(ClauseId, &[Formula], &[Literal])) {
        let mut pending = vec![self];
        while let Some(obstacle) = pending.pop() {
            match obstacle {
                Self::Argument { core, boxes, rigid, .. } => visit(*core, boxes, rigid),
                Self::Cases(_, cases) => pending.extend(cases),
            }
        }
    }
}

impl ModalLemma {
    /// The clauses that its proof turns into steps of their own.
    pub fn cores(&self) -> Vec<ClauseId> {
        let mut cores = Vec::new();
        match self {
            Self::Modal(_, obstacle) => obstacle.for_each_case(&mut |core, _, _| cores.push(core)),
            Self::Named { core, .. } => cores.push(*core),
            Self::Intro { .. } | Self::Distinct(..) => {}
        }
        cores
    }
}
