//! One file that is being checked: its state, and the small services that every kind of declaration needs.

use rustc_hash::FxHashMap;

use super::analysis::{NameDefinition, NameKind};
use super::explain::Explainer;
use super::formula::FormulaReader;
use super::limits::{self, SUBFORMULA};
use super::meanings::Meanings;
use super::rejection::{Elaborated, Rejection};
use super::rules::{self, BuiltInRule, logic_name};
use super::scope::{Atom, Binding, FileScope, Site};
use super::session::Session;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Kernel, Logic, Sort, SymbolInfo};
use crate::source::Span;
use crate::syntax::tree::Ident;
use crate::syntax::{Name, Parser};
use crate::theory::{Location, Theory};

pub struct OpenFile<'s> {
    pub session: &'s mut Session,
    /// Among the theory's files.
    pub index: usize,
    pub parser: Parser<'s>,
    pub scope: FileScope,
    /// The weakest logic that has all that the file and its imports have used.
    pub needed_logic: Logic,
    /// Where its `logic` declaration names one.
    pub logic_span: Option<Span>,
    pub budget: Option<u64>,
    meanings: Meanings,
    /// The built-in rule, if any, that each name after `by` spells.
    built_in_rules: FxHashMap<Name, Option<&'static BuiltInRule>>,
}

/// What came of work that had the fuel of one step.
pub struct Fuelled<T> {
    pub result: T,
    pub ran_out: bool,
}

impl<'s> OpenFile<'s> {
    pub fn new(session: &'s mut Session, index: usize, mut parser: Parser<'s>) -> Self {
        if session.recording.is_some() {
            parser.keep_concrete_tree();
        }
        Self {
            budget: session.default_budget,
            session,
            index,
            parser,
            scope: FileScope::default(),
            needed_logic: Logic::K,
            logic_span: None,
            meanings: Meanings::default(),
            built_in_rules: FxHashMap::default(),
        }
    }

    /// Whether it is the file that the user asked about, and not an import.
    pub fn is_root(&self) -> bool {
        self.index == 0
    }

    pub fn theory(&self) -> &Theory {
        &self.session.theory
    }

    pub fn kernel(&self) -> &Kernel {
        &self.session.theory.kernel
    }

    pub fn kernel_mut(&mut self) -> &mut Kernel {
        &mut self.session.theory.kernel
    }

    pub fn text(&self, ident: Ident) -> &str {
        self.parser.names.text(ident.name)
    }

    pub fn site(&self, span: Span) -> Site {
        Site { file: self.index, span }
    }

    pub fn location(&self, line: u32) -> Location {
        Location { file: self.index, line: line as usize }
    }

    pub fn declares<T>(&self, binding: &Binding<T>) -> bool {
        binding.site.file == self.index
    }

