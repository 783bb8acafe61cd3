//! The statements of axioms, theorems, derived rules and refutations, each with its source text for a comment.

use rustc_hash::FxHashMap;

use super::formulas::{FormulaDefinition, FormulaWriter, Sign};
use super::own_claims;
use crate::export::Subject;
use crate::export::term::Term;
use crate::kernel::{DerivedRule, Formula, Fresh, Kind};
use crate::theory::{Claim, Theory};

/// The source text of a longer formula is cut off in its comment.
const COMMENT_BYTES: usize = 2000;

pub struct SpecStatement {
    pub subject: Subject,
    /// The abbreviations and parts that it is the first to use.
    pub definitions: Vec<FormulaDefinition>,
    pub comment: String,
    pub name: String,
    pub sort: String,
    pub content: Content,
}

pub enum Content {
    Formula(Term),
    Sequent { hypotheses_name: String, hypotheses: Vec<Term>, conclusion_name: String, conclusion: Term },
    Rule { binders: Vec<Term>, hypotheses: Vec<Term>, conclusion: Term },
}

/// What is known of a statement before it is written.
struct Heading {
    subject: Subject,
    name: String,
    source: String,
    /// Gives the statement its sort.
    conclusion: Formula,
}

pub struct StatementWriter<'a, 't> {
    theory: &'t Theory,
    pub formulas: FormulaWriter<'a, 't>,
}

impl<'a, 't> StatementWriter<'a, 't> {
    pub fn new(formulas: FormulaWriter<'a, 't>) -> Self {
        Self { theory: formulas.encoder.theory, formulas }
    }

    /// The listed members of Λ, in order.
    pub fn axioms(&mut self) -> Vec<SpecStatement> {
        let theory = self.theory;
        let mut subjects = FxHashMap::default();
        for (at, obligation) in theory.obligations.iter().enumerate() {
            subjects.insert(obligation.axiom, Subject::Obligation(at));
        }
        for (at, fact) in theory.facts.iter().enumerate() {
            if let Claim::Axiom(axiom) = fact.claim {
                subjects.insert(axiom, Subject::Fact(at));
            }
        }
        let mut statements = Vec::new();
        for (position, &axiom) in theory.kernel.axioms().iter().enumerate() {
            let subject = subjects.get(&axiom).copied().unwrap_or(Subject::Metatheory);
            let label = if let Subject::Fact(at) = subject { &theory.facts[at].name } else { "Arithmetic" };
            let conclusion = theory.kernel.statement(axiom);
            let name = self.formulas.encoder.names.axioms()[position].clone();
            let source = format!("{label}: {}", self.source(&[conclusion]));
            statements.push(self.formula(Heading { subject, name, source, conclusion }));
        }
        statements
    }

    /// The checked file's theorems and rules, and then what it refutes.
    pub fn claims(&mut self) -> Vec<SpecStatement> {
        let theory = self.theory;
        let mut statements = Vec::new();
        for (at, claim) in own_claims(theory) {
            match *claim {
                Claim::Axiom(_) => {}
                Claim::Theorem { ref hypotheses, conclusion, .. } => {
                    statements.push(self.theorem(at, hypotheses, conclusion))
                }
                Claim::Rule(rule) => statements.push(self.rule(at, theory.kernel.rule(rule))),
            }
        }
        for (at, refuted) in theory.refuted.iter().enumerate() {
            let conclusion = refuted.countermodel.formula;
            let name = self.formulas.encoder.names.refuted(at);
            let source = format!("{}, which is refuted: {}", refuted.name, self.source(&[conclusion]));
            statements.push(self.formula(Heading { subject: Subject::Refuted(at), name, source, conclusion }));
        }
        statements
    }

    fn formula(&mut self, heading: Heading) -> SpecStatement {
        let content = Content::Formula(self.formulas.formula(heading.conclusion));
        self.statement(heading, content)
    }

