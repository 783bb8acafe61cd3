//! What a check keeps for an editor: each file's concrete tree, and the way from each name to its definition.
//!
//! A definition is known by its [`Site`]. The scope stores that with every name anyway, so recording a use takes only
//! a look-up, and the table cannot disagree with what the checker took the name for.

use rustc_hash::FxHashMap;

use super::scope::Site;
use crate::kernel::{Formula, Kernel, Sort, Theorem};
use crate::syntax::concrete::ConcreteTree;

pub struct SourceAnalysis {
    /// Indexed like [`crate::theory::Theory::files`].
    pub trees: Vec<ConcreteTree>,
    /// In the order they were made.
    pub definitions: Vec<NameDefinition>,
    /// By file and place. A name that means nothing has none, and a notation has one for each of its tokens.
    pub uses: Vec<NameUse>,
}

#[derive(Clone, Copy)]
pub struct NameUse {
    pub site: Site,
    /// An index into [`SourceAnalysis::definitions`].
    pub definition: usize,
}

pub struct NameDefinition {
    /// For a notation, its pattern in quotes.
    pub name: String,
    pub kind: NameKind,
    /// A built-in rule has none.
    pub site: Option<Site>,
    /// The sorts that an operator, abbreviation or notation takes.
    pub arguments: Vec<Sort>,
    /// That of the formula that it makes or states.
    pub sort: Option<Sort>,
    /// For a notation, the index of its operator or abbreviation.
    pub stands_for: Option<usize>,
    /// A theorem's hypotheses, or a rule's premises.
    pub given: Vec<Formula>,
    pub statement: Option<Formula>,
    /// For a theorem, rule or step: whether it was derived, and from nothing that failed.
    pub is_derived: Option<bool>,
    pub(super) proof: Option<Theorem>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    /// What an import names. Its site is the start of the file.
    File,
    Sort,
    Operator,
    Abbreviation,
    Notation,
    Prop,
    Nominal,
    Constant,
    Variable,
    /// Of an abbreviation or a rule.
    Parameter,
    /// All numerals have the declaration `numerals` for their definition.
    Numerals,
    Axiom,
    Theorem,
    Rule,
    Refutation,
    /// A theorem or rule of `hybrid`, which has no one sort.
    Lemma,
    BuiltInRule,
    Premise,
    Step,
    /// A fact with a syntax error after its name.
    Unreadable,
}

impl NameKind {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::File => "file",
            Self::Sort => "sort",
            Self::Operator => "op",
            Self::Abbreviation => "abbrev",
            Self::Notation => "notation",
            Self::Prop => "prop",
            Self::Nominal => "nominal",
            Self::Constant => "const",
            Self::Variable => "var",
            Self::Parameter => "parameter",
            Self::Numerals => "numerals",
            Self::Axiom => "axiom",
            Self::Theorem => "theorem",
            Self::Rule => "rule",
            Self::Refutation => "refute",
            Self::Lemma => "lemma",
            Self::BuiltInRule => "built-in-rule",
            Self::Premise => "premise",
            Self::Step => "step",
            Self::Unreadable => "unreadable",
        }
    }
}

impl NameDefinition {
    pub(super) fn new(name: &str, kind: NameKind, site: Site) -> Self {
        Self {
            name: name.to_owned(),
            kind,
            site: Some(site),
            arguments: Vec::new(),
            sort: None,
            stands_for: None,
            given: Vec::new(),
            statement: None,
            is_derived: None,
            proof: None,
        }
    }

    pub(super) fn of_sort(self, arguments: &[Sort], sort: Sort) -> Self {
        Self { arguments: arguments.to_vec(), sort: Some(sort), ..self }
    }

    pub(super) fn stating(self, kernel: &Kernel, given: &[Formula], statement: Formula) -> Self {
        Self { given: given.to_vec(), statement: Some(statement), sort: Some(kernel.sort(statement)), ..self }
    }

    pub(super) fn proved_by(self, proof: Theorem) -> Self {
        Self { proof: Some(proof), ..self }
    }
}

