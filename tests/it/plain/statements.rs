//! Cuts the statements and definitions of a module out of a certificate's text, wherever its lines break.

use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Language {
    Lean,
    Coq,
}

/// A theorem without its proof.
#[derive(PartialEq, Debug)]
pub struct Statement {
    pub name: String,
    pub binders: String,
    pub body: String,
}

/// All that a plain statement may take from a kernel.
const LEAN_WORDS: &str = "Type Prop True False List.Nodup Nat Bool true false decide fun bif then else";
const COQ_WORDS: &str = "Type Prop True False NoDup N bool true false forall exists fun if then else";

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Splits at the first colon outside brackets.
fn at_colon(text: &str) -> (&str, &str) {
    let mut depth = 0;
    let colon = text.find(|c: char| {
        depth += i32::from("({".contains(c)) - i32::from(")}".contains(c));
        c == ':' && depth == 0
    });
    let (before, after) = text.split_at(colon.unwrap_or_else(|| panic!("no colon in {text}")));
    (before.trim(), after[1..].trim())
}

/// Names, without guillemets, and each other character by itself.
fn tokens(text: &str) -> Vec<String> {
    let is_in_name = |c: char| c.is_alphanumeric() || "_'.".contains(c);
    let characters = Vec::from_iter(text.chars().filter(|c| !"«»".contains(*c)));
    let runs = characters.chunk_by(|&one, &next| is_in_name(one) && is_in_name(next)).map(String::from_iter);
    runs.map(|run| run.trim().trim_end_matches('.').to_owned()).filter(|token| !token.is_empty()).collect()
}

fn is_name(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphabetic() || c == '_')
}

/// The names that stand after a quantifier, or between an opening bracket and a colon.
fn bound(tokens: &[String]) -> BTreeSet<&str> {
    let mut bound = BTreeSet::new();
    for (at, token) in tokens.iter().enumerate() {
        let names = &tokens[at + 1..][..tokens[at + 1..].iter().take_while(|next| is_name(next)).count()];
        let has_type = tokens.get(at + 1 + names.len()).is_some_and(|next| next == ":");
        if ["forall", "exists", "fun", "∀", "∃"].contains(&token.as_str()) || (has_type && "({".contains(token)) {
            bound.extend(names.iter().map(String::as_str));
        }
    }
    bound
}

impl Language {
    pub const ALL: [Self; 2] = [Self::Lean, Self::Coq];

    pub fn name(self) -> &'static str {
        self.choose("lean", "coq")
    }

    fn choose<T>(self, lean: T, coq: T) -> T {
        if self == Self::Lean { lean } else { coq }
    }

    /// The text of a module, which Lean may open more than once.
    fn module(self, certificate: &str, name: &str) -> String {
        let start = self.choose(format!("\nnamespace {name}\n"), format!("\nModule {name}.\n"));
        let end = self.choose(format!("\nend {name}\n"), format!("\nEnd {name}.\n"));
        certificate.split(&start).skip(1).map(|rest| format!("\n{}\n\n", rest.split_once(&end).unwrap().0)).collect()
    }

    pub fn statements(self, certificate: &str, module: &str) -> Vec<Statement> {
        let statement = |theorem: &str| {
            let text = one_line(theorem.split_once(self.choose(":=", ".\nProof.")).unwrap().0);
            let (name, rest) = text.split_once(' ').unwrap();
            let (binders, body) = at_colon(rest);
            Statement { name: name.replace(['«', '»'], ""), binders: binders.into(), body: body.into() }
        };
        self.module(certificate, module).split(self.choose("\ntheorem ", "\nTheorem ")).skip(1).map(statement).collect()
    }

    /// Those of `Plain`, each from its name on.
    fn definitions(self, certificate: &str) -> Vec<String> {
        let module = self.module(certificate, self.choose("Plain", "PlainDefinitions"));
        let starts = module.split(self.choose("\nnoncomputable def ", "\nDefinition ")).skip(1);
        starts.map(|rest| one_line(rest.split("\n\n").next().unwrap())).collect()
    }

    /// The names in a module's statements, and in the definitions of `Plain`, that are neither bound there, nor defined
    /// in `Plain`, nor the kernel's own.
    pub fn other_names(self, certificate: &str, module: &str) -> BTreeSet<String> {
        let definitions = Vec::from_iter(self.definitions(certificate).iter().map(|text| tokens(text)));
        let mut known = BTreeSet::from_iter(self.choose(LEAN_WORDS, COQ_WORDS).split(' '));
        known.extend(definitions.iter().map(|tokens| tokens[0].as_str()));
        let statements = self.statements(certificate, module);
        let statements = statements.iter().map(|each| tokens(&format!("{} : {}", each.binders, each.body)));
        let mut others = BTreeSet::new();
        for tokens in statements.chain(definitions.clone()) {
            let bound = bound(&tokens);
            let is_other =
                |token: &&String| is_name(token) && !known.contains(&token[..]) && !bound.contains(&token[..]);
            others.extend(tokens.iter().filter(is_other).cloned());
        }
        others
    }

    /// What a file of restatements starts with. It imports nothing of ours.
    pub fn preamble(self) -> &'static str {
        self.choose(
            "set_option autoImplicit false\nset_option linter.unusedVariables false\n",
            "From Coq Require Import BinNat List.\nImport ListNotations.\nOpen Scope N_scope.\n",
        )
    }

    /// The definitions of `Plain` and a module's statements, as propositions in a module `name`.
    pub fn restated(self, certificate: &str, module: &str, name: &str) -> String {
        let (define, stop) = self.choose(("noncomputable def", ""), ("Definition", "."));
        let mut text = format!("{} {name}{stop}\n", self.choose("namespace", "Module"));
        text.extend(self.definitions(certificate).iter().map(|definition| format!("{define} {definition}\n")));
        for (at, Statement { binders, body, .. }) in self.statements(certificate, module).iter().enumerate() {
            text += &format!("{define} _statement_{at} {binders} : Prop := {body}{stop}\n");
        }
        text + &format!("{} {name}{stop}\n", self.choose("end", "End"))
    }
}

impl Statement {
    /// The names of its own binders, hypotheses among them.
    pub fn binder_names(&self) -> BTreeSet<String> {
        let (mut names, mut depth, mut is_before_colon) = (BTreeSet::new(), 0, false);
        for token in tokens(&self.binders) {
            match token.as_str() {
                "(" => (depth, is_before_colon) = (depth + 1, depth == 0),
                ")" => depth -= 1,
                ":" => is_before_colon = false,
                _ if is_before_colon => drop(names.insert(token)),
                _ => {}
            }
        }
        names
    }
}
