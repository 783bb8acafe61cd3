//! Declares what has a statement: axioms, theorems, derived rules and refutations.
//!
//! Each gets its name whatever goes wrong. One whose proof fails is still usable, since a gap stands in for that. One
//! whose statement fails is [broken](Citable::Broken), and whatever cites it fails without a word.

use super::analysis::NameKind;
use super::file::OpenFile;
use super::formula::OpenSort;
use super::line::{Claimed, Hypotheses};
use super::parameters::BoundParameters;
use super::proof::ProofChecker;
use super::rejection::Elaborated;
use super::scope::{Binding, Citable};
use super::step::ProofSetting;
use super::violation::violated;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Fresh, Kernel, Kind, RuleId, SymbolInfo, Theorem};
use crate::syntax::tree::{FreshIn, Ident, RuleHead, WrittenProof, WrittenStatement};
use crate::theory::{Claim, Fact};

pub fn axiom(file: &mut OpenFile, name: Ident, statement: &WrittenStatement, line: u32) -> Option<Theorem> {
    check_is_new(file, name);
    let assumed = assume(file, statement);
    let Some(axiom) = file.reported(assumed) else {
        file.scope.lost.axiom = true;
        add_broken(file, name, NameKind::Axiom);
        return None;
    };
    file.record_definition(name, NameKind::Axiom, |definition, kernel| {
        definition.stating(kernel, &[], kernel.statement(axiom))
    });
    add(file, name, Claim::Axiom(axiom), line);
    Some(axiom)
}

fn assume(file: &mut OpenFile, statement: &WrittenStatement) -> Elaborated<Theorem> {
    let formula = file.reader().statement(statement, OpenSort::Only)?.conclusion;
    let span = file.parser.tree.span(statement.conclusion);
    file.kernel_mut().assume(formula).map_err(|violation| violated(file.theory(), violation, "axiom", span).into())
}

/// Returns the formula to refute, with the hypotheses in it.
pub fn refutation(file: &mut OpenFile, name: Ident, statement: &WrittenStatement) -> Option<Claimed> {
    check_is_new(file, name);
    bind(file, name, Citable::Refuted);
    let read = file.reader().statement(statement, OpenSort::Only);
    let read = file.reported(read);
    file.record_definition(name, NameKind::Refutation, |definition, kernel| match &read {
        Some(read) => definition.stating(kernel, &read.hypotheses, read.conclusion),
        None => definition,
    });
    let read = read?;
    let formula = Hypotheses::new(file.kernel_mut(), read.hypotheses).imply(file.kernel_mut(), read.conclusion);
    Some(Claimed::new(formula, statement, &file.parser.tree))
}

pub fn theorem(file: &mut OpenFile, name: Ident, statement: &WrittenStatement, proof: &WrittenProof, line: u32) {
    check_is_new(file, name);
    let read = file.reader().statement(statement, OpenSort::Only);
    let Some(read) = file.reported(read) else {
        ProofChecker::new(file, &ProofSetting::default()).check_without_statement(proof);
        file.scope.lost.theorem = true;
        return add_broken(file, name, NameKind::Theorem);
    };
    let conclusion = read.conclusion;
    let setting =
        ProofSetting { hypotheses: Hypotheses::new(file.kernel_mut(), read.hypotheses), parameters: Vec::new() };
    let target = Claimed::new(conclusion, statement, &file.parser.tree);
    let proof = ProofChecker::new(file, &setting).prove(target, proof);

    let hypotheses = setting.hypotheses.each;
    file.record_definition(name, NameKind::Theorem, |definition, kernel| {
        definition.stating(kernel, &hypotheses, conclusion).proved_by(proof)
    });
    add(file, name, Claim::Theorem { hypotheses, conclusion, proof }, line);
}

pub fn derived_rule(file: &mut OpenFile, name: Ident, head: &RuleHead, proof: &WrittenProof, line: u32) {
    check_is_new(file, name);
    let mut bound = BoundParameters::default();
    let proved = prove_rule(file, &mut bound, name, head, proof);
    bound.release(&mut file.scope);
    let Some(id) = file.reported(proved) else { return add_broken(file, name, NameKind::Rule) };
    file.record_definition(name, NameKind::Rule, |definition, kernel| {
        let rule = kernel.rule(id);
        definition.stating(kernel, &rule.premises, kernel.statement(rule.conclusion)).proved_by(rule.conclusion)
    });
    let labels = head.premises.iter().map(|premise| file.text(premise.label).to_owned()).collect();
    file.session.theory.premise_names.insert(id, labels);
    add(file, name, Claim::Rule(id), line);
}

