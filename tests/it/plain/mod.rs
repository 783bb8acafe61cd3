//! The module `Plain`: which theorems it has, what they assume, and that their statements name nothing of ours.

mod statements;

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;

use crate::support::{Run, Sandbox, repository};
use statements::{Language, Statement};

/// A source's entry in the manifest, and its linked certificates.
struct Exported {
    entry: Value,
    certificates: [String; 2],
}

static EXAMPLES_AND_CASES: LazyLock<Vec<Exported>> = LazyLock::new(|| {
    let sandbox = Sandbox::new();
    for folder in ["examples", "tests/cases/accept"] {
        for entry in fs::read_dir(repository(folder)).unwrap().map(Result::unwrap) {
            sandbox.write(entry.file_name().to_str().unwrap(), fs::read(entry.path()).unwrap());
        }
    }
    exported(&sandbox)
});

fn exported(sandbox: &Sandbox) -> Vec<Exported> {
    sandbox.run([".", "--link"]).exits(0);
    let manifest: Value = toml::from_str(&sandbox.read("certs/manifest.toml")).unwrap();
    let with_certificates = |entry: &Value| {
        let read =
            |language: Language| sandbox.read(&format!("certs/{}", text(&entry["certificates"][language.name()])));
        Exported { entry: entry.clone(), certificates: Language::ALL.map(read) }
    };
    items(&manifest["theory"]).iter().map(with_certificates).collect()
}

fn of_source(source: &str) -> Exported {
    exported(&Sandbox::new().with("a.hml", source)).remove(0)
}

fn example(module: &str) -> &'static Exported {
    EXAMPLES_AND_CASES.iter().find(|each| each.entry["module"] == module).unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The name of the theorem of `Plain` that the manifest gives for a claim.
fn plain_name(claim: &Value, language: Language) -> Option<String> {
    let in_plain = |name| text(name).split_once("Plain.");
    Some(items(&claim["declarations"][language.name()]).iter().find_map(in_plain)?.1.replace(['«', '»'], ""))
}

impl Exported {
    fn certificate(&self, language: Language) -> &str {
        &self.certificates[language as usize]
    }

    fn statement(&self, language: Language, name: &str) -> Statement {
        let found = language.statements(self.certificate(language), "Plain").into_iter().find(|each| each.name == name);
        found.unwrap_or_else(|| panic!("{} has no Plain.{name} in {language:?}", self.entry["source"]))
    }

    fn claims(&self, kinds: &[&str]) -> impl Iterator<Item = &Value> {
        items(&self.entry["claim"]).iter().filter(move |claim| kinds.contains(&text(&claim["kind"])))
    }
}

#[test]
fn every_theorem_rule_and_refutation_has_its_plain_theorem_and_the_manifest_lists_all() {
    let mut kinds = BTreeSet::new();
    for exported in EXAMPLES_AND_CASES.iter() {
        for language in Language::ALL {
            for claim in exported.claims(&["theorem", "rule", "refutation"]) {
                // A name that is reserved or taken gains a suffix.
                let name = plain_name(claim, language).unwrap_or_else(|| panic!("{claim}"));
                assert!(name.starts_with(text(&claim["name"])), "{claim}");
                kinds.insert(text(&claim["kind"]));
            }
            let listed = items(&exported.entry["claim"]).iter().filter_map(|claim| plain_name(claim, language));
            let stated = language.statements(exported.certificate(language), "Plain").into_iter().map(|each| each.name);
            assert_eq!(BTreeSet::from_iter(listed), BTreeSet::from_iter(stated));
        }
    }
    assert_eq!(kinds.len(), 3);
}

#[test]
fn the_text_of_a_plain_statement_names_nothing_of_ours() {
    for language in Language::ALL {
        for exported in EXAMPLES_AND_CASES.iter() {
            let others = language.other_names(exported.certificate(language), "Plain");
            assert!(others.is_empty(), "{}: {others:?}", exported.entry["source"]);
        }
        let in_proved = language.other_names(example("transitivity").certificate(language), "Proved");
        assert!(in_proved.contains("valid_on") && in_proved.contains("Spec.four"), "{in_proved:?}");
    }
}

#[test]
fn the_hypotheses_are_the_axioms_that_the_manifest_lists_less_those_of_nat() {
    let mut seen = BTreeSet::new();
    for exported in EXAMPLES_AND_CASES.iter() {
        for claim in exported.claims(&["theorem", "rule"]) {
            for language in Language::ALL {
                let binders = exported.statement(language, &plain_name(claim, language).unwrap()).binder_names();
                for axiom in items(&exported.entry["axiom"]) {
                    let (is_used, is_of_nat) =
                        (items(&claim["axioms"]).contains(&axiom["name"]), axiom["file"] == "<nat>");
                    let is_assumed = binders.iter().any(|binder| axiom["name"] == binder.trim_end_matches('\''));
                    assert_eq!(is_assumed, is_used && !is_of_nat, "{} in {claim}", axiom["name"]);
                    seen.insert((is_used, is_of_nat));
                }
            }
        }
    }
    assert!([(true, true), (true, false), (false, false)].iter().all(|case| seen.contains(case)), "{seen:?}");
}

