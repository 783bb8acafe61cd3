//! Generates derivations that use every axiom and rule, over random formulas.

use std::fmt::Write;

use fastrand::Rng;

pub const STEPS_PER_THEOREM: usize = 20;

const SIGNATURE: &str = "sort S, T
op d : S -> S
op f : S, T -> S
op g : T, S, S -> T
prop p, q, p1, p2, p3, p4 : S
prop r, r1, r2, r3 : T
nominal j, k, i : S
nominal m, n, l : T
const c : S
const e : T
var x, y, u : S
var z : T
axiom serial : d#(p) -> d(p)
";

/// A file of this many steps, rounded up to whole theorems. The same number gives the same text.
pub fn derivations(steps: usize) -> String {
    let mut random = Rng::with_seed(190_505_036);
    let mut text = SIGNATURE.to_owned();
    for number in 0..steps.div_ceil(STEPS_PER_THEOREM) {
        let (statement, steps) = [modal, hybrid, quantified][number % 3](&mut random, number);
        assert_eq!(steps.len(), STEPS_PER_THEOREM);
        let _ = writeln!(text, "\ntheorem t{number} : {statement}\nproof");
        for (at, step) in steps.iter().enumerate() {
            let _ = writeln!(text, "  {}. {step}", at + 1);
        }
        text += "qed\n";
    }
    text
}

/// A formula of sort `S` with this many operators, and without `i`, `l`, `x` or `u`.
fn of_s(random: &mut Rng, size: usize) -> String {
    let Some(rest) = size.checked_sub(1) else {
        return ["p", "q", "p1", "p2", "p3", "p4", "j", "k", "c", "y"][random.usize(..10)].into();
    };
    let left = random.usize(..=rest);
    match random.usize(..8) {
        0 => format!("~{}", of_s(random, rest)),
        1 => format!("d({})", of_s(random, rest)),
        2 => format!("d#({})", of_s(random, rest)),
        3 => format!("@m {}", of_t(random, rest)),
        4 => format!("f({}, {})", of_s(random, left), of_t(random, rest - left)),
        choice => {
            format!("({} {} {})", of_s(random, left), ["->", "/\\", "\\/"][choice - 5], of_s(random, rest - left))
        }
    }
}

fn of_t(random: &mut Rng, size: usize) -> String {
    let Some(rest) = size.checked_sub(1) else {
        return ["r", "r1", "r2", "r3", "m", "n", "e", "z"][random.usize(..8)].into();
    };
    match random.usize(..3) {
        0 => format!("~{}", of_t(random, rest)),
        1 => format!("g({}, {}, {})", of_t(random, 0), of_s(random, rest), of_s(random, 0)),
        _ => format!("({} -> {})", of_t(random, 0), of_t(random, rest)),
    }
}

/// Every step is cited, so that a certificate has to replay them all.
fn modal(random: &mut Rng, _: usize) -> (String, Vec<String>) {
    let (a, b, t) = (of_s(random, 2), of_s(random, 2), of_t(random, 1));
    let goal = format!("d(f({b}, {t}) \\/ ~f({a} /\\ {b}, {t}))");
    let steps = vec![
        format!("|-[S] ~{b} -> ~({a} /\\ {b}) by Taut"),
        format!("f#(~{b} -> ~({a} /\\ {b}), ~{t}) by UG 1"),
        format!("f#(~{b} -> ~({a} /\\ {b}), ~{t}) -> f#(~{b}, ~{t}) -> f#(~({a} /\\ {b}), ~{t}) by K"),
        format!("f#(~{b}, ~{t}) -> f#(~({a} /\\ {b}), ~{t}) by MP 2, 3"),
        format!("f({b}, {t}) <-> ~f#(~{b}, ~{t}) by Dual"),
        format!("f({a} /\\ {b}, {t}) <-> ~f#(~({a} /\\ {b}), ~{t}) by Dual"),
        format!("f({b}, {t}) \\/ ~f({a} /\\ {b}, {t}) by PL 4, 5, 6"),
        format!("d#(f({b}, {t}) \\/ ~f({a} /\\ {b}, {t})) by UG 7"),
        format!("d#(f({b}, {t}) \\/ ~f({a} /\\ {b}, {t})) -> {goal} by serial"),
        format!("{goal} by MP 9, 8"),
        "p /\\ q -> q /\\ p by Taut".into(),
        "d#(p /\\ q -> q /\\ p) by UG 11".into(),
        format!("d#({a} /\\ {b} -> {b} /\\ {a}) by Subst 12"),
        format!("d#({a} /\\ {b} -> {b} /\\ {a}) -> d#({a} /\\ {b}) -> d#({b} /\\ {a}) by K"),
        format!("d#({a} /\\ {b}) -> d#({b} /\\ {a}) by MP 13, 14"),
        format!("d#({a} /\\ {b}) by Hyp"),
        format!("d#({b} /\\ {a}) by MP 16, 15"),
        format!("d#({b} /\\ {a}) -> d({b} /\\ {a}) by serial"),
        format!("d({b} /\\ {a}) by PL 17, 18"),
        format!("d({b} /\\ {a}) /\\ {goal} by PL 19, 10"),
    ];
    (format!("d#({a} /\\ {b}) |- d({b} /\\ {a}) /\\ {goal}"), steps)
}

