//! Checks the declarations of a file, one after another.

use super::formula::OpenSort;
use super::rules::logic_name;
use super::scope::{Atom, Citable, Declared, Overload, Place, describe};
use super::{Elaborated, File};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Kernel, Kind, Logic, OpInfo, Sort, SymbolInfo};
use crate::syntax::tree::{Declaration, Ident, Item, OpKind, Parameters, Statement};
use crate::syntax::{Name, Pattern};
use crate::theory::{Abbreviation, Claim, Fact, Head, Origin};

/// The meanings that local names hide, to restore when they end.
pub type Hidden = Vec<(Name, Option<Declared<Atom>>)>;

impl File<'_, '_> {
    /// Returns whether it reached the end; without an import, the rest would be noise.
    pub(super) fn declarations(&mut self) -> bool {
        let is_built_in = matches!(self.theory().files[self.index], Origin::BuiltIn(_));
        let (mut first, reported) = (true, self.shared.diagnostics.len());
        while let Some(next) = self.parser.declaration() {
            match next {
                Ok(Declaration { item: Item::Import(import), span, .. }) => {
                    let imported = self.import(&import);
                    if self.reported(imported).is_none() {
                        return false;
                    }
                    self.note_import(span);
                }
                Ok(declaration) => {
                    let declared = self.declaration(declaration, first);
                    self.reported(declared);
                }
                Err(unreadable) => {
                    if !self.recover(unreadable) {
                        return false;
                    }
                }
            }
            if self.shared.expansions.have_overflowed || self.shared.monitor.is_cancelled() {
                return false;
            }
            // A built-in theory fails only where it does not suit the file, and once says that.
            if is_built_in && self.shared.diagnostics[reported..].iter().any(Diagnostic::is_error) {
                return false;
            }
            first = false;
            self.parser.may_cite_inconsistent = self.scope.facts.contains_key(&Name::INCONSISTENT);
        }
        true
    }

    fn declaration(&mut self, Declaration { item, private, span, line }: Declaration, first: bool) -> Elaborated<()> {
        match item {
            Item::Import(_) => {}
            Item::Logic(_) if !first => {
                return Err(Diagnostic::error(Code::Syntax, span, "`logic` must be the first declaration").into());
            }
            Item::Logic(logic) => {
                self.shared.theory.sight.logic = logic;
                if self.index == 0 {
                    self.shared.theory.kernel = Kernel::new(logic);
                }
            }
            Item::Sorts(names) => {
                for name in names {
                    let declared = self.sort(name);
                    self.reported(declared);
                }
            }
            Item::Ops { kind, names, args, result } => {
                let are_declared = self.each(&names, |file, name| file.op(name, kind, &args, result));
                self.scope.lost.injection |= kind == OpKind::Injection && !are_declared;
            }
            Item::Symbols { kind, distinct, names, sort } => {
                self.each(&names, |file, name| file.symbol(name, kind, sort, distinct, private));
            }
            Item::Numerals(sort) => self.numerals(sort).inspect_err(|_| self.scope.lost.numerals = true)?,
            Item::Abbreviation { name, parameters, sort, body } => {
                let body = Statement { hypotheses: Vec::new(), sort, conclusion: body };
                self.each(&[name], |file, name| file.abbreviation(name, &parameters, &body, private));
            }
            Item::Notation { target, pattern, span, associativity, level } => {
                Pattern::new(&pattern, associativity, level, &mut self.parser.names)
                    .map_err(|why| Diagnostic::error(Code::Notation, span, why).into())
                    .and_then(|pattern| self.notation(target, pattern, span))
                    .inspect_err(|_| self.lose_pattern(&pattern))?;
            }
            Item::Budget(budget) => self.budget = Some(budget),
            Item::Consistent => self.request_consistency(span),
            Item::Inconsistent => self.request_contradiction(span, line),
            Item::Axiom(name, statement) => self.axiom(name, &statement, line),
            Item::Refute(name, statement) => {
                self.check_new_fact(name);
                self.name_fact(name, Citable::Refuted);
                let (hypotheses, conclusion) = self.reader().statement(&statement, OpenSort::Only)?;
                let formula = self.under(&hypotheses, conclusion);
                self.request_refutation(name, formula, self.parser.tree.span(statement.conclusion), line);
            }
            Item::Theorem(name, statement, proof) => self.theorem(name, &statement, &proof, line),
            Item::Rule(name, head, proof) => self.derived_rule(name, &head, &proof, line),
        }
        Ok(())
    }

