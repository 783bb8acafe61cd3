//! Whatever the user calls a thing, both kernels accept the certificate and it says the same.
//!
//! The names are harvested from the templates and from generated text, so a word that the exporter
//! starts to use is tried here without being listed.

use std::collections::BTreeSet;
use std::fs;

use crate::support::{Sandbox, repository};

/// Words that a kernel or the exporter has a use for, though no template need show them.
const NOTORIOUS: &str =
    "Nat some Ops_ind Sorts_rec Ops_rect Sorts_sind rec casesOn noConfusion toCtorIdx mk S O nat None
    none List Spec app eq_refl bif recall idbg f1 d1 v1 obligation_1 part_1 t_valid t_runs t sort_t op_t t_dual
    ctorIdx recOn below this main Standard left tt I Z fun";

/// Words that plain statements use or give out. Their own names for worlds give way to the user's.
const OF_PLAIN_STATEMENTS: &str = "True False N Nat bool Bool true false decide NoDup List Logic Datatypes BinNums
    Read ReadNumbers Witness OnFrame Plain PlainDefinitions HML w w' v v' u x y z number some_S distinct_S T T_defines";

/// Names of the theories below that play no role. They have hats, so no harvested word is among them.
const HATS: [char; 2] = ['Â', 'ž'];

/// How many props share one plain statement.
const CHUNK: usize = 25;

fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'')
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_in_word(c)).filter(|word| !word.is_empty())
}

/// The text without what stands between each opening and the next closing.
fn without(text: &str, pairs: &[(&str, &str)]) -> String {
    pairs.iter().fold(text.to_owned(), |text, &(opening, closing)| {
        let mut pieces = text.split(opening);
        let first = pieces.next().unwrap_or_default();
        let rest = pieces.map(|piece| piece.split_once(closing).map_or("", |(_, after)| after));
        std::iter::once(first).chain(rest).collect::<Vec<_>>().join(" ")
    })
}

fn code(text: &str) -> String {
    without(text, &[("{#", "#}"), ("{%", "%}"), ("{{", "}}"), ("(*", "*)"), ("/-", "-/"), ("-- ", "\n"), ("# ", "\n")])
}

/// A kind of theory, with a list of names for each of its roles.
#[derive(Clone, Copy)]
struct Kind {
    file: &'static str,
    roles: usize,
    source: fn(&[Vec<String>]) -> String,
    /// The built-in theories that it imports, whose names are not the user's to give.
    imports: &'static [&'static str],
}

const PLAIN: Kind = Kind { file: "plain", roles: 10, source: plain, imports: &[] };
const MACHINE: Kind = Kind { file: "machine", roles: 7, source: machine, imports: &["nat", "pdl", "smc"] };

fn each(names: &[String], line: impl Fn(&str) -> String) -> String {
    names.iter().map(|name| line(name)).collect::<Vec<_>>().join("\n")
}

