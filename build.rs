//! Lists the Coq and Lean libraries for `src/export/library.rs` to embed, and gives this exporter its identity.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs, io};

use sha2::{Digest, Sha256};
use walkdir::WalkDir;

/// All that decides what the program writes.
const INPUTS: [&str; 8] = ["Cargo.lock", "Cargo.toml", "build.rs", "coq", "lean", "src", "templates", "theories"];
/// The endings of what editors and kernels leave behind. Hidden files are passed over too.
const LEFTOVERS: [&str; 9] = ["~", ".vo", ".vok", ".vos", ".glob", ".olean", ".server", ".private", ".ir"];
/// The same for `coq_makefile` and Lake.
const BUILD_FILES: [&str; 3] = ["Makefile", "Makefile.conf", "lake-manifest.json"];

fn main() -> io::Result<()> {
    for input in INPUTS {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rustc-env=HML2LEAN_EXPORTER={}", hash_of_inputs()?);
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo did not set OUT_DIR"))?;
    fs::write(Path::new(&out).join("library.rs"), library_tables()?)
}

/// A version number is set by hand and can be forgotten. This changes with every change to the sources.
fn hash_of_inputs() -> io::Result<String> {
    let mut hash = Sha256::new();
    for input in INPUTS {
        let walk = WalkDir::new(input).sort_by_file_name().into_iter();
        for entry in walk.filter_entry(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
            let path = entry?.into_path();
            let name = path.to_string_lossy();
            if path.is_file() && !LEFTOVERS.iter().chain(&BUILD_FILES).any(|ending| name.ends_with(ending)) {
                // `cargo package` rewrites the crate's manifest, and keeps the original under this name.
                let content = match fs::read("Cargo.toml.orig") {
                    Ok(original) if name == "Cargo.toml" => original,
                    _ => fs::read(&path)?,
                };
                hash.update(format!("{name}\0{}\0", content.len()));
                hash.update(content);
            }
        }
    }
    Ok(hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
}

fn library_tables() -> io::Result<String> {
    let mut code = String::new();
    for (table, folder, extension) in [("COQ", "coq", "v"), ("LEAN", "lean/HML", "lean")] {
        let _ = writeln!(code, "const {table}: &[(&str, &str)] = &[");
        // Each file stands in the folder of its subject.
        for entry in WalkDir::new(folder).min_depth(2).max_depth(2).sort_by_file_name() {
            let path = entry?.into_path();
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            if path.extension().is_some_and(|found| found == extension) && !name.starts_with('.') {
                let path = format!("/{}", path.display());
                let _ = writeln!(code, "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),");
            }
        }
        code.push_str("];\n");
    }
    Ok(code)
}
