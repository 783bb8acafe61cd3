//! `outline`: definitions, uses and the concrete tree, of files with and without errors.

use std::fs;

use serde_json::Value;

use crate::support::{Sandbox, repository};

/// What `outline --format json` says of one text.
struct Outlined {
    text: String,
    objects: Vec<Value>,
}

impl Outlined {
    fn in_sandbox(sandbox: Sandbox, text: &str, status: i32) -> Self {
        let objects = sandbox.with("a.hml", text).run(["outline", "a.hml", "--format", "json"]).exits(status).json();
        Self { text: text.into(), objects }
    }

    fn new(text: &str, status: i32) -> Self {
        Self::in_sandbox(Sandbox::new(), text, status)
    }

    fn all(&self, wanted: &'static str) -> impl Iterator<Item = &Value> {
        self.objects.iter().filter(move |object| object["type"] == wanted)
    }

    fn written(&self, object: &Value) -> &str {
        &self.text[object["start_byte"].as_u64().unwrap() as usize..object["end_byte"].as_u64().unwrap() as usize]
    }

    fn definition(&self, id: &Value) -> &Value {
        self.all("definition").find(|definition| definition["id"] == *id).unwrap()
    }

    /// For each use of this word or symbol, the kind, place and sort of its definition.
    fn meanings(&self, word: &str) -> Vec<String> {
        let uses = self.all("use").filter(|one| self.written(one) == word);
        let describe = |definition: &Value| {
            let fields = ["kind", "file", "line", "sort"].map(|field| definition[field].to_string());
            fields.join(" ").replace('"', "").replace(" null", "")
        };
        uses.map(|one| describe(self.definition(&one["definition"]))).collect()
    }
}

fn line_in_theory(name: &str, start: &str) -> usize {
    let text = fs::read_to_string(repository(&format!("theories/{name}.hml"))).unwrap();
    1 + text.lines().position(|line| line.starts_with(start)).unwrap()
}

#[test]
fn the_text_lists_what_a_file_defines_even_after_errors() {
    let text = "sort S\nop d : S, S -> S\nnotation d \"_ + _\" 70\nprop p, q : S\naxiom a : p + q -> p
theorem good : p, q |- p by PL\ntheorem bad : p by Taut\ntheorem tainted : q by bad\ntheorem broken : p p by Taut
rule r (A : S) premise h : A conclusion A \\/ q by PL h";
    let run = Sandbox::new().with("a.hml", text).run(["outline", "a.hml"]);
    run.exits(1).says("E206").says("may be incomplete");
    let expected = "   1  sort S
   2  op d : S, S -> S
   3  notation \"_ + _\" : S, S -> S
   4  prop p : S
   4  prop q : S
   5  axiom a : p + q -> p
   6  theorem good : p, q |- p
   7  theorem bad : p  (not derived)
   8  theorem tainted : q  (not derived)
   9  unreadable broken
  10  rule r : from A to A \\/ q
";
    assert_eq!(run.stdout, expected);
    Sandbox::new().run(["outline", "missing.hml"]).exits(2);
}

#[test]
fn a_use_leads_to_its_definition_in_whichever_file() {
    let text = "import \"lib.hml\"\nimport nat\nimport hybrid\nnominal j : S
abbrev twice(p : S) := d(d(p))
theorem t : j /\\ @j twice(p) -> twice(p)
proof
  one. j /\\ @j twice(p) -> twice(p) by Elim
  two. j /\\ @j twice(p) -> twice(p) by pl one, serial
qed
theorem u : 1 -> 1 by Taut";
    let library = Sandbox::new().with("lib.hml", "sort S\nop d : S -> S\nprop p : S\naxiom serial : d(top)");
    let outline = Outlined::in_sandbox(library, text, 0);
    assert_eq!(outline.meanings("\"lib.hml\""), ["file lib.hml 1"]);
    assert_eq!(outline.meanings("S"), ["sort lib.hml 1 S"; 2]);
    assert_eq!(outline.meanings("d"), ["op lib.hml 2 S"; 2]);
    assert_eq!(outline.meanings("twice"), ["abbrev a.hml 5 S"; 6]);
    assert_eq!(outline.meanings("p")[0], "parameter a.hml 5 S");
    assert_eq!(outline.meanings("p")[1..], ["prop lib.hml 3 S"; 6]);
    assert_eq!(outline.meanings("one"), ["step a.hml 8 S"]);
    assert_eq!(outline.meanings("serial"), ["axiom lib.hml 4 S"]);
    assert_eq!(outline.meanings("pl"), ["built-in-rule"]);
    assert_eq!(outline.meanings("Elim"), [format!("lemma <hybrid> {}", line_in_theory("hybrid", "theorem Elim"))]);
    assert_eq!(outline.meanings("1")[0], format!("numerals <nat> {} Nat", line_in_theory("nat", "numerals")));
}

