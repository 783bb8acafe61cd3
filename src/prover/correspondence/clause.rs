//! Writes the denial of a branch as `@i d(j) /\ @j d(k) -> @i d(k)`, with nothing in it that goes without saying.
//!
//! Each rewriting is an equivalence of H(@) in which a quantified formula is an atom, so the decision procedure can follow.

use super::shape::{signed, signed_parts, spell};
use super::steps::{Derived, Deriver};
use super::tableau::Branch;
use crate::kernel::{Formula, Kernel, Literal, Node, Op, Sort, Substitution, Symbol, deep};
use crate::theory::{Theory, View, Vocabulary};

/// A pure formula in negation normal form.
#[derive(Clone, PartialEq, Eq)]
enum Pure {
    /// An atom, a quantified formula, or an operator on formulas that need no rewriting.
    Leaf(Literal),
    /// A conjunction if `all`, and else a disjunction. Without parts it is `top` or `bot`. It never has just one.
    Junction { all: bool, parts: Vec<Pure> },
    /// The operator if `is_diamond`, and else its dual.
    Modal { op: Op, is_diamond: bool, args: Vec<Pure> },
    /// Of a `Leaf` or a `Modal`.
    At(Symbol, Box<Pure>),
}

pub fn denial(deriver: &mut Deriver, branch: &Branch, values: &Substitution, sort: Sort) -> Derived<Formula> {
    let mut disjuncts = Vec::new();
    for fact in &branch.others {
        let denied = read(deriver, !fact.literal, values)?;
        disjuncts.push(at(deriver, fact.name, denied));
    }
    let mut clause = junction(false, disjuncts);
    loop {
        let shorter = without_repeats(clause.clone());
        if shorter == clause {
            return Ok(write_implication(deriver, clause, sort));
        }
        clause = shorter;
    }
}

/// The kernel stores `A /\ B \/ C` as it does `(A -> ~B) -> C`, so the clause's disjunctions are noted as such. The first
/// `older` formulas keep the spelling that the user gave them.
pub fn note_disjunctions(theory: &mut Theory, clause: Formula, older: usize) {
    for formula in Vocabulary::of(&theory.kernel, [clause]).formulas {
        if let Node::Or(left, _) = theory.kernel.node(formula)
            && formula.index() >= older
            && !matches!(theory.logical_view(left), View::Not(_))
        {
            theory.sugar.note_spelling(formula, true);
        }
    }
}

/// The nominals and constants, in the order in which they first occur.
pub fn names(kernel: &Kernel, formula: Formula) -> Vec<Symbol> {
    let (mut pending, mut found) = (vec![formula], Vec::new());
    while let Some(next) = pending.pop() {
        if let Node::Atom(symbol) | Node::At(symbol, _) = kernel.node(next)
            && kernel.signature.symbol(symbol).kind.is_name()
            && !found.contains(&symbol)
        {
            found.push(symbol);
        }
        pending.extend(kernel.parts(next).collect::<Vec<_>>().into_iter().rev());
    }
    found
}

fn read(deriver: &mut Deriver, literal: Literal, values: &Substitution) -> Derived<Pure> {
    let (formula, is_true) = (literal.formula(), literal.is_positive());
    let read_parts = |deriver: &mut Deriver| -> Derived<Vec<Pure>> {
        signed_parts(deriver, literal).into_iter().map(|part| deep(|| read(deriver, part, values))).collect()
    };
    let is_pure = deriver.is_pure(formula);
    Ok(match deriver.node(formula) {
        Node::Bot => truth(!is_true),
        Node::Or(..) => junction(!is_true, read_parts(deriver)?),
        Node::At(name, _) => {
            let body = junction(true, read_parts(deriver)?);
            at(deriver, name, body)
        }
        _ if is_pure => Pure::Leaf(literal),
        Node::App(op) => {
            let args = read_parts(deriver)?;
            modal(deriver, op, is_true, args)
        }
        _ => {
            let instance = deriver.substitute(formula, values)?;
            read(deriver, signed(deriver, instance, is_true), values)?
        }
    })
}

fn truth(value: bool) -> Pure {
    Pure::Junction { all: value, parts: Vec::new() }
}