fn prove_rule(
    file: &mut OpenFile,
    bound: &mut BoundParameters,
    name: Ident,
    head: &RuleHead,
    proof: &WrittenProof,
) -> Elaborated<RuleId> {
    bound.bind(file, &head.parameters, |name, info| {
        // A nominal that need not be fresh may as well be a constant.
        let is_any_name = info.kind == Kind::Nominal && head.fresh.iter().all(|fresh| fresh.symbol.name != name.name);
        SymbolInfo { parameter: true, kind: if is_any_name { Kind::Constant } else { info.kind }, ..info }
    })?;
    let conditions = freshness_conditions(file, &head.fresh)?;
    let conclusion = file.reader().statement(&head.conclusion, OpenSort::Only)?.conclusion;
    let open = OpenSort::Take(file.kernel().sort(conclusion));
    let mut premises: Vec<Formula> = Vec::new();
    for premise in &head.premises {
        premises.push(file.reader().statement(&premise.statement, open)?.conclusion);
    }

    let target = Claimed::new(conclusion, &head.conclusion, &file.parser.tree);
    let parameters = bound.atoms().map(|atom| atom.symbol).collect();
    let setting = ProofSetting { hypotheses: Hypotheses::default(), parameters };
    let rule = Kernel::derive_rule(file, setting.parameters.clone(), conditions, premises, |file, given| {
        let mut checker = ProofChecker::new(file, &setting);
        for (premise, &theorem) in head.premises.iter().zip(given) {
            checker.add_premise(premise, theorem);
        }
        checker.prove(target, proof)
    });
    rule.map_err(|violation| violated(file.theory(), violation, file.text(name), name.span).into())
}

fn freshness_conditions(file: &mut OpenFile, written: &[FreshIn]) -> Elaborated<Vec<Fresh>> {
    let can_be_fresh = |kind| matches!(kind, Kind::Nominal | Kind::Variable);
    let mut conditions = Vec::new();
    for &FreshIn { symbol, within } in written {
        let mut reader = file.reader();
        reader.record_atom(symbol);
        reader.record_atom(within);
        let fresh = Fresh {
            symbol: reader.state_symbol(symbol, can_be_fresh, "only a nominal or a state variable can be fresh")?,
            within: reader.state_symbol(within, |_| true, "a symbol is fresh in a parameter")?,
        };
        if fresh.symbol == fresh.within {
            return Err(Diagnostic::error(Code::SideCondition, within.span, "nothing is fresh in itself").into());
        }
        if !conditions.contains(&fresh) {
            conditions.push(fresh);
        }
    }
    Ok(conditions)
}

/// A file may reuse the name of an imported fact, so that a library can grow without breaking it.
fn check_is_new(file: &mut OpenFile, name: Ident) {
    if let Some(earlier) = file.scope.facts.get(&name.name).filter(|earlier| file.declares(earlier)) {
        file.report(file.duplicate(name, earlier.site));
    }
}

fn add(file: &mut OpenFile, name: Ident, claim: Claim, line: u32) {
    let citable = match claim {
        Claim::Axiom(proof) | Claim::Theorem { proof, .. } => Citable::Theorem(proof),
        Claim::Rule(rule) => Citable::Rule(rule),
    };
    bind(file, name, citable);
    let fact = Fact { name: file.text(name).to_owned(), location: file.location(line), claim };
    file.session.theory.add_fact(fact);
}

pub fn add_broken(file: &mut OpenFile, name: Ident, kind: NameKind) {
    file.record_definition(name, kind, |definition, _| definition);
    bind(file, name, Citable::Broken);
}

fn bind(file: &mut OpenFile, name: Ident, citable: Citable) {
    // Of a name that is declared twice, a citation may mean either.
    let is_twice = file.scope.facts.get(&name.name).is_some_and(|earlier| file.declares(earlier));
    let value = if is_twice { Citable::Broken } else { citable };
    file.scope.facts.insert(name.name, Binding { value, site: file.site(name.span), is_private: false });
}
