//! The sections for `refute` and `consistent`, which are finite models for the kernel to evaluate, and
//! for contradictory axioms.

mod frame;
mod masks;
mod trees;
mod values;

use askama::Template;

use super::{Context, Section, Subject, Target};
use crate::kernel::{Kind, Sort, Symbol};
use crate::theory::{BuiltInTheory, Contradiction, Countermodel, Model, Vocabulary, World};
use frame::Frame;
use values::Step;

/// What one section proves.
enum Part {
    /// How to evaluate each axiom, on any finite frame.
    Axioms(Vec<AxiomValue>),
    Refutation {
        module: String,
        frame: Frame,
        valuation: Valuation,
        statement: String,
        theorem: String,
    },
    Consistency {
        frame: Frame,
    },
    /// Λ has no member that a frame with one world in each sort could break.
    TrivialConsistency,
    /// `proof` names a derivation of `bot` at this sort.
    Inconsistency {
        sort: String,
        proof: String,
    },
}

struct AxiomValue {
    statement: String,
    body: String,
}

/// A model on a frame, and the evaluation of the refuted formula there.
struct Valuation {
    /// Props, nominals and variables: for each sort, its entries by number.
    tables: [Vec<Vec<String>>; 3],
    steps: Vec<Step>,
    value: String,
    world: World,
}

#[derive(Template)]
#[template(path = "coq/models.v", escape = "none")]
struct Coq<'a> {
    part: &'a Part,
    sorts: &'a [String],
    imports_nat: bool,
}

#[derive(Template)]
#[template(path = "lean/models.lean", escape = "none")]
struct Lean<'a> {
    part: &'a Part,
    sorts: &'a [String],
    imports_nat: bool,
}

pub fn sections(cx: &mut Context) -> Vec<Section> {
    let (theory, kernel) = (cx.theory, cx.kernel);
    let mut parts = Vec::new();
    if let Some(model) = &theory.frame {
        let has_distinct = cx.names.constants.iter().any(|&(_, distinct)| distinct > 0);
        let part = match has_distinct || !kernel.axioms().is_empty() {
            true => Part::Consistency { frame: Frame::new(cx, model) },
            false => Part::TrivialConsistency,
        };
        parts.push((Subject::Consistency, part));
    }
    for (at, refuted) in theory.refuted.iter().enumerate() {
        let part = Part::Refutation {
            module: format!("Countermodel_{}", at + 1),
            frame: Frame::new(cx, &refuted.countermodel.model),
            valuation: Valuation::new(cx, &refuted.countermodel),
            statement: cx.refuted_name(at, ""),
            theorem: cx.refuted_name(at, "_refuted"),
        };
        parts.push((Subject::Refuted(at), part));
    }
    if let Some(&(subject, _)) = parts.first().filter(|_| !kernel.axioms().is_empty()) {
        let value = |(at, &axiom)| AxiomValue {
            statement: cx.axiom(at),
            body: values::in_any_model(cx, kernel.statement(axiom)),
        };
        parts.insert(0, (subject, Part::Axioms(kernel.axioms().iter().enumerate().map(value).collect())));
    }
    if let Some(&Contradiction { bot, .. }) = theory.contradiction.as_ref() {
        cx.survey(vec![bot]);
        let (sort, proof) = (cx.sort(kernel.sort(kernel.statement(bot))), cx.derivation(bot));
        parts.push((Subject::Inconsistency, Part::Inconsistency { sort, proof }));
    }
    let sorts: Vec<String> = kernel.signature.sorts().map(|sort| cx.sort(sort)).collect();
    parts.iter().map(|(subject, part)| part.section(*subject, cx, &sorts)).collect()
}

impl Part {
    fn section(&self, subject: Subject, cx: &Context, sorts: &[String]) -> Section {
        let imports_nat = cx.theory.imports(BuiltInTheory::Nat);
        let text = match cx.target {
            Target::Coq => Coq { part: self, sorts, imports_nat }.render(),
            Target::Lean => Lean { part: self, sorts, imports_nat }.render(),
        };
        let audited = match self {
            Part::Axioms(_) => Vec::new(),
            Part::Refutation { theorem, .. } => vec![theorem.clone()],
            Part::Consistency { .. } | Part::TrivialConsistency => vec!["axioms_consistent".to_owned()],
            Part::Inconsistency { .. } => vec!["axioms_inconsistent".to_owned()],
        };
        let evaluates = !matches!(self, Part::TrivialConsistency | Part::Inconsistency { .. });
        let library = vec![if evaluates { "FiniteTheories" } else { "Underivable" }];
        Section { subject, library, text: text.expect("writing to a string cannot fail").trim().to_owned(), audited }
    }
}

impl Valuation {
    fn new(cx: &mut Context, countermodel: &Countermodel) -> Self {
        let Countermodel { model, formula, world } = countermodel;
        let used = Vocabulary::of(cx.kernel, [*formula]).symbols;
        let tables = [Kind::Prop, Kind::Nominal, Kind::Variable].map(|kind| {
            let symbols = used.iter().copied().filter(|&symbol| cx.kernel.signature.symbol(symbol).kind == kind);
            table(cx, model, symbols, |_| 0)
        });
        let (steps, value) = values::in_model(cx, countermodel);
        Self { tables, steps, value, world: *world }
    }
}

/// For each sort, what the model gives these symbols, in the order of their numbers from `first` on.
fn table(
    cx: &Context,
    model: &Model,
    symbols: impl Iterator<Item = Symbol>,
    first: impl Fn(Sort) -> usize,
) -> Vec<Vec<String>> {
    let mut table = vec![Vec::new(); cx.kernel.signature.sorts().len()];
    for symbol in symbols {
        let info = cx.kernel.signature.symbol(symbol);
        let (entries, at) = (&mut table[info.sort.index()], cx.number(symbol) - first(info.sort));
        entries.resize(entries.len().max(at + 1), "0".to_owned());
        entries[at] =
            if info.kind == Kind::Prop { masks::mask(model.truths(symbol)) } else { model.named(symbol).to_string() };
    }
    table
}
