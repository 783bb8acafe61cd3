use super::*;
use crate::elab::check_text;
use crate::kernel::{Formula, Kind, Rule};
use crate::theory::random::Random;
use crate::theory::validity::{NotShown, valid_on};
use crate::theory::{Model, Vocabulary};

const LOGICS: [(&str, Logic); 3] = [("K", Logic::K), ("H(@)", Logic::Hybrid), ("H(@,forall)", Logic::Binders)];

const SIGNATURE: &str = "sort W, S
op d : W -> W
op e : W -> W
op f : W, W -> W
op owns : S -> W
op owner : W -> S
prop p, q, r : W
prop s : S
";

fn checked(logic: &str, declarations: &str) -> Theory {
    let checked = check_text(&format!("logic {logic}\n{SIGNATURE}{declarations}\n"));
    checked.theory.unwrap_or_else(|| panic!("{declarations}: {:?}", checked.diagnostics))
}

/// The first axiom's correspondence, which is tested for all that [`Correspondence`] promises.
fn audited(theory: &Theory) -> &Correspondence {
    let condition = &theory.frame_conditions[0];
    let Claim::Axiom(stated) = theory.facts[condition.fact].claim else { panic!("the fact is an axiom") };
    let text = theory.show_within(theory.kernel.statement(stated), usize::MAX);
    let found = condition.outcome.as_ref().unwrap_or_else(|why| panic!("`{text}` {}", why.describe(theory)));
    let (home, kernel) = (found.home(theory), &found.home(theory).kernel);
    let is_assumed = |step: &Theorem| matches!(kernel.step(*step).rule, Rule::Axiom(_) | Rule::Distinct { .. });

    assert_eq!(home.show_within(kernel.statement(found.axiom), usize::MAX), text);
    assert_eq!(kernel.statement(found.converse), kernel.statement(found.axiom));
    assert!(!found.pure.is_empty() && found.pure.len() == found.given.len());
    for (&pure, &given) in found.pure.iter().zip(&found.given) {
        assert!(pure != given && kernel.statement(pure) == kernel.statement(given));
        let symbols = Vocabulary::of(kernel, [kernel.statement(pure)]).symbols;
        assert!(symbols.iter().all(|&symbol| kernel.signature.symbol(symbol).kind != Kind::Prop), "{text}");
        assert!(kernel.dependencies([pure]).into_iter().filter(is_assumed).all(|step| step == found.axiom), "{text}");
    }
    let support = kernel.dependencies_until([found.converse], |step| found.given.contains(&step));
    assert!(!support.iter().any(|step| is_assumed(step) || found.pure.contains(step)), "{text}");
    found
}

/// With the spare nominals called `i`, `j`, ... in order, and the spare variable `x`.
fn clauses(theory: &Theory) -> String {
    let (found, home) = (audited(theory), audited(theory).home(theory));
    let show = |&pure: &Theorem| {
        let mut text = home.show(home.kernel.statement(pure)).replace("?x0", "x");
        for letter in ["i", "j", "k", "l", "m"] {
            if let Some(spare) = text.find('?').map(|start| text[start..start + 3].to_owned()) {
                text = text.replace(&spare, letter);
            }
        }
        text
    };
    found.pure.iter().map(show).collect::<Vec<_>>().join("; ")
}

