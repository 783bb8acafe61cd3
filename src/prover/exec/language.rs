//! Reads a language off the axioms in scope, by their shapes.
//!
//! No name means anything here, so a user's own language is executed just as that of `smc` is. Each fact is tried as an
//! induction axiom, a law that explains a box by other boxes, one of the two laws of a memory, a transition, and an
//! equation between programs, and counts as the first of these that fits. A wrong guess cannot prove anything false,
//! since every use of a fact is a step of the kernel.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::kernel::{Formula, Kernel, Kind, Node, Op, Substitution, Symbol, Theorem};
use crate::prover::Goal;
use crate::prover::build::{Builder, Modal};
use crate::prover::matching::{Holes, Matcher};
use crate::theory::Claim;

#[derive(Default)]
pub struct Language {
    /// What the step cites comes first.
    pub transitions: Vec<Transition>,
    pub definitions: Vec<Definition>,
    pub inductions: Vec<Induction>,
    pub memories: FxHashMap<Op, Memory>,
    /// The variables that some transition binds in its result.
    pub bound: FxHashSet<Symbol>,
}

/// `pre -> [program] post`
#[derive(Clone, Copy)]
pub struct Transition {
    pub theorem: Theorem,
    pub pre: Formula,
    pub effect: Modal,
    pub cited: bool,
}

/// A program explained by others, its `parts`.
#[derive(Clone)]
pub struct Definition {
    pub theorem: Theorem,
    pub program: Formula,
    pub parts: Vec<Formula>,
    pub form: DefinitionForm,
}

#[derive(Clone, Copy)]
pub enum DefinitionForm {
    /// `program <-> expansion`, where `expansion` is the sequence of the parts.
    Unfolding { expansion: Formula },
    /// `meaning -> [program] post`, or an equivalence. It is `sequential` if `meaning` is `[p1] ... [pn] post`.
    Law { op: Op, post: Symbol, meaning: Formula, sequential: bool },
}

/// `post /\ [program] (post -> [body] post) -> [program] post`
#[derive(Clone, Copy)]
pub struct Induction {
    pub theorem: Theorem,
    pub op: Op,
    pub program: Formula,
    pub body: Symbol,
    pub post: Symbol,
}

/// The laws of an operator `set(memory, key, value)`, each with its left side.
#[derive(Clone, Copy)]
pub struct Memory {
    /// `~@j k -> (set(set(m, j, a), k, b) <-> set(set(m, k, b), j, a))`
    pub swap: (Theorem, Formula),
    /// `set(set(m, x, a), x, b) <-> set(m, x, b)`
    pub overwrite: Option<(Theorem, Formula)>,
}

/// How a program is executed.
pub enum Meaning {
    Loop {
        induction: Induction,
        body: Formula,
    },
    /// By the definition at this index, with these values of its variables.
    Defined(usize, Substitution),
    /// By the cited transitions if one speaks of it, and else by the others.
    Instruction {
        cited: bool,
    },
}

/// How a fact comes to be considered.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Backing {
    Cited,
    Axiom,
    /// One that is not cited. It defines no program.
    Theorem,
}

impl Language {
    pub fn read(b: &mut Builder, goal: &Goal) -> Self {
        let mut facts: Vec<_> = goal.steps.iter().chain(&goal.facts).map(|&cited| (cited, Backing::Cited)).collect();
        for fact in b.theory.facts_in_sight() {
            match fact.claim {
                Claim::Axiom(axiom) => facts.push((axiom, Backing::Axiom)),
                Claim::Theorem { proof, .. } => facts.push((proof, Backing::Theorem)),
                Claim::Rule(_) => {}
            }
        }
        let (mut language, mut overwrites) = (Self::default(), FxHashMap::default());
        for (theorem, backing) in facts {
            let may_define = backing != Backing::Theorem;
            if let Some(induction) = induction(b, theorem) {
                language.inductions.push(induction);
            } else if let Some(law) = law(b, theorem) {
                // A law about every program defines none, nor does one that explains a program by itself.
                if may_define && !is_hole(b, law.program) && !law.parts.contains(&law.program) {
                    language.definitions.push(law);
                }
            } else if let Some((op, left)) = swap(b, theorem) {
                language.memories.entry(op).or_insert(Memory { swap: (theorem, left), overwrite: None });
            } else if let Some((op, left)) = overwrite(b, theorem) {
                overwrites.entry(op).or_insert((theorem, left));
            } else if let Some(transition) = transition(b, theorem, backing) {
                language.bound.extend(binders(b, transition.effect.post));
                language.transitions.push(transition);
            } else if may_define {
                language.definitions.extend(unfolding(b, theorem));
            }
        }
        for (op, memory) in &mut language.memories {
            memory.overwrite = overwrites.get(op).copied();
        }
        // A law comes before an unfolding, which may only say that two programs are the same.
        language.definitions.sort_by_key(|definition| matches!(definition.form, DefinitionForm::Unfolding { .. }));
        for at in 0..language.definitions.len() {
            if let DefinitionForm::Unfolding { expansion } = language.definitions[at].form {
                language.definitions[at].parts = language.sequence(b, expansion);
            }
        }
        language
    }

