//! `Spec`, the part of a certificate that a person reads: signature, axioms and statements.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::formulas::type_of;
use super::names::{Scheme, natural};
use super::notation::{Definition, Writer};
use super::outline::Outline;
use super::{Context, Subject};
use crate::kernel::{DerivedRule, Formula, Fresh, Kind, Logic};
use crate::theory::{Claim, Theory};

/// The source text of a longer statement is cut off in its comment.
const COMMENT_BYTES: usize = 2000;

pub(super) struct Spec {
    pub logic: Logic,
    pub sorts: Vec<SortEntry>,
    pub ops: Vec<OpEntry>,
    /// None where Coq may derive them itself.
    pub schemes: Option<Vec<Scheme>>,
    pub symbols: Vec<SymbolEntry>,
    pub signs: BTreeSet<&'static str>,
    pub axioms: Vec<Statement>,
    pub chunks: Vec<ChunkEntry>,
    pub claims: Vec<Statement>,
}

pub(super) struct SortEntry {
    pub name: String,
    pub constants: String,
    pub distinct_constants: String,
    pub has_numerals: bool,
}

pub(super) struct OpEntry {
    pub constructor: String,
    pub function: String,
    pub dual: Option<String>,
    pub args: Vec<String>,
    pub result: String,
    pub functional: bool,
}

pub(super) struct SymbolEntry {
    pub name: String,
    pub kind: Kind,
    pub sort: String,
    pub number: String,
}

pub(super) struct ChunkEntry {
    pub name: String,
    pub halves: Option<(String, String)>,
    pub axioms: Vec<String>,
}

pub(super) struct Statement {
    pub subject: Subject,
    /// The abbreviations and parts that it is the first to use.
    pub definitions: Vec<Definition>,
    pub comment: String,
    pub name: String,
    pub sort: String,
    pub content: Content,
}

pub(super) enum Content {
    Formula(String),
    Sequent { hypotheses_name: String, hypotheses: Vec<String>, conclusion_name: String, conclusion: String },
    Rule { binders: Vec<(String, String)>, hypotheses: Vec<String>, conclusion: String },
}

/// The facts that the checked file itself proves.
pub(super) fn own_claims(theory: &Theory) -> impl Iterator<Item = (usize, &Claim)> {
    let own = theory.facts.iter().enumerate().filter(|(_, fact)| fact.location.file == 0);
    own.map(|(at, fact)| (at, &fact.claim)).filter(|(_, claim)| !matches!(claim, Claim::Axiom(_)))
}

/// Looks over everything that `Spec` will state.
pub(super) fn outline(theory: &Theory) -> Outline<'_> {
    let kernel = &theory.kernel;
    let mut formulas: Vec<Formula> = kernel.axioms().iter().map(|&axiom| kernel.statement(axiom)).collect();
    let mut conditions: Vec<Fresh> = Vec::new();
    for (_, claim) in own_claims(theory) {
        match claim {
            Claim::Axiom(_) => {}
            Claim::Theorem { hypotheses, conclusion, .. } => formulas.extend(hypotheses.iter().chain([conclusion])),
            &Claim::Rule(rule) => {
                let rule = kernel.rule(rule);
                formulas.extend(rule.premises.iter().copied().chain([kernel.statement(rule.conclusion)]));
                conditions.extend(&rule.conditions);
            }
        }
    }
    formulas.extend(theory.refuted.iter().map(|refuted| refuted.countermodel.formula));
    let mut outline = Outline::new(theory, formulas.into_iter());
    conditions.iter().flat_map(|fresh| [fresh.symbol, fresh.within]).for_each(|symbol| outline.mention(symbol));
    outline
}

impl Spec {
    pub fn new<'a>(context: &mut Context<'a>, outline: &Outline<'a>) -> Self {
        let mut writer = Writer::new(context, outline);
        let (axioms, claims) = (writer.axioms(), writer.claims());
        let Writer { context, duals, signs, .. } = writer;
        let (signature, names) = (&context.kernel.signature, &context.names);
        let sorts = signature.sorts().map(|sort| SortEntry {
            name: names.sorts[sort.index()].clone(),
            constants: natural(names.constants[sort.index()].0),
            distinct_constants: natural(names.constants[sort.index()].1),
            has_numerals: context.theory.numeral_sort == Some(sort),
        });
        let ops = signature.ops().map(|op| OpEntry {
            constructor: names.ops[op.index()].clone(),
            function: names.functions[op.index()].clone(),
            dual: duals.get(&op).cloned(),
            args: signature.op(op).args.iter().map(|sort| names.sorts[sort.index()].clone()).collect(),
            result: names.sorts[signature.op(op).result.index()].clone(),
            functional: signature.op(op).functional,
        });
        let symbols = signature.symbols().filter_map(|symbol| {
            let (name, info) = (names.symbols.get(&symbol)?.clone(), signature.symbol(symbol));
            let (sort, number) = (names.sorts[info.sort.index()].clone(), natural(names.number(symbol)));
            Some(SymbolEntry { name, kind: info.kind, sort, number })
        });
        let chunks = context.axioms.all().into_iter().map(|chunk| ChunkEntry {
            name: chunk.name.clone(),
            halves: chunk.halves.as_deref().map(|[left, right]| (left.name.clone(), right.name.clone())),
            axioms: if chunk.halves.is_none() { names.axioms[chunk.positions.clone()].to_vec() } else { Vec::new() },
        });
        let (sorts, ops, symbols, chunks) = (sorts.collect(), ops.collect(), symbols.collect(), chunks.collect());
        let schemes = names.explicit_schemes();
        Self { logic: signature.logic(), sorts, ops, schemes, symbols, signs, axioms, chunks, claims }
    }

    pub fn uses(&self, sign: &str) -> bool {
        self.signs.contains(sign)
    }

    pub fn has_functional(&self) -> bool {
        self.ops.iter().any(|op| op.functional)
    }

    pub fn has_constants(&self) -> bool {
        self.symbols.iter().any(|symbol| symbol.kind == Kind::Constant)
            || self.sorts.iter().any(|sort| sort.has_numerals)
    }
}

