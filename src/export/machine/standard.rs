//! The standard frame of a theory that imports `nat`: what is built in has its usual meaning, and
//! whatever the user declared is a parameter.

use rustc_hash::FxHashMap;

use super::names::Names;
use super::phrases::{Phrasebook, Text};
use crate::export::{Context, Target};
use crate::kernel::{Op, Sort, Symbol};
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;
use crate::theory::interpretation::{Carrier, Denotation, Interpretation, NamedConstants, Operation};
use crate::theory::machine::Machine;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Parameter {
    Sort(Sort),
    /// Every sort has a world.
    Element(Sort),
    Op(Op),
    Constant(Symbol),
}

pub struct Standard<'a> {
    pub theory: &'a Theory,
    pub book: &'static Phrasebook,
    pub interpretation: Interpretation<'a>,
    pub numbers: Numbers,
    pub machine: Option<Machine>,
    pub parameters: Vec<Parameter>,
    /// The names of the parameters and the program's variables, in the user's words.
    names: FxHashMap<Parameter, Text>,
}

/// One line of each table that makes up the frame.
pub struct SortRow {
    pub constructor: String,
    pub carrier: Text,
    pub element: Text,
    pub constants: Text,
    pub has_numerals: bool,
}

pub struct OpRow {
    pub constructor: String,
    pub meaning: Text,
}

/// Operators have keys of their own, so that no name of the user's can lead to another kind of phrase.
fn operator_key(theory: &Theory, op: Op) -> String {
    let (signature, info) = (&theory.kernel.signature, theory.kernel.signature.op(op));
    let sorts = info.args.iter().chain([&info.result]).map(|&sort| signature.sort_name(sort));
    ["op", info.name.as_str()].into_iter().chain(sorts).collect::<Vec<_>>().join(" ")
}

impl<'a> Standard<'a> {
    pub fn new(theory: &'a Theory, target: Target, names: &mut Names) -> Option<Self> {
        let interpretation = Interpretation::of(theory);
        let (numbers, machine, signature) = (interpretation.numbers?, interpretation.machine, &theory.kernel.signature);
        let book = Phrasebook::of(target);
        let mut this = Self {
            theory,
            book,
            interpretation,
            numbers,
            machine,
            parameters: Vec::new(),
            names: FxHashMap::default(),
        };
        let mut named: Vec<(Parameter, String)> = Vec::new();
        for sort in signature.sorts().filter(|&sort| !this.is_built_in(sort)) {
            let name = signature.sort_name(sort);
            named
                .extend([(Parameter::Sort(sort), name.to_owned()), (Parameter::Element(sort), format!("some_{name}"))]);
        }
        let ops = signature.ops().filter(|&op| this.phrase(op).is_none());
        named.extend(ops.map(|op| (Parameter::Op(op), signature.op(op).name.clone())));
        let constants = signature
            .sorts()
            .flat_map(|sort| this.interpretation.constants(sort).all())
            .filter(|&c| numbers.boolean(c).is_none());
        named.extend(constants.map(|c| (Parameter::Constant(c), signature.symbol(c).name.clone())));
        for (parameter, name) in named {
            this.names.insert(parameter, names.chosen_global(&name));
            if !matches!(parameter, Parameter::Constant(c) if this.is_program_variable(c)) {
                this.parameters.push(parameter);
            }
        }
        Some(this)
    }

    fn is_built_in(&self, sort: Sort) -> bool {
        self.interpretation.carrier(sort) != Carrier::Open
    }

    fn phrase(&self, op: Op) -> Option<String> {
        (self.interpretation.operation(op) != Operation::Open).then(|| operator_key(self.theory, op))
    }

    pub fn is_program_variable(&self, symbol: Symbol) -> bool {
        self.interpretation.denotation(symbol) == Denotation::Identifier
    }

    pub fn name(&self, parameter: Parameter) -> Text {
        self.names[&parameter].clone()
    }

    pub fn carrier(&self, sort: Sort) -> Text {
        self.carrier_in(sort, &|parameter| self.name(parameter))
    }

    fn carrier_in(&self, sort: Sort, name: &impl Fn(Parameter) -> Text) -> Text {
        self.built_in("sort", sort).unwrap_or_else(|| name(Parameter::Sort(sort)))
    }

    fn built_in(&self, table: &str, sort: Sort) -> Option<Text> {
        let key = || format!("{table} {}", self.theory.kernel.signature.sort_name(sort));
        self.is_built_in(sort).then(|| self.book.word(&key()))
    }

    /// A relation takes its arguments, and then the world.
    pub fn applied(&self, op: Op, arguments: &[Text]) -> Text {
        match self.phrase(op) {
            Some(key) => self.book.say(&key, &arguments.iter().collect::<Vec<_>>()),
            None => self.book.apply(self.name(Parameter::Op(op)), arguments),
        }
    }

    pub fn constant(&self, symbol: Symbol) -> Text {
        match self.interpretation.denotation(symbol) {
            Denotation::Boolean(value) => self.book.word(&value.to_string()),
            Denotation::Number(number) => Text::atom(number),
            _ => self.name(Parameter::Constant(symbol)),
        }
    }

