//! Paths that every common disk can hold side by side: one that ignores case or accents' forms, and Windows's.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::source::is_hidden;
use crate::system::is_device;

/// Leaves room for a number and an extension within the usual limit of 255.
const STEM_BYTES: usize = 200;

/// A different portable path for each of these. One that is fine already stays, unless an earlier one took its place.
pub fn paths<'a>(files: impl IntoIterator<Item = &'a Path>) -> Vec<PathBuf> {
    let mut folders: BTreeMap<&Path, PathBuf> = BTreeMap::from([(Path::new(""), PathBuf::new())]);
    let mut taken = BTreeSet::new();
    let mut placed = Vec::new();
    for file in files {
        let mut outermost_first: Vec<&Path> = file.ancestors().collect();
        outermost_first.reverse();
        let mut place = PathBuf::new();
        for path in outermost_first {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            place = if path == file {
                take(&mut taken, &place, &name)
            } else {
                folders.entry(path).or_insert_with(|| take(&mut taken, &place, &name)).clone()
            };
        }
        placed.push(place);
    }
    placed
}

/// A path in the folder that differs from all those taken by more than letter case.
fn take(taken: &mut BTreeSet<String>, folder: &Path, name: &str) -> PathBuf {
    let name = legal_name(name);
    let (stem, extension) = split_extension(&name);
    let stem = &stem[..stem.floor_char_boundary(STEM_BYTES)];
    let numbered = (2u64..).map(|n| format!("{stem}_{n}{extension}"));
    let mut candidates = std::iter::once(name.clone()).chain(numbered).map(|name| folder.join(name));
    candidates.find(|path| taken.insert(folded(&path.to_string_lossy()))).expect("there are more numbers than files")
}

/// The same for all paths that some disk takes for one.
pub fn folded(path: &str) -> String {
    path.to_lowercase().to_uppercase().nfd().collect()
}

fn legal_name(name: &str) -> String {
    // An import may have to spell the name, and its path can hold no hidden character.
    let is_refused = |c: char| c.is_control() || is_hidden(c) || r#"<>:"\|?*"#.contains(c);
    let mut name: String = name.nfc().map(|c| if is_refused(c) { '_' } else { c }).collect();
    // Windows drops these.
    if name.ends_with(['.', ' ']) {
        name.push('_');
    }
    let (stem, extension) = split_extension(&name);
    if is_device(stem) { format!("{stem}_{extension}") } else { name }
}

/// At the first dot, as Windows does when it looks for a device.
fn split_extension(name: &str) -> (&str, &str) {
    name.split_at(name.find('.').unwrap_or(name.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_some_disk_would_refuse_or_confuse_is_renamed() {
        let cases = [
            ("lib/base.hml", "lib/base.hml"),
            ("lib/Base.hml", "lib/Base_2.hml"),
            ("LIB/base.hml", "LIB_2/base.hml"),
            ("LIB/more.hml", "LIB_2/more.hml"),
            ("lib/base.hml", "lib/base_3.hml"),
            ("Lib", "Lib_3"),
            ("aux/com1.v2.hml", "aux_/com1_.v2.hml"),
            ("com10.hml", "com10.hml"),
            ("why?./a:b.hml", "why_._/a_b.hml"),
            ("Straße.hml", "Straße.hml"),
            ("STRASSE.hml", "STRASSE_2.hml"),
            ("cafe\u{301}.hml", "café.hml"),
            ("café.hml", "café_2.hml"),
        ];
        assert_eq!(paths(cases.map(|case| Path::new(case.0))), cases.map(|case| PathBuf::from(case.1)));
    }
}
