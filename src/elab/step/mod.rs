//! Checks one step against the rule or fact that it names.
//!
//! The user writes a conclusion, while the kernel wants an instantiation. So each kind of rule reads its
//! instantiation off the claimed formula, has the kernel compute the conclusion, and compares the two.

mod derived;
mod tactic;

use smallvec::SmallVec;

use super::file::OpenFile;
use super::instantiate::{Finder, Unfit};
use super::line::{Citations, Cited, Claimed, Hypotheses, Line};
use super::rejection::{Elaborated, Rejection};
use super::rules::{self, BuiltInRule, RuleMethod};
use super::scope::Citable;
use super::violation::violated;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Rule, Symbol, Theorem};
use crate::prover::propositional::Unproved;
use crate::prover::{self, budget, matching};
use crate::source::Span;
use crate::syntax::tree::{ByClause, Ident};

/// A message lists this many hypotheses at most.
const HYPOTHESES_SHOWN: usize = 20;

/// What the steps of one proof share.
#[derive(Default)]
pub struct ProofSetting {
    /// Those of the theorem being proved.
    pub hypotheses: Hypotheses,
    /// Those of the derived rule being proved.
    pub parameters: Vec<Symbol>,
}

pub struct StepChecker<'a, 's> {
    pub file: &'a mut OpenFile<'s>,
    pub setting: &'a ProofSetting,
    pub claimed: Claimed,
    pub by: &'a ByClause,
    pub cited: &'a [Cited],
}

/// Checks a proof that is one `by`. It has no steps to cite, so it draws on every hypothesis.
pub fn check_only_step(
    file: &mut OpenFile,
    setting: &ProofSetting,
    claimed: Claimed,
    by: &ByClause,
    mut cited: Citations,
) -> Elaborated<Line> {
    let hypotheses = &setting.hypotheses;
    let fact = file.scope.fact(by.rule.name);
    if let Some(Citable::Theorem(fact)) = fact
        && cited.is_empty()
        && hypotheses.conjunction.is_some()
    {
        let whole = Claimed { formula: hypotheses.imply(file.kernel_mut(), claimed.formula), ..claimed };
        let mut checker = StepChecker { file, setting, claimed: whole, by, cited: &[] };
        if let Ok(theorem) = checker.instance_of_fact(fact) {
            return Ok(Line { formula: claimed.formula, theorem, is_local: true, span: None });
        }
    }
    if fact.is_none()
        && let Some(rule) = file.built_in_rule(by.rule)
        && let RuleMethod::Pl | RuleMethod::Mp | RuleMethod::Tactic(_) = rule.method
    {
        for &formula in &hypotheses.each {
            let projection = hypotheses.imply(file.kernel_mut(), formula);
            let theorem = propositional(file, &[], projection, claimed.span, &[])?;
            let line = Line { formula, theorem, is_local: true, span: None };
            cited.push(Cited { line, span: by.rule.span, is_fact: false });
        }
    }
    StepChecker { file, setting, claimed, by, cited: &cited }.check()
}

/// Derives a propositional consequence. An error is at `span`, and speaks of the `cited` steps if there are any.
pub fn propositional(
    file: &mut OpenFile,
    premises: &[Theorem],
    goal: Formula,
    span: Span,
    cited: &[Cited],
) -> Elaborated<Theorem> {
    let session = &mut *file.session;
    let derived =
        prover::propositional::derive(&mut session.theory.kernel, premises, goal, file.budget, &session.monitor);
    derived.map_err(|unproved| {
        Rejection::Error(match unproved {
            Unproved::Falsified(assignment) => file.explainer().falsified(&assignment, span, cited),
            Unproved::OutOfBudget(limit) => budget::exhausted(limit).at(span),
            Unproved::Refused(violation) => violated(file.theory(), violation, "PL", span),
        })
    })
}

/// One way to take the two steps that `MP` cites.
struct ModusPonens {
    minor: Cited,
    major: Cited,
    antecedent: Formula,
    consequent: Formula,
}

impl StepChecker<'_, '_> {
    pub fn check(mut self) -> Elaborated<Line> {
        let mut is_local = self.cited.iter().any(|cited| cited.line.is_local);
        let theorem = match self.file.scope.fact(self.by.rule.name) {
            Some(Citable::Theorem(fact)) => {
                self.require_global_citations(0)?;
                self.instance_of_fact(fact)?
            }
            Some(Citable::Rule(rule)) => self.apply_derived_rule(rule)?,
            Some(Citable::Hybrid(lemma)) => self.apply_hybrid_lemma(lemma)?,
            Some(Citable::Broken) => return Err(Rejection::FollowUp),
            Some(Citable::Refuted) | None => {
                let rule = self.file.built_in_rule(self.by.rule).ok_or_else(|| self.unknown_rule())?;
                if rule.logic > self.file.needed_logic {
                    self.file.require_logic(rule.logic, self.by.rule.span, &format!("the rule `{}`", rule.name))?;
                }
                is_local |= matches!(rule.method, RuleMethod::Hyp);
                self.apply_built_in(rule).map_err(|rejection| rejection.amended(|error| with_form(error, rule)))?
            }
        };
        Ok(Line { formula: self.claimed.formula, theorem, is_local, span: Some(self.claimed.span) })
    }

