//! What the manifest says of a theory.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use rustc_hash::FxHashMap;

use super::manifest::{Axiom, UNSTATED, certificate_path};
use super::{Accepted, Claim, ClaimKind, ClaimPlace, Completeness, Consistency, Entry, Recipe};
use crate::export::{self, Certificate, Subject, Target};
use crate::kernel::{Formula, Theorem};
use crate::source::tidy;
use crate::theory::{self, BuiltInTheory, Location, Model, Origin, Theory, Vocabulary};

/// A longer formula is cut off with `…`. Sharing can hide a tree too large for any file.
const FORMULA_BYTES: usize = 16 << 10;

pub fn entry(
    source: &Accepted,
    copy: String,
    module: &str,
    recipe: &Recipe,
    certificates: &BTreeMap<Target, Certificate>,
) -> Entry {
    let theory = &source.theory;
    let describer = Describer { theory, source: &source.name, supports: supports(theory) };
    // Both kernels' certificates audit the same subjects, in the same order.
    let audits = certificates.values().next().map_or(&[][..], |certificate| &certificate.audits);
    let claim = |(position, audit): (usize, &export::AuditedTheorems)| {
        let names =
            |(&target, certificate): (&Target, &Certificate)| (target, certificate.audits[position].names.clone());
        let claim = Claim { declarations: certificates.iter().map(names).collect(), ..describer.claim(audit.subject) };
        let is_unstated = certificates.values().any(|certificate| certificate.unstated.contains(&audit.subject));
        let caveats: Vec<&str> = claim.caveat.as_deref().into_iter().chain(is_unstated.then_some(UNSTATED)).collect();
        Claim { caveat: (!caveats.is_empty()).then(|| caveats.join("; ")), ..claim }
    };
    let (completeness, impurity) = match export::completeness(theory) {
        export::CompletenessTheorem::K => (Completeness::K, None),
        export::CompletenessTheorem::Frames | export::CompletenessTheorem::Sahlqvist => (Completeness::Frames, None),
        export::CompletenessTheorem::Models(impurity) => (Completeness::Models, Some(impurity.describe(theory))),
    };
    Entry {
        source: source.name.clone(),
        copy,
        originals: BTreeMap::new(),
        module: module.into(),
        linked: recipe.linked,
        budget: recipe.budget,
        logic: crate::elab::logic_name(theory.kernel.signature.logic()).into(),
        consistency: Consistency::of(theory),
        declared_inconsistent: theory.contradiction.as_ref().is_some_and(|found| found.declared.is_some()),
        completeness,
        impurity,
        certificates: certificates.keys().map(|&target| (target, certificate_path(target, module))).collect(),
        axioms: describer.axioms(),
        claims: audits.iter().enumerate().map(claim).collect(),
    }
}

struct Describer<'a> {
    theory: &'a Theory,
    source: &'a str,
    supports: Vec<BTreeSet<usize>>,
}

