//! The kernels that are asked to judge a bundle.

use std::num::NonZeroU64;

use rayon::prelude::*;

use super::{Cache, InstalledKernel, KernelFailure};
use crate::bundle::{Bundle, Entry};
use crate::error::{Error, Result};
use crate::export::Target;
use crate::project::Project;

pub struct Panel {
    /// Each kernel that was asked for, or why it cannot be run, in the order of [`Target::ALL`].
    pub members: Vec<(Target, Result<InstalledKernel>)>,
}

impl Panel {
    /// Looks for the `named` kernels, or else for each that the bundle has a certificate for.
    pub fn find(
        bundle: &Bundle,
        named: &[Target],
        timeout: Option<NonZeroU64>,
        project: &Project,
        cache: &Cache,
    ) -> Self {
        let is_wanted = |target: &Target| match named {
            [] => bundle.manifest.theories.iter().any(|entry| entry.certificates.contains_key(target)),
            _ => named.contains(target),
        };
        let find = |target| {
            let mut config = project.config.kernel(target).clone();
            config.timeout = timeout.or(config.timeout);
            (target, InstalledKernel::find(target, &config, &project.root, cache))
        };
        Self { members: Target::ALL.into_par_iter().filter(is_wanted).map(find).collect() }
    }

    pub fn installed(&self) -> Vec<&InstalledKernel> {
        self.members.iter().filter_map(|(_, kernel)| kernel.as_ref().ok()).collect()
    }

    pub fn get(&self, target: Target) -> Option<&InstalledKernel> {
        self.installed().into_iter().find(|kernel| kernel.target == target)
    }

    /// The members that cannot be run on this theory, each with the reason.
    pub fn abstentions(&self, entry: &Entry) -> Vec<(Target, KernelFailure)> {
        let mut abstentions = Vec::new();
        for (target, kernel) in &self.members {
            let reason = match kernel {
                Err(missing) => missing.clone(),
                Ok(_) if entry.certificates.contains_key(target) => continue,
                Ok(_) => Error::unusable(format!("there is no certificate; export with --target {}", target.name())),
            };
            abstentions.push((*target, KernelFailure::NotRun(reason)));
        }
        abstentions
    }
}
