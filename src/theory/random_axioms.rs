//! Seeded random Sahlqvist axioms, for property tests.

use super::random::Random;
use super::{Claim, Fact, Location, Origin, Theory};
use crate::kernel::{Formula, Kernel, Kind, Logic, Sort};

impl Random {
    /// A Sahlqvist axiom, over whatever the logic has.
    pub fn sahlqvist_axiom(&mut self) -> Formula {
        let sort = self.sort();
        let first = self.sahlqvist_implication(sort);
        if self.rng.u8(..5) > 0 {
            return first;
        }
        let second = self.sahlqvist_implication(sort);
        self.kernel.and(first, second)
    }

    fn sahlqvist_implication(&mut self, sort: Sort) -> Formula {
        let flips = self.rng.u64(..);
        let mut generator = Generator { random: self, flips };
        let (antecedent, consequent) = (generator.antecedent(sort, 3), generator.monotone(sort, 2, true));
        self.kernel.implies(antecedent, consequent)
    }

    /// A theory whose one fact is this axiom, named `A`.
    pub fn into_theory(self, axiom: Formula) -> Theory {
        let mut theory = Theory::new(self.kernel.signature.logic());
        theory.kernel = self.kernel;
        theory.files.push(Origin::File("random.hml".to_owned()));
        let claim = Claim::Axiom(theory.kernel.assume(axiom).expect("a random formula is well formed"));
        theory.add_fact(Fact { name: "A".to_owned(), location: Location { file: 0, line: 1 }, claim });
        theory
    }
}

struct Generator<'a> {
    random: &'a mut Random,
    /// By symbol: whether the prop is read negated.
    flips: u64,
}

impl Generator<'_> {
    fn literal(&mut self, sort: Sort, is_positive: bool) -> Formula {
        let prop = self.random.symbol(|info| info.kind == Kind::Prop && info.sort == sort).expect("it has props");
        let atom = self.random.kernel.atom(prop);
        if is_positive == (self.flips >> prop.index() & 1 == 0) { atom } else { self.random.kernel.not(atom) }
    }

    fn pure(&mut self, sort: Sort) -> Formula {
        let term = self.random.term(sort, 1).filter(|_| self.random.rng.bool());
        term.unwrap_or_else(|| {
            if self.random.rng.bool() { self.random.kernel.top(sort) } else { self.random.kernel.bot(sort) }
        })
    }

    fn boxed_atom(&mut self, sort: Sort, depth: u32) -> Formula {
        let Some(op) = self.random.op(|info| info.result == sort && !info.args.is_empty()).filter(|_| depth > 0) else {
            return self.literal(sort, true);
        };
        let sorts = self.random.kernel.signature.op(op).args.clone();
        let place = self.random.rng.usize(..sorts.len());
        let mut args: Vec<Formula> = sorts.iter().map(|&sort| self.pure(sort)).collect();
        args[place] = self.boxed_atom(sorts[place], depth - 1);
        self.random.kernel.dual(op, &args)
    }

    fn antecedent(&mut self, sort: Sort, depth: u32) -> Formula {
        match self.random.rng.u8(..if depth == 0 { 4 } else { 12 }) {
            0 => self.literal(sort, true),
            1 | 2 => {
                let boxes = self.random.rng.u32(1..=2);
                self.boxed_atom(sort, boxes)
            }
            3 => self.monotone(sort, 1, false),
            _ => self.compound(sort, false, &mut |generator, sort| generator.antecedent(sort, depth - 1)),
        }
    }

    /// A positive formula, or a negative one.
    fn monotone(&mut self, sort: Sort, depth: u32, is_positive: bool) -> Formula {
        match self.random.rng.u8(..if depth == 0 { 8 } else { 40 }) {
            0 => self.pure(sort),
            1..8 => self.literal(sort, is_positive),
            _ => {
                let is_dual = self.random.rng.bool();
                self.compound(sort, is_dual, &mut |generator, sort| generator.monotone(sort, depth - 1, is_positive))
            }
        }
    }

    /// `/\`, `\/`, `@`, and a diamond or `exists`; or, if `is_dual`, a box or `forall`.
    fn compound(&mut self, sort: Sort, is_dual: bool, part: &mut dyn FnMut(&mut Self, Sort) -> Formula) -> Formula {
        let logic = self.random.kernel.signature.logic();
        match self.random.rng.u8(..10) {
            0 if logic >= Logic::Hybrid => {
                let j = self.random.symbol(|info| info.kind.is_name()).expect("it has nominals");
                let body = part(self, self.random.sort_of(j));
                self.random.kernel.at(sort, j, body)
            }
            1 | 2 if logic == Logic::Binders => {
                let x = self.random.symbol(|info| info.kind == Kind::Variable).expect("it has variables");
                let (binder, body) = (if is_dual { Kernel::forall } else { Kernel::exists }, part(self, sort));
                binder(&mut self.random.kernel, x, body)
            }
            choice @ 3..6 => {
                let (a, b) = (part(self, sort), part(self, sort));
                if choice == 3 { self.random.kernel.or(a, b) } else { self.random.kernel.and(a, b) }
            }
            _ => {
                let op = self.random.op(|info| info.result == sort).expect("each sort has operators");
                let sorts = self.random.kernel.signature.op(op).args.clone();
                let args: Vec<Formula> = sorts.into_iter().map(|sort| part(self, sort)).collect();
                if is_dual { self.random.kernel.dual(op, &args) } else { self.random.kernel.app(op, &args) }
            }
        }
    }
}
