//! `archive`, and `verify` on archives.

use std::collections::BTreeMap;
use std::fs;
use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};
use tar::{EntryType, Header};

use crate::mocks::THEORY;
use crate::support::{Run, Sandbox};

pub type Files = BTreeMap<String, Vec<u8>>;

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Changes a file, and then every hash that would give the change away.
pub fn rewrite(files: &mut Files, name: &str, change: &dyn Fn(&str) -> String) {
    let old = String::from_utf8(files[name].clone()).unwrap();
    let new = change(&old);
    assert_ne!(old, new, "{name} is unchanged");
    files.insert(name.into(), new.clone().into());
    let (old, new) = (sha256(old.as_bytes()), sha256(new.as_bytes()));
    for list in ["SHA256SUMS", "manifest.toml"] {
        if files.get(list).is_some_and(|text| String::from_utf8_lossy(text).contains(&old)) {
            rewrite(files, list, &|text| text.replace(&old, &new));
        }
    }
}

fn archive(sandbox: &Sandbox) -> Vec<u8> {
    sandbox.mocked(&["archive", "-o", "out.tar.gz"]).exits(0);
    fs::read(sandbox.path("out.tar.gz")).unwrap()
}

pub fn unpack(packed: &[u8]) -> Files {
    let mut archive = tar::Archive::new(GzDecoder::new(packed));
    let file = |mut entry: tar::Entry<_>| {
        let mut content = Vec::new();
        entry.read_to_end(&mut content).unwrap();
        (entry.path().unwrap().strip_prefix("certificates").unwrap().to_str().unwrap().to_owned(), content)
    };
    archive.entries().unwrap().map(Result::unwrap).map(file).collect()
}

/// A tar entry as it is given, which the `tar` crate's own builder might refuse.
fn entry(kind: EntryType, path: &str, size: u64, content: &[u8]) -> Vec<u8> {
    let mut header = Header::new_gnu();
    header.as_old_mut().name[..path.len()].copy_from_slice(path.as_bytes());
    header.set_entry_type(kind);
    header.set_size(size);
    header.set_cksum();
    [header.as_bytes(), content, &vec![0; content.len().next_multiple_of(512) - content.len()]].concat()
}