    fn theorem(&mut self, fact: usize, hypotheses: &[Formula], conclusion: Formula) -> SpecStatement {
        if hypotheses.is_empty() {
            return self.formula(self.heading(fact, "", conclusion));
        }
        let heading = self.heading(fact, &format!("{} |- ", self.source(hypotheses)), conclusion);
        let (written, formulas) = (&self.theory.facts[fact].name, &mut self.formulas);
        // The template joins the two parts by an arrow.
        formulas.signs.insert(Sign::Implies);
        let content = Content::Sequent {
            hypotheses_name: formulas.encoder.names.claim(&format!("{written}_hypotheses")),
            hypotheses: hypotheses.iter().map(|&hypothesis| formulas.formula(hypothesis)).collect(),
            conclusion_name: formulas.encoder.names.claim(&format!("{written}_conclusion")),
            conclusion: formulas.formula(conclusion),
        };
        self.statement(heading, content)
    }

    /// The hypotheses stand in the order in which the rule's proof takes them.
    fn rule(&mut self, fact: usize, rule: &DerivedRule) -> SpecStatement {
        let kernel = &self.theory.kernel;
        let mut hypotheses = Vec::new();
        for &parameter in &rule.parameters {
            if kernel.signature.symbol(parameter).kind == Kind::Term {
                hypotheses.push(Term::call("IsTerm", [Term::name("Th"), self.formulas.symbol(parameter)]));
            }
        }
        hypotheses.extend(rule.conditions.iter().map(|&fresh| self.condition(fresh)));
        hypotheses.extend(rule.premises.iter().map(|&premise| self.derivable(premise)));
        let last = kernel.statement(rule.conclusion);
        let conclusion = self.derivable(last);
        let binders = rule.parameters.iter().map(|&parameter| self.formulas.binder(parameter)).collect();

        let mut premises = String::new();
        if !rule.premises.is_empty() {
            premises = format!("from {} infer ", self.source(&rule.premises));
        }
        self.statement(self.heading(fact, &premises, last), Content::Rule { binders, hypotheses, conclusion })
    }

    fn condition(&mut self, Fresh { symbol, within }: Fresh) -> Term {
        let signature = &self.theory.kernel.signature;
        let name = self.formulas.symbol(within);
        let formula = match signature.symbol(within).kind {
            Kind::Prop | Kind::Term => name,
            Kind::Nominal => Term::call("fNominal", [name]),
            Kind::Constant => Term::call("fName", [name]),
            Kind::Variable => Term::call("fVar", [name]),
        };
        let sought = if signature.symbol(symbol).kind == Kind::Variable { "free_variable" } else { "the_nominal" };
        Term::call("Lacks", [formula, Term::call(sought, [self.formulas.symbol(symbol)])])
    }

    fn derivable(&mut self, formula: Formula) -> Term {
        let sort = Term::name(self.formulas.sort_of(formula));
        Term::call("Derivable", [Term::name("Λ"), sort, self.formulas.formula(formula)])
    }

    /// `before` is the source text that comes before the conclusion.
    fn heading(&self, fact: usize, before: &str, conclusion: Formula) -> Heading {
        Heading {
            subject: Subject::Fact(fact),
            name: self.formulas.encoder.names.fact(fact),
            source: format!("{}: {before}{}", self.theory.facts[fact].name, self.source(&[conclusion])),
            conclusion,
        }
    }

    fn statement(&mut self, heading: Heading, content: Content) -> SpecStatement {
        SpecStatement {
            subject: heading.subject,
            definitions: std::mem::take(&mut self.formulas.definitions),
            comment: self.formulas.encoder.names.target.comment(&heading.source),
            name: heading.name,
            sort: self.formulas.sort_of(heading.conclusion),
            content,
        }
    }

    fn source(&self, formulas: &[Formula]) -> String {
        let shown = formulas.iter().map(|&formula| self.theory.show_within(formula, COMMENT_BYTES));
        shown.collect::<Vec<_>>().join(", ")
    }
}
