//! Reads the abbreviations and the parts that `Spec` defines, as definitions again.
//!
//! A definition is closed: it takes every sort, operator and symbol that its body mentions. An abbreviation takes a
//! world for an argument that is a term, and a predicate for any other, so it may get a definition for each such use.

use std::mem::{replace, take};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::reader::{Linked, Reader, Reading};
use super::statement::{Definition, Name, Plain, Quantifier, Role, with_sorts};
use crate::export::spec::PartName;
use crate::kernel::{Formula, Node, Symbol};
use crate::theory::{Head, Scope, View, Vocabulary};

/// What stands for a parameter of the abbreviation whose body is being read.
pub struct Argument {
    pub name: Name,
    pub is_term: bool,
    /// That of the actual argument. The kernel unfolds the definition to meet it.
    pub reading: Reading,
}

/// The reading of a part, and its definition over its own free symbols.
#[derive(Clone)]
pub struct Part {
    pub reading: Reading,
    pub definition: Rc<Definition>,
}

#[derive(Default)]
pub struct Definitions {
    parts: FxHashMap<Formula, Part>,
    /// By the abbreviation, and which of its arguments are terms.
    abbreviations: FxHashMap<(usize, Vec<bool>), Rc<Definition>>,
    free: Scope,
}

impl Reader<'_> {
    pub(super) fn is_part(&self, formula: Formula) -> bool {
        self.outline.is_some_and(|outline| outline.parts.contains_key(&formula))
    }

    /// The top of the formula, even if it is a part.
    pub(super) fn unfolded(&mut self, formula: Formula) -> View {
        match self.outline.map(|outline| outline.view(formula)) {
            Some(View::Apply(Head::Abbreviation(at), args)) if self.captures(at, &args) => {
                self.theory.logical_view(formula)
            }
            Some(view) => view,
            None => self.theory.logical_view(formula),
        }
    }

    /// A formula can have the shape of an abbreviation although the body binds a variable of an argument.
    fn captures(&mut self, abbreviation: usize, args: &[Formula]) -> bool {
        let kernel = &self.theory.kernel;
        let body = Vocabulary::of(kernel, [self.theory.sugar.abbreviations[abbreviation].body]);
        body.formulas.iter().any(|&inside| match kernel.node(inside) {
            Node::Forall(x, _) => args.iter().any(|&arg| self.definitions.free.free(kernel, arg).contains(&x)),
            _ => false,
        })
    }

    /// A part that has been read.
    pub fn read_part(&self, formula: Formula) -> Part {
        self.definitions.parts[&formula].clone()
    }

    /// Without a world, the part is a term.
    pub(super) fn part(&mut self, formula: Formula, world: Option<&Plain>) -> Linked {
        if !self.definitions.parts.contains_key(&formula) {
            let name = match self.outline.map(|outline| outline.parts[&formula]) {
                Some(PartName::Abbreviation(at)) => Some(self.theory.sugar.abbreviations[at].name.clone()),
                _ => None,
            };
            let view = self.unfolded(formula);
            let Linked { plain, reading } = self.define(name, formula, view, FxHashMap::default());
            self.definitions.parts.insert(formula, Part { reading, definition: Rc::new(plain) });
        }
        let plain = self.call(&self.definitions.parts[&formula].definition, &FxHashMap::default(), world);
        Linked { plain, reading: Reading::Part(formula) }
    }

    /// Without a world, the application is a term.
    pub(super) fn abbreviation(&mut self, at: usize, args: &[Formula], world: Option<&Plain>) -> Linked {
        let abbreviation = &self.theory.sugar.abbreviations[at];
        let are_terms: Vec<bool> = args.iter().map(|&arg| self.is_term(arg)).collect();
        let (mut arguments, mut values) = (FxHashMap::default(), FxHashMap::default());
        for ((&parameter, &arg), &is_term) in abbreviation.parameters.iter().zip(args).zip(&are_terms) {
            let Linked { plain, reading } = if is_term { self.term(arg) } else { self.predicate(arg) };
            let role = if is_term { Role::Value(parameter) } else { Role::Predicate(parameter) };
            arguments.insert(parameter, Argument { name: self.local(self.sort(arg), role), is_term, reading });
            values.insert(parameter, plain);
        }
        // The reading has those of the arguments inside it, so the body is read again for each use.
        let view = self.theory.logical_view(abbreviation.body);
        let read = self.define(Some(abbreviation.name.clone()), abbreviation.body, view, arguments);
        let definition = self.definitions.abbreviations.entry((at, are_terms)).or_insert(Rc::new(read.plain)).clone();
        Linked { plain: self.call(&definition, &values, world), reading: read.reading }
    }

    fn predicate(&mut self, formula: Formula) -> Linked {
        let world = self.local(self.sort(formula), Role::Reached);
        let Linked { plain, reading } = self.read(formula, &Plain::name(world));
        let plain = match plain {
            Plain::Apply(name, args) if matches!(&*args, [Plain::Apply(only, _)] if *only == world) => {
                Plain::name(name)
            }
            plain => Quantifier::Lambda.of(vec![world], plain),
        };
        Linked { plain, reading }
    }

    /// Reads a body, outside all the binders and abbreviations around its use.
    fn define(
        &mut self,
        abbreviation: Option<String>,
        body: Formula,
        view: View,
        arguments: FxHashMap<Symbol, Argument>,
    ) -> Linked<Definition> {
        let outside = (take(&mut self.bound), replace(&mut self.arguments, arguments));
        let sort = self.is_term(body).then(|| self.sort(body));
        let Linked { plain, reading } = if sort.is_some() {
            self.term_as(view)
        } else {
            let world = Plain::name(self.local(self.sort(body), Role::Here));
            self.read_as(body, view, &world)
        };
        (self.bound, self.arguments) = outside;
        let parameters = with_sorts(self.theory, plain.names(self.theory).into_iter().chain(sort.map(Name::Sort)));
        Linked { plain: Definition { abbreviation, parameters, sort, body: plain }, reading }
    }

    /// `values` has the arguments of an abbreviation.
    fn call(&self, definition: &Rc<Definition>, values: &FxHashMap<Symbol, Plain>, world: Option<&Plain>) -> Plain {
        let value = |&parameter: &Name| match parameter {
            Name::Symbol(symbol) => self.symbol(symbol),
            Name::Local(local) => match local.role {
                Role::Value(parameter) | Role::Predicate(parameter) => values[&parameter].clone(),
                Role::Here | Role::Reached => world.expect("only a proposition is about a world").clone(),
            },
            _ => Plain::name(parameter),
        };
        Plain::Defined(definition.clone(), definition.parameters.iter().map(value).collect())
    }
}
