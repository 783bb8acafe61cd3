//! That an axiom is valid on exactly the frames that meet its condition, in the words of the library.
//!
//! Completeness speaks of the frames that validate Λ, and `Plain` of types and relations. This joins the two.

use super::conditions::Condition;
use super::hypotheses::Hypothesis;
use super::links::{index, numbered, read};
use super::naming::Naming;
use super::pieces::FramesTheorem;
use super::reader::Premises;
use super::settings::{Home, Shared};
use super::statement::{Name, with_sorts};
use crate::export::term::notation::LAMBDA;
use crate::export::term::{Term, Word};
use crate::kernel::{Rule, Theorem};

/// As the templates call it.
const FRAME: &str = "frame_";
const WORLD: Word = Word { lean: "frame.world", coq: "world" };
const RELATION: Word = Word { lean: "frame.rel", coq: "rel" };
const CONSTANT: Word = Word { lean: "@frame.const_world", coq: "@const_world" };
const NO_WORLDS: Word = Word { lean: "()", coq: "tt" };
/// What the statement uses while the user's names are being bound.
const WORDS: [&str; 6] = [FRAME, "frame", "world", "rel", "const_world", "tt"];

impl Home<'_, '_> {
    /// No operator of the theory is functional.
    pub fn frames_of(&mut self, shared: &mut Shared, axiom: Theorem, condition: &Condition) -> FramesTheorem {
        let (theory, frame) = (self.theory, Term::name(FRAME));
        let Rule::Axiom(position) = theory.kernel.step(axiom).rule else {
            unreachable!("only an axiom has a condition")
        };
        let stated = self.links.encoder().names.qualified_axiom(position);

        let mut naming = Naming::new(&shared.wording, theory, None);
        for word in WORDS {
            naming.hypothesis(word);
        }
        let names = with_sorts(theory, condition.statement.names(condition.home));
        naming.binders(&names);
        let lets = names.into_iter().filter_map(|name| Some((naming.get(name)?, self.on_frame(name)))).collect();
        let written = naming.condition(condition.home, &condition.statement);

        let claim = self.reader.claim(theory.kernel.statement(axiom), Premises::Curried);
        let (given, defines) = (Term::name("_h"), self.defines_in_setting("Plain.", condition));
        let sufficient = self.links.validity(&claim, read("back", [defines.clone(), given.clone()]));
        let necessary =
            read("forth", [defines, self.met(&Hypothesis { axiom, claim, condition: None }, given.clone())]);
        let proof =
            read("both_ways", [necessary, sufficient].map(|proof| LAMBDA.of([given.clone()], proof).on_new_line(4)));

        let none_is_functional = LAMBDA.of(vec![Term::hole(); 3], read("by_computation", []));
        let functional = Term::call("without_functions", [Term::name("Spec.Th"), frame.clone(), none_is_functional]);
        let proof = self.enclose_in(shared, [frame, functional], proof);
        FramesTheorem { name: condition.theorem.clone(), axiom: stated, lets, condition: written, proof }
    }

    /// What the frame has for a name.
    fn on_frame(&mut self, name: Name) -> Term {
        let (frame, sorts) = (Term::name(FRAME), name.sorts(self.theory));
        let constant = |sort: Term, constructor: Word, number: Term| {
            let constant = constructor.of([number, read("by_computation", [])]);
            CONSTANT.of([Term::name("Spec.Sg"), frame.clone(), sort, constant])
        };
        match name {
            Name::Sort(sort) => WORLD.of([frame, self.links.sort(sort)]),
            Name::Op(op) => {
                let worlds: Vec<Term> = (0..sorts.len()).map(|position| numbered("x", position)).collect();
                let tuple =
                    worlds[1..].iter().rev().fold(NO_WORLDS.term(), |rest, world| Term::tuple([world.clone(), rest]));
                let op = Term::name(self.links.encoder().names.qualified_op(op));
                LAMBDA.of(worlds.clone(), RELATION.of([frame, op, worlds[0].clone(), tuple]))
            }
            Name::Symbol(symbol) => {
                let number = index(self.links.encoder().names.number(symbol));
                constant(self.links.sort(sorts[0]), Word { lean: "HML.Declared", coq: "Declared" }, number)
            }
            Name::Numerals(sort) => {
                let number = Term::name("_n");
                let numeral =
                    constant(self.links.sort(sort), Word { lean: "HML.Numeral", coq: "Numeral" }, number.clone());
                LAMBDA.of([number], numeral)
            }
            Name::Element(_) | Name::Local(_) => unreachable!("a condition is closed, and needs no element"),
        }
    }
}
