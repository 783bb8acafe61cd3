//! Reads a language off the axioms in scope, by their shapes.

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
    pub form: Form,
}

#[derive(Clone, Copy)]
pub enum Form {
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

impl Language {
    /// Theorems that are not cited count only as transitions.
    pub fn read(b: &mut Builder, goal: &Goal) -> Self {
        let mut facts: Vec<(Theorem, bool, bool)> =
            goal.steps.iter().chain(&goal.facts).map(|&theorem| (theorem, true, true)).collect();
        facts.extend(b.theory.facts_in_sight().filter_map(|fact| match fact.claim {
            Claim::Axiom(theorem) => Some((theorem, false, true)),
            Claim::Theorem { proof, .. } => Some((proof, false, false)),
            _ => None,
        }));
        let (mut language, mut overwrites) = (Self::default(), FxHashMap::default());
        for (theorem, cited, defines) in facts {
            if let Some(induction) = induction(b, theorem) {
                language.inductions.push(induction);
            } else if let Some(law) = law(b, theorem) {
                language.definitions.extend(law.filter(|_| defines));
            } else if let Some((op, left)) = swap(b, theorem) {
                language.memories.entry(op).or_insert(Memory { swap: (theorem, left), overwrite: None });
            } else if let Some((op, left)) = overwrite(b, theorem) {
                overwrites.entry(op).or_insert((theorem, left));
            } else if let Some((pre, after)) = b.as_implies(b.statement(theorem)) {
                // A fact about every program, or about other boxes, says nothing of what this one does.
                let is_step = |effect: &Modal| !is_hole(b, effect.program) && boxes(b, pre, None).is_empty();
                if let Some(effect) = Modal::of(b, after).filter(is_step) {
                    language.bound.extend(binders(b, effect.post));
                    language.transitions.push(Transition { theorem, pre, effect, cited });
                }
            } else if let Some((program, expansion)) = b.as_iff(b.statement(theorem))
                && defines
                && b.is_term(program)
                && !is_hole(b, program)
            {
                let form = Form::Unfolding { expansion };
                language.definitions.push(Definition { theorem, program, parts: Vec::new(), form });
            }
        }
        for (op, memory) in &mut language.memories {
            memory.overwrite = overwrites.get(op).copied();
        }
        // A law comes before an unfolding, which may only say that two programs are the same.
        language.definitions.sort_by_key(|definition| matches!(definition.form, Form::Unfolding { .. }));
        for at in 0..language.definitions.len() {
            if let Form::Unfolding { expansion } = language.definitions[at].form {
                language.definitions[at].parts = language.sequence(b, expansion);
            }
        }
        language
    }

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
            let other_box = matches!(definition.form, Form::Law { op: own, .. } if own != op);
            if !other_box && let Some(values) = matches(kernel, definition.theorem, definition.program, program) {
                return Meaning::Defined(at, values);
            }
        }
        Meaning::Instruction { cited: false }
    }

    /// For `p; q`: the index of the law `[p; q] G <-> [p] [q] G`, its values, `p` and `q`.
    pub fn as_sequence(&self, kernel: &mut Kernel, program: Formula) -> Option<(usize, Substitution, [Formula; 2])> {
        self.definitions.iter().enumerate().find_map(|(at, definition)| {
            let sequential = matches!(definition.form, Form::Law { sequential: true, .. });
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
    let info = kernel.as_atom(formula).map(|symbol| kernel.signature.symbol(symbol));
    info.is_some_and(|info| info.kind != Kind::Constant && !info.parameter)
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

fn as_prop(kernel: &Kernel, formula: Formula) -> Option<Symbol> {
    kernel
        .as_atom(formula)
        .filter(|&symbol| is_hole(kernel, formula) && kernel.signature.symbol(symbol).kind == Kind::Prop)
}

fn induction(b: &mut Builder, theorem: Theorem) -> Option<Induction> {
    let (premises, conclusion) = b.as_implies(b.statement(theorem))?;
    let (Modal { op, program, post }, (start, always)) = (Modal::of(b, conclusion)?, b.as_and(premises)?);
    let body = Modal::of(b, b.as_implies(Modal::of(b, always)?.post)?.1)?.program;
    let once = b.boxed(op, &[body], post);
    let kept = b.implies(post, once);
    (start == post && always == b.boxed(op, &[program], kept)).then_some(())?;
    Some(Induction { theorem, op, program, body: b.as_atom(body)?, post: as_prop(b, post)? })
}

/// `Some(None)` for a law that explains a program by itself, as that of iteration does.
fn law(b: &mut Builder, theorem: Theorem) -> Option<Option<Definition>> {
    let whole = b.statement(theorem);
    let sides = b.as_iff(whole).map(|(left, right)| vec![(right, left), (left, right)]);
    let mut sides = sides.unwrap_or_else(|| b.as_implies(whole).into_iter().collect()).into_iter();
    let (meaning, Modal { op, program, .. }, post) = sides.find_map(|(meaning, boxed)| {
        let modal = Modal::of(b, boxed)?;
        Some((meaning, modal, as_prop(b, modal.post).filter(|&post| b.occurs(post, meaning))?))
    })?;
    let parts: Vec<Formula> = boxes(b, meaning, None).iter().map(|(_, modal)| modal.program).collect();
    let goal = b.atom(post);
    let form = Form::Law { op, post, meaning, sequential: meaning == b.boxed(op, &parts, goal) };
    Some((!parts.contains(&program) && !is_hole(b, program)).then_some(Definition { theorem, program, parts, form }))
}

/// The boxes of a formula from left to right, but for those in `skip`.
pub fn boxes(kernel: &Kernel, formula: Formula, skip: Option<Formula>) -> Vec<(Formula, Modal)> {
    let (mut pending, mut seen, mut found) = (vec![formula], FxHashSet::from_iter(skip), Vec::new());
    while let Some(next) = pending.pop() {
        match (Modal::of(kernel, next), kernel.node(next)) {
            _ if !seen.insert(next) => {}
            (Some(modal), _) => {
                found.push((next, modal));
                pending.push(modal.post);
            }
            (_, Node::Or(a, b)) => pending.extend([b, a]),
            (_, Node::Not(a) | Node::Forall(_, a)) => pending.push(a),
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

/// Reads `set(set(m, x, a), y, b) <-> right`, or `->`, as `set`, the left side, `[m, x, a, y, b]` and `right`.
fn two_updates(kernel: &Kernel, law: Formula) -> Option<(Op, Formula, [Formula; 5], Formula)> {
    let (left, right) = kernel.as_iff(law).or_else(|| kernel.as_implies(law))?;
    let (Node::App(op), &[inner, y, b]) = (kernel.node(left), kernel.args(left)) else { return None };
    let &[m, x, a] = kernel.args(inner) else { return None };
    let general = [m, x, a, y, b].iter().all(|&part| is_hole(kernel, part)) && a != b;
    (kernel.node(inner) == Node::App(op) && general).then_some((op, left, [m, x, a, y, b], right))
}

fn swap(b: &mut Builder, theorem: Theorem) -> Option<(Op, Formula)> {
    let (condition, law) = b.as_implies(b.statement(theorem))?;
    let (op, left, [m, x, old, y, new], right) = two_updates(b, law)?;
    let (sort, name) = (b.sort(left), b.as_atom(x)?);
    let (same, inner) = (b.at(sort, name, y), b.app(op, &[m, y, new]));
    (b.as_not(condition) == Some(same) && right == b.app(op, &[inner, x, old])).then_some((op, left))
}

fn overwrite(b: &mut Builder, theorem: Theorem) -> Option<(Op, Formula)> {
    let (op, left, [m, x, _, y, new], right) = two_updates(b, b.statement(theorem))?;
    (x == y && right == b.app(op, &[m, x, new])).then_some((op, left))
}
