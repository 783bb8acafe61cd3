//! Seeded random signatures, formulas and frames, for property tests.

use fastrand::Rng;

use super::{Model, World, tuples};
use crate::kernel::{Formula, Kernel, Kind, Logic, Op, OpInfo, Sort, Symbol, SymbolInfo};

/// Few symbols, so that they often clash with a side condition.
pub struct Random {
    pub rng: Rng,
    pub kernel: Kernel,
    /// Those that formulas are made of.
    pub symbols: Vec<Symbol>,
}

impl AsMut<Kernel> for Random {
    fn as_mut(&mut self) -> &mut Kernel {
        &mut self.kernel
    }
}

impl Random {
    /// One or two sorts, operators of each arity up to 3, and some distinct constants and
    /// functional operators if `declarations` is set.
    pub fn new(seed: u64, logic: Logic, declarations: bool) -> Self {
        let (mut rng, mut kernel) = (Rng::with_seed(seed), Kernel::new(logic));
        let signature = &mut kernel.signature;
        let sorts: Vec<Sort> = (0..rng.usize(1..=2)).map(|n| signature.add_sort(format!("S{n}"))).collect();
        for (n, arity) in [1, 1, 2, 0, 3, 1, 2].into_iter().enumerate() {
            let args = (0..arity).map(|_| sorts[rng.usize(..sorts.len())]).collect();
            let functional = declarations && logic == Logic::Binders && n >= 5;
            signature.add_op(OpInfo { name: format!("f{n}"), args, result: sorts[n % sorts.len()], functional });
        }
        let kinds = [(Kind::Prop, 'p'), (Kind::Nominal, 'j'), (Kind::Constant, 'c'), (Kind::Variable, 'x')];
        for &sort in &sorts {
            let group = (declarations && rng.bool()).then_some(sort.index() as u32);
            for (kind, letter) in kinds.into_iter().filter(|pair| pair.0.logic() <= logic) {
                for n in 0..2 {
                    let info = SymbolInfo::new(format!("{letter}{}{n}", sort.index()), kind, sort);
                    signature
                        .add_symbol(SymbolInfo { distinct_group: group.filter(|_| kind == Kind::Constant), ..info });
                }
            }
        }
        Self { rng, symbols: signature.symbols().collect(), kernel }
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> Option<T> {
        self.rng.choice(options).copied()
    }

    pub fn sort(&mut self) -> Sort {
        self.rng.choice(self.kernel.signature.sorts()).expect("there is a sort")
    }

    pub fn op(&mut self, wanted: impl Fn(&OpInfo) -> bool) -> Option<Op> {
        let ops: Vec<Op> = self.kernel.signature.ops().filter(|&op| wanted(self.kernel.signature.op(op))).collect();
        self.pick(&ops)
    }

    pub fn symbol(&mut self, wanted: impl Fn(&SymbolInfo) -> bool) -> Option<Symbol> {
        let signature = &self.kernel.signature;
        let symbols: Vec<Symbol> = self.symbols.iter().copied().filter(|&s| wanted(signature.symbol(s))).collect();
        self.pick(&symbols)
    }

    pub fn sort_of(&self, symbol: Symbol) -> Sort {
        self.kernel.signature.symbol(symbol).sort
    }

    pub fn arguments(&mut self, op: Op, depth: u32) -> Vec<Formula> {
        self.kernel.signature.op(op).args.clone().into_iter().map(|sort| self.formula(sort, depth)).collect()
    }

    pub fn formula(&mut self, sort: Sort, depth: u32) -> Formula {
        loop {
            if let Some(formula) = self.try_formula(sort, depth) {
                return formula;
            }
        }
    }

    fn try_formula(&mut self, sort: Sort, depth: u32) -> Option<Formula> {
        let below = depth.saturating_sub(1);
        Some(match self.rng.u8(..if depth == 0 { 3 } else { 13 }) {
            0 if self.rng.u8(..4) == 0 => self.kernel.bot(sort),
            0..=2 => {
                let symbol = self.symbol(|info| info.sort == sort)?;
                self.kernel.atom(symbol)
            }
            3 | 4 => {
                let a = self.formula(sort, below);
                self.kernel.not(a)
            }
            5..=7 => {
                let (a, b) = (self.formula(sort, below), self.formula(sort, below));
                let connective =
                    self.pick(&[Kernel::or, Kernel::and, Kernel::implies, Kernel::implies, Kernel::iff])?;
                connective(&mut self.kernel, a, b)
            }
            8 | 9 => {
                let op = self.op(|info| info.result == sort)?;
                let args = self.arguments(op, below);
                if self.rng.bool() { self.kernel.app(op, &args) } else { self.kernel.dual(op, &args) }
            }
            10 => {
                let j = self.symbol(|info| info.kind.is_name())?;
                let a = self.formula(self.sort_of(j), below);
                self.kernel.at(sort, j, a)
            }
            _ => {
                let (x, a) = (self.symbol(|info| info.kind == Kind::Variable)?, self.formula(sort, below));
                if self.rng.bool() { self.kernel.forall(x, a) } else { self.kernel.exists(x, a) }
            }
        })
    }

    /// A term, if the logic has any.
    pub fn term(&mut self, sort: Sort, depth: u32) -> Option<Formula> {
        if let Some(op) =
            self.op(|info| info.functional && info.result == sort).filter(|_| depth > 0 && self.rng.bool())
        {
            let sorts = self.kernel.signature.op(op).args.clone();
            let args = sorts.into_iter().map(|sort| self.term(sort, depth - 1)).collect::<Option<Vec<_>>>()?;
            return Some(self.kernel.app(op, &args));
        }
        let symbol = self.symbol(|info| info.sort == sort && info.kind != Kind::Prop)?;
        Some(self.kernel.atom(symbol))
    }

    /// Up to `most` worlds a sort, or the 2 that distinct constants need. It respects the declarations.
    pub fn frame(&mut self, most: u32) -> Model {
        let (signature, rng, mut frame) = (&self.kernel.signature, &mut self.rng, Model::default());
        signature.sorts().for_each(|sort| frame.grow(sort, rng.u32(1..=most)));
        for constant in signature.symbols().filter(|&symbol| signature.symbol(symbol).kind == Kind::Constant) {
            let info = signature.symbol(constant);
            let earlier = signature.symbols().filter(|&other| other < constant && signature.distinct(other, constant));
            let world =
                if info.distinct_group.is_some() { earlier.count() as World } else { rng.u32(..frame.size(info.sort)) };
            frame.grow(info.sort, world + 1);
            frame.name(constant, world);
        }
        for op in signature.ops() {
            let (info, density) = (signature.op(op), rng.u8(..=4));
            for targets in tuples(info.args.iter().map(|&sort| frame.size(sort))) {
                let value = rng.u32(..frame.size(info.result));
                for source in 0..frame.size(info.result) {
                    if (info.functional && source == value) || (!info.functional && rng.u8(..4) < density) {
                        frame.relate(op, source, &targets);
                    }
                }
            }
        }
        frame
    }
}
