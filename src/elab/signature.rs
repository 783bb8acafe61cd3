//! Declares what formulas are made of: sorts, operators, symbols, numerals and abbreviations.

use super::analysis::NameKind;
use super::file::OpenFile;
use super::formula::OpenSort;
use super::parameters::BoundParameters;
use super::rejection::{Elaborated, Rejection};
use super::scope::{Binding, Overload, describe};
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Kind, Logic, OpInfo, Sort, SymbolInfo};
use crate::source::Span;
use crate::syntax::Name;
use crate::syntax::tree::{Ident, OpKind, Parameters, WrittenStatement};
use crate::theory::{Abbreviation, Head};

/// Makes the names of one declaration. It reports its own errors, and notes what they lose.
pub struct Declarer<'a, 's> {
    file: &'a mut OpenFile<'s>,
    is_private: bool,
}

impl<'a, 's> Declarer<'a, 's> {
    pub fn new(file: &'a mut OpenFile<'s>, is_private: bool) -> Self {
        Self { file, is_private }
    }

    pub fn sorts(&mut self, names: &[Ident]) {
        for &name in names {
            let declared = self.sort(name);
            self.file.reported(declared);
        }
    }

    pub fn ops(&mut self, kind: OpKind, names: &[Ident], args: &[Ident], result: Ident) {
        let are_declared = self.each(names, |declarer, name| declarer.op(name, kind, args, result));
        if kind == OpKind::Injection && !are_declared {
            self.file.scope.lost.injection = true;
        }
    }

    pub fn symbols(&mut self, kind: Kind, are_distinct: bool, names: &[Ident], sort: Ident) {
        self.each(names, |declarer, name| declarer.symbol(name, kind, sort, are_distinct));
    }

    pub fn numerals(&mut self, keyword: Span, sort: Ident) {
        if let Err(rejection) = self.give_numerals(keyword, sort) {
            self.file.scope.lost.numerals = true;
            self.file.report(rejection);
        }
    }

    pub fn abbreviation(&mut self, name: Ident, parameters: &[Parameters], body: &WrittenStatement) {
        self.each(&[name], |declarer, name| declarer.abbreviate(name, parameters, body));
    }

    /// Declares each name on its own, and reports an error that they share once. Returns whether there was none.
    fn each(&mut self, names: &[Ident], declare: impl Fn(&mut Self, Ident) -> Elaborated<()>) -> bool {
        let mut are_declared = true;
        let mut last_message = String::new();
        for &name in names {
            if self.file.session.expansions.have_overflowed {
                break;
            }
            let Err(rejection) = declare(self, name) else { continue };
            self.file.scope.lost.symbols.insert(name.name);
            are_declared = false;
            if let Rejection::Error(error) = rejection
                && error.message != last_message
            {
                last_message.clone_from(&error.message);
                self.file.report(error);
            }
        }
        are_declared
    }

    fn binding<T>(&self, value: T, span: Span) -> Binding<T> {
        Binding { value, site: self.file.site(span), is_private: self.is_private }
    }

    fn sort(&mut self, name: Ident) -> Elaborated<()> {
        let file = &mut *self.file;
        if let Some(earlier) = file.scope.sorts.get(&name.name) {
            return Err(file.duplicate(name, earlier.site).into());
        }
        let sort = file.session.theory.kernel.signature.add_sort(file.parser.names.text(name.name));
        file.record_definition(name, NameKind::Sort, |definition, _| definition.of_sort(&[], sort));
        let binding = self.binding(sort, name.span);
        self.file.scope.sorts.insert(name.name, binding);
        Ok(())
    }

    fn op(&mut self, name: Ident, kind: OpKind, args: &[Ident], result: Ident) -> Elaborated<()> {
        let functional = kind != OpKind::Modal;
        if functional {
            self.file.require_logic(Logic::Binders, name.span, "a functional operator")?;
        }
        let args: Vec<Sort> = args.iter().map(|&sort| self.file.sort(sort)).collect::<Result<_, _>>()?;
        let result = self.file.sort(result)?;
        if kind == OpKind::Injection && (args.len() != 1 || args[0] == result) {
            let message = "an injection takes one argument, of another sort than its result";
            return Err(Diagnostic::error(Code::Arity, name.span, message).into());
        }
        self.make_room_for_overload(name, &args, result)?;

        let info = OpInfo { name: self.file.text(name).to_owned(), args: args.clone(), result, functional };
        let session = &mut *self.file.session;
        let op = session.theory.kernel.signature.add_op(info);
        if kind == OpKind::Injection {
            session.theory.sugar.injections.push(op);
            if let Err(too_many) = self.file.scope.inject(op, &session.theory.kernel.signature, name.span) {
                session.expansions.have_overflowed = true;
                return Err(too_many);
            }
        }
        self.add_overload(name, NameKind::Operator, Overload { head: Head::Op(op), args, result });
        Ok(())
    }