    /// Declares each name on its own, and reports an error that they share once. Returns whether there was none.
    fn each(&mut self, names: &[Ident], declare: impl Fn(&mut Self, Ident) -> Elaborated<()>) -> bool {
        let (mut reported, mut are_declared) = (None, true);
        for &name in names {
            if self.shared.expansions.have_overflowed {
                break;
            }
            if let Err(error) = declare(self, name) {
                self.scope.lost.symbols.insert(name.name);
                are_declared = false;
                if let Some(error) = error
                    && reported.as_ref() != Some(&error.message)
                {
                    reported = Some(error.message.clone());
                    self.report(error);
                }
            }
        }
        are_declared
    }

    fn place(&self, name: Ident, private: bool) -> Place {
        Place { file: self.index, span: name.span, private }
    }

    pub(super) fn duplicate(&self, name: Ident, earlier: Place) -> Diagnostic {
        let error = Diagnostic::error(Code::Duplicate, name.span, format!("`{}` is declared twice", self.text(name)));
        match earlier.file == self.index {
            true => error.also(earlier.span, "first declared here"),
            false => error.note(format!("`{}` declares it too", self.shared.sources[earlier.file].name)),
        }
    }

    pub(super) fn require_logic(&mut self, needed: Logic, span: Span, what: &str) -> Elaborated<()> {
        let logic = self.theory().logic_in_sight();
        if needed <= logic {
            self.needed_logic = self.needed_logic.max(needed);
            return Ok(());
        }
        let error = Diagnostic::error(
            Code::OutsideLogic,
            span,
            format!("the logic {} has no place for {what}", logic_name(logic)),
        );
        Err(error.help(format!("start the checked file with `logic {}`", logic_name(needed))).into())
    }

    fn sort(&mut self, name: Ident) -> Elaborated<()> {
        if let Some(earlier) = self.scope.sorts.get(&name.name) {
            return Err(self.duplicate(name, earlier.place).into());
        }
        let sort = self.shared.theory.kernel.signature.add_sort(self.parser.names.text(name.name));
        self.scope.sorts.insert(name.name, Declared { value: sort, place: self.place(name, false) });
        Ok(())
    }

    fn resolve_sort(&self, sort: Ident) -> Elaborated<Sort> {
        self.scope.sort(sort, &self.parser.names)
    }

    fn op(&mut self, name: Ident, kind: OpKind, args: &[Ident], result: Ident) -> Elaborated<()> {
        let functional = kind != OpKind::Modal;
        self.require_logic(if functional { Logic::Binders } else { Logic::K }, name.span, "a functional operator")?;
        let args: Vec<Sort> = args.iter().map(|&sort| self.resolve_sort(sort)).collect::<Result<_, _>>()?;
        let result = self.resolve_sort(result)?;
        if kind == OpKind::Injection && (args.len() != 1 || args[0] == result) {
            return Err(Diagnostic::error(
                Code::Arity,
                name.span,
                "an injection takes one argument, of another sort than its result",
            )
            .into());
        }
        self.check_new_overload(name, &args, result)?;
        let info = OpInfo { name: self.text(name).to_owned(), args: args.clone(), result, functional };
        let place = self.place(name, false);
        let theory = &mut self.shared.theory;
        let op = theory.kernel.signature.add_op(info);
        if kind == OpKind::Injection {
            theory.sugar.injections.push(op);
            self.scope.inject(op, &theory.kernel.signature, name.span).inspect_err(|_| {
                self.shared.expansions.have_overflowed = true;
            })?;
        }
        self.scope.overload(name.name, Declared { value: Overload { head: Head::Op(op), args, result }, place });
        Ok(())
    }

    fn check_new_overload(&mut self, name: Ident, args: &[Sort], result: Sort) -> Elaborated<()> {
        let mut overloads = self.scope.overloads.get(&name.name).into_iter().flatten();
        let same = overloads.find(|earlier| earlier.value.args == args && earlier.value.result == result);
        let atom = self.scope.atoms.get(&name.name);
        let atom =
            atom.filter(|atom| atom.place.file == self.index || (args.is_empty() && atom.value.kind == Kind::Constant));
        if let Some(earlier) = same.map(|earlier| earlier.place).or(atom.map(|earlier| earlier.place)) {
            return Err(self.duplicate(name, earlier).into());
        }
        if args.is_empty() {
            self.scope.atoms.remove(&name.name);
        }
        self.check_not_notation(name)
    }

