use super::demands::Demands;
use super::search::FrameSearch;
use super::select::select;
use super::*;
use crate::diagnostic::Code;
use crate::elab::check_text;
use crate::kernel::{Kind, Logic};
use crate::theory::random::Random;
use crate::theory::validity::valid_on;
use crate::theory::{Evaluator, Model, tuples};

const HEADER: &str = "sort S  op f : S -> S  prop p, q : S  nominal j, k : S  var x, y, z : S\n";

/// Tests the frame against the signature and the axioms, without the help of `Demands`.
fn assert_frame_of_theory(kernel: &Kernel, frame: &Model) {
    let signature = &kernel.signature;
    for &axiom in kernel.axioms() {
        assert!(valid_on(kernel, frame, kernel.statement(axiom), &mut { u64::MAX }).is_ok());
    }
    for (c, d) in signature.symbols().flat_map(|c| signature.symbols().map(move |d| (c, d))) {
        assert!(!signature.distinct(c, d) || frame.named(c) != frame.named(d));
    }
    for op in frame.ops().filter(|&op| signature.op(op).functional) {
        for targets in tuples(signature.op(op).args.iter().map(|&sort| frame.size(sort))) {
            assert_eq!(frame.rows(op).filter(|row| row.1 == targets).count(), 1);
        }
    }
}

/// The worlds and rows of the last countermodel.
#[track_caller]
fn refuted(declarations: &str) -> (usize, usize) {
    let checked = check_text(&format!("{HEADER}{declarations}"));
    let theory = checked.theory.unwrap_or_else(|| panic!("{:?}", checked.diagnostics));
    let countermodel = &theory.refuted.last().expect("there is a `refute`").countermodel;
    assert!(countermodel.is_genuine(&theory.kernel));
    assert_frame_of_theory(&theory.kernel, &countermodel.model);
    let picture = theory.picture(countermodel);
    (picture.sorts.iter().map(|sort| sort.worlds.len()).sum(), picture.relations.iter().map(|op| op.rows.len()).sum())
}

#[track_caller]
fn assert_reports(source: &str, code: Code, text: &str) {
    let diagnostics = check_text(source).diagnostics;
    let [only] = &diagnostics[..] else { panic!("{diagnostics:?}") };
    assert!(only.code == code && format!("{} {:?}", only.message, only.notes).contains(text), "{only:?}");
}

/// A chain of `length` steps through worlds that differ in which props hold.
fn long_chain(length: usize) -> String {
    let props: Vec<String> = (0..=length).map(|n| format!("a{n}")).collect();
    let only = |n: usize| {
        (0..=length).map(|m| format!("{}a{m}", if m == n { "" } else { "~" })).collect::<Vec<_>>().join(" /\\ ")
    };
    let chain = (0..length).rev().fold(only(length), |rest, n| format!("{} /\\ f({rest})", only(n)));
    format!("prop {} : S  refute long : ~({chain})", props.join(", "))
}

#[test]
fn countermodels_are_as_small_as_can_be() {
    assert_eq!(refuted("refute a : p -> q"), (1, 0));
    assert_eq!(refuted("refute a : ~f(f(f(f(f(p)))))"), (1, 1));
    assert_eq!(refuted("refute a : f(p) /\\ f(q) -> f(p /\\ q)"), (2, 2));
    assert_eq!(refuted("refute a : f(f(p)) -> f(p)"), (2, 2));
    assert_eq!(refuted("refute a : @j f(k) -> @k f(j)"), (2, 1));
    assert_eq!(refuted(&long_chain(30)), (31, 30));
}

#[test]
fn quantifiers_are_evaluated() {
    assert_eq!(refuted("refute a : forall x. x"), (2, 0));
    assert_eq!(refuted("refute a : (forall x. f(x)) -> f(forall x. x)"), (2, 2));
    assert_eq!(refuted("refute a : forall x. forall y. x \\/ y \\/ f#(x -> y) \\/ @j ~x"), (3, 1));
    assert_eq!(refuted("refute a : ~(f(x /\\ ~y /\\ ~z) /\\ f(y /\\ ~z) /\\ exists x. f(z /\\ x))"), (3, 3));
}

