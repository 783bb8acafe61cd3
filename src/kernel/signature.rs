//! Sorts, operators and the symbols that stand as atoms.

use super::handle;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Logic {
    K,
    /// H(@)
    Hybrid,
    /// H(@,∀)
    Binders,
}

handle!(Sort);
handle!(Op);
handle!(Symbol);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// As a parameter: any formula.
    Prop,
    Nominal,
    /// As a parameter: any nominal or constant.
    Constant,
    Variable,
    /// Only as a parameter: any term.
    Term,
}

impl Kind {
    /// Whether `@` takes such a symbol.
    pub fn is_name(self) -> bool {
        matches!(self, Kind::Nominal | Kind::Constant)
    }

    pub fn is_state_symbol(self) -> bool {
        self.is_name() || self == Kind::Variable
    }

    /// The weakest logic that has such symbols.
    pub fn logic(self) -> Logic {
        match self {
            Kind::Prop => Logic::K,
            Kind::Nominal | Kind::Constant => Logic::Hybrid,
            Kind::Variable | Kind::Term => Logic::Binders,
        }
    }
}

#[derive(Clone, Debug)]
pub struct SymbolInfo {
    pub name: String,
    pub kind: Kind,
    pub sort: Sort,
    /// A parameter of a derived rule stands for anything of its kind.
    pub parameter: bool,
    /// Constants of one group name different worlds.
    pub distinct_group: Option<u32>,
}

impl SymbolInfo {
    pub fn new(name: impl Into<String>, kind: Kind, sort: Sort) -> Self {
        Self { name: name.into(), kind, sort, parameter: false, distinct_group: None }
    }
}

#[derive(Clone, Debug)]
pub struct OpInfo {
    pub name: String,
    pub args: Vec<Sort>,
    pub result: Sort,
    /// A functional operator builds terms.
    pub functional: bool,
}

/// It only grows. Names are for display, and need not be unique.
#[derive(Clone)]
pub struct Signature {
    logic: Logic,
    sorts: Vec<String>,
    ops: Vec<OpInfo>,
    symbols: Vec<SymbolInfo>,
}

impl Signature {
    pub(super) fn new(logic: Logic) -> Self {
        Self { logic, sorts: Vec::new(), ops: Vec::new(), symbols: Vec::new() }
    }

    pub fn logic(&self) -> Logic {
        self.logic
    }

    pub fn add_sort(&mut self, name: impl Into<String>) -> Sort {
        self.sorts.push(name.into());
        Sort(self.sorts.len() as u32 - 1)
    }

    pub fn add_op(&mut self, op: OpInfo) -> Op {
        self.ops.push(op);
        Op(self.ops.len() as u32 - 1)
    }

    pub fn add_symbol(&mut self, symbol: SymbolInfo) -> Symbol {
        self.symbols.push(symbol);
        Symbol(self.symbols.len() as u32 - 1)
    }

    pub fn sort_name(&self, sort: Sort) -> &str {
        &self.sorts[sort.index()]
    }

    pub fn op(&self, op: Op) -> &OpInfo {
        &self.ops[op.index()]
    }

    pub fn symbol(&self, symbol: Symbol) -> &SymbolInfo {
        &self.symbols[symbol.index()]
    }

    pub fn sorts(&self) -> impl ExactSizeIterator<Item = Sort> + use<> {
        (0..self.sorts.len() as u32).map(Sort)
    }

    pub fn ops(&self) -> impl ExactSizeIterator<Item = Op> + use<> {
        (0..self.ops.len() as u32).map(Op)
    }

    pub fn symbols(&self) -> impl ExactSizeIterator<Item = Symbol> + use<> {
        (0..self.symbols.len() as u32).map(Symbol)
    }

    /// Whether Λ holds `~@c d`.
    pub fn distinct(&self, c: Symbol, d: Symbol) -> bool {
        let group = |info: &SymbolInfo| info.distinct_group.filter(|_| info.kind == Kind::Constant && !info.parameter);
        c != d && group(self.symbol(c)).is_some() && group(self.symbol(c)) == group(self.symbol(d))
    }
}