/// Has all that `Spec` can declare, and ends by using all of it after the names in the roles.
fn plain(names: &[Vec<String>]) -> String {
    let [props, sorts, ops, constants, variables, abbreviations, axioms, rules, theorems, refuted] = names else {
        unreachable!()
    };
    [
        "sort Ŝ, Ŧ\nnumerals Ŧ\nfunctional op ĝ : Ŧ -> Ŝ\nop ď : Ŝ -> Ŝ\nprop ŵ : Ŝ\nnominal ĵ : Ŝ".to_owned(),
        each(sorts, |name| format!("sort {name}")),
        each(ops, |name| format!("op {name} : Ŝ -> Ŝ")),
        each(props, |name| format!("prop {name} : Ŝ")),
        each(constants, |name| format!("const {name} : Ŝ")),
        each(abbreviations, |name| format!("abbrev {name}(â : Ŝ) := ~â")),
        "const ĉ : Ŝ\nvar ŷ : Ŝ".to_owned(),
        each(axioms, |name| format!("axiom {name} : ĵ -> ĵ")),
        "axiom Ť : ŵ -> ď(ŵ)".to_owned(),
        format!(
            "theorem ŝ : ŵ -> ŵ {} {} {} by Taut",
            each(props, |name| format!("\\/ {name}")),
            each(constants, |name| format!("\\/ @{name} ŵ")),
            each(ops, |name| format!("\\/ {name}#(ŵ)")) + &each(abbreviations, |name| format!("\\/ {name}(ŵ)")),
        ),
        // A plain statement takes only so many props. These bring `True`, `False` and the numerals into their scope.
        each(&Vec::from_iter(props.chunks(CHUNK).map(|chunk| chunk.join(" \\/ "))), |some| {
            format!("theorem ŝ{} : ď(ĝ(1)) \\/ bot \\/ {some} -> top by Taut", words(some).next().unwrap())
        }),
        each(rules, |name| format!("rule {name} (Â : Ŝ) conclusion Â -> Â by Taut")),
        each(theorems, |name| format!("theorem {name} : ŵ |- ŵ by PL")),
        each(refuted, |name| format!("refute {name} : ŵ")),
        "theorem ĥ : @ĵ ĉ /\\ ĝ#(150), exists ŷ. ŷ |- ~bot <-> (forall ŷ. top) \\/ top by auto".to_owned(),
        format!(
            "rule ř (Â : Ŝ) (term ť : Ŧ) (nominal ķ : Ŝ) (var ź : Ŝ) {} (fresh ķ in Â, ĵ) (fresh ź in Â, ŷ, ť)
             premise ĥ : @ķ Â conclusion Â proof 1. Â by NameAt ĥ qed",
            each(variables, |name| format!("(var {name} : Ŝ)")),
        ),
    ]
    .join("\n")
}

/// Has every kind of declaration that `Standard` and `Programs` can have.
fn machine(names: &[Vec<String>]) -> String {
    let [identifiers, sorts, functions, constants, variables, axioms, theorems] = names else { unreachable!() };
    let sum = format!("â {}", each(variables, |name| format!("+ {name}")));
    [
        "import smc\nsort Ĉ\ndistinct const ĉ, ď : Ĉ\ndistinct const ŝ : Var".to_owned(),
        "var ŵ : ValStack\nvar ĥ : Mem\nvar â : Nat\nprop Ĝ : Config\nnominal ĵ : Config".to_owned(),
        each(sorts, |name| format!("sort {name}")),
        each(functions, |name| format!("functional op {name} : -> Nat")),
        each(constants, |name| format!("const {name} : Nat")),
        each(identifiers, |name| format!("distinct const {name} : Var")),
        each(variables, |name| format!("var {name} : Nat")),
        each(axioms, |name| format!("axiom {name} : |-[Config] @true (â <= â)")),
        format!(
            "axiom ą : |-[Config] @true (5 == â {} {})",
            each(functions, |name| format!("+ {name}")),
            each(constants, |name| format!("+ {name}")),
        ),
        each(theorems, |name| format!("theorem {name} : Ĝ -> [c(skip)] Ĝ by Askip")),
        format!("theorem ĺ : |-[Nat] @true (â <= {sum}) by Arith"),
        format!("theorem ń : |-[Nat] @true (({sum}) / â <= {sum}) by Arith"),
        format!("theorem ř : <ŵ, ĥ> -> [c(ŝ := {sum})] top \\/ <ŵ, ĥ> \\/ top by Taut"),
        format!("theorem ĝ : ĵ /\\ Ĝ -> [c({})] Ĝ \\/ Ĝ by Taut", ["ŝ := 1"; 25].join("; ")),
    ]
    .join("\n")
}

impl Kind {
    /// Names that mean nothing to anyone, as many in each role as there are here.
    fn neutral(names: &[Vec<String>]) -> Vec<Vec<String>> {
        let role = |(role, names): (usize, &Vec<String>)| (0..names.len()).map(|at| format!("ž{role}ž{at}ž")).collect();
        names.iter().enumerate().map(role).collect()
    }

