//! The frames that plain statements are read on, as the certificate defines them.
//!
//! A *setting* is a frame made of given types, relations and functions. It is defined once, over parameters, and a
//! theorem puts its own binders for those that it mentions, and something trivial for the rest. A countermodel is a
//! setting too. The readings of parts are defined over the same parameters.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::inhabitants::inhabitants;
use super::links::{Links, numbered, part_name, read, setting, values, witness};
use super::naming::Naming;
use super::parameters::ParameterSets;
use super::pieces::{Piece, SETTINGS_MODULE};
use super::reader::Reader;
use super::statement::{Name, Plain, Role};
use super::tables::{Bridge, FrameTables};
use super::wording::Wording;
use crate::export::Subject;
use crate::export::proofs::Derivations;
use crate::export::spec::SpecOutline;
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Formula, Sort, deep};
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;

/// What the homes of one certificate add to.
pub struct Shared {
    pub wording: Wording,
    /// The claim being written. A kernel's complaint about what it is the first to need is put down to it.
    pub subject: Subject,
    pub readings: Vec<(Subject, Piece)>,
    /// The declarations of the module of settings, in order.
    pub supports: Vec<(Subject, Piece)>,
    /// The facts about numbers that another home uses.
    pub lemmas: Vec<(Subject, Piece)>,
}

impl Shared {
    /// A new name in that module.
    pub fn next_name(&self, what: &str) -> String {
        format!("{what}_{}", self.supports.len() + 1)
    }
}

fn qualified(name: &str) -> Term {
    Term::name(format!("{SETTINGS_MODULE}.{name}"))
}

fn setting_on(arguments: [Term; 2]) -> Term {
    witness("setting_on", [Term::name("Spec.Th")]).apply(arguments)
}

/// What the readings of parts are defined over.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Basis {
    /// A setting made of these parameters.
    Parameters(Vec<Name>),
    /// Any frame. Its parameters are the frame, and the proof that it has functions where it must.
    AnyFrame,
}

/// The plain statements whose proofs are in one theory: the checked one, or an auxiliary one.
pub struct Home<'a, 't> {
    pub theory: &'t Theory,
    pub numbers: Option<Numbers>,
    pub reader: Reader<'a>,
    pub links: Links<'a, 't>,
    pub parameters: ParameterSets<'t>,
    settings: FxHashMap<Vec<Name>, String>,
    bridges: FxHashMap<Vec<Name>, String>,
    parts: FxHashMap<(Basis, Formula), String>,
    /// Whether a proof written since the last [`Self::enclose`] mentions [`Self::bridge`].
    uses_bridge: bool,
}

impl<'a, 't> Home<'a, 't> {
    /// `title` tells its readings from those of other homes.
    pub fn new(
        title: &'static str,
        derivations: &'a mut Derivations<'t>,
        outline: &'a SpecOutline<'t>,
        numbers: Option<Numbers>,
    ) -> Self {
        let theory = derivations.encoder.theory;
        let (settings, bridges, parts) = Default::default();
        Self {
            theory,
            numbers,
            reader: Reader::new(theory, Some(outline), numbers),
            links: Links::new(title, derivations),
            parameters: ParameterSets::new(theory, numbers),
            settings,
            bridges,
            parts,
            uses_bridge: false,
        }
    }

    /// What carries a fact about numbers from the standard frame to the setting.
    pub fn bridge(&mut self) -> Term {
        self.uses_bridge = true;
        Term::name("_bridge")
    }

    /// Puts a proof in a setting that has at least this vocabulary. `scope` gives what the proof's own binders name.
    pub fn enclose(&mut self, shared: &mut Shared, vocabulary: &[Name], scope: &[(Name, Term)], proof: Term) -> Term {
        let parameters = self.parameters.covering(vocabulary);
        let arguments = self.arguments(&shared.wording, &parameters, scope);
        let name = self.setting(shared, &parameters);
        let mut lets = vec![(setting(), qualified(&name).apply(arguments.clone()))];
        if std::mem::take(&mut self.uses_bridge) {
            let bridge = self.bridge_to(shared, &parameters, &name);
            lets.push((Term::name("_bridge"), qualified(&bridge).apply(arguments.clone())));
        }
        lets.extend(self.parts_in_use(shared, &Basis::Parameters(parameters), &arguments, qualified));
        Term::with_lets(lets, proof)
    }

