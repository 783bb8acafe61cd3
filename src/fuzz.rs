//! What `scripts/fuzz` feeds arbitrary bytes to. Each function panics only on a bug.

use std::io::{self, Write};
use std::path::Path;
use std::sync::LazyLock;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::bundle::{Bundle, Manifest, tarball};
use crate::elab;
use crate::export::{self, CertificateForm, Target};

const FIXTURE: &[u8] = include_bytes!("../tests/fixtures/format-1.tar.gz");

/// libFuzzer's way in. `HML2LEAN_FUZZ` chooses the reader.
#[cfg(fuzzing)]
#[unsafe(export_name = "LLVMFuzzerTestOneInput")]
unsafe extern "C" fn one_input(data: *const u8, size: usize) -> i32 {
    // SAFETY: libFuzzer passes that many bytes, which last until this returns.
    let bytes = if size == 0 { &[] } else { unsafe { std::slice::from_raw_parts(data, size) } };
    let reader = if std::env::var_os("HML2LEAN_FUZZ").is_some_and(|name| name == "archive") { archive } else { source };
    reader(bytes);
    0
}

/// Checks and analyses a source, shows its diagnostics, and exports it. Gives whether it was accepted.
fn source(bytes: &[u8]) -> bool {
    let path = Path::new("fuzz.hml");
    let read = |asked: &Path| if asked == path { Ok(bytes.to_vec()) } else { Err(io::ErrorKind::NotFound.into()) };
    // A file may grant itself any amount of time.
    if bytes.windows(6).any(|word| word == b"budget") {
        return false;
    }
    let options = elab::CheckOptions { analyse: true, ..elab::CheckOptions::with_budget(Some(20_000)) };
    let checked = elab::check(path, &read, &options).expect("the file is there");
    for diagnostic in &checked.diagnostics {
        diagnostic.render(&checked.sources, false);
        diagnostic.to_json(&checked.sources);
    }
    assert!(checked.theory.is_some() || !checked.diagnostics.is_empty(), "a rejection gives its reason");
    let Some(theory) = checked.theory else { return false };
    for target in Target::ALL {
        export::certificate(&theory, target, CertificateForm::Linked, "fuzz");
    }
    true
}

/// Reads the bytes as a manifest, an archive, and the inside of one. Gives whether the last was accepted.
fn archive(bytes: &[u8]) -> bool {
    // No mutation would get past the hashes, so a manifest is put to the files that it was written for.
    static STORED: LazyLock<Bundle> = LazyLock::new(|| Bundle::unpack(FIXTURE).expect("the fixture opens"));
    if let Ok(manifest) = Manifest::parse(bytes)
        && manifest.files == STORED.manifest.files
    {
        let _ = Bundle { manifest, files: STORED.files.clone() }.replay();
    }
    let _ = Bundle::unpack(bytes);
    // No mutation would get past gzip's checksum either.
    let mut packer = GzEncoder::new(Vec::new(), Compression::none());
    let packed = packer.write_all(bytes).and_then(|()| packer.finish()).expect("memory takes all writes");
    for path in tarball::unpack(&packed).unwrap_or_default().keys() {
        assert!(Path::new(path).components().all(|part| matches!(part, std::path::Component::Normal(_))), "{path}");
    }
    Bundle::unpack(&packed).is_ok()
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use proptest::prelude::*;
    use proptest::sample::Index;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Overwrites a few bytes, and copies a few stretches to other places.
    fn mutants(original: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
        prop::collection::vec((any::<Index>(), any::<Index>(), 0..12usize, any::<u8>()), 1..4).prop_map(move |edits| {
            let mut bytes = original.clone();
            for (to, from, length, byte) in edits {
                let (to, from) = (to.index(bytes.len()), from.index(original.len()));
                let copied = if length == 0 { &[byte][..] } else { &original[from..original.len().min(from + length)] };
                bytes.splice(to..=to, copied.iter().copied());
            }
            bytes
        })
    }

    const SOURCE: &[u8] = include_bytes!("../tests/cases/accept/binders.hml");

    fn fixture() -> Vec<u8> {
        let mut tar = Vec::new();
        flate2::read::GzDecoder::new(FIXTURE).read_to_end(&mut tar).unwrap();
        tar
    }

    #[test]
    fn the_seeds_are_accepted() {
        assert!(source(SOURCE) && archive(&fixture()));
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_damaged_source_gets_an_answer(bytes in mutants(SOURCE.into())) {
            source(&bytes);
        }

        #[test]
        fn a_damaged_archive_gets_an_answer(bytes in mutants(fixture())) {
            archive(&bytes);
        }
    }
}