pub fn entries(files: &Files) -> Vec<u8> {
    files
        .iter()
        .flat_map(|(name, text)| entry(EntryType::Regular, &format!("./{name}"), text.len() as u64, text))
        .collect()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Verifies in a folder that holds nothing else.
fn verify(packed: &[u8]) -> Run {
    Sandbox::new().with("given.tar.gz", packed).mocked(&["verify", "given.tar.gz"])
}

pub fn verify_files(files: &Files) -> Run {
    verify(&gzip(&entries(files)))
}

pub fn sample() -> Files {
    unpack(&archive(&Sandbox::exported(&[])))
}

pub fn coq_certificate(files: &Files) -> String {
    files.keys().find(|name| name.starts_with("coq/")).unwrap().clone()
}

#[test]
fn an_archive_is_reproducible_and_needs_nothing_else() {
    let build = |folder: &str| {
        let imports = "import \"../lib/base.hml\"\nimport \"../main/near.hml\"\ntheorem uses : f(j) by reach\n";
        let sandbox = Sandbox::new().with(&format!("{folder}/main/m.hml"), imports);
        sandbox.write(&format!("{folder}/lib/base.hml"), THEORY);
        sandbox.write(&format!("{folder}/main/near.hml"), "import \"../lib/base.hml\"\n");
        let mut export = sandbox.command();
        Run::of(
            export.current_dir(sandbox.path(folder)).args(["main/m.hml", "--link", "-o"]).arg(sandbox.path("certs")),
        )
        .exits(0);
        archive(&sandbox)
    };
    let packed = build("here");
    assert!(packed == build("some/where/else"));
    verify(&packed).exits(0).says("uses").never_says("cached").never_says("cannot tell");

    let files = unpack(&packed);
    for part in ["/lib/base.hml", "/main/near.hml", "lean/HML/Syntax.lean", "coq/_CoqProject", "README.txt"] {
        assert!(files.keys().any(|name| name.ends_with(part)), "{part}");
    }
    let manifest: toml::Table = toml::from_slice(&files["manifest.toml"]).unwrap();
    let claim =
        manifest["theory"][0]["claim"].as_array().unwrap().iter().find(|c| c["name"].as_str() == Some("uses")).unwrap();
    assert_eq!((claim["statement"].as_str(), claim["axioms"][0].as_str()), (Some("|-[S] f(j)"), Some("reach")));
    assert_eq!(manifest["theory"][0]["axiom"][0]["file"].as_str(), Some("lib/base.hml"));
    assert!(manifest["verdict"][1]["kernel"].as_str().unwrap().contains("8.20.1"));
}

#[test]
fn an_import_that_leaves_its_folder_and_comes_back_is_found_again() {
    let sandbox = Sandbox::new().with("main/base.hml", THEORY).with("main/m.hml", "import \"../main/base.hml\"\n");
    sandbox.run(["main/m.hml"]).exits(0);
    verify(&archive(&sandbox)).exits(0);
}

#[test]
fn nothing_is_archived_unless_it_verifies_and_is_current() {
    let sandbox = Sandbox::new().with("lib/base.hml", THEORY).with("main/m.hml", "import \"../lib/base.hml\"\n");
    sandbox.run(["main"]).exits(0);
    Run::of(sandbox.mocked_command(&["archive", "-o", "out.tar.gz"]).env("MOCK_FAULT", "crash")).exits(1);
    sandbox.write("lib/base.hml", THEORY.replace("first", "renamed"));
    sandbox.mocked(&["archive", "-o", "out.tar.gz"]).exits(1).says("lib/base.hml has changed");
    assert!(!sandbox.path("out.tar.gz").exists());
}

#[test]
fn the_verdicts_inside_are_never_trusted() {
    let sandbox = Sandbox::new().with("given.tar.gz", archive(&Sandbox::exported(&[])));
    Run::of(sandbox.mocked_command(&["verify", "given.tar.gz"]).env("MOCK_FAULT", "crash")).exits(1);
    Run::of(sandbox.mocked_command(&["verify", "given.tar.gz"]).env("PATH", "")).exits(2);
}

#[test]
fn an_altered_missing_or_extra_file_is_caught() {
    let original = sample();
    verify_files(&original).exits(0);
    for name in original.keys() {
        let mut files = original.clone();
        files.get_mut(name).unwrap().push(b'\n');
        verify_files(&files).exits(1).says(name).says("was altered");
        files.remove(name);
        verify_files(&files).exits(1).says(&format!("{name} is missing"));
    }
    let mut files = original;
    files.insert("notes.txt".into(), Vec::new());
    verify_files(&files).exits(1).says("notes.txt is extra");
}

#[test]
fn rewriting_the_hashes_hides_nothing() {
    let original = sample();
    let source = original.keys().find(|name| name.ends_with("a.hml")).unwrap();
    let proves_other = Sandbox::new().with("a.hml", THEORY.replace("p -> p", "top"));
    proves_other.run(["a.hml"]).exits(0);
    let other = proves_other.read(&proves_other.certificate("coq"));

    let caught = |name: &str, change: &dyn Fn(&str) -> String, message: &str| {
        let mut files = original.clone();
        rewrite(&mut files, name, change);
        verify_files(&files).exits(1).says(message);
    };
    caught(&coq_certificate(&original), &|_| other.clone(), ".v is not what the sources give");
    caught(source, &|text| text.replace("p -> p", "top"), "is not what the sources give");
    caught(source, &|text| text.replace("p -> p", "bot"), "a.hml does not check");
    caught("manifest.toml", &|text| text.replace("p -> p", "bot"), "does not say what the sources state");
    caught("manifest.toml", &|text| text.replace("first_valid", "second_valid"), "does not say what the sources state");
    caught("README.txt", &|_| "Trust me.".into(), "README.txt is not what the sources give");
    caught("manifest.toml", &|text| text.replace("first_valid", "a. Axiom b"), "no proper declaration");
    caught("manifest.toml", &|text| text.replace("\"README.txt\"", "\"../README.txt\""), "leaves the folder");
}

#[test]
fn unpacking_refuses_what_is_not_plain_files_inside_the_folder() {
    let whole = entries(&sample());
    for (addition, message) in [
        (entry(EntryType::Regular, "../escaped", 0, b""), "leaves the folder"),
        (entry(EntryType::Regular, "coq/../../escaped", 0, b""), "leaves the folder"),
        (entry(EntryType::Regular, "/tmp/escaped", 0, b""), "leaves the folder"),
        (entry(EntryType::Directory, "../escaped/", 0, b""), "leaves the folder"),
        (entry(EntryType::Symlink, "coq/HML", 0, b""), "is a link"),
        (entry(EntryType::Link, "coq/HML", 0, b""), "is a link"),
        (entry(EntryType::Fifo, "pipe", 0, b""), "special file"),
        (entry(EntryType::Regular, "README.txt", 0, b""), "twice"),
        (entry(EntryType::Regular, "huge", 1 << 40, b""), "unpacks to more than"),
        ([vec![0; 1024], entry(EntryType::Regular, "hidden", 0, b"")].concat(), "extra data"),
    ] {
        verify(&gzip(&[&whole[..], &addition].concat())).exits(1).says(message);
    }
    let packed = gzip(&whole);
    for broken in [&packed[..packed.len() / 2], &packed[..packed.len() - 1], b"not an archive", b""] {
        verify(broken).exits(1).says("is refused");
    }
}

#[test]
fn a_bomb_is_refused_within_little_memory() {
    let mebibyte = gzip(&vec![0; 1 << 20]);
    for kind in [EntryType::Regular, EntryType::GNULongName] {
        let member = |n| [gzip(&entry(kind, &format!("bomb{n}"), 100 << 20, b"")), mebibyte.repeat(100)].concat();
        let sandbox = Sandbox::new().with("bomb.tar.gz", [member(1), member(2), member(3)].concat());
        sandbox.capped(&["verify", "bomb.tar.gz"]).exits(1).says("is refused");
    }
}
