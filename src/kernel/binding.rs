//! Occurrence and substitution. With parameters about, "occurs" means "may occur in an instance".

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::{Formula, Kernel, Kind, Node, Symbol, Violation, deep, fuel};

/// A condition of a derived rule: a nominal does not occur, or a variable is not free, in what
/// `within` stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fresh {
    pub symbol: Symbol,
    pub within: Symbol,
}

/// A simultaneous replacement of symbols by formulas.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Substitution(Vec<(Symbol, Formula)>);

impl Substitution {
    pub fn get(&self, symbol: Symbol) -> Option<Formula> {
        self.0.binary_search_by_key(&symbol, |pair| pair.0).ok().map(|at| self.0[at].1)
    }

    pub fn set(&mut self, symbol: Symbol, value: Formula) {
        match self.0.binary_search_by_key(&symbol, |pair| pair.0) {
            Ok(at) => self.0[at].1 = value,
            Err(at) => self.0.insert(at, (symbol, value)),
        }
    }

    /// Sorted by symbol.
    pub fn pairs(&self) -> &[(Symbol, Formula)] {
        &self.0
    }
}

impl FromIterator<(Symbol, Formula)> for Substitution {
    fn from_iter<I: IntoIterator<Item = (Symbol, Formula)>>(pairs: I) -> Self {
        let mut substitution = Self::default();
        pairs.into_iter().for_each(|(symbol, value)| substitution.set(symbol, value));
        substitution
    }
}

type Memo = FxHashMap<Formula, Formula>;
/// Answers of [`Kernel::occurs`]. Without them, each of many nested binders would search its whole body.
type Occurrences = FxHashMap<(Symbol, Formula), bool>;

impl Kernel {
    /// Whether the symbol occurs in the formula; for a variable, whether it occurs free.
    pub fn occurs(&self, symbol: Symbol, formula: Formula) -> bool {
        let is_parameter = self.signature.symbol(symbol).parameter;
        let mut pending: SmallVec<[Formula; 16]> = smallvec::smallvec![formula];
        let mut seen = FxHashSet::default();
        while let Some(next) = pending.pop() {
            if !(is_parameter || self.has_parameter(next) || self.may_mention(next, symbol)) {
                continue;
            }
            match self.node(next) {
                Node::Atom(other) | Node::At(other, _) if self.may_contain(other, symbol) => return true,
                Node::Forall(x, _) if x == symbol => {}
                Node::Not(a) => pending.push(a),
                _ if seen.insert(next) => pending.extend(self.parts(next)),
                _ => {}
            }
        }
        false
    }

    fn occurs_known(&mut self, symbol: Symbol, formula: Formula, known: &mut Occurrences) -> Result<bool, Violation> {
        let is_parameter = self.signature.symbol(symbol).parameter;
        match self.node(formula) {
            _ if !(is_parameter || self.has_parameter(formula) || self.may_mention(formula, symbol)) => {
                return Ok(false);
            }
            Node::Atom(other) => return Ok(self.may_contain(other, symbol)),
            Node::At(j, _) if self.may_contain(j, symbol) => return Ok(true),
            Node::Forall(x, _) if x == symbol => return Ok(false),
            _ => {}
        }
        if let Some(&answer) = known.get(&(symbol, formula)) {
            return Ok(answer);
        }
        self.burn(fuel::VISIT)?;
        let mut answer = false;
        for part in self.parts(formula).collect::<SmallVec<[Formula; 4]>>() {
            answer = answer || deep(|| self.occurs_known(symbol, part, known))?;
        }
        known.insert((symbol, formula), answer);
        Ok(answer)
    }

    /// Whether an instance of `within` may be, or hold, the same instance of `symbol`.
    pub fn may_contain(&self, within: Symbol, symbol: Symbol) -> bool {
        let (outer, inner) = (self.signature.symbol(within), self.signature.symbol(symbol));
        if within == symbol || !(outer.parameter || inner.parameter) {
            return within == symbol;
        }
        let fresh = |symbol, within| self.conditions.contains(&Fresh { symbol, within });
        let alike = outer.kind == inner.kind && outer.sort == inner.sort;
        match outer.kind {
            Kind::Prop | Kind::Term => outer.parameter && !fresh(symbol, within),
            Kind::Constant if outer.parameter && inner.kind == Kind::Nominal => {
                outer.sort == inner.sort && !fresh(symbol, within)
            }
            _ => alike && !fresh(symbol, within) && !fresh(within, symbol),
        }
    }

    /// Replaces props, nominals and free variables, and refuses to capture a variable.
    pub fn substitute(&mut self, formula: Formula, by: &Substitution) -> Result<Formula, Violation> {
        self.free_if_small(|kernel| kernel.expand(formula, by))
    }