#[test]
fn one_text_at_two_sorts_has_two_meanings() {
    let text = "sort S, T\nop c : -> S\nop c : -> T\nop f : S, S -> S\nnotation f \"if _ then _\" 70\nop f : T, T -> T
notation f \"if _ then _\" 70\nop g : S, T -> S\naxiom a : g((if c then (c)), (if c then (c)))";
    let outline = Outlined::new(text, 0);
    assert_eq!(outline.meanings("c"), ["op a.hml 2 S", "op a.hml 2 S", "op a.hml 3 T", "op a.hml 3 T"]);
    for token in ["if", "then"] {
        assert_eq!(outline.meanings(token), ["notation a.hml 5 S", "notation a.hml 7 T"]);
    }
    assert!(outline.meanings("(").is_empty());
    let notations = outline.all("definition").filter(|definition| definition["kind"] == "notation");
    assert!(notations.map(|notation| &outline.definition(&notation["stands_for"])["line"]).eq(&[4, 6]));
}

#[test]
fn names_beside_an_error_keep_their_meanings() {
    let text = "sort S\nprop p : S\nop f : Unknown, S -> S\ntheorem t : what(p) -> p
proof\n1. p -> by Taut\n2. nothing -> p by PL 9, 1\nqed\ntheorem u : p by t";
    let outline = Outlined::new(text, 1);
    assert_eq!((outline.meanings("S").len(), outline.meanings("p").len()), (3, 4));
    assert_eq!(outline.meanings("1"), ["step a.hml 6"]);
    assert_eq!(outline.meanings("t"), ["theorem a.hml 4"]);
    assert!(outline.meanings("what").is_empty());
}

#[test]
fn the_tree_has_comments_and_brackets_even_after_a_failed_import() {
    let text = "\u{feff}import \"missing.hml\"\r\ntheorem t : ~((cafe\u{301})) -- why\r\n  -> f(p) by PL a\r\nprop ?";
    let outline = Outlined::new(text, 1);
    assert_eq!(outline.all("token").map(|token| token["text"].as_str().unwrap()).collect::<String>(), text);
    let comment = outline.all("token").find(|token| token["kind"] == "comment").unwrap();
    assert_eq!((outline.written(comment), &comment["parent"]), ("-- why", &2.into()));
    let nodes: Vec<String> = outline
        .all("node")
        .map(|node| format!("{} {} {}", node["parent"], node["kind"].as_str().unwrap(), outline.written(node)))
        .map(|line| line.split(" --").next().unwrap().to_owned())
        .collect();
    let expected = [
        "null declaration import \"missing.hml\"",
        "null declaration theorem t : ~((cafe\u{301}))",
        "1 binary ~((cafe\u{301}))",
        "2 not ~((cafe\u{301}))",
        "3 brackets ((cafe\u{301}))",
        "4 brackets (cafe\u{301})",
        "5 application cafe\u{301}",
        "2 application f(p)",
        "7 application p",
        "1 justification by PL a",
        "null unreadable prop ?",
    ];
    assert_eq!(nodes, expected);
}

/// The words left over are those of the language itself, and the levels of notations.
#[test]
fn every_name_in_an_example_is_a_use_or_a_definition() {
    const OWN_WORDS: &str = "import private functional injection distinct abbrev notation rule premise conclusion term \
                             fresh in left right invariant consistent inconsistent K H";
    for example in ["sum", "sum_by_steps", "lemmas", "access", "countermodels"] {
        let outline = Outlined::new(&fs::read_to_string(repository(&format!("examples/{example}.hml"))).unwrap(), 0);
        let own_definitions = outline.all("definition").filter(|definition| definition["file"] == "a.hml");
        let known: Vec<&Value> = outline.all("use").chain(own_definitions).map(|one| &one["start_byte"]).collect();
        for word in
            outline.all("token").filter(|token| token["kind"] == "word" && !known.contains(&&token["start_byte"]))
        {
            let text = outline.written(word);
            assert!(
                OWN_WORDS.split(' ').any(|own| own == text) || text.parse::<u32>().is_ok_and(|level| level >= 50),
                "{example}: {word}"
            );
        }
    }
}