    /// The sorts that an operator's function or relation takes.
    fn inputs(&self, op: Op) -> impl DoubleEndedIterator<Item = Sort> {
        let info = self.theory.kernel.signature.op(op);
        info.args.iter().copied().chain((!info.functional).then_some(info.result))
    }

    fn type_in(&self, parameter: Parameter, name: &impl Fn(Parameter) -> Text) -> Text {
        let signature = &self.theory.kernel.signature;
        match parameter {
            Parameter::Sort(_) => self.book.word("type"),
            Parameter::Element(sort) => self.carrier_in(sort, name),
            Parameter::Constant(symbol) => self.carrier_in(signature.symbol(symbol).sort, name),
            Parameter::Op(op) => {
                let info = signature.op(op);
                let result = if info.functional { self.carrier_in(info.result, name) } else { self.book.word("prop") };
                let arrow = |rest, sort| self.book.say("implies", &[&self.carrier_in(sort, name), &rest]);
                self.inputs(op).rev().fold(result, arrow)
            }
        }
    }

    /// The parameters as binders, in the user's names.
    pub fn binders(&self) -> Vec<Text> {
        let name = |parameter| self.name(parameter);
        self.parameters
            .iter()
            .map(|&each| self.book.say("binder", &[&name(each), &self.type_in(each, &name)]))
            .collect()
    }

    pub fn arguments(&self) -> Vec<Text> {
        self.parameters.iter().map(|&parameter| self.name(parameter)).collect()
    }

    /// The record of the parameters.
    pub fn packed(&self) -> Text {
        self.book.apply(self.book.word("own"), &self.arguments())
    }

    /// Some value for each parameter.
    pub fn witnesses(&self) -> Vec<Text> {
        let signature = &self.theory.kernel.signature;
        let element = |sort| self.built_in("some", sort).unwrap_or_else(|| self.book.word("unit_value"));
        let witness = |parameter: &Parameter| match *parameter {
            Parameter::Sort(_) => self.book.word("unit"),
            Parameter::Element(sort) => element(sort),
            Parameter::Constant(symbol) => element(signature.symbol(symbol).sort),
            Parameter::Op(op) => {
                let info = signature.op(op);
                let result = if info.functional { element(info.result) } else { self.book.word("top") };
                self.book.bind("lambda", &self.inputs(op).map(|_| Text::atom("_")).collect::<Vec<_>>(), result)
            }
        };
        self.parameters.iter().map(witness).collect()
    }

    fn field_names(&self) -> FxHashMap<Parameter, Text> {
        self.parameters
            .iter()
            .enumerate()
            .map(|(at, &parameter)| (parameter, Text::atom(format!("own_{at}"))))
            .collect()
    }

    /// The fields of that record, each with its type.
    pub fn fields(&self) -> Vec<(Text, Text)> {
        let names = self.field_names();
        let name = |parameter| names[&parameter].clone();
        self.parameters.iter().map(|&parameter| (name(parameter), self.type_in(parameter, &name))).collect()
    }

    pub fn tables(&self, cx: &Context) -> (Vec<SortRow>, Vec<OpRow>) {
        let (book, signature, names) = (self.book, &self.theory.kernel.signature, self.field_names());
        let field = |parameter| book.say("field", &[&names[&parameter]]);
        let carrier = |sort| self.carrier_in(sort, &field);
        let world = |&symbol: &Symbol| match self.numbers.boolean(symbol) {
            Some(_) => self.constant(symbol),
            None => field(Parameter::Constant(symbol)),
        };
        let sort_row = |sort: Sort| {
            let NamedConstants { distinct: apart, others } = self.interpretation.constants(sort);
            let element = self.built_in("some", sort).unwrap_or_else(|| field(Parameter::Element(sort)));
            let (element, others) =
                (book.say("typed", &[&element, &carrier(sort)]), book.list(others.iter().map(world)));
            let constants = if self.interpretation.has_identifiers(sort) {
                book.say("numbered_worlds", &[&book.index(apart.len()), &others])
            } else {
                book.say("listed_worlds", &[&book.list(apart.iter().map(world)), &others, &element])
            };
            let has_numerals = sort == self.numbers.nat;
            SortRow { constructor: cx.sort(sort), carrier: carrier(sort), element, constants, has_numerals }
        };
        let op_row = |op| {
            let inputs: Vec<Text> = (0..self.inputs(op).count()).map(|at| Text::atom(format!("x{at}"))).collect();
            let binders = inputs.iter().zip(self.inputs(op)).map(|(x, sort)| book.say("binder", &[x, &carrier(sort)]));
            let meaning = match self.phrase(op) {
                Some(_) => book.bind("lambda", &binders.collect::<Vec<_>>(), self.applied(op, &inputs)),
                None => field(Parameter::Op(op)),
            };
            let kind = if signature.op(op).functional { "function" } else { "relation" };
            OpRow { constructor: cx.op(op), meaning: book.say(kind, &[&meaning]) }
        };
        (signature.sorts().map(sort_row).collect(), signature.ops().map(op_row).collect())
    }
}