    pub fn reader(&mut self) -> FormulaReader<'_> {
        FormulaReader::new(self.session, self.index, &self.scope, &self.parser, &mut self.meanings)
    }

    pub fn explainer(&self) -> Explainer<'_> {
        let (tree, names) = (&self.parser.tree, &self.parser.names);
        Explainer { theory: self.theory(), scope: &self.scope, tree, names, meanings: &self.meanings }
    }

    pub fn report(&mut self, rejection: impl Into<Rejection>) {
        if let Rejection::Error(diagnostic) = rejection.into() {
            self.session.report(self.index, diagnostic);
        }
    }

    /// Reports the error, if there is one.
    pub fn reported<T>(&mut self, result: Elaborated<T>) -> Option<T> {
        result.map_err(|rejection| self.report(rejection)).ok()
    }

    pub fn is_recording(&self) -> bool {
        self.session.recording.is_some()
    }

    /// Records the definition of a name, if an analysis is wanted. `describe` adds what else is known of it.
    #[inline]
    pub fn record_definition(
        &mut self,
        name: Ident,
        kind: NameKind,
        describe: impl FnOnce(NameDefinition, &Kernel) -> NameDefinition,
    ) {
        let site = self.site(name.span);
        if let Some(recording) = &mut self.session.recording {
            let definition = NameDefinition::new(self.parser.names.text(name.name), kind, site);
            recording.define(describe(definition, &self.session.theory.kernel));
        }
    }

    pub fn record_use(&mut self, span: Span, defined_at: Site) {
        let site = self.site(span);
        if let Some(recording) = &mut self.session.recording {
            recording.add_use(site, defined_at);
        }
    }

    pub fn sort(&self, name: Ident) -> Elaborated<Sort> {
        self.scope.sort(name, &self.parser.names)
    }

    #[inline]
    pub fn built_in_rule(&mut self, name: Ident) -> Option<&'static BuiltInRule> {
        *self.built_in_rules.entry(name.name).or_insert_with(|| rules::named(self.parser.names.text(name.name)))
    }

    /// Gives the name to a new symbol, and returns what it meant before.
    pub fn bind_symbol(&mut self, name: Ident, info: SymbolInfo, is_private: bool) -> Option<Binding<Atom>> {
        let (kind, sort) = (info.kind, info.sort);
        let symbol = self.kernel_mut().signature.add_symbol(info);
        let atom = Atom { symbol, kind, sort, formula: self.kernel_mut().atom(symbol) };
        self.scope.atoms.insert(name.name, Binding { value: atom, site: self.site(name.span), is_private })
    }

    pub fn duplicate(&self, name: Ident, earlier: Site) -> Diagnostic {
        let error = Diagnostic::error(Code::Duplicate, name.span, format!("`{}` is declared twice", self.text(name)));
        if earlier.file == self.index {
            return error.also(earlier.span, "first declared here");
        }
        let note = format!("`{}` declares it too", self.session.sources[earlier.file].name);
        error.note(note).also_in(earlier.file, earlier.span, "first declared here")
    }

    pub fn check_not_notation(&self, name: Ident) -> Elaborated<()> {
        if self.parser.grammar.prefix(name.name).is_empty() {
            return Ok(());
        }
        let message = format!("`{}` starts a notation, so it can name nothing else", self.text(name));
        Err(Diagnostic::error(Code::Duplicate, name.span, message).into())
    }

    pub fn require_logic(&mut self, needed: Logic, span: Span, what: &str) -> Elaborated<()> {
        let logic = self.theory().logic_in_sight();
        if needed <= logic {
            self.needed_logic = self.needed_logic.max(needed);
            return Ok(());
        }
        let message = format!("the logic {} has no place for {what}", logic_name(logic));
        let error = Diagnostic::error(Code::OutsideLogic, span, message)
            .help(format!("start the checked file with `logic {}`", logic_name(needed)));
        match self.logic_span {
            Some(declared) if self.is_root() => Err(error.fix(declared, logic_name(needed)).into()),
            _ => Err(error.into()),
        }
    }

    /// Runs `work` with the fuel of one step.
    pub fn with_fuel<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> Fuelled<T> {
        let fuel = limits::per_step(self.budget) * SUBFORMULA;
        let outer = self.kernel_mut().refuel(fuel);
        let result = work(self);
        let left = self.kernel_mut().refuel(outer);
        Fuelled { result, ran_out: left == 0 }
    }

    /// Checks the step at `span`, unless that takes too many subformulas.
    #[inline]
    pub fn metered<T>(&mut self, span: Span, check: impl FnOnce(&mut Self) -> Elaborated<T>) -> Elaborated<T> {
        if self.session.expansions.have_overflowed {
            return Err(Rejection::FollowUp);
        }
        let Fuelled { result, ran_out } = self.with_fuel(check);
        if result.is_ok() || !ran_out {
            return result;
        }
        self.session.expansions.have_overflowed = true;
        let message =
            format!("the instances for this step have more than {} subformulas", limits::per_step(self.budget));
        Err(Diagnostic::error(Code::Limit, span, message).help("split the step, or raise the `budget`").into())
    }
}

impl AsMut<Kernel> for OpenFile<'_> {
    fn as_mut(&mut self) -> &mut Kernel {
        self.kernel_mut()
    }
}
