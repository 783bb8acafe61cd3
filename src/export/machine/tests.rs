//! The link between an axiom and its law is checked by Lean and Coq, not taken from the exporter.

mod kernels {
    use std::path::Path;

    use crate::bundle::{Accepted, Folder, Recipe, Update};
    use crate::elab::check_text;
    use crate::export::{CertificateForm, Subject, Target, certificate};
    use crate::project::KernelConfig;
    use crate::theory::BuiltInTheory;
    use crate::verify::{self, Cache, InstalledKernel, KernelFailure};

    /// `Aplus` with a subtraction, passed off as the built-in axiom.
    fn rejects_a_changed_axiom(target: Target) {
        let mut checked = check_text(
            "import smc\nvar n1, n2 : Nat\nvar vs : ValStack\nvar mem : Mem
             axiom changed : <n2 . n1 . vs, mem> -> [plus] <n1 - n2 . vs, mem>",
        );
        let theory = checked.theory.as_mut().unwrap();
        let changed = theory.facts.len() - 1;
        theory.facts[changed].name = "Aplus".into();
        theory.facts[changed].location.file =
            theory.files.iter().position(|f| *f == BuiltInTheory::Smc.origin()).unwrap();
        let lines = certificate(theory, target, CertificateForm::Linked, "forged");

        let source = Accepted::new("forged.hml".into(), Path::new("test.hml"), checked).unwrap();
        let (empty, cache) = (tempfile::tempdir().unwrap(), Cache::of_user());
        let recipe = Recipe { targets: vec![target], linked: true, budget: None };
        let bundle = Update::new(&Folder::read(empty.path()).ok().unwrap(), vec![source], &recipe, |_| false).bundle;
        let kernel = InstalledKernel::find(target, &KernelConfig::default(), empty.path(), &cache);
        let kernel = kernel.unwrap_or_else(|error| panic!("{error}"));
        let outcomes = verify::run(&bundle, &[&kernel], &cache, &());
        let Some(Err(KernelFailure::Rejected(complaints))) = outcomes.ok().and_then(|all| all.into_values().next())
        else {
            panic!("{} did not reject the certificate", target.name())
        };
        assert_eq!(complaints[0].line.and_then(|line| lines.subject_at(line)), Some(Subject::Fact(changed)));
    }

    #[test]
    fn coq_rejects_a_changed_axiom() {
        rejects_a_changed_axiom(Target::Coq);
    }

    #[test]
    fn lean_rejects_a_changed_axiom() {
        rejects_a_changed_axiom(Target::Lean);
    }
}