impl Pure {
    /// Its conjuncts if `all`, and else its disjuncts.
    fn into_parts(self, all: bool) -> Vec<Pure> {
        match self {
            Pure::Junction { all: own, parts } if own == all => parts,
            other => vec![other],
        }
    }

    fn opposite(&self) -> Pure {
        let each = |parts: &[Pure]| parts.iter().map(|part| deep(|| part.opposite())).collect();
        match self {
            Pure::Leaf(literal) => Pure::Leaf(!*literal),
            Pure::Junction { all, parts } => Pure::Junction { all: !all, parts: each(parts) },
            Pure::Modal { op, is_diamond, args } => Pure::Modal { op: *op, is_diamond: !is_diamond, args: each(args) },
            Pure::At(name, body) => Pure::At(*name, Box::new(body.opposite())),
        }
    }

    fn as_leaf(&self) -> Option<Literal> {
        if let Pure::Leaf(literal) = *self { Some(literal) } else { None }
    }

    /// The `k` of `k` if `is_true`, and else that of `~k`.
    fn as_name(&self, kernel: &Kernel, is_true: bool) -> Option<Symbol> {
        let literal = self.as_leaf().filter(|literal| literal.is_positive() == is_true)?;
        kernel.as_atom(literal.formula()).filter(|&symbol| kernel.signature.symbol(symbol).kind.is_name())
    }

    fn write(&self, kernel: &mut Kernel, sort: Sort) -> Formula {
        deep(|| match self {
            Pure::Leaf(literal) => spell(kernel, *literal),
            Pure::Junction { all, parts } => {
                let parts: Vec<Formula> = parts.iter().map(|part| part.write(kernel, sort)).collect();
                let connective = if *all { Kernel::and } else { Kernel::or };
                let joined = parts.into_iter().rev().reduce(|rest, part| connective(kernel, part, rest));
                joined.unwrap_or_else(|| if *all { kernel.top(sort) } else { kernel.bot(sort) })
            }
            Pure::Modal { op, is_diamond, args } => {
                let sorts = kernel.signature.op(*op).args.clone();
                let args: Vec<Formula> = args.iter().zip(sorts).map(|(arg, sort)| arg.write(kernel, sort)).collect();
                if *is_diamond { kernel.app(*op, &args) } else { kernel.dual(*op, &args) }
            }
            Pure::At(name, body) => {
                let body = body.write(kernel, kernel.signature.symbol(*name).sort);
                kernel.at(sort, *name, body)
            }
        })
    }
}

fn junction(all: bool, parts: Vec<Pure>) -> Pure {
    let mut kept: Vec<Pure> = Vec::new();
    for part in parts.into_iter().flat_map(|part| part.into_parts(all)) {
        if part == truth(!all) || kept.contains(&part.opposite()) {
            return truth(!all);
        }
        if !kept.contains(&part) {
            kept.push(part);
        }
    }
    if kept.len() == 1 { kept.remove(0) } else { Pure::Junction { all, parts: kept } }
}

fn at(kernel: &Kernel, name: Symbol, body: Pure) -> Pure {
    match body {
        Pure::Junction { all, parts } => {
            junction(all, parts.into_iter().map(|part| deep(|| at(kernel, name, part))).collect())
        }
        Pure::At(..) => body,
        Pure::Leaf(literal) if kernel.as_atom(literal.formula()) == Some(name) => truth(literal.is_positive()),
        _ => Pure::At(name, Box::new(body)),
    }
}

/// The comments speak of a diamond. A box gets the dual rewritings.
fn modal(kernel: &mut Kernel, op: Op, is_diamond: bool, mut args: Vec<Pure>) -> Pure {
    if args.contains(&truth(!is_diamond)) {
        return truth(!is_diamond);
    }
    // `d(k /\ A)` is `d(k) /\ @k A`.
    let mut conjuncts = Vec::new();
    for arg in &mut args {
        let parts = arg.clone().into_parts(is_diamond);
        if let Some((name, part)) = parts.iter().find_map(|part| Some((part.as_name(kernel, is_diamond)?, part))) {
            conjuncts.push(at(kernel, name, std::mem::replace(arg, part.clone())));
        }
    }
    // `d(j \/ k)` is `d(j) \/ d(k)`. Only one argument is split, so that the formula does not grow much.
    let mut compound = (0..args.len()).filter(|&index| args[index].as_leaf().is_none());
    let is_name = |part: &Pure| part.as_name(kernel, is_diamond).is_some();
    let cases = match (compound.next(), compound.next()) {
        (Some(index), None) if args[index].clone().into_parts(!is_diamond).iter().all(is_name) => {
            let with = |name| [&args[..index], &[name], &args[index + 1..]].concat();
            args[index].clone().into_parts(!is_diamond).into_iter().map(with).collect()
        }
        _ => vec![args],
    };
    let cases = cases.into_iter().map(|args| application(kernel, op, is_diamond, args)).collect();
    conjuncts.insert(0, junction(!is_diamond, cases));
    junction(is_diamond, conjuncts)
}