    fn certificates(self, names: &[Vec<String>]) -> [String; 2] {
        let sandbox = Sandbox::new().with("a.hml", (self.source)(names));
        sandbox.run(["a.hml", "--link"]).exits(0);
        ["certs/lean/a.lean", "certs/coq/a.v"].map(|path| code(&sandbox.read(path)))
    }

    /// Those of the words that a source of this kind may declare.
    fn free<'a>(self, candidates: impl Iterator<Item = &'a str>) -> Vec<String> {
        let mut taken =
            "logic sort op const prop nominal var axiom theorem refute proof qed by top bot forall exists".to_owned();
        for theory in self.imports {
            let declares = |line: &&str| {
                ["sort", "op", "const", "functional", "injection", "abbrev", "notation"]
                    .contains(&words(line).next().unwrap_or_default())
            };
            let text = read(&format!("theories/{theory}.hml"));
            taken.extend(text.lines().filter(declares).flat_map(|line| [" ", line]));
        }
        let taken: BTreeSet<&str> = words(&taken).chain(["Askip", "Taut", "PL", "Arith", "NameAt", "auto"]).collect();
        let has_hat = |word: &str| word.contains(|c| (HATS[0]..=HATS[1]).contains(&c));
        let is_free = |word: &&str| !taken.contains(word) && !has_hat(word) && !word.starts_with(char::is_numeric);
        candidates.filter(is_free).map(str::to_owned).collect()
    }

    /// Every word of the templates, of the machine's terms and of a certificate of this kind, but only one of `d12`,
    /// `d13` and so on.
    fn harvest(self) -> Vec<String> {
        let mut texts = vec![NOTORIOUS.to_owned(), OF_PLAIN_STATEMENTS.to_owned()];
        for path in ["src/export/machine/words.rs", "src/export/plain/wording.rs"] {
            texts.extend(read(path).split('"').skip(1).step_by(2).map(str::to_owned));
        }
        for folder in ["templates/lean", "templates/coq"] {
            let paths = fs::read_dir(repository(folder)).unwrap().map(|entry| entry.unwrap().path());
            texts.extend(paths.map(|path| code(&fs::read_to_string(path).unwrap())));
        }
        texts.extend(self.certificates(&Self::neutral(&vec![vec![String::new()]; self.roles])));
        let all: BTreeSet<&str> = texts.iter().flat_map(|text| words(text)).collect();
        let mut shapes = BTreeSet::new();
        self.free(all.into_iter().filter(|word| shapes.insert(word.replace(|c: char| c.is_ascii_digit(), "0"))))
    }

    /// Theories in which each word has each role once, and all roles have equally many, `most` at most.
    fn rotations(self, words: &[String], most: usize) -> Vec<Vec<Vec<String>>> {
        let count = words.len().div_ceil(most).max(self.roles);
        let padding = (0..).map(|n| format!("ŏ{n}"));
        let words: Vec<_> = words.iter().cloned().chain(padding).take(words.len().next_multiple_of(count)).collect();
        let share = |at: usize| words.iter().skip(at % count).step_by(count).cloned().collect();
        (0..count).map(|first| (first..first + self.roles).map(share).collect()).collect()
    }
}

