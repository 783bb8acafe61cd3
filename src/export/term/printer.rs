//! Writes terms for one kernel.
//!
//! Each place in a term asks for a least tightness, and a term of a lower one is put in parentheses there. So the
//! kernel reads the text back as the tree that it came from, and the text takes time in proportion to its length.

use super::lines::{CLAUSE_INDENT, LINE, clauses, filled};
use super::notation::{APPLICATION, ATOM, LOOSEST, Tightness};
use super::{Evidence, Term, TermShape, Word};
use crate::export::Target;
use crate::kernel::deep;

#[derive(Clone, Copy)]
pub struct TermPrinter {
    target: Target,
}

impl TermPrinter {
    pub fn new(target: Target) -> Self {
        Self { target }
    }

    pub fn term(&self, term: &Term) -> String {
        let mut text = String::new();
        self.write(term, LOOSEST, &mut text);
        text
    }

    /// The term as it stands after a function.
    pub fn argument(&self, term: &Term) -> String {
        let mut text = String::new();
        self.write(term, ATOM, &mut text);
        text
    }

    /// Arguments or binders, each after a space.
    pub fn arguments(&self, terms: &[Term]) -> String {
        let mut text = String::new();
        self.write_arguments(terms, &mut text);
        text
    }

    /// The term for a person to read: on indented lines, which break after its outermost commas and connectives where the
    /// next clause would not fit, and inside a clause only if that alone is too long.
    pub fn wrapped(&self, term: &Term) -> String {
        filled(clauses(&self.term(term)))
    }

    /// Binders for a person to read. Unless they are few and short, they start on a line of their own.
    pub fn wrapped_binders(&self, binders: &[Term]) -> String {
        let in_one_line = self.arguments(binders);
        if in_one_line.chars().count() < LINE / 2 {
            return in_one_line;
        }
        let texts: Vec<String> = binders.iter().map(|binder| self.term(binder)).collect();
        format!("\n{}", filled(texts.iter().map(String::as_str).collect()))
    }

