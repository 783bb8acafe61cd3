//! Lists the Coq and Lean libraries for `src/export/library.rs` to embed.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let mut code = String::new();
    for (table, folder, extension) in [("COQ", "coq", "v"), ("LEAN", "lean/HML", "lean")] {
        println!("cargo::rerun-if-changed={folder}");
        let mut names = Vec::new();
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            if path.extension().is_some_and(|found| found == extension) {
                names.extend(path.file_stem().map(|stem| stem.to_string_lossy().into_owned()));
            }
        }
        names.sort();
        let _ = writeln!(code, "const {table}: &[(&str, &str)] = &[");
        for name in names {
            let path = format!("/{folder}/{name}.{extension}");
            let _ = writeln!(code, "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))),");
        }
        code.push_str("];\n");
    }
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("cargo did not set OUT_DIR"))?;
    fs::write(Path::new(&out).join("library.rs"), code)
}
