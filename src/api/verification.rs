//! The kernels' verdicts, as the library gives them.

use std::collections::BTreeMap;

use super::Error;
use crate::export::Target;
use crate::verify::{Case, Judgement, Outcome, Panel, Verdict, Warning, WarningKind};

/// What the kernels said of a folder or an archive.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verification {
    /// By source, then by kernel, then in the order of the claims.
    pub verdicts: Vec<ClaimVerdict>,
    /// What `hml2lean verify` would warn of, such as a source that has changed since the export.
    pub warnings: Vec<Warning>,
    /// The sources that were not found, and so may have changed since the export. For an archive, every source.
    pub not_compared: Vec<String>,
    /// Whether another release wrote the stored certificates. The verdicts are then on fresh ones from the same
    /// sources, and the stored ones were not run.
    pub exported_afresh: bool,
}

/// One kernel's verdict on one claim of the manifest.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ClaimVerdict {
    /// The source's name in the manifest.
    pub source: String,
    /// The claim's name, such as that of a theorem.
    pub claim: String,
    pub target: Target,
    pub verdict: Verdict,
    /// Why it was not accepted, where the kernel or the audit said.
    pub reason: Option<String>,
    /// Where the claim says less than it seems to, such as of a countermodel whose numbers are not the numbers.
    pub caveat: Option<String>,
}

impl Verification {
    /// Fails unless every member of the panel has accepted every claim.
    pub(super) fn of(
        case: &Case,
        panel: &Panel,
        mut outcomes: BTreeMap<(usize, Target), Outcome>,
    ) -> Result<Self, Error> {
        let theories = &case.bundle.manifest.theories;
        for (theory, entry) in theories.iter().enumerate() {
            for (target, reason) in panel.abstentions(entry) {
                outcomes.insert((theory, target), Err(reason));
            }
        }
        let (mut warnings, mut verdicts, mut unfit) = (case.warnings(), Vec::new(), None);
        for ((theory, target), outcome) in outcomes {
            if let Some(why) = case.unfit_kernel(panel, target, &outcome) {
                unfit = Some(Error::NoKernel { target, message: why.message });
            }
            let entry = &theories[theory];
            let judgement = Judgement::new(&case.bundle, entry, target, outcome);
            for warning in judgement.warnings() {
                warnings.push(Warning {
                    kind: WarningKind::Kernel,
                    source: Some(entry.source.clone()),
                    kernel: Some(target),
                    message: format!("{}, {warning}", entry.certificates[&target]),
                });
            }
            for (position, claim) in entry.claims.iter().enumerate() {
                verdicts.push(ClaimVerdict {
                    source: entry.source.clone(),
                    claim: claim.name.clone(),
                    target,
                    verdict: judgement.verdict(position),
                    reason: judgement.reason(position).map(str::to_owned),
                    caveat: claim.caveat.clone(),
                });
            }
        }
        // One kernel's rejection matters more than that the other could not run.
        if let Some(unfit) = unfit
            && verdicts.iter().all(|claim| claim.verdict != Verdict::Rejected)
        {
            return Err(unfit);
        }
        let is_verified = verdicts.iter().all(|claim| claim.verdict == Verdict::Accepted);
        let not_compared = match &case.on_disk {
            Some(comparison) => comparison.absent.clone(),
            None => theories.iter().map(|entry| entry.source.clone()).collect(),
        };
        let verification = Self { verdicts, warnings, not_compared, exported_afresh: case.is_renewed() };
        if is_verified { Ok(verification) } else { Err(Error::NotVerified { verification }) }
    }

    /// For a message. A rejection is named before any other failure, which it may have caused.
    pub(super) fn first_failure(&self) -> String {
        let rejected = self.verdicts.iter().find(|claim| claim.verdict == Verdict::Rejected);
        let failed = rejected.or_else(|| self.verdicts.iter().find(|claim| claim.verdict != Verdict::Accepted));
        let Some(failed) = failed else { return "not verified".into() };
        let ClaimVerdict { source, claim, target, verdict, reason, .. } = failed;
        let reason = reason.as_ref().map(|reason| format!("\n{reason}")).unwrap_or_default();
        format!("not verified: {}'s verdict on `{claim}` in {source} is {verdict}{reason}", target.title())
    }
}
