//! `manifest.toml`: what was exported from what, and the hash of every file.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{Consistency, EXPORTER, MANIFEST, SOURCES, VERSION, seal, stays_inside};
use crate::error::{Error, Result};
use crate::export::Target;

/// The newest format. A release reads all formats up to its own.
pub const FORMAT: i64 = 1;
/// Tells this manifest from other programs' files of the same name.
pub const HEADING: &str = "# hml2lean manifest\n";
/// A claim's caveat, or the end of it.
pub(super) const UNSTATED: &str = "it is too large to have a statement in `Plain`";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    pub format: i64,
    /// The release that wrote it.
    pub version: String,
    /// Which build of that release. See [`EXPORTER`].
    pub exporter: Option<String>,
    #[serde(rename = "theory")]
    pub theories: Vec<Entry>,
    /// What the kernels said when an archive was made. A record, never a reason to skip a run.
    #[serde(rename = "verdict", default, skip_serializing_if = "Vec::is_empty")]
    pub verdicts: Vec<Record>,
    /// SHA-256 by path.
    pub files: BTreeMap<String, String>,
}

/// One source file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub source: String,
    pub copy: String,
    pub module: String,
    pub linked: bool,
    pub budget: Option<u64>,
    pub logic: String,
    pub consistency: Consistency,
    /// Whether the source has the declaration `inconsistent`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub declared_inconsistent: bool,
    pub completeness: Completeness,
    /// Why frame completeness does not apply.
    pub impurity: Option<String>,
    pub certificates: BTreeMap<Target, String>,
    /// By the path of each copy that differs from its original in name or in the path of an import.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub originals: BTreeMap<String, Original>,
    #[serde(rename = "axiom", default, skip_serializing_if = "Vec::is_empty")]
    pub axioms: Vec<Axiom>,
    #[serde(rename = "claim")]
    pub claims: Vec<Claim>,
}

impl Entry {
    /// The axioms for which a frame condition was sought, whether or not one was found.
    pub fn examined_axioms(&self) -> impl Iterator<Item = &Axiom> {
        self.axioms.iter().filter(|axiom| axiom.condition.is_some() || axiom.obstacle.is_some())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Original {
    /// The path from the source's folder.
    pub file: String,
    pub sha256: String,
}

/// Named as in the library.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Completeness {
    #[serde(rename = "completeness_K")]
    K,
    #[serde(rename = "frame_completeness")]
    Frames,
    #[serde(rename = "strong_completeness")]
    Models,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axiom {
    pub name: String,
    pub statement: String,
    /// The first-order condition on frames that it defines, if it is of Sahlqvist form.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub condition: Option<String>,
    /// Why it has no `condition`, if one was sought. It is a clause to follow the axiom's name.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub obstacle: Option<String>,
    #[serde(flatten)]
    pub place: ClaimPlace,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClaimPlace {
    /// A path like [`Entry::source`], or a built-in theory as `<smc>`.
    pub file: String,
    pub line: usize,
}

/// Something that the certificates prove.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub kind: ClaimKind,
    pub name: String,
    pub statement: String,
    /// What a reader might take the statement to show, and it does not.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub caveat: Option<String>,
    /// An obligation that was neither proved nor refuted when the source was checked.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub open: bool,
    #[serde(flatten)]
    pub place: Option<ClaimPlace>,
    /// The theory's axioms that it rests on.
    pub axioms: Vec<String>,
    /// The declarations to audit.
    pub declarations: BTreeMap<Target, Vec<String>>,
}

impl Claim {
    pub fn lacks_plain_statement(&self) -> bool {
        self.caveat.as_ref().is_some_and(|caveat| caveat.ends_with(UNSTATED))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ClaimKind {
    Theorem,
    Rule,
    Refutation,
    Obligation,
    /// What a theorem about a program says of the machine's runs.
    Runs,
    /// That an axiom defines its frame condition.
    Condition,
    Metatheory,
    Consistency,
    Inconsistency,
}

/// A kernel's acceptance of one certificate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub certificate: String,
    /// What `--version` printed.
    pub kernel: String,
    pub audit: String,
    /// The kernel's own axioms that the claims use, where the audit tells.
    pub axioms: Option<BTreeSet<String>>,
    /// The claims that it accepted, which are all of them.
    pub accepted: Vec<String>,
}

impl Manifest {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            format: i64,
        }
        let invalid = |problem: String| Error::rejected(format!("{MANIFEST} is not valid: {}", problem.trim_end()));
        let manifest = toml::from_slice::<Self>(bytes);
        // A later format may have another shape.
        let format =
            manifest.as_ref().map(|m| m.format).or_else(|_| toml::from_slice(bytes).map(|v: Versioned| v.format));
        if let Some(format) = format.ok().filter(|&format| format > FORMAT) {
            let message = format!("{MANIFEST} has format {format}, which needs a newer hml2lean than {}", VERSION);
            return Err(Error::unusable(message));
        }
        let manifest = manifest.map_err(|error| invalid(error.to_string()))?;
        manifest.validate().map_err(invalid)?;
        Ok(manifest)
    }

    pub fn to_text(&self) -> String {
        format!("{HEADING}{}", seal::sealed(&self.to_toml()))
    }

    pub(super) fn to_toml(&self) -> String {
        toml::to_string(self).expect("a manifest has only strings, tables and small numbers")
    }

    /// What the manifest says, which proves nothing.
    pub fn is_by_this_exporter(&self) -> bool {
        self.version == VERSION && self.exporter.as_deref() == Some(EXPORTER)
    }

    /// For a message.
    pub fn writer(&self) -> String {
        if self.version == VERSION {
            format!("another build of hml2lean {VERSION}")
        } else {
            format!("hml2lean {}", self.version.escape_debug())
        }
    }

    /// The paths of the copies of a source and its imports.
    pub fn copies_of(&self, entry: &Entry) -> impl Iterator<Item = &String> + use<'_> {
        let folder = copies_folder(&entry.module);
        self.files.range(folder.clone()..).map(|(path, _)| path).take_while(move |path| path.starts_with(&folder))
    }