#[test]
fn the_usual_axioms_get_their_clauses_in_every_logic() {
    let connected = r"@i d(j) /\ @i d(k) -> @j d(k) \/ (@j k \/ @k d(j))";
    let table: &[(&[&str], &str)] = &[
        (&["p -> d(p)", "d#(p) -> p"], "@i d(i)"),
        (&["p -> d#(d(p))", "d(d#(p)) -> p"], "@i d(j) -> @j d(i)"),
        (&["d#(p) -> d(p)"], "@i d(top)"),
        (&["d(d(p)) -> d(p)", "d#(p) -> d#(d#(p))"], r"@i d(j) /\ @j d(k) -> @i d(k)"),
        (&["d(p) -> d#(d(p))", "d(d#(p)) -> d#(p)"], r"@i d(j) /\ @i d(k) -> @j d(k)"),
        (&["d(d#(p)) -> d#(d(p))"], r"@i d(j) /\ @i d(k) -> @j d(exists x. x /\ @k d(x))"),
        (&[r"d(p) /\ d(q) -> d(p /\ d(q)) \/ d(p /\ q) \/ d(q /\ d(p))"], connected),
        (&[r"d#(p \/ d#(q)) /\ d#(p \/ q) /\ d#(q \/ d#(p)) -> d#(p) \/ d#(q)"], connected),
        (&[r"d#(d#(p) -> q) \/ d#(d#(q) -> p)"], r"@i d(j) /\ @i d(k) -> @j d(k) \/ @k d(j)"),
        (&["d(p) -> d(d(p))", "d#(d#(p)) -> d#(p)"], "@i d(j) -> @i d(d(j))"),
        (&["d(p) -> d#(p)"], r"@i d(j) /\ @i d(k) -> @j k"),
        (&[r"(p -> d#(e(p))) /\ (p -> e#(d(p)))"], "@i d(j) -> @j e(i); @i e(j) -> @j d(i)"),
        (
            &["f(f(p, q), r) <-> f(p, f(q, r))", "f#(p, f#(q, r)) <-> f#(f#(p, q), r)"],
            r"@i f(j, k) /\ @j f(l, m) -> @i f(l, f(m, k)); @i f(j, k) /\ @k f(l, m) -> @i f(f(j, l), m)",
        ),
        (&["f(p, q) <-> f(q, p)"], "@i f(j, k) -> @i f(k, j)"),
        // Each sort numbers its own spare nominals, so there is an `i` of each.
        (&["owns(owner(p)) -> d(p)"], r"@i owns(i) /\ @i owner(j) -> @i d(j)"),
        (&[r"d#(p) /\ e#(p) -> d(d#(p))"], r"@i d(d#((exists x. x /\ @i d(x)) \/ exists x. x /\ @i e(x)))"),
        (&[r"d#(p) -> e#(p) /\ d(p)"], "@i e(j) -> @i d(j); @i d(top)"),
        (&["d(p) -> e(top)"], "@i d(j) -> @i e(top)"),
        (&[r"d#(p /\ q) <-> d#(p) /\ d#(q)"], "top"),
    ];
    for (name, logic) in LOGICS {
        for &(axioms, expected) in table {
            for axiom in axioms {
                let theory = checked(name, &format!("axiom A : {axiom}"));
                assert_eq!(clauses(&theory), expected, "`{axiom}` in {name}");
                let is_too_weak = logic == Logic::K || logic == Logic::Hybrid && expected.contains("exists");
                assert_eq!(audited(&theory).needs_stronger_logic, is_too_weak, "`{axiom}` in {name}");
                assert_eq!(theory.with_binders.is_some(), is_too_weak);
            }
        }
    }
}

#[test]
fn other_axioms_get_their_reasons() {
    for (axiom, within, reason) in [
        ("d#(d#(p) -> p) -> d#(p)", "d#(d#(p) -> p)", "a box over a formula in which `p` occurs both positively and"),
        ("d#(d(p)) -> d(d#(p))", "d#(d(p))", "`p` under a diamond under a box"),
        (r"d#(p \/ q) -> d(d#(p)) \/ d(d#(q))", r"d#(p \/ q)", "`p` under a disjunction under a box"),
        ("f#(p, q) -> f(p, q)", "f#(p, q)", "a box with props in several arguments"),
    ] {
        let theory = checked("K", &format!("axiom A : {axiom}"));
        let Err(obstacle) = &theory.frame_conditions[0].outcome else { panic!("`{axiom}` was accepted") };
        let text = obstacle.describe(&theory);
        assert!(text.contains(&format!("`{within}`")) && text.contains(reason), "{text}");
        assert!(theory.with_binders.is_none());
    }
}