    /// A cited transition comes first, then a loop, then a definition.
    pub fn meaning(&self, kernel: &mut Kernel, op: Op, program: Formula) -> Meaning {
        for transition in self.transitions.iter().take_while(|transition| transition.cited) {
            let Transition { theorem, effect, .. } = *transition;
            if effect.op == op && matches(kernel, theorem, effect.program, program).is_some() {
                return Meaning::Instruction { cited: true };
            }
        }
        for &induction in self.inductions.iter().filter(|induction| induction.op == op) {
            let values = matches(kernel, induction.theorem, induction.program, program);
            if let Some(body) = values.and_then(|values| values.get(induction.body)) {
                return Meaning::Loop { induction, body };
            }
        }
        for (at, definition) in self.definitions.iter().enumerate() {
            let other_box = matches!(definition.form, DefinitionForm::Law { op: own, .. } if own != op);
            if !other_box && let Some(values) = matches(kernel, definition.theorem, definition.program, program) {
                return Meaning::Defined(at, values);
            }
        }
        Meaning::Instruction { cited: false }
    }

    /// For `p; q`: the index of the law `[p; q] G <-> [p] [q] G`, its values, `p` and `q`.
    pub fn as_sequence(&self, kernel: &mut Kernel, program: Formula) -> Option<(usize, Substitution, [Formula; 2])> {
        self.definitions.iter().enumerate().find_map(|(at, definition)| {
            let sequential = matches!(definition.form, DefinitionForm::Law { sequential: true, .. });
            let &[first, second] = definition.parts.as_slice() else { return None };
            let [first, second] = [kernel.as_atom(first)?, kernel.as_atom(second)?];
            let values = matches(kernel, definition.theorem, definition.program, program).filter(|_| sequential)?;
            let parts = [values.get(first)?, values.get(second)?];
            Some((at, values, parts))
        })
    }

    /// `p1`, ..., `pn` for `p1; (...; pn)`.
    pub fn sequence(&self, kernel: &mut Kernel, mut program: Formula) -> Vec<Formula> {
        let mut parts = Vec::new();
        while let Some((_, _, [first, rest])) = self.as_sequence(kernel, program) {
            parts.push(first);
            program = rest;
        }
        parts.push(program);
        parts
    }
}

/// Whether an instance may put something else for this formula.
pub fn is_hole(kernel: &Kernel, formula: Formula) -> bool {
    let Some(symbol) = kernel.as_atom(formula) else { return false };
    let info = kernel.signature.symbol(symbol);
    info.kind != Kind::Constant && !info.parameter
}

/// The values that turn `pattern`, a part of the theorem, into `found`.
pub fn matches(kernel: &mut Kernel, theorem: Theorem, pattern: Formula, found: Formula) -> Option<Substitution> {
    if kernel.step(theorem).local {
        return (pattern == found).then(Substitution::default);
    }
    let mut matcher = Matcher::new(Holes::Schematic);
    matcher.unify(kernel, pattern, found).ok()?;
    let values = matcher.into_values();
    values.pairs().iter().all(|&(symbol, value)| kernel.fits(symbol, value)).then_some(values)
}

/// The prop that the formula is, if an instance may put any formula for it.
fn as_prop(kernel: &Kernel, formula: Formula) -> Option<Symbol> {
    let symbol = kernel.as_atom(formula)?;
    (is_hole(kernel, formula) && kernel.signature.symbol(symbol).kind == Kind::Prop).then_some(symbol)
}

/// Picks out what would be the body, and then builds the axiom for that body to compare.
fn induction(b: &mut Builder, theorem: Theorem) -> Option<Induction> {
    let (premises, conclusion) = b.as_implies(b.statement(theorem))?;
    let Modal { op, program, post } = Modal::of(b, conclusion)?;
    let (start, always) = b.as_and(premises)?;
    let (_, after_body) = b.as_implies(Modal::of(b, always)?.post)?;
    let body = Modal::of(b, after_body)?.program;
    let once = b.boxed(op, &[body], post);
    let kept = b.implies(post, once);
    if start != post || always != b.boxed(op, &[program], kept) {
        return None;
    }
    Some(Induction { theorem, op, program, body: b.as_atom(body)?, post: as_prop(b, post)? })
}