    fn apply_built_in(&mut self, rule: &BuiltInRule) -> Elaborated<Theorem> {
        match rule.method {
            RuleMethod::Hyp => {
                self.require_global_citations(0)?;
                self.hypothesis()
            }
            RuleMethod::Taut => {
                self.require_global_citations(0)?;
                self.consequence()
            }
            RuleMethod::Pl => self.consequence(),
            RuleMethod::Mp => self.modus_ponens(),
            RuleMethod::Subst => {
                self.require_global_citations(1)?;
                let premise = self.cited[0].line.theorem;
                match self.substitution(premise, self.by.citations[0])? {
                    Some(step) => self.derive(step, "Subst"),
                    None => Ok(premise),
                }
            }
            RuleMethod::Kernel { citations, finder } => {
                self.require_global_citations(citations)?;
                self.kernel_rule(finder, rule.name)
            }
            RuleMethod::Tactic(tactic) => self.run_tactic(tactic),
        }
    }

    fn kernel_rule(&mut self, find: Finder, name: &str) -> Elaborated<Theorem> {
        let premise = self.cited.first().map(|cited| cited.line.theorem);
        match find(self.file.kernel_mut(), self.claimed.formula, premise) {
            Ok(step) => self.derive(step, name),
            Err(unfit) => Err(self.file.explainer().unfit(unfit, name, self.claimed, self.cited).into()),
        }
    }

    /// Has the kernel take the step, which must give the claimed formula.
    fn derive(&mut self, step: Rule, name: &str) -> Elaborated<Theorem> {
        let derived = self.file.kernel_mut().derive(step);
        let theorem = derived
            .map_err(|violation| self.file.explainer().refused_step(violation, name, self.claimed, self.cited))?;
        self.require_statement(theorem, self.claimed.formula)
            .map_err(|error| error.label(format!("`{name}` gives something else here")))?;
        Ok(theorem)
    }

    fn require_statement(&self, theorem: Theorem, formula: Formula) -> Result<(), Diagnostic> {
        let derived = self.file.kernel().statement(theorem);
        if derived == formula {
            return Ok(());
        }
        Err(self.file.explainer().other_formula(derived, Claimed { formula, ..self.claimed }))
    }

    #[inline]
    fn require_citations(&self, count: usize) -> Result<(), Diagnostic> {
        if self.cited.len() == count { Ok(()) } else { Err(self.miscounted(count)) }
    }

    #[cold]
    fn miscounted(&self, count: usize) -> Diagnostic {
        let (by, rule) = (self.by, self.file.text(self.by.rule));
        let wanted = match count {
            0 => "no step".into(),
            1 => "one step".into(),
            _ => format!("{count} steps"),
        };
        let span = by.rule.span.through(by.citations.last().unwrap_or(&by.rule).span);
        let error =
            Diagnostic::error(Code::Citations, span, format!("`{rule}` cites {wanted}, not {}", self.cited.len()));
        if rule.eq_ignore_ascii_case("taut") {
            error.help("a consequence of steps is `PL`").fix(by.rule.span, "PL")
        } else {
            error
        }
    }

    /// Checks that the step cites this many, none of which rests on a hypothesis.
    fn require_global_citations(&self, count: usize) -> Result<(), Diagnostic> {
        self.require_citations(count)?;
        let Some(local) = self.cited.iter().find(|cited| cited.line.is_local) else { return Ok(()) };
        let message = format!("`{}` cannot cite a step that rests on a hypothesis", self.file.text(self.by.rule));
        Err(Diagnostic::error(Code::Hypothesis, local.span, message)
            .label("this rests on `Hyp`")
            .note("a hypothesis holds at one world, not everywhere, so only `MP`, `PL` and automation may use it")
            .help("to assume that it is derivable, make it an `axiom`, or a `premise` of a `rule`"))
    }

    fn hypothesis(&mut self) -> Elaborated<Theorem> {
        let (hypotheses, claimed) = (&self.setting.hypotheses, self.claimed);
        if hypotheses.each.contains(&claimed.formula) {
            let projection = hypotheses.imply(self.file.kernel_mut(), claimed.formula);
            return propositional(self.file, &[], projection, claimed.span, &[]);
        }
        let error = Diagnostic::error(Code::Hypothesis, claimed.span, "this is not a hypothesis of the theorem");
        if hypotheses.each.is_empty() {
            return Err(error.help("hypotheses stand before `|-`, as in `theorem t : p, p -> q |- q`").into());
        }
        let shown = hypotheses.each.iter().take(HYPOTHESES_SHOWN);
        let shown: Vec<String> = shown.map(|&one| format!("`{}`", self.file.theory().show(one))).collect();
        Err(error.note(format!("the hypotheses are {}", shown.join(", "))).into())
    }

