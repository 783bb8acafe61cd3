//! Puts each certificate to each kernel.
//!
//! A certificate with a cached acceptance is settled at once. The others, and the library files that they import,
//! become tasks, and a task starts when all that it imports have been compiled. Every certificate is settled exactly
//! once, whatever fails on the way.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use super::cache::{Cache, Key};
use super::library::{self, Library};
use super::{Acceptance, InstalledKernel, Job, Outcome, coq, lean, schedule};
use crate::bundle::{Bundle, Entry};
use crate::error::Result;
use crate::export::Target;

/// The most text that one start of a slow Lean is given, unless it is a single certificate.
const BATCH_BYTES: usize = 400_000;

/// One certificate on its way through one kernel.
struct Trial<'a> {
    job: Job<'a>,
    path: &'a str,
    theory: usize,
    kernel: &'a InstalledKernel,
    library: &'a Library<'a>,
    needs: BTreeSet<&'a str>,
    key: Key,
    outcome: OnceLock<Outcome>,
}

/// Is told of a run as it goes, from any thread.
pub trait Observer: Sync {
    fn planned(&self, _tasks: usize) {}
    /// A task has begun, on the file at this path of the bundle.
    fn started(&self, _path: &str) {}
    fn finished(&self) {}
    /// `theory` is a position in the manifest.
    fn settled(&self, _theory: usize, _target: Target, _outcome: &Outcome) {}
}

/// For a caller that waits for the end.
impl Observer for () {}

/// The outcome of every certificate for these kernels, by theory and target.
/// Each is cached, and given to `observer`, as soon as it is known.
pub fn run(
    bundle: &Bundle,
    kernels: &[&InstalledKernel],
    cache: &Cache,
    observer: &dyn Observer,
) -> Result<BTreeMap<(usize, Target), Outcome>> {
    let libraries = kernels.iter().map(|kernel| Library::new(kernel, bundle)).collect::<Result<Vec<_>>>()?;
    let mut trials = Vec::new();
    for (kernel, library) in kernels.iter().zip(&libraries) {
        let theories = bundle.manifest.theories.iter().enumerate();
        trials.extend(theories.filter_map(|(theory, entry)| Trial::new(bundle, theory, entry, kernel, library)));
    }
    trials.sort_by_key(|trial| trial.theory);
    for trial in &trials {
        if let Some(known) = cache.get(&trial.key) {
            trial.settle(Ok(Acceptance { is_cached: true, ..known }), cache, observer);
        }
    }

    let unsettled = || trials.iter().filter(|trial| trial.outcome.get().is_none());
    let open: Vec<_> = unsettled().collect();
    let mut modules = BTreeMap::new();
    for trial in &open {
        modules.extend(trial.needs.iter().map(|&path| (path, trial.library)));
    }
    let modules: Vec<_> = modules.into_iter().collect();
    let batches = batches(&open);

    // The modules are the first tasks, and the batches the rest.
    let task_of = |path: &&str| modules.partition_point(|(other, _)| other < path);
    let module_needs = modules.iter().map(|(path, library)| library.direct_imports(path).iter().map(task_of).collect());
    let batch_needs = batches.iter().map(|batch| batch.iter().flat_map(|trial| &trial.needs).map(task_of).collect());
    let needs: Vec<Vec<usize>> = module_needs.chain(batch_needs).collect();
    observer.planned(needs.len());
    schedule::in_order(&needs, |task| {
        if let Some((path, library)) = modules.get(task) {
            observer.started(path);
            library.build(path, cache);
        } else {
            let batch = &batches[task - modules.len()];
            observer.started(batch[0].path);
            run_batch(batch, cache, observer);
        }
        observer.finished();
    });
    // What never had its turn imports a cycle, and `alone` says so.
    unsettled().for_each(|trial| trial.settle(trial.alone(), cache, observer));
    let finish = |trial: Trial| Some(((trial.theory, trial.kernel.target), trial.outcome.into_inner()?));
    Ok(trials.into_iter().filter_map(finish).collect())
}

impl<'a> Trial<'a> {
    fn new(
        bundle: &'a Bundle,
        theory: usize,
        entry: &'a Entry,
        kernel: &'a InstalledKernel,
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

    fn settle(&self, outcome: Outcome, cache: &Cache, observer: &dyn Observer) {
        if let Ok(acceptance) = &outcome
            && !acceptance.is_cached
        {
            cache.put(&self.key, acceptance);
        }
        observer.settled(self.theory, self.kernel.target, self.outcome.get_or_init(|| outcome));
    }
}

/// Lean's WebAssembly build takes seconds to start, so linked certificates share its starts.
fn batches<'c, 'a>(trials: &[&'c Trial<'a>]) -> Vec<Vec<&'c Trial<'a>>> {
    let (shared, single): (Vec<_>, Vec<_>) =
        trials.iter().copied().partition(|trial| trial.kernel.is_web_assembly() && !trial.needs.is_empty());
    let mut batches: Vec<Vec<&Trial>> = Vec::new();
    let mut room = 0;
    for trial in shared {
        match batches.last_mut() {
            Some(batch) if trial.job.text.len() <= room => batch.push(trial),
            _ => {
                batches.push(vec![trial]);
                room = BATCH_BYTES;
            }
        }
        room = room.saturating_sub(trial.job.text.len());
    }
    batches.into_iter().chain(single.into_iter().map(|trial| vec![trial])).collect()
}

/// A batch that fails says nothing of its members, so each is then checked alone.
fn run_batch(batch: &[&Trial], cache: &Cache, observer: &dyn Observer) {
    let together = || {
        let Trial { kernel, library, .. } = batch[0];
        library.built(batch.iter().flat_map(|trial| trial.needs.iter().copied())).ok()?;
        let jobs: Vec<_> = batch.iter().map(|trial| &trial.job).collect();
        lean::check(kernel, Some(&library.folder), &lean::concatenate(&jobs)).ok()
    };
    let shared = if batch.len() > 1 { together() } else { None };
    for trial in batch {
        let outcome = match &shared {
            Some(acceptance) => Ok(acceptance.clone()),
            None => trial.alone(),
        };
        trial.settle(outcome, cache, observer);
    }
}