    fn check_not_notation(&self, name: Ident) -> Elaborated<()> {
        if self.parser.grammar.prefix(name.name).is_empty() {
            return Ok(());
        }
        Err(Diagnostic::error(
            Code::Duplicate,
            name.span,
            format!("`{}` starts a notation, so it can name nothing else", self.text(name)),
        )
        .into())
    }

    fn symbol(&mut self, name: Ident, kind: Kind, sort: Ident, distinct: bool, private: bool) -> Elaborated<()> {
        self.require_logic(kind.logic(), name.span, describe(kind))?;
        let sort = self.resolve_sort(sort)?;
        // Imported props, nominals and variables are only placeholders, so a file may reuse their names.
        let atom = self
            .scope
            .atoms
            .get(&name.name)
            .filter(|atom| atom.place.file == self.index || atom.value.kind == Kind::Constant);
        let mut overloads = self.scope.overloads.get(&name.name).into_iter().flatten();
        let op = overloads.find(|earlier| earlier.place.file == self.index || earlier.value.args.is_empty());
        if let Some(earlier) = atom.map(|earlier| earlier.place).or(op.map(|earlier| earlier.place)) {
            return Err(self.duplicate(name, earlier).into());
        }
        self.check_not_notation(name)?;
        let distinct_group = distinct.then_some(sort.index() as u32);
        self.bind(name, SymbolInfo { distinct_group, ..SymbolInfo::new(self.text(name), kind, sort) }, private);
        if distinct {
            self.shared.theory.add_distinct(self.scope.atoms[&name.name].value.symbol, self.index);
        }
        Ok(())
    }

    /// Gives the name to a new symbol, and returns what it meant before.
    fn bind(&mut self, name: Ident, info: SymbolInfo, private: bool) -> Option<Declared<Atom>> {
        let (kind, sort) = (info.kind, info.sort);
        let symbol = self.as_mut().signature.add_symbol(info);
        let atom = Atom { symbol, kind, sort, formula: self.as_mut().atom(symbol) };
        self.scope.atoms.insert(name.name, Declared { value: atom, place: self.place(name, private) })
    }

    /// Declares the parameters of an abbreviation or a rule, until [`File::unhide`].
    pub(super) fn bind_parameters(
        &mut self,
        groups: &[Parameters],
        hidden: &mut Hidden,
        adapt: impl Fn(Ident, SymbolInfo) -> SymbolInfo,
    ) -> Elaborated<()> {
        for group in groups {
            let sort = self.resolve_sort(group.sort)?;
            for &name in &group.names {
                self.require_logic(group.kind.logic(), name.span, describe(group.kind))?;
                self.check_not_notation(name)?;
                if hidden.iter().any(|earlier| earlier.0 == name.name) {
                    return Err(self.duplicate(name, self.scope.atoms[&name.name].place).into());
                }
                let info = adapt(name, SymbolInfo::new(self.text(name), group.kind, sort));
                hidden.push((name.name, self.bind(name, info, true)));
            }
        }
        Ok(())
    }

    /// The parameters bound, in order.
    pub(super) fn bound(&self, hidden: &Hidden) -> impl Iterator<Item = Atom> {
        hidden.iter().map(|(name, _)| self.scope.atoms[name].value)
    }

    pub(super) fn unhide(&mut self, hidden: Hidden) {
        for (name, earlier) in hidden {
            match earlier {
                Some(earlier) => self.scope.atoms.insert(name, earlier),
                None => self.scope.atoms.remove(&name),
            };
        }
    }

    fn numerals(&mut self, ident: Ident) -> Elaborated<()> {
        self.require_logic(Logic::Hybrid, ident.span, "numerals")?;
        let sort = self.resolve_sort(ident)?;
        if *self.shared.theory.numeral_sort.get_or_insert(sort) != sort {
            return Err(Diagnostic::error(Code::Duplicate, ident.span, "another sort has the numerals already").into());
        }
        self.scope.numerals = Some(sort);
        Ok(())
    }

