//! Declarations, hypotheses, notation, imports and derived rules.

use crate::support::{Sandbox, check, diagnostics};

const BASE: &str = "sort S\nop d : S -> S\nprop p, q : S\nnominal j, k : S\nconst c : S\nvar x, y : S\n";

fn codes(source: &str) -> Vec<String> {
    diagnostics(source).iter().map(|error| error["code"].as_str().unwrap().to_owned()).collect()
}

/// Each row continues `start`, and gives just these errors.
#[track_caller]
fn table(start: &str, rows: &[(&str, &str)]) {
    for (rest, expected) in rows {
        let source = format!("{start}{rest}");
        assert_eq!(codes(&source).join(" "), *expected, "{rest}\n{}", check(&source).output());
    }
}

/// Whether the two spellings are one formula: only then is an atom `d(..)` of each the same.
#[track_caller]
fn same(start: &str, pairs: &[(&str, &str)]) {
    for (written, meant) in pairs {
        check(&format!("{start}theorem t : d({written}) -> d({meant}) by Taut")).exits(0);
    }
}

#[test]
fn precedence_and_abbreviations_are_the_papers() {
    same(
        BASE,
        &[
            ("~p /\\ q \\/ p -> q -> p <-> q", "((((~p) /\\ q) \\/ p) -> (q -> p)) <-> q"),
            ("p /\\ q /\\ j \\/ k \\/ c", "(((p /\\ q) /\\ j) \\/ k) \\/ c"),
            ("@j p /\\ ~@k ~q", "(@j p) /\\ (~(@k (~q)))"),
            ("p -> forall x. x -> q <-> p", "p -> (forall x. ((x -> q) <-> p))"),
            ("~exists x. x /\\ q", "~(exists x. (x /\\ q))"),
            ("forall x, y. x", "forall x. forall y. x"),
            ("p -> q", "~p \\/ q"),
            ("p /\\ q", "~(~p \\/ ~q)"),
            ("p <-> q", "(p -> q) /\\ (q -> p)"),
            ("exists x. p", "~forall x. ~p"),
            ("d#(top)", "~d(~~bot)"),
            ("∀x. ∃y. ¬⊤ ∧ ⊥ ∨ d□(p) → q ↔ p", "forall x. exists y. ~top /\\ bot \\/ d#(p) -> q <-> p"),
        ],
    );
    assert_eq!(codes(&format!("{BASE}theorem t : d(p /\\ (q /\\ j)) -> d(p /\\ q /\\ j) by Taut")), ["E206"]);
}

#[test]
fn declarations() {
    table(
        "",
        &[
            ("", ""),
            ("logic H(@,∀) sort S var x : S", ""),
            ("logic H(@) sort S var x : S", "E107"),
            ("logic K sort S const c : S", "E107"),
            ("logic K sort S theorem t : top by Ref", "E107"),
            ("logic H(@) sort S nominal j : S theorem t : top by Name", "E107"),
            ("logic S4", "E003"),
            ("sort S\nlogic K", "E003"),
            ("sort S, S", "E102"),
            ("sort S prop p : S nominal p : S", "E102"),
            ("sort S prop p : S op p : S -> S", "E102"),
            ("sort S op f, f : S -> S", "E102"),
            ("sort S prop p, q : T theorem t : p -> q by Taut", "E101"),
            ("sort S prop by : S", "E003"),
            ("theorem t : top by Taut", "E105"),
            ("sort S, T theorem t : top by Taut", "E105"),
            ("sort S, T theorem t : |-[T] top by Taut", ""),
            ("sort S, T prop p : S theorem t : |-[T] p by Taut", "E104"),
            ("sort S prop t : S theorem t : t -> t by Taut", ""),
            ("sort S theorem t : top by Taut theorem t : top by Taut", "E102"),
            ("sort S theorem t : top by t", "E201"),
        ],
    );
    table(
        BASE,
        &[
            ("theorem t : d(p, q) by Taut", "E106"),
            ("theorem t : d by Taut", "E106"),
            ("theorem t : p(q) by Taut", "E103"),
            ("theorem t : forall j. j by Taut", "E103"),
            ("theorem t : p proof qed", "E209"),
            ("theorem t : top proof 1. top by Taut 1. top by Taut qed", "E102"),
            ("theorem t : top proof 1. top by PL 1 qed", "E202"),
            ("theorem t : top\nproof\n1. top by Taut\ntheorem u : p by Taut", "E003 E206"),
            ("axiom 4 : d(d(p)) -> d(p) theorem t : d(d(j)) -> d(j) by 4", ""),
            ("axiom K : d(top) theorem t : d(top) by K theorem u : d#(p -> q) -> d#(p) -> d#(q) by k", ""),
            ("axiom a : d(top) theorem t : p -> d(top) by PL a", ""),
        ],
    );
}

