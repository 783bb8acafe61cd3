//! Checks one step against the rule or fact that it names.

use smallvec::SmallVec;

use super::instantiate::Unfit;
use super::proof::{Citations, Cited, Context, Line};
use super::rules::{self, BuiltIn, Method};
use super::scope::Citable;
use super::{Elaborated, File};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Rule, Theorem};
use crate::prover::propositional::{self, Unproved};
use crate::prover::{budget, matching};
use crate::syntax::tree::{Expr, Ident, Justification};

/// The formula that a step claims, and where it is written.
#[derive(Clone, Copy)]
pub struct Claimed {
    pub formula: Formula,
    pub expr: Expr,
    pub span: Span,
}

impl File<'_, '_> {
    pub(super) fn step(
        &mut self,
        claimed: Claimed,
        by: &Justification,
        cited: &[Cited],
        context: &Context,
    ) -> Elaborated<Line> {
        let mut local = cited.iter().any(|cited| cited.line.local);
        let theorem = match self.scope.facts.get(&by.rule.name).map(|fact| fact.value) {
            Some(Citable::Theorem(fact)) => {
                self.check_citations(by, cited, 0)?;
                self.instance(fact, claimed, by.rule, None)?
            }
            Some(Citable::Rule(rule)) => {
                self.check_citations(by, cited, self.kernel().rule(rule).premises.len())?;
                self.apply(rule, claimed, by.rule, cited)?
            }
            Some(Citable::Hybrid(lemma)) => {
                self.check_citations(by, cited, self.hybrid_premises(lemma))?;
                self.hybrid_step(lemma, claimed, by.rule, cited)?
            }
            Some(Citable::Broken) => return Err(None),
            Some(Citable::Refuted) | None => {
                let Some(rule) = self.built_in(by.rule) else {
                    return Err((!self.scope.lost.facts.contains(&by.rule.name)).then(|| self.unknown_rule(by.rule)));
                };
                if rule.logic > self.needed_logic {
                    self.require_logic(rule.logic, by.rule.span, &format!("the rule `{}`", rule.name))?;
                }
                local |= matches!(rule.method, Method::Hyp);
                self.built_in_step(rule, claimed, by, cited, context)
                    .map_err(|error| error.map(|error| with_form(error, rule)))?
            }
        };
        Ok(Line { formula: claimed.formula, theorem, local, span: Some(claimed.span) })
    }

    /// A proof that is one `by`. It has no steps to cite, so it draws on every hypothesis.
    pub(super) fn only_step(
        &mut self,
        claimed: Claimed,
        by: &Justification,
        mut cited: Citations,
        context: &Context,
    ) -> Elaborated<Line> {
        let fact = self.scope.facts.get(&by.rule.name).map(|fact| fact.value);
        if let (Some(Citable::Theorem(fact)), true) = (fact, cited.is_empty() && context.hypothesis.is_some()) {
            let whole = Claimed { formula: self.under(&context.hypotheses, claimed.formula), ..claimed };
            if let Ok(theorem) = self.instance(fact, whole, by.rule, None) {
                return Ok(Line { formula: claimed.formula, theorem, local: true, span: None });
            }
        }
        let method = self.built_in(by.rule).filter(|_| fact.is_none()).map(|rule| rule.method);
        if let Some(Method::Pl | Method::Mp | Method::Tactic(_)) = method {
            for &formula in &context.hypotheses {
                let theorem = self.hypothesis(Claimed { formula, ..claimed }, context)?;
                cited.push(Cited {
                    line: Line { formula, theorem, local: true, span: None },
                    span: by.rule.span,
                    is_fact: false,
                });
            }
        }
        self.step(claimed, by, &cited, context)
    }

