//! The library's functions, called as another crate would.

use std::io::ErrorKind;
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use hml2lean::{Error, Exported, Options, Target, Verdict, Verification, WarningKind};

use crate::mocks::THEORY;
use crate::support::{Run, Sandbox, repository, shared_cache};

fn linked_coq() -> Options {
    let mut options = Options::default();
    options.targets = vec![Target::Coq];
    options.link = true;
    options.cache = Some(shared_cache());
    options
}

fn export(sandbox: &Sandbox, source: &str, options: &Options) -> Result<Exported, Error> {
    hml2lean::export(hml2lean::check(sandbox.path(source), options)?, sandbox.path("certs"), options)
}

#[test]
fn every_error_of_a_source_comes_with_its_place() {
    let sandbox = Sandbox::new().with("a.hml", "sort S\nprop p : S\ntheorem t : p by Taut\ntheorem u : q by Taut");
    let Err(error) = hml2lean::check(sandbox.path("a.hml"), &Options::default()) else { panic!("accepted") };
    assert!(error.to_string().contains("theorem u : q by Taut"), "{error}");
    let Error::BadSource { messages, .. } = error else { panic!("{error}") };
    let found: Vec<_> = messages.iter().map(|message| (message.code, message.line, message.column)).collect();
    let printed = sandbox.run(["check", "a.hml", "--format", "json"]).json();
    assert_eq!((found.len(), found[1]), (2, (printed[1]["code"].as_str().unwrap(), 4, 13)));
    assert!(
        messages[0].is_error && messages[0].file.ends_with("a.hml") && messages[0].summary == printed[0]["message"]
    );
}

#[test]
fn an_accepted_source_keeps_its_warnings() {
    let sandbox = Sandbox::new().with("a.hml", "sort S\nprop p : S\naxiom all : p");
    let proofs = hml2lean::check(sandbox.path("a.hml"), &Options::default()).unwrap();
    assert_eq!(
        proofs.warnings().iter().map(|found| (found.code, found.is_error)).collect::<Vec<_>>(),
        [("W401", false)]
    );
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
    let written = export(&sandbox, "a.hml", &Options::default()).unwrap().certificates;
    assert_eq!(written, ["certs/lean/a.lean", "certs/coq/a.v"].map(|path| sandbox.path(path)));
    export(&sandbox, "b.hml", &Options::default()).unwrap();
    sandbox.run(["a.hml", "b.hml", "-o", "other"]).exits(0);
    assert!(sandbox.tree("certs") == sandbox.tree("other"));
}

#[test]
fn sources_with_one_file_name_are_told_apart_from_the_root() {
    let (sandbox, mut options) = (Sandbox::new().with("x/a.hml", THEORY).with("y/a.hml", "sort S"), linked_coq());
    options.root = sandbox.path("");
    export(&sandbox, "x/a.hml", &options).unwrap();
    export(&sandbox, "y/a.hml", &options).unwrap();
    assert_eq!(sandbox.listed(), ["x/a.hml", "y/a.hml"]);
}

#[test]
fn an_export_says_what_it_dropped() {
    let sandbox = Sandbox::exported(&[]).with("b.hml", "sort S").with("certs/sources/a/a.hml", "edited");
    let exported = export(&sandbox, "b.hml", &Options::default()).unwrap();
    assert_eq!(exported.dropped, ["a.hml"]);
    assert_eq!(exported.removed, ["certs/coq/a.v", "certs/lean/a.lean"].map(|path| sandbox.path(path)));
}

#[test]
fn the_largest_budget_can_be_read_back() {
    let (sandbox, mut options) = (Sandbox::new().with("a.hml", THEORY), linked_coq());
    options.budget = Some(u64::MAX);
    export(&sandbox, "a.hml", &options).unwrap();
    assert_eq!(sandbox.manifest()["theory"][0]["budget"].as_integer(), Some(i64::MAX));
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
    let verified = hml2lean::verify(sandbox.path("certs"), &linked_coq());
    assert!(matches!(verified, Err(Error::Invalid { message, .. }) if message.contains("coq/a.v was altered")));
}

