use super::*;
use crate::diagnostic::Picture;
use crate::elab::check_text;
use crate::kernel::{Formula, Kernel, Logic, Symbol};
use crate::prover::modal::tests::clauses;
use crate::prover::models;
use crate::theory::random::Random;
use crate::theory::{Evaluator, Model, World, tuples};

const SEEDS: u64 = 300;

const SIGNATURE: &str = "
    sort S, T
    op r : S -> S
    op f : S, T -> S
    op g : S -> T
    op nil : -> T
    const c : S
    distinct const a, b : T
    prop p, q : S
    prop u, v : T
    nominal i, j, k : S
    nominal m, n : T
    var x, y, z : S
    var w : T
";

fn errors(declarations: &str) -> Vec<String> {
    errors_in(&format!("{SIGNATURE}{declarations}"))
}

fn errors_in(source: &str) -> Vec<String> {
    let checked = check_text(source);
    let rendered = checked.diagnostics.iter().map(|diagnostic| diagnostic.render(&checked.sources, false));
    rendered.filter(|text| text.starts_with("error")).collect()
}

#[track_caller]
fn accepts(declarations: &str) {
    let errors = errors(declarations);
    assert!(errors.is_empty(), "{}", errors.concat());
}

#[track_caller]
fn proves(formulas: &[&str]) {
    formulas.iter().for_each(|formula| accepts(&format!("theorem t : {formula} by auto")));
}

#[track_caller]
fn rejects(declarations: &str, says: &str) -> String {
    let errors = errors(declarations);
    assert!(errors.len() == 1 && errors[0].contains(says), "{declarations}\n{}", errors.concat());
    errors.concat()
}

#[test]
fn polyadic_operators_are_normal_in_each_place() {
    proves(&[
        r"f(p /\ q, top) -> f(p, top)",
        r"f(p \/ q, u \/ v) <-> f(p, u) \/ f(p, v) \/ f(q, u) \/ f(q, v)",
        r"f(p, u) /\ f#(q, v) -> f(p /\ q, u) \/ f(p, u /\ v)",
        r"f#(p, u) /\ f#(q, u) <-> f#(p /\ q, u)",
        r"~f(p, bot)",
        r"g(f(p, nil /\ u)) -> g(f(top, nil))",
    ]);
}

#[test]
fn names_are_true_at_one_world() {
    proves(&[
        r"|-[T] @k j -> (@k p <-> @j p)",
        r"|-[T] @k j -> @j k",
        r"f(j, u) /\ @j p -> f(p, u)",
        r"r(c /\ p) /\ r(r(c /\ q)) -> r(p /\ q)",
        r"f(p, u) /\ @m v <-> f(p, u /\ @m v)",
        r"|-[S] @i j /\ @j k /\ @m @k r(i) -> @i r(r(j))",
        r"~f(top, a /\ b)",
        r"|-[S] @m a -> ~@b m",
        r"r(x /\ p) /\ r(x /\ q) -> r(p /\ q)",
    ]);
}

#[test]
fn an_invalid_formula_gets_a_model() {
    for formula in [r"f(p, top) -> p", r"r(p) /\ r(q) -> r(p /\ q)", r"|-[S] ~@c j", r"x", r"(exists x. r(x)) -> p"] {
        let error = rejects(&format!("theorem t : {formula} by auto"), "is invalid");
        assert!(error.contains("it is false at"), "{error}");
    }
}

#[test]
fn a_cited_step_holds_at_every_world() {
    accepts(
        "axiom on : c -> r(~c) /\\ r#(r#(c))  axiom serial : r(top)  theorem t : c -> r(r(r(r(c)))) by ML on, serial",
    );
    accepts("axiom full : nil  theorem t : f(p, top) -> f(p, nil) by auto full");
    rejects("axiom serial : r(top)  theorem t : r#(p) -> p by auto serial", "does not follow from what is cited");
    rejects("axiom serial : r(top)  theorem t : r(r(top)) by auto", "does not follow without axioms");
}

#[test]
fn a_contradiction_at_another_sort_spreads_only_through_nominals() {
    accepts("axiom none : nil /\\ ~nil  theorem t : p by auto none");
    let errors = errors_in("logic K sort S, T prop p : S axiom none : |-[T] bot theorem t : p by auto none");
    assert!(errors[0].contains("contradictory at sort T"));
}

