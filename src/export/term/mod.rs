//! Terms of Lean and Coq: the one way in which the exporter writes a formula, a value, a statement or a proof.
//!
//! A [`Term`] is a tree that belongs to neither kernel. It has no parentheses, and each of its words carries both
//! spellings. [`TermPrinter`] writes it for one kernel, and puts in the parentheses that the [`notation`] asks for.
//! Templates hold the commands around terms.

mod lines;
pub mod notation;
mod printer;

use std::rc::Rc;

pub use printer::TermPrinter;

use crate::kernel::deep;
use notation::{APPLICATION, ATOM, BinderNotation, Infix, Prefix, Tightness};

/// Larger numbers are written in two parts, since Coq's are unary.
const PLAIN_NUMBERS: usize = 100;

/// A name or a sign that a kernel, the library or a template declares.
#[derive(Clone, Copy)]
pub struct Word {
    pub lean: &'static str,
    pub coq: &'static str,
}

impl Word {
    /// A word that both kernels spell alike.
    pub const fn shared(spelling: &'static str) -> Self {
        Self { lean: spelling, coq: spelling }
    }

    pub fn term(self) -> Term {
        Term::new(TermShape::Word(self))
    }

    /// The word, applied to these arguments.
    pub fn of(self, arguments: impl IntoIterator<Item = Term>) -> Term {
        self.term().apply(arguments)
    }
}

/// What gets past the front of a statement: a witness for its `exists`, or a proof of its first conjunct.
pub enum Evidence {
    Witness(Term),
    Conjunct(Term),
}

/// A clone shares the tree.
#[derive(Clone)]
pub struct Term(Rc<TermShape>);

enum TermShape {
    Word(Word),
    /// What is spelled already: a name, a numeral, or a function of the library with its first arguments.
    Text(Rc<str>, Tightness),
    Index(usize),
    /// There is at least one argument.
    Apply(Term, Vec<Term>),
    Prefix {
        prefix: &'static Prefix,
        subscript: Option<Term>,
        operand: Term,
    },
    Infix(&'static Infix, Term, Term),
    /// There is at least one binder.
    Bind {
        binding: &'static BinderNotation,
        binders: Vec<Term>,
        body: Term,
    },
    Typed {
        value: Term,
        type_: Term,
    },
    /// A typed binder, in braces.
    Implicit {
        value: Term,
        type_: Term,
    },
    /// Names with their values, each on a line, and then the body.
    Let(Vec<(Term, Term)>, Term),
    /// There is some evidence, and then the proof of what is left.
    Introduction(Vec<Evidence>, Term),
    Tuple(Vec<Term>),
    List(Vec<Term>),
    Field {
        record: Term,
        field: Term,
    },
    PerKernel {
        lean: Term,
        coq: Term,
    },
    Enclosed(Term),
    Bracketed(Term),
    OnNewLine {
        indent: usize,
        term: Term,
    },
}

impl Term {
    fn new(shape: TermShape) -> Self {
        Self(Rc::new(shape))
    }

    /// A name that is legal as it stands, such as one that [`crate::export::Target::spell`] has given.
    pub fn name(name: impl Into<Rc<str>>) -> Self {
        Self::new(TermShape::Text(name.into(), ATOM))
    }

    /// A name, or a name with its first arguments, as in `step_UG Spec.Λ`.
    pub fn head(text: Rc<str>) -> Self {
        let tightness = if text.contains(' ') { APPLICATION } else { ATOM };
        Self::new(TermShape::Text(text, tightness))
    }

    /// A function that both kernels call by this name, applied to these arguments.
    pub fn call(function: &'static str, arguments: impl IntoIterator<Item = Term>) -> Self {
        Word::shared(function).of(arguments)
    }

    /// `_`, for the kernel to fill in, or as a binder that is not used.
    pub fn hole() -> Self {
        Word::shared("_").term()
    }

    /// A numeral, whose type its place decides.
    pub fn number(number: impl ToString) -> Self {
        Self::name(number.to_string())
    }

    /// A number that counts or names something, where a bare numeral would be a value of the machine.
    pub fn index(index: usize) -> Self {
        Self::new(TermShape::Index(index))
    }

    /// A number of Coq's type `nat` that stays small there, however large it is.
    pub fn natural(n: usize) -> Self {
        if n < PLAIN_NUMBERS {
            return Self::number(n);
        }
        Self::call("hundreds", [Self::natural(n / PLAIN_NUMBERS), Self::number(n % PLAIN_NUMBERS)])
    }

    /// Without arguments, the term itself.
    pub fn apply(self, arguments: impl IntoIterator<Item = Term>) -> Self {
        let arguments: Vec<Term> = arguments.into_iter().collect();
        if arguments.is_empty() { self } else { Self::new(TermShape::Apply(self, arguments)) }
    }

    /// `(self : type_)`, which is also how a binder is written.
    pub fn typed(self, type_: Term) -> Self {
        Self::new(TermShape::Typed { value: self, type_ })
    }

    /// The binder, for the kernel to fill in wherever its definition is used.
    pub fn implicit(self) -> Self {
        match &*self.0 {
            TermShape::Typed { value, type_ } => {
                Self::new(TermShape::Implicit { value: value.clone(), type_: type_.clone() })
            }
            _ => self,
        }
    }

    /// The body, with each name for its value. A kernel sees through the names.
    pub fn with_lets(lets: Vec<(Term, Term)>, body: Term) -> Self {
        Self::new(TermShape::Let(lets, body))
    }

    /// The proof of the expected statement, from this evidence and a proof of what is then left.
    pub fn by_evidence(evidence: Vec<Evidence>, rest: Term) -> Self {
        if evidence.is_empty() { rest } else { Self::new(TermShape::Introduction(evidence, rest)) }
    }

    pub fn tuple(items: impl IntoIterator<Item = Term>) -> Self {
        Self::new(TermShape::Tuple(items.into_iter().collect()))
    }

    pub fn list(items: impl IntoIterator<Item = Term>) -> Self {
        Self::new(TermShape::List(items.into_iter().collect()))
    }

    /// The items, joined from the right by `cons`, and then `nil`: a list of one of the library's own types.
    pub fn chain(cons: &'static str, items: Vec<Term>, nil: Term) -> Self {
        items.into_iter().rev().fold(nil, |rest, item| Self::call(cons, [item, rest]))
    }

    /// A field of this record.
    pub fn field(self, field: Term) -> Self {
        Self::new(TermShape::Field { record: self, field })
    }

    /// For what the two kernels say differently, and not just in other words.
    pub fn per_kernel(lean: Term, coq: Term) -> Self {
        Self::new(TermShape::PerKernel { lean, coq })
    }

    /// In parentheses wherever it stands, unless it is an atom.
    pub fn enclosed(self) -> Self {
        Self::new(TermShape::Enclosed(self))
    }

    /// In parentheses even if it is an atom.
    pub fn bracketed(self) -> Self {
        Self::new(TermShape::Bracketed(self))
    }

    /// At the start of a line, after this many spaces.
    pub fn on_new_line(self, indent: usize) -> Self {
        Self::new(TermShape::OnNewLine { indent, term: self })
    }
}

/// A term may be deeper than the stack, so it is freed as it is printed: on a stack that grows.
impl Drop for Term {
    fn drop(&mut self) {
        if let Some(shape) = Rc::get_mut(&mut self.0)
            && !matches!(shape, TermShape::Word(_) | TermShape::Text(..) | TermShape::Index(_))
        {
            let parts = std::mem::replace(shape, TermShape::Index(0));
            deep(|| drop(parts));
        }
    }
}