    /// Likewise on a given frame, with the parameters of [`Basis::AnyFrame`].
    pub fn enclose_in(&mut self, shared: &mut Shared, arguments: [Term; 2], proof: Term) -> Term {
        let parts = self.parts_in_use(shared, &Basis::AnyFrame, &arguments, qualified);
        Term::with_lets([vec![(setting(), setting_on(arguments))], parts].concat(), proof)
    }

    /// What a scope has for each parameter. A sort that it lacks has one world, and nothing is related.
    pub fn arguments(&self, wording: &Wording, parameters: &[Name], scope: &[(Name, Term)]) -> Vec<Term> {
        let mut naming = Naming::new(wording, self.theory, self.numbers);
        scope.iter().for_each(|(name, term)| naming.set(*name, term.clone()));
        let inhabitants = inhabitants(self.theory, self.numbers, &Vec::from_iter(scope.iter().map(|(name, _)| *name)));
        let element = |naming: &mut Naming, sort: Sort| match inhabitants.get(&sort) {
            Some(value) => naming.term(value),
            None => read("the_point", []),
        };
        let mut arguments = Vec::new();
        for &parameter in parameters {
            let sorts = parameter.sorts(self.theory);
            let ignoring = |count: usize, value: Term| LAMBDA.of(vec![Term::hole(); count], value);
            arguments.push(naming.get(parameter).unwrap_or_else(|| match parameter {
                Name::Sort(_) => read("point", []),
                Name::Op(op) if !self.theory.kernel.signature.op(op).functional => {
                    ignoring(sorts.len(), naming.term(&Plain::Truth(false)))
                }
                Name::Numerals(sort) => ignoring(1, element(&mut naming, sort)),
                _ => ignoring(sorts.len() - 1, element(&mut naming, sorts[0])),
            }));
        }
        arguments
    }

