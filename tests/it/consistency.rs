//! What is reported of contradictory axioms, and of frames whose numbers are not the numbers.

use toml::Value;

use crate::support::{Sandbox, check, diagnostics};

const HEADER: &str = "sort S  op f : S -> S  prop p, q : S  nominal j, k : S\n";

/// Axioms that clash only 70 steps away, beyond the short search, with a theorem that goes that far.
fn by_hand(conclusion: &str) -> String {
    let boxed = |depth: usize| format!("{}c{}", "f#(".repeat(depth), ")".repeat(depth));
    let step = |n: usize| {
        let (inner, outer) = (boxed(n), boxed(n + 1));
        format!("a{n}. {inner} -> {outer} by grow\n{}. c -> {outer} by PL {n}, a{n}\n", n + 1)
    };
    let (steps, far): (String, _) = ((0..70).map(step).collect(), boxed(70));
    format!(
        "sort S  op f : S -> S  prop p : S  const c : S\naxiom grow : p -> f#(p)\naxiom stop : @c ~{far}\n\
         theorem reached : c -> {far} proof\n0. c -> c by Taut\n{steps}qed\n{conclusion}"
    )
}

/// The first theory of the manifest for `test.hml`.
fn entry(sandbox: &Sandbox) -> Value {
    sandbox.run(["test.hml", "--link"]).exits(0);
    sandbox.manifest()["theory"][0].clone()
}

fn entry_of(source: &str) -> Value {
    entry(&Sandbox::new().with("test.hml", source))
}

fn claim<'a>(entry: &'a Value, kind: &str) -> Option<&'a Value> {
    entry["claim"].as_array().unwrap().iter().find(|claim| claim["kind"].as_str() == Some(kind))
}

fn codes(source: &str) -> Vec<String> {
    diagnostics(source).iter().map(|found| found["code"].as_str().unwrap().to_owned()).collect()
}

/// Each is contradictory in a way of its own.
fn contradictory() -> Vec<(&'static str, String)> {
    let many: Vec<String> = (0..20).map(|n| format!("c{n}")).collect();
    let each: String = many.iter().map(|c| format!("axiom at_{c} : @{c} f(top)\n")).collect();
    vec![
        ("theorem", "sort S prop p : S theorem early : p -> p by Taut axiom all : p theorem boom : bot by all".into()),
        ("search", format!("{HEADER}axiom some : f(top)  axiom none : f#(p)")),
        ("one_sort", "logic K  sort S, T  op f : S -> T  prop p : T  axiom all : p".into()),
        ("booleans", "import nat\ndistinct const a, b, c : Bool".into()),
        ("machine", "import smc\ndistinct const a, b, c : Bool".into()),
        ("variables", "import smc\ndistinct const x, y : Var\naxiom same : x <-> y".into()),
        ("constants", format!("{HEADER}distinct const {} : S\n{each}axiom same : @c18 c19", many.join(", "))),
        (
            "arithmetic",
            "import nat\nfunctional op h : Nat -> Nat\nvar k : Nat\naxiom absurd : |-[Nat] @true (h(k) == h(k) + 1)
             theorem boom : |-[Nat] @true (0 == 1) /\\ ~@true (0 == 1) by Arith absurd"
                .into(),
        ),
    ]
}

#[test]
fn contradictory_axioms_get_a_warning_and_a_claim() {
    for (name, source) in contradictory() {
        assert_eq!(codes(&source), ["W401"], "{name}");
        let entry = entry_of(&source);
        assert_eq!(entry["consistency"].as_str(), Some("inconsistent"), "{name}");
        assert!(entry.get("declared_inconsistent").is_none() && claim(&entry, "consistency").is_none(), "{name}");
        let claim = claim(&entry, "inconsistency").expect(name);
        assert_eq!(claim["declarations"]["coq"], Value::from(vec!["axioms_inconsistent"]));
        assert!(!claim["axioms"].as_array().unwrap().is_empty(), "{name}");
    }
}

#[test]
fn in_k_the_claim_names_the_sort_that_is_refuted() {
    let entry = entry_of("logic K  sort S, T  prop p : T  axiom all : p");
    assert!(claim(&entry, "inconsistency").unwrap()["statement"].as_str().unwrap().starts_with("|-[T] bot"));
}

#[test]
fn theorems_show_a_contradiction_that_the_search_misses() {
    let unproved = by_hand("");
    assert_eq!(codes(&unproved[..unproved.find("theorem").unwrap()]), [""; 0]);
    for conclusion in ["", "theorem boom : bot by auto reached, stop", "theorem any : p by auto reached, stop"] {
        assert_eq!(codes(&by_hand(conclusion)), ["W401"], "{conclusion}");
    }
}

#[test]
fn a_failed_proof_of_bot_shows_nothing() {
    let source = format!("{HEADER}axiom serial : f(top)  axiom odd : j -> ~f(f(j))\ntheorem boom : bot by Taut\n");
    assert_eq!(codes(&source), ["E206"]);
    assert_eq!(codes(&format!("{source}inconsistent")), ["E206"]);
}

