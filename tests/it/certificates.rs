//! Certificates of the cases, of awkward names and of very large inputs.

use std::fs;
use std::process::Command;

use crate::support::{Run, Sandbox, repository};

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

fn case(name: &str) -> String {
    fs::read_to_string(repository(&format!("tests/cases/accept/{name}"))).unwrap()
}

fn linked(source: &str, target: &str) -> String {
    let sandbox = Sandbox::new().with("a.hml", source);
    sandbox.run(["a.hml", "--link", "--target", target]).exits(0);
    sandbox.read(if target == "coq" { "certs/coq/a.v" } else { "certs/lean/a.lean" })
}

/// Uses all that `Spec` can declare, after the props with these names.
fn every_feature(props: &str) -> String {
    format!(
        "sort Ŝ, Ŧ
numerals Ŧ
functional op ĝ : Ŧ -> Ŝ
distinct const ĉ, ď : Ŝ
prop {props} : Ŝ
nominal ĵ : Ŝ
var ŷ : Ŝ
abbrev ŵ(â : Ŝ) := â /\\ ĝ#(150)
axiom â : {} \\/ top
theorem ĥ : ŵ(@ĵ ĉ), exists ŷ. ŷ |- ~bot <-> (forall ŷ. top) \\/ top by auto
rule ř (Â : Ŝ) (term ť : Ŧ) (nominal ķ : Ŝ) (var ź : Ŝ) (fresh ķ in Â, ĵ) (fresh ź in Â, ŷ, ť)
  premise ĥ : @ķ Â
  conclusion Â
proof 1. Â by NameAt ĥ qed
",
        props.replace(", ", " \\/ ")
    )
}

/// Each name in every role, at binder and use.
fn in_every_role(names: &[&str]) -> String {
    let each = |at: usize| {
        let name = names[at];
        format!(
            "sort {name}
op {name} : {name} -> {name}
var {name}0 : {name}
rule {name} ({name}1 : {name}) conclusion {name}({name}1) -> {name}({name}1) by Taut
theorem {name}2 : forall {name}0. {name}#({name}0) -> {name}#({name}0) by auto
"
        )
    };
    joined(names.len(), "", each)
}

fn awkward_names() -> Sandbox {
    let alike = "_, x_, __, x', x_', fun, fun_, ℵ, u2135, λ, Π, é, É, 変数, имя, שם, ψ₁, ψ1, aᵢ, 𝔸";
    let quoting = "sort S\nop f : S, S -> S\nnotation f \"_ *) _ (* -/ /-\" 70\nprop p : S\n";
    Sandbox::new()
        .with("alike.hml", every_feature(alike))
        .with("roles.hml", in_every_role(&["fun", "Type", "_", "rec", "Spec", "λ"]))
        .with("2 -\"(*).v1.hml", format!("{quoting}theorem t : f(p, p) -> f(p, p) by Taut"))
        .with("one-/-two*)/end.hml", "sort S\nprop p : S\naxiom 4 : p -> p")
        .with("other/end.hml", "logic K\nsort S\nop d : S -> S\naxiom serial : d(top)")
        .with("HML.hml", "")
}

/// `p <-> (p <-> ... <-> last)`, which doubles as a tree at each level.
fn nested_iff(depth: usize, last: &str) -> String {
    format!("{}{last}{}", "(p <-> ".repeat(depth), ")".repeat(depth))
}

/// Nested `<->`, stated, cited, generalised, instantiated, substituted and passed through a rule.
fn equivalences(depth: usize) -> String {
    let [x, y, j, q, a] = ["x", "y", "j", "q", "A"].map(|last| nested_iff(depth, last));
    let other = q.replace('p', "~q");
    format!(
        "sort S
prop p, q : S
nominal j, k : S
var x, y : S
axiom pure : {}
theorem same : {q} -> {q} by Taut
theorem cited : {other} -> {other} by same
theorem generalised : forall x. {x} -> {x}
proof
  1. {j} -> {j} by same
  2. @k ({j} -> {j}) by GenAt 1
  3. {j} -> {j} by NameAt 2
  4. forall x. {x} -> {x} by GenNom 3
qed
theorem instance : (forall x. {x}) -> {y} by Q2
theorem vacuous : (forall x. {q} -> x) -> {q} -> forall x. x by Q1
rule weaken (A : S) premise h : {a} conclusion q -> {a} proof 1. q -> {a} by PL h qed
theorem applied : q -> {even} proof 1. {even} by Taut 2. q -> {even} by weaken 1 qed
",
        j.replace('p', "k"),
        even = nested_iff(depth, "top"),
    )
}