#[test]
fn the_frame_validates_the_axioms_wherever_they_stand() {
    assert_eq!(refuted("axiom t : p -> f(p)  refute a : f(p) -> p"), (2, 3));
    assert_eq!(refuted("refute a : f(p) -> p  axiom t : p -> f(p)"), (2, 3));
    assert_eq!(refuted("axiom t : p -> f(p)  axiom b : p -> f#(f(p))  refute four : f(f(p)) -> f(p)"), (3, 7));
    assert_eq!(refuted("axiom loeb : f#(f#(p) -> p) -> f#(p)  refute a : f#(f#(f#(bot)))"), (4, 6));
    assert_eq!(refuted(&format!("axiom four : f(f(p)) -> f(p)  {}", long_chain(7))).0, 8);
}

#[test]
fn the_frame_respects_distinct_constants_and_functional_operators() {
    assert_eq!(refuted("distinct const a, b, c : S  refute r : c -> ~f(a)"), (3, 1));
    assert_eq!(refuted("functional op g : S -> S  refute r : g(x) /\\ g(y) -> @j (x -> y)"), (2, 2));
    assert_reports(&format!("{HEADER}distinct const a, b : S  refute r : a -> ~b"), Code::NotRefuted, "distinct");
    assert_reports(
        &format!("{HEADER}functional op g : S -> S  refute r : exists x. ~g(j) \\/ x"),
        Code::NotRefuted,
        "it is",
    );
}

#[test]
fn a_formula_that_holds_is_not_refuted() {
    assert_reports(&format!("{HEADER}refute r : f(p /\\ q) -> f(p)"), Code::NotRefuted, "it is valid");
    let reflexive = format!("{HEADER}axiom unused : f(top) \\/ top  axiom t : j -> f(j)  refute r : p -> f(p)");
    assert_reports(&reflexive, Code::NotRefuted, "derivable from the axiom `t`");
    assert_reports("import nat  refute r : |-[Nat] @2 (1 + 1)", Code::NotRefuted, "true of the natural numbers");
}

#[test]
fn axioms_with_only_infinite_frames_are_given_up_on() {
    let endless = "axiom serial : f(top)  axiom strict : j -> ~f(j)  axiom order : f(f(j)) -> f(j)  budget 500000";
    assert_reports(&format!("{HEADER}{endless} consistent"), Code::NoFrameFound, "none with at most");
    assert_reports(&format!("{HEADER}{endless} refute r : p"), Code::NoFrameFound, "an infinite one");
}

#[test]
fn consistency_is_shown_on_request_or_without_axioms() {
    let frame = |declarations: &str| {
        let theory = check_text(&format!("{HEADER}{declarations}")).theory.expect("it checks");
        theory.frame.iter().for_each(|frame| assert_frame_of_theory(&theory.kernel, frame));
        theory.frame.map(|frame| theory.kernel.signature.sorts().map(|sort| frame.size(sort)).collect::<Vec<_>>())
    };
    assert_eq!(frame(""), Some(vec![1]));
    assert_eq!(frame("distinct const a, b, c : S"), Some(vec![3]));
    assert_eq!(frame("axiom t : p -> f(p)"), None);
    assert_eq!(frame("axiom serial : f(top)  axiom asymmetric : j -> ~f(f(j))  consistent"), Some(vec![3]));
    let injection = "sort T  distinct const a, b, c : T  functional op g : T -> S  var u, v : T
        axiom injective : g(u) /\\ g(v) -> @a (u -> v)  nominal m, n : T  axiom more : g(m) /\\ g(n) -> @m n  consistent";
    assert_eq!(frame(injection), Some(vec![3, 3]));
}

#[test]
fn a_contradiction_is_a_warning_and_under_consistent_an_error() {
    let clash = format!("{HEADER}axiom a : f(top)  axiom idle : q -> q  axiom b : f(p) -> f(~p)");
    assert_reports(&clash, Code::DerivesBot, "from the axioms `a` and `b`");
    assert!(check_text(&clash).theory.is_some());
    assert_reports(&format!("{clash} consistent"), Code::Inconsistent, "from the axioms `a` and `b`");
    for axiom in ["p", "~j", "~@j k", "forall x. ~x", "f(p)"] {
        assert_reports(&format!("{HEADER}axiom a : {axiom}"), Code::DerivesBot, "from the axiom `a`");
    }
    assert_reports(&format!("{HEADER}distinct const c, d : S  axiom a : j"), Code::DerivesBot, "from the axiom `a`");
    assert_reports("logic K  sort S, T  prop p : T  axiom a : p", Code::DerivesBot, "at sort `T`");
}

