//! The parameters of an abbreviation or a rule, which hide other symbols of their names while they last.

use super::analysis::NameKind;
use super::file::OpenFile;
use super::rejection::Elaborated;
use super::scope::{Atom, Binding, FileScope, describe};
use crate::kernel::SymbolInfo;
use crate::syntax::Name;
use crate::syntax::tree::{Ident, Parameters};

/// They must be [released](BoundParameters::release), even if binding some of them failed.
#[derive(Default)]
pub struct BoundParameters(Vec<BoundParameter>);

struct BoundParameter {
    name: Name,
    own: Binding<Atom>,
    hidden: Option<Binding<Atom>>,
}

impl BoundParameters {
    /// `adapt` has the last word on each new symbol.
    pub fn bind(
        &mut self,
        file: &mut OpenFile,
        groups: &[Parameters],
        adapt: impl Fn(Ident, SymbolInfo) -> SymbolInfo,
    ) -> Elaborated<()> {
        for group in groups {
            let sort = file.sort(group.sort)?;
            for &name in &group.names {
                file.require_logic(group.kind.logic(), name.span, describe(group.kind))?;
                file.check_not_notation(name)?;
                if let Some(earlier) = self.0.iter().find(|earlier| earlier.name == name.name) {
                    return Err(file.duplicate(name, earlier.own.site).into());
                }
                let info = adapt(name, SymbolInfo::new(file.text(name), group.kind, sort));
                let hidden = file.bind_symbol(name, info, true);
                self.0.push(BoundParameter { name: name.name, own: file.scope.atoms[&name.name], hidden });
                file.record_definition(name, NameKind::Parameter, |definition, _| definition.of_sort(&[], sort));
            }
        }
        Ok(())
    }

    /// In the order they were written.
    pub fn atoms(&self) -> impl Iterator<Item = Atom> {
        self.0.iter().map(|parameter| parameter.own.value)
    }

    /// Gives each name its earlier meaning back.
    pub fn release(self, scope: &mut FileScope) {
        for BoundParameter { name, hidden, .. } in self.0 {
            match hidden {
                Some(earlier) => scope.atoms.insert(name, earlier),
                None => scope.atoms.remove(&name),
            };
        }
    }
}
