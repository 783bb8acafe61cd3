//! Completeness for frames, where the impure axioms are of Sahlqvist form.

use serde_json::Value;

use crate::support::Sandbox;

const LOGICS: [(&str, &str); 3] = [("modal", "K"), ("hybrid", "H(@)"), ("binders", "H(@,forall)")];

const SIGNATURE: &str = "sort W, S
op d : W -> W
op e : W -> W
op f : W, W -> W
op owns : S -> W
op owner : W -> S
prop p, q, r : W
prop s : S
";

/// With diamonds and with boxes, and a pure axiom among them.
const USUAL_AXIOMS: &str = r"axiom T : p -> d(p)
axiom T_box : d#(p) -> p
axiom B : p -> d#(d(p))
axiom B_box : d(d#(p)) -> p
axiom D : d#(p) -> d(p)
axiom serial : e(top)
axiom four : d(d(p)) -> d(p)
axiom four_box : d#(p) -> d#(d#(p))
axiom five : d(p) -> d#(d(p))
axiom five_box : d(d#(p)) -> d#(p)
axiom dot3 : d(p) /\ d(q) -> d(p /\ d(q)) \/ d(p /\ q) \/ d(q /\ d(p))
axiom dot3_box : d#(d#(p) -> q) \/ d#(d#(q) -> p)
axiom dense : d(p) -> d(d(p))
axiom dense_box : d#(d#(p)) -> d#(p)
axiom converse : (p -> d#(e(p))) /\ (e(d#(p)) -> p)
axiom associative : f(f(p, q), r) <-> f(p, f(q, r))
axiom associative_box : f#(f#(p, q), r) <-> f#(p, f#(q, r))
axiom two_sorts : owner(owns(s)) -> s
axiom two_sorts_box : s -> owner#(owns#(s))
";

/// Its pure equivalent needs a binder.
const CONFLUENCE: &str = "axiom dot2 : d(d#(p)) -> d#(d(p))\n";

/// Constants and numerals, and the words that `Frames` writes between the user's names.
const NAMED: &str = r"distinct const a, b : W
axiom named : @a p -> d(@b p \/ p)
sort tt
numerals tt
op frame, frame_ : tt, W -> W
op world, rel : W -> W
const const_world, Numeral : W
axiom words : frame(3, p) /\ world(const_world) -> frame_(4, p) \/ rel(Numeral) \/ @a p";

fn source(logic: &str, declarations: &str) -> String {
    format!("logic {logic}\n{SIGNATURE}{declarations}\n")
}

fn manifest_entries(sandbox: &Sandbox) -> Vec<Value> {
    let manifest: Value = toml::from_str(&sandbox.read("certs/manifest.toml")).unwrap();
    manifest["theory"].as_array().unwrap().clone()
}

/// Why the theory is complete for models only, or `None` if it is complete for frames. Its manifest, the theorems to
/// audit and both certificates must agree on that.
fn impurity(source: &str) -> Option<String> {
    let sandbox = Sandbox::new().with("a.hml", source);
    sandbox.run(["a.hml", "--link"]).exits(0);
    let entry = &manifest_entries(&sandbox)[0];
    let impurity = entry["impurity"].as_str().map(str::to_owned);
    let is_for_frames = impurity.is_none();
    assert_eq!(entry["completeness"], if is_for_frames { "frame_completeness" } else { "strong_completeness" });
    assert_eq!(entry["claim"].to_string().contains("Proved.frame_completeness"), is_for_frames);
    assert_eq!(entry["claim"].to_string().contains("Frames.T_defines"), is_for_frames);
    for file in ["certs/coq/a.v", "certs/lean/a.lean"] {
        let certificate = sandbox.read(file);
        assert_eq!(certificate.contains("heorem frame_completeness "), is_for_frames, "{file}");
        assert!(certificate.contains("entails_in_models (Derivable Spec.Λ) Γ φ"), "{file}");
    }
    impurity
}

#[test]
fn the_first_axiom_in_the_way_is_named_with_its_reason() {
    for (_, logic) in LOGICS {
        let with_t = |axioms: &str| impurity(&source(logic, &format!("axiom T : p -> d(p)\n{axioms}")));
        let (lob, mckinsey) = ("axiom L : d#(d#(p) -> p) -> d#(p)\n", "axiom M : d#(d(p)) -> d(d#(p))\n");
        assert_eq!(with_t(""), None);
        assert!(with_t(&format!("{lob}{mckinsey}")).unwrap().starts_with("axiom `L` is not of Sahlqvist form: "));
        assert!(with_t(mckinsey).unwrap().starts_with("axiom `M` is not of Sahlqvist form: "));
    }
    let needs_binders = "a pure equivalent of axiom `dot2` was found only with binders, which `logic H(@,forall)` has";
    assert_eq!(impurity(&source("H(@)", CONFLUENCE)).unwrap(), needs_binders);
    assert!(impurity("import pdl").unwrap().contains("of the built-in theory `pdl` is impure"));
    let functional = "functional op g : W -> W\naxiom T : p -> d(p)";
    assert!(impurity(&source("H(@,forall)", functional)).unwrap().starts_with("`g` is functional"));
}

#[test]
fn an_axiom_with_too_many_names_gets_no_condition() {
    let props = Vec::from_iter((0..100).map(|n| format!("p{n}")));
    let axiom = format!("prop {} : W\naxiom T : p -> {}", props.join(", "), props.join(" \\/ "));
    assert!(impurity(&source("K", &axiom)).unwrap().starts_with("axiom `T` is too large"));
}

#[test]
fn the_proof_of_sahlqvists_theorem_is_embedded_only_where_it_is_used() {
    let embeds = |logic: &str, axiom: &str| {
        let sandbox = Sandbox::new().with("a.hml", source(logic, axiom));
        sandbox.run(["a.hml", "--target", "coq"]).exits(0);
        sandbox.read("certs/coq/a.v").contains("Theorem sahlqvist_canonical ")
    };
    assert!(embeds("K", "axiom T : p -> d(p)"));
    assert!(!embeds("K", "axiom serial : d(top)") && !embeds("H(@)", "axiom T : p -> d(p)"));
}

#[test]
fn the_kernels_accept_frame_completeness_for_the_usual_axioms_in_every_logic() {
    let sandbox = Sandbox::new();
    for (name, logic) in LOGICS {
        let more = match logic {
            "H(@)" => NAMED.to_owned(),
            // So many that the list of axioms is cut into chunks.
            "K" => (0..20).fold(CONFLUENCE.to_owned(), |text, n| text + &format!("axiom more{n} : owns(top)\n")),
            _ => CONFLUENCE.to_owned(),
        };
        sandbox.write(&format!("{name}.hml"), source(logic, &format!("{USUAL_AXIOMS}{more}")));
    }
    sandbox.certify().exits(0).never_says("strong_completeness");
    let audits_frames = |entry: &Value| entry["claim"].to_string().contains("Proved.frame_completeness");
    assert_eq!(manifest_entries(&sandbox).iter().map(audits_frames).collect::<Vec<_>>(), [true; 3]);
}
