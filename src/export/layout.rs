//! Cuts the graph of terms into declarations that are shallow, small and few.
//!
//! A declaration costs Lean as much as several nested applications, so a term is named only where
//! it is shared enough to pay for that, or where it would lie too deep. A named term is abstracted
//! over its free variables.

use super::term::{Entry, Role, Shape, Term, Terms};
use crate::kernel::deep;

/// The cost of a declaration, in nodes of a term. A proof also has to spell out its statement.
const DATA_COST: u32 = 8;
const PROOF_COST: u32 = 14;
const MAX_DEPTH: u32 = 48;
const MAX_NODES: u32 = 400;

pub(super) struct Declaration {
    pub term: Term,
    pub name: String,
    pub is_proof: bool,
    /// Each with its type.
    pub binders: Vec<(String, String)>,
    pub statement: Option<String>,
    pub body: String,
}

/// How a term is used by the declarations after it.
#[derive(Clone, Copy, Default)]
struct Use {
    count: u32,
    depth: u32,
    /// The last declaration that would hold it.
    owner: u32,
    named: bool,
    /// Whether only its repetition asks for the name.
    optional: bool,
}

/// The declarations that the pinned terms need, each after those it uses.
pub(super) fn declarations(terms: &Terms) -> Vec<Declaration> {
    let mut uses = choose_names(terms);
    drop_needless_names(terms, &mut uses);
    let printer = Printer { terms, uses };
    let declared = terms.all().filter(|&term| printer.uses[term.index()].named && terms[term].alias.is_none());
    declared.map(|term| printer.declaration(term)).collect()
}

fn cost(entry: &Entry) -> u32 {
    if entry.role == Role::Proof { PROOF_COST } else { DATA_COST }
}

fn pays_to_name(entry: &Entry, count: u32, size: u32) -> bool {
    size > 1 && count.saturating_sub(1).saturating_mul(size) > cost(entry)
}

/// Goes from the top down, and so has to take each term for as large as its whole tree.
fn choose_names(terms: &Terms) -> Vec<Use> {
    let mut uses = vec![Use::default(); terms.count()];
    let mut nodes_in = vec![0; terms.count()];
    for term in terms.all().rev() {
        let (entry, mut own) = (&terms[term], uses[term.index()]);
        if own.count == 0 && !own.named && !entry.pinned || matches!(entry.shape, Shape::Variable(_)) {
            continue;
        }
        let is_large = entry.size > cost(entry);
        let crowded = is_large && (own.depth > MAX_DEPTH || nodes_in[own.owner as usize] > MAX_NODES);
        let required = own.named || entry.pinned || entry.alias.is_some() || entry.role != Role::Inline && crowded;
        own.optional = !required && entry.role != Role::Inline && pays_to_name(entry, own.count, entry.size);
        own.named = required || own.optional;
        uses[term.index()] = own;
        if entry.alias.is_some() {
            continue;
        }
        if own.named {
            own = Use { count: 1, depth: 0, owner: term.index() as u32, ..own };
        }
        nodes_in[own.owner as usize] += 1;
        let binder_types = entry.free.iter().filter_map(|&variable| terms[variable].statement);
        let header = own.named.then(|| binder_types.chain(entry.statement)).into_iter().flatten();
        for part in entry.parts().iter().copied().chain(header) {
            let part = &mut uses[part.index()];
            part.count = part.count.saturating_add(own.count);
            part.depth = part.depth.max(own.depth + 1);
            part.owner = own.owner;
        }
        if let Shape::Call(callee, _) = entry.shape {
            uses[callee.index()].named = true;
        }
    }
    uses
}

/// Goes back up, now that it is known which parts of a term are mere names.
fn drop_needless_names(terms: &Terms, uses: &mut [Use]) {
    let mut sizes = vec![0; terms.count()];
    for term in terms.all() {
        let (entry, own) = (&terms[term], &mut uses[term.index()]);
        let parts = entry.parts().iter().map(|part| sizes[part.index()]);
        let size = if entry.parts().is_empty() { entry.size } else { parts.fold(1, u32::saturating_add) };
        own.named &= !own.optional || pays_to_name(entry, own.count, size);
        sizes[term.index()] = if own.named { 1 + entry.free.len() as u32 } else { size };
    }
}

struct Printer<'a> {
    terms: &'a Terms,
    uses: Vec<Use>,
}

impl Printer<'_> {
    fn declaration(&self, term: Term) -> Declaration {
        let (entry, terms) = (&self.terms[term], self.terms);
        let statement = |term: Term| {
            let mut text = String::new();
            self.reference(terms[term].statement?, false, &mut text);
            Some(text)
        };
        let binders = entry.free.iter().map(|&free| (terms.name(free), statement(free).unwrap_or_default())).collect();
        let mut body = String::new();
        self.body(term, false, &mut body);
        let is_proof = entry.role == Role::Proof;
        Declaration { term, name: terms.name(term), is_proof, binders, statement: statement(term), body }
    }

    /// Writes the term's name if it has one, and otherwise the term.
    fn reference(&self, term: Term, is_argument: bool, out: &mut String) {
        if self.uses[term.index()].named {
            self.application(&self.terms.name(term), &self.terms[term].free, is_argument, out);
        } else {
            deep(|| self.body(term, is_argument, out));
        }
    }

    fn body(&self, term: Term, is_argument: bool, out: &mut String) {
        match &self.terms[term].shape {
            Shape::Apply(head, args) if head.is_empty() => self.reference(args[0], is_argument, out),
            Shape::Apply(head, args) => self.application(head, args, is_argument, out),
            Shape::Call(callee, values) => self.application(&self.terms.name(*callee), values, is_argument, out),
            Shape::Variable(_) => out.push_str(&self.terms.name(term)),
            &Shape::Lambda([variable, body]) => {
                out.extend([if is_argument { "(fun " } else { "fun " }, &self.terms.name(variable), " => "]);
                self.reference(body, false, out);
                out.push_str(if is_argument { ")" } else { "" });
            }
        }
    }

    fn application(&self, head: &str, args: &[Term], is_argument: bool, out: &mut String) {
        let bracket = is_argument && (!args.is_empty() || head.contains(' '));
        out.extend([if bracket { "(" } else { "" }, head]);
        for &arg in args {
            out.push(' ');
            self.reference(arg, true, out);
        }
        out.push_str(if bracket { ")" } else { "" });
    }
}
