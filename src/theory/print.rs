//! Prints formulas in the `.hml` language.
//!
//! A formula is printed by its [`View`], so abbreviations and notation are folded as the user would write them. It gets
//! brackets if it binds more loosely than its place demands, or if it would take in the operator that follows it.

use super::{Head, Piece, Theory, View};
use crate::kernel::{Formula, Symbol, deep};
use crate::syntax::level;

/// A message stays readable even where sharing hides a huge tree.
const MESSAGE_BYTES: usize = 600;

impl Theory {
    /// The formula for a message; a very long one ends in `…`.
    pub fn show(&self, formula: Formula) -> String {
        self.show_within(formula, MESSAGE_BYTES)
    }

    /// The formula, cut off with `…` once it passes about this many bytes.
    pub fn show_within(&self, formula: Formula, bytes: usize) -> String {
        let mut printer = FormulaPrinter { theory: self, text: String::new(), bytes };
        if printer.formula(formula, 0, 0).is_none() {
            printer.text.push('…');
        }
        printer.text
    }
}

/// Each method gives `None` once the text is full.
struct FormulaPrinter<'a> {
    theory: &'a Theory,
    text: String,
    bytes: usize,
}

impl FormulaPrinter<'_> {
    fn write(&mut self, text: &str) -> Option<()> {
        (self.text.len() <= self.bytes).then(|| self.text.push_str(text))
    }

    fn symbol(&mut self, symbol: Symbol) -> Option<()> {
        self.write(&self.theory.kernel.signature.symbol(symbol).name)
    }

    /// Prints a formula that must bind at `least`, before an operator of level `next` (0 for none).
    fn formula(&mut self, formula: Formula, least: u32, next: u32) -> Option<()> {
        let view = self.theory.view(formula);
        if let View::Apply(Head::Op(op), args) = &view
            && self.theory.sugar.injections.contains(op)
        {
            return deep(|| self.formula(args[0], least, next));
        }
        let bracket = match &view {
            View::Iff(..) => level::IFF < least,
            View::Implies(..) => level::IMPLIES < least,
            View::Or(..) => level::OR < least,
            View::And(..) => level::AND < least,
            View::Not(_) | View::At(..) => level::PREFIX <= next,
            View::Forall(..) | View::Exists(..) => next > 0,
            View::Apply(head, _) => self.theory.sugar.notations.get(head).is_some_and(|notation| {
                let loose_start = matches!(notation.pieces.first(), Some(Piece::Hole(_))) && notation.level < least;
                loose_start || matches!(notation.pieces.last(), Some(&Piece::Hole(last)) if last <= next)
            }),
            _ => false,
        };
        if !bracket {
            return deep(|| self.view(view, next));
        }
        self.write("(")?;
        deep(|| self.view(view, 0))?;
        self.write(")")
    }

    fn view(&mut self, view: View, next: u32) -> Option<()> {
        let mut infix = |a, left, own, text, b, right| {
            self.formula(a, left, own)?;
            self.write(text)?;
            self.formula(b, right, next)
        };
        match view {
            View::Iff(a, b) => infix(a, level::IFF + 1, level::IFF, " <-> ", b, level::IFF + 1),
            View::Implies(a, b) => infix(a, level::IMPLIES + 1, level::IMPLIES, " -> ", b, level::IMPLIES),
            View::Or(a, b) => infix(a, level::OR, level::OR, " \\/ ", b, level::OR + 1),
            View::And(a, b) => infix(a, level::AND, level::AND, " /\\ ", b, level::AND + 1),
            View::Top => self.write("top"),
            View::Bot => self.write("bot"),
            View::Atom(symbol) => self.symbol(symbol),
            View::Not(a) => self.write("~").and_then(|()| self.formula(a, level::PREFIX, next)),
            View::At(j, a) => self.prefixed("@", j, " ", a, level::TIGHT, next),
            View::Forall(x, a) => self.prefixed("forall ", x, ". ", a, 0, next),
            View::Exists(x, a) => self.prefixed("exists ", x, ". ", a, 0, next),
            View::Dual(op, args) => self.call(Head::Op(op), "#", &args),
            View::Apply(head, args) => match self.theory.sugar.notations.get(&head) {
                Some(notation) => self.mixfix(&notation.pieces, notation.level, &args, next),
                None => self.call(head, "", &args),
            },
        }
    }

    fn prefixed(
        &mut self,
        before: &str,
        symbol: Symbol,
        after: &str,
        body: Formula,
        least: u32,
        next: u32,
    ) -> Option<()> {
        self.write(before)?;
        self.symbol(symbol)?;
        self.write(after)?;
        self.formula(body, least, next)
    }

    fn call(&mut self, head: Head, mark: &str, args: &[Formula]) -> Option<()> {
        self.write(self.theory.head_name(head))?;
        self.write(mark)?;
        for (at, &arg) in args.iter().enumerate() {
            self.write(if at == 0 { "(" } else { ", " })?;
            self.formula(arg, 0, 0)?;
        }
        self.write(if args.is_empty() { "" } else { ")" })
    }

    fn mixfix(&mut self, pieces: &[Piece], own: u32, args: &[Formula], next: u32) -> Option<()> {
        let mut args = args.iter();
        for (at, piece) in pieces.iter().enumerate() {
            match piece {
                Piece::Token(token) => self.write(token)?,
                Piece::Space => self.write(" ")?,
                Piece::Hole(least) if at == 0 => self.formula(*args.next()?, *least, own)?,
                Piece::Hole(least) if at + 1 == pieces.len() => self.formula(*args.next()?, *least, next)?,
                Piece::Hole(least) => self.formula(*args.next()?, *least, 0)?,
            }
        }
        Some(())
    }
}
