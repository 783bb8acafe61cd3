//! Finds the substitution that turns a pattern into a given formula.
//!
//! The two are walked side by side. A hole takes the formula that it first faces, and must face the same one wherever
//! else it stands. Nothing is ever undone, so there is no search, and bound variables must have the same names.

use rustc_hash::FxHashSet;

use crate::kernel::{Formula, Kernel, Kind, Node, Substitution, Symbol, deep, fuel};

/// Which symbols of a pattern may be replaced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holes {
    /// Props, nominals and free variables, as in `Subst`.
    Schematic,
    /// The parameters of a derived rule, bound ones too.
    Parameters,
    /// One free variable.
    Only(Symbol),
}

/// Where matching stopped.
#[derive(Clone, Copy, Debug)]
pub struct Mismatch {
    pub pattern: Formula,
    pub found: Formula,
    /// The symbol that had already been given another value, and that value.
    pub clash: Option<(Symbol, Formula)>,
}

/// Checks neither kinds nor capture: the kernel does, with better reasons.
pub struct Matcher {
    holes: Holes,
    values: Substitution,
    /// The variables bound around the current place.
    bound: Vec<Symbol>,
    visits: usize,
    /// Pairs already matched under the current binders.
    seen: FxHashSet<(Formula, Formula)>,
}

/// Remembering visits pays only where a pattern is large.
const SMALL_PATTERN: usize = 200;

impl Matcher {
    pub fn new(holes: Holes) -> Self {
        Self { holes, values: Substitution::default(), bound: Vec::new(), visits: 0, seen: FxHashSet::default() }
    }

    /// The value of every hole met so far, those that stand for themselves included.
    pub fn into_values(self) -> Substitution {
        self.values
    }

    /// Extends the values so that the pattern becomes `found`.
    pub fn unify(&mut self, kernel: &mut Kernel, pattern: Formula, found: Formula) -> Result<(), Mismatch> {
        let mismatch = Mismatch { pattern, found, clash: None };
        self.visits += 1;
        if kernel.sort(pattern) != kernel.sort(found) {
            return Err(mismatch);
        }
        if self.visits > SMALL_PATTERN {
            if !self.seen.insert((pattern, found)) {
                return Ok(());
            }
            // Under binders, a shared part is visited once for each way down to it.
            kernel.burn(fuel::NEW_FORMULA).map_err(|_| mismatch)?;
        }
        match (kernel.node(pattern), kernel.node(found)) {
            (Node::Atom(symbol), _) if self.is_hole(kernel, symbol) => self.assign(symbol, found, mismatch),
            (Node::Not(a), Node::Not(b)) => deep(|| self.unify(kernel, a, b)),
            (Node::Or(a, b), Node::Or(c, d)) => {
                deep(|| self.unify(kernel, a, c).and_then(|()| self.unify(kernel, b, d)))
            }
            (Node::App(f), Node::App(g)) if f == g => (0..kernel.args(pattern).len()).try_for_each(|at| {
                let (a, b) = (kernel.args(pattern)[at], kernel.args(found)[at]);
                deep(|| self.unify(kernel, a, b))
            }),
            (Node::At(j, a), Node::At(k, b)) => {
                self.unify_symbols(kernel, j, k, mismatch)?;
                deep(|| self.unify(kernel, a, b))
            }
            (Node::Forall(x, a), Node::Forall(y, b)) if self.holes == Holes::Parameters => {
                self.unify_symbols(kernel, x, y, mismatch)?;
                deep(|| self.unify(kernel, a, b))
            }
            (Node::Forall(x, a), Node::Forall(y, b)) if x == y && self.bound.contains(&x) => {
                deep(|| self.unify(kernel, a, b))
            }
            (Node::Forall(x, a), Node::Forall(y, b)) if x == y => {
                let outside = std::mem::take(&mut self.seen);
                self.bound.push(x);
                let result = deep(|| self.unify(kernel, a, b));
                self.bound.pop();
                self.seen = outside;
                result
            }
            _ if pattern == found => Ok(()),
            _ => Err(mismatch),
        }
    }

    fn is_hole(&self, kernel: &Kernel, symbol: Symbol) -> bool {
        let info = kernel.signature.symbol(symbol);
        match self.holes {
            Holes::Parameters => info.parameter,
            Holes::Only(x) => symbol == x && !self.bound.contains(&symbol),
            Holes::Schematic => !info.parameter && info.kind != Kind::Constant && !self.bound.contains(&symbol),
        }
    }

    fn unify_symbols(
        &mut self,
        kernel: &mut Kernel,
        symbol: Symbol,
        found: Symbol,
        mismatch: Mismatch,
    ) -> Result<(), Mismatch> {
        if self.is_hole(kernel, symbol) {
            self.assign(symbol, kernel.atom(found), mismatch)
        } else if symbol == found {
            Ok(())
        } else {
            Err(mismatch)
        }
    }

    fn assign(&mut self, symbol: Symbol, value: Formula, mismatch: Mismatch) -> Result<(), Mismatch> {
        match self.values.get(symbol) {
            Some(earlier) if earlier != value => return Err(Mismatch { clash: Some((symbol, earlier)), ..mismatch }),
            Some(_) => {}
            None => self.values.set(symbol, value),
        }
        Ok(())
    }
}

/// The substitution that makes `formula` of `pattern`, less the symbols that stay as they are.
pub fn instance(kernel: &mut Kernel, pattern: Formula, formula: Formula) -> Result<Substitution, Mismatch> {
    let mut matcher = Matcher::new(Holes::Schematic);
    matcher.unify(kernel, pattern, formula)?;
    let pairs = matcher.values.pairs().iter().copied();
    Ok(pairs.filter(|&(symbol, value)| kernel.as_atom(value) != Some(symbol)).collect())
}