fn long_proof(steps: usize) -> String {
    let step = |at: usize| match at % 3 {
        0 => format!("{}. @j (p -> p) by GenAt {at}", at + 1),
        1 => format!("{}. @j (p -> p) by Broadcast {at}", at + 1),
        _ => format!("{}. p -> p by NameAt {at}", at + 1),
    };
    let body = joined(steps / 3 * 3, "\n", step);
    format!("sort S\nprop p : S\nnominal j : S\ntheorem long : p -> p\nproof\n0. p -> p by Taut\n{body}\nqed")
}

fn deep(depth: usize) -> String {
    let nest = |last: &str| format!("{}{last}{}", "d(~".repeat(depth / 2), ")".repeat(depth / 2));
    format!("sort S\nop d : S -> S\nvar x, y : S\ntheorem deep : (forall x. {}) -> {} by Q2", nest("x"), nest("y"))
}

fn wide_operator(arity: usize) -> String {
    let sorts = joined(arity, ", ", |_| "S".into());
    let with = |last: &str| format!("f#({}, {last})", joined(arity - 1, ", ", |_| "q".into()));
    let (both, p, q, all) = (with("p -> q"), with("p"), with("q"), with("forall x. p"));
    format!(
        "sort S\nop f : {sorts} -> S\nprop p, q : S\nvar x : S
theorem k : {both} -> {p} -> {q} by K
theorem barcan : (forall x. {p}) -> {all} by Barcan"
    )
}

fn implication_chain(atoms: usize) -> String {
    let (props, links) = (
        joined(atoms, ", ", |at| format!("p{at}")),
        joined(atoms - 1, " /\\ ", |at| format!("(p{at} -> p{})", at + 1)),
    );
    format!("logic K\nsort S\nprop {props} : S\ntheorem chain : {links} -> p0 -> p{} by Taut", atoms - 1)
}

/// Needs learnt clauses: one more pigeon than holes.
fn pigeons(holes: usize) -> String {
    let props = joined((holes + 1) * holes, ", ", |at| format!("p{at}"));
    let housed = joined(holes + 1, " /\\ ", |pigeon| {
        format!("({})", joined(holes, " \\/ ", |hole| format!("p{}", pigeon * holes + hole)))
    });
    let pairs =
        (0..(holes + 1) * holes).flat_map(|a| (a % holes..a).step_by(holes).map(move |b| format!("p{a} /\\ p{b}")));
    format!(
        "logic K\nsort S\nprop {props} : S\ntheorem php : {housed} -> {} by Taut",
        pairs.collect::<Vec<_>>().join(" \\/ ")
    )
}

fn many_axioms(count: usize) -> String {
    let (constants, axioms) =
        (joined(count, ", ", |at| format!("c{at}")), joined(count, "\n", |at| format!("axiom a{at} : d(c{at})")));
    let last = count - 1;
    format!(
        "sort S\nop d : S -> S\ndistinct const {constants} : S\n{axioms}
theorem last : d(c{last}) by a{last}\ntheorem apart : ~@c0 c{last} by Distinct"
    )
}

#[test]
fn certificates_grow_linearly() {
    type Source = fn(usize) -> String;
    let families: [(Source, usize); 4] = [(equivalences, 20), (long_proof, 600), (deep, 500), (implication_chain, 100)];
    for (source, size) in families {
        let [small, large] = [size, 4 * size].map(|size| linked(&source(size), "coq").len());
        assert!(large < 5 * small, "{small} bytes, then {large}, for:\n{}", source(4));
    }
}

#[test]
fn no_declaration_is_deep() {
    for source in [deep(5000), long_proof(6000), equivalences(40)] {
        let certificate = linked(&source, "lean");
        for line in certificate.lines() {
            let depths = line.bytes().scan(0, |depth, byte| {
                *depth += i32::from(byte == b'(') - i32::from(byte == b')');
                Some(*depth)
            });
            assert!(line.starts_with("--") || depths.max() < Some(100), "{line}");
        }
    }
}

#[test]
fn the_same_source_gives_the_same_bytes_anywhere() {
    let source = fs::read_to_string(repository("examples/sum.hml")).unwrap();
    for target in ["coq", "lean"] {
        assert_eq!(linked(&source, target), linked(&source, target));
    }
}

#[test]
fn statements_stand_in_the_users_names() {
    let certificate = linked(&case("paste.hml"), "coq");
    assert!(certificate.contains("Definition t : form Sg sort_S :=\n  [@j] f p (r ⋀ ∼ r) ⟶ q."), "{certificate}");
}