#[test]
fn a_derivation_draws_on_no_other_member_of_lambda() {
    let declarations = "distinct const a, b : W\naxiom A : @a b /\\ p -> d(p)\naxiom T : p -> d(p)";
    assert_eq!(clauses(&checked("H(@)", declarations)), "@a b -> @i d(i)");
}

#[test]
fn a_variable_may_be_both_free_and_bound() {
    let theory = checked("H(@,forall)", "var y : W\naxiom A : f#(y, p) -> d(forall y. f(y, p))");
    assert!(clauses(&theory).contains("forall y."));
}

#[test]
fn pure_axioms_and_those_of_built_in_theories_are_left_alone() {
    let theory = check_text("import pdl\n").theory.expect("it checks");
    assert!(!theory.kernel.axioms().is_empty() && theory.frame_conditions.is_empty());
    assert!(checked("H(@)", "nominal i : W\naxiom A : i -> d(i)").frame_conditions.is_empty());
}

#[test]
fn limits_bound_one_axiom_and_a_whole_file() {
    let obstacle = |theory: &Theory, index: usize| theory.frame_conditions[index].outcome.as_ref().err().copied();
    let nested = |depth: usize| format!("axiom A : {}p{} -> e(p)", "d(".repeat(depth), ")".repeat(depth));
    assert_eq!(obstacle(&checked("H(@)", &nested(MAX_WITNESSES)), 0), None);
    assert_eq!(obstacle(&checked("H(@)", &nested(MAX_WITNESSES + 1)), 0), Some(Obstacle::TooLarge));
    let branching = format!("axiom A : {}p -> d(p) \\/ d(q)", r"(p \/ d(q)) /\ ".repeat(30));
    assert_eq!(obstacle(&checked("H(@)", &branching), 0), Some(Obstacle::TooLarge));

    let many: String = (0..300).map(|n| format!("axiom A{n} : d(d(p)) -> d(p)\n")).collect();
    for (name, _) in LOGICS {
        let theory = checked(name, &many);
        assert_eq!((obstacle(&theory, 20), obstacle(&theory, 299)), (None, Some(Obstacle::TooMany)));
    }
}

/// `None` if that takes too long to tell.
fn is_valid(theory: &Theory, frame: &Model, formula: Formula) -> Option<bool> {
    match valid_on(&theory.kernel, frame, formula, &mut 30_000) {
        Ok(_) => Some(true),
        Err(NotShown::Fails { .. }) => Some(false),
        Err(NotShown::OutOfFuel) => None,
    }
}

#[test]
fn random_sahlqvist_axioms_define_the_frames_of_their_clauses() {
    let (mut outcomes, mut with_reach) = ([0, 0], 0);
    for seed in 0..300 {
        let mut random = Random::new(seed, LOGICS[seed as usize % 3].1, true);
        let axiom = random.sahlqvist_axiom();
        let frames: Vec<Model> = (0..4).map(|_| random.frame(3)).collect();
        let mut theory = random.into_theory(axiom);
        find_frame_conditions(&mut theory, &Monitor::default());
        if theory.frame_conditions.is_empty() {
            continue;
        }
        let found = audited(&theory);
        let home = found.home(&theory);
        let pure: Vec<Formula> = found.pure.iter().map(|&pure| home.kernel.statement(pure)).collect();
        with_reach += usize::from(pure.iter().any(|&clause| home.show(clause).contains("exists ?x0")));
        for frame in &frames {
            let each: Option<Vec<bool>> = pure.iter().map(|&clause| is_valid(home, frame, clause)).collect();
            if let (Some(expected), Some(each)) = (is_valid(&theory, frame, axiom), each) {
                assert_eq!(each.iter().all(|&holds| holds), expected, "seed {seed}: {}", theory.show(axiom));
                outcomes[usize::from(expected)] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 250) && with_reach > 20, "{outcomes:?}, {with_reach}");
}
