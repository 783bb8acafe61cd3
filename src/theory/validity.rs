//! Validity on a finite frame, by splitting on just the atoms that evaluation asks about. The
//! tree of cases is what a certificate replays.
//!
//! The formula is evaluated in three values, with the answers given so far. If it is true, it is true in every model that
//! gives those answers, and that case is closed. If it is unknown, the evaluation names a question that it waits for, and
//! both answers are tried. A nominal or variable gets one yes at most, and is never denied its last world.

use rustc_hash::FxHashMap;

use super::{Evaluator, Model, Scope, World};
use crate::kernel::{Formula, Kernel, Kind, Node, Symbol, deep};

/// Whether a prop, nominal or variable is true at a world.
pub type Question = (Symbol, World);

#[derive(Debug, PartialEq, Eq)]
pub enum Cases {
    /// The answers so far settle it.
    Evaluate,
    Split {
        question: Question,
        yes: Box<Cases>,
        no: Box<Cases>,
    },
}

#[derive(Debug, PartialEq, Eq)]
pub enum NotShown {
    /// The formula is false at the world in every model that gives these answers.
    Fails {
        world: World,
        answers: Vec<(Question, bool)>,
    },
    OutOfFuel,
}

/// One tree for each world. Evaluating a subformula at a world takes one unit of fuel.
pub fn valid_on(kernel: &Kernel, frame: &Model, formula: Formula, fuel: &mut u64) -> Result<Vec<Cases>, NotShown> {
    let mut splitter = Splitter {
        kernel,
        frame,
        relations: Evaluator::new(kernel, frame),
        answers: FxHashMap::default(),
        named: FxHashMap::default(),
        scope: Scope::default(),
        known: FxHashMap::default(),
        fuel,
    };
    (0..frame.size(kernel.sort(formula))).map(|world| splitter.cases(formula, world)).collect()
}

/// A truth value, or the first question on which it may depend.
type Truth = Result<bool, Question>;

struct Splitter<'a> {
    kernel: &'a Kernel,
    frame: &'a Model,
    relations: Evaluator<'a>,
    answers: FxHashMap<Question, bool>,
    /// The nominals and variables that have had a yes.
    named: FxHashMap<Symbol, World>,
    scope: Scope,
    known: FxHashMap<(Formula, World, u32), Truth>,
    fuel: &'a mut u64,
}

impl Splitter<'_> {
    fn cases(&mut self, formula: Formula, world: World) -> Result<Cases, NotShown> {
        self.known.clear();
        let truth = self.truth(formula, world);
        if *self.fuel == 0 {
            return Err(NotShown::OutOfFuel);
        }
        let question @ (symbol, at) = match truth {
            Ok(true) => return Ok(Cases::Evaluate),
            Ok(false) => {
                let mut answers: Vec<_> = self.answers.drain().collect();
                answers.sort_unstable();
                return Err(NotShown::Fails { world, answers });
            }
            Err(question) => question,
        };
        let is_name = self.kernel.signature.symbol(symbol).kind != Kind::Prop;
        self.answers.insert(question, true);
        if is_name {
            self.named.insert(symbol, at);
        }
        let yes = deep(|| self.cases(formula, world))?;
        self.named.remove(&symbol);
        self.answers.insert((symbol, at), false);
        let impossible = is_name && self.first_candidate(symbol).is_none();
        let no = if impossible { Cases::Evaluate } else { deep(|| self.cases(formula, world))? };
        self.answers.remove(&question);
        Ok(Cases::Split { question, yes: Box::new(yes), no: Box::new(no) })
    }

    fn worlds(&self, symbol: Symbol) -> std::ops::Range<World> {
        0..self.frame.size(self.kernel.signature.symbol(symbol).sort)
    }

    fn first_candidate(&self, name: Symbol) -> Option<World> {
        self.worlds(name).find(|&world| !self.answers.contains_key(&(name, world)))
    }

    fn world_of(&self, symbol: Symbol) -> Option<World> {
        match self.kernel.signature.symbol(symbol).kind {
            Kind::Constant => Some(self.frame.named(symbol)),
            _ => self.scope.value(symbol).or_else(|| self.named.get(&symbol).copied()),
        }
    }

    fn truth(&mut self, formula: Formula, world: World) -> Truth {
        // Without fuel any answer will do, since it is thrown away.
        let Some(rest) = self.fuel.checked_sub(1) else { return Ok(true) };
        *self.fuel = rest;
        let literal = self.kernel.literal(formula);
        let key = (literal.formula(), world, self.scope.key(self.kernel, literal.formula()));
        let truth = self.known.get(&key).copied().unwrap_or_else(|| {
            let truth = deep(|| self.work_out(literal.formula(), world));
            self.known.insert(key, truth);
            truth
        });
        truth.map(|truth| truth == literal.is_positive())
    }

    fn work_out(&mut self, formula: Formula, world: World) -> Truth {
        match self.kernel.node(formula) {
            Node::Bot => Ok(false),
            Node::Atom(symbol) => match self.world_of(symbol) {
                Some(named) => Ok(named == world),
                None => self.answers.get(&(symbol, world)).copied().ok_or((symbol, world)),
            },
            Node::Not(a) => self.truth(a, world).map(|truth| !truth),
            Node::Or(a, b) => decided_by(true, [a, b].into_iter().map(|part| self.truth(part, world))),
            Node::App(op) => {
                let (args, successors) = (self.kernel.args(formula), self.relations.successors(op));
                let rows = successors.of(world).iter().map(|&targets| {
                    decided_by(false, args.iter().zip(targets).map(|(&arg, &target)| self.truth(arg, target)))
                });
                decided_by(true, rows)
            }
            Node::At(j, a) => match self.world_of(j) {
                Some(named) => self.truth(a, named),
                None => Err((j, self.first_candidate(j).unwrap_or(0))),
            },
            Node::Forall(x, a) => {
                let instances = self.worlds(x).map(|value| {
                    self.scope.bind(x, value);
                    let truth = self.truth(a, world);
                    self.scope.unbind();
                    truth
                });
                decided_by(false, instances)
            }
        }
    }
}

/// Kleene's disjunction if `decisive` is true, and his conjunction if it is false.
fn decided_by(decisive: bool, parts: impl Iterator<Item = Truth>) -> Truth {
    let mut rest = Ok(!decisive);
    for part in parts {
        if part == Ok(decisive) {
            return part;
        }
        rest = rest.and(part);
    }
    rest
}