    fn spell(&self, word: Word) -> &'static str {
        match self.target {
            Target::Lean => word.lean,
            Target::Coq => word.coq,
        }
    }

    /// A shape that only chooses or places another term counts as an atom, and leaves the parentheses to that term.
    fn tightness(&self, shape: &TermShape) -> Tightness {
        match shape {
            TermShape::Text(_, tightness) => *tightness,
            TermShape::Apply(..) => APPLICATION,
            TermShape::Field { .. } if self.target == Target::Coq => APPLICATION,
            TermShape::Prefix { prefix, .. } => prefix.tightness,
            TermShape::Infix(infix, ..) => infix.tightness,
            TermShape::Bind { binding, .. } => binding.tightness,
            TermShape::Let(..) => LOOSEST,
            _ => ATOM,
        }
    }

    fn write(&self, term: &Term, least: Tightness, out: &mut String) {
        let needs_parentheses = self.tightness(&term.0) < least;
        if needs_parentheses {
            out.push('(');
        }
        deep(|| self.write_shape(&term.0, least, out));
        if needs_parentheses {
            out.push(')');
        }
    }

    fn write_shape(&self, shape: &TermShape, least: Tightness, out: &mut String) {
        match shape {
            TermShape::Word(word) => out.push_str(self.spell(*word)),
            TermShape::Text(text, _) => out.push_str(text),
            TermShape::Index(index) => out.extend([&index.to_string(), self.spell(Word { lean: "", coq: "%nat" })]),
            TermShape::Apply(function, arguments) => {
                self.write(function, APPLICATION, out);
                self.write_arguments(arguments, out);
            }
            TermShape::Prefix { prefix, subscript: None, operand } => {
                out.extend([self.spell(prefix.sign), " "]);
                self.write(operand, prefix.operand, out);
            }
            TermShape::Prefix { prefix, subscript: Some(subscript), operand } => {
                out.extend(["[", self.spell(prefix.sign)]);
                self.write(subscript, ATOM, out);
                out.push_str("] ");
                self.write(operand, prefix.operand, out);
            }
            TermShape::Infix(infix, left, right) => {
                self.write(left, infix.left, out);
                out.extend([" ", self.spell(infix.sign), " "]);
                self.write(right, infix.right, out);
            }
            TermShape::Bind { binding, binders, body } => {
                out.push_str(self.spell(binding.keyword));
                self.write_arguments(binders, out);
                out.extend([binding.separator, " "]);
                self.write(body, binding.body, out);
            }
            TermShape::Typed { value, type_ } => self.write_between("(", [value, type_], " : ", ")", out),
            TermShape::Implicit { value, type_ } => self.write_between("{", [value, type_], " : ", "}", out),
            TermShape::Let(lets, body) => {
                out.truncate(out.trim_end().len());
                for (name, value) in lets {
                    self.write_between(
                        "\n  let ",
                        [name, value],
                        " := ",
                        self.spell(Word { lean: ";", coq: " in" }),
                        out,
                    );
                }
                out.push_str("\n  ");
                self.write(body, LOOSEST, out);
            }
            TermShape::Introduction(evidence, rest) => self.write_introduction(evidence, rest, out),
            TermShape::Tuple(items) => self.write_between("(", items, ", ", ")", out),
            TermShape::List(items) => {
                self.write_between("[", items, self.spell(Word { lean: ", ", coq: "; " }), "]", out);
            }
            TermShape::Field { record, field } => {
                let (first, separator, second) = match self.target {
                    Target::Lean => (record, '.', field),
                    Target::Coq => (field, ' ', record),
                };
                self.write(first, ATOM, out);
                out.push(separator);
                self.write(second, ATOM, out);
            }
            TermShape::PerKernel { lean, coq } => match self.target {
                Target::Lean => self.write(lean, least, out),
                Target::Coq => self.write(coq, least, out),
            },
            TermShape::Enclosed(term) => self.write(term, ATOM, out),
            TermShape::Bracketed(term) => self.write_between("(", [term], "", ")", out),
            TermShape::OnNewLine { indent, term } => {
                out.truncate(out.trim_end().len());
                out.extend(["\n", &" ".repeat(*indent)]);
                self.write(term, least, out);
            }
        }
    }

    /// Coq is far quicker to run tactics than to infer the predicate of each `exists`.
    fn write_introduction(&self, evidence: &[Evidence], rest: &Term, out: &mut String) {
        out.push_str(self.spell(Word { lean: "⟨", coq: "ltac:(" }));
        for each in evidence {
            let (term, before, after) = match (each, self.target) {
                (Evidence::Witness(term) | Evidence::Conjunct(term), Target::Lean) => (term, "", ","),
                (Evidence::Witness(term), Target::Coq) => (term, "exists ", ";"),
                (Evidence::Conjunct(term), Target::Coq) => (term, "split; [exact ", "|];"),
            };
            out.extend(["\n", CLAUSE_INDENT, before]);
            self.write(term, ATOM, out);
            out.push_str(after);
        }
        out.push_str(self.spell(Word { lean: " ", coq: " exact " }));
        self.write(rest, ATOM, out);
        out.push_str(self.spell(Word { lean: "⟩", coq: ")" }));
    }

    fn write_arguments(&self, terms: &[Term], out: &mut String) {
        for term in terms {
            out.push(' ');
            self.write(term, ATOM, out);
        }
    }

    fn write_between<'a>(
        &self,
        opening: &str,
        items: impl IntoIterator<Item = &'a Term>,
        separator: &str,
        closing: &str,
        out: &mut String,
    ) {
        out.push_str(opening);
        for (at, item) in items.into_iter().enumerate() {
            if at > 0 {
                out.push_str(separator);
            }
            self.write(item, LOOSEST, out);
        }
        out.push_str(closing);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::term::notation::*;

    /// For Lean, and then for Coq.
    fn printed(term: &Term) -> [String; 2] {
        Target::ALL.map(|target| TermPrinter::new(target).term(term))
    }

    fn name(name: &str) -> Term {
        Term::name(name)
    }

    #[test]
    fn parentheses_stand_only_where_needed() {
        let difference = MINUS.of(name("x"), name("y"));
        assert_eq!(printed(&MINUS.of(difference.clone(), difference.clone())), ["x - y - (x - y)"; 2]);
        let square = TIMES.of(difference.clone(), name("f").apply([difference]).apply([Term::natural(1234)]));
        assert_eq!(printed(&square), ["(x - y) * f (x - y) (hundreds 12 34)"; 2]);
    }

    #[test]
    fn arrows_and_quantifiers_are_kept_apart_from_what_they_could_capture() {
        let all = FORALL.of([name("x").typed(name("W")), name("y")], IFF.of(name("p"), NOT.of(NOT.of(name("q")))));
        let statement = IMPLIES.of(all, IFF.of(IMPLIES.of(name("p"), name("q")), AND.of(name("p"), name("q"))));
        assert_eq!(
            printed(&statement),
            [
                "(∀ (x : W) y, p ↔ ¬ (¬ q)) → ((p → q) ↔ p ∧ q)",
                "(forall (x : W) y, p <-> ~ (~ q)) -> ((p -> q) <-> p /\\ q)"
            ]
        );
        assert_eq!(printed(&EXISTS.of([], name("p"))), ["p"; 2]);
    }

    #[test]
    fn each_kernel_has_its_own_spelling_and_so_its_own_parentheses() {
        let either = Term::per_kernel(name("a"), PLUS.of(name("a"), name("b")));
        let call = name("f").apply([name("r").field(name("x")), either, Term::list([Term::index(1), Term::number(2)])]);
        assert_eq!(printed(&call), ["f r.x a [1, 2]", "f (x r) (a + b) [1%nat; 2]"]);
    }

    #[test]
    fn a_term_can_ask_for_parentheses_and_for_a_line() {
        let inner = name("g").apply([name("x").bracketed(), name("y").enclosed()]);
        assert_eq!(printed(&LAMBDA.of([Term::hole()], inner.enclosed().on_new_line(2))), ["fun _ =>\n  (g (x) y)"; 2]);
    }

    #[test]
    fn lines_break_between_clauses_before_they_break_inside_one() {
        let word = "w".repeat(40);
        let clause = |words: usize| name("p").apply(vec![name(&word); words]);
        let statement = IMPLIES.of(clause(1), IMPLIES.of(clause(2), clause(3)));
        assert_eq!(
            TermPrinter::new(Target::Coq).wrapped(&statement),
            format!("    p {word} ->\n    p {word} {word} ->\n    p {word} {word}\n      {word}")
        );
    }

    #[test]
    fn a_term_deeper_than_the_stack_is_printed_and_freed() {
        let depth = 100_000;
        let term = Term::chain("c", vec![name("x"); depth], name("n"));
        assert_eq!(TermPrinter::new(Target::Lean).argument(&term).len(), depth * "(c x )".len() + 1);
    }
}
