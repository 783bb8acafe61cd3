//! Searches frames of growing size with a SAT solver.
//!
//! An axiom is not encoded under all its valuations: each candidate frame is tested, and a valuation that breaks the axiom
//! is added. Every such clause holds of all frames of Λ, so a size that the solver rules out has none; and a frame is
//! returned only after every axiom has passed the test. A solution is then *polished*, by asking for one with less in it.

use std::collections::BTreeSet;

use super::demands::Demands;
use super::ground::{Bounds, Ground, SymbolWorlds, Valuation};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Kernel, Kind, Op, Sort};
use crate::prover::Failure;
use crate::prover::budget::{Budget, Exhausted, Monitor};
use crate::prover::sat::Lit;
use crate::theory::validity::{NotShown, Question, valid_on};
use crate::theory::{Model, Vocabulary, World};

/// The budget of a search for a frame, unless the user sets one.
pub const DEFAULT_WORK: u64 = 200_000_000;
/// No sort grows so far that a relation could have more rows than this.
const MOST_ROWS: u64 = 1 << 16;
/// What evaluating an axiom's subformula at a world costs, in units of the budget.
const FUEL_COST: u64 = 8;
/// The work spent on making a solution smaller.
const POLISH_WORK: u64 = 3_000_000;

pub struct FrameSearch<'a> {
    kernel: &'a Kernel,
    demands: &'a Demands,
    /// To be false somewhere.
    refuted: Option<Formula>,
    /// To be true everywhere.
    globals: &'a [Formula],
    vocabulary: Vocabulary,
    /// The sizes to try next, or `None` if even the least are too large.
    bounds: Option<Bounds>,
    /// The most worlds that `bounds` were to allow each sort beyond its least.
    extra: u32,
    polishes: bool,
    monitor: Monitor,
    pub progress: SizesTried,
}

/// How far a search without success got.
#[derive(Clone, Copy, Debug, Default)]
pub struct SizesTried {
    /// There is no solution with at most this many worlds in each sort.
    pub ruled_out: u32,
    /// Whether some size was left undecided.
    pub ran_out: bool,
}

impl SizesTried {
    /// What to tell the user, who is looking for `wanted` and has allowed this much work.
    pub fn failure(self, code: Code, wanted: &str, limit: u64) -> Failure {
        let failure = Failure::new(code, format!("gave up: found no {wanted}"));
        let failure = match self.ruled_out {
            0 => failure,
            1 => failure.note("there is none with one world in each sort"),
            n => failure.note(format!("there is none with at most {n} worlds in each sort")),
        };
        let failure = failure.note("there may be a larger or an infinite one");
        if !self.ran_out {
            return failure;
        }
        let larger = limit.max(1).saturating_mul(10);
        failure.help(format!("to search further, write `budget {larger}` before this declaration"))
    }
}

pub struct FoundFrame {
    pub model: Model,
    /// Where the refuted formula is false.
    pub world: World,
}

impl<'a> FrameSearch<'a> {
    pub fn new(kernel: &'a Kernel, demands: &'a Demands, refuted: Option<Formula>, globals: &'a [Formula]) -> Self {
        let vocabulary = Vocabulary::of(kernel, demands.axioms.iter().chain(globals).copied().chain(refuted));
        let progress = SizesTried::default();
        let mut search = Self {
            kernel,
            demands,
            refuted,
            globals,
            vocabulary,
            bounds: None,
            extra: 0,
            polishes: true,
            monitor: Monitor::default(),
            progress,
        };
        let least = search.vocabulary.sorts.iter().map(|&sort| (sort, search.least(sort))).collect();
        if search.is_small(&least) {
            search.bounds = Some(least);
        }
        search
    }

    /// For when it only matters whether there is a solution.
    pub fn unpolished(self) -> Self {
        Self { polishes: false, ..self }
    }

    pub fn watched_by(self, monitor: &Monitor) -> Self {
        Self { monitor: monitor.clone(), ..self }
    }