/// Asserts that the names change nothing in the certificates but the names.
fn assert_only_names_differ(kind: Kind, names: &[Vec<String>], neutral: &[String; 2]) {
    // Coq's schemes are spelled out where a name could be one of them.
    let schemes = [("Local Unset Elimination", "."), ("\nScheme ", ".")];
    // A plain statement picks its letters around the user's. If one were captured, a kernel would reject its proof.
    let statements = [
        ("\nModule PlainDefinitions.", "\nEnd PlainDefinitions."),
        ("\nModule _Settings.", "\nEnd _Settings."),
        ("\nModule _Numbers.", "\nEnd _Numbers."),
        ("\nModule Plain.", "\nEnd Plain."),
        ("namespace _Settings\n", "\nend _Settings\n"),
        ("namespace _Numbers\n", "\nend _Numbers\n"),
        ("\nnamespace Plain\n", "\nend Plain\n"),
    ];
    let plain = |text: &str| without(&without(text, &schemes), &statements);
    for (expected, found) in neutral.iter().zip(kind.certificates(names)) {
        let (expected, found) = (plain(expected), plain(&found));
        for (expected, found) in words(&expected).zip(words(&found)).filter(|(expected, found)| expected != found) {
            let named = match expected.split('ž').collect::<Vec<_>>()[..] {
                [before, role, at, after] => {
                    [before, &names[role.parse::<usize>().unwrap()][at.parse::<usize>().unwrap()], after].concat()
                }
                _ => expected.trim_end_matches(char::is_numeric).to_owned(),
            };
            // A name that is taken gains letters, but never loses one.
            let mut letters = found.chars();
            assert!(named.chars().all(|c| letters.any(|other| other == c)), "{found} stands for {named}");
        }
        assert_eq!(words(&expected).count(), words(&found).count());
    }
}

#[test]
fn no_name_in_any_role_changes_what_is_stated() {
    for kind in [PLAIN, MACHINE] {
        let harvest = kind.harvest();
        for word in ["aCons", "by_reading", "noncomputable", "plain_setting", "by_validity", "Nodup"] {
            assert!(harvest.contains(&word.into()), "{word} is not harvested for {}", kind.file);
        }
        let rotations = kind.rotations(&harvest, 50);
        let neutral = kind.certificates(&Kind::neutral(&rotations[0]));
        rotations.iter().for_each(|names| assert_only_names_differ(kind, names, &neutral));
    }
}

#[test]
fn an_operator_named_some_is_assumed_as_written() {
    let sandbox = Sandbox::new().with("a.hml", read("tests/names/operator-named-some.hml"));
    sandbox.run(["a.hml", "--link"]).exits(0);
    assert!(sandbox.read("certs/coq/a.v").contains("Theorem t_runs (some : N)\n  (five : some = 5) :"));
    assert!(sandbox.read("certs/lean/a.lean").contains("theorem t_runs («some» : Nat)\n  («five» : «some» = 5) :"));
}

#[test]
fn names_stay_as_users_files_know_them() {
    let source = "sort S\nprop p, fun : S\ntheorem recall : p -> p by Taut\ntheorem bif : fun -> fun by Taut";
    let sandbox = Sandbox::new().with("idbg.hml", source);
    sandbox.run(["idbg.hml", "--link"]).exits(0);
    for (file, declarations) in [
        ("lean/idbg.lean", ["def p ", "def «fun_» ", "def «recall» ", "def «bif» ", "theorem bif_valid "]),
        (
            "coq/idbg.v",
            ["Definition p ", "Definition fun_ ", "Definition recall ", "Definition bif ", "Theorem bif_valid "],
        ),
    ] {
        let certificate = sandbox.read(&format!("certs/{file}"));
        assert!(declarations.iter().all(|declaration| certificate.contains(declaration)), "{certificate}");
    }
    assert!(sandbox.read("certs/manifest.toml").contains("\"Certificate.idbg.Proved.recall_valid\""));
}

/// For each role, one word that could be a keyword some day.
fn future_keywords(kind: Kind) -> Vec<Vec<String>> {
    ('a'..).take(kind.roles).map(|letter| vec![format!("soon{letter}")]).collect()
}

#[test]
fn lean_is_never_given_a_users_word_bare() {
    for kind in [PLAIN, MACHINE] {
        let names = future_keywords(kind);
        let [lean, _] = kind.certificates(&names);
        // Lean looks for a keyword only at the start of a dotted name.
        let bare: BTreeSet<&str> = lean.split(|c| !is_in_word(c) && c != '«' && c != '.').collect();
        for name in names.iter().flatten() {
            assert!(lean.contains(name) && !bare.contains(name.as_str()), "{name} in {lean}");
        }
    }
}

