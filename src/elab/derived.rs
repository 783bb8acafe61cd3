//! The user's derived rules: proving one, and applying it.

use super::declaration::Hidden;
use super::formula::OpenSort;
use super::proof::{Cited, Context, Line};
use super::step::Claimed;
use super::{Elaborated, File};
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Fresh, Kernel, Kind, Rule, RuleId, Substitution, Symbol, SymbolInfo, Theorem};
use crate::prover::matching::{Holes, Matcher};
use crate::syntax::tree::{Ident, Proof, RuleHead};
use crate::theory::Claim;

/// A rule's head, with its names resolved.
struct Head {
    conditions: Vec<Fresh>,
    premises: Vec<Formula>,
    conclusion: Formula,
}

impl File<'_, '_> {
    pub(super) fn derived_rule(&mut self, name: Ident, written: &RuleHead, proof: &Proof, line: u32) {
        self.check_new_fact(name);
        let mut hidden = Hidden::new();
        // A nominal that need not be fresh may as well be a constant.
        let adapt = |name: Ident, info: SymbolInfo| {
            let any_name = info.kind == Kind::Nominal && written.fresh.iter().all(|(fresh, _)| fresh.name != name.name);
            SymbolInfo { parameter: true, kind: if any_name { Kind::Constant } else { info.kind }, ..info }
        };
        let head = self.bind_parameters(&written.parameters, &mut hidden, adapt).and_then(|()| self.rule_head(written));
        self.parameters = self.bound(&hidden).map(|atom| atom.symbol).collect();
        let rule = match head {
            Ok(head) => self.prove_rule(name, head, written, proof),
            Err(error) => {
                self.report(error);
                self.parser.skip_proof(proof);
                Err(None)
            }
        };
        self.parameters.clear();
        self.unhide(hidden);
        let rule = self.reported(rule);
        self.add_fact(name, rule.map(Claim::Rule), line);
    }

    fn rule_head(&mut self, written: &RuleHead) -> Elaborated<Head> {
        let mut conditions = Vec::new();
        for &(symbol, within) in &written.fresh {
            let can_be_fresh = |kind| matches!(kind, Kind::Nominal | Kind::Variable);
            let fresh = Fresh {
                symbol: self.reader().state_symbol(
                    symbol,
                    can_be_fresh,
                    "only a nominal or a state variable can be fresh",
                )?,
                within: self.reader().state_symbol(within, |_| true, "a symbol is fresh in a parameter")?,
            };
            if fresh.symbol == fresh.within {
                return Err(Diagnostic::error(Code::SideCondition, within.span, "nothing is fresh in itself").into());
            }
            if !conditions.contains(&fresh) {
                conditions.push(fresh);
            }
        }
        let (_, conclusion) = self.reader().statement(&written.conclusion, OpenSort::Only)?;
        let open = OpenSort::Take(self.kernel().sort(conclusion));
        let premises = written.premises.iter().map(|(_, premise)| Ok(self.reader().statement(premise, open)?.1));
        Ok(Head { conditions, premises: premises.collect::<Elaborated<_>>()?, conclusion })
    }

    fn prove_rule(&mut self, name: Ident, head: Head, written: &RuleHead, proof: &Proof) -> Elaborated<RuleId> {
        let target = self.target(&written.conclusion, head.conclusion);
        let rule = Kernel::derive_rule(self, self.parameters.clone(), head.conditions, head.premises, |file, given| {
            let mut context = Context::default();
            for ((label, premise), &theorem) in written.premises.iter().zip(given) {
                let span = Some(file.parser.tree.span(premise.conclusion));
                file.label(
                    *label,
                    Some(Line { formula: file.kernel().statement(theorem), theorem, local: false, span }),
                    &mut context,
                );
            }
            file.prove(target, proof, &mut context)
        });
        rule.map_err(|violation| self.refused(violation, self.text(name), name.span).into())
    }

    pub(super) fn apply(&mut self, id: RuleId, claimed: Claimed, name: Ident, cited: &[Cited]) -> Elaborated<Theorem> {
        let rule = self.kernel().rule(id).clone();
        let conclusion = self.kernel().statement(rule.conclusion);
        let mut matcher = Matcher::new(Holes::Parameters);
        let mut matched = matcher
            .unify(self.as_mut(), conclusion, claimed.formula)
            .map_err(|mismatch| self.not_an_instance(mismatch, conclusion, name, claimed));
        for (&premise, cited) in rule.premises.iter().zip(cited) {
            let unify = |()| {
                matcher
                    .unify(self.as_mut(), premise, cited.line.formula)
                    .map_err(|mismatch| self.not_the_premise(mismatch, premise, name, *cited))
            };
            matched = matched.and_then(unify);
        }
        let derived = matched.map_err(Some).and_then(|()| {
            let mut values = matcher.into_values();
            for &parameter in &rule.parameters {
                if values.get(parameter).is_none() {
                    let value = self.free_choice(parameter, &values);
                    values.set(parameter, value);
                }
            }
            let (premises, name) = (cited.iter().map(|cited| cited.line.theorem).collect(), self.text(name).to_owned());
            self.derive(Rule::Apply { rule: id, values, premises }, &name, claimed, cited)
        });
        derived.map_err(|error| error.map(|error| error.note(self.rule_form(name, &rule))))
    }

    /// A value for a parameter that only the rule's proof uses, as fresh as can be had.
    fn free_choice(&mut self, parameter: Symbol, values: &Substitution) -> Formula {
        let &SymbolInfo { kind, sort, .. } = self.kernel().signature.symbol(parameter);
        let kind = match kind {
            Kind::Prop => return self.as_mut().bot(sort),
            Kind::Nominal | Kind::Constant => Kind::Nominal,
            Kind::Variable | Kind::Term => Kind::Variable,
        };
        let is_fresh = |kernel: &Kernel, symbol| values.pairs().iter().all(|&(_, value)| !kernel.occurs(symbol, value));
        // Inside another rule, only that rule's own parameters are known to be fresh.
        let own = self.parameters.iter().copied().find(|&own| {
            let info = self.kernel().signature.symbol(own);
            (info.kind, info.sort) == (kind, sort) && is_fresh(self.kernel(), own)
        });
        let theory = &mut self.shared.theory;
        let spare = |n| Some(theory.spare(kind, sort, n)).filter(|&spare| is_fresh(&theory.kernel, spare));
        let chosen =
            own.or_else(|| (0..=values.pairs().len()).find_map(spare)).unwrap_or_else(|| theory.spare(kind, sort, 0));
        theory.kernel.atom(chosen)
    }
}