#[test]
fn later_keywords_are_still_names() {
    let words = "import private functional injection numerals distinct abbrev notation budget consistent rule premise \
                 conclusion term fresh in left right invariant auto";
    for word in words.split(' ') {
        let source = format!(
            "sort {word}\nprop\n{word} : {word}\ntheorem {word} :\n{word} ->\n{word}\nproof\n{word}.\n{word} -> {word} by Taut\n\
             last. {word} -> {word} by PL\n{word}\nqed\ntheorem again : top -> top by\n{word}\n\
             theorem cites : top by PL {word}\n"
        );
        check(&source).exits(0);
    }
}

#[test]
fn hypotheses_stay_local() {
    table(
        BASE,
        &[
            ("theorem t : p, p -> q |- q by MP", ""),
            ("theorem t : p, q |- q /\\ p by PL", ""),
            ("theorem t : p, q |- q by Hyp", ""),
            ("theorem t : p |- q -> q by Taut", ""),
            ("theorem t : p |- p by Taut", "E206"),
            ("theorem t : p, q |- p by Hyp theorem u : j, d(q) |- j by t theorem v : j /\\ k -> j by t", ""),
            ("theorem t : p, q |- p by Hyp theorem u : p by t", "E207"),
            ("theorem t : p, q |- q proof 1. p by Hyp 2. q by PL 1 qed", "E206"),
            ("theorem t : p |- q proof 1. p by Hyp 2. q by Subst 1 qed", "E208"),
            ("theorem t : x |- forall x. x proof 1. x by Hyp 2. forall x. x by Gen 1 qed", "E208"),
            ("theorem t : p |- @j p proof 1. p by Hyp 2. p /\\ p by PL 1 3. @j p by GenAt 2 qed", "E208"),
            ("theorem t : p |- d#(top) proof 1. p by Hyp 2. top by Taut 3. d#(top) by UG 2 qed", ""),
        ],
    );
}

#[test]
fn notation() {
    let start = format!(
        "{BASE}op add, mul, pow, less, pair, when : S, S -> S\nop neg, star : S -> S\nop cond : S, S, S -> S
notation add \"_ + _\" left 80\nnotation mul \"_ * _\" left 85\nnotation pow \"_ ^ _\" right 90
notation less \"_ > _\" 70\nnotation pair \"<_, _>\"\nnotation neg \"-_\" right 95\nnotation star \"_*\" left 96
notation when \"if _ then _\" right 62\nnotation cond \"if _ then _ else _\" right 62
abbrev twice(A : S) := A + A\nabbrev both := p /\\ q\n"
    );
    same(
        &start,
        &[
            ("p + q * j + k", "add(add(p, mul(q, j)), k)"),
            ("p ^ q ^ -j", "pow(p, pow(q, neg(j)))"),
            ("~p + q /\\ j", "(~add(p, q)) /\\ j"),
            ("<p -> q, j> -> <(p > q), k>", "pair(p -> q, j) -> pair(less(p, q), k)"),
            ("p* + q * j*", "add(star(p), mul(q, star(j)))"),
            ("if p then if q then j else k", "when(p, cond(q, j, k))"),
            ("twice(both)", "add(p /\\ q, p /\\ q)"),
        ],
    );
    table(
        &start,
        &[
            ("axiom a : p > q > j", "E003"),
            ("notation add \"_ + _\" left 81", "E108"),
            ("notation add \"_ _\" 5", "E108"),
            ("notation add \"_ -> _\" 5", "E108"),
            ("notation add \"_ -- _\" 5", "E108"),
            ("notation add \"_ & _\"", "E108"),
            ("notation add \"_!\" 5", "E108"),
            ("notation add \"\"", "E108"),
            ("notation p \"!\"", "E103"),
            ("prop if : S", "E102"),
            ("abbrev all(A : S) := forall x. A\naxiom a : all(x)", "E205"),
            ("abbrev loop := d(loop)", "E101"),
        ],
    );
    check(&format!("{start}theorem t : (p + q) * -j ^ k by Taut")).says("(p + q) * -j ^ k = false");
}