/// `meaning -> [program] post`, or an equivalence either way round, for a prop `post` that `meaning` has.
fn law(b: &mut Builder, theorem: Theorem) -> Option<Definition> {
    let whole = b.statement(theorem);
    let implications = match b.as_iff(whole) {
        Some((left, right)) => vec![(right, left), (left, right)],
        None => vec![b.as_implies(whole)?],
    };
    for (meaning, boxed) in implications {
        if let Some(Modal { op, program, post: goal }) = Modal::of(b, boxed)
            && let Some(post) = as_prop(b, goal)
            && b.occurs(post, meaning)
        {
            let parts: Vec<Formula> = boxes(b, meaning, None).iter().map(|(_, modal)| modal.program).collect();
            let sequential = meaning == b.boxed(op, &parts, goal);
            return Some(Definition {
                theorem,
                program,
                parts,
                form: DefinitionForm::Law { op, post, meaning, sequential },
            });
        }
    }
    None
}

fn transition(kernel: &Kernel, theorem: Theorem, backing: Backing) -> Option<Transition> {
    let (pre, after) = kernel.as_implies(kernel.statement(theorem))?;
    let effect = Modal::of(kernel, after)?;
    // A fact about every program, or about other boxes, says nothing of what this one does.
    if is_hole(kernel, effect.program) || !boxes(kernel, pre, None).is_empty() {
        return None;
    }
    Some(Transition { theorem, pre, effect, cited: backing == Backing::Cited })
}

/// Its parts are left empty, since they depend on the language's law for sequences.
fn unfolding(kernel: &Kernel, theorem: Theorem) -> Option<Definition> {
    let (program, expansion) = kernel.as_iff(kernel.statement(theorem))?;
    if !kernel.is_term(program) || is_hole(kernel, program) {
        return None;
    }
    Some(Definition { theorem, program, parts: Vec::new(), form: DefinitionForm::Unfolding { expansion } })
}

/// The boxes of a formula from left to right, but for those in `skip`.
pub fn boxes(kernel: &Kernel, formula: Formula, skip: Option<Formula>) -> Vec<(Formula, Modal)> {
    let (mut pending, mut seen, mut found) = (vec![formula], FxHashSet::from_iter(skip), Vec::new());
    while let Some(next) = pending.pop() {
        if !seen.insert(next) {
            continue;
        }
        if let Some(modal) = Modal::of(kernel, next) {
            found.push((next, modal));
            pending.push(modal.post);
            continue;
        }
        match kernel.node(next) {
            Node::Or(a, b) => pending.extend([b, a]),
            Node::Not(a) | Node::Forall(_, a) => pending.push(a),
            _ => {}
        }
    }
    found
}

fn binders(kernel: &Kernel, formula: Formula) -> Vec<Symbol> {
    let (mut pending, mut seen, mut found) = (vec![formula], FxHashSet::default(), Vec::new());
    while let Some(next) = pending.pop() {
        if let Node::Forall(x, _) = kernel.node(next) {
            found.push(x);
        }
        pending.extend(kernel.parts(next).filter(|&part| !kernel.is_term(part) && seen.insert(part)));
    }
    found
}

/// `set(set(memory, old_key, old), new_key, new) <-> right`, or `->`, with anything for those five.
struct TwoUpdates {
    set: Op,
    left: Formula,
    right: Formula,
    memory: Formula,
    old_key: Formula,
    old: Formula,
    new_key: Formula,
    new: Formula,
}

impl TwoUpdates {
    fn of(kernel: &Kernel, law: Formula) -> Option<Self> {
        let (left, right) = kernel.as_iff(law).or_else(|| kernel.as_implies(law))?;
        let Node::App(set) = kernel.node(left) else { return None };
        let &[inner, new_key, new] = kernel.args(left) else { return None };
        let &[memory, old_key, old] = kernel.args(inner) else { return None };
        let is_general = [memory, old_key, old, new_key, new].iter().all(|&part| is_hole(kernel, part)) && old != new;
        if kernel.node(inner) != Node::App(set) || !is_general {
            return None;
        }
        Some(Self { set, left, right, memory, old_key, old, new_key, new })
    }
}

/// The operator and the left side, if the theorem is a [`Memory::swap`].
fn swap(b: &mut Builder, theorem: Theorem) -> Option<(Op, Formula)> {
    let (condition, law) = b.as_implies(b.statement(theorem))?;
    let TwoUpdates { set, left, right, memory, old_key, old, new_key, new } = TwoUpdates::of(b, law)?;
    let (sort, name) = (b.sort(left), b.as_atom(old_key)?);
    let same_keys = b.at(sort, name, new_key);
    let new_first = b.app(set, &[memory, new_key, new]);
    let is_swap = b.as_not(condition) == Some(same_keys) && right == b.app(set, &[new_first, old_key, old]);
    is_swap.then_some((set, left))
}

/// Likewise for a [`Memory::overwrite`].
fn overwrite(b: &mut Builder, theorem: Theorem) -> Option<(Op, Formula)> {
    let TwoUpdates { set, left, right, memory, old_key, new_key, new, .. } = TwoUpdates::of(b, b.statement(theorem))?;
    let is_overwrite = old_key == new_key && right == b.app(set, &[memory, new_key, new]);
    is_overwrite.then_some((set, left))
}
