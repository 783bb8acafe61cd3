//! A file's verdict is the same whoever imports it, and in whatever order.

use crate::support::Sandbox;

/// `lib.hml` gives this status alone, and both before and after `other.hml` is imported.
#[track_caller]
fn always(status: i32, sandbox: Sandbox) {
    let sandbox = sandbox
        .with("first.hml", "import \"other.hml\"\nimport \"lib.hml\"")
        .with("second.hml", "import \"lib.hml\"\nimport \"other.hml\"");
    sandbox.run(["check", "other.hml"]).exits(0);
    for file in ["lib.hml", "first.hml", "second.hml"] {
        sandbox.run(["check", file]).exits(status);
    }
}

fn programs() -> Sandbox {
    Sandbox::new()
        .with("base.hml", "import pdl\nconst a, b, c : Config\nconst go : CtrlStack")
        .with("to_b.hml", "import \"base.hml\"\naxiom B : a -> [go] b")
        .with("to_c.hml", "import \"base.hml\"\naxiom C : a -> [go] c")
}

const RUN: &str = "theorem t : a -> [go] b by Exec";

#[test]
fn exec_uses_only_the_axioms_that_are_imported() {
    let sandbox = || programs().with("other.hml", "import \"to_b.hml\"");
    always(1, sandbox().with("lib.hml", format!("import \"base.hml\"\n{RUN}")));
    always(1, sandbox().with("lib.hml", format!("import \"base.hml\"\n{RUN}\nimport \"to_b.hml\"")));
    always(0, sandbox().with("lib.hml", format!("import \"other.hml\"\n{RUN}")));
}

#[test]
fn exec_tries_axioms_in_the_order_of_the_files_own_imports() {
    let lib = format!("import \"to_b.hml\"\nimport \"to_c.hml\"\n{RUN}");
    always(0, programs().with("other.hml", "import \"to_c.hml\"").with("lib.hml", lib));
}

#[test]
fn arithmetic_needs_the_files_own_import() {
    always(1, Sandbox::new().with("other.hml", "import nat").with("lib.hml", "sort S\ntheorem t : top by Arith"));
}

#[test]
fn a_file_keeps_to_its_own_logic() {
    let base = || Sandbox::new().with("other.hml", "sort U\nnominal j : U");
    let spreads = "logic K\nsort S, T\naxiom none : |-[T] bot\ntheorem t : |-[S] bot by auto none";
    always(1, base().with("lib.hml", spreads));
    always(1, base().with("lib.hml", "logic K\nimport \"other.hml\""));
}