#[test]
fn later_declarations_that_a_proof_does_not_use_change_no_plain_statement() {
    let source = "sort W
op d : W -> W
prop p : W
distinct const a, b : W
axiom T : p -> d(p)
theorem twice : p -> d(d(p)) by auto T
theorem apart : ~@a b by Distinct
theorem free : d(p /\\ p) -> d(p) by auto
rule up (A : W) premise h : A conclusion d(A) proof 1. A -> d(A) by T 2. d(A) by MP h, 1 qed
";
    let later = "sort V\nop e : V -> W\ndistinct const c : W\naxiom B : p -> d#(d(p))\naxiom reach : e(top)\n";
    let [before, after] = [source.to_owned(), format!("{source}{later}")].map(|source| of_source(&source));
    for language in Language::ALL {
        for name in ["twice", "apart", "free", "up"] {
            assert_eq!(before.statement(language, name), after.statement(language, name));
        }
        let assumes = |name, hypothesis| after.statement(language, name).binder_names().contains(hypothesis);
        assert!(assumes("twice", "T") && assumes("up", "T") && assumes("apart", "distinct_W"));
        assert!(!assumes("free", "T") && !assumes("twice", "distinct_W"));
    }
}

#[test]
fn a_claim_past_the_limit_of_binders_gets_a_caveat_and_a_comment_instead() {
    let with_props = |count: usize| {
        let props = Vec::from_iter((0..count).map(|at| format!("p{at}")));
        format!("sort S\nprop {} : S\ntheorem wide : {} -> p0 by Taut", props.join(", "), props.join(" /\\ "))
    };
    // The sort is a binder too.
    let [within, past] = [299, 300].map(|count| of_source(&with_props(count)));
    let [stated, unstated] = [&within, &past].map(|exported| exported.claims(&["theorem"]).next().unwrap());
    assert_eq!(stated["caveat"], Value::Null);
    assert_eq!(unstated["caveat"], "it is too large to have a statement in `Plain`");
    for language in Language::ALL {
        assert_eq!([stated, unstated].map(|claim| plain_name(claim, language)), [Some("wide".into()), None]);
        assert!(past.certificate(language).contains("wide would need too many binders"));
    }
    let sandbox = Sandbox::new().with("a.hml", with_props(300));
    sandbox.run(["a.hml", "--link"]).exits(0).says("too large to have a statement in `Plain`: wide");
    sandbox.mocked(&["verify"]).exits(0).says("too large");
}

#[test]
fn a_plain_theorem_is_audited_with_its_claim() {
    let sandbox = Sandbox::exported(&["--link"]);
    sandbox.verify_with("MOCK_TAINTED", "Plain").exits(1).says("may not: sorryAx").says("may not: Own.classic");
    let run = Sandbox::exported(&["--link"]).verify_with("MOCK_ERROR_AT", "^(theorem «|Theorem )second($|[^_])");
    run.exits(1).says("Lean rejects `second`\n --> a.hml:7").says("Coq rejects `second`");
}

/// Each `coq` or `lean` block is from the certificate of an `hml` block above it.
#[test]
fn the_manual_shows_what_is_written() {
    let bare = |text: &str| text.replace(|c: char| c.is_whitespace() || "«»".contains(c), "");
    for page in ["docs/plain.md", "docs/tutorial.md"] {
        let page = fs::read_to_string(repository(page)).unwrap();
        let (mut sources, mut shown) = (Vec::new(), 0);
        for (mark, block) in page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap()) {
            if mark == "hml" {
                sources.push(of_source(block));
            } else if let Some(language) = Language::ALL.into_iter().find(|language| language.name() == mark) {
                let written: String = sources.iter().map(|source| bare(source.certificate(language))).collect();
                assert!(block.split("\n\n").all(|declaration| written.contains(&bare(declaration))), "{block}");
                shown += 1;
            }
        }
        assert!(shown > 0);
    }
}

mod kernels {
    use super::*;
    use crate::archives::{Files, rewrite};

    /// Only `--run-stored` lets an edited certificate reach a kernel.
    #[test]
    fn a_plain_theorem_that_is_admitted_fails_its_claim() {
        let sandbox = Sandbox::exported(&["--link"]);
        let mut files = sandbox.tree("certs");
        let with_last_proof = |text: &str, start: &str, end: &str, proof: &str| {
            let theorem = text.rfind("heorem ").unwrap();
            let (statement, rest) = text[theorem..].split_once(start).unwrap();
            format!("{}{statement}{proof}{}", &text[..theorem], &rest[rest.find(end).unwrap()..])
        };
        rewrite(&mut files, "coq/a.v", &|text| with_last_proof(text, "Proof.", "\nEnd Plain.", "Admitted."));
        rewrite(&mut files, "lean/a.lean", &|text| with_last_proof(text, ":=", "\nend Plain", ":= sorry"));
        let store = |files: &Files| files.iter().for_each(|(name, text)| sandbox.write(&format!("certs/{name}"), text));
        store(&files);
        sandbox.run(["verify"]).exits(1).says("is not what the sources give");

        rewrite(&mut files, "manifest.toml", &|text| text.replace("exporter = \"", "exporter = \"0"));
        store(&files);
        let run = sandbox.run(["verify", "--run-stored"]);
        run.exits(1).says("may not: a.Plain.second").says("sorry").never_says("verified");
    }

    #[test]
    fn both_elaborate_every_plain_statement_in_a_file_that_imports_nothing_of_ours() {
        for (language, program, file) in [(Language::Lean, "lean", "Alone.lean"), (Language::Coq, "coqc", "Alone.v")] {
            let run = |restated: String| {
                let sandbox = Sandbox::new().with(file, format!("{}{restated}", language.preamble()));
                Run::of(Command::new("timeout").args(["900", program, file]).current_dir(sandbox.path("")))
            };
            let restate = |exported: &Exported, module| {
                let name = format!("of_{}", text(&exported.entry["module"]));
                language.restated(exported.certificate(language), module, &name)
            };
            let plain = run(EXAMPLES_AND_CASES.iter().map(|exported| restate(exported, "Plain")).collect());
            assert_eq!(plain.exits(0).output().trim(), "");
            run(restate(example("transitivity"), "Proved")).exits(1).says("Derivable");
        }
    }
}