fn hybrid(random: &mut Rng, _: usize) -> (String, Vec<String>) {
    let (a, b, t) = (of_s(random, 3), of_s(random, 4), of_t(random, 3));
    let never = format!("({t} /\\ ~{t})");
    let statement = format!("~@j f({b}, {never}) /\\ (d(@k {a}) -> @k {a})");
    let steps = vec![
        format!("i -> ({a} <-> @i {a}) by Intro"),
        format!("i -> {a} -> @i {a} by PL 1"),
        format!("@i (i -> {a} -> @i {a}) by GenAt 2"),
        format!("@i (i -> {a} -> @i {a}) -> @i i -> @i ({a} -> @i {a}) by KAt"),
        "@i i by Ref".into(),
        format!("@i ({a} -> @i {a}) by PL 3, 4, 5"),
        format!("@i @i {a} <-> @i {a} by Agree"),
        format!("@i ({a} -> @i {a}) /\\ (@i @i {a} -> @i {a}) by PL 6, 7"),
        format!("d(@k {a}) -> @k {a} by Back"),
        format!("|-[T] @i (d(@k {a}) -> @k {a}) by GenAt 9"),
        format!("@i (d(@k {a}) -> @k {a}) by Broadcast 10"),
        format!("d(@k {a}) -> @k {a} by NameAt 11"),
        format!("|-[T] ~{never} by Taut"),
        format!("@l ~{never} by GenAt 13"),
        format!("@l {never} <-> ~@l ~{never} by SelfDual"),
        format!("@j f({b}, l) /\\ @l {never} -> bot by PL 14, 15"),
        format!("@j f({b}, {never}) -> bot by Paste 16"),
        format!("~@j f({b}, {never}) by PL 17"),
        format!("{statement} by PL 12, 18"),
        format!("{statement} /\\ @i ({a} -> @i {a}) by PL 8, 19"),
    ];
    (format!("{statement} /\\ @i ({a} -> @i {a})"), steps)
}

fn quantified(random: &mut Rng, _: usize) -> (String, Vec<String>) {
    let (a, b, t) = (of_s(random, 3), of_s(random, 3), of_t(random, 3));
    let (body, named) = (format!("(x -> {a} -> x)"), format!("(i -> {a} -> i)"));
    let statement = format!("f#(forall x. {body}, {t}) /\\ (exists u. u) /\\ @j forall x. {body}");
    let steps = vec![
        format!("{named} by Taut"),
        format!("forall x. {body} by GenNom 1"),
        format!("(forall x. {body}) -> (u -> {a} -> u) by Q2"),
        format!("u -> {a} -> u by MP 2, 3"),
        format!("{body} by Subst 4"),
        format!("f#({body}, {t}) by UG 5"),
        format!("forall x. f#({body}, {t}) by Gen 6"),
        format!("(forall x. f#({body}, {t})) -> f#(forall x. {body}, {t}) by Barcan"),
        format!("f#(forall x. {body}, {t}) by MP 7, 8"),
        format!("@j {body} by GenAt 5"),
        format!("{b} \\/ ~{b} -> @j {body} by PL 10"),
        format!("forall x. {b} \\/ ~{b} -> @j {body} by Gen 11"),
        format!("(forall x. {b} \\/ ~{b} -> @j {body}) -> {b} \\/ ~{b} -> forall x. @j {body} by Q1"),
        format!("forall x. @j {body} by PL 12, 13"),
        format!("(forall x. @j {body}) -> @j forall x. {body} by BarcanAt"),
        format!("@j forall x. {body} by MP 14, 15"),
        "exists u. u by Name".into(),
        format!("{statement} by PL 9, 16, 17"),
        "@k x /\\ @j x -> @k j by NomX".into(),
        format!("(@k x /\\ @j x -> @k j) /\\ ({statement}) by PL 18, 19"),
    ];
    (format!("(@k x /\\ @j x -> @k j) /\\ ({statement})"), steps)
}