/// An operator on leaves becomes a leaf, so that it equals the same formula in another fact.
fn application(kernel: &mut Kernel, op: Op, is_diamond: bool, args: Vec<Pure>) -> Pure {
    let Some(leaves) = args.iter().map(Pure::as_leaf).collect::<Option<Vec<_>>>() else {
        return Pure::Modal { op, is_diamond, args };
    };
    let args: Vec<_> = leaves.into_iter().map(|leaf| spell(kernel, if is_diamond { leaf } else { !leaf })).collect();
    let app = kernel.app(op, &args);
    Pure::Leaf(signed(kernel, app, is_diamond))
}

/// Within one disjunct, the other disjuncts may be taken to be false.
fn without_repeats(clause: Pure) -> Pure {
    let disjuncts = clause.into_parts(false);
    let denied: Vec<Pure> = disjuncts.iter().filter(|part| matches!(part, Pure::At(..))).cloned().collect();
    let shorten = |part| if matches!(part, Pure::At(..)) { part } else { assuming_false(part, &denied) };
    junction(false, disjuncts.into_iter().map(shorten).collect())
}

fn assuming_false(formula: Pure, denied: &[Pure]) -> Pure {
    match formula {
        Pure::Junction { all, parts } => {
            junction(all, parts.into_iter().map(|part| deep(|| assuming_false(part, denied))).collect())
        }
        _ if denied.contains(&formula) => truth(false),
        _ if denied.contains(&formula.opposite()) => truth(true),
        _ => formula,
    }
}

/// The disjuncts that would be written with `~` become hypotheses.
fn write_implication(kernel: &mut Kernel, clause: Pure, sort: Sort) -> Formula {
    let (mut hypotheses, mut conclusions) = (Vec::new(), Vec::new());
    for disjunct in clause.into_parts(false) {
        match as_denied(kernel, &disjunct) {
            Some(hypothesis) => hypotheses.push(hypothesis),
            None => conclusions.push(disjunct),
        }
    }
    if conclusions.is_empty()
        && let Some((name, last)) = hypotheses.pop()
    {
        conclusions.push(Pure::At(name, Box::new(Pure::Leaf(signed(kernel, last, false)))));
    }
    let conclusion = junction(false, conclusions).write(kernel, sort);

    // Successors of one world are listed as the conclusion mentions them, so an axiom and its dual read the same.
    let mentioned = names(kernel, conclusion);
    let rank = |&(_, formula): &(Symbol, Formula)| {
        let own = names(kernel, formula);
        mentioned.iter().position(|name| own.contains(name)).unwrap_or(usize::MAX)
    };
    hypotheses.chunk_by_mut(|a, b| a.0 == b.0).for_each(|siblings| siblings.sort_by_cached_key(rank));

    let hypotheses: Vec<Formula> = hypotheses.into_iter().map(|(name, body)| kernel.at(sort, name, body)).collect();
    let all = hypotheses.into_iter().reduce(|all, next| kernel.and(all, next));
    all.map_or(conclusion, |all| kernel.implies(all, conclusion))
}

/// The `j` and `A` of `@j ~A`, unless `~A` reads as a box or as `exists`.
fn as_denied(kernel: &mut Kernel, disjunct: &Pure) -> Option<(Symbol, Formula)> {
    let Pure::At(name, body) = disjunct else { return None };
    let literal = body.as_leaf().filter(|literal| !literal.is_positive())?;
    let denial = spell(kernel, literal);
    let is_box = kernel.as_dual(denial).is_some_and(|(_, args)| !args.is_empty());
    (!is_box && kernel.as_exists(denial).is_none()).then_some((*name, literal.formula()))
}