#[test]
fn only_what_is_used_is_exported_and_only_once() {
    let library = "sort S\nprop p : S\nnominal j : S\nvar x : S
theorem unused : exists x. x by Name
rule at (A : S) premise h : A conclusion @j A proof 1. @j A by GenAt h qed";
    let main = "import \"library.hml\"
theorem t : @j @j top proof 1. @j j by Ref 2. top by Taut 3. @j top by at 2 4. @j @j top by at 3 qed";
    let sandbox = Sandbox::new().with("library.hml", library).with("main.hml", main);
    sandbox.run(["main.hml", "--link"]).exits(0);
    let certificate = sandbox.read("certs/coq/main.v");
    let count = |lemma| certificate.matches(lemma).count();
    assert_eq!([count("by_Name"), count("by_Ref"), count("step_GenAt")], [0, 0, 1]);
}

#[test]
fn the_ending_follows_the_logic_and_the_axioms() {
    let ending =
        |logic: &str, rest: &str| linked(&format!("logic {logic}\nsort S\nop d : S -> S\nprop p : S\n{rest}"), "coq");
    assert!(ending("K", "").contains("(empty_completeness_K "));
    assert!(ending("H(@)", "nominal j : S\naxiom reach : d(j)").contains("(frame_completeness "));
    let impure = ending("H(@)", "axiom t : d#(d(p)) -> d(d#(p))");
    assert!(impure.contains("(strong_completeness ") && impure.contains("axiom `t` is not of Sahlqvist form"));
    assert!(ending("H(@,forall)", "functional op g : S -> S").contains("`g` is functional"));
}

#[test]
fn a_certificate_embeds_only_what_its_logic_needs() {
    let sandbox = Sandbox::new().with("k.hml", case("unicode.hml")).with("h.hml", case("sym.hml"));
    sandbox.run([".", "--target", "coq"]).exits(0);
    let has = |file: &str, theorem: &str| {
        sandbox.read(&format!("certs/coq/{file}.v")).contains(&format!("Theorem {theorem} "))
    };
    assert!(has("k", "completeness_K") && !has("k", "strong_completeness"));
    assert!(has("h", "strong_completeness") && !has("h", "completeness_K"));
}

mod kernels {
    use super::*;

    #[test]
    fn both_accept_the_cases_and_awkward_names() {
        let sandbox = awkward_names();
        for entry in fs::read_dir(repository("tests/cases/accept")).unwrap() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            sandbox.write(&name, case(&name));
        }
        sandbox.certify().exits(0).never_says("warning:");
    }

    #[test]
    fn both_accept_very_large_inputs() {
        let sandbox = Sandbox::new()
            .with("equivalences.hml", equivalences(40))
            .with("long.hml", long_proof(6000))
            .with("deep.hml", deep(5000))
            .with("wide.hml", wide_operator(200))
            .with("chain.hml", implication_chain(200))
            .with("pigeons.hml", pigeons(4))
            .with("axioms.hml", many_axioms(120));
        sandbox.certify().exits(0).never_says("warning:");
    }

    /// Runs a kernel with no flags on a default certificate alone in a folder. It must say nothing.
    fn accepts_alone(program: &str, name: &str, certificate: &str) {
        let sandbox = Sandbox::new().with(name, case(name));
        sandbox.run([name]).exits(0);
        let file = certificate.rsplit('/').next().unwrap();
        let alone = Sandbox::new().with(file, sandbox.read(certificate));
        let run = Run::of(Command::new("timeout").args(["1200", program, file]).current_dir(alone.path("")));
        assert_eq!(run.exits(0).output().trim(), "");
    }

    #[test]
    fn bare_coqc_accepts_default_certificates() {
        accepts_alone("coqc", "gen_nom.hml", "certs/coq/gen_nom.v");
        accepts_alone("coqc", "unicode.hml", "certs/coq/unicode.v");
    }

    #[test]
    fn bare_lean_accepts_a_default_certificate() {
        accepts_alone("lean", "gen_nom.hml", "certs/lean/gen_nom.lean");
    }

    #[test]
    fn a_linked_folder_is_an_ordinary_coq_project() {
        let sandbox = Sandbox::new().with("k.hml", case("unicode.hml"));
        sandbox.run(["k.hml", "--link"]).exits(0);
        let build = "coq_makefile -f _CoqProject -o Makefile && timeout 1200 make";
        Run::of(Command::new("sh").args(["-c", build]).current_dir(sandbox.path("certs/coq"))).exits(0);
        assert!(sandbox.path("certs/coq/k.vo").exists());
    }
}
