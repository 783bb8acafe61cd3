//! Exports a bundle's sources again. Hashes can be rewritten; this shows what the certificates prove.
//!
//! Lean and Coq files can state anything and run programs, so no stored byte goes to a kernel unless it has been
//! reproduced here. What a manifest says of its own writer only chooses between two safe outcomes.

use rayon::prelude::*;

use super::archive::README;
use super::build::{Part, modules};
use super::{Accepted, Bundle, Entry, MANIFEST, Recipe, VERSION, claims};
use crate::error::{Error, Result};
use crate::export::Target;

/// What exporting a bundle's sources again shows of it.
pub enum Replay {
    /// Every file and claim is what this exporter makes of the sources.
    Reproduced,
    /// Another exporter wrote it. These fresh certificates make all of its claims.
    Renewed(Bundle),
    /// Another exporter wrote it, from a source that this one rejects for this reason.
    Impossible(Error),
}

impl Bundle {
    /// Fails if the bundle is known to say something other than its sources.
    pub fn replay(&self) -> Result<Replay> {
        let mismatch = |how: &str| format!("the certificates do not match their sources: {how}");
        let forged = |how: &str| {
            let note = format!("the manifest says that this very build of hml2lean {VERSION} wrote them");
            Error::rejected(format!("{}\nnote: {note}, and it writes something else", mismatch(how)))
        };
        let fresh = match self.export_again() {
            Ok(fresh) => fresh,
            Err(error) if self.manifest.is_by_this_exporter() => return Err(forged(&error.message)),
            Err(error) => return Ok(Replay::Impossible(error)),
        };
        let Some(difference) = self.difference_from(&fresh) else { return Ok(Replay::Reproduced) };
        if self.manifest.is_by_this_exporter() {
            return Err(forged(&difference));
        }
        match claims::unsupported(&self.manifest, &fresh.manifest) {
            Some(claim) => Err(Error::rejected(mismatch(&claim))),
            None => Ok(Replay::Renewed(fresh)),
        }
    }

    fn export_again(&self) -> Result<Self> {
        let entries = &self.manifest.theories;
        let modules = modules(&entries.iter().map(|entry| entry.source.as_str()).collect(), entries);
        let part = |entry: &Entry| {
            let source = Accepted::from_copies(entry, &self.files)?;
            Ok(Part::new(source, &modules[&entry.source], &Recipe::of(entry)))
        };
        // Collecting twice makes it the first failure that is reported, on any number of threads.
        let parts: Vec<Result<Part>> = entries.par_iter().with_max_len(1).map(part).collect();
        let mut fresh = Self::assemble(parts.into_iter().collect::<Result<_>>()?);
        if self.files.contains_key(README) {
            fresh.add_verdicts(Vec::new());
        }
        Ok(fresh)
    }

    /// The first way in which the files or the claims differ.
    fn difference_from(&self, fresh: &Self) -> Option<String> {
        for path in self.files.keys().chain(fresh.files.keys()) {
            match (self.files.get(path), fresh.files.get(path)) {
                (stored, fresh) if stored == fresh => {}
                (None, _) => return Some(format!("{path} is missing")),
                (_, None) => return Some(format!("{path} is extra: no source gives it")),
                _ => return Some(format!("{path} is not what the sources give")),
            }
        }
        let is_misdescribed = self.manifest.theories != fresh.manifest.theories;
        is_misdescribed.then(|| format!("{MANIFEST} does not say what the sources state"))
    }

    /// The position of the claim, if any, that each of these lines of a certificate belongs to.
    pub fn claims_at(&self, entry: &Entry, target: Target, lines: &[Option<usize>]) -> Vec<Option<usize>> {
        let source = Accepted::from_copies(entry, &self.files).ok();
        let fresh = source.map(|source| Recipe::of(entry).certificate(&source, target, &entry.module));
        let fresh = fresh.filter(|fresh| fresh.text.as_bytes() == self.files[&entry.certificates[&target]]);
        let claim = |line: Option<usize>| {
            let subject = fresh.as_ref()?.subject_at(line?)?;
            let position = fresh.as_ref()?.audits.iter().position(|audit| audit.subject == subject)?;
            (position < entry.claims.len()).then_some(position)
        };
        lines.iter().copied().map(claim).collect()
    }
}