    /// Paths from a manifest are opened, and its names become part of commands to the kernels.
    fn validate(&self) -> std::result::Result<(), String> {
        let require = |holds: bool, problem: &dyn Fn() -> String| if holds { Ok(()) } else { Err(problem()) };
        require(!self.theories.is_empty(), &|| "it lists no theory".into())?;
        for path in self.files.keys() {
            require(stays_inside(path), &|| format!("the path {path:?} leaves the folder"))?;
        }
        let (mut modules, mut sources) = (BTreeSet::new(), BTreeSet::new());
        for entry in &self.theories {
            let Entry { module, source, .. } = entry;
            require(is_name(module) && !module.contains('.'), &|| format!("{module:?} is not a module name"))?;
            require(modules.insert(module), &|| format!("two theories have the module {module}"))?;
            require(sources.insert(source), &|| format!("two theories have the source {source}"))?;
            require(entry.copy.starts_with(&copies_folder(module)), &|| format!("{} is out of place", entry.copy))?;
            require(!entry.certificates.is_empty() && !entry.claims.is_empty(), &|| {
                format!("{source} claims nothing")
            })?;
            for path in entry.certificates.values().chain([&entry.copy]) {
                require(self.files.contains_key(path), &|| format!("{path} has no hash"))?;
            }
            for (&target, path) in &entry.certificates {
                require(*path == certificate_path(target, module), &|| format!("{path} is not the module {module}"))?;
                for claim in &entry.claims {
                    let names = claim.declarations.get(&target).map_or(&[][..], Vec::as_slice);
                    let named = !names.is_empty() && names.iter().all(|name| is_name(name));
                    require(named, &|| format!("the claim {} names no proper declaration in {path}", claim.name))?;
                }
            }
        }
        Ok(())
    }
}

pub fn certificate_path(target: Target, module: &str) -> String {
    format!("{}/{module}.{}", target.name(), target.extension())
}

/// Where the copies of a module's sources are, with a `/` at its end.
pub fn copies_folder(module: &str) -> String {
    format!("{SOURCES}/{module}/")
}

fn is_name(name: &str) -> bool {
    let is_part = |part: &str| !part.is_empty() && part.chars().all(|c| c.is_alphanumeric() || "_'«»".contains(c));
    name.split('.').all(is_part)
}
