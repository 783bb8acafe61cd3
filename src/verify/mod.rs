//! Has Lean and Coq check a bundle's certificates, and audits what the proofs assume.

mod cache;
mod coq;
mod holes;
mod kernel;
mod lean;
mod library;
mod outcome;
mod schedule;

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use indicatif::ProgressBar;

pub use cache::{Cache, Key};
pub use kernel::Kernel;
use library::Library;
pub use outcome::{Acceptance, Complaint, Failure, Outcome};

use crate::bundle::{Bundle, Entry};
use crate::error::Result;
use crate::export::Target;

/// The most text that one start of a slow Lean is given, unless it is a single certificate.
const BATCH_BYTES: usize = 400_000;

/// What a kernel is asked to check.
struct Job<'a> {
    module: &'a str,
    text: Cow<'a, str>,
    /// The declarations of each claim.
    claims: Vec<&'a [String]>,
}

/// One certificate on its way through one kernel.
struct Check<'a> {
    job: Job<'a>,
    path: &'a str,
    theory: usize,
    kernel: &'a Kernel,
    library: &'a Library<'a>,
    needs: BTreeSet<&'a str>,
    key: Key,
    outcome: OnceLock<Outcome>,
}

/// Is told the position of a theory, a target, and that certificate's outcome.
type Listener<'a> = &'a (dyn Fn(usize, Target, &Outcome) + Sync);

/// The outcome of every certificate for these kernels, by theory and target.
/// Each is cached, and given to `listener`, as soon as it is known.
pub fn run(
    bundle: &Bundle,
    kernels: &[&Kernel],
    cache: &Cache,
    progress: &ProgressBar,
    listener: Listener,
) -> Result<BTreeMap<(usize, Target), Outcome>> {
    let libraries = kernels.iter().map(|kernel| Library::new(kernel, bundle)).collect::<Result<Vec<_>>>()?;
    let mut checks = Vec::new();
    for (kernel, library) in kernels.iter().zip(&libraries) {
        let theories = bundle.manifest.theories.iter().enumerate();
        checks.extend(theories.filter_map(|(theory, entry)| Check::new(bundle, theory, entry, kernel, library)));
    }
    checks.sort_by_key(|check| check.theory);
    for check in &checks {
        if let Some(known) = cache.get(&check.key) {
            check.settle(Ok(Acceptance { is_cached: true, ..known }), cache, listener);
        }
    }

    let unsettled = || checks.iter().filter(|check| check.outcome.get().is_none());
    let open: Vec<_> = unsettled().collect();
    let modules: BTreeMap<_, _> = open.iter().flat_map(|c| c.needs.iter().map(|&path| (path, c.library))).collect();
    let modules: Vec<_> = modules.into_iter().collect();
    let batches = batches(&open);

    // The modules are the first tasks, and the batches the rest.
    let task = |path: &&str| modules.partition_point(|(other, _)| other < path);
    let module_needs = modules.iter().map(|(path, library)| library.direct_imports(path).iter().map(task).collect());
    let batch_needs = batches.iter().map(|batch| batch.iter().flat_map(|check| &check.needs).map(task).collect());
    let needs: Vec<Vec<usize>> = module_needs.chain(batch_needs).collect();
    progress.set_length(needs.len() as u64);
    schedule::in_order(&needs, |task| {
        if let Some((path, library)) = modules.get(task) {
            progress.set_message(path.to_string());
            library.build(path, cache);
        } else {
            let batch = &batches[task - modules.len()];
            progress.set_message(batch[0].path.to_owned());
            check_batch(batch, cache, listener);
        }
        progress.inc(1);
    });
    // What never had its turn imports a cycle, and `alone` says so.
    unsettled().for_each(|check| check.settle(check.alone(), cache, listener));
    let finish = |check: Check| Some(((check.theory, check.kernel.target), check.outcome.into_inner()?));
    Ok(checks.into_iter().filter_map(finish).collect())
}

impl<'a> Check<'a> {
    fn new(
        bundle: &'a Bundle,
        theory: usize,
        entry: &'a Entry,
        kernel: &'a Kernel,
        library: &'a Library<'a>,
    ) -> Option<Self> {
        let path = entry.certificates.get(&kernel.target)?.as_str();
        let claims: Vec<_> = entry.claims.iter().map(|claim| claim.declarations[&kernel.target].as_slice()).collect();
        let needs = library.needed_by(path);
        let files = needs.iter().copied().chain([path]).flat_map(|path| [path, &bundle.manifest.files[path]]);
        let audited = claims.iter().flat_map(|names| names.iter().map(String::as_str).chain([""]));
        let key = Key::new("verdicts", kernel.identity().into_iter().chain(files).chain(audited));
        let job = Job { module: &entry.module, text: String::from_utf8_lossy(&bundle.files[path]), claims };
        Some(Self { job, path, theory, kernel, library, needs, key, outcome: OnceLock::new() })
    }

    fn alone(&self) -> Outcome {
        self.library.built(self.needs.iter().copied())?;
        let library = (!self.needs.is_empty()).then_some(&self.library.folder);
        let outcome = match self.kernel.target {
            Target::Lean => lean::check(self.kernel, library, &self.job),
            Target::Coq => coq::check(self.kernel, library, &self.job),
        };
        outcome.map_err(|failure| library::place_blame(failure, self.path, &self.job.text))
    }

    fn settle(&self, outcome: Outcome, cache: &Cache, listener: Listener) {
        if let Some(acceptance) = outcome.as_ref().ok().filter(|acceptance| !acceptance.is_cached) {
            cache.put(&self.key, acceptance);
        }
        listener(self.theory, self.kernel.target, self.outcome.get_or_init(|| outcome));
    }
}

/// Lean's WebAssembly build takes seconds to start, so linked certificates share its starts.
fn batches<'c, 'a>(checks: &[&'c Check<'a>]) -> Vec<Vec<&'c Check<'a>>> {
    let (shared, single): (Vec<_>, Vec<_>) =
        checks.iter().copied().partition(|check| check.kernel.is_web_assembly() && !check.needs.is_empty());
    let mut batches: Vec<Vec<&Check>> = Vec::new();
    let mut room = 0;
    for check in shared {
        if batches.is_empty() || check.job.text.len() > room {
            batches.push(Vec::new());
            room = BATCH_BYTES;
        }
        room = room.saturating_sub(check.job.text.len());
        batches.last_mut().into_iter().for_each(|batch| batch.push(check));
    }
    batches.into_iter().chain(single.into_iter().map(|check| vec![check])).collect()
}

/// A batch that fails says nothing of its members, so each is then checked alone.
fn check_batch(batch: &[&Check], cache: &Cache, listener: Listener) {
    let together = || {
        let Check { kernel, library, .. } = batch[0];
        library.built(batch.iter().flat_map(|check| check.needs.iter().copied())).ok()?;
        let jobs: Vec<_> = batch.iter().map(|check| &check.job).collect();
        lean::check(kernel, Some(&library.folder), &lean::concatenate(&jobs)).ok()
    };
    let shared = (batch.len() > 1).then(together).flatten();
    for check in batch {
        check.settle(shared.clone().map_or_else(|| check.alone(), Ok), cache, listener);
    }
}