#[test]
fn imported_axioms_are_blamed_at_their_import() {
    let sandbox = Sandbox::new()
        .with("fine.hml", HEADER)
        .with("bad.hml", "import \"fine.hml\"\naxiom all : p\ninconsistent")
        .with("test.hml", "import \"fine.hml\"\nimport \"bad.hml\"\nimport hybrid\n");
    let found = sandbox.run(["check", "test.hml", "--format", "json"]).exits(0).json();
    assert_eq!((found.len(), found[0]["code"].as_str(), found[0]["line"].as_u64()), (1, Some("W401"), Some(2)));
    assert_eq!(entry(&sandbox)["consistency"].as_str(), Some("inconsistent"));
}

#[test]
fn a_refutation_fails_beside_contradictory_axioms_and_they_are_named() {
    assert_eq!(codes(&format!("{HEADER}axiom all : p\nrefute r : f(q)")), ["E401", "W401"]);
}

#[test]
fn the_declaration_silences_the_warning_and_must_be_true() {
    let source = format!("{HEADER}axiom all : p\ntheorem boom : bot by all\ninconsistent\n");
    assert_eq!(codes(&source), [""; 0]);
    let entry = entry_of(&source);
    assert_eq!(entry["consistency"].as_str(), Some("inconsistent"));
    assert_eq!(entry["declared_inconsistent"].as_bool(), Some(true));
    assert_eq!(claim(&entry, "inconsistency").unwrap()["line"].as_integer(), Some(4));

    check(&format!("{source}consistent")).exits(1).says("E404").says("says both");
    for axioms in ["", "axiom t : p -> f(p)", "import nat", "axiom t : p -> f(p)  refute r : p"] {
        assert_eq!(codes(&format!("{HEADER}{axioms}\ninconsistent")), ["E404"], "{axioms}");
    }
}

#[test]
fn inconsistent_is_still_a_name() {
    let as_fact = "sort S prop p : S axiom inconsistent : p -> p theorem t : p -> p by PL\ninconsistent\n";
    let as_label = "sort S prop p : S theorem t : p -> p proof\ninconsistent. p -> p by Taut\n\
                    2. p -> p by PL\ninconsistent\nqed";
    let as_prop = "sort inconsistent prop\ninconsistent : inconsistent op f : inconsistent -> inconsistent
                   op g : inconsistent, inconsistent -> inconsistent  notation f \"_ !\" 70  notation g \"_ ! _\" 70
                   theorem t : top \\/ top !\ninconsistent by Taut";
    for source in [as_fact, as_label, as_prop] {
        assert_eq!(codes(source), [""; 0], "{source}");
    }
    let both = "sort S prop inconsistent : S axiom a : inconsistent theorem inconsistent : bot by a\ninconsistent";
    assert_eq!(codes(both), [""; 0]);
}

const ABSURD: &str = "import smc\nvar k : Nat\nfunctional op h : Nat -> Nat
    axiom absurd : |-[Config] @true (h(k) == h(k) + 1)\nconsistent\n";

#[test]
fn with_nat_a_finite_frame_does_not_show_consistency() {
    assert_eq!(codes(ABSURD), ["W402"]);
    let entry = entry_of(ABSURD);
    assert_eq!(entry["consistency"].as_str(), Some("frame-without-numbers"));
    assert!(claim(&entry, "consistency").unwrap()["caveat"].as_str().unwrap().contains("not the natural numbers"));

    for source in ["import nat", "import nat\nconsistent"] {
        let entry = entry_of(source);
        assert_eq!((entry["consistency"].as_str(), codes(source).len()), (Some("numbers"), 0));
        assert!(claim(&entry, "consistency").unwrap().get("caveat").is_none());
    }
}

#[test]
fn a_refutation_says_when_its_numbers_are_not_the_numbers() {
    let caveat = |source: &str| {
        let entry = entry_of(source);
        claim(&entry, "refutation").unwrap().get("caveat").map(|caveat| caveat.as_str().unwrap().to_owned())
    };
    let of_numbers = caveat("import nat\nvar a : Nat\nrefute r : |-[Nat] exists a. @true (a == 1 + 1)");
    assert!(of_numbers.unwrap().contains("not the natural numbers"));
    assert!(caveat("sort N  numerals N  refute r : ~@0 1").unwrap().contains("0 and 1 name one world"));
    assert_eq!(caveat("sort N  numerals N  refute r : @0 1"), None);
    assert_eq!(caveat(&format!("{HEADER}refute r : p")), None);
}

#[test]
fn without_nat_numerals_are_constants_like_others() {
    let entry = entry_of("sort N  numerals N  axiom same : @0 1  consistent");
    assert_eq!(entry["consistency"].as_str(), Some("finite-frame"));
    assert!(claim(&entry, "consistency").unwrap()["caveat"].as_str().unwrap().contains("plain constants"));
}

mod kernels {
    use super::*;

    #[test]
    fn both_prove_the_contradictions() {
        let sandbox = Sandbox::new().with("numbers.hml", ABSURD.replace("smc", "nat").replace("Config", "Nat"));
        sandbox.write(
            "names.hml",
            "sort S prop F : S axiom axioms_inconsistent : F theorem valid_ : bot by axioms_inconsistent",
        );
        for (name, source) in contradictory().into_iter().filter(|(_, source)| !source.contains("smc")) {
            sandbox.write(&format!("{name}.hml"), source);
        }
        let run = sandbox.certify();
        run.exits(0).says("consistency: not shown for the natural numbers").never_says("consistency: shown");
        assert_eq!(run.stdout.matches("consistency: inconsistent").count(), 7, "{}", run.output());
    }
}