    /// [`Kernel::substitute`] for an abbreviation, which burns fuel however small it is.
    pub fn expand(&mut self, formula: Formula, by: &Substitution) -> Result<Formula, Violation> {
        self.substitute_in(formula, by, &mut Memo::default(), &mut Occurrences::default())
    }

    /// `formula[value/x]`
    pub fn substitute_one(&mut self, formula: Formula, x: Symbol, value: Formula) -> Result<Formula, Violation> {
        if self.as_atom(value) == Some(x) {
            return Ok(formula);
        }
        self.substitute(formula, &Substitution(vec![(x, value)]))
    }

    fn substitute_in(
        &mut self,
        formula: Formula,
        by: &Substitution,
        memo: &mut Memo,
        known: &mut Occurrences,
    ) -> Result<Formula, Violation> {
        let undecided = |kernel: &Self, other: Symbol| {
            let mut replaced = by.0.iter().map(|pair| pair.0);
            let symbol = replaced.find(|&symbol| symbol != other && kernel.may_contain(other, symbol));
            symbol.map_or(Ok(()), |symbol| Err(Violation::Undecided(Fresh { symbol, within: other })))
        };
        let node = self.node(formula);
        if let Node::Atom(symbol) = node {
            return by.get(symbol).map_or_else(|| undecided(self, symbol).map(|()| formula), Ok);
        }
        if let Some(&done) = memo.get(&formula) {
            return Ok(done);
        }
        let result = if let Node::Forall(x, body) = node {
            self.burn(fuel::VISIT * by.0.len() as u64)?;
            let mut inner = Substitution::default();
            for &(symbol, value) in &by.0 {
                if symbol == x || !self.occurs_known(symbol, body, known)? {
                    continue;
                }
                inner.0.push((symbol, value));
                let is_captured = self.occurs_known(x, value, known)?;
                self.require(!is_captured, Violation::Captured { binder: x, symbol, value })?;
                self.require(!self.may_contain(x, symbol), Violation::Undecided(Fresh { symbol, within: x }))?;
            }
            let body = match inner.0.len() {
                0 => body,
                _ if by.get(x).is_none() => deep(|| self.substitute_in(body, by, memo, known))?,
                _ => deep(|| self.substitute_in(body, &inner, &mut Memo::default(), known))?,
            };
            self.paid_for(|kernel| Ok(kernel.forall(x, body)))?
        } else {
            self.rebuild(formula, by, |kernel, part| kernel.substitute_in(part, by, memo, known))?
        };
        memo.insert(formula, result);
        Ok(result)
    }

    /// Fills in the parameters of a derived rule. Binders are filled in too, and may capture.
    pub fn instantiate(&mut self, formula: Formula, by: &Substitution) -> Result<Formula, Violation> {
        self.free_if_small(|kernel| kernel.instantiate_in(formula, by, &mut Memo::default()))
    }

    fn instantiate_in(&mut self, formula: Formula, by: &Substitution, memo: &mut Memo) -> Result<Formula, Violation> {
        if !self.has_parameter(formula) {
            return Ok(formula);
        }
        if let Some(&done) = memo.get(&formula) {
            return Ok(done);
        }
        let result = self.rebuild(formula, by, |kernel, part| kernel.instantiate_in(part, by, memo))?;
        memo.insert(formula, result);
        Ok(result)
    }

    /// The symbol that takes the place of a nominal or a binder's variable.
    pub(super) fn renamed(&self, symbol: Symbol, by: &Substitution) -> Result<Symbol, Violation> {
        let Some(value) = by.get(symbol) else { return Ok(symbol) };
        self.as_atom(value).ok_or(Violation::Unfit { symbol, value })
    }

    /// Builds the formula again with its own symbol replaced and `map` applied to its parts.
    fn rebuild(
        &mut self,
        formula: Formula,
        by: &Substitution,
        mut map: impl FnMut(&mut Self, Formula) -> Result<Formula, Violation>,
    ) -> Result<Formula, Violation> {
        let mut parts: SmallVec<[Formula; 4]> = self.parts(formula).collect();
        for part in &mut parts {
            *part = deep(|| map(self, *part))?;
        }
        // A wide operator takes as much room as several formulas.
        self.burn(fuel::VISIT * (1 + parts.len() as u64 / 4))?;
        self.paid_for(|kernel| {
            Ok(match kernel.node(formula) {
                Node::Bot => formula,
                Node::Atom(symbol) => by.get(symbol).unwrap_or(formula),
                Node::Not(_) => kernel.not(parts[0]),
                Node::Or(..) => kernel.or(parts[0], parts[1]),
                Node::App(op) => kernel.app(op, &parts),
                Node::At(j, _) => kernel.at(kernel.sort(formula), kernel.renamed(j, by)?, parts[0]),
                Node::Forall(x, _) => kernel.forall(kernel.renamed(x, by)?, parts[0]),
            })
        })
    }
}