/// An analysis in the making.
#[derive(Default)]
pub(super) struct Recording {
    /// In the order in which the files end, each with its index.
    trees: Vec<(usize, ConcreteTree)>,
    definitions: Vec<NameDefinition>,
    uses: Vec<NameUse>,
    by_site: FxHashMap<Site, usize>,
    built_in_rules: FxHashMap<&'static str, usize>,
}

impl Recording {
    pub fn add_tree(&mut self, file: usize, tree: ConcreteTree) {
        self.trees.push((file, tree));
    }

    pub fn define(&mut self, definition: NameDefinition) {
        self.by_site.extend(definition.site.map(|site| (site, self.definitions.len())));
        self.definitions.push(definition);
    }

    pub fn definition_at(&self, site: Site) -> Option<usize> {
        self.by_site.get(&site).copied()
    }

    pub fn add_use(&mut self, site: Site, defined_at: Site) {
        self.uses.extend(self.definition_at(defined_at).map(|definition| NameUse { site, definition }));
    }

    pub fn add_use_of_built_in(&mut self, site: Site, rule: &'static str) {
        let definition = *self.built_in_rules.entry(rule).or_insert_with(|| {
            let definition = NameDefinition::new(rule, NameKind::BuiltInRule, site);
            self.definitions.push(NameDefinition { site: None, ..definition });
            self.definitions.len() - 1
        });
        self.uses.push(NameUse { site, definition });
    }

    /// Gives the definitions of one file another index.
    pub fn move_definitions(&mut self, from: usize, to: usize) {
        let sites = self.definitions.iter_mut().filter_map(|definition| definition.site.as_mut());
        for site in sites.filter(|site| site.file == from) {
            site.file = to;
        }
    }

    pub fn finish(self, kernel: &Kernel) -> SourceAnalysis {
        let Self { mut trees, mut definitions, mut uses, .. } = self;
        trees.sort_by_key(|(file, _)| *file);
        let trees: Vec<ConcreteTree> = trees.into_iter().map(|(_, tree)| tree).collect();

        let rests_on_gap = rests_on_gaps(kernel);
        for definition in &mut definitions {
            if matches!(definition.kind, NameKind::Theorem | NameKind::Rule | NameKind::Step) {
                definition.is_derived = Some(definition.proof.is_some_and(|proof| !rests_on_gap[proof.index()]));
            }
        }

        uses.extend(all_tokens_of_notations(&trees, &definitions, &uses));
        uses.sort_by_key(|one| one.site);
        uses.dedup_by_key(|one| one.site);
        SourceAnalysis { trees, definitions, uses }
    }
}

/// For each of the kernel's steps, whether it is a gap or rests on one.
fn rests_on_gaps(kernel: &Kernel) -> Vec<bool> {
    let mut rests: Vec<bool> = Vec::new();
    for step in kernel.steps() {
        rests.push(kernel.is_gap(step) || kernel.grounds(step).any(|ground| rests[ground.index()]));
    }
    rests
}

/// A formula's tree has only the first token of a notation. The others share its node in the concrete tree.
fn all_tokens_of_notations(trees: &[ConcreteTree], definitions: &[NameDefinition], uses: &[NameUse]) -> Vec<NameUse> {
    let mut by_file_and_node = FxHashMap::default();
    for first in uses.iter().filter(|one| definitions[one.definition].kind == NameKind::Notation) {
        let node = trees[first.site.file].token_at(first.site.span.start).and_then(|token| token.parent);
        by_file_and_node.extend(node.map(|node| ((first.site.file, node), first.definition)));
    }
    let mut all = Vec::new();
    for (file, tree) in trees.iter().enumerate() {
        for token in tree.tokens.iter().filter(|token| !token.kind.is_trivia()) {
            if let Some(&definition) = token.parent.and_then(|node| by_file_and_node.get(&(file, node))) {
                all.push(NameUse { site: Site { file, span: token.span }, definition });
            }
        }
    }
    all
}
