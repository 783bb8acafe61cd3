//! Gives Lean and Coq theories that were built in the kernel, with no source file behind them.

mod assumptions;
mod forged;
mod random;

use std::path::Path;

use super::{CertificateForm, Subject, Target, certificate};
use crate::bundle::{Accepted, Folder, Recipe, Update};
use crate::elab::check_text;
use crate::kernel::{Kernel, Rule, Theorem};
use crate::project::KernelConfig;
use crate::theory::{Claim, Fact, Location, Theory};
use crate::verify::{self, Cache, KernelFailure};

/// A kernel's steps, with the claims to be made about them.
struct Made {
    kernel: Kernel,
    claims: Vec<(String, Claim)>,
}

fn theorem(kernel: &Kernel, proof: Theorem) -> Claim {
    Claim::Theorem { hypotheses: Vec::new(), conclusion: kernel.statement(proof), proof }
}

impl Made {
    fn accepted(self, name: &str) -> Accepted {
        let mut checked = check_text("");
        let theory: &mut Theory = checked.theory.as_mut().unwrap();
        let axiom = |&axiom: &Theorem| {
            assert!(matches!(self.kernel.step(axiom).rule, Rule::Axiom(_)));
            (format!("given{}", axiom.index()), Claim::Axiom(axiom))
        };
        let claims = self.kernel.axioms().iter().map(axiom).chain(self.claims);
        let location = Location { file: 0, line: 1 };
        theory.facts = claims.map(|(name, claim)| Fact { name, location, claim }).collect();
        (theory.kernel, theory.frame) = (self.kernel, None);
        Accepted::new(format!("{name}.hml"), Path::new("test.hml"), checked).unwrap()
    }
}

/// For each theory, what the kernel complains of: the name of the fact that the line belongs to, and the message.
fn complaints(target: Target, theories: Vec<Made>) -> Vec<Vec<(String, String)>> {
    let names: Vec<String> = (0..theories.len()).map(|at| format!("made{at:03}")).collect();
    let sources: Vec<Accepted> = theories.into_iter().zip(&names).map(|(made, name)| made.accepted(name)).collect();
    let map = |(source, name): (&Accepted, &String)| {
        let facts: Vec<String> = source.theory.facts.iter().map(|fact| fact.name.clone()).collect();
        (certificate(&source.theory, target, CertificateForm::Linked, name), facts)
    };
    let maps: Vec<_> = sources.iter().zip(&names).map(map).collect();

    let (empty, cache) = (tempfile::tempdir().unwrap(), Cache::of_user());
    let recipe = Recipe { targets: vec![target], linked: true, budget: None };
    let (Ok(folder), kernel) = (
        Folder::read(empty.path()),
        verify::InstalledKernel::find(target, &KernelConfig::default(), empty.path(), &cache),
    ) else {
        panic!("an empty folder cannot be read")
    };
    let kernel = kernel.unwrap_or_else(|error| panic!("{error}"));
    let bundle = Update::new(&folder, sources, &recipe, |_| false).bundle;
    let outcomes = verify::run(&bundle, &[&kernel], &cache, &());
    let outcomes = outcomes.unwrap_or_else(|error| panic!("{error}")).into_values();
    let complaints = outcomes.zip(maps).map(|(outcome, (certificate, facts))| match outcome {
        Ok(acceptance) => {
            assert!(acceptance.forbidden.is_empty() && acceptance.warnings.is_empty(), "{:?}", acceptance.warnings);
            Vec::new()
        }
        Err(KernelFailure::Rejected(complaints)) => {
            let place = |line: Option<usize>| match line.and_then(|line| certificate.subject_at(line)) {
                Some(Subject::Fact(fact)) => facts[fact].clone(),
                _ => format!("line {line:?}"),
            };
            complaints.into_iter().map(|complaint| (place(complaint.line), complaint.text)).collect()
        }
        Err(failure) => panic!("{} did not judge the certificate: {}", target.name(), failure.verdict()),
    });
    complaints.collect()
}