    fn modus_ponens(&mut self) -> Elaborated<Theorem> {
        self.require_citations(2)?;
        let (claimed, explainer) = (self.claimed, self.file.explainer());
        let Some(ModusPonens { minor, major, antecedent, consequent }) = self.likeliest_modus_ponens() else {
            return Err(explainer.unfit(Unfit::Premise, "MP", claimed, self.cited).into());
        };
        if antecedent != minor.line.formula {
            Err(explainer.other_premise(antecedent, minor, "MP").also(major.span, "this is the implication").into())
        } else if consequent != claimed.formula {
            Err(explainer.other_formula(consequent, claimed).label("`MP` gives something else here").into())
        } else if minor.line.is_local || major.line.is_local {
            self.consequence()
        } else {
            self.derive(Rule::Mp { minor: minor.line.theorem, major: major.line.theorem }, "MP")
        }
    }

    /// The steps may be cited in either order. Where both are implications, the order that fits better is meant: first
    /// by the antecedent, and then by the consequent.
    fn likeliest_modus_ponens(&self) -> Option<ModusPonens> {
        let reading = |minor: Cited, major: Cited| {
            let (antecedent, consequent) = self.file.kernel().as_implies(major.line.formula)?;
            Some(ModusPonens { minor, major, antecedent, consequent })
        };
        let fit =
            |way: &ModusPonens| (way.antecedent == way.minor.line.formula, way.consequent == self.claimed.formula);
        match (reading(self.cited[0], self.cited[1]), reading(self.cited[1], self.cited[0])) {
            (Some(usual), Some(swapped)) if fit(&swapped) > fit(&usual) => Some(swapped),
            (usual, swapped) => usual.or(swapped),
        }
    }

    fn consequence(&mut self) -> Elaborated<Theorem> {
        let (claimed, cited, kernel) = (self.claimed, self.cited, self.file.kernel_mut());
        let sort = kernel.sort(claimed.formula);
        if let Some(&stranger) = cited.iter().find(|cited| kernel.sort(cited.line.formula) != sort) {
            return Err(self.file.explainer().other_sort(stranger, claimed).into());
        }
        let global: SmallVec<[Theorem; 8]> =
            cited.iter().filter(|cited| !cited.line.is_local).map(|cited| cited.line.theorem).collect();
        let goal = Hypotheses::among(kernel, cited).imply(kernel, claimed.formula);
        let proved = propositional(self.file, &global, goal, claimed.span, cited)?;
        self.discharge(proved)
    }

    /// Turns "the cited local steps imply the claim" into "the hypotheses imply the claim".
    fn discharge(&mut self, proved: Theorem) -> Elaborated<Theorem> {
        let mut premises: SmallVec<[Theorem; 8]> =
            self.cited.iter().filter(|cited| cited.line.is_local).map(|cited| cited.line.theorem).collect();
        if premises.is_empty() {
            return Ok(proved);
        }
        let goal = self.setting.hypotheses.imply(self.file.kernel_mut(), self.claimed.formula);
        if self.file.kernel().statement(proved) == goal {
            return Ok(proved);
        }
        premises.push(proved);
        propositional(self.file, &premises, goal, self.claimed.span, &[])
    }

    /// Derives the claim as an instance of the fact that the step names, and cites nothing.
    fn instance_of_fact(&mut self, fact: Theorem) -> Elaborated<Theorem> {
        let Some(step) = self.substitution(fact, self.by.rule)? else { return Ok(fact) };
        self.derive(step, "Subst").map_err(|rejection| {
            let (name, statement) = (self.file.text(self.by.rule), self.file.kernel().statement(fact));
            rejection.amended(|error| error.note(format!("`{name}` is `{}`", self.file.theory().show(statement))))
        })
    }

    /// The step that takes a theorem, which goes by this name, to the claim. It needs none if that is what it states.
    fn substitution(&mut self, premise: Theorem, name: Ident) -> Result<Option<Rule>, Diagnostic> {
        let pattern = self.file.kernel().statement(premise);
        if pattern == self.claimed.formula {
            return Ok(None);
        }
        match matching::instance(self.file.kernel_mut(), pattern, self.claimed.formula) {
            Ok(by) => Ok(Some(Rule::Subst { premise, by })),
            Err(mismatch) => Err(self.file.explainer().not_an_instance(mismatch, pattern, name, self.claimed)),
        }
    }

    #[cold]
    fn unknown_rule(&self) -> Rejection {
        let (file, name) = (&*self.file, self.by.rule);
        if file.scope.lost.facts.contains(&name.name) {
            return Rejection::FollowUp;
        }
        let text = file.text(name);
        let message = format!("no rule, axiom or earlier theorem is called `{text}`");
        let error = Diagnostic::error(Code::UnknownRule, name.span, message);
        if file.scope.facts.contains_key(&name.name) {
            return error.note(format!("`{text}` is refuted, not proved")).into();
        }
        let facts = file.scope.facts.keys().map(|&name| file.parser.names.text(name));
        error.suggest(text, rules::all().map(|rule| rule.name).chain(facts)).into()
    }
}

fn with_form(error: Diagnostic, rule: &BuiltInRule) -> Diagnostic {
    let about_form = matches!(error.code, Code::RuleForm | Code::SideCondition | Code::Citations | Code::NotAnInstance);
    if about_form { error.note(format!("`{}` derives: {}", rule.name, rule.form)) } else { error }
}