#[test]
fn overloading_and_injections() {
    let start = "sort Nat, Exp, Stmt\nnumerals Nat\ninjection op num : Nat -> Exp\ninjection op run : Exp -> Stmt
functional op add : Nat, Nat -> Nat\nnotation add \"_ + _\" left 80
functional op plus : Exp, Exp -> Exp\nnotation plus \"_ + _\" left 80
op d : Stmt -> Stmt\nop size : Exp -> Nat\nop size : Stmt -> Nat\nop any : -> Nat\nop any : -> Stmt\nvar n : Nat\n";
    same(
        start,
        &[
            ("n", "run(num(n))"),
            ("1 + 2", "run(plus(num(1), num(2)))"),
            ("num(1 + 02)", "run(num(add(1, 2)))"),
            ("size(n)", "size(num(n))"),
        ],
    );
    table(
        start,
        &[
            ("axiom a : any", "E109"),
            ("axiom a : |-[Nat] any", ""),
            ("axiom a : size(top)", "E109"),
            ("axiom a : add(1, d(2))", "E104"),
            ("axiom a : size(nn + 1)", "E101"),
            ("axiom a : d(99999999999999999999999)", "E004"),
            ("axiom a : d(n) theorem t : d(num(add(1, n))) by a", ""),
            ("axiom a : d(n) theorem t : d(size(1)) by a", "E205"),
            ("theorem t : (forall n. d(n)) -> d(add(1, 2)) by Inst", ""),
            ("theorem t : (forall n. d(n)) -> d(add(1, 2)) by Q2", "E205"),
        ],
    );
}

#[test]
fn derived_rules() {
    let start = format!(
        "{BASE}rule mono (A, B : S) premise h : A -> B conclusion d#(A) -> d#(B)
proof 1. d#(A -> B) by UG h 2. d#(A -> B) -> d#(A) -> d#(B) by K 3. d#(A) -> d#(B) by MP 1, 2 qed
rule intro (A, B : S) (var v : S) (fresh v in A) premise h : A -> B conclusion A -> forall v. B
proof 1. forall v. A -> B by Gen h 2. (forall v. A -> B) -> A -> forall v. B by Q1 3. A -> forall v. B by MP 1, 2 qed
rule detour (A : S) (nominal i : S) (fresh i in A) premise h : A conclusion A
proof 1. @i A by GenAt h 2. A by NameAt 1 qed\n"
    );
    table(
        &start,
        &[
            ("theorem t : d#(p) -> d#(top) proof 1. p -> top by Taut 2. d#(p) -> d#(top) by mono 1 qed", ""),
            ("theorem t : d#(p) -> d#(q) proof 1. p -> top by Taut 2. d#(p) -> d#(q) by mono 1 qed", "E207"),
            ("theorem t : d#(p) -> d#(p) by mono", "E203"),
            ("theorem t : p -> q |- d#(p) -> d#(q) proof 1. p -> q by Hyp 2. d#(p) -> d#(q) by mono 1 qed", "E208"),
            (
                "theorem t : y -> forall x. x -> x proof 1. y -> x -> x by Taut 2. y -> forall x. x -> x by intro 1 qed",
                "",
            ),
            ("theorem t : x -> forall x. x proof 1. x -> x by Taut 2. x -> forall x. x by intro 1 qed", "E205"),
            ("theorem t : @j j proof 1. @j j by Ref 2. @j j by detour 1 qed", ""),
            ("rule r (B : S) (nominal l : S) (fresh l in B) premise h : B conclusion B by detour h", ""),
            ("rule r (B : S) premise h : B conclusion B by detour h", "E205"),
            ("rule r (A : S) premise h : A conclusion q by Subst h", "E207"),
            ("rule r (A : S) premise h : A -> p conclusion A -> q by Subst h", "E205"),
            ("rule r (A : S) premise h : @j A conclusion A by NameAt h", "E205"),
            ("rule r (A : S) (fresh j in A) premise h : @j A conclusion A by NameAt h", ""),
            ("rule r (nominal l : S) premise h : @l p conclusion p by NameAt h", "E205"),
            ("rule r (nominal l : S) premise h : @j l conclusion l by NameAt h", "E205"),
            ("rule r (A : S) conclusion (forall x. A) -> A by Q2", ""),
            ("rule r (A : S) conclusion (forall x. A /\\ x) -> A /\\ j by Q2", "E205"),
            ("rule r (A : S) (fresh x in A) conclusion (forall x. A /\\ x) -> A /\\ j by Q2", ""),
            ("rule r (var v, w : S) conclusion (forall v. w -> v) -> w -> forall v. v by Q1", "E205"),
            ("rule r (var v, w : S) (fresh v in w) conclusion (forall v. w -> v) -> w -> forall v. v by Q1", ""),
            ("rule r (term t : S) conclusion t -> t by Taut theorem u : p -> p by r", "E205"),
            ("rule r (A : S) conclusion A -> A by Taut axiom a : A", "E101"),
            ("rule r (A, A : S) conclusion A proof 1. A by Taut qed axiom a : p -> p", "E102"),
        ],
    );
}

