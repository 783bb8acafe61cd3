//! Holds what another exporter's manifest claims against what its sources give now.
//!
//! Releases word their certificates differently, and later ones prove more. So a stored manifest may say less than
//! a fresh one, but never more, and it may hide no axiom.

use std::collections::{BTreeMap, BTreeSet};

use super::manifest::{Axiom, copies_folder};
use super::{Claim, ClaimKind, Completeness, Consistency, Entry, MANIFEST, Manifest};

/// The first thing that the stored manifest says and the fresh one does not bear out.
pub fn unsupported(stored: &Manifest, fresh: &Manifest) -> Option<String> {
    let by_source: BTreeMap<_, _> = fresh.theories.iter().map(|entry| (&entry.source, entry)).collect();
    stored.theories.iter().find_map(|entry| {
        let renewed = by_source[&entry.source];
        let used = copies(fresh, renewed);
        if let Some(copy) = copies(stored, entry).into_iter().find(|copy| !used.contains(copy)) {
            return Some(format!("{}{copy} is extra: no source imports it", copies_folder(&entry.module)));
        }
        let said = [of_theory, of_axioms, of_conditions, of_claims].into_iter().find_map(|of| of(entry, renewed));
        Some(format!("{MANIFEST} does not say what the sources state: in {}, it {}", entry.source, said?))
    })
}

impl Manifest {
    /// Where an earlier release said more of consistency than a fresh export does, or knew less, corrects it.
    /// The reasons why axioms have no frame condition are taken over too, since no kernel checks those.
    pub fn take_doubts_from(&mut self, fresh: &Manifest) {
        let by_source: BTreeMap<_, _> = fresh.theories.iter().map(|entry| (&entry.source, entry)).collect();
        for entry in &mut self.theories {
            let renewed = by_source[&entry.source];
            if entry.consistency != Consistency::NotShown || renewed.consistency == Consistency::Inconsistent {
                (entry.consistency, entry.declared_inconsistent) = (renewed.consistency, renewed.declared_inconsistent);
            }
            let obstacles: BTreeMap<_, _> =
                renewed.axioms.iter().map(|axiom| (stated(axiom), &axiom.obstacle)).collect();
            for axiom in &mut entry.axioms {
                axiom.obstacle = obstacles.get(&stated(axiom)).and_then(|obstacle| (*obstacle).clone());
            }
            let caveats: BTreeMap<_, _> = renewed.claims.iter().map(|claim| (gist(claim), &claim.caveat)).collect();
            for claim in &mut entry.claims {
                claim.caveat = caveats.get(&gist(claim)).and_then(|caveat| (*caveat).clone());
            }
        }
    }
}

fn copies<'a>(manifest: &'a Manifest, entry: &Entry) -> BTreeSet<&'a str> {
    let folder = copies_folder(&entry.module).len();
    manifest.copies_of(entry).map(|path| &path[folder..]).collect()
}

fn of_theory(stored: &Entry, fresh: &Entry) -> Option<String> {
    if stored.logic != fresh.logic {
        return Some(format!("names the logic {}", stored.logic));
    }
    // Completeness for models is the least that a certificate proves.
    if stored.completeness != fresh.completeness && stored.completeness != Completeness::Models {
        return Some("claims completeness for frames".into());
    }
    let is_borne_out = match (stored.consistency, fresh.consistency) {
        (Consistency::NotShown, _) => true,
        // Release 0.1.0 had one word for both.
        (Consistency::FiniteFrame, Consistency::FrameWithoutNumbers) => true,
        (stored, fresh) => stored.once_verified() == fresh.once_verified(),
    };
    (!is_borne_out).then(|| format!("says \"{}\"", stored.consistency.describe(true)))
}

fn of_axioms(stored: &Entry, fresh: &Entry) -> Option<String> {
    let listed: BTreeSet<_> = stored.axioms.iter().map(stated).collect();
    let declared: BTreeSet<_> = fresh.axioms.iter().map(stated).collect();
    if let Some((name, statement)) = listed.difference(&declared).next() {
        return Some(format!("lists the axiom `{name}` as `{statement}`"));
    }
    let hidden = fresh.axioms.iter().find(|axiom| !listed.contains(&stated(axiom)))?;
    Some(format!("leaves out the axiom `{}`", hidden.name))
}

fn of_conditions(stored: &Entry, fresh: &Entry) -> Option<String> {
    let found: BTreeSet<_> = fresh.axioms.iter().map(|axiom| (stated(axiom), &axiom.condition)).collect();
    stored.axioms.iter().find_map(|axiom| {
        let condition = axiom.condition.as_ref()?;
        let is_borne_out = found.contains(&(stated(axiom), &axiom.condition));
        (!is_borne_out).then(|| format!("gives the axiom `{}` the frame condition `{condition}`", axiom.name))
    })
}

/// What two axioms must share to be the same.
fn stated(axiom: &Axiom) -> (&str, &str) {
    (&axiom.name, &axiom.statement)
}

fn of_claims(stored: &Entry, fresh: &Entry) -> Option<String> {
    let proved: BTreeMap<_, _> = fresh.claims.iter().map(|claim| (gist(claim), claim)).collect();
    stored.claims.iter().find_map(|claim| {
        let Some(renewed) = proved.get(&gist(claim)) else {
            return Some(format!("claims `{}` as `{}`", claim.name, claim.statement));
        };
        let hidden = renewed.axioms.iter().find(|axiom| !claim.axioms.contains(axiom))?;
        Some(format!("says that `{}` does not rest on `{hidden}`", claim.name))
    })
}

/// What two claims must share to be the same. An obligation's name is only its number.
fn gist(claim: &Claim) -> (ClaimKind, &str, &str) {
    let name = if claim.kind == ClaimKind::Obligation { "" } else { &claim.name };
    (claim.kind, name, &claim.statement)
}
