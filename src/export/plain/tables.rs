//! A setting by cases on the certificate's own sorts and operators, and likewise its bridge to the standard frame.

use super::links::{read, table};
use super::naming::Naming;
use super::operators::number_sign;
use super::statement::{Name, Plain, Sign};
use crate::export::proofs::Encoder;
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Op, Sort};
use crate::theory::arithmetic::Numbers;

pub struct FrameTables {
    /// `Spec`, or that of an auxiliary module.
    pub spec: String,
    pub binders: Vec<Term>,
    /// Those among the parameters that are sorts, as binders and as arguments.
    pub sort_binders: Vec<Term>,
    pub sort_arguments: Vec<Term>,
    pub sorts: Vec<SortRow>,
    pub ops: Vec<Row>,
}

pub struct SortRow {
    pub constructor: String,
    pub carrier: Term,
    pub element: Term,
    pub constants: Term,
}

pub struct Row {
    pub constructor: String,
    pub value: Term,
}

struct TableWriter<'a, 'n, 't> {
    naming: &'a mut Naming<'n>,
    encoder: &'a Encoder<'t>,
    numbers: Option<Numbers>,
}

impl FrameTables {
    /// `naming` has a term for each of the parameters.
    pub fn new(naming: &mut Naming, encoder: &Encoder, numbers: Option<Numbers>, parameters: &[Name]) -> Self {
        let signature = &encoder.kernel.signature;
        let sorts: Vec<Name> = parameters.iter().copied().filter(|name| matches!(name, Name::Sort(_))).collect();
        let mut writer = TableWriter { naming, encoder, numbers };
        Self {
            spec: encoder.names.qualified("Spec"),
            binders: writer.naming.typed(parameters),
            sort_binders: writer.naming.typed(&sorts),
            sort_arguments: sorts.iter().filter_map(|&sort| writer.naming.get(sort)).collect(),
            sorts: signature.sorts().map(|sort| writer.sort(sort)).collect(),
            ops: signature
                .ops()
                .map(|op| Row { constructor: encoder.names.qualified_op(op), value: writer.op(op) })
                .collect(),
        }
    }
}

impl TableWriter<'_, '_, '_> {
    fn carrier(&self, sort: Sort) -> Term {
        let is_given = self.naming.is_fixed(Name::Sort(sort)) || self.naming.get(Name::Sort(sort)).is_some();
        if is_given { self.naming.carrier(sort) } else { read("point", []) }
    }

    fn element(&mut self, sort: Sort) -> Term {
        match self.numbers {
            Some(numbers) if sort == numbers.nat => Term::number(0).typed(self.carrier(sort)),
            Some(numbers) if sort == numbers.bool => self.naming.term(&Plain::Boolean(true)),
            _ => self.naming.get(Name::Element(sort)).unwrap_or_else(|| read("the_point", [])),
        }
    }

    fn sort(&mut self, sort: Sort) -> SortRow {
        let (names, mut named) = (&self.encoder.names, Vec::new());
        for constant in names.constants(sort).all() {
            let value = match self.numbers.and_then(|numbers| numbers.boolean(constant)) {
                Some(value) => Some(self.naming.term(&Plain::Boolean(value))),
                None => self.naming.get(Name::Symbol(constant)),
            };
            named.extend(value.map(|value| (names.number(constant), value)));
        }
        let (element, number) = (self.element(sort), Term::name("n"));
        let numerals = match self.numbers {
            Some(numbers) if sort == numbers.nat => LAMBDA.of([number.clone()], number),
            _ => self.naming.get(Name::Numerals(sort)).unwrap_or_else(|| LAMBDA.of([Term::hole()], element.clone())),
        };
        if named.is_empty() {
            named.push((0, element.clone()));
        }
        let constants = read("constants", [self.carrier(sort), table(&named), numerals]);
        SortRow { constructor: names.qualified_sort(sort), carrier: self.carrier(sort), element, constants }
    }

    fn op(&mut self, op: Op) -> Term {
        let info = self.encoder.kernel.signature.op(op);
        if let Some(sign) = self.numbers.and_then(|numbers| number_sign(numbers, op)) {
            let [a, b] = ["a", "b"].map(Term::name);
            let binders = a.clone().apply([b.clone()]).typed(self.carrier(info.args[0]));
            let function = LAMBDA.of([binders], self.naming.infix(sign, a, b));
            return match comparison(sign) {
                Some(relation) => read("function_with", [of_numbers(relation), function, is_right(relation)]),
                None => read("function", [function]),
            };
        }
        match self.naming.get(Name::Op(op)) {
            Some(given) => read(if info.functional { "function" } else { "relation" }, [given]),
            None => read("unused", [self.element(info.result)]),
        }
    }
}

/// The library's relation for a comparison.
fn comparison(sign: Sign) -> Option<&'static str> {
    match sign {
        Sign::TestAtMost => Some("at_most"),
        Sign::TestEqual => Some("equal"),
        _ => None,
    }
}

pub fn of_numbers(word: &str) -> Term {
    Term::name(format!("ReadNumbers.{word}"))
}

/// That the relation is the graph of the comparison.
fn is_right(relation: &str) -> Term {
    of_numbers(&format!("{relation}_right"))
}

/// Which sorts and operators a setting shares with the standard frame: those of `nat`.
pub struct Bridge {
    pub sorts: Vec<Row>,
    pub ops: Vec<Row>,
}

impl Bridge {
    pub fn new(encoder: &Encoder, numbers: Numbers) -> Self {
        let sort_row = |sort| {
            let word = match sort {
                _ if sort == numbers.nat => "same_numbers",
                _ if sort == numbers.bool => "same_booleans",
                _ => "other_sort",
            };
            Row { constructor: encoder.names.qualified_sort(sort), value: of_numbers(word) }
        };
        let op_row = |op| {
            let alike = || LAMBDA.of([Term::hole(), Term::hole()], read("alike", []));
            let value = match number_sign(numbers, op) {
                Some(sign) => of_numbers("same_op").apply([comparison(sign).map_or_else(alike, is_right)]),
                None => of_numbers("other_op"),
            };
            Row { constructor: encoder.names.qualified_op(op), value }
        };
        let signature = &encoder.kernel.signature;
        Self { sorts: signature.sorts().map(sort_row).collect(), ops: signature.ops().map(op_row).collect() }
    }
}
