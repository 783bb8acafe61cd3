//! Suggested fixes and related places, as a program would use them.

use serde_json::{Value, json};

use crate::support::{Sandbox, check, diagnostics};

const BASE: &str =
    "sort S, T\nop d : S -> S\nprop p, q, café : S\nnominal j : S\nvar x : S\naxiom seriality : d(top)\n";

fn offset(place: &Value, field: &str) -> usize {
    place[field].as_u64().unwrap() as usize
}

/// Applies the fix of the first diagnostic, and then that of the next run's, until there is none.
#[track_caller]
fn mended(mut bytes: Vec<u8>, encode: fn(&str) -> Vec<u8>) -> Vec<u8> {
    let sandbox = Sandbox::new();
    for _ in 0..6 {
        sandbox.write("test.hml", &bytes);
        let run = sandbox.run(["check", "test.hml", "--format", "json"]);
        let Some(first) = run.json().into_iter().next() else {
            run.exits(0);
            return bytes;
        };
        let edit = &first["fixes"][0]["edits"][0];
        let text = edit["text"].as_str().unwrap_or_else(|| panic!("no fix in {first}"));
        bytes.splice(offset(edit, "start_byte")..offset(edit, "end_byte"), encode(text));
    }
    panic!("the fixes do not end: {}", String::from_utf8_lossy(&bytes));
}

#[track_caller]
fn assert_mends(broken: &str, whole: &str) {
    assert_eq!(String::from_utf8(mended(broken.into(), |text| text.into())).unwrap(), whole);
}

#[test]
fn a_fix_makes_its_error_go() {
    for (broken, whole) in [
        ("theorem t : cafe -> café by Taut", "theorem t : café -> café by Taut"),
        ("theorem t : р -> p by Taut", "theorem t : p -> p by Taut"),
        ("theorem t : d(p -> cafe) -> d(p -> cafe) by Tuat", "theorem t : d(p -> café) -> d(p -> café) by Taut"),
        ("theorem t : d(top) by PL serialty", "theorem t : d(top) by PL seriality"),
        ("thoerem t : p -> p by Taut", "theorem t : p -> p by Taut"),
        ("prop r : s", "prop r : S"),
        ("notation d “! _” 90", "notation d \"! _\" 90"),
        ("  // a note", "  -- a note"),
        ("axiom a : p -> d\\left(p\\right)", "axiom a : p -> d(p)"),
        ("import nta", "import nat"),
        ("theorem t : p \\wedge q => p v q by Taut", "theorem t : p /\\ q -> p \\/ q by Taut"),
        ("axiom a : p -> @j\\top", "axiom a : p -> @j top"),
        ("theorem t : $p -> p$ by Taut", "theorem t : p -> p by Taut"),
        ("theorem t : p\u{200b} -> p by Taut", "theorem t : p -> p by Taut"),
        ("-- note\u{2028}prop r : S", "-- note\nprop r : S"),
        ("theorem t : p -> not(false) /\\ true by Taut", "theorem t : p -> ~(bot) /\\ top by Taut"),
        ("theorem t : p -> (q -> (p by Taut", "theorem t : p -> (q -> (p)) by Taut"),
        ("theorem t : d(top) by Taut seriality", "theorem t : d(top) by PL seriality"),
        ("theorem t : d(top) by PL seriality seriality", "theorem t : d(top) by PL seriality, seriality"),
        ("theorem t : (top) by Taut", "theorem t : |-[S] (top) by Taut"),
        ("theorem t : top |- top by PL", "theorem t : top |-[S] top by PL"),
        (
            "op c : -> S  op c : -> T  theorem t : c -> c by Taut",
            "op c : -> S  op c : -> T  theorem t : |-[S] c -> c by Taut",
        ),
    ] {
        assert_mends(&format!("{BASE}{broken}"), &format!("{BASE}{whole}"));
    }
    assert_mends("logic K\nsort S\nnominal j : S\nvar x : S", "logic H(@,forall)\nsort S\nnominal j : S\nvar x : S");
}

#[test]
fn a_fix_applies_to_the_file_as_it_was_saved() {
    let saved = |step: &str| {
        format!("\u{feff}{BASE}theorem t : café -> {step}\n").replace('\n', "\r\n").replace('é', "e\u{301}")
    };
    let (broken, whole) = (saved("café & true by Tuat"), saved("café /\\ top by Taut"));
    assert_mends(&broken, &whole);
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert_eq!(mended(utf16(&broken), utf16), utf16(&whole));
}

#[test]
fn no_fix_is_offered_where_the_text_cannot_be_known() {
    for broken in [
        "axiom a : ◇p",
        "axiom a : unheard_of",
        "axiom a : p − q",
        "theorem t : p -> p\nproof\nstep1. p -> p by Taut\nstep2. p -> p by PL step3\nstep3. p -> p by Taut\nqed",
    ] {
        assert_eq!(diagnostics(&format!("{BASE}{broken}"))[0]["fixes"], json!([]), "{broken}");
    }
}

#[test]
fn the_text_shows_the_fix() {
    check(&format!("{BASE}axiom a : p & q")).says("fix: replace `&` with `/\\`").says("+ axiom a : p /\\ q");
    let long = format!("{BASE}axiom a : {}p & q", "p /\\ ".repeat(100));
    check(&long).says("fix: replace `&` with `/\\`").never_says("+ axiom");
}

#[test]
fn related_places_are_given_in_whichever_file() {
    let sandbox = Sandbox::new()
        .with("lib.hml", "-- shared\nsort S")
        .with("main.hml", "import \"lib.hml\"\nsort T, S\nprop p : T\nprop p : T");
    let found = sandbox.run(["check", "main.hml", "--format", "json"]).exits(1).json();
    let place = |error: &Value| ["file", "line", "column", "label"].map(|field| error["related"][0][field].to_string());
    assert_eq!(place(&found[0]).join(" "), r#""lib.hml" 2 6 "first declared here""#);
    assert_eq!(place(&found[1]).join(" "), r#""main.hml" 3 6 "first declared here""#);
    sandbox.run(["check", "main.hml"]).says("lib.hml:2:6").says("2 | sort S");
}