    /// Tries frames with up to `most` worlds in each sort, besides those that distinct constants force.
    pub fn run(&mut self, most: u32, limit: u64) -> Option<FoundFrame> {
        let mut left = limit;
        while self.extra < most {
            let bounds = self.bounds.take()?;
            // Ruling a size out can be far harder than finding a larger frame, so none gets all.
            let share = if self.extra + 1 == most { left } else { left / 2 };
            let mut attempt = SizedSearch::new(self, share);
            let outcome = attempt.run(&bounds);
            left = left.saturating_sub(attempt.ground.gates.budget.spent());
            let was_encoded = attempt.is_encoded;
            match outcome {
                Ok(Some(found)) => return Some(found),
                Ok(None) => self.progress.ruled_out = bounds.values().copied().min().unwrap_or(0),
                Err(Exhausted) => self.progress.ran_out = true,
            }
            self.extra += 1 + self.extra / 3;
            let grown = self.grown(&bounds);
            if was_encoded && grown != bounds {
                self.bounds = Some(grown);
            }
        }
        None
    }

    fn least(&self, sort: Sort) -> u32 {
        self.demands.distinct.get(&sort).map_or(1, |constants| constants.len() as u32)
    }

    fn is_small(&self, bounds: &Bounds) -> bool {
        let size = |sort: &Sort| u64::from(bounds.get(sort).copied().unwrap_or_else(|| self.least(*sort)));
        let rows = |&op: &Op| {
            let info = self.kernel.signature.op(op);
            info.args.iter().map(size).fold(size(&info.result), u64::saturating_mul)
        };
        self.vocabulary.ops.iter().chain(&self.demands.functions).all(|op| rows(op) <= MOST_ROWS)
    }

    fn grown(&self, bounds: &Bounds) -> Bounds {
        let mut grown = bounds.clone();
        for (&sort, &size) in bounds {
            grown.insert(sort, self.least(sort) + self.extra);
            if !self.is_small(&grown) {
                grown.insert(sort, size);
            }
        }
        grown
    }
}

/// The search within one bound on the sizes.
struct SizedSearch<'a> {
    search: &'a FrameSearch<'a>,
    ground: Ground<'a>,
    /// The unknown valuation, and the unknown world where the refuted formula is false.
    atoms: SymbolWorlds,
    failing: Vec<Lit>,
    is_encoded: bool,
}

impl<'a> SizedSearch<'a> {
    fn new(search: &'a FrameSearch<'a>, limit: u64) -> Self {
        let ground = Ground::new(search.kernel, Budget::new(Some(limit)).watched_by(&search.monitor));
        Self { search, ground, atoms: SymbolWorlds::new(), failing: Vec::new(), is_encoded: false }
    }

    fn run(&mut self, bounds: &Bounds) -> Result<Option<FoundFrame>, Exhausted> {
        self.encode(bounds)?;
        self.is_encoded = true;
        let Some(mut found) = self.solve(&[])? else { return Ok(None) };
        if !self.search.polishes {
            return Ok(Some(found));
        }
        // A solution stands, however far polishing it gets.
        let budget = &mut self.ground.gates.budget;
        *budget =
            Budget::new(Some(POLISH_WORK + budget.spent().min(10 * POLISH_WORK))).watched_by(&self.search.monitor);
        let _ = self.polish(&mut found);
        Ok(Some(found))
    }

    fn encode(&mut self, bounds: &Bounds) -> Result<(), Exhausted> {
        let (FrameSearch { kernel, demands, vocabulary, .. }, ground) = (self.search, &mut self.ground);
        bounds.iter().try_for_each(|(&sort, &most)| ground.add_sort(sort, self.search.least(sort), most))?;
        vocabulary.ops.iter().try_for_each(|&op| ground.add_op(op, demands.functions.contains(&op)))?;
        let bare = demands.bare_frame();
        let own = Vocabulary::of(kernel, self.search.globals.iter().copied().chain(self.search.refuted)).symbols;
        for &symbol in &vocabulary.symbols {
            let info = kernel.signature.symbol(symbol);
            if info.distinct_group.is_some() && demands.distinct.contains_key(&info.sort) {
                ground.constants.insert(symbol, ground.known(info.sort, |world| world == bare.named(symbol)));
            } else if info.kind == Kind::Constant {
                let world = ground.unknown(symbol)?;
                ground.constants.insert(symbol, world);
            } else if own.contains(&symbol) {
                self.atoms.insert(symbol, ground.unknown(symbol)?);
            }
        }
        let mut valuation = Valuation::new(std::mem::take(&mut self.atoms));
        for &global in self.search.globals {
            let holds = ground.everywhere(&mut valuation, global)?;
            ground.gates.require(&[holds])?;
        }
        if let Some(formula) = self.search.refuted {
            // Worlds are interchangeable, unless distinct constants have fixed some.
            let sort = kernel.sort(formula);
            let is_free = !demands.distinct.contains_key(&sort);
            self.failing = if is_free { ground.known(sort, |world| world == 0) } else { ground.one_world(sort)? };
            let holds = ground.throughout(&self.failing, &mut valuation, formula)?;
            ground.gates.require(&[!holds])?;
        }
        self.atoms = valuation.atoms;
        Ok(())
    }