    fn built_in(&mut self, name: Ident) -> Option<&'static BuiltIn> {
        *self.built_ins.entry(name.name).or_insert_with(|| rules::named(self.parser.names.text(name.name)))
    }

    fn built_in_step(
        &mut self,
        rule: &BuiltIn,
        claimed: Claimed,
        by: &Justification,
        cited: &[Cited],
        context: &Context,
    ) -> Elaborated<Theorem> {
        match rule.method {
            Method::Hyp => self.check_citations(by, cited, 0).and_then(|()| self.hypothesis(claimed, context)),
            Method::Taut => self.check_citations(by, cited, 0).and_then(|()| self.consequence(claimed, &[], context)),
            Method::Pl => self.consequence(claimed, cited, context),
            Method::Mp => self.modus_ponens(claimed, by, cited, context),
            Method::Subst => {
                self.check_citations(by, cited, 1)?;
                self.instance(cited[0].line.theorem, claimed, by.citations[0], Some(cited[0]))
            }
            Method::Kernel(count, find) => {
                self.check_citations(by, cited, count)?;
                let premise = cited.first().map(|cited| cited.line.theorem);
                let step = find(self.as_mut(), claimed.formula, premise)
                    .map_err(|unfit| self.unfit(unfit, rule.name, claimed, cited))?;
                self.derive(step, rule.name, claimed, cited)
            }
            Method::Tactic(tactic) => self.run_tactic(tactic, claimed, by, cited, context),
        }
    }

    /// Has the kernel take the step, which must give the claimed formula.
    pub(super) fn derive(&mut self, step: Rule, name: &str, claimed: Claimed, cited: &[Cited]) -> Elaborated<Theorem> {
        let theorem =
            self.as_mut().derive(step).map_err(|violation| self.refused_step(violation, name, claimed, cited))?;
        self.expect_formula(theorem, claimed)
            .map_err(|error| error.map(|error| error.label(format!("`{name}` gives something else here"))))
    }

    pub(super) fn expect_formula(&self, theorem: Theorem, claimed: Claimed) -> Elaborated<Theorem> {
        let derived = self.kernel().statement(theorem);
        if derived == claimed.formula { Ok(theorem) } else { Err(self.other_formula(derived, claimed).into()) }
    }

    fn check_count(&self, by: &Justification, cited: &[Cited], count: usize) -> Elaborated<()> {
        if cited.len() == count {
            return Ok(());
        }
        let wanted = match count {
            0 => "no step".into(),
            1 => "one step".into(),
            _ => format!("{count} steps"),
        };
        let span = Span { end: by.citations.last().unwrap_or(&by.rule).span.end, ..by.rule.span };
        let error = Diagnostic::error(
            Code::Citations,
            span,
            format!("`{}` cites {wanted}, not {}", self.text(by.rule), cited.len()),
        );
        Err(Some(if self.text(by.rule).eq_ignore_ascii_case("taut") {
            error.help("a consequence of steps is `PL`")
        } else {
            error
        }))
    }

    /// Checks that the step cites this many, none of which rests on a hypothesis.
    fn check_citations(&self, by: &Justification, cited: &[Cited], count: usize) -> Elaborated<()> {
        self.check_count(by, cited, count)?;
        let Some(local) = cited.iter().find(|cited| cited.line.local) else { return Ok(()) };
        let error = Diagnostic::error(
            Code::Hypothesis,
            local.span,
            format!("`{}` cannot cite a step that rests on a hypothesis", self.text(by.rule)),
        )
        .label("this rests on `Hyp`")
        .note("a hypothesis holds at one world, not everywhere, so only `MP`, `PL` and automation may use it")
        .help("to assume that it is derivable, make it an `axiom`, or a `premise` of a `rule`");
        Err(error.into())
    }

    fn hypothesis(&mut self, claimed: Claimed, context: &Context) -> Elaborated<Theorem> {
        let Some(all) = context.hypothesis.filter(|_| context.hypotheses.contains(&claimed.formula)) else {
            let error = Diagnostic::error(Code::Hypothesis, claimed.span, "this is not a hypothesis of the theorem");
            let listed: Vec<String> =
                context.hypotheses.iter().take(20).map(|&one| format!("`{}`", self.theory().show(one))).collect();
            return Err(Some(match listed.is_empty() {
                true => error.help("hypotheses stand before `|-`, as in `theorem t : p, p -> q |- q`"),
                false => error.note(format!("the hypotheses are {}", listed.join(", "))),
            }));
        };
        let projection = self.as_mut().implies(all, claimed.formula);
        self.propositional(&[], projection, claimed)
    }

    fn modus_ponens(
        &mut self,
        claimed: Claimed,
        by: &Justification,
        cited: &[Cited],
        context: &Context,
    ) -> Elaborated<Theorem> {
        self.check_count(by, cited, 2)?;
        let readings = [(cited[0], cited[1]), (cited[1], cited[0])].map(|(minor, major)| {
            let (a, b) = self.kernel().as_implies(major.line.formula)?;
            Some(((a == minor.line.formula, b == claimed.formula), minor, major, a, b))
        });
        let Some((fit, minor, major, a, b)) = readings.into_iter().flatten().rev().max_by_key(|reading| reading.0)
        else {
            return Err(self.unfit(Unfit::Premise, "MP", claimed, cited).into());
        };
        match fit {
            (false, _) => Err(self.other_premise(a, minor, "MP").also(major.span, "this is the implication").into()),
            (_, false) => Err(self.other_formula(b, claimed).label("`MP` gives something else here").into()),
            _ if minor.line.local || major.line.local => self.consequence(claimed, cited, context),
            _ => self.derive(Rule::Mp { minor: minor.line.theorem, major: major.line.theorem }, "MP", claimed, cited),
        }
    }

    fn consequence(&mut self, claimed: Claimed, cited: &[Cited], context: &Context) -> Elaborated<Theorem> {
        let sort = self.kernel().sort(claimed.formula);
        if let Some(stranger) = cited.iter().find(|cited| self.kernel().sort(cited.line.formula) != sort) {
            return Err(self.other_sort(*stranger, claimed).into());
        }
        let global: SmallVec<[Theorem; 8]> =
            cited.iter().filter(|cited| !cited.line.local).map(|cited| cited.line.theorem).collect();
        let assumed: SmallVec<[Formula; 4]> =
            cited.iter().filter(|cited| cited.line.local).map(|cited| cited.line.formula).collect();
        let goal = self.under(&assumed, claimed.formula);
        let proved = self
            .propositional(&global, goal, claimed)
            .map_err(|error| error.map(|error| self.not_a_consequence(error, cited)))?;
        self.discharge(proved, cited, claimed, context)
    }

    /// Turns "the cited local steps imply the claim" into "the hypotheses imply the claim".
    pub(super) fn discharge(
        &mut self,
        proved: Theorem,
        cited: &[Cited],
        claimed: Claimed,
        context: &Context,
    ) -> Elaborated<Theorem> {
        let local = cited.iter().filter(|cited| cited.line.local).map(|cited| cited.line.theorem);
        let (Some(all), Some(_)) = (context.hypothesis, local.clone().next()) else { return Ok(proved) };
        let goal = self.as_mut().implies(all, claimed.formula);
        if self.kernel().statement(proved) == goal {
            return Ok(proved);
        }
        self.propositional(&local.chain([proved]).collect::<SmallVec<[Theorem; 8]>>(), goal, claimed)
    }

    pub(super) fn propositional(
        &mut self,
        premises: &[Theorem],
        goal: Formula,
        claimed: Claimed,
    ) -> Elaborated<Theorem> {
        let budget = self.budget;
        propositional::derive(&mut self.shared.theory.kernel, premises, goal, budget, &self.shared.monitor).map_err(
            |unproved| {
                Some(match unproved {
                    Unproved::Falsified(assignment) => self.falsified(&assignment, claimed.span),
                    Unproved::OutOfBudget(limit) => budget::exhausted(limit).at(claimed.span),
                    Unproved::Refused(violation) => self.refused(violation, "PL", claimed.span),
                })
            },
        )
    }

    /// Derives the claim as an instance of a fact, or of the step that `Subst` cites.
    fn instance(
        &mut self,
        general: Theorem,
        claimed: Claimed,
        name: Ident,
        step: Option<Cited>,
    ) -> Elaborated<Theorem> {
        let pattern = self.kernel().statement(general);
        if pattern == claimed.formula {
            return Ok(general);
        }
        let by = matching::instance(self.as_mut(), pattern, claimed.formula)
            .map_err(|mismatch| self.not_an_instance(mismatch, pattern, name, claimed))?;
        self.derive(Rule::Subst { premise: general, by }, "Subst", claimed, step.as_slice()).map_err(|error| match step
        {
            Some(_) => error,
            None => {
                error.map(|error| error.note(format!("`{}` is `{}`", self.text(name), self.theory().show(pattern))))
            }
        })
    }

    fn unknown_rule(&self, name: Ident) -> Diagnostic {
        let text = self.text(name);
        let error = Diagnostic::error(
            Code::UnknownRule,
            name.span,
            format!("no rule, axiom or earlier theorem is called `{text}`"),
        );
        if self.scope.facts.contains_key(&name.name) {
            return error.note(format!("`{text}` is refuted, not proved"));
        }
        let facts = self.scope.facts.keys().map(|&name| self.parser.names.text(name));
        error.suggest(text, rules::all().map(|rule| rule.name).chain(facts))
    }
}

fn with_form(error: Diagnostic, rule: &BuiltIn) -> Diagnostic {
    let about_form = matches!(error.code, Code::RuleForm | Code::SideCondition | Code::Citations | Code::NotAnInstance);
    if about_form { error.note(format!("`{}` derives: {}", rule.name, rule.form)) } else { error }
}