#[test]
fn a_hypothesis_holds_only_here() {
    let proof =
        |goal| format!("theorem t : r#(p), p |- {goal} proof 1. r#(p) by Hyp 2. p by Hyp 3. {goal} by auto 1, 2 qed");
    accepts(&proof(r"p /\ r#(p \/ q)"));
    rejects(&proof("r#(r#(p))"), "does not follow");
}

#[test]
fn cited_facts_are_instantiated() {
    accepts("axiom four : r#(p) -> r#(r#(p))  theorem t : r(r(r(r(q /\\ j)))) -> r(q) by auto four");
    accepts("axiom b : p -> r#(r(p))  theorem t : r(r#(q)) -> q by auto b");
    accepts("axiom both : r(p) /\\ r(q) -> r(p /\\ q)  theorem t : r(j) -> r#(j) by auto both");
}

#[test]
fn pure_axioms_give_their_frame_properties() {
    for (axiom, formula) in [
        ("j -> r(j)", "r#(p) -> p"),
        ("|-[S] @j r(j)", "r#(r#(p)) -> r(p)"),
        ("r(r(j)) -> r(j)", "r#(p) -> r#(r#(r#(p)))"),
        ("j -> r#(r(j))", "p -> r#(r(p))"),
        ("r(j) -> r#(r(j))", "r(p) -> r#(r(p))"),
        ("r(j)", "r#(p) -> r#(r#(p))"),
        ("forall x. r(x)", "r(r(p)) -> r(p)"),
        ("f(j, m) -> j", "f(p, u) -> p"),
        ("r(j) /\\ r(k) -> exists x. @j r(x) /\\ @k r(x)", "r(r#(p)) -> r#(r(p))"),
    ] {
        accepts(&format!("axiom frame : {axiom}  theorem t : {formula} by auto frame"));
    }
}

#[test]
fn a_bounded_search_gives_up_and_claims_nothing() {
    for (axiom, formula) in [("j -> r(j)", "p -> r#(p)"), ("r(j) -> r(r(j))", "r#(p) -> p"), ("p -> r(r(p))", "r(q)")] {
        let error = rejects(&format!("axiom frame : {axiom}  theorem t : {formula} by auto frame"), "gave up");
        assert!(!error.contains("invalid"), "{error}");
    }
}

#[test]
fn quantifiers_get_instances_and_witnesses() {
    proves(&[
        r"(exists x. f#(r(x), u)) -> f#(exists x. r(x), u)",
        r"(forall x. r#(r(x))) <-> r#(forall x. r(x))",
        r"(forall x. r(x)) -> forall y. r(y)",
        r"r(x) /\ (forall y. r#(r(y))) -> r(forall x. r(x))",
        r"(exists x. forall y. r(x /\ r(y))) -> forall y. exists x. r(x /\ r(y))",
        r"(forall x. r(x)) /\ @j p -> r(p)",
        r"exists x. x",
        r"f(p, u) -> exists w. f(p, w /\ u)",
    ]);
}

