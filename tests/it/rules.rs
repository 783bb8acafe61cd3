//! For each axiom and rule, steps that it accepts and near misses that it refuses.

use crate::support::diagnostics;

const SIGNATURE: &str = "sort S, T
op d : S -> S
op f : S, T -> S
op g : T, S, S -> T
op nil : -> T
prop p, q : S
prop r : T
nominal j, k, i : S
nominal m, n : T
const c : S
const e : T
distinct const a1, a2 : S
var x, y : S
var z : T
";

const OK: &str = "";

/// Each row is a proof's steps, parted by `;`, and the code of the error at the last one.
#[track_caller]
fn table(rows: &[(&str, &str)]) {
    for (steps, code) in rows {
        let numbered = steps.split("; ").enumerate().map(|(at, step)| format!("{}. {step}\n", at + 1));
        let source =
            format!("{SIGNATURE}theorem t : |-[S] top\nproof\n{}end. top by Taut\nqed\n", numbered.collect::<String>());
        let last = SIGNATURE.lines().count() + 2 + steps.split("; ").count();
        let found: Vec<String> =
            diagnostics(&source).iter().map(|error| format!("{} {}", error["line"], error["code"])).collect();
        let expected = if code.is_empty() { vec![] } else { vec![format!("{last} {code:?}")] };
        assert_eq!(found, expected, "{steps}");
    }
}

#[test]
fn propositional() {
    table(&[
        ("((p -> q) -> p) -> p by Taut", OK),
        ("d(p) \\/ ~d(p) by taut", OK),
        ("~~~~top by Taut", OK),
        ("d(p) -> d(~~p) by Taut", "E206"),
        ("bot by Taut", "E206"),
        ("top by Taut; top by Taut 1", "E203"),
        ("@j j by Ref; p -> @j j by PL 1", OK),
        ("@j j by Ref; p /\\ @j j by PL 1", "E206"),
        ("|-[T] @j j by Ref; @j j by PL 1", "E104"),
        ("top by Taut; top -> p -> p by Taut; p -> p by MP 1, 2; p -> p by MP 2, 1", OK),
        ("top by Taut; ~top \\/ (p -> p) by Taut; ~p \\/ p by MP 1, 2", OK),
        ("top by Taut; top -> p -> p by Taut; q -> q by MP 1, 2", "E204"),
        ("q -> q by Taut; top -> p -> p by Taut; p -> p by MP 1, 2", "E204"),
        ("top by Taut; top by MP 1, 1", "E204"),
        ("top by Taut; top by MP 1", "E203"),
        ("p by Hyp", "E208"),
    ]);
}

#[test]
fn modal() {
    table(&[
        ("g#(r, p -> q, p -> q) -> g#(r, p -> q, p) -> g#(r, p -> q, q) by K", OK),
        ("g#(r, p -> q, p -> q) -> g#(r, p, p -> q) -> g#(r, q, p -> q) by K", OK),
        ("g#(r -> nil, p, q) -> g#(r, p, q) -> g#(nil, p, q) by K", OK),
        ("g#(r, p -> q, p -> q) -> g#(r, p, p) -> g#(r, q, q) by K", "E204"),
        ("d(p -> q) -> d(p) -> d(q) by K", "E204"),
        ("g(r, p, q) <-> ~g#(~r, ~p, ~q) by Dual", OK),
        ("nil <-> ~nil# by Dual", OK),
        ("f(p, r) <-> ~f#(~p, r) by Dual", "E204"),
        ("~d#(~p) <-> d(p) by Dual", "E204"),
        ("top by Taut; g#(r, top, q) by UG 1; g#(r, q, top) by UG 1; f#(p, g#(r, top, q)) by UG 2", OK),
        ("top by Taut; d(top) by UG 1", "E204"),
        ("top by Taut; f#(p, top) by UG 1", "E204"),
        ("top by Taut; nil# by UG 1", "E204"),
    ]);
}

#[test]
fn substitution() {
    table(&[
        ("p -> q -> p by Taut; q -> d(p) -> q by Subst 1", OK),
        ("@j j by Ref; @c c by Subst 1", OK),
        ("x -> x by Taut; j -> j by Subst 1; c -> c by Subst 1; y -> y by Subst 1", OK),
        ("x \\/ ~x \\/ forall x. x by Taut; j \\/ ~j \\/ forall x. x by Subst 1", OK),
        ("p -> p by Taut; p -> q by Subst 1", "E207"),
        ("c -> c by Taut; j -> j by Subst 1", "E207"),
        ("j -> j by Taut; x -> x by Subst 1", "E205"),
        ("x -> x by Taut; d(j) -> d(j) by Subst 1", "E205"),
        ("exists x. x by Name; exists x. j by Subst 1", "E207"),
        ("exists x. x by Name; exists y. y by Subst 1", "E207"),
        ("top \\/ forall y. x by Taut; top \\/ forall y. y by Subst 1", "E205"),
        ("p -> p by Taut; r -> r by Subst 1", "E207"),
    ]);
}