mod kernels {
    use std::process::Command;

    use super::*;
    use crate::support::Run;

    fn theories(sandbox: &Sandbox, kind: Kind, all: &[Vec<Vec<String>>]) {
        for (at, names) in all.iter().enumerate() {
            sandbox.write(&format!("{}{at}.hml", kind.file), (kind.source)(names));
        }
    }

    /// The first role hides the most and costs the least, so it gets every word but the notorious
    /// ones, which are dealt out among the other roles.
    #[test]
    fn both_accept_every_harvested_word() {
        let sandbox = Sandbox::new();
        for kind in [PLAIN, MACHINE] {
            let notorious = kind.free(words(NOTORIOUS));
            let mut names = vec![kind.harvest()];
            names[0].retain(|word| !notorious.contains(word));
            let others = kind.roles - 1;
            names.extend((0..others).map(|at| notorious.iter().skip(at).step_by(others).cloned().collect()));
            theories(&sandbox, kind, &[names]);
        }
        for name in ["coq-scheme-name.hml", "operator-named-Nat.hml", "operator-named-some.hml"] {
            sandbox.write(name, read(&format!("tests/names/{name}")));
        }
        sandbox.certify().exits(0).never_says("warning:");
    }

    #[test]
    #[ignore = "needs a native Lean, and several minutes"]
    fn both_accept_every_harvested_word_in_every_role() {
        let sandbox = Sandbox::new();
        for kind in [PLAIN, MACHINE] {
            theories(&sandbox, kind, &kind.rotations(&kind.harvest(), 30));
        }
        sandbox.certify().exits(0).never_says("warning:");
    }

    fn accepts(sandbox: &Sandbox, program: &str, file: &str) {
        let run = Run::of(Command::new("timeout").args(["1200", program, file]).current_dir(sandbox.path("")));
        assert_eq!(run.exits(0).output().trim(), "");
    }

    #[test]
    fn coq_accepts_names_that_its_embedded_library_or_its_schemes_have() {
        let source = "sort S\nprop p : S\nrefute app : p\ntheorem Sorts_rec : p -> p by Taut";
        let sandbox = Sandbox::new().with("a.hml", source);
        sandbox.run(["a.hml", "--target", "coq"]).exits(0);
        let uses = "Goal ~ Derivable Spec.Λ _ Spec.app. exact (proj2 app_refuted). Qed.
            Goal forall s : Spec.Sorts, s = Spec.sort_S. now induction s. Qed.";
        sandbox.write("a.v", sandbox.read("certs/coq/a.v") + uses);
        accepts(&sandbox, "coqc", "a.v");
    }

    /// Stands in for a later Lean, in which the user's words and the file's name are keywords.
    #[test]
    fn lean_accepts_names_that_have_become_keywords() {
        let names = future_keywords(PLAIN);
        let source = "logic K\nsort soona\nop soonb : soona -> soona\nprop soonc : soona
            abbrev soond := soonb(soonc)\naxiom soone : soond -> soond\ntheorem soonf : soonc |- soonc by PL
            rule soong (soonh : soona) conclusion soonh -> soonh by Taut";
        let sandbox = Sandbox::new().with("sooni.hml", source);
        sandbox.run(["sooni.hml", "--target", "lean"]).exits(0);
        let keywords = each(&names.concat(), |name| format!("local syntax \"{name}\" : term"));
        let certificate = sandbox.read("certs/lean/sooni.lean");
        let (library, own) = certificate.split_at(certificate.find("namespace Certificate.").unwrap());
        let uses = "example := @Certificate.sooni.Proved.soonf_valid
            noncomputable example := Certificate.sooni.Spec.soonf";
        sandbox.write("a.lean", format!("{library}{keywords}\n{own}{uses}"));
        accepts(&sandbox, "lean", "a.lean");
    }
}
