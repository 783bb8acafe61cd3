//! Imports through links, and names that some disks cannot hold.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::symlink;

use crate::support::Sandbox;

const BASE: &str = "sort S\nprop p : S\naxiom same : p -> p\n";
const THEOREM: &str = "theorem t : p -> p by same\n";

impl Sandbox {
    fn with_link(self, link: &str, target: &str) -> Self {
        fs::create_dir_all(self.path(link).parent().unwrap()).unwrap();
        symlink(target, self.path(link)).unwrap();
        self
    }

    /// The source exports, verifies as current, and archives. Its copy checks by itself, and an edit to `import` shows.
    fn round_trips(&self, source: &str, import: &str) {
        self.run([source]).exits(0);
        self.mocked(&["verify", "--deny-warnings"]).exits(0).never_says("afresh");
        self.run(["diff", source]).exits(0);
        let copy = self.manifest()["theory"][0]["copy"].as_str().unwrap().to_owned();
        self.run(["check", &format!("certs/{copy}")]).exits(0);
        self.mocked(&["archive", "-o", "out.tar.gz"]).exits(0);
        self.mocked(&["verify", "out.tar.gz", "--no-cache"]).exits(0);

        self.write(import, self.read(import) + "-- edited\n");
        self.mocked(&["verify"]).exits(0).says("has changed since it was exported");
    }
}

#[test]
fn a_file_that_links_lead_to_is_read_once() {
    let imports = "import \"lib/base.hml\"\nimport \"alias/base.hml\"\nimport \"other.hml\"\n";
    let sandbox = Sandbox::new().with("lib/base.hml", BASE).with("m.hml", format!("{imports}{THEOREM}"));
    sandbox.with_link("alias", "lib").with_link("other.hml", "lib/base.hml").round_trips("m.hml", "lib/base.hml");
}

#[test]
fn a_linked_library_imports_what_stands_beside_it() {
    let sandbox = Sandbox::new().with("shared/common.hml", BASE).with("shared/lib/x.hml", "import \"../common.hml\"\n");
    let sandbox = sandbox.with_link("proj/lib", "../shared/lib").with("proj/common.hml", "sort Unrelated\n");
    sandbox.write("proj/m.hml", format!("import \"lib/x.hml\"\nimport \"common.hml\"\n{THEOREM}"));
    sandbox.run(["check", "proj/lib/x.hml"]).exits(0);
    sandbox.round_trips("proj/m.hml", "shared/common.hml");
    assert_eq!(sandbox.manifest()["theory"][0]["axiom"][0]["file"].as_str(), Some("shared/common.hml"));
}

#[test]
fn a_source_in_a_linked_folder_imports_what_stands_beside_the_real_one() {
    let sandbox = Sandbox::new().with("shared/common.hml", BASE).with_link("proj/lib", "../shared/lib");
    sandbox.write("shared/lib/x.hml", format!("import \"../common.hml\"\n{THEOREM}"));
    sandbox.round_trips("proj/lib/x.hml", "shared/common.hml");
}

#[test]
fn an_import_that_only_another_reading_finds_is_found() {
    // Beside the link to a folder, beside the link to a file, and beside the file that a link leads to.
    for (link, target, import, base) in [
        ("proj/lib", "../shared/lib", "../base.hml", "proj/base.hml"),
        ("proj/lib/x.hml", "../../shared/lib/x.hml", "base.hml", "proj/lib/base.hml"),
        ("proj/lib/x.hml", "../../shared/lib/x.hml", "base.hml", "shared/lib/base.hml"),
    ] {
        let sandbox = Sandbox::new().with("shared/lib/x.hml", format!("import \"{import}\"\n")).with_link(link, target);
        let sandbox = sandbox.with(base, BASE).with("proj/m.hml", format!("import \"lib/x.hml\"\n{THEOREM}"));
        sandbox.round_trips("proj/m.hml", base);
    }
}

#[test]
fn a_link_that_leads_elsewhere_by_now_is_a_change() {
    let sandbox = Sandbox::new().with("v1/common.hml", BASE).with("v2/common.hml", format!("{BASE}sort More\n"));
    for version in ["v1", "v2"] {
        sandbox.write(&format!("{version}/lib/x.hml"), "import \"../common.hml\"\n");
    }
    let sandbox = sandbox.with("proj/m.hml", "import \"lib/x.hml\"\n").with_link("proj/lib", "../v1/lib");
    sandbox.run(["proj/m.hml"]).exits(0);
    fs::remove_file(sandbox.path("proj/lib")).unwrap();
    sandbox.with_link("proj/lib", "../v2/lib").mocked(&["verify"]).exits(0).says("proj/m.hml has changed");
}

#[test]
fn a_cycle_through_a_link_is_a_cycle() {
    let sandbox = Sandbox::new().with("m.hml", "import \"again/m.hml\"\n").with_link("again", ".");
    sandbox.run(["check", "m.hml"]).exits(1).says("E006");
}

#[test]
fn the_output_fits_a_disk_that_ignores_case_and_windows() {
    let imports = ["Base.hml", "base.hml", "Lib/a.hml", "lib/b.hml", "aux/nul.hml", "why?/a*.hml", "dot./LPT1.x.hml"];
    let mut text = format!("{BASE}{THEOREM}");
    let sandbox = Sandbox::new();
    for (number, import) in imports.iter().enumerate() {
        sandbox.write(import, format!("sort S{number}\n"));
        text += &format!("import \"{import}\"\nprop p{number} : S{number}\n");
    }
    sandbox.write("lib/b.hml", "import \"../base.hml\"\nsort S3\nprop other : S1\n");
    sandbox.write("COM1.hml", text);
    sandbox.round_trips("COM1.hml", "base.hml");

    let files = sandbox.tree("certs");
    let paths: BTreeSet<_> = files.keys().flat_map(|file| std::path::Path::new(file).ancestors()).collect();
    let folded: BTreeSet<_> = paths.iter().map(|path| path.to_str().unwrap().to_lowercase()).collect();
    assert_eq!(folded.len(), paths.len(), "{paths:?}");
    for name in folded.iter().flat_map(|path| path.split('/')) {
        let is_device = ["com1", "lpt1", "aux", "nul"].contains(&name.split('.').next().unwrap());
        assert!(!is_device && !name.contains(['?', '*']) && !name.ends_with('.'), "{name}");
    }
}