#[test]
fn iteration_over_all_formulas_as_programs_is_inconsistent() {
    let literal = "sort Program, Config  op exec : Program, Config -> Config  op star : Program -> Program
        abbrev box(a : Program, g : Config) := ~exec(a, ~g)  prop pi : Program  prop gamma : Config
        axiom iteration : box(star(pi), gamma) <-> gamma /\\ box(pi, box(star(pi), gamma))";
    assert_reports(literal, Code::DerivesBot, "from the axiom `iteration`");
    let over_terms = literal.replace("prop pi", "var pi").replace("op star", "functional op star");
    assert!(check_text(&format!("{over_terms} consistent")).diagnostics.is_empty());
}

/// A random model, and a formula that is false at its first world.
fn random_countermodel(random: &mut Random, most: u32, depth: u32) -> Countermodel {
    let (mut model, sort) = (random.frame(most), random.sort());
    for symbol in random.kernel.signature.symbols() {
        let info = random.kernel.signature.symbol(symbol);
        let worlds = 0..model.size(info.sort);
        match info.kind {
            Kind::Prop => worlds.filter(|_| random.rng.bool()).for_each(|world| model.make_true(symbol, world)),
            Kind::Constant => {}
            _ => model.name(symbol, random.rng.u32(worlds)),
        }
    }
    let mut formula = random.kernel.bot(sort);
    for _ in 0..4 {
        let part = random.formula(sort, depth);
        let part = if Evaluator::new(&random.kernel, &model).holds(part, 0) { random.kernel.not(part) } else { part };
        formula = random.kernel.or(formula, part);
    }
    Countermodel { model, formula, world: 0 }
}

#[test]
fn selection_keeps_the_formula_false_and_the_globals_true() {
    let (mut before, mut after, mut with_globals) = (0, 0, 0);
    for seed in 0..150 {
        let mut random = Random::new(seed, Logic::Hybrid, false);
        let countermodel = random_countermodel(&mut random, 6, 5);
        let candidates: Vec<_> = (0..8).map(|_| (random.sort(), 3)).collect();
        let mut globals: Vec<_> = candidates.into_iter().map(|(sort, depth)| random.formula(sort, depth)).collect();
        let kernel = &random.kernel;
        let is_global = |model: &Model, formula| {
            (0..model.size(kernel.sort(formula))).all(|world| Evaluator::new(kernel, model).holds(formula, world))
        };
        globals.retain(|&formula| is_global(&countermodel.model, formula));
        with_globals += usize::from(!globals.is_empty());

        let selected = select(kernel, countermodel.clone(), &globals);
        for smaller in [&selected, &smallest(kernel, &Demands::default(), selected.clone(), &globals)] {
            assert!(smaller.is_genuine(kernel), "seed {seed}");
            assert!(globals.iter().all(|&formula| is_global(&smaller.model, formula)), "seed {seed}");
        }
        let rows = |model: &Model| model.ops().map(|op| model.rows(op).count()).sum::<usize>();
        (before, after) = (before + rows(&countermodel.model), after + rows(&selected.model));
    }
    assert!(after * 10 < before && with_globals > 40, "{after} of {before} rows, {with_globals} with globals");
}

#[test]
fn the_search_finds_a_frame_whenever_one_is_known_to_exist() {
    for seed in 0..60 {
        let mut random = Random::new(seed, Logic::Binders, true);
        let known = random_countermodel(&mut random, 2, 3);
        for _ in 0..12 {
            let sort = random.sort();
            let axiom = random.formula(sort, 3);
            if valid_on(&random.kernel, &known.model, axiom, &mut 10_000).is_ok() {
                random.kernel.assume(axiom).expect("it is well formed");
            }
        }
        let (kernel, formula) = (&random.kernel, known.formula);
        let found = FrameSearch::new(kernel, &Demands::of(kernel), Some(formula), &[]).run(2, u64::MAX / 2);
        let found = found.unwrap_or_else(|| panic!("seed {seed}"));
        assert_frame_of_theory(kernel, &found.model);
        assert!(Countermodel { model: found.model, formula, world: found.world }.is_genuine(kernel), "seed {seed}");
    }
}