impl Describer<'_> {
    fn axioms(&self) -> Vec<Axiom> {
        let theory = self.theory;
        let sought: FxHashMap<_, _> = theory.frame_conditions.iter().map(|sought| (sought.fact, sought)).collect();
        let axioms = theory.facts.iter().enumerate().filter(|(_, fact)| matches!(fact.claim, theory::Claim::Axiom(_)));
        let describe = |(index, fact): (usize, &theory::Fact)| {
            let sought = sought.get(&index);
            Axiom {
                name: fact.name.clone(),
                statement: self.statement(&fact.claim),
                condition: sought.and_then(|sought| export::condition_text(theory, sought)),
                obstacle: sought.and_then(|sought| Some(sought.outcome.as_ref().err()?.describe(theory))),
                place: self.place(fact.location),
            }
        };
        axioms.map(describe).collect()
    }

    fn claim(&self, subject: Subject) -> Claim {
        let claim = |kind, name: &str, statement: String, location: Option<Location>| Claim {
            kind,
            name: name.into(),
            statement,
            caveat: None,
            open: false,
            place: location.map(|location| self.place(location)),
            axioms: Vec::new(),
            declarations: BTreeMap::new(),
        };
        match subject {
            Subject::Fact(index) => {
                let fact = &self.theory.facts[index];
                let kind =
                    if matches!(fact.claim, theory::Claim::Rule(_)) { ClaimKind::Rule } else { ClaimKind::Theorem };
                let axioms = self.supports[index].iter().map(|&axiom| self.theory.facts[axiom].name.clone()).collect();
                Claim { axioms, ..claim(kind, &fact.name, self.statement(&fact.claim), Some(fact.location)) }
            }
            Subject::Runs(index) => {
                let fact = &self.theory.facts[index];
                let axioms =
                    theory::machine::assumptions(self.theory).iter().map(|each| each.describe(self.theory)).collect();
                let (name, statement) = (format!("runs of {}", fact.name), self.statement(&fact.claim));
                Claim { axioms, ..claim(ClaimKind::Runs, &name, statement, Some(fact.location)) }
            }
            Subject::Obligation(index) => {
                let obligation = &self.theory.obligations[index];
                let statement = self.show(self.theory.kernel.statement(obligation.axiom));
                let (name, open) = (format!("obligation {}", index + 1), obligation.evidence.is_open());
                Claim { open, ..claim(ClaimKind::Obligation, &name, statement, Some(obligation.location)) }
            }
            Subject::Refuted(index) => {
                let refuted = &self.theory.refuted[index];
                let statement = format!("not valid: {}", self.show(refuted.countermodel.formula));
                let caveat = self.caveat(&refuted.countermodel.model, Some(refuted.countermodel.formula));
                Claim { caveat, ..claim(ClaimKind::Refutation, &refuted.name, statement, Some(refuted.location)) }
            }
            Subject::Condition(index) => {
                let condition = &self.theory.frame_conditions[index];
                let fact = &self.theory.facts[condition.fact];
                let defined = export::condition_text(self.theory, condition).unwrap_or_default();
                let statement = format!("{} is valid exactly where {defined}", self.statement(&fact.claim));
                claim(ClaimKind::Condition, &format!("condition of {}", fact.name), statement, Some(fact.location))
            }
            Subject::Metatheory => claim(
                ClaimKind::Metatheory,
                "soundness and completeness",
                "for this signature and these axioms".into(),
                None,
            ),
            Subject::Consistency => {
                let caveat = self.theory.frame.as_ref().and_then(|frame| self.caveat(frame, None));
                let statement = "some frame validates the axioms".into();
                Claim { caveat, ..claim(ClaimKind::Consistency, "consistency", statement, None) }
            }
            Subject::Inconsistency => {
                let found = self.theory.contradiction.as_ref().expect("the certificate has a section for it");
                let bot = self.statement(&theory::Claim::Axiom(found.bot));
                let statement = format!("{bot}, so no frame validates the axioms");
                let is_used = |fact: &&theory::Fact| matches!(fact.claim, theory::Claim::Axiom(axiom) if found.axioms.contains(&axiom));
                let axioms = self.theory.facts.iter().filter(is_used).map(|fact| fact.name.clone()).collect();
                Claim { axioms, ..claim(ClaimKind::Inconsistency, "inconsistency", statement, found.declared) }
            }
        }
    }

    /// How a finite model falls short of what its numerals suggest.
    fn caveat(&self, model: &Model, refuted: Option<Formula>) -> Option<String> {
        let (theory, kernel) = (self.theory, &self.theory.kernel);
        if theory.imports(BuiltInTheory::Nat) {
            return Some("the frame is finite, so its numbers are not the natural numbers".into());
        }
        theory.numeral_sort?;
        let formulas = kernel.axioms().iter().map(|&axiom| kernel.statement(axiom)).chain(refuted);
        let mut numeral_at = FxHashMap::default();
        Vocabulary::of(kernel, formulas).symbols.into_iter().find_map(|symbol| {
            let numeral = theory.numeral_value(symbol)?;
            let other = numeral_at.insert(model.named(symbol), numeral)?;
            Some(format!(
                "without `nat`, numerals are plain constants: in the frame, {other} and {numeral} name one world"
            ))
        })
    }

    fn statement(&self, claim: &theory::Claim) -> String {
        let kernel = &self.theory.kernel;
        let judgement =
            |formula| format!("|-[{}] {}", kernel.signature.sort_name(kernel.sort(formula)), self.show(formula));
        match claim {
            theory::Claim::Axiom(axiom) => judgement(kernel.statement(*axiom)),
            theory::Claim::Theorem { hypotheses, conclusion, .. } => {
                let hypotheses: Vec<_> = hypotheses.iter().map(|&hypothesis| self.show(hypothesis)).collect();
                format!("{} {}", hypotheses.join(", "), judgement(*conclusion)).trim_start().into()
            }
            theory::Claim::Rule(rule) => {
                let rule = kernel.rule(*rule);
                let mut parts: Vec<_> =
                    rule.premises.iter().map(|&premise| format!("premise {}", judgement(premise))).collect();
                parts.push(format!("conclusion {}", judgement(kernel.statement(rule.conclusion))));
                let name = |symbol| &kernel.signature.symbol(symbol).name;
                parts.extend(
                    rule.conditions
                        .iter()
                        .map(|fresh| format!("fresh {} in {}", name(fresh.symbol), name(fresh.within))),
                );
                parts.join("\n")
            }
        }
    }

    fn show(&self, formula: Formula) -> String {
        self.theory.show_within(formula, FORMULA_BYTES)
    }

    fn place(&self, location: Location) -> ClaimPlace {
        let file = match &self.theory.files[location.file] {
            Origin::File(path) => tidy(&Path::new(self.source).with_file_name(path)).to_string_lossy().into_owned(),
            Origin::BuiltIn(name) => format!("<{name}>"),
        };
        ClaimPlace { file, line: location.line }
    }
}

/// For each fact, the facts that are the axioms which its proof reaches.
fn supports(theory: &Theory) -> Vec<BTreeSet<usize>> {
    let kernel = &theory.kernel;
    let mut supports: Vec<BTreeSet<usize>> = Vec::new();
    let mut fact_of: FxHashMap<Theorem, usize> = FxHashMap::default();
    for (index, fact) in theory.facts.iter().enumerate() {
        let (last_step, mut support) = match fact.claim {
            theory::Claim::Axiom(axiom) => (axiom, BTreeSet::from([index])),
            theory::Claim::Theorem { proof, .. } => (proof, BTreeSet::new()),
            theory::Claim::Rule(rule) => (kernel.rule(rule).conclusion, BTreeSet::new()),
        };
        // What lies behind an earlier fact is known already.
        for step in kernel.dependencies_until([last_step], |step| fact_of.contains_key(&step)) {
            if let Some(&earlier) = fact_of.get(&step) {
                support.extend(&supports[earlier]);
            }
        }
        supports.push(support);
        fact_of.entry(last_step).or_insert(index);
    }
    supports
}