#[test]
fn derived_rules_can_use_it() {
    accepts(
        r"rule paste (A : S) (B : T) (nominal h : S)
            premise here : A -> h
            conclusion f(A, B) -> f(h, B) /\ @h A
          proof 1. f(A, B) -> f(h, B) /\ @h A by auto here qed
          rule inward (A : S) (B : T) (var e : S) (fresh e in B)
            conclusion (exists e. f#(A, B)) -> f#(exists e. A, B)
          proof 1. (exists e. f#(A, B)) -> f#(exists e. A, B) by auto qed",
    );
}

#[test]
fn a_derived_rule_needs_a_fresh_nominal_of_its_own_for_a_pure_axiom() {
    let rule = |parameters| {
        format!(
            "axiom loop : j -> r(j)  rule t (A : S) {parameters} conclusion r#(A) -> A proof 1. r#(A) -> A by auto loop qed"
        )
    };
    accepts(&rule("(nominal h : S) (fresh h in A)"));
    rejects(&rule(""), "gave up");
}

#[test]
fn a_variable_in_a_derived_rule_names_one_world() {
    let rule = |parameters, formula| {
        format!("rule t (A : S) {parameters} conclusion {formula} proof 1. {formula} by auto qed")
    };
    accepts(&rule("(nominal h : S) (var e : S) (fresh h in A) (fresh e in A)", r"r(e /\ A) -> r#(e -> A)"));
    rejects(&rule("", r"x \/ A"), "is invalid");
}

#[test]
fn the_budget_can_be_set() {
    let error = rejects(r"budget 50 theorem t : r(r(p /\ q)) -> r(r(p)) by auto", "whole budget of 50");
    assert!(error.contains("budget 500"), "{error}");
}

/// Whether `auto` proves the formula, and whether `refute` refutes it.
fn both_ways(random: Random, formula: Formula) -> (bool, bool) {
    let mut theory = Theory::new(random.kernel.signature.logic());
    theory.kernel = random.kernel;
    let goal = Goal::new(formula, Some(2_000_000));
    let proof = auto(&mut theory, &goal);
    match &proof {
        Ok(theorem) => assert_eq!(theory.kernel.statement(*theorem), formula),
        Err(failure) => assert!(!failure.message.contains("refused"), "{failure:?}\n{}", theory.show(formula)),
    }
    let refutation = models::refute(&mut theory, formula, goal.budget, &goal.monitor);
    assert!(refutation.iter().all(|countermodel| countermodel.is_genuine(&theory.kernel)));
    (proof.is_ok(), refutation.is_ok())
}

#[test]
fn exactly_one_of_auto_and_refute_succeeds() {
    let mut proofs = 0;
    for seed in 0..SEEDS {
        let mut random = Random::new(seed, if seed % 3 == 0 { Logic::K } else { Logic::Hybrid }, seed % 2 == 0);
        let sort = random.sort();
        let premise = clauses(&mut random, sort, 5, 2);
        let conclusion = random.formula(sort, 4);
        let formula = random.kernel.implies(premise, conclusion);
        let (proved, refuted) = both_ways(random, formula);
        assert_ne!(proved, refuted, "seed {seed}");
        proofs += u64::from(proved);
    }
    assert!((SEEDS / 8..SEEDS * 7 / 8).contains(&proofs), "{proofs} proofs");
}

#[test]
fn with_quantifiers_at_most_one_succeeds_and_nearly_always_one() {
    let (mut proofs, mut undecided) = (0, 0);
    for seed in 0..SEEDS {
        let mut random = Random::new(seed, Logic::Binders, false);
        let sort = random.sort();
        let parts = [(); 4].map(|()| random.formula(sort, 3));
        let formula = parts.into_iter().reduce(|a, b| random.kernel.or(a, b)).unwrap();
        let (proved, refuted) = both_ways(random, formula);
        assert!(!(proved && refuted), "seed {seed}");
        proofs += u64::from(proved);
        undecided += u64::from(proved == refuted);
    }
    assert!(proofs > SEEDS / 8 && undecided <= SEEDS / 100, "{proofs} proofs, {undecided} undecided");
}

#[test]
fn a_deep_formula_needs_no_deep_stack() {
    let boxed = |formula| format!("{}{formula}{}", "r#(".repeat(4000), ")".repeat(4000));
    proves(&[&format!("{} -> {}", boxed("p"), boxed(r"p \/ q"))]);
    rejects(&format!("theorem t : {} -> {} by auto", boxed("p"), boxed("q")), "is invalid");
}

#[test]
fn the_example_checks() {
    let errors = errors_in(include_str!("../../../examples/lemmas-by-auto.hml"));
    assert!(errors.is_empty(), "{}", errors.concat());
}

#[test]
fn a_term_names_one_world() {
    let declarations = "functional op src : T -> S  functional op pair : S, S -> S  functional op zero : -> S";
    for formula in [
        r"|-[S] exists x. x <-> src(w)",
        r"|-[S] @i src(w) /\ @j src(w) -> @i j",
        r"r(zero /\ p) /\ r(zero /\ q) -> r(p /\ q)",
        r"r(pair(i, src(m)) /\ p) -> r#(pair(i, src(m)) -> p)",
        r"|-[S] @i src(m /\ u) /\ @j src(m) -> @i j",
        r"(forall x. r(x)) -> r(src(a))",
        r"|-[T] exists w. ~w",
    ] {
        accepts(&format!("{declarations}  theorem t : {formula} by auto"));
    }
    rejects(&format!("{declarations}  theorem t : src(u) -> src#(u) by auto"), "is invalid");
}

#[test]
fn a_model_of_numerals_keeps_them_apart() {
    let error = |source: &str| errors_in(source).concat();
    assert!(error("sort N numerals N theorem t : ~@1 2 by auto").contains("E303"));
    assert!(error("import nat theorem t : |-[Nat] ~@true false by auto").contains("E303"));
    let shown = error("sort N numerals N prop p : N theorem t : 1 \\/ 2 -> p by auto");
    assert!(shown.contains("E301") && shown.contains("worlds of N: w0, w1\n"), "{shown}");
    let sum = error("import nat var x : Nat theorem t : x + 1 <-> 1 + x by auto");
    assert!(sum.contains("E303") && sum.contains("by Arith"), "{sum}");
}

#[test]
fn a_model_fits_the_axioms_that_are_not_cited_or_says_so() {
    let reflexive = "axiom T : p -> r(p)";
    rejects(&format!("{reflexive}  theorem t : r#(p) -> p by auto"), "the axiom `T` is not cited");
    let error = rejects(&format!("{reflexive}  theorem t : r(p) by auto"), "r: w0 -> w0");
    assert!(!error.contains("is not cited"), "{error}");
}

/// The model that a picture shows, read back by its names alone, with the world where the formula fails.
fn read_back(kernel: &Kernel, picture: &Picture) -> (Model, World) {
    let (signature, mut model) = (&kernel.signature, Model::default());
    let world = |label: &String| {
        picture.sorts.iter().find_map(|sort| sort.worlds.iter().position(|own| own == label)).unwrap() as World
    };
    let symbol = |name: &str| signature.symbols().find(|&symbol| signature.symbol(symbol).name == name).unwrap();
    for shown in &picture.sorts {
        let sort = signature.sorts().find(|&sort| signature.sort_name(sort) == shown.name).unwrap();
        model.grow(sort, shown.worlds.len() as u32);
        let is_distinct =
            |&c: &Symbol| signature.symbol(c).sort == sort && signature.symbol(c).distinct_group.is_some();
        assert!(signature.symbols().filter(is_distinct).count() <= shown.worlds.len(), "{picture:?}");
    }
    for shown in &picture.relations {
        let op = signature.ops().find(|&op| signature.op(op).name == shown.name).unwrap();
        let rows: Vec<Vec<World>> = shown.rows.iter().map(|row| row.iter().map(world).collect()).collect();
        rows.iter().for_each(|row| model.relate(op, row[0], &row[1..]));
        let sizes = signature.op(op).args.iter().map(|&sort| model.size(sort));
        let has_one_value = |args: &Vec<World>| rows.iter().filter(|row| row[1..] == *args).count() == 1;
        assert!(!signature.op(op).functional || tuples(sizes).iter().all(has_one_value), "{picture:?}");
    }
    for shown in &picture.props {
        shown.worlds.iter().for_each(|label| model.make_true(symbol(&shown.name), world(label)));
    }
    for shown in &picture.names {
        model.name(symbol(&shown.name), world(&shown.world));
        let mut together = picture.names.iter().filter(|other| other.world == shown.world);
        assert!(together.all(|other| !signature.distinct(symbol(&shown.name), symbol(&other.name))), "{picture:?}");
    }
    (model, world(&picture.fails_at))
}

#[test]
fn a_model_that_is_shown_keeps_the_declarations_and_what_is_cited() {
    let (mut shown, mut with_functions) = (0, 0);
    for seed in 0..SEEDS {
        let mut random = Random::new(seed, Logic::Binders, true);
        let (sort, other) = (random.sort(), random.sort());
        let (formula, cited) = (random.formula(sort, 4), random.formula(other, 2));
        let steps = Vec::from_iter((seed % 2 == 0).then(|| random.kernel.assume(cited).unwrap()));
        let mut theory = Theory::new(Logic::Binders);
        theory.kernel = random.kernel;
        let goal = Goal { steps, ..Goal::new(formula, Some(300_000)) };
        let Err(failure) = auto(&mut theory, &goal) else { continue };
        assert!(!failure.message.contains("refused"), "seed {seed}: {failure:?}");
        assert_eq!(failure.code == Code::Invalid, failure.countermodel.is_some(), "seed {seed}");
        let Some(picture) = &failure.countermodel else { continue };
        let (model, world) = read_back(&theory.kernel, picture);
        let mut evaluator = Evaluator::new(&theory.kernel, &model);
        assert!(!evaluator.holds(formula, world), "seed {seed}");
        assert!(goal.steps.is_empty() || (0..model.size(other)).all(|at| evaluator.holds(cited, at)), "seed {seed}");
        shown += 1;
        with_functions += u64::from(model.ops().any(|op| theory.kernel.signature.op(op).functional));
    }
    assert!(shown > SEEDS / 2 && with_functions > SEEDS / 10, "{shown} shown, {with_functions} with functions");
}