impl SymbolEntry {
    pub fn type_name(&self) -> &'static str {
        type_of(self.kind)
    }
}

impl Writer<'_, '_> {
    fn statement(
        &mut self,
        subject: Subject,
        name: String,
        source: &str,
        last: Formula,
        content: Content,
    ) -> Statement {
        let (definitions, comment) = (std::mem::take(&mut self.definitions), self.context.comment(source));
        Statement { subject, definitions, comment, name, sort: self.sort_of(last), content }
    }

    fn source(&self, formulas: &[Formula]) -> String {
        let shown = formulas.iter().map(|&formula| self.context.theory.show_within(formula, COMMENT_BYTES));
        shown.collect::<Vec<_>>().join(", ")
    }

    fn axioms(&mut self) -> Vec<Statement> {
        let (theory, kernel) = (self.context.theory, self.context.kernel);
        let obligations = theory.obligations.iter().enumerate();
        let mut subjects: FxHashMap<_, _> = obligations.map(|(at, own)| (own.axiom, Subject::Obligation(at))).collect();
        for (at, fact) in theory.facts.iter().enumerate() {
            if let Claim::Axiom(axiom) = fact.claim {
                subjects.insert(axiom, Subject::Fact(at));
            }
        }
        let statement = |(position, &axiom): (usize, &_)| {
            let (formula, subject) =
                (kernel.statement(axiom), subjects.get(&axiom).copied().unwrap_or(Subject::Metatheory));
            let label = if let Subject::Fact(at) = subject { &theory.facts[at].name } else { "Arithmetic" };
            let (source, content) =
                (format!("{label}: {}", self.source(&[formula])), Content::Formula(self.formula(formula)));
            self.statement(subject, self.context.names.axioms[position].clone(), &source, formula, content)
        };
        kernel.axioms().iter().enumerate().map(statement).collect()
    }

    fn claims(&mut self) -> Vec<Statement> {
        let (theory, kernel) = (self.context.theory, self.context.kernel);
        let mut statements = Vec::new();
        for (at, claim) in own_claims(theory) {
            let written = &theory.facts[at].name;
            let (before, last, content) = match *claim {
                Claim::Axiom(_) => continue,
                Claim::Theorem { ref hypotheses, conclusion, .. } if hypotheses.is_empty() => {
                    (String::new(), conclusion, Content::Formula(self.formula(conclusion)))
                }
                Claim::Theorem { ref hypotheses, conclusion, .. } => {
                    self.signs.insert("⟶");
                    let content = Content::Sequent {
                        hypotheses_name: self.context.names.claim(&format!("{written}_hypotheses")),
                        hypotheses: hypotheses.iter().map(|&hypothesis| self.formula(hypothesis)).collect(),
                        conclusion_name: self.context.names.claim(&format!("{written}_conclusion")),
                        conclusion: self.formula(conclusion),
                    };
                    (format!("{} |- ", self.source(hypotheses)), conclusion, content)
                }
                Claim::Rule(rule) => {
                    let rule = kernel.rule(rule);
                    let before =
                        (!rule.premises.is_empty()).then(|| format!("from {} infer ", self.source(&rule.premises)));
                    (before.unwrap_or_default(), kernel.statement(rule.conclusion), self.rule(rule))
                }
            };
            let source = format!("{written}: {before}{}", self.source(&[last]));
            statements.push(self.statement(Subject::Fact(at), self.context.fact_name(at, ""), &source, last, content));
        }
        for (at, refuted) in theory.refuted.iter().enumerate() {
            let formula = refuted.countermodel.formula;
            let source = format!("{}, which is refuted: {}", refuted.name, self.source(&[formula]));
            let content = Content::Formula(self.formula(formula));
            statements.push(self.statement(
                Subject::Refuted(at),
                self.context.refuted_name(at, ""),
                &source,
                formula,
                content,
            ));
        }
        statements
    }

    /// The hypotheses stand in the order that `Context::rule_theorem` takes them.
    fn rule(&mut self, rule: &DerivedRule) -> Content {
        let kernel = self.context.kernel;
        let kind = |symbol| kernel.signature.symbol(symbol).kind;
        let terms = rule.parameters.iter().filter(|&&symbol| kind(symbol) == Kind::Term);
        let mut hypotheses: Vec<String> = terms.map(|&symbol| format!("IsTerm Th {}", self.symbol(symbol))).collect();
        for &Fresh { symbol, within } in &rule.conditions {
            let sought = if kind(symbol) == Kind::Variable { "free_variable" } else { "the_nominal" };
            let within = match (kind(within), self.symbol(within)) {
                (Kind::Prop | Kind::Term, name) => name,
                (Kind::Nominal, name) => format!("(fNominal {name})"),
                (Kind::Constant, name) => format!("(fName {name})"),
                (Kind::Variable, name) => format!("(fVar {name})"),
            };
            hypotheses.push(format!("Lacks {within} ({sought} {})", self.symbol(symbol)));
        }
        let mut derivable = |formula| format!("Derivable Λ {} {}", self.sort_of(formula), self.argument(formula));
        hypotheses.extend(rule.premises.iter().map(|&premise| derivable(premise)));
        let conclusion = derivable(kernel.statement(rule.conclusion));
        Content::Rule {
            binders: rule.parameters.iter().map(|&symbol| self.binder(symbol)).collect(),
            hypotheses,
            conclusion,
        }
    }
}
