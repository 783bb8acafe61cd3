//! The library's functions, called as another crate would.

use std::io::ErrorKind;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use hml2lean::{Error, Options, Target, Verdict};

use crate::mocks::THEORY;
use crate::support::{Sandbox, repository};

fn linked_coq() -> Options {
    let mut options = Options::default();
    (options.targets, options.link) = (vec![Target::Coq], true);
    options
}

fn export(sandbox: &Sandbox, source: &str, options: &Options) -> Result<Vec<std::path::PathBuf>, Error> {
    hml2lean::export(hml2lean::check(sandbox.path(source), options)?, sandbox.path("certs"), options)
}

#[test]
fn every_error_of_a_source_comes_with_its_place() {
    let sandbox = Sandbox::new().with("a.hml", "sort S\nprop p : S\ntheorem t : p by Taut\ntheorem u : q by Taut");
    let Err(error) = hml2lean::check(sandbox.path("a.hml"), &Options::default()) else { panic!("accepted") };
    assert!(error.to_string().contains("theorem u : q by Taut"), "{error}");
    let Error::Rejected(messages) = error else { panic!("{error}") };
    let found: Vec<_> = messages.iter().map(|message| (message.code, message.line, message.column)).collect();
    let printed = sandbox.run(["check", "a.hml", "--format", "json"]).json();
    assert_eq!((found.len(), found[1]), (2, (printed[1]["code"].as_str().unwrap(), 4, 13)));
    assert!(messages[0].file.ends_with("a.hml") && messages[0].summary == printed[0]["message"]);
}

#[test]
fn an_accepted_source_keeps_its_warnings() {
    let sandbox = Sandbox::new().with("a.hml", "sort S\nprop p : S\naxiom all : p");
    let proofs = hml2lean::check(sandbox.path("a.hml"), &Options::default()).unwrap();
    assert_eq!(proofs.warnings().iter().map(|warning| warning.code).collect::<Vec<_>>(), ["W401"]);
}

#[test]
fn a_missing_file_a_folder_and_a_cancelled_check_are_told_apart() {
    let (sandbox, mut options) = (Sandbox::new().with("a.hml", THEORY), Options::default());
    let missing = hml2lean::check(sandbox.path("b.hml"), &options);
    assert!(matches!(missing, Err(Error::Io { kind: ErrorKind::NotFound, path, .. }) if path.ends_with("b.hml")));
    assert!(matches!(hml2lean::check(sandbox.path(""), &options), Err(Error::Io { .. })));
    options.cancel = Some(Arc::new(AtomicBool::new(true)));
    assert!(matches!(hml2lean::check(sandbox.path("a.hml"), &options), Err(Error::Cancelled)));
}

#[test]
fn the_library_exports_what_the_command_does() {
    let sandbox = Sandbox::new().with("a.hml", THEORY).with("b.hml", "sort S");
    let written = export(&sandbox, "a.hml", &Options::default()).unwrap();
    assert_eq!(written, ["certs/lean/a.lean", "certs/coq/a.v"].map(|path| sandbox.path(path)));
    export(&sandbox, "b.hml", &Options::default()).unwrap();
    sandbox.run(["a.hml", "b.hml", "-o", "other"]).exits(0);
    assert!(sandbox.tree("certs") == sandbox.tree("other"));
}

#[test]
fn a_file_in_the_way_is_named_and_kept() {
    let (sandbox, mut options) = (Sandbox::new().with("a.hml", THEORY).with("certs/coq/a.v", "mine"), linked_coq());
    let refused = export(&sandbox, "a.hml", &options);
    assert!(matches!(refused, Err(Error::InTheWay { paths, .. }) if paths == [sandbox.path("certs/coq/a.v")]));
    assert_eq!(sandbox.read("certs/coq/a.v"), "mine");
    options.force = true;
    export(&sandbox, "a.hml", &options).unwrap();
    assert!(sandbox.read("certs/coq/a.v").contains("Module Spec."));
}

#[test]
fn an_altered_certificate_is_invalid() {
    let sandbox = Sandbox::exported(&[]);
    sandbox.write("certs/coq/a.v", "Axiom anything : False.");
    let verified = hml2lean::verify(sandbox.path("certs"), &Options::default());
    assert!(matches!(verified, Err(Error::Invalid(why)) if why.contains("coq/a.v was altered")));
}

mod kernels {
    use super::*;

    #[test]
    fn success_means_that_every_claim_was_accepted() {
        let (sandbox, mut options) = (Sandbox::new().with("a.hml", THEORY), linked_coq());
        export(&sandbox, "a.hml", &options).unwrap();
        sandbox.write("a.hml", "sort S");
        let verified = hml2lean::verify(sandbox.path("certs"), &options).unwrap();
        assert_eq!([&verified.verdicts[0].claim, &verified.verdicts[1].claim], ["first", "second"]);
        assert!(verified.warnings[0].contains("a.hml has changed") && !verified.exported_afresh);

        options.targets.push(Target::Lean);
        let Err(Error::NotVerified(partly)) = hml2lean::verify(sandbox.path("certs"), &options) else { panic!() };
        let expected = |target| if target == Target::Coq { Verdict::Accepted } else { Verdict::NotRun };
        assert!(partly.verdicts.iter().all(|claim| claim.verdict == expected(claim.target)));
        assert_eq!(partly.verdicts.len(), 2 * verified.verdicts.len());
    }

    #[test]
    fn an_archive_of_an_earlier_release_is_exported_afresh() {
        let verified = hml2lean::verify(repository("tests/fixtures/format-1.tar.gz"), &linked_coq()).unwrap();
        assert!(verified.exported_afresh && !verified.verdicts.is_empty());
    }
}