    /// Fails if the name has this meaning already. Without arguments, the new one hides an imported placeholder.
    fn make_room_for_overload(&mut self, name: Ident, args: &[Sort], result: Sort) -> Elaborated<()> {
        let file = &mut *self.file;
        let overloads = file.scope.overloads_of(name.name);
        if let Some(same) = overloads.iter().find(|other| other.value.args == args && other.value.result == result) {
            return Err(file.duplicate(name, same.site).into());
        }
        if let Some(atom) = file.scope.atoms.get(&name.name)
            && (file.declares(atom) || (args.is_empty() && atom.value.kind == Kind::Constant))
        {
            return Err(file.duplicate(name, atom.site).into());
        }
        if args.is_empty() {
            file.scope.atoms.remove(&name.name);
        }
        file.check_not_notation(name)
    }

    fn add_overload(&mut self, name: Ident, kind: NameKind, overload: Overload) {
        self.file.record_definition(name, kind, |definition, _| definition.of_sort(&overload.args, overload.result));
        let binding = self.binding(overload, name.span);
        self.file.scope.overload(name.name, binding);
    }

    fn symbol(&mut self, name: Ident, kind: Kind, sort: Ident, is_distinct: bool) -> Elaborated<()> {
        let file = &mut *self.file;
        file.require_logic(kind.logic(), name.span, describe(kind))?;
        let sort = file.sort(sort)?;
        // Imported props, nominals and variables are only placeholders, so a file may reuse their names.
        if let Some(atom) = file.scope.atoms.get(&name.name)
            && (file.declares(atom) || atom.value.kind == Kind::Constant)
        {
            return Err(file.duplicate(name, atom.site).into());
        }
        let overloads = file.scope.overloads_of(name.name);
        if let Some(op) = overloads.iter().find(|op| file.declares(op) || op.value.args.is_empty()) {
            return Err(file.duplicate(name, op.site).into());
        }
        file.check_not_notation(name)?;

        let distinct_group = is_distinct.then_some(sort.index() as u32);
        let info = SymbolInfo { distinct_group, ..SymbolInfo::new(file.text(name), kind, sort) };
        file.bind_symbol(name, info, self.is_private);
        if is_distinct {
            file.session.theory.add_distinct(file.scope.atoms[&name.name].value.symbol, file.index);
        }
        file.record_definition(name, name_kind(kind), |definition, _| definition.of_sort(&[], sort));
        Ok(())
    }

    fn give_numerals(&mut self, keyword: Span, name: Ident) -> Elaborated<()> {
        self.file.require_logic(Logic::Hybrid, name.span, "numerals")?;
        let sort = self.file.sort(name)?;
        if *self.file.session.theory.numeral_sort.get_or_insert(sort) != sort {
            return Err(Diagnostic::error(Code::Duplicate, name.span, "another sort has the numerals already").into());
        }
        self.file.scope.numerals = Some(self.binding(sort, keyword));
        let keyword = Ident { name: Name::NUMERALS, span: keyword };
        self.file.record_definition(keyword, NameKind::Numerals, |definition, _| definition.of_sort(&[], sort));
        Ok(())
    }

    fn abbreviate(&mut self, name: Ident, written: &[Parameters], body: &WrittenStatement) -> Elaborated<()> {
        let mut bound = BoundParameters::default();
        let are_bound = bound.bind(self.file, written, |_, info| info);
        let body = are_bound.and_then(|()| self.file.reader().statement(body, OpenSort::Only));
        let (parameters, args): (Vec<_>, Vec<_>) = bound.atoms().map(|atom| (atom.symbol, atom.sort)).unzip();
        bound.release(&mut self.file.scope);

        let body = body?.conclusion;
        let result = self.file.kernel().sort(body);
        self.make_room_for_overload(name, &args, result)?;
        let head = Head::Abbreviation(self.file.theory().sugar.abbreviations.len());
        let abbreviation = Abbreviation { name: self.file.text(name).to_owned(), parameters, body };
        self.file.session.theory.sugar.abbreviate(abbreviation);
        self.add_overload(name, NameKind::Abbreviation, Overload { head, args, result });
        Ok(())
    }
}

fn name_kind(kind: Kind) -> NameKind {
    match kind {
        Kind::Prop => NameKind::Prop,
        Kind::Nominal => NameKind::Nominal,
        Kind::Constant => NameKind::Constant,
        Kind::Variable => NameKind::Variable,
        Kind::Term => NameKind::Parameter,
    }
}