#[test]
fn imports_share_one_copy_and_hide_what_is_private() {
    let sandbox = Sandbox::new()
        .with("lib/base.hml", "sort S\nop d : S -> S\nnotation d \"<>_\" right 50\nprop p : S\nprivate prop hidden : S\naxiom t : p -> <>p")
        .with("lib/left.hml", "import \"base.hml\"\ntheorem twice : <>p -> <><>p by t")
        .with("lib/right.hml", "import \"../lib/./base.hml\"\nconst c : S")
        .with("main.hml", "import \"lib/left.hml\"\nimport \"lib/right.hml\"\nnominal p : S\ntheorem t : <>c -> <><>c by twice")
        .with("peek.hml", "import \"lib/base.hml\"\naxiom a : hidden")
        .with("clash.hml", "sort S\nimport \"lib/base.hml\"");
    sandbox.run(["check", "main.hml", "lib/right.hml"]).exits(0);
    sandbox.run(["check", "peek.hml"]).exits(1).says("unknown name `hidden`");
    sandbox.run(["check", "clash.hml"]).exits(1).says("declares `S` a second time");
}

#[test]
fn a_bad_import_is_explained() {
    let sandbox = Sandbox::new()
        .with("a.hml", "import \"b.hml\"")
        .with("b.hml", "import \"a.hml\"")
        .with("wrong.hml", "sort S\ntheorem t : bot by Taut")
        .with("user.hml", "import \"wrong.hml\"\ntheorem u : bot by t");
    sandbox.run(["check", "a.hml"]).exits(1).says("E006").says("a.hml imports b.hml imports a.hml");
    sandbox.run(["check", "user.hml"]).exits(1).says("wrong.hml:2:13");
    check("import \"none.hml\"").exits(1).says("cannot read `none.hml`");
    check("import \"/none.hml\"").exits(1).says("relative");
    check("import smcc").exits(1).says("did you mean `smc`?");
    check("logic K\nimport nat").exits(1).says("E107");
}

#[test]
fn large_formulas_are_checked_without_unfolding() {
    let atoms: Vec<String> = (0..200).map(|n| format!("a{n}")).collect();
    let start = format!("{BASE}prop {} : S\n", atoms.join(", "));
    let chain: Vec<String> = atoms.windows(2).map(|pair| format!("({} -> {})", pair[0], pair[1])).collect();
    check(&format!("{start}theorem t : {} -> a0 -> a199 by Taut", chain.join(" /\\ "))).exits(0);
    check(&format!("{start}theorem t : {} -> a199 -> a0 by Taut", chain.join(" /\\ "))).exits(1).says("a0 = false");

    let nested = |last: &str| format!("({} <-> {last})", atoms.join(" <-> "));
    let (general, special) = (nested("x"), nested("k"));
    check(&format!(
        "{start}theorem t : {general} -> {general} by Taut\ntheorem u : forall x. {general} -> {general}
         proof 1. {special} -> {special} by t 2. forall x. {general} -> {general} by GenNom 1 qed"
    ))
    .exits(0);
    check(&format!("{start}theorem t : d({general}) -> d({special}) by Dual")).exits(1);
}

#[test]
fn nesting_has_a_limit_far_above_use() {
    let deep = |depth: usize| format!("{}p{}", "d(~".repeat(depth), ")".repeat(depth));
    check(&format!("{BASE}theorem t : {0} -> {0} by Taut theorem u : {1} -> {1} by t", deep(20_000), deep(20_001)))
        .exits(0);
    for formula in ["(".repeat(200_000), deep(60_000), "p /\\ ".repeat(200_000) + "p", "p -> ".repeat(200_000) + "p"] {
        assert_eq!(codes(&format!("{BASE}axiom a : {formula}")), ["E004"]);
    }
}