    fn solve(&mut self, assumptions: &[Lit]) -> Result<Option<FoundFrame>, Exhausted> {
        let FrameSearch { kernel, demands, .. } = self.search;
        while self.ground.gates.solve(assumptions)? {
            let mut model = demands.bare_frame();
            self.ground.read(&self.atoms, &mut model);
            let world = self.ground.members(&self.failing).next().unwrap_or(0);
            let mut is_sound = true;
            for &axiom in &demands.axioms {
                let budget = &mut self.ground.gates.budget;
                let allowed = budget.limit().saturating_sub(budget.spent()) / FUEL_COST;
                let mut fuel = allowed;
                let verdict = valid_on(kernel, &model, axiom, &mut fuel);
                budget.spend(((allowed - fuel) * FUEL_COST) as usize)?;
                match verdict {
                    Ok(_) => continue,
                    Err(NotShown::OutOfFuel) => return Err(Exhausted),
                    Err(NotShown::Fails { answers, .. }) => self.refine(axiom, &answers)?,
                }
                is_sound = false;
            }
            if is_sound {
                return Ok(Some(FoundFrame { model, world }));
            }
        }
        Ok(None)
    }

    /// Requires the axiom under the two valuations that extend the answers with all no and with
    /// all yes. Which rules out more frames depends on the axiom.
    fn refine(&mut self, axiom: Formula, answers: &[(Question, bool)]) -> Result<(), Exhausted> {
        let (kernel, ground) = (self.search.kernel, &mut self.ground);
        let symbols: BTreeSet<_> = Vocabulary::of(kernel, [axiom]).symbols;
        let answer = |question| answers.binary_search_by_key(&question, |pair| pair.0).ok().map(|at| answers[at].1);
        let has_prop = symbols.iter().any(|&symbol| kernel.signature.symbol(symbol).kind == Kind::Prop);
        let defaults: &[bool] = if has_prop { &[false, true] } else { &[false] };
        for &default in defaults {
            let (mut atoms, mut clause) = (SymbolWorlds::new(), Vec::new());
            for &symbol in symbols.iter().filter(|symbol| !ground.constants.contains_key(symbol)) {
                let info = kernel.signature.symbol(symbol);
                if info.kind == Kind::Prop {
                    atoms.insert(symbol, ground.known(info.sort, |world| answer((symbol, world)).unwrap_or(default)));
                    continue;
                }
                let first_with = |wanted| ground.worlds(info.sort).find(|&world| answer((symbol, world)) == wanted);
                let named = first_with(Some(true)).or_else(|| first_with(None)).unwrap_or(0);
                clause.push(!ground.is_present(info.sort, named));
                atoms.insert(symbol, ground.known(info.sort, |world| world == named));
            }
            clause.push(ground.everywhere(&mut Valuation::new(atoms), axiom)?);
            ground.gates.require(&clause)?;
        }
        Ok(())
    }

    /// Drops worlds, then rows, then the truth of props, for as long as a solution remains.
    fn polish(&mut self, best: &mut FoundFrame) -> Result<(), Exhausted> {
        let is_prop = |symbol| self.search.kernel.signature.symbol(symbol).kind == Kind::Prop;
        let worlds = self.ground.present.values().flat_map(|present| present.iter().rev());
        let rows = self.ground.relations.values().flat_map(|relation| relation.rows.iter().rev().flatten());
        let truths = self.atoms.iter().filter(|(symbol, _)| is_prop(**symbol)).flat_map(|(_, set)| set);
        let stages: [Vec<Lit>; 3] = [worlds.copied().collect(), rows.copied().collect(), truths.copied().collect()];
        let solution = |ground: &Ground| -> BTreeSet<Lit> {
            stages.iter().flatten().copied().filter(|&lit| ground.gates.is_true(lit)).collect()
        };
        let mut now_true = solution(&self.ground);
        for stage in &stages {
            for &unwanted in stage {
                if now_true.contains(&unwanted)
                    && let Some(smaller) = self.solve(&[!unwanted])?
                {
                    now_true = solution(&self.ground);
                    *best = smaller;
                }
                self.ground.gates.require(&[unwanted.signed(now_true.contains(&unwanted))])?;
            }
        }
        Ok(())
    }
}