    /// The parameters as `_1`, `_2` and so on.
    fn by_position<'n>(&self, wording: &'n Wording, parameters: &[Name]) -> (Naming<'n>, Vec<Term>)
    where
        't: 'n,
    {
        let mut naming = Naming::new(wording, self.theory, self.numbers);
        let names: Vec<Term> = (0..parameters.len()).map(|position| numbered("", position)).collect();
        parameters.iter().zip(&names).for_each(|(&parameter, name)| naming.set(parameter, name.clone()));
        (naming, names)
    }

    fn setting(&mut self, shared: &mut Shared, parameters: &[Name]) -> String {
        if !self.settings.contains_key(parameters) {
            let name = shared.next_name("setting");
            let (mut naming, _) = self.by_position(&shared.wording, parameters);
            let tables = FrameTables::new(&mut naming, &self.links.derivations.encoder, self.numbers, parameters);
            shared.supports.push((shared.subject, Piece::Setting { name: name.clone(), tables }));
            self.settings.insert(parameters.to_vec(), name);
        }
        self.settings[parameters].clone()
    }

    fn bridge_to(&mut self, shared: &mut Shared, parameters: &[Name], setting: &str) -> String {
        if !self.bridges.contains_key(parameters) {
            let name = shared.next_name("bridge");
            let (naming, arguments) = self.by_position(&shared.wording, parameters);
            let numbers = self.numbers.expect("only a theory with numbers has facts about them");
            let bridge = Bridge::new(&self.links.derivations.encoder, numbers);
            let (binders, setting) = (naming.typed(parameters), Term::name(setting).apply(arguments));
            shared.supports.push((shared.subject, Piece::Bridge { name: name.clone(), binders, setting, bridge }));
            self.bridges.insert(parameters.to_vec(), name);
        }
        self.bridges[parameters].clone()
    }

    /// A binding for each part that the proofs so far mention. `refer` gives a definition as it is called there.
    fn parts_in_use(
        &mut self,
        shared: &mut Shared,
        basis: &Basis,
        arguments: &[Term],
        refer: fn(&str) -> Term,
    ) -> Vec<(Term, Term)> {
        shared.readings.extend(self.links.declared.drain(..).map(|piece| (shared.subject, piece)));
        let parts: BTreeSet<Formula> = std::mem::take(&mut self.links.parts);
        let binding = |part| {
            let name = deep(|| self.part(shared, basis, part));
            (part_name(part), refer(&name).apply(arguments.iter().cloned()))
        };
        parts.into_iter().map(binding).collect()
    }

    /// The name of the reading of a part, which stands for its formula and its definition.
    fn part(&mut self, shared: &mut Shared, basis: &Basis, formula: Formula) -> String {
        if let Some(name) = self.parts.get(&(basis.clone(), formula)) {
            return name.clone();
        }
        let part = self.reader.read_part(formula);
        let parameters = &part.definition.parameters;
        let call = Plain::Defined(part.definition.clone(), parameters.iter().copied().map(Plain::name).collect());
        shared.wording.define_all(self.theory, self.numbers, &call);

        let (mut naming, arguments, binders, own_setting) = match basis {
            Basis::Parameters(all) => {
                let (naming, arguments) = self.by_position(&shared.wording, all);
                let (binders, own) =
                    (naming.typed(all), Term::name(self.settings[all].as_str()).apply(arguments.clone()));
                (naming, arguments, binders, own)
            }
            Basis::AnyFrame => {
                let mut naming = Naming::new(&shared.wording, self.theory, self.numbers);
                for &name in parameters.iter().filter(|name| name.is_of_frame(self.theory)) {
                    naming.set(name, self.witness(name));
                }
                let arguments = [numbered("", 0), numbered("", 1)];
                let binders = arguments.iter().map(|name| name.clone().typed(Term::hole())).collect();
                (naming, arguments.to_vec(), binders, setting_on(arguments))
            }
        };
        naming.module = shared.wording.definitions_module();
        for &name in parameters.iter().filter(|name| !name.is_of_frame(self.theory)) {
            match name {
                Name::Symbol(symbol) => naming.set(name, self.links.value(symbol)),
                Name::Local(local) if local.role == Role::Here => naming.set(name, Term::name("_w")),
                _ => unreachable!("a part is no abbreviation with parameters"),
            }
        }
        let (kind, sense_binders) = match part.definition.sort {
            Some(_) => ("term", vec![values()]),
            None => ("reading", vec![values(), Term::name("_w")]),
        };
        let sense = LAMBDA.of(sense_binders, naming.term(&call));

        let sort = self.links.sort(self.theory.kernel.sort(formula));
        let reading = self.links.reading(kind, self.theory.kernel.sort(formula), &part.reading);
        let evident = read("by_computation", []);
        let restated = [reading, self.links.formula(formula), sense.on_new_line(4), evident.clone(), evident];
        let mut lets = vec![(setting(), own_setting.clone())];
        lets.extend(self.parts_in_use(shared, basis, &arguments, |name| Term::name(name)));
        let (name, body) = (shared.next_name("part"), Term::with_lets(lets, read("restated", restated)));
        let piece = Piece::Reading { name: name.clone(), binders, kind: read(kind, [own_setting, sort]), body };
        shared.supports.push((shared.subject, piece));
        self.parts.insert((basis.clone(), formula), name.clone());
        name
    }

    /// What any setting has for a name of a frame.
    pub fn witness(&mut self, name: Name) -> Term {
        match name {
            Name::Sort(sort) => read("worlds", [setting(), self.links.sort(sort)]),
            Name::Element(sort) => read("some_world", [setting(), self.links.sort(sort)]),
            Name::Numerals(_) => {
                let number = Term::name("_n");
                LAMBDA.of([number.clone()], witness("world_of", [setting(), Term::call("Spec.numeral", [number])]))
            }
            Name::Op(op) => {
                let word = if self.theory.kernel.signature.op(op).functional { "function" } else { "relation" };
                witness(word, [setting(), Term::name(self.links.encoder().names.qualified_op(op))])
            }
            Name::Symbol(constant) => witness("world_of", [setting(), self.links.symbol(constant)]),
            Name::Local(_) => unreachable!("no frame gives a bound variable its value"),
        }
    }
}