#[test]
fn hybrid() {
    table(&[
        ("|-[T] @c (p -> q) -> @c p -> @c q by KAt", OK),
        ("@j (p -> q) -> @j p -> @k q by KAt", "E204"),
        ("@m @j p <-> @j p by Agree", OK),
        ("@k @j p <-> @k p by Agree", "E204"),
        ("@e r <-> ~@e ~r by SelfDual", OK),
        ("@j p <-> ~@k ~p by SelfDual", "E204"),
        ("e -> (r <-> @e r) by Intro", OK),
        ("j -> (p <-> @k p) by Intro", "E204"),
        ("x -> (p <-> @j p) by Intro", "E204"),
        ("g(@j p, @k q, @m r) -> @m r by Back; g(@j p, @k q, @m r) -> @j p by Back", OK),
        ("d#(@j p) -> @j p by Back", "E204"),
        ("d(@j p) -> @j q by Back", "E204"),
        ("|-[T] @c c by Ref", OK),
        ("@j k by Ref", "E204"),
        ("~@a1 a2 by Distinct", OK),
        ("~@a1 a1 by Distinct", "E205"),
        ("~@a1 c by Distinct", "E205"),
        ("@j j by Ref; |-[T] @j j by Broadcast 1", OK),
        ("top by Taut; |-[T] top by Broadcast 1", "E204"),
        ("r -> r by Taut; @e (r -> r) by GenAt 1", OK),
        ("top by Taut; @m top by GenAt 1", "E204"),
        ("r -> r by Taut; @m (r -> r) by GenAt 1; r -> r by NameAt 2", OK),
        ("@j j by Ref; @j @j j by GenAt 1; @j j by NameAt 2", "E205"),
        ("top by Taut; @c top by GenAt 1; top by NameAt 2", "E205"),
        ("top by Taut; top by NameAt 1", "E204"),
    ]);
}

#[test]
fn paste() {
    table(&[
        ("@m g(r, j, k) /\\ @k p -> top by Taut; @m g(r, j, p) -> top by Paste 1", OK),
        ("@c d(k) /\\ @k p -> top by Taut; @c d(p) -> top by Paste 1", OK),
        ("@k d(k) /\\ @k p -> top by Taut; @k d(p) -> top by Paste 1", "E205"),
        ("@j d(k) /\\ @k k -> top by Taut; @j d(k) -> top by Paste 1", "E205"),
        ("@j d(k) /\\ @k p -> @k p by Taut; @j d(p) -> @k p by Paste 1", "E205"),
        ("@m g(r, k, k) /\\ @k p -> top by Taut; @m g(r, k, p) -> top by Paste 1", "E205"),
        ("@m g(r, k, k) /\\ @k p -> top by Taut; @m g(r, p, p) -> top by Paste 1", "E205"),
        ("@j d(c) /\\ @c p -> top by Taut; @j d(p) -> top by Paste 1", "E205"),
        ("@j d(k) /\\ @i p -> top by Taut; @j d(p) -> top by Paste 1", "E204"),
        ("@j d(k) /\\ @k p -> top by Taut; @j d(q) -> top by Paste 1", "E204"),
    ]);
}

#[test]
fn binders() {
    table(&[
        ("(forall x. (forall x. x) -> x) -> (forall x. x) -> forall x. x by Q1", OK),
        ("(forall x. @j x -> x) -> @j x -> forall x. x by Q1", "E205"),
        ("(forall x. d(x)) -> d(c) by Q2; (forall x. d(x)) -> d(x) by Q2; (forall x. p) -> p by Q2", OK),
        ("(forall x. x /\\ forall x. x) -> j /\\ forall x. x by Q2", OK),
        ("(forall x. x /\\ forall y. y) -> y /\\ forall y. y by Q2", OK),
        ("(forall x. x /\\ d(x)) -> j /\\ d(k) by Q2", "E204"),
        ("(forall x. x /\\ p) -> j /\\ q by Q2", "E204"),
        ("(forall x. d(x)) -> d(p) by Q2", "E205"),
        ("(forall x. d(x)) -> d(d(j)) by Inst", "E205"),
        ("(forall x. forall y. x) -> forall y. y by Q2", "E205"),
        ("exists z. z by Name", OK),
        ("exists x. y by Name", "E204"),
        ("(forall x. g#(z, forall x. x, x)) -> g#(z, forall x. x, forall x. x) by Barcan", OK),
        ("(forall x. g#(r, x, x)) -> g#(r, x, forall x. x) by Barcan", "E205"),
        ("(forall x. d(x)) -> d(forall x. x) by Barcan", "E204"),
        ("|-[T] (forall z. @c f(p, z)) -> @c forall z. f(p, z) by BarcanAt", OK),
        ("(forall x. @j x) -> @k forall x. x by BarcanAt", "E204"),
        ("@c x /\\ @j x -> @c j by NomX", OK),
        ("@k x /\\ @j y -> @k j by NomX", "E204"),
        ("@k p /\\ @j p -> @k j by NomX", "E204"),
        ("@k i /\\ @j i -> @k j by NomX", "E204"),
        ("x -> x by Taut; forall z. x -> x by Gen 1; forall x. x -> x by Gen 1", OK),
        ("x -> x by Taut; forall y. y -> y by Gen 1", "E204"),
        ("j -> j by Taut; forall x. x -> x by GenNom 1; forall y. j -> j by GenNom 1", OK),
        ("c -> c by Taut; forall x. x -> x by GenNom 1", "E205"),
        ("y -> y by Taut; forall x. x -> x by GenNom 1", "E205"),
        ("@j j by Ref; forall x. @j x by GenNom 1", "E205"),
        ("j -> j \\/ k by Taut; forall x. x -> x \\/ x by GenNom 1", "E204"),
    ]);
}
