//! Every sort of a frame has a world. A plain statement assumes one only where its other binders do not show it.

use std::collections::BTreeMap;

use super::statement::{Name, Plain};
use crate::kernel::Sort;
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;

/// The largest value that is put together from functions.
const MOST_NODES: usize = 40;

/// A world of each sort that has an evident one, where these names are in scope.
pub fn inhabitants(theory: &Theory, numbers: Option<Numbers>, scope: &[Name]) -> BTreeMap<Sort, Plain> {
    let mut found = BTreeMap::new();
    if let Some(numbers) = numbers {
        found.extend([(numbers.nat, (Plain::Number(0), 1)), (numbers.bool, (Plain::Boolean(true), 1))]);
    }
    let mut functions = Vec::new();
    for &name in scope.iter().filter(|name| !name.is_predicate(theory)) {
        let value = match name {
            Name::Sort(_) => continue,
            Name::Op(op) => {
                functions.extend(theory.kernel.signature.op(op).functional.then_some(name));
                continue;
            }
            Name::Numerals(_) => Plain::Apply(name, [Plain::Number(0)].into()),
            _ => Plain::name(name),
        };
        found.entry(name.sorts(theory)[0]).or_insert((value, 1));
    }
    let applied = |found: &BTreeMap<Sort, (Plain, usize)>, function: Name| {
        let sorts = function.sorts(theory);
        let args: Vec<&(Plain, usize)> = sorts[1..].iter().map(|sort| found.get(sort)).collect::<Option<_>>()?;
        let size = 1 + args.iter().map(|(_, size)| size).sum::<usize>();
        let value = Plain::Apply(function, args.into_iter().map(|(value, _)| value.clone()).collect());
        (size <= MOST_NODES && !found.contains_key(&sorts[0])).then_some((sorts[0], (value, size)))
    };
    while let Some((sort, value)) = functions.iter().find_map(|&function| applied(&found, function)) {
        found.insert(sort, value);
    }
    found.into_iter().map(|(sort, (value, _))| (sort, value)).collect()
}

/// The parameters, and an element for each of their sorts that would otherwise have no evident world.
pub fn with_elements(theory: &Theory, numbers: Option<Numbers>, parameters: &[Name], variables: &[Name]) -> Vec<Name> {
    let mut all = parameters.to_vec();
    let mut known = inhabitants(theory, numbers, &[&all, variables].concat());
    for &parameter in parameters {
        if let Name::Sort(sort) = parameter
            && !known.contains_key(&sort)
        {
            all.push(Name::Element(sort));
            known = inhabitants(theory, numbers, &[&all, variables].concat());
        }
    }
    all.sort();
    all
}