/// Verifies [`THEORY`] with the stand-in kernels, which are told their fault by a variable. The environment belongs to
/// the whole process, so the calling test is run again in one of its own, and only that run gets a result.
fn with_mocks(variable: &str, value: &str, timeout: Option<Duration>) -> Option<Result<Verification, Error>> {
    let sandbox = Sandbox::exported(&[]);
    if std::env::var_os(variable).is_some() {
        let mut options = Options::default();
        options.timeout = timeout;
        return Some(hml2lean::verify(sandbox.path("certs"), &options));
    }
    let (mocked, test) = (sandbox.mocked_command(&[]), std::thread::current());
    let mut again = Command::new(std::env::current_exe().unwrap());
    again.envs(mocked.get_envs().filter_map(|(name, value)| Some((name, value?)))).env(variable, value);
    Run::of(again.args(["--exact", test.name().unwrap()])).exits(0).says("1 passed");
    None
}

#[test]
fn a_kernel_that_cannot_compile_the_library_gives_no_verdict() {
    let Some(verified) = with_mocks("MOCK_ERROR_AT", "^namespace HML", None) else { return };
    assert!(matches!(verified, Err(Error::NoKernel { target: Target::Lean, .. })), "{verified:?}");
}

#[test]
fn such_a_kernel_does_not_hide_the_others_rejection() {
    let Some(verified) = with_mocks("MOCK_ERROR_AT", "^namespace HML|^Theorem second_valid", None) else { return };
    assert!(verified.unwrap_err().to_string().contains("Coq's verdict on `second` in a.hml is rejected"));
}

#[test]
fn the_shortest_time_limit_is_a_second() {
    let Some(verified) = with_mocks("MOCK_FAULT", "hang", Some(Duration::ZERO)) else { return };
    let Err(Error::NotVerified { verification, .. }) = verified else { panic!("{verified:?}") };
    assert_eq!(verification.verdicts[0].verdict, Verdict::TimedOut);
    assert!(verification.verdicts[0].reason.as_ref().unwrap().contains("1 s"), "{verification:?}");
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
        assert!(verified.warnings[0].kind == WarningKind::ChangedSource && !verified.exported_afresh);

        options.targets.push(Target::Lean);
        let partly = hml2lean::verify(sandbox.path("certs"), &options);
        let Err(Error::NotVerified { verification: partly, .. }) = partly else { panic!("{partly:?}") };
        let expected = |target| if target == Target::Coq { Verdict::Accepted } else { Verdict::NotRun };
        assert!(partly.verdicts.iter().all(|claim| claim.verdict == expected(claim.target)));
        assert_eq!(partly.verdicts.len(), 2 * verified.verdicts.len());
    }

    #[test]
    fn a_rejected_claim_is_named_with_its_reason() {
        let source = "import nat\nvar a, b : Nat
            theorem wrong : |-[Nat] @false (1000003 * a == 999983 * b + 1) by Arith";
        let (sandbox, options) = (Sandbox::new().with("a.hml", source), linked_coq());
        export(&sandbox, "a.hml", &options).unwrap();
        let error = hml2lean::verify(sandbox.path("certs"), &options).unwrap_err();
        assert!(error.to_string().contains("in a.hml is rejected\ncoq/a.v, line"), "{error}");
        let Error::NotVerified { verification, .. } = error else { panic!("{error}") };
        assert_eq!(verification.verdicts[0].verdict, Verdict::Unchecked);
    }

    #[test]
    fn an_archive_of_an_earlier_release_is_exported_afresh() {
        let verified = hml2lean::verify(repository("tests/fixtures/format-1.tar.gz"), &linked_coq()).unwrap();
        assert!(verified.exported_afresh && verified.not_compared.contains(&verified.verdicts[0].source));
    }
}