    fn abbreviation(
        &mut self,
        name: Ident,
        parameters: &[Parameters],
        body: &Statement,
        private: bool,
    ) -> Elaborated<()> {
        let mut hidden = Hidden::new();
        let bound = self.bind_parameters(parameters, &mut hidden, |_, info| info);
        let body = bound.and_then(|()| self.reader().statement(body, OpenSort::Only));
        let (parameters, args): (Vec<_>, Vec<_>) = self.bound(&hidden).map(|atom| (atom.symbol, atom.sort)).unzip();
        self.unhide(hidden);

        let (_, body) = body?;
        let result = self.kernel().sort(body);
        self.check_new_overload(name, &args, result)?;
        let head = Head::Abbreviation(self.theory().sugar.abbreviations.len());
        let abbreviation = Abbreviation { name: self.text(name).to_owned(), parameters, body };
        self.shared.theory.sugar.abbreviate(abbreviation);
        self.scope
            .overload(name.name, Declared { value: Overload { head, args, result }, place: self.place(name, private) });
        Ok(())
    }

    fn notation(&mut self, target: Ident, pattern: Pattern, span: Span) -> Elaborated<()> {
        if self.scope.lost.symbols.contains(&target.name) {
            return Err(None);
        }
        let Some(overload) = self.scope.overloads.get(&target.name).and_then(|all| all.last()).cloned() else {
            return Err(match self.scope.atoms.contains_key(&target.name) {
                true => Some(Diagnostic::error(
                    Code::WrongKind,
                    target.span,
                    "only an operator or an abbreviation takes a notation",
                )),
                false => self.scope.unknown_name(target, &self.parser.names),
            });
        };
        if pattern.arity() != overload.value.args.len() {
            let message = format!(
                "the pattern has {} `_`, but `{}` takes {}",
                pattern.arity(),
                self.text(target),
                overload.value.args.len()
            );
            return Err(Diagnostic::error(Code::Notation, span, message).into());
        }
        let (key, notation) = (pattern.key, pattern.notation.clone());
        self.add_pattern(pattern, span)?;
        self.shared.theory.sugar.notations.entry(overload.value.head).or_insert(notation);
        self.scope.overload(key, overload);
        Ok(())
    }

    pub(super) fn add_pattern(&mut self, pattern: Pattern, span: Span) -> Elaborated<()> {
        let text = self.parser.names.text(pattern.key).to_owned();
        if let Some(twin) = self.parser.grammar.twin(&pattern) {
            let message = format!("{text} differs from {} only invisibly", self.parser.names.text(twin.key));
            return Err(Diagnostic::error(Code::Notation, span, message).into());
        }
        self.parser.grammar.add(pattern, &mut self.parser.names).map_err(|earlier| {
            let error = Diagnostic::error(
                Code::Notation,
                span,
                format!("{text} is in use with another level or associativity"),
            );
            Some(error.note(format!("its level is {}", earlier.notation.level)))
        })
    }

    fn axiom(&mut self, name: Ident, statement: &Statement, line: u32) {
        self.check_new_fact(name);
        let formula = self.reader().statement(statement, OpenSort::Only);
        let span = self.parser.tree.span(statement.conclusion);
        let axiom = formula.and_then(|(_, formula)| {
            self.as_mut().assume(formula).map_err(|violation| self.refused(violation, "axiom", span).into())
        });
        let axiom = self.reported(axiom);
        self.scope.lost.axiom |= axiom.is_none();
        self.models.axioms.extend(axiom.map(|axiom| (axiom, name.span)));
        self.add_fact(name, axiom.map(Claim::Axiom), line);
    }

    /// A file may reuse the name of an imported fact, so that a library can grow without breaking it.
    pub(super) fn check_new_fact(&mut self, name: Ident) {
        let earlier = self.scope.facts.get(&name.name).filter(|earlier| earlier.place.file == self.index);
        self.report(earlier.map(|earlier| self.duplicate(name, earlier.place)));
    }

    pub(super) fn add_fact(&mut self, name: Ident, claim: Option<Claim>, line: u32) {
        let citable = match claim {
            Some(Claim::Axiom(proof) | Claim::Theorem { proof, .. }) => Citable::Theorem(proof),
            Some(Claim::Rule(rule)) => Citable::Rule(rule),
            None => Citable::Broken,
        };
        self.name_fact(name, citable);
        if let Some(claim) = claim {
            let fact = Fact { name: self.text(name).to_owned(), location: self.location(line), claim };
            self.shared.theory.add_fact(fact);
        }
    }

    pub(super) fn name_fact(&mut self, name: Ident, citable: Citable) {
        // Of a name that is declared twice, a citation may mean either.
        let is_twice = self.scope.facts.get(&name.name).is_some_and(|earlier| earlier.place.file == self.index);
        let citable = if is_twice { Citable::Broken } else { citable };
        self.scope.facts.insert(name.name, Declared { value: citable, place: self.place(name, false) });
    }
}
